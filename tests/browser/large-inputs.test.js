// A calculation that is too large for an address.

import assert from "node:assert/strict";

import { launchFirefox } from "../../scripts/browsers.js";
import { tag } from "./support/elements.js";
import { eventually } from "./support/eventually.js";
import { browserTest, CLIPBOARD, SINGLE_FILE } from "./support/harness.js";
import { assertAccessible } from "./support/inspection.js";
import { SavedList } from "./support/saved.js";

const LEDGER = "#/margin?lang=en&mode=ledger&ledger.symbol=S50H27&ledger.quantity=1&ledger.price=980&ledger.text=980";
const RESULT = ["+฿1,460.00"];
const NOT_IN_ADDRESS = /too large for a link or a bookmark/;
const LOST_ON_RELOAD = /too much to restore after a reload/;

/** 100 prices that end at 987.3, with a column of Thai remarks, in about so many bytes. */
function thaiTable(bytes) {
  const remark = "ก".repeat(bytes / 3 / 100);
  return ["ราคาปิด,หมายเหตุ", ...Array(100).fill(`987.3,${remark}`)].join("\n");
}

for (const [place, address] of [["the site"], ["the single file", SINGLE_FILE]]) {
  browserTest(`${place}: 213 KB of Thai outlasts a reload, and Back`, CLIPBOARD, async (visit) => {
    const ledger = await visit.open(LEDGER, address);
    await ledger.paste("ledger.text", thaiTable(213_000));
    await ledger.shows([...RESULT, NOT_IN_ADDRESS], ledger.root);
    await assertAccessible(visit.page, "too large for a link");
    await visit.page.reload();
    await ledger.shows([...RESULT, NOT_IN_ADDRESS], ledger.root);

    await ledger.go("trade");
    await ledger.field("close").waitFor();
    assert.doesNotMatch(await ledger.root.innerText(), NOT_IN_ADDRESS);
    await visit.page.reload();
    await visit.page.goBack();
    await ledger.shows(RESULT);
    await ledger.button("Save it").click();
    await new SavedList(ledger).root.getByRole("textbox").waitFor();
  });
}

browserTest("a large table on another of the page's tabs outlasts a reload", async (visit) => {
  const ledger = await visit.open(LEDGER);
  const tabs = ledger.root.locator(".modes button");
  await ledger.openFile("ledger.text", thaiTable(213_000));
  await ledger.shows(RESULT);
  await tabs.first().click();
  await ledger.type({ equity: "777777" });
  await visit.page.reload();
  await ledger.holds({ equity: "777777" });
  await tabs.last().click();
  await ledger.shows(RESULT);
});

browserTest("a table too large for the session storage outlasts a reload at once", async (visit) => {
  const ledger = await visit.open(LEDGER);
  // No pause in the typing ever ends.
  await visit.page.evaluate(() => {
    sessionStorage.setItem("filler", "x".repeat(4_800_000));
    window.setTimeout = () => 0;
  });
  await ledger.openFile("ledger.text", thaiTable(2_000_000));
  await ledger.shows(RESULT);
  await visit.page.reload();
  await ledger.shows(RESULT);
});

browserTest("more than the history can hold is warned of, until it is less", async (visit) => {
  const ledger = await visit.open(LEDGER);
  // Each of these takes three characters there.
  await ledger.openFile("ledger.text", `Price,Note\n987.3,${"%".repeat(2_500_000)}`);
  await ledger.shows([LOST_ON_RELOAD], ledger.alert);
  await ledger.openFile("ledger.text", "987.3");
  await ledger.alert.waitFor({ state: "detached" });
});

browserTest("an entry that the browser refuses is warned of", async (visit) => {
  const ledger = await visit.open(LEDGER);
  await visit.page.evaluate(() => {
    history.replaceState = () => {
      throw new DOMException("Too much state", "QuotaExceededError");
    };
  });
  await ledger.openFile("ledger.text", thaiTable(213_000));
  await ledger.shows([LOST_ON_RELOAD], ledger.alert);
});

browserTest("an element that is removed and added again keeps a large table", async (visit) => {
  const inputs = { mode: "ledger", ledger: { symbol: "S50H27", quantity: 1, price: 980, text: "980" } };
  await visit.host(tag({ calculator: "margin", lang: "en", inputs }));
  const ledger = await visit.element().ready();
  await ledger.openFile("ledger.text", thaiTable(213_000));
  await ledger.shows(RESULT);
  await ledger.root.evaluate(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(element);
    await new Promise((resolve) => setTimeout(resolve));
  });
  await ledger.shows(RESULT);
});

browserTest("in Firefox too, a large table outlasts a reload", async (visit) => {
  const browser = await launchFirefox();
  try {
    const page = await browser.newPage();
    const answers = () =>
      eventually(async () => assert.match(await page.$eval("[role=status]", (part) => part.innerText), /1,460\.00/));
    await page.goto(visit.url + LEDGER);
    const field = await page.waitForSelector('[name="ledger.text"]');
    await field.evaluate((field, text) => {
      field.value = text;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    }, thaiTable(213_000));
    await answers();
    await page.reload();
    await answers();
  } finally {
    await browser.close();
  }
});
