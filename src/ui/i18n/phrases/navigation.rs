//! Finding a page, and the aids to typing.

use crate::ui::i18n::phrase::Phrase;

pub const ALL_PAGES: Phrase = Phrase::new("All pages", "เมนูทั้งหมด");
pub const WHAT_TO_KNOW: Phrase = Phrase::new("What do you want to know?", "อยากรู้เรื่องอะไร");
pub const SAVED_COUNT: Phrase = Phrase::new("Saved ({0})", "ที่บันทึกไว้ ({0})");
pub const SUGGESTIONS: Phrase = Phrase::new("Suggestions", "ชื่อย่อที่เลือกได้");
pub const CHANGE_SIGN: Phrase = Phrase::new("Plus or minus", "สลับเครื่องหมายบวกลบ");
pub const CALENDAR: Phrase = Phrase::new("Pick from a calendar", "เลือกจากปฏิทิน");
pub const FILL_IN: Phrase = Phrase::new("Fill this in to see the answer.", "กรอกช่องนี้เพื่อดูผลลัพธ์");
pub const STEP_DOWN: Phrase = Phrase::new("One step down: {0}", "ลดหนึ่งขั้น: {0}");
pub const STEP_UP: Phrase = Phrase::new("One step up: {0}", "เพิ่มหนึ่งขั้น: {0}");
pub const EXACTLY: Phrase = Phrase::new("Type the change: {0}", "กรอกค่าที่เปลี่ยน: {0}");
pub const IN_PERCENT: Phrase = Phrase::new("In percent", "กรอกเป็นเปอร์เซ็นต์");
pub const WITHIN_RANGE: Phrase = Phrase::new(
    "Type a step from {0} to {1}. The slider has not followed this.",
    "กรอกได้ตั้งแต่ {0} ถึง {1} แถบเลื่อนจึงยังไม่ขยับตามค่านี้",
);
pub const WHAT_IS: Phrase = Phrase::new("Explain: {0}", "อธิบายคำว่า {0}");
