//! The block trade page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Block trade", "Block Trade");
pub const LEAD: Phrase = Phrase::new(
    "A stock future with your broker as counterparty: interest, margin, the result and the break-even.",
    "ดูดอกเบี้ย หลักประกัน กำไรขาดทุน และจุดคุ้มทุนของ Stock Futures ที่มีโบรกเกอร์เป็นคู่สัญญา",
);
pub const TRADE: Phrase = Phrase::new("Trade", "การซื้อขาย");
pub const STOCK_AT_OPEN: Phrase = Phrase::new("Stock price at entry", "ราคาหุ้นตอนเปิดสถานะ");
pub const STOCK_AT_CLOSE: Phrase = Phrase::new("Stock price at exit", "ราคาหุ้นตอนปิดสถานะ");
pub const DAYS_HELD: Phrase = Phrase::new("Days held", "จำนวนวันที่ถือ");
pub const TERMS: Phrase = Phrase::new("Broker's terms", "เงื่อนไขของโบรกเกอร์");
pub const MINIMUM_DAYS: Phrase = Phrase::new("Minimum days", "จำนวนวันขั้นต่ำ");
pub const MINIMUM_INTEREST: Phrase = Phrase::new("Min. interest per share", "ดอกเบี้ยขั้นต่ำต่อหุ้น");
pub const DIVIDEND: Phrase = Phrase::new("Dividend per share", "เงินปันผลต่อหุ้น");
pub const DIVIDEND_SHARE: Phrase = Phrase::new("Dividend passed on", "สัดส่วนเงินปันผลที่ชดเชย");
pub const MARGIN_EACH: Phrase = Phrase::new("Margin per contract", "หลักประกันต่อสัญญา");
pub const STOCK_BREAK_EVEN: Phrase = Phrase::new("Stock break-even", "ราคาหุ้นคุ้มทุน");
pub const SENTENCE: Phrase = Phrase::new(
    "Interest comes to {0}, so the future closes at {1}.",
    "ดอกเบี้ยทั้งหมดคือ {0} ราคาปิดสถานะของฟิวเจอร์สจึงเป็น {1}",
);
pub const EVEN_LONG: Phrase = Phrase::new(
    "You break even with the stock at {0} or higher.",
    "ทั้งนี้จะไม่ขาดทุนหากราคาหุ้นอยู่ที่ {0} ขึ้นไป",
);
pub const EVEN_SHORT: Phrase = Phrase::new(
    "You break even with the stock at {0} or lower.",
    "ทั้งนี้จะไม่ขาดทุนหากราคาหุ้นอยู่ที่ {0} หรือต่ำกว่า",
);
pub const DETAILS: Phrase = Phrase::new("The trade", "รายละเอียด");
pub const POSITION_VALUE: Phrase = Phrase::new("Position value", "มูลค่าสถานะ");
pub const LEVERAGE: Phrase = Phrase::new("Leverage", "อัตราทด");
pub const RETURN_ON_MARGIN: Phrase = Phrase::new("Return on margin", "ผลตอบแทนต่อหลักประกัน");
pub const INTEREST_A_SHARE: Phrase = Phrase::new("Interest per share", "ดอกเบี้ยต่อหุ้น");
pub const FUTURES_CLOSE: Phrase = Phrase::new("Futures closing price", "ราคาปิดสถานะของฟิวเจอร์ส");
pub const INTEREST: Phrase = Phrase::new("Interest in all", "ดอกเบี้ยรวม");
pub const NOT_COUNTED: Phrase = Phrase::new(
    "A loss on the way can bring a margin call. Rolling over past the series' expiry costs more.",
    "หากขาดทุนระหว่างถือ อาจถูกเรียกหลักประกันเพิ่ม ส่วนการ Roll ไปซีรีส์ถัดไปมีค่าใช้จ่ายเพิ่มเติม",
);
