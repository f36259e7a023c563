//! The adjustment page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Adjustment", "ปรับเงื่อนไขสัญญา");
pub const LEAD: Phrase = Phrase::new(
    "How a split, bonus, special dividend or rights issue changes your stock futures.",
    "Stock Futures ของคุณเปลี่ยนไปอย่างไร เมื่อหุ้นแตกพาร์ จ่ายหุ้นปันผล จ่ายเงินปันผลพิเศษ หรือเพิ่มทุน",
);
pub const ACTION: Phrase = Phrase::new("Corporate action", "Corporate Action");
pub const SPLIT: Phrase = Phrase::new("Split or reverse split", "แตกพาร์หรือรวมพาร์");
pub const BONUS: Phrase = Phrase::new("Bonus shares", "หุ้นปันผล");
pub const SPECIAL_DIVIDEND: Phrase = Phrase::new("Special dividend", "เงินปันผลพิเศษ");
pub const RIGHTS: Phrase = Phrase::new("Rights issue", "สิทธิจองซื้อหุ้นเพิ่มทุน");
pub const ORDINARY_DIVIDEND: Phrase = Phrase::new("Ordinary dividend", "เงินปันผลปกติ");
pub const OLD_SHARES: Phrase = Phrase::new("For every", "หุ้นเดิมทุก");
pub const BECOME: Phrase = Phrase::new("You then have", "กลายเป็น");
pub const NEW_SHARES: Phrase = Phrase::new("New shares", "ได้หุ้นใหม่");
pub const DIVIDEND: Phrase = Phrase::new("Dividend per share", "เงินปันผลต่อหุ้น");
pub const SUBSCRIPTION: Phrase = Phrase::new("Price of a new share", "ราคาจองซื้อ");
pub const LAST_CLOSE: Phrase = Phrase::new("Close before the ex-date", "ราคาปิดก่อนวันขึ้นเครื่องหมาย");
pub const YOUR_SERIES: Phrase = Phrase::new("Your series", "ซีรีส์ที่ถือ");
pub const SIZE_DETAIL: Phrase = Phrase::new("contract size", "ขนาดสัญญา");
pub const FACTOR: Phrase = Phrase::new("Factor", "ตัวปรับ (AF)");
pub const NEW_SYMBOL: Phrase = Phrase::new("New symbol", "ชื่อย่อใหม่");
pub const NEW_SIZE: Phrase = Phrase::new("New size", "ขนาดสัญญาใหม่");
pub const NEW_PRICE: Phrase = Phrase::new("New price", "ราคาใหม่");
pub const NO_CHANGE: Phrase = Phrase::new("No change", "ไม่เปลี่ยนแปลง");
pub const ORDINARY_SENTENCE: Phrase = Phrase::new(
    "An ordinary dividend adjusts nothing: symbol, price and size all stay. The futures price already allows for it.",
    "เงินปันผลปกติสะท้อนอยู่ในราคาฟิวเจอร์สแล้ว จึงไม่มีการปรับเงื่อนไขสัญญา โดยชื่อย่อ ราคา และขนาดสัญญายังคงเดิม",
);
pub const SAME_SENTENCE: Phrase = Phrase::new(
    "The factor is 1, so nothing changes.",
    "ตัวปรับเท่ากับ 1 จึงไม่มีอะไรเปลี่ยนแปลง",
);
pub const SENTENCE: Phrase = Phrase::new(
    "You keep the same number of contracts. The position is worth {0} before and {1} after.",
    "จำนวนสัญญาคงเดิม โดยมูลค่าสถานะก่อนปรับคือ {0} และหลังปรับคือ {1}",
);
pub const CHANGE_OF: Phrase = Phrase::new("{0}, before and after", "{0} ก่อนและหลังปรับ");
pub const ITEM: Phrase = Phrase::new("Item", "รายการ");
pub const BEFORE: Phrase = Phrase::new("Before", "ก่อนปรับ");
pub const AFTER: Phrase = Phrase::new("After", "หลังปรับ");
pub const TO_TRADE: Phrase = Phrase::new("Use {0} in Trade result", "ใช้ {0} ในหน้าผลการซื้อขาย");
pub const TO_ARBITRAGE: Phrase = Phrase::new("Use {0} in Arbitrage", "ใช้ {0} ในหน้าอาร์บิทราจ");
