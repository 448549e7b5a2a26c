// Both sides of a comparison with CP-SAT: one request, timed in the page or in cpsat.py.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * @typedef {import("@playwright/test").Page} Page
 * @typedef {{ a?: string, gap: string, b?: string, count: number | string }} Family
 * @typedef {{ families: Family[], algorithm: string, timeLimitMs: number }} Request
 */

/**
 * Times `coupledTasks.solve` by the page's own clock.
 * @param {Page} page
 * @param {Request} request
 * @returns {Promise<{ makespan: string, lowerBound: string, isProved: boolean, ms: number }>}
 */
export function solveInPage(page, request) {
  return page.evaluate(async (request) => {
    const began = performance.now();
    const { makespan, lowerBound, status } = await Reflect.get(globalThis, "coupledTasks").solve(request);
    return { makespan, lowerBound, isProved: status === "optimal", ms: performance.now() - began };
  }, request);
}

/**
 * Blocks until CP-SAT is done, so that the two never share the processor.
 * @param {Request} request
 * @returns {{ makespan: string | null, isProved: boolean, ms: number }}
 */
export function solveInCpSat(request) {
  const script = fileURLToPath(new URL("cpsat.py", import.meta.url));
  return JSON.parse(execFileSync("python3", [script], { input: JSON.stringify(request), encoding: "utf8" }));
}

/**
 * The nearest number to an exact string such as "73/2".
 * @param {string} exact
 */
export function toNumber(exact) {
  const [numerator, denominator = "1"] = exact.split("/");
  return Number(numerator) / Number(denominator);
}

/**
 * Reads an option that is given in seconds.
 * @param {string} seconds
 */
export function toMilliseconds(seconds) {
  const ms = Math.round(Number(seconds) * 1000);
  if (!(ms > 0)) throw new Error(`--seconds must be a positive number, not "${seconds}"`);
  return ms;
}

/** @param {number} ms */
export function showTime(ms) {
  return ms < 1000 ? `${ms.toFixed(ms < 100 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
