// How long marking takes: from the drop of Moodle's zip until the frame that shows the finished table.
import { handIn, moodlePath, solveAs, textEntry } from "../scripts/students.mjs";
import { zip } from "../scripts/zip.mjs";
import { median, table, withPage } from "./harness.mjs";

const SIZES = (process.env.HAND_INS ?? "400,4000").split(",").map(Number);
const RUNS = 5;

/**
 * @param {import("@playwright/test").Page} page
 * @param {[string, string][]} files
 */
async function markingTime(page, files) {
  await page.evaluate(() => {
    sessionStorage.clear();
    location.hash = "view=teachers&section=marking";
  });
  await page.reload();
  await page.getByLabel("Paste hand-ins here").waitFor();
  const { time, summary } = await page.evaluate(async (base64) => {
    const dataTransfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    dataTransfer.items.add(new File([bytes], "submissions.zip"));
    const summary = () => document.querySelector(".alert, .marking .verdict h2")?.textContent ?? "";
    const began = performance.now();
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    while (!/marked|\.zip/.test(summary())) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return { time: performance.now() - began, summary: summary() };
  }, zip(files).toString("base64"));
  const count = files.length.toLocaleString("en");
  if (!summary.startsWith(`${count} submissions: ${count} marked`))
    throw new Error(`not all marked: ${summary}`);
  return time;
}

await withPage(async (page) => {
  await page.evaluate(() => (location.hash = "view=try&exercise=1&assignment=Week-3&level=3"));
  await page.locator(".name-form").waitFor();
  const names = Array.from({ length: Math.max(...SIZES) }, (_, i) => `Student ${i + 1}`);
  const work = await page.evaluate(`(${solveAs})(${JSON.stringify(names)}, "optimal")`);
  /** @type {[string, string][]} */
  const files = names.map((name, i) => [moodlePath(name, i + 1), textEntry(handIn(work[i]))]);
  const results = [];
  for (const size of SIZES) {
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await markingTime(page, files.slice(0, size)));
    results.push([size.toLocaleString("en"), median(times).toFixed(0), Math.max(...times).toFixed(0)]);
  }
  table(["submissions of level 3 in a zip", "median, ms", "slowest, ms"], results);
});
