// The payoff page's legs, presets, chart and sliders.

import assert from "node:assert/strict";

import { BULL_SPREAD, position } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { browserTest } from "./support/harness.js";

async function openSpread(visit) {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.enter(BULL_SPREAD);
  await payoff.shows(BULL_SPREAD.figures);
  return payoff;
}

/** The price, the profit at expiry and the profit on the chosen date, as the chart gives them. */
async function readout(payoff) {
  const parts = await payoff.root.locator(".readout").first().locator("span").allInnerTexts();
  const numbers = parts.map((part) => part.replace(/[฿,]/g, "").replace("−", "-").split(" ").at(-1)).map(Number);
  return { price: numbers[0], profits: numbers.slice(1) };
}

/** Waits for a price that passes `isRight`, and checks the bull spread's profit there. */
function assertReadout(payoff, isRight) {
  return eventually(async () => {
    const { price, profits } = await readout(payoff);
    const expected = 200 * (Math.min(Math.max(price - 980, 0), 20) - 7.8);
    assert.ok(isRight(price), `at ${price}`);
    assert.ok(
      profits.some((profit) => Math.abs(profit - expected) < 1),
      `${profits} at ${price}, not ${expected}`,
    );
    return price;
  });
}

browserTest("every preset fills in its legs, answers, and says when it is used", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  const presets = await payoff.field("strategy").evaluate((select) => [...select.options].map(({ value }) => value));
  const [positions, uses] = [new Set(), new Set()];
  for (const strategy of presets.filter(Boolean)) {
    await payoff.type({ strategy });
    await payoff.holds({ strategy });
    await payoff.answers();
    positions.add(JSON.stringify(Object.entries(await payoff.values()).filter(([name]) => name.startsWith("legs"))));
    uses.add(await payoff.root.locator('[id="strategy:messages"]').innerText());
  }
  assert.ok(presets.length > 20);
  assert.deepEqual([positions.size, uses.size], [presets.length - 1, presets.length - 1]);
});

browserTest("a straddle preset with the reader's prices breaks even on both sides", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.type({ spot: "900", strategy: "long-straddle", "legs[0].price": "20", "legs[1].price": "15" });
  await payoff.shows([/unlimited/i, "7,000.00", "865.00", "935.00"]);
});

browserTest("legs are added and removed, and the others keep their inputs", async (visit) => {
  const payoff = await openSpread(visit);
  await payoff.addRow("legs");
  assert.equal(await visit.page.evaluate(() => document.activeElement.name), "legs[2].symbol");
  await payoff.type(position("legs[2]", -1, { symbol: "S50H27P900", price: "5" }));
  // The put adds 1,000 and can lose 900 points.
  await payoff.shows(["3,440.00", "180,560.00", "982.80"]);

  await payoff.removeRow("legs", 1);
  await payoff.holds({ "legs[1].symbol": "S50H27P900", "legs[1].price": "5", "legs[1].quantity:side": "short" });
  await payoff.removeRow("legs", 0);
  await payoff.shows(["1,000.00", "179,000.00", "895.00"]);
  assert.equal(await payoff.rows("legs").locator(".remove").count(), 0, "the last leg cannot be removed");
});

browserTest("a leg is given by hand, and fees change its break-even", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.setRowCount("legs", 1);
  await payoff.addRow("legs", 1);
  await payoff.type({ ...position("legs[1]", 2, { kind: "put", strike: "300", price: "10" }), spot: "300" });
  await payoff.removeRow("legs", 0);
  await payoff.shows(["116,000.00", "4,000.00", "290.00"]);
  // 2 × 96.30 to open, and 2 × 10.70 to exercise: 214 baht is 0.535 of a point.
  await payoff.type({ schedule: "s50-options-2010" });
  await payoff.shows(["115,786.00", "4,192.60", /289\.4(65|7)/]);
});

browserTest("a leg by hand keeps its details on show when the leg above it is removed", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.addRow("legs", 1);
  await payoff.type({ "legs[2].strike": "950" });
  await payoff.removeRow("legs", 0);
  await payoff.holds({ "legs[1].strike": "950" });
  await payoff.shows([/950/], payoff.rows("legs").nth(1));
});

browserTest("fifty legs are worked out, and there is no fifty-first", async (visit) => {
  const leg = (_, index) => `&legs.${index}.symbol=S50H27C980&legs.${index}.quantity=1&legs.${index}.price=10`;
  const payoff = await visit.open(`#/payoff?spot=980${Array.from({ length: 50 }, leg).join("")}`);
  await payoff.shows(["100,000.00", "990.00"]);
  assert.equal(await payoff.root.locator('[data-list="legs"] .add').count(), 0);
});

browserTest("a calendar spread is valued at its first expiry, and marked as a model's", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.type({
    ...position("legs[0]", -1, { symbol: "S50Z26C900", price: "18.5" }),
    ...position("legs[1]", 1, { symbol: "S50F27C900", price: "27" }),
    spot: "900",
    volatility: "18",
    rate: "2",
  });
  await payoff.shows(["2,151.94", "873.86", "930.41"]);
  await payoff.shows([/model/i], payoff.root.locator(".work"));
});

browserTest("the chart is read with the mouse", async (visit) => {
  const payoff = await openSpread(visit);
  const { width, height } = await payoff.chart.boundingBox();
  await payoff.chart.hover({ position: { x: width * 0.2, y: height / 2 } });
  await assertReadout(payoff, (price) => price < 980);
  await payoff.chart.hover({ position: { x: width * 0.9, y: height / 2 } });
  await assertReadout(payoff, (price) => price > 1000);
});

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

browserTest("the chart is read by touch", PHONE, async (visit) => {
  const payoff = await openSpread(visit);
  const { width, height } = await payoff.chart.boundingBox();
  await payoff.chart.tap({ position: { x: width * 0.9, y: height / 2 } });
  await assertReadout(payoff, (price) => price > 1000);
  await payoff.chart.tap({ position: { x: width * 0.25, y: height / 2 } });
  await assertReadout(payoff, (price) => price < 980);
});

browserTest("the chart is read with keys", async (visit) => {
  const payoff = await openSpread(visit);
  await assertReadout(payoff, (price) => price === 980);
  await payoff.chart.press("ArrowRight");
  const next = await assertReadout(payoff, (price) => price > 980);
  await payoff.chart.press("PageUp");
  const further = await assertReadout(payoff, (price) => price > next);
  await payoff.chart.press("End");
  await assertReadout(payoff, (price) => price > further);
  await payoff.chart.press("Home");
  await assertReadout(payoff, (price) => price < 980);
  assert.match(await payoff.chart.getAttribute("aria-valuetext"), /1,560/);
});

browserTest("the sliders move the date and the volatility, and leave the answer at expiry alone", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.setRowCount("legs", 1);
  await payoff.type(position("legs[0]", 1, { symbol: "S50F27C900", price: "20" }));
  await payoff.type({ spot: "900", volatility: "20", rate: "2" });
  const profitAtSpot = (expected) =>
    eventually(async () => {
      const { price, profits } = await readout(payoff);
      assert.equal(price, 900);
      assert.ok(
        profits.some((profit) => Math.abs(profit - expected) < 1),
        `${profits}, not ${expected}`,
      );
    });
  // Black-Scholes with 38 days left, then 18, then 18 at 30%.
  await profitAtSpot(818.01);
  await payoff.type({ daysAhead: "19" });
  await payoff.field("daysAhead").press("ArrowRight");
  await profitAtSpot(-722.97);
  await payoff.type({ volatilityShift: "10" });
  await profitAtSpot(870.03);
  await payoff.shows(["4,000.00", "920.00"]);
});

browserTest("a slider follows a drag of the mouse to its end", async (visit) => {
  const payoff = await openSpread(visit);
  const slider = payoff.field("daysAhead");
  await slider.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await slider.boundingBox();
  await visit.page.mouse.move(x + 8, y + height / 2);
  await visit.page.mouse.down();
  await visit.page.mouse.move(x + width, y + height / 2, { steps: 60 });
  await visit.page.mouse.up();
  // From 21 December to 30 March.
  await payoff.holds({ daysAhead: "99" });
  await eventually(() => assert.match(visit.page.url(), /daysAhead=99&/));
});

browserTest("a nearer series leaves a date slider that had been moved past it usable", async (visit) => {
  const payoff = await openSpread(visit);
  await payoff.type({ daysAhead: "90", "legs[0].symbol": "S50F27C980", "legs[1].symbol": "S50F27C1000" });
  await payoff.shows(BULL_SPREAD.figures);
  await payoff.type({ daysAhead: "5" });
  await payoff.holds({ daysAhead: "5" });
});
