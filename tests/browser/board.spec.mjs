import { expect, test } from "./app.mjs";
import { openFramed } from "./framed.mjs";

const SCREENS = [
  { width: 1280, height: 720, link: "projector=1" },
  { width: 1024, height: 768, link: "projector=1" },
  { width: 390, height: 844, link: "" },
  { width: 1366, height: 768, link: "" },
  { width: 1920, height: 1080, link: "" },
];

const bottom = async (locator) => {
  const { y, height } = await locator.boundingBox();
  return y + height;
};

/** Runs in the page. Moves sliders through shares of their range, and returns each layout and headline seen. */
async function sweep(moves) {
  const [layouts, headlines] = [new Set(), new Set()];
  let folds = 0;
  for (const [name, share] of moves) {
    const slider = document.querySelector(`input[type=range][aria-label=${name}]`);
    slider.value = slider.max * share;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const parts = [...document.querySelectorAll(".heading, .plot, .axis, .layouts")];
    const boxes = parts.map((part) => part.getBoundingClientRect());
    layouts.add(boxes.map(({ x, y, height }) => [x, y, height].map(Math.round)).join(" "));
    headlines.add(document.querySelector(".verdict h2").textContent);
    folds += document.querySelector(".plot").textContent.includes("×");
  }
  return { layouts: [...layouts], headlines: [...headlines].join(), folds };
}

for (const { width, height, link } of SCREENS) {
  test(`the board fills ${width} × ${height}, and nothing jumps through ties and folds`, async ({
    app,
    page,
  }) => {
    await app.open(link, { width, height });
    const { layouts, headlines, folds } = await page.evaluate(sweep, [
      ...[0.06, 0.02, 0.025, 0.03, 0.2, 0.31, 0.685, 1].map((share) => ["n2", share]),
      ["L2", 0.37],
      ["n1", 0.5],
      ["n1", 0],
      ["n2", 0],
    ]);
    expect(headlines).toMatch(/later.*optimal here/);
    expect(folds).toBeGreaterThan(1);
    expect(layouts).toEqual([layouts[0]]);

    const board = page.locator(".board");

    expect((await page.locator(".plot").first().boundingBox()).height).toBeGreaterThan(105);
    if (width < 600) {
      // The key ends just above the sliders' dock, and the tools are left to scroll into view.
      const room =
        (await page.locator(".controls").boundingBox()).y - (await bottom(page.locator(".legend")));
      expect(room).toBeGreaterThanOrEqual(0);
      expect(room).toBeLessThan(30);
      return;
    }
    expect(await bottom(board)).toBeGreaterThan(height - 50);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    await page.locator(".verdict").evaluate((verdict) => (verdict.style.paddingTop = "30px"));
    await expect.poll(() => bottom(board)).toBeLessThanOrEqual(height);
  });
}

test("on a projector the charts fill two thirds of 1280 × 720", async ({ app, page }) => {
  await app.open("projector=1", { width: 1280, height: 720 });
  const { y, width } = await page.locator(".panes").boundingBox();
  const height = (await bottom(page.locator(".axis"))) - y;
  expect((width * height) / (1280 * 720)).toBeGreaterThanOrEqual(2 / 3);
});

test("a click marks a task in both charts, until the instance changes", async ({ app, page }) => {
  await app.open();
  const marks = app.chart("optimal").locator(".overlay path");
  const { x, y, height } = await app.chart("bsa").locator(".plot").boundingBox();
  await page.mouse.move(x + 12, y + height / 4);
  await expect(app.chart("bsa")).toContainText("Task 5 (L2): a 0 to 1");
  await expect(marks).toHaveCount(0);
  await page.mouse.click(x + 12, y + height / 4);
  // In the optimum, task 5 runs from 1.5 to 8.
  const unit = (await page.locator(".axis").boundingBox()).width / 38;
  const mark = await marks.last().boundingBox();
  expect((mark.x - x) / unit).toBeCloseTo(1.5, 0);
  expect((mark.x + mark.width - x) / unit).toBeCloseTo(8, 0);
  await app.fill("n2", "13");
  await expect(marks).toHaveCount(0);
});

test("a screen reader is told why BSA loses, and can read each block", async ({ app }) => {
  await app.open();
  await expect(app.chart("bsa").getByRole("application")).toHaveAccessibleName(/2 is lost in 4 waits/);
  await expect(app.chart("optimal").getByRole("application")).toHaveAccessibleName(/waits are hidden/);
  await app.click("In words");
  await expect(app.chart("bsa").getByRole("listitem").first()).toHaveText(
    "Block 1, 0 to 10.5: a of tasks 5 to 9; idle 0.5, lost; b of tasks 5 to 9",
  );
  await app.expectMakespans("38", "36");
  await app.expectAccessible();
});

test("thirty moves of a slider are announced once", async ({ app, page }) => {
  await app.open();
  await page.evaluate(async () => {
    const region = document.querySelector(".telling [role=status]");
    window.spoken = [];
    const listen = () => region.textContent && window.spoken.push(region.textContent);
    new MutationObserver(listen).observe(region, { subtree: true, childList: true, characterData: true });
    const slider = document.querySelector("input[type=range][aria-label=n2]");
    for (let move = 0; move < 30; move++) {
      slider.stepUp();
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      // The page redraws in these turns, and no timer can fire between them.
      for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    }
    slider.value = 0;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
  await expect
    .poll(() => page.evaluate(() => window.spoken))
    .toEqual([expect.stringContaining("BSA is optimal here")]);
});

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
        .first()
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

test("a board whose every redraw changes its room does not hang the page", async ({ app }) => {
  await app.open();
  await app.run(() => {
    let hasScrollbar = false;
    const board = document.querySelector(".board");
    const width = board.clientWidth;
    Object.defineProperty(board, "clientWidth", { get: () => width - 12 * (hasScrollbar = !hasScrollbar) });
  });
  await app.fill("L2", "4.8");
  await app.expectMakespans("196/5", "183/5");
});
