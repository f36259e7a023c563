//! "My broker", and how other pages speak of it.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("My broker", "โบรกเกอร์ของฉัน");
pub const LEAD: Phrase = Phrase::new(
    "Set your fees and margin rates once. Every page starts from them.",
    "ตั้งอัตราค่าคอมมิชชันและหลักประกันครั้งเดียว ใช้ได้ทุกหน้า",
);
pub const OPEN: Phrase = Phrase::new(
    "My broker: fees and margin",
    "โบรกเกอร์ของฉัน: ค่าคอมมิชชันและหลักประกัน",
);
pub const DONE: Phrase = Phrase::new("Done", "เสร็จแล้ว");
pub const SET_FEES: Phrase = Phrase::new("Set my fees", "ตั้งอัตราค่าคอมมิชชัน");
pub const SET_RATES: Phrase = Phrase::new("Set my margin rates", "ตั้งอัตราหลักประกันของฉัน");
pub const FEES: Phrase = Phrase::new("Commission", "ค่าคอมมิชชัน");
pub const FEES_HINT: Phrase = Phrase::new(
    "Baht a contract, each way, before VAT. Include the exchange and clearing fees.",
    "กรอกเป็นบาทต่อสัญญาสำหรับการซื้อหรือขายหนึ่งครั้ง โดยรวมค่าธรรมเนียมตลาดและสำนักหักบัญชี แต่ไม่รวม VAT",
);
pub const EVERY_CONTRACT: Phrase = Phrase::new("Every product", "ทุกสินค้า");
pub const SET_APART: Phrase = Phrase::new("Set a product apart", "ตั้งอัตราแยกตามสินค้า");
pub const SET_APART_HINT: Phrase = Phrase::new(
    "A product that is left empty pays the fee above. Stock futures usually cost much less.",
    "สินค้าที่เว้นว่างไว้จะใช้อัตราด้านบน ทั้งนี้ Stock Futures มักเสียค่าคอมมิชชันต่ำกว่ามาก",
);
pub const FUTURES: Phrase = Phrase::new("Futures", "ฟิวเจอร์ส");
pub const OPTIONS: Phrase = Phrase::new("Options", "ออปชัน");
pub const STOCK_FUTURES: Phrase = Phrase::new("Stock futures", "Stock Futures");
pub const SHARES: Phrase = Phrase::new("Shares", "หุ้น");
pub const PLUS_VALUE: Phrase = Phrase::new("Stock futures, of value", "Stock Futures ตามมูลค่า");
pub const A_CONTRACT: Phrase = Phrase::new("A contract", "ต่อสัญญา");
pub const SECOND_TIER_FROM: Phrase = Phrase::new("Tier 2 from contract", "ขั้นที่ 2 ตั้งแต่สัญญาที่");
pub const THIRD_TIER_FROM: Phrase = Phrase::new("Tier 3 from contract", "ขั้นที่ 3 ตั้งแต่สัญญาที่");
pub const FOURTH_TIER_FROM: Phrase = Phrase::new("Tier 4 from contract", "ขั้นที่ 4 ตั้งแต่สัญญาที่");
pub const THEN_EACH: Phrase = Phrase::new("Then, a contract", "อัตราต่อสัญญา");
pub const ANY_PRODUCT: Phrase = Phrase::new("Futures and options", "ฟิวเจอร์สและออปชัน");
pub const FEE_NAME: Phrase = Phrase::new("Fee {0}", "ค่าคอมมิชชัน {0}");
pub const TIERS_AND_VALUE: Phrase = Phrase::new("Tiers and share of value", "ขั้นบันไดและอัตราตามมูลค่า");
pub const GOLD_CODES: Phrase = Phrase::new(
    "Each gold contract has its own code: GF (50 baht), GF10 (10 baht), GO (online) and MGO (mini).",
    "สัญญาทองคำแต่ละแบบมีชื่อย่อต่างกัน: GF (หนัก 50 บาท) GF10 (หนัก 10 บาท) GO (Gold Online) และ MGO (Mini Gold Online)",
);
pub const FEE_UNREAD: Phrase = Phrase::new(
    "One of your fees names no underlying that can be read, so it is not used.",
    "ค่าคอมมิชชันของคุณรายการหนึ่งมีชื่อสินค้าอ้างอิงไม่ถูกต้อง จึงไม่ได้นำมาใช้",
);
pub const OTHERS_OUT_OF_DATE: Phrase = Phrase::new(
    "Contracts that you have set no rate for use old ones, from {0}.",
    "สัญญาที่คุณยังไม่ได้ตั้งอัตราหลักประกันจะใช้อัตราเก่า ณ {0}",
);
pub const ADD_FEE: Phrase = Phrase::new(
    "A fee for one underlying, such as GF10",
    "ค่าคอมมิชชันเฉพาะสินค้า เช่น GF10",
);
pub const BAHT_EACH: Phrase = Phrase::new("฿{0} a contract", "สัญญาละ ฿{0}");
pub const OF_VALUE: Phrase = Phrase::new("{0} of the value", "{0} ของมูลค่า");
pub const TIERED: Phrase = Phrase::new("tiers", "ขั้นบันได");
pub const MY_FEE: Phrase = Phrase::new("Mine: {0}", "ของฉัน: {0}");
pub const MY_FEE_FOR: Phrase = Phrase::new("Mine, {0}: {1}", "ของฉัน {0}: {1}");
pub const OLD_EXAMPLES: Phrase = Phrase::new("Old example rates", "อัตราตัวอย่างในอดีต");
pub const FROM_STATEMENT: Phrase = Phrase::new(
    "Work my fee out from a statement",
    "หาค่าคอมมิชชันจากใบยืนยันการซื้อขาย",
);
pub const STATEMENT_LINE: Phrase =
    Phrase::new("One trade from your statement", "รายการซื้อขายหนึ่งบรรทัด");
pub const STATEMENT_HINT: Phrase = Phrase::new(
    "Paste its line, or type the symbol, B or S, contracts, price and fee with VAT: S50H27 B 2 980 128.40",
    "วางข้อความทั้งบรรทัด หรือกรอกชื่อย่อสัญญา ฝั่ง (B หรือ S) จำนวน ราคา และค่าธรรมเนียมที่รวม VAT แล้ว เช่น S50H27 B 2 980 128.40",
);
pub const LINE_HAS_NO_FEE: Phrase = Phrase::new(
    "No fee was found on this line. End it with the fee, VAT included.",
    "ไม่พบค่าธรรมเนียมในบรรทัดนี้ โปรดต่อท้ายด้วยค่าธรรมเนียมที่รวม VAT แล้ว",
);
pub const LINE_UNREAD: Phrase = Phrase::new(
    "This is not a whole trade yet. Write it like S50H27 B 2 980 128.40.",
    "ยังอ่านเป็นรายการซื้อขายไม่ได้ โปรดกรอกในรูปแบบ S50H27 B 2 980 128.40",
);
pub const USE_FEE: Phrase = Phrase::new("Use {0} for {1}", "ใช้ {0} กับ {1}");
pub const MARGIN: Phrase = Phrase::new("Margin", "หลักประกัน");
pub const MARGIN_HINT: Phrase = Phrase::new(
    "Today's initial margin for each contract that you trade, from your broker's app. The other levels follow in the usual proportions.",
    "กรอกหลักประกันขั้นต้นล่าสุดของสัญญาที่คุณซื้อขาย (ดูได้จากแอปของโบรกเกอร์) ส่วนระดับอื่นจะคิดตามสัดส่วนปกติ",
);
pub const ADD_RATE: Phrase = Phrase::new("Another underlying", "เพิ่มสินค้าอ้างอิง");
pub const MY_RATES: Phrase = Phrase::new("My margin rates", "อัตราหลักประกันของฉัน");
pub const USE: Phrase = Phrase::new("Use", "ใช้");
pub const DO_NOT_USE: Phrase = Phrase::new("Do not use", "ไม่ใช้");
pub const MY_RATES_UNUSED: Phrase = Phrase::new(
    "Your own margin rates are not used here.",
    "หน้านี้ไม่ได้ใช้อัตราหลักประกันที่คุณตั้งไว้",
);
pub const USE_MINE: Phrase = Phrase::new("Use mine", "ใช้อัตราของฉัน");
pub const SET_TODAY: Phrase = Phrase::new("set today", "ตั้งไว้วันนี้");
pub const SET_DAYS_AGO: Phrase =
    Phrase::new("set on {0}; days since: {1}", "ตั้งไว้เมื่อ {0} ผ่านมา {1} วัน");
pub const RATE_IS_OLD: Phrase = Phrase::new(
    "Your margin rate may have changed: {0}.",
    "อัตราหลักประกันของคุณอาจเปลี่ยนแล้ว: {0}",
);
pub const UPDATE_RATES: Phrase = Phrase::new("Update", "แก้ไขอัตรา");
pub const SET_RATE_OF: Phrase = Phrase::new("Set the rate of {0}", "กรอกอัตราของ {0}");
pub const FILE_HAS_OTHERS: Phrase = Phrase::new(
    "The file has other fees, margin rates or holidays than yours. Yours are unchanged.",
    "ไฟล์นี้มีค่าคอมมิชชัน อัตราหลักประกัน หรือวันหยุดต่างจากที่คุณตั้งไว้ ขณะนี้ยังใช้การตั้งค่าเดิมของคุณ",
);
pub const REPLACE_MINE: Phrase = Phrase::new("Use the file's", "ใช้ค่าจากไฟล์");

/// The title of each product's fold.
pub const MORE_OF_PRODUCT: [Phrase; 4] = [
    Phrase::new(
        "Futures: tiers and share of value",
        "ฟิวเจอร์ส: ขั้นบันไดและอัตราตามมูลค่า",
    ),
    Phrase::new(
        "Options: tiers and exercise fee",
        "ออปชัน: ขั้นบันไดและค่าธรรมเนียมใช้สิทธิ",
    ),
    Phrase::new("Stock futures: tiers", "Stock Futures: ขั้นบันได"),
    Phrase::new("Shares, for arbitrage", "หุ้น (ใช้ในหน้าอาร์บิทราจ)"),
];
