// The frames of a strike that is being dragged, beside an earlier commit.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { openEightLegs } from "./eight-legs.js";
import { releaseSite, rowAgainstRelease } from "./release.js";

const MOVES = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_MOVES = 30;
const MOVES_A_TURN = 10;
const SLOWDOWN = 4;

/**
 * Runs in the browser, with the pointer down on the first handle. Each move is to another strike.
 * @param {{moves: number, from: number, step: number}} drag Where the handle began, and the pixels between strikes.
 */
async function timeMoves({ moves, from, step }) {
  const handle = /** @type {Element} */ (document.querySelector(".handle"));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  for (let move = 0; move < moves; move++) {
    const before = handle.ariaValueNow;
    const clientX = from + step * (1 + (move % 5));
    const start = performance.now();
    handle.dispatchEvent(new PointerEvent("pointermove", { bubbles: true, isPrimary: true, buttons: 1, clientX }));
    do await painted();
    while (handle.ariaValueNow === before);
    times.push(performance.now() - start);
  }
  return times;
}

/**
 * Presses the first handle, and returns a function that times one turn of moves.
 * @param {import("playwright-core").Page} page
 */
async function takeHold(page) {
  const handles = page.locator(".handle");
  await handles.first().hover();
  await page.mouse.down();
  const boxes = await handles.evaluateAll((all) => all.map((handle) => handle.getBoundingClientRect().toJSON()));
  const drag = { moves: MOVES_A_TURN, from: boxes[0].x + boxes[0].width / 2, step: boxes[1].x - boxes[0].x };
  return () => page.evaluate(timeMoves, drag);
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function dragging() {
  const servers = await Promise.all(["dist", releaseSite()].map((folder) => serve(folder)));
  const browser = await launchChromium();
  const pages = await Promise.all(servers.map(({ url }) => openEightLegs(browser, url, SLOWDOWN)));
  const turns = await Promise.all(pages.map(takeHold));
  /** @type {number[][]} */
  const times = pages.map(() => []);
  // They take turns, so that a busy moment slows them alike.
  for (let moved = 0; moved < WARM_UP_MOVES + MOVES; moved += MOVES_A_TURN) {
    for (const [index, turn] of turns.entries()) times[index].push(...(await turn()));
  }
  await Promise.all([browser, ...servers].map((started) => started.close()));
  const counted = times.map((all) => all.slice(WARM_UP_MOVES));
  return [rowAgainstRelease(`A frame of dragging a strike, 8 legs, CPU slowed ${SLOWDOWN} times`, counted)];
}
