// What the forms do beyond one answer: reading what people type, and carrying figures between pages.

import assert from "node:assert/strict";

import { caseFor, COMMISSION, position } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { browserTest, CLIPBOARD } from "./support/harness.js";

async function openCase(visit, page, mode) {
  const one = caseFor(page, mode);
  const calculator = await visit.open(one.address("en"));
  await calculator.enter(one);
  await calculator.shows(one.figures);
  return calculator;
}

browserTest("numbers are read as people type them", async (visit) => {
  const moneyness = await openCase(visit, "moneyness");
  for (const [spot, intrinsic] of [
    ["๙๗๕.๕", "24.50"],
    [" ฿ 976 ", "24.00"],
    ["1,000.00", "ATM"],
  ]) {
    await moneyness.type({ spot });
    await moneyness.shows([intrinsic]);
    await moneyness.holds({ spot });
  }
});

browserTest("Persian digits are read", async (visit) => {
  const coins = await openCase(visit, "coin-exercise");
  await coins.type({ coins: "۲", cash: "۱۲٬۵۰۰٬۰۰۰", "positions[0].quantity": "۸" });
  await coins.shows(["6", "9,500,000"]);
});

browserTest("typing key by key in the middle of a field keeps the caret there", async (visit) => {
  const trade = await openCase(visit, "trade");
  await trade.field("open").press("Home");
  await visit.page.keyboard.press("ArrowRight");
  await visit.page.keyboard.type("23");
  await trade.holds({ open: "1230.1" });
  await trade.type({ contracts: "" });
  await visit.page.keyboard.type("12");
  await trade.holds({ contracts: "12", side: "short" });
});

browserTest("emptying a short leg's quantity to retype it keeps it short", async (visit) => {
  const payoff = await openCase(visit, "payoff");
  await payoff.type({ "legs[1].quantity": "" });
  await visit.page.keyboard.type("2");
  await payoff.holds({ "legs[1].quantity": "2", "legs[1].quantity:side": "short" });
  await payoff.shows([/unlimited/i, "6,480.00"]);
});

browserTest("a price off the tick gets a note, and still an answer", async (visit) => {
  const trade = await openCase(visit, "trade");
  await trade.type({ open: "10.15" });
  await trade.shows(["+฿532.20"]);
  await trade.shows(["0.1"], trade.root.locator('[id="open:messages"]'));
});

browserTest("the answer's complaint leads to a wrong field inside a fold", async (visit) => {
  const trade = await openCase(visit, "trade");
  await trade.type({ vatRate: "seven" });
  await trade.root.locator('details:has([name="vatRate"]) > summary').click();
  await trade.answer.getByRole("button").click();
  await eventually(async () => assert.equal(await visit.page.evaluate(() => document.activeElement.name), "vatRate"));
  await trade.faultOf("vatRate");
});

browserTest("the example comes back on request", async (visit) => {
  const commission = await visit.open("#/commission?lang=en");
  const example = await commission.values();
  await commission.enter(COMMISSION);
  assert.equal(await commission.root.locator(".badge").count(), 0);
  await commission.root.locator(".reset").click();
  await commission.holds(example);
});

browserTest("one's own schedule starts from the chosen one, and every rate can be changed", async (visit) => {
  const commission = await openCase(visit, "commission");
  await commission.type({ schedule: "own" });
  await commission.shows(COMMISSION.figures);
  await commission.removeRow("schedule.tiers", 1);
  await commission.addRow("schedule.tiers");
  await commission.type({ "schedule.tiers[2].from": "121", "schedule.tiers[2].perContract": "10" });
  await commission.type({ "schedule.tiers[0].perContract": "40" });
  // 100 × 40 + 20 × 50 + 5 × 10.
  await commission.shows(["5,050.00", "5,403.50"]);
  await commission.type({ alreadyTraded: "100", vatRate: "10" });
  await commission.shows(["2,050.00", "2,255.00"]);
  await commission.type({ "schedule.mode": "whole" });
  await commission.shows(["1,250.00", "1,375.00"]);
  await commission.type({ "schedule.tiers[2].from": "50" });
  await commission.faultOf("schedule.tiers[2].from");
});

browserTest("a pasted board gives volatilities, and a quote goes to the payoff page", CLIPBOARD, async (visit) => {
  const board = await openCase(visit, "option-value", "board");
  const { inputs } = caseFor("option-value", "board");
  await board.paste("board.text", `SET50 Options\n\n${inputs["board.text"]}12\tnine hundred\t13\n`);
  await board.shows(["20.00%", "21.00%"]);
  await board.openFolds();
  await board.shows(["22.00%", "19.00%", "0.6249", "nine hundred"], board.details);

  await board.button(/Sell Call 920/).click();
  await board.holds({ "legs[0].strike": "920", "legs[0].quantity:side": "short", spot: "900" });
  assert.match(visit.page.url(), /#\/payoff\?/);
  await board.shows(["4,659.66", /unlimited/i, /943\.(30|2983)/]);

  await visit.page.goBack();
  await board.button(/Buy Call 900/).click();
  // The second quote joins the first: 10.5696 points paid for a spread 20 wide.
  await board.shows(["1,886.08", "2,113.92"]);
});

browserTest("an adjusted size is carried to the trade page", async (visit) => {
  const calculator = await openCase(visit, "adjustment");
  await calculator.button(/PTTEPH27X.*trade/i).click();
  await calculator.holds({ symbol: "PTTEPH27X", multiplier: "5000", contracts: "2" });
  await calculator.type({ close: "18.2", schedule: "none" });
  // One baht from 17.20, on two contracts of 5,000 shares.
  await calculator.shows(["+฿10,000.00"]);
});

browserTest("an adjusted size is carried to the arbitrage page", async (visit) => {
  const calculator = await openCase(visit, "adjustment");
  await calculator.button(/PTTEPH27X.*arbitrage/i).click();
  await calculator.holds({ symbol: "PTTEPH27X", multiplier: "5000", contracts: "2" });
  await calculator.type({ spot: "17", rate: "0", marketPrice: "17.5", costPerShare: "0.1" });
  await calculator.shows(["+฿4,000.00"]);
});

browserTest("every kind of corporate action gives its factor", async (visit) => {
  const adjustment = await openCase(visit, "adjustment");
  await adjustment.type({ "action.type": "special-dividend", "action.close": "100", "action.dividend": "20" });
  await adjustment.shows(["0.8", "1,250"]);
  await adjustment.type({ "action.type": "rights", "action.old": "1", "action.new": "1", "action.subscription": "25" });
  await adjustment.shows(["0.625", "1,600"]);
  await adjustment.type({ "action.type": "ordinary-dividend" });
  await adjustment.shows(["1"]);
  assert.doesNotMatch(await adjustment.answer.innerText(), /PTTEPH27X/);
});

browserTest("a final settlement price is carried to the cash that it settles for", async (visit) => {
  const expiry = await openCase(visit, "expiry", "price");
  await expiry.button(/cash at this price/i).click();
  await expiry.holds({ finalPrice: "323.01" });
  await expiry.type({ symbol: "S50H27C300", "quantity:side": "short", quantity: "2" });
  await expiry.shows(["9,204.00"]);
});

browserTest("a listed series is picked without typing its letters", async (visit) => {
  const contract = await visit.open("#/contract?lang=en&mode=listed");
  await contract.type({ "listed.underlying": "S50", "listed.spot": "900" });
  await contract.button("S50Z26P880").click();
  await contract.holds({ symbol: "S50Z26P880" });
  await contract.shows(["29 Dec 2026", "8", "200"]);
});

browserTest("an added holiday moves the last trading day, on every page and after a reload", async (visit) => {
  const calculator = await visit.open("#/contract?lang=en");
  await calculator.type({ symbol: "S50H27" });
  await calculator.shows(["30 Mar 2027", "99"]);
  await calculator.type({ holidays: "31 มี.ค. 2570" });
  await calculator.shows(["29 Mar 2027", "98"]);
  await calculator.switchLanguage("th");
  await calculator.shows(["29 มี.ค. 2570"]);

  await visit.open("#/fair-price?lang=en&mode=one");
  await calculator.type({ "one.symbol": "PTTH27" });
  await calculator.shows(["98"]);
  await calculator.type({ holidays: "soon" });
  await calculator.faultOf("holidays");
});

browserTest("a year whose holidays are unknown gets a note", async (visit) => {
  const contract = await visit.open("#/contract?lang=en");
  await contract.type({ symbol: "S50H45", date: "01/01/2045" });
  await contract.shows([/holidays[^.]*(not known|unknown)/i], contract.cautions);
});

browserTest("a pasted portfolio has the margin of the same one typed", async (visit) => {
  const margin = await openCase(visit, "margin", "futures");
  await margin.type(position("positions[0]", 9, {}));
  await margin.type({ source: "pasted", text: "Symbol,Side,Quantity\nS50H27,Long,3\nS50M27,Short,1\n" });
  await margin.shows(caseFor("margin", "futures").figures);
});
