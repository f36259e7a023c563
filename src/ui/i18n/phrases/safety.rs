//! The portfolio's tab of how safe the account is.

use crate::ui::i18n::phrase::Phrase;

pub const EQUITIES: Phrase = Phrase::new("SET50 and stocks", "SET50 และหุ้น");
pub const GOLD: Phrase = Phrase::new("Gold", "ทองคำ");
pub const SILVER: Phrase = Phrase::new("Silver", "โลหะเงิน");
pub const DOLLAR: Phrase = Phrase::new("Dollar", "ดอลลาร์");
pub const MOVE: Phrase = Phrase::new("Move", "เปลี่ยนแปลง");
pub const FACTOR: Phrase = Phrase::new("Margin rates", "อัตราหลักประกัน");
pub const DAYS: Phrase = Phrase::new("Count the chance over", "ดูโอกาสถูก Call ภายใน");
pub const TRADING_DAYS: Phrase = Phrase::new("A {0}-day span", "{0} วันทำการ");
pub const RESET: Phrase = Phrase::new("Back to today", "กลับไปที่ราคาวันนี้");
pub const SCENARIO_REFUSED: Phrase =
    Phrase::new("This scenario cannot be worked out.", "คำนวณสถานการณ์นี้ไม่ได้");
pub const EQUITY_IF_SO: Phrase = Phrase::new("Equity, if so", "Equity ที่ลองปรับ");
pub const IF_SO: Phrase = Phrase::new("If that happened", "ถ้าเป็นตามที่ลองปรับ");
pub const TODAY_IS: Phrase = Phrase::new("Today your equity is {0}.", "วันนี้คุณมี Equity {0}");
pub const CALL_AT: Phrase = Phrase::new("Call if {0} passes", "ถูก Call เมื่อ {0} ถึง");
pub const CAN_FALL: Phrase = Phrase::new(
    "{0} can fall {1} points ({2}) from today, to {3}, before a call.",
    "ราคา {0} ลงจากวันนี้ได้อีก {1} จุด ({2}) ถึง {3} ก่อนถูก Call",
);
pub const CAN_RISE: Phrase = Phrase::new(
    "{0} can rise {1} points ({2}) from today, to {3}, before a call.",
    "ราคา {0} ขึ้นจากวันนี้ได้อีก {1} จุด ({2}) ถึง {3} ก่อนถูก Call",
);
pub const GROUPS_ADD_UP: Phrase = Phrase::new(
    "It comes sooner if your other contracts move against you too.",
    "หากสินค้าอื่นที่คุณถือผิดทางด้วยจะถูก Call เร็วกว่านี้",
);
pub const NO_MOVE_CALLS: Phrase = Phrase::new(
    "No move from −99% to +100% brings a call.",
    "ราคาเปลี่ยนตั้งแต่ −99% ถึง +100% ก็ยังไม่ถูก Call",
);
pub const PRICE_OF: Phrase = Phrase::new("{0} now", "{0} ล่าสุด");
pub const CALL_ON_FALL: Phrase = Phrase::new("Call below", "ถูก Call เมื่อต่ำกว่า");
pub const CALL_ON_RISE: Phrase = Phrase::new("Call above", "ถูก Call เมื่อสูงกว่า");
pub const FORCED_ON_FALL: Phrase = Phrase::new("Force close below", "บังคับปิดเมื่อต่ำกว่า");
pub const FORCED_ON_RISE: Phrase = Phrase::new("Force close above", "บังคับปิดเมื่อสูงกว่า");
pub const CHANCE_IN: Phrase = Phrase::new("{0}-day chance of a call", "โอกาสถูก Call ใน {0} วัน");
pub const NOT_IN: Phrase = Phrase::new("Not in {0}", "ไม่เคยเกิดในปี {0}");
pub const NO_HISTORY: Phrase = Phrase::new(
    "There is no history of these prices to count from.",
    "ไม่มีราคาย้อนหลังของสินค้านี้ให้นับ",
);
pub const COUNTED: Phrase = Phrase::new(
    "Of the {1} spans of {2} trading days in {3}, there were {0}. It is a count, and no forecast.",
    "ในปี {3} จากช่วง {2} วันทำการทั้งหมด {1} ครั้ง ราคา{0} เป็นสถิติในอดีต ไม่ใช่การพยากรณ์",
);
pub const FALLS_PAST: Phrase = Phrase::new("{0} falls past {1}", "ลงเกิน {1} อยู่ {0} ครั้ง");
pub const RISES_PAST: Phrase = Phrase::new("{0} rises past {1}", "ขึ้นเกิน {1} อยู่ {0} ครั้ง");
pub const WAY_STEP: Phrase = Phrase::new(
    "The equity meets the maintenance margin at {0} × (1 {1} {2}), which is {3} on the safe tick",
    "Equity ลดถึงหลักประกันรักษาสภาพที่ {0} × (1 {1} {2}) ปัดตามช่วงราคาด้านที่ปลอดภัยเป็น {3}",
);
pub const GROUP_STEP: Phrase = Phrase::new(
    "Futures worth {0} × {1}; any options are valued again",
    "ฟิวเจอร์สมูลค่า {0} × {1} ส่วนออปชันประเมินมูลค่าใหม่",
);
pub const SCENARIO_STEP: Phrase = Phrase::new(
    "Equity {0}; maintenance margin at those prices × {1} = {2}",
    "Equity {0}; หลักประกันรักษาสภาพที่ราคานั้น × {1} = {2}",
);
pub const WORST_DAYS: Phrase = Phrase::new(
    "{0}: if its wildest days came again",
    "{0}: ถ้าเจอวันที่ขึ้นลงแรงที่สุดในอดีต",
);
pub const WORST_CAPTION: Phrase = Phrase::new(
    "Every price of the group moves by that day's share, and the other groups stay.",
    "สมมติว่าทุกราคาในกลุ่มนี้ขึ้นลงเท่าวันนั้น และกลุ่มอื่นไม่ขยับ",
);
pub const IF_RATES_RISE: Phrase = Phrase::new("If margin rates rise", "ถ้าอัตราหลักประกันขึ้น");
pub const BEARABLE: Phrase = Phrase::new("No call up to", "ยังไม่ถูก Call จนถึง");
pub const TIMES_TODAYS: Phrase = Phrase::new("{0} times today's", "{0} เท่าของอัตราวันนี้");
pub const GOLD_TRIPLED: Phrase = Phrase::new(
    "Rates rise when prices swing. Gold's is reported to have tripled within months.",
    "อัตรามักขึ้นเมื่อราคาผันผวน มีรายงานว่าอัตราของทองคำเคยขึ้นเป็นสามเท่าในไม่กี่เดือน",
);
pub const LEFT_AFTER: Phrase = Phrase::new(
    "{0}. Equity left: {1}. Top-up: {2}",
    "{0} เหลือ Equity {1} ต้องเติม {2}",
);
pub const UNDER_INITIAL: Phrase = Phrase::new("No call, but under IM", "ยังไม่ถูก Call แต่ต่ำกว่า IM");
