// The address holds the calculation, on the site and in the single file.

import assert from "node:assert/strict";

import { BULL_SPREAD, COMMISSION, TRADE } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { blockClipboard, browserTest, CLIPBOARD, MARKUP, SINGLE_FILE, STRICT_CSP } from "./support/harness.js";
import { assertAccessible } from "./support/inspection.js";
import { PAGES } from "./support/pages.js";

/** Follows a link within the open page. */
const follow = (visit, hash) => visit.page.evaluate((hash) => (location.hash = hash), hash);

async function typeTrade(visit, address) {
  const calculator = await visit.open("#/trade?lang=en", address);
  await calculator.enter(TRADE);
  await calculator.shows(TRADE.figures);
  await eventually(() => assert.match(visit.page.url(), /close=8\.3.*open=10\.1.*s50-options-2010/));
  return { calculator, link: new URL(visit.page.url()).hash };
}

for (const [place, address] of [["the site"], ["the single file", SINGLE_FILE]]) {
  browserTest(`${place}: a copied link and a reload restore the calculation`, CLIPBOARD, async (visit) => {
    const payoff = await visit.open("#/payoff?lang=en", address);
    await payoff.enter(BULL_SPREAD);
    await payoff.type({ spot: "๙๘๐" });
    const typed = await payoff.values();
    await visit.page.reload();
    await payoff.holds(typed);

    await payoff.button(/copy link/i).click();
    await payoff.root.locator(".toast").waitFor();
    const link = await visit.page.evaluate(() => navigator.clipboard.readText());
    assert.ok(link.startsWith(`${address ?? visit.url}#/payoff?`), link);
    assert.match(link, /&v=3&/);
    await visit.open("", link);
    await payoff.holds(typed);
    await payoff.shows(BULL_SPREAD.figures);
  });

  browserTest(`${place}: back and forward go by page, and each keeps what was typed`, async (visit) => {
    const { calculator } = await typeTrade(visit, address);
    await calculator.go("commission");
    await calculator.enter(COMMISSION);
    await visit.page.goBack();
    await calculator.shows(TRADE.figures);
    await visit.page.goForward();
    await calculator.shows(COMMISSION.figures);
    await calculator.go("payoff");
    await calculator.go("trade");
    await calculator.holds(TRADE.inputs);
    await calculator.go("commission");
    await calculator.holds(COMMISSION.inputs);
  });
}

browserTest("the single file works on every page and makes no request", { offline: true }, async (visit) => {
  const { calculator } = await typeTrade(visit, SINGLE_FILE);
  for (const page of PAGES) {
    await calculator.go(page);
    await calculator.answers();
  }
  const fetched = visit.requests.filter((address) => !address.startsWith("data:"));
  assert.deepEqual(fetched, [SINGLE_FILE]);
});

browserTest(
  "the site works from a folder, under the strict policy",
  { base: "/a/b/", headers: STRICT_CSP, serviceWorkers: "allow" },
  async (visit) => {
    await typeTrade(visit);
    const elsewhere = visit.requests.filter((address) => !address.startsWith(visit.url));
    assert.deepEqual(elsewhere, []);
  },
);

browserTest("each mode keeps its own inputs, through a reload", async (visit) => {
  const calculator = await visit.open("#/arbitrage?lang=en");
  const tabs = calculator.root.locator(".modes button");
  await calculator.type({ marketPrice: "33.33" });
  await tabs.nth(1).click();
  await calculator.type({ "parity.callPrice": "44.4" });
  await visit.page.reload();
  await calculator.holds({ "parity.callPrice": "44.4" });
  await tabs.first().click();
  await calculator.holds({ marketPrice: "33.33" });
});

browserTest("going back undoes a return to the example, and forward does it again", async (visit) => {
  const { calculator } = await typeTrade(visit);
  await calculator.root.locator(".reset").click();
  const example = await calculator.values();
  await visit.page.goBack();
  await calculator.shows(TRADE.figures);
  await visit.page.goForward();
  await calculator.holds(example);
});

browserTest("going back does not undo the choice of language", async (visit) => {
  const { calculator } = await typeTrade(visit);
  await calculator.go("commission");
  await calculator.switchLanguage("th");
  await visit.page.goBack();
  await calculator.shows(TRADE.figures);
  await calculator.speaks("th");
});

browserTest("a link to a page leaves the reader's other pages and holidays as they were", async (visit) => {
  const { calculator } = await typeTrade(visit);
  await follow(visit, "#/contract?symbol=S50H27&holidays=2027-03-31");
  await calculator.shows(["29 Mar 2027"]);
  await calculator.type({ symbol: "PTTH27" });
  await calculator.go("trade");
  await calculator.holds(TRADE.inputs);
  await visit.open("#/contract?symbol=S50H27");
  await calculator.shows(["30 Mar 2027"]);
});

browserTest("a link copied from an example holds its figures", CLIPBOARD, async (visit) => {
  const payoff = await visit.open("#/payoff?lang=en");
  await payoff.button(/copy link/i).click();
  await eventually(async () => assert.match(await visit.page.evaluate(() => navigator.clipboard.readText()), /S50F27/));
});

browserTest("without the Clipboard API, Copy link copies by the older way", CLIPBOARD, async (visit) => {
  const { calculator, link } = await typeTrade(visit);
  await visit.page.evaluate(() => (navigator.clipboard.writeText = undefined));
  await calculator.button(/copy link/i).click();
  await calculator.shows([/copied/], calculator.root.locator(".toast"));
  assert.equal(await visit.page.evaluate(() => navigator.clipboard.readText()), visit.url + link);
});

browserTest("where nothing may be copied, Copy link shows the link", async (visit) => {
  await visit.context.addInitScript(blockClipboard);
  const { calculator, link } = await typeTrade(visit);
  await calculator.button(/copy link/i).click();
  assert.equal(await calculator.root.locator("dialog textarea").inputValue(), visit.url + link);
  await assertAccessible(visit.page, "link");
});

browserTest("neither a copied link nor the address has another tab's inputs", CLIPBOARD, async (visit) => {
  const margin = await visit.open("#/margin?lang=en");
  await margin.type({ equity: "777777" });
  await margin.root.locator(".modes button").last().click();
  await margin.button(/copy link/i).click();
  await margin.root.locator(".toast").waitFor();
  const link = await visit.page.evaluate(() => navigator.clipboard.readText());
  assert.doesNotMatch(link, /777777|positions/);
  await eventually(() => assert.equal(visit.page.url(), link));

  await visit.page.reload();
  await margin.root.locator(".modes button").first().click();
  await margin.holds({ equity: "777777" });
});

for (const [fault, spoil, complaint] of [
  ["cut short", (link) => link.slice(0, -30), /damaged|cut short/i],
  ["altered", (link) => link.replace("10.1", "11.1"), /damaged|cut short/i],
  ["with broken escapes", (link) => link.replace("10.1", "%E0%B9"), /damaged|cut short/i],
  ["from a newer version", (link) => link.replace("v=3", "v=4"), /newer/i],
  ["to no calculator", (link) => link.replace("trade", "tirade"), /tirade/],
]) {
  browserTest(`a link ${fault} says so, and loses nothing`, async (visit) => {
    const { calculator, link } = await typeTrade(visit);
    await calculator.type({ close: "7.7" });
    await follow(visit, spoil(link));
    await calculator.shows([complaint], calculator.alert);
    await calculator.holds({ ...TRADE.inputs, close: "7.7" });
    assert.equal(new URL(visit.page.url()).hash, spoil(link));

    await visit.page.reload();
    await calculator.shows([complaint], calculator.alert);
    await calculator.answers();
  });
}

browserTest("what is left of a damaged link can be opened", async (visit) => {
  const { calculator, link } = await typeTrade(visit);
  await visit.open(link.slice(0, -3));
  await calculator.alert.getByRole("button").first().click();
  await calculator.shows(TRADE.figures);
  assert.equal(await calculator.alert.count(), 0);
});

browserTest("a link written by hand opens", async (visit) => {
  const moneyness = await visit.open("#/moneyness?kind=put&strike=300&spot=280");
  await moneyness.shows(["ITM", "20.00"]);
  assert.equal(await moneyness.alert.count(), 0);
});

browserTest("markup in a link shows as text", async (visit) => {
  const calculator = await visit.open(`#/trade?lang=en&symbol=${encodeURIComponent(MARKUP)}`);
  await calculator.holds({ symbol: MARKUP });
  await calculator.faultOf("symbol");
  assert.equal(await visit.page.locator("img").count(), 0);
  await follow(visit, `#/${MARKUP}`);
  await calculator.shows([/img.*onerror/], calculator.alert);
  assert.equal(await visit.page.locator("img").count(), 0);
});

browserTest("an iframe shows one calculator without the navigation", { headers: STRICT_CSP }, async (visit) => {
  await visit.host(
    '<iframe src="index.html#/commission?embed=1&lang=th&theme=dark" width="600" height="800"></iframe>',
    "",
  );
  const commission = visit.framed();
  await commission.enter(COMMISSION);
  await commission.shows(COMMISSION.figures);
  await commission.speaks("th");
  assert.equal(await commission.root.locator(".tfex-calc").getAttribute("data-theme"), "dark");
  assert.equal(await commission.root.locator("nav, .saved-calculations").count(), 0);
  await eventually(() => assert.match(visit.page.frames()[1].url(), /embed=1.*contracts=125/));
  assert.equal(visit.page.url(), `${visit.url}host.html`);
});
