//! The payoff page.

words! {
    in payoff;
    TITLE: "Payoff", "กราฟกำไรขาดทุน";
    LEAD: "What a position of options and futures can make or lose, at expiry and before it.",
        "ออปชันและฟิวเจอร์สที่ถือจะกำไรหรือขาดทุนเท่าใด ทั้งก่อนและเมื่อหมดอายุ";
    STRATEGY: "Strategy", "กลยุทธ์";
    BEFORE_EXPIRY: "Before expiry", "ก่อนหมดอายุ";
    ALL_VOLATILITY: "Volatility of all legs", "ความผันผวนทุกขา";
    FROM_PRICES: "from prices", "ตามราคา";
    HAND_EXPIRY: "Expiry, without a symbol", "วันหมดอายุ (ไม่ใช้ชื่อย่อ)";
    SPOT_NOW: "Spot price now", "ราคาสินค้าอ้างอิงล่าสุด";
    SPOT_HINT: "At the same moment as the legs' prices now. To try a move, use the slider under the chart.",
        "ใช้ราคา ณ เวลาเดียวกับราคาล่าสุดของแต่ละขา หากจะลองให้ราคาขึ้นลง ใช้แถบเลื่อนใต้กราฟ";
    WHAT_IF: "What if", "ลองปรับสถานการณ์";
    WHAT_IF_SPOT: "Spot price", "ราคาสินค้าอ้างอิง";
    WHAT_IF_MARK: "If {0}", "สมมติ {0}";
    IF_CLOSED: "Closed at a spot of {0} on {1}", "หากปิดสถานะที่ {0} ณ {1}";
    IF_CLOSED_LINE: "By the model, from your cost. Volatility is the one that each price now implies.",
        "จากแบบจำลอง เทียบกับราคาต้นทุน โดยใช้ความผันผวนแฝงจากราคาล่าสุดของแต่ละขา";
    COST_IS_PRICE_NOW: "By the model. A leg without a price now is taken to trade at its cost, so fill that in for a leg that you already hold.",
        "จากแบบจำลอง ขาที่ไม่ได้กรอกราคาล่าสุดจะถือว่าราคายังเท่าต้นทุน หากถือสถานะอยู่แล้วโปรดกรอกราคาล่าสุด";
    WHAT_IF_DATE: "Date", "วันที่";
    WHAT_IF_VOLATILITY: "Volatility", "ความผันผวน";
    DAYS_TO_GO: "{0}, days left: {1}", "{0} เหลือ {1} วัน";
    UNCHANGED: "unchanged", "เท่าเดิม";

    MAX_PROFIT: "Max profit", "กำไรสูงสุด";
    MAX_LOSS: "Max loss", "ขาดทุนสูงสุด";
    UNLIMITED: "Unlimited", "ไม่จำกัด";
    BY_MODEL: "{0} (model)", "{0} (แบบจำลอง)";
    THE_UNDERLYING: "the underlying", "ราคาสินค้าอ้างอิง";
    PROFIT_IF: "You profit if {0} ends {1}.", "คุณได้กำไรหากในวันหมดอายุ {0} {1}";
    ABOVE: "above {0}", "สูงกว่า {0}";
    BELOW: "below {0}", "ต่ำกว่า {0}";
    BETWEEN: "between {0} and {1}", "อยู่ระหว่าง {0} ถึง {1}";
    OR: "{0}, or {1}", "{0} หรือ{1}";
    ALWAYS_PROFIT: "You profit at any price.", "คุณได้กำไรที่ทุกระดับราคา";
    NEVER_PROFIT: "No price gives a profit.", "ไม่มีระดับราคาใดที่ได้กำไร";
    FLAT_IF: "You neither gain nor lose if it ends {0}.", "ไม่กำไรและไม่ขาดทุนหากราคา{0}";
    LEAST_PROFIT: "You make at least {0}.", "กำไรอย่างน้อย {0}";
    LEAST_LOSS: "You lose at least {0}.", "ขาดทุนอย่างน้อย {0}";
    BEFORE_FEES: "Fees are not included.", "ยังไม่รวมค่าใช้จ่าย";
    AFTER_FEES: "Commission, VAT and any exercise fee are included.", "รวมค่าคอมมิชชัน VAT และค่าธรรมเนียมใช้สิทธิแล้ว";
    NO_OUTLOOK: "No figures before expiry. {0}", "ยังแสดงผลก่อนวันหมดอายุไม่ได้ {0}";
    OUTLOOK_NEEDS: "To see the days before expiry too, fill in: {0}.", "หากต้องการดูผลก่อนวันหมดอายุ โปรดกรอก {0}";
    GIVE_VOLATILITY: "{0} Check the spot price, or type a volatility under “Before expiry”.",
        "{0} โปรดตรวจราคาสินค้าอ้างอิง หรือกรอกความผันผวนในหัวข้อ “ก่อนหมดอายุ”";

    CHART: "Profit and loss", "กำไรขาดทุน";
    AT_EXPIRY: "At expiry", "เมื่อหมดอายุ";
    AT_FIRST_EXPIRY: "First expiry (model)", "วันหมดอายุแรก (แบบจำลอง)";
    ON_DATE: "{0} (model)", "{0} (แบบจำลอง)";
    SPOT_MARK: "Spot {0}", "ปัจจุบัน {0}";
    SUMMARY: "The position", "สรุปสถานะ";
    PREMIUM_PAID: "Net premium paid", "พรีเมียมสุทธิที่จ่าย";
    PREMIUM_RECEIVED: "Net premium received", "พรีเมียมสุทธิที่ได้รับ";
    IF_SPOT_HOLDS: "At expiry, spot unchanged", "หากหมดอายุที่ราคาปัจจุบัน";
    CHANCE: "Chance of profit", "โอกาสได้กำไร";
    CHANCE_LINE: "Model estimate if held to expiry: a lognormal price with {0} volatility, growing at interest less dividends.",
        "จากแบบจำลอง โดยสมมติว่าราคาแจกแจงแบบล็อกนอร์มัล ความผันผวน {0} เติบโตตามดอกเบี้ยหักเงินปันผล และถือจนหมดอายุ";
    MARGIN_ESTIMATE: "Initial margin (estimate)", "หลักประกันขั้นต้น (ประมาณ)";
    MARGIN_LINE: "On top of any premium paid. Your broker may ask for more.", "ไม่รวมพรีเมียมที่จ่าย โบรกเกอร์อาจเรียกมากกว่านี้";
    NO_MARGIN: "Long options need no margin.", "การซื้อออปชันอย่างเดียวไม่ต้องวางหลักประกัน";
    GREEKS_ON: "Net Greeks at {1} on {0}", "ค่า Greeks สุทธิที่ {1} ณ {0}";
    DELTA_LINE: "If the spot rises 1 point.", "เมื่อราคาขึ้น 1 จุด";
    GAMMA_LINE: "The change in delta for that point.", "Delta ที่เปลี่ยนไปเมื่อราคาขึ้น 1 จุด";
    THETA_LINE: "As one day passes.", "เมื่อเวลาผ่านไป 1 วัน";
    VEGA_LINE: "If volatility rises 1 percentage point.", "เมื่อความผันผวนเพิ่มขึ้น 1%";
    RHO_LINE: "If interest rises 1 percentage point.", "เมื่อดอกเบี้ยเพิ่มขึ้น 1%";
    DELTA_CONTRACTS: "Delta-equivalent contracts", "เทียบเท่าฟิวเจอร์ส (สัญญา)";
    DELTA_CONTRACTS_LINE: "Used for position limits.", "ใช้นับจำนวนถือครองสูงสุด";
    BY_DATE: "Profit by price and date", "กำไรขาดทุนตามราคาและวันที่";
    BY_DATE_CAPTION: "In baht. Before expiry, these are the model's figures for closing on that day.",
        "หน่วยเป็นบาท ตัวเลขก่อนวันหมดอายุมาจากแบบจำลอง หากปิดสถานะในวันนั้น";
    EXPIRY_TABLE: "Table at expiry", "ตาราง ณ วันหมดอายุ";
    FEES: "Fees", "ค่าใช้จ่าย";

    SPOT_LETTER: "S is the price at expiry", "S คือราคา ณ วันหมดอายุ";
    PROFIT_AT: "Profit at {0}", "กำไรขาดทุนที่ {0}";
    BEYOND: "Beyond that", "เมื่อราคาสูงกว่านั้น";
    SLOPE: "{0} per point", "{0} ต่อจุด";
    STRAIGHT_LINES: "The profit runs straight between those prices, so it is zero exactly at: {0}",
        "กำไรขาดทุนเป็นเส้นตรงระหว่างราคาเหล่านี้ จึงเท่ากับศูนย์พอดีที่: {0}";
    EXERCISE_STEP: "Up to {0} with VAT, on long options that end in the money", "ไม่เกิน {0} รวม VAT สำหรับออปชันฝั่งซื้อที่หมดอายุแบบ ITM";
    LEG_MODEL: "{0} on {1}", "{0} ณ {1}";
    LEG_VALUE: "Black-Scholes gives {0} at a volatility of {1}", "Black-Scholes ให้มูลค่า {0} ที่ความผันผวน {1}";
}
