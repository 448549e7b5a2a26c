// The built app, served from a sub-folder. `test` runs in Chromium, and `inEveryEngine` in Firefox and WebKitGTK too.
// Both hand over an `app` with the vocabulary of engines/driver.mjs, and fail on any error in the page.
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.mjs";
import { chromiumApp } from "./engines/chromium.mjs";
import { driver } from "./engines/driver.mjs";
import { serveWatched } from "./engines/faults.mjs";
import { firefoxEngine, launchFirefox } from "./engines/puppets.mjs";
import { webkitEngine, withWebKit } from "./engines/webkit.mjs";

export { expect };

const FOLDER = "/course/week3/";

/** A fixture that a worker starts once, and closes after its last test. */
const perWorker = (start) => [
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const started = await start();
    await use(started);
    await started.close();
  },
  { scope: "worker", timeout: 120_000 },
];

/** The page's errors are reported after a failure too, since they may be its cause. */
async function useChecked(app, use) {
  try {
    await use(app);
  } finally {
    expect.soft(await app.takeFaults(), "errors in the page").toEqual([]);
  }
}

export const test = base.extend({
  server: perWorker(() => serve(0, FOLDER)),
  site: [({ server }, use) => use(server.url), { scope: "worker" }],
  app: ({ page, site }, use) => useChecked(chromiumApp(page, site), use),

  watchedSite: perWorker(() => serveWatched(FOLDER)),
  firefox: perWorker(launchFirefox),
  // eslint-disable-next-line no-empty-pattern -- as above
  webkit: [({}, use) => withWebKit(use), { scope: "worker", timeout: 120_000 }],
});

/** Each starts only its own browser, and gives every test empty storage. */
const RUNNERS = {
  chromium:
    (body) =>
    ({ app, page }) =>
      body({ app, page }),
  firefox:
    (body) =>
    async ({ firefox, watchedSite }) => {
      const context = await firefox.createBrowserContext();
      try {
        const engine = await firefoxEngine(await context.newPage());
        await watchedSite.takeFaults();
        await useChecked(driver(engine, watchedSite), (app) => body({ app }));
      } finally {
        await context.close();
      }
    },
  webkit:
    (body) =>
    async ({ webkit, watchedSite }) => {
      const engine = webkitEngine(webkit, watchedSite.url);
      try {
        await watchedSite.takeFaults();
        await useChecked(driver(engine, watchedSite), (app) => body({ app }));
      } finally {
        await engine.reset();
      }
    },
};

const ENGINES = process.env.ENGINES?.split(",") ?? Object.keys(RUNNERS);

/** For what engines can do differently: layout, real keys and pointers, history, the clipboard. Only Chromium has `page`. */
export function inEveryEngine(title, body) {
  for (const engine of ENGINES) {
    if (!RUNNERS[engine]) throw new Error(`ENGINES takes ${Object.keys(RUNNERS)}, not “${engine}”`);
    // WebKitGTK is not made for macOS.
    if (engine === "webkit" && process.platform === "darwin") continue;
    test(`${title} (${engine})`, RUNNERS[engine](body));
  }
}

/** Forty different tasks: far too many to prove, so a search on them keeps running. */
export const HARD = `families=${Array.from({ length: 40 }, (_, i) => `${3 + ((i * 7) % 41)}:${90 + ((i * 53) % 211)}:${2 + ((i * 13) % 37)}:1`).join(";")}`;
