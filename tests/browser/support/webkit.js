// Safari's engine, as WebKitGTK. It has no headless mode, so it is given a screen that nobody sees.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";

import { Builder } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";

import { findBrowser } from "../../../scripts/browsers.js";
import { PATIENCE_MS } from "./eventually.js";
import { browserTest, DIST, NOW, stopClock, STRICT_CSP } from "./harness.js";

const children = [];
after(() => children.forEach((child) => child.kill()));

/** Resolves with the address of a WebDriver server. */
async function startServer() {
  const screenOptions = ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"];
  const screen = spawn(findBrowser("XVFB", ["Xvfb"]), screenOptions, { stdio: ["ignore", "pipe", "ignore"] });
  children.push(screen);
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(PATIENCE_MS) });
  const port = await findFreePort("127.0.0.1");
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: "x11" };
  children.push(spawn(findBrowser("WEBKIT", ["WebKitWebDriver"]), [`--port=${port}`], { env, stdio: "ignore" }));
  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, PATIENCE_MS);
  return address;
}

let server;

async function openWebKit() {
  const builder = new Builder().usingServer(await (server ??= startServer()));
  const driver = await builder.withCapabilities({ browserName: "MiniBrowser" }).build();
  await driver.manage().setTimeouts({ implicit: PATIENCE_MS, script: 5 * PATIENCE_MS });
  return driver;
}

/** Runs in the browser. WebDriver has no log of errors. */
function keepErrors() {
  window.errors = [];
  console.error = (error) => window.errors.push(String(error));
  addEventListener("error", ({ message }) => console.error(message));
  addEventListener("unhandledrejection", ({ reason }) => console.error(reason));
  addEventListener("securitypolicyviolation", ({ violatedDirective }) => console.error(violatedDirective));
}

/** WebDriver cannot run a script ahead of a page's own, so a page that is served for it starts with this one. */
export const PREPARATION = '<script src="/prepare.js"></script>';

/** `body` is given a WebDriver and a visit, whose own page is Chromium's. */
export function webKitTest(name, body) {
  if (process.platform !== "linux") return test(name, { skip: "WebKitGTK runs only on Linux" });
  browserTest(name, { headers: STRICT_CSP }, async (visit) => {
    visit.routes["/prepare.js"] = `(${stopClock})(${NOW}); (${keepErrors})();`;
    visit.routes["/webkit.html"] = (await readFile(`${DIST}/index.html`, "utf8")).replace(
      "<title>",
      `${PREPARATION}$&`,
    );
    const driver = await openWebKit();
    try {
      await body(driver, visit);
      assert.deepEqual(await driver.executeScript(() => window.errors ?? []), []);
    } finally {
      await driver.quit();
    }
  });
}
