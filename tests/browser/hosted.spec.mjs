// The page's history, and the page as a guest in a course page or a slide deck.
import { expect, test } from "./app.mjs";

async function embed(page, site) {
  const body = `<!doctype html><link rel="icon" href="data:,"><iframe src="./" width="1200" height="700"></iframe>`;
  await page.route(`${site}deck.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}deck.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("navigation")).toBeVisible();
  return (name) => frame.getByRole("slider", { name, exact: true });
}

test("after a long drag, Back still brings back an attempt", async ({ app, page }) => {
  await page.clock.install();
  await app.open("n1=1&n2=1");
  await page.clock.pauseAt(Date.now() + 600_000);
  for (let move = 0; move < 80; move++) {
    await app.slider("L2").evaluate(
      (slider, value) => {
        slider.value = value;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      },
      move % 2 ? "4.5" : "4.6",
    );
    await page.clock.runFor(260);
  }
  await app.click("Try it");
  await app.slider("Task 1, gap 4").press("Enter");
  await page.clock.runFor(100);
  await app.fill("n1", "2");
  await page.clock.runFor(1100);
  await page.goBack();
  await expect(app.slider("Task 1, gap 4")).toHaveAttribute("aria-valuetext", /starts at 0/);
});

test("in a frame, edits add nothing to the host's history", async ({ page, site }) => {
  const slider = await embed(page, site);
  const before = await page.evaluate(() => history.length);
  await slider("n1").fill("9");
  await slider("n2").fill("30");
  await expect.poll(() => page.evaluate(() => frames[0].location.hash)).toContain("n1=9&n2=30");
  expect(await page.evaluate(() => history.length)).toBe(before);
});

test("in a frame, Page Down leaves the slider alone and goes back to the slides", async ({ page, site }) => {
  const slider = await embed(page, site);
  await page.evaluate(() => addEventListener("keydown", ({ key }) => (document.title = key)));
  await slider("n2").press("PageDown");
  await expect(slider("n2")).toHaveValue("12");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveTitle("PageDown");
});

test("on a projector, Page Down leaves a slider alone too", async ({ app }) => {
  await app.open("projector=1");
  await app.slider("n2").press("PageDown");
  await expect(app.slider("n2")).toHaveValue("12");
});

test("the API takes bytes and arrays from the host's window", async ({ page, site }) => {
  await embed(page, site);
  const results = await page.evaluate(async () => {
    const api = frames[0].coupledTasks;
    const bytes = new TextEncoder().encode("2 9 3");
    const read = [await api.read(bytes), await api.read(bytes.buffer)];
    return [
      ...read.map(({ families }) => families[0].gap),
      (await api.solve({ families: [{ gap: 4, count: 5 }] })).makespan,
    ];
  });
  expect(results).toEqual(["9", "9", "10"]);
});

test("the API reads a known key in any letter case, and ignores others", async ({ app, page }) => {
  await app.open();
  const makespans = await page.evaluate(() =>
    Promise.all(
      [
        { families: [{ A: 3, gap: 4, count: 1 }] },
        { Families: [{ a: 2, A: 3, GAP: 4, B: 5, Count: 1, colour: "red" }] },
        {
          families: [
            { gap: 4, count: 4 },
            { gap: 4.5, count: 12 },
          ],
          ALGORITHM: "bsa",
        },
      ].map(async (request) => (await window.coupledTasks.solve(request)).makespan),
    ),
  );
  expect(makespans).toEqual(["8", "11", "38"]);
});

test("a field that takes fractions asks for a keyboard with a slash", async ({ app }) => {
  await app.open();
  await expect(app.field("L2")).toHaveAttribute("inputmode", "text");
  await expect(app.field("n2")).toHaveAttribute("inputmode", "numeric");
});
