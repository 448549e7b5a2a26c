// Retakes the README's pictures, and draws the docs' pictures with the page's own SVG export.
import { withPage } from "../bench/harness.mjs";

/** The link whose comparison becomes docs/pictures/NAME.svg. Each must reach a proved optimum. */
const PICTURES = {
  algorithms: "L1=4&L2=4.5&n1=7&n2=9",
  "shared-floor": "families=1:4:1:2;1:4.2:1:2;1:4.5:1:12",
  identical: "families=2:6:1:12&top=plain-blocks",
  cycles: "families=2:3:3:5;1:1:1:6&top=plain-blocks",
  search: "families=1:5:1:1;2:2:1:1;1:1:2:1&top=plain-blocks",
};

/** The charts are measured, and then drawn again. */
const SETTLING_MS = 1500;

await withPage(async (page) => {
  const site = page.url().split("#")[0];
  /** @param {string} link */
  const open = async (link) => {
    await page.goto("about:blank");
    await page.goto(`${site}#${link}`);
    await page.locator("[data-makespan]").last().waitFor();
    await page.waitForTimeout(SETTLING_MS);
  };

  await open("beat=4");
  await page.screenshot({ path: "docs/screenshot.png" });
  await page.locator(".controls .problem-picture").screenshot({ path: "docs/pictures/task.png" });

  for (const [name, link] of Object.entries(PICTURES)) {
    await open(link);
    await page.getByText("Why is this optimal?").waitFor();
    await page.getByText("Export", { exact: true }).click();
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Picture (SVG)" }).click();
    await (await download).saveAs(`docs/pictures/${name}.svg`);
  }
});
