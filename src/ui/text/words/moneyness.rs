//! The moneyness page.

words! {
    in moneyness;
    TITLE: "Moneyness", "ITM / OTM";
    LEAD: "Whether an option is in, at or out of the money, and how much of its premium is time value.",
        "ออปชันเป็น ITM, ATM หรือ OTM และพรีเมียมมีมูลค่าทางเวลาเท่าใด";
    STRIKE_STEP: "Strike interval", "ช่วงราคาใช้สิทธิ";
    IN_THE_MONEY: "In the money", "In-the-money";
    AT_THE_MONEY: "At the money", "At-the-money";
    OUT_OF_THE_MONEY: "Out of the money", "Out-of-the-money";
    TIME_VALUE: "Time value", "มูลค่าทางเวลา";
    IN_SENTENCE: "This {0} at {1} is {2} points in the money. If it expired now it would pay {3} per contract.",
        "{0} ราคาใช้สิทธิ {1} เป็น ITM อยู่ {2} จุด หากหมดอายุตอนนี้จะมีมูลค่า {3} ต่อสัญญา";
    AT_SENTENCE: "This {0} at {1} is exactly at the money. If it expired now it would pay nothing.",
        "{0} ราคาใช้สิทธิ {1} เป็น ATM พอดี หากหมดอายุตอนนี้จะไม่มีมูลค่า";
    OUT_SENTENCE: "This {0} at {1} is {2} points out of the money. If it expired now it would pay nothing.",
        "{0} ราคาใช้สิทธิ {1} เป็น OTM อยู่ {2} จุด หากหมดอายุตอนนี้จะไม่มีมูลค่า";
    TIME_SENTENCE: "{0} of its premium is time value, which is gone at expiry.",
        "พรีเมียมมีมูลค่าทางเวลา {0} ซึ่งจะเป็นศูนย์เมื่อหมดอายุ";
    LADDER: "Strikes around the spot", "ราคาใช้สิทธิรอบราคาปัจจุบัน";
    CALL_INTRINSIC: "Call value", "มูลค่า Call";
    PUT_INTRINSIC: "Put value", "มูลค่า Put";
    LADDER_CAPTION: "ITM, ATM and OTM are in, at and out of the money. Values are intrinsic, in points.",
        "มูลค่าในตารางคือมูลค่าที่แท้จริง หน่วยเป็นจุด";
    IN_BAHT: "Intrinsic value per contract", "มูลค่าที่แท้จริงต่อสัญญา";
}
