//! The spread page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Spread", "สเปรด");
pub const LEAD: Phrase = Phrase::new(
    "Buy one future and sell another: two months of one underlying, or two underlyings.",
    "ซื้อฟิวเจอร์สตัวหนึ่งพร้อมขายอีกตัว แบบต่างเดือนหรือต่างสินค้าอ้างอิง",
);
pub const CALENDAR: Phrase = Phrase::new("Calendar", "ต่างเดือน");
pub const PAIR: Phrase = Phrase::new("Two underlyings", "ต่างสินค้า");
pub const COMBINATION: Phrase = Phrase::new("Combination order", "คำสั่ง Combination");
pub const NEAR_PRICE: Phrase = Phrase::new("Near price", "ราคาเดือนใกล้");
pub const FAR_PRICE: Phrase = Phrase::new("Far price", "ราคาเดือนไกล");
pub const NEAR_CLOSE: Phrase = Phrase::new("Near: closing price", "ราคาปิดสถานะเดือนใกล้");
pub const FAR_CLOSE: Phrase = Phrase::new("Far: closing price", "ราคาปิดสถานะเดือนไกล");
pub const FAIR_VALUE: Phrase = Phrase::new("Fair spread", "สเปรดทฤษฎี");
pub const FAR_RATE: Phrase = Phrase::new("Far series' rate", "อัตราดอกเบี้ยเดือนไกล");
pub const LIMITS: Phrase = Phrase::new("Price limits", "กรอบราคาต่อวัน");
pub const SPREAD_PRICE: Phrase = Phrase::new("Spread price", "ราคาสเปรด");
pub const BUYS: Phrase = Phrase::new(
    "This order buys {0} and sells {1}, {2} of each. You gain if far minus near rises above {3} by more than the costs.",
    "คำสั่งนี้ซื้อ {0} และขาย {1} อย่างละ {2} สัญญา จะมีกำไรเมื่อส่วนต่างราคา (เดือนไกล − เดือนใกล้) สูงกว่า {3} มากพอจะคุ้มค่าใช้จ่าย",
);
pub const SELLS: Phrase = Phrase::new(
    "This order sells {0} and buys {1}, {2} of each. You gain if far minus near falls below {3} by more than the costs.",
    "คำสั่งนี้ขาย {0} และซื้อ {1} อย่างละ {2} สัญญา จะมีกำไรเมื่อส่วนต่างราคา (เดือนไกล − เดือนใกล้) ต่ำกว่า {3} มากพอจะคุ้มค่าใช้จ่าย",
);
pub const OUTSIDE_LIMITS: Phrase = Phrase::new(
    "This price is outside the day's limits, or off the tick.",
    "ราคานี้อยู่นอกกรอบราคา หรือไม่ตรงช่วงราคาซื้อขายขั้นต่ำ",
);
pub const LEGS_TITLE: Phrase = Phrase::new("The two legs", "ฝั่งซื้อและฝั่งขาย");
pub const OPEN: Phrase = Phrase::new("Open", "เปิด");
pub const CLOSE: Phrase = Phrase::new("Close", "ปิด");

pub const BUY_LEG: Phrase = Phrase::new("Buy", "ฝั่งซื้อ");
pub const SELL_LEG: Phrase = Phrase::new("Sell", "ฝั่งขาย");
pub const TOLERANCE: Phrase = Phrase::new("Values may differ by", "มูลค่าต่างกันได้ไม่เกิน");
pub const BUY_MULTIPLIER: Phrase = Phrase::new("Multiplier: buy", "ตัวคูณฝั่งซื้อ");
pub const SELL_MULTIPLIER: Phrase = Phrase::new("Multiplier: sell", "ตัวคูณฝั่งขาย");
pub const INTER_COMMODITY: Phrase = Phrase::new("Inter-commodity", "Inter-Commodity");
pub const INTER_MARKET: Phrase = Phrase::new("Inter-market", "Inter-Market");
pub const PAIR_SENTENCE: Phrase = Phrase::new(
    "Buy {0} {1} worth {2}, and sell {3} {4} worth {5}. The values differ by {6}.",
    "ซื้อ {1} จำนวน {0} สัญญา (มูลค่า {2}) และขาย {4} จำนวน {3} สัญญา (มูลค่า {5}) ซึ่งมีมูลค่าต่างกัน {6}",
);
pub const SAME_MARKET: Phrase = Phrase::new(
    "Both are in one market, so this is an inter-commodity spread. It takes two separate orders.",
    "สินค้าอ้างอิงทั้งสองอยู่ในตลาดเดียวกัน จึงเป็น Inter-Commodity Spread ซึ่งต้องส่งแยกสองคำสั่ง",
);
pub const TWO_MARKETS: Phrase = Phrase::new(
    "They are in different markets, so this is an inter-market spread. It takes two separate orders.",
    "สินค้าอ้างอิงทั้งสองอยู่ต่างตลาดกัน จึงเป็น Inter-Market Spread ซึ่งต้องส่งแยกสองคำสั่ง",
);
pub const VALUE_OF: Phrase = Phrase::new("Value of {0}", "มูลค่า {0}");
