import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST } from "../../scripts/serve.mjs";
import { expect, test } from "./app.mjs";
import { exported } from "./files.mjs";
import { openFramed } from "./framed.mjs";
import { pdflatex } from "./tex.mjs";

const SINGLE_FILE = pathToFileURL(join(DIST, "coupled-tasks.html")).href;

async function choose(app, item) {
  await app.click("Export");
  await app.click(item);
}

test("every export holds the comparison", async ({ app, page }) => {
  await app.open();
  const save = (item) => app.download(() => choose(app, item));

  const svg = String(await save("Picture (SVG)"));
  const text = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    svg,
  );
  expect(text).toMatch(
    /BSA finishes 2 later.*L1 = 4, L2 = 4.5.*BSA32 work \+ 4 unavoidable idle \+ 2 lost.*38.*Optimum32 work.*36/,
  );
  expect(svg).not.toContain("var(");

  const png = await save("Picture (PNG)");
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16)]).toEqual(["PNG", 2484]);
  expect(String(await save("Picture (TikZ)"))).toMatch(
    /\\begin\{tikzpicture\}.*% x is time\..*\{32 work.*\\end\{document\}/s,
  );

  const lines = String(await save("Schedules (CSV)"))
    .trim()
    .split("\n");
  expect([lines.length, lines.at(-1)]).toEqual([33, "optimal,4,1,1,4,1,30,35,36"]);
  const json = JSON.parse(await save("Schedules (JSON)"));
  expect(json.schedules.map((schedule) => schedule.makespan)).toEqual(["38", "36"]);
});

test("pictures are folded as the page is", async ({ app }) => {
  await app.open("n2=137");
  const save = (item) => app.download(() => choose(app, item));
  expect(String(await save("Picture (SVG)"))).toMatch(/× 25.*× 25.*>262.5</);
  const folded = await save("Picture (PNG)");
  await app.click("Unfold");
  const unfolded = String(await save("Picture (SVG)"));
  expect(unfolded).toMatch(/>100<.*>150<.*>200</);
  expect(unfolded).not.toContain(">262.5<");
  expect((await save("Picture (PNG)")).equals(folded)).toBe(false);
});

test("the TikZ picture compiles alone, and fits Beamer and a column unshrunk", async ({ app }, testInfo) => {
  test.setTimeout(180_000);
  await app.open("families=1:4:1:4;1:4.5:1:137");
  const compile = (text) => {
    const log = pdflatex(testInfo, text);
    expect(log).not.toContain("Overfull");
    expect(log).toContain("(1 page");
    return log;
  };
  const alone = await exported(app, "Picture (TikZ)");
  expect(alone).toContain(String.raw`$\times$ 25}`);
  compile(alone);
  for (const [size, start, end] of [
    [
      "Slide, 16:9",
      String.raw`[aspectratio=169]{beamer}\begin{document}\begin{frame}{Title}`,
      "\\end{frame}",
    ],
    ["Column", String.raw`[twocolumn]{article}\usepackage{tikz}\begin{document}`, ""],
  ]) {
    const file = await exported(app, "Picture (TikZ)", size);
    const [, picture] = file.match(/(\\noindent\\begin\{tikzpicture\}.*)\\end\{tikzpicture\}/s);
    const opening = start.replace("{beamer}", "{beamer}\\usepackage{tikz}");
    const log = compile(String.raw`\documentclass${opening}
${picture}\typeout{points to a pixel: \px}\end{tikzpicture}
${end}\end{document}`);
    expect(log).toMatch(/points to a pixel: 0\.64/);
  }
});

test("every view saves what it shows, with the chosen charts and caption", async ({ app }) => {
  for (const [link, text] of [
    ["view=steps&step=3", ">BSA"],
    ["view=try&n1=1&n2=1&try=0_1", ">optimum 7.5<"],
    ["n1=0&n2=1&only=top&lit=1", ">machine"],
    ["view=experiment", ">BSA at the paper’s sizes<"],
  ]) {
    await app.open(link);
    expect(await exported(app, "Picture (SVG)"), link).toContain(text);
  }
  await app.open();
  const bare = await exported(app, "Picture (SVG)", "Caption", { css: "dialog label" });
  expect(bare).toContain(">Optimum<");
  expect(bare).not.toMatch(/>BSA<|L1 = 4/);
});

test("a long name without spaces stays inside the picture", async ({ app, page }) => {
  await app.open(`names=${encodeURIComponent("大型配送車両の外側🚚".repeat(8))};短い`);
  await page.setContent(await exported(app, "Picture (SVG)", "Column"));
  const overhangs = await page.evaluate(async () => {
    await document.fonts.ready;
    const { right } = document.querySelector("svg").getBoundingClientRect();
    return [...document.querySelectorAll("text")].map((text) => text.getBoundingClientRect().right - right);
  });
  expect(Math.max(...overhangs)).toBeLessThanOrEqual(0);
});

test("the CSV comes with decimal commas too, and reads back", async ({ app, page }) => {
  await app.open();
  const file = await exported(app, "Schedules (CSV)", "Decimal commas in CSV");
  expect(String(file)).toContain("bsa;5;2;1;4,5;1;0;5,5;6,5");
  const read = await page.evaluate(
    (bytes) => coupledTasks.read(new Uint8Array(bytes)),
    [...Buffer.from(file)],
  );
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
  await frame.getByRole("region", { name: "Copy instead" }).getByRole("button", { name: "Close" }).click();
  await click("Picture (PNG)");
  await expect(frame.getByRole("img", { name: "coupled-tasks.png" })).toHaveJSProperty("naturalWidth", 2484);
});

test("an export that is too large says so", async ({ app, page }) => {
  await app.open("n2=1e9");
  await choose(app, "Schedules (CSV)");
  await expect(page.getByRole("alert")).toContainText("the limit is 100,000");
  await app.download(() => app.click("Schedules (JSON)"));
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.getByText("the instance and the makespans only")).toBeVisible();
  await app.open("n1=400&n2=400&top=greedy&bottom=greedy");
  await choose(app, "Picture (TikZ)");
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
  expect(String((await app.download(() => choose(app, "Picture (PNG)"))).subarray(1, 4))).toBe("PNG");
  await app.click("Worst cases");
  await expect(page.getByText("BSA’s loss is 2.")).toBeVisible();
  expect(requests).toEqual([SINGLE_FILE]);
});
