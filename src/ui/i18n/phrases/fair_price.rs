//! The fair price page, and dividends wherever they are asked for.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Fair price", "ราคาทฤษฎี");
pub const LEAD: Phrase = Phrase::new(
    "What a future should cost, from its underlying, interest and dividends.",
    "หาราคาที่ควรจะเป็นของฟิวเจอร์ส จากราคาสินค้าอ้างอิง ดอกเบี้ย และเงินปันผล",
);
pub const ALL_SERIES: Phrase = Phrase::new("All listed series", "ทุกซีรีส์");
pub const ONE_SERIES: Phrase = Phrase::new("One series", "ซีรีส์เดียว");
pub const FAIR_PRICE: Phrase = Phrase::new("Fair price", "ราคาทฤษฎี");
pub const SERIES_RATES: Phrase = Phrase::new("A rate for each series", "อัตราดอกเบี้ยแยกตามซีรีส์");
pub const DIVIDENDS: Phrase = Phrase::new("Dividends", "เงินปันผล");
pub const DIVIDEND_NAME: Phrase = Phrase::new("Dividend {0}", "เงินปันผลงวดที่ {0}");
pub const ADD_DIVIDEND: Phrase = Phrase::new("Add a dividend", "เพิ่มเงินปันผล");
pub const EX_DATE: Phrase = Phrase::new("Ex-date", "วัน XD");
pub const A_SHARE: Phrase = Phrase::new("Per share", "ต่อหุ้น");
pub const OWN_RATE: Phrase = Phrase::new("Discount rate", "อัตราคิดลด");
pub const YIELD_INSTEAD: Phrase =
    Phrase::new("Or a yield, for an index", "หรืออัตราผลตอบแทนเงินปันผลของดัชนี");
pub const DIVIDEND_PV: Phrase = Phrase::new("PV of dividends", "PV เงินปันผล");
pub const PV: Phrase = Phrase::new("PV", "PV");
pub const BASIS: Phrase = Phrase::new("Basis", "Basis");
pub const COUNTS: Phrase = Phrase::new("Counted", "นำมาคำนวณ");
pub const COUNTS_FOR: Phrase = Phrase::new("Counted in", "นับในซีรีส์");
pub const ALREADY_EX: Phrase = Phrase::new("No: already ex", "ไม่นับ: XD ไปแล้ว");
pub const AFTER_EXPIRY: Phrase = Phrase::new("No: after expiry", "ไม่นับ: หลังหมดอายุ");
pub const SENTENCE: Phrase = Phrase::new(
    "With the underlying at {0}, the future expiring on {1} has a fair price of {2}.",
    "เมื่อราคาสินค้าอ้างอิงอยู่ที่ {0} ฟิวเจอร์สที่หมดอายุวันที่ {1} มีราคาทฤษฎี {2}",
);
pub const WHY: Phrase = Phrase::new(
    "Interest raises a fair price, and dividends before expiry lower it.",
    "ตามหลักแล้ว ดอกเบี้ยทำให้ราคาทฤษฎีสูงขึ้น ส่วนเงินปันผลก่อนวันหมดอายุทำให้ต่ำลง",
);
pub const PV_CAPTION: Phrase = Phrase::new(
    "With no rate of its own, a dividend's PV uses the rate of the first series that counts it.",
    "หากไม่ระบุอัตราคิดลด จะแสดง PV ตามอัตราดอกเบี้ยของซีรีส์แรกที่นับเงินปันผลงวดนั้น",
);
pub const PV_OF: Phrase = Phrase::new("PV of the dividend of {0}", "PV ของเงินปันผล XD {0}");
pub const FAIR_PRICE_OF: Phrase = Phrase::new("Fair price of {0}", "ราคาทฤษฎี {0}");
