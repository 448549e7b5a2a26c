import { expect, test } from "./app.mjs";

test("opens on Figure 5, with both charts and the sliders in view", async ({ app, page }) => {
  await app.open();
  await app.expectMakespans("38", "36");
  await expect(app.verdict).toHaveText(
    "BSA finishes 2 later than the optimumIts long gaps make the machine wait. The optimum hides those waits in time that is idle anyway.",
  );
  for (const part of [
    app.chart("bsa"),
    app.chart("optimal"),
    page.locator(".axis"),
    ...["L1", "L2", "n1", "n2"].map(app.slider),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(app.chart("bsa").getByText("+0.5")).toHaveCount(4);
  await expect(page.locator(".difference")).toHaveText("+2");
  await expect(app.chart("bsa").locator(".plot").getByText("38", { exact: true })).toBeVisible();
});

test("the legend has a key for lost time only while some is lost", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".legend").getByText("time lost")).toBeVisible();
  await app.fill("n2", "1");
  await expect(page.locator(".legend").getByText("time lost")).toBeHidden();
});

test("sliders redraw both charts, and a gap carries the other across a whole number", async ({
  app,
  page,
}) => {
  await app.open();
  await app.fill("L2", "4.8");
  await app.expectMakespans("196/5", "183/5");
  await app.slider("n1").press("ArrowRight");
  await expect(app.field("n1")).toHaveValue("5");
  await app.fill("L1", "6");
  await expect(app.field("L2")).toHaveValue("6.8");
  await expect(
    page.getByText("L2 moved along: the paper needs both gaps to share a floor, here L = 6."),
  ).toBeVisible();
});

test("a drag is one step of history, and reload, Back and Forward restore the state", async ({
  app,
  page,
}) => {
  await app.open();
  const box = await app.slider("n2").boundingBox();
  await page.mouse.move(box.x + 20, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 20, box.y + box.height / 2, { steps: 5 });
  await page.mouse.up();
  await expect(page).toHaveURL(/#L1=4&L2=4.5&n1=4&n2=200$/);
  await app.fill("n2", "1");
  await expect(page).toHaveURL(/n2=1$/);
  await page.reload();
  await app.expectMakespans("21/2", "21/2");
  await page.goBack();
  await expect(app.field("n2")).toHaveValue("200");
  await page.goForward();
  await expect(app.slider("n2")).toHaveValue("1");
});

test("fields take exact values as people type them, beyond the sliders' range", async ({ app }) => {
  await app.open();
  await app.field("L2").clear();
  await app.field("L2").pressSequentially("4,8");
  await expect(app.field("L2")).toHaveValue("4,8");
  await app.expectMakespans("196/5", "183/5");
  await app.field("L2").fill("4½");
  await app.field("n2").fill("1 000 012");
  await app.expectMakespans("2100038", "2100036");
  await expect(app.chart("bsa").getByText("× 200,000")).toBeVisible();
  await app.open("L1=8&L2=9&editor=1");
  await app.field("p").fill("2");
  await app.expectMakespans("76", "72");
});

test("a bad value gets a message beside its field while the charts stay", async ({ app, page }) => {
  await app.open("editor=1");
  for (const [name, text, cause] of [
    ["L1", "<b>x</b>", "“<b>x</b>” is not a number"],
    ["L2", "4,125", "ambiguous"],
    ["n1", "2.5", "whole number"],
    ["n2", "1e16", "10^15"],
    ["p", "0", "greater than 0"],
  ]) {
    await app.field(name).fill(text);
    await expect(page.getByRole("alert")).toContainText(`${name}: `);
    await expect(page.getByRole("alert")).toContainText(cause);
    await app.expectMakespans("38", "36");
    await app.field(name).press("Escape");
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});

test("a value that turns bad while it is typed changes nothing", async ({ app, page }) => {
  await app.open("editor=1");
  for (const [name, text] of [
    ["n2", "2.5"],
    ["L1", "7x"],
    ["L2", "2000000"],
    ["p", "1/0"],
  ]) {
    await app.field(name).selectText();
    await page.keyboard.type(text);
    await expect(page.getByRole("alert")).toBeVisible();
    await app.expectMakespans("38", "36");
    await page.keyboard.press("Escape");
  }
  await expect(page).toHaveURL(/#L1=4&L2=4.5&n1=4&n2=12&editor=1$/);
});

test("a bad link leaves a working page and names the key", async ({ app, page }) => {
  await app.open("L1=4&L2=4.5&n1=-3&n2=12&colour=red");
  await expect(page.getByRole("alert")).toHaveText("In the link, n1: must not be negative");
  await app.expectMakespans("38", "36");
  await app.fill("n2", "0");
  await app.expectMakespans("9", "9");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("presets load, with Figure 5 for any L", async ({ app, page }) => {
  await app.open("L1=30&L2=30.25");
  const examples = page.getByRole("combobox", { name: "Examples" });
  await examples.selectOption({ label: "Figure 5, L = 30" });
  await expect(app.verdict).toContainText("BSA finishes 15 later than the optimum");
  await examples.selectOption({ label: "Figure 2: a complete block" });
  await app.expectMakespans("21/2", "21/2");
  await examples.selectOption({ label: "L2 = 4.8: BSA loses less than L·d" });
  await app.expectMakespans("196/5", "183/5");
});

test("hover and keyboard focus give a task's exact times, even at 10^15", async ({ app, page }) => {
  await app.open();
  const plot = app.chart("optimal").getByRole("application");
  await plot.hover({ position: { x: 48, y: 40 } });
  await expect(app.chart("optimal")).toContainText(
    "Task 5 (L2): a 1.5 to 2.5, b 7 to 8; complete window with 4 other operations, idle 0.5",
  );
  await app.open("n1=0&n2=1e15&unfolded=1");
  await app.click("The end");
  await page.keyboard.press("Shift");
  await plot.focus();
  for (let i = 0; i < 35; i++) await page.keyboard.press("ArrowDown");
  await expect(app.chart("optimal")).toContainText(
    "Task 1,000,000,000,000,000 (L2): a 2,099,999,999,999,993.5 to",
  );
});

test("keys that outrun a slow page's drawing all count", async ({ app, page }) => {
  await app.open("n1=0&n2=50&unfolded=1");
  await app.press("Shift");
  await app.chart("optimal").getByRole("application").focus();
  await expect(app.chart("optimal")).toContainText("Task 1 (L2)");
  // Every render now seems slow, so that Yew leaves the next to a timer, which never comes.
  await page.evaluate(() => {
    let time = Date.now();
    Date.now = () => (time += 20);
    window.setTimeout = () => 0;
  });
  await app.press(...Array(5).fill("ArrowDown"), "Shift");
  await expect(app.chart("optimal")).toContainText("Task 6 (L2)");
});

test("wheel, drag, keyboard and minimap move one shared view", async ({ app, page }) => {
  await app.open();
  const plot = app.chart("bsa").getByRole("application");
  await plot.hover();
  await page.mouse.wheel(0, -400);
  await expect.poll(async () => (await app.view())[1]).toBeCloseTo(9.5, 1);
  const [start] = await app.view();
  await page.mouse.down();
  await page.mouse.move(300, 300, { steps: 3 });
  await page.mouse.up();
  expect((await app.view())[0]).toBeGreaterThan(start + 2);
  await page.locator(".minimap").click({ position: { x: 5, y: 10 } });
  expect((await app.view())[0]).toBe(0);
  await plot.press("ArrowRight");
  expect((await app.view())[0]).toBeCloseTo(1.9, 1);
  await plot.press("-");
  expect((await app.view())[1]).toBeCloseTo(19, 1);
  await app.click("Fit");
  expect(await app.view()).toEqual([0, 38]);
});

test("the rounds layout puts the schedules left and right", async ({ app }) => {
  await app.open();
  await app.click("Rounds");
  await expect(app.chart("bsa").getByText("lasts 10.5")).toHaveCount(3);
  await expect(app.chart("optimal").getByText("lasts 10", { exact: true })).toHaveCount(3);
  const [left, right] = [await app.chart("bsa").boundingBox(), await app.chart("optimal").boundingBox()];
  expect(right.x).toBeGreaterThan(left.x + left.width);
  expect(right.y).toBe(left.y);
});

test("the theme follows the system until it is chosen, and the choice lasts", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(18, 23, 29)");
  await app.menu("Dark theme");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("shows the problem while the wasm loads, and says so if it cannot", async ({ page, site }) => {
  const request = new Promise((resolve) => page.route(/\.wasm(\.xz)?$/, resolve));
  await page.goto(site, { waitUntil: "commit" });
  await expect(page.getByRole("img", { name: "One task" })).toBeVisible();
  await expect(page.getByText("Aim: finish as early as possible.")).toBeVisible();
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  await (await request).abort();
  await expect(page.getByRole("alert")).toContainText("could not load its WebAssembly");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a tap lights a task and a pinch zooms", async ({ app }) => {
    await app.open();
    const plot = app.chart("bsa").getByRole("application");
    await plot.tap({ position: { x: 6, y: 36 } });
    await expect(app.chart("bsa")).toContainText("Task 5 (L2): a 0 to 1, b 5.5 to 6.5");
    const y = (await plot.boundingBox()).y + 60;
    await app.touch(
      ...[30, 45, 60].map((reach) => [
        [180 - reach, y],
        [180 + reach, y],
      ]),
    );
    expect((await app.view())[1]).toBeCloseTo(19, 0);
  });
});
