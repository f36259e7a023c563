//! Terms that several calculators share.

use crate::ui::i18n::phrase::Phrase;

pub const POINTS: Phrase = Phrase::new("pts", "จุด");
pub const BAHT: Phrase = Phrase::new("฿", "บาท");
pub const DAYS_UNIT: Phrase = Phrase::new("days", "วัน");
pub const SHARES_UNIT: Phrase = Phrase::new("shares", "หุ้น");

pub const BUY: Phrase = Phrase::new("Buy", "ซื้อ");
pub const SELL: Phrase = Phrase::new("Sell", "ขาย");
pub const LONG: Phrase = Phrase::new("Long", "Long");
pub const SHORT: Phrase = Phrase::new("Short", "Short");
pub const CALL: Phrase = Phrase::new("Call", "Call");
pub const PUT: Phrase = Phrase::new("Put", "Put");
pub const FUTURE: Phrase = Phrase::new("Future", "ฟิวเจอร์ส");
pub const OPTION: Phrase = Phrase::new("Option", "ออปชัน");
pub const UNKNOWN: Phrase = Phrase::new("Unknown", "ไม่ทราบ");
pub const NONE: Phrase = Phrase::new("None", "ไม่มี");
pub const YES: Phrase = Phrase::new("Yes", "ใช่");
pub const NO: Phrase = Phrase::new("No", "ไม่");
pub const TOTAL: Phrase = Phrase::new("Total", "รวม");

pub const SYMBOL: Phrase = Phrase::new("Symbol", "ชื่อย่อสัญญา");
pub const SERIES: Phrase = Phrase::new("Series", "ซีรีส์");
pub const UNDERLYING: Phrase = Phrase::new("Underlying", "สินค้าอ้างอิง");
pub const KIND: Phrase = Phrase::new("Type", "ประเภท");
pub const SIDE: Phrase = Phrase::new("Side", "ฝั่ง");
pub const STRIKE: Phrase = Phrase::new("Strike", "ราคาใช้สิทธิ");
pub const SPOT: Phrase = Phrase::new("Spot price", "ราคาสินค้าอ้างอิง");
pub const PRICE: Phrase = Phrase::new("Price", "ราคา");
pub const PREMIUM: Phrase = Phrase::new("Premium", "พรีเมียม");
pub const MARKET_PRICE: Phrase = Phrase::new("Market price", "ราคาตลาด");
pub const OPENING_PRICE: Phrase = Phrase::new("Opening price", "ราคาเปิดสถานะ");
pub const CLOSING_PRICE: Phrase = Phrase::new("Closing price", "ราคาปิดสถานะ");
pub const CONTRACTS: Phrase = Phrase::new("Contracts", "จำนวนสัญญา");
pub const MULTIPLIER: Phrase = Phrase::new("Multiplier", "ตัวคูณ");
pub const BAHT_PER_DOLLAR: Phrase = Phrase::new("Baht per dollar", "บาทต่อดอลลาร์");
pub const COST_PRICE: Phrase = Phrase::new("Your cost", "ราคาต้นทุน");
pub const PRICE_NOW: Phrase = Phrase::new("Price now", "ราคาล่าสุด");
pub const SAME_AS_COST: Phrase = Phrase::new("same as cost", "เท่าต้นทุน");
pub const CONTRACT_SIZE: Phrase = Phrase::new("Contract size", "ขนาดสัญญา");
pub const TICK: Phrase = Phrase::new("Tick size", "ช่วงราคาซื้อขายขั้นต่ำ (Tick)");
pub const VALUATION_DATE: Phrase = Phrase::new("Valuation date", "วันที่คำนวณ");
pub const EXPIRY_DATE: Phrase = Phrase::new("Expiry", "วันหมดอายุ");
pub const LAST_TRADING_DAY: Phrase = Phrase::new("Last trading day", "วันซื้อขายวันสุดท้าย");
pub const MONTH: Phrase = Phrase::new("Month", "เดือน");
pub const DAYS: Phrase = Phrase::new("Days", "จำนวนวัน");
pub const DAYS_LEFT: Phrase = Phrase::new("Days left", "อายุคงเหลือ (วัน)");
pub const RATE: Phrase = Phrase::new("Interest rate", "อัตราดอกเบี้ย");
pub const DIVIDEND_YIELD: Phrase = Phrase::new("Dividend yield", "อัตราผลตอบแทนเงินปันผล");
pub const VOLATILITY: Phrase = Phrase::new("Volatility", "ความผันผวน");
pub const IMPLIED_VOLATILITY: Phrase = Phrase::new("Implied volatility", "ความผันผวนแฝง");
pub const INTRINSIC: Phrase = Phrase::new("Intrinsic value", "มูลค่าที่แท้จริง");
pub const VALUE: Phrase = Phrase::new("Value", "มูลค่า");
pub const STATUS: Phrase = Phrase::new("Status", "สถานะ");
pub const DELTA: Phrase = Phrase::new("Delta", "Delta");
pub const GAMMA: Phrase = Phrase::new("Gamma", "Gamma");
pub const THETA: Phrase = Phrase::new("Theta", "Theta");
pub const VEGA: Phrase = Phrase::new("Vega", "Vega");
pub const RHO: Phrase = Phrase::new("Rho", "Rho");
pub const LOWER_BOUND: Phrase = Phrase::new("Lower bound", "ขอบล่าง");
pub const UPPER_BOUND: Phrase = Phrase::new("Upper bound", "ขอบบน");
pub const PREVIOUS_NEAR: Phrase = Phrase::new(
    "Near: previous settlement",
    "ราคาที่ใช้ชำระราคาวันทำการก่อนหน้า (เดือนใกล้)",
);
pub const PREVIOUS_FAR: Phrase = Phrase::new(
    "Far: previous settlement",
    "ราคาที่ใช้ชำระราคาวันทำการก่อนหน้า (เดือนไกล)",
);
pub const BAND: Phrase = Phrase::new("Daily limit (±)", "กรอบราคา (±)");
pub const CEILING: Phrase = Phrase::new("Ceiling", "ราคาสูงสุด (Ceiling)");
pub const FLOOR: Phrase = Phrase::new("Floor", "ราคาต่ำสุด (Floor)");
pub const BY_SYMBOL: Phrase = Phrase::new("From the symbol", "ตามชื่อย่อสัญญา");

pub const POSITION: Phrase = Phrase::new("Position", "สถานะ");
pub const MARKET: Phrase = Phrase::new("Market", "ข้อมูลตลาด");
pub const MORE_INPUTS: Phrase = Phrase::new("More inputs", "ตั้งค่าเพิ่มเติม");
pub const HOLIDAYS: Phrase = Phrase::new("Added holidays", "วันหยุดที่เพิ่มเอง");
pub const HOLIDAYS_HINT: Phrase = Phrase::new(
    "One date per line. Used on every page.",
    "กรอกบรรทัดละหนึ่งวัน โดยจะมีผลกับทุกหน้า",
);

pub const PROFIT: Phrase = Phrase::new("Profit or loss", "กำไรขาดทุน");
pub const GROSS: Phrase = Phrase::new("Before costs", "ก่อนหักค่าใช้จ่าย");
pub const COSTS: Phrase = Phrase::new("Costs", "ค่าใช้จ่าย");
pub const NET_RESULT: Phrase = Phrase::new("Net result", "กำไรขาดทุนสุทธิ");
pub const BREAK_EVEN: Phrase = Phrase::new("Break-even", "จุดคุ้มทุน");
pub const COMMISSION: Phrase = Phrase::new("Commission", "ค่าคอมมิชชัน");
pub const VAT: Phrase = Phrase::new("VAT", "VAT");
pub const EXERCISE_FEE: Phrase = Phrase::new("Exercise fee", "ค่าธรรมเนียมใช้สิทธิ");
pub const OPENING_FEE: Phrase = Phrase::new("Commission and VAT to open", "ค่าคอมมิชชันและ VAT ขาเปิด");
pub const CLOSING_FEE: Phrase = Phrase::new("Commission and VAT to close", "ค่าคอมมิชชันและ VAT ขาปิด");
pub const FUTURES_COMMISSION: Phrase = Phrase::new("Futures commission", "ค่าคอมมิชชันฟิวเจอร์ส");
pub const NO_FEES_NOTE: Phrase = Phrase::new(
    "Commission and VAT are not included.",
    "ยังไม่รวมค่าคอมมิชชันและ VAT",
);
pub const INITIAL_MARGIN: Phrase = Phrase::new("Initial margin", "หลักประกันขั้นต้น");

pub const LEG_NAME: Phrase = Phrase::new("Leg {0}", "รายการที่ {0}");
pub const LEG_DETAILS: Phrase = Phrase::new("type, strike, expiry", "ประเภท ราคาใช้สิทธิ วันหมดอายุ");
pub const ADD_LEG: Phrase = Phrase::new("Add a leg", "เพิ่มรายการ");
pub const ADD_LEG_BY_HAND: Phrase = Phrase::new("Without a symbol", "เพิ่มโดยไม่ใช้ชื่อย่อ");
pub const POSITION_NAME: Phrase = Phrase::new("Position {0}", "รายการที่ {0}");
pub const ADD_POSITION: Phrase = Phrase::new("Add a position", "เพิ่มรายการ");
pub const SERIES_NAME: Phrase = Phrase::new("Series {0}", "ซีรีส์ที่ {0}");
pub const ADD_SERIES: Phrase = Phrase::new("Add a series", "เพิ่มซีรีส์");
pub const PRICES_READ: Phrase = Phrase::new("Prices read: {0}.", "อ่านราคาได้ {0} รายการ");
pub const IN_THE_MONEY: Phrase = Phrase::new("In the money", "In-the-money");
pub const AT_THE_MONEY: Phrase = Phrase::new("At the money", "At-the-money");
pub const OUT_OF_THE_MONEY: Phrase = Phrase::new("Out of the money", "Out-of-the-money");
pub const TIME_VALUE: Phrase = Phrase::new("Time value", "มูลค่าทางเวลา");
