// Keeping what is stored: across tabs, when the storage is full, and against the browser's clearing it.

import assert from "node:assert/strict";

import { browserTest, NOW, SINGLE_FILE, stopClock } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

const DAY_MS = 24 * 60 * 60 * 1000;

const fillStorage = (page) =>
  page.evaluate(() => {
    window.setItem = Storage.prototype.setItem;
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
const freeStorage = (page) => page.evaluate(() => void (Storage.prototype.setItem = window.setItem));

/** Opens `hash` in another tab, and comes back. */
async function inOtherTab(visit, hash, use) {
  const first = visit.page;
  visit.page = await visit.context.newPage();
  await use(await visit.open(hash));
  await visit.page.close();
  visit.page = first;
}

async function saveThere(calculator) {
  await new SavedList(calculator).save("There");
  await new SavedList(calculator).says(/Saved/);
}

browserTest("after a full storage, an export and the next save both keep another tab's save", async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  const savedList = new SavedList(calculator);
  await fillStorage(visit.page);
  await savedList.save("Unstored");
  await savedList.says(/not storing/);
  await inOtherTab(visit, "#/margin?lang=en", saveThere);
  await savedList.lists(["There", "Unstored"]);
  const { calculations } = JSON.parse((await visit.download(calculator.button("Export"))).bytes);
  assert.deepEqual(
    calculations.map(({ name }) => name),
    ["There", "Unstored"],
  );

  await freeStorage(visit.page);
  await savedList.save("Later");
  await visit.page.reload();
  await savedList.lists(["There", "Unstored", "Later"]);
});

async function addTrade(portfolio, symbol) {
  await portfolio.type({ "trade.symbol": symbol, "trade.price": "32" });
  await portfolio.root.locator(".form .primary").click();
  await portfolio.shows([symbol], portfolio.details);
}

browserTest("a trade that could not be stored is not lost to another tab's", async (visit) => {
  const portfolio = await visit.open("#/portfolio?lang=en");
  await addTrade(portfolio, "PTTH27");
  await fillStorage(visit.page);
  await addTrade(portfolio, "AOTH27");
  await freeStorage(visit.page);
  await inOtherTab(visit, "#/portfolio?lang=en", (other) => addTrade(other, "SCBH27"));
  await portfolio.shows(["PTTH27", "AOTH27", "SCBH27"], portfolio.details);
  await visit.page.reload();
  await portfolio.shows(["PTTH27", "AOTH27", "SCBH27"], portfolio.details);
});

browserTest("persistent storage is asked for once, and only when there is something to keep", async (visit) => {
  await visit.context.addInitScript(() => {
    window.timesAsked = 0;
    navigator.storage.persist = async () => ++window.timesAsked > 0;
  });
  const calculator = await visit.open("#/trade?lang=en");
  await calculator.type({ close: "1000" });
  await calculator.switchLanguage("th");
  assert.equal(await visit.page.evaluate(() => window.timesAsked), 0);
  const savedList = new SavedList(calculator);
  for (const name of ["One", "Two"]) await savedList.save(name);
  await savedList.lists(["One", "Two"]);
  assert.equal(await visit.page.evaluate(() => window.timesAsked), 1);
});

browserTest("the reader is reminded to export, weekly, until they do", async (visit) => {
  const portfolio = await visit.open("#/portfolio?lang=en");
  const reminder = portfolio.root.locator(".details > .reminder");
  const remindsAfter = async (days) => {
    await visit.page.addInitScript(stopClock, NOW + days * DAY_MS);
    await (await visit.open("#/trade?lang=en")).details.waitFor();
    return portfolio.root.locator(".toast").isVisible();
  };
  assert.equal(await reminder.count(), 0);
  await addTrade(portfolio, "PTTH27");
  await portfolio.shows([/only in this browser/], reminder);

  for (const [days, isReminded] of [
    [1, false],
    [2, true],
    [3, false],
    [9, true],
  ]) {
    assert.equal(await remindsAfter(days), isReminded, `after ${days} days`);
  }
  assert.match((await visit.download(portfolio.button("Download a backup"))).bytes.toString(), /PTTH27/);
  assert.equal(await remindsAfter(30), false);
});

for (const [place, address, count] of [
  ["the single file says", SINGLE_FILE, 1],
  ["the site does not say", undefined, 0],
]) {
  browserTest(`${place} how a file's storage is lost and read, before anything is kept`, async (visit) => {
    const calculator = await visit.open("#/trade?lang=en", address);
    const note = calculator.root.locator(".reminder:visible", { hasText: /Firefox.*renaming.*Chrome.*can read/ });
    await calculator.details.waitFor();
    assert.equal(await note.count(), 0);
    await calculator.root.locator(".saved-calculations summary").click();
    assert.equal(await note.count(), count);
    await calculator.go("portfolio");
    await calculator.field("trade.symbol").waitFor();
    assert.equal(await note.count(), count);
    await calculator.button("My broker").click();
    await calculator.type({ "broker.futures.perContract": "61" });
    assert.equal(await note.count(), count);
    if (count) assert.match((await visit.download(note.getByRole("button"))).bytes.toString(), /perContract":"61"/);
  });
}
