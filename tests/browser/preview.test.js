// What the site shows while its wasm is on the way.

import assert from "node:assert/strict";

import { Calculator } from "./support/calculator.js";
import { eventually } from "./support/eventually.js";
import { allPagesLoaded, assetPath, browserTest, STRICT_CSP } from "./support/harness.js";
import { PAGES } from "./support/pages.js";

/** Resolves with a function that lets the wasm through. */
async function openWithoutWasm(visit, hash) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  visit.routes[assetPath("tfex-calc.wasm")] = () => released;
  await visit.page.goto(visit.url + hash, { waitUntil: "domcontentloaded" });
  return release;
}

/** Runs in the browser: the words, links and places of the navigation and the heading, at each address. */
async function readFrames(addresses) {
  const frames = [];
  for (const address of addresses) {
    await new Promise((resolve) => {
      addEventListener("hashchange", () => setTimeout(resolve), { once: true });
      location.hash = address;
    });
    const parts = [...document.querySelectorAll("header a, header button, .heading, .dock button")].map((part) => {
      const { x, y } = part.getBoundingClientRect();
      return [part.textContent, part.href, part.ariaCurrent, x, y].join();
    });
    frames.push([document.title, document.documentElement.lang, ...parts]);
  }
  return frames;
}

const PHONE = { headers: STRICT_CSP, viewport: { width: 360, height: 740 } };

browserTest(
  "every page's navigation and heading come before the wasm, as they will be after it",
  PHONE,
  async (visit) => {
    const addresses = PAGES.flatMap((page) => ["th", "en"].map((lang) => `#/${page}?lang=${lang}`));
    const release = await openWithoutWasm(visit, "");
    const before = await visit.page.evaluate(readFrames, addresses);
    assert.equal(new Set(before.map(([title]) => title)).size, addresses.length);
    assert.equal(await visit.page.getByRole("status").count(), 0);
    release();
    await new Calculator(visit.page.locator("#app")).answers();
    await allPagesLoaded(visit.page);
    assert.deepEqual(await visit.page.evaluate(readFrames, addresses), before);
    assert.equal(await visit.page.locator(".loading").count(), 0);
  },
);

browserTest(
  "the preview follows the browser's language and theme, and a link tapped in it is the page that opens",
  { locale: "th-TH", colorScheme: "dark" },
  async (visit) => {
    const release = await openWithoutWasm(visit, "");
    const calculator = new Calculator(visit.page.locator("#app"));
    await calculator.speaks("th");
    assert.equal(await calculator.root.locator(".tfex-calc").getAttribute("data-theme"), "dark");
    const home = await visit.page.title();
    await calculator.go("moneyness");
    await eventually(async () => assert.notEqual(await visit.page.title(), home));
    release();
    await calculator.field("strike").waitFor();
  },
);

browserTest("an embedded page shows no navigation meanwhile", async (visit) => {
  const release = await openWithoutWasm(visit, "#/trade?embed=1");
  await visit.page.locator(".loading").waitFor();
  assert.equal(await visit.page.locator("nav").count(), 0);
  release();
});
