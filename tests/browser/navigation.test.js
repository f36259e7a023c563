// Finding a page.

import assert from "node:assert/strict";

import { TRADE } from "./support/cases.js";
import { tag } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertAccessible, assertInView } from "./support/inspection.js";
import { PAGES } from "./support/pages.js";
import { SavedList } from "./support/saved.js";

browserTest("on a phone every page is two taps from the middle of any other", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/contract?lang=th");
  const allPages = calculator.button("เมนูทั้งหมด");
  for (const page of PAGES) {
    await visit.page.evaluate(() => scrollTo(0, document.body.scrollHeight / 3));
    await assertInView(allPages);
    await allPages.tap();
    await calculator.root.locator(`dialog a[href="#/${page}?lang=th"]`).tap();
    await eventually(() => assert.match(visit.page.url(), new RegExp(`#/${page}\\?`)));
    await calculator.answers();
    await assertInView(calculator.root.locator("h1"));
  }
  assert.equal(await calculator.root.locator(":is(.groups, .pages):visible, dialog").count(), 0);
});

browserTest("the list asks each page's question, and says that the coins are Iran's", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  await calculator.button("All pages").tap();
  const links = calculator.root.getByRole("dialog").getByRole("link");
  await links.first().waitFor();
  const questions = await links.and(visit.page.locator(':not([href*="mode="])')).locator("span").allInnerTexts();
  assert.equal(new Set(questions.filter((question) => question.includes("?"))).size, PAGES.length);
  assert.match(await links.and(visit.page.locator('[href^="#/coin-exercise"]')).innerText(), /Iran.*Not TFEX/);
  await assertAccessible(visit.page, "all pages");
  await visit.page.touchscreen.tap(3, 300);
  await links.first().waitFor({ state: "detached" });
});

browserTest("the list opens and closes by keyboard, and loses nothing typed", async (visit) => {
  const { keyboard } = visit.page;
  const calculator = await visit.open("#/trade?lang=en");
  const dialog = calculator.root.locator("dialog");
  await calculator.enter(TRADE);
  await calculator.button("All pages").press("Enter");
  await dialog.waitFor();
  await keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
  await keyboard.press("Enter");
  await dialog.waitFor();
  // Past the search, to the first link.
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await calculator.root.locator("h1:focus", { hasText: "Payoff" }).waitFor();
  await calculator.go("trade");
  await calculator.holds(TRADE.inputs);
});

browserTest("My broker is in the list, and Done returns to the page under it", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  for (let times = 0; times < 2; times++) {
    await calculator.button("All pages").tap();
    await calculator.root.getByRole("dialog").getByText("My broker").tap();
  }
  await assertInView(calculator.button("Done"));
  await calculator.button("Done").tap();
  await calculator.root.getByRole("heading", { name: "Trade result" }).waitFor();
});

browserTest("a narrow element lists the pages that it offers", TOUCH_PHONE, async (visit) => {
  await visit.host(tag({ lang: "en", calculator: "payoff moneyness expiry spread arbitrage contract" }));
  const element = await visit.element().ready();
  await element.button("All pages").tap();
  await element.shows(["Moneyness"], element.root.locator("dialog"));
  assert.equal(await element.root.locator("dialog li").count(), 7, "six pages, and a job of one");
  await element.button(/in the money/).tap();
  await element.shows([/[IAO]TM/]);
});

browserTest("the saved calculations are in the list of pages", TOUCH_PHONE, async (visit) => {
  await new SavedList(await visit.open("#/trade?lang=en")).save("Mine");
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.button("All pages").tap();
  await payoff.button("Saved (1)").tap();
  await assertInView(payoff.root.locator(".saved .link"));
});
