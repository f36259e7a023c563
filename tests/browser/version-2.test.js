// Links and files that version 2 wrote must always open whole. Add to tests/fixtures/v2; never rewrite it.

import assert from "node:assert/strict";

import { browserTest, fixture } from "./support/harness.js";
import { SavedList } from "./support/saved.js";

const LINKS = JSON.parse(await fixture("v2/links.json"));
const SAVED = await fixture("v2/saved.json");
const YEARS_LATER = { now: Date.parse("2031-06-02T10:00:00+07:00") };

async function assertWhole(calculator, { name, figures, fields }) {
  await calculator.shows(figures);
  await calculator.holds(fields);
  assert.equal(await calculator.alert.count(), 0, name);
}

/** Version 2 marked a figure that was not typed with a copy of it. Version 3 lists the paths of each origin. */
function withOrigins({ inputs, ...calculation }) {
  const isMark = (path) => /(MadeUp|quotedPrice)$/.test(path);
  const paths = Object.keys(inputs).filter((path) => !isMark(path));
  const migrated = Object.fromEntries(paths.map((path) => [path, inputs[path]]));
  for (const path of paths.toSorted()) {
    const isPrice = path.endsWith(".price");
    let list;
    if (isPrice && inputs[path.replace(/price$/, "quotedPrice")] === inputs[path]) list = "fromBoard";
    if (inputs[`${path}MadeUp`] === inputs[path]) {
      list = isPrice && calculation.calculator === "payoff" ? "fromModel" : "fromExample";
    }
    if (list) migrated[list] = migrated[list] ? `${migrated[list]} ${path}` : path;
  }
  return { ...calculation, inputs: migrated };
}

browserTest("version 2 links show their figures and their inputs, years later", YEARS_LATER, async (visit) => {
  const calculator = await visit.open("");
  for (const one of LINKS) {
    await visit.page.goto(visit.url + one.link);
    await assertWhole(calculator, one);
  }
});

browserTest(
  "a version 2 file opens each calculation, and exports again with nothing lost",
  YEARS_LATER,
  async (visit) => {
    const calculator = await visit.open("");
    const savedList = new SavedList(calculator);
    const { calculations, settings, portfolio } = JSON.parse(SAVED);
    await savedList.import(SAVED);
    await savedList.lists(calculations.map(({ name }) => name));
    await visit.page.reload();
    for (const { name } of calculations) {
      await savedList.open(name);
      await assertWhole(
        calculator,
        LINKS.find((link) => link.name === name),
      );
    }
    await calculator.openFolds();
    const exported = JSON.parse((await visit.download(calculator.button("Export"))).bytes);
    assert.deepEqual(
      [exported.calculations, exported.settings, exported.portfolio],
      [calculations.map(withOrigins), settings, portfolio],
    );
  },
);
