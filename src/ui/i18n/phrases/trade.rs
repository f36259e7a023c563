//! The trade page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Trade result", "ผลการซื้อขาย");
pub const LEAD: Phrase = Phrase::new(
    "Your profit or loss after costs, and the break-even price.",
    "กำไรขาดทุนสุทธิหลังหักค่าใช้จ่าย และจุดคุ้มทุน",
);
pub const TRADE: Phrase = Phrase::new("Trade", "การซื้อขาย");
pub const SAME_DAY: Phrase = Phrase::new(
    "Opened and closed on the same day",
    "เปิดและปิดสถานะในวันเดียวกัน",
);
pub const MAKES: Phrase = Phrase::new(
    "You make {0} after {1} of costs.",
    "คุณได้กำไร {0} หลังหักค่าใช้จ่าย {1}",
);
pub const LOSES: Phrase = Phrase::new(
    "You lose {0}, including {1} of costs.",
    "คุณขาดทุน {0} (รวมค่าใช้จ่าย {1} แล้ว)",
);
pub const EVEN_LONG: Phrase = Phrase::new(
    "To break even, close at {0} or higher.",
    "โดยจุดคุ้มทุนอยู่ที่ {0} (ปิดสถานะสูงกว่านี้จะมีกำไร)",
);
pub const EVEN_SHORT: Phrase = Phrase::new(
    "To break even, close at {0} or lower.",
    "โดยจุดคุ้มทุนอยู่ที่ {0} (ปิดสถานะต่ำกว่านี้จะมีกำไร)",
);
pub const NEVER_EVEN: Phrase = Phrase::new(
    "No closing price covers the costs.",
    "และไม่มีราคาปิดสถานะใดที่คุ้มค่าใช้จ่าย",
);
pub const STATEMENT: Phrase = Phrase::new("Breakdown", "รายละเอียด");
pub const ITEM: Phrase = Phrase::new("Item", "รายการ");
pub const AMOUNT: Phrase = Phrase::new("Amount", "จำนวนเงิน");
pub const TO_OPEN: Phrase = Phrase::new("{0} to open", "{0} ขาเปิด");
pub const TO_CLOSE: Phrase = Phrase::new("{0} to close", "{0} ขาปิด");
pub const EVEN_STEP: Phrase = Phrase::new(
    "{0} is the first price on a tick of {1} with no loss: it leaves {2}.",
    "{0} เป็นราคาแรกที่ไม่ขาดทุนเมื่อขยับทีละ Tick ({1}) โดยเหลือกำไร {2}",
);
