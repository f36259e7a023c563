// Adding a list of trades to the portfolio: its questions, its preview, and the files that traders have.

import assert from "node:assert/strict";
import { readdir, readFile } from "node:fs/promises";

import { eventually } from "./support/eventually.js";
import { browserTest, CLIPBOARD, TOUCH_PHONE } from "./support/harness.js";

const FILES = new URL("../fixtures/lists/", import.meta.url);
const FLAGGED = "Date,Symbol,Flag,Qty,Price\n2026-12-17,S50H27,1st-B,3,980\n2026-12-18,S50H27,Sell,2,990\n";

const formOf = (calculator) => calculator.root.locator(".form");
const choice = (calculator, name) =>
  formOf(calculator).getByRole("radiogroup", { name: /1st-B/ }).getByText(name, { exact: true });

/** The trades that the browser has stored, as it stores them. */
const storedTrades = (visit) =>
  visit.page.evaluate(() => {
    const { portfolio = {} } = JSON.parse(localStorage.getItem("tfex-calc.portfolio") ?? "{}");
    return Object.keys(portfolio)
      .filter((path) => path.startsWith("trades."))
      .map((path) => portfolio[path]);
  });

browserTest(
  "a list that needs one answer is checked, added, and recognised when it is pasted again",
  { ...TOUCH_PHONE, ...CLIPBOARD },
  async (visit) => {
    let account = await visit.open("#/portfolio?lang=th");
    await account.paste("text", FLAGGED);
    await account.shows([/“1st-B” ในคอลัมน์ Flag หมายถึงซื้อหรือขาย/], formOf(account));
    assert.equal(await account.button(/รายการใหม่/).count(), 0);
    await choice(account, "ขาย").tap();
    await account.shows([/ซื้อ 0 รายการ ขาย 2 รายการ/], formOf(account));
    await choice(account, "ซื้อ").tap();
    await account.shows([/ซื้อ 1 รายการ ขาย 1 รายการ/, /S50H27\s+0\s+\+1/, "+฿4,000.00"], formOf(account));
    await account.button("เพิ่ม 2 รายการใหม่").tap();
    await account.holds({ text: "" });

    account = await visit.open("#/portfolio?lang=th");
    await account.paste("text", FLAGGED);
    await account.shows([/มี 2 รายการอยู่ในพอร์ตแล้ว/], formOf(account));
    assert.equal(await account.button(/รายการใหม่/).count(), 0);

    await account.paste("text", "Time,Series,B/S,Volume,Price,Fee\n2026-12-18 14:05:30,S50H27,S,2,990,128.40");
    await account.button("ปรับข้อมูล 1 รายการ").tap();
    await eventually(async () =>
      assert.deepEqual(await storedTrades(visit), [
        "2026-12-17,S50H27,3,980",
        "2026-12-18,S50H27,-2,990,128.4,,14:05:30",
      ]),
    );
  },
);

for (const name of await readdir(FILES)) {
  browserTest(`${name} gives its three trades`, { timezoneId: "Asia/Bangkok" }, async (visit) => {
    const account = await visit.open("#/portfolio?lang=en");
    const before = visit.requests.length;
    await account.openFile("text", await readFile(new URL(name, FILES)));
    await account.button("Add new trades (3)").click();
    await eventually(async () =>
      assert.deepEqual(
        (await storedTrades(visit)).map((trade) => trade.split(",").slice(0, 4).join(" ")),
        ["2026-12-14 S50H27 2 980", "2026-12-17 S50H27 -2 1000", "2026-12-17 S50H27 2 995"],
      ),
    );
    await account.holds({ text: "" });
    assert.deepEqual(
      visit.requests.slice(before).filter((url) => !url.includes("workbook")),
      [],
    );
  });
}

browserTest("a report's deposits are offered once, and its CSV reads back as the same trades", async (visit) => {
  const account = await visit.open("#/portfolio?lang=en");
  const report = Buffer.from(`\uFEFF${await readFile(new URL("mt5-report.html", FILES), "utf8")}`, "utf16le");
  await account.openFile("text", report);
  await account.button("Add with the deposits").click();
  await account.shows(["92,871.60"]);
  await account.openFile("text", report);
  await account.shows([/Already among your trades: 3/], formOf(account));
  assert.equal(await account.button(/deposits/).count(), 0);

  await account.type({ text: "Time,Symbol,Side,Qty,Price,Fee\n2026-12-17 22:00,GOH27,Buy,1,4200,50" });
  await account.button("Add new trades (1)").click();
  const { bytes } = await visit.download(account.button(/CSV.*Trades \(4\)/));
  await account.openFile("text", bytes);
  await account.shows([/Already among your trades: 4/], formOf(account));
});

browserTest(
  "a list of positions is asked about on the margin page, and a link has the answer",
  CLIPBOARD,
  async (visit) => {
    let margin = await visit.open("#/margin?lang=en");
    await margin.type({ source: "pasted", text: "Symbol,Flag,Qty\nS50H27,1st-B,2\nS50M27,Short,2" });
    await margin.shows([/needs an answer/]);
    await choice(margin, "A purchase").click();
    // Two spreads at 3,325.
    await margin.shows(["6,650.00"]);
    await margin.button("Copy link").click();
    const link = await eventually(async () => new URL(await visit.page.evaluate(() => navigator.clipboard.readText())));
    await visit.emptyStorage();
    margin = await visit.open(link.hash);
    await margin.shows(["6,650.00"]);
  },
);
