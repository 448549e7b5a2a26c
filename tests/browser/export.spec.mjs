import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/browsers.mjs";
import { DIST } from "../../scripts/serve.mjs";
import { expect, test } from "./app.mjs";

const SINGLE_FILE = pathToFileURL(join(DIST, "coupled-tasks.html")).href;

async function choose(page, app, item) {
  await page.getByText("Export", { exact: true }).click();
  await app.button(item).click();
}

test("every export holds the comparison", async ({ app, page }) => {
  await app.open();
  const save = (item) => app.download(() => choose(page, app, item));

  const svg = String(await save("Picture (SVG)"));
  const text = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    svg,
  );
  expect(text).toMatch(/BSA loses 2.*L1 = 4, L2 = 4.5.*BSA: 38.*Optimum: 36 \(optimal\)/);
  expect(svg).not.toContain("var(");

  const png = await save("Picture (PNG)");
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual(["PNG", 2000]);
  expect(String(await save("Slide figure (TikZ)"))).toMatch(
    /\\begin\{tikzpicture\}.*\{BSA: 38\}.*\\end\{document\}/s,
  );

  const lines = String(await save("Schedules (CSV)"))
    .trim()
    .split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([33, "optimal,16,1,1,4,1,30,35,36"]);
  const json = JSON.parse(await save("Schedules (JSON)"));
  expect(json.schedules.map((schedule) => schedule.makespan)).toEqual(["38", "36"]);
});

test("an export that is too large says so", async ({ app, page }) => {
  await app.open("n2=1e9");
  await choose(page, app, "Schedules (CSV)");
  await expect(page.getByRole("alert")).toContainText("the limit is 100,000");
  await app.download(() => choose(page, app, "Schedules (JSON)"));
  await expect(page.getByText("the instance and the makespans only")).toBeVisible();
  await app.open("n1=400&n2=400&top=greedy&bottom=greedy");
  await choose(page, app, "Slide figure (TikZ)");
  await expect(page.getByRole("alert")).toContainText("past the limit of 4,000");
});

test("Copy link copies the current state", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.slider("n1").fill("7");
  await app.button("Copy link").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#L1=4&L2=4.5&n1=7&n2=12`);
});

test("printing gives the charts on white, without the controls", async ({ app, page }) => {
  await app.open();
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await expect(page.getByText("L1 = 4, L2 = 4.5, n1 = 4, n2 = 12, p = 1")).toBeVisible();
  await expect(app.chart("optimal")).toBeVisible();
  await expect(page.locator("button:visible, input:visible")).toHaveCount(0);
});

test("the single file does everything from a disk, and asks for nothing", async ({ app, page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(`${SINGLE_FILE}#L2=4.8&bottom=full-search`);
  await app.expectMakespans("196/5", "183/5");
  await app.slider("L2").fill("4.5");
  await app.expectMakespans("38", "36");
  await expect(page).toHaveURL(/L2=4.5/);
  expect(String((await app.download(() => choose(page, app, "Picture (PNG)"))).subarray(1, 4))).toBe("PNG");
  await app.button("Worst cases").click();
  await expect(page.getByText("BSA loses 2.")).toBeVisible();
  expect(requests).toEqual([SINGLE_FILE]);
});

test("Firefox runs the site and the single file", async ({ site }) => {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: findBrowser("firefox"),
    timeout: 90_000,
  });
  try {
    for (const address of [site, SINGLE_FILE]) {
      const page = await firefox.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      await page.goto(`${address}#bottom=full-search`);
      await page.waitForSelector('[data-algorithm="full-search"][data-makespan="36"]');
      await page.focus('input[aria-label="n2"]');
      await page.keyboard.press("Home");
      await page.waitForSelector('[data-algorithm="bsa"][data-makespan="9"]');
      expect(
        await page.evaluate(
          async () => (await coupledTasks.solve({ families: [{ gap: 4.1, count: 5 }] })).makespan,
        ),
      ).toBe("101/10");
      expect(errors).toEqual([]);
    }
  } finally {
    await firefox.close();
  }
});
