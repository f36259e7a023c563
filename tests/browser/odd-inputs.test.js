// Whatever is put in any one control, the page shows an answer or a complaint, and recovers.

import assert from "node:assert/strict";

import { CASES } from "./support/cases.js";
import { browserTest } from "./support/harness.js";

const ODD_TEXTS = ["", "0", "999999999", "0.000001", "1/1/2000"];

/** Runs in the browser. Returns each input that left the page with nothing to say, or saying nonsense. */
async function tryEveryControl(oddTexts) {
  const control = (name) => document.querySelector(`[name="${name}"]`);
  const enter = async (name, text) => {
    control(name).value = text;
    control(name).dispatchEvent(new InputEvent("input", { bubbles: true }));
    await new Promise((resolve) => scheduler.postTask(resolve));
  };
  const status = () => document.querySelector("[role=status] > :first-child").textContent;
  const [before, faults] = [status(), []];
  // A strategy replaces the legs, so it cannot be put back.
  const controls = [...document.querySelectorAll(".form :is([type=text], textarea, select):not([name=strategy])")];
  for (const name of controls.map(({ name }) => name).filter((name) => !/\[[1-9]/.test(name))) {
    const { value, options } = control(name);
    for (const text of options ? [...options].map((option) => option.value) : oddTexts) {
      await enter(name, text);
      const nonsense = document
        .querySelector(".work")
        .textContent.match(/.{0,30}(NaN|Infinity|\binf\b|\{\d\}|−฿?0\.00\b)/);
      if (nonsense || !status().trim()) faults.push(`${name} = "${text}": ${nonsense?.[0] ?? "no answer"}`);
    }
    await enter(name, value);
    if (status() !== before) return [...faults, `${name} did not recover: ${status()}`];
  }
  return faults;
}

// The finder answers only when typing pauses. src/ui/app/tests.rs gives it odd inputs.
for (const one of CASES.filter(({ page }) => page !== "finder")) {
  browserTest(`${one.title}: takes odd inputs in every control`, async (visit) => {
    const calculator = await visit.open(one.address("en"));
    // Another underlying clears the example's figures, but must leave the reader's own.
    await calculator.enter(one);
    assert.deepEqual(await visit.page.evaluate(tryEveryControl, ODD_TEXTS), []);
    await calculator.answers();
  });
}
