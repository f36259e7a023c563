// From an input event until the page is updated and laid out, on a payoff of 8 legs.

import { launchChromium } from "../browsers.js";
import { serve } from "../static-server.js";
import { median, percentile } from "./statistics.js";

const LEGS = [
  "P920:1:4.0",
  "P940:-1:7.1",
  "P960:-1:12.1",
  "P980:1:19.8",
  "C980:1:21.1",
  "C1000:-1:11.9",
  "C1020:-1:5.8",
  "C1040:1:2.4",
];
const EDITS = 200;
/** The engine is still compiling during these, so they are not counted. */
const WARM_UP_EDITS = 30;
/** A fast typist. A slider moves at every frame. */
const TYPING_PAUSE_MS = 80;

function address() {
  const legs = LEGS.map((leg, index) => {
    const [option, quantity, price] = leg.split(":");
    return `&legs.${index}.symbol=S50F27${option}&legs.${index}.quantity=${quantity}&legs.${index}.price=${price}`;
  });
  return `#/payoff?lang=th&date=2026-12-20&spot=980&schedule=s50-options-2010${legs.join("")}`;
}

/** @param {{name: string, values: string[], pause: number}} edits */
async function timeEdits({ name, values, pause }) {
  const control = /** @type {HTMLInputElement} */ (document.querySelector(`[name="${name}"]`));
  const picture = /** @type {Element} */ (document.querySelector(".plot"));
  if (!document.querySelector("table.dense")) throw new Error("The table by price and date is not on the page.");
  control.focus();
  const times = [];
  for (const value of values) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, pause)));
    const drawn = new Promise((resolve) => {
      const observer = new MutationObserver(() => resolve(observer.disconnect()));
      observer.observe(picture, { attributes: true, subtree: true });
    });
    const start = performance.now();
    control.value = value;
    control.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await drawn;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function keystrokes() {
  const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);
  const steps = Array.from({ length: WARM_UP_EDITS + EDITS }, (_, index) => (index % 30) + 1);
  const controls = {
    Keystroke: {
      name: "legs[4].price",
      pause: TYPING_PAUSE_MS,
      values: steps.map((step) => (21.1 + step / 10).toFixed(1)),
    },
    Slider: { name: "daysAhead", pause: 0, values: steps.map(String) },
  };
  /** @type {import("./main.js").Row[]} */
  const rows = [];
  for (const [rate, target] of [
    [1, 16],
    [4, 50],
  ]) {
    for (const [control, edits] of Object.entries(controls)) {
      const context = await browser.newContext({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
      const page = await context.newPage();
      await page.goto(server.url + address());
      await page.waitForSelector(".plot");
      await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
      const times = (await page.evaluate(timeEdits, edits)).slice(WARM_UP_EDITS);
      const time = percentile(times, 0.95);
      const measure = `${control} to updated page, 8 legs, 95th percentile${rate > 1 ? `, CPU slowed ${rate} times` : ""}`;
      rows.push([
        measure,
        `${target} ms`,
        `${time.toFixed(1)} ms (median ${median(times).toFixed(1)})`,
        time <= target,
      ]);
      await context.close();
    }
  }
  await Promise.all([server.close(), browser.close()]);
  return rows;
}
