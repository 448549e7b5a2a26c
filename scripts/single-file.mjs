// Writes dist/coupled-tasks.html: Trunk's page with the script and the wasm inside it, so that it runs from a disk.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./serve.mjs";

const require = createRequire(import.meta.url);
/** @type {import("7z-wasm").SevenZipModuleFactory} */
const SevenZip = require("7z-wasm");

const MOST_GZIPPED_BYTES = 1_300_000;

/** @param {string} ending */
function asset(ending) {
  const names = readdirSync(DIST).filter((name) => name.endsWith(ending));
  if (names.length !== 1) throw new Error(`expected one ${ending} file in dist/, found ${names.length}`);
  return readFileSync(join(DIST, names[0]));
}

/**
 * By 7-Zip in WebAssembly, so that the build needs no native Node module. Machine code has no
 * alignment to exploit, hence `pb=0`.
 * @param {Buffer} bytes
 */
async function xz(bytes) {
  const sevenZip = await SevenZip({ print() {} });
  sevenZip.FS.writeFile("plain", bytes);
  sevenZip.callMain(["a", "-txz", "-m0=lzma2:d=8m:fb=273:pb=0:lc=4", "packed.xz", "plain"]);
  return Buffer.from(sevenZip.FS.readFile("packed.xz"));
}

// The wasm is compressed before it is encoded, as base64 compresses badly afterwards.
// xz packs it far tighter than gzip does, which pays for its decoder many times over.
const wasm = (await xz(asset(".wasm"))).toString("base64");
const decoder = readFileSync(require.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
const script = `<script>${decoder}</script>
<script type="module">
${asset(".js")}
const text = atob("${wasm}");
const packed = new Uint8Array(text.length);
for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
const unpacked = new window["xz-decompress"].XzReadableStream(new Response(packed).body);
await __wbg_init({ module_or_path: await new Response(unpacked).arrayBuffer() });
</script>`;

const loader = /<script type="module"[^>]*>.*?<\/script>/s;
const page = asset("index.html").toString();
if (!loader.test(page) || !script.includes("function __wbg_init"))
  throw new Error("the output of Trunk or wasm-bindgen has changed its form");
const single = page.replaceAll(/<link rel="(?:module)?preload"[^>]*>/g, "").replace(loader, () => script);

const size = gzipSync(single).length;
if (size > MOST_GZIPPED_BYTES)
  throw new Error(`the single file is ${size} bytes gzipped, past the limit of ${MOST_GZIPPED_BYTES}`);
writeFileSync(join(DIST, "coupled-tasks.html"), single);
console.log(
  `dist/coupled-tasks.html: ${Math.round(single.length / 1000)} KB, ${Math.round(size / 1000)} KB gzipped`,
);
