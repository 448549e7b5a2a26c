// A schedule of the user's own: from a file to a chart, a verdict, a link and the exports. And MiniZinc's.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, inEveryEngine, test } from "./app.mjs";
import { drop, exported } from "./files.mjs";

const VERDICT = { css: ".verdict" };
const FIGURE_5 = [
  { gap: 4, count: 4 },
  { gap: 4.5, count: 12 },
];
/** BSA with the long gaps first: two blocks of long tasks, a mixed block, and one short task. */
const LONG_FIRST = [
  [23.5, 24.5, 25.5, 31.5],
  [0, 1, 2, 3, 4, 10.5, 11.5, 12.5, 13.5, 14.5, 21, 22],
];

/** In the page's own CSV format. */
function csv(starts) {
  const rows = starts.flatMap((times, q) => times.map((start) => ({ q, start, gap: FIGURE_5[q].gap })));
  const line = ({ q, start, gap }, i) =>
    ["long-first", i + 1, q + 1, 1, gap, 1, start, start + 1 + gap, start + 2 + gap].join();
  return ["algorithm,task,family,a,gap,b,start,b_start,end", ...rows.map(line)].join("\n");
}

inEveryEngine(
  "a schedule opens beside the optimum, and survives its link and its exports",
  async ({ app }) => {
    await app.open("n1=1&n2=1&view=steps");
    await drop(app, csv(LONG_FIRST));
    await app.expectMakespans("75/2", "36");
    await app.expectText("Your schedule finishes 1.5 later", VERDICT);
    await app.expectLink("starts=23.5;24.5;25.5;31.5;0;1;");
    await app.reload();
    await app.expectMakespans("75/2", "36");
    expect(await exported(app, "Picture (SVG)")).toMatch(/>Your schedule<.*>37\.5</);
    for (const item of ["Schedules (CSV)", "Schedules (JSON)"]) {
      const text = await exported(app, item);
      await app.open("n1=1&n2=1");
      await drop(app, text);
      await app.expectMakespans("75/2", "36");
    }
    await app.fill("n2", "13");
    await app.expectText("BSA", VERDICT);
    await app.fill("n2", "12");
    await app.expectMakespans("75/2", "36");
  },
);

test("a schedule that starts at 480 is counted from there", async ({ app }) => {
  await app.open();
  await drop(app, csv(LONG_FIRST.map((starts) => starts.map((start) => start + 480))));
  await app.expectMakespans("75/2", "36");
  await app.expectText("counted from its first start, 480");
});

test("an overlap is drawn, and named by its tasks and its time", async ({ app }) => {
  await app.open();
  await drop(app, JSON.stringify({ families: FIGURE_5, starts: [[23, 24.5, 25.5, 31.5], LONG_FIRST[1]] }));
  await app.expectText(/not feasible\s*Task 16 .* and task 1 .* overlap from 28 to 28\.5\.$/, VERDICT);
  await app.expectText("overlap", { css: '[data-algorithm="own"] .plot' });
  expect(await exported(app, "Picture (SVG)")).toContain(">overlap<");
  const { schedules } = JSON.parse(await exported(app, "Schedules (JSON)"));
  expect(schedules.map(({ status }) => status)).toEqual(["infeasible", "optimal"]);
});

test("a long schedule opens at its first overlap", async ({ app }) => {
  const starts = Array.from({ length: 3000 }, (_, i) => 10 * Math.floor(i / 5) + (i % 5));
  starts[1501] += 0.5;
  await app.open();
  await drop(app, JSON.stringify({ families: [{ gap: 4, count: 3000 }], starts: [starts] }));
  await app.expectText("overlap from 3,002 to 3,002.5", VERDICT);
  await app.expectText("overlap", { css: '[data-algorithm="own"] .plot' });
  await expect.poll(() => app.attribute({ css: ".axis" }, "data-start")).toBe("2978");
});

test("a start that is missing or contradicts its gap names its row, and changes nothing", async ({ app }) => {
  await app.open("n1=1&n2=1");
  const link = await app.link();
  await drop(app, csv(LONG_FIRST).replace(",24.5,29.5,", ",,29.5,"));
  await app.expectText("plan.csv, line 3, start: is empty", { css: ".alert" });
  await drop(app, csv(LONG_FIRST).replace(",24.5,29.5,", ",24.5,30,"));
  await app.expectText("line 3, b_start: “30” contradicts the gap", { css: ".alert" });
  expect(await app.link()).toBe(link);
});

test("a released export opens its instance, and offers its schedules", async ({ app }) => {
  for (const file of ["figure5.csv", "figure5.json"]) {
    await app.open("n1=1&n2=1");
    await drop(app, readFileSync(`tests/data/released/${file}`, "utf8"), file);
    await app.expectMakespans("38", "36");
    await app.click({ css: ".file-schedules button:nth-of-type(2)" });
    await app.expectText("Your schedule is optimal", VERDICT);
  }
});

test("100,000 tasks open, and the page says that a link cannot hold them", async ({ app }) => {
  const starts = Array.from({ length: 100_000 }, (_, i) => 11 * Math.floor(i / 5) + (i % 5));
  await app.open();
  await drop(app, JSON.stringify({ families: [{ gap: 4, count: 100_000 }], starts: [starts] }));
  await app.expectMakespans("219999", "200000");
  await app.expectText("too long for a link", { css: '[data-algorithm="own"]' });
  await app.click("Scoreboard");
  await app.expectText(/Your schedule\s+219,999/, { css: ".scores" });
  await app.back();
  await app.expectCount({ css: ".scores" }, 0);
  await app.expectMakespans("219999", "200000");
  await app.reload();
  await app.expectText("open its file again");
});

test("check answers for any starts, and rejects what is malformed", async ({ app }) => {
  await app.open();
  const check = (starts) =>
    app.run((request) => window.coupledTasks.check(request).catch((error) => error.message), {
      families: FIGURE_5,
      starts,
    });
  const [, long] = LONG_FIRST;
  expect(await check(LONG_FIRST)).toEqual({ feasible: true, makespan: "75/2" });
  expect(await check([["23", "49/2", "25,5", 31.5], long])).toEqual({
    feasible: false,
    reason: "task 16 (family 2, start 22) and task 1 (family 1, start 23) overlap from 28 to 57/2",
  });
  expect(await check([[23.5], long])).toEqual({
    feasible: false,
    reason: expect.stringContaining("family 1"),
  });
  expect(await check([[0, 1, 2, "soon"], long])).toContain("starts[0][3]");
  expect(await check([0, 1])).toContain("starts: must be an array for each family");
});

/** A link, and its optimum. They cover thirds, one operation, equal families, an empty one and a hostile name. */
const MODELS = [
  ["L1=4&L2=4.5&n1=2&n2=4", "16"],
  ["families=2:14:1:3;4:11:4:3", "41"],
  ["families=30:40:20:1;30:0:0:1;1:1/7:1:0&names=.0022.005c.0028a.0029;.67d3", "90"],
  ["L1=4/3&L2=4/3&n1=3&n2=2&p=1/3", "10/3"],
];

test("MiniZinc finds our optima in the exported models, and its output opens", async ({ app }) => {
  for (const [link, optimum] of MODELS) {
    await app.open(`${link}&top=optimal`);
    await app.expectMakespans(optimum, optimum);
    const model = test.info().outputPath("model.mzn");
    writeFileSync(model, await exported(app, "MiniZinc model"));
    const output = execFileSync("minizinc", ["--all-solutions", model], { encoding: "utf8", stdio: "pipe" });
    expect(output, "MiniZinc has proved its last solution").toContain("==========");
    await app.open();
    await drop(app, output, "schedule.txt");
    await app.expectMakespans(optimum, optimum);
    await app.expectText("Your schedule is optimal", VERDICT);
    await app.expectLink(link);
  }
});
