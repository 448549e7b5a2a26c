import { expect, test } from "./app.mjs";
import { pdflatex } from "./tex.mjs";

const NAMES = ["Färben <b>&", "染髪 \\end{x}%"];

test("names show in the key, the tip and the link, and outlast a slider", async ({ app }) => {
  await app.open("editor=1");
  await app.fill("title", "Salon");
  await app.fill("unit of time", "min");
  for (const [q, name] of NAMES.entries()) await app.fill(`name of family ${q + 1}`, name);
  await app.click("Edit tasks");
  await app.fill("n2, exact value", "7");
  await app.expectLink(/n2=7&.*title=Salon/);
  await app.reload();
  const key = await app.on({ css: ".legend" }, (legend) => legend.textContent);
  expect(key).toContain(`${NAMES[0]}, short gap 4\u00a0min`);
  expect(key).toContain(`${NAMES[1]}, long gap 4.5\u00a0min`);
  await app.expectText("Salon");
  await app.focus({ css: "[data-algorithm=optimal] [tabindex]" });
  await app.press("ArrowDown");
  await app.expectText(/Task \d+ \((Färben <b>&|染髪 \\end\{x\}%)\)/);
});

test("names stay text in every export", async ({ app, page }, testInfo) => {
  await app.open("editor=1");
  for (const [q, name] of NAMES.entries()) {
    await page.getByLabel(`name of family ${q + 1}`).fill(name);
    await page.keyboard.press("Enter");
  }
  const save = async (item) => {
    await page.getByText("Export", { exact: true }).click();
    return String(await app.download(() => app.click(item)));
  };
  const svg = await save("Picture (SVG)");
  const read = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent;
  for (const name of NAMES) expect(await page.evaluate(read, svg)).toContain(name);

  const tikz = await save("Picture (TikZ)");
  expect(tikz).toContain(String.raw`Färben \textless{}b\textgreater{}\&`);
  expect(tikz).toContain(String.raw`染髪 \textbackslash{}end\{x\}\%`);
  expect(pdflatex(testInfo, tikz)).toContain("LaTeX Error: Unicode character");
  expect(pdflatex(testInfo, tikz.replaceAll("染髪", "Żółć ąę « œ »"))).toContain("(1 page");
});
