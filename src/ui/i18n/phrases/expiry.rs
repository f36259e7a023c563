//! The expiry page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Expiry", "วันหมดอายุ");
pub const LEAD: Phrase = Phrase::new(
    "What you receive or pay at expiry, and the final settlement price.",
    "เงินที่ได้รับหรือต้องจ่ายเมื่อถือจนหมดอายุ และราคาที่ใช้ชำระราคาวันสุดท้าย",
);
pub const CASH_MODE: Phrase = Phrase::new("Cash at expiry", "เงินที่รับหรือจ่าย");
pub const PRICE_MODE: Phrase = Phrase::new("Final settlement price", "ราคาที่ใช้ชำระราคาวันสุดท้าย");
pub const FINAL_PRICE: Phrase = Phrase::new("Final settlement price", "ราคาที่ใช้ชำระราคาวันสุดท้าย");
pub const DECLINE: Phrase = Phrase::new("Decline to exercise", "ไม่ใช้สิทธิ");
pub const YOU_RECEIVE: Phrase = Phrase::new("You receive", "คุณได้รับ");
pub const YOU_PAY: Phrase = Phrase::new("You pay", "คุณต้องจ่าย");
pub const FEE: Phrase = Phrase::new("Fee with VAT", "ค่าธรรมเนียม (รวม VAT)");
pub const AFTER_PREMIUM: Phrase = Phrase::new("After the premium", "กำไรขาดทุนสุทธิ (คิดพรีเมียมแล้ว)");
pub const EXERCISED: Phrase = Phrase::new(
    "The option ends in the money and is exercised: it is worth {0}, less a fee of {1}. The writer pays {0}.",
    "ออปชันหมดอายุแบบ ITM จึงมีการใช้สิทธิ คุณได้รับ {0} แล้วเสียค่าธรรมเนียม {1} ส่วนผู้ขายเป็นฝ่ายจ่าย {0}",
);
pub const ASSIGNED: Phrase = Phrase::new(
    "The option ends in the money and is exercised against you. You pay {0} and no fee. The holder receives {1} after the fee.",
    "ออปชันหมดอายุแบบ ITM และผู้ซื้อใช้สิทธิ คุณจึงต้องจ่าย {0} โดยไม่มีค่าธรรมเนียม ส่วนผู้ซื้อได้รับ {1} หลังหักค่าธรรมเนียม",
);
pub const DECLINED: Phrase = Phrase::new(
    "Declining gives up the option's value and still costs {0}. Exercising never costs more than it brings.",
    "หากไม่ใช้สิทธิ จะไม่ได้รับมูลค่าของออปชันและยังต้องจ่าย {0} แต่หากใช้สิทธิ ค่าธรรมเนียมจะไม่เกินเงินที่ได้รับ",
);
pub const WORTHLESS: Phrase = Phrase::new(
    "The option is not in the money, so it expires worthless, with nothing more to pay.",
    "ออปชันไม่เป็น ITM จึงหมดอายุโดยไม่มีมูลค่า และไม่ต้องชำระเงินเพิ่ม",
);
pub const CLOSED: Phrase = Phrase::new(
    "The future closes at the final settlement price: {0} since opening, less {1} in commission and VAT.",
    "ฟิวเจอร์สถูกปิดสถานะด้วยราคาที่ใช้ชำระราคาวันสุดท้าย โดยมีกำไรขาดทุน {0} นับจากเปิดสถานะ และเสียค่าคอมมิชชันกับ VAT อีก {1}",
);
pub const OPENING_NOT_COUNTED: Phrase = Phrase::new(
    "Opening commission is not included.",
    "ยังไม่รวมค่าคอมมิชชันขาเปิด",
);
pub const MARKED_DAILY: Phrase = Phrase::new(
    "Most of this has been settled already, by marking to market each day.",
    "กำไรขาดทุนส่วนใหญ่รับหรือจ่ายไปแล้วจากการ Mark to Market รายวัน",
);
pub const CASH: Phrase = Phrase::new("Cash", "เงินสุทธิ");
pub const CAPPED: Phrase =
    Phrase::new("{0}, capped at the value: {1}", "{0} แต่ไม่เกินมูลค่า จึงเป็น {1}");

pub const VALUES: Phrase = Phrase::new(
    "The last 15 minutes and the close",
    "ราคาช่วง 15 นาทีสุดท้ายและราคาปิด",
);
pub const METHOD: Phrase = Phrase::new("Method", "วิธีคำนวณ");
pub const TRIMMED: Phrase = Phrase::new(
    "SET50: drop top 3 and bottom 3",
    "SET50: ตัดค่าสูงสุดและต่ำสุดอย่างละ 3 ค่า",
);
pub const WEIGHTED: Phrase = Phrase::new(
    "Stock futures: weighted by volume",
    "Stock Futures: ถ่วงน้ำหนักด้วยปริมาณ",
);
pub const MEAN: Phrase = Phrase::new(
    "Stock futures in 2008: plain mean",
    "Stock Futures ปี 2551: ค่าเฉลี่ยธรรมดา",
);
pub const PASTE_VALUES: Phrase = Phrase::new("Paste the values", "วางข้อมูลราคาที่คัดลอกมา");
pub const VALUES_HINT: Phrase = Phrase::new(
    "One per line. For weighting, a price and its volume.",
    "บรรทัดละหนึ่งราคา หากถ่วงน้ำหนักให้ใส่ปริมาณด้วย",
);
pub const VALUES_GIVEN: Phrase = Phrase::new("Values", "ข้อมูลราคา");
pub const PRICE_SENTENCE: Phrase = Phrase::new(
    "Contracts expiring that day settle in cash at {0}.",
    "สัญญาที่หมดอายุในวันนั้นชำระราคาเป็นเงินสดที่ {0}",
);
pub const USE_PRICE: Phrase = Phrase::new(
    "Work out the cash at this price",
    "คำนวณเงินที่รับหรือจ่ายด้วยราคานี้",
);
pub const NUMBER: Phrase = Phrase::new("No.", "ลำดับ");
pub const VOLUME: Phrase = Phrase::new("Volume", "ปริมาณ");
pub const USED: Phrase = Phrase::new("Used", "นำมาคำนวณ");
pub const DROPPED_HIGH: Phrase = Phrase::new("Dropped: high", "ตัดออก: ค่าสูง");
pub const DROPPED_LOW: Phrase = Phrase::new("Dropped: low", "ตัดออก: ค่าต่ำ");
pub const DROPPED: Phrase = Phrase::new("Dropped", "ตัดออก");
