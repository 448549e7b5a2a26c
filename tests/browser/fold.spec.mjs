import { expect, test } from "./app.mjs";

const LONG = "L1=4&L2=4.5&n1=4&n2=137";

const count = (app, algorithm) => app.chart(algorithm).getByText(/^× /);

test("a long schedule opens folded, with true times on both sides of the break", async ({ app, page }) => {
  await app.open();
  await expect(app.button("Unfold")).toHaveCount(0);
  await app.fill("n2", "137");
  await expect(count(app, "bsa")).toHaveText("× 25");
  await expect(count(app, "optimal")).toHaveText("× 25");
  for (const time of ["10.5", "262.5"])
    await expect(page.locator(".axis").getByText(time, { exact: true })).toBeVisible();
  await expect(app.chart("bsa").getByText("+0.5")).toHaveCount(4);
  expect(await app.view()).toEqual([0, 300.5]);
  await expect(app.chart("bsa").getByRole("application")).toHaveAccessibleName(
    /The part from 0 to 10.5 comes 24 more times, until 262.5\./,
  );
});

test("one click on a count or on Unfold unfolds, and the link holds that", async ({ app, page }) => {
  await app.open(LONG);
  const box = await count(app, "bsa").boundingBox();
  await page.mouse.move(box.x + 10, box.y + 10);
  await expect(app.chart("bsa").getByRole("status")).toContainText("Click to unfold.");
  await page.mouse.click(box.x + 10, box.y + 10);
  await expect(page).toHaveURL(/unfolded=1/);
  await page.reload();
  await expect(page.locator(".axis").getByText("160", { exact: true })).toBeVisible();
  await expect(count(app, "bsa")).toHaveCount(0);
  await app.click("Fold");
  await expect(page).not.toHaveURL(/unfolded/);
  await expect(count(app, "bsa")).toHaveText("× 25");
  await app.click("Unfold");
  await expect(count(app, "bsa")).toHaveCount(0);
});

test("the scale holds still under a slider, and then gives the room back", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(LONG);
  const place = async () => (await count(app, "optimal").boundingBox()).x;
  const atRest = await place();
  const box = await app.slider("n2").boundingBox();
  const thumb = box.x + 9 + ((box.width - 18) * 137) / 200;
  await page.mouse.move(thumb, box.y + box.height / 2);
  await page.mouse.down();
  await expect.poll(place).toBeLessThan(atRest);
  const held = await place();
  const seen = new Set();
  for (let pixels = 1; pixels <= 12; pixels++) {
    await page.mouse.move(thumb + pixels, box.y + box.height / 2);
    seen.add(await app.field("n2").inputValue());
    expect(await place()).toBe(held);
  }
  expect(seen.size).toBeGreaterThan(5);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.mouse.up();
  await app.field("n2").fill("137");
  await expect.poll(place).toBe(atRest);
});

test("pointer and keys reach the tasks on both sides of a fold", async ({ app, page }) => {
  await app.open(LONG);
  const plot = app.chart("optimal").getByRole("application");
  const tip = app.chart("optimal").getByRole("status");
  const edge = await page.locator(".axis").getByText("262.5").boundingBox();
  await page.mouse.move(edge.x + edge.width / 2 + 4, (await plot.boundingBox()).y + 40);
  await expect(tip).toContainText("Task 1 (L1): a 262.5 to 263.5");
  await plot.focus();
  await plot.press("Escape");
  for (let task = 1; task <= 6; task++) await plot.press("ArrowDown");
  await expect(tip).toContainText("Task 1 ");
  await plot.press("ArrowUp");
  await expect(tip).toContainText("Task 9 ");
});

test("zoom and the minimap move over the folded charts", async ({ app, page }) => {
  await app.open("n1=4&n2=1000000000012");
  await app.click("The end");
  await app.click("Zoom in");
  const [start, span] = await app.view();
  expect(start).toBeGreaterThan(2.1e12);
  expect(span).toBeLessThan(30);
  await page.locator(".minimap").click({ position: { x: 5, y: 10 } });
  expect((await app.view())[0]).toBe(0);
  await expect(count(app, "bsa")).toHaveText("× 200,000,000,000");
});

test("collapsed rounds and the proof's windows carry their counts", async ({ app }) => {
  await app.open(`${LONG}&rounds=1`);
  await expect(app.chart("bsa").getByText(/^\+/)).toHaveText(["+0.5 × 2", "+0.5", "+0.5"]);
  await app.open(`${LONG}&why=1`);
  await expect(app.chart("optimal").getByText(/^idle /)).toHaveText([
    "idle 0.5 × 25",
    ...Array(4).fill("idle 1"),
  ]);
});

test("print shows the fold", async ({ app, page }) => {
  await app.open(LONG);
  await page.emulateMedia({ media: "print" });
  await expect(count(app, "bsa")).toBeVisible();
  await expect(page.locator(".axis").getByText("262.5")).toBeVisible();
});
