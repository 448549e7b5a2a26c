// How soon a slow phone sees the problem's picture, and how soon the page is live.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/browsers.mjs";
import { onlyFile } from "../scripts/loader.mjs";
import { DIST, serve } from "../scripts/serve.mjs";
import { median, table } from "./harness.mjs";

const RUNS = 3;
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const CPU_SLOWDOWN = 4;
const PAGES = { site: "index.html", "single file": "coupled-tasks.html" };

/**
 * A route that sends a text file gzipped, as a usual host does.
 * @param {string} name
 * @returns {[string, (query: string, response: import("node:http").ServerResponse) => void]}
 */
function gzipped(name) {
  const body = gzipSync(readFileSync(join(DIST, name)));
  const type = name.endsWith(".js") ? "text/javascript" : "text/html";
  const headers = { "content-type": type, "content-encoding": "gzip" };
  return [`/${name}`, (_, response) => response.writeHead(200, headers).end(body)];
}

/**
 * Seconds from the request to the first paint, and to the first frame with a chart, with an empty cache.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 */
async function load(browser, url) {
  const page = await browser.newPage({ viewport: { width: 360, height: 640 }, isMobile: true });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.goto(url, { waitUntil: "commit" });
  const hasChart = () => document.querySelector("[data-makespan] svg") && performance.now();
  const live = await (await page.waitForFunction(hasChart, null, { timeout: 60_000 })).jsonValue();
  const picture = await page.evaluate(
    () => performance.getEntriesByName("first-contentful-paint")[0].startTime,
  );
  await page.close();
  return [picture / 1000, Number(live) / 1000];
}

const files = [...Object.values(PAGES), onlyFile(DIST, ".js")];
const site = await serve(0, "/", Object.fromEntries(files.map(gzipped)));
const browser = await chromium.launch(chromiumOptions());
const rows = [];
for (const [name, file] of Object.entries(PAGES)) {
  /** @type {number[][]} */
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await load(browser, site.url + file));
  rows.push([name, ...[0, 1].map((i) => `${median(runs.map((times) => times[i])).toFixed(1)} s`)]);
}
await browser.close();
site.close();
table(["page", "first picture (target 1.5 s)", "live (target 10 s)"], rows);
