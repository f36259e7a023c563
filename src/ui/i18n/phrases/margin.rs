//! The margin page, and the choice of margin sheet on every page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Margin", "หลักประกัน");
pub const LEAD: Phrase = Phrase::new(
    "What you must deposit, and the price that brings a margin call.",
    "ต้องวางหลักประกันเท่าใด และจะถูกเรียกหลักประกันเพิ่มที่ราคาใด",
);
pub const FUTURES_MODE: Phrase = Phrase::new("Futures", "ฟิวเจอร์ส");
pub const OPTIONS_MODE: Phrase = Phrase::new("Short options", "ออปชัน + ฟิวเจอร์ส");
pub const LEDGER_MODE: Phrase = Phrase::new("Day by day", "รายวัน");
pub const PORTFOLIO: Phrase = Phrase::new("Portfolio", "พอร์ต");
pub const ACCOUNT: Phrase = Phrase::new("Account", "บัญชีของคุณ");
pub const SOURCE: Phrase = Phrase::new("Positions", "วิธีใส่รายการ");
pub const TYPED: Phrase = Phrase::new("Type them", "กรอกเอง");
pub const PASTED: Phrase = Phrase::new("Paste or open", "วางข้อความ / เปิดไฟล์");
pub const PASTE_PORTFOLIO: Phrase = Phrase::new("Paste the portfolio", "วางข้อความที่คัดลอกจากพอร์ต");
pub const PORTFOLIO_HINT: Phrase = Phrase::new(
    "A symbol, side, quantity and price on each row.",
    "แต่ละแถวมีชื่อย่อสัญญา ฝั่ง จำนวน และราคา",
);
pub const POSITIONS_READ: Phrase = Phrase::new("Positions read: {0}.", "อ่านได้ {0} รายการ");
pub const POSITIONS_TABLE: Phrase = Phrase::new("Positions read ({0})", "รายการที่อ่านได้ ({0})");
pub const MULTIPLIER_DETAIL: Phrase = Phrase::new("multiplier", "ตัวคูณ");
pub const MARKED_AT: Phrase = Phrase::new(
    "Market price at that equity (not your cost)",
    "ราคาตลาดตอนดู Equity (ไม่ใช่ต้นทุน)",
);
pub const PRICES_MAY_BE_COSTS: Phrase = Phrase::new(
    "The list has no column of market prices, so its prices are taken as those at your equity. If they are your costs, the call prices are wrong: paste the market prices too.",
    "ตารางไม่มีคอลัมน์ราคาตลาด จึงถือว่าราคาในตารางเป็นราคาตอนดู Equity หากเป็นต้นทุน ราคาที่จะถูก Call จะผิด โปรดวางตารางที่มีราคาตลาดด้วย",
);
pub const UNMOVED: Phrase = Phrase::new("unchanged", "เท่าเดิม");
pub const EQUITY_HINT: Phrase = Phrase::new(
    "As your broker shows it, with profit and loss. To try a move, type a “Price now”: the equity follows it.",
    "กรอกยอด Equity Balance ที่โบรกเกอร์แสดง หากลองเปลี่ยน “ราคาล่าสุด” Equity จะเปลี่ยนตาม",
);
pub const EQUITY_NOW: Phrase = Phrase::new("Equity at the prices now", "Equity ที่ราคาล่าสุด");
pub const EQUITY_MOVED: Phrase = Phrase::new(
    "At the prices now your equity is {0} ({1}).",
    "เมื่อคิดตามราคาล่าสุด Equity ของคุณคือ {0} ({1})",
);
pub const EQUITY_UNCHECKED: Phrase = Phrase::new(
    "You changed a price, but the equity is still {0}, so whether you get a margin call is not shown. Type the equity at these prices.",
    "คุณแก้ราคาแล้ว แต่ Equity ยังเป็น {0} จึงยังบอกไม่ได้ว่าจะถูกเรียกหลักประกันเพิ่มหรือไม่ โปรดกรอก Equity ณ ราคานี้",
);
pub const EQUITY_IS_RIGHT: Phrase = Phrase::new("The equity is right", "Equity ถูกต้องแล้ว");

pub const EQUITY: Phrase = Phrase::new("Account equity", "Equity (รวมกำไรขาดทุนแล้ว)");
pub const EQUITY_MARK: Phrase = Phrase::new("Equity", "Equity");

pub const SHEET: Phrase = Phrase::new("Margin rates", "อัตราหลักประกัน");
pub const NEWEST: Phrase = Phrase::new("Latest built-in rates", "อัตราล่าสุดที่มีในแอป");
pub const NEWEST_UP_TO: Phrase = Phrase::new("Built-in rates up to {0}", "อัตราที่มีในแอปจนถึง {0}");
pub const SHEET_OF: Phrase = Phrase::new("Rates of {0}", "อัตรา ณ {0}");
pub const HOST_SHEET: Phrase = Phrase::new("Your broker's sheet", "ตารางของโบรกเกอร์");
pub const OWN_SHEET: Phrase = Phrase::new("My own sheet", "ตารางของฉัน");
pub const WHICH_SHEET: Phrase = Phrase::new("Which sheet in it", "เลือกตารางตามวันที่");
pub const CLIENT: Phrase = Phrase::new("Client", "ประเภทลูกค้า");
pub const INDIVIDUAL: Phrase = Phrase::new("Individual", "ลูกค้าทั่วไป");
pub const INSTITUTION: Phrase = Phrase::new("Institution", "ลูกค้าสถาบัน");
pub const TODAYS_RATES: Phrase = Phrase::new("Enter today's rates", "กรอกอัตราล่าสุด");
pub const OUT_OF_DATE: Phrase = Phrase::new(
    "These margin rates are out of date: they are from {0}. Get today's from your broker before you trade.",
    "อัตราหลักประกันเก่าแล้ว (เป็นของ {0}) โปรดใช้อัตราล่าสุดจากโบรกเกอร์ก่อนซื้อขายจริง",
);
pub const OVERRIDE_NAME: Phrase = Phrase::new("Rate {0}", "อัตรารายการที่ {0}");
pub const ADD_OVERRIDE: Phrase = Phrase::new("Override a rate", "กรอกอัตราเอง");
pub const OTHER_LEVELS: Phrase = Phrase::new("other levels", "ระดับอื่น");
pub const SPREAD_INITIAL: Phrase = Phrase::new("Initial, per spread", "ขั้นต้นต่อคู่สเปรด");
pub const PASTE_SHEET: Phrase =
    Phrase::new("Or paste your broker's sheet", "หรือวางตารางของโบรกเกอร์");
pub const SHEET_HINT: Phrase = Phrase::new(
    "A contract with its IM, MM and FM on each row.",
    "แต่ละแถวมีชื่อสัญญา IM MM และ FM",
);
pub const SHEET_KEPT: Phrase = Phrase::new(
    "{0} The rates in use have not changed.",
    "{0} (ขณะนี้ยังใช้อัตราเดิม)",
);
pub const SHEET_READ: Phrase = Phrase::new(
    "Read {0} rates, {1} credits and {2} sizes.",
    "อ่านอัตราได้ {0} รายการ ส่วนลด {1} คู่ และขนาดสัญญา {2} รายการ",
);
pub const RATES_READ: Phrase = Phrase::new("Rates read ({0})", "อัตราที่อ่านได้ ({0})");
pub const CREDITS_READ: Phrase = Phrase::new("Credits read ({0})", "ส่วนลดที่อ่านได้ ({0})");
pub const SPOT_MONTH: Phrase = Phrase::new("spot month", "Spot Month");
pub const ONWARDS: Phrase = Phrase::new("{0} onwards", "{0} เป็นต้นไป");
pub const IM: Phrase = Phrase::new("IM", "IM");
pub const MM: Phrase = Phrase::new("MM", "MM");
pub const FM: Phrase = Phrase::new("FM", "FM");
pub const SPREAD_IM: Phrase = Phrase::new("Spread IM", "Spread IM");
pub const RATE_DATE: Phrase = Phrase::new("As of", "อัตรา ณ");
pub const OVERRULED: Phrase = Phrase::new("Your own", "กรอกเอง");
pub const UNDATED: Phrase = Phrase::new("Undated", "ไม่ระบุวันที่");

pub const INITIAL: Phrase = Phrase::new("Initial", "ขั้นต้น (IM)");
pub const MAINTENANCE: Phrase = Phrase::new("Maintenance", "รักษาสภาพ (MM)");
pub const FORCE_CLOSE: Phrase = Phrase::new("Force close", "บังคับปิด (FM)");
pub const ESTIMATED: Phrase = Phrase::new("{0} (est.)", "{0} ≈");
pub const DEPOSIT_SENTENCE: Phrase = Phrase::new(
    "Deposit {0} to hold this. You get a margin call if equity falls below {1}.",
    "ต้องวางหลักประกัน {0} และจะถูกเรียกหลักประกันเพิ่มหาก Equity ต่ำกว่า {1}",
);
pub const OK_SENTENCE: Phrase = Phrase::new(
    "An equity of {1} covers the maintenance margin, so there is no margin call.",
    "ยังไม่ถูก Call (เหลือ Equity {1})",
);
pub const EXCESS_SENTENCE: Phrase = Phrase::new(
    "You have {0} more than the initial margin.",
    "และมีหลักประกันส่วนเกิน (EE) {0}",
);
pub const NO_EXCESS_SENTENCE: Phrase = Phrase::new(
    "It is {0} under the initial margin, so you cannot open more.",
    "ทั้งนี้ยังเปิดสถานะเพิ่มไม่ได้ เพราะ Equity ขาดอีก {0} จึงจะถึงหลักประกันขั้นต้น",
);
pub const CALL_SENTENCE: Phrase = Phrase::new(
    "This is a margin call. Deposit {0} to get back to the initial margin.",
    "คุณถูกเรียกหลักประกันเพิ่ม โดยต้องเติมเงินอีก {0} ให้ถึงหลักประกันขั้นต้น",
);
pub const FORCE_SENTENCE: Phrase = Phrase::new(
    "Your broker may close your positions today. Deposit {0} to get back to the initial margin.",
    "คุณอาจถูกบังคับปิดสถานะภายในวันนี้ และต้องเติมเงินอีก {0} ให้ถึงหลักประกันขั้นต้น",
);
pub const GAUGE: Phrase = Phrase::new("Your equity against the margin", "Equity เทียบกับหลักประกัน");
pub const OK: Phrase = Phrase::new("No call", "ยังไม่ถูก Call");
pub const MARGIN_CALL: Phrase = Phrase::new("Margin call", "Call Margin");
pub const FORCED: Phrase = Phrase::new("Force close", "บังคับปิด");
pub const FREE: Phrase = Phrase::new("Over IM", "เกิน IM");
pub const TOP_UP: Phrase = Phrase::new("Top-up", "ต้องเติม");
pub const LINES: Phrase = Phrase::new("Line by line", "แยกรายการ");
pub const CONTRACT: Phrase = Phrase::new("Contract", "สัญญา");
pub const SPREAD_LINE: Phrase = Phrase::new("{0}, spread pairs", "{0} (คู่สเปรด)");
pub const OUTRIGHT_LINE: Phrase = Phrase::new("{0}, outright", "{0} (Outright)");
pub const CREDIT_LINE: Phrase = Phrase::new("Credit, {0} against {1}", "ส่วนลดระหว่าง {0} กับ {1}");
pub const COUNT: Phrase = Phrase::new("Count", "จำนวน");
pub const CREDIT: Phrase = Phrase::new("Credit", "ส่วนลด");
pub const RATIO: Phrase = Phrase::new("Ratio", "อัตราส่วน");
pub const ROOM: Phrase = Phrase::new("Margin call prices", "ราคาที่จะถูกเรียกหลักประกันเพิ่ม");
pub const CALL_AT: Phrase = Phrase::new("Call at", "ราคา Call Margin");
pub const FORCE_AT: Phrase = Phrase::new("Force close at", "ราคาบังคับปิด");
pub const MORE_CONTRACTS: Phrase = Phrase::new("Can add", "เปิดเพิ่มได้");
pub const PASSED: Phrase = Phrase::new("Passed", "ถึงระดับนี้แล้ว");
pub const MOVE_OF: Phrase = Phrase::new("{0} move", "เมื่อขยับ {0}");
pub const ROOM_CAPTION: Phrase = Phrase::new(
    "Assumes that all months of one underlying move together and nothing else moves. “Can add” is in contracts, at the outright rate.",
    "สมมติว่าราคาทุกเดือนของสินค้าอ้างอิงเดียวกันขึ้นลงเท่ากัน และราคาสินค้าอื่นคงที่ ส่วน “เปิดเพิ่มได้” คือจำนวนสัญญาตามอัตรา Outright",
);
pub const LINE_STEP: Phrase = Phrase::new(
    "{0} long and {1} short: {2} × {3} a pair + {4} × {5} outright = {6}",
    "Long {0} Short {1}: {2} คู่ × {3} + Outright {4} × {5} = {6}",
);
pub const MOVE_STEP: Phrase = Phrase::new(
    "Move in {0} to a margin call",
    "{0} ขยับได้อีกเท่าใดก่อนถูกเรียกหลักประกันเพิ่ม",
);

pub const CLEARING_RATE: Phrase = Phrase::new("SET50 clearing rate", "หลักประกัน SET50 ของสำนักหักบัญชี");
pub const RAISED_VOLATILITY: Phrase = Phrase::new("Raised volatility", "ความผันผวนกรณีสูง");
pub const NO_MARGIN_SENTENCE: Phrase =
    Phrase::new("This position needs no margin.", "สถานะนี้ไม่ต้องวางหลักประกัน");
pub const SCENARIOS: Phrase = Phrase::new("16 scenarios", "16 สถานการณ์");
pub const SCENARIOS_CAPTION: Phrase = Phrase::new(
    "The profit or loss is what would really happen. The two largest moves count towards the margin at 30% of it.",
    "กำไรขาดทุนคือยอดที่จะเกิดขึ้นจริง ส่วนสองกรณีที่ดัชนีเปลี่ยนมากที่สุดนำมาคิดหลักประกันเพียง 30%",
);
pub const COUNTED: Phrase = Phrase::new("Counted for margin", "ยอดที่ใช้คิดหลักประกัน");
pub const BETWEEN_MONTHS: Phrase =
    Phrase::new("Long months against short months", "ความเสี่ยงระหว่างเดือน");
pub const BETWEEN_MONTHS_STEP: Phrase = Phrase::new(
    "{0} pairs by delta × {1} = {2}; {3} + {2} = {4}",
    "{0} คู่ตาม Delta × {1} = {2}; {3} + {2} = {4}",
);
pub const FUTURES_ALONE: Phrase = Phrase::new(
    "The futures alone, which no level goes under",
    "หลักประกันของฟิวเจอร์สล้วน (ขั้นต่ำของแต่ละระดับ)",
);
pub const INDEX: Phrase = Phrase::new("Index", "ดัชนี");

pub const SCAN_RANGE: Phrase = Phrase::new("Scan range", "ช่วงราคาที่จำลอง");
pub const RISK: Phrase = Phrase::new("Risk", "ความเสี่ยง");
pub const RISK_STEP: Phrase = Phrase::new(
    "The worst counted loss, and at least {0}: {1}",
    "ผลขาดทุนของสถานการณ์ที่แย่ที่สุด แต่ไม่น้อยกว่า {0}: {1}",
);
pub const BUY_BACK: Phrase = Phrase::new("Cost of buying the options back", "มูลค่าซื้อคืนของออปชัน");

pub const DEPOSIT: Phrase = Phrase::new("Opening balance", "เงินตั้งต้น");
pub const SETTLEMENT_PRICES: Phrase =
    Phrase::new("Daily settlement prices", "ราคาที่ใช้ชำระราคารายวัน");
pub const PRICES_HINT: Phrase = Phrase::new(
    "One per line. Dates are optional.",
    "บรรทัดละหนึ่งราคา จะใส่วันที่ด้วยก็ได้",
);
pub const CALLS: Phrase = Phrase::new("Margin calls", "Call Margin (ครั้ง)");
pub const TOP_UPS: Phrase = Phrase::new("Top-ups", "เงินที่เติมทั้งหมด");
pub const BALANCE: Phrase = Phrase::new("Balance", "ยอดเงิน");
pub const DAY: Phrase = Phrase::new("Day", "วันทำการ");
pub const DAY_NAME: Phrase = Phrase::new("Day {0}", "วันทำการที่ {0}");
pub const MARK_TO_MARKET: Phrase = Phrase::new("Mark to market", "Mark to Market");
pub const LEDGER_SENTENCE: Phrase = Phrase::new(
    "You start with {0}, top up {1}, and end with {2}, before commission.",
    "เริ่มด้วยเงิน {0} เติมเพิ่ม {1} และคงเหลือ {2} ก่อนหักค่าคอมมิชชัน",
);
pub const MARGIN_RISES: Phrase = Phrase::new(
    "From {0} the spot month rate applies: {1} initial and {2} maintenance.",
    "ตั้งแต่ {0} ใช้อัตรา Spot Month คือขั้นต้น {1} และรักษาสภาพ {2}",
);
pub const LEDGER: Phrase = Phrase::new("The ledger", "บัญชีรายวัน");
pub const LEDGER_CAPTION: Phrase = Phrase::new(
    "The balance is before that day's top-up. Each call is met before the next day.",
    "ยอดเงินเป็นยอดก่อนเติมของวันนั้น และสมมติว่าเติมครบก่อนวันถัดไป",
);
pub const BALANCE_CHART: Phrase = Phrase::new("Balance against the margin", "ยอดเงินเทียบกับหลักประกัน");
pub const STARTING_VOLATILITIES: Phrase = Phrase::new(
    "Each option's own volatility",
    "ความผันผวนของออปชันแต่ละรายการ",
);
pub const OWN_VOLATILITIES: Phrase = Phrase::new(
    "Each option starts from its own volatility. The scenarios show that of the weightiest, {0}, and the others change in proportion.",
    "ออปชันแต่ละรายการเริ่มจากความผันผวนของตัวเอง ตารางแสดงค่าของรายการที่มีผลมากที่สุด ({0}) ส่วนรายการอื่นเปลี่ยนตามสัดส่วนเดียวกัน",
);
pub const REPORTED_ON: Phrase = Phrase::new(
    "Rates that traders reported on {0}",
    "อัตราที่ผู้ลงทุนรายงาน ณ {0}",
);
pub const NOT_FROM_SHEET: Phrase = Phrase::new(
    "Those of {0} are what traders reported, and are not from a sheet.",
    "(อัตรา ณ {0} มาจากที่ผู้ลงทุนรายงาน ไม่ใช่ตารางของโบรกเกอร์)",
);
pub const ONLY_REPORTED: Phrase = Phrase::new(
    "These margin rates are out of date, and not from a sheet: traders reported them on {0}. Get today's from your broker before you trade.",
    "อัตราหลักประกันอาจเก่าแล้ว เพราะมาจากที่ผู้ลงทุนรายงานไว้เมื่อ {0} ไม่ใช่ตารางของโบรกเกอร์ โปรดใช้อัตราล่าสุดจากโบรกเกอร์ก่อนซื้อขายจริง",
);
pub const UNDER_IM: Phrase = Phrase::new("Under IM", "ต่ำกว่า IM");
