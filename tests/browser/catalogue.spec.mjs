// In the pseudo-locale every letter from the catalogue has an accent, so a word in plain letters has escaped it.
// The user's own text is in Cyrillic here, and what stays in English in every language is marked lang="en".
import { expect, test } from "./app.mjs";
import { drop } from "./files.mjs";

test.use({ locale: "en-XA", acceptDownloads: false, reducedMotion: "reduce" });

const FIGURE_4 = "L1=4&L2=4.5&n1=2&n2=4";
const HAND_IN = `${FIGURE_4}&view=try&exercise=1&handed-in=1&name=.0410.0434.0430&try=0;10;1.5;2.5;3.5;6`;

/** From these, every button is pressed that has not been seen before, which opens the dialogs and panels. */
const STARTS = {
  Compare: ["editor=1&scores=1&why=1", "beat=1"],
  "Compare's other instances": [
    "n2=137&rounds=1&top=greedy",
    "families=2:6:2:1;1:7:5:2;3:0:0:1&scores=1&why=1",
    "n1=1&n2=2&top=own&starts=0;0.5;3",
    "L1=4&L2=7&n1=x",
  ],
  "Step through": ["view=steps&step=2", "view=steps&trace=optimal&step=1", "view=steps&trace=greedy&step=2"],
  "Try it": ["view=try&try=0;0.5", "view=try&puzzle=1", "view=try&exercise=1&level=1", HAND_IN],
  "Worst cases and the experiment": ["view=explore&worst=1&range=20", "view=experiment"],
  "the lesson": ["lesson=3", "lesson=9"],
  "the teachers' pages": ["view=teachers", "view=teachers&section=lesson"],
};

/** Runs in the page. Each escaped word comes with the text and the element that hold it. */
function escapedWords() {
  const SPOKEN = [
    "aria-label",
    "aria-description",
    "aria-roledescription",
    "aria-valuetext",
    "title",
    "placeholder",
    "alt",
    "label",
  ];
  // Addresses, file formats, the pseudocode's variable, and a chart's a's and b's in a row.
  const NOT_WORDS = /\S+:\/\/\S+|\b(SVG|PNG|TikZ|CSV|JSON|MiniZinc|num|a+|b+)\b/g;
  const NOT_FROM_MESSAGES = [
    'script, style, math, [lang="en"]:not(html)',
    // The loading screen's words are filled in by the build.
    "head, #old-browser, #crashed",
    // Proper names, citations and the languages' own names.
    '.modal [translate="no"], header [translate="no"]',
    // A lesson's headings and captions come from its Markdown.
    ".lesson option, .view-lesson .heading bdi, .view-teachers option",
    "body:has(.view-lesson) .export-preview",
  ].join();
  const found = [];
  function look(text, element) {
    // A single letter is a symbol, as in L1 or n2.
    const word = text?.replaceAll(NOT_WORDS, "").match(/[A-Za-z]{2,}/)?.[0];
    if (!word || element.closest(NOT_FROM_MESSAGES)) return;
    const place = element.closest("[class]")?.getAttribute("class") ?? "";
    found.push(`“${word}” in “${text.trim().slice(0, 80)}” (${element.localName} in .${place})`);
  }
  const pictures = window.savedPictures.map((svg) => new DOMParser().parseFromString(svg, "image/svg+xml"));
  for (const element of [document, ...pictures].flatMap((root) => [...root.querySelectorAll("*")])) {
    for (const name of SPOKEN) look(element.getAttribute(name), element);
    for (const node of element.childNodes) if (node.nodeType === Node.TEXT_NODE) look(node.data, element);
  }
  return found;
}

/** Runs in the page. Presses the first control that is not among those `pressed`, and returns its name. */
function pressAnother(pressed, isInHeader) {
  const dialog = document.querySelector("dialog:modal");
  const nameOf = (control) =>
    (control.ariaLabel ?? (control.closest("label") ?? control).textContent).replaceAll(/[\d.,]+/g, "#");
  const controls = (dialog ?? document).querySelectorAll(
    ":is(button, [type=checkbox], [type=radio]):enabled",
  );
  const isWanted = (control) => dialog || Boolean(control.closest("header:not(main *)")) === isInHeader;
  // The last come first, so that a panel's own controls precede the button that closes it.
  const control = [...controls].findLast(
    (control) => isWanted(control) && !pressed.includes(nameOf(control)),
  );
  const name = control && nameOf(control);
  control?.click();
  if (!control) dialog?.close();
  return name ?? (dialog ? "" : null);
}

/** Returns functions that gather escaped words. */
async function inspector(app, page) {
  await page.addInitScript(() => {
    window.print = () => {};
    window.savedPictures = [];
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
      // A lesson's picture has its caption, which comes from its Markdown.
      const isChecked = blob.type.includes("svg") && !document.querySelector(".view-lesson");
      if (isChecked) blob.text().then((svg) => window.savedPictures.push(svg));
      return createObjectURL(blob);
    };
  });
  const escaped = new Set();
  const pressed = [];
  const view = () => app.run(() => document.querySelector("[class*=view-]")?.className.match(/view-\S+/)[0]);

  async function look() {
    await app.settle();
    // The example lesson is a teacher's own text, in English.
    if ((await app.run(() => document.querySelector("main").textContent)).includes("Paint shop")) return;
    const found = new Set((await app.run(escapedWords)).filter((word) => !escaped.has(word)));
    for (const word of found) escaped.add(word);
    expect.soft([...found]).toEqual([]);
  }

  /** Presses every new control, in the header or else outside it. After one that leaves the view, it comes back. */
  async function explore(link, isInHeader = false) {
    await app.follow(link);
    await app.settle();
    const home = await view();
    // A chart's tip appears on focus.
    await app.press("Shift");
    await app.run(() => document.querySelector("[role=application]")?.focus());
    for (let name = ""; name !== null; name = await app.run(pressAnother, pressed, isInHeader)) {
      pressed.push(name);
      await look();
      if ((await view()) !== home) {
        await app.follow(link);
        await app.settle();
      }
    }
  }
  await app.open("n1=1&n2=1");
  return { explore, look };
}

for (const [name, links] of Object.entries(STARTS)) {
  test(`every word of ${name} is in the catalogue`, async ({ app, page }) => {
    test.slow();
    const { explore } = await inspector(app, page);
    for (const link of links) await explore(link);
  });
}

test("every word of the header and its dialogs is in the catalogue", async ({ app, page }) => {
  const { explore } = await inspector(app, page);
  test.slow();
  await explore("n1=1&n2=2", true);
});

test("every word about files and hand-ins is in the catalogue", async ({ app, page, site }) => {
  test.slow();
  const { explore, look } = await inspector(app, page);
  for (const text of [
    ",мин,ч,мин\nИмя,a,L,b,Цена\nДверь,20,2,30,1.440\nОкно,10,1,5,0.1234567\nИтого,30,3,35,",
    '{"starts": [[-1e-13], [1]]}',
    "1 4 1\n1 ы 1",
  ]) {
    await app.open("n1=1&n2=1");
    await drop(app, text, "план");
    await app.expectCount({ css: "dialog, .alert" }, 1);
    await look();
    await app.run(() => document.querySelector("dialog .primary")?.click());
    await look();
  }
  await app.open("view=teachers&section=marking");
  await drop(app, `${site}#${HAND_IN}\n${site}#${HAND_IN.slice(0, -6)}`, "почта");
  await app.expectCount({ css: ".marks" }, 1);
  await explore("view=teachers&section=marking");
});

test("a word in plain letters is noticed, in text, in a label and in a picture", async ({ app, page }) => {
  await inspector(app, page);
  await app.run(() => {
    const planted = '<p title="planted">planted</p><svg><text>planted</text></svg><p lang="en">planted</p>';
    document.body.insertAdjacentHTML("beforeend", planted);
  });
  expect((await app.run(escapedWords)).filter((found) => found.includes("planted"))).toHaveLength(3);
});
