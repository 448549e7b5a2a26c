import { expect, test } from "./app.mjs";
import { exported, savedBy } from "./files.mjs";

const LONG = { timeout: 200_000 };

test("the experiment reruns Table 1, marks the differences and downloads", async ({ app, page }) => {
  test.slow();
  await app.open();
  await app.click("Experiment");
  await expect(page.getByText("Done: 98 sizes")).toBeVisible(LONG);
  await expect(app.verdict).toContainText(
    /^BSA averages up to 4\.35% above the optimum\s*That is at n\s=\s6 /,
  );
  await expect(page.locator(".findings").getByRole("img")).toHaveCount(2);
  await expect(page.locator(".findings")).toContainText(/still 1\.09% at n\s=\s61\./);
  await expect(page.getByRole("table")).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(900);

  await app.click("Compare");
  await app.click("Experiment");
  expect(await page.getByText("Done: 98 sizes").count()).toBe(1);

  await page.getByText("Table 1: mean makespan").click();
  const row = (n) =>
    page.getByRole("group", { name: "Table 1" }).getByRole("row", { name: new RegExp(`^${n} `) });
  await expect(row(18)).toContainText("38.9438.94† 38.92");
  await expect(row(6)).toContainText("* 16.60");
  await expect(row(5)).toContainText("≈ 13.53");
  const findings = page.locator(".checks");
  await expect(findings).toContainText("Full search confirms the optimum in 18 of 18 rows");
  await expect(findings).toContainText("Of the paper’s 120 means,");
  await expect(findings).toContainText("leaving 5 real differences and 1 misprint.");
  await expect(page.getByRole("definition").filter({ hasText: "Orman and Potts" })).toBeVisible();
  await expect(row(99)).toContainText("204.15NA");
  await page.getByText("Figures 6 to 8").click();
  await expect(page.getByRole("img", { name: /^Figure [678]/ })).toHaveCount(3);
  await expect(page.locator("main")).not.toContainText("Theorem B");
  const csv = await exported(app, "Results (CSV)");
  expect(csv).toMatch(/^4,4\.5,1,18,full-search,38\.9412,662,17,[\d.e-]+,\d+,FSA,38\.92,4\.9e2,done$/m);
  expect(csv).toMatch(/^4,4\.5,1,61,bsa,[\d.]+,[\d.]+,60,,,,,,done$/m);
  expect(csv).not.toContain("not yet run");

  await app.field("L2").fill("4.25");
  await app.click("My gaps");
  await expect(row(2)).toHaveText(`2${"7.25".repeat(6)}`, LONG);
});

test("rows that full search cannot prove are counted, and marked in the file", async ({ app }) => {
  test.slow();
  await app.open("L1=12.2&L2=12.7&view=experiment&own-gaps=1");
  await expect.poll(() => app.text(), LONG).toContain("Done: 98 sizes");
  const told = await app.run(() => document.querySelector("main").textContent);
  const [, confirmed, unproved] = told.match(/in (\d+) of 18 rows.*?leaves (\d+) unproved/).map(Number);
  expect(confirmed + unproved).toBe(18);
  const text = await exported(app, "Results (CSV)");
  expect(text.match(/,full-search,.*,unproved$/gm)).toHaveLength(unproved);
});

test("a file that is saved early says that it is partial", async ({ app }) => {
  // These gaps keep full search busy for long enough to press Pause.
  await app.open("L1=12.2&L2=12.7&view=experiment&own-gaps=1");
  await app.click("Pause");
  await app.click("Export");
  const { name, text } = await savedBy(app, "Results (CSV)");
  expect(text).toMatch(/^12\.2,12\.7,1,20,full-search,.*,not yet run$/m);
  expect(name).toBe("coupled-tasks-experiment-partial.csv");
});

test("a visit to Compare keeps the experiment's rows", async ({ app }) => {
  const done = async () => Number(await app.attribute({ css: "progress" }, "value"));
  await app.open("view=experiment");
  await expect.poll(done).toBeGreaterThan(10);
  await app.click("Pause");
  const before = await done();
  await app.click("Compare");
  await app.expectMakespans("38", "36");
  // The first thing that the view shows on its return.
  await app.run(() => {
    new MutationObserver(() => (window.resumed ??= document.querySelector("progress")?.value)).observe(
      document.body,
      { childList: true, subtree: true },
    );
  });
  await app.click("Experiment");
  await app.expectText("Computing…");
  expect(await app.run(() => window.resumed)).toBeGreaterThanOrEqual(before);
});
