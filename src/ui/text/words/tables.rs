//! Pasted and opened tables.

words! {
    in tables;
    FIRST_ROWS: "The first rows, as read:", "แถวแรก ๆ ที่อ่านได้:";
    ROW_SKIPPED: "Line {0} is not in this answer: “{1}”. {2}", "ไม่ได้นำบรรทัดที่ {0} มาคำนวณ: “{1}” ({2})";
    MORE_ROWS_SKIPPED: "More rows that could not be read: {0}. All are listed at the end.", "ยังมีอีก {0} แถวที่อ่านไม่ได้ ดูทั้งหมดได้ท้ายหน้า";
    WORKBOOK_SHEET: "Sheet of the workbook", "ชีตในไฟล์ Excel";
    ONE_SHEET_USED: "The workbook has {0} sheets, and only “{1}” is used.", "ไฟล์ Excel นี้มี {0} ชีต และใช้เฉพาะชีต “{1}”";
    CHOOSE_SHEET: "Choose another", "เลือกชีตอื่น";
    WHICH_SERIES: "Which series to read", "ซีรีส์ที่จะอ่านราคา";
    CHOOSE: "Choose…", "เลือก…";
    SEVERAL_SERIES: "The table has several series. Choose one.", "ตารางนี้มีหลายซีรีส์ โปรดเลือกหนึ่งซีรีส์";
    PRICES_OF_ANOTHER: "These are the prices of {0}, and the position is in {1}.", "ราคาที่อ่านเป็นของ {0} แต่สถานะที่กรอกคือ {1}";
    DATE_ORDER: "The dates are written", "รูปแบบวันที่ในตาราง";
    DAY_FIRST: "Day first", "วัน/เดือน/ปี";
    MONTH_FIRST: "Month first", "เดือน/วัน/ปี";
    CHOOSE_ORDER: "Choose the order", "เลือกรูปแบบวันที่";

    COLUMNS: "Which column is which", "กำหนดคอลัมน์เอง";
    SHEET_COLUMNS: "Which column of the sheet is which", "กำหนดคอลัมน์ของตารางหลักประกันเอง";
    COLUMNS_MAY_BE_WRONG: "The columns may have been misunderstood.", "ระบบอาจเดาคอลัมน์ผิด";
    CHOOSE_COLUMNS: "Say which is which", "กำหนดคอลัมน์เอง";
    COLUMN_NUMBER: "Column {0}", "คอลัมน์ที่ {0}";
    SUCH_AS: "Such as {0}", "เช่น {0}";
    UNUSED: "Not used", "ไม่ใช้";
    DATE: "Date", "วันที่";
    VOLUME: "Volume", "ปริมาณ";
    LONG_CONTRACTS: "Contracts long", "จำนวน Long";
    SHORT_CONTRACTS: "Contracts short", "จำนวน Short";
    MATCHED: "Matched", "จำนวนที่จับคู่แล้ว";
    ORDER_STATUS: "Order status", "สถานะคำสั่ง";
    CALL_OR_PUT: "Call or put", "Call หรือ Put";
    LAST: "Last", "ล่าสุด";
    BID: "Bid", "Bid";
    OFFER: "Offer", "Offer";
    FOR_INSTITUTIONS: "institutions", "สถาบัน";
}
