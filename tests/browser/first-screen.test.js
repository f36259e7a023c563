// On a phone the answer comes first, and the rest is a tap away.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest } from "./support/harness.js";
import { assertAccessible, assertFitsWindow, assertInView } from "./support/inspection.js";
import { VIEWS } from "./support/pages.js";
import { PHONE } from "./support/phone.js";

const LONGEST_PAGE = 2400;

const bottomOf = (part) => part.first().evaluate((element) => element.getBoundingClientRect().bottom);
const topOfTabs = (calculator) =>
  calculator.root.locator(".dock nav").evaluate((tabs) => tabs.getBoundingClientRect().top);

browserTest("every example has its figures and its picture on the first screen, and is short", PHONE, async (visit) => {
  const calculator = await visit.open("");
  for (const { title, address } of VIEWS) {
    await visit.page.goto(visit.url + address("th"));
    await calculator.answers();
    const [fold, picture] = [await topOfTabs(calculator), calculator.root.locator(".leading")];
    assert.ok((await bottomOf(calculator.answer)) < fold, title);
    if ((await picture.count()) > 0) assert.ok((await bottomOf(picture)) < fold, title);
    const length = await visit.page.evaluate(() => document.documentElement.scrollHeight);
    assert.ok(length <= LONGEST_PAGE, `${title} is ${length} px long`);
  }
});

browserTest("payoff's legs and the finder's view are on the first screen too", PHONE, async (visit) => {
  const payoff = await visit.open("#/payoff");
  await assertInView(payoff.root.locator(".leading .plot"));
  await assertInView(payoff.rows("legs").last().locator("summary").first());
  const finder = await visit.open("#/finder");
  await assertInView(finder.root.locator(".leading .sketch"));
  await assertInView(finder.field("change"));
});

browserTest("a leg opens from its line, and stays still while its picture is withheld", PHONE, async (visit) => {
  const calculator = await visit.open("#/payoff");
  await calculator.shows([/Short 1\s+S50F27C1000\s+11\.6/], calculator.rows("legs").last());
  assert.equal(await calculator.field("legs[0].symbol").isVisible(), false);
  const symbol = await calculator.reach("legs[0].symbol");
  await symbol.selectText();
  const before = await bottomOf(symbol);
  await visit.page.keyboard.type("S5");
  await calculator.root.locator(".withheld").waitFor();
  assert.equal(await calculator.chart.isVisible(), false);
  await eventually(async () => assert.ok(Math.abs((await bottomOf(symbol)) - before) < 60));
});

browserTest("a danger is in full, the doubts are one line, and the rest is with the working", PHONE, async (visit) => {
  const calculator = await visit.open("#/payoff?lang=en");
  await calculator.type({ "legs[1].quantity": "3" });
  const shown = calculator.cautions.locator(".caution:visible");
  await calculator.shows([/lose without limit/], calculator.cautions.locator(".danger"));
  assert.equal(await shown.count(), 2);
  assert.ok((await calculator.cautions.locator(".doubts").boundingBox()).height < 40);
  assert.doesNotMatch(await calculator.root.innerText(), /Holidays in 2027/);
  await calculator.openDoubts();
  await calculator.shows([/margin rates are out of date/, /made-up figures/], calculator.root);
  await calculator.root.locator(".working summary").tap();
  await calculator.shows([/Holidays in 2027/], calculator.root);
});

browserTest("what a phone folds away is printed", PHONE, async (visit) => {
  const calculator = await visit.open("#/payoff?lang=en");
  assert.doesNotMatch(await calculator.root.innerText(), /Gamma/);
  await visit.page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await visit.page.emulateMedia({ media: "print" });
  await calculator.shows([/Gamma/, /Your cost/, /Holidays in 2027/, /before you trade/], calculator.root);
});

browserTest("a stepper moves the what-if by a point, and a move out of range says so", PHONE, async (visit) => {
  const calculator = await visit.open("#/payoff?lang=en");
  await calculator.button("One step down: Spot").tap();
  await calculator.holds({ spotShift: "-1", "spotShift:exact": "-1" });
  await calculator.type({ "spotShift:exact": "900" });
  assert.match(await calculator.faultOf("spotShift:exact"), /−150 to 150/);
  await calculator.holds({ spotShift: "-1", "spotShift:exact": "900" });
});

browserTest("a term is explained with the reader's own figure, and a host can link to one", PHONE, async (visit) => {
  let calculator = await visit.open("#/payoff?lang=en");
  const dialog = calculator.root.getByRole("dialog");
  await calculator.answer.getByRole("button", { name: "Break-even" }).tap();
  await calculator.shows([/neither gain nor lose/, /Yours is at 989\.20/], dialog);
  await assertAccessible(visit.page, "a term");
  await visit.page.keyboard.press("Escape");
  await calculator.reach("legs[1].symbol");
  await calculator.rows("legs").last().getByRole("button", { name: "Explain: Call option" }).tap();
  await calculator.shows([/Yours pays only above 1,000/], dialog);

  await visit.open("#/learn?lang=en&term=basis");
  await calculator.shows([/future's price less the spot/], dialog);
  calculator = await visit.open("#/?lang=en&term=sigma");
  await calculator.shows([/no term called “sigma”/], calculator.alert);
});

browserTest("the home page's buttons lead into the reader's own account", PHONE, async (visit) => {
  let calculator = await visit.open("#/portfolio?lang=en");
  await calculator.type({ "trade.symbol": "S50Z26", "trade.price": "980" });
  await calculator.button("Add this trade").tap();
  await calculator.type({ deposit: "50000", "now.S50Z26": "975" });
  await calculator.shows(["49,000.00"]);

  calculator = await visit.open("#/?lang=en");
  await calculator.shows(["49,000.00", /Can withdraw\s+฿35,700\.00/]);
  await calculator.shows([/S50Z26\s+\+1/, /last day of S50Z26 is 29 Dec 2026/], calculator.root);
  await assertFitsWindow(visit.page, "home");
  await assertAccessible(visit.page, "home");
  await calculator.button("Prices").tap();
  await calculator.root.locator('[name="now.S50Z26"]:focus').waitFor();
  await visit.page.goBack();
  await calculator.button("Roll S50Z26").tap();
  await calculator.holds({ "roll.to": "S50H27" });
});

browserTest("a link that names no page is still payoff's if it has inputs, or is in a frame", async (visit) => {
  const leg = "legs.0.symbol=S50H27C980&legs.0.quantity=1&legs.0.price=28";
  await (await visit.open(`#/?lang=en&${leg}`)).shows(["1,008.00"]);
  const framed = await visit.open("#/?lang=en&embed=1");
  await framed.shows([/Max profit/]);
  assert.equal(await framed.root.locator("nav, .questions").count(), 0);
});

browserTest("a job is found by its word, from the tabs", PHONE, async (visit) => {
  const calculator = await visit.open("#/trade");
  await calculator.button("เมนูทั้งหมด").tap();
  await calculator.type({ "find:job": "roll" });
  await calculator.root.locator("dialog li:only-child a").tap();
  await eventually(() => assert.match(visit.page.url(), /#\/portfolio\?.*mode=call/));
  await calculator.root.locator(".dock").getByRole("button", { name: "ฟิวเจอร์ส" }).tap();
  await calculator.root.locator('dialog a[href^="#/fair-price"]').tap();
  await calculator.shows([/PTTH27/]);
});
