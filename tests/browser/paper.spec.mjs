import { HARD, expect, test } from "./app.mjs";

test("either chart shows any algorithm, and greedy reshuffles", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Second chart’s algorithm").selectOption({ label: "Full search" });
  await page.getByLabel("First chart’s algorithm").selectOption({ label: "BSA + last blocks" });
  await app.expectMakespans("37", "36");
  await page.getByLabel("First chart’s algorithm").selectOption({ label: "Greedy" });
  const picture = app.chart("greedy").locator(".plot svg").first();
  const before = await picture.innerHTML();
  await app.click("Reshuffle");
  await expect(page).toHaveURL(/top=greedy&bottom=full-search&seed=2/);
  expect(await picture.innerHTML()).not.toBe(before);
});

test("the scoreboard lists every algorithm and both bounds", async ({ app, page }) => {
  await app.open("L1=4&L2=4.5&n1=5&n2=7");
  await app.click("Scoreboard");
  const cells = (name) =>
    page
      .getByRole("row")
      .filter({ has: page.getByRole("rowheader", { name, exact: true }) })
      .getByRole("cell");
  await expect(page.getByRole("rowheader")).toHaveCount(9);
  await expect(cells("BSA")).toHaveText(["28", "4", "+0.5"]);
  await expect(cells("Full search")).toHaveText(["27.5", "3.5", "0"]);
  await expect(cells("Theorem A’s bound")).toHaveText(["27.5", "3.5", "0"]);
  await expect(cells("Paper’s bound (corrected)")).toHaveText(["27", "3", "−0.5"]);
});

test("a link with the scoreboard does not scroll, but its button does", async ({ app, page }) => {
  await app.open("scores=1");
  await expect(page.getByRole("table")).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await app.click("Scoreboard");
  await app.click("Scoreboard");
  await expect(page.getByRole("table")).toBeInViewport({ ratio: 1 });
});

test("the proof is drawn with the instance's numbers, and full search confirms it", async ({ app, page }) => {
  await app.open("L1=4&L2=4.8");
  await app.click("Why is this optimal?");
  await expect(app.chart("optimal").getByText("idle 1")).toHaveCount(4);
  await expect(app.chart("optimal").getByText("idle 0.6")).toBeVisible();
  await expect(page.getByText("The cheapest way out is 1 pause")).toBeVisible();
  await expect(page.getByText("Theorem B, whose proof is checked in Lean")).toBeVisible();
  await app.click("Confirm by full search");
  await expect(page.getByText("Full search confirms 36.6")).toBeVisible();
});

test("a search shows its progress, stops, resumes, and claims no optimum", async ({ app, page }) => {
  await app.open(`${HARD}&top=greedy`);
  const chart = app.chart("optimal");
  await expect(chart.getByRole("progressbar")).toBeVisible();
  await expect(chart.getByText(/^at most [\d,.]+ above the optimum$/)).toBeVisible();
  await expect(chart.locator("option:checked")).toHaveText("Best found");
  await app.click("Stop");
  await expect(chart.getByRole("progressbar")).toHaveCount(0);
  const effort = await chart.getByText("states").textContent();
  // A search that still ran would count more states in this time.
  await page.waitForTimeout(600);
  await expect(chart.getByText("states")).toHaveText(effort);
  await app.click("Search longer");
  await expect(chart.getByText("states")).not.toHaveText(effort);
});

test("moving a slider ends a search, and its answer never arrives", async ({ app, page }) => {
  await app.open("L1=12&L2=12.5&n1=12&n2=132&bottom=full-search");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.fill("n2", "1");
  await app.expectMakespans("53/2", "53/2");
  const slices = await page.evaluate(async () => {
    let posted = 0;
    MessagePort.prototype.postMessage = () => posted++;
    await new Promise((resolve) => setTimeout(resolve, 600));
    return posted;
  });
  expect(slices).toBe(0);
  await app.expectMakespans("53/2", "53/2");
});
