// Figures that once looked right and were not, as the page gives them.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";

/** A portfolio as a link written by hand has it. */
function portfolio(trades, more = "") {
  const fills = trades.map((trade, row) =>
    ["date", "symbol", "quantity", "price", "multiplier"]
      .map((name, at) => (trade[at] ? `&fills.${row}.${name}=${trade[at]}` : ""))
      .join(""),
  );
  return `#/portfolio?lang=en&sheet=up-to-2025-09${fills.join("")}${more}`;
}

browserTest("a cheap put of a nearer month leaves the margin of ten short puts", async (visit) => {
  const margin = await visit.open(
    "#/margin?lang=en&mode=options&sheet=up-to-2025-09&options.spot=980" +
      "&options.legs.0.symbol=S50H27P900&options.legs.0.quantity=-10&options.legs.0.price=12",
  );
  await margin.shows(["56,110.75"]);
  await margin.addRow("options.legs");
  await margin.type({
    "options.legs[1].symbol": "S50Z26P800",
    "options.legs[1].quantity": "1",
    "options.legs[1].price": "0.1",
  });
  await margin.shows([/฿5[56],\d{3}\.\d\d/]);
  await margin.shows([/Each option starts from its own volatility/], margin.details);
});

browserTest("the newest rates are said to be reported, and other gold to be behind", async (visit) => {
  const margin = await visit.open("#/margin?lang=en&positions.0.symbol=GOH27&positions.0.quantity=1");
  await margin.shows(["156,975.00"]);
  await margin.shows([/not from a sheet: traders reported/], margin.cautions);
  await margin.type({ "positions[0].symbol": "GF10G27" });
  await margin.shows([/GF10 may be three times/], margin.cautions);
});

browserTest("a put keeps the credit, and the worst day takes the stocks too", async (visit) => {
  const spread = [
    ["", "S50H27", 10, 980],
    ["", "BANKH27", -10, 400],
    ["", "S50H27P700", 1, 0.1],
  ];
  await (await visit.open(portfolio(spread, "&deposit=300000&spot=980"))).shows(["174,300.00"]);
  const stocks = [
    ["", "S50H27", 1, 980],
    ["", "KBANKH27", 5, 160],
  ];
  const account = await visit.open(portfolio(stocks, "&deposit=120000&now.S50H27=980&now.KBANKH27=160&mode=safety"));
  await account.details.getByText("if its wildest days came again").click();
  await account.shows(["−฿157,666.80"], account.details);
});

browserTest("a trade of next year clears no call until its date is corrected", async (visit) => {
  const trades = [
    ["2026-12-18", "S50H27", 5, 980],
    ["2027-12-18", "S50H27", -5, 990],
  ];
  const account = await visit.open(portfolio(trades, "&deposit=40000&now.S50H27=970"));
  await account.shows([/margin call/i, "20,400.00"]);
  await account.shows([/Sell 5 S50H27.*has not come yet/], account.cautions);
  await account.button("Correct the date").click();
  await account.type({ "trade.date": "18/12/2026" });
  await account.button("Save this trade").click();
  await account.shows(["50,000.00"]);
});

browserTest("an adjusted position is converted with one tap", TOUCH_PHONE, async (visit) => {
  const trades = [
    ["2026-12-14", "PTTH27", 2, 32],
    ["2026-12-18", "PTTH27X", -2, 16.5, 2000],
  ];
  const account = await visit.open(portfolio(trades, "&deposit=100000"));
  await account.button("Convert it to PTTH27X at 16.00").tap();
  await account.shows(["102,000.00"]);
  assert.doesNotMatch(await account.root.innerText(), /was adjusted/);
});

browserTest("a new portfolio is on average cost", async (visit) => {
  const account = await visit.open("#/portfolio?lang=en");
  await account.type({ "trade.symbol": "S50H27", "trade.price": "980" });
  await account.button("Add this trade").click();
  await visit.page.reload();
  await account.openFolds();
  await account.holds({ method: "average" });
});

browserTest("a rise leads with what keeps its profit, and one shape has one card", async (visit) => {
  const finder = await visit.open("#/finder?lang=en");
  await finder.type({ change: "3", leastReturn: "" });
  await finder.shows(["+3.0%"]);
  const [keeping, losing] = [finder.root.locator(".cards").first(), finder.root.locator(".cards").last()];
  await eventually(async () => assert.doesNotMatch(await keeping.innerText(), /It loses if/));
  for (const card of await losing.locator(".card").allInnerTexts()) assert.match(card, /It loses if SET50 rises past/);
  assert.ok((await finder.root.locator(".card .alike").count()) > 0);

  const returns = async () =>
    (await finder.root.locator(".card dl > :nth-child(3) dd").allTextContents()).map(parseFloat);
  await finder.type({ rankBy: "chance" });
  await eventually(async () => assert.ok(Math.min(...(await returns())) < 25));
  await finder.type({ leastReturn: "25%" });
  await eventually(async () => assert.ok(Math.min(...(await returns())) >= 25));
});

browserTest("a card's chance is the payoff page's, and a link keeps it", async (visit) => {
  const finder = await visit.open("#/finder?lang=en");
  const board = "Symbol,Bid,Offer\nS50F27C980,20,21\nS50F27P980,18,19\nS50F27C1000,7,8\nS50F27C1020,6,5";
  await finder.type({ board, leastChance: "" });
  await finder.shows([/bid of S50F27C1020 is above its offer/], finder.cautions);
  const card = finder.root.locator(".card", { hasText: "Long call" }).first();
  const chance = parseFloat(await card.locator("dl > :nth-child(4) dd").first().innerText());
  await card.locator(".button").first().click();
  const hasThatChance = async () => {
    const [, shown] = (await finder.details.innerText()).match(/Chance of profit\s+([\d.]+)%/);
    assert.ok(Math.abs(shown - chance) <= 0.55, `${shown} and ${chance}`);
  };
  await eventually(hasThatChance);
  await eventually(async () => assert.match(visit.page.url(), /chanceVolatility/));
  await visit.open(new URL(visit.page.url()).hash);
  await eventually(hasThatChance);
});

browserTest("the hedge's put pays the future's basis", async (visit) => {
  const hedge = await visit.open("#/plan?lang=en&mode=hedge");
  await hedge.type({ "hedge.symbol": "S50H27", "hedge.price": "970", "hedge.spot": "980", "hedge.volatility": "15" });
  await hedge.shows(["35.50"], hedge.details);
});

browserTest("a new arbitrage counts the tax on dividends, and an older link offers to", async (visit) => {
  await (await visit.open("#/arbitrage?lang=en")).holds({ dividendTax: "10" });
  const older = await visit.open(
    "#/arbitrage?lang=en&symbol=PTTH27&spot=32.25&rate=1.25%25&marketPrice=31.5&costPerShare=0.24" +
      "&dividends.0.exDate=2027-03-03&dividends.0.amount=1.2",
  );
  await older.shows([/Sell/]);
  await older.button("Count the tax").click();
  await older.shows([/No trade/]);
  // The bounds are shown on their ticks, and exactly in the working.
  await older.shows(["30.91", "31.52", /30\.917[67]\d/, /31\.51(78|79)\d/], older.details);
});
