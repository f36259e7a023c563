// The series that symbol fields offer.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertAccessible, assertFitsWindow } from "./support/inspection.js";

const offers = (calculator, first) =>
  eventually(async () => {
    const symbols = await calculator.root.locator(".suggestions b").allInnerTexts();
    assert.deepEqual(symbols.slice(0, first.length || 1), first);
  });

browserTest("on a phone, S50 alone offers the nearest series, and a tap takes one", TOUCH_PHONE, async (visit) => {
  const trade = await visit.open("#/trade?lang=th");
  await trade.field("symbol").clear();
  await visit.page.keyboard.type("s50");
  await offers(trade, ["S50Z26", "S50F27", "S50G27", "S50H27", "S50M27", "S50U27", "S50Z26C980"]);
  await assertFitsWindow(visit.page, "suggestions");
  await assertAccessible(visit.page, "suggestions");
  await trade.root.getByRole("option", { name: "S50H27" }).tap();
  await trade.holds({ symbol: "S50H27", open: "", close: "" });
  await offers(trade, []);
  await trade.type({ open: "980", close: "990" });
  await trade.answers();
});

browserTest("the arrow keys choose a suggestion, and Escape or leaving closes the list", async (visit) => {
  const { keyboard } = visit.page;
  const blockTrade = await visit.open("#/block-trade?lang=en");
  await blockTrade.type({ symbol: "AOT" });
  await offers(blockTrade, ["AOTZ26", "AOTH27", "AOTM27", "AOTU27"]);
  for (const closing of ["Escape", "Tab"]) {
    await keyboard.press(closing);
    await offers(blockTrade, []);
    await blockTrade.field("symbol").click();
    await offers(blockTrade, ["AOTZ26"]);
  }
  for (const key of ["ArrowUp", "ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
  await blockTrade.holds({ symbol: "AOTH27" });
});

browserTest("in an element, the strikes on offer lie round the page's spot", async (visit) => {
  await visit.host('<tfex-calc calculator="moneyness" lang="en"></tfex-calc>');
  const moneyness = await visit.element().ready();
  await moneyness.type({ spot: "902", symbol: "s50f27p" });
  await offers(moneyness, ["S50F27P900", "S50F27P910", "S50F27P890"]);
  await moneyness.root.getByRole("option", { name: "S50F27P910" }).click();
  await moneyness.shows(["ITM", "8.00"]);
});
