//! What stands beside the answer, because it could make the answer wrong.

use crate::ui::i18n::phrase::Phrase;

pub const TO_CHECK: Phrase = Phrase::new(
    "Check before you rely on this ({0})",
    "โปรดตรวจสอบก่อนใช้ ({0} ข้อ)",
);
pub const MORE_TO_CHECK: Phrase = Phrase::new("Show {0} more to check", "ดูข้อควรตรวจสอบอีก {0} ข้อ");
pub const MORE_ALIKE: Phrase = Phrase::new(
    "And {0} more like this: {1}",
    "และอีก {0} รายการในลักษณะเดียวกัน: {1}",
);
pub const UNKNOWN_SYMBOL: Phrase = Phrase::new(
    "{0} is not a known contract or stock.",
    "ไม่พบสินค้าอ้างอิงของ {0}",
);
pub const USE_INSTEAD: Phrase = Phrase::new("Use {0}", "ใช้ {0}");
pub const FOLLOW_SYMBOL: Phrase = Phrase::new("Follow the symbol", "ใช้ตามชื่อย่อ");
pub const ANOTHER_DAY: Phrase = Phrase::new(
    "This is worked out for {0}. Today is {1}.",
    "คำนวณ ณ {0} แต่วันนี้คือ {1}",
);
pub const USE_TODAY: Phrase = Phrase::new("Use today", "คำนวณ ณ วันนี้");
pub const MADE_UP: Phrase = Phrase::new(
    "Fields with a dashed edge still hold made-up figures ({0}). Type the real ones.",
    "ช่องที่มีขอบเป็นเส้นประยังใช้ตัวเลขตัวอย่าง ({0}) โปรดแก้เป็นตัวเลขจริง",
);
pub const KEEP_FIGURES: Phrase = Phrase::new("They are right", "ถูกต้องแล้ว");
pub const READ_IN_FULL: Phrase = Phrase::new("Read the warning in full", "อ่านข้อควรตรวจสอบทั้งหมด");
