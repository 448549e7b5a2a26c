// A class of simulated students, for the tests and the benchmark of marking.

/**
 * Runs in the page, on an open assignment. Each student gives their name there, and solves what they get.
 * @param {string[]} names
 * @param {"optimal" | "bsa"} algorithm
 * @returns {Promise<{ address: string, starts: string[] }[]>} The hand-in of the empty board, and the starts.
 */
export async function solveAs(names, algorithm) {
  /** @param {string} selector @param {string} text */
  async function find(selector, text = "") {
    for (let tries = 0; tries < 500; tries++) {
      await (tries < 5 ? Promise.resolve() : new Promise((resolve) => setTimeout(resolve, tries - 5)));
      const found = [...document.querySelectorAll(selector)].find((it) => it.textContent?.includes(text));
      if (found) return /** @type {HTMLInputElement} */ (found);
    }
    throw new Error(`the page has no ${selector} “${text}”`);
  }
  /**
   * A real click begins with `pointerdown`, at which the page finishes drawing the last action.
   * @param {HTMLElement} button
   */
  function click(button) {
    button.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    button.click();
  }
  const work = [];
  for (const name of names) {
    if (!document.querySelector(".name-form")) click(await find("button", "Change name"));
    const field = await find(".name-form input");
    field.value = name;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
    click(await find(".name-form button:enabled", "Start"));
    await new Promise((resolve) => setTimeout(resolve));
    click(await find(".assignment > button", "Hand in"));
    const address = (await find(".hand-in .homework-link input")).value;
    const keys = new URLSearchParams(address.split("#")[1]);
    const rows = keys.get("families")?.split("_");
    const families =
      rows?.map((row) => row.split("x")).map(([a, gap, b, count]) => ({ a, gap, b, count: Number(count) })) ??
      [1, 2].map((q) => ({ gap: String(keys.get(`L${q}`)), count: Number(keys.get(`n${q}`)) }));
    const { starts = [] } = await coupledTasks.solve({ families, algorithm });
    work.push({ address, starts: starts.flat() });
  }
  return work;
}

/**
 * A hand-in with other values for some keys, and the check of docs/interface.md to match.
 * @param {string} address
 * @param {Record<string, string>} values
 */
export function rewritten(address, values) {
  const [site, hash] = address.split("#");
  const parts = hash.split("&").map((part) => part.split("="));
  const link = parts
    .filter(([key]) => key !== "check")
    .map(([key, value]) => `${key}=${values[key] ?? value}`)
    .join("&");
  let sum = 0x811c9dc5;
  for (const character of link) sum = Math.imul(sum ^ character.charCodeAt(0), 0x01000193) >>> 0;
  return `${site}#check=${link.length}-${sum.toString(16).padStart(8, "0")}&${link}`;
}

/** @param {{ address: string, starts: string[] }} work */
export function handIn({ address, starts }) {
  return rewritten(address, { try: starts.join("_") });
}

/**
 * A text entry as a course system exports it.
 * @param {string} link
 */
export function textEntry(link) {
  const escaped = link.replaceAll("&", "&amp;");
  return `<!DOCTYPE html><html><body><p>My link: <a href="${escaped}">${escaped}</a></p></body></html>`;
}

/**
 * Its path in Moodle's zip.
 * @param {string} name
 * @param {number} participant
 */
export function moodlePath(name, participant) {
  return `${name}_${participant}_assignsubmission_onlinetext/onlinetext.html`;
}
