import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Compiles a document in the test's own folder, and returns the log. It stops at the first error. */
export function pdflatex({ outputDir }, text) {
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, "picture.tex"), text);
  const options = { cwd: outputDir, encoding: "utf8" };
  return spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "picture.tex"], options).stdout;
}
