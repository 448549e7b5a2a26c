import { expect, test } from "./app.mjs";

test("stepping works by keys, buttons and scrubber", async ({ app, page }) => {
  await app.open();
  await app.click("Step through");
  await expect(app.chart("bsa").locator("svg").first()).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  const told = app.verdict.locator("p");
  await expect(app.verdict.locator("h2")).toHaveText("Fill complete blocks with L2");
  await expect(told).toHaveText("The 12 tasks of L2 make 2 complete blocks, adding 21 and leaving 2.");
  await expect(page.locator("[aria-current=step]").last()).toContainText("add h complete blocks");
  await expect(page.getByText("h = 2")).toBeVisible();
  await page.keyboard.press("ArrowLeft");
  await app.expectMakespans("0");
  await page.keyboard.press("Space");
  await expect(page.getByText("Step 4 of 8")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
  await app.fill("Step", "7");
  await app.expectMakespans("38");

  await app.click("Optimum");
  await app.click("Next step");
  await expect(told).toHaveText(
    "Round 1 spends 1 idle slot, which is 1 of idle time. The other 1 of idle time is room that the next round fills. " +
      "The round’s length is set by 1 task of gap 4. It fits in 3 other tasks.",
  );
  await app.click("Greedy");
  await app.fill("Step", "2");
  await expect(page).toHaveURL(/trace=greedy&step=2/);
  await page.reload();
  await expect(told).toContainText(/^Next in line is task \d+, of L[12]\. It first fits at time/);
});

/** The middle of a task, and the pixels in a unit of time. */
async function hold(task, span) {
  await task.scrollIntoViewIfNeeded();
  const box = await task.boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2, unit: box.width / span };
}

test("a student drags tasks, sees collisions at once, undoes, and hands in the link", async ({
  app,
  page,
}) => {
  await app.open("L1=4&L2=4.5&n1=1&n2=1&view=try");
  const [short, long] = [app.slider("Task 1, gap 4"), app.slider("Task 2, gap 4.5")];
  await short.press("Enter");
  const { x, y, unit } = await hold(long, 6.5);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 0.5 * unit, y);
  await expect(app.verdict).toHaveText(/^Tasks 1 and 2 overlap\s*Both need the machine at time 0\.5\.$/);
  await page.mouse.move(x + 2.1 * unit, y);
  await page.mouse.up();
  await expect(app.verdict).toContainText("Feasible, with a makespan of 8.5");
  await long.press("ArrowLeft");
  await long.press("ArrowLeft");
  await expect(app.verdict).toContainText("You have reached the optimum, 7.5");
  await app.click("Undo");
  await app.expectLink(/try=0;1.5$/);
  await page.reload();
  await expect(long).toHaveAttribute("aria-valuetext", "starts at 1.5");
});

test("hints lead from BSA to the optimum, and beating BSA is noticed", async ({ app }) => {
  await app.open("L1=4&L2=4.5&n1=2&n2=4&view=try&try=0;10;1.5;2.5;3.5;6");
  await expect(app.verdict).toContainText("reached the optimum, 16");
  await app.slider("Task 2, gap 4").press("ArrowRight");
  await expect(app.verdict).toContainText("You have beaten BSA’s 17 with 16.5");
  await app.click("Start from BSA");
  await expect(app.verdict).toContainText("Feasible, with a makespan of 17");
  for (let i = 0; i < 6 && (await app.button("Hint").isEnabled()); i++) {
    await app.click("Hint");
    await app.click("Do it");
  }
  await expect(app.verdict).toContainText("reached the optimum, 16");
  await app.click("Start empty");
  await expect(app.verdict).toContainText("6 tasks to place");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a task is dragged by touch", async ({ app }) => {
    await app.open("view=try");
    const task = app.slider("Task 2, gap 4");
    const { x, y, unit } = await hold(task, 6);
    await app.touch([[x, y]], [[x + 5 * unit, y + 4]], [[x + 10 * unit, y + 9]]);
    await expect(task).toHaveAttribute("aria-valuetext", "starts at 10");
    await app.expectLink(/try=-;10;-/);
  });
});

test("the lesson drives the charts, asks before it reveals, and Esc leaves", async ({ app, page }) => {
  await app.open("n1=100");
  await app.click("Lesson");
  await app.click("Next");
  for (const makespan of ["6", "13/2", "21/2", "10", "21/2", "30500000", "49", ...Array(5).fill("55/2")]) {
    await app.expectMakespans(makespan);
    await app.press("PageDown");
  }
  await app.expectMakespans("38");
  await app.click("37");
  await expect(page.getByText("Not quite.")).toBeVisible();
  await app.expectMakespans("38", "36");
  // The play's six beats come before the next step.
  for (let press = 0; press < 7; press++) await page.keyboard.press("ArrowRight");
  await app.click("2");
  await expect(page.getByText("Right.")).toBeVisible();
  await app.expectLink("n1=4&n2=1000012");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#L1=4&L2=4.5&n1=100&n2=12$/);
  await expect(app.verdict).toContainText("BSA finishes 0.5 later than the optimum");
});

test("the lesson survives the sliders", async ({ app, page }) => {
  await app.open("lesson=6");
  await app.slider("n2").focus();
  await app.field("n2").fill("x");
  await app.field("n2").press("Escape");
  await app.slider("n2").press("ArrowRight");
  await expect(app.button("Restore this step’s numbers")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/n2=7&lesson=6&shown=1$/);
  await page.getByLabel("Go to a step").selectOption({ index: 6 });
  await expect(page.getByText("7 of 9")).toBeVisible();
  await expect.poll(app.view).toEqual([0, 38]);
});

test("a click leaves a placed task alone, and hints keep the keyboard's place", async ({ app }) => {
  await app.open("L1=4&L2=4.37&n1=2&n2=1&view=try&try=0;1.13;7.77");
  await app.slider("Task 3, gap 4.37").click();
  await expect(app.slider("Task 3, gap 4.37")).toHaveAttribute("aria-valuetext", "starts at 7.77");
  await app.button("Hint").press("Enter");
  await app.button("Do it").press("Enter");
  await expect(app.button("Hint")).toBeFocused();
  await app.expectLink(/try=0;1;7.77/);
});

test("projector mode enlarges the type and keeps both charts in view", async ({ app, page }) => {
  await app.open();
  const size = async () => (await page.locator(".difference text").boundingBox()).height;
  const before = await size();
  await app.menu("Projector mode");
  await expect(page).toHaveURL(/projector=1/);
  expect(await size()).toBeGreaterThan(before * 1.2);
  await expect(page.locator(".axis")).toBeInViewport({ ratio: 1 });
});
