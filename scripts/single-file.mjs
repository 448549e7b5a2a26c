// Writes dist/coupled-tasks.html: the site's page with the script and the wasm inside it, so that it runs from a disk.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LOADER, UNPACK, onlyFile } from "./loader.mjs";
import { DIST } from "./serve.mjs";

const MOST_GZIPPED_BYTES = 1_300_000;
/** The wasm comes in this many parts, each of which moves the progress bar as the browser reads it. */
const PARTS = 20;

/** @param {string} ending */
function asset(ending) {
  return readFileSync(join(DIST, onlyFile(DIST, ending)));
}

// The wasm is compressed before it is encoded, as base64 compresses badly afterwards.
const wasm = asset(".wasm.xz").toString("base64");
const partLength = Math.ceil(wasm.length / PARTS);
const parts = Array.from({ length: PARTS }, (_, i) => {
  const part = wasm.slice(i * partLength, (i + 1) * partLength);
  return `<script>wasmParts.push("${part}"); showProgress(${(i + 1) / PARTS})</script>`;
});
const script = `<script>var wasmParts = []</script>
${parts.join("\n")}
<script type="module">
${asset(".js")}
const text = atob(wasmParts.splice(0).join(""));
const bytes = new Uint8Array(text.length);
for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
const packed = new Response(bytes).body;
await __wbg_init({ module_or_path: await new Response(${UNPACK}).arrayBuffer() });
</script>`;

/** @param {string} css */
const withoutCommentsAndIndents = (css) => css.replaceAll(/\/\*.*?\*\//gs, "").replaceAll(/\n\s+/g, "\n");

const page = asset("index.html")
  .toString()
  .replaceAll(/<style.*?<\/style>/gs, withoutCommentsAndIndents);
if (!LOADER.test(page) || !script.includes("function __wbg_init"))
  throw new Error("the output of Trunk or wasm-bindgen has changed its form");
const single = page.replace(LOADER, () => script);

const size = gzipSync(single).length;
if (size > MOST_GZIPPED_BYTES)
  throw new Error(`the single file is ${size} bytes gzipped, past the limit of ${MOST_GZIPPED_BYTES}`);
writeFileSync(join(DIST, "coupled-tasks.html"), single);
console.log(
  `dist/coupled-tasks.html: ${Math.round(single.length / 1000)} KB, ${Math.round(size / 1000)} KB gzipped`,
);
