// Browsers that translate pages, or that have no WebAssembly.

import assert from "node:assert/strict";

import { tag, TEN_OPTIONS } from "./support/elements.js";
import { browserTest, SINGLE_FILE } from "./support/harness.js";

const PLACES = {
  "the site": (visit) => visit.page.goto(visit.url),
  "the single file": (visit) => visit.page.goto(SINGLE_FILE),
  "the element": (visit) => visit.host(tag(TEN_OPTIONS.attributes)),
};

for (const [place, open] of Object.entries(PLACES)) {
  browserTest(`${place} opts out of automatic translation`, async (visit) => {
    await open(visit);
    assert.equal(await visit.page.locator("[role=status], .kept").evaluate((part) => part.translate), false);
  });

  browserTest(`without WebAssembly, ${place} says so`, { expectedErrors: /WebAssembly/ }, async (visit) => {
    await visit.page.addInitScript(() => delete window.WebAssembly);
    await open(visit);
    const message = await visit.page.getByRole("alert").innerText();
    assert.match(message, /[ก-ฮ].*needs WebAssembly/);
    assert.doesNotMatch(message, /connection/);
  });
}

browserTest(
  "in an old browser, the single file does not blame the connection",
  { expectedErrors: /Decompression/ },
  async (visit) => {
    await visit.page.addInitScript(() => delete window.DecompressionStream);
    await visit.page.goto(SINGLE_FILE);
    assert.match(await visit.page.getByRole("alert").innerText(), /Update your browser/);
  },
);
