// The example lesson of a broker's portal.

import assert from "node:assert/strict";

import { browserTest, STRICT_CSP } from "./support/harness.js";
import { assertAccessible, assertFitsWindow } from "./support/inspection.js";

const YEARS_LATER = { headers: STRICT_CSP, now: Date.parse("2031-06-02T10:00:00+07:00") };

async function openLesson(visit) {
  await visit.page.goto(`${visit.url}examples/lesson.html`);
  await visit.element("#premium").shows(["ITM", "10.00", "15.00"]);
  // 25 points at 200 baht, and the broker's 50 baht with VAT on each side that trades.
  await visit.element("#position").shows(["5,053.50"]);
  await visit.element("#closing").shows(["+฿1,293.00", "107.00"]);
}

browserTest("the lesson charges the broker's fees, and its text follows the position", YEARS_LATER, async (visit) => {
  await openLesson(visit);
  assert.equal(await visit.page.getByRole("alert").count(), 0);
  const [position, risk] = [visit.element("#position"), visit.page.locator("#risk")];
  await position.shows(["5,053.50"], risk);
  await position.type({ "legs[0].quantity": "2" });
  await position.shows(["10,107.00"], risk);
  await position.type({ "legs[0].quantity:side": "short" });
  await position.shows(["ไม่จำกัด"], risk);
});

for (const width of [360, 1280]) {
  const options = { headers: STRICT_CSP, viewport: { width, height: 800 } };
  browserTest(`the lesson fits ${width} px and passes axe`, options, async (visit) => {
    await openLesson(visit);
    await assertFitsWindow(visit.page, "lesson");
    await assertAccessible(visit.page, "lesson");
  });
}
