import { expect, test } from "./app.mjs";

test("the scoreboard leads to the formulas, which follow the sliders and load their witness", async ({
  app,
  page,
}) => {
  await app.open("scores=1");
  await app.click("The paper’s formulas");
  const values = page.locator(".side > b");
  await expect(values).toHaveText(["35", "36"]);
  await app.click("Load an instance where they differ");
  await expect(values).toHaveText(["14.5", "10.5"]);
  await expect(page.getByText("The optimum is 10.5, so here the printed form is above it.")).toBeVisible();
  await expect(page.locator(".terms math").first()).toBeVisible();
  await app.expectAccessible();
  await app.field("n2").fill("2");
  await expect(values).toHaveText(["15", "16"]);
  await app.click("Back to the charts");
  await expect(app.chart("bsa")).toBeVisible();
});

test("the radar plays both schedules, and pauses where it is scrubbed to", async ({ app, page }) => {
  await app.open("radar=1");
  await app.expectMakespans("38", "36");
  const picture = () => app.chart("bsa").locator("svg").innerHTML();
  const first = await picture();
  await expect.poll(picture).not.toBe(first);
  await app.slider("Time").fill("194");
  await expect(app.button("Play")).toBeVisible();
  await expect(app.chart("optimal")).toContainText("done");
  await expect(app.chart("bsa")).not.toContainText("done");
  await app.expectAccessible();
  await app.field("n2").fill("100");
  await expect(page.getByText("The radar is drawn for 1 to 60 tasks.")).toBeVisible();
});

test("the sizes' slider grows the instance to 10^15 tasks", async ({ app, page }) => {
  await app.open("sizes=1");
  await app.slider("Number of tasks").fill("15");
  await expect(
    page.getByRole("heading", { name: /^1,000,000,000,000,000 tasks are described in 34 digits/ }),
  ).toBeVisible();
  await app.expectLink(/n1=250000000000000&n2=750000000000000/);
});

test("the paper's figures open by their numbers, and no other number does", async ({ app, page }) => {
  for (const figure of [6, 7, 8]) {
    await app.open(`figure=${figure}`);
    await expect(page.getByRole("img", { name: new RegExp(`^Figure ${figure}:`) })).toContainText("FSA");
  }
  await app.expectAccessible();
  await app.click("Back to the charts");
  await app.expectMakespans("38", "36");
  await app.open("figure=5");
  await expect(page.getByRole("alert")).toContainText(/figure.*6.*8/);
});

test("without its sliders, a chart has the whole width", async ({ app }) => {
  await app.open("hide=sliders");
  expect((await app.box({ css: "main" })).width).toBeGreaterThan(1300);
});

test("a caption heads only the first of two charts", async ({ app }) => {
  await app.open("caption=Before");
  await expect(app.chart("bsa")).toContainText("Before");
  await expect(app.chart("optimal")).not.toContainText("Before");
});
