//! Waiting for a page's code.

use crate::ui::i18n::phrase::Phrase;

pub const LOADING: Phrase = Phrase::new("Loading “{0}”…", "กำลังโหลดหน้า “{0}”…");
pub const NOT_LOADED: Phrase = Phrase::new(
    "“{0}” could not be loaded. Check your connection. What you have typed is still here.",
    "โหลดหน้า “{0}” ไม่สำเร็จ โปรดตรวจสอบการเชื่อมต่ออินเทอร์เน็ต (ข้อมูลที่กรอกไว้ยังอยู่ครบ)",
);
pub const TRY_AGAIN: Phrase = Phrase::new("Try again", "ลองอีกครั้ง");
