// The same answers in Firefox, and in other time zones and locales.

import assert from "node:assert/strict";

import { launchFirefox } from "../../scripts/browsers.js";
import { readElements, readPages } from "./support/answers.js";
import { TRADE } from "./support/cases.js";
import { assertFigures } from "./support/calculator.js";
import { LONG_CALL, tag } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { browserTest, fixture, hostPage, NOW, SINGLE_FILE, stopClock, STRICT_CSP } from "./support/harness.js";
import { VIEWS } from "./support/pages.js";

const LINKS = JSON.parse(await fixture("v1/links.json")).map(({ link }) => link);
const EXAMPLES = VIEWS.map(({ address }) => address("th"));

async function inFirefox(use) {
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1280, height: 900 });
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.evaluateOnNewDocument(stopClock, NOW);
    await use(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}

browserTest("the single file gives the same answers in Firefox, and takes typing", async (visit) => {
  await visit.open("#/trade", SINGLE_FILE);
  const expected = await visit.page.evaluate(readPages, [...EXAMPLES, ...LINKS]);
  assert.ok(new Set(expected).size >= EXAMPLES.length + LINKS.length);
  await inFirefox(async (page) => {
    await page.goto(`${SINGLE_FILE}#/trade`);
    await page.waitForSelector("[role=status]");
    assert.deepEqual(await page.evaluate(readPages, [...EXAMPLES, ...LINKS]), expected);

    await page.evaluate(readPages, ["#/trade?lang=en&side=short&schedule=s50-options-2010"]);
    for (const name of ["symbol", "contracts", "open", "close"]) await page.type(`[name=${name}]`, TRADE.inputs[name]);
    await page.waitForFunction(() => location.hash.includes("close=8.3"));
    await page.reload();
    await eventually(async () =>
      assertFigures(await page.$eval("[role=status]", (part) => part.innerText), TRADE.figures),
    );
  });
});

browserTest(
  "the element gives the same answers in Firefox, and takes typing",
  { headers: STRICT_CSP },
  async (visit) => {
    const examples = VIEWS.map(({ page, mode }) => tag({ calculator: page, lang: "en", inputs: { mode } }));
    visit.routes["/all.html"] = hostPage(tag({ ...LONG_CALL.attributes, lang: "en" }) + examples.join(""));
    await visit.page.goto(`${visit.url}all.html`);
    const expected = await eventually(() => visit.page.evaluate(readElements));
    await inFirefox(async (page) => {
      await page.goto(`${visit.url}all.html`);
      assert.deepEqual(await eventually(() => page.evaluate(readElements)), expected);
      const price = await page.$('tfex-calc >>> [name="legs[0].price"]');
      await price.focus();
      await page.keyboard.press("End");
      await page.keyboard.type(".5");
      await eventually(async () => assertFigures((await page.evaluate(readElements))[0], ["4,200.00", "310.50"]));
      assert.equal(await price.evaluate((field) => getComputedStyle(field).fontVariantNumeric), "tabular-nums");
    });
  },
);

// It is already the 22nd in Bangkok, and still the 21st in Berlin and Los Angeles.
const now = Date.parse("2026-12-22T00:30:00+07:00");
let inBangkok;

for (const [timezoneId, locale, localDay] of [
  ["Asia/Bangkok", "th-TH", 22],
  ["America/Los_Angeles", "en-US", 21],
  ["Europe/Berlin", "de-DE", 21],
]) {
  browserTest(`in ${timezoneId}, today and every answer are Bangkok's`, { now, timezoneId, locale }, async (visit) => {
    const contract = await visit.open("#/contract?lang=en&symbol=S50Z26");
    assert.equal(await visit.page.evaluate(() => new Date().getDate()), localDay);
    await contract.shows(["29 Dec 2026", "7"]);
    await visit.open("#/trade");
    const answers = await visit.page.evaluate(readPages, [...EXAMPLES, ...LINKS]);
    inBangkok ??= answers;
    assert.deepEqual(answers, inBangkok);
  });
}
