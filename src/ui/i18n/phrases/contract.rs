//! The contract page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Contracts", "ข้อกำหนดสัญญา");
pub const LEAD: Phrase = Phrase::new(
    "What a symbol means, listed series, daily price limits and position limits.",
    "ความหมายของชื่อย่อสัญญา ซีรีส์ที่เปิดซื้อขาย กรอบราคา และจำนวนถือครองสูงสุด",
);
pub const TERMS_MODE: Phrase = Phrase::new("Symbol", "ชื่อย่อ");
pub const LISTED_MODE: Phrase = Phrase::new("Series", "ซีรีส์");
pub const LIMITS_MODE: Phrase = Phrase::new("Price limits", "กรอบราคา");
pub const HOLDING_MODE: Phrase = Phrase::new("Position limit", "การถือครอง");
pub const CONTRACT: Phrase = Phrase::new("Contract", "สัญญา");
pub const SYMBOL_HINT: Phrase = Phrase::new(
    "A future, option, adjusted series or combination order.",
    "ฟิวเจอร์ส ออปชัน ซีรีส์ที่ปรับเงื่อนไขสัญญาแล้ว หรือคำสั่ง Combination",
);
pub const RULES_DATE: Phrase = Phrase::new("Rules as of", "ใช้เกณฑ์ ณ วันที่");
pub const PICK: Phrase = Phrase::new("Pick from the listed series", "เลือกจากซีรีส์ที่เปิดซื้อขาย");
pub const SEE_LIMITS: Phrase = Phrase::new("See price limits", "ดูกรอบราคา");
pub const FUTURE_SENTENCE: Phrase = Phrase::new(
    "{0} is a future on {1}, expiring in {2}.",
    "{0} คือฟิวเจอร์สที่อ้างอิง {1} และหมดอายุเดือน {2}",
);
pub const OPTION_SENTENCE: Phrase = Phrase::new(
    "{0} is a European {3} on {1}, strike {4}, expiring in {2}.",
    "{0} คือ {3} แบบยุโรปที่อ้างอิง {1} มีราคาใช้สิทธิ {4} และหมดอายุเดือน {2}",
);
pub const COMBINATION_SENTENCE: Phrase = Phrase::new(
    "{0} is a combination order. Buying it buys {1} and sells {2}, and its price is far minus near.",
    "{0} คือคำสั่ง Combination ซึ่งการซื้อหมายถึงซื้อ {1} และขาย {2} โดยเสนอราคาเป็นส่วนต่าง (ราคาเดือนไกล − ราคาเดือนใกล้)",
);
pub const ENDED: Phrase = Phrase::new("Expired", "หมดอายุแล้ว");
pub const TERMS: Phrase = Phrase::new("Terms", "ข้อกำหนด");
pub const INDEX: Phrase = Phrase::new("index", "ดัชนี");
pub const STOCK: Phrase = Phrase::new("stock", "หุ้น");
pub const METAL: Phrase = Phrase::new("metal", "โลหะมีค่า");
pub const CURRENCY: Phrase = Phrase::new("currency", "อัตราแลกเปลี่ยน");
pub const AGRICULTURE: Phrase = Phrase::new("agriculture", "สินค้าเกษตร");
pub const INTEREST: Phrase = Phrase::new("interest rate", "อัตราดอกเบี้ย");
pub const ENERGY: Phrase = Phrase::new("energy", "พลังงาน");
pub const ADJUSTMENTS: Phrase = Phrase::new("Times adjusted", "ปรับเงื่อนไขสัญญาแล้ว (ครั้ง)");
pub const MULTIPLIER_LINE: Phrase = Phrase::new(
    "Baht per contract for a price move of 1.00.",
    "บาทต่อสัญญา เมื่อราคาเปลี่ยน 1.00",
);
pub const TYPE_SIZE: Phrase = Phrase::new(
    "This series' size is unknown. Type it under “More inputs”.",
    "ไม่มีข้อมูลขนาดสัญญาของซีรีส์นี้ กรอกเองได้ที่ “ตั้งค่าเพิ่มเติม”",
);
pub const TICK_VALUE: Phrase = Phrase::new("Tick value", "มูลค่าต่อ 1 Tick");
pub const FAR_LAST_DAY: Phrase = Phrase::new("Far series' last day", "วันซื้อขายวันสุดท้าย (เดือนไกล)");
pub const STOPS_AT: Phrase = Phrase::new("Trading stops at {0}.", "หยุดซื้อขายเวลา {0} น.");
pub const BUSINESS_DAYS_LEFT: Phrase = Phrase::new("Business days left", "วันทำการคงเหลือ");
pub const DAILY_LIMIT: Phrase = Phrase::new("Daily limit", "กรอบราคาต่อวัน");
pub const THEN: Phrase = Phrase::new("±{0}, then ±{1}", "±{0} แล้วขยายเป็น ±{1}");
pub const OF_INDEX: Phrase =
    Phrase::new("Of the previous index close.", "ของราคาปิดดัชนีวันทำการก่อนหน้า");
pub const OF_RATE: Phrase = Phrase::new(
    "Of the previous exchange rate.",
    "ของอัตราแลกเปลี่ยนวันทำการก่อนหน้า",
);
pub const DAYTIME: Phrase = Phrase::new("Day session", "ช่วงกลางวัน");
pub const NIGHT: Phrase = Phrase::new("Night session", "ช่วงกลางคืน");
pub const NIGHT_LINE: Phrase = Phrase::new(
    "A night counts to the next trading day.",
    "นับเป็นการซื้อขายของวันทำการถัดไป",
);
pub const MORNING: Phrase = Phrase::new("Morning session", "ช่วงเช้า");
pub const AFTERNOON: Phrase = Phrase::new("Afternoon session", "ช่วงบ่าย");
pub const HOURS: Phrase = Phrase::new("Hours", "เวลาซื้อขาย");
pub const PRE_OPEN: Phrase =
    Phrase::new("Pre-open from {0}, Bangkok time.", "Pre-open ตั้งแต่ {0} น.");
pub const HALTS: Phrase = Phrase::new("Halts", "การหยุดซื้อขาย");
pub const WITH_MARKET: Phrase = Phrase::new("With the stock market", "ตามตลาดหุ้น");
pub const WITH_STOCK: Phrase = Phrase::new("With the market or its stock", "ตามตลาดหุ้นหรือหุ้นอ้างอิง");
pub const HALT_LEVELS: Phrase =
    Phrase::new("When the SET index falls {0}.", "หยุดเมื่อดัชนี SET ลดลง {0}");
pub const SETTLEMENT: Phrase = Phrase::new("Settlement", "การชำระราคา");
pub const IN_CASH: Phrase = Phrase::new("Cash", "เงินสด");
pub const DELIVERY_OR_CASH: Phrase = Phrase::new("Delivery or cash", "ส่งมอบจริงหรือเงินสด");
pub const DELIVERY: Phrase = Phrase::new("Delivery", "ส่งมอบจริง");
pub const BY_TRIMMED: Phrase = Phrase::new(
    "At the mean of the last 15 minutes and the close, without the 3 highest and 3 lowest.",
    "ใช้ค่าเฉลี่ยของราคาช่วง 15 นาทีสุดท้ายและราคาปิด โดยตัดค่าสูงสุดและต่ำสุดออกอย่างละ 3 ค่า",
);
pub const BY_MEAN: Phrase = Phrase::new(
    "At the mean of the last 15 minutes and the close.",
    "ใช้ค่าเฉลี่ยของราคาช่วง 15 นาทีสุดท้ายและราคาปิด",
);
pub const BY_VOLUME: Phrase = Phrase::new(
    "At the volume-weighted mean of the last 15 minutes and the close.",
    "ใช้ค่าเฉลี่ยของราคาช่วง 15 นาทีสุดท้ายและราคาปิด โดยถ่วงน้ำหนักด้วยปริมาณซื้อขาย",
);
pub const BY_UNKNOWN: Phrase = Phrase::new(
    "We do not know how the final price is set.",
    "ไม่มีข้อมูลวิธีกำหนดราคาที่ใช้ชำระราคาวันสุดท้าย",
);
pub const OF_EACH_SERIES: Phrase = Phrase::new("Of each series on its own.", "ของแต่ละซีรีส์");
pub const SECOND_LAST_RULE: Phrase = Phrase::new(
    "The business day before the month's last business day: {0}",
    "วันทำการก่อนวันทำการสุดท้ายของเดือน: {0}",
);
pub const WEDNESDAY_RULE: Phrase = Phrase::new(
    "The month's third Wednesday, or (assumed) the business day before it if that is a holiday: {0}",
    "วันพุธที่สามของเดือน (หากตรงกับวันหยุด สมมติว่าใช้วันทำการก่อนหน้า): {0}",
);
pub const OSAKA_RULE: Phrase = Phrase::new(
    "Four business days before the month's last business day: {0}",
    "4 วันทำการก่อนวันทำการสุดท้ายของเดือน: {0}",
);
pub const MONTH_LETTERS: Phrase = Phrase::new(
    "F G H J K M N Q U V X Z are January to December, and the digits are the year: {0}",
    "F G H J K M N Q U V X Z แทนมกราคมถึงธันวาคม ส่วนตัวเลขคือปี ค.ศ.: {0}",
);

pub const LISTED_COUNT: Phrase = Phrase::new("Months listed", "จำนวนเดือนที่เปิดซื้อขาย");
pub const NEAREST: Phrase = Phrase::new("Nearest", "ซีรีส์ใกล้สุด");
pub const LISTED_SENTENCE: Phrase = Phrase::new(
    "Choose a symbol to see its terms.",
    "กดที่ชื่อย่อสัญญาเพื่อดูข้อกำหนด",
);
pub const MONTHS_UNKNOWN: Phrase = Phrase::new(
    "Type this contract's symbol yourself to see its terms.",
    "โปรดกรอกชื่อย่อสัญญาเองเพื่อดูข้อกำหนด",
);
pub const LISTED_STEP: Phrase = Phrase::new(
    "The contract's cycle, from the first unexpired month. A new series opens on the old one's last trading day: {0}",
    "นับตามรอบของสัญญาจากเดือนแรกที่ยังไม่หมดอายุ โดยซีรีส์ใหม่เริ่มซื้อขายในวันซื้อขายวันสุดท้ายของซีรีส์เดิม: {0}",
);
pub const STRIKES_STEP: Phrase = Phrase::new(
    "Around the strike nearest {0}: {1} to {2}. Strikes listed earlier stay listed.",
    "นับขึ้นและลงจากราคาใช้สิทธิที่ใกล้ {0} ที่สุด ได้ {1} ถึง {2} ส่วนราคาใช้สิทธิที่เปิดไว้ก่อนหน้ายังซื้อขายได้",
);
pub const FUTURES: Phrase = Phrase::new("Futures", "ฟิวเจอร์ส");
pub const OPTIONS_OF: Phrase = Phrase::new("Options, {0}", "ออปชัน {0}");
pub const STRIKES_UNKNOWN: Phrase = Phrase::new(
    "Options are listed too, but their strike step is unknown here.",
    "มีออปชันซื้อขายด้วย แต่ไม่มีข้อมูลช่วงห่างของราคาใช้สิทธิ",
);
pub const INDEX_FOR_STRIKES: Phrase = Phrase::new("Index, for the strikes", "ดัชนี (ใช้หาราคาใช้สิทธิ)");

pub const PREVIOUS: Phrase = Phrase::new("Previous settlement", "ราคาที่ใช้ชำระราคาวันทำการก่อนหน้า");
pub const PREVIOUS_INDEX: Phrase = Phrase::new("Previous index close", "ราคาปิดดัชนีวันทำการก่อนหน้า");
pub const PREVIOUS_RATE: Phrase =
    Phrase::new("Previous exchange rate", "อัตราแลกเปลี่ยนวันทำการก่อนหน้า");
pub const ORDER_PRICE: Phrase = Phrase::new("Your order's price", "ราคาที่จะส่งคำสั่ง");
pub const ORDER: Phrase = Phrase::new("Order", "คำสั่ง");
pub const ALLOWED: Phrase = Phrase::new("Allowed", "ส่งได้");
pub const TOO_HIGH: Phrase = Phrase::new("Too high", "สูงกว่า Ceiling");
pub const TOO_LOW: Phrase = Phrase::new("Too low", "ต่ำกว่า Floor");
pub const OFF_TICK: Phrase = Phrase::new("Off the tick", "ไม่ตรง Tick");
pub const LIMITS_SENTENCE: Phrase = Phrase::new(
    "Orders may be from {0} to {1}, in steps of {2}.",
    "ส่งคำสั่งได้ที่ราคา {0} ถึง {1} โดยขยับทีละ {2}",
);
pub const WIDENED_SENTENCE: Phrase = Phrase::new(
    "Once a limit is hit, the limits widen to {0} and {1}.",
    "หากราคาชนกรอบ กรอบราคาจะขยายเป็น {0} ถึง {1}",
);
pub const NEAREST_ALLOWED: Phrase =
    Phrase::new("The nearest allowed: {0}.", "ราคาใกล้ที่สุดที่ส่งได้: {0}");
pub const LIMITS_SCALE: Phrase =
    Phrase::new("The order against the limits", "ราคาคำสั่งเทียบกับกรอบราคา");
pub const FLOOR_MARK: Phrase = Phrase::new("Floor", "Floor");
pub const CEILING_MARK: Phrase = Phrase::new("Ceiling", "Ceiling");
pub const RANGE: Phrase = Phrase::new("Daily limit (±)", "กรอบราคา (±)");
pub const NEVER_UNDER_TICK: Phrase = Phrase::new(
    "{0} − {1}, and at least one tick: {2}",
    "{0} − {1} แต่ไม่ต่ำกว่า 1 Tick: {2}",
);

pub const HOLDINGS: Phrase = Phrase::new("Holdings in one underlying", "สถานะในสินค้าอ้างอิงเดียวกัน");
pub const DELTA_DETAIL: Phrase = Phrase::new("delta, for an option", "Delta (สำหรับออปชัน)");
pub const POSITION_LIMIT: Phrase = Phrase::new("Position limit", "จำนวนถือครองสูงสุด");
pub const REPORTABLE_LEVEL: Phrase = Phrase::new("Reportable level", "ระดับที่ต้องรายงาน");
pub const LARGEST_NET: Phrase = Phrase::new("Largest net", "สถานะสุทธิสูงสุด");
pub const WITHIN: Phrase = Phrase::new("Within", "ไม่เกิน");
pub const OVER: Phrase = Phrase::new("Over", "เกิน");
pub const REPORTABLE: Phrase = Phrase::new("Reportable", "ต้องรายงาน");
pub const WITHIN_SENTENCE: Phrase = Phrase::new(
    "You have {0} contracts to spare under the limit of {1}.",
    "ถือเพิ่มได้อีก {0} สัญญา จากจำนวนถือครองสูงสุด {1} สัญญา",
);
pub const OVER_SENTENCE: Phrase = Phrase::new(
    "You are {0} contracts over the limit of {1}.",
    "ถือเกินมา {0} สัญญา จากจำนวนถือครองสูงสุด {1} สัญญา",
);
pub const NEAREST_MONTH_SENTENCE: Phrase = Phrase::new(
    "The nearest month, {0}, has a limit of its own: {1}.",
    "ส่วนเดือนใกล้สุด ({0}) ถือได้ไม่เกิน {1} สัญญา",
);
pub const NEAREST_MONTH_STEP: Phrase = Phrase::new(
    "{1} less the net position in {0} = {2}",
    "{1} หักสถานะสุทธิของเดือน {0} = {2}",
);
pub const REPORT_SENTENCE: Phrase = Phrase::new(
    "From {0} contracts, your broker reports the holding.",
    "ทั้งนี้โบรกเกอร์ต้องรายงานเมื่อคุณถือตั้งแต่ {0} สัญญาขึ้นไป",
);
pub const NET_BY_MONTH: Phrase = Phrase::new("Net by month", "สถานะสุทธิรายเดือน");
pub const NET: Phrase = Phrase::new("Net contracts", "สุทธิ (สัญญา)");
pub const ALL_MONTHS: Phrase = Phrase::new("All months", "รวมทุกเดือน");
pub const NET_STEP: Phrase = Phrase::new(
    "Futures count 1 and options their delta. The largest of any month or of all together, long or short: {0}",
    "นับฟิวเจอร์สสัญญาละ 1 และนับออปชันตาม Delta แล้วใช้สถานะสุทธิที่มากที่สุด ไม่ว่าของเดือนใดเดือนหนึ่งหรือรวมทุกเดือน: {0}",
);
