// The frames of a strike that is being dragged.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { openEightLegs } from "./eight-legs.js";
import { median, percentile } from "./statistics.js";

const MOVES = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_MOVES = 30;
const SLOWDOWN = 4;
const TARGET_MS = 33;

/**
 * Runs in the browser, with the pointer down on the first handle. Each move is to another strike.
 * @param {number} moves
 */
async function timeMoves(moves) {
  const [handle, next] = document.querySelectorAll(".handle");
  const [from, to] = [handle, next].map((one) => one.getBoundingClientRect());
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  for (let move = 0; move < moves; move++) {
    const before = handle.ariaValueNow;
    const clientX = from.x + from.width / 2 + (to.x - from.x) * (1 + (move % 5));
    const start = performance.now();
    handle.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, isPrimary: true, buttons: 1, clientX }));
    do await painted();
    while (handle.ariaValueNow === before);
    times.push(performance.now() - start);
  }
  return times;
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function dragging() {
  const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);
  const page = await openEightLegs(browser, server.url, SLOWDOWN);
  await page.locator(".handle").first().hover();
  await page.mouse.down();
  const times = (await page.evaluate(timeMoves, WARM_UP_MOVES + MOVES)).slice(WARM_UP_MOVES);
  await Promise.all([server.close(), browser.close()]);
  const measured = `${median(times).toFixed(1)} ms (95th percentile ${percentile(times, 0.95).toFixed(1)})`;
  const measure = `A frame of dragging a strike, 8 legs, CPU slowed ${SLOWDOWN} times`;
  return [[measure, `${TARGET_MS} ms`, measured, median(times) <= TARGET_MS]];
}
