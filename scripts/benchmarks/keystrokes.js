// From a key going down until the new answer and chart are painted, beside the first release.

import { setTimeout as pause } from "node:timers/promises";

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { openEightLegs } from "./eight-legs.js";
import { releaseSite } from "./release.js";
import { median, percentile } from "./statistics.js";

/** @import { Page } from "playwright-core" */

const KEYS = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_KEYS = 30;
/** A fast typist. */
const TYPING_PAUSE_MS = 80;
const KEYS_A_TURN = 10;
/** Long enough for whatever a page leaves until the typing pauses. */
const REST_MS = 800;

/** Runs in the browser. Selects the last digit of a price, and sets `painted` to the time that the next key takes. */
function watchNextKey() {
  const field = /** @type {HTMLInputElement} */ (document.querySelector('[name="legs[4].price"]'));
  field.focus();
  field.setSelectionRange(field.value.length - 1, field.value.length);
  /** @param {string} selector */
  const changed = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      const changes = { attributes: true, characterData: true, childList: true, subtree: true };
      observer.observe(/** @type {Element} */ (document.querySelector(selector)), changes);
    });
  const pressed = new Promise((resolve) => addEventListener("keydown", resolve, { once: true, capture: true }));
  const painted = Promise.all([pressed, changed("[role=status]"), changed(".plot")]).then(async ([key]) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - key.timeStamp;
  });
  Object.assign(window, { painted });
}

/**
 * @param {Page} page
 * @param {number} digit
 * @returns {Promise<number>}
 */
async function timeKey(page, digit) {
  await page.evaluate(watchNextKey);
  await pause(TYPING_PAUSE_MS);
  await page.keyboard.press(String(digit));
  return page.evaluate("painted");
}

/**
 * The times of each page. They take turns, so that a busy moment slows them alike.
 * @param {Page[]} pages
 */
async function timeKeys(pages) {
  /** @type {number[][]} */
  const times = pages.map(() => []);
  for (let first = 0; first < WARM_UP_KEYS + KEYS; first += KEYS_A_TURN) {
    for (const [index, page] of pages.entries()) {
      for (let key = first; key < first + KEYS_A_TURN; key++) times[index].push(await timeKey(page, 2 + (key % 8)));
      await pause(REST_MS);
    }
  }
  return times.map((all) => all.slice(WARM_UP_KEYS));
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function keystrokes() {
  const servers = await Promise.all(["dist", releaseSite()].map((folder) => serve(folder)));
  const browser = await launchChromium();
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const slowdown of [1, 4]) {
    const pages = await Promise.all(servers.map(({ url }) => openEightLegs(browser, url, slowdown)));
    const times = await timeKeys(pages);
    const [ours, release] = times.map((all) => percentile(all, 0.95));
    const medians = times.map((all) => median(all).toFixed(1)).join(" and ");
    rows.push([
      `Keystroke to painted page, 8 legs, 95th percentile${slowdown > 1 ? `, CPU slowed ${slowdown} times` : ""}`,
      "half the first release's",
      `${(ours / release).toFixed(2)} times: ${ours.toFixed(1)} ms against ${release.toFixed(1)} ms (medians ${medians})`,
      ours <= release / 2,
    ]);
    await Promise.all(pages.map((page) => page.close()));
  }
  await Promise.all([browser, ...servers].map((started) => started.close()));
  return rows;
}
