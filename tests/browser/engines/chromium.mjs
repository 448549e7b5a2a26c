// The vocabulary of driver.mjs in Chromium, and what only Playwright can add: locators, downloads and touch.
import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { SINGLE_FILE } from "../../../scripts/serve.mjs";
import { driver } from "./driver.mjs";
import { chromiumEngine } from "./puppets.mjs";

/** Playwright hears errors from outside the page, which is served unchanged. A request to another place is one too. */
function watch(page, url) {
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (![url, "blob:", "data:", "file:"].some((start) => request.url().startsWith(start)))
      faults.push(request.url());
  });
  return { url, singleFile: () => SINGLE_FILE, takeFaults: () => faults.splice(0) };
}

export function chromiumApp(page, site) {
  return {
    ...driver(chromiumEngine(page), watch(page, site)),

    // Locators, for Playwright's assertions.
    button: (name) => page.getByRole("button", { name, exact: true }),
    slider: (name) => page.getByRole("slider", { name, exact: true }),
    field: (name) =>
      page.getByRole("textbox", { name: name === "p" ? "p" : `${name}, exact value`, exact: true }),
    chart: (algorithm) => page.locator(`[data-algorithm="${algorithm}"]`),
    verdict: page.locator(".verdict"),

    /** Runs axe: all its rules, or those named. */
    async expectAccessible(...rules) {
      const axe = new AxeBuilder({ page });
      const { violations } = await (rules.length > 0 ? axe.withRules(rules) : axe).analyze();
      const told = ({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 150)}`);
      expect(violations.flatMap(told)).toEqual([]);
    },

    async download(click) {
      const [download] = await Promise.all([page.waitForEvent("download"), click()]);
      return readFileSync(await download.path());
    },

    /** Moves fingers through a list of frames, each a list of [x, y]. */
    async touch(...frames) {
      const session = await page.context().newCDPSession(page);
      for (const [i, frame] of [...frames, []].entries()) {
        const type = i === 0 ? "touchStart" : frame.length > 0 ? "touchMove" : "touchEnd";
        await session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: frame.map(([x, y], id) => ({ x, y, id })),
        });
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
    },
  };
}
