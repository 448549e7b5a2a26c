// Chromium through Playwright and Firefox through Puppeteer, whose pages take nearly the same calls.
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../../scripts/browsers.mjs";
import { DESKTOP } from "./driver.mjs";

function engine(name, page, resize) {
  return {
    name,
    // Playwright passes one value only.
    run: (code, ...values) => page.evaluate(`(${code})(...${JSON.stringify(values)})`),
    async visit(address, size) {
      await page.goto("about:blank");
      if (size) await resize(size);
      await page.goto(address);
    },
    reload: () => page.reload(),
    async stroke([first, ...others]) {
      await page.mouse.move(...first.map(Math.round));
      await page.mouse.down();
      for (const point of others) await page.mouse.move(...point.map(Math.round));
      await page.mouse.up();
    },
    async chord(keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    type: (text) => page.keyboard.type(text),
  };
}

export const chromiumEngine = (page) => engine("chromium", page, (size) => page.setViewportSize(size));

export async function firefoxEngine(page) {
  await page.setViewport(DESKTOP);
  return engine("firefox", page, (size) => page.setViewport(size));
}

export const launchFirefox = () =>
  puppeteer.launch({ browser: "firefox", executablePath: findBrowser("firefox"), timeout: 90_000 });
