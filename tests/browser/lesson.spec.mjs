import { expect, test } from "./app.mjs";

/** Every screen of the short lesson, as its step and its reveals. Show me takes six. */
const WALK = "1 1.1 2 2.1 3 3.1 4 5 6 6.1 6.2 6.3 6.4 7 7.1 7.2 7.2 7.2 7.2 7.2 7.2 8 8.1 9".split(" ");

const SCREENS = {
  "a projector": { viewport: { width: 1024, height: 768 }, keys: "&projector=1" },
  "a phone": { viewport: { width: 390, height: 844 }, keys: "" },
};

async function turn(page) {
  const before = page.url();
  await page.keyboard.press("PageDown");
  await expect(page).not.toHaveURL(before);
}

/** Presses Page Down through the whole lesson, and calls `look` on each screen. */
async function walk(page, look) {
  for (const place of WALK) {
    await expect(page).toHaveURL(new RegExp(`lesson=${place.replace(".", "&shown=")}$`));
    await look(place);
    if (place !== WALK.at(-1)) await turn(page);
  }
}

/** What keeps the lesson from fitting and filling the window. */
function misfits(page) {
  return page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const faults = [];
    if (scrollWidth > innerWidth || scrollHeight > innerHeight)
      faults.push(`the page is ${scrollWidth} × ${scrollHeight}`);
    for (const part of document.querySelectorAll(".lesson, .lesson button, .plot, .axis, .legend")) {
      const { left, top, right, bottom } = part.getBoundingClientRect();
      if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight)
        faults.push(`${part.className} is cut off`);
    }
    for (const plot of document.querySelectorAll(".plot")) {
      if (plot.clientHeight < 110) faults.push(`a chart is ${plot.clientHeight} px high`);
    }
    const bottom = document.querySelector(".legend")?.getBoundingClientRect().bottom;
    const dock = document.querySelector(".controls").clientHeight;
    // A chart has a greatest height, which a single chart reaches on an upright phone.
    const share = innerWidth < innerHeight ? 0.75 : 0.9;
    if (bottom + dock < share * innerHeight) faults.push(`all ends at ${bottom}`);
    return faults;
  });
}

for (const [name, { viewport, keys }] of Object.entries(SCREENS)) {
  test.describe(`on ${name}`, () => {
    test.use({ viewport });

    test("Page Down alone walks the lesson, and every screen fits and fills", async ({ app, page }) => {
      await app.open(`${keys}&lesson=1`);
      await walk(page, (place) => expect.poll(() => misfits(page), `step ${place}`).toEqual([]));
      await app.click("Finish");
      await expect(page).toHaveURL(new RegExp(`#L1=4&L2=4.5&n1=4&n2=12${keys}$`));
      await app.expectMakespans("38", "36");
    });

    test("a wrong guess fits too", async ({ app, page }) => {
      for (const step of [2, 3, 7, 8]) {
        await app.open(`lesson=${step}&guess=${step === 2 ? 1 : 2}${keys}`);
        await expect(page.getByText("Not quite.")).toBeVisible();
        await expect.poll(() => misfits(page), `step ${step}`).toEqual([]);
      }
    });
  });
}

/** Presses Page Down to the end of the lesson, and expects no fault on any screen. */
async function walkWithout(faults, { app, page }) {
  for (;;) {
    await expect.poll(() => faults(page), page.url()).toEqual([]);
    if (await app.button("Finish").count()) return;
    await turn(page);
  }
}

/** The words of whatever can be read only by scrolling sideways. */
function tooWide(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("html, main .math.display, main table, main pre")]
      .filter((part) => part.scrollWidth > Math.min(part.clientWidth + 1, innerWidth))
      .map((part) => part.textContent.slice(0, 60)),
  );
}

test("no screen of “The paper” is too wide for a phone", async ({ app, page }) => {
  test.slow();
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("built-in=paper");
  await walkWithout(tooWide, { app, page });
});

test("two radars and their playhead fit a laptop", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open("built-in=paper&lesson=2&shown=2");
  await expect(page.locator(".radars [role=img]")).toHaveCount(2);
  await expect.poll(() => misfits(page)).toEqual([]);
});

test("Page Down alone gives “The paper”, and every screen fits a projector", async ({ app, page }) => {
  test.slow();
  await page.setViewportSize(SCREENS["a projector"].viewport);
  await app.open("projector=1");
  await app.menu("Lesson: The paper");
  await app.expectLink("built-in=paper");
  await walkWithout(misfits, { app, page });
  await page.getByRole("link", { name: "Worst cases" }).click();
  await app.expectLink(/view=explore&projector=1$/);
});

test("no word is on the screen before the lesson has taught it", async ({ app, page }) => {
  const taughtAt = [
    [/window|slot|L2/i, "2"],
    [/\bL\b/, "2.1"],
    [/block/i, "3"],
    [/\bd\b/, "3.1"],
    [/BSA/, "5"],
    [/optim/i, "6.4"],
    [/round|\b36\b(?!\n37)/i, "7.1"],
  ];
  await app.open("lesson=1");
  await walk(page, async (place) => {
    if (place === "1.1") await expect(app.chart("bsa").getByText("gap 4")).toBeVisible();
    // An axis may well count past 36.
    const parts = await page.locator(".lesson .words, .pane, .legend").allInnerTexts();
    const text = parts.join("\n");
    for (const [word, at] of taughtAt) {
      if (WALK.indexOf(place) < WALK.indexOf(at)) expect(text, `step ${place}`).not.toMatch(word);
      if (place === at) expect(text, `step ${place}`).toMatch(word);
    }
  });
});

test("the bound builds up one window at a time, and Page Up takes it down", async ({ app, page }) => {
  await app.open("lesson=6");
  const windows = app.chart("optimal").getByText(/^idle /);
  const idle = ["idle 0.5", "idle 1", "idle 2"];
  await expect(windows).toHaveCount(0);
  for (const count of [1, 2, 3]) {
    await app.click("Next");
    await expect(windows).toHaveText(idle.slice(0, count));
  }
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson math")).toHaveText(/^24\sof\swork\+0.5\+1\+2=27.5$/);
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  await expect(windows).toHaveText(idle.slice(0, 2));
});

test("the end invites the sliders and leads to the puzzles", async ({ app, page }) => {
  await app.open("lesson=9");
  await expect(app.slider("L2")).toBeInViewport({ ratio: 1 });
  await app.fill("L2", "4.8");
  await expect(page.locator(".board").getByText("+2.6")).toBeVisible();
  await page.getByRole("link", { name: "start the puzzles" }).click();
  await expect(page.getByText("Goal: finish by 6.")).toBeVisible();
});

test("a step that does not use the sliders keeps them for the keyboard", async ({ app }) => {
  await app.open("lesson=1");
  await expect(app.slider("n1")).not.toBeInViewport({ ratio: 1 });
  await app.slider("n1").focus();
  await expect(app.slider("n1")).toBeInViewport({ ratio: 1 });
});

for (const [colorScheme, screen] of [
  ["light", "a projector"],
  ["dark", "a phone"],
]) {
  test.describe(`${colorScheme} on ${screen}`, () => {
    test.use({ colorScheme, viewport: SCREENS[screen].viewport });

    test("every kind of step passes axe", async ({ app, page }) => {
      await app.open(`${SCREENS[screen].keys}&lesson=1`);
      await walk(page, async (place) => {
        if (!["1", "2", "3.1", "4", "6.2", "9"].includes(place)) return;
        await app.expectAccessible();
      });
    });
  });
}
