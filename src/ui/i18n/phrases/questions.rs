//! The question that each page answers, as its reader would ask it.

use crate::ui::i18n::phrase::Phrase;

pub const PAYOFF: Phrase = Phrase::new(
    "What can this position make or lose?",
    "สถานะนี้จะกำไรหรือขาดทุนได้เท่าใด",
);
pub const OPTION_VALUE: Phrase =
    Phrase::new("Is this premium cheap or dear?", "พรีเมียมราคานี้ถูกหรือแพง");
pub const EXPIRY: Phrase = Phrase::new(
    "What do I get or pay if I hold to expiry?",
    "ถือจนหมดอายุ จะได้รับหรือต้องจ่ายเท่าใด",
);
pub const FAIR_PRICE: Phrase =
    Phrase::new("What should this future cost?", "ฟิวเจอร์สตัวนี้ควรมีราคาเท่าใด");
pub const ARBITRAGE: Phrase = Phrase::new(
    "Is this mispricing worth trading after costs?",
    "ส่วนต่างราคานี้คุ้มค่าใช้จ่ายหรือไม่",
);
pub const SPREAD: Phrase = Phrase::new(
    "What if I buy one future and sell another?",
    "ซื้อฟิวเจอร์สตัวหนึ่งและขายอีกตัว ผลจะเป็นอย่างไร",
);
pub const ADJUSTMENT: Phrase = Phrase::new(
    "What does a split or rights issue do to my futures?",
    "หุ้นแตกพาร์หรือเพิ่มทุน สัญญาจะเปลี่ยนอย่างไร",
);
pub const BLOCK_TRADE: Phrase = Phrase::new(
    "What does a block trade make after interest?",
    "ทำ Block Trade หักดอกเบี้ยแล้วเหลือเท่าใด",
);
pub const PORTFOLIO: Phrase = Phrase::new(
    "How is my whole account doing?",
    "ตอนนี้ทั้งพอร์ตกำไรหรือขาดทุนเท่าใด",
);
pub const COMMISSION: Phrase = Phrase::new(
    "What will this order cost in fees?",
    "คำสั่งนี้เสียค่าคอมมิชชันเท่าใด",
);
pub const TRADE: Phrase = Phrase::new(
    "What did this trade make after fees?",
    "ปิดสถานะแล้วได้กำไรสุทธิเท่าใด",
);
pub const MARGIN: Phrase = Phrase::new(
    "How much must I deposit, and when is the call?",
    "ต้องวางหลักประกันเท่าใด และจะถูก Call Margin ที่ราคาใด",
);
pub const BROKER: Phrase = Phrase::new(
    "Where do I set my own fees and margin rates?",
    "ตั้งอัตราค่าคอมมิชชันและหลักประกันเองได้ที่ไหน",
);
pub const CONTRACT: Phrase = Phrase::new(
    "What is this symbol, and when does it end?",
    "ชื่อย่อนี้คือสัญญาอะไร หมดอายุเมื่อใด",
);
pub const COIN_EXERCISE: Phrase = Phrase::new(
    "How are Iran's gold coin options exercised? (Not TFEX)",
    "ออปชันเหรียญทองของอิหร่านใช้สิทธิอย่างไร (ไม่ใช่ TFEX)",
);
pub const FINDER: Phrase = Phrase::new(
    "I have a view on SET50. What are my choices?",
    "มีมุมมองต่อ SET50 แล้ว ใช้กลยุทธ์ใดได้บ้าง",
);
pub const PLAN: Phrase = Phrase::new(
    "How many contracts can I trade, or need for a hedge?",
    "เปิดได้กี่สัญญา หรือต้องใช้กี่สัญญาเพื่อป้องกันพอร์ตหุ้น",
);
