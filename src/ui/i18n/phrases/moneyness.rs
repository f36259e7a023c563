//! The moneyness page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Moneyness", "ITM / OTM");
pub const LEAD: Phrase = Phrase::new(
    "Whether an option is in, at or out of the money, and how much of its premium is time value.",
    "ออปชันเป็น ITM, ATM หรือ OTM และพรีเมียมมีมูลค่าทางเวลาเท่าใด",
);
pub const STRIKE_STEP: Phrase = Phrase::new("Strike interval", "ช่วงห่างของราคาใช้สิทธิ");
pub const IN_THE_MONEY: Phrase = Phrase::new("In the money", "In-the-money");
pub const AT_THE_MONEY: Phrase = Phrase::new("At the money", "At-the-money");
pub const OUT_OF_THE_MONEY: Phrase = Phrase::new("Out of the money", "Out-of-the-money");
pub const TIME_VALUE: Phrase = Phrase::new("Time value", "มูลค่าทางเวลา");
pub const IN_SENTENCE: Phrase = Phrase::new(
    "This {0} at {1} is {2} points in the money. If it expired now it would pay {3} per contract.",
    "{0} ราคาใช้สิทธิ {1} เป็น ITM อยู่ {2} จุด ซึ่งหากหมดอายุตอนนี้จะมีมูลค่า {3} ต่อสัญญา",
);
pub const AT_SENTENCE: Phrase = Phrase::new(
    "This {0} at {1} is exactly at the money. If it expired now it would pay nothing.",
    "{0} ราคาใช้สิทธิ {1} เป็น ATM พอดี ซึ่งหากหมดอายุตอนนี้จะไม่มีมูลค่า",
);
pub const OUT_SENTENCE: Phrase = Phrase::new(
    "This {0} at {1} is {2} points out of the money. If it expired now it would pay nothing.",
    "{0} ราคาใช้สิทธิ {1} เป็น OTM อยู่ {2} จุด ซึ่งหากหมดอายุตอนนี้จะไม่มีมูลค่า",
);
pub const TIME_SENTENCE: Phrase = Phrase::new(
    "{0} of its premium is time value, which is gone at expiry.",
    "ทั้งนี้พรีเมียมมีมูลค่าทางเวลา {0} ซึ่งจะเป็นศูนย์เมื่อหมดอายุ",
);
pub const LADDER: Phrase = Phrase::new("Strikes around the spot", "ราคาใช้สิทธิที่ใกล้ราคาสินค้าอ้างอิง");
pub const CALL_INTRINSIC: Phrase = Phrase::new("Call value", "มูลค่า Call");
pub const PUT_INTRINSIC: Phrase = Phrase::new("Put value", "มูลค่า Put");
pub const LADDER_CAPTION: Phrase = Phrase::new(
    "ITM, ATM and OTM are in, at and out of the money. Values are intrinsic, in points.",
    "มูลค่าในตารางคือมูลค่าที่แท้จริง หน่วยเป็นจุด",
);
pub const IN_BAHT: Phrase = Phrase::new("Intrinsic value per contract", "มูลค่าที่แท้จริงต่อสัญญา");
