// From a move of the date slider until the page is updated and laid out.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { openEightLegs } from "./eight-legs.js";
import { median, percentile } from "./statistics.js";

const MOVES = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_MOVES = 30;

/** @param {number} moves One at each frame. */
async function timeMoves(moves) {
  const control = /** @type {HTMLInputElement} */ (document.querySelector('[name="daysAhead"]'));
  const picture = /** @type {Element} */ (document.querySelector(".plot"));
  control.focus();
  const times = [];
  for (let move = 0; move < moves; move++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(picture, { attributes: true, subtree: true });
    });
    const start = performance.now();
    control.value = String((move % 30) + 1);
    control.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await drawn;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function slider() {
  const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const [slowdown, target] of [
    [1, 16],
    [4, 50],
  ]) {
    const page = await openEightLegs(browser, server.url, slowdown);
    const times = (await page.evaluate(timeMoves, WARM_UP_MOVES + MOVES)).slice(WARM_UP_MOVES);
    const time = percentile(times, 0.95);
    rows.push([
      `Slider to updated page, 8 legs, 95th percentile${slowdown > 1 ? `, CPU slowed ${slowdown} times` : ""}`,
      `${target} ms`,
      `${time.toFixed(1)} ms (median ${median(times).toFixed(1)})`,
      time <= target,
    ]);
    await page.close();
  }
  await Promise.all([server.close(), browser.close()]);
  return rows;
}
