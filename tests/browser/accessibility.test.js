// Every page and mode on a phone and a desktop, and by keyboard alone.

import assert from "node:assert/strict";

import { BULL_SPREAD, caseFor } from "./support/cases.js";
import { browserTest } from "./support/harness.js";
import { assertAccessible, assertFitsWindow } from "./support/inspection.js";
import { VIEWS } from "./support/pages.js";

const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1280, height: 900 };

// Each mode is seen at both widths, in both languages and in both themes. The pairings take turns.
for (const [index, one] of VIEWS.entries()) {
  const langs = index % 2 ? ["en", "th"] : ["th", "en"];
  const themes = index % 4 < 2 ? ["light", "dark"] : ["dark", "light"];

  browserTest(`${one.title}: fits and passes axe`, { viewport: PHONE, colorScheme: themes[0] }, async (visit) => {
    const { page } = visit;
    const calculator = await visit.open(one.address(langs[0]));
    await calculator.openFolds();
    await assertFitsWindow(page, `phone, ${langs[0]}`);
    await assertAccessible(page, `phone, ${langs[0]}, ${themes[0]}`);

    await calculator.switchLanguage(langs[1]);
    await calculator.openFolds();
    await assertFitsWindow(page, `phone, ${langs[1]}`);

    await page.setViewportSize(DESKTOP);
    await page.emulateMedia({ colorScheme: themes[1] });
    await page.locator(`html[data-theme=${themes[1]}]`).waitFor();
    await assertFitsWindow(page, "desktop");
    await assertAccessible(page, `desktop, ${langs[1]}, ${themes[1]}`);

    const field = caseFor(one.page, one.mode)?.wrong[0];
    if (!field) return;
    await page.setViewportSize(PHONE);
    await assertFitsWindow(page, "phone again");
    await calculator.type({ [field]: "x".repeat(80) });
    await calculator.faultOf(field);
    await assertFitsWindow(page, "phone, wrong input");
    await assertAccessible(page, `phone, wrong input, ${themes[1]}`);
  });
}

browserTest("notices, long names and huge figures fit a phone and pass axe", { viewport: PHONE }, async (visit) => {
  const payoff = await visit.open(`#/${"x".repeat(90)}?lang=th`);
  await payoff.alert.waitFor();
  await assertFitsWindow(visit.page, "notice");
  await assertAccessible(visit.page, "notice");
  await payoff.type({ "legs[0].quantity": "99,999", "legs[1].quantity": "99,999", "saved:name": "W".repeat(100) });
  await payoff.field("saved:name").press("Enter");
  await payoff.root.locator(".saved li").waitFor();
  await payoff.answers();
  await assertFitsWindow(visit.page, "saved");
  await assertAccessible(visit.page, "saved");
});

browserTest("on a phone the answer stays in view while typing, on a keypad", { viewport: PHONE }, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=th");
  await payoff.type({ vatRate: "7" });
  const [answer, field] = [await payoff.answer.boundingBox(), await payoff.field("vatRate").boundingBox()];
  assert.ok(answer.y >= 0 && answer.y + answer.height <= PHONE.height, `the answer is at ${answer.y}`);
  assert.ok(field.y >= answer.y + answer.height || field.y + field.height <= answer.y, "the answer covers the field");
  assert.equal(await payoff.field("vatRate").getAttribute("inputmode"), "decimal");
});

browserTest("a position is worked out by keyboard alone, with the focus always showing", async (visit) => {
  const { page } = visit;
  const { keyboard } = page;
  const calculator = await visit.open("#/moneyness?lang=en");
  const tabTo = async (selector, key = "Tab") => {
    for (let presses = 0; presses < 80; presses++) {
      await keyboard.press(key);
      const { isThere, isMarked, html } = await page.evaluate((selector) => {
        const focused = document.activeElement;
        const marks = [focused, focused.parentElement].map((element) => getComputedStyle(element));
        const isMarked = marks.some((style) => style.outlineStyle !== "none" || style.boxShadow !== "none");
        return { isThere: focused.matches(selector), isMarked, html: focused.cloneNode().outerHTML };
      }, selector);
      assert.ok(isMarked, `no focus ring on ${html}`);
      if (isThere) return;
    }
    assert.fail(`${key} never reached ${selector}`);
  };

  await tabTo('.pages a[href^="#/payoff"]');
  await keyboard.press("Enter");
  await tabTo(".row + .row .remove");
  await keyboard.press("Enter");
  await keyboard.press("Space");
  await keyboard.type("S50H27C1000");
  await tabTo('[name="legs[1].price"]');
  await keyboard.type("20.2");
  await tabTo('[name="legs[1].quantity:side"]', "Shift+Tab");
  await keyboard.press("ArrowDown");
  await tabTo('[name="legs[0].price"]', "Shift+Tab");
  await keyboard.type("28");
  await tabTo('[name="legs[0].symbol"]', "Shift+Tab");
  await keyboard.type("S50H27C980");
  await calculator.shows(BULL_SPREAD.figures);

  await tabTo(".plot");
  await tabTo(".working summary");
  await keyboard.press("Enter");
  await calculator.shows(["1,560.00"], calculator.root.locator(".working"));
});
