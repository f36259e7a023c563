//! The portfolio's tab of how the account has done.

use crate::ui::i18n::phrase::Phrase;

pub const THIS_MONTH: Phrase = Phrase::new("This month", "เดือนนี้");
pub const LAST_MONTH: Phrase = Phrase::new("Last month", "เดือนที่แล้ว");
pub const ALL_TIME: Phrase = Phrase::new("All time", "ทั้งหมด");
pub const SENTENCE: Phrase = Phrase::new(
    "Closed trades: {0}, of which {1} won and {2} lost. Their net result is {3}.",
    "จบไปแล้ว {0} รอบ กำไร {1} รอบ ขาดทุน {2} รอบ รวมผลสุทธิ {3}",
);
pub const NONE_CLOSED: Phrase = Phrase::new(
    "No trade has been closed yet. Paste a list of your trades to see how you have done.",
    "ยังไม่มีรอบที่จบแล้ว วางรายการซื้อขายของคุณเพื่อดูผลงานที่ผ่านมา",
);
pub const WHAT_COUNTS: Phrase = Phrase::new(
    "A trade runs from opening a series until none of it is held, and counts on the day that it closed. Deposits and adjustments are no part of a result.",
    "หนึ่งรอบนับตั้งแต่เปิดสถานะในซีรีส์หนึ่งจนปิดหมด และนับในวันที่ปิดหมด ส่วนเงินฝากและการปรับยอดไม่นับเป็นผลการเทรด",
);
pub const TWO_MONTHS: Phrase = Phrase::new("This month and the last", "เดือนนี้เทียบกับเดือนที่แล้ว");
pub const ALL_TRADES: Phrase = Phrase::new("All closed trades", "ภาพรวมทุกรอบ");
pub const TRADES: Phrase = Phrase::new("Closed trades", "จำนวนรอบ");
pub const WINS: Phrase = Phrase::new("Wins", "รอบที่กำไร");
pub const LOSSES: Phrase = Phrase::new("Losses", "รอบที่ขาดทุน");
pub const WIN_RATE: Phrase = Phrase::new("Win rate", "อัตราชนะ");
pub const AVERAGE_WIN: Phrase = Phrase::new("Average win", "กำไรเฉลี่ย");
pub const AVERAGE_LOSS: Phrase = Phrase::new("Average loss", "ขาดทุนเฉลี่ย");
pub const PROFIT_FACTOR: Phrase = Phrase::new("Profit factor", "Profit Factor");
pub const LARGEST_LOSS: Phrase = Phrase::new("Largest loss", "ขาดทุนมากที่สุด");
pub const DRAWDOWN: Phrase = Phrase::new("Drawdown", "Drawdown");
pub const FEE_SHARE: Phrase = Phrase::new("Share in fees", "ค่าธรรมเนียมต่อกำไร");
pub const BY_MONTH: Phrase = Phrase::new("By month", "แยกตามเดือน");
pub const BY_UNDERLYING: Phrase = Phrase::new("By underlying", "แยกตามสินค้าอ้างอิง");
pub const BY_SIDE: Phrase = Phrase::new("By side", "แยกตามฝั่ง Long และ Short");
pub const BY_DAY: Phrase = Phrase::new("By day, with deposits apart", "รายวัน แยกจากเงินฝาก");
pub const CLOSED_TRADES: Phrase = Phrase::new("Each closed trade ({0})", "รายละเอียดแต่ละรอบ ({0})");
pub const OPENED_ON: Phrase = Phrase::new("Opened", "วันที่เปิด");
pub const CLOSED_ON: Phrase = Phrase::new("Closed", "วันที่ปิด");
pub const FROM_TO: Phrase = Phrase::new("In and out", "ราคาเปิดและปิด");
pub const RUNNING: Phrase = Phrase::new("Running result", "ผลสะสม");
pub const RUNNING_CHART: Phrase = Phrase::new(
    "Running result, without deposits",
    "ผลการเทรดสะสม ไม่รวมเงินฝาก",
);
pub const DEPOSITED: Phrase = Phrase::new("Paid in {0}", "ฝาก {0}");
pub const WITHDREW: Phrase = Phrase::new("Took out {0}", "ถอน {0}");
pub const CALENDAR: Phrase = Phrase::new("Each day of {0}", "ผลรายวัน {0}");
pub const EARLIER_MONTH: Phrase = Phrase::new("Earlier month", "เดือนก่อนหน้า");
pub const LATER_MONTH: Phrase = Phrase::new("Later month", "เดือนถัดไป");
pub const TAP_A_DAY: Phrase = Phrase::new(
    "In baht, after fees. Tap a day to see its trades.",
    "หน่วยเป็นบาท หลังหักค่าธรรมเนียม แตะวันที่เพื่อดูรายการของวันนั้น",
);

/// The figures that need a line to explain them, each with its line.
pub const MEANINGS: [(Phrase, Phrase); 3] = [
    (
        PROFIT_FACTOR,
        Phrase::new(
            "All the wins ÷ all the losses. Over 1 is a profit.",
            "กำไรรวม ÷ ขาดทุนรวม เกิน 1 คือมีกำไร",
        ),
    ),
    (
        DRAWDOWN,
        Phrase::new(
            "The deepest fall of the running result from its peak.",
            "ผลสะสมเคยลดลงจากจุดสูงสุดมากที่สุดเท่านี้",
        ),
    ),
    (
        FEE_SHARE,
        Phrase::new(
            "The fees ÷ the profit before them.",
            "ค่าธรรมเนียม ÷ กำไรก่อนหักค่าธรรมเนียม",
        ),
    ),
];

/// From Monday.
pub const WEEKDAYS: [Phrase; 7] = [
    Phrase::new("Mon", "จ."),
    Phrase::new("Tue", "อ."),
    Phrase::new("Wed", "พ."),
    Phrase::new("Thu", "พฤ."),
    Phrase::new("Fri", "ศ."),
    Phrase::new("Sat", "ส."),
    Phrase::new("Sun", "อา."),
];
