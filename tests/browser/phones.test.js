// Typing with a finger and a phone's keypad.

import assert from "node:assert/strict";

import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertInView } from "./support/inspection.js";
import { VIEWS } from "./support/pages.js";

browserTest("no field has the small text on which iOS zooms", TOUCH_PHONE, async (visit) => {
  await visit.open("");
  for (const { address, title } of VIEWS) {
    await visit.page.goto(visit.url + address("th"));
    const small = await visit.page.locator("input, select, textarea").evaluateAll((controls) => {
      const typed = controls.filter(({ type }) => !["radio", "checkbox", "range", "file"].includes(type));
      return typed.filter((one) => parseFloat(getComputedStyle(one).fontSize) < 16).map((one) => one.outerHTML);
    });
    assert.deepEqual(small, [], title);
  }
});

browserTest("a tap selects a figure, and a second tap places the caret", TOUCH_PHONE, async (visit) => {
  const moneyness = await visit.open("#/moneyness?lang=en&kind=put&strike=300&spot=280");
  await moneyness.field("spot").tap();
  await visit.page.keyboard.type("29");
  await moneyness.holds({ spot: "29" });
  await moneyness.field("spot").tap({ position: { x: 70, y: 20 } });
  await visit.page.keyboard.type("5");
  await moneyness.holds({ spot: "295" });
});

browserTest("a rate gets its minus from a button, and keeps the keypad", TOUCH_PHONE, async (visit) => {
  const fair = await visit.open("#/fair-price?lang=en&underlying=S50&spot=1000&rate=2%25");
  const sign = fair.root.locator('[name="rate"] ~ .sign');
  await fair.field("rate").tap();
  await sign.tap();
  await visit.page.keyboard.type(".5");
  await fair.holds({ rate: "-2.5" });
  await fair.shows([/999\.\d\d/]);
  await sign.tap();
  await fair.holds({ rate: "2.5" });
  assert.equal(await fair.field("rate").getAttribute("inputmode"), "decimal");
});

browserTest("a date can be picked, and is written as the reader would type it", TOUCH_PHONE, async (visit) => {
  const listed = await visit.open("#/contract?lang=th&mode=listed");
  const picker = listed.root.locator('[name="listed.date"] ~ .calendar input');
  await listed.type({ "listed.date": "5 ม.ค. 70" });
  assert.equal(await picker.inputValue(), "2027-01-05");
  await picker.evaluate((input) => (input.showPicker = () => (window.wasShown = true)));
  await picker.tap();
  assert.ok(await visit.page.evaluate(() => window.wasShown));
  await picker.fill("2027-04-01");
  await listed.holds({ "listed.date": "01/04/2570" });
});

browserTest("a notice shows in the window, and Link copied goes by itself", TOUCH_PHONE, async (visit) => {
  const trade = await visit.open("#/trade?lang=en");
  // What older browsers do to every container.
  await visit.page.addStyleTag({ content: ".tfex-calc { contain: layout }" });
  await trade.button("Copy link").tap();
  const toast = trade.root.locator(".toast");
  await toast.evaluate((toast) => toast.getAnimations().forEach((animation) => animation.pause()));
  await visit.page.evaluate(() => scrollTo(0, 0));
  await assertInView(toast);
  await toast.evaluate((toast) => toast.getAnimations().forEach((animation) => animation.play()));
  await toast.waitFor({ state: "detached" });
});

for (const [page, list] of [
  ["payoff", "legs"],
  ["margin", "positions"],
  ["fair-price", "dividends"],
  ["adjustment", "series"],
]) {
  browserTest(`${page}: a new row is asked for, and is wrong only once typed in`, TOUCH_PHONE, async (visit) => {
    const calculator = await visit.open(`#/${page}?lang=en`);
    await calculator.addRow(list);
    await calculator.shows([/Fill this in/]);
    assert.equal(await calculator.root.locator("[aria-invalid], .error, .more[open]").count(), 0);
    const blamed = await calculator.answer.getByRole("button").innerText();
    await calculator.answer.getByRole("button").tap();
    await visit.page.keyboard.type("x");
    await visit.page.keyboard.press("Backspace");
    await calculator.root.getByLabel(blamed).and(calculator.root.locator("[aria-invalid]")).waitFor();
  });
}

const scrollingTables = (calculator) =>
  calculator.root.locator(".scroller").evaluateAll((frames) => {
    return frames.filter((frame) => frame.scrollWidth > frame.clientWidth).map((frame) => frame.ariaLabel);
  });

for (const lang of ["th", "en"]) {
  browserTest(`${lang}: no example's table scrolls sideways`, TOUCH_PHONE, async (visit) => {
    // A board is read across, so it keeps its columns.
    for (const { address, title } of VIEWS.filter(({ mode }) => mode !== "board")) {
      const calculator = await visit.open(address(lang));
      await calculator.details.waitFor();
      assert.deepEqual(await scrollingTables(calculator), [], title);
    }
  });

  browserTest(`${lang}: profit by date shows whole columns, up to the expiry`, TOUCH_PHONE, async (visit) => {
    const payoff = await visit.open(`#/payoff?lang=${lang}`);
    const table = payoff.root.locator("table:has([class^=up-])");
    await table.waitFor({ state: "attached" });
    await payoff.openFolds();
    for (const quantity of ["1", "20", "5000"]) {
      await payoff.type({ "legs[0].quantity": quantity });
      await payoff.shows([/^28 /], table.locator("th").last());
      assert.ok(await table.evaluate((own) => own.offsetWidth <= own.parentElement.clientWidth), quantity);
    }
  });
}

browserTest("the answer's flag leads back to the doubts from far down the page", TOUCH_PHONE, async (visit) => {
  const finder = await visit.open("#/finder?lang=en");
  const shown = finder.cautions.locator(".caution:visible");
  await finder.root.locator(".working").scrollIntoViewIfNeeded();
  await finder.button(/Check before/).tap();
  await assertInView(finder.button(/more to check/));
  assert.equal(await shown.count(), 1);
  await finder.button(/more to check/).tap();
  await shown.nth(1).waitFor();
});
