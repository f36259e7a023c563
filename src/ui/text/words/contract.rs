//! The contract page.

words! {
    in contract;
    TITLE: "Contracts", "ข้อกำหนดสัญญา";
    LEAD: "What a symbol means, listed series, daily price limits and position limits.",
        "ความหมายของชื่อย่อสัญญา ซีรีส์ที่เปิดซื้อขาย กรอบราคา และจำนวนถือครองสูงสุด";
    TERMS_MODE: "Symbol", "ชื่อย่อ";
    LISTED_MODE: "Series", "ซีรีส์";
    LIMITS_MODE: "Price limits", "กรอบราคา";
    HOLDING_MODE: "Position limit", "การถือครอง";
    CONTRACT: "Contract", "สัญญา";
    SYMBOL_HINT: "A future, option, adjusted series or combination order.", "ฟิวเจอร์ส ออปชัน ซีรีส์ที่ปรับแล้ว หรือคำสั่ง Combination";
    RULES_DATE: "Rules as of", "ใช้เกณฑ์ ณ วันที่";
    PICK: "Pick from the listed series", "เลือกจากซีรีส์ที่เปิดซื้อขาย";
    SEE_LIMITS: "See price limits", "ดูกรอบราคา";
    FUTURE_SENTENCE: "{0} is a future on {1}, expiring in {2}.", "{0} คือฟิวเจอร์สที่อ้างอิง {1} หมดอายุเดือน {2}";
    OPTION_SENTENCE: "{0} is a European {3} on {1}, strike {4}, expiring in {2}.",
        "{0} คือ {3} แบบยุโรปที่อ้างอิง {1} ราคาใช้สิทธิ {4} หมดอายุเดือน {2}";
    COMBINATION_SENTENCE: "{0} is a combination order. Buying it buys {1} and sells {2}, and its price is far minus near.",
        "{0} คือคำสั่ง Combination การซื้อหมายถึงซื้อ {1} และขาย {2} ราคาคือเดือนไกลลบเดือนใกล้";
    ENDED: "Expired", "หมดอายุแล้ว";
    TERMS: "Terms", "ข้อกำหนด";
    INDEX: "index", "ดัชนี";
    STOCK: "stock", "หุ้น";
    METAL: "metal", "โลหะมีค่า";
    CURRENCY: "currency", "อัตราแลกเปลี่ยน";
    AGRICULTURE: "agriculture", "สินค้าเกษตร";
    INTEREST: "interest rate", "อัตราดอกเบี้ย";
    ENERGY: "energy", "พลังงาน";
    ADJUSTMENTS: "Times adjusted", "ปรับสัญญาแล้ว (ครั้ง)";
    MULTIPLIER_LINE: "Baht per contract for a price move of 1.00.", "บาทต่อสัญญา เมื่อราคาเปลี่ยน 1.00";
    TYPE_SIZE: "This series' size is unknown. Type it under “More inputs”.", "ไม่มีข้อมูลขนาดสัญญาของซีรีส์นี้ กรอกเองได้ที่ “ข้อมูลเพิ่มเติม”";
    TICK_VALUE: "Tick value", "มูลค่าต่อ 1 ช่วงราคา";
    FAR_LAST_DAY: "Far series' last day", "วันสุดท้ายของเดือนไกล";
    STOPS_AT: "Trading stops at {0}.", "หยุดซื้อขายเวลา {0} น.";
    BUSINESS_DAYS_LEFT: "Business days left", "วันทำการคงเหลือ";
    DAILY_LIMIT: "Daily limit", "กรอบราคาต่อวัน";
    THEN: "±{0}, then ±{1}", "±{0} แล้วขยายเป็น ±{1}";
    OF_INDEX: "Of the previous index close.", "ของราคาปิดดัชนีวันก่อน";
    OF_RATE: "Of the previous exchange rate.", "ของอัตราแลกเปลี่ยนวันทำการก่อนหน้า";
    DAYTIME: "Day session", "ช่วงกลางวัน";
    NIGHT: "Night session", "ช่วงกลางคืน";
    NIGHT_LINE: "A night counts to the next trading day.", "นับเป็นการซื้อขายของวันทำการถัดไป";
    MORNING: "Morning session", "ช่วงเช้า";
    AFTERNOON: "Afternoon session", "ช่วงบ่าย";
    HOURS: "Hours", "เวลาซื้อขาย";
    PRE_OPEN: "Pre-open from {0}, Bangkok time.", "Pre-open ตั้งแต่ {0} น.";
    HALTS: "Halts", "การหยุดซื้อขาย";
    WITH_MARKET: "With the stock market", "ตามตลาดหุ้น";
    WITH_STOCK: "With the market or its stock", "ตามตลาดหุ้นหรือหุ้นอ้างอิง";
    HALT_LEVELS: "When the SET index falls {0}.", "หยุดเมื่อดัชนี SET ลดลง {0}";
    SETTLEMENT: "Settlement", "การชำระราคา";
    IN_CASH: "Cash", "เงินสด";
    DELIVERY_OR_CASH: "Delivery or cash", "ส่งมอบจริงหรือเงินสด";
    DELIVERY: "Delivery", "ส่งมอบจริง";
    BY_TRIMMED: "At the mean of the last 15 minutes and the close, without the 3 highest and 3 lowest.",
        "ใช้ค่าเฉลี่ยช่วง 15 นาทีสุดท้ายและราคาปิด ตัดค่าสูงสุดและต่ำสุดอย่างละ 3 ค่า";
    BY_MEAN: "At the mean of the last 15 minutes and the close.", "ใช้ค่าเฉลี่ยช่วง 15 นาทีสุดท้ายและราคาปิด";
    BY_VOLUME: "At the volume-weighted mean of the last 15 minutes and the close.", "ใช้ค่าเฉลี่ยถ่วงน้ำหนักด้วยปริมาณช่วง 15 นาทีสุดท้ายและราคาปิด";
    BY_UNKNOWN: "We do not know how the final price is set.", "ไม่มีข้อมูลวิธีกำหนดราคาชำระวันสุดท้าย";
    OF_EACH_SERIES: "Of each series on its own.", "ของแต่ละซีรีส์";
    SECOND_LAST_RULE: "The business day before the month's last business day: {0}", "วันทำการก่อนวันทำการสุดท้ายของเดือน: {0}";
    WEDNESDAY_RULE: "The month's third Wednesday, or (assumed) the business day before it if that is a holiday: {0}",
        "วันพุธที่สามของเดือน หากเป็นวันหยุดสมมติว่าใช้วันทำการก่อนหน้า: {0}";
    OSAKA_RULE: "Four business days before the month's last business day: {0}", "4 วันทำการก่อนวันทำการสุดท้ายของเดือน: {0}";
    MONTH_LETTERS: "F G H J K M N Q U V X Z are January to December, and the digits are the year: {0}",
        "F G H J K M N Q U V X Z แทนมกราคมถึงธันวาคม ตัวเลขคือปี ค.ศ.: {0}";

    LISTED_COUNT: "Months listed", "จำนวนเดือนที่เปิด";
    NEAREST: "Nearest", "ซีรีส์ใกล้สุด";
    LISTED_SENTENCE: "Choose a symbol to see its terms.", "กดที่ชื่อย่อสัญญาเพื่อดูข้อกำหนด";
    MONTHS_UNKNOWN: "Type this contract's symbol yourself to see its terms.", "โปรดพิมพ์ชื่อย่อสัญญาเองเพื่อดูข้อกำหนด";
    LISTED_STEP: "The contract's cycle, from the first unexpired month. A new series opens on the old one's last trading day: {0}",
        "นับตามรอบของสัญญาจากเดือนแรกที่ยังไม่หมดอายุ ซีรีส์ใหม่เปิดในวันซื้อขายวันสุดท้ายของซีรีส์เดิม: {0}";
    STRIKES_STEP: "Around the strike nearest {0}: {1} to {2}. Strikes listed earlier stay listed.",
        "รอบราคาใช้สิทธิที่ใกล้ {0} ที่สุด คือ {1} ถึง {2} ราคาใช้สิทธิที่เปิดไว้ก่อนหน้ายังซื้อขายได้";
    FUTURES: "Futures", "ฟิวเจอร์ส";
    OPTIONS_OF: "Options, {0}", "ออปชัน {0}";
    STRIKES_UNKNOWN: "Options are listed too, but their strike step is unknown here.", "มีออปชันซื้อขายด้วย แต่ไม่มีข้อมูลช่วงราคาใช้สิทธิ";
    INDEX_FOR_STRIKES: "Index, for the strikes", "ดัชนี (ใช้หาราคาใช้สิทธิ)";

    PREVIOUS: "Previous settlement", "ราคาชำระวันก่อน";
    PREVIOUS_INDEX: "Previous index close", "ราคาปิดดัชนีวันก่อน";
    PREVIOUS_RATE: "Previous exchange rate", "อัตราแลกเปลี่ยนวันทำการก่อนหน้า";
    ORDER_PRICE: "Your order's price", "ราคาที่จะส่งคำสั่ง";
    ORDER: "Order", "คำสั่ง";
    ALLOWED: "Allowed", "ส่งได้";
    TOO_HIGH: "Too high", "สูงเกิน";
    TOO_LOW: "Too low", "ต่ำเกิน";
    OFF_TICK: "Off the tick", "ไม่ตรงช่วงราคา";
    LIMITS_SENTENCE: "Orders may be from {0} to {1}, in steps of {2}.", "ส่งคำสั่งได้ตั้งแต่ {0} ถึง {1} ทีละ {2}";
    WIDENED_SENTENCE: "Once a limit is hit, the limits widen to {0} and {1}.", "เมื่อราคาชนกรอบ จะขยายเป็น {0} ถึง {1}";
    NEAREST_ALLOWED: "The nearest allowed: {0}.", "ราคาใกล้ที่สุดที่ส่งได้: {0}";
    LIMITS_SCALE: "The order against the limits", "ราคาคำสั่งเทียบกับกรอบราคา";
    FLOOR_MARK: "Floor", "Floor";
    CEILING_MARK: "Ceiling", "Ceiling";
    RANGE: "Daily limit (±)", "กรอบราคา (±)";
    NEVER_UNDER_TICK: "{0} − {1}, and at least one tick: {2}", "{0} − {1} แต่ไม่ต่ำกว่า 1 ช่วงราคา: {2}";

    HOLDINGS: "Holdings in one underlying", "สถานะในสินค้าอ้างอิงเดียวกัน";
    DELTA_DETAIL: "delta, for an option", "Delta (สำหรับออปชัน)";
    POSITION_LIMIT: "Position limit", "จำนวนถือครองสูงสุด";
    REPORTABLE_LEVEL: "Reportable level", "ระดับที่ต้องรายงาน";
    LARGEST_NET: "Largest net", "สถานะสุทธิสูงสุด";
    WITHIN: "Within", "ไม่เกิน";
    OVER: "Over", "เกิน";
    REPORTABLE: "Reportable", "ต้องรายงาน";
    WITHIN_SENTENCE: "You have {0} contracts to spare under the limit of {1}.", "ถือเพิ่มได้อีก {0} สัญญา จากสูงสุด {1} สัญญา";
    OVER_SENTENCE: "You are {0} contracts over the limit of {1}.", "เกินมา {0} สัญญา จากสูงสุด {1} สัญญา";
    NEAREST_MONTH_SENTENCE: "The nearest month, {0}, has a limit of its own: {1}.", "เดือนใกล้สุด ({0}) ถือได้ไม่เกิน {1} สัญญา";
    NEAREST_MONTH_STEP: "{1} less the net position in {0} = {2}", "{1} หักสถานะสุทธิของเดือน {0} = {2}";
    REPORT_SENTENCE: "From {0} contracts, your broker reports the holding.", "ตั้งแต่ {0} สัญญาขึ้นไป โบรกเกอร์ต้องรายงานการถือครอง";
    NET_BY_MONTH: "Net by month", "สถานะสุทธิรายเดือน";
    NET: "Net contracts", "สุทธิ (สัญญา)";
    ALL_MONTHS: "All months", "รวมทุกเดือน";
    NET_STEP: "Futures count 1 and options their delta. The largest of any month or of all together, long or short: {0}",
        "ฟิวเจอร์สนับ 1 ออปชันนับตาม Delta ค่าที่มากที่สุดของเดือนใดเดือนหนึ่งหรือรวมทุกเดือน: {0}";
}
