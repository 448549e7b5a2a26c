import { HARD, expect, test } from "./app.mjs";

const FIGURE_4 = "L1=4&L2=4.5&n1=2&n2=4&view=try";

async function followHints(app, count) {
  for (let i = 0; i < count; i++) {
    await app.click("Hint");
    await app.click("Do it");
    await expect(app.button("Do it")).toBeHidden();
    await expect(app.verdict).not.toContainText("overlap");
  }
}

/** The hash of the link that a button offers. */
async function offered(app, page, button, field) {
  await app.click(button);
  return new URL(await page.getByLabel(field).inputValue()).hash.slice(1);
}

test("a puzzle states its goal, and solving it leads to the next", async ({ app, page }) => {
  await app.open("view=try");
  await page.getByLabel("Puzzles", { exact: true }).selectOption({ label: "1. One gap" });
  await expect(page.getByText("Goal: finish by 6.")).toBeVisible();
  await expect(app.button("Start from BSA")).toBeHidden();
  for (const task of [1, 2, 3]) {
    await expect(app.button("Next puzzle")).toBeHidden();
    await app.slider(`Task ${task}, gap 2`).press("Enter");
  }
  await app.click("Next puzzle");
  await expect(page).toHaveURL(/n1=1&n2=2&view=try&puzzle=2$/);
  await page.reload();
  await expect(page.getByText("Goal: finish by 6.5.")).toBeVisible();
});

test("an exercise goes from teacher to student, and comes back with its result", async ({ app, page }) => {
  await app.open(`${FIGURE_4}&try=0;10;1.5;2.5;3.5;6`);
  await page.locator("header summary").click();
  await app.click("For teachers");
  const exercise = new URL(await page.getByLabel("Link for your students").inputValue()).hash.slice(1);
  await expect(page.getByText("It is no exam lock")).toBeVisible();

  await app.open(exercise);
  await page.getByLabel("Your name or student ID").fill("Ada");
  await app.click("Start");
  await expect(app.verdict).toContainText("6 tasks to place");
  await expect(page.locator(".attempt")).not.toContainText(/optimum \d|beat/);
  await followHints(app, 1);
  await app.click("Start from BSA");
  await expect(app.verdict).toHaveText(
    /^Feasible, with a makespan of 17\s*BSA takes 17, and a shorter schedule may exist\.$/,
  );
  const homework = await offered(app, page, "Hand in", "Link to hand in");

  await app.open(homework);
  await app.click("Show the optimum");
  await expect(
    page.getByText("Handed in by Ada: Feasible in 17, which is 1 above the optimum, 16."),
  ).toBeVisible();
  await expect(page.getByText("The link records 1 hint and a start from BSA.")).toBeVisible();
});

test("no view shows an exercise’s optimum until the student asks", async ({ app, page }) => {
  await app.open(`${FIGURE_4}&exercise=1&try=0`);
  for (const view of ["Step through", "Worst cases", "Compare"]) {
    await app.click(view);
    await expect(page.getByText("would give its answer away")).toBeVisible();
    await expect(page.locator("[data-algorithm]")).toHaveCount(0);
  }
  await app.click("Back to the exercise");
  await app.click("Show the optimum");
  await expect(page.getByText("The optimum is 16.")).toBeVisible();
  await app.click("See its chart");
  await app.expectMakespans("17", "16");
  await app.expectLink(/exercise=1&revealed=1&try=0$/);
});

test("a hint gives its reason, and takes off what is in its way", async ({ app, page }) => {
  await app.open(`${FIGURE_4}&try=0;1`);
  await app.click("Hint");
  await expect(page.getByText(/Start task 3 at 1\.5: .*, so it waits 0\.5\. Task 2 comes off/)).toBeVisible();
  await followHints(app, 5);
  await expect(app.verdict).toContainText("reached the optimum, 16");
});

test("three families, single operations and an unproved optimum all work", async ({ app, page }) => {
  await app.open("families=1:4:1:2;1:4.2:1:2;1:4.5:1:12&view=try");
  await app.click("Start from BSA");
  await expect(page.getByText(/gap 4\.2 adds 0\.2, gap 4\.5 adds 0\.5.*optimum spends 0\.4/)).toBeVisible();

  await app.open("families=30:40:20:1;30:0:0:1&view=try&try=0");
  const cut = app.slider("Task 2, one operation");
  await expect(cut.locator("path")).toHaveCount(1);
  await cut.press("Enter");
  await expect(app.verdict).toContainText("reached the optimum, 90");

  await app.open(`${HARD}&view=try`);
  await app.click("Start from greedy");
  await expect(page.locator(".machine-row")).toContainText("best found");
  await expect(page.getByText("the best found idles for")).toBeVisible();
});

test.describe("a drag whose release goes unheard", () => {
  /** Drags task 2 from 1 to 2, and returns its slider, the pointer's place and the pixels in a unit. */
  async function dragUnreleased(app, page) {
    await app.open("L1=4&L2=4.5&n1=2&n2=0&view=try&try=0;1");
    await page.evaluate(() => {
      for (const type of ["pointerup", "lostpointercapture"])
        addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true, once: true });
    });
    const task = app.slider("Task 2, gap 4");
    const box = await task.boundingBox();
    const unit = box.width / 6;
    const [x, y] = [box.x + 3 * unit, box.y + box.height / 2];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + unit, y);
    await expect(task).toHaveAttribute("aria-valuetext", "starts at 2");
    return { task, x, y, unit };
  }

  test("ends when the pointer moves on", async ({ app, page }) => {
    const { task, x, y, unit } = await dragUnreleased(app, page);
    await page.mouse.up();
    await page.mouse.move(x - unit, y);
    await app.expectLink(/try=0;2$/);
    await expect(task).toHaveAttribute("aria-valuetext", "starts at 2");
  });

  test("ends when the window loses the focus", async ({ app, page }) => {
    await dragUnreleased(app, page);
    await page.evaluate(() => dispatchEvent(new Event("blur")));
    await app.expectLink(/try=0;2$/);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("buttons place, nudge and take off a task, and zoom keeps it in view", async ({ app, page }) => {
    await app.open("view=try&puzzle=7&try=0;30");
    const task = app.slider("Task 3, gap 4");
    const lane = await task.boundingBox();
    await page.touchscreen.tap(300, lane.y + lane.height / 2);
    await app.button("Next free place").tap();
    await app.button("Nudge later").tap();
    await app.button("Nudge later").tap();
    await app.button("Nudge earlier").tap();
    await expect(task).toHaveAttribute("aria-valuetext", "starts at 1.5");
    await app.button("Take off").tap();
    await expect(task).toHaveAttribute("aria-valuetext", "not placed");

    const late = app.slider("Task 2, gap 4");
    await page.getByLabel("Task to move").selectOption({ label: "Task 2 at 30" });
    await app.button("Zoom in").tap();
    await app.button("Zoom in").tap();
    await expect(late).toBeInViewport({ ratio: 0.99 });
    await expect.poll(async () => (await late.boundingBox()).width).toBeGreaterThan(3.9 * lane.width);
    await app.expectNoSideScroll();

    const { x, y, width } = await late.boundingBox();
    await app.touch([[x + 90, y + 9]], [[x + 80, y + 9]], [[x + 90 - width / 3, y + 9]]);
    await expect(late).toHaveAttribute("aria-valuetext", "starts at 28");
  });

  test("a vertical swipe that starts on a task scrolls the page, and moves nothing", async ({
    app,
    page,
  }) => {
    await app.open("view=try&try=0;10");
    const task = app.slider("Task 2, gap 4");
    const { x, y } = await task.boundingBox();
    await app.touch(...[0, 1, 2, 3, 4, 5].map((step) => [[x + 9 + 2 * step, y + 9 - 25 * step]]));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expect(task).toHaveAttribute("aria-valuetext", "starts at 10");
  });
});

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1366],
]) {
  test.describe(`${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });

    test("an exercise with every panel open passes axe and fits the width", async ({ app }) => {
      await app.open(`${FIGURE_4}&exercise=1&handed-in=1&try=0;1;-;-;-;-`);
      for (const button of ["Hand in", "Hint"]) {
        await app.click(button);
        await app.expectAccessible();
        await app.expectNoSideScroll();
      }
    });

    test("the labels of a waiting task are as strong as the page’s text", async ({ app, page }) => {
      await app.open(FIGURE_4);
      const inks = await page.locator(".task-handle text").evaluateAll((labels) =>
        labels.map((label) => {
          const layers = [label, label.closest("svg"), label.closest(".task-handle")];
          const isOpaque = layers.every((layer) => getComputedStyle(layer).opacity === "1");
          return isOpaque && getComputedStyle(label).fill === getComputedStyle(document.body).color;
        }),
      );
      expect(inks).toEqual(Array(12).fill(true));
    });
  });
}
