// Runs in the page, and finds what is wrong with it.
import { plainLink } from "../links.mjs";

const SEARCHES = ["optimal", "full-search"];
/** The API searches this long for the monkey. What it has not proved by then, it still bounds. */
const SEARCH_MS = 10;

/** Reports any NaN that enters the page, however briefly. */
export function watchForNaN(report) {
  function check(text) {
    const at = text.indexOf("NaN");
    if (at >= 0) report(`NaN in the page: ${text.substring(at - 80, at + 40)}`);
  }
  const observer = new MutationObserver((changes) => {
    for (const { type, target, attributeName, addedNodes } of changes) {
      if (type === "attributes") check(`${attributeName}=${target.getAttribute(attributeName)}`);
      if (type === "characterData") check(target.data);
      for (const node of addedNodes) check(node.outerHTML ?? node.data);
    }
  });
  observer.observe(document.body, { subtree: true, attributes: true, characterData: true, childList: true });
  check(document.body.outerHTML);
}

/** A label in every language, given its English text. */
export const translations = (english) => window.labels[english] ?? [english];

export const buttonsIn = (scope, name) =>
  [...scope.querySelectorAll("button")].filter((button) =>
    translations(name).includes(button.ariaLabel ?? button.textContent),
  );

/** The page's state as a link. The address bar lags behind it, but "Copy link" does not. */
export function currentLink() {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("“Copy link” copied nothing")), 5000);
    navigator.clipboard.writeText = async (address) => {
      clearTimeout(timer);
      resolve(`#${plainLink(address)}`);
    };
    buttonsIn(document, "Copy link")[0]?.click();
  });
}

export const currentState = async () => new URLSearchParams((await currentLink()).slice(1));

export function familiesOf(state) {
  if (state.has("families")) {
    const rows = state.get("families").split(";");
    return rows.map((row) => row.split(":")).map(([a, gap, b, count]) => ({ a, gap, b, count }));
  }
  const p = state.get("p");
  return [1, 2].map((q) => ({ a: p, gap: state.get(`L${q}`), b: p, count: state.get(`n${q}`) }));
}

const answers = new Map();

/** The API's answer for the link's instance, or `{ refusal }`. */
async function answer(state, algorithm) {
  const options = { seed: state.get("seed"), order: state.get("order"), timeLimitMs: SEARCH_MS };
  const request = { families: familiesOf(state), algorithm, ...options };
  const key = JSON.stringify(request);
  if (!answers.has(key)) {
    try {
      const { makespan, lowerBound, status } = await coupledTasks.solve(request);
      answers.set(key, { makespan, lowerBound, status });
    } catch (error) {
      answers.set(key, { refusal: error.message });
    }
  }
  return answers.get(key);
}

/** Compares exact times such as "73/2". */
function atMost(left, right) {
  const [a, b = 1n] = left.split("/").map(BigInt);
  const [c, d = 1n] = right.split("/").map(BigInt);
  return a * d <= c * b;
}

/** Whether a time as people read it, such as "1,200.5", "38 1/3" or "≈ 4.333333", is this exact one. */
function readsAs(text, exact) {
  const quotient = (fraction) => {
    const [numerator, denominator = 1] = fraction.split("/").map(Number);
    return numerator / denominator;
  };
  const isEnglish = document.documentElement.lang === "en";
  const english = isEnglish ? text : text.replaceAll(/\u00a0(?=\d{3}(?![\d/]))/g, "").replace(",", ".");
  const parts = english.replaceAll(/[≈,]/g, "").trim().split(/\s+/);
  const read = parts.map(quotient).reduce((sum, part) => sum + part);
  return Math.abs(read - quotient(exact)) <= 1e-6 + read * 1e-14;
}

function agrees(chart, expected, view) {
  const { algorithm, makespan } = chart.dataset;
  const searches = SEARCHES.includes(algorithm);
  // Other views may hold a chart back.
  if (makespan === undefined) return view !== "compare" || "refusal" in expected;
  if ("refusal" in expected) return false;

  if (algorithm === "show-me") return atMost(expected.lowerBound, makespan);
  if (view === "steps") {
    // The schedule is partial before the last step, and a staircase need not be the optimum.
    const step = [...document.querySelectorAll("input")].find((it) =>
      translations("Step").includes(it.ariaLabel),
    );
    if (step.value !== step.max) return searches || atMost(makespan, expected.makespan);
    return searches ? atMost(expected.lowerBound, makespan) : makespan === expected.makespan;
  }
  if (!searches) return makespan === expected.makespan;

  const unfinished = chart.querySelector("progress") || buttonsIn(chart, "Search longer").length > 0;
  if (!unfinished && expected.status === "optimal") return makespan === expected.makespan;
  const title = chart.querySelector("h2, option:checked")?.textContent;
  const claimsProof = chart.querySelector(".proved") || translations("Optimum").includes(title);
  return atMost(expected.lowerBound, makespan) && (!claimsProof || atMost(makespan, expected.makespan));
}

/** Holds the charts against the API. Returns the state, the view, the number of charts, and the first fault if there is one. */
export async function inspect() {
  const state = await currentState();
  const view = state.get("view") ?? "compare";
  const charts = [...document.querySelectorAll("[data-algorithm]")];
  const result = (fault) => ({ state, view, charts: charts.length, fault });
  for (const input of document.querySelectorAll("input, textarea")) {
    if (input.value.includes("NaN")) return result(`NaN in the page: the value of ${input.outerHTML}`);
  }
  for (const chart of charts) {
    const isOnTheWay = chart.dataset.algorithm === "show-me";
    const expected = await answer(state, isOnTheWay ? "optimal" : chart.dataset.algorithm);
    const { algorithm, makespan } = chart.dataset;
    // The API does not know the user's own schedule.
    if (algorithm !== "own" && !agrees(chart, expected, view)) {
      return result(
        `the ${algorithm} chart has makespan ${makespan}, but the API gives ${JSON.stringify(expected)}`,
      );
    }
    // A lesson's view may hold its answer back.
    if (chart.closest(".no-answer")) continue;
    const text = chart.querySelector(".makespan")?.textContent;
    // A unit follows the last no-break space.
    const readings = state.has("unit") ? [text, text?.replace(/\u00a0[^\u00a0]*$/, "")] : [text];
    if (makespan !== undefined && !readings.some((reading) => readsAs(reading ?? "nothing", makespan))) {
      return result(`the ${algorithm} chart has makespan ${makespan}, but shows ${text}`);
    }
  }
  return result(undefined);
}
