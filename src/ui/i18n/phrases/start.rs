//! Starting an account from the broker's screen, and keeping it in line with the broker.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Start from your broker's app", "เริ่มจากตัวเลขในแอปโบรกเกอร์");
pub const EQUITY: Phrase = Phrase::new("Equity Balance", "Equity Balance");
pub const EQUITY_HINT: Phrase = Phrase::new(
    "As the app shows it now, with your profit and loss.",
    "ยอดที่แอปแสดงตอนนี้ ซึ่งรวมกำไรขาดทุนแล้ว",
);
pub const COST: Phrase = Phrase::new("Avg Price (cost)", "ต้นทุน (Avg Price)");
pub const MARKET_PRICE: Phrase = Phrase::new("Mkt Price (now)", "ราคาตลาด (Mkt)");
pub const HINT: Phrase = Phrase::new(
    "Without a cost, the profit counts from the price now. Trades and deposits can follow later.",
    "หากไม่กรอกต้นทุน จะเริ่มนับกำไรขาดทุนจากราคาตลาดตอนนี้ ส่วนรายการซื้อขายและเงินฝากค่อยเพิ่มทีหลังได้",
);
pub const ASK_EQUITY: Phrase = Phrase::new(
    "Type the equity that your broker's app shows.",
    "กรอกยอดที่เห็นในแอปโบรกเกอร์",
);
pub const ASK_FIGURE: Phrase = Phrase::new(
    "Type it as your broker's app shows it.",
    "กรอกตามที่เห็นในแอปโบรกเกอร์",
);
pub const READY: Phrase = Phrase::new(
    "When every position is in, press “Start with these”.",
    "กรอกครบทุกสถานะแล้วกด “เริ่มด้วยตัวเลขนี้”",
);
pub const KEEP: Phrase = Phrase::new("Start with these", "เริ่มด้วยตัวเลขนี้");
pub const TRADE_BEFORE_START: Phrase = Phrase::new(
    "You started this account on {0}, so its equity and positions may include this trade already.",
    "คุณเริ่มพอร์ตนี้เมื่อ {0} ดังนั้น Equity และสถานะอาจรวมรายการนี้ไว้แล้ว",
);
pub const LIST_BEFORE_START: Phrase = Phrase::new(
    "You started this account from your broker's app on {0}, and the list has trades up to that day. Add it as history, and they will not count twice in your equity and positions.",
    "คุณเริ่มพอร์ตนี้จากตัวเลขในแอปโบรกเกอร์เมื่อ {0} และมีรายการที่เกิดก่อนหรือในวันนั้น ให้เพิ่มเป็นประวัติ เพื่อไม่ให้ Equity และสถานะถูกนับซ้ำ",
);
pub const ADD_AS_HISTORY: Phrase = Phrase::new("Add as history", "เพิ่มเป็นประวัติ");

pub const RATE_TITLE: Phrase = Phrase::new("Your broker's margin", "หลักประกันของโบรกเกอร์คุณ");
pub const RATE_OF: Phrase = Phrase::new(
    "Initial margin (IM) of one {0} future",
    "หลักประกันขั้นต้น (IM) ของฟิวเจอร์ส {0} หนึ่งสัญญา",
);
pub const RATE_HINT: Phrase = Phrase::new(
    "Rates change about monthly, so the built-in one may be old. Yours is kept in “My broker”.",
    "ดูได้จากแอปโบรกเกอร์ เพราะอัตราเปลี่ยนแทบทุกเดือน กรอกครั้งเดียวแล้วจะเก็บไว้ใน “โบรกเกอร์ของฉัน”",
);
pub const KEEP_RATE: Phrase = Phrase::new("Keep this rate", "ใช้อัตรานี้");
pub const USE_SHIPPED: Phrase = Phrase::new(
    "Use the built-in rates, which may be old",
    "ใช้อัตราตั้งต้นของเว็บนี้ (อาจเก่า)",
);

pub const STATED_EQUITY: Phrase =
    Phrase::new("Equity in your broker's app", "Equity ในแอปโบรกเกอร์");
pub const STATED_HINT: Phrase = Phrase::new(
    "Type it to check that the two agree.",
    "กรอกเพื่อตรวจว่าตรงกับที่คำนวณได้",
);
pub const GAP: Phrase = Phrase::new("Gap to the broker's equity", "ส่วนต่างจาก Equity ของโบรกเกอร์");
pub const AGREES: Phrase = Phrase::new("It agrees with the equity here.", "ตรงกับ Equity ที่คำนวณได้");
pub const PRICES_FIRST: Phrase = Phrase::new(
    "Type every price now first, so that the two can be compared.",
    "กรอกราคาล่าสุดให้ครบก่อน จึงจะเทียบกันได้",
);
pub const BROKER_HIGHER: Phrase = Phrase::new(
    "Your broker's equity is {0} higher than the one here.",
    "Equity ของโบรกเกอร์สูงกว่าที่คำนวณได้ {0}",
);
pub const BROKER_LOWER: Phrase = Phrase::new(
    "Your broker's equity is {0} lower than the one here.",
    "Equity ของโบรกเกอร์ต่ำกว่าที่คำนวณได้ {0}",
);
pub const LIKELY: Phrase = Phrase::new("{0} Likely causes: {1}.", "{0} สาเหตุที่เป็นไปได้: {1}");
pub const SEE_WHY: Phrase = Phrase::new("See why", "ดูสาเหตุ");
pub const CAUSE_TRANSFER: Phrase = Phrase::new(
    "a deposit or a withdrawal is missing",
    "ยังไม่ได้บันทึกการฝากหรือถอน",
);
pub const CAUSE_OPTIONS: Phrase = Phrase::new(
    "your broker counts the options' value in the equity",
    "โบรกเกอร์นับมูลค่าออปชันรวมใน Equity",
);
pub const CAUSE_PRICES: Phrase = Phrase::new("the app is at other prices", "แอปคิดจากคนละราคา");
pub const CAUSE_FEES: Phrase = Phrase::new("some fees are left out", "ยังหักค่าธรรมเนียมไม่ครบ");
pub const CAUSE_TRADE: Phrase = Phrase::new(
    "a trade is missing or mistyped",
    "มีรายการซื้อขายตกหล่นหรือกรอกผิด",
);
pub const RECORD_ADJUSTMENT: Phrase = Phrase::new("Record an adjustment of {0}", "บันทึกปรับยอด {0}");
pub const USE_EQUITY: Phrase = Phrase::new("Use this equity", "ใช้ Equity นี้");
pub const ADJUSTMENT: Phrase = Phrase::new("adjustment", "ปรับยอด");
pub const IS_ADJUSTMENT: Phrase = Phrase::new(
    "An adjustment: no money moved",
    "เป็นการปรับยอด ไม่ได้ฝากถอนจริง",
);
pub const OF_IT_ADJUSTMENTS: Phrase = Phrase::new(
    "It includes adjustments of {0}, which are no trading result.",
    "รวมการปรับยอด {0} ซึ่งไม่นับเป็นผลการเทรด",
);
pub const DEPOSIT_WORKED_BACK: Phrase = Phrase::new(
    "It was worked back from the equity that you started with.",
    "คำนวณย้อนจาก Equity ที่คุณกรอกตอนเริ่มพอร์ต",
);
