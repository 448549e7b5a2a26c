import { readFileSync } from "node:fs";
import { expect, test } from "./app.mjs";

const FIGURE_5 = [
  { gap: "4", count: 4 },
  { gap: "9/2", count: 12 },
];

const solve = (page, request) =>
  page.evaluate(
    (request) => coupledTasks.solve(request).catch((error) => `${error instanceof Error} ${error.message}`),
    request,
  );

test.beforeEach(({ app }) => app.open());

test("solve returns exact strings, by family in the order given", async ({ page }) => {
  expect(await solve(page, { families: FIGURE_5.toReversed(), algorithm: "optimal" })).toEqual({
    makespan: "36",
    lowerBound: "36",
    status: "optimal",
    provedBy: "theorem-b",
    softwareVersion: expect.stringMatching(/^\d+\.\d+\.\d+$/),
    starts: ["3/2 5/2 7/2 6 25/2 27/2 16 17 47/2 26 27 28".split(" "), ["0", "10", "20", "30"]],
  });
  expect(await solve(page, { families: FIGURE_5, algorithm: "bsa" })).toMatchObject({
    makespan: "38",
    status: "feasible",
  });
  expect(await solve(page, { families: [{ gap: 4.1, count: 1e15 }] })).toEqual({
    makespan: "2020000000000000",
    lowerBound: "2020000000000000",
    status: "optimal",
    provedBy: "theorem-b",
    softwareVersion: expect.stringMatching(/^\d+\.\d+\.\d+$/),
  });
});

test("a seed gives the order that it gives natively, and always will", async ({ page }) => {
  const { starts } = await solve(page, { families: FIGURE_5, algorithm: "greedy", seed: 7 });
  expect(starts[0].join(" ")).toBe(readFileSync("tests/data/greedy-seed-7.txt", "utf8").trim());
});

test("a search that runs out of time is feasible, with a valid bound", async ({ page }) => {
  const families = [
    { gap: 12, count: 12 },
    { gap: 12.5, count: 132 },
  ];
  const [search, theorem] = [
    await solve(page, { families, algorithm: "full-search", timeLimitMs: 50 }),
    await solve(page, { families }),
  ];
  expect([search.status, theorem.makespan]).toEqual(["feasible", "300"]);
  expect(
    search.lowerBound
      .split("/")
      .map(Number)
      .reduce((n, d) => n / d),
  ).toBeLessThanOrEqual(300);
});

test("many searches at once all answer, and leave room for the next", async ({ page }) => {
  const figure5 = (l) => [
    { gap: l, count: l },
    { gap: l + 0.5, count: l * l - l },
  ];
  const hard = { families: figure5(10), algorithm: "full-search", timeLimitMs: 1500 };
  const answers = await Promise.all(Array.from({ length: 5 }, () => solve(page, hard)));
  expect(answers.map((answer) => answer.status)).toEqual(Array(5).fill("feasible"));
  expect(await solve(page, { ...hard, families: figure5(6), timeLimitMs: 60_000 })).toMatchObject({
    makespan: "78",
    status: "optimal",
  });
});

test("every reference instance is proved at its value", async ({ page }) => {
  const rows = readFileSync("tests/data/any-tasks.csv", "utf8").trim().split(/\r?\n/).slice(1);
  expect(rows).toHaveLength(60);
  for (const [text, makespan] of rows.map((row) => row.split(","))) {
    const families = text
      .split(" ")
      .map((family) => family.split(":"))
      .map(([a, gap, b, count]) => ({ a, gap, b, count }));
    expect(await solve(page, { families, timeLimitMs: 60_000 }), text).toMatchObject({
      makespan,
      status: "optimal",
    });
  }
});

test("bad input rejects with the field and the cause, and the page keeps working", async ({ app, page }) => {
  for (const [request, message] of [
    [undefined, /families: must be an array/],
    [{ families: [] }, /families: there must be at least one/],
    [{ families: [null] }, /families\[0\], gap: is missing/],
    [
      {
        families: [
          { gap: 4, count: 1 },
          { gap: -1, count: 1 },
        ],
      },
      /families\[1\], gap: must not be negative/,
    ],
    [{ families: [{ gap: NaN, count: 1 }] }, /gap: “NaN” is not a number/],
    [{ families: [{ gap: 0.1 + 0.2, count: 1 }] }, /gap: has a denominator past the limit/],
    [{ families: [{ gap: 4, count: 2.5 }] }, /count: must be a whole number/],
    [{ families: [{ gap: 4, count: 1, a: [] }] }, /a: must be a number or text/],
    [{ families: Array(1001).fill(FIGURE_5[0]) }, /families: .*1,000/],
    [{ families: FIGURE_5, algorithm: "magic" }, /algorithm: “magic” is not one of bsa,/],
    [{ families: FIGURE_5, timeLimitMs: -1 }, /timeLimitMs: must not be negative/],
    [{ families: FIGURE_5, seed: 1.5 }, /seed: must be a whole number/],
    [
      {
        families: [
          { gap: 4, count: 1 },
          { gap: 7, count: 1 },
        ],
        algorithm: "bsa",
      },
      /algorithm bsa: needs all gaps to share a floor/,
    ],
  ]) {
    expect(await solve(page, request)).toMatch(new RegExp(`^true .*${message.source}`));
  }
  await app.fill("n2", "0");
  await app.expectMakespans("9", "9");
});

test("check takes whatever starts solve gives, however long", async ({ page }) => {
  const primes = [999983, 999979, 999961, 999959, 999953, 999931, 999917, 999907, 999883, 999863];
  const families = primes.map((p) => ({ a: `500000/${p}`, gap: 0, b: 1, count: 1 }));
  const { starts, makespan } = await solve(page, { families });
  expect(Math.max(...starts.flat().map((start) => start.length))).toBeGreaterThan(100);
  const check = (request) => coupledTasks.check(request).catch((error) => error.message);
  expect(await page.evaluate(check, { families, starts })).toEqual({ feasible: true, makespan });
  const tooLong = starts.with(0, [`1/${"3".repeat(40_000)}`]);
  expect(await page.evaluate(check, { families, starts: tooLong })).toContain("limit of 40,000 characters");
});

test("read is the page's own reader", async ({ page }) => {
  const read = (text) =>
    page.evaluate(
      (text) => coupledTasks.read(new TextEncoder().encode(text)).catch((error) => error.message),
      text,
    );
  expect(await read("L;count\n4,5;12")).toEqual({
    families: [{ a: "1", gap: "9/2", b: "1", count: 12 }],
    doubts: [],
  });
  expect(await read("1 4 1\n1 x 1")).toContain("line 2");
});
