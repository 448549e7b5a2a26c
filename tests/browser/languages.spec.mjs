import { expect, test } from "./app.mjs";
import { messages } from "./languages.mjs";

const [french, polish] = ["fr", "pl"].map(messages);

test.describe("in a French browser", () => {
  test.use({ locale: "fr-CA" });

  test("the page is French, reads the numbers that it shows, and keeps its data the same", async ({
    app,
    page,
  }) => {
    await app.open("L2=4.125&n2=1200");
    await expect(page.locator("html")).toHaveAttribute("lang", "fr");
    await expect(app.button(french.get("view_compare"))).toBeVisible();
    await expect(app.slider("L2")).toHaveValue(/^4\.1/);
    const field = page.getByRole("textbox", { name: /^L2/ });
    await expect(field).toHaveValue("4,125");
    await field.fill("4,375");
    await app.expectLink(/^L1=4&L2=4\.375&n1=4&n2=1200$/);
    await expect(app.chart("bsa")).toHaveAttribute("data-makespan", /^\d+(\/\d+)?$/);
  });

  test("the link's language comes first, and the menu's is kept and stays out of the link", async ({
    app,
    page,
  }) => {
    await app.open("lang=en&lesson=2");
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
    await app.click("Menu");
    await app.click("Polski");
    await expect(app.button(polish.get("lesson_back"))).toBeVisible();
    await expect(page.locator(".lesson .words")).toHaveAttribute("lang", "pl");
    await expect.poll(app.link).not.toContain("lang");
    await page.reload();
    await expect(app.button(polish.get("lesson_back"))).toBeVisible();
  });

  test("the loading screen is French too", async ({ page, site }) => {
    await page.route("**/*.wasm*", () => {});
    await page.goto(site, { waitUntil: "commit" });
    await expect(page.getByText(french.get("loading_progress"))).toBeVisible();
  });
});
