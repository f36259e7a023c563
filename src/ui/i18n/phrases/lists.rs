//! Reading a list of trades or positions: its questions, and what it would do.

use crate::ui::i18n::phrase::Phrase;

pub const QUESTION: Phrase = Phrase::new("A question about the list", "คำถามเกี่ยวกับรายการที่วาง");
pub const COLUMN_NAMED: Phrase = Phrase::new("the column {0}", "คอลัมน์ {0}");
pub const COLUMN_NUMBER: Phrase = Phrase::new("column {0}", "คอลัมน์ที่ {0}");
pub const ASK_COLUMN: Phrase = Phrase::new(
    "What does {0} hold? It has {1}.",
    "{0} (เช่น {1}) คือข้อมูลอะไร",
);
pub const ASK_SIDE: Phrase = Phrase::new(
    "In {0}, is “{1}” a purchase or a sale?",
    "“{1}” ใน{0} หมายถึงซื้อหรือขาย",
);
pub const ASK_STATUS: Phrase = Phrase::new(
    "In {0}, what does “{1}” say of its row?",
    "“{1}” ใน{0} หมายถึงอะไร",
);
pub const ASK_CLOSING: Phrase = Phrase::new(
    "At your broker, is “{0}” a purchase or a sale? Closing a long is a sale, and closing a short is a purchase.",
    "“{0}” ของโบรกเกอร์คุณเป็นการซื้อหรือขาย (ปิด Long คือขาย ปิด Short คือซื้อ)",
);
pub const ASK_CONFLICT: Phrase = Phrase::new(
    "The list gives two different sides for a row. Is the one in {0} ({1}) right?",
    "บางแถวบอกฝั่งซื้อขายไม่ตรงกัน จะยึดตาม{0} ({1}) หรือไม่",
);
pub const ASK_DATE_ORDER: Phrase = Phrase::new(
    "How are the dates written? They are like {0}.",
    "วันที่แบบ {0} เรียงอย่างไร",
);
pub const ASK_SECTION: Phrase = Phrase::new(
    "The text has a second table, with rows like “{0}”. Are those more trades?",
    "มีอีกตารางหนึ่ง เช่น “{0}” ตารางนี้เป็นรายการเพิ่ม หรือซ้ำกับตารางอื่น",
);
pub const MORE_TRADES: Phrase = Phrase::new("More trades", "รายการเพิ่ม");
pub const REPEATED_TRADES: Phrase = Phrase::new("The same again", "ซ้ำกับตารางอื่น");
pub const GO_BY_COLUMN: Phrase = Phrase::new("Go by this column", "ยึดตามคอลัมน์นี้");
pub const IGNORE_COLUMN: Phrase = Phrase::new("Ignore the column", "ไม่ใช้คอลัมน์นี้");
pub const PURCHASE: Phrase = Phrase::new("A purchase", "ซื้อ");
pub const SALE: Phrase = Phrase::new("A sale", "ขาย");
pub const OPENS: Phrase = Phrase::new("It opens a position", "เปิดสถานะ");
pub const CLOSES: Phrase = Phrase::new("It closes a position", "ปิดสถานะ");
pub const WAS_MATCHED: Phrase = Phrase::new("Matched in full", "จับคู่ครบแล้ว");
pub const LEAVE_OUT: Phrase = Phrase::new("Leave such rows out", "ไม่นับแถวนี้");
pub const THE_SYMBOL: Phrase = Phrase::new("The series traded", "ชื่อย่อสัญญาที่ซื้อขาย");
pub const THE_QUANTITY: Phrase = Phrase::new("The contracts traded", "จำนวนสัญญาที่จับคู่ได้");
pub const THE_PRICE: Phrase = Phrase::new("The price traded at", "ราคาที่ซื้อขายได้");
pub const THE_WHOLE_FEE: Phrase =
    Phrase::new("All the charges, with VAT", "ค่าธรรมเนียมทั้งหมด (รวม VAT)");
pub const THE_DATE: Phrase = Phrase::new("The day of the trade", "วันที่ซื้อขาย");
pub const ANSWER_FIRST: Phrase = Phrase::new(
    "Nothing is read until this is answered.",
    "ตอบข้อนี้ก่อน แล้วจะอ่านรายการให้ต่อ",
);
pub const REMEMBERED: Phrase = Phrase::new(
    "Your answers are remembered for lists with these columns. You can change them here.",
    "ครั้งหน้าที่วางตารางแบบนี้จะใช้คำตอบเดิม และเปลี่ยนคำตอบได้ที่นี่",
);
pub const NEEDS_ANSWER: Phrase = Phrase::new(
    "The pasted list needs an answer before it can be read.",
    "มีคำถามที่ต้องตอบก่อน จึงจะอ่านรายการที่วางได้",
);
pub const ANSWER_IT: Phrase = Phrase::new("Answer it", "ไปที่คำถาม");
pub const COLUMNS_UNUSED: Phrase = Phrase::new("Columns not used: {0}", "คอลัมน์ที่ไม่ได้ใช้: {0}");
pub const NOT_NEEDED: Phrase = Phrase::new("not needed", "ไม่จำเป็น");
pub const NOT_KNOWN: Phrase = Phrase::new(
    "not known, and no part of a trade",
    "ไม่รู้จัก และไม่มีผลต่อรายการ",
);
pub const REPEATS: Phrase = Phrase::new("the same as another", "ซ้ำกับคอลัมน์อื่น");
pub const IS_RATE: Phrase = Phrase::new("a rate, not a charge", "เป็นอัตรา ไม่ใช่จำนวนเงิน");
pub const IS_TOTAL: Phrase = Phrase::new(
    "the sum of charges that are counted",
    "เป็นผลรวมของยอดที่นับแล้ว",
);
pub const IS_IN_TOTAL: Phrase = Phrase::new("in the total already", "อยู่ในยอดรวมแล้ว");
pub const AS_TOLD: Phrase = Phrase::new("as you said", "ตามที่คุณเลือก");
pub const LINES_UNUSED: Phrase = Phrase::new("Lines not used, {0}: {1}", "ไม่ได้ใช้บรรทัดที่ {0}: {1}");
pub const NEW_TRADES: Phrase = Phrase::new(
    "New purchases: {0}. New sales: {1}.",
    "รายการใหม่: ซื้อ {0} รายการ ขาย {1} รายการ",
);
pub const TO_UPDATE: Phrase = Phrase::new(
    "Trades that you have, which this list adds detail to: {0}.",
    "มี {0} รายการอยู่แล้ว ซึ่งจะปรับข้อมูลให้โดยไม่นับซ้ำ",
);
pub const IF_ADDED: Phrase = Phrase::new("If you add them", "ถ้าเพิ่มเข้าพอร์ต");
pub const POSITIONS_SAME: Phrase = Phrase::new(
    "Your open positions would stay as they are.",
    "สถานะที่ถืออยู่จะไม่เปลี่ยน",
);
pub const MORE_POSITIONS: Phrase = Phrase::new(
    "More positions that would change: {0}.",
    "และมีอีก {0} ซีรีส์ที่สถานะจะเปลี่ยน",
);
pub const NO_PROFIT_YET: Phrase = Phrase::new(
    "The profit cannot be worked out yet. {0}",
    "ยังคำนวณกำไรขาดทุนไม่ได้: {0}",
);
pub const UPDATE_TRADES: Phrase = Phrase::new("Update my trades ({0})", "ปรับข้อมูล {0} รายการ");
pub const HAS_TRANSFERS: Phrase = Phrase::new(
    "Deposits and withdrawals in the list: {0}, such as {1}. Leave them out if your starting deposit has them already.",
    "พบรายการฝากถอน {0} รายการ: {1} หากรวมไว้ในเงินฝากตั้งต้นแล้วไม่ต้องเพิ่มอีก",
);
pub const ADD_WITH_TRANSFERS: Phrase = Phrase::new("Add with the deposits", "เพิ่มพร้อมรายการฝากถอน");
pub const ADD_TRANSFERS: Phrase = Phrase::new("Add the deposits", "เพิ่มรายการฝากถอน");
pub const TOO_MANY_TRANSFERS: Phrase = Phrase::new(
    "The list's {0} deposits and withdrawals cannot be added: a portfolio holds {1}.",
    "เพิ่มรายการฝากถอน {0} รายการนี้ไม่ได้ เพราะพอร์ตเก็บได้ไม่เกิน {1} รายการ",
);
