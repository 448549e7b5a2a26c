// Links that went through mail, chat or a course page.
import { expect, inEveryEngine, test } from "./app.mjs";

const EXERCISE = "L1=3&L2=3.5&n1=2&n2=4&view=try&exercise=1";
const HAND_IN = "L1=4&L2=4.5&n1=2&n2=4&view=try&exercise=1&handed-in=1&try=0;10;1.5;2.5;3.5;6";
const ALERT = { css: "[role=alert]" };

const shown = (app) => app.text({ css: "main" });

inEveryEngine("a mangled exercise or hand-in opens as the sound one does", async ({ app }) => {
  for (const [sound, mangled] of [
    [EXERCISE, EXERCISE.replaceAll("&", "&amp;")],
    [EXERCISE, encodeURIComponent(EXERCISE)],
    [EXERCISE, `${EXERCISE}.`],
    [EXERCISE, `${EXERCISE}>`],
    [EXERCISE, EXERCISE.replace("exercise", "%0D%0Aexer%20cise")],
    [HAND_IN, `${HAND_IN})`],
  ]) {
    await app.open(sound);
    await app.expectText(sound === HAND_IN ? /Handed in.*\b16\b/s : "Show the optimum");
    const expected = await shown(app);
    await app.open(mangled);
    await expect.poll(() => shown(app), mangled).toBe(expected);
  }
});

test("a hand-in that a chat ended at its first semicolon is not judged", async ({ app }) => {
  await app.open(HAND_IN.split(";")[0]);
  await app.expectText("This link is damaged", ALERT);
  expect(await shown(app)).not.toMatch(/Handed in|Unfinished|optimum is/);
});

test("the address holds only characters that survive, and is known when cut", async ({ app }) => {
  await app.open("families=1:4:1:2;2:5:1:1&view=try&exercise=1&try=0;-;-");
  await app.menu("Projector mode");
  await app.expectLink("projector=1");
  const hash = await app.run(() => location.hash.slice(1));
  expect(hash).toMatch(/^[\w.=&-]+$/);
  await app.open(hash);
  await app.expectCount(ALERT, 0);
  await app.expectText("Show the optimum");

  await app.open(hash.slice(0, hash.indexOf("&view=")));
  await app.expectText("This link is damaged", ALERT);
  await app.expectMakespans();
  // The page writes a new address, which must not pass for a sound exercise.
  await app.menu("Projector mode");
  await app.expectLink("projector=1");
  await app.reload();
  await app.expectText("there is nothing to work on");
  for (const control of ["Hand in", "Show the optimum"]) await app.expectCount(control, 0);
  await app.click("Leave the exercise");
  await app.expectMakespans("38", "36");
});
