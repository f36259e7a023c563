//! The frame round the calculators, and their components.

use crate::ui::i18n::phrase::Phrase;

pub const OPTIONS_GROUP: Phrase = Phrase::new("Options", "ออปชัน");
pub const FUTURES_GROUP: Phrase = Phrase::new("Futures", "ฟิวเจอร์ส");
pub const ACCOUNT_GROUP: Phrase = Phrase::new("Account", "บัญชีซื้อขาย");
pub const REFERENCE_GROUP: Phrase = Phrase::new("Reference", "ข้อมูลอ้างอิง");
pub const CALCULATORS_NAME: Phrase = Phrase::new("Calculators", "เครื่องคำนวณ");
pub const SWITCH_THEME: Phrase = Phrase::new("Switch between light and dark", "สลับโหมดสว่างและมืด");
pub const EXAMPLE: Phrase = Phrase::new("Example figures", "ตัวเลขตัวอย่าง");
pub const SHOW_EXAMPLE: Phrase = Phrase::new("Back to the example", "เริ่มใหม่");
pub const START_AGAIN: Phrase = Phrase::new("Start again", "เริ่มใหม่");
pub const DISCLAIMER: Phrase = Phrase::new(
    "For education. Not investment advice, and not affiliated with the exchange. Nothing you type leaves your device.",
    "เพื่อการศึกษาเท่านั้น ไม่ใช่คำแนะนำการลงทุน และผู้จัดทำไม่มีส่วนเกี่ยวข้องกับ TFEX ทั้งนี้ข้อมูลที่กรอกจะอยู่ในเครื่องของคุณเท่านั้น",
);
pub const DOWNLOAD_FILE: Phrase = Phrase::new("Download for offline use", "ดาวน์โหลดไว้ใช้ออฟไลน์");
pub const DOWNLOAD_FAILED: Phrase = Phrase::new(
    "The file could not be downloaded. Check your connection and try again.",
    "ดาวน์โหลดไฟล์ไม่สำเร็จ โปรดตรวจสอบการเชื่อมต่ออินเทอร์เน็ต แล้วลองอีกครั้ง",
);
pub const LICENCES: Phrase = Phrase::new("Licences", "สัญญาอนุญาต");

pub const WAITING: Phrase = Phrase::new(
    "Complete or correct the inputs to see the answer.",
    "กรอกข้อมูลให้ครบและถูกต้องเพื่อดูผลลัพธ์",
);
pub const NOTES: Phrase = Phrase::new("Good to know", "ข้อควรทราบ");
pub const WORKING: Phrase = Phrase::new("How this was worked out", "วิธีคำนวณ");
pub const REMOVE: Phrase = Phrase::new("Remove {0}", "ลบ {0}");
pub const LIST_FULL: Phrase = Phrase::new("The limit is {0} rows.", "ใส่ได้ไม่เกิน {0} รายการ");
pub const OPEN_FILE: Phrase = Phrase::new("Open a file", "เปิดไฟล์");
pub const CLEAR: Phrase = Phrase::new("Clear", "ล้าง");
pub const FILE_NOT_OPENED: Phrase = Phrase::new("The file was not opened. {0}", "เปิดไฟล์ไม่ได้: {0}");
pub const READER_NOT_DOWNLOADED: Phrase = Phrase::new(
    "The part that reads Excel files could not be downloaded. Check your connection and choose the file again.",
    "โหลดตัวอ่านไฟล์ Excel ไม่สำเร็จ โปรดตรวจสอบการเชื่อมต่ออินเทอร์เน็ต แล้วเลือกไฟล์อีกครั้ง",
);
pub const HIDDEN_SHEET: Phrase = Phrase::new("{0} (hidden)", "{0} (ซ่อนอยู่)");
pub const HIDDEN_SHEET_USED: Phrase = Phrase::new(
    "This table is from “{0}”, a sheet that is hidden in the workbook. Check that it is the one you want.",
    "ตารางนี้มาจากชีต “{0}” ที่ซ่อนอยู่ในไฟล์ Excel โปรดตรวจดูว่าใช่ชีตที่ต้องการ",
);
pub const IMAGE: Phrase = Phrase::new("Image", "รูปภาพ");
pub const DOWNLOAD_IMAGE: Phrase = Phrase::new("Download as an image: {0}", "รูปภาพ {0} (ดาวน์โหลด)");
pub const DOWNLOAD_CSV: Phrase = Phrase::new("Download as CSV: {0}", "ดาวน์โหลด CSV: {0}");
pub const ROWS_CUT: Phrase = Phrase::new(
    "The first {0} of {1} rows are shown. The CSV has them all.",
    "แสดง {0} แถวแรกจาก {1} แถว ดูทั้งหมดได้ในไฟล์ CSV",
);
pub const COLUMNS_CUT: Phrase = Phrase::new(
    "Some columns are left out to fit. The CSV has them all.",
    "แสดงบางคอลัมน์ให้พอดีจอ ดูทั้งหมดได้ในไฟล์ CSV",
);
pub const COLUMNS_USED: Phrase = Phrase::new("Columns used: {0}.", "คอลัมน์ที่ใช้: {0}");
pub const SKIPPED_ROWS: Phrase = Phrase::new("Rows skipped ({0})", "แถวที่ข้ามไป ({0})");
pub const LINE: Phrase = Phrase::new("Line", "บรรทัด");
pub const ROW_TEXT: Phrase = Phrase::new("Text", "ข้อความ");
pub const REASON: Phrase = Phrase::new("Why", "สาเหตุ");

pub const COPY_LINK: Phrase = Phrase::new("Copy link", "คัดลอกลิงก์");
pub const PRINT: Phrase = Phrase::new("Print", "สั่งพิมพ์");
pub const LINK_COPIED: Phrase = Phrase::new("Link copied.", "คัดลอกลิงก์แล้ว");
pub const TOO_LARGE_FOR_LINK: Phrase = Phrase::new(
    "This calculation is too large for a link. Save it and export the file instead.",
    "การคำนวณนี้ใหญ่เกินกว่าจะใส่ในลิงก์ โปรดบันทึกแล้วส่งออกเป็นไฟล์แทน",
);
pub const NOT_IN_ADDRESS: Phrase = Phrase::new(
    "This calculation is too large for a link or a bookmark. Reloading this tab keeps it, but closing the tab does not.",
    "การคำนวณนี้ใหญ่เกินกว่าจะใส่ในลิงก์หรือบุ๊กมาร์ก ถ้ากดโหลดใหม่ ข้อมูลยังอยู่ แต่ถ้าปิดหน้านี้จะหาย",
);
pub const LOST_ON_RELOAD: Phrase = Phrase::new(
    "This page holds too much to restore after a reload. To keep it, save it and export the file.",
    "ข้อมูลในหน้านี้ใหญ่เกินไป ถ้าโหลดใหม่จะหาย อยากเก็บไว้ให้บันทึกแล้วส่งออกเป็นไฟล์",
);
pub const GO_TO_SAVE: Phrase = Phrase::new("Save it", "ไปบันทึก");
pub const LINK_NOT_OPENED: Phrase = Phrase::new(
    "This link was not opened. {0} Your own inputs are unchanged.",
    "เปิดลิงก์นี้ไม่ได้: {0} (ข้อมูลที่คุณกรอกไว้ยังอยู่ครบ)",
);
pub const OPEN_ANYWAY: Phrase = Phrase::new("Open what is left of it", "เปิดเท่าที่อ่านได้");
pub const UNKNOWN_PAGE: Phrase = Phrase::new(
    "There is no calculator called “{0}”.",
    "ไม่มีเครื่องคำนวณชื่อ “{0}”",
);
pub const UPDATE_READY: Phrase = Phrase::new("A new version is ready.", "มีเวอร์ชันใหม่แล้ว");
pub const RELOAD: Phrase = Phrase::new("Reload", "โหลดใหม่");
pub const DISMISS: Phrase = Phrase::new("Dismiss", "ปิด");
pub const WRONG_SETUP: Phrase = Phrase::new(
    "This calculator is set up wrongly.",
    "การตั้งค่าเครื่องคำนวณนี้ไม่ถูกต้อง",
);
pub const UNUSED_INPUT: Phrase = Phrase::new(
    "This calculator does not take this input.",
    "เครื่องคำนวณนี้ไม่รับข้อมูลนี้",
);

pub const SAVED_CALCULATIONS: Phrase =
    Phrase::new("Saved calculations ({0})", "การคำนวณที่บันทึกไว้ ({0})");
pub const CALCULATION_NAME: Phrase = Phrase::new("Name this calculation", "ตั้งชื่อการคำนวณนี้");
pub const SAVE: Phrase = Phrase::new("Save", "บันทึก");
pub const EXPORT: Phrase = Phrase::new("Export", "ส่งออก");
pub const IMPORT: Phrase = Phrase::new("Import", "นำเข้า");
pub const UNDO_DELETE: Phrase = Phrase::new("Undo remove", "กู้คืน");
pub const SAVED_AS: Phrase = Phrase::new(
    "Saved “{0}” in this browser.",
    "บันทึก “{0}” ไว้ในเบราว์เซอร์นี้แล้ว",
);
pub const DELETED: Phrase = Phrase::new("Removed “{0}”.", "ลบ “{0}” แล้ว");
pub const NOT_SAVED: Phrase = Phrase::new("Nothing was saved. {0}", "บันทึกไม่สำเร็จ: {0}");
pub const NO_STORAGE: Phrase = Phrase::new(
    "This browser is not storing the list, so it lasts only until you leave. Export it to keep it.",
    "เบราว์เซอร์นี้เก็บรายการไม่ได้ รายการจะหายเมื่อปิดหน้านี้ โปรดส่งออกเป็นไฟล์",
);
pub const STORED_UNREADABLE: Phrase = Phrase::new(
    "The stored list cannot be read, and is left as it is. {0}",
    "อ่านรายการที่เก็บไว้ไม่ได้ จึงคงไว้ตามเดิม: {0}",
);
pub const IMPORTED: Phrase = Phrase::new("Imported: {0}.", "นำเข้าแล้ว: {0}");
pub const CALCULATIONS_CAME: Phrase =
    Phrase::new("saved calculations ({0})", "การคำนวณที่บันทึกไว้ {0} รายการ");
pub const PORTFOLIO_CAME: Phrase = Phrase::new(
    "your portfolio and its trades ({0})",
    "พอร์ตพร้อมรายการซื้อขาย {0} รายการ",
);
pub const PORTFOLIO_CAME_APART: Phrase = Phrase::new(
    "a portfolio and its trades ({0}), kept as a saved calculation",
    "พอร์ตที่มีรายการซื้อขาย {0} รายการ ซึ่งเก็บไว้ในการคำนวณที่บันทึกไว้",
);
pub const SETTINGS_CAME: Phrase = Phrase::new(
    "your fees and margin rates",
    "ค่าคอมมิชชันและอัตราหลักประกันของคุณ",
);
pub const AND_NOTES: Phrase = Phrase::new("and notes ({0})", "และข้อควรทราบ {0} ข้อ");
pub const UNKNOWN_TERM: Phrase =
    Phrase::new("There is no term called “{0}”.", "ไม่มีคำอธิบายของคำว่า “{0}”");
