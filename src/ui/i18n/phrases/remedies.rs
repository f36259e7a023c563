//! The portfolio's tab of what to do: meeting a call, and rolling.

use crate::ui::i18n::phrase::Phrase;

pub const NOTHING_TO_MEET: Phrase = Phrase::new(
    "There is no call to meet. One comes if your equity falls below {0}.",
    "ตอนนี้ยังไม่ต้องเติมเงินหรือปิดสถานะ จะถูก Call เมื่อ Equity ต่ำกว่า {0}",
);
pub const OR_CLOSE: Phrase = Phrase::new("Or close", "หรือปิดสถานะ");
pub const CONTRACTS: Phrase = Phrase::new("Contracts: {0}", "{0} สัญญา");
pub const NOT_ENOUGH: Phrase = Phrase::new("Not enough", "ปิดหมดก็ไม่พอ");
pub const BY: Phrase = Phrase::new("By", "ภายใน");
pub const AT_ONCE: Phrase = Phrase::new("At once", "ทันที");
pub const CALL_SENTENCE: Phrase = Phrase::new(
    "Your equity of {0} must be back at the initial margin by {1}, or your broker may close positions for you.",
    "Equity เหลือ {0} ต้องทำให้กลับมาถึงหลักประกันขั้นต้นภายใน {1} ไม่เช่นนั้นโบรกเกอร์อาจบังคับปิดสถานะ",
);
pub const FORCED_SENTENCE: Phrase = Phrase::new(
    "Your equity of {0} is under the force-close level, so your broker need not wait until {1}. Call your broker now.",
    "Equity เหลือ {0} ซึ่งต่ำกว่าระดับบังคับปิด โบรกเกอร์จึงไม่ต้องรอถึง {1} ควรติดต่อโบรกเกอร์ทันที",
);
pub const WAYS: Phrase = Phrase::new(
    "Choose one, do it at your broker, and record it here",
    "เลือกทางใดทางหนึ่ง ทำในแอปโบรกเกอร์ แล้วกดบันทึกที่นี่",
);
pub const DEPOSIT: Phrase = Phrase::new("Deposit", "เติมเงิน");
pub const DEPOSIT_LINE: Phrase = Phrase::new(
    "Pay in {0}, and keep every position.",
    "ฝากเพิ่ม {0} และถือสถานะเดิมไว้ทั้งหมด",
);
pub const RECORD_DEPOSIT: Phrase = Phrase::new("Record the deposit", "บันทึกการเติมเงิน");
pub const CLOSE: Phrase = Phrase::new("Close the fewest contracts", "ปิดสถานะให้น้อยที่สุด");
pub const CLOSING_NOT_ENOUGH: Phrase = Phrase::new(
    "Even with everything closed the equity would be under zero, so a deposit is needed.",
    "แม้ปิดทุกสถานะ Equity ก็ยังติดลบ จึงต้องเติมเงิน",
);
pub const RECORD_CLOSING: Phrase = Phrase::new("Record the closing", "บันทึกการปิดสถานะ");
pub const CLOSING_STEP: Phrase = Phrase::new(
    "Equity {0}; premiums {1}; less fees {2} = {3}, against an initial margin of {4} for the rest",
    "Equity {0}; พรีเมียม {1}; หักค่าธรรมเนียม {2} = {3} เทียบกับหลักประกันขั้นต้นของสถานะที่เหลือ {4}",
);
pub const YOUR_TRADE: Phrase = Phrase::new("Another trade", "ซื้อขายแบบอื่น");
pub const TRY_LINE: Phrase = Phrase::new(
    "See what any trade would do, such as buying a put.",
    "ลองดูว่ารายการอื่น เช่น ซื้อ Put จะช่วยได้แค่ไหน",
);
pub const TRY_ONE: Phrase = Phrase::new("Try one", "ลองกรอกรายการ");
pub const TRY_A_TRADE: Phrase = Phrase::new(
    "Try a trade, such as buying a put",
    "ลองรายการอื่น เช่น ซื้อ Put",
);
pub const RECORD_TRADE: Phrase = Phrase::new("Record this trade", "บันทึกการซื้อขายนี้");
pub const EQUITY_AFTER: Phrase = Phrase::new("Equity after", "Equity หลังทำรายการ");
pub const MARGIN_AFTER: Phrase = Phrase::new("IM after", "IM หลังทำรายการ");
pub const OUTCOME: Phrase = Phrase::new("The call", "ผล");
pub const MET: Phrase = Phrase::new("Is met", "พ้น Call");
pub const NOT_MET: Phrase = Phrase::new("Is not met", "ยังไม่พ้น Call");
pub const NO_FEE_SET: Phrase = Phrase::new(
    "You have set no commission, so these new trades are free here.",
    "คุณยังไม่ได้ตั้งอัตราค่าคอมมิชชัน ตัวเลขของรายการใหม่จึงยังไม่รวมค่าธรรมเนียม",
);

pub const ENDS_TODAY: Phrase = Phrase::new(
    "Today is the last day of {0}.",
    "วันนี้เป็นวันซื้อขายวันสุดท้ายของ {0}",
);
pub const ENDS_ON: Phrase = Phrase::new(
    "The last day of {0} is {1} (days left: {2}).",
    "{0} ซื้อขายได้ถึง {1} (อีก {2} วัน)",
);
pub const FUTURE_ENDS: Phrase = Phrase::new(
    "If you hold on, it is closed at the final settlement price, and the profit or loss is paid in cash.",
    "ถ้าถือต่อ สถานะจะถูกปิดที่ราคาที่ใช้ชำระราคาวันสุดท้าย และรับหรือจ่ายกำไรขาดทุนเป็นเงินสด",
);
pub const DELIVERY_COMES: Phrase = Phrase::new(
    "If you hold on, you may have to deliver or take the goods. Your broker may close it earlier.",
    "ถ้าถือต่อ คุณอาจต้องส่งมอบหรือรับมอบสินค้าจริง และโบรกเกอร์อาจปิดสถานะให้ก่อนกำหนด",
);
pub const LONG_OPTION_ENDS: Phrase = Phrase::new(
    "If you hold on, you are paid what it is in the money by, or else it expires worthless.",
    "ถ้าถือต่อ คุณจะได้รับเงินเท่ามูลค่าที่แท้จริง หากไม่มีก็จะหมดอายุโดยไม่เหลือมูลค่า",
);
pub const SHORT_OPTION_ENDS: Phrase = Phrase::new(
    "If you hold on, you pay what it is in the money by, or else it expires and you keep the premium.",
    "ถ้าถือต่อ คุณต้องจ่ายเงินเท่ามูลค่าที่แท้จริง หากไม่มีก็จะหมดอายุและคุณได้พรีเมียมเต็มจำนวน",
);
pub const LAST_DAYS: Phrase = Phrase::new("When each position ends", "สถานะและวันหมดอายุ");

pub const ROLL_TITLE: Phrase = Phrase::new("Roll to another month", "Roll ไปเดือนอื่น");
pub const ROLL_INTO: Phrase = Phrase::new("Roll {0} into", "Roll จาก {0} ไปที่");
pub const PRICE_OF: Phrase = Phrase::new("{0} now", "ราคา {0}");
pub const ONLY_HELD: Phrase = Phrase::new("You hold only {0}.", "คุณถืออยู่เพียง {0} สัญญา");
pub const ROLL_NEEDS_PRICES: Phrase = Phrase::new(
    "Type the price now of {0} to see what the roll costs. Nothing is written yet.",
    "กรอกราคาล่าสุดของ {0} เพื่อดูต้นทุนการ Roll ขั้นนี้ยังไม่บันทึกรายการ",
);
pub const ROLL_COSTS: Phrase = Phrase::new("The roll costs", "ต้นทุนการ Roll");
pub const ROLL_GAINS: Phrase =
    Phrase::new("In your favour (no profit)", "ส่วนต่างที่ได้เปรียบ (ไม่ใช่กำไร)");
pub const SPREAD: Phrase = Phrase::new("Spread", "ส่วนต่างราคา");
pub const ROLL_SENTENCE: Phrase = Phrase::new(
    "The roll is two trades: {0}, and {1}.",
    "การ Roll มีสองรายการ คือ {0} และ {1}",
);
pub const FEE_TO_CLOSE: Phrase = Phrase::new("Fee to close {0}", "ค่าธรรมเนียมปิด {0}");
pub const FEE_TO_OPEN: Phrase = Phrase::new("Fee to open {0}", "ค่าธรรมเนียมเปิด {0}");
pub const SPREAD_CAPTION: Phrase = Phrase::new(
    "A negative cost is in your favour. A future's spread moves your entry price, and is not taken from the equity.",
    "ค่าติดลบคือคุณได้เปรียบ ส่วนต่างราคาของฟิวเจอร์สจะไปอยู่ในต้นทุนของสถานะใหม่ ไม่ได้หักจาก Equity",
);
pub const AFTER_ROLL: Phrase = Phrase::new("The account after it", "บัญชีหลัง Roll");
pub const ROLL_NOW: Phrase = Phrase::new("Record the roll", "บันทึกการ Roll");
pub const OR_CLOSE_OF: Phrase = Phrase::new("Or close {0}", "หรือปิด {0}");
