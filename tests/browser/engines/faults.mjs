// Errors in Firefox and WebKit. WebDriver cannot listen to a page, or run a script before the page's own. So the page
// is served with a first script that reports each error to the server, where no navigation can lose it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";
import { DIST, SINGLE_FILE, serve } from "../../../scripts/serve.mjs";

/** Runs in the page. The request blocks, so that it has arrived before the test goes on. */
function reportFaults(address) {
  const report = (fault, stack = "") => {
    const request = new XMLHttpRequest();
    const text = `${fault}\n${stack}`.trim().slice(0, 1000);
    request.open("GET", `${address}?${encodeURIComponent(text)}`, false);
    request.send();
  };
  console.error = (...parts) => report(parts.join(" "));
  addEventListener("error", (event) => report(event.message, event.error?.stack));
  addEventListener("unhandledrejection", (event) => report(event.reason, event.reason?.stack));
}

/** Errors of three kinds while the page starts, for the test of this module. */
export function plantFaults() {
  if (!location.hash.includes("plant-faults")) return;
  console.error("planted in the console");
  Promise.reject(new Error("planted in a promise"));
  throw new Error("planted in a script");
}

export async function serveWatched(folder) {
  const faults = [];

  function watched(file) {
    const scripts = `<script>(${reportFaults})("${server.url}fault")</script><script>(${plantFaults})()</script>`;
    return readFileSync(file, "utf8").replace("<title>", () => `${scripts}<title>`);
  }

  const server = await serve(0, folder, {
    "/": (_, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end(watched(join(DIST, "index.html"))),
    "/fault": (query, response) => {
      faults.push(decodeURIComponent(query));
      response.writeHead(200, { "access-control-allow-origin": "*", "cache-control": "no-store" }).end();
    },
  });

  function singleFile() {
    const copy = test.info().outputPath("coupled-tasks.html");
    writeFileSync(copy, watched(SINGLE_FILE));
    return copy;
  }

  return { ...server, singleFile, takeFaults: () => faults.splice(0) };
}
