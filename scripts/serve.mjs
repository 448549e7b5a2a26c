// Serves dist/ on loopback. As a command it takes PORT (default 8080), or any free port if that one is busy.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));
export const SINGLE_FILE = join(DIST, "coupled-tasks.html");

/**
 * @param {number} port 0 takes any free port
 * @param {string} folder the path under which the site appears, such as "/" or "/course/week3/"
 * @param {Record<string, (query: string, response: import("node:http").ServerResponse) => void>} routes
 *   paths within the site that the caller answers
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(port, folder = "/", routes = {}) {
  const files = sirv(DIST, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(folder)) return void response.writeHead(404).end();
    request.url = request.url.slice(folder.length - 1);
    const [path, query = ""] = request.url.split("?");
    if (Object.hasOwn(routes, path)) routes[path](query, response);
    else files(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${folder}`,
    close: () => server.close().closeAllConnections(),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serve(Number(process.env.PORT ?? 8080)).catch(() => serve(0));
  console.log(`Coupled Tasks is at ${url} (Ctrl+C stops it)`);
}
