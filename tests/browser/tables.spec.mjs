// One rule for tables: what is not plainly ours opens in the dialog, and a program gets the doubts.
import { readFileSync } from "node:fs";
import { expect, test } from "./app.mjs";
import { drop, exported, read } from "./files.mjs";

const DIALOG = { css: "dialog" };
const lines = (table) => table.replaceAll(" / ", "\n");

// Which tables raise which doubts is tested natively, in tests/read_tables.rs.
test("a table with two likely readings is a question, and for a program a doubt", async ({ app }) => {
  const table = lines("name,a,gap,b / #A12,5,40,3 / Stock,2,15,2");
  await app.open();
  expect((await read(app, table)).doubts).toEqual([expect.stringContaining("#A12")]);
  await drop(app, table);
  await app.click("Open");
  await app.expectLink(/families=5:40:3:1;2:15:2:1(&|$)/);
});

test("the dialog turns a table, sets a column's unit, and rounds floating point", async ({ app }) => {
  await app.open();
  await drop(app, lines("Job,Door,Panel / Setup,10,8 / Gap,45,30 / Finish,5,6"));
  await app.click("Tasks run across, one in each column");
  await app.expectText("1 × Door (a 10, gap 45, b 5); 1 × Panel (a 8, gap 30, b 6)", DIALOG);
  await app.expectValue("Read Gap as", "gap");
  await app.click("Open");
  await app.expectLink("families=10:45:5:1;8:30:6:1");

  await drop(app, lines(",min,h,min / name,a,gap,b / Cut,20,2,30"));
  await app.expectText("gap 120", DIALOG);
  await app.choose("Unit of gap", "days");
  await app.click("Open");
  await app.expectLink("families=20:2880:30:1");

  const round = "Round numbers with over six decimals, by at most a millionth";
  await drop(app, readFileSync("tests/data/noisy-starts.json", "utf8"), "starts.json");
  await app.click(round);
  await app.expectText("must not be negative", DIALOG);
  await app.click(round);
  await app.click("Open");
  await app.expectLink("starts=0;1;2");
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
  for (const [item, ...choices] of [
    ["Schedules (CSV)"],
    ["Schedules (CSV)", "Decimal commas in CSV"],
    ["Schedules (JSON)"],
  ]) {
    const text = await exported(app, item, ...choices);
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
