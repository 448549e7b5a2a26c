import { expect, test } from "./app.mjs";
import { openFramed } from "./framed.mjs";

const SCREENS = [
  { width: 1024, height: 768, link: "projector=1" },
  { width: 390, height: 844, link: "" },
  { width: 1366, height: 768, link: "" },
  { width: 1920, height: 1080, link: "" },
];

const bottom = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return y + height;
};

for (const { width, height, link } of SCREENS) {
  test(`the board fills ${width} × ${height}, and its foot stays put as the verdict changes`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open(link);
    const board = page.locator(".board");
    await expect.poll(() => bottom(board)).toBeGreaterThan(height - 50);
    const foot = await bottom(board);
    expect(foot).toBeLessThanOrEqual(height);
    expect((await page.locator(".plot").first().boundingBox()).height).toBeGreaterThan(105);
    for (const [name, value] of [
      ["L2", "4.8"],
      ["n2", "137"],
      ["n1", "0"],
    ]) {
      await app.fill(name, value);
      await expect(app.field(name)).toHaveValue(value);
      expect(Math.abs((await bottom(board)) - foot)).toBeLessThanOrEqual(3);
    }
    await page.locator(".verdict").evaluate((verdict) => (verdict.style.paddingTop = "30px"));
    await expect.poll(() => bottom(board)).toBeLessThanOrEqual(height);
  });
}

test("idle time is hatched at 3:1 or more, in both themes", async ({ app, page }) => {
  const luminance = (colour) => {
    const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
    const [r, g, b] = colour.match(/\d+/g).map((channel) => linear(channel / 255));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  await app.open();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const paint = (name, property) =>
      app
        .chart("optimal")
        .locator(`path[style*="${property}:var(--${name}"]`)
        .evaluate((path, property) => getComputedStyle(path)[property], property);
    const ratio = luminance(await paint("hatch", "stroke")) / luminance(await paint("idle", "fill"));
    expect(Math.max(ratio, 1 / ratio)).toBeGreaterThanOrEqual(3);
  }
});

test("a task of one operation is one box", async ({ app, page }) => {
  await app.open("families=30:40:20:1;30:0:0:1");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "90");
  await expect(app.chart("optimal").locator("text", { hasText: /^[ab]\d$/ })).toHaveText(["a1", "b1", "a2"]);
  await expect(page.locator(".legend")).toContainText("one operation");
});

for (const part of [".plot", ".minimap"]) {
  test(`a drag on ${part} ends when its pointerup is lost`, async ({ app, page }) => {
    await app.open();
    await app.click("Zoom in");
    const { x, y } = await page.locator(part).first().boundingBox();
    const opened = await app.view();
    await page.mouse.move(x + 500, y + 12);
    await page.mouse.down();
    await page.mouse.move(x + 450, y + 12, { steps: 2 });
    const dragged = await app.view();
    expect(dragged).not.toEqual(opened);
    // The next that the page hears of the mouse is a move with no button down.
    const move = { pointerId: 1, buttons: 0, clientX: x + 800, clientY: y + 12 };
    await page.locator(part).first().dispatchEvent("pointermove", move);
    await page.mouse.move(x + 900, y + 12, { steps: 2 });
    expect(await app.view()).toEqual(dragged);
  });
}

test("in a frame the wheel scrolls the host, and zooms only with Ctrl", async ({ page, site }) => {
  const frame = await openFramed(page, site);
  const axis = frame.locator(".axis");
  await frame.getByRole("button", { name: "Zoom in" }).click();
  await page.evaluate(() => scrollTo(0, 100));
  await frame.getByRole("application").first().hover();
  await page.mouse.wheel(0, -60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
  await expect(axis).toHaveAttribute("data-span", "19");
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -70);
  await expect(axis).toHaveAttribute("data-span", "19/2");
});
