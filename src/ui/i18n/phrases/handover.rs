//! Taking links and files out of the page, and keeping a copy of what is stored.

use crate::ui::i18n::phrase::Phrase;

pub const COPY_BY_HAND: Phrase = Phrase::new(
    "This browser would not copy the link. Select it here and copy it.",
    "เบราว์เซอร์นี้ไม่ให้คัดลอกอัตโนมัติ โปรดกดค้างที่ลิงก์ด้านล่างแล้วเลือกคัดลอก",
);
pub const LINK: Phrase = Phrase::new("Link", "ลิงก์");

pub const NO_FILE: Phrase = Phrase::new("No file in your downloads?", "ไม่พบไฟล์ที่ดาวน์โหลด?");
pub const SHARE_OR_COPY: Phrase = Phrase::new("Share or copy", "แชร์หรือคัดลอก");
pub const APPS_DROP_FILES: Phrase = Phrase::new(
    "Inside apps such as LINE and Facebook, a download may not arrive.",
    "หากเปิดหน้านี้ในแอปอย่าง LINE หรือ Facebook อาจดาวน์โหลดไฟล์ไม่ได้",
);
pub const SHARE: Phrase = Phrase::new("Share…", "แชร์…");
pub const COPY: Phrase = Phrase::new("Copy", "คัดลอก");
pub const COPIED: Phrase = Phrase::new("Copied.", "คัดลอกแล้ว");
pub const NOT_COPIED: Phrase =
    Phrase::new("This browser would not copy it.", "เบราว์เซอร์นี้ไม่ให้คัดลอก");
pub const NOT_SHARED: Phrase = Phrase::new("This browser would not share it.", "เบราว์เซอร์นี้ไม่ให้แชร์");
pub const FILE_TEXT: Phrase = Phrase::new(
    "The file's text, to select and copy",
    "ข้อความในไฟล์ (กดค้างเพื่อคัดลอกเองได้)",
);
pub const TAKE_SCREENSHOT: Phrase = Phrase::new(
    "A screenshot of the chart works in any app.",
    "หรือจับภาพหน้าจอแทนก็ได้",
);

pub const PASTE_EXPORT: Phrase = Phrase::new("Paste a copy", "วางข้อความที่คัดลอกไว้");
pub const PASTED_EXPORT: Phrase = Phrase::new(
    "The text that you copied after Export",
    "ข้อความที่คัดลอกไว้ตอนส่งออก",
);

pub const KEPT_HERE_ONLY: Phrase = Phrase::new(
    "Your data is only in this browser, which may clear it. Safari can after 7 days without a visit.",
    "ข้อมูลของคุณเก็บอยู่ในเบราว์เซอร์นี้เท่านั้น และอาจถูกลบได้ เช่น เมื่อไม่ได้เปิดเว็บนี้ใน Safari เกิน 7 วัน",
);
pub const NOT_BACKED_UP: Phrase = Phrase::new(
    "Your latest changes are only in this browser, which may clear them.",
    "ข้อมูลล่าสุดของคุณยังไม่ได้สำรองไว้ และเบราว์เซอร์อาจลบได้",
);
pub const DOWNLOAD_BACKUP: Phrase = Phrase::new("Download a backup", "ดาวน์โหลดไฟล์สำรอง");
