// The element's attributes, properties and event.

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";

import { LONG_CALL, tag, TEN_OPTIONS } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { browserTest, DIST, STRICT_CSP } from "./support/harness.js";
import { PAGES, VIEWS } from "./support/pages.js";

const STRICT = { headers: STRICT_CSP };

const setAttribute = ({ root }, name, value) =>
  root.evaluate((element, [name, value]) => element.setAttribute(name, value), [name, value]);
const setProperties = ({ root }, values) =>
  root.evaluate((element, values) => void Object.assign(element, values), values);
const hasTheme = ({ root }, theme) =>
  eventually(async () => assert.equal(await root.locator(".tfex-calc").getAttribute("data-theme"), theme));

browserTest("two lines show one calculator, in the language asked for", STRICT, async (visit) => {
  await visit.host('<tfex-calc calculator="payoff" lang="th"></tfex-calc>');
  const payoff = visit.element();
  await payoff.answers();
  await payoff.speaks("th");
  assert.equal(await payoff.root.locator(".pages").count(), 0);
  assert.ok(await payoff.chart.isVisible());
});

browserTest("an element shows several calculators, or all", STRICT, async (visit) => {
  await visit.host(tag({ id: "some", calculator: "commission, moneyness trade" }) + tag({ id: "all" }));
  const [some, all] = [visit.element("#some"), visit.element("#all")];
  await some.type({ contracts: "10" });
  const tabs = some.root.locator(".pages button");
  assert.equal(await tabs.count(), 3);
  await tabs.nth(1).click();
  await some.shows([/[IAO]TM/]);
  await tabs.first().click();
  await some.shows(TEN_OPTIONS.figures);

  const titles = new Set();
  for (const group of await all.root.locator(".groups button").all()) {
    await group.click();
    for (const title of await all.root.locator(".pages button").allInnerTexts()) titles.add(title);
  }
  assert.equal(titles.size, PAGES.length);
});

browserTest("language and theme change while it runs, and keep what was typed", STRICT, async (visit) => {
  await visit.host(tag({ ...TEN_OPTIONS.attributes, lang: "en" }));
  const commission = visit.element();
  await commission.shows(TEN_OPTIONS.figures);
  await commission.type({ contracts: "20" });
  await visit.page.emulateMedia({ colorScheme: "dark" });
  await setAttribute(commission, "lang", "th-TH");
  await commission.speaks("th");
  await hasTheme(commission, "light");
  await setAttribute(commission, "theme", "auto");
  await hasTheme(commission, "dark");
  await visit.page.emulateMedia({ colorScheme: "light" });
  await hasTheme(commission, "light");
  await setProperties(commission, { theme: "dark" });
  await hasTheme(commission, "dark");
  await commission.shows(["1,926.00"]);
});

browserTest("calculator and inputs change while it runs, as attributes or properties", STRICT, async (visit) => {
  await visit.host(tag(TEN_OPTIONS.attributes));
  const element = visit.element();
  await element.shows(TEN_OPTIONS.figures);
  await setAttribute(element, "inputs", '{"contracts": 1}');
  await element.shows(["96.30"]);
  await setProperties(element, LONG_CALL.attributes);
  await element.shows(LONG_CALL.figures);
  assert.equal(await element.root.getAttribute("calculator"), "payoff");
  await setAttribute(element, "inputs", '{"kind": "put", "strike": 300, "spot": 280}');
  await setAttribute(element, "calculator", "moneyness");
  await element.shows(["ITM", "20.00"]);
  assert.equal(await element.alert.count(), 0);
});

browserTest("equal inputs set again keep the reader's, and reset() puts the host's back", STRICT, async (visit) => {
  await visit.host(tag({ calculator: "commission" }));
  const commission = await visit.element().ready();
  await setProperties(commission, { inputs: { contracts: 10 } });
  await commission.type({ contracts: "20" });
  await commission.shows(["1,926.00"]);
  await setProperties(commission, { inputs: { contracts: 10 }, theme: "dark" });
  await hasTheme(commission, "dark");
  await commission.shows(["1,926.00"]);
  await commission.root.evaluate((element) => element.reset());
  await commission.shows(TEN_OPTIONS.figures);
});

browserTest("the way back leads to the host's inputs", STRICT, async (visit) => {
  await visit.host(tag(LONG_CALL.attributes));
  const payoff = await visit.element().ready();
  assert.equal(await payoff.root.locator(".reset, .badge").count(), 0);
  await payoff.type({ "legs[0].price": "12" });
  await payoff.root.locator(".reset").click();
  await payoff.shows(LONG_CALL.figures);
});

browserTest("properties set before the script loads stand over the attributes", STRICT, async (visit) => {
  await visit.host(tag(TEN_OPTIONS.attributes), "");
  const element = visit.element();
  await setProperties(element, LONG_CALL.attributes);
  await visit.page.addScriptTag({ url: "embed.js" });
  await element.shows(LONG_CALL.figures);
  await setProperties(element, TEN_OPTIONS.attributes);
  await element.shows(TEN_OPTIONS.figures);
});

browserTest("starting inputs choose a mode, and take rates as the library does", STRICT, async (visit) => {
  const implied = { kind: "put", strike: 1000, spot: 950, days: 73, price: 70.1994, rate: 0.02 };
  await visit.host(tag({ calculator: "option-value", inputs: { mode: "implied", implied } }));
  await visit.element().shows(["25.00%"]);
  await visit.element().holds({ "implied.rate": "2" });
});

browserTest("each new result fires one event that bubbles, and a wrong input fires none", STRICT, async (visit) => {
  await visit.host(`<section>${tag({ id: "fees", ...TEN_OPTIONS.attributes })}</section>`);
  const commission = visit.element();
  await commission.shows(TEN_OPTIONS.figures);
  await commission.type({ contracts: "many" });
  await commission.type({ contracts: "50" });
  await setAttribute(commission, "theme", "dark");
  await hasTheme(commission, "dark");
  const heard = (await visit.results()).map((one) => [one.id, one.calculator, Number(one.result.total)]);
  assert.deepEqual(heard, [
    ["fees", "commission", 963],
    ["fees", "commission", 4280],
  ]);
});

browserTest("inside a host's own shadow root, it works and its event gets out", STRICT, async (visit) => {
  await visit.host('<div id="widget"></div>');
  await visit.page.evaluate((html) => {
    document.getElementById("widget").attachShadow({ mode: "open" }).innerHTML = html;
  }, tag(TEN_OPTIONS.attributes));
  await visit.element().type({ contracts: "1" });
  await visit.element().shows(["96.30"]);
  const { id, result } = (await visit.results()).at(-1);
  assert.deepEqual([id, Number(result.total)], ["widget", 96.3]);
});

browserTest("a listener may change or remove the element that it hears", STRICT, async (visit) => {
  await visit.host(tag(TEN_OPTIONS.attributes));
  const commission = await visit.element().ready();
  await commission.root.evaluate((element) => {
    element.addEventListener("tfex-result", ({ detail }) => {
      if (Number(detail.request.contracts) === 1) element.remove();
      else element.lang = "th";
    });
  });
  await commission.type({ contracts: "2" });
  await commission.speaks("th");
  await commission.type({ contracts: "1" });
  await commission.root.waitFor({ state: "detached" });
});

browserTest("on every page and mode, an event's request gives its result in the library", STRICT, async (visit) => {
  const library = await import(pathToFileURL(`${DIST}/lib/index.js`));
  await library.default();
  await visit.host(
    VIEWS.map(({ title, page, mode }) => tag({ id: title, calculator: page, inputs: { mode } })).join(""),
  );
  const results = await eventually(async () => {
    const results = await visit.results();
    assert.deepEqual(new Set(results.map(({ id }) => id)), new Set(VIEWS.map(({ title }) => title)));
    return results;
  });
  for (const { id, function: name, request, result } of results) {
    assert.deepEqual(library[name](request), result, `${id}: ${name}(${JSON.stringify(request)})`);
  }
  assert.equal(await visit.page.getByRole("alert").count(), 0);
});
