// "Show me", the time accounts in the headings, and the proof beside them.
import { expect, inEveryEngine, test } from "./app.mjs";

const VERDICT = { css: ".verdict" };
const SKETCH = { css: ".in-between" };
const FIGURE_5 = [
  "A long gap",
  "cannot be avoided",
  "Split the hole",
  "Reorder the tasks",
  "waits vanish",
  "The end moves 2",
];

const outlines = (page) =>
  page.locator(".in-between .plot path").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));

test("each heading accounts for its time, and calls unavoidable only what is proved", async ({
  app,
  page,
}) => {
  const headings = page.locator(".heading");
  await app.open();
  await expect(headings).toContainText([
    /Block Schedule Algorithm\s*ends at 38\s*= 32 work \+ 4 unavoidable idle \+ 2 lost$/,
    /ends at 36\s*= 32 work \+ 4 unavoidable idle$/,
  ]);
  await expect(page.locator(".board")).not.toContainText("incomplete");
  await expect(page.locator(".badge")).toHaveCount(0);
  for (const name of ["machine", "time"])
    await expect(page.locator(".board").getByText(name, { exact: true }).first()).toBeVisible();
  await app.open("top=greedy&bottom=plain-blocks&families=3:7:2:2;1:5:4:2;2:9:2:1");
  await expect(headings.first()).toContainText(/= 24 work \+ .*idle/);
});

inEveryEngine("a remote steps through the beats, and the link holds each", async ({ app }) => {
  await app.open();
  await app.click("Show me");
  await app.click("Pause");
  for (const [index, caption] of FIGURE_5.entries()) {
    await app.expectText(caption, VERDICT);
    await app.expectLink(`beat=${index + 1}`);
    await app.press("PageDown");
  }
  await app.expectMakespans("38", "36");
  await app.press("PageUp");
  await app.expectLink("beat=5");
  await app.reload();
  await app.expectText(FIGURE_5[4], VERDICT);
  await app.expectText("not a valid schedule", SKETCH);
  await app.expectMakespans("38");
  await app.press("Escape");
  await app.expectText("BSA finishes 2 later than the optimum", VERDICT);
  await app.expectMakespans("38", "36");
});

test("it plays to its end by itself, and one Back closes it", async ({ app, page }) => {
  await page.clock.install();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.click("Show me");
  for (const caption of FIGURE_5) {
    await expect(app.verdict).toContainText(caption);
    await page.clock.fastForward(10_000);
  }
  await expect(app.button("Again")).toBeVisible();
  await page.goBack();
  await expect(app.verdict).toContainText("BSA finishes 2 later than the optimum");
});

test("no frame in between claims to be a schedule, and with reduced motion there are only stills", async ({
  app,
  page,
}) => {
  /** What the lower pane shows in each frame of the last beat's motion. */
  const watchLastBeat = () =>
    page.evaluate(async () => {
      const seen = [];
      document.querySelector('[aria-label="Next beat"]').click();
      do {
        await new Promise(requestAnimationFrame);
        const stage = document.querySelector(".stage");
        seen.push({
          picture: stage.querySelector(".plot").innerHTML,
          isSchedule:
            /Optimum|ends at/.test(stage.textContent) || stage.querySelector("[data-makespan]") !== null,
        });
      } while (!seen.at(-1).isSchedule);
      await new Promise((resolve) => setTimeout(resolve, 200));
      const final = document.querySelector(".stage .plot").innerHTML;
      return {
        frames: new Set(seen.map(({ picture }) => picture)).size,
        isFinal: seen.at(-1).picture === final,
      };
    });
  await app.open("beat=5");
  const moving = await watchLastBeat();
  expect(moving.frames).toBeGreaterThan(2);
  expect(moving.isFinal).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("beat=5");
  expect(await watchLastBeat()).toEqual({ frames: 1, isFinal: true });
});

test("the scrubber holds the picture between two beats", async ({ app, page }) => {
  await app.open("beat=3");
  const still = await outlines(page);
  await app.fill("Beat", "2.5");
  await expect(app.verdict).toContainText(FIGURE_5[3]);
  const halfway = await outlines(page);
  expect(halfway).not.toEqual(still);
  await app.fill("Beat", "2");
  expect(await outlines(page)).toEqual(still);
});

test("it follows the sliders, folds, and tells of no hole where none is split", async ({ app, page }) => {
  await app.open("beat=3");
  await app.field("n2").fill("1000000000012");
  await expect(page.locator(".in-between").getByText("× 200,000,000,000")).toBeVisible();
  await expect(page.locator(".in-between").getByText("+0.5")).toHaveCount(4);
  await app.open("n1=3&n2=4&beat=2");
  await expect(app.verdict).toContainText("Regroup the tasks");
  await expect(page.locator(".board")).not.toContainText("hole");
  await app.open("n1=5&n2=5&beat=4");
  await expect(app.verdict).toContainText("nothing to gain");
  await app.expectMakespans("41/2", "41/2");
  await app.open("top=optimal&bottom=bsa&beat=4");
  await expect(page.locator(".panes > :first-child")).toContainText("not a valid schedule");
});

test("the minimap and Fit show only while part of a chart is out of sight", async ({ app, page }) => {
  await app.open();
  const tools = page.locator(".minimap").or(app.button("Fit"));
  await expect(tools).toHaveCount(0);
  await app.click("Zoom in");
  await expect(tools).toHaveCount(2);
  await app.click("Fit");
  await expect(tools).toHaveCount(0);
});

for (const projector of [0, 1]) {
  test(`the proof keeps BSA, and fits 1024 × 768 with three families (projector=${projector})`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await app.open(`families=1:4:1:2;1:4.2:1:2;1:4.5:1:12&why=1&projector=${projector}`);
    await expect(app.verdict).toHaveText(/^No schedule ends before 36\.4[^=]* BSA idles 1\.6 more\.$/);
    for (const part of [app.slider("n3"), app.chart("bsa"), app.chart("optimal"), page.locator(".proof")])
      await expect(part).toBeInViewport({ ratio: 1 });
  });
}
