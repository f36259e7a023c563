//! The arbitrage page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Arbitrage", "อาร์บิทราจ");
pub const LEAD: Phrase = Phrase::new(
    "Whether a price is far enough from fair to profit after costs.",
    "ราคาตลาดห่างจากราคาทฤษฎีมากพอจะทำกำไรหลังหักค่าใช้จ่ายหรือไม่",
);
pub const FUTURES_MODE: Phrase = Phrase::new("Stock futures", "Stock Futures");
pub const PARITY_MODE: Phrase = Phrase::new("Put-call parity", "Put-Call Parity");
pub const BOUNDS_MODE: Phrase = Phrase::new("Option bounds", "ขอบเขตราคา");
pub const FUTURES_PRICE: Phrase = Phrase::new("Futures price", "ราคาฟิวเจอร์ส");
pub const COST_PER_SHARE: Phrase = Phrase::new("Round-trip cost per share", "ค่าใช้จ่ายไป-กลับต่อหุ้น");
pub const COST_HINT: Phrase = Phrase::new(
    "Leave empty to use the commission rates.",
    "เว้นว่างเพื่อคำนวณจากอัตราค่าคอมมิชชัน",
);
pub const SHARE_COMMISSION: Phrase = Phrase::new("Share commission", "ค่าคอมมิชชันหุ้น");
pub const OPTIONS_COMMISSION: Phrase = Phrase::new("Options commission", "ค่าคอมมิชชันออปชัน");
pub const THE_TRADE: Phrase = Phrase::new("Trade", "กลยุทธ์");
pub const ARBITRAGE_PROFIT: Phrase = Phrase::new("Profit", "กำไร");
pub const NO_TRADE: Phrase = Phrase::new("No trade", "ไม่คุ้มที่จะทำ");
pub const SELL_FUTURES: Phrase = Phrase::new("Sell futures", "ขายฟิวเจอร์ส");
pub const BUY_FUTURES: Phrase = Phrase::new("Buy futures", "ซื้อฟิวเจอร์ส");
pub const BAND_TITLE: Phrase = Phrase::new(
    "The market price against the bounds",
    "ราคาตลาดเทียบกับขอบเขต",
);
pub const INSIDE: Phrase = Phrase::new(
    "The price is between {0} and {1}, so the costs would eat any gain.",
    "ราคาอยู่ระหว่าง {0} กับ {1} ส่วนต่างจึงไม่คุ้มค่าใช้จ่าย",
);
pub const SELL_SENTENCE: Phrase = Phrase::new(
    "The future is overpriced. Selling futures ({0}) and buying {1} shares, held to expiry, makes {2} after costs.",
    "ราคาฟิวเจอร์สสูงเกินไป หากขายฟิวเจอร์ส {0} สัญญา พร้อมซื้อหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย",
);
pub const BUY_SENTENCE: Phrase = Phrase::new(
    "The future is underpriced. Buying futures ({0}) and shorting {1} shares, held to expiry, makes {2} after costs.",
    "ราคาฟิวเจอร์สต่ำเกินไป หากซื้อฟิวเจอร์ส {0} สัญญา พร้อมขายชอร์ตหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย",
);
pub const BORROWING: Phrase = Phrase::new(
    "The shares must be borrowed, at a fee that is not counted here, and you owe any dividend on them.",
    "ต้องยืมหุ้นมาขาย (SBL) และชดเชยเงินปันผลแก่ผู้ให้ยืม ทั้งนี้ยังไม่รวมค่าธรรมเนียมการยืมหุ้น",
);

pub const EITHER_OPTION: Phrase = Phrase::new("Call or put symbol", "ชื่อย่อ Call หรือ Put");
pub const CALL_PRICE: Phrase = Phrase::new("Call price", "ราคา Call");
pub const PUT_PRICE: Phrase = Phrase::new("Put price", "ราคา Put");
pub const CONVERSION: Phrase = Phrase::new("Conversion", "Conversion");
pub const REVERSAL: Phrase = Phrase::new("Reversal", "Reversal");
pub const GAP: Phrase = Phrase::new("Gap", "ส่วนต่าง");
pub const CALL_LESS_PUT: Phrase = Phrase::new("Call − put", "Call − Put");
pub const FAIR_DIFFERENCE: Phrase = Phrase::new("Call − put at parity", "Call − Put ตาม Parity");
pub const PARITY_HOLDS: Phrase = Phrase::new(
    "Call minus put is {0} points from parity, worth {1}. That does not beat the costs of {2}.",
    "Call − Put ห่างจาก Parity {0} จุด คิดเป็น {1} ซึ่งไม่เกินค่าใช้จ่าย {2}",
);
pub const CONVERSION_SENTENCE: Phrase = Phrase::new(
    "The call is overpriced against the put. Selling {0} of the call, buying {0} of the put and buying {2} of the future, held to expiry, makes {1} after costs.",
    "Call แพงเกินไปเมื่อเทียบกับ Put ดังนั้นหากขาย Call และซื้อ Put อย่างละ {0} สัญญา พร้อมซื้อฟิวเจอร์ส {2} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย",
);
pub const REVERSAL_SENTENCE: Phrase = Phrase::new(
    "The put is overpriced against the call. Buying {0} of the call, selling {0} of the put and selling {2} of the future, held to expiry, makes {1} after costs.",
    "Put แพงเกินไปเมื่อเทียบกับ Call ดังนั้นหากซื้อ Call และขาย Put อย่างละ {0} สัญญา พร้อมขายฟิวเจอร์ส {2} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย",
);
pub const NO_OPTIONS_FEES: Phrase = Phrase::new(
    "Commission on the options is not included.",
    "ยังไม่รวมค่าคอมมิชชันของออปชัน",
);
pub const PARITY_NOTE: Phrase = Phrase::new(
    "Use the bid for what you sell and the offer for what you buy. Margin is needed until expiry.",
    "ควรใช้ราคา Bid กับสัญญาที่ขาย และราคา Offer กับสัญญาที่ซื้อ ทั้งนี้ต้องวางหลักประกันจนหมดอายุ",
);
pub const PARITY_COSTS: Phrase = Phrase::new(
    "Options {0} + future, both ways {1} + exercise {2} = {3}",
    "ออปชัน {0} + ฟิวเจอร์สไป-กลับ {1} + ใช้สิทธิ {2} = {3}",
);

pub const WITHIN_BOUNDS: Phrase = Phrase::new("Within bounds", "อยู่ในขอบเขต");
pub const TOO_CHEAP: Phrase = Phrase::new("Underpriced", "ราคาต่ำเกินไป");
pub const TOO_DEAR: Phrase = Phrase::new("Overpriced", "ราคาสูงเกินไป");
pub const WITHIN_SENTENCE: Phrase = Phrase::new(
    "At any volatility, this option is worth {0} to {1}. Its price is in that range.",
    "ไม่ว่าความผันผวนจะเป็นเท่าใด ออปชันนี้มีมูลค่าตั้งแต่ {0} ถึง {1} และราคาตลาดอยู่ในช่วงนี้",
);
pub const CHEAP_CALL: Phrase = Phrase::new(
    "Buying the call and selling the index, or its future, locks in at least {0} a contract before costs.",
    "หากซื้อ Call พร้อมขายฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย",
);
pub const CHEAP_PUT: Phrase = Phrase::new(
    "Buying the put and buying the index, or its future, locks in at least {0} a contract before costs.",
    "หากซื้อ Put พร้อมซื้อฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย",
);
pub const DEAR_OPTION: Phrase = Phrase::new(
    "The price is more than the option can ever pay. Selling it, covered, locks in at least {0} a contract before costs.",
    "ราคาสูงกว่าผลตอบแทนสูงสุดที่ออปชันนี้ให้ได้ หากขายโดยมีสินทรัพย์รองรับ จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย",
);
pub const DISCOUNTED_SPOT: Phrase = Phrase::new("Spot less dividends", "ราคาสินค้าอ้างอิงหักเงินปันผล");
pub const DISCOUNTED_STRIKE: Phrase = Phrase::new("Strike, discounted", "ราคาใช้สิทธิหลังคิดลด");
pub const DIVIDEND_TAX: Phrase = Phrase::new("Tax on dividends", "ภาษีเงินปันผล");
pub const TAX_HINT: Phrase = Phrase::new(
    "An individual has 10% withheld. Whoever sells shares short owes the whole dividend.",
    "บุคคลธรรมดาถูกหัก ณ ที่จ่าย 10% ส่วนผู้ขายชอร์ตหุ้นต้องชดใช้เงินปันผลเต็มจำนวน",
);
pub const TAX_LEFT_OUT: Phrase = Phrase::new(
    "This profit counts the dividends in full. An individual receives them less 10% tax.",
    "กำไรนี้นับเงินปันผลเต็มจำนวน แต่บุคคลธรรมดาจะถูกหักภาษี 10%",
);
pub const COUNT_TAX: Phrase = Phrase::new("Count the tax", "หักภาษีด้วย");
pub const TAX_CREDIT: Phrase = Phrase::new(
    "Any tax credit on the dividends is not counted.",
    "ยังไม่รวมเครดิตภาษีเงินปันผลที่อาจขอคืนได้",
);
