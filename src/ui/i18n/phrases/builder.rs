//! Building a position by touch, on the payoff page.

use crate::ui::i18n::phrase::Phrase;

pub const ALL_STRIKES: Phrase = Phrase::new("All strikes", "เลื่อนทั้งชุด");
pub const LOWER: Phrase = Phrase::new("Lower: {0}", "ลดราคาใช้สิทธิ: {0}");
pub const RAISE: Phrase = Phrase::new("Raise: {0}", "เพิ่มราคาใช้สิทธิ: {0}");
pub const STRIKE_OF: Phrase = Phrase::new("Strike of leg {0}", "ราคาใช้สิทธิของรายการที่ {0}");
pub const MONTH_OF_ALL: Phrase = Phrase::new("Month of all legs", "เดือนของทุกรายการ");
pub const PIN: Phrase = Phrase::new("Pin to compare", "ปักหมุดไว้เทียบ");
pub const PIN_AGAIN: Phrase = Phrase::new("Pin this instead", "ปักหมุดชุดนี้แทน");
pub const UNPIN: Phrase = Phrase::new("Remove the pin", "เอาหมุดออก");
pub const PINNED: Phrase = Phrase::new("Pinned", "ชุดที่ปักหมุด");
pub const THIS_ONE: Phrase = Phrase::new("This one", "ชุดปัจจุบัน");
pub const COMPARISON: Phrase = Phrase::new("Against the pinned position", "เทียบกับชุดที่ปักหมุด");
pub const PINNED_LEGS: Phrase = Phrase::new("Pinned: {0}", "ชุดที่ปักหมุด: {0}");
pub const PINNED_MADE_UP: Phrase =
    Phrase::new("Some of its prices are the model's.", "(มีราคาจากแบบจำลอง)");
pub const CANNOT_COMPARE: Phrase = Phrase::new(
    "The pinned position cannot be drawn beside this one.",
    "แสดงชุดที่ปักหมุดเทียบกับชุดนี้ไม่ได้",
);
pub const EXPECTED_RANGE: Phrase = Phrase::new("Expected move {0}–{1}", "กรอบ ±1 SD: {0}–{1}");
pub const FROM_MODEL: Phrase = Phrase::new("(model)", "(จำลอง)");
pub const FROM_BOARD: Phrase = Phrase::new("(board)", "(ตลาด)");
pub const TYPED_FOR: Phrase = Phrase::new(
    "{0} still has the price that you typed for {1}. Type its own.",
    "{0} ยังใช้ราคาที่กรอกไว้สำหรับ {1} โปรดกรอกราคาใหม่",
);
pub const LET_FOLLOW: Phrase = Phrase::new("Reprice {0}", "ปรับราคา {0} ให้อัตโนมัติ");
pub const CHAIN: Phrase = Phrase::new("Board: {0}", "กระดานราคา {0}");
pub const CHAIN_CAPTION: Phrase = Phrase::new(
    "Tap a bid to sell, or an offer to buy.",
    "แตะ Bid เพื่อขาย หรือแตะ Offer เพื่อซื้อ",
);
pub const AT_PRICE: Phrase = Phrase::new("{0} {1} at {2}", "{0} {1} ที่ราคา {2}");
pub const BOARD_HINT: Phrase = Phrase::new(
    "Prices that you have not typed then come from it, and a tap on a bid or an offer adds a leg.",
    "ราคาที่ไม่ได้กรอกเองจะใช้ตามกระดาน และแตะ Bid หรือ Offer เพื่อเพิ่มรายการได้",
);
pub const OLD_PRICE: Phrase = Phrase::new("⚠ old", "⚠ เดิม");
