// Lets a monkey loose on the app: batches of events made inside the page, each followed by a few real ones.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { labelsByEnglish } from "../languages.mjs";
import { seeded } from "./random.mjs";
import { KEYS, documentedKeys } from "./texts.mjs";

const BATCH = 250;
const SCREENS = [
  { width: 1366, height: 768 },
  { width: 1024, height: 768 },
  { width: 360, height: 740 },
];
const LINK_KEYS = documentedKeys(readFileSync("docs/interface.md", "utf8"));

export const VIEWS = LINK_KEYS.view;

/** Opens the app with a monkey in it, and adds the browser's own errors to `faults`. */
async function release(page, site, seed, faults) {
  page.on(
    "console",
    (message) => message.type() === "error" && faults.push(`console error: ${message.text()}`),
  );
  // With a listener, the file picker stays closed.
  page.on("filechooser", () => {});
  await page.context().route("**", (route) => {
    const url = route.request().url();
    if (!url.startsWith(site)) return route.abort();
    if (!url.endsWith(".mjs")) return route.continue();
    return route.fulfill({ path: fileURLToPath(new URL(`../${url.slice(site.length)}`, import.meta.url)) });
  });
  await page.addInitScript((labels) => (window.labels = labels), labelsByEnglish());
  await page.goto(site);
  await page.locator("[data-makespan]").first().waitFor();
  // The page is still laid out and hit by the mouse, but no time goes into pixels that nobody looks at.
  await page.addStyleTag({ content: "body { opacity: 0 }" });
  return page.evaluateHandle(
    async ({ module, seed, keys }) => new (await import(module)).Monkey(seed, keys),
    { module: `${site}monkey/in-page.mjs`, seed, keys: LINK_KEYS },
  );
}

/** These bring what made-up events cannot: focus, scrolling, real capture, and the native controls' own behaviour. */
async function realEvents(page, monkey, random) {
  const note = (line) => monkey.evaluate((monkey, line) => monkey.note(line), `real ${line}`);
  const { x, y, target } = await monkey.evaluate((monkey) => monkey.aim());
  const distance = random.chance(0.5) ? 0 : random.between(-200, 200);
  await note(`drag by ${distance} from ${x},${y} on ${target}`);
  await page.mouse.move(x, y);
  await page.mouse.down();
  if (distance !== 0) await page.mouse.move(x + distance, y);
  await page.mouse.up();

  for (const key of [random.pick(KEYS), random.pick(KEYS)]) {
    await note(`press “${key}”`);
    await page.keyboard.press(key);
  }
  const turn = random.between(-300, 300);
  await note(`wheel ${turn}`);
  await page.mouse.wheel(0, turn);
}

/** Returns what the monkey saw. At the first fault, throws an error that tells how to see it again.
 * Each batch begins in the next of `starts`: a view, or "exercise". */
export async function runMonkey(page, site, { seed, events, starts = [...VIEWS, "exercise"] }) {
  const random = seeded(-seed);
  const browserFaults = [];
  const monkey = await release(page, site, seed, browserFaults);
  const look = () =>
    monkey.evaluate((monkey) => ({ ...monkey, random: null, viewsSeen: [...monkey.viewsSeen] }));

  for (let batch = 0; batch * BATCH < events; batch++) {
    await page.setViewportSize(random.pick(SCREENS));
    await monkey.evaluate((monkey, start) => monkey.open(start), starts[batch % starts.length]);
    if ((await look()).faults.length === 0) await realEvents(page, monkey, random);
    await monkey.evaluate((monkey, total) => monkey.playUntil(total), (batch + 1) * BATCH);

    const seen = await look();
    const [fault] = [...seen.faults, ...browserFaults];
    if (fault) {
      const report = [
        fault,
        `seed: ${seed}, after ${seen.events} events (make monkey SEED=${seed} EVENTS=${(batch + 1) * BATCH})`,
        `link: ${await monkey.evaluate((monkey) => monkey.link())}`,
        `screen: ${JSON.stringify(page.viewportSize())}`,
        "last events:",
        ...seen.lastEvents,
      ];
      throw new Error(report.join("\n"));
    }
  }
  return look();
}
