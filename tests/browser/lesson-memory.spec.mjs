import { expect, inEveryEngine, test } from "./app.mjs";

const PANEL = { css: ".lesson .words" };

test("the lesson keeps every answer", async ({ app }) => {
  await app.open("lesson=2");
  await app.click("4");
  await app.click("Next");
  await app.click("10.1");
  await app.click("Back");
  await app.expectText(/A window[^]*Right\./, PANEL);
  await app.expectLink(/answers=3\.2&lesson=2/);
  await app.reload();
  await app.click("Next");
  await app.expectText(/A block[^]*Not quite\./, PANEL);
});

test("one Page Down too many stays in the lesson", async ({ app }) => {
  await app.open("lesson=9");
  await app.press("PageDown", "PageDown", "PageUp");
  await app.expectText("Why the loss stops growing", PANEL);
});

test("leaving gives back the instance, and coming back resumes the lesson", async ({ app }) => {
  await app.open("n2=137");
  await app.click("Lesson");
  await app.press("PageDown", "PageDown", "Escape");
  await app.expectValue("n2, exact value", "137");
  await app.click("Lesson");
  await app.expectText("A window", PANEL);
  await app.expectLink(/lesson=2/);
  await app.reload();
  await app.click("Step through");
  await app.expectLink(/n2=137&view=steps$/);
});

inEveryEngine("every step fits a small phone, upright and on its side", async ({ app }) => {
  const overflow = () => {
    const panel = document.querySelector(".lesson");
    const page = document.documentElement;
    return Math.max(
      page.scrollHeight - innerHeight,
      page.scrollWidth - innerWidth,
      panel.scrollHeight - panel.clientHeight,
    );
  };
  for (const size of [
    { width: 360, height: 640 },
    { width: 844, height: 390 },
  ]) {
    await app.open("lesson=1", size);
    for (let press = 0; press < 24; press++) {
      await app.settle();
      await expect.poll(() => app.run(overflow), `press ${press} at ${size.width}`).toBeLessThanOrEqual(0);
      await app.press("PageDown");
    }
    await app.expectText("Your turn", PANEL);
  }
});
