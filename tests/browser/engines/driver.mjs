// What a test can do in every engine, built on the few things that each engine does itself.
//
// A target is a control's exact name (its label or its text), or `{ css: selector }`. The first that is shown counts.
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { plainLink } from "../links.mjs";
import { aimAt, prepare, settle } from "./in-page.mjs";

export const DESKTOP = { width: 1366, height: 768 };
const DRAG_STEPS = 4;

/** Playwright's own polling starts at 100 ms and grows to a second, which adds up over thousands of waits. */
const poll = (read, message) => expect.poll(read, { message, intervals: [10, 20, 50, 100] });

/** `site` has the app's `url`, the path of its `singleFile()`, and `takeFaults()`. */
export function driver(engine, site) {
  const { run } = engine;
  /** Runs code that calls `findAll`, however the page was reached. */
  const runOn = (code, ...values) =>
    run(new Function("...values", `(${prepare})(); return (${code})(...values)`), ...values);
  const count = (target) => runOn((target) => window.findAll(target).length, target);

  /** Waits for the target, and runs `code(element, ...values)` in the page. */
  async function on(target, code, ...values) {
    await poll(() => count(target), `${JSON.stringify(target)} is shown`).toBeGreaterThan(0);
    const bound = new Function("target", "...values", `return (${code})(findAll(target)[0], ...values)`);
    return runOn(bound, target, ...values);
  }

  async function middleOf(target) {
    let aim;
    await poll(async () => (aim = await runOn(aimAt, target)), JSON.stringify(target)).toEqual(
      expect.any(Array),
    );
    return aim;
  }

  async function started() {
    await poll(() => run(() => Boolean(document.querySelector("main")))).toBe(true);
    await run(settle);
  }

  const app = {
    /** "chromium", "firefox" or "webkit". */
    engine: engine.name,
    /** Runs `code(...values)` in the page. Values and results are JSON. */
    run,
    on,
    count,
    /** The errors in any page since the last call. Any that are left fail the test. */
    takeFaults: site.takeFaults,

    /** A size holds until the next is given. Below 600 px WebKit shows the page in a frame, without a history of its own. */
    async open(hash = "", size = undefined) {
      await engine.visit(`${site.url}#${hash}`, size);
      await started();
    },
    /** Opens the single file from the disk. */
    async openFile(hash = "") {
      await engine.visit(`${pathToFileURL(site.singleFile())}#${hash}`);
      await started();
    },
    /** The address is written a moment after the picture changes, so this and `back` let the page settle first. */
    async reload() {
      await run(settle);
      await engine.reload();
      await started();
    },
    /** Opens a link without loading the page again, as the address bar does. */
    follow: (hash) => run((hash) => void (location.hash = hash), hash),
    async back() {
      await run(settle);
      await run(() => history.back());
    },
    settle: () => run(settle),

    click: async (target) => engine.stroke([await middleOf(target)]),
    /** Clicks an item of the header's menu. */
    async menu(item) {
      await app.click({ css: "header summary" });
      await app.click(item);
    },
    /** Drags from a target's middle, by so many pixels. */
    async drag(target, right, down = 0) {
      const [x, y] = await middleOf(target);
      const at = (_, step) => [x + (right * step) / DRAG_STEPS, y + (down * step) / DRAG_STEPS];
      await engine.stroke(Array.from({ length: DRAG_STEPS + 1 }, at));
    },
    focus: (target) => on(target, (element) => element.focus()),
    /** Presses keys such as "Enter", "PageDown" or "Control+z", one after another. */
    async press(...strokes) {
      for (const stroke of strokes) await engine.chord(stroke.split(/\+(?=.)/));
    },
    type: engine.type,
    /** Sets a field's text or a slider's value at once. */
    fill: (target, value) =>
      on(
        target,
        (element, value) => {
          element.focus();
          element.value = value;
          for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
        },
        value,
      ),
    /** Picks the option with this text in a list. */
    async choose(target, text) {
      const valueOf = (list, text) => [...list.options].find((option) => option.text === text)?.value ?? null;
      const value = await on(target, valueOf, text);
      expect(value, `the option “${text}”`).not.toBeNull();
      await app.fill(target, value);
    },

    text: (target = { css: "body" }) => on(target, (element) => element.innerText ?? element.textContent),
    value: (target) => on(target, (element) => element.value),
    attribute: (target, name) => on(target, (element, name) => element.getAttribute(name), name),
    box: (target) =>
      on(target, (element) => {
        const { x, y, width, height, right, bottom } = element.getBoundingClientRect();
        return { x, y, width, height, right, bottom };
      }),
    /** The address bar's hash, in its plain form. */
    link: async () => plainLink(await run(() => location.hash)),
    makespans: () =>
      run(() => [...document.querySelectorAll("[data-makespan]")].map((chart) => chart.dataset.makespan)),
    /** The charts' first time in view and their span, as numbers. */
    view: () =>
      on({ css: ".axis" }, ({ dataset }) =>
        [dataset.start, dataset.span].map((text) => {
          const [numerator, denominator = 1] = text.split("/");
          return numerator / denominator;
        }),
      ),

    /** These wait. A text or a link is matched by a part of it, or by a regular expression. */
    expectText: (text, target) => poll(() => app.text(target)).toMatch(text),
    expectValue: (target, value) => poll(() => app.value(target)).toBe(value),
    expectCount: (target, number) => poll(() => count(target)).toBe(number),
    expectLink: (link) => poll(app.link).toMatch(link),
    expectMakespans: (...makespans) => poll(app.makespans).toEqual(makespans),
    expectNoSideScroll: () =>
      poll(() => run(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
        0,
      ),
  };
  return app;
}
