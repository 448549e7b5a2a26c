// People's own tables: the dialog that asks where the reader is unsure, and the line that says how a file was read.
import { expect, test } from "./app.mjs";

const SETUP = "name,setup,gap,finish\nColour,30 min,60,20 min";
const SALON = [
  "Leistung;Auftragen;Einwirkzeit;Abschluss;Bedarf",
  "Farbe;30;1 h;20;4 Stk",
  "Tönung;15;30 min;10;2 Stk",
  "Summe;45;90 min;30;6 Stk",
].join("\n");

const dialog = (page) => page.getByRole("dialog");
const column = (page, name) => page.getByRole("combobox", { name: `Read ${name} as` });
const notice = (page) => page.locator(".notice");

async function type(app, page, text) {
  await page.getByLabel("Instance as text").fill(text);
  await app.button("Read the text").press("Enter");
}

const drop = (page, text, name = "plan.csv") =>
  page.evaluate(
    ([text, name]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [text, name],
  );

test("unknown columns come with a best guess, which the keyboard can change and confirm", async ({
  app,
  page,
}) => {
  await app.open("editor=1");
  await type(app, page, SETUP);
  await expect(dialog(page).locator("option:checked")).toHaveText(["name", "a", "gap", "b", "minutes"]);
  await expect(column(page, "name")).toBeFocused();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await expect(dialog(page)).toContainText("Two columns have the same choice");
  await expect(app.button("Open")).toBeDisabled();
  await page.keyboard.press("ArrowUp");
  await expect(dialog(page)).toContainText("a 30, gap 60, b 20");
  await app.button("Open").press("Enter");
  await expect(dialog(page)).toHaveCount(0);
  await app.expectLink(/families=30:60:20:1/);
  await expect(notice(page)).toContainText("as name, a (“setup”), gap and b (“finish”), in minutes");
  await expect(app.button("Read the text")).toBeFocused();
});

test("a row of sums is left out unless it is ticked, and plain numbers take the chosen unit", async ({
  app,
  page,
}) => {
  await app.open();
  await drop(page, SALON);
  await expect(page.getByRole("checkbox", { name: "Line 4 is a task" })).not.toBeChecked();
  await app.click("Open");
  await app.expectLink(/families=30:60:20:4;15:30:10:2(&|$)/);
  await expect(notice(page)).toContainText("Ignored line 4");

  await drop(page, SALON);
  await page.getByRole("checkbox", { name: "Line 4 is a task" }).check();
  await column(page, "Bedarf").selectOption({ label: "ignore" });
  await page.getByRole("combobox", { name: "without a unit" }).selectOption({ label: "seconds" });
  await app.click("Open");
  await app.expectLink(/families=30:3600:20:1;15:1800:10:1;45:5400:30:1(&|$)/);
});

test("cancelling loses nothing, and keys do not reach the view behind", async ({ app, page }) => {
  await app.open("editor=1&view=steps&step=2");
  const link = page.url();
  await type(app, page, SETUP);
  await app.button("Cancel").focus();
  await page.keyboard.press("ArrowRight");
  await drop(page, "1 4 1");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(0);
  await app.click("Read the text");
  await app.click("Cancel");
  await expect(dialog(page)).toHaveCount(0);
  await expect(page.getByLabel("Instance as text")).toHaveValue(SETUP);
  expect(page.url()).toBe(link);
});

test("names and cells stay text", async ({ app, page }) => {
  await app.open();
  await drop(page, "<b>name</b>,gap,<i>x\n<img src=x>,4,2", "<u>plan.csv");
  await expect(dialog(page).getByRole("cell", { name: "<img src=x>" })).toBeVisible();
  await expect(dialog(page)).toContainText("<u>plan.csv");
  await expect(dialog(page).locator("img, b, i, u")).toHaveCount(0);
});

test("a sure file opens at once, and the page says how it was read", async ({ app, page }) => {
  await app.open();
  await drop(page, "name,a,gap,b\nColour,0:30,0:40,0:20\nCut,0:30,0,0");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "90");
  await expect(notice(page)).toContainText("Read 2 rows as name, a, gap and b, with count = 1.");
  await drop(page, "a = 10; b = 9; L = 82; n = 19;");
  await app.expectLink(/families=10:82:9:19/);
});

test("the API refuses what the page asks about", async ({ app, page }) => {
  await app.open();
  const read = (text) =>
    window.coupledTasks.read(new TextEncoder().encode(text)).catch((error) => error.message);
  expect(await page.evaluate(read, SETUP)).toContain("line 1: the column “setup” holds numbers");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the dialog passes axe and fits a phone, ${colorScheme}`, async ({ app, page }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await page.emulateMedia({ colorScheme });
    await app.open();
    await drop(page, SALON);
    await expect(app.button("Open")).toBeInViewport({ ratio: 1 });
    await expect(dialog(page)).toBeInViewport({ ratio: 1 });
    expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await app.expectAccessible();
  });
}

test("a table pasted as the last question closes gets choices of its own", async ({ app, page }) => {
  await app.open();
  await drop(page, SETUP);
  await expect(dialog(page)).toContainText("Colour");
  await dialog(page).evaluate((element, text) => {
    element.close();
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, SALON);
  await expect(dialog(page)).toContainText("4 × Farbe (a 30, gap 60, b 20)");
});
