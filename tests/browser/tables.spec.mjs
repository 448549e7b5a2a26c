// One rule for tables: what is not plainly ours opens in the dialog, and a program gets the doubts.
import { expect, test } from "./app.mjs";
import { drop, exported, read } from "./files.mjs";

const DIALOG = { css: "dialog" };
const lines = (table) => table.replaceAll(" / ", "\n");
const INDEXED = "2:5:1:1;3:8:2:1;1:6:2:1";

/** A table, the families that the dialog's guess opens, and a part of the doubt that `read` adds. */
const DOUBTFUL = [
  ["name,a,gap,b / #A12,5,40,3 / Stock,2,15,2", "5:40:3:1;2:15:2:1", "#A12"],
  ["Name,Task duration (min),Wait (min),Qty / Door,15,120,4", "1:120:1:4", "Task duration"],
  ["Job,a,gap (h),b / Door,15,2,10", "15:120:10:1", "no unit"],
  ["N,a,L,b / 1,2,5,1 / 2,3,8,2 / 3,1,6,2", INDEXED, "number the rows"],
  ["name,a,gap,b / Colour,30,40,20 / Perm,40,20,10 / Average,35,30,15", "30:40:20:1;40:20:10:1", "Average"],
  ["1 2 5 1 / 2 3 8 2 / 3 1 6 2", INDEXED, "number the rows"],
  ["a;gap;b / 55;1.440;10 / 30;45;20", "55:1440:10:1;30:45:20:1", "1.440"],
];

test("a table with two likely readings is a question, and for a program a doubt", async ({ app }) => {
  await app.open();
  for (const [table, families, doubt] of DOUBTFUL) {
    expect((await read(app, lines(table))).doubts, table).toEqual([expect.stringContaining(doubt)]);
    await drop(app, lines(table));
    await app.click("Open");
    await app.expectLink(new RegExp(`families=${families}(&|$)`));
  }
});

test("tables as papers and programs print them open at once", async ({ app }) => {
  for (const table of [
    "Job J1 J2 J3 / a 2 3 1 / L 5 8 6 / b 1 2 2",
    "Jobs,a,gap,b / J1,2,5,1 / J2,3,8,2 / J3,1,6,2",
    "|a|L|b| / |-|--|:-| / |2|5|1| / |3|8|2| / |1|6|2|",
    "a L b / 0 2 5 1 / 1 3 8 2 / 2 1 6 2",
    "(2, 5, 1) / (3, 8, 2) / (1, 6, 2)",
    "2，5，1 / 3，\u202d8\u202c，2 / 1，6。0，2",
  ]) {
    await app.open();
    await drop(app, lines(table));
    await app.expectLink(`families=${INDEXED}`);
  }
});

test("every row of a long table can be seen and left out", async ({ app }) => {
  await app.open();
  const rows = Array.from({ length: 5000 }, (_, i) => `#${i},2,${i === 3998 ? 77 : 9},1`);
  await drop(app, ["Order,Setup,Drying,Finish", ...rows].join("\n"));
  await app.fill("Show from line", "4000");
  await app.expectText("#3998", DIALOG);
  await app.click("Line 4000 is a task");
  await app.click("Open");
  await app.expectLink(/families=2:9:1:4999(&|$)/);
  await app.expectText("Ignored line 4000", { css: ".notice" });
});

test("a file past the limit on columns is refused with that limit", async ({ app }) => {
  await app.open();
  await drop(app, "1,".repeat(5000));
  await app.expectText("line 1: is past the limit of 256 columns", { css: ".alert" });
});

test("names and the unit go from a table through both exports and back", async ({ app }) => {
  const table =
    'id, name, a (min), gap (min), b (min)\n1, "Primer, grey", 2, 9, 1\n2, =1+1, 3, 5, 2\n3, 染髪, 1, 4, 1';
  const expected = {
    unit: "min",
    families: ["Primer, grey", "=1+1", "染髪"].map((name) => ({ name })),
    doubts: [],
  };
  await app.open();
  expect(await read(app, table)).toMatchObject(expected);
  await drop(app, table);
  await app.expectLink("unit=min");
  for (const item of ["Schedules (CSV)", "Schedules (CSV, decimal commas)", "Schedules (JSON)"]) {
    const text = await exported(app, item);
    expect(await read(app, text), item).toMatchObject(expected);
    if (item.includes("CSV")) expect(text).not.toMatch(/[,;]"?=/);
  }
});

test("a field reads a number with marks of direction, and refuses two cells", async ({ app }) => {
  await app.open();
  await app.fill("n2, exact value", "\u202d15\u202c");
  await app.fill("L2, exact value", "4。2");
  await app.expectLink("L2=4.2&n1=4&n2=15");
  await app.fill("n2, exact value", "5\t120");
  await app.press("Enter");
  await app.expectText("several cells");
  await app.fill("n2, exact value", "2x");
  await app.press("Enter");
  await app.expectText("a whole one, like 12");
  await app.expectLink("n2=15");
});
