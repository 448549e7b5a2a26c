// A browser's translator replaces text nodes with elements of its own, and goes on doing so.
import { expect, test } from "./app.mjs";

/** "Translates" into capitals, as Chrome does: each text node gives way to two nested font elements. */
function translate(insertsFirst) {
  const pass = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const text of nodes) {
      if (!text.data.trim() || text.parentElement.closest("font, svg, script, textarea")) continue;
      const font = document.createElement("font");
      font.append(document.createElement("font"));
      font.firstChild.append(text.data.toUpperCase());
      if (insertsFirst) {
        text.before(font);
        text.remove();
      } else {
        text.replaceWith(font);
      }
    }
  };
  pass();
  setInterval(pass, 30);
  window.translateNow = pass;
}

/** Without the live regions, which repeat the page's text a moment later. */
const text = (page) =>
  page.locator("#app").evaluate((app) => {
    const copy = app.cloneNode(true);
    for (const region of copy.querySelectorAll(".visually-hidden[role=status]")) region.remove();
    return copy.textContent.toUpperCase();
  });

for (const insertsFirst of [false, true]) {
  test(`numbers stay live and prose is translated again (${insertsFirst ? "inserting" : "replacing"})`, async ({
    app,
    page,
  }) => {
    await app.open();
    await page.evaluate(translate, insertsFirst);
    await app.fill("L2", "4.8");
    await expect(page.locator(".makespan")).toHaveText(["39.2", "36.6"]);
    await expect(app.verdict).toHaveText(/^BSA FINISHES 2\.6 LATER THAN THE OPTIMUM[^a-z]*LONG GAPS[^a-z]*$/);
  });
}

test("in every view, a translated page says what a fresh one does", async ({ app, page }) => {
  const moves = { n1: "5", L2: "4.8", n2: "0", L1: "2" };
  for (const view of [
    "scores=1&editor=1",
    "why=1",
    "view=steps&step=4",
    "view=try",
    "view=explore&worst=1",
    "lesson=5",
  ]) {
    await app.open(view);
    for (const [name, value] of Object.entries(moves)) await app.fill(name, value);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect(page.getByText("Filling in…")).toHaveCount(0);
    const expected = await text(page);

    await app.open(view);
    await page.evaluate(translate, true);
    for (const [name, value] of Object.entries(moves)) {
      await expect(page.locator("main font").first()).toBeAttached();
      await page.evaluate(() => window.translateNow());
      await app.fill(name, value);
    }
    await expect.poll(() => text(page)).toBe(expected);
  }
});

test("a second translation, over the first, leaves nothing stale", async ({ app, page }) => {
  await app.open();
  await page.locator(".verdict h2 em").evaluate(async (loss) => {
    for (const words of ["erste", "zweite"]) {
      const font = document.createElement("font");
      font.append(words);
      loss.firstChild.replaceWith(font);
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await app.fill("L2", "4.8");
  await expect(page.locator(".verdict h2")).toHaveText("BSA finishes 2.6 later than the optimum");
});
