// Every page and mode: a real case, the language switch and a wrong input.

import assert from "node:assert/strict";

import { caseFor, CASES } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { browserTest } from "./support/harness.js";
import { PAGES, VIEWS } from "./support/pages.js";

// The baht sign is in the Thai block, and is not a letter.
const THAI = /[ก-ฺเ-๛]/;
// Brokers write terms such as Call, Delta and Initial Margin in English, with capitals. Prose has small letters.
const ENGLISH_PROSE = /\b[a-z]{3,} [A-Za-z]{2,}|\b[A-Za-z]{2,} [a-z]{3,}\b/;

/** All that can be read or heard, except what was typed and the language switch itself. */
async function wording(calculator) {
  await calculator.openFolds();
  return calculator.root.evaluate((root) => {
    const elements = [...root.querySelectorAll(":not(textarea, button[lang])")];
    const texts = elements.flatMap((element) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
      ...["aria-label", "aria-valuetext", "placeholder"].map((name) => element.getAttribute(name)),
    ]);
    return [...new Set([document.title, ...texts.filter(Boolean)])];
  });
}

async function assertWhollyIn(lang, calculator) {
  const foreign = (await wording(calculator)).filter((text) => (lang === "en" ? THAI : ENGLISH_PROSE).test(text));
  assert.deepEqual(foreign, [], `not in ${lang}`);
}

for (const one of CASES) {
  browserTest(`${one.title}: answers, switches language, and refuses a wrong input`, async (visit) => {
    const calculator = await visit.open(one.address("en"));
    await calculator.answers();
    await calculator.enter(one);
    await calculator.shows(one.figures);
    await calculator.answers();
    await assertWhollyIn("en", calculator);
    assert.match(await calculator.root.locator(".working").innerText(), /\d/);

    const typed = await calculator.values();
    await calculator.switchLanguage("th");
    assert.deepEqual(await calculator.values(), typed);
    await calculator.shows(one.figures);
    await assertWhollyIn("th", calculator);

    const [name, text] = one.wrong;
    await calculator.type({ [name]: text });
    assert.match(await calculator.faultOf(name), THAI);
    await calculator.holds({ [name]: text });
    assert.equal(await calculator.root.locator("[role=status] dd, .details svg, .working").count(), 0, "stale result");
    await calculator.switchLanguage("en");
    assert.doesNotMatch(await calculator.faultOf(name), THAI);

    await calculator.type({ [name]: one.inputs[name] });
    await calculator.shows(one.figures);
    assert.equal(await calculator.root.locator("[aria-invalid]").count(), 0);
  });
}

for (const { title, address } of VIEWS.filter(({ page, mode }) => !caseFor(page, mode))) {
  browserTest(`${title}: answers its example, and switches language`, async (visit) => {
    const calculator = await visit.open(address("en"));
    await calculator.answers();
    await assertWhollyIn("en", calculator);
    await calculator.switchLanguage("th");
    await assertWhollyIn("th", calculator);
  });
}

browserTest("the navigation reaches every page and mode, each on a marked example", async (visit) => {
  const calculator = await visit.open("#/payoff?lang=th");
  const titles = new Set();
  for (const page of PAGES) {
    await calculator.go(page);
    titles.add(await visit.page.title());
    const modes = VIEWS.filter((one) => one.page === page && one.mode);
    const tabs = calculator.root.locator(".modes button");
    assert.equal(await tabs.count(), modes.length, `the modes of ${page}`);
    await calculator.answers();
    for (const [index, { mode }] of modes.entries()) {
      await tabs.nth(index).click();
      await calculator.answers();
      await eventually(() => assert.match(visit.page.url(), new RegExp(`#/${page}\\?.*mode=${mode}`)));
    }
    assert.ok(await calculator.root.locator(".badge").isVisible(), page);
  }
  assert.equal(titles.size, PAGES.length);
});

for (const [locale, lang] of [
  ["th-TH", "th"],
  ["en-US", "en"],
  ["de-DE", "en"],
]) {
  browserTest(`a browser in ${locale} starts in ${lang}`, { locale }, async (visit) => {
    const calculator = await visit.open("");
    await calculator.speaks(lang);
    assert.equal(await visit.page.locator("html").getAttribute("lang"), lang);
  });
}

browserTest("the chosen language and theme are remembered", { colorScheme: "dark" }, async (visit) => {
  const calculator = await visit.open("");
  const theme = () => visit.page.locator("html").getAttribute("data-theme");
  assert.equal(await theme(), "dark");
  await calculator.switchLanguage("th");
  await calculator.root.locator("button.theme").click();
  await visit.open("");
  await calculator.speaks("th");
  assert.equal(await theme(), "light");
});
