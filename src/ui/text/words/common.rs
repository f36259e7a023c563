//! Terms that several calculators share.

words! {
    in common;
    POINTS: "pts", "จุด";
    BAHT: "฿", "บาท";
    DAYS_UNIT: "days", "วัน";
    SHARES_UNIT: "shares", "หุ้น";

    BUY: "Buy", "ซื้อ";
    SELL: "Sell", "ขาย";
    LONG: "Long", "Long (ซื้อ)";
    SHORT: "Short", "Short (ขาย)";
    CALL: "Call", "Call";
    PUT: "Put", "Put";
    FUTURE: "Future", "ฟิวเจอร์ส";
    OPTION: "Option", "ออปชัน";
    UNKNOWN: "Unknown", "ไม่ทราบ";
    NONE: "None", "ไม่มี";
    YES: "Yes", "ใช่";
    NO: "No", "ไม่";
    TOTAL: "Total", "รวม";

    SYMBOL: "Symbol", "ชื่อย่อสัญญา";
    SERIES: "Series", "ซีรีส์";
    UNDERLYING: "Underlying", "สินค้าอ้างอิง";
    KIND: "Type", "ประเภท";
    SIDE: "Side", "ฝั่ง";
    STRIKE: "Strike", "ราคาใช้สิทธิ";
    SPOT: "Spot price", "ราคาสินค้าอ้างอิง";
    PRICE: "Price", "ราคา";
    PREMIUM: "Premium", "พรีเมียม";
    MARKET_PRICE: "Market price", "ราคาตลาด";
    OPENING_PRICE: "Opening price", "ราคาเปิดสถานะ";
    CLOSING_PRICE: "Closing price", "ราคาปิดสถานะ";
    CONTRACTS: "Contracts", "จำนวนสัญญา";
    MULTIPLIER: "Multiplier", "ตัวคูณ";
    CONTRACT_SIZE: "Contract size", "ขนาดสัญญา";
    TICK: "Tick size", "ช่วงราคาขั้นต่ำ";
    VALUATION_DATE: "Valuation date", "วันที่คำนวณ";
    EXPIRY_DATE: "Expiry", "วันหมดอายุ";
    LAST_TRADING_DAY: "Last trading day", "วันซื้อขายวันสุดท้าย";
    MONTH: "Month", "เดือน";
    DAYS: "Days", "จำนวนวัน";
    DAYS_LEFT: "Days left", "อายุคงเหลือ (วัน)";
    RATE: "Interest rate", "อัตราดอกเบี้ย";
    DIVIDEND_YIELD: "Dividend yield", "อัตราเงินปันผล";
    VOLATILITY: "Volatility", "ความผันผวน";
    IMPLIED_VOLATILITY: "Implied volatility", "ความผันผวนแฝง";
    INTRINSIC: "Intrinsic value", "มูลค่าที่แท้จริง";
    VALUE: "Value", "มูลค่า";
    STATUS: "Status", "สถานะ";
    DELTA: "Delta", "Delta";
    GAMMA: "Gamma", "Gamma";
    THETA: "Theta", "Theta";
    VEGA: "Vega", "Vega";
    RHO: "Rho", "Rho";
    LOWER_BOUND: "Lower bound", "ขอบล่าง";
    UPPER_BOUND: "Upper bound", "ขอบบน";
    PREVIOUS_NEAR: "Near: previous settlement", "ราคาชำระวันก่อน (ใกล้)";
    PREVIOUS_FAR: "Far: previous settlement", "ราคาชำระวันก่อน (ไกล)";
    BAND: "Daily limit (±)", "กรอบราคา (±)";
    CEILING: "Ceiling", "ราคาสูงสุด (Ceiling)";
    FLOOR: "Floor", "ราคาต่ำสุด (Floor)";
    BY_SYMBOL: "From the symbol", "ตามชื่อย่อสัญญา";

    POSITION: "Position", "สถานะ";
    MARKET: "Market", "ข้อมูลตลาด";
    MORE_INPUTS: "More inputs", "ข้อมูลเพิ่มเติม";
    HOLIDAYS: "Added holidays", "วันหยุดที่เพิ่มเอง";
    HOLIDAYS_HINT: "One date per line. Used on every page.", "บรรทัดละหนึ่งวัน มีผลกับทุกหน้า";

    PROFIT: "Profit or loss", "กำไรขาดทุน";
    GROSS: "Before costs", "ก่อนหักค่าใช้จ่าย";
    COSTS: "Costs", "ค่าใช้จ่าย";
    NET_RESULT: "Net result", "กำไรขาดทุนสุทธิ";
    BREAK_EVEN: "Break-even", "จุดคุ้มทุน";
    COMMISSION: "Commission", "ค่าคอมมิชชัน";
    VAT: "VAT", "VAT";
    EXERCISE_FEE: "Exercise fee", "ค่าธรรมเนียมใช้สิทธิ";
    OPENING_FEE: "Commission and VAT to open", "ค่าคอมมิชชันและ VAT ขาเปิด";
    CLOSING_FEE: "Commission and VAT to close", "ค่าคอมมิชชันและ VAT ขาปิด";
    FUTURES_COMMISSION: "Futures commission", "ค่าคอมมิชชันฟิวเจอร์ส";
    NO_FEES_NOTE: "Commission and VAT are not included.", "ยังไม่รวมค่าคอมมิชชันและ VAT";
    INITIAL_MARGIN: "Initial margin", "หลักประกันขั้นต้น";

    LEG_NAME: "Leg {0}", "ขาที่ {0}";
    LEG_DETAILS: "type, strike, expiry", "ประเภท ราคาใช้สิทธิ วันหมดอายุ";
    ADD_LEG: "Add a leg", "เพิ่มขา";
    ADD_LEG_BY_HAND: "Without a symbol", "เพิ่มแบบกรอกเอง";
    POSITION_NAME: "Position {0}", "รายการที่ {0}";
    ADD_POSITION: "Add a position", "เพิ่มรายการ";
    SERIES_NAME: "Series {0}", "ซีรีส์ที่ {0}";
    ADD_SERIES: "Add a series", "เพิ่มซีรีส์";
    PRICES_READ: "Prices read: {0}.", "อ่านได้ {0} ราคา";
}
