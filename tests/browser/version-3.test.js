// Links, files and storage that version 3 wrote must always open whole. Add to tests/fixtures/v3; never rewrite it.

import assert from "node:assert/strict";

import { browserTest, fixture } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

const LINKS = JSON.parse(await fixture("v3/links.json"));
const SAVED = await fixture("v3/saved.json");
const STORED = JSON.parse(await fixture("v3/local-storage.json"));
const YEARS_LATER = { now: Date.parse("2031-06-02T10:00:00+07:00") };
const ON_ITS_DAY = { now: Date.parse("2026-12-22T10:00:00+07:00") };

async function assertWhole(calculator, { name, figures, fields }) {
  await calculator.shows(figures);
  await calculator.holds(fields);
  assert.equal(await calculator.alert.count(), 0, name);
}

browserTest("version 3 links show their figures and their inputs, years later", YEARS_LATER, async (visit) => {
  const calculator = await visit.open("");
  for (const one of LINKS) {
    await visit.page.goto(visit.url + one.link);
    await assertWhole(calculator, one);
  }
});

browserTest("a version 3 file opens each calculation, and exports again whole", YEARS_LATER, async (visit) => {
  const calculator = await visit.open("");
  const savedList = new SavedList(calculator);
  await savedList.import(SAVED);
  await savedList.says(/saved calculations \(\d+\), your portfolio and its trades \(1\), your fees/);
  for (const one of LINKS) {
    await savedList.open(one.name);
    await assertWhole(calculator, one);
  }
  await calculator.openFolds();
  const exported = await visit.download(calculator.button("Export"));
  assert.deepEqual(JSON.parse(exported.bytes), JSON.parse(SAVED));
});

browserTest("version 3 storage opens, with its adjustment and its earlier price", ON_ITS_DAY, async (visit) => {
  await visit.context.addInitScript((all) => {
    if (location.protocol === "about:") return;
    for (const [key, value] of Object.entries(all)) localStorage.setItem(key, JSON.stringify(value));
  }, STORED);
  const calculator = await visit.open("#/portfolio?lang=en");
  await calculator.shows(["64,000.00", "42,000.00", /Profit today\s+\+฿3,000\.00/]);
  await calculator.shows([/adjustments of −฿300\.00/], calculator.details);
});
