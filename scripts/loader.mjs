// Trunk runs this after each build. It writes the catalogue's words into the loading screen, and
// replaces Trunk's script with one that reports its progress. A release's wasm is packed with xz,
// which is about a quarter smaller than gzip and does not depend on the host.
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const LOCALES = fileURLToPath(new URL("../static/locales", import.meta.url));
const ENGLISH = join(LOCALES, "en");

/** The script that starts the app. */
export const LOADER = /<script type="module"[^>]*>.*?<\/script>/s;

/** Page code that unpacks `packed`, a stream of xz, into a stream of wasm. */
export const UNPACK = 'new window["xz-decompress"].XzReadableStream(packed)';

/**
 * @param {string} folder
 * @param {string} ending
 */
export function onlyFile(folder, ending) {
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  if (names.length !== 1) throw new Error(`expected one ${ending} file in ${folder}, found ${names.length}`);
  return names[0];
}

/**
 * The messages of a Fluent file that are one line of plain text.
 * @param {string} file
 * @returns {[string, string][]}
 */
function plainMessages(file) {
  const lines = readFileSync(file, "utf8").matchAll(/^(\w+) = ([^{\n]+)$/gm);
  return [...lines].map(([, id, text]) => [id, text]);
}

/**
 * Fills in the page in English, and adds its body in each other language as a template.
 * @param {string} page
 */
function inEveryLanguage(page) {
  const unused = plainMessages(join(ENGLISH, "loading.ftl")).find(([id]) => !page.includes(`{{${id}}}`));
  if (unused) throw new Error(`index.html does not use the message ${unused[0]}`);
  const body = page
    .slice(page.indexOf("<body>") + "<body>".length, page.indexOf("</body>"))
    .replace(LOADER, "");
  const others = readdirSync(LOCALES, { withFileTypes: true }).filter(
    (it) => it.isDirectory() && it.name !== "en",
  );
  const templates = others.map(
    ({ name }) =>
      `<template id="loading-${name.toLowerCase()}">${withWords(body, join(LOCALES, name))}</template>`,
  );
  const choice = `${templates.join("")}<script>showLoadingInLanguage()</script>`;
  return withWords(page, ENGLISH).replace("</body>", () => `${choice}</body>`);
}

/**
 * Replaces each `{{id}}` with that message, from a language's folder or else in English.
 * @param {string} page
 * @param {string} folder
 */
function withWords(page, folder) {
  const files = [ENGLISH, folder].flatMap((it) => readdirSync(it).map((name) => join(it, name)));
  const messages = new Map(files.filter((file) => file.endsWith(".ftl")).flatMap(plainMessages));
  return page.replaceAll(/\{\{(\w+)\}\}/g, (_, id) => {
    const text = messages.get(id);
    if (!text) throw new Error(`index.html uses ${id}, which is not a one-line message without arguments`);
    return text.replaceAll(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  });
}

/**
 * By 7-Zip in WebAssembly, so that the build needs no native Node module. Machine code has no
 * alignment to exploit, hence `pb=0`.
 * @param {Buffer} bytes
 */
async function xz(bytes) {
  /** @type {import("7z-wasm").SevenZipModuleFactory} */
  const SevenZip = require("7z-wasm");
  const sevenZip = await SevenZip({ print() {} });
  sevenZip.FS.writeFile("plain", bytes);
  sevenZip.callMain(["a", "-txz", "-m0=lzma2:d=8m:fb=273:pb=0:lc=4", "packed.xz", "plain"]);
  return Buffer.from(sevenZip.FS.readFile("packed.xz"));
}

/**
 * Replaces the wasm with its packed form, and gives that file's name.
 * @param {string} folder
 */
async function packWasm(folder) {
  const name = onlyFile(folder, ".wasm");
  writeFileSync(join(folder, `${name}.xz`), await xz(readFileSync(join(folder, name))));
  rmSync(join(folder, name));
  return `${name}.xz`;
}

/**
 * @param {string} folder
 * @param {boolean} isPacked A debug build is too large to pack quickly.
 */
async function scripts(folder, isPacked) {
  const wasm = isPacked ? await packWasm(folder) : onlyFile(folder, ".wasm");
  const size = readFileSync(join(folder, wasm)).length;
  const decoder = readFileSync(require.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
  return `${isPacked ? `<script>${decoder}</script>` : ""}
<script type="module">
const [bindings, response] = await Promise.all([import("./${onlyFile(folder, ".js")}"), fetch("./${wasm}")]);
if (!response.ok) throw new Error(response.url + ": " + response.status);
let received = 0;
const packed = response.body.pipeThrough(new TransformStream({
  transform(part, stream) {
    showProgress((received += part.length) / ${size});
    stream.enqueue(part);
  },
}));
await bindings.default({ module_or_path: await new Response(${isPacked ? UNPACK : "packed"}).arrayBuffer() });
</script>`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
  const path = join(folder, "index.html");
  const page = inEveryLanguage(readFileSync(path, "utf8"));
  if (!LOADER.test(page)) throw new Error("the output of Trunk has changed its form");
  const ours = await scripts(folder, process.env.TRUNK_PROFILE === "release");
  // The scripts come last, so that the browser draws the loading screen before it has read them.
  const bare = page.replace(LOADER, "").replaceAll(/<link rel="(?:module)?preload"[^>]*>/g, "");
  writeFileSync(
    path,
    bare.replace("</body>", () => `${ours}</body>`),
  );
}
