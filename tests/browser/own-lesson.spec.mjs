import { readFileSync } from "node:fs";
import { expect, inEveryEngine, test } from "./app.mjs";

const DRAFT = "Lesson in Markdown";
const PANEL = { css: ".lesson" };
const TOOLS = "view=teachers&section=lesson";

async function play(app, source, size) {
  await app.open(TOOLS, size);
  await app.fill(DRAFT, source);
  await app.click("Play the lesson");
}

test("views are added without a link being typed, and the draft survives a reload", async ({ app }) => {
  await app.open(`n2=7&${TOOLS}`);
  await app.fill(DRAFT, "");
  await app.click("Add this view to my lesson");
  await app.click("Worst cases");
  await app.menu("Add this view to my lesson");
  await app.expectText("Added as step 2.");
  await app.menu("For teachers");
  await app.click("Write a lesson");
  await app.reload();
  await app.expectText("2 steps, 0 questions.");
  await app.click("Play the lesson");
  await app.expectLink(/n2=7&own-lesson=.*&lesson=1$/);
  await app.press("PageDown");
  await app.expectLink(/n2=7&view=explore&own-lesson=.*&lesson=2$/);
  await app.press("Escape");
  await app.expectLink(/n2=7&view=teachers/);
  await app.fill(DRAFT, "");
});

inEveryEngine("a lesson in any script plays from its link, and its HTML stays text", async ({ app }) => {
  const words = '<img src="x" onerror="document.title=1"> ![قطة](cat.png) [go](javascript:alert(1))';
  await play(app, `# الدرس\n\n## كتلة\n\n${words}\n\n#n1=5&n2=0\n\n- [x] عشرة\n- [ ] 十一\n\n*لأن* 10`);
  await app.expectText(/<img src="x" onerror="document.title=1"> قطة go/, PANEL);
  expect(await app.count({ css: ".lesson :is(img, a)" })).toBe(0);
  expect(await app.on({ css: ".lesson .words" }, (it) => getComputedStyle(it).direction)).toBe("rtl");
  await app.expectLink(/own-lesson=/);
  await app.open((await app.link()).match(/own-lesson=[^&]+/)[0]);
  await app.expectMakespans("10", "10");
  await app.click("十一");
  await app.expectText(/Not quite\.\s+لأن 10/, PANEL);
});

test("a mistake names its line, and the draft is kept", async ({ app }) => {
  await app.open(TOOLS);
  await app.fill(DRAFT, "# A\n\n[v](#n1=-2)");
  await app.expectText("In line 3, n1: must not be negative.");
  await app.expectCount("Play the lesson", 0);
  await app.click("Load the example");
  await app.expectText("6 steps, 3 questions.");
  await app.click("Load the example");
  await app.reload();
  await app.click("Restore the earlier draft");
  await app.expectValue(DRAFT, "# A\n\n[v](#n1=-2)");
  await app.fill(DRAFT, "");
});

test("a step may be an exercise, and the lesson goes on past it", async ({ app }) => {
  await play(app, "# Try\n#n1=2&n2=4&view=try&exercise=1\n# See\n#n1=2&n2=4");
  await app.expectLink(/exercise=1/);
  await app.click("Next");
  await app.expectMakespans("17", "16");
});

inEveryEngine("the example fits a projector, and on a phone its buttons and first chart", async ({ app }) => {
  for (const size of [
    { width: 1024, height: 768 },
    { width: 390, height: 844 },
  ]) {
    await play(app, readFileSync("examples/lesson.md", "utf8"), size);
    for (const step of [1, 1, 2, 2, 3, 4, 4, 5]) {
      await app.expectText(`${step} of 6`, PANEL);
      const last = { css: size.width > 600 ? ".axis" : ".plot" };
      await expect.poll(async () => (await app.box(last)).bottom, `step ${step}`).toBeLessThan(size.height);
      await app.press("PageDown");
    }
    await app.expectText("6 of 6", PANEL);
  }
});

test("a lesson is saved, and opens again as Windows saves it", async ({ app, page }) => {
  await app.open(TOOLS);
  await app.click("Load the example");
  const saved = String(await app.download(() => app.click("Save the lesson")));
  expect(saved).toBe(readFileSync("examples/lesson.md", "utf8"));
  const edited = `\ufeff${saved}\n## Größer\n\n#n2=99`.replaceAll("\n", "\r\n");
  const file = { name: "lesson.md", mimeType: "text/markdown", buffer: Buffer.from(edited, "utf16le") };
  await page.locator(".own-lesson input[type=file]").setInputFiles(file);
  await expect(page.getByText("7 steps, 3 questions.")).toBeVisible();
  await expect(page.getByLabel(DRAFT)).toHaveValue(/## Größer/);
});

test("a student's menu has nothing to write lessons with", async ({ app, page }) => {
  await app.open();
  await page.locator("header summary").click();
  await expect(app.button("Copy link")).toBeVisible();
  await expect(app.button("Add this view to my lesson")).toHaveCount(0);
});

test("a full storage is reported, and costs no draft", async ({ app, page }) => {
  await app.open("view=teachers&section=lesson");
  await app.click("Add this view to my lesson");
  await app.run(() => {
    for (let size = 1 << 23, item = 0; size >= 1; item++) {
      try {
        localStorage.setItem(item, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await app.click("Add this view to my lesson");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await app.reload();
  await app.expectText(/2 steps.*only until this tab closes/s);
  expect(await app.run(() => localStorage.getItem("coupled-tasks.lesson"))).toContain("Step 1");
});

test("a dropped lesson opens, warns of a formula, and hides its answer until a choice", async ({
  app,
  page,
}) => {
  await app.open(TOOLS);
  const source =
    "---\nlang: pl\n---\n## Blok\n\n$\\nosuch$\n\n#n1=4&n2=1&hide=answer\n\n- [ ] $10$\n  > Za mało.\n- [x] Więcej";
  await page.evaluate((source) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([source], "lesson.md"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, source);
  await app.expectText("In line 6: a formula is shown as typed");
  await app.click("Play the lesson");
  await expect(page.locator(".lesson .words")).toHaveAttribute("lang", "pl");
  await expect(app.chart("bsa")).toBeVisible();
  expect(await page.locator("main").ariaSnapshot()).not.toMatch(/10\.5|Za mało/);
  await page.locator(".question button:has(math)").click();
  await app.expectText(/Not quite\.\s+Za mało\./, PANEL);
  await app.expectMakespans("21/2", "21/2");
});

test("a teacher opens a copy of a built-in lesson", async ({ app, page }) => {
  await app.open(TOOLS);
  await page.getByLabel("Copy a built-in lesson").selectOption("The paper");
  await app.expectValue(DRAFT, readFileSync("static/locales/en/lessons/paper.md", "utf8"));
  await app.expectCount("Play the lesson", 1);
});
