// The page that Trunk builds and serves, in a debug build.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { after, test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";

import { findFreePort } from "selenium-webdriver/net/portprober.js";

import { launchChromium } from "../../scripts/browsers.js";
import { run } from "../../scripts/bundle/run.js";
import { serve } from "../../scripts/static-server.js";
import { Calculator } from "../browser/support/calculator.js";
import { workbook } from "../browser/support/workbook.js";
import { emptyFolder } from "../package/support.js";

const TRUNK = ["scripts/with-wasm", "trunk", "--offline", "--skip-version-check"];
/** A debug module is large, and other jobs are compiling. */
const PATIENCE_MS = 120_000;

const browser = await launchChromium();
after(() => browser.close());

/** It reads a workbook, and both links of its footer lead to what they name. */
async function assertIsWhole(url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(`${url}#/expiry?lang=en&mode=price&price.method=mean&price.text=1`);
  const calculator = await new Calculator(page.locator("#app")).ready();
  await calculator.openFile("price.text", workbook({ Values: [[980], [981]] }));
  await calculator.shows(["980.50"]);

  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("a[download]").click()]);
  const file = join(emptyFolder(), download.suggestedFilename());
  await download.saveAs(file);
  const notices = await page
    .getByRole("link", { name: "Licences" })
    .evaluate(async ({ href }) => (await fetch(href)).text());
  assert.match(notices, /^tfex-calc includes the work below.*\byew \d/s);

  await page.goto(`${pathToFileURL(file).href}#/payoff`);
  await (await calculator.ready()).answers();
  assert.deepEqual(errors, []);
  await page.close();
}

test("trunk build gives a whole page, for any folder", async (context) => {
  const folder = emptyFolder();
  run([...TRUNK, "build", "--dist", folder]);
  const server = await serve(folder, { base: "/tools/" });
  context.after(server.close);
  await assertIsWhole(server.url);
});

test("trunk serve gives a whole page", async (context) => {
  const port = await findFreePort("127.0.0.1");
  const [command, ...words] = [...TRUNK, "serve", "--dist", emptyFolder(), "--address=127.0.0.1", `--port=${port}`];
  const trunk = spawn(command, words, { stdio: ["ignore", "ignore", "inherit"] });
  const ended = once(trunk, "exit");
  context.after(() => (trunk.kill(), ended));
  const url = `http://127.0.0.1:${port}/`;
  // It listens once its first build has ended.
  while (!(await fetch(url).catch(() => undefined))) {
    assert.equal(trunk.exitCode ?? trunk.signalCode, null, "Trunk has ended");
    await pause(250);
  }
  await assertIsWhole(url);
});
