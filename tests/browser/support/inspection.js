// Checks that apply to any page.

import assert from "node:assert/strict";

import axe from "axe-core";

import { eventually } from "./eventually.js";

export async function assertAccessible(page, state) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  // axe would fetch the style sheets again, which is slow and proves nothing here.
  const found = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], preload: false });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  });
  assert.deepEqual(found, [], state);
}

/** Only a table's own frame may scroll sideways, or a row of tabs. */
export async function assertFitsWindow(page, state) {
  const { scrollWidth, clientWidth } = await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const { scrollWidth, clientWidth } = document.documentElement;
    return { scrollWidth, clientWidth };
  });
  assert.ok(scrollWidth <= clientWidth, `${state}: ${scrollWidth} px wide in ${clientWidth}`);
}

/** Asserts that a tap on the middle of `part` would reach it, with no scrolling. */
export function assertInView(part) {
  const isReached = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
  };
  return eventually(async () => assert.ok(await part.evaluate(isReached), `${part} is out of view`));
}
