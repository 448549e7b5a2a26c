// Holds the direction of the imports in src/: down the layers, the browser in ui/ alone, and no cycle among files.
// It also holds that the page writes its numbers through text::number.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A layer may import only itself and those after it. */
const LAYERS = ["command", "ui", "state", "chart", "text", "study", "formats", "solve", "model", "error"];
const BROWSER_CRATES = /\b(yew|web_sys|js_sys|wasm_bindgen\w*|gloo_\w+|serde_wasm_bindgen)::/;
/** The layers that write for the page, whose numbers follow its language. */
const PAGE_LAYERS = ["ui", "state", "chart", "text"];
const FIXED_SPELLINGS = /[.:]pretty\b|(?<![.\w])(grouped|counted)\(|\bmap\(grouped\)/;

/**
 * Whether some function spells a number itself. One that builds an `Error` may: those messages are always English.
 * @param {string} code
 */
function spellsNumbers(code) {
  return code.split(/\bfn /).some((body) => FIXED_SPELLINGS.test(body) && !body.includes("Error::"));
}

/**
 * The paths in a tree such as `a::{b, c::{d, e}}`.
 * @param {string} tree
 * @returns {string[]}
 */
function flatten(tree) {
  const innermost = /([\w:]*)\{([^{}]*)\}/;
  let list = tree.replaceAll(/\s+as\s+\w+|\s/g, "");
  while (innermost.test(list)) {
    list = list.replace(innermost, (_, prefix, items) =>
      items
        .split(",")
        .filter(Boolean)
        .map((/** @type {string} */ item) => prefix + item)
        .join(","),
    );
  }
  return list.split(",");
}

/**
 * The paths that a module's code names, from the crate's root.
 * @param {string[]} module
 * @param {string} code
 */
function pathsIn(module, code) {
  const imported = [...code.matchAll(/\buse ((?:crate|super)::[^;]+);/g)].flatMap(([, tree]) =>
    flatten(tree),
  );
  const inline = code.match(/\b(?:crate|super)(?:::\w+)+/g) ?? [];
  return [...imported, ...inline].map((path) => {
    const steps = path.split("::");
    if (steps[0] === "crate") return steps.slice(1);
    const ups = steps.filter((step) => step === "super").length;
    return [...module.slice(0, -ups), ...steps.slice(ups)];
  });
}

/**
 * A cycle through `start`, if there is one.
 * @param {Map<string, Set<string>>} imports
 * @param {string} start
 */
function cycleThrough(imports, start) {
  const paths = [[start]];
  const seen = new Set();
  for (const path of paths) {
    for (const next of imports.get(path[path.length - 1]) ?? []) {
      if (next === start) return path;
      if (!seen.has(next)) paths.push([...path, next]);
      seen.add(next);
    }
  }
  return undefined;
}

/**
 * What is wrong with the imports of some sources. Tests may import anything.
 * @param {Map<string, string>} sources the text of each file, by its path under src/
 */
export function faults(sources) {
  /** @param {string} file */
  const moduleOf = (file) => file.replace(/(\/mod)?\.rs$/, "");
  const modules = new Set([...sources.keys()].map(moduleOf));
  const found = new Set();
  /** @type {Map<string, Set<string>>} */
  const imports = new Map();

  for (const [file, text] of sources) {
    const module = moduleOf(file);
    const [layer] = module.split("/");
    if (["lib", "main"].includes(layer) || /(^|[/_])(tests|fuzz)(\/|$)/.test(module)) continue;
    if (!LAYERS.includes(layer)) found.add(`${file} is in no layer`);
    const code = text.split(/^#\[cfg\(test\)\]\nmod \w+ \{/m)[0].replaceAll(/\/\/.*/g, "");
    if (layer !== "ui" && BROWSER_CRATES.test(code)) found.add(`${file} knows the browser`);
    if (PAGE_LAYERS.includes(layer) && module !== "text/number" && spellsNumbers(code))
      found.add(`${file} formats a number without text::number`);

    const targets = new Set();
    for (const path of pathsIn(module.split("/"), code)) {
      if (LAYERS.slice(0, LAYERS.indexOf(layer)).includes(path[0])) found.add(`${file} imports ${path[0]}`);
      while (path.length > 0 && !modules.has(path.join("/"))) path.pop();
      const target = path.join("/");
      // A file may use what its folder's mod.rs declares, which in turn uses the file.
      const isKin = `${module}/`.startsWith(`${target}/`) || target.startsWith(`${module}/`);
      if (target && !isKin) targets.add(target);
    }
    imports.set(module, targets);
  }

  for (const module of imports.keys()) {
    const cycle = cycleThrough(imports, module);
    if (cycle) found.add(`a cycle among ${cycle.sort().join(", ")}`);
  }
  return [...found];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".rs"),
  );
  const found = faults(new Map(files.map((file) => [file, readFileSync(join("src", file), "utf8")])));
  for (const fault of found) console.error(`src/: ${fault}`);
  process.exitCode = found.length > 0 ? 1 : 0;
}
