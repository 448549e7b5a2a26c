// The main flows in every engine, with real keys and a real mouse.
import { expect, inEveryEngine } from "./app.mjs";
import { plantFaults } from "./engines/faults.mjs";

inEveryEngine("sliders and fields redraw the charts, and Back restores them", async ({ app }) => {
  await app.open();
  await app.expectMakespans("38", "36");
  expect(await app.text()).not.toContain("too old");
  await app.focus("n2");
  await app.press("Home");
  await app.expectMakespans("9", "9");
  await app.expectLink(/n2=0/);
  await app.back();
  await app.expectMakespans("38", "36");

  await app.click("L2, exact value");
  await app.press("End", "Backspace");
  await app.type("8");
  await app.expectMakespans("196/5", "183/5");
  await app.drag("n1", -40);
  await expect.poll(app.makespans).not.toEqual(["196/5", "183/5"]);
  await app.choose("Examples", "Figure 2: a complete block");
  await app.expectLink(/n1=0&n2=5/);
  await app.reload();
  await app.expectMakespans("21/2", "21/2");
});

inEveryEngine("a phone's width takes clicks and keys", async ({ app }) => {
  await app.open("", { width: 360, height: 740 });
  expect(await app.run(() => [innerWidth, innerHeight])).toEqual([360, 740]);
  await app.click("n2, exact value");
  await app.press("Control+a");
  await app.type("0");
  await app.expectMakespans("9", "9");
  await app.menu("Projector mode");
  await app.expectLink(/projector=1/);
});

inEveryEngine("a chart zooms, and a drag pans it without selecting its text", async ({ app }) => {
  const plot = { css: ".plot" };
  await app.open();
  await app.click("Zoom in");
  await expect.poll(async () => (await app.view())[1]).toBe(19);
  const [start] = await app.view();
  await app.drag(plot, -200);
  await expect.poll(async () => (await app.view())[0]).toBeGreaterThan(start);
  expect(await app.on(plot, (plot) => getComputedStyle(plot).webkitUserSelect)).toBe("none");
});

inEveryEngine("the lesson and Step through follow the keys", async ({ app }) => {
  await app.open();
  await app.click("Lesson");
  await app.press("PageDown");
  await app.expectMakespans("6");
  await app.press("PageDown");
  await app.expectLink(/lesson=2/);

  await app.open("view=steps");
  await app.press("ArrowRight", "ArrowRight");
  await app.expectText(/Step 3 of/);
  await app.focus("Step");
  await app.press("End");
  await app.expectMakespans("38");
});

inEveryEngine("a task is dragged in Try it", async ({ app }) => {
  await app.open("L1=4&L2=4.5&n1=1&n2=1&view=try&try=0;2");
  await app.expectText(/Feasible, with a makespan of 8\.5/);
  const unit = (await app.box("Task 2, gap 4.5")).width / 6.5;
  await app.drag("Task 2, gap 4.5", -unit);
  await app.expectText(/reached the optimum, 7\.5/);
});

inEveryEngine("Worst cases finds the worst, and the experiment runs", async ({ app }) => {
  await app.open("view=explore");
  await app.click("Find the worst");
  await app.expectText(/worst loss is 2\b/);
  await app.click("Experiment");
  await app.expectText(/BSA averages up to/);
});

inEveryEngine("typed lines open, and the PNG export is a picture", async ({ app }) => {
  await app.open("editor=1");
  await app.focus("Instance as text");
  await app.type("2 14 1 3");
  await app.press("Enter");
  await app.type("4 11 4 3");
  await app.click("Read the text");
  await app.expectCount({ css: '[data-algorithm="optimal"][data-makespan="41"]' }, 1);

  // WebDriver has no command for downloads, so the link is caught before it is followed.
  await app.run(() => {
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = await createImageBitmap(await (await fetch(this.href)).blob());
    };
  });
  await app.click("Export");
  await app.click("Picture (PNG)");
  await expect.poll(() => app.run(() => window.saved?.width)).toBe(2484);
});

inEveryEngine("the single file searches from a disk, and has the API", async ({ app }) => {
  await app.openFile("bottom=full-search");
  await app.expectMakespans("38", "36");
  await app.focus("n2");
  await app.press("Home");
  await app.expectMakespans("9", "9");
  const solved = await app.run(() => coupledTasks.solve({ families: [{ gap: 4.1, count: 1e15 }] }));
  expect(solved).toMatchObject({ makespan: "2020000000000000", status: "optimal" });
});

inEveryEngine("no view is wider than a phone", async ({ app }) => {
  for (const hash of ["", "view=steps", "view=try", "view=explore", "view=experiment", "lesson=7"]) {
    await app.open(hash, { width: 360, height: 740 });
    await app.expectNoSideScroll();
  }
});

inEveryEngine("errors while a page starts are heard, and outlast later pages", async ({ app, page }) => {
  // The other engines' server plants them.
  await page?.addInitScript(plantFaults);
  await app.open("plant-faults=1");
  await app.open();
  await app.reload();
  const faults = await app.takeFaults();
  expect(faults.map((fault) => fault.match(/planted.*/)?.[0]).sort()).toEqual([
    "planted in a promise",
    "planted in a script",
    "planted in the console",
  ]);
});
