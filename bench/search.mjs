// Full search in the browser: Table 1, the reference optima for any tasks, and Figure 5 beside CP-SAT.
//   node bench/search.mjs [--seconds 30]      (CP-SAT's time limit for each instance)

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";

import { showTime, solveInCpSat, solveInPage, toMilliseconds, toNumber } from "./cpsat.mjs";
import { median, table, withPage } from "./harness.mjs";

/**
 * @typedef {import("./cpsat.mjs").Page} Page
 * @typedef {import("./cpsat.mjs").Family} Family
 */

/** The search's time on Figure 5 is the median of this many runs. CP-SAT runs once. */
const RUNS = 5;

/** Figure 5's instances, as L1 and L2. */
const FIGURE_5 = [
  [4, 4.5],
  [5, 5.5],
  [6, 6.5],
  [4, 4.8],
];

const { values } = parseArgs({ options: { seconds: { type: "string", default: "30" } } });
const cpSatLimitMs = toMilliseconds(values.seconds);

/**
 * @param {Page} page
 * @param {Family[]} families
 * @param {string} algorithm
 */
async function prove(page, families, algorithm = "full-search") {
  const answer = await solveInPage(page, { families, algorithm, timeLimitMs: 60_000 });
  assert(answer.isProved, `not proved: ${JSON.stringify(families)}`);
  return answer;
}

/**
 * @param {number[]} gaps
 * @param {number[]} counts
 */
function unitFamilies(gaps, counts) {
  return gaps.map((gap, q) => ({ gap: String(gap), count: counts[q] }));
}

/** @param {Page} page */
async function timeTable1(page) {
  const times = [];
  for (let n = 2; n <= 20; n++) {
    for (let n1 = 1; n1 < n; n1++) {
      const families = unitFamilies([4, 4.5], [n1, n - n1]);
      const searched = await prove(page, families);
      assert.equal(searched.makespan, (await prove(page, families, "optimal")).makespan);
      times.push(searched.ms);
    }
  }
  return times;
}

/** @param {Page} page */
async function timeAnyTasks(page) {
  const csv = readFileSync(new URL("../tests/data/any-tasks.csv", import.meta.url), "utf8");
  const times = [];
  for (const row of csv.trim().split(/\r?\n/).slice(1)) {
    const [instance, optimum] = row.split(",");
    const families = instance.split(" ").map((family) => {
      const [a, gap, b, count] = family.split(":");
      return { a, gap, b, count: Number(count) };
    });
    const searched = await prove(page, families);
    assert.equal(searched.makespan, optimum, row);
    times.push(searched.ms);
  }
  return times;
}

/**
 * @param {string} name
 * @param {number[]} times
 */
function summary(name, times) {
  const total = times.reduce((sum, ms) => sum + ms, 0);
  return [name, String(times.length), ...[median(times), Math.max(...times), total].map(showTime)];
}

/** @param {Page} page */
async function compareOnFigure5(page) {
  const rows = [];
  const ratios = [];
  let isAnyCutShort = false;
  for (const [L, L2] of FIGURE_5) {
    const families = unitFamilies([L, L2], [L, L * L - L]);
    const runs = [];
    while (runs.length < RUNS) runs.push(await prove(page, families));
    const [{ makespan }, ms] = [runs[0], median(runs.map((run) => run.ms))];

    const theirs = solveInCpSat({ families, algorithm: "full-search", timeLimitMs: cpSatLimitMs });
    if (theirs.isProved) assert.equal(makespan, theirs.makespan);
    const over = theirs.isProved ? "" : "over ";
    isAnyCutShort ||= !theirs.isProved;
    ratios.push(theirs.ms / ms);
    const instance = [L, L2, L * L, toNumber(makespan)].map(String);
    rows.push([...instance, showTime(ms), over + showTime(theirs.ms), over + Math.floor(theirs.ms / ms)]);
  }
  table(["L1", "L2", "n", "optimum", "search", "CP-SAT", "times faster"], rows);
  console.log(
    `\nAt the median: ${isAnyCutShort ? "at least " : ""}${Math.floor(median(ratios))} times faster.`,
  );
}

await withPage(async (page) => {
  const rows = [
    summary("Table 1, n ≤ 20", await timeTable1(page)),
    summary("any-tasks.csv", await timeAnyTasks(page)),
  ];
  table(["proved by full search", "instances", "median", "slowest", "together"], rows);
  console.log();
  await compareOnFigure5(page);
});
