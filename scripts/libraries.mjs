// Lists the libraries inside the page with their licences, for the About panel. As a command it rewrites the list.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const LIST = "src/text/about/libraries.txt";
const TREE = "tree --locked --target wasm32-unknown-unknown --edges normal,no-proc-macro --prefix none";
/** The npm package that the single file holds. */
const DECODER = "xz-decompress";
/** The typeface, whose licence is in static/fonts/. */
const TYPEFACE = "Inter|OFL-1.1";

/** One line for each licence, with the libraries that have it. */
export function libraries() {
  const tree = execFileSync("cargo", [...TREE.split(" "), "--format", "{p}|{l}|"], { encoding: "utf8" });
  const [, ...crates] = tree.trim().split("\n");
  const lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const decoder = `${DECODER}|${lock.packages[`node_modules/${DECODER}`].license}`;

  /** @type {Map<string, Set<string>>} */
  const byLicence = new Map();
  for (const line of [...crates, decoder, TYPEFACE]) {
    const [library, expression] = line.split("|");
    const isChoice = !expression.includes(" AND ");
    const licence = isChoice
      ? expression
          .split(/ OR | ?\/ ?/)
          .sort()
          .join(" OR ")
      : expression;
    byLicence.set(licence, (byLicence.get(licence) ?? new Set()).add(library.split(" ")[0]));
  }
  const lines = [...byLicence].map(([licence, names]) => `${licence}: ${[...names].sort().join(", ")}\n`);
  return lines.sort().join("");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(LIST, libraries());
