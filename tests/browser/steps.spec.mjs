import { expect, test } from "./app.mjs";

test("leftovers pile up among the waiting tasks", async ({ app, page }) => {
  await app.open("view=steps&step=2");
  const waiting = page.getByRole("group", { name: "Tasks still waiting" });
  await expect(waiting).toHaveText("WaitingL1: 4 tasksL2: 2 tasksLeftovers: 0 tasks");
  await app.fill("Step", "4");
  await expect(waiting).toHaveText("WaitingL1: 0 tasksL2: 0 tasksLeftovers: 6 tasks");
  await expect(waiting.locator("i")).toHaveCount(6);
});

test("the speed sets how long a step stays, and the link holds it", async ({ app, page }) => {
  await page.clock.install();
  await app.open("view=steps");
  await page.getByLabel("Speed").selectOption({ label: "Slow" });
  await expect(page).toHaveURL(/speed=slow/);
  await page.clock.pauseAt(Date.now() + 600_000);
  await app.click("Play");
  await page.clock.runFor(3900);
  await expect(page.getByText("Step 2 of 8")).toBeVisible();
  await page.getByLabel("Speed").selectOption({ label: "Fast" });
  await page.clock.runFor(700);
  await expect(page.getByText("Step 3 of 8")).toBeVisible();
});

test("a half-built schedule tells a screen reader its own idle time", async ({ app, page }) => {
  await app.open("view=steps");
  await expect(page.getByRole("application")).toHaveAccessibleName(/idle for 0\./);
  await app.fill("Step", "2");
  await expect(page.getByRole("application")).toHaveAccessibleName(/in 21, with the machine idle for 1\./);
});

test("on a phone the controls keep their places from step to step", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("view=steps&trace=greedy&n2=137");
  const before = await app.button("Next step").boundingBox();
  await app.fill("Step", "140");
  expect(await app.button("Next step").boundingBox()).toEqual(before);
  expect((await app.slider("Step").boundingBox()).width).toBeGreaterThan(150);
  await app.expectNoSideScroll();
});

test("the optimum's steps count the tasks that there are, and name their gaps", async ({ app }) => {
  const told = { css: ".verdict" };
  await app.open("n1=0&n2=7&view=steps&trace=optimal&step=1");
  await app.expectText("length is set by 2 tasks of gap 4.5. It fits in 2 other tasks.", told);
  await app.open("view=steps&trace=optimal");
  await app.expectText("16 tasks in 4 blocks of up to 5 leaves 4 idle slots", told);
  expect(await app.text({ css: "main" })).not.toMatch(/staircase|Theorem B/i);
});
