// Lets a benchmark read the size of the app's WebAssembly memory.

/**
 * From the page's next load on, `window.memory` is that memory.
 * @param {import("@playwright/test").Page} page
 */
export async function exposeMemory(page) {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    // The app's module comes last, after the one that unpacks it.
    Reflect.set(WebAssembly, "instantiate", async (/** @type {unknown[]} */ ...parts) => {
      const result = await Reflect.apply(instantiate, WebAssembly, parts);
      Reflect.set(window, "memory", (result.instance ?? result).exports.memory);
      return result;
    });
  });
}
