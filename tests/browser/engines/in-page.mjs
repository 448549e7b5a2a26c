// Functions that run in the page, each on its own: none may refer to anything outside itself.

/** Installs `window.findAll`, which looks a target up. */
export function prepare() {
  const CONTROLS = "button, summary, a, input, select, textarea, [aria-label]";
  // Not `element.labels`: WebKitGTK 2.50 can abort when it collects such a list.
  const labelOf = (element) =>
    [...document.querySelectorAll("label")].find((label) => label.control === element);
  const nameOf = (element) =>
    (element.getAttribute("aria-label") ?? (labelOf(element) ?? element).textContent).trim();
  const isShown = (element) =>
    element.getClientRects().length > 0 && !element.closest("details:not([open]) > :not(summary)");
  window.findAll = (target) => {
    const scope = document.querySelector("dialog:modal") ?? document;
    const found = target.css
      ? [...document.querySelectorAll(target.css)]
      : [...scope.querySelectorAll(CONTROLS)].filter((element) => nameOf(element) === target);
    return found.filter(isShown);
  };
}

/** Scrolls to a target, and returns its middle once that is at rest, or else why a click would miss it. */
export async function aimAt(target) {
  // An observer reports after the next frame, even where a test has stopped the clock.
  const frame = () =>
    new Promise((resolve) => {
      const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
      observer.observe(document.documentElement);
    });
  // A slow page finishes its pending renders when a pointer moves, which may shift the target. So that comes first.
  window.dispatchEvent(new PointerEvent("pointermove"));
  const [element] = window.findAll(target);
  if (!element) return "is not shown";
  if (element.matches(":disabled")) return "is disabled";
  const middle = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const hit = () => document.elementFromPoint(...middle());
  const isReached = () => element.contains(hit()) || getComputedStyle(element).pointerEvents === "none";

  element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  if (!isReached()) element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
  const aim = middle();
  // A board is measured in one frame, and drawn again in the next.
  for (let frames = 0; frames < 2; frames++) {
    await frame();
    if (String(middle()) !== String(aim)) return "is moving";
  }
  return isReached() ? aim : `is covered by ${hit()?.outerHTML.slice(0, 100)}`;
}

/** The charts are drawn again once they are measured. This waits for a few frames that leave them alone. */
export async function settle() {
  const picture = () => document.querySelector(".plot svg")?.getAttribute("viewBox");
  let seen = picture();
  for (let quiet = 0; quiet < 3;) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    quiet = picture() === seen && !document.querySelector(".unmeasured") ? quiet + 1 : 0;
    seen = picture();
  }
}
