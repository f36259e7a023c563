// Named calculations, kept in the browser and in files.

import assert from "node:assert/strict";

import { BULL_SPREAD, TRADE } from "./support/cases.js";
import { blockStorage, browserTest, MARKUP, SINGLE_FILE } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

async function saveTrade(visit, name, address) {
  const calculator = await visit.open("#/trade?lang=en", address);
  const savedList = new SavedList(calculator);
  await calculator.enter(TRADE);
  await savedList.save(name);
  await savedList.lists([name]);
  return { calculator, savedList };
}

for (const [place, address] of [["the site"], ["the single file", SINGLE_FILE]]) {
  browserTest(`${place}: a named calculation opens on a later visit, from another page`, async (visit) => {
    const { calculator, savedList } = await saveTrade(visit, "ขาย Put", address);
    await visit.open("#/payoff?lang=en", address);
    await savedList.open("ขาย Put");
    await calculator.holds(TRADE.inputs);
    await calculator.shows(TRADE.figures);
  });
}

browserTest("an exported file restores the calculations in an empty browser, once", async (visit) => {
  const { calculator, savedList } = await saveTrade(visit, "ขาย Put");
  await calculator.go("payoff");
  await calculator.enter(BULL_SPREAD);
  await savedList.save("Spread");
  const { name, bytes } = await visit.download(calculator.button(/export/i));
  assert.match(name, /\.json$/);
  assert.equal(JSON.parse(bytes).version, 3);

  await visit.emptyStorage();
  await visit.open("#/contract?lang=en");
  await savedList.lists([]);
  await savedList.import(bytes);
  await savedList.lists(["ขาย Put", "Spread"]);
  await savedList.import(bytes);
  await savedList.open("Spread");
  await calculator.shows(BULL_SPREAD.figures);
  await savedList.lists(["ขาย Put", "Spread"]);
});

browserTest("a damaged or newer file says so, and changes nothing", async (visit) => {
  const { savedList } = await saveTrade(visit, "Kept");
  await savedList.import('{"format": "tfex-calc", "version": 99, "calculations": []}');
  await savedList.says(/newer/i);
  await savedList.import('{"format": "tfex-calc", "version": 1, "calcul');
  await savedList.says(/damaged|cut short/i);
  await visit.page.reload();
  await savedList.lists(["Kept"]);
});

browserTest("a removal can be undone, and otherwise lasts", async (visit) => {
  const { calculator, savedList } = await saveTrade(visit, "Trade");
  await savedList.remove("Trade");
  await savedList.lists([]);
  await calculator.button(/undo/i).click();
  await savedList.lists(["Trade"]);
  await savedList.remove("Trade");
  await visit.open("");
  await savedList.lists([]);
});

browserTest("two tabs do not write over each other's calculations", async (visit) => {
  const { savedList } = await saveTrade(visit, "First");
  const firstTab = visit.page;
  visit.page = await visit.context.newPage();
  await new SavedList(await visit.open("#/payoff?lang=en")).save("Second");
  await firstTab.reload();
  await new SavedList(await visit.open("#/margin?lang=en")).save("Third");
  await savedList.save("Fourth");
  await savedList.lists(["First", "Second", "Third", "Fourth"]);
});

browserTest("markup in a name shows as text", async (visit) => {
  const { savedList } = await saveTrade(visit, MARKUP);
  await savedList.says(/<img src=x/);
  assert.equal(await visit.page.locator("img").count(), 0);
});

browserTest("with storage blocked, saving says so and the list can still be exported", async (visit) => {
  await visit.context.addInitScript(blockStorage);
  const { calculator, savedList } = await saveTrade(visit, "Trade");
  await savedList.says(/export/i);
  const { bytes } = await visit.download(calculator.button(/export/i));
  assert.equal(JSON.parse(bytes).calculations[0].name, "Trade");
});

browserTest("what a newer version stored is not written over", async (visit) => {
  const newer = '{"format":"tfex-calc","version":4}';
  await visit.open("");
  await visit.page.evaluate((text) => {
    for (const key of ["tfex-calc.saved", "tfex-calc.settings"]) localStorage.setItem(key, text);
  }, newer);
  const { calculator } = await saveTrade(visit, "Trade");
  await calculator.switchLanguage("th");
  assert.deepEqual(await visit.page.evaluate(() => Object.values(localStorage)), [newer, newer]);
});
