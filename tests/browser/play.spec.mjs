// "Show me", the time accounts in the headings, and the proof beside them.
import { expect, inEveryEngine, test } from "./app.mjs";

const VERDICT = { css: ".verdict" };
const LOWER = ".panes > .pane:last-child";
/** A part of each beat's caption, and the lower chart's makespan. */
const FIGURE_5 = [
  ["long gaps make it wait", "38"],
  ["The hole is idle time", "38"],
  ["Swap a short task", "75/2"],
  ["Lend one idle slot", "37"],
  ["Lend 2 more idle slots", "36"],
  ["The gain stops at 2", "36"],
];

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
  await expect(page.locator(".board")).toContainText("incomplete");
  await expect(page.locator(".badge")).toHaveCount(0);
  for (const name of ["machine", "time"])
    await expect(page.locator(".board").getByText(name, { exact: true }).first()).toBeVisible();
  await app.open("top=greedy&bottom=plain-blocks&families=3:7:2:2;1:5:4:2;2:9:2:1");
  await expect(headings.first()).toContainText(/= 24 work \+ .*idle/);
});

inEveryEngine("a remote steps through the beats, and the link holds each", async ({ app }) => {
  await app.open("beat=1");
  for (const [index, [caption, makespan]] of FIGURE_5.entries()) {
    await app.expectText(caption, VERDICT);
    await app.expectMakespans("38", makespan);
    await app.expectLink(`beat=${index + 1}`);
    await app.press("PageDown");
  }
  await app.press("PageUp");
  await app.expectLink("beat=5");
  await app.press("Escape");
  await app.expectText("BSA finishes 2 later than the optimum", VERDICT);
  await app.expectMakespans("38", "36");
});

test("it plays to its end by itself, Space pauses it, and one Back closes it", async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  await app.button("Show me").press("Enter");
  await expect(app.button("Pause")).toBeFocused();
  await page.keyboard.press("Space");
  await expect(app.button("Play")).toBeFocused();
  await page.clock.fastForward(20_000);
  await expect(app.verdict).toContainText(FIGURE_5[0][0]);
  await page.keyboard.press("Space");
  for (const [caption] of FIGURE_5.slice(1)) {
    await expect(app.verdict).toContainText(caption);
    await page.clock.fastForward(20_000);
  }
  await expect(app.button("Again")).toBeVisible();
  await page.goBack();
  await expect(app.verdict).toContainText("BSA finishes 2 later than the optimum");
});

test("a screen reader's click or reduced motion opens it paused, and reduced motion has only stills", async ({
  app,
  page,
}) => {
  const isMovingAfterNext = () =>
    page.evaluate(async () => {
      document.querySelector('[aria-label="Next beat"]').click();
      await new Promise(requestAnimationFrame);
      return document.querySelector(".moving") !== null;
    });
  await app.open();
  await app.button("Show me").evaluate((button) => button.click());
  await expect(app.button("Play")).toBeVisible();
  await app.open("beat=3");
  expect(await isMovingAfterNext()).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open();
  await app.button("Show me").click();
  await expect(app.button("Play")).toBeVisible();
  await app.open("beat=3");
  expect(await isMovingAfterNext()).toBe(false);
});

test("the scrubber rests on every schedule, each with its own sum", async ({ app, page }) => {
  await app.open("beat=1");
  for (const [rest, makespan] of ["38", "38", "75/2", "37", "73/2", "36", "36"].entries()) {
    await app.slider("Beat").fill(String(rest));
    await app.expectMakespans("38", makespan);
  }
  await app.slider("Beat").fill("4");
  await expect(page.locator(LOWER)).toHaveAttribute("data-algorithm", "show-me");
  await expect(page.locator(LOWER)).toContainText(/0\.5 lost/);
  await expect(app.verdict).toContainText("Lend one more idle slot");
  await app.click("Next beat");
  await app.expectMakespans("38", "36");
  await app.expectLink("beat=5");
});

test("it follows the sliders, folds, and drops a zoom that would hide its marks", async ({ app, page }) => {
  await app.open();
  for (let times = 0; times < 3; times++) await app.click("Zoom in");
  await app.click("Show me");
  await app.click("Next beat");
  await expect(page.locator(LOWER).getByText(/^hole/)).toBeVisible();
  await app.field("n2").fill("1000000000012");
  await expect(page.locator(LOWER).getByText("× 200,000,000,000")).toBeVisible();
  await expect(page.locator(LOWER).getByText(/^hole/)).toBeVisible();
  await app.open("top=greedy&beat=2");
  await expect(app.verdict).toContainText("The same tasks, in other places");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "36");
  await app.open("top=optimal&bottom=bsa&beat=4");
  await app.expectMakespans("37", "38");
});

test("on a small phone the caption and the chart that changes are in sight, and so is the proof", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 560 });
  await app.open();
  await app.click("Show me");
  for (const [caption] of FIGURE_5) {
    await expect(app.verdict).toContainText(caption);
    for (const part of [app.verdict, app.button("Next beat"), page.locator(".changing")])
      await expect(part).toBeInViewport({ ratio: 0.98 });
    await app.click("Next beat");
  }
  await expect(page.locator(".controls")).not.toHaveCSS("position", "sticky");
  await app.click("Close the play");
  await app.click("Why is this optimal?");
  await expect(page.locator(".proof tr").first()).toBeInViewport();
});

test("in a teacher's lesson Page Down goes through the beats, and then on", async ({ app }) => {
  await app.open("view=teachers&section=lesson");
  await app.fill("Lesson in Markdown", "## One\n\n#n1=4&n2=12&beat=4\n\n## Two\n\n#n1=5&n2=5");
  await app.click("Play the lesson");
  for (const [caption] of FIGURE_5.slice(3)) {
    await app.expectText(caption, VERDICT);
    await app.press("PageDown");
  }
  await app.expectLink(/lesson=2/);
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
