import { expect, test } from "./app.mjs";

const WARNING = /too old.*Safari 16\.4.*Chrome or Edge 117, Firefox 121/;

for (const [browser, missing] of [
  ["Safari 16.3", "width >="],
  ["Chrome 116", "subgrid"],
  ["Firefox 120", ":has"],
]) {
  test(`a browser without “${missing}”, like ${browser}, is told what it needs`, async ({ app, page }) => {
    await page.addInitScript((missing) => {
      const matchMedia = window.matchMedia;
      window.matchMedia = (query) => matchMedia(query.includes(missing) ? "not all" : query);
      const supports = CSS.supports;
      CSS.supports = (...query) => !query.join().includes(missing) && supports(...query);
    }, missing);
    await app.open();
    await expect(page.getByRole("alert").first()).toHaveText(WARNING);
    await app.expectMakespans("38", "36");
  });
}

test("a current browser gets no warning", async ({ app, page }) => {
  await app.open();
  await expect(page.getByText(WARNING)).toBeHidden();
});

test("a trap in the WebAssembly is told, and another script's error is not", async ({ app, page }) => {
  await app.open();
  const notice = page.getByText("The page has stopped working");
  await page.evaluate(() => reportError(new Error("planted")));
  await expect(notice).toBeHidden();
  await page.evaluate(() => reportError(new WebAssembly.RuntimeError("planted")));
  await expect(notice).toBeVisible();
  await expect.poll(async () => (await app.takeFaults()).join()).toContain("planted");
});
