// What the charts say and show on odd instances, small screens, paper, and a page that runs right to left.
import { expect, inEveryEngine, test } from "./app.mjs";

const PHONE = { width: 390, height: 844 };
const MENU = "First chart’s algorithm";

const labelsIn = (selector) => [...document.querySelectorAll(selector)].map((text) => text.textContent);

test("a task's time is an average over the whole schedule", async ({ app }) => {
  await app.open("L1=0.5&L2=6&n1=12&n2=7&unlocked=1");
  await app.expectCount({ css: "progress" }, 0);
  const [numerator, denominator = 1] = (await app.makespans())[1].split("/");
  const average = (numerator / denominator / 19).toFixed(2);
  await app.expectText(`on average a task takes about ${average}.`, { css: ".verdict" });
});

test("the labels of the proof's windows add up to the idle time", async ({ app }) => {
  await app.open("L1=1.25&L2=1.1&n1=4&n2=33&why=1");
  const labels = await app.run(labelsIn, '[data-algorithm="optimal"] .plot text[style*="--focus"]');
  const times = labels.map((label) => /^(?:idle )?([\d.]+)(?: × (\d+))?$/.exec(label)).filter(Boolean);
  expect(times.reduce((sum, [, time, count = 1]) => sum + time * count, 0)).toBeCloseTo(3.2);
});

inEveryEngine("↑ in a chart's menu stores only an algorithm that the chart then shows", async ({ app }) => {
  await app.open("L1=4&L2=6.5&unlocked=1");
  await app.focus(MENU);
  await app.press("ArrowUp");
  await app.settle();
  expect(await app.link()).not.toContain("top=");
  for (const [key, algorithm] of [
    ["ArrowDown", "greedy"],
    ["ArrowUp", "plain-blocks"],
  ]) {
    await app.press(key);
    await app.expectLink(`top=${algorithm}`);
    expect(await app.attribute({ css: ".pane" }, "data-algorithm")).toBe(algorithm);
  }
});

test("equal blocks that a search found fold, and so does a chart too thin for a phone", async ({ app }) => {
  await app.open("L1=4&L2=11.5&n1=4&n2=137&unlocked=1");
  await app.expectCount("Unfold", 1);
  await app.open("L1=7.95&L2=7.7&n1=37&n2=45", PHONE);
  await app.expectText(/tasks not drawn/, { css: ".plot" });
  await app.click("Unfold");
  await app.expectCount("Fold", 1);
});

test("a task's tip leaves the makespans in sight", async ({ app }) => {
  for (const size of [PHONE, { width: 1024, height: 768 }]) {
    await app.open("", size);
    await app.focus({ css: ".plot" });
    await app.press("ArrowDown");
    const tip = await app.box({ css: ".tip p" });
    for (const algorithm of ["bsa", "optimal"]) {
      const { y, bottom } = await app.box({ css: `[data-algorithm="${algorithm}"] .plot text` });
      expect(tip.bottom <= y + 1 || bottom <= tip.y + 1, `${algorithm} at ${size.width} px`).toBe(true);
    }
  }
});

inEveryEngine("a wide window's charts are drawn again for the width of paper", async ({ app }) => {
  await app.open("", { width: 1920, height: 1080 });
  const A4_POINTS = 527;
  // A browser lays the page out for paper as soon as this event's listeners are through.
  const pointSize = async (paper) => {
    dispatchEvent(new Event("beforeprint"));
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    const axis = document.querySelector(".axis svg");
    const share = axis.getBoundingClientRect().width / document.querySelector(".board").clientWidth;
    const size = axis.querySelector("text").getAttribute("font-size");
    return (size * share * paper) / axis.viewBox.baseVal.width;
  };
  expect(await app.run(pointSize, A4_POINTS)).toBeGreaterThan(8);
  await app.run(() => void dispatchEvent(new Event("afterprint")));
  await expect
    .poll(() => app.on({ css: ".axis svg" }, (svg) => svg.viewBox.baseVal.width))
    .toBeGreaterThan(1000);
});

inEveryEngine("the rows' names keep their places when the page runs right to left", async ({ app }) => {
  await app.open();
  const offsets = () => {
    const names = document.querySelector(".gutter svg");
    return [...names.querySelectorAll("text")].map((text) => Math.round(text.getBBox().x));
  };
  const before = await app.run(offsets);
  await app.run(() => void (document.documentElement.dir = "rtl"));
  await app.settle();
  expect(await app.run(offsets)).toEqual(before);
});
