// From the start of navigation until the first answer has been painted, beside a bare Yew page.

import { readFileSync } from "node:fs";

import { launchChromium } from "../browsers.js";
import { compileExample } from "../bundle/wasm.js";
import { serve } from "../static-server.js";
import { median } from "./statistics.js";

const ROUNDS = 21;

function watchForAnswer() {
  const answered = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!/\d/.test(document.querySelector("[role=status]")?.textContent ?? "")) return;
      observer.disconnect();
      const inDocument = performance.now();
      requestAnimationFrame(() => setTimeout(() => resolve([inDocument, performance.now()])));
    });
    observer.observe(document, { childList: true, subtree: true });
  });
  Object.assign(window, { answered });
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function opening() {
  const bare = compileExample("bare-yew");
  const routes = {
    "/bare.html": '<!doctype html><body><script type="module" src="bare.js"></script>',
    "/bare.js": 'import init from "./glue.js"; init({ module_or_path: "bare.wasm" });',
    "/glue.js": readFileSync(bare.gluePath),
    "/bare.wasm": bare.wasm,
  };
  const [server, browser] = await Promise.all([serve("dist", { routes }), launchChromium()]);
  /** @param {string} path */
  const open = async (path) => {
    const context = await browser.newContext({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
    const page = await context.newPage();
    await page.addInitScript(watchForAnswer);
    await page.goto(server.url + path, { waitUntil: "commit" });
    const times = /** @type {number[]} */ (await page.evaluate("answered"));
    await context.close();
    return times;
  };
  /** @type {number[][][]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push([await open("#/payoff?lang=th"), await open("bare.html")]);
  await Promise.all([server.close(), browser.close()]);
  return ["in the document", "painted"].map((moment, index) => {
    const [ours, yardstick] = [0, 1].map((page) => median(rounds.map((round) => round[page][index])));
    const measured = `${(ours / yardstick).toFixed(2)} times: ${ours.toFixed(0)} ms against ${yardstick.toFixed(0)} ms`;
    return [`Opening to first answer, ${moment}`, "2 times a bare Yew page", measured, ours <= 2 * yardstick];
  });
}
