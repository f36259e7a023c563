// Times real keys, from each going down until what it changes is painted.

import { setTimeout as pause } from "node:timers/promises";

/** @import { Page } from "playwright-core" */

/**
 * @typedef {object} Edit
 * @property {string} field Its name. Each key replaces its last digit.
 * @property {string[]} changing Selectors of the parts that the key must change.
 */

const KEYS = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_KEYS = 30;
/** A fast typist. */
const TYPING_PAUSE_MS = 80;
const KEYS_A_TURN = 10;
/** Long enough for whatever a page leaves until the typing pauses. */
const REST_MS = 800;

/**
 * Runs in the browser. Selects the field's last digit, and sets `painted` to the time that the next key takes.
 * @param {Edit} edit
 */
function watchNextKey({ field: name, changing }) {
  const field = /** @type {HTMLInputElement} */ (document.querySelector(`[name="${name}"]`));
  field.closest("details")?.toggleAttribute("open", true);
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
  const painted = Promise.all([pressed, ...changing.map(changed)]).then(async ([key]) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - key.timeStamp;
  });
  Object.assign(window, { painted });
}

/**
 * @param {Page} page
 * @param {Edit} edit
 * @param {number} digit
 * @returns {Promise<number>}
 */
async function timeKey(page, edit, digit) {
  await page.evaluate(watchNextKey, edit);
  await pause(TYPING_PAUSE_MS);
  await page.keyboard.press(String(digit));
  return page.evaluate("painted");
}

/**
 * The times of each page. They take turns, so that a busy moment slows them alike.
 * @param {Page[]} pages
 * @param {Edit} edit
 */
export async function timeKeys(pages, edit) {
  /** @type {number[][]} */
  const times = pages.map(() => []);
  for (let first = 0; first < WARM_UP_KEYS + KEYS; first += KEYS_A_TURN) {
    for (const [index, page] of pages.entries()) {
      for (let key = first; key < first + KEYS_A_TURN; key++)
        times[index].push(await timeKey(page, edit, 2 + (key % 8)));
      await pause(REST_MS);
    }
  }
  return times.map((all) => all.slice(WARM_UP_KEYS));
}
