// Files into the page and out of it, in every engine.
import { expect } from "./app.mjs";

/** Drops a text on the page, as a file. */
export const drop = (app, text, name = "plan.csv") =>
  app.run(
    (text, name) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    text,
    name,
  );

/** What `coupledTasks.read` makes of a text. */
export const read = (app, text) =>
  app.run((text) => window.coupledTasks.read(new TextEncoder().encode(text)), text);

/** The file that a control saves. WebDriver has no downloads, so the link is caught before it is followed. */
export async function savedBy(app, control) {
  await app.run(() => {
    window.saved = null;
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = { name: this.download, text: await (await fetch(this.href)).text() };
    };
  });
  await app.click(control);
  await expect.poll(() => app.run(() => window.saved !== null)).toBe(true);
  return app.run(() => window.saved);
}

/** The text of a file from Export, after clicks on any of its `choices`. */
export async function exported(app, item, ...choices) {
  await app.click("Export");
  for (const choice of choices) await app.click(choice);
  return (await savedBy(app, item)).text;
}
