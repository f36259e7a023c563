// Each HTML example in the embedding guide works as it is written.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";

import { Calculator } from "./support/calculator.js";
import { browserTest, STRICT_CSP } from "./support/harness.js";

const GUIDE = await readFile(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const EXAMPLES = [...GUIDE.matchAll(/^```html\n(.*?)^```/gms)].map(([, html]) => html);
const INLINE_CODE = /<style|\sstyle=|<script(?![^>]*(src=|application\/json))/;

test("the guide has examples of the element and of an iframe", () => {
  assert.match(EXAMPLES.join(""), /<tfex-calc/);
  assert.match(EXAMPLES.join(""), /<iframe/);
});

for (const [index, html] of EXAMPLES.entries()) {
  const headers = INLINE_CODE.test(html) ? {} : STRICT_CSP;
  browserTest(`example ${index + 1} shows an answer in each calculator`, { headers }, async (visit) => {
    // An example that leaves out the script goes on from the first.
    await visit.host(html, /<script[^>]*src=|<iframe/.test(html) ? "" : undefined);
    const frames = await visit.page.locator("iframe").all();
    const roots = [
      ...(await visit.page.locator("tfex-calc").all()),
      ...frames.map((frame) => frame.contentFrame().locator("#app")),
    ];
    assert.notEqual(roots.length, 0, html);
    for (const calculator of roots.map((root) => new Calculator(root))) {
      await calculator.answers();
      assert.deepEqual(await calculator.alert.allInnerTexts(), []);
    }
  });
}
