import { expect, test } from "./app.mjs";

const HEADLINE = { css: ".verdict" };
const FOUND = { css: ".found" };

test("the view finds the worst cases, follows the gaps, and loads cells", async ({ app, page }) => {
  await app.open();
  await app.click("Worst cases");
  await expect(app.verdict).toHaveText(
    /^BSA’s worst loss is 2\s*With gaps 4 and 4\.5, the schedule ends at most 2 later than the optimum, whatever the counts\.$/,
  );
  await app.click("Find the worst");
  await expect(page.getByText("the worst loss is 2, at 80 instances")).toBeVisible();
  await app.fill("L2", "4.8");
  await expect(app.verdict).toContainText("worst loss is 2.6");
  await expect(page.getByText(/L·d\s=\s3\.2\..*is at most 5, .* yours make 5\.6\./)).toBeVisible();

  const [counts, gaps] = await page.getByRole("application").all();
  await counts.press("ArrowUp");
  await expect(app.field("n2")).toHaveValue("13");
  const map = await counts.locator("canvas").boundingBox();
  await page.mouse.click(map.x + map.width - 2, map.y + map.height - 2);
  await expect(page).toHaveURL(/n1=50&n2=0&view=explore&worst=1/);
  await gaps.press("ArrowRight");
  await expect(app.field("L1")).toHaveValue("4.05");
});

test("every plot is about the chosen heuristic", async ({ app, page }) => {
  await app.open("view=explore");
  await page.getByLabel("Heuristic").selectOption({ label: "Greedy" });
  await expect(page.getByRole("heading", { name: "Greedy’s loss by counts" })).toBeVisible();
  await expect(page.getByRole("heading", { name: "Greedy’s loss by gaps" })).toBeVisible();
  await expect(app.verdict).toContainText(/^Greedy’s worst loss on this map is .* up to 20\.$/);
  await expect(page.locator(".plots")).not.toContainText("BSA");
});

test("the worst loss is that of all counts, whatever the map's range", async ({ app }) => {
  for (const [gaps, loss, counts] of [
    ["L1=9&L2=9.5", "4.5", [9, 72]],
    ["L1=12&L2=12.5", "6", [12, 132]],
    ["L1=30&L2=30.5&range=200", "15", [30, 870]],
  ]) {
    await app.open(`${gaps}&view=explore&worst=1`);
    await app.expectText(new RegExp(`worst loss is ${loss}\\s*With`), HEADLINE);
    await app.click(`(${counts.join(", ")})`);
    await app.expectLink(`n1=${counts[0]}&n2=${counts[1]}`);
    await app.click("See it");
    await app.expectText(`finishes ${loss} later`, HEADLINE);
  }
});

test("the search over all counts is never behind the map", async ({ app }) => {
  await app.open("families=1:4:1:2;1:4.2:1:2;1:4.5:1:12&view=explore&heuristic=bsa-last-blocks&worst=1");
  await app.expectText("On this map the worst loss is 1.2");
  await app.expectText(/all 3 counts/);
  const [, found] = (await app.text()).match(/all 3 counts,? the worst loss found is (\d+(\.\d+)?)/);
  expect(Number(found)).toBeGreaterThanOrEqual(1.2);
});

test("the worst ratio is not Figure 5's, and the page says why", async ({ app }) => {
  await app.open("view=explore");
  await app.click("Ratio");
  await app.expectLink("measure=ratio");
  await app.expectText(
    /^BSA’s worst ratio is 17\/16\s*With .* 6\.25% later .* whatever the counts/,
    HEADLINE,
  );
  await app.expectText(
    /\(2, 4\)\s*\(3, 3\)\s*\(4, 2\)\s*the makespan is 17 where 16 will do\. Figure 5 .* only 19\/18\./,
    { css: ".headline" },
  );
  await app.click("(3, 3)");
  await app.click("See it");
  await app.expectMakespans("17", "16");
});

test("Find the worst varies the gaps, and loads the smallest case", async ({ app }) => {
  await app.open("view=explore&worst=1");
  await app.click("Vary the gaps too");
  await app.expectText(
    /^Over all counts and 20 values of each gap the worst loss is 2\.9\..*fewer than 16 tasks/s,
    FOUND,
  );
  await app.expectText("is as bad", FOUND);
  await app.click({ css: ".found button" });
  await app.expectLink(/L1=4&L2=4\.95&n1=4&n2=12.*vary-gaps=1/);
  await app.expectText("finishes 2.9 later", HEADLINE);
});

test("a local search over the gaps claims no more than it found", async ({ app, page }) => {
  await app.open("view=explore&heuristic=greedy&worst=1&vary-gaps=1");
  const found = page.getByRole("region", { name: "Worst case found" });
  await expect(found).toContainText(/a worse case may exist\..*No instance .* is as bad/, {
    timeout: 60_000,
  });
  const [, loss] = (await found.textContent()).match(/the worst loss found is (\d+(\.\d+)?)/);
  await found.getByRole("button").click();
  await expect(app.verdict).toContainText(`finishes ${loss} later`);
});

test("the map exports as data and as pictures", async ({ app }) => {
  await app.open("view=explore&range=20&worst=1");
  const save = async (name, ...choices) => {
    for (const control of ["Export", ...choices]) await app.click(control);
    return app.download(() => app.click(name));
  };
  const lines = String(await save("Map (CSV)"))
    .trim()
    .split("\n");
  expect(lines).toHaveLength(1 + 21 * 21);
  expect(lines[0]).toContain("n1,n2,L1,L2,p,algorithm,order,seed,makespan,best_known,lower_bound,loss,ratio");
  expect(lines).toContain("2,4,4,4.5,1,bsa,,,17,16,16,1,1.0625,proved");
  expect(String(await save("Map (CSV)", "Decimal commas in CSV"))).toContain("2;4;4;4,5;1;bsa");
  const svg = String(await save("Picture (SVG)"));
  expect(svg).toMatch(/fill-opacity:0\.86.*L1 = 4, L2 = 4\.5, p = 1.*BSA’s loss by counts/s);
  expect(svg).not.toContain("As n grows");
  expect(String(await save("Picture (SVG)", { css: "dialog label:nth-of-type(3)" }))).toMatch(
    /BSA’s loss by counts.*As n grows/s,
  );
  expect(String((await save("Picture (PNG)")).subarray(1, 4))).toBe("PNG");
  expect(String(await save("Picture (TikZ)"))).toContain("\\begin{tikzpicture}");
});

test("a map can be enlarged, and works there", async ({ app }) => {
  await app.open("view=explore");
  await app.expectText(/the loss repeats every 5 tasks/);
  await app.click("Enlarge: BSA’s loss by counts");
  const map = { css: "dialog[open] .heat" };
  await expect.poll(async () => (await app.box(map)).height).toBeGreaterThan(600);
  await app.focus(map);
  await app.press("ArrowRight", "Escape");
  await app.expectLink("n1=5");
  await expect(app.button("Enlarge: BSA’s loss by counts")).toBeFocused();
});
