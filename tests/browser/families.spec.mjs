// Three or more families on sliders, and gaps that share no floor.
import { expect, test } from "./app.mjs";

const THREE = "families=1:4:1:2;1:4.2:1:2;1:4.5:1:12";

test("families are added up to six, carried across a floor together, and removed", async ({ app, page }) => {
  await app.open("editor=1");
  await expect(page.getByRole("slider")).toHaveCount(4);
  await app.click("Add a family");
  await app.fill("L3", "4.2");
  await app.fill("n3", "2");
  await app.fill("n1", "2");
  await app.expectMakespans("38", "182/5");
  await app.expectLink(/^families=1:4:1:2;1:4.5:1:12;1:4.2:1:2&editor=1$/);
  await app.fill("L3", "7.2");
  await expect(app.field("L1")).toHaveValue("7");
  await expect(app.field("L2")).toHaveValue("7.5");
  await expect(page.getByText("The other gaps moved along")).toBeVisible();
  for (let i = 0; i < 3; i++) await app.click("Add a family");
  await expect(page.getByRole("slider")).toHaveCount(12);
  await app.click("Edit tasks");
  for (let i = 0; i < 4; i++) await app.click("Remove L3 and n3");
  await expect(page).toHaveURL(/#L1=7&L2=7.5&n1=2&n2=12$/);
});

test("the example with three families is explained in its own numbers", async ({ app, page }) => {
  await app.open();
  await page.getByRole("combobox", { name: "Examples" }).selectOption({ label: "Three families" });
  await expect(app.verdict).toHaveText(
    "BSA finishes 1.6 later than the optimumIts long gaps make the machine wait. The optimum hides those waits in time that is idle anyway.",
  );
  await app.click("Why is this optimal?");
  await expect(page.getByRole("row", { name: /^Gaps above 4 / })).toContainText("+ 0.4");
  await expect(page.getByRole("row", { name: /^Bound/ })).toContainText(
    "= 36.4No schedule is shorter, and this one is no longer.",
  );
  await app.open(`${THREE}&scores=1`);
  await expect(page.getByRole("row", { name: /^Theorem C’s bound/ })).toContainText("36.4");
  await app.open(`${THREE}&view=steps&trace=optimal&step=1`);
  await expect(app.verdict.locator("p")).toContainText(/^Round 1 .* set by 1 task of gap 4/);
});

test("where the bound is not met, the loss is a range and the distance a time", async ({ app, page }) => {
  await app.open("families=1:30.05:1:30;1:30.7:1:7;1:30.8:1:200;1:30.9:1:200;1:30.95:1:494");
  await expect(app.verdict).toContainText(/^BSA finishes [\d.]+ to [\d.]+ later/);
  await expect(page.getByText(/^at most [\d.]+ above the optimum$/)).toBeVisible();
});

test("Worst cases maps any two counts, and finds the worst of all", async ({ app, page }) => {
  await app.open(`${THREE}&view=explore&range=20`);
  await page.getByLabel("Count up").selectOption({ label: "n3 up" });
  await expect(page.getByText("n1 = 2, n3 = 12: BSA’s loss is 1.6.")).toBeVisible();
  await expect(page.getByText("The map holds n2 = 2")).toBeVisible();
  await app.click("Find the worst");
  await expect(page.getByText("Over all 3 counts the worst loss is 2.")).toBeVisible();
  await expect(page.getByText("is 2, so no counts do worse")).toBeVisible();
  await page.getByRole("region", { name: "Worst case found" }).getByRole("button").click();
  await expect(app.verdict).toContainText("BSA finishes 2 later than the optimum");
});

test("unproved cells are hatched, and say so", async ({ app, page }) => {
  await app.open("families=1:11.05:1:0;1:11.9:1:0;1:11.95:1:100&view=explore&range=20");
  await expect(page.getByText(/ Hatched: \d+ cells? where the optimum is not proved/)).toBeVisible();
  const hasBlue = await page.locator(".heat canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, i) => i % 4 === 0 && data[i + 2] > red + 100);
  });
  expect(hasBlue).toBe(true);
});

test("with unlocked gaps, a line says why BSA is missing and plain blocks stand in", async ({ app }) => {
  await app.open("L1=4&L2=7&n1=40&n2=120");
  await expect(app.chart("bsa")).toHaveText(/^BSA needs all gaps to share a floor/);
  await expect(app.chart("bsa")).not.toHaveAttribute("data-makespan");
  await expect(app.chart("plain-blocks")).toHaveAttribute("data-makespan", "320");
  await expect(app.verdict).toContainText(/repeats .* every .* \(×\s\d+\).*on average a task takes 2\./);
  await app.fill("L2", "4.5");
  await expect(app.chart("bsa")).toHaveAttribute("data-makespan", "332");
});

test("the map fills in with unlocked gaps", async ({ app, page }) => {
  await app.open("L1=2.5&L2=4&n1=5&n2=7&view=explore&range=20");
  const loss = await page.evaluate(async () => {
    const families = [
      { gap: 2.5, count: 5 },
      { gap: 4, count: 7 },
    ];
    const value = ({ makespan }) =>
      makespan
        .split("/")
        .map(Number)
        .reduce((n, d) => n / d);
    const solve = (algorithm) => window.coupledTasks.solve({ families, algorithm }).then(value);
    return (await solve("plain-blocks")) - (await solve("full-search"));
  });
  await expect(page.getByText(`n1 = 5, n2 = 7: Plain blocks’ loss is ${loss}.`)).toBeVisible();
  await expect(page.getByText(/Filling in|Hatched/)).toHaveCount(0);
});

for (const width of [1366, 360]) {
  test(`six families pass axe and fit ${width} px`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 768 });
    const six = "families=1:4:1:2;1:4.2:1:2;1:4.5:1:12;1:4.6:1:200;1:4.75:1:1e15;1:4.9:1:0";
    for (const view of ["why=1", "view=steps&step=8", "view=explore&worst=1&range=20"]) {
      await app.open(`${six}&${view}`);
      await app.expectAccessible();
      await app.expectNoSideScroll();
    }
  });
}
