// WebKitGTK, which is Safari's engine, on a virtual screen of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Capabilities, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findBrowser } from "../../../scripts/browsers.mjs";
import { DESKTOP } from "./driver.mjs";

/** Any address of the site that has no file. Its 404 is a page of the site's origin. */
const BLANK_PAGE = "blank";

/** Starts Xvfb on any free display. It writes the display's number once it is ready. */
async function startScreen() {
  const options = ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp"];
  const xvfb = spawn("Xvfb", options, { stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(xvfb, "exit").then(([status]) => Promise.reject(new Error(`Xvfb ended with ${status}`)));
  const [number] = await Promise.race([once(xvfb.stdout, "data"), ended]);
  return { display: `:${String(number).trim()}`, close: () => xvfb.kill() };
}

/** Calls `use` with a WebDriver session, and closes everything afterwards. */
export async function withWebKit(use) {
  const screen = await startScreen();
  const service = new DriverService.Builder(findBrowser("webkit"))
    .setLoopback(true)
    .setEnvironment({
      ...process.env,
      DISPLAY: screen.display,
      GDK_BACKEND: "x11",
      // The virtual screen has no GPU.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      // WebKitGTK 2.50 now and then corrupts the wasm's memory while it compiles in the background: see
      // docs/development.md. This keeps every compiler, but runs them on the page's own thread.
      JSC_useConcurrentJIT: process.env.JSC_useConcurrentJIT ?? "false",
    })
    .build();
  try {
    const executor = new Executor(new HttpClient(await service.start()));
    const driver = WebDriver.createSession(executor, new Capabilities());
    try {
      await use(driver);
    } finally {
      await driver.quit();
    }
  } finally {
    await service.kill();
    screen.close();
  }
}

/** Sizes the window so that the page, rather than the frame around it, has this size. */
async function setViewport(driver, width, height) {
  const frame = await driver.executeScript("return [outerWidth - innerWidth, outerHeight - innerHeight]");
  await driver
    .manage()
    .window()
    .setRect({ x: 0, y: 0, width: width + frame[0], height: height + frame[1] });
}

/** The browser's window cannot be made narrower than this, but a frame can. */
const NARROWEST_WINDOW = 600;

const keyOf = (name) =>
  name.length === 1
    ? name
    : Key[
        name
          .replace("Backspace", "BackSpace")
          .replace(/(?<=.)[A-Z]/g, "_$&")
          .toUpperCase()
      ];

export function webkitEngine(driver, site) {
  const run = (code, ...values) => driver.executeScript(code, ...values);
  let size = DESKTOP;
  const isFramed = () => size.width < NARROWEST_WINDOW;

  /** WebDriver takes the old page's own change of address for the end of a navigation. So this waits for a new page. */
  async function load(navigate) {
    await run(() => void (window.isOldPage = true));
    await navigate();
    const isLoaded = () => run(() => !window.isOldPage && document.readyState === "complete");
    await driver.wait(() => isLoaded().catch(() => false), undefined, undefined, 20);
  }

  async function leave() {
    await driver.switchTo().defaultContent();
    await load(() => driver.get(`${site}${BLANK_PAGE}`));
  }

  return {
    name: "webkit",
    run,
    /** The window serves the next test too, which must find nothing running and nothing stored. */
    async reset() {
      await leave();
      await driver.executeScript("localStorage.clear(); sessionStorage.clear()");
    },
    async visit(address, newSize = size) {
      await leave();
      size = newSize;
      const { width, height } = size;
      await setViewport(driver, Math.max(width, NARROWEST_WINDOW), height);
      if (!isFramed()) return load(() => driver.get(address));
      await run(
        (src, width, height) =>
          new Promise((onload) => {
            const frame = Object.assign(document.createElement("iframe"), { src, onload: () => onload() });
            frame.style.cssText = `position: fixed; inset: 0; width: ${width}px; height: ${height}px; border: 0`;
            document.body.append(frame);
          }),
        address,
        width,
        height,
      );
      await driver.switchTo().frame(0);
    },
    async reload() {
      if (isFramed()) throw new Error(`WebKit cannot reload a page narrower than ${NARROWEST_WINDOW} px`);
      await load(() => driver.navigate().refresh());
    },
    async stroke(points) {
      const [first, ...others] = points.map(([x, y]) => ({
        x: Math.round(x),
        y: Math.round(y),
        duration: 0,
      }));
      const actions = driver.actions().move(first).press();
      for (const point of others) actions.move(point);
      await actions.release().perform();
    },
    async chord(keys) {
      const actions = driver.actions();
      for (const key of keys) actions.keyDown(keyOf(key));
      for (const key of keys.toReversed()) actions.keyUp(keyOf(key));
      await actions.perform();
    },
    type: (text) => driver.actions().sendKeys(text).perform(),
  };
}
