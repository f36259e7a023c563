//! The home page, and the jobs that it lists beside the pages.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Home", "หน้าแรก");
pub const LEAD: Phrase = Phrase::new(
    "Calculators for TFEX futures and options. Nothing leaves your device.",
    "เครื่องคำนวณฟิวเจอร์สและออปชัน TFEX ข้อมูลของคุณอยู่ในเครื่องนี้เท่านั้น",
);
pub const START_TITLE: Phrase = Phrase::new("Already holding a position?", "มีสถานะอยู่แล้วใช่ไหม");
pub const START_LINE: Phrase = Phrase::new(
    "Type the equity and the positions that your broker's app shows, and see how far you are from a call.",
    "กรอก Equity และสถานะตามที่เห็นในแอปโบรกเกอร์ แล้วดูได้ทุกเช้าว่าห่างจาก Call Margin แค่ไหน",
);
pub const START: Phrase = Phrase::new("Start my account", "เริ่มบันทึกบัญชีของฉัน");
pub const LOADING_ACCOUNT: Phrase = Phrase::new("Your account is loading.", "กำลังโหลดบัญชีของคุณ");
pub const OPEN_ACCOUNT: Phrase = Phrase::new("Open my account", "เปิดพอร์ตของฉัน");
pub const ADD_TRADE: Phrase = Phrase::new("+ Trade", "+ ซื้อขาย");
pub const PRICES: Phrase = Phrase::new("Prices", "กรอกราคา");
pub const NO_CALL_UNTIL: Phrase = Phrase::new("No call until {0}", "ไม่ถูก Call จนถึง {0}");
pub const SEARCH: Phrase = Phrase::new(
    "Find a job by its word, such as roll",
    "ค้นหางานที่จะทำ เช่น Roll",
);
pub const NOTHING_FOUND: Phrase = Phrase::new("No page has that word.", "ไม่พบหน้าที่มีคำนี้");

pub const SAFETY: Phrase = Phrase::new("Distance to a call", "ห่างจาก Call Margin");
pub const SAFETY_QUESTION: Phrase = Phrase::new(
    "How far am I from a call, and how likely is one?",
    "ราคาไปได้อีกเท่าใด และมีโอกาสถูก Call แค่ไหน",
);
pub const MEET_CALL: Phrase = Phrase::new("Meet a call", "แก้ Call");
pub const MEET_CALL_QUESTION: Phrase = Phrase::new(
    "I have a call. What do I deposit or close, and by when?",
    "ถูก Call แล้ว ต้องเติมเงินหรือปิดกี่สัญญา ภายในเมื่อใด",
);
pub const ROLL: Phrase = Phrase::new("Roll", "Roll ย้ายเดือน");
pub const ROLL_QUESTION: Phrase = Phrase::new(
    "What does rolling to another month cost?",
    "สัญญาใกล้หมดอายุ ย้ายไปเดือนอื่นเสียเท่าใด",
);
pub const RESULTS: Phrase = Phrase::new("My results", "ผลเทรดของฉัน");
pub const RESULTS_QUESTION: Phrase = Phrase::new(
    "How is this month against the last?",
    "เดือนนี้ทำได้ดีกว่าเดือนที่แล้วไหม",
);
pub const HEDGE: Phrase = Phrase::new("Hedge", "ป้องกันพอร์ตหุ้น");
pub const HEDGE_QUESTION: Phrase = Phrase::new(
    "How do I protect my shares from a fall?",
    "กลัวหุ้นลง ต้อง Short หรือซื้อ Put กี่สัญญา",
);
pub const IMPLIED: Phrase = Phrase::new("Implied volatility", "ความผันผวนแฝง (IV)");
pub const IMPLIED_QUESTION: Phrase = Phrase::new(
    "What volatility does this premium imply?",
    "พรีเมียมราคานี้สะท้อนความผันผวนเท่าใด",
);
pub const OPTION_MARGIN: Phrase = Phrase::new("Margin of short options", "หลักประกัน Short ออปชัน");
pub const OPTION_MARGIN_QUESTION: Phrase = Phrase::new(
    "What must I deposit to sell an option?",
    "จะขายออปชัน ต้องวางเงินเท่าใด",
);
pub const LIMITS: Phrase = Phrase::new("Ceiling and floor", "Ceiling และ Floor");
pub const LIMITS_QUESTION: Phrase =
    Phrase::new("How far can the price go today?", "วันนี้ราคาขึ้นลงได้ถึงเท่าใด");
