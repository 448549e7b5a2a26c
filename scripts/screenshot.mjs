// Retakes the README's screenshot.
import { withPage } from "../bench/harness.mjs";

await withPage(async (page) => {
  await page.locator("[data-makespan]").last().waitFor();
  await page.screenshot({ path: "docs/screenshot.png" });
});
