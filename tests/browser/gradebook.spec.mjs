// From a QR code in the lecture hall to each course system's filled grade sheet.
import { readFile } from "node:fs/promises";
import jsQR from "jsqr";
import { handIn, moodlePath, solveAs, textEntry } from "../../scripts/students.mjs";
import { zip } from "../../scripts/zip.mjs";
import { expect, test } from "./app.mjs";

test.setTimeout(120_000);

/** Reads the code from a picture of the whole screen, as a phone would. */
async function scan(page) {
  await page.getByRole("img", { name: "The link as a QR code" }).waitFor();
  const picture = (await page.screenshot()).toString("base64");
  const { greys, width, height } = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const greens = context.getImageData(0, 0, width, height).data.filter((_, i) => i % 4 === 1);
    return { greys: btoa(Array.from(greens, (it) => String.fromCharCode(it)).join("")), width, height };
  }, picture);
  const pixels = Buffer.from(greys, "base64");
  const rgba = new Uint8ClampedArray(4 * pixels.length).map((_, i) => pixels[i >> 2]);
  return jsQR(rgba, width, height)?.data;
}

const add = (page, label, name, content) =>
  page.getByLabel(label).setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });

/** `sheet` marks each change as `{before|after}`. */
async function expectFilled(app, page, sheet, told) {
  const side = (which) => sheet.replace(/\{(.*?)\|(.*?)\}/g, which);
  await add(page, /sheet…/, "sheet.csv", side("$1"));
  await app.expectText(told);
  const saved = page.waitForEvent("download");
  await app.click("Save the filled sheet");
  expect(await readFile(await (await saved).path(), "utf8")).toBe(side("$2"));
}

test("homework goes from a QR code, through mails and zips, to each system’s sheet", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => (navigator.share = async ({ url }) => void (window.shared = url)));
  await app.open("view=teachers");
  await app.click("Level 1");
  await app.fill("Assignment title", "Week 8 (blocks)");
  const link = await app.value("Link for your students");
  await app.click("QR code");
  await app.expectText(/only to your own computer.*Put the page on a web server/, { css: "dialog" });
  await app.click("Show the code anyway");
  expect((await app.box({ css: ".homework-code" })).height).toBeGreaterThan(600);
  const assignment = await scan(page);
  expect(assignment).toBe(link);

  await app.open(assignment.split("#")[1]);
  const [ana, zoe, kit] = (await app.run(solveAs, ["Ana Ruiz", "s2", "Kit O’Dell"], "optimal")).map(handIn);
  const work = await app.run(solveAs, ["Bo Li", "Nobody", "Ana Ruiz", "Di Fox"], "bsa");
  const [bo, nobody, anaLater, di] = work.map(handIn);
  await app.click("Share");
  await expect.poll(() => app.run(() => window.shared)).toBe(work[3].address);

  await app.open("view=teachers&section=marking");
  await app.click("Paste hand-ins here");
  const mails = [
    `From: Ana Ruiz <ana@example.org>\n\nHere: ${ana.slice(0, 70)}\n${ana.slice(70)}\n\n> ${assignment}`,
    `From: Eve <eve@example.com>\n\n${ana}.`,
    `From: Ana Ruiz <ana@example.org>\n\n${anaLater}`,
    `From: n@example.com\n\n${nobody}`,
  ];
  for (const [index, mail] of mails.entries()) {
    await app.run((text) => navigator.clipboard.writeText(text), mail);
    await page.keyboard.press("ControlOrMeta+v");
    await app.expectText(`Paste ${index + 1}`);
  }
  const moodle = [
    [moodlePath("Zoë Włoch", 12), textEntry(zoe)],
    [moodlePath("Bo Li", 13), textEntry(bo)],
    [moodlePath("Cy Ng", 14), "<p>I could not finish.</p>"],
  ];
  await add(page, "Add files…", "moodle.zip", zip(moodle));
  await app.expectText("7 submissions: 6 marked, 4 flagged.");
  await app.expectText("Same link as row 1: this copy was sent by Eve.");

  await app.click("Scores");
  await app.fill("Optimal", "9,5");
  await expectFilled(
    app,
    page,
    `\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)"
"Participant 11","Ana Ruiz",ana@example.org,"No submission",{|9.5},10.00,-
"Participant 12","Zoë Włoch",zoe@example.org,"Submitted for grading",{|9.5},10.00,-
"Participant 13","Bo Li",bo@example.org,"Submitted for grading",{|6},10.00,-
"Participant 14","Cy Ng",cy@example.org,"Submitted for grading",,10.00,-
`,
    "3 scores go into the sheet. 1 student’s score does not",
  );
  await app.expectText(/^Nobody.*no student of the sheet fits/, { css: ".marks tbody tr" });

  await app.click("Remove moodle.zip");
  const canvas = [
    ["odellkit_502_text.html", textEntry(kit)],
    ["foxdi_LATE_503_link.html", textEntry(di)],
  ];
  await add(page, "Add files…", "submissions.zip", zip(canvas));
  await app.expectText("6 submissions: 6 marked");
  await app.choose("Which hand-in counts", "The last hand-in counts");
  await expectFilled(
    app,
    page,
    `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (76),Week 8 (blocks) (77),Current Score\r
    Points Possible,,,,,5.00,10.00,(read only)\r
"Fox, Di",503,s7,dfox,A,4.00,{2.00|6},80.00\r
"O'Dell, Kit",502,s6,kodell,A,,{|9.5},\r
"Ruiz, Ana",501,s1,aruiz,A,5.00,{|6},100.00\r
`,
    "1 earlier score is replaced.",
  );
});

test("any view has a QR code, unless its link is too long", async ({ app, page }) => {
  await app.open("n1=7&view=steps&projector=1");
  await app.menu("Show as a QR code");
  await app.click("Show the code anyway");
  expect(await scan(page)).toMatch(/#L1=4&L2=4\.5&n1=7&n2=12&view=steps$/);
  await app.open(`families=${Array(300).fill("1:4:1:1").join(";")}&view=teachers&section=marking`);
  await app.menu("Show as a QR code");
  await app.expectText(/The link has 2,\d+ characters.*Copy the link into your course page/s, {
    css: "dialog",
  });
});
