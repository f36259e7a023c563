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
pub const KEPT_OUTSIDE_FILE: Phrase = Phrase::new(
    "What you keep here is in the browser, not in this file. In Firefox, moving or renaming the file loses it. In Chrome and Edge, other pages opened from this device's files can read it.",
    "ข้อมูลของคุณเก็บอยู่ในเบราว์เซอร์ ไม่ได้อยู่ในไฟล์นี้ ถ้าใช้ Firefox แล้วย้ายหรือเปลี่ยนชื่อไฟล์ ข้อมูลจะหาย ถ้าใช้ Chrome หรือ Edge หน้าเว็บอื่นที่เปิดจากไฟล์ในเครื่องจะอ่านข้อมูลนี้ได้",
);
pub const NOT_BACKED_UP: Phrase = Phrase::new(
    "Your latest changes are only in this browser, which may clear them.",
    "ข้อมูลล่าสุดของคุณยังไม่ได้สำรองไว้ และเบราว์เซอร์อาจลบได้",
);
pub const DOWNLOAD_BACKUP: Phrase = Phrase::new("Download a backup", "ดาวน์โหลดไฟล์สำรอง");

pub const NOT_STORING: Phrase = Phrase::new(
    "This browser is not storing {0}. Its storage may be full or blocked. Download a backup, or your latest changes go when this page closes.",
    "เบราว์เซอร์เก็บข้อมูลนี้ไม่ได้: {0} (พื้นที่อาจเต็มหรือถูกปิดไว้) ถ้าปิดหน้านี้ ข้อมูลล่าสุดจะหาย ควรดาวน์โหลดไฟล์สำรองไว้ก่อน",
);
pub const YOUR_PORTFOLIO: Phrase = Phrase::new("your portfolio", "พอร์ตของคุณ");
pub const YOUR_SETTINGS: Phrase = Phrase::new(
    "your fees, margin rates and holidays",
    "ค่าธรรมเนียม หลักประกัน และวันหยุดที่ตั้งไว้",
);
pub const YOUR_CALCULATIONS: Phrase = Phrase::new("your saved calculations", "การคำนวณที่บันทึกไว้");
pub const CHANGES_NOT_STORED: Phrase =
    Phrase::new("Your latest changes are not stored", "ข้อมูลล่าสุดยังบันทึกไม่ได้");
pub const RESTORED: Phrase = Phrase::new(
    "The browser cleared your data. This tab still had it, and has stored it again.",
    "เบราว์เซอร์ลบข้อมูลของคุณไป แต่หน้านี้ยังเก็บไว้ จึงบันทึกกลับให้แล้ว",
);
