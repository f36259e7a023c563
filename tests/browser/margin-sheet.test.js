// Bringing today's margin rates.

import assert from "node:assert/strict";

import { position } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { blockStorage, browserTest, CLIPBOARD, fixture } from "./support/harness.js";

const SHEET = "Series\tIM\tMM\tFM\nS50\t12,000\t8,400\t3,600\n";
const SHEET_LEVELS = ["24,000.00", "16,800.00", "7,200.00"];
const THAI_SHEET = "อัตราหลักประกัน\r\nสินค้า,หลักประกันขั้นต้น,หลักประกันรักษาสภาพ,หลักประกันปิดฐานะ\r\nS50,11000,7700,3300\r\n";

/** The Thai block of Unicode keeps the order of the code page. */
const inWindows874 = (text) => [...text].map((letter) => letter.charCodeAt(0) - (letter > "~" ? 0x0d60 : 0));

/** Opens the page on two long SET50 futures. */
async function openMargin(visit) {
  const margin = await visit.open("#/margin?lang=en");
  await margin.enter({ rows: { positions: 1 }, inputs: position("positions[0]", 2, { symbol: "S50H27" }) });
  return margin;
}

async function openWithSheet(visit) {
  const margin = await openMargin(visit);
  await margin.type({ sheetDraft: SHEET });
  await margin.shows(SHEET_LEVELS);
  return margin;
}

browserTest("shipped rates show their date, and one can be overruled", async (visit) => {
  const margin = await openMargin(visit);
  // 2 × 1.75 × 7,600.
  await margin.shows(["26,600.00"]);
  await margin.shows([/1 Jul 2026/], margin.cautions);
  await margin.addRow("overrides");
  await margin.type({ "overrides[0].underlying": "S50", "overrides[0].initial": "17,500" });
  await margin.shows(["35,000.00", "24,600.00", "10,600.00"]);
});

browserTest("a broker's whole sheet is pasted as it is", CLIPBOARD, async (visit) => {
  const margin = await openMargin(visit);
  await margin.paste("sheetDraft", await fixture("margin-2023.tsv"));
  await margin.holds({ sheet: "own" });
  await margin.shows(["15,190.00", "10,676.40", "4,600.40"]);
  await margin.openFolds();
  await margin.shows(["108", "42,700.00"], margin.details);
});

browserTest("a Windows-874 file is read with its Thai intact", async (visit) => {
  const margin = await openMargin(visit);
  await margin.openFile("sheetDraft", inWindows874(THAI_SHEET));
  await margin.shows(["22,000.00", "15,400.00", "6,600.00"]);
  await margin.holds({ sheetDraft: THAI_SHEET.replaceAll("\r", "") });
});

browserTest("a UTF-16 file from a spreadsheet is read", async (visit) => {
  const margin = await openMargin(visit);
  await margin.openFile("sheetDraft", Buffer.from(`\ufeff${SHEET}`, "utf16le"));
  await margin.shows(SHEET_LEVELS);
});

browserTest("a file with two sheets offers both, for individuals and institutions", async (visit) => {
  const margin = await openMargin(visit);
  await margin.openFile("sheetDraft", await fixture("margin-2012.tsv"));
  await margin.shows(["95,000.00", "66,500.00"]);
  await margin.type({ "sheet.effective": "2012-03-12" });
  await margin.shows(["114,000.00", "79,800.00"]);
  await margin.type({ client: "institution" });
  await margin.shows(["81,000.00", "60,000.00"]);
});

browserTest("a row whose levels are out of order is listed as skipped", async (visit) => {
  const margin = await openMargin(visit);
  await margin.type({ sheetDraft: `${SHEET}PTT\t1,111\t2,222\t3,333\n` });
  await margin.shows(SHEET_LEVELS);
  await margin.openFolds();
  await margin.shows(["PTT", "2,222"], margin.details);
});

browserTest("a broken sheet says so and leaves the earlier one in place, after a reload too", async (visit) => {
  const margin = await openWithSheet(visit);
  await margin.type({ sheetDraft: "Dear client,\nour rates have changed." });
  await margin.faultOf("sheetDraft");
  await margin.holds({ sheetDraft: "Dear client,\nour rates have changed.", sheet: "own" });
  await margin.shows(SHEET_LEVELS);
  await openMargin(visit);
  await margin.shows(SHEET_LEVELS);
});

for (const [title, content, reason] of [
  ["over 5 MB", Buffer.alloc(6_000_000, SHEET), /5 MB/],
  ["that is a workbook, not text", Buffer.from("PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0", "latin1"), /\w/],
]) {
  browserTest(`a file ${title} is refused, and the earlier sheet stays`, async (visit) => {
    const margin = await openWithSheet(visit);
    await margin.openFile("sheetDraft", content);
    assert.match(await margin.faultOf("sheetDraft"), reason);
    await margin.shows(SHEET_LEVELS);
  });
}

browserTest("the sheet is remembered for other pages and later visits, until it is cleared", async (visit) => {
  const margin = await openWithSheet(visit);
  await visit.open("#/margin?lang=en&mode=ledger");
  await margin.holds({ sheet: "own", sheetDraft: SHEET });
  await openMargin(visit);
  await margin.shows(SHEET_LEVELS);
  await margin.type({ sheetDraft: "" });
  await margin.shows(["26,600.00"]);
  await openMargin(visit);
  await margin.shows(["26,600.00"]);
});

browserTest("a link carries its sheet, and opening it does not replace the reader's own", async (visit) => {
  const margin = await openWithSheet(visit);
  const link = await eventually(() => {
    assert.match(visit.page.url(), /sheet\.text=/);
    return new URL(visit.page.url()).hash;
  });
  await margin.type({ sheetDraft: THAI_SHEET });
  await visit.open(link);
  await margin.shows(SHEET_LEVELS);
  await margin.type({ equity: "50,000" });
  await openMargin(visit);
  await margin.shows(["22,000.00"]);
});

browserTest("with storage blocked, a sheet still works and lasts for the visit", async (visit) => {
  await visit.context.addInitScript(blockStorage);
  const margin = await openWithSheet(visit);
  await margin.go("trade");
  await margin.go("margin");
  await margin.shows(SHEET_LEVELS);
  await visit.page.reload();
  await margin.shows(SHEET_LEVELS);
});
