// The address is written on a pause, and nothing typed is lost meanwhile.

import assert from "node:assert/strict";

import { eventually } from "./support/eventually.js";
import { browserTest, CLIPBOARD, SINGLE_FILE } from "./support/harness.js";

/** Runs in the browser. No pause ends until `endPause()`, however slow the test is. */
function holdPauses() {
  const { setTimeout, clearTimeout } = window;
  const held = new Map();
  let lastId = 0;
  window.setTimeout = (run, delay) => (delay > 100 ? held.set(--lastId, run) && lastId : setTimeout(run, delay));
  window.clearTimeout = (id) => held.delete(id) || clearTimeout(id);
  window.endPause = () => [...held].forEach(([id, run]) => held.delete(id) && run());
}

const TRADE = "#/trade?lang=en&symbol=S50H27&contracts=1&open=900&close=9";

async function typeWithoutPause(visit, address) {
  await visit.context.addInitScript(holdPauses);
  const trade = await visit.open(TRADE, address);
  await trade.field("close").press("End");
  await visit.page.keyboard.type("12.5");
  await trade.holds({ close: "912.5" });
  return trade;
}

browserTest("typing writes the address once, on the pause", async (visit) => {
  await typeWithoutPause(visit);
  assert.match(visit.page.url(), /close=9&/);
  const written = await visit.page.evaluate(() => {
    const hashes = [];
    history.replaceState = (state, title, hash) => hashes.push(hash);
    window.endPause();
    return hashes;
  });
  assert.equal(written.length, 1);
  assert.match(written[0], /close=912\.5&/);
});

for (const [place, address] of [["the site"], ["the single file", SINGLE_FILE]]) {
  browserTest(`${place}: a reload before the pause loses nothing, and a later one is not set back`, async (visit) => {
    const trade = await typeWithoutPause(visit, address);
    await visit.page.reload();
    await trade.holds({ close: "912.5" });
    await trade.type({ close: "950" });
    await visit.page.evaluate(() => window.endPause());
    await visit.page.reload();
    await trade.holds({ close: "950" });
  });
}

browserTest("going back before the pause, and forward again, loses nothing", async (visit) => {
  const trade = await typeWithoutPause(visit);
  await trade.go("commission");
  await visit.page.goBack();
  await trade.type({ close: "950" });
  await visit.page.goForward();
  await trade.field("close").waitFor({ state: "detached" });
  await visit.page.goBack();
  await trade.holds({ close: "950" });
});

browserTest("a link that is opened afresh does not take what was typed over it", async (visit) => {
  await typeWithoutPause(visit);
  await (await visit.open(TRADE)).holds({ close: "9" });
});

browserTest("without session storage the address is written at once", async (visit) => {
  await visit.context.addInitScript(() => Object.defineProperty(window, "sessionStorage", { value: null }));
  const trade = await typeWithoutPause(visit);
  await visit.page.reload();
  await trade.holds({ close: "912.5" });
});

browserTest(
  "while the history refuses calls, Copy link works, and the address catches up",
  CLIPBOARD,
  async (visit) => {
    const trade = await typeWithoutPause(visit);
    await visit.page.evaluate(() => {
      history.replaceState = () => {
        throw new DOMException("Too many calls", "SecurityError");
      };
      window.endPause();
    });
    await trade.button("Copy link").click();
    await trade.root.locator(".toast").waitFor();
    assert.match(await visit.page.evaluate(() => navigator.clipboard.readText()), /close=912\.5/);
    await visit.page.evaluate(() => delete history.replaceState && window.endPause());
    await eventually(() => assert.match(visit.page.url(), /close=912\.5/));
  },
);

browserTest("what was typed outlasts a reload that is slower than the pause", async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  await eventually(async () => assert.ok(await visit.page.evaluate(() => history.state)));
  await visit.page.route(visit.url, (route) => setTimeout(() => route.continue(), 1500));
  await calculator.type({ close: "31.4" });
  await visit.page.reload();
  await calculator.holds({ close: "31.4" });
});
