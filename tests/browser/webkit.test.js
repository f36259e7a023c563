// The pages, typing, links and the element in Safari's engine.

import assert from "node:assert/strict";

import { By, Key } from "selenium-webdriver";

import { readElements, readPages } from "./support/answers.js";
import { assertFigures } from "./support/calculator.js";
import { TRADE } from "./support/cases.js";
import { LONG_CALL, tag } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { fixture, hasAllPages, hostPage, SINGLE_FILE } from "./support/harness.js";
import { VIEWS } from "./support/pages.js";
import { PREPARATION, webKitTest } from "./support/webkit.js";

const LINKS = JSON.parse(await fixture("v1/links.json")).map(({ link }) => link);
const EXAMPLES = VIEWS.flatMap(({ address }) => [address("th"), address("en")]);
const EMPTY_TRADE = "#/trade?lang=en&side=short&schedule=s50-options-2010";
const ANSWER = By.css("[role=status]");

async function open(driver, address) {
  await driver.get("about:blank");
  await driver.get(address);
  await driver.findElement(ANSWER);
}

const allPagesLoaded = (driver) => eventually(async () => assert.ok(await driver.executeScript(hasAllPages)));

const shows = (driver, figures) =>
  eventually(async () => assertFigures(await driver.findElement(ANSWER).getText(), figures));

async function typeTrade(driver) {
  for (const name of ["symbol", "contracts", "open", "close"]) {
    await driver.findElement(By.name(name)).sendKeys(TRADE.inputs[name]);
  }
  await shows(driver, TRADE.figures);
}

webKitTest("every page, and every link of version 1, answers as in Chromium", async (driver, visit) => {
  await visit.open("#/trade");
  const expected = await visit.page.evaluate(readPages, [...EXAMPLES, ...LINKS]);
  assert.ok(new Set(expected).size >= EXAMPLES.length);
  await open(driver, `${visit.url}webkit.html#/trade`);
  await allPagesLoaded(driver);
  assert.deepEqual(await driver.executeScript(readPages, [...EXAMPLES, ...LINKS]), expected);
});

webKitTest("every page fits a phone's width", async (driver, visit) => {
  // The window cannot be made that narrow.
  visit.routes["/phone.html"] = hostPage('<iframe src="webkit.html#/trade" width="360" height="740"></iframe>', "");
  await driver.get(`${visit.url}phone.html`);
  await driver.switchTo().frame(0);
  await allPagesLoaded(driver);
  for (const { title, address } of VIEWS) {
    await driver.executeScript(readPages, [address("th")]);
    const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
    assert.equal(await driver.executeScript(overflow), 0, title);
  }
});

for (const [place, address] of [["the site"], ["the single file", SINGLE_FILE]]) {
  webKitTest(`${place} takes typing, and keeps it through a reload and the way back`, async (driver, visit) => {
    await open(driver, (address ?? `${visit.url}webkit.html`) + EMPTY_TRADE);
    await typeTrade(driver);
    await driver.navigate().refresh();
    await shows(driver, TRADE.figures);
    const title = await driver.getTitle();
    await driver.findElement(By.css("nav a:not([aria-current])")).click();
    await eventually(async () => assert.notEqual(await driver.getTitle(), title));
    await driver.navigate().back();
    await shows(driver, TRADE.figures);
  });
}

webKitTest("a link is copied after more edits than WebKit allows history calls", async (driver, visit) => {
  await open(driver, `${visit.url}webkit.html${EMPTY_TRADE}`);
  await typeTrade(driver);
  await driver.executeScript(async () => {
    const field = document.querySelector("[name=contracts]");
    for (let contracts = 150; contracts >= 3; contracts--) {
      field.value = contracts;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
    }
    document.body.prepend(Object.assign(document.createElement("input"), { id: "pasted" }));
  });
  await driver.findElement(By.xpath("//button[contains(., 'Copy link')]")).click();
  await driver.findElement(By.css(".toast"));
  const pasted = driver.findElement(By.id("pasted"));
  await pasted.sendKeys(Key.chord(Key.CONTROL, "v"));
  const link = await eventually(async () => new URL(await pasted.getAttribute("value")).href);
  assert.deepEqual(await driver.executeScript(() => window.errors), []);
  await open(driver, link);
  await shows(driver, TRADE.figures);
});

webKitTest("the element answers as in Chromium, with its styles, and takes typing", async (driver, visit) => {
  const examples = VIEWS.map(({ page, mode }) => tag({ calculator: page, lang: "en", inputs: { mode } }));
  const body = tag({ ...LONG_CALL.attributes, lang: "en" }) + examples.join("");
  await visit.host(body, `${PREPARATION}<script src="embed.js"></script>`);
  const expected = await eventually(() => visit.page.evaluate(readElements));
  await driver.get(visit.page.url());
  assert.deepEqual(await eventually(() => driver.executeScript(readElements)), expected);
  const shadow = await driver.findElement(By.css("tfex-calc")).getShadowRoot();
  const price = await shadow.findElement(By.css('[name="legs[0].price"]'));
  await price.sendKeys(Key.END, ".5");
  await eventually(async () => assertFigures((await driver.executeScript(readElements))[0], ["4,200.00", "310.50"]));
  assert.equal(await price.getCssValue("font-variant-numeric"), "tabular-nums");
});

webKitTest("a table that is too large for a link outlasts a reload", async (driver, visit) => {
  const ledger = "#/margin?lang=en&mode=ledger&ledger.symbol=S50H27&ledger.quantity=1&ledger.price=980&ledger.text=980";
  await open(driver, `${visit.url}webkit.html${ledger}`);
  const paste = (field) => {
    field.value = `Price,Note\n987.3,${"ก".repeat(71_000)}`;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  };
  await driver.executeScript(paste, await driver.findElement(By.name("ledger.text")));
  await shows(driver, ["1,460.00"]);
  await eventually(async () => assert.doesNotMatch(await driver.getCurrentUrl(), /ledger/));
  await driver.navigate().refresh();
  await shows(driver, ["1,460.00"]);
});
