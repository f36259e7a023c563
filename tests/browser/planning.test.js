// The two questions that come before a trade, each answered on a phone in a few taps.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";

const MOST_TAPS = 8;

/** A reader who opens the home page in Thai, and whose every tap is counted. */
async function reader(visit) {
  const calculator = await visit.open("#/payoff?lang=th");
  await visit.page.evaluate(() => {
    window.taps = 0;
    addEventListener("pointerdown", () => (window.taps += 1), { capture: true });
  });
  /** A tap selects the figure, so the keys replace it. */
  const type = async (name, text) => {
    await calculator.field(name).tap();
    await visit.page.keyboard.type(text);
  };
  return { calculator, type, taps: () => visit.page.evaluate(() => window.taps) };
}

browserTest("50,000 baht and a stop at 970: how many?", TOUCH_PHONE, async (visit) => {
  const { calculator: plan, type, taps } = await reader(visit);
  await plan.go("plan");
  await type("equity", "50000");
  await plan.root.locator('label:has([name="lossUnit"][value="percent"])').tap();
  await type("maxLossShare", "14");
  await type("entry", "985");
  await type("stop", "970");

  // 15 points × 200 × 2, and 2 × 167.13 of commission and VAT. Three would lose 9,501.40, which is over 7,000.
  await plan.shows(["2", "6,334.26"]);
  await plan.shows(["9,501.40", "7,000.00", "985.90"], plan.root);
  assert.ok((await taps()) <= MOST_TAPS, `${await taps()} taps`);
});

browserTest("SET50 up 3% by January: what are my choices?", TOUCH_PHONE, async (visit) => {
  const { calculator: finder, type, taps } = await reader(visit);
  await finder.go("finder");
  await type("change", "3");
  await finder.field("expiry").selectOption({ label: "ม.ค. 2570" });
  await type("spot", "1000");
  await type("maxLoss", "4000");

  await finder.shows(["1,030.00"]);
  const cards = finder.root.locator(".card");
  // The bull put spread and the collar are folded into the bull call spread's card.
  assert.ok((await cards.count()) >= 3);
  await finder.shows([/ราคาจำลอง/]);
  assert.doesNotMatch((await cards.allInnerTexts()).join(), /จำลอง/);
  assert.match(await cards.first().innerText(), /S50F27/);
  // The phone's own list of months takes two taps, which a test cannot make.
  assert.ok((await taps()) + 2 <= MOST_TAPS, `${await taps()} taps`);

  const [worstLoss] = (await cards.first().locator("dd").nth(1).innerText()).match(/[\d,.]+/);
  await cards.first().locator(".button").first().tap();
  await finder.holds({ spot: "1000" });
  await finder.shows([worstLoss]);
});

browserTest("the finder ranks by chance, keeps a least chance, and trades at a board's prices", async (visit) => {
  const finder = await visit.open("#/finder?lang=en");
  const chances = async () =>
    (await finder.root.locator(".card dl > :nth-child(4) dd:visible").allInnerTexts()).map((text) => parseFloat(text));
  assert.ok(Math.min(...(await chances())) < 50);

  await finder.type({ leastChance: "50%" });
  await eventually(async () => assert.ok(Math.min(...(await chances())) >= 50));
  await finder.type({ leastChance: "", rankBy: "chance" });
  await eventually(async () => {
    const shown = await chances();
    assert.ok(shown.length > 3 && shown.at(-1) < 50);
    assert.deepEqual(
      shown,
      shown.toSorted((one, other) => other - one),
    );
  });

  await finder.type({ board: "Symbol,Bid,Offer\nS50F27C980,20.1,20.6\nS50F27C1000,11.3,11.8" });
  await finder.shows(["S50F27C980 @ 20.60", "S50F27C1000 @ 11.30"], finder.details);
  assert.equal(await finder.root.locator(".card .tag").count(), 0);
});

browserTest("the plan says when the call comes before the stop", async (visit) => {
  const plan = await visit.open("#/plan?lang=en");
  await plan.type({ sheet: "2025-09", equity: "50000", maxLoss: "45000", entry: "985", stop: "1025" });
  await plan.faultOf("stop");
  await plan.button(/Change the side/).click();
  await plan.shows(["4", "32,668.54"]);
  await plan.shows([/margin call comes at 1,011.60, before your stop/], plan.cautions);
});
