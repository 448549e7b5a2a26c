// The ways in which hand-ins reach the marking table, and how the page for teachers looks.
import { expect, test } from "./app.mjs";

const MARKING = "view=teachers&section=marking";
const handIn = (name, start = 10) =>
  `https://example.org/#L1=4&L2=4.5&n1=2&n2=4&view=try&exercise=1&name=${name}&handed-in=1&try=0;${start};1.5;2.5;3.5;6`;

/** `data` maps a media type to its text. */
function transfer(page, type, data) {
  return page.evaluate(
    ([type, data]) => {
      const dataTransfer = new DataTransfer();
      for (const [kind, text] of Object.entries(data)) {
        if (kind === "file") dataTransfer.items.add(new File([text], "mail.eml"));
        else dataTransfer.setData(kind, text);
      }
      const init = { bubbles: true, cancelable: true, dataTransfer, clipboardData: dataTransfer };
      document.activeElement.dispatchEvent(
        type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init),
      );
    },
    [type, data],
  );
}

test("pastes, drops and files add up, and one that cannot be read changes nothing", async ({ app, page }) => {
  await app.open(MARKING);
  const names = page.locator(".marks tbody th");
  await transfer(page, "paste", { "text/plain": handIn("Ada") });
  await page.getByLabel("Paste hand-ins here").focus();
  await transfer(page, "paste", {
    "text/plain": "my homework",
    "text/html": `<a href="${handIn("Bo", 11).replaceAll("&", "&amp;")}">my homework</a>`,
  });
  await transfer(page, "drop", {
    file: `From: Cy\nContent-Transfer-Encoding: base64\n\n${btoa(handIn("Cy", 12))}`,
  });
  await expect(names).toHaveText(["Ada", "Bo", "Cy"]);

  const file = (name, buffer) => ({ name, mimeType: "text/csv", buffer });
  await page
    .getByLabel("Add files…")
    .setInputFiles([
      file("form.csv", Buffer.from(`\ufeffDi\t${handIn(".003cb.003eDi", 13)}`, "utf16le")),
      file("marks.xlsx", Buffer.from("PK\x03\x04")),
    ]);
  await expect(page.getByRole("alert")).toContainText(/marks\.xlsx.*damaged or incomplete/);
  await expect(names).toHaveText(["Ada", "Bo", "Cy", "<b>Di"]);
  await app.click("Remove Paste 2");
  await expect(names).toHaveText(["Ada", "Cy", "<b>Di"]);
  await app.click("Remove all");
  await expect(names).toHaveCount(0);
  await app.reload();
  await app.click("Restore all");
  await expect(names).toHaveText(["Ada", "Bo", "Cy", "<b>Di"]);
});

test("the class’s results stay without names through a reload", async ({ app, page }) => {
  await app.open(MARKING);
  await transfer(page, "paste", { "text/plain": handIn("Grace", 10) });
  await expect(page.getByText("Grace")).not.toHaveCount(0);
  await app.click("Class results, without names");
  await app.reload();
  await expect(page.getByText("1 of 1 student reached the optimum")).toBeVisible();
  await expect(page.getByText("Grace")).toHaveCount(0);
});

test("a long table has pages, and the way back from an attempt finds its row", async ({ app, page }) => {
  await app.open(MARKING);
  const links = Array.from({ length: 250 }, (_, i) => handIn(`s${i + 1}`, 13 + i));
  await transfer(page, "paste", {
    "text/plain": [...links, "https://example.org/", links[0].slice(0, -2)].join("\n"),
  });
  await expect(page.getByText("252 submissions: 250 marked, 2 flagged.").first()).toBeVisible();
  await page.getByLabel("Page of the table").selectOption("Page 3 of 3");
  await app.click("s240");
  await expect(page.getByText("Handed in by s240: Feasible in 258")).toBeVisible();
  await app.back();
  await expect(app.button("s240")).toBeFocused();
  await expect(app.button("s240")).toBeInViewport();
  await page.getByLabel("Only flagged rows").check();
  await expect(page.locator(".marks tbody tr")).toHaveText([
    /^251.*line 251.*No link/,
    /^252s1.*Not marked.*Damaged link/,
  ]);
});

test("a worksheet is one page and its solution another, which an exercise leaves out", async ({
  app,
  page,
}) => {
  const pages = async (format) =>
    (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
  await page.addInitScript(() => (window.print = () => {}));
  for (const [hash, format, count] of [
    ["n1=20&n2=40&view=teachers", "Letter", 2],
    ["n1=2&n2=4&view=try", "A4", 2],
    ["n1=2&n2=4&view=try&exercise=1", "A4", 1],
  ]) {
    await app.open(hash);
    await app.click("Print a worksheet");
    expect(await pages(format), hash).toBe(count);
    // The browser's own Print never gives the solution away.
    expect(await pages(format), hash).toBe(1);
  }
});

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1366],
]) {
  test.describe(`${colorScheme} at ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });

    test("the teacher’s pages and the name form pass axe and fit the width", async ({ app, page }) => {
      async function check() {
        await app.expectAccessible();
        await app.expectNoSideScroll();
      }
      for (const hash of ["view=teachers", "view=try&exercise=1&level=3", MARKING]) {
        await app.open(hash);
        await check();
      }
      await transfer(page, "paste", { "text/plain": `${handIn("Ada")} ${handIn("W".repeat(100))}` });
      await app.expectText("2 submissions");
      await check();
      await app.click("Scores");
      await check();
      await app.click("Class results, without names");
      await check();
    });
  });
}
