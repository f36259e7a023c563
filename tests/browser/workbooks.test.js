// Workbooks as real programs save them, and the text that each becomes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { eventually } from "./support/eventually.js";
import { assetPath, browserTest, SINGLE_FILE, STRICT_CSP } from "./support/harness.js";
import { workbook } from "./support/workbook.js";

const PORTFOLIO = "#/portfolio?lang=en";
const HEADER = ["Date", "Symbol", "Side", "Quantity", "Price"];
const TRADES = [
  HEADER,
  ["2026-12-14", "S50H27", "Buy", 2, 980],
  ["2026-12-17", "S50H27", "Sell", 2, 1000],
  ["2026-12-17", "S50H27", "Buy", 2, 995],
];
const OLD_TRADES = [HEADER, ["2026-11-02", "PTTH27", "Buy", 1, 32]];

const saved = (name) => readFileSync(new URL(`../fixtures/${name}.xlsx`, import.meta.url));
const textOf = (rows) => rows.map((row) => row.join("\t")).join("\n");
const oneRow = (cells, options) => workbook({ Sheet: `<row>${cells.join("")}</row>` }, options);
const sheetChoices = (calculator) => calculator.field("text:sheet").locator("option").allTextContents();

/** The box is emptied first, since many of the files give the same text. */
async function open(calculator, bytes) {
  await calculator.type({ text: "" });
  await calculator.openFile("text", bytes);
}

async function assertBecomes(calculator, bytes, rows) {
  await open(calculator, bytes);
  await calculator.holds({ text: textOf(rows) });
}

async function assertOpensSavedLists(calculator) {
  for (const name of ["iso-dates", "merged-dates", "hidden-first", "chart-sheet"]) {
    await assertBecomes(calculator, saved(`lists/${name}`), TRADES);
  }
  await open(calculator, saved("lists/mt5-report"));
  await eventually(async () => {
    const lines = (await calculator.field("text").inputValue()).split("\n").map((line) => line.trimEnd());
    assert.equal(lines.length, 24);
    assert.equal(lines[0], "Trade History Report");
    assert.deepEqual(lines.slice(15, 18), [
      "2026.12.14 10:00:01\t701\tS50H27\tbuy\tin\t2\t980\t501\t0\t0\t0\t0\t90000",
      "2026.12.17 10:30:00\t702\tS50H27\tsell\tout\t2\t1000\t503\t0\t0\t0\t8000\t98000",
      "2026.12.17 14:00:00\t703\tS50H27\tbuy\tin\t2\t995\t504\t0\t0\t0\t0\t98000",
    ]);
  });
}

for (const timezoneId of ["Asia/Bangkok", "America/Los_Angeles"]) {
  browserTest(`saved lists open in ${timezoneId}`, { timezoneId }, async (visit) => {
    await assertOpensSavedLists(await visit.open(PORTFOLIO));
  });

  browserTest(`dates and times are the sheet's own in ${timezoneId}`, { timezoneId }, async (visit) => {
    const calculator = await visit.open(PORTFOLIO);
    const moments = ["2026-12-14", "2026-12-14 10:00:01", "10:00:01"];
    for (const [date1904, day] of Object.entries({ true: 44_908, 1: 44_908, false: 46_370, 0: 46_370 })) {
      const cells = [day, day + 0.41667824, 0.41667824].map((days) => `<c s="1"><v>${days}</v></c>`);
      await assertBecomes(calculator, oneRow(cells, { date1904 }), [moments]);
    }
    const iso = ["2026-12-14T00:00:00Z", "2026-12-14T10:00:00.9999998", "1899-12-31T10:00:01", "2026-11-31T00:00:00"];
    await assertBecomes(calculator, oneRow(iso.map((text) => `<c t="d"><v>${text}</v></c>`)), [[...moments, iso[3]]]);
    await assertBecomes(calculator, saved("workbooks/openpyxl-iso"), [[...moments, "", 0.3, "2569-12-14", "10:00:00"]]);
    await assertBecomes(calculator, saved("workbooks/xlsxwriter-1904"), [
      [...moments, "", ""],
      [980.3, "S50H27", '"a b _x0041_ <&> ""q"""', "TRUE", "#DIV/0!"],
    ]);
  });
}

browserTest("the single file opens saved lists with no network", { offline: true }, async (visit) => {
  await assertOpensSavedLists(await visit.open(PORTFOLIO, SINGLE_FILE));
});

browserTest("an element opens saved lists with only its script and wasm", { headers: STRICT_CSP }, async (visit) => {
  await visit.host('<tfex-calc calculator="portfolio" lang="en"></tfex-calc>');
  await assertOpensSavedLists(await visit.element().ready());
  const paths = visit.requests.map((address) => new URL(address).pathname).filter((path) => path !== "/favicon.ico");
  assert.deepEqual(paths, ["/host.html", "/embed.js", "/tfex-calc_bg.wasm"]);
});

browserTest("a number is a date only where its format says so", async (visit) => {
  const dates = [22, 81, "[$-107041E]d mmm yy;@", "ว/ด/ปปปป", "yyyy\\-mm\\-dd hh:mm:ss.000"];
  const numbers = [4, '0 "days"', "[Red]General", "#,##0.00 บาท", "0.00E+00", '"THB"General'];
  const formats = [...dates, ...numbers];
  const cells = formats.map((_, index) => `<c s="${index + 1}"><v>46370</v></c>`);
  await assertBecomes(await visit.open(PORTFOLIO), oneRow(cells, { formats }), [
    [...dates.map(() => "2026-12-14"), ...numbers.map(() => 46_370)],
  ]);
});

browserTest("a row or a cell without an address follows the one before it", async (visit) => {
  const rows = [
    "<row><c><v>1</v></c><c/><c><v>2</v></c></row>",
    '<row r="3"><c r="B3"><v>3</v></c><c><v>4</v></c></row>',
    '<row><c><v>5</v></c><c r="XFD4" s="1"/></row>',
  ];
  await assertBecomes(await visit.open(PORTFOLIO), workbook({ Sheet: rows.join("") }), [
    [1, "", 2],
    ["", "", ""],
    ["", 3, 4],
    [5, "", ""],
  ]);
});

browserTest("strings and formulas give what the sheet shows, in any encoding", async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  const rich = '<r><t>S50</t></r>\n<r><rPr><b/></rPr><t>H27</t></r><rPh sb="0" eb="1"><t>guide</t></rPh>';
  const cases = [
    ['<c t="s"><v>2</v></c>', "S50H27"],
    ['<c t="s"><v>1</v></c>', "ซื้อ"],
    [`<c t="inlineStr"><is>${rich}</is></c>`, "S50H27"],
    ['<c t="inlineStr"><v>once</v><is><t>once</t></is></c>', "once"],
    ['<c t="inlineStr"><is><t>P&amp;L_x000D_\n\t<![CDATA[<Net>]]></t></is></c>', "P&L <Net>"],
    ["<c><f>1+1</f></c>", ""],
    ["<c><f>1+1</f><v/></c>", ""],
    ["<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>", 0.3],
    ['<c t="str"><f>A1</f><v>007</v></c>', "007"],
  ];
  const strings = ["<t/>", "<t>ซื้อ</t>", rich];
  const withPrefixes = (xml) => xml.replace(/<(\/?)(?=[a-z])/g, "<$1x:").replace("xmlns=", "xmlns:x=");
  for (const encode of [
    (xml) => Buffer.from(`\uFEFF${withPrefixes(xml)}`),
    (xml) => Buffer.from(xml, "utf16le"),
    (xml) => Buffer.from(`\uFEFF${xml}`, "utf16le").swap16(),
  ]) {
    const bytes = oneRow(
      cases.map(([xml]) => xml),
      { strings, encode },
    );
    await assertBecomes(calculator, bytes, [cases.map(([, text]) => text)]);
  }
});

browserTest("a merged cell is repeated down its first column, and makes no row of its own", async (visit) => {
  const rows = [
    ["Monday", "", 1],
    ["", "unseen", 2],
    ["Tuesday", "two rows high", 3],
    ["Tuesday", "", ""],
    ["Wednesday", "", 4],
    ["", "", 5],
  ];
  const merged = { Sheet: ["A1:B2", "A3:A4", "B3:B4", "C3:C4", "A5:A1048576", "D1:XFD1048576"] };
  await assertBecomes(await visit.open(PORTFOLIO), workbook({ Sheet: rows }, { merged }), [
    ["Monday", "", 1],
    ["Monday", "", 2],
    ["Tuesday", "two rows high", 3],
    ["", "", ""],
    ["Wednesday", "", 4],
    ["Wednesday", "", 5],
  ]);
});

browserTest("hidden sheets are offered last, and marked", async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  const states = { Old: "hidden", Older: "veryHidden" };
  await assertBecomes(calculator, workbook({ Old: OLD_TRADES, Older: OLD_TRADES, Now: TRADES }, { states }), TRADES);
  assert.deepEqual(await sheetChoices(calculator), ["Now", "Old (hidden)", "Older (hidden)"]);
  assert.doesNotMatch(await calculator.root.innerText(), /hidden in the workbook/);
  await calculator.field("text:sheet").selectOption({ label: "Old (hidden)" });
  await calculator.holds({ text: textOf(OLD_TRADES) });
});

browserTest("when only a hidden sheet can be read, the page says that it is hidden", async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  for (const Cover of [[["My trades"]], []]) {
    await assertBecomes(calculator, workbook({ Cover, Old: OLD_TRADES }, { states: { Old: "hidden" } }), OLD_TRADES);
    await calculator.shows([/“Old”, a sheet that is hidden in the workbook/], calculator.root);
  }
});

browserTest("a small workbook that stands for a huge table, or is damaged, is refused", async (visit) => {
  const calculator = await visit.open(PORTFOLIO);
  const reaching = (address) => `<row><c><v>1</v></c><c r="${address}"><v>2</v></c></row>`;
  const long = "x".repeat(1_000_000);
  const tall = Array.from({ length: 50 }, (_, row) => [row === 0 ? long : "", row]);
  const altered = Buffer.from(workbook({ Sheet: TRADES }, { level: 0 }));
  altered.write("<v>990", altered.indexOf("<v>980"));
  const withoutStyles = saved("lists/chart-sheet");
  withoutStyles.write("xl/stolen.xml", withoutStyles.indexOf("xl/styles.xml"));
  for (const [bytes, message] of [
    [withoutStyles, /could not be read/],
    [altered, /could not be read/],
    [workbook({ One: reaching("C1000000"), Two: reaching("C1000000") }), /too large/],
    [workbook({ Sheet: reaching("ALL1000") }, { merged: { Sheet: Array(6).fill("A1:ALL1000") } }), /too large/],
    [oneRow(Array(50).fill('<c t="s"><v>0</v></c>'), { strings: [`<t>${long}</t>`] }), /too large/],
    [workbook({ Sheet: tall }, { merged: { Sheet: ["A1:A50"] } }), /too large/],
    [oneRow(['<c t="s"><v>7</v></c>']), /could not be read/],
    [workbook({ Sheet: TRADES }, { encode: (xml) => Buffer.from(xml.split('<row r="4">')[0]) }), /could not be read/],
  ]) {
    await calculator.type({ text: textOf(OLD_TRADES) });
    await calculator.openFile("text", bytes);
    assert.match(await calculator.faultOf("text"), message);
    await calculator.holds({ text: textOf(OLD_TRADES) });
    await calculator.type({ text: "" });
  }
});

browserTest(
  "a reader that fails to download says so, and is asked for again",
  { headers: STRICT_CSP, expectedErrors: /Failed to load resource/ },
  async (visit) => {
    const calculator = await visit.open(PORTFOLIO);
    visit.routes[assetPath("workbook.js")] = (_, response) => response.destroy();
    await open(calculator, saved("lists/iso-dates"));
    assert.match(await calculator.faultOf("text"), /Check your connection and choose the file again/);

    await calculator.switchLanguage("th");
    await calculator.type({ text: textOf(OLD_TRADES) });
    await calculator.openFile("text", saved("lists/iso-dates"));
    assert.match(await calculator.faultOf("text"), /ตรวจสอบการเชื่อมต่ออินเทอร์เน็ต แล้วเลือกไฟล์อีกครั้ง/);

    delete visit.routes[assetPath("workbook.js")];
    await assertBecomes(calculator, saved("lists/iso-dates"), TRADES);
  },
);
