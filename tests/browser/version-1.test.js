// Links, files and storage that version 1 wrote must always open. Add to tests/fixtures/v1; never rewrite it.

import assert from "node:assert/strict";

import { browserTest, fixture } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

const LINKS = JSON.parse(await fixture("v1/links.json"));
const STORAGE = JSON.parse(await fixture("v1/local-storage.json"));
const SAVED = await fixture("v1/saved.json");
const YEARS_LATER = { now: Date.parse("2031-06-02T10:00:00+07:00") };

async function assertSavedOpen(calculator, file) {
  const savedList = new SavedList(calculator);
  const names = JSON.parse(file).calculations.map(({ name }) => name);
  await savedList.lists(names);
  for (const name of names) {
    await savedList.open(name);
    await calculator.shows(LINKS.find((link) => link.name === name).figures);
  }
}

browserTest("version 1 links show their figures, years later", YEARS_LATER, async (visit) => {
  const calculator = await visit.open("");
  for (const { name, link, figures } of LINKS) {
    await visit.page.goto(visit.url + link);
    await calculator.shows(figures);
    assert.equal(await calculator.alert.count(), 0, name);
  }
});

browserTest("a version 1 file imports, and each calculation shows its figures", YEARS_LATER, async (visit) => {
  const calculator = await visit.open("");
  await new SavedList(calculator).import(SAVED);
  await assertSavedOpen(calculator, SAVED);
});

browserTest("version 1 storage gives its settings and calculations", async (visit) => {
  await visit.open("");
  await visit.page.evaluate((values) => void Object.assign(localStorage, values), STORAGE);
  const calculator = await visit.open("#/contract?symbol=S50H27");
  await calculator.speaks("th");
  assert.equal(await visit.page.locator("html").getAttribute("data-theme"), "dark");
  // The stored holiday, and then the stored sheet.
  await calculator.shows(["29", "98"]);
  await visit.open("#/margin?positions.0.symbol=S50H27&positions.0.quantity=2");
  await calculator.shows(["24,000.00"]);
  await assertSavedOpen(calculator, STORAGE["tfex-calc.saved"]);
});
