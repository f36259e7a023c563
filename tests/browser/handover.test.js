// Other ways to a file, for the browsers inside LINE and Facebook.

import assert from "node:assert/strict";

import { TRADE } from "./support/cases.js";
import { blockClipboard, browserTest, CLIPBOARD, STRICT_CSP, TOUCH_PHONE } from "./support/harness.js";
import { assertAccessible } from "./support/inspection.js";
import { SavedList } from "./support/saved.js";

const IN_AN_APP = { ...TOUCH_PHONE, ...CLIPBOARD, acceptDownloads: false, headers: STRICT_CSP };

async function otherWays(calculator, download) {
  await download.tap();
  await calculator.button("Share or copy").tap();
  return calculator.root.getByRole("dialog");
}

const button = (dialog, name) => dialog.getByRole("button", { name });

browserTest("an export can be copied, and pasted into another browser", IN_AN_APP, async (visit) => {
  const calculator = await visit.open("#/trade?lang=en");
  const savedList = new SavedList(calculator);
  await calculator.enter(TRADE);
  await savedList.save("ขาย Put");
  const dialog = await otherWays(calculator, calculator.button("Export"));
  await button(dialog, "Copy").tap();
  await calculator.shows([/Copied/], dialog);
  await assertAccessible(visit.page, "share or copy");

  await visit.emptyStorage();
  await visit.open("#/contract?lang=en");
  await calculator.button("All pages").tap();
  await calculator.button("Saved (0)").tap();
  await calculator.button("Paste a copy").tap();
  await dialog.getByRole("textbox").press("ControlOrMeta+V");
  await button(dialog, "Import").tap();
  await savedList.open("ขาย Put");
  await calculator.shows(TRADE.figures);
});

browserTest("a table goes to the share sheet, and a refusal is said", IN_AN_APP, async (visit) => {
  await visit.context.addInitScript(() => {
    navigator.canShare = ({ files }) => files.length > 0;
    navigator.share = async ({ files: [file] }) => {
      window.shared = [file.name, file.type, await file.text()];
      throw new DOMException("Refused", "NotAllowedError");
    };
  });
  const calculator = await visit.open("#/fair-price?lang=en");
  const dialog = await otherWays(calculator, calculator.button(/CSV/).first());
  await button(dialog, "Share…").tap();
  await calculator.shows([/would not share/], dialog);
  const [name, type, text] = await visit.page.evaluate(() => window.shared);
  assert.deepEqual([name, type], ["tfex-calc-fair-price.csv", "text/csv"]);
  assert.match(text, /H27/);
});

browserTest("a chart is copied as a picture", IN_AN_APP, async (visit) => {
  const calculator = await visit.open("#/arbitrage?lang=en");
  const dialog = await otherWays(calculator, calculator.root.locator(".picture .tool").first());
  await button(dialog, "Copy").tap();
  await calculator.shows([/Copied/], dialog);
  assert.deepEqual(await visit.page.evaluate(async () => (await navigator.clipboard.read())[0].types), ["image/png"]);
});

browserTest("with no share sheet and no clipboard, an element shows the text", IN_AN_APP, async (visit) => {
  await visit.context.addInitScript(blockClipboard);
  await visit.context.addInitScript(() => delete Navigator.prototype.canShare);
  await visit.host('<tfex-calc calculator="fair-price" lang="en"></tfex-calc>');
  const calculator = await visit.element().ready();
  const dialog = await otherWays(calculator, calculator.button(/CSV/).first());
  await button(dialog, "Copy").tap();
  await calculator.shows([/would not copy/], dialog);
  assert.equal(await button(dialog, "Share…").count(), 0);
  assert.match(await dialog.getByRole("textbox").inputValue(), /H27/);
});
