// The first screen, the header, and the frame under a user's own display settings.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect, inEveryEngine, test } from "./app.mjs";

const PHONE = { width: 390, height: 844 };
const CONTROLS = { css: "a[href], button, input, select, summary, textarea" };
const SLIDERS = ["L1", "L2", "n1", "n2"];

test("the first screen states the problem and its aim, with at most 30 controls", async ({ app }) => {
  await app.open();
  await app.expectText(/A task is two operations.*finish as early as possible/s);
  await app.expectCount("One task: operation a, an exact gap, then operation b", 1);
  expect(await app.count(CONTROLS)).toBeLessThanOrEqual(30);
  await app.expectText(/New here\?\s*Lesson/, { css: "header" });
  await app.click("Lesson");
  await app.expectLink("lesson=1");
});

inEveryEngine("on a phone both charts and the sliders fit without scrolling", async ({ app }) => {
  await app.open("", PHONE);
  const upper = await app.box({ css: "[data-algorithm=bsa] .heading" });
  expect(upper.y).toBeLessThanOrEqual(338);
  for (const part of [...SLIDERS, { css: "[data-algorithm=optimal]" }, { css: ".axis" }]) {
    const { y, right, bottom } = await app.box(part);
    expect([y >= 0, right <= PHONE.width, bottom <= PHONE.height], JSON.stringify(part)).not.toContain(false);
  }
  expect(await app.run(() => scrollY)).toBe(0);
});

test("the sliders fold away, start folded where they do not act, and unfold for the keyboard", async ({
  app,
  page,
}) => {
  const width = async () => (await page.locator("main").boundingBox()).width;
  await app.open();
  const besideRail = await width();
  await app.button("Fold the sliders away").click();
  await expect.poll(width).toBeGreaterThan(besideRail + 200);
  await app.button(/^Sliders: /).click();
  await expect.poll(width).toBe(besideRail);

  await app.click("Experiment");
  await expect(app.button(/^Sliders: /)).toContainText("L2 = 4.5");
  await expect(page.getByText("A task is two operations")).toHaveCount(0);
  await app.slider("n2").press("ArrowRight");
  await app.expectLink("n2=13");
  await expect.poll(width).toBe(besideRail);
});

test("nothing in the frame moves as a gap ties with the other and crosses a floor", async ({ app }) => {
  const places = () =>
    Promise.all(
      [...SLIDERS, { css: ".verdict" }].map(async (part) => {
        const { x, y } = await app.box(part);
        return [x, y];
      }),
    );
  for (const [hash, size] of [
    ["", { width: 1366, height: 768 }],
    ["projector=1", { width: 1024, height: 768 }],
    ["", PHONE],
  ]) {
    await app.open(hash, size);
    const before = await places();
    for (const gap of ["4", "4.95", "11.55"]) {
      await app.fill("L2", gap);
      await app.expectLink(`L2=${gap}&`);
      expect(await places(), `${gap} at ${size.width}`).toEqual(before);
    }
  }
});

test("the browser's text size is honoured, and the tabs stay on a phone's screen", async ({ app, page }) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.setFontSizes", { fontSizes: { standard: 24 } });
  await app.open("", { width: 360, height: 640 });
  await expect(page.locator("h1")).toHaveCSS("font-size", "24px");
  expect((await app.box("Experiment")).right).toBeLessThanOrEqual(360);
  await app.expectNoSideScroll();
});

test("p, the lock and more families are behind Edit tasks, and show once set", async ({ app }) => {
  await app.open("L1=8&L2=9");
  for (const name of ["p", "Unlock gaps", "Add a family"]) expect(await app.count(name)).toBe(0);
  await app.click("Edit tasks");
  await app.fill("p", "2");
  await app.expectMakespans("76", "72");
  await app.click("Add a family");
  await app.click("Unlock gaps");
  await app.click("Edit tasks");
  await app.expectCount("L3", 1);
  await app.expectText("p = 2, unlocked");
});

test("the examples have one Figure 5 for the sliders' L", async ({ app }) => {
  await app.open("L1=6");
  const names = await app.on("Examples", (list) => [...list.options].map((option) => option.text));
  expect(names.filter((name) => name.includes("Figure 5, L"))).toEqual(["Figure 5, L = 6"]);
  await app.choose("Examples", "Figure 5, L = 6");
  await app.expectText("BSA finishes 3 later");
});

test("the menu closes once projector mode is ticked in the lesson", async ({ app }) => {
  await app.open("lesson=1");
  await app.menu("Projector mode");
  await app.expectLink("projector=1");
  await app.expectCount("Dark theme", 0);
  await app.click("Next");
  await app.expectLink("lesson=1&shown=1");
});

test("the current tab has a mark that forced colours keep", async ({ app, page }) => {
  // Forced colours drop shadows and backgrounds, and keep borders.
  await page.emulateMedia({ forcedColors: "active" });
  await app.open("view=steps");
  const border = (tab) => app.on(tab, (button) => getComputedStyle(button).borderBottomWidth);
  expect([await border("Step through"), await border("Compare")]).toEqual(["3px", "0px"]);
});

inEveryEngine("on a right-to-left page a slider's thumb stays at the end of its fill", async ({ app }) => {
  await app.open();
  await app.run(() => void (document.documentElement.dir = "rtl"));
  await app.settle();
  // The fill grows to the right.
  await app.drag("n2", 40);
  await expect.poll(async () => Number(await app.value("n2"))).toBeGreaterThan(100);
  expect(await app.run(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});

test("where the clipboard is closed, Copy link offers the link itself", async ({ app }) => {
  await app.open("n2=7");
  await app.run(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("closed"))));
  await app.run(() =>
    [...document.querySelectorAll("button")].find((it) => it.textContent === "Copy link").click(),
  );
  await app.expectText("Copy the link from this field.", { css: "[role=alert]" });
  expect(await app.text()).not.toContain("Link copied");
  expect(await app.value("Link")).toMatch(/\/week3\/#L1=4&L2=4.5&n1=4&n2=7$/);
});

test("in another site's frame, Copy link offers the page's own link", async ({ page, site }) => {
  const body = `<iframe src="${site}#n2=7" width="1200" height="700"></iframe>`;
  const host = createServer((_, response) =>
    response.writeHead(200, { "content-type": "text/html" }).end(body),
  );
  await once(host.listen(0, "127.0.0.1"), "listening");
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/`);
    const frame = page.frameLocator("iframe");
    await frame.locator("header summary").click();
    await frame.getByRole("button", { name: "Copy link" }).click();
    await expect(frame.getByRole("textbox", { name: "Link" })).toHaveValue(`${site}#L1=4&L2=4.5&n1=4&n2=7`);
  } finally {
    host.close().closeAllConnections();
  }
});
