// What could make an answer wrong stands beside it, on a phone too.

import assert from "node:assert/strict";

import { browserTest, NOW, stopClock, TOUCH_PHONE } from "./support/harness.js";

const DAY_MS = 24 * 60 * 60 * 1000;

browserTest("a mistyped underlying is mended with one tap", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/trade?lang=th&contracts=1&open=32&close=33&schedule=none&symbol=PTTH27");
  await calculator.field("symbol").selectText();
  await visit.page.keyboard.type("S5OH27");
  await calculator.shows([/S5O/], calculator.cautions);
  await calculator.button("ใช้ S50").tap();
  await calculator.shows(["+฿200.00"]);
});

browserTest("a tab left overnight says so, and offers today", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/option-value?lang=en");
  const before = await calculator.answer.innerText();
  await visit.page.evaluate(stopClock, NOW + DAY_MS);
  await visit.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await calculator.shows([/21 Dec 2026\. Today is 22 Dec 2026/], calculator.cautions);
  await calculator.button("Use today").tap();
  await calculator.holds({ date: "" });
  assert.notEqual((await calculator.answer.innerText()).split("\n")[1], before.split("\n")[1]);
});

browserTest("the slider moves the spot, and each leg keeps its price now", async (visit) => {
  const leg = "legs.0.symbol=S50H27&legs.0.quantity=2&legs.0.price=960&legs.0.marketPrice=990";
  const calculator = await visit.open(`#/payoff?lang=en&spot=990&${leg}`);
  await calculator.shows(["+฿12,000.00"], calculator.details);
  for (let step = 0; step < 20; step++) await calculator.field("spotShift").press("ArrowLeft");
  await calculator.shows([/Closed at a spot of 970\.00 on 21 Dec 2026\s+\+฿4,000\.00/], calculator.details);
  await calculator.holds({ spot: "990" });
});

browserTest("a closed fold shows what was set in it", async (visit) => {
  const calculator = await visit.open("#/payoff?lang=en");
  await calculator.type({ "legs[0].strike": "900" });
  const summary = calculator.rows("legs").first().locator("summary");
  await summary.click();
  await calculator.shows([/Strike: 900/], summary);
});
