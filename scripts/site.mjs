// Builds dist/ with Trunk, unless it already holds the build of these very sources.
// Trunk runs wasm-opt every time, which takes far longer than reading the sources does.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";

const TRUNK_ARGUMENTS = ["build", "--release", "--offline"];
const RECORD = "target/site-fingerprints.txt";

/** Files and folders that the build reads, or would read if they existed. The last two pin its tools. */
const SOURCES = [
  "src",
  "static",
  "index.html",
  "Cargo.toml",
  "Cargo.lock",
  "Trunk.toml",
  "scripts/loader.mjs",
  "build.rs",
  ".cargo",
  "package-lock.json",
  "scripts/tools/rust.sh",
];

/** The environment variables that can change what Cargo and Trunk make. */
const SETTINGS = /^(CARGO_(PROFILE|BUILD|TARGET|ENCODED)_|RUSTFLAGS$|TRUNK_)/;

/**
 * The file at a path, or every file under it. Links are followed.
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesAt(join(path, name)));
}

/**
 * The files that a Rust source names in `include_str!` and its kin, which may lie outside src/.
 * Where `concat!` builds the path, these are all in the folder that it begins with.
 * @param {string} source
 */
function includedBy(source) {
  const INCLUDE = /\binclude(?:_str|_bytes)?!\s*\(\s*(concat!\s*\(\s*)?"([^"]+)"/g;
  return [...readFileSync(source, "utf8").matchAll(INCLUDE)].flatMap(([, isBuilt, path]) => {
    const fixedPart = isBuilt ? path.slice(0, path.lastIndexOf("/") + 1) : path;
    // A hidden folder, such as Lean's .lake, holds what another tool has built.
    const isSource = (/** @type {string} */ file) => !isBuilt || !file.includes(`${sep}.`);
    return filesAt(join(dirname(source), fixedPart)).filter(isSource);
  });
}

/**
 * Hashes names and contents, since times of modification miss a file that is removed or moved in.
 * @param {string[]} files
 * @param {string[]} facts
 */
function fingerprint(files, facts = []) {
  const contents = files.map(
    (file) => `${file} ${createHash("sha256").update(readFileSync(file)).digest("hex")}`,
  );
  return createHash("sha256")
    .update([...contents, ...facts].sort().join("\n"))
    .digest("hex");
}

function sourcesFingerprint() {
  const files = SOURCES.flatMap(filesAt);
  const included = files.filter((file) => file.endsWith(".rs")).flatMap(includedBy);
  const settings = Object.keys(process.env)
    .filter((name) => SETTINGS.test(name))
    .map((name) => `${name}=${process.env[name]}`);
  const compiler = execFileSync("rustc", ["--version"], { encoding: "utf8" });
  return fingerprint([...files, ...included], [...settings, compiler, TRUNK_ARGUMENTS.join(" ")]);
}

/** Tells when dist/ is damaged, or holds another build, such as that of `trunk serve`. */
function siteFingerprint() {
  return fingerprint(filesAt("dist").filter((file) => file !== join("dist", "coupled-tasks.html")));
}

// Taken before the build, so that an edit made during it brings another.
const sources = sourcesFingerprint();
if (existsSync(RECORD) && readFileSync(RECORD, "utf8") === `${sources} ${siteFingerprint()}`) {
  console.log("dist/ is up to date");
} else {
  rmSync(RECORD, { force: true });
  const trunk = spawnSync("trunk", TRUNK_ARGUMENTS, { stdio: "inherit" });
  if (trunk.error) throw trunk.error;
  if (trunk.status !== 0) process.exit(trunk.status ?? 1);
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, `${sources} ${siteFingerprint()}`);
}
