// Nothing of the reader's is lost in silence when the browser's storage is full, or is cleared.

import assert from "node:assert/strict";

import { Calculator } from "./support/calculator.js";
import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertAccessible, assertFitsWindow, assertInView } from "./support/inspection.js";
import { SavedList } from "./support/saved.js";

const PORTFOLIO = "#/portfolio?lang=en";
const FEE = "broker.all.perContract";

/** Runs in the browser. Takes the real quota to its last character. */
function fillStorage() {
  let filler = "";
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem("filler", filler + "x".repeat(size));
      filler += "x".repeat(size);
    } catch {
      // A smaller piece may still fit.
    }
  }
}

/** Runs `change` in another page of the same site, as a neighbour on the same host would. */
async function fromOutside(visit, change) {
  visit.routes["/other.html"] = "<!doctype html><title>Other</title>";
  const other = await visit.context.newPage();
  await other.goto(`${visit.url}other.html`);
  await other.evaluate(change);
  await other.close();
}

async function press(calculator, name, text) {
  await calculator.field(name).tap();
  await calculator.field(name).press("ControlOrMeta+A");
  await calculator.root.page().keyboard.type(text);
}

async function setFee(calculator, fee) {
  await calculator.button("My broker").tap();
  await press(calculator, FEE, fee);
  await calculator.button("Done").tap();
}

async function addTrade(calculator, symbol) {
  await press(calculator, "trade.symbol", symbol);
  await press(calculator, "trade.price", "32");
  await calculator.button("Add this trade").tap();
  await calculator.shows([symbol], calculator.details);
}

async function keepOneOfEach(calculator) {
  await setFee(calculator, "61");
  await addTrade(calculator, "PTTH27");
  await new SavedList(calculator).save("Mine");
}

async function assertHasOneOfEach(calculator) {
  await calculator.shows(["PTTH27"], calculator.details);
  await new SavedList(calculator).lists(["Mine"]);
  await calculator.button("My broker").tap();
  assert.equal(await calculator.field(FEE).inputValue(), "61");
}

async function assertExportsOneOfEach(visit, button) {
  const { settings, portfolio, calculations } = JSON.parse((await visit.download(button)).bytes);
  assert.equal(settings[FEE], "61");
  assert.match(portfolio["trades.t000001"], /PTTH27/);
  assert.equal(calculations[0].name, "Mine");
}

/** A tab that hears no storage events, as one that a phone has frozen. */
async function openFrozenTab(visit) {
  const tab = await visit.context.newPage();
  await tab.addInitScript(() => {
    window.isFrozen = true;
    window.setInterval = () => 0;
    for (const type of ["storage", "focus", "visibilitychange"]) {
      addEventListener(type, (event) => window.isFrozen && event.stopImmediatePropagation(), { capture: true });
    }
  });
  await tab.goto(visit.url + PORTFOLIO);
  const calculator = await new Calculator(tab.locator("#app")).ready();
  await calculator.shows(["PTTH27"], calculator.details);
  const thaw = () => tab.evaluate(() => ((window.isFrozen = false), dispatchEvent(new Event("focus"))));
  return { calculator, thaw };
}

browserTest("a fee that a full storage refuses is warned of where it is typed", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  await visit.page.evaluate(fillStorage);
  await calculator.button("My broker").tap();
  await press(calculator, FEE, "61");
  await visit.page.mouse.wheel(0, 400);
  await eventually(async () => assert.ok((await visit.page.evaluate(() => scrollY)) > 300));
  const flag = calculator.button("Your latest changes are not stored");
  await assertInView(flag);
  await assertInView(calculator.button("Done"));
  await flag.tap();
  await assertInView(calculator.alert);
  await calculator.shows([/not storing your fees/], calculator.alert);
  await assertFitsWindow(visit.page, "not stored");
  await assertAccessible(visit.page, "not stored");
});

const WAYS_TO_RETRY = {
  "another page makes room": (visit) => fromOutside(visit, () => localStorage.removeItem("filler")),
  "there is room at the next key": async (visit, calculator) => {
    await visit.page.evaluate(() => localStorage.removeItem("filler"));
    await press(calculator, "close", "9");
  },
};

for (const [way, retry] of Object.entries(WAYS_TO_RETRY)) {
  browserTest(`what a full storage refused is warned of until ${way}`, TOUCH_PHONE, async (visit) => {
    const calculator = await visit.open(PORTFOLIO);
    await visit.page.evaluate(fillStorage);
    await keepOneOfEach(calculator);
    await calculator.go("trade");
    await calculator.shows([/your portfolio.*your fees.*your saved calculations/], calculator.alert);
    await assertExportsOneOfEach(visit, calculator.alert.getByRole("button"));

    await retry(visit, calculator);
    await calculator.alert.waitFor({ state: "detached" });
    assert.equal(await calculator.button("not stored").count(), 0);
    await assertHasOneOfEach(await visit.open(PORTFOLIO));
  });
}

browserTest("when the storage is cleared, an open tab says so and writes its copy back", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  await keepOneOfEach(calculator);
  await fromOutside(visit, () => localStorage.clear());
  const toast = calculator.root.locator(".toast");
  await calculator.shows([/cleared your data/], toast);
  await press(calculator, "deposit", "5000");
  await assertExportsOneOfEach(visit, toast.getByRole("button", { name: "Download a backup" }));
  await assertHasOneOfEach(await visit.open(PORTFOLIO));
});

browserTest("a frozen tab keeps its copy when a new one has used the cleared storage", TOUCH_PHONE, async (visit) => {
  await keepOneOfEach(await visit.open(PORTFOLIO));
  const frozen = await openFrozenTab(visit);
  await visit.emptyStorage();
  const later = await visit.open(PORTFOLIO);
  await addTrade(later, "AOTH27");
  await frozen.calculator.root.page().waitForFunction(() => /AOTH27/.test(localStorage["tfex-calc.portfolio"]));
  await frozen.thaw();
  await later.shows(["PTTH27", "AOTH27"], later.details);
  await assertHasOneOfEach(later);
});

browserTest("removing the last trade, fee and calculation reaches the other tab", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  await keepOneOfEach(calculator);
  const { calculator: other, thaw } = await openFrozenTab(visit);
  await fromOutside(visit, () => localStorage.clear());
  await calculator.root.locator(".toast", { hasText: "cleared" }).locator(".remove").tap();

  await calculator.button("My broker").tap();
  await calculator.field(FEE).clear();
  await calculator.button("Done").tap();
  await calculator.details.getByText("Trades (1)").first().tap();
  await calculator.button(/^Remove .*PTTH27/).tap();
  await new SavedList(calculator).remove("Mine");
  await other.root.page().waitForFunction(() => /"calculations":\[\]/.test(localStorage["tfex-calc.saved"]));
  await thaw();
  await new SavedList(other).lists([]);
  assert.doesNotMatch(await other.details.innerText(), /PTTH27/);
  await other.button("My broker").tap();
  assert.equal(await other.field(FEE).inputValue(), "");
});
