import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/serve.mjs";
import { expect, test } from "./app.mjs";
import { openFramed } from "./framed.mjs";

const SINGLE_FILE = pathToFileURL(join(DIST, "coupled-tasks.html")).href;

async function choose(page, app, item) {
  await page.getByText("Export", { exact: true }).click();
  await app.click(item);
}

test("every export holds the comparison", async ({ app, page }) => {
  await app.open();
  const save = (item) => app.download(() => choose(page, app, item));

  const svg = String(await save("Picture (SVG)"));
  const text = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    svg,
  );
  expect(text).toMatch(
    /BSA finishes 2 later.*L1 = 4, L2 = 4.5.*BSA: 38 = 32 work \+ 4 unavoidable idle \+ 2 lost.*Optimum: 36 = 32 work/,
  );
  expect(svg).not.toContain("var(");

  const png = await save("Picture (PNG)");
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual(["PNG", 2000]);
  expect(String(await save("Slide figure (TikZ)"))).toMatch(
    /\\begin\{tikzpicture\}.*\{BSA: 38 = 32 work.*\\end\{document\}/s,
  );

  const lines = String(await save("Schedules (CSV)"))
    .trim()
    .split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([33, "optimal,4,1,1,4,1,30,35,36"]);
  const json = JSON.parse(await save("Schedules (JSON)"));
  expect(json.schedules.map((schedule) => schedule.makespan)).toEqual(["38", "36"]);
});

test("pictures are folded as the page is", async ({ app, page }) => {
  await app.open("n2=137");
  const save = (item) => app.download(() => choose(page, app, item));
  expect(String(await save("Picture (SVG)"))).toMatch(/× 25.*× 25.*>262.5</);
  const folded = await save("Picture (PNG)");
  await app.click("Unfold");
  expect(String(await save("Picture (SVG)"))).not.toContain("× 25");
  expect((await save("Picture (PNG)")).equals(folded)).toBe(false);
});

test("the TikZ picture compiles alone and in Beamer, and fits the line", async ({ app, page }, testInfo) => {
  test.setTimeout(180_000);
  await app.open("families=1:4:1:4;1:4.5:1:137");
  const alone = String(await app.download(() => choose(page, app, "Slide figure (TikZ)")));
  expect(alone).toContain(String.raw`{$\times$ 25}`);
  const [picture] = alone.match(/\\noindent\\begin\{tikzpicture\}.*\\end\{tikzpicture\}/s);
  const slide = String.raw`\documentclass{beamer}\usepackage{tikz}\begin{document}\begin{frame}{Title}
\sbox0{${picture}}\typeout{picture \the\wd0, line \the\linewidth}\usebox0
\end{frame}\end{document}`;
  mkdirSync(testInfo.outputDir, { recursive: true });
  const compile = (name, text) => {
    writeFileSync(join(testInfo.outputDir, name), text);
    const options = { cwd: testInfo.outputDir, encoding: "utf8" };
    const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", name], options);
    expect(log).not.toMatch(/Overfull|standalone/);
    expect(log).toContain("(1 page");
    return log;
  };
  compile("alone.tex", alone);
  const [, width, line] = compile("slide.tex", slide).match(/picture ([\d.]+)pt, line ([\d.]+)pt/);
  expect(width / line).toBeGreaterThan(0.99);
  expect(width / line).toBeLessThanOrEqual(1);
});

test("the CSV comes with decimal commas too, and reads back", async ({ app, page }) => {
  await app.open();
  const file = await app.download(() => choose(page, app, "Schedules (CSV, decimal commas)"));
  expect(String(file)).toContain("bsa;5;2;1;4,5;1;0;5,5;6,5");
  const read = await page.evaluate((bytes) => coupledTasks.read(new Uint8Array(bytes)), [...file]);
  expect(read.families.map(({ gap, count }) => `${count} × ${gap}`)).toEqual(["4 × 4", "12 × 9/2"]);
});

test("a sandbox that blocks downloads offers the export to copy", async ({ page, site, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  const frame = await openFramed(page, site, 'sandbox="allow-scripts allow-same-origin"');
  const click = (name) => frame.getByRole("button", { name, exact: true }).click();
  await frame.getByText("Export", { exact: true }).click();
  await click("Schedules (CSV)");
  await expect(frame.getByRole("alert")).toContainText("blocks downloads. Copy its text instead.");
  await click("Copy");
  await expect(frame.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("optimal,4,1,1,4,1,30,35,36");
  await click("Close");
  await frame.getByText("Export", { exact: true }).click();
  await click("Picture (PNG)");
  await expect(frame.getByRole("img", { name: "coupled-tasks.png" })).toHaveJSProperty("naturalWidth", 2000);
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
  await app.fill("n1", "7");
  await app.menu("Copy link");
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
  await app.fill("L2", "4.5");
  await app.expectMakespans("38", "36");
  await expect(page).toHaveURL(/L2=4.5/);
  expect(String((await app.download(() => choose(page, app, "Picture (PNG)"))).subarray(1, 4))).toBe("PNG");
  await app.click("Worst cases");
  await expect(page.getByText("BSA loses 2.")).toBeVisible();
  expect(requests).toEqual([SINGLE_FILE]);
});
