// Ten jobs of a trader, each in Thai from an empty browser, in at most 8 taps and with nothing typed twice.

import assert from "node:assert/strict";

import { browserTest } from "./support/harness.js";
import { assertInView } from "./support/inspection.js";
import { PHONE, Thumb } from "./support/phone.js";

const MOST_TAPS = 8;

function job(name, body) {
  browserTest(name, PHONE, async (visit) => {
    const calculator = await visit.open("");
    const thumb = new Thumb(calculator);
    await body(thumb, calculator);
    assert.ok(thumb.taps <= MOST_TAPS, `${thumb.taps} taps`);
  });
}

/** Asserts that the figures are on the page as it stands, with no fold opened for the test. */
const hasInTheOpen = (calculator, figures) => calculator.shows(figures, calculator.root);

async function startAccount(thumb, equity, symbol, price) {
  await thumb.tap("เริ่มบันทึกบัญชีของฉัน");
  await thumb.type({
    "start.equity": equity,
    "start.positions[0].quantity": "3",
    "start.positions[0].symbol": symbol,
    "start.positions[0].price": price,
  });
  await thumb.tap("เริ่มด้วยตัวเลขนี้");
}

// The shipped margin of one S50 future is 13,300, and its maintenance level 9,348.

job("with 50,000 baht, long at 985 and a stop at 970: how many, and where is the call?", async (thumb, calculator) => {
  await thumb.follow("วางแผนเทรด");
  await thumb.type({ equity: "50000", maxLoss: "7000", entry: "985", stop: "970" });
  // Two lose 6,000 and their fees. 985 − (50,000 − 167.13 − 18,696) ÷ 400 = 907.16
  await calculator.shows([/จำนวนสัญญา\s+2\s/, /907\.20 \(−77\.8 จุด\)/]);
});

job("SET50 up 3% by January: which trade, and what if it rises 5%?", async (thumb, calculator) => {
  await thumb.follow("ค้นหากลยุทธ์");
  await thumb.type({ change: "3" });
  await calculator.shows(["1,009.40"]);
  await thumb.tap(calculator.root.locator('.leading[aria-busy="false"] .card .button').first());
  await thumb.tap("กรอกเป็นเปอร์เซ็นต์");
  await thumb.type({ "spotShift:exact": "5" });
  await hasInTheOpen(calculator, [/อยู่ที่ 1,029\.00 .*\s+\+฿[\d,]+\.\d\d/]);
});

job("long 2 futures and short 3 calls: the margin today, and tomorrow 20 points lower", async (thumb, calculator) => {
  await thumb.follow("กราฟกำไรขาดทุน");
  await thumb.type({ "legs[0].quantity": "2", "legs[0].symbol": "S50H27", "legs[0].price": "985" });
  await thumb.type({ "legs[1].quantity": "3", "legs[1].symbol": "S50H27C1000", "legs[1].price": "24.5" });
  await calculator.holds({ "legs[1].quantity:side": "short" });
  await hasInTheOpen(calculator, [/หลักประกันขั้นต้น \(ประมาณ\)\s+฿[\d,.]+\n/]);
  await thumb.tap("พรุ่งนี้");
  await thumb.type({ "spotShift:exact": "20" });
  await thumb.tap(calculator.root.locator(".slider").first().getByRole("button", { name: "สลับเครื่องหมาย" }));
  await hasInTheOpen(calculator, [/อยู่ที่ 960\.00 ณ 22 ธ\.ค\./, /\(ประมาณ\)\s+(฿[\d,.]+) → (?!\1)฿[\d,.]+/]);
});

job("I pay 60 baht a contract: set it once, and see it in a gold trade", async (thumb, calculator) => {
  await thumb.follow("โบรกเกอร์ของฉัน");
  await thumb.type({ "broker.all.perContract": "60" });
  await thumb.tap("เสร็จแล้ว");
  await thumb.tap(calculator.root.locator('.questions a[href^="#/trade?"]'));
  await thumb.type({ symbol: "GOH27", contracts: "1", open: "4200", close: "4210" });
  await calculator.shows(["+฿2,871.60", "128.40"]);
});

job("PTTH27 with a dividend of 1.20: its fair price, and is 31.5 an arbitrage?", async (thumb, calculator) => {
  await thumb.follow("ราคาทฤษฎี");
  await thumb.type({ spot: "32", "dividends[0].exDate": "25/02/2570", "dividends[0].amount": "1.20" });
  // (32 − 1.20 ÷ 1.0125^(66/365)) × 1.0125^(99/365) = 30.91
  await calculator.shows([/PTTH27\s+30\.91/]);
  await thumb.tap("ตรวจอาร์บิทราจของ PTTH27");
  await thumb.type({ marketPrice: "31.5" });
  await calculator.shows([/ขายฟิวเจอร์ส/, "30.91"]);
});

job("my app shows Equity 61,300 and 3 long: how far to a call, and how likely?", async (thumb, calculator) => {
  await startAccount(thumb, "61300", "S50H27", "975");
  await thumb.tap("ห่างจาก Call Margin แค่ไหน");
  await calculator.shows(["919.60", /โอกาสถูก Call ใน 5 วัน\s+5\.80%/]);

  await thumb.tap(calculator.root.locator(".dock").getByRole("link", { name: "หน้าแรก" }));
  await calculator.shows(["61,300.00", /919\.60 \(−55\.4 จุด\)/, /ถอนได้\s+฿21,400\.00/]);
});

job("I have a call: what do I deposit, or close, and by when?", async (thumb, calculator) => {
  await startAccount(thumb, "25000", "S50H27", "915");
  await thumb.tap("ต้องทำอย่างไร");
  await calculator.shows(["14,900.00", /2 สัญญา/, /22 ธ\.ค\. 15:55/]);
  await assertInView(calculator.button("บันทึกการเติมเงิน"));
});

job("my S50Z26 expires next week: what does rolling to March cost?", async (thumb, calculator) => {
  await startAccount(thumb, "61300", "S50Z26", "975");
  await thumb.tap(calculator.root.locator(".form").getByRole("button", { name: "Roll S50Z26" }));
  await thumb.choose("roll.to", "S50H27");
  await thumb.type({ "now.S50H27": "977.5" });
  await calculator.shows([/ต้นทุนการ Roll\s+฿1,500\.00/, "+2.5"]);
});

job("from a pasted list: this month against last", async (thumb, calculator) => {
  await thumb.follow("ผลเทรดของฉัน");
  const rows = ["2026-11-16,B,960", "2026-11-18,S,970", "2026-12-08,S,965", "2026-12-09,B,971"];
  await thumb.paste("text", ["Date,Side,Price,Symbol,Quantity", ...rows.map((row) => `${row},S50Z26,1`)].join("\n"));
  await thumb.tap("เพิ่ม 4 รายการใหม่");
  await calculator.shows([/เดือนนี้\s+−฿1,200\.00/, /เดือนที่แล้ว\s+\+฿2,000\.00/]);
});

job("what is a call option, and what can its buyer and its seller lose?", async (thumb, calculator) => {
  await thumb.follow("ออปชัน Call คืออะไร");
  await calculator.shows([/ผู้ซื้อเสียได้สูงสุด\s+฿4,000\.00/, /ผู้ขายเสียได้สูงสุด\s+ไม่จำกัด/]);
  for (const said of [/ได้จุดละ ฿200\.00/, /จ่าย 20\.00 จุด/, /สูงกว่า 1,000\.00/]) {
    await hasInTheOpen(calculator, [said]);
    await thumb.tap("ถัดไป");
  }
  await hasInTheOpen(calculator, [/ขั้นที่ 4 จาก 4/, /โดยไม่จำกัด/]);
});
