// The fields, as people type and paste into them.
import { expect, inEveryEngine, test } from "./app.mjs";

const N2 = "n2, exact value";
const L2 = "L2, exact value";
const ALERT = { css: "[role=alert]" };

inEveryEngine(
  "the Enter that confirms an input method's text leaves that text alone",
  async ({ app, page }) => {
    await app.open();
    await app.focus(N2);
    await app.press("Control+a");
    if (app.engine === "chromium") {
      const session = await page.context().newCDPSession(page);
      await session.send("Input.imeSetComposition", { text: "１５", selectionStart: 2, selectionEnd: 2 });
      await session.send("Input.dispatchKeyEvent", {
        type: "rawKeyDown",
        key: "Enter",
        windowsVirtualKeyCode: 229,
      });
      await app.settle();
      await session.send("Input.insertText", { text: "１５" });
    } else {
      // Their drivers have no input method, so its events are made up.
      await app.fill(N2, "１５");
      await app.on(N2, (field) =>
        field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", isComposing: true, bubbles: true })),
      );
    }
    await app.settle();
    expect(await app.value(N2)).toBe("１５");
    await app.press("Enter");
    await app.expectValue(N2, "15");
    await app.expectLink(/n2=15$/);
  },
);

inEveryEngine("Esc takes back all that was typed, wherever the caret stood", async ({ app }) => {
  await app.open();
  await app.focus(L2);
  await app.press("Home");
  await app.type("10");
  await app.expectValue("L1, exact value", "104");
  await app.press("Escape");
  await app.expectValue(L2, "4.5");
  await app.expectMakespans("38", "36");
});

test("a count that turns bad at its front changes nothing, and is advised as a count", async ({ app }) => {
  await app.open("n2=137");
  const before = await app.makespans();
  await app.focus(N2);
  await app.press("Home");
  await app.type("2x");
  await app.expectText("“2x137” is not a", ALERT);
  await app.expectMakespans(...before);
  expect(await app.text(ALERT)).not.toMatch(/4\.5|9\/2/);
});

inEveryEngine("two pasted cells are not one number", async ({ app }) => {
  await app.open();
  for (const cells of ["5\t120", "5\r\n120\r\n"]) {
    await app.run((cells) => {
      const area = Object.assign(document.createElement("textarea"), { value: cells, id: "cells" });
      document.body.prepend(area);
    }, cells);
    await app.focus({ css: "#cells" });
    await app.press("Control+a", "Control+c");
    await app.on({ css: "#cells" }, (area) => area.remove());
    await app.focus(N2);
    await app.press("Control+a", "Control+v");
    await app.expectText("several cells", ALERT);
    await app.expectMakespans("38", "36");
    await app.press("Escape");
    await app.expectValue(N2, "12");
  }
});

test("mending a bad value keeps the tasks that were placed meanwhile", async ({ app }) => {
  await app.open("n1=1&n2=1&view=try");
  await app.fill(N2, "1x");
  await app.focus({ css: "[role=slider]" });
  await app.press("Enter");
  await app.expectLink("try=0");
  await app.focus(N2);
  await app.press("Escape");
  await app.expectValue(N2, "1");
  await app.menu("Projector mode");
  await app.expectLink(/try=0.*projector=1/);
});

test("Back to the sliders says what it changes, and keeps the rest", async ({ app }) => {
  await app.open("n2=137&editor=1");
  await app.fill("b of family 2", "2");
  await app.expectText("This makes every operation 1 long.");
  await app.click("Back to the sliders");
  await app.expectValue(N2, "137");
  await app.expectValue("b of family 2", "1");
});

/** Every render now seems slow, so that Yew leaves the next to a timer, which never comes. */
const starveRenders = (page) =>
  page.evaluate(() => {
    let time = Date.now();
    Date.now = () => (time += 20);
    window.setTimeout = () => 0;
  });

test("no keystroke is lost however far the drawing lags behind", async ({ app, page }) => {
  await app.open(`families=${Array(3).fill("1:5:2:1").join(";")}&editor=1`);
  await starveRenders(page);
  for (const family of [1, 2, 3]) {
    await page.getByLabel(`name of family ${family}`).focus();
    for (const number of ["20", "30", "40"]) {
      await app.press("Tab");
      await app.type(number);
    }
  }
  await app.press("Tab", "Shift");
  await expect(page.locator("main .print-only")).toHaveText(/^(1 × \(a 20, gap 30, b 40\)(; )?){3}$/);
});

test("a count typed just after a link has opened is there after the lesson", async ({ app, page }) => {
  await app.open();
  await app.fill(N2, "9");
  await starveRenders(page);
  // One task, so that neither a render nor `hashchange` comes in between.
  await app.on(N2, (field) => {
    const press = (target, key) => target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    location.hash = "L1=7&n1=3";
    field.value = "6";
    field.dispatchEvent(new Event("input", { bubbles: true }));
    press(field, "Enter");
    [...document.querySelectorAll("button")].find((button) => button.textContent === "Lesson").click();
    for (const key of ["PageDown", "Escape"]) press(document.body, key);
  });
  await app.press("Shift");
  await app.expectValue("L1, exact value", "7");
  await app.expectValue(N2, "6");
});

test("a double click on a row's × removes one family", async ({ app }) => {
  await app.open("families=1:4:1:1;1:4:1:2;1:4:1:3;1:4:1:4;1:4:1:5&editor=1");
  await app.button("Remove family 1").dblclick();
  await app.button("Remove L1 and n1").dblclick();
  await app.expectValue("n1, exact value", "3");
});

test("a slider reaches gaps of long operations, and steps from a value past its end", async ({ app }) => {
  await app.open("families=10:40:10:4;10:43:10:1000;10:47:10:7");
  await app.expectValue("L3", "47");
  await app.slider("L2").press("ArrowLeft");
  await app.slider("n2").press("ArrowLeft");
  await app.expectLink("families=10:40:10:4;10:42.5:10:999;10:47:10:7");
});
