import { HARD, expect, test } from "./app.mjs";

const VIEWS = {
  "comparison with every panel": "editor=1&scores=1&top=greedy",
  "huge instance in rounds": "n1=1e15&n2=999999999999997&rounds=1",
  proof: "why=1&L2=4.8",
  "play, pointing": "beat=1",
  "play, on the way": "beat=4",
  "refusal and a bad link": "L1=4&L2=7&n1=x&scores=1",
  search: `${HARD}&top=greedy`,
  steps: "view=steps&step=2",
  attempt: "view=try&try=0;0.5",
  explorer: "view=explore&worst=1",
  experiment: "view=experiment",
  "lesson on a projector": "lesson=7&guess=2&projector=1",
};

for (const width of [1366, 360]) {
  for (const [name, hash] of Object.entries(VIEWS)) {
    test(`${name} passes axe in both themes, and fits ${width} px`, async ({ app, page }) => {
      await app.open(hash, { width, height: 768 });
      if (name === "search") await app.click("Stop");
      if (name === "experiment") {
        await page.getByText("Table 1: mean makespan").click();
        await page.getByText("* 16.60").waitFor();
      }
      await app.expectAccessible();
      await app.expectNoSideScroll();
      // A theme changes only colours. Without motion they change at once.
      await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
      await app.expectAccessible("color-contrast", "link-in-text-block");
    });
  }
}

test("the keyboard alone reaches the charts and the export menu", async ({ app, page }) => {
  await app.open();
  const tabTo = async (target) => {
    for (let i = 0; i < 40 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(
    page.getByRole("application", { name: "BSA: 16 tasks scheduled in 38, with the machine idle for 6." }),
  );
  await expect(app.chart("bsa")).toContainText("Task 5 (L2): a 0 to 1");
  await tabTo(app.button("Export"));
  await page.keyboard.press("Enter");
  await tabTo(app.button("Picture (SVG)"));
  await page.keyboard.press("Escape");
  await expect(app.button("Export")).toBeFocused();
  await expect(app.button("Picture (SVG)")).toBeHidden();
});

test("with reduced motion nothing is animated", async ({ app, page }) => {
  await app.open();
  const animated = () =>
    page
      .locator("body *")
      .evaluateAll(
        (all) =>
          all
            .map((element) => getComputedStyle(element))
            .filter((style) => style.transitionDuration !== "0s" || style.animationName !== "none").length,
      );
  expect(await animated()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animated()).toBe(0);
});
