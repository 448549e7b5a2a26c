// Random use of every view. `make monkey` sets the two variables.
import { expect, test } from "./app.mjs";
import { LANGUAGES } from "./languages.mjs";
import { VIEWS, runMonkey } from "./monkey/run.mjs";

const FIRST_SEED = Number(process.env.MONKEY_SEED ?? 1);
const EVENTS = Number(process.env.MONKEY_EVENTS ?? 5000);
const EVENTS_A_SEED = 5000;

if (!Number.isSafeInteger(FIRST_SEED) || !(EVENTS > 0)) {
  throw new Error("the monkey's seed must be a whole number, and its number of events positive");
}

test.use({ acceptDownloads: false });

for (let done = 0; done < EVENTS; done += EVENTS_A_SEED) {
  const seed = FIRST_SEED + done / EVENTS_A_SEED;
  const events = Math.min(EVENTS_A_SEED, EVENTS - done);
  test(`${events} random events from seed ${seed} show no fault`, async ({ page, site }) => {
    test.slow();
    const seen = await runMonkey(page, site, { seed, events });
    expect(seen.events).toBeGreaterThanOrEqual(events);
    if (events === EVENTS_A_SEED) {
      expect(seen.viewsSeen).toEqual(expect.arrayContaining(VIEWS));
      expect(seen.chartsChecked).toBeGreaterThan(30);
      expect(seen.detoursTaken).toBeGreaterThan(30);
      // Two batches start in an exercise. How long the monkey stays there is up to chance.
      expect(seen.spoilers.exercisesSeen).toBeGreaterThanOrEqual(2);
    }
  });
}

test("random events in exercises never show an answer unasked", async ({ page, site }) => {
  test.slow();
  // Six batches, each of which starts in an exercise.
  const seen = await runMonkey(page, site, { seed: FIRST_SEED, events: 1500, starts: ["exercise"] });
  expect(seen.spoilers.exercisesSeen).toBeGreaterThanOrEqual(6);
});

for (const locale of LANGUAGES.slice(1)) {
  test.describe(() => {
    test.use({ locale });
    test(`random events in a browser set to ${locale} show no fault`, async ({ page, site }) => {
      test.slow();
      const events = EVENTS / 5;
      const seen = await runMonkey(page, site, { seed: FIRST_SEED, events });
      expect(seen.events).toBeGreaterThanOrEqual(events);
    });
  });
}

/** Each is planted in the page before it starts, and goes off in use. */
const PLANTED_FAULTS = [
  {
    name: "a trap in WebAssembly, as after a panic",
    report: /uncaught: .*RuntimeError/,
    plant: () =>
      addEventListener("input", () => {
        throw new WebAssembly.RuntimeError("unreachable");
      }),
  },
  {
    name: "a console error",
    report: /console error: planted/,
    plant: () => addEventListener("input", () => console.error("planted")),
  },
  {
    name: "NaN",
    report: /NaN in the page: data-width=NaN/,
    plant: () => addEventListener("input", () => document.body.setAttribute("data-width", NaN)),
  },
  {
    name: "a stale makespan",
    report: /chart has makespan .*, but the API gives/,
    plant: () => {
      const setAttribute = Element.prototype.setAttribute;
      Element.prototype.setAttribute = function (name, value) {
        // The API gives only bounds for an unfinished search, so BSA's chart is the one to go stale.
        const isStale =
          name === "data-makespan" && this.hasAttribute(name) && this.dataset.algorithm === "bsa";
        if (!isStale) setAttribute.call(this, name, value);
      };
    },
    starts: ["compare"],
  },
  {
    name: "lost work",
    report: /work was lost/,
    plant: () =>
      addEventListener("keydown", (event) => event.key === "Escape" && event.stopPropagation(), true),
    starts: ["compare"],
  },
  {
    name: "an exercise's answer",
    report: /shows its answer unasked: optimum is 1/,
    plant: () =>
      addEventListener("hashchange", () => document.querySelector("main").append("The optimum is 16.")),
    starts: ["exercise"],
  },
];

for (const { name, report, plant, starts } of PLANTED_FAULTS) {
  test(`the monkey notices ${name}, and tells how it got there`, async ({ page, site }) => {
    await page.addInitScript(plant);
    const { message } = await runMonkey(page, site, { seed: 1, events: 1000, starts }).catch(
      (error) => error,
    );
    expect(message).toMatch(report);
    expect(message).toMatch(/\nseed: 1, .*\nlink: #.+\n.*\nlast events:\n.+/);
  });
}
