import { expect, test } from "./app.mjs";

test("unlocked gaps are searched, and BSA names its assumption beside a stand-in", async ({ app, page }) => {
  await app.open("editor=1");
  await page.getByRole("switch", { name: "Unlock gaps" }).check();
  await app.fill("L2", "7");
  await expect(app.field("L1")).toHaveValue("4");
  await expect(app.chart("bsa")).toContainText("BSA needs all gaps to share a floor");
  await expect(app.chart("optimal").locator("option:checked")).toHaveText("Optimum");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "32");
  await expect(app.chart("plain-blocks")).toHaveAttribute("data-makespan", "37");
  await app.chart("plain-blocks").getByRole("combobox").selectOption({ label: "Greedy" });
  await page.getByLabel("Greedy’s order").selectOption({ label: "Longest gap first" });
  await expect(page).toHaveURL(/L2=7&n1=4&n2=12&unlocked=1&editor=1&top=greedy&order=longest-gap-first/);
  await page.getByRole("switch", { name: "Unlock gaps" }).uncheck();
  await expect(app.field("L2")).toHaveValue("4");
});

test("a search that ends before a slow page has mounted still shows its result", async ({ app, page }) => {
  // Yew gives way to a timer once rendering has taken 16 ms by this clock.
  await page.addInitScript(() => {
    let time = Date.now();
    Date.now = () => (time += 20);
    const { setTimeout } = window;
    let isFirst = true;
    window.setTimeout = (run, delay) => {
      const wait = isFirst ? 2000 : delay;
      isFirst = false;
      return setTimeout(run, wait);
    };
  });
  await app.open("L1=5&L2=5.5&n1=5&n2=20&bottom=full-search");
  await expect(app.chart("full-search").getByText("optimal", { exact: true })).toBeVisible();
});

test("the editor adds, changes and removes families, and the link keeps them", async ({ app, page }) => {
  await app.open();
  await app.click("Edit tasks");
  await app.click("Add a family");
  const cell = (name) => page.getByRole("textbox", { name, exact: true });
  for (const [q, values] of [
    [2, [2, 14, 1, 3]],
    [3, [4, 11, 4, 3]],
  ]) {
    for (const [i, name] of ["a", "gap", "b", "count"].entries())
      await cell(`${name} of family ${q}`).fill(String(values[i]));
  }
  await app.click("Remove family 1");
  await app.expectLink(/^families=2:14:1:3;4:11:4:3&editor=1$/);
  await page.reload();
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "41");
  await expect(app.chart("bsa")).toContainText("equally long");
  await cell("b of family 2").fill("0");
  await expect(page.getByRole("alert")).toContainText("After a gap, b must be greater than 0");
  await cell("gap of family 2").fill("0");
  await app.expectLink(/4:0:0:3/);
});

test("files open by picker, drop and paste, and a bad one changes nothing", async ({ app, page }) => {
  await app.open("editor=1");
  const pick = (name, buffer) =>
    page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/csv", buffer });
  await pick("plan.csv", Buffer.from("\ufeffWeek 3\r\n\r\nCount;L\r\n4;4\r\n12;4,8\r\n", "utf16le"));
  await app.expectMakespans("196/5", "183/5");
  await pick("<i>bad.csv", Buffer.from("a,gap,b\n1,4,1\n1,four,1\n"));
  await expect(page.getByRole("alert")).toContainText(/<i>bad\.csv, line 3.*four/);
  await pick("big.csv", Buffer.alloc(3_000_000, "1 4 1\n"));
  await expect(page.getByRole("alert")).toContainText("limit");
  await app.expectMakespans("196/5", "183/5");

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["2\t14\t1\t3\n4\t11\t4\t3\n"], "two.txt"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "41");
  await expect(app.chart("greedy")).toBeVisible();

  const area = page.getByLabel("Instance as text");
  await area.fill("gap\tcount\n4\t4\n4.5\t12");
  await area.selectText();
  await page.keyboard.press("ControlOrMeta+C");
  await app.verdict.click();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "36");
  await area.fill("1 13 1 2\n1 3 2 4");
  await app.click("Read the text");
  await expect(app.chart("optimal")).toHaveAttribute("data-makespan", "17");
});

test("the presets from practice are solved to optimality", async ({ app, page }) => {
  await app.open();
  for (const label of [
    "Radar with four ranges",
    "Paint shop, three kinds of part",
    "Appointments: 30 + 60 + 20",
  ]) {
    await page.getByRole("combobox", { name: "Examples" }).selectOption({ label });
    await expect(page.locator("[data-makespan]")).toHaveCount(2);
    if (label.startsWith("Radar")) await app.click("Back to the charts");
    await expect(app.chart("optimal").getByLabel("Why is this optimal?")).toBeVisible();
  }
  await app.expectLink(/families=30:60:20:8/);
});
