//! The margin page, and the choice of margin sheet on every page.

words! {
    in margin;
    TITLE: "Margin", "หลักประกัน";
    LEAD: "What you must deposit, and the price that brings a margin call.", "ต้องวางหลักประกันเท่าใด และจะถูกเรียกเพิ่มที่ราคาใด";
    FUTURES_MODE: "Futures", "ฟิวเจอร์ส";
    OPTIONS_MODE: "Short options", "Short ออปชัน";
    LEDGER_MODE: "Day by day", "รายวัน";
    PORTFOLIO: "Portfolio", "พอร์ต";
    ACCOUNT: "Account", "บัญชีของคุณ";
    SOURCE: "Positions", "วิธีใส่รายการ";
    TYPED: "Type them", "พิมพ์เอง";
    PASTED: "Paste or open", "วางหรือเปิดไฟล์";
    PASTE_PORTFOLIO: "Paste the portfolio", "วางรายการในพอร์ต";
    PORTFOLIO_HINT: "A symbol, side, quantity and price on each row.", "แต่ละแถวมีชื่อย่อสัญญา ฝั่ง จำนวน และราคา";
    POSITIONS_READ: "Positions read: {0}.", "อ่านได้ {0} รายการ";
    POSITIONS_TABLE: "Positions read ({0})", "รายการที่อ่านได้ ({0})";
    MULTIPLIER_DETAIL: "multiplier", "ตัวคูณ";
    MARKED_AT: "Price at that equity", "ราคาตอนดู Equity";
    UNMOVED: "unchanged", "เท่าเดิม";
    EQUITY_HINT: "As your broker shows it, with profit and loss. To try a move, type a “Price now”: the equity follows it.",
        "ตามที่โบรกเกอร์แสดง ซึ่งรวมกำไรขาดทุนแล้ว ลองกรอก “ราคาล่าสุด” แล้ว Equity จะเปลี่ยนตาม";
    EQUITY_NOW: "Equity at the prices now", "Equity ที่ราคาล่าสุด";
    EQUITY_MOVED: "At the prices now your equity is {0} ({1}).", "ที่ราคาล่าสุด Equity ของคุณคือ {0} ({1})";
    EQUITY_UNCHECKED: "You changed a price, but the equity is still {0}, so whether you get a margin call is not shown. Type the equity at these prices.",
        "คุณแก้ราคาแล้ว แต่ Equity ยังเป็น {0} จึงยังบอกไม่ได้ว่าจะถูกเรียกหลักประกันหรือไม่ โปรดกรอก Equity ณ ราคานี้";
    EQUITY_IS_RIGHT: "The equity is right", "Equity ถูกต้องแล้ว";
    USE_OPTIONS_MODE: "Options are on the “Short options” tab.", "ออปชันคำนวณได้ที่แท็บ “Short ออปชัน”";
    EQUITY: "Account equity", "เงินในบัญชี (Equity)";
    EQUITY_MARK: "Equity", "Equity";

    SHEET: "Margin rates", "อัตราหลักประกัน";
    NEWEST: "Latest built-in rates", "อัตราล่าสุดที่มีในแอป";
    NEWEST_UP_TO: "Built-in rates up to {0}", "อัตราที่มีในแอปจนถึง {0}";
    SHEET_OF: "Rates of {0}", "อัตรา ณ {0}";
    HOST_SHEET: "Your broker's sheet", "ตารางของโบรกเกอร์";
    OWN_SHEET: "My own sheet", "ตารางของฉัน";
    WHICH_SHEET: "Which sheet in it", "เลือกตารางตามวันที่";
    CLIENT: "Client", "ประเภทลูกค้า";
    INDIVIDUAL: "Individual", "บุคคลทั่วไป";
    INSTITUTION: "Institution", "สถาบัน";
    TODAYS_RATES: "Enter today's rates", "กรอกอัตราปัจจุบัน";
    OUT_OF_DATE: "These margin rates are out of date: they are from {0}. Get today's from your broker before you trade.",
        "อัตราหลักประกัน ณ {0} ไม่เป็นปัจจุบันแล้ว โปรดใช้อัตราล่าสุดจากโบรกเกอร์ก่อนซื้อขายจริง";
    OVERRIDE_NAME: "Rate {0}", "อัตราที่ {0}";
    ADD_OVERRIDE: "Override a rate", "กรอกอัตราเอง";
    OTHER_LEVELS: "other levels", "ระดับอื่น";
    SPREAD_INITIAL: "Initial, per spread", "ขั้นต้นต่อคู่สเปรด";
    PASTE_SHEET: "Or paste your broker's sheet", "หรือวางตารางของโบรกเกอร์";
    SHEET_HINT: "A contract with its IM, MM and FM on each row.", "แต่ละแถวมีชื่อสัญญา IM MM และ FM";
    SHEET_KEPT: "{0} The rates in use have not changed.", "{0} จึงยังใช้อัตราเดิม";
    SHEET_READ: "Read {0} rates, {1} credits and {2} sizes.", "อ่านได้ {0} อัตรา ส่วนลด {1} คู่ และขนาดสัญญา {2} รายการ";
    RATES_READ: "Rates read ({0})", "อัตราที่อ่านได้ ({0})";
    CREDITS_READ: "Credits read ({0})", "ส่วนลดที่อ่านได้ ({0})";
    SPOT_MONTH: "spot month", "Spot Month";
    ONWARDS: "{0} onwards", "{0} เป็นต้นไป";
    IM: "IM", "IM";
    MM: "MM", "MM";
    FM: "FM", "FM";
    SPREAD_IM: "Spread IM", "Spread IM";
    RATE_DATE: "As of", "อัตรา ณ";
    OVERRULED: "Your own", "กรอกเอง";
    UNDATED: "Undated", "ไม่ระบุวันที่";

    INITIAL: "Initial", "ขั้นต้น (IM)";
    MAINTENANCE: "Maintenance", "รักษาสภาพ (MM)";
    FORCE_CLOSE: "Force close", "บังคับปิด (FM)";
    ESTIMATED: "{0} (est.)", "{0} ≈";
    DEPOSIT_SENTENCE: "Deposit {0} to hold this. You get a margin call if equity falls below {1}.",
        "ต้องวางหลักประกัน {0} และจะถูกเรียกเพิ่มหาก Equity ต่ำกว่า {1}";
    OK_SENTENCE: "An equity of {1} covers the maintenance margin, so there is no margin call.", "Equity {1} เพียงพอสำหรับหลักประกันรักษาสภาพ";
    EXCESS_SENTENCE: "You have {0} more than the initial margin.", "มีเงินเกินหลักประกันขั้นต้น {0}";
    NO_EXCESS_SENTENCE: "It is {0} under the initial margin, so you cannot open more.", "แต่ต่ำกว่าหลักประกันขั้นต้น {0} จึงเปิดสถานะเพิ่มไม่ได้";
    CALL_SENTENCE: "This is a margin call. Deposit {0} to get back to the initial margin.", "ถูกเรียกหลักประกันเพิ่ม ต้องเติมเงิน {0} ให้ถึงหลักประกันขั้นต้น";
    FORCE_SENTENCE: "Your broker may close your positions today. Deposit {0} to get back to the initial margin.",
        "อาจถูกบังคับปิดสถานะภายในวันนี้ ต้องเติมเงิน {0} ให้ถึงหลักประกันขั้นต้น";
    GAUGE: "Your equity against the margin", "Equity เทียบกับหลักประกัน";
    OK: "No call", "ปกติ";
    MARGIN_CALL: "Margin call", "เรียกเพิ่ม";
    FORCED: "Force close", "บังคับปิด";
    FREE: "Over IM", "เกิน IM";
    TOP_UP: "Top-up", "ต้องเติม";
    LINES: "Line by line", "แยกรายการ";
    CONTRACT: "Contract", "สัญญา";
    SPREAD_LINE: "{0}, spread pairs", "{0} คู่สเปรด";
    OUTRIGHT_LINE: "{0}, outright", "{0} Outright";
    CREDIT_LINE: "Credit, {0} against {1}", "ส่วนลด {0} กับ {1}";
    COUNT: "Count", "จำนวน";
    CREDIT: "Credit", "ส่วนลด";
    RATIO: "Ratio", "อัตราส่วน";
    ROOM: "Margin call prices", "ราคาที่จะถูกเรียกเพิ่ม";
    CALL_AT: "Call at", "เรียกเพิ่มที่";
    FORCE_AT: "Force close at", "บังคับปิดที่";
    MORE_CONTRACTS: "Can add", "เปิดเพิ่มได้";
    PASSED: "Passed", "เลยแล้ว";
    MOVE_OF: "{0} move", "เปลี่ยน {0}";
    ROOM_CAPTION: "Assumes that all months of one underlying move together and nothing else moves. “Can add” is in contracts, at the outright rate.",
        "สมมติว่าทุกเดือนของสินค้าอ้างอิงเดียวกันขึ้นลงเท่ากัน และสินค้าอื่นคงที่ จำนวนสัญญาที่เปิดเพิ่มได้คิดตามอัตรา Outright";
    LINE_STEP: "{0} long and {1} short: {2} × {3} a pair + {4} × {5} outright = {6}", "Long {0} Short {1}: {2} คู่ × {3} + Outright {4} × {5} = {6}";
    MOVE_STEP: "Move in {0} to a margin call", "ราคา {0} ที่เปลี่ยนได้ก่อนถูกเรียก";

    CLEARING_RATE: "SET50 clearing rate", "หลักประกัน SET50 ของสำนักหักบัญชี";
    RAISED_VOLATILITY: "Raised volatility", "ความผันผวนกรณีสูง";
    NO_MARGIN_SENTENCE: "This position needs no margin.", "สถานะนี้ไม่ต้องวางหลักประกัน";
    SCENARIOS: "16 scenarios", "16 สถานการณ์";
    SCENARIOS_CAPTION: "The profit or loss is what would really happen. The two largest moves count towards the margin at 30% of it.",
        "กำไรขาดทุนคือยอดที่จะเกิดขึ้นจริง ส่วนสองกรณีที่ดัชนีเปลี่ยนมากที่สุดนำมาคิดหลักประกันเพียง 30%";
    COUNTED: "Counted for margin", "ยอดที่ใช้คิดหลักประกัน";
    BETWEEN_MONTHS: "Long months against short months", "ความเสี่ยงระหว่างเดือน";
    BETWEEN_MONTHS_STEP: "{0} pairs by delta × {1} = {2}; {3} + {2} = {4}", "{0} คู่ตาม Delta × {1} = {2}; {3} + {2} = {4}";
    FUTURES_ALONE: "The futures alone, which no level goes under", "หลักประกันของฟิวเจอร์สล้วน (ขั้นต่ำของแต่ละระดับ)";
    INDEX: "Index", "ดัชนี";

    SCAN_RANGE: "Scan range", "ช่วงราคาที่จำลอง";
    RISK: "Risk", "ความเสี่ยง";
    RISK_STEP: "The worst counted loss, and at least {0}: {1}", "ผลขาดทุนของสถานการณ์ที่แย่ที่สุด และไม่น้อยกว่า {0}: {1}";
    BUY_BACK: "Cost of buying the options back", "ต้นทุนซื้อออปชันคืน";

    DEPOSIT: "Opening balance", "เงินตั้งต้น";
    SETTLEMENT_PRICES: "Daily settlement prices", "ราคาชำระรายวัน";
    PRICES_HINT: "One per line. Dates are optional.", "บรรทัดละหนึ่งราคา จะใส่วันที่ด้วยก็ได้";
    CALLS: "Margin calls", "ถูกเรียก (ครั้ง)";
    TOP_UPS: "Top-ups", "เติมเงินรวม";
    BALANCE: "Balance", "ยอดเงิน";
    DAY: "Day", "วันที่";
    DAY_NAME: "Day {0}", "วันที่ {0}";
    MARK_TO_MARKET: "Mark to market", "Mark to Market";
    LEDGER_SENTENCE: "You start with {0}, top up {1}, and end with {2}, before commission.",
        "เริ่มด้วยเงิน {0} เติมเพิ่ม {1} คงเหลือ {2} ก่อนหักค่าคอมมิชชัน";
    MARGIN_RISES: "From {0} the spot month rate applies: {1} initial and {2} maintenance.",
        "ตั้งแต่ {0} ใช้อัตรา Spot Month คือขั้นต้น {1} และรักษาสภาพ {2}";
    LEDGER: "The ledger", "บัญชีรายวัน";
    LEDGER_CAPTION: "The balance is before that day's top-up. Each call is met before the next day.",
        "ยอดเงินเป็นยอดก่อนเติมของวันนั้น และสมมติว่าเติมครบก่อนวันถัดไป";
    BALANCE_CHART: "Balance against the margin", "ยอดเงินเทียบกับหลักประกัน";
}
