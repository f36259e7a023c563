// Tables as traders have them: Excel workbooks, and columns that must be named.

import assert from "node:assert/strict";

import { browserTest, SINGLE_FILE, STRICT_CSP } from "./support/harness.js";
import { workbook } from "./support/workbook.js";

const LEDGER = "#/margin?lang=en&mode=ledger&ledger.symbol=S50H27&ledger.quantity=1&ledger.price=980&ledger.text=980";
const history = (...prices) => [
  ["วันที่", "ราคาปิด"],
  ...prices.map((price, day) => [new Date(Date.UTC(2026, 11, 3 - day)), price]),
];
const HISTORIES = workbook({
  Cover: [["My prices"]],
  Empty: [],
  Up: history(990.1 + 0.2, 985),
  Down: history(970, 975),
});

async function assertOpensSheets(calculator) {
  await calculator.openFile("ledger.text", HISTORIES);
  await calculator.shows(["+฿2,060.00"]);
  await calculator.shows([/3 sheets, and only “Up” is used/, /2 Dec 2026 · 985\.00/], calculator.root);
  await calculator.field("ledger.text:sheet").selectOption({ label: "Down" });
  await calculator.shows(["−฿2,000.00"]);
}

browserTest(
  "the site downloads its workbook reader only when one is opened",
  { headers: STRICT_CSP },
  async (visit) => {
    const calculator = await visit.open(LEDGER);
    const hasReader = () => visit.requests.some((address) => address.includes("workbook"));
    assert.equal(hasReader(), false);
    await assertOpensSheets(calculator);
    assert.equal(hasReader(), true);
  },
);

browserTest("the single file opens a workbook with no network", { offline: true }, async (visit) => {
  await assertOpensSheets(await visit.open(LEDGER, SINGLE_FILE));
});

browserTest("an element opens a margin sheet from a workbook", { headers: STRICT_CSP }, async (visit) => {
  const inputs = JSON.stringify({ positions: [{ symbol: "S50H27", quantity: 2 }] });
  await visit.host(`<tfex-calc calculator="margin" lang="en" inputs='${inputs}'></tfex-calc>`);
  const calculator = await visit.element().ready();
  const rates = (initial) => [
    ["Series", "IM", "MM"],
    ["SET50", initial, 8400],
  ];
  await calculator.openFile("sheetDraft", workbook({ Individual: rates(12_000), Institution: rates(9000) }));
  await calculator.shows(["24,000.00"]);
  await calculator.field("sheetDraft:sheet").selectOption({ label: "Institution" });
  await calculator.shows(["18,000.00"]);
});

browserTest("a workbook that is too large or damaged is refused, and the table stays", async (visit) => {
  const calculator = await visit.open(LEDGER);
  const messages = {
    "workbook-too-large": /too large once unpacked/,
    "workbook-unreadable": /could not be read as an Excel workbook/,
  };
  for (const [bytes, code] of [
    [workbook({ Long: " ".repeat(41 * 1024 * 1024) }), "workbook-too-large"],
    [HISTORIES.subarray(0, 300), "workbook-unreadable"],
    [workbook({ Far: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }), "workbook-too-large"],
  ]) {
    await calculator.openFile("ledger.text", bytes);
    await calculator.shows([messages[code]], calculator.root.locator(".form"));
    await calculator.holds({ "ledger.text": "980" });
    await calculator.type({ "ledger.price": "981" });
  }
});

browserTest(
  "columns without a header are named by the reader",
  { viewport: { width: 360, height: 740 }, hasTouch: true },
  async (visit) => {
    const calculator = await visit.open(LEDGER);
    await calculator.type({ "ledger.text": "46371;7;970\n46370;9;975" });
    await calculator.button("Say which is which").tap();
    await visit.page.keyboard.type("Date");
    await calculator.field("ledger.columns[2]").selectOption("price");
    await calculator.shows(["−฿2,000.00"]);
    await visit.page.reload();
    await calculator.shows([/14 Dec 2026 · 975\.00/], calculator.root);
  },
);
