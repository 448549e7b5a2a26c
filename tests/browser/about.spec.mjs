import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { expect, inEveryEngine, test } from "./app.mjs";

const DIALOG = { css: "dialog[open]" };
const [, VERSION] = readFileSync("Cargo.toml", "utf8").match(/^version = "(.+)"$/m);

inEveryEngine(
  "About gives the version, both citations and the licences, and leaves a lesson alone",
  async ({ app }) => {
    await app.open("lesson=3");
    await app.menu("About");
    for (const text of [
      `Version ${VERSION}`,
      "@article{",
      "10.2478/fcds-2020-0004",
      "@misc{",
      /MIT\n.*\byew\b/,
    ])
      await app.expectText(text, DIALOG);
    await app.press("PageDown", "Escape");
    await app.expectCount(DIALOG, 0);
    await app.expectLink(/lesson=3$/);
  },
);

test("“Why is this optimal?” says what each answer rests on", async ({ app, page }) => {
  for (const [link, basis, hasTheorem] of [
    ["n1=400&n2=1201", "Theorem B, whose proof is checked in Lean", true],
    ["families=1:4:1:40;1:4.3:1:47;1:4.7:1:49", "Theorem C, whose proof is checked in Lean", true],
    ["families=1:4.07:1:166;1:4.1:1:5;1:4.66:1:81", "other ways to prune have only been tested", true],
    ["families=2:6:2:1;1:7:5:2;3:4:1:1", "a finished search over all schedules", false],
    ["families=2:2:1:300", "identical tasks whose proof is tested, but not checked in Lean", false],
  ]) {
    await app.open(`${link}&why=1`);
    await expect(page.locator(".proof")).toContainText(basis);
    await expect(page.locator(".proof")).toContainText("tested, not verified");
    await expect(app.button("Read the proof")).toHaveCount(hasTheorem ? 1 : 0);
  }
});

test("the single file opens the proof in words and the statement that Lean checks", async ({ app, page }) => {
  await page.goto(`${pathToFileURL(resolve("dist/coupled-tasks.html"))}#n1=400&n2=1201&why=1`);
  await app.click("Read the proof");
  await expect(
    page
      .getByRole("dialog")
      .getByRole("heading", { name: /Theorem B/ })
      .first(),
  ).toBeVisible();
  await app.click("Statements in Lean");
  const texts = () => page.locator("dialog pre").allTextContents();
  await expect.poll(texts).toContain(readFileSync("tests/proofs/Statement.lean", "utf8"));
  await app.click("In words");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
});
