// A user's own heuristic, as docs/interface.md describes it. Built-in algorithms are the oracles.
import { expect, test } from "./app.mjs";

const FIGURE_5 = [
  { gap: "4", count: 4 },
  { gap: "9/2", count: 12 },
];
const LONG_FIRST =
  "([short, long]) => ({ order: [...Array(long.count).fill(1), ...Array(short.count).fill(0)] })";
const like = (algorithm) => `(families) => coupledTasks.solve({ families, algorithm: "${algorithm}" })`;
/** Sound, but for instances with three short tasks and two long ones. */
const failing = (fault) =>
  `(families) => families[0].count >= 3 && families[1].count >= 2 ? (${fault})(families) : (${LONG_FIRST})(families)`;
const SMALLEST = "The smallest instance seen to fail is L1 = 4, L2 = 4.5, n1 = 3, n2 = 2, p = 1: ";

const register = (page, schedule, title = "Mine") =>
  page.evaluate(
    `coupledTasks.register({ name: "mine", title: ${JSON.stringify(title)}, schedule: ${schedule} })`,
  );
const solve = (page, request) =>
  page.evaluate((request) => coupledTasks.solve(request).catch((error) => error.message), request);

test("solve takes an order or starts, at once or in a promise", async ({ app, page }) => {
  await app.open();
  const greedy = await solve(page, { families: FIGURE_5, algorithm: "greedy", order: "longest-gap-first" });
  for (const schedule of [
    LONG_FIRST,
    `async (families) => (await new Promise((done) => setTimeout(done, 20)), (${LONG_FIRST})(families))`,
    `() => (${JSON.stringify({ starts: greedy.starts })})`,
    `(families) => coupledTasks.solve({ families, algorithm: "greedy", order: "longest-gap-first" })`,
  ]) {
    await register(page, schedule);
    expect(await solve(page, { families: FIGURE_5, algorithm: "mine" })).toEqual(greedy);
  }
  await register(page, `(families) => (window.given = structuredClone(families), (${LONG_FIRST})(families))`);
  await solve(page, { families: FIGURE_5, algorithm: "mine" });
  expect(await page.evaluate("given")).toEqual(FIGURE_5.map((family) => ({ a: "1", b: "1", ...family })));
  expect(await solve(page, { families: FIGURE_5, algorithm: "other" })).toMatch(
    /is not one of bsa, .*, mine$/,
  );
});

test("a typed array is a list", async ({ app, page }) => {
  await app.open();
  const order = `(${LONG_FIRST})(families).order`;
  for (const answer of [
    `{ order: Uint8Array.from(${order}) }`,
    `{ order: BigInt64Array.from(${order}, BigInt) }`,
    "{ starts: [[23.5, 24.5, 25.5, 31.5], Float64Array.of(0, 1, 2, 3, 4, 10.5, 11.5, 12.5, 13.5, 14.5, 21, 22)] }",
  ]) {
    await register(page, `(families) => (${answer})`);
    expect(await solve(page, { families: FIGURE_5, algorithm: "mine" })).toMatchObject({ makespan: "75/2" });
  }
});

test("an answer that throws when it is read rejects the call", async ({ app, page }) => {
  await app.open();
  const oops = "() { throw 'oops' }";
  for (const answer of [
    `{ order: Object.defineProperty([0], 0, { get${oops} }) }`,
    `{ get order${oops} }`,
    `{ order: new Proxy([], { get${oops} }) }`,
    `{ starts: [new Proxy([], { get${oops} })] }`,
    `new Proxy({}, { ownKeys${oops} })`,
  ]) {
    await register(page, `() => (${answer})`);
    const request = { families: FIGURE_5, algorithm: "mine" };
    await app.run((request) => {
      window.rejection = "none yet";
      coupledTasks.solve(request).catch((error) => (window.rejection = error.message));
    }, request);
    await expect.poll(() => app.run(() => window.rejection), answer).toContain("it threw “oops”");
  }
});

// A cost that grew with the cube of the names would take hours here.
test("ten thousand names can be registered", async ({ app }) => {
  await app.open();
  await app.run(() => {
    for (let i = 1; i <= 10_000; i++) coupledTasks.register({ name: `rule-${i}`, schedule() {} });
  });
  await app.expectCount({ css: '[data-algorithm="bsa"] select:has(option:nth-child(10001))' }, 1);
});

test("a definition that cannot be used throws, and names the field", async ({ app, page }) => {
  await app.open();
  for (const [definition, message] of [
    ["", /name: is missing/],
    ["{ name: 'my heuristic', schedule() {} }", /name: must be up to 40 letters, digits and hyphens/],
    ["{ name: 'BSA', schedule() {} }", /name: “bsa” is built in/],
    ["{ name: 'mine', schedule: '() => 1' }", /schedule: must be a function/],
  ]) {
    await expect(page.evaluate(`coupledTasks.register(${definition})`)).rejects.toThrow(message);
  }
  await expect(page.getByLabel("First chart’s algorithm")).not.toContainText("mine");
});

test("it stands in the pickers and the scoreboard, and registering again redraws", async ({ app, page }) => {
  await app.open("scores=1");
  await register(page, like("bsa"));
  await expect(page.getByRole("row", { name: /^Mine/ })).toHaveText(/^Mine386\+2$/);
  await page.getByLabel("First chart’s algorithm").selectOption({ label: "Mine" });
  await expect(app.verdict).toContainText("Mine finishes 2 later than the optimum");
  await app.expectLink(/&top=mine&/);
  await app.fill("n2", "0");
  await app.expectMakespans("9", "9");
  await app.fill("n2", "12");

  await register(page, like("optimal"), "<b>Better</b>");
  await app.expectMakespans("36", "36");
  await expect(app.verdict).toContainText("<b>Better</b> is optimal here");
  await expect(page.getByRole("row", { name: /Mine|Better/ })).toHaveCount(1);

  await page.getByText("Export", { exact: true }).click();
  const file = await app.download(() => app.click("Schedules (CSV)"));
  expect(file.toString()).toContain("\nmine,1,");
  const read = await page.evaluate((bytes) => coupledTasks.read(new Uint8Array(bytes)), [...file]);
  expect(read.families).toMatchObject(FIGURE_5);
});

test("a link that names an unknown heuristic says so, and works once that is registered", async ({ app }) => {
  await app.open("top=mine");
  await app.expectText("In the link, top: “mine” is not one of bsa,", { css: ".alert" });
  await app.expectText("“mine” is not registered on this page.", { css: "[data-algorithm=mine]" });
  await app.run(() =>
    coupledTasks.register({
      name: "mine",
      schedule: (families) => coupledTasks.solve({ families, algorithm: "bsa" }),
    }),
  );
  await app.expectText("mine finishes 2 later than the optimum", { css: ".verdict" });
  await app.expectCount({ css: ".alert" }, 0);
  await app.expectLink("top=mine");
});

test("a late reply is never drawn for another instance or rule", async ({ app, page }) => {
  await app.open("top=mine");
  await register(
    page,
    `(families) => new Promise((done) => (window.replies ??= []).push(() => done((${like("bsa")})(families))))`,
  );
  await expect(app.chart("mine")).toContainText("Working out");
  await app.fill("n2", "0");
  await expect.poll(() => page.evaluate("replies.length")).toBe(2);
  await page.evaluate("replies[1]()");
  await app.expectMakespans("9", "9");
  await page.evaluate("replies[0](), new Promise((done) => setTimeout(done, 100))");
  await app.expectMakespans("9", "9");

  await app.fill("n2", "12");
  await register(page, like("optimal"));
  await app.expectMakespans("36", "36");
  await page.evaluate("replies[2](), new Promise((done) => setTimeout(done, 100))");
  await app.expectMakespans("36", "36");
});

test("every fault is told with the smallest instance seen to fail, and the page lives on", async ({
  app,
  page,
}) => {
  await app.open("top=mine");
  for (const [fault, cause] of [
    ["() => { throw new RangeError('oops') }", "it threw “RangeError: oops”."],
    ["() => Promise.reject('no')", "it threw “no”."],
    ["() => { throw Object.create(null) }", "it threw."],
    ["() => [0, 1]", "it must return { order: [...] } or { starts: [...] }."],
    [
      "() => ({ order: [0, 0, 1, 1] })",
      "order: family 1 has a count of 3, but 2 of its tasks are scheduled.",
    ],
    ["() => ({ order: [0, -1] })", "order[1]: must be a family's index"],
    ["() => ({ order: [2] })", "order: 2 is not a family's index, from 0 to 1."],
    ["() => ({ starts: [[NaN]] })", "starts[0][0]: "],
    [
      "(families) => ({ starts: families.map(({ count }) => Array(count).fill(0)) })",
      "starts: task 1 (family 1",
    ],
  ]) {
    await register(page, failing(fault));
    await expect(app.chart("mine")).toContainText(`Mine fails. ${SMALLEST}${cause}`);
    await app.expectMakespans("36");
    const rejection = await solve(page, { families: FIGURE_5, algorithm: "mine" });
    expect(rejection).toMatch(/^algorithm mine: /);
    expect(rejection).toContain(SMALLEST + cause);
  }
  await app.click("Load that instance");
  await app.expectLink(/n1=3&n2=2&top=mine/);
  await app.fill("n2", "0");
  await app.expectMakespans("8", "8");
});

test("it is called for 100,000 tasks, and does not apply to more", async ({ app, page }) => {
  await app.open("n1=1&n2=100000&top=mine&scores=1");
  await register(page, `(families) => (window.calls = (window.calls ?? 0) + 1, (${LONG_FIRST})(families))`);
  const refusal = "does not apply: 100,001 tasks are past the limit of 100,000";
  await expect(app.chart("mine")).toContainText(`Mine ${refusal}`);
  const families = (count) => [
    { gap: 4, count },
    { gap: 4.5, count: 100_000 },
  ];
  expect(await solve(page, { families: families(1), algorithm: "mine" })).toContain(refusal);
  expect(await page.evaluate("window.calls")).toBeUndefined();

  const mine = await solve(page, { families: families(0), algorithm: "mine" });
  const greedy = await solve(page, { families: families(0), algorithm: "greedy" });
  expect([mine.makespan, mine.starts[1].length]).toEqual([greedy.makespan, 100_000]);
});

test("Worst cases maps it, finds its worst, and follows a new rule", async ({ app, page }) => {
  await app.open("view=explore&heuristic=mine&range=20");
  await expect(page.getByText("“mine” is not registered on this page.")).toBeVisible();
  await register(page, like("bsa"));
  await expect(app.verdict).toContainText(/^Mine’s worst loss on this map is 2\s*With .* up to 20\.$/);
  await expect(page.getByRole("heading", { name: "Mine’s loss by gaps" })).toBeVisible();
  await app.click("Ratio");
  await expect(app.verdict).toContainText("Mine’s worst ratio on this map is 17/16");
  await app.click("Find the worst");
  await expect(page.locator(".found")).toContainText("No instance with these gaps and fewer than 6 tasks");
  await page.getByLabel("Vary the gaps too").check();
  await expect(page.locator(".found")).toContainText(
    /the worst ratio found is .* with gaps .* may exist.* as bad\.$/,
  );

  await register(page, failing("() => { throw 'oops' }"));
  await expect(page.locator(".refusal")).toContainText(`Mine fails. ${SMALLEST}it threw “oops”.`);
  await register(page, like("optimal"));
  await expect(app.verdict).toContainText(/Mine’s worst ratio on this map is 1\s*With/);
  await app.click("See it");
  await app.expectMakespans("36", "36");
});

test("while a slow heuristic works, Compare keeps to the window", async ({ app, page }) => {
  await app.open("top=slow");
  await page.evaluate(() =>
    window.coupledTasks.register({ name: "slow", schedule: () => new Promise(() => {}) }),
  );
  await expect(page.getByText("Working out the schedules")).toBeVisible();
  await app.slider("n2").press("ArrowRight");
  await app.expectLink("n2=13");
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
});

test("a promise that never settles holds up nothing else", async ({ app, page }) => {
  await app.open("view=explore");
  await register(page, "() => new Promise(() => {})");
  await page.getByLabel("Heuristic").selectOption({ label: "Mine" });
  await expect(page.getByText("Filling in…").first()).toBeVisible();
  await page.getByLabel("Heuristic").selectOption({ label: "Greedy" });
  await expect(app.verdict).toContainText("Greedy’s worst loss on this map is");
});

test("the experiment gives it a line, a column and rows in the file", async ({ app, page }) => {
  test.slow();
  await app.open("view=experiment");
  await register(page, failing("() => { throw 'oops' }"));
  const readings = page.locator(".findings");
  await expect(readings).toContainText(`Mine fails. ${SMALLEST}`, { timeout: 90_000 });
  await expect(app.verdict).toContainText("from 2 to 99");
  const [, percent] = /up to (\S+%)/.exec(await app.verdict.textContent());

  await register(page, like("bsa"));
  await expect(readings).toContainText(RegExp(`Mine averages up to ${percent} .* at n\\s=\\s99`), {
    timeout: 60_000,
  });
  await expect(page.locator(".findings svg").last()).toContainText("Mine");
  await page.getByText("Table 1: mean makespan").click();
  const column = (name) => page.locator(`table tr > :${name}`).allTextContents();
  await expect(page.getByRole("columnheader", { name: "Mine" })).toBeVisible();
  expect((await column("last-child")).slice(1)).toEqual((await column("nth-child(2)")).slice(1));
  await app.click("Export");
  const file = await app.download(() => app.click("Results (CSV)"));
  expect(file.toString().match(/,mine,.*,done$/gm)).toHaveLength(34);
});

test("the example finds the worst case that the page finds for the same rule", async ({ app, page }) => {
  await app.open("view=explore&heuristic=greedy&order=longest-gap-first");
  const printed = page.waitForEvent("console", (message) => message.text().startsWith("The worst"));
  await page.addScriptTag({ path: "examples/worst-case.mjs", type: "module" });
  const [, loss, n1, n2] = /is (\S+), at \((\d+), (\d+)\)/.exec((await printed).text());
  await expect(app.verdict.locator("h2")).toHaveText(`Greedy’s worst loss on this map is ${loss}`);
  await app.fill("n1", n1);
  await app.fill("n2", n2);
  await page.getByLabel("Heuristic").selectOption({ label: "Long gaps first" });
  await expect(page.getByText(`n1 = ${n1}, n2 = ${n2}: Long gaps first’s loss is ${loss}.`)).toBeVisible();
});

test("a long title does not widen a phone's page", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("top=mine&scores=1");
  await register(page, LONG_FIRST, "Long gaps first, and then the short ones wherever they happen to fit");
  await app.expectMakespans("75/2", "36");
  await app.expectNoSideScroll();
});
