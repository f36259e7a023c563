//! The frame round the calculators, and the form kit.

words! {
    in shell;
    OPTIONS_GROUP: "Options", "ออปชัน";
    FUTURES_GROUP: "Futures", "ฟิวเจอร์ส";
    ACCOUNT_GROUP: "Account", "บัญชี";
    REFERENCE_GROUP: "Reference", "ข้อมูลอ้างอิง";
    CALCULATORS_NAME: "Calculators", "เครื่องคำนวณ";
    SWITCH_THEME: "Switch between light and dark", "สลับโหมดสว่างและมืด";
    EXAMPLE: "Example figures", "ตัวเลขตัวอย่าง";
    SHOW_EXAMPLE: "Back to the example", "กลับไปที่ตัวอย่าง";
    START_AGAIN: "Start again", "เริ่มใหม่";
    DISCLAIMER: "For education. Not investment advice, and not affiliated with the exchange. Nothing you type leaves your device.",
        "เพื่อการศึกษาเท่านั้น ไม่ใช่คำแนะนำการลงทุน และไม่เกี่ยวข้องกับ TFEX ข้อมูลที่กรอกไม่ถูกส่งออกจากเครื่องของคุณ";
    DOWNLOAD_FILE: "Download for offline use", "ดาวน์โหลดไว้ใช้ออฟไลน์";
    LICENCES: "Licences", "สัญญาอนุญาต";

    WAITING: "Complete or correct the inputs to see the answer.", "กรอกข้อมูลให้ครบและถูกต้องเพื่อดูผลลัพธ์";
    NOTES: "Good to know", "ข้อควรทราบ";
    WORKING: "How this was worked out", "วิธีคำนวณ";
    BUY_OR_SELL: "Buy or sell", "ซื้อหรือขาย";
    REMOVE: "Remove {0}", "ลบ {0}";
    LIST_FULL: "The limit is {0} rows.", "ใส่ได้ไม่เกิน {0} รายการ";
    OPEN_FILE: "Open a file", "เปิดไฟล์";
    CLEAR: "Clear", "ล้าง";
    FILE_NOT_OPENED: "The file was not opened. {0}", "เปิดไฟล์ไม่ได้ {0}";
    IMAGE: "Image", "รูปภาพ";
    DOWNLOAD_IMAGE: "Download as an image: {0}", "ดาวน์โหลด รูปภาพ: {0}";
    DOWNLOAD_CSV: "Download as CSV: {0}", "ดาวน์โหลด CSV: {0}";
    ROWS_CUT: "The first {0} of {1} rows are shown. The CSV has them all.", "แสดง {0} แถวแรกจาก {1} แถว ดูทั้งหมดได้ในไฟล์ CSV";
    COLUMNS_USED: "Columns used: {0}.", "คอลัมน์ที่ใช้: {0}";
    SKIPPED_ROWS: "Rows skipped ({0})", "แถวที่ข้าม ({0})";
    LINE: "Line", "บรรทัด";
    ROW_TEXT: "Text", "ข้อความ";
    REASON: "Why", "สาเหตุ";

    COPY_LINK: "Copy link", "คัดลอกลิงก์";
    PRINT: "Print", "พิมพ์";
    LINK_COPIED: "Link copied.", "คัดลอกลิงก์แล้ว";
    COPY_FROM_ADDRESS_BAR: "The link is in the address bar. Copy it from there.", "โปรดคัดลอกลิงก์จากแถบที่อยู่";
    TOO_LARGE_FOR_LINK: "This calculation is too large for a link. Save it and export the file instead.",
        "การคำนวณนี้ใหญ่เกินกว่าจะใส่ในลิงก์ โปรดบันทึกแล้วส่งออกเป็นไฟล์แทน";
    LINK_NOT_OPENED: "This link was not opened. {0} Your own inputs are unchanged.", "เปิดลิงก์นี้ไม่ได้: {0} ข้อมูลที่คุณกรอกไว้ยังอยู่ครบ";
    OPEN_ANYWAY: "Open what is left of it", "เปิดเท่าที่อ่านได้";
    UNKNOWN_PAGE: "There is no calculator called “{0}”.", "ไม่มีเครื่องคำนวณชื่อ “{0}”";
    UPDATE_READY: "A new version is ready.", "มีเวอร์ชันใหม่แล้ว";
    RELOAD: "Reload", "โหลดใหม่";
    DISMISS: "Dismiss", "ปิด";
    WRONG_SETUP: "This calculator is set up wrongly.", "การตั้งค่าเครื่องคำนวณนี้ไม่ถูกต้อง";
    UNUSED_INPUT: "This calculator does not take this input.", "เครื่องคำนวณนี้ไม่รับข้อมูลนี้";

    SAVED_CALCULATIONS: "Saved calculations ({0})", "การคำนวณที่บันทึกไว้ ({0})";
    CALCULATION_NAME: "Name this calculation", "ตั้งชื่อการคำนวณนี้";
    SAVE: "Save", "บันทึก";
    EXPORT: "Export", "ส่งออก";
    IMPORT: "Import", "นำเข้า";
    UNDO_DELETE: "Undo remove", "กู้คืน";
    SAVED_AS: "Saved “{0}” in this browser.", "บันทึก “{0}” ไว้ในเบราว์เซอร์นี้แล้ว";
    DELETED: "Removed “{0}”.", "ลบ “{0}” แล้ว";
    IMPORTED: "Calculations imported: {0}.", "นำเข้าแล้ว {0} รายการ";
    NOT_SAVED: "Nothing was saved. {0}", "ไม่ได้บันทึก {0}";
    NO_STORAGE: "This browser is not storing the list, so it lasts only until you leave. Export it to keep it.",
        "เบราว์เซอร์นี้เก็บรายการไม่ได้ รายการจะหายเมื่อปิดหน้านี้ โปรดส่งออกเป็นไฟล์";
    STORED_UNREADABLE: "The stored list cannot be read, and is left as it is. {0}", "อ่านรายการที่เก็บไว้ไม่ได้ จึงคงไว้ตามเดิม: {0}";
}
