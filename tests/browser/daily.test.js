// A trader's four daily jobs, each from an empty browser, in Thai on a phone.

import assert from "node:assert/strict";

import { browserTest, TOUCH_PHONE } from "./support/harness.js";
import { assertAccessible, assertFitsWindow } from "./support/inspection.js";

/** Replaces each field's text with a tap and real keys. */
async function press(calculator, inputs) {
  for (const [name, text] of Object.entries(inputs)) {
    await (await calculator.reach(name)).tap();
    await calculator.field(name).press("ControlOrMeta+A");
    await calculator.root.page().keyboard.type(text);
  }
}

const openTab = (calculator, name) => calculator.root.locator(".modes").getByRole("button", { name }).tap();

/** Long 3 at 988.4, at an initial margin of 14,000, whose maintenance level is 9,840. */
async function start(visit, { equity, symbol = "S50H27", price }) {
  const calculator = await visit.open("#/portfolio?lang=th");
  await calculator.button("เริ่มพอร์ตของฉัน").tap();
  await press(calculator, {
    "start.equity": equity,
    "start.positions[0].quantity": "3",
    "start.positions[0].symbol": symbol,
    "start.positions[0].cost": "988.4",
    "start.positions[0].price": price,
  });
  await calculator.button("เริ่มด้วยตัวเลขนี้").tap();
  await press(calculator, { brokerRate: "14000" });
  await calculator.button("ใช้อัตรานี้").tap();
  return calculator;
}

async function setFee(calculator) {
  await calculator.shows([/ยังไม่ได้ตั้งอัตราค่าคอมมิชชัน/], calculator.cautions);
  await calculator.button("ตั้งอัตราค่าคอมมิชชัน").tap();
  await press(calculator, { "broker.all.perContract": "60" });
  await calculator.button("เสร็จแล้ว").tap();
}

async function assertFinished(visit) {
  await assertFitsWindow(visit.page);
  await assertAccessible(visit.page);
}

browserTest("an account starts from the broker's screen, and is brought back into line", TOUCH_PHONE, async (visit) => {
  const calculator = await start(visit, { equity: "61,300", price: "975" });
  await calculator.shows([/Equity\s+฿61,300\.00/, /IM\s+฿42,000\.00/, /ถอนได้\s+฿19,300\.00/]);
  await calculator.shows(["−฿8,040.00"], calculator.details);

  await visit.page.reload();
  await press(calculator, { statedEquity: "56,300" });
  await calculator.shows([/ต่ำกว่าที่คำนวณได้ ฿5,000\.00 สาเหตุ.*ฝากหรือถอน/], calculator.root.locator(".form"));
  assert.equal(await calculator.field("brokerRate").count(), 0);
  await assertFinished(visit);
  await calculator.button("บันทึกปรับยอด").tap();
  await calculator.shows(["56,300.00"]);
  await calculator.button("เลิกทำ").tap();
  await calculator.shows(["61,300.00"]);
});

browserTest("a first trade without a deposit gets a question, and no forced close", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/portfolio?lang=th");
  await press(calculator, { "trade.symbol": "S50H27", "trade.price": "980" });
  await calculator.button("เพิ่มรายการนี้").tap();
  await calculator.shows([/สถานะบัญชี\s+ไม่ทราบ/]);
  assert.doesNotMatch(await calculator.answer.innerText(), /บังคับปิด/);
});

browserTest("how safe am I: the call's price, its chance, and a slider", TOUCH_PHONE, async (visit) => {
  const calculator = await start(visit, { equity: "61,300", price: "975" });
  await openTab(calculator, "ความเสี่ยง");
  // 975 − (61,300 − 29,520) ÷ 600 = 922.03, and 231 of 3,983 spans fell over 5%.
  await calculator.shows(["922.10", "5.80%"]);
  await calculator.shows([/ในปี 2550–2566 .*ลงเกิน 5% อยู่ 231 ครั้ง/, /2\.07 เท่า/], calculator.details);

  await calculator.field("move.equity").focus();
  for (let step = 0; step < 24; step++) await visit.page.keyboard.press("ArrowLeft");
  await calculator.shows(["26,200.00", /Call Margin · ต้องเติม\s+฿15,800\.00/]);
  await calculator.details.getByText("ถ้าเจอวันที่ขึ้นลงแรงที่สุดในอดีต").tap();
  await calculator.shows(["−15.83%", "−฿92,605.50"], calculator.details);
  await assertFinished(visit);

  await visit.page.reload();
  await calculator.shows(["61,300.00", "922.10"]);
});

browserTest("what do I do: a call is met by closing, with one tap", TOUCH_PHONE, async (visit) => {
  const calculator = await start(visit, { equity: "25,300", price: "915" });
  await calculator.button("ต้องทำอย่างไร").tap();
  await calculator.shows(["16,700.00", /2 สัญญา/, /22 ธ\.ค\. 15:55/]);
  await setFee(calculator);

  await calculator.button("ลองกรอกรายการ").tap();
  await press(calculator, { "trade.symbol": "S50H27P900", "trade.price": "20", spot: "914" });
  const cards = calculator.root.locator(".card");
  await calculator.shows([/Equity หลังทำรายการ\s+฿42,000\.00/], cards.nth(0));
  await calculator.shows([/ขาย 2 S50H27/, "25,171.60", "14,000.00"], cards.nth(1));
  await calculator.shows([/ซื้อ 1 S50H27P900/, "21,235.80", /ยังไม่พ้น Call/], cards.nth(2));
  await assertFinished(visit);
  await calculator.button("บันทึกการปิดสถานะ").tap();
  await calculator.shows(["25,171.60", /ยังไม่ถูก Call/]);
});

browserTest("what do I do: a position near its last day is rolled to March", TOUCH_PHONE, async (visit) => {
  const calculator = await start(visit, { equity: "61,300", symbol: "S50Z26", price: "975" });
  const cautions = calculator.cautions;
  await calculator.shows([/S50Z26 ซื้อขายได้ถึง 29 ธ\.ค\. 2569 \(อีก 8 วัน\) ถ้าถือต่อ/], cautions);
  await cautions.getByRole("button", { name: "Roll" }).tap();
  await calculator.type({ "roll.to": "S50H27" });
  await press(calculator, { "now.S50H27": "977.5" });
  await setFee(calculator);
  // 2.5 × 200 × 3, and six fees of 64.20.
  await calculator.shows(["1,885.20", "+2.5", "42,000.00"]);
  await assertFinished(visit);
  await calculator.button("บันทึกการ Roll").tap();
  await calculator.shows(["60,914.80"]);
  await calculator.shows([/S50H27\s+\+3/], calculator.details);
});

browserTest("how have I done: a pasted list gives the months, a calendar and a CSV", TOUCH_PHONE, async (visit) => {
  const calculator = await visit.open("#/portfolio?lang=th");
  await openTab(calculator, "ผลเทรด");
  const text = [
    "Date,Symbol,Side,Quantity,Price,Fee",
    "2026-11-16,S50Z26,B,2,960,128.40",
    "2026-11-18,S50Z26,S,2,970,128.40",
    "2026-12-08,S50Z26,S,1,965,64.20",
    "2026-12-09,S50Z26,B,1,971,64.20",
    "2026-12-15,GOH27,B,1,4200,64.20",
    "2026-12-15,GOH27,S,1,4202,64.20",
  ].join("\n");
  await calculator.type({ text });
  await calculator.button("เพิ่ม 6 รายการใหม่").tap();
  await calculator.shows([/เดือนนี้\s+−฿856\.80/, /เดือนที่แล้ว\s+\+฿3,743\.20/, "+฿2,886.40"]);
  await calculator.shows([/ปิดไปเพียง 3 รอบ/], calculator.cautions);

  const calendar = calculator.root.locator(".result-calendar");
  await calculator.button("9 ธ.ค. 2569").tap();
  await calculator.shows([/Short 1 S50Z26\s+965\.00 → 971\.00\s+−฿1,328\.40/], calendar);
  await calculator.button("เดือนก่อนหน้า").tap();
  await calculator.shows([/พ\.ย\. 2569/, "+3,743"], calendar);
  await assertFinished(visit);

  await calculator.details.getByText("รายละเอียดแต่ละรอบ (3)").tap();
  const { bytes } = await visit.download(calculator.button(/รายละเอียดแต่ละรอบ/));
  assert.match(bytes.toString(), /2026-11-18,"S50Z26","Long",2,2026-11-16,960,970,4000,256\.8,3743\.2,3743\.2/);
});
