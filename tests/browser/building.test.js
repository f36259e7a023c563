// Building a position by touch on the payoff page.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertInView } from "./support/inspection.js";

const BOARD = "Symbol,Bid,Offer\nS50F27C980,20.1,20.6\nS50F27C1000,11.3,11.8\nS50F27P980,19,19.5";

const strikes = (...symbols) => Object.fromEntries(symbols.map((symbol, row) => [`legs[${row}].symbol`, symbol]));

async function assertChartInView(visit, payoff) {
  const [chart, answer] = [await payoff.chart.boundingBox(), await payoff.answer.boundingBox()];
  assert.ok(chart.y >= answer.y + answer.height, `the answer covers the chart, at ${chart.y}`);
  assert.ok(chart.y + chart.height <= visit.page.viewportSize().height, `the chart ends off screen, from ${chart.y}`);
}

browserTest("an iron condor is moved by taps, with the chart in view", TOUCH_PHONE, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.type({ strategy: "iron-condor" });
  const before = await payoff.values();
  await payoff.button("Raise: All strikes").evaluate((button) => button.scrollIntoView({ block: "end" }));

  await payoff.button("Raise: All strikes").tap();
  await payoff.button("Lower: +P950").tap();
  await payoff.holds(strikes("S50F27P940", "S50F27P970", "S50F27C1010", "S50F27C1030"));
  await assertInView(payoff.chart);
  const after = await payoff.values();
  assert.equal(after["legs[0].price"], before["legs[0].price"]);
  assert.ok(Number(after["legs[1].price"]) > Number(before["legs[1].price"]));

  await payoff.button("Mar 2027").tap();
  await payoff.holds({ strategy: "iron-condor", ...strikes("S50H27P940", "S50H27P970", "S50H27C1010", "S50H27C1030") });
});

browserTest("a strike follows a finger, and the arrow keys", TOUCH_PHONE, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  const [long, short] = [1, 2].map((leg) => payoff.root.getByRole("slider", { name: `Strike of leg ${leg}` }));
  const [from, to] = [await long.boundingBox(), await short.boundingBox()];

  // The two strikes are 20 points apart, so twice that distance is 40.
  const screen = await visit.context.newCDPSession(visit.page);
  const touch = (type, x) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: to.y + to.height / 2 }] : [] });
  const start = to.x + to.width / 2;
  await touch("touchStart", start);
  for (let step = 1; step <= 8; step++) await touch("touchMove", start + ((to.x - from.x) * step) / 4);
  await payoff.holds(strikes("S50F27C980", "S50F27C1040"));
  await assertChartInView(visit, payoff);
  await touch("touchEnd");

  await long.press("ArrowLeft");
  await visit.page.keyboard.press("ArrowLeft");
  await payoff.holds(strikes("S50F27C960", "S50F27C1040"));
});

browserTest("a bid or an offer adds a leg, whose price looks unlike a typed one", TOUCH_PHONE, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.type({ board: BOARD });
  await payoff.button("Buy S50F27P980 at 19.50").tap();
  await payoff.button("Sell S50F27C1000 at 11.30").tap();
  await payoff.holds({ ...strikes("S50F27P980", "S50F27C1000"), "legs[0].price": "19.5", "legs[1].price": "11.3" });

  await payoff.type({ "legs[0].price": "19.4" });
  const slant = (name) => payoff.field(name).evaluate((input) => getComputedStyle(input).fontStyle);
  await eventually(async () =>
    assert.deepEqual([await slant("legs[0].price"), await slant("legs[1].price")], ["normal", "italic"]),
  );
});

browserTest("a pinned position stays on the chart, which shades the expected move", async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.type({ volatility: "16", "legs[0].price": "28", "legs[1].price": "20.2" });
  await payoff.button("Pin to compare").click();
  await payoff.type({ strategy: "long-put" });

  // 980 ± 980 × 16% × √(38/365).
  await payoff.shows(["Expected move 929–1,031", "Pinned −฿1,560.00", "2,440.00", "987.80"], payoff.details);
  await payoff.button("Remove the pin").click();
  await eventually(async () => assert.equal(await payoff.root.locator(".line.pinned").count(), 0));
});

/** The payoff example, with the mouse on the handle of its 980 strike. */
async function pointAtStrike(visit) {
  const payoff = await visit.open("#/payoff?lang=en");
  const [long, short] = [1, 2].map((leg) => payoff.root.getByRole("slider", { name: `Strike of leg ${leg}` }));
  await long.hover();
  const [from, to] = [await long.boundingBox(), await short.boundingBox()];
  const [x, y] = [from.x + from.width / 2, from.y + from.height / 2];
  const lowerBy = (points) => visit.page.mouse.move(x - ((to.x - from.x) * points) / 20, y, { steps: 8 });
  /** A key is handled after the moves before it, so its strike shows what they did. */
  const assertOneStepUp = async (symbol) => {
    await long.press("ArrowRight");
    await payoff.holds(strikes(symbol));
  };
  return { payoff, long, lowerBy, assertOneStepUp };
}

for (const [press, button, key] of [
  ["a right click", "right"],
  ["a middle click", "middle"],
  ["a click with Control", "left", "Control"],
]) {
  browserTest(`${press} on a strike starts no drag`, async (visit) => {
    const { lowerBy, assertOneStepUp } = await pointAtStrike(visit);
    if (key) await visit.page.keyboard.down(key);
    // The menu that opens keeps the release from the page.
    await visit.page.mouse.down({ button });
    if (key) await visit.page.keyboard.up(key);
    await lowerBy(60);
    await assertOneStepUp("S50F27C990");
  });
}

const INTERRUPTIONS = {
  "the right button joins in": (visit) => visit.page.mouse.down({ button: "right" }),
  "the handle loses the pointer": (visit, { long }) =>
    long.evaluate((handle) => [...handle.children].forEach((part) => part.releasePointerCapture(1))),
  "the browser cancels the pointer": (visit, { long }) => long.dispatchEvent("pointercancel", { isPrimary: true }),
  "its release goes unheard": async (visit) => {
    await visit.page.evaluate(() => {
      for (const type of ["pointerup", "lostpointercapture"]) {
        addEventListener(type, (event) => event.stopPropagation(), { capture: true });
      }
    });
    await visit.page.mouse.up();
  },
};

for (const [interruption, interrupt] of Object.entries(INTERRUPTIONS)) {
  browserTest(`a drag ends when ${interruption}`, async (visit) => {
    const strike = await pointAtStrike(visit);
    await visit.page.mouse.down();
    await strike.lowerBy(20);
    await strike.payoff.holds(strikes("S50F27C960"));
    await interrupt(visit, strike);
    // A drag that went on would keep the handle under these small moves.
    await strike.lowerBy(60);
    await strike.assertOneStepUp("S50F27C970");
  });
}
