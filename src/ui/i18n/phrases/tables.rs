//! Pasted and opened tables.

use crate::ui::i18n::phrase::Phrase;

pub const FIRST_ROWS: Phrase = Phrase::new("The first rows, as read:", "แถวแรก ๆ ที่อ่านได้:");
pub const ROW_SKIPPED: Phrase = Phrase::new(
    "Line {0} is not in this answer: “{1}”. {2}",
    "ไม่ได้นำบรรทัดที่ {0} มาคำนวณ: “{1}” ({2})",
);
pub const MORE_ROWS_SKIPPED: Phrase = Phrase::new(
    "More rows that could not be read: {0}. All are listed at the end.",
    "ยังมีอีก {0} แถวที่อ่านไม่ได้ ดูทั้งหมดได้ท้ายหน้า",
);
pub const WORKBOOK_SHEET: Phrase = Phrase::new("Sheet of the workbook", "ชีตในไฟล์ Excel");
pub const ONE_SHEET_USED: Phrase = Phrase::new(
    "The workbook has {0} sheets, and only “{1}” is used.",
    "ไฟล์ Excel นี้มี {0} ชีต และใช้เฉพาะชีต “{1}”",
);
pub const CHOOSE_SHEET: Phrase = Phrase::new("Choose another", "เลือกชีตอื่น");
pub const WHICH_SERIES: Phrase = Phrase::new("Which series to read", "ซีรีส์ที่จะอ่านราคา");
pub const CHOOSE: Phrase = Phrase::new("Choose…", "เลือก…");
pub const SEVERAL_SERIES: Phrase = Phrase::new(
    "The table has several series. Choose one.",
    "ตารางนี้มีหลายซีรีส์ โปรดเลือกหนึ่งซีรีส์",
);
pub const PRICES_OF_ANOTHER: Phrase = Phrase::new(
    "These are the prices of {0}, and the position is in {1}.",
    "ราคาที่อ่านเป็นของ {0} แต่สถานะที่กรอกคือ {1}",
);
pub const DATE_ORDER: Phrase = Phrase::new("The dates are written", "รูปแบบวันที่ในตาราง");
pub const DAY_FIRST: Phrase = Phrase::new("Day first", "วัน/เดือน/ปี");
pub const MONTH_FIRST: Phrase = Phrase::new("Month first", "เดือน/วัน/ปี");
pub const CHOOSE_ORDER: Phrase = Phrase::new("Choose the order", "เลือกรูปแบบวันที่");

pub const COLUMNS: Phrase = Phrase::new("Which column is which", "กำหนดคอลัมน์เอง");
pub const SHEET_COLUMNS: Phrase = Phrase::new(
    "Which column of the sheet is which",
    "กำหนดคอลัมน์ของตารางหลักประกันเอง",
);
pub const COLUMNS_MAY_BE_WRONG: Phrase = Phrase::new(
    "The columns may have been misunderstood.",
    "ระบบอาจอ่านคอลัมน์ผิด",
);
pub const CHOOSE_COLUMNS: Phrase = Phrase::new("Say which is which", "กำหนดคอลัมน์เอง");
pub const COLUMN_NUMBER: Phrase = Phrase::new("Column {0}", "คอลัมน์ที่ {0}");
pub const SUCH_AS: Phrase = Phrase::new("Such as {0}", "เช่น {0}");
pub const UNUSED: Phrase = Phrase::new("Not used", "ไม่ใช้");
pub const DATE: Phrase = Phrase::new("Date", "วันที่");
pub const VOLUME: Phrase = Phrase::new("Volume", "ปริมาณ");
pub const LONG_CONTRACTS: Phrase = Phrase::new("Contracts long", "จำนวน Long");
pub const SHORT_CONTRACTS: Phrase = Phrase::new("Contracts short", "จำนวน Short");
pub const MATCHED: Phrase = Phrase::new("Matched", "จำนวนที่จับคู่แล้ว");
pub const ORDER_STATUS: Phrase = Phrase::new("Order status", "สถานะคำสั่ง");
pub const CALL_OR_PUT: Phrase = Phrase::new("Call or put", "Call หรือ Put");
pub const LAST: Phrase = Phrase::new("Last", "ล่าสุด");
pub const BID: Phrase = Phrase::new("Bid", "Bid");
pub const OFFER: Phrase = Phrase::new("Offer", "Offer");
pub const FOR_INSTITUTIONS: Phrase = Phrase::new("institutions", "ลูกค้าสถาบัน");
pub const FEE_WITH_VAT: Phrase = Phrase::new("Fee with VAT", "ค่าธรรมเนียม (รวม VAT)");
pub const TIME: Phrase = Phrase::new("Time", "เวลา");
pub const OTHER_CHARGE: Phrase =
    Phrase::new("Another charge, before VAT", "ค่าธรรมเนียมอื่น (ก่อน VAT)");
pub const UNMATCHED: Phrase = Phrase::new("Not matched", "จำนวนที่ไม่ได้จับคู่");
pub const LONG_PRICE: Phrase = Phrase::new("Price bought at", "ราคาซื้อ หรือต้นทุน Long");
pub const SHORT_PRICE: Phrase = Phrase::new("Price sold at", "ราคาขาย หรือต้นทุน Short");
pub const EXIT_DATE: Phrase = Phrase::new("Date closed", "วันที่ปิดสถานะ");
pub const EXIT_TIME: Phrase = Phrase::new("Time closed", "เวลาปิดสถานะ");
pub const EXIT_QUANTITY: Phrase = Phrase::new("Contracts closed", "จำนวนที่ปิด");
pub const EXIT_PRICE: Phrase = Phrase::new("Price closed at", "ราคาปิดสถานะ");
pub const STATED_PROFIT: Phrase = Phrase::new("Profit, to check by", "กำไรขาดทุน (ใช้ตรวจทาน)");
pub const STATED_BALANCE: Phrase = Phrase::new("Balance, to check by", "ยอดเงินคงเหลือ (ใช้ตรวจทาน)");
pub const TRADING_DAY: Phrase = Phrase::new("Trading day", "วันทำการ");
