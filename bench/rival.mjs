// `optimal` against CP-SAT with 10 s each, on every instance file in some folders. It runs only by name.
//   node bench/rival.mjs FOLDER...
// CP-SAT cannot beat a proved optimum, so it runs on the instances that `optimal` leaves unproved.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

import { showTime, solveInCpSat, solveInPage, toNumber } from "./cpsat.mjs";
import { median, table, withPage } from "./harness.mjs";

const TIME_LIMIT_MS = 10_000;

/**
 * @param {import("./cpsat.mjs").Page} page
 * @param {string} path
 */
async function measure(page, path) {
  /** @type {{ families: import("./cpsat.mjs").Family[] }} */
  const { families } = await page.evaluate(
    (bytes) => Reflect.get(globalThis, "coupledTasks").read(new Uint8Array(bytes)),
    [...readFileSync(path)],
  );
  const request = { families, algorithm: "optimal", timeLimitMs: TIME_LIMIT_MS };
  const ours = await solveInPage(page, request);
  const tasks = families.reduce((sum, family) => sum + Number(family.count), 0);
  if (ours.isProved) return { tasks, ours, isLost: false };

  const cpSat = solveInCpSat(request);
  const theirs = cpSat.makespan === null ? Infinity : toNumber(cpSat.makespan);
  assert(toNumber(ours.lowerBound) <= theirs, `${path}: our bound is above CP-SAT's schedule`);
  const proof = cpSat.isProved ? ", proved" : "";
  console.error(`${basename(path)}: ${ours.makespan}, bound ${ours.lowerBound}; CP-SAT ${theirs}${proof}`);
  return { tasks, ours, isLost: cpSat.isProved || theirs < toNumber(ours.makespan) };
}

const folders = process.argv.slice(2);
assert(folders.length > 0, "usage: node bench/rival.mjs FOLDER...");

await withPage(async (page) => {
  const rows = [];
  for (const folder of folders) {
    const results = [];
    for (const file of readdirSync(folder).sort()) results.push(await measure(page, join(folder, file)));
    for (const size of [...new Set(results.map(({ tasks }) => tasks))].sort((x, y) => x - y)) {
      const group = results.filter(({ tasks }) => tasks === size);
      const times = group.filter(({ ours }) => ours.isProved).map(({ ours }) => ours.ms);
      const [typical, slowest] = [median(times), Math.max(...times)].map((ms) =>
        times.length > 0 ? showTime(ms) : "-",
      );
      const lost = group.filter(({ isLost }) => isLost).length;
      rows.push([basename(folder), size, group.length, times.length, typical, slowest, lost]);
    }
  }
  table(["set", "n", "instances", "proved", "median proof", "slowest", "CP-SAT wins"], rows);
});
