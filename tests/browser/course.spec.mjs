// A whole course, from the teacher's first link to the gradebook.
import { handIn, rewritten, solveAs } from "../../scripts/students.mjs";
import { expect, inEveryEngine, test } from "./app.mjs";
import { savedBy } from "./files.mjs";

test.setTimeout(240_000);

const DRAFT = "Lesson in Markdown";
const ADD_VIEW = "Add this view to my lesson";

const hashOf = (address) => address.slice(address.indexOf("#") + 1);

async function nameInstance(app) {
  await app.click("Edit tasks");
  await app.fill("title", "Salon");
  await app.fill("unit of time", "min");
  await app.fill("name of family 1", "Colour");
  await app.fill("name of family 2", "Perm");
  await app.click("Edit tasks");
}

/** Five steps, one for each view, built without typing a link. Returns the link to share. */
async function writeLesson(app) {
  await app.menu("For teachers");
  await app.click("Write a lesson");
  await app.fill(DRAFT, "");
  await app.click(ADD_VIEW);
  for (const view of ["Step through", "Try it", "Worst cases", "Compare"]) {
    await app.click(view);
    await app.menu(ADD_VIEW);
  }
  await app.menu("For teachers");
  await app.fill(
    DRAFT,
    `${await app.value(DRAFT)}\nWho waits?\n\n- [x] Perm\n- [ ] Colour\n\nIts gap is longer.`,
  );
  await app.expectText("5 steps, 1 question.");
  await app.run(() => {
    const clipboard = { writeText: async (text) => void (window.copied = text) };
    Object.defineProperty(navigator, "clipboard", { value: clipboard });
  });
  await app.click("Copy the lesson’s link");
  await app.expectText("Link copied.");
  await app.fill(DRAFT, "");
  return app.run(() => window.copied);
}

async function followLesson(app, address) {
  await app.open(hashOf(address));
  await app.expectMakespans("38", "36");
  await app.expectText(/Salon: 4 × Colour .* 12 × Perm/, { css: ".lesson" });
  for (const view of ["steps", "try", "explore"]) {
    await app.press("PageDown");
    await app.expectLink(`view=${view}`);
  }
  await app.press("PageDown");
  await app.expectText("5 of 5");
  await app.click("Perm");
  await app.expectText(/Right\.\s+Its gap is longer\./);
  await app.click("Finish");
}

async function setHomework(app) {
  await app.menu("For teachers");
  await app.click("Level 1");
  await app.fill("Assignment title", "Week 3");
  await app.settle();
  return app.value("Link for your students");
}

/** One student works by hand, with a hint for every task. */
async function workWithHints(app, assignment, name) {
  await app.open(hashOf(assignment));
  await app.fill("Your name or student ID", name);
  await app.click("Start");
  await app.expectText("to place", { css: ".verdict" });
  for (let tasks = await app.count({ css: ".task-handle" }); tasks > 0; tasks--) {
    await app.click("Hint");
    await app.click("Do it");
  }
  await app.expectText("You have reached the optimum", { css: ".verdict" });
  await app.click("Hand in");
  return app.value("Link to hand in");
}

/** Forty rows of a form's export. */
async function collectHandIns(app, assignment) {
  const ada = await workWithHints(app, assignment, "Ada Lovelace");
  const ids = Array.from({ length: 29 }, (_, i) => `s${100 + i}`);
  const solvers = await app.run(solveAs, ["=1+1", "José Weiß", ...ids], "optimal");
  const followers = await app.run(solveAs, ["Bo", "Cy", "Di", "Ed"], "bsa");
  const [bo, cy, di, ed] = followers;
  const [boAgain] = await app.run(solveAs, ["BO"], "optimal");
  const links = [
    ada,
    ...solvers.map(handIn),
    handIn(bo),
    handIn(cy).slice(0, -4),
    handIn({ ...di, starts: di.starts.map(() => "0") }),
    handIn({ ...ed, starts: ed.starts.with(0, "x") }),
    handIn(boAgain),
    rewritten(handIn(solvers[1]), { name: "Eve" }),
    handIn(solvers[2]),
    `${assignment.split("#")[0]}#L1=4&L2=4.5&n1=2&n2=4&view=try&exercise=1&handed-in=1&try=0;10;1.5;2.5;3.5;6`,
  ];
  const row = (link, i) => `"Sender ${i + 1}","<p>${link.replaceAll("&", "&amp;")}</p>",2026-03-01`;
  return ["Name,Online text,Date", ...links.map(row)].join("\n");
}

const tableRows = (app) =>
  app.run(() =>
    [...document.querySelectorAll(".marks tbody tr")].map((row) =>
      [...row.cells].map((it) => it.textContent),
    ),
  );

async function mark(app, text) {
  await app.open();
  await app.menu("For teachers");
  await app.click("Mark hand-ins");
  await app.fill("Paste hand-ins here", text);
  await app.expectText("40 submissions: 39 marked");

  const rows = await tableRows(app);
  const told = (row) => [1, 3, 7, 8].map((column) => rows[row - 1][column]).join(" | ");
  // Ada Lovelace's instance in Week 3 is 6 tasks of gap 4.1 and one of 4.7, in every release.
  expect(rows[0].slice(1, 8)).toEqual([
    "Ada Lovelace",
    "Sender 1",
    "Optimal",
    "17.2",
    "17.8",
    "17.2",
    "7 hints",
  ]);
  expect(rows.slice(1, 32).map((row) => row[3])).toEqual(Array(31).fill("Optimal"));
  expect(told(3)).toMatch(/^José Weiß \| Optimal \| no help \| Same schedule as row/);
  expect(told(33)).toBe("Bo | Equals BSA | no help | Handed in again in row 37.");
  expect(told(34)).toMatch(/^Cy \| Not marked \| {2}\| Damaged link/);
  expect(told(35)).toMatch(/^Di \| Not feasible/);
  expect(told(36)).toMatch(/^Ed \| Unfinished/);
  expect(told(37)).toMatch(/^BO \| Optimal .*Second hand-in, after row 33\.$/);
  expect(told(38)).toMatch(/^Eve \| Optimal .*Not this name’s instance\. Same schedule as row 3/);
  expect(told(39)).toBe("s100 | Optimal | no help | Same link as row 4: this copy was sent by Sender 39.");
  expect(rows[39].slice(1, 7)).toEqual(["No name", "Sender 40", "Optimal", "16", "17", "16"]);
}

inEveryEngine("a teacher runs a whole course", async ({ app }) => {
  await app.open();
  await nameInstance(app);
  await followLesson(app, await writeLesson(app));
  const assignment = await setHomework(app);
  await mark(app, await collectHandIns(app, assignment));

  await app.click("Bo");
  await app.expectText(/Handed in by Bo: Feasible in [\d.]+, which is [\d.]+ above the optimum/);
  await app.click("Back to the marks");
  await app.expectText("40 submissions");
  await app.reload();
  await app.expectText("40 submissions");

  await app.click("Export");
  const csv = (await savedBy(app, "Table (CSV)")).text.trim().split("\r\n");
  expect(csv).toHaveLength(41);
  expect(csv[1]).toMatch(/^1,"Ada Lovelace","Week 3, level 1","Optimal",17.2,bsa,17.8,17.2,17.2,7,0,0,/);
  expect(csv[2]).toMatch(/^2,"'=1\+1",/);

  await app.click("Class results, without names");
  await app.expectText("34 of 36 students reached the optimum");
  expect(await app.text()).not.toMatch(/Ada|José|Sender|s100/);
});
