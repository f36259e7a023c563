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
    assert.equal(await visit.page.getByRole("status").evaluate((answer) => answer.translate), false);
  });
}
