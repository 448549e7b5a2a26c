// Work that must not be lost, and what an exercise records.
import { expect, inEveryEngine, test } from "./app.mjs";

const FIGURE_4 = "L1=4&L2=4.5&n1=2&n2=4&view=try";
const EXERCISE = `${FIGURE_4}&exercise=1`;
const LEVEL_1 = "view=try&exercise=1&assignment=Week-3&level=1";
const VERDICT = { css: ".verdict" };
const TASK_1 = "Task 1, gap 4";

const expectStart = (app, task, told) => expect.poll(() => app.attribute(task, "aria-valuetext")).toBe(told);

async function handIn(app) {
  await app.click("Hand in");
  const address = await app.value("Link to hand in");
  return address.slice(address.indexOf("#") + 1);
}

async function begin(app, name) {
  await app.open(LEVEL_1);
  await app.focus("Your name or student ID");
  await app.fill("Your name or student ID", name);
  await app.settle();
  await app.press("Enter");
  await app.expectText(/to place/, VERDICT);
}

test("Undo outlasts a look at another tab", async ({ app }) => {
  await app.open(`${FIGURE_4}&try=0`);
  await app.click("Nudge later");
  await app.click("Compare");
  await app.click("Try it");
  await app.click("Undo");
  await expectStart(app, TASK_1, "starts at 0");
});

test("Undo never brings another student’s schedule", async ({ app }) => {
  await app.open(`${EXERCISE}&handed-in=1&try=0;10;1.5;2.5;3.5;6`);
  await app.click("Nudge later");
  await app.follow(`${EXERCISE}&handed-in=1&try=30;10;1.5;2.5;3.5;6`);
  await expectStart(app, TASK_1, "starts at 30");
  await app.press("Control+z");
  await app.settle();
  await expectStart(app, TASK_1, "starts at 30");
});

test("Ctrl+Z works on any layout and with Caps Lock", async ({ app }) => {
  await app.open(`${FIGURE_4}&try=0`);
  for (const key of ["я", "ζ", "Z"]) {
    await app.click("Nudge later");
    await expectStart(app, TASK_1, "starts at 0.5");
    await app.run((key) => {
      document.body.dispatchEvent(
        new KeyboardEvent("keydown", { key, code: "KeyZ", ctrlKey: true, bubbles: true }),
      );
    }, key);
    await expectStart(app, TASK_1, "starts at 0");
  }
});

test("a puzzle keeps its board, and a solved one is marked", async ({ app }) => {
  await app.open("L1=2&L2=2.5&n1=3&n2=0&view=try&puzzle=1&try=0;1");
  await app.focus("Task 3, gap 2");
  await app.press("Enter");
  await app.click("Next puzzle");
  await app.expectLink("puzzle=2");
  await app.reload();
  await app.choose("Puzzles", "✓ 1. One gap");
  await app.expectText("reached the optimum", VERDICT);
});

test("a newcomer is offered the first puzzle", async ({ app }) => {
  await app.open("view=try");
  await app.click("Start with the first puzzle");
  await app.expectText("3 tasks to place", VERDICT);
});

inEveryEngine("16 tasks fit a projector", async ({ app }) => {
  for (const hash of ["view=try", "view=try&projector=1", "view=try&puzzle=7&projector=1"]) {
    await app.open(hash, { width: 1024, height: 768 });
    const excess = () => app.run(() => document.documentElement.scrollHeight - innerHeight);
    await expect.poll(excess, hash).toBeLessThanOrEqual(0);
    await app.click("Start from BSA");
    await app.expectText("Feasible", VERDICT);
    await expect.poll(excess, hash).toBeLessThanOrEqual(0);
  }
});

inEveryEngine("on a phone the verdict and the machine stay in sight of the last task", async ({ app }) => {
  await app.open("view=try&puzzle=7", { width: 360, height: 640 });
  await app.on("Task 16, gap 4.5", (task) => task.scrollIntoView({ block: "end" }));
  const top = (selector, text) =>
    app.run(
      (selector, text) =>
        [...document.querySelectorAll(selector)]
          .find((it) => it.textContent.includes(text))
          .getBoundingClientRect().top,
      selector,
      text,
    );
  expect(await top(".verdict", "to place")).toBeGreaterThanOrEqual(0);
  expect(await top("svg text", "machine")).toBeGreaterThan(0);
  expect(await top("svg text", "machine")).toBeLessThan(250);
});

inEveryEngine("a start from BSA is help, and Back takes no help back", async ({ app }) => {
  await app.open("L1=2&L2=2.5&n1=3&n2=3&view=try&exercise=1");
  for (const [button, key] of [
    ["Start from BSA", "try="],
    ["Show the optimum", "revealed=1"],
  ]) {
    await app.click(button);
    await app.expectLink(key);
  }
  await app.back();
  await app.expectLink(/^(?!.*revealed)/);
  await app.reload();
  await app.open(await handIn(app));
  await app.expectText("The link records a start from BSA and a look at the optimum.");
});

test("a student who opens their own hand-in is not shown the optimum", async ({ app }) => {
  await app.open(`${EXERCISE}&handed-in=1&try=0;20;1.5;2.5;3.5;6`);
  await app.expectText("Handed in: Feasible in 26");
  expect(await app.text({ css: "main" })).not.toMatch(/optimum,? (is )?16|optimum spends/);
  await app.click("Show the optimum");
  await app.expectText("10 above the optimum, 16");
});

test("an exercise is left only on purpose, and its link resumes it", async ({ app }) => {
  await app.open(`${EXERCISE}&try=0;10`);
  expect(await app.on("n2", (slider) => slider.matches(":disabled"))).toBe(true);
  await app.run(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a gap b\n1 2 1");
    document.body.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
  });
  await app.expectText("4 tasks to place", VERDICT);
  for (const control of ["Puzzles", "Lesson"]) await app.expectCount(control, 0);
  await app.click({ css: "header summary" });
  await app.expectCount("For teachers", 0);
  await app.click({ css: "header summary" });

  await app.click("Leave the exercise");
  await app.expectMakespans("38", "36");
  await app.settle();
  await app.open(EXERCISE);
  await expectStart(app, "Task 2, gap 4", "starts at 10");
});

inEveryEngine("a name draws the same numbers in any spelling, and resumes its work", async ({ app }) => {
  // Released: these numbers never change.
  const numbers = "L1=4.1&L2=4.7&n1=6&n2=1&";
  await begin(app, "Ada Lovelace");
  await app.click("Next free place");
  await app.expectLink(numbers);
  await app.expectLink("try=0");
  await begin(app, " ＡＤＡ\u00a0 lovelace");
  await app.expectLink(numbers);
  await app.expectText("6 tasks to place", VERDICT);

  const drawn = [];
  for (const name of ["José Weiß", "JOSE\u0301 WEISS"]) {
    await begin(app, name);
    await app.expectLink("name=");
    drawn.push((await app.link()).split("&view")[0]);
  }
  expect(drawn[0]).toBe(drawn[1]);
});

test("a hand-in records the help that was taken in another tab", async ({ page, site }) => {
  const other = await page.context().newPage();
  for (const tab of [page, other]) {
    await tab.goto(`${site}#${LEVEL_1}`);
    await tab.getByLabel("Your name or student ID").fill("Ada");
    await tab.getByRole("button", { name: "Start", exact: true }).click();
  }
  await other.getByRole("button", { name: "Hint", exact: true }).click();
  await page.getByRole("button", { name: "Next free place" }).click();
  await page.getByRole("button", { name: "Hand in" }).click();
  await expect(page.getByText("The link records 1 hint.")).toBeVisible();
});

test("a teacher is warned of an instance on which BSA is optimal", async ({ app }) => {
  await app.open("L1=2&L2=2.5&n1=3&n2=3&view=teachers");
  await app.expectText("BSA is already optimal");
  await app.fill("n1", "2");
  await app.fill("n2", "2");
  await app.expectCount({ css: ".warning" }, 0);
  await app.open((await app.value("Link for your students")).split("#")[1]);
  await app.fill("Your name or student ID", "Bo");
  await app.click("Start");
  await app.expectText("4 tasks to place", VERDICT);
});
