// Every field of every page, with real keys. `fill()` sets a whole text at once, and cannot see a field that is redrawn
// under the reader's fingers.

import assert from "node:assert/strict";

import { browserTest } from "./support/harness.js";
import { VIEWS } from "./support/pages.js";

const DATE = "15/01/2027";
/** Texts whose first letters already change the form, by the end of the field's name. */
const TEXTS = [
  [/symbol$/, "S50H27C980"],
  [/underlying$/, "S50"],
  [/([dD]ate|expiry)$/, DATE],
  [/holidays$/, `${DATE}\n18/01/2027`],
  [/sheetDraft$/, "S50,300,200,100"],
  [/quantity$/, "12"],
  [/./, "0.25"],
];

const controlsOf = (calculator) =>
  calculator.root
    .locator(".work :is(.form, .controls) [name]")
    .evaluateAll((controls) => controls.map(({ name, type }) => ({ name, type })));

/** Runs `press` in a control, and asserts that the very same element has the keyboard afterwards. */
async function assertKeepsKeyboard(page, name, press) {
  const control = await page.evaluateHandle((name) => {
    const element = document.querySelector(`[name="${name}"]`);
    for (let fold = element?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    element?.focus();
    element?.select?.();
    return element;
  }, name);
  // An earlier choice may have taken the field away.
  if (!control.asElement()) return;
  const expected = await press(control);
  const after = await control.evaluate((own) => [own === document.activeElement && own.name, own.value]);
  assert.deepEqual(after, [name, expected ?? after[1]]);
}

async function exercise({ page }, { name, type }) {
  const { keyboard } = page;
  if (type === "text" || type === "textarea") {
    let before;
    await assertKeepsKeyboard(page, name, async (control) => {
      const [, text] = TEXTS.find(([pattern]) => pattern.test(name));
      before = await control.inputValue();
      await keyboard.type(text);
      return text;
    });
    await assertKeepsKeyboard(page, name, async () => {
      await keyboard.press("Backspace");
      await keyboard.insertText(before);
      return before;
    });
  } else if (type === "select-one" || type === "range") {
    for (const key of ["ArrowDown", "End", "Home"]) await assertKeepsKeyboard(page, name, () => keyboard.press(key));
  } else if (type === "checkbox") {
    await assertKeepsKeyboard(page, name, () => keyboard.press("Space"));
  }
}

for (const example of VIEWS) {
  browserTest(`${example.title}: no field loses the keyboard`, async (visit) => {
    const calculator = await visit.open(example.address("th"));
    await calculator.details.waitFor();
    const controls = await controlsOf(calculator);
    assert.ok(controls.length > 1);
    // Choices come last, since they take other fields away.
    const isChoice = ({ type }) => Number(type === "select-one");
    for (const control of controls.toSorted((a, b) => isChoice(a) - isChoice(b))) await exercise(visit, control);
  });
}

browserTest("a cost typed key by key is the cost that is used", async (visit) => {
  const calculator = await visit.open(
    "#/arbitrage?lang=en&symbol=PTTH27&spot=32&marketPrice=33&rate=0&contracts=10&date=2026-12-21",
  );
  await calculator.field("costPerShare").pressSequentially("0.25");
  await calculator.shows(["+฿7,500.00"]);
});
