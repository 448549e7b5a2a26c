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
