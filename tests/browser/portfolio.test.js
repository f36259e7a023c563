// The reader's own account: fees set once, trades, and what the browser keeps of them.

import assert from "node:assert/strict";

import { Calculator } from "./support/calculator.js";
import { eventually } from "./support/eventually.js";
import { blockStorage, browserTest, CLIPBOARD, fixture, TOUCH_PHONE } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

const PORTFOLIO = "#/portfolio?lang=en";

/** Replaces a field's text with a tap and real keys. */
async function press(calculator, name, text) {
  await calculator.field(name).tap();
  await calculator.field(name).press("ControlOrMeta+A");
  await calculator.root.page().keyboard.type(text);
}

async function addTrade(calculator, quantity, symbol, price) {
  await calculator.type({ "trade.quantity": String(quantity), "trade.symbol": symbol, "trade.price": price });
  await calculator.button("Add this trade").click();
  await calculator.holds({ "trade.symbol": "" });
}

const hasTrades = (calculator, count) => calculator.shows([new RegExp(`Trades \\(${count}\\)`)], calculator.details);

browserTest("a fee is set once, and the trades are there after a reload", TOUCH_PHONE, async (visit) => {
  let calculator = await visit.open("#/portfolio?lang=th");
  await calculator.button("โบรกเกอร์ของฉัน").tap();
  await press(calculator, "broker.all.perContract", "60");
  await calculator.button("เสร็จแล้ว").tap();
  for (const [quantity, price] of [
    ["3", "980"],
    ["2", "975"],
    ["-4", "990"],
  ]) {
    await press(calculator, "trade.quantity", quantity);
    await press(calculator, "trade.symbol", "S50H27");
    await press(calculator, "trade.price", price);
    await calculator.button("เพิ่มรายการนี้").tap();
    await calculator.holds({ "trade.symbol": "" });
  }
  await press(calculator, "deposit", "50000");
  await press(calculator, "now.S50H27", "992");
  await calculator.shows(["61,822.20", "13,300.00"]);
  assert.equal(new URL(visit.page.url()).hash, "#/portfolio?lang=th");

  await visit.page.reload();
  await calculator.shows(["61,822.20"]);
  // 200 baht a point takes the equity to 6,422.20, under the 9,348.00 of maintenance.
  await press(calculator, "now.S50H27", "715");
  await calculator.shows([/Call Margin/, "6,422.20", "6,877.80"]);

  await calculator.go("trade");
  await calculator.shows(["256.80"]);
  await calculator.go("commission");
  await calculator.shows(["3,210.00", "60.00"]);
  calculator = await visit.open("#/payoff?lang=th");
  await calculator.shows(["128.40"], calculator.details);
});

browserTest("a trade shows the account before and after it", async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  await addTrade(calculator, 1, "S50H27", "980");
  await calculator.type({ deposit: "15000", "trade.symbol": "S50H27", "trade.price": "980" });
  const form = calculator.root.locator(".form");
  await calculator.shows([/IM\s+13,300\.00\s+26,600\.00/, /would refuse/], form);
  await hasTrades(calculator, 1);
});

browserTest("a contract without a margin rate asks for one", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  await addTrade(calculator, 2, "NEWCOH27", "10");
  await calculator.shows([/IM\s+Unknown/i]);
  await calculator.button("Set the rate of NEWCO").tap();

  await calculator.root.locator('[name="broker.rates[0].initial"]:focus').waitFor();
  await visit.page.keyboard.type("1500");
  await calculator.button("Done").tap();
  await calculator.shows(["3,000.00"]);
});

browserTest("two tabs keep each other's trades, and a removal is undone", async (visit) => {
  const one = await visit.open(PORTFOLIO);
  const tab = await visit.context.newPage();
  // A tab that was frozen hears nothing of the other.
  await tab.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await tab.goto(visit.url + PORTFOLIO);
  const other = await new Calculator(tab.locator("#app")).ready();
  await other.type({ "trade.symbol": "PTTH27", "trade.price": "32" });
  await addTrade(one, 1, "S50H27", "980");
  await other.button("Add this trade").click();
  await hasTrades(other, 2);
  await hasTrades(one, 2);
  await one.button(/^Remove .*PTTH27/).click();
  await hasTrades(one, 1);
  await one.button("Undo").first().click();
  await tab.reload();
  await hasTrades(other, 2);
});

browserTest("a shared portfolio has its own fees, and leaves the reader's alone", CLIPBOARD, async (visit) => {
  let calculator = await visit.open(PORTFOLIO);
  const setFee = async (fee) => {
    await calculator.button("My broker").click();
    await calculator.type({ "broker.futures.perContract": fee });
    await visit.page.goBack();
  };
  await setFee("60");
  await addTrade(calculator, 1, "S50H27", "980");
  await calculator.button("Copy link").click();
  const link = await eventually(async () => new URL(await visit.page.evaluate(() => navigator.clipboard.readText())));
  await setFee("10");
  await addTrade(calculator, 1, "S50H27", "980");
  await calculator.shows(["−฿21.40"]);

  calculator = await visit.open(link.hash);
  await calculator.shows(["−฿64.20"]);
  await addTrade(calculator, 5, "PTTH27", "32");
  await calculator.button("Back to mine").click();
  await calculator.shows(["−฿21.40"]);
});

browserTest("the exported file brings the fees and the portfolio to another browser", async (visit) => {
  let calculator = await visit.open(PORTFOLIO);
  await calculator.button("My broker").click();
  await calculator.type({ "broker.futures.perContract": "60" });
  await calculator.button("Done").click();
  await addTrade(calculator, 2, "S50H27", "980");
  await calculator.openFolds();
  const { bytes } = await visit.download(calculator.button("Export"));
  await visit.emptyStorage();
  calculator = await visit.open(PORTFOLIO);
  const chooser = new SavedList(calculator).root.locator("[type=file]");
  await chooser.setInputFiles({ name: "saved.json", mimeType: "application/json", buffer: bytes });
  await calculator.shows(["−฿128.40"]);
  await visit.page.reload();
  await calculator.shows(["−฿128.40"]);
});

browserTest("storage of version 2 opens", async (visit) => {
  const stored = JSON.parse(await fixture("v2/local-storage.json"));
  await visit.context.addInitScript((all) => {
    if (location.protocol === "about:") return;
    for (const [key, value] of Object.entries(all)) localStorage.setItem(key, JSON.stringify(value));
  }, stored);
  await (await visit.open(PORTFOLIO)).shows(["61,822.20", "12,000.00"]);
});

browserTest("a browser that stores nothing says so", async (visit) => {
  await visit.context.addInitScript(blockStorage);
  const calculator = await visit.open(PORTFOLIO);
  await addTrade(calculator, 1, "S50H27", "980");
  await calculator.shows([/not storing your portfolio/], calculator.alert);
  await hasTrades(calculator, 1);
});

browserTest("an element starts from its host's fees and trades, and stores nothing", async (visit) => {
  const rates = { tiers: [{ from: 1, perContract: 50 }] };
  const config = JSON.stringify({ schedules: [{ id: "ours", name: "Ours", product: "futures", rates }] });
  const inputs = JSON.stringify({ deposit: 20_000, fills: [{ symbol: "S50H27", quantity: 1, price: 980 }] });
  await visit.host(`<tfex-calc calculator="portfolio" lang="en" config='${config}' inputs='${inputs}'></tfex-calc>`);
  const calculator = await visit.element().ready();
  await calculator.shows(["19,946.50"]);
  await calculator.button("My broker").click();
  assert.equal(await calculator.field("broker.futures.perContract").getAttribute("placeholder"), "50");
  await calculator.type({ "broker.futures.perContract": "100" });
  await calculator.button("Done").click();
  await calculator.shows(["19,893.00"]);
  assert.equal(await visit.page.evaluate(() => localStorage.length), 0);
});
