// How quickly the page answers a slider, how long the theorem takes, and what searching costs the page.
import { median, table, withPage } from "./harness.mjs";
import { exposeMemory } from "./memory.mjs";

const MOVES = 60;
const LOAD_SECONDS = 90;

/**
 * From a slider's input event until the browser has finished the frame that shows the result.
 * Each move starts inside an animation frame, so no wait for the next one is counted.
 * @param {import("@playwright/test").Page} page
 * @param {string} hash
 * @param {string} name A gap's slider moves within its floor; a count's goes up one task at a time.
 * @returns {Promise<number[]>}
 */
function slide(page, hash, name = "L2") {
  return page.evaluate(
    async ({ hash, name, moves }) => {
      location.hash = hash;
      await new Promise((resolve) => setTimeout(resolve, 500));
      const slider = /** @type {HTMLInputElement} */ (document.querySelector(`input[aria-label="${name}"]`));
      const shown = () => document.querySelector(".board, .plots")?.innerHTML;
      const frameEnd = async () => {
        const { port1, port2 } = new MessageChannel();
        await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(null)));
        return performance.now();
      };
      const floor = Math.floor(slider.valueAsNumber);
      const times = [];
      for (let move = 0; move < moves; move++) {
        const before = shown();
        await new Promise(requestAnimationFrame);
        const began = performance.now();
        slider.value = String(floor + (name.startsWith("n") ? 1 + move : (1 + (move % 19)) / 20));
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        let time = (await frameEnd()) - began;
        // After a slow render Yew yields to the browser, and the result can come in a later frame.
        while (shown() === before) {
          if (time > 1000) throw new Error(`the charts did not change at ${hash}`);
          await new Promise(requestAnimationFrame);
          time = (await frameEnd()) - began;
        }
        times.push(time);
        await new Promise((resolve) => setTimeout(resolve, 30));
      }
      return times;
    },
    { hash, name, moves: MOVES },
  );
}

/**
 * The times between frames while the play's picture moves, through its three beats of moves.
 * @param {import("@playwright/test").Page} page
 * @param {string} hash
 * @returns {Promise<number[]>}
 */
function playFrames(page, hash) {
  return page.evaluate(async (hash) => {
    location.hash = `${hash}&beat=2`;
    await new Promise((resolve) => setTimeout(resolve, 2500));
    const next = /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next beat"]'));
    const waits = [];
    for (let beat = 3; beat <= 5; beat++) {
      let before = await new Promise(requestAnimationFrame);
      next.click();
      let frames = 0;
      for (; ; frames++) {
        const now = await new Promise(requestAnimationFrame);
        waits.push(now - before);
        before = now;
        if (!document.querySelector(".moving")) break;
      }
      if (frames === 0) throw new Error(`nothing moves at ${hash}`);
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
    return waits;
  }, hash);
}

/**
 * The median time of `coupledTasks.solve` on each instance, after a first run to warm up.
 * @param {import("@playwright/test").Page} page
 * @param {CoupledTasksRequest[]} requests
 */
async function solveTimes(page, requests) {
  const runs = await page.evaluate(async (requests) => {
    const all = [];
    for (const request of requests) {
      const times = [];
      for (let run = 0; run < 6; run++) {
        const began = performance.now();
        const { status } = await coupledTasks.solve(request);
        times.push(performance.now() - began);
        if (status !== "optimal") throw new Error(`not proved: ${JSON.stringify(request)}`);
      }
      all.push(times.slice(1));
    }
    return all;
  }, requests);
  return runs.map(median);
}

/**
 * The longest staircases: Figure 5's counts plus whole blocks, with ε = 0, ε > 0 and awkward denominators.
 * @param {number} l
 * @param {number} blocks
 */
function staircases(l, blocks) {
  const gaps = [
    ["0", "1/2"],
    ["0", "4/5"],
    ["1/999983", "900000/999979"],
  ];
  return [l, l * Math.floor(l / 8) + l].flatMap((n1) =>
    gaps.map(([f1, f2]) => ({
      families: [
        { gap: f1 === "0" ? l : `${l} ${f1}`, count: n1 },
        { gap: `${l} ${f2}`, count: l * l - n1 + blocks * (l + 1) },
      ],
    })),
  );
}

/**
 * The wasm's memory in bytes, on a fresh page whose L2 has been dragged.
 * @param {import("@playwright/test").Page} page
 * @param {number} count
 * @returns {Promise<number>}
 */
async function memoryAfterSliding(page, count) {
  const hash = `families=1:4:1:${count};1:4.3:1:${count};1:4.5:1:${count + 1}`;
  await page.evaluate((hash) => (location.hash = hash), hash);
  await page.reload();
  await page.waitForSelector(".board");
  await slide(page, hash);
  return page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
}

/**
 * Both charts search a hard instance while eight API calls do too.
 * @param {import("@playwright/test").Page} page
 */
async function searchUnderLoad(page) {
  await page.evaluate(() => (location.hash = "L1=9&L2=11.3&n1=40&n2=61&top=full-search"));
  await page.reload();
  return page.evaluate(async (seconds) => {
    while (!("coupledTasks" in window)) await new Promise(requestAnimationFrame);
    const families = [
      { gap: 9, count: 9 },
      { gap: 9.5, count: 72 },
    ];
    const calls = Array.from({ length: 8 }, () =>
      coupledTasks.solve({ families, algorithm: "full-search", timeLimitMs: seconds * 1000 }),
    );
    const waits = [];
    for (const began = performance.now(); performance.now() - began < seconds * 1000;) {
      for (const button of document.querySelectorAll("button"))
        if (button.textContent === "Search longer") button.click();
      const before = performance.now();
      await new Promise(requestAnimationFrame);
      waits.push(performance.now() - before);
    }
    await Promise.all(calls);
    return { waits, bytes: Reflect.get(window, "memory").buffer.byteLength };
  }, LOAD_SECONDS);
}

await withPage(async (page) => {
  const rows = [];
  for (const [name, hash, target] of /** @type {const} */ ([
    ["Slider to charts, n = 100", "L1=4&L2=4.5&n1=49&n2=51", 16],
    ["Slider to charts, n = 100, L = 10", "L1=10&L2=10.5&n1=10&n2=90", 16],
    ["Slider to charts, n = 100, unfolded", "L1=4&L2=4.5&n1=49&n2=51&unfolded=1", 16],
    ["Slider to charts, n = 10^12", "L1=4&L2=4.5&n1=499999999999&n2=500000000001", 33],
    ["Slider to charts, n = 10^12, unfolded", "L1=4&L2=4.5&n1=499999999999&n2=500000000001&unfolded=1", 33],
    ["Slider to a 101 × 101 loss map", "L1=4&L2=4.5&view=explore&range=100&worst=1", 50],
    ["Slider to a 101 × 101 loss map, L = 11", "L1=11&L2=11.5&view=explore&range=100&worst=1", 50],
  ])) {
    const times = await slide(page, hash);
    rows.push([name, median(times).toFixed(1), Math.max(...times).toFixed(1), target]);
  }
  for (const l of [4, 8, 12]) {
    const times = await slide(page, `families=1:${l}:1:23;1:${l}.3:1:31;1:${l}.7:1:40`, "n3");
    const name = `Slider n3 to charts, three families, L = ${l}`;
    rows.push([name, median(times).toFixed(1), Math.max(...times).toFixed(1), 33]);
  }
  await page.evaluate(() => (location.hash = ""));
  for (const [name, l, blocks] of /** @type {const} */ ([
    ["Optimum, L = 10, n = 100", 10, 0],
    ["Optimum, L = 100, n ≈ 10^14", 100, 1e12],
    ["Optimum, L = 1,000, n = 10^6", 1000, 0],
    ["Optimum, L = 1,000, n ≈ 10^15", 1000, 9.9e11],
    ["Optimum with all its starts listed, L = 316, n ≈ 10^5", 316, 0],
  ])) {
    const times = await solveTimes(page, staircases(l, blocks));
    rows.push([name, median(times).toFixed(1), Math.max(...times).toFixed(1), 10]);
  }
  table(["case", "median (ms)", "slowest (ms)", "target (ms)"], rows);

  const plays = [];
  for (const [name, hash] of [
    ["Figure 5", "L1=4&L2=4.5&n1=4&n2=12"],
    ["n = 10^12", "L1=4&L2=4.5&n1=499999999999&n2=500000000002"],
    ["Figure 5 at L = 11", "L1=11&L2=11.5&n1=11&n2=110"],
  ]) {
    const waits = await playFrames(page, hash);
    const seconds = waits.reduce((sum, wait) => sum + wait) / 1000;
    plays.push([name, (waits.length / seconds).toFixed(1), Math.max(...waits).toFixed(1), 60]);
  }
  table(["the play", "frames a second", "longest frame (ms)", "target"], plays);

  await exposeMemory(page);
  const memories = [];
  for (const [name, count] of /** @type {const} */ ([
    ["100", 100],
    ["10^12", 1e12],
  ])) {
    memories.push([name, `${((await memoryAfterSliding(page, count)) / 1e6).toFixed(1)} MB`]);
  }
  table(["tasks in each of three families", "wasm memory"], memories);

  const { waits, bytes } = await searchUnderLoad(page);
  const figures = [
    `${Math.round(bytes / 1e6)} MB`,
    `${median(waits).toFixed(0)} ms`,
    `${Math.max(...waits).toFixed(0)} ms`,
  ];
  table(
    ["ten searches at once", "wasm memory", "median between frames", "longest"],
    [[`for ${LOAD_SECONDS} s`, ...figures]],
  );
});
