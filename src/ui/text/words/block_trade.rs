//! The block trade page.

words! {
    in block_trade;
    TITLE: "Block trade", "Block Trade";
    LEAD: "A stock future with your broker as counterparty: interest, margin, the result and the break-even.",
        "Stock Futures ที่โบรกเกอร์เป็นคู่สัญญา ดูดอกเบี้ย หลักประกัน กำไรขาดทุน และจุดคุ้มทุน";
    TRADE: "Trade", "การซื้อขาย";
    STOCK_AT_OPEN: "Stock price at entry", "ราคาหุ้นขาเปิด";
    STOCK_AT_CLOSE: "Stock price at exit", "ราคาหุ้นขาปิด";
    DAYS_HELD: "Days held", "จำนวนวันที่ถือ";
    TERMS: "Broker's terms", "เงื่อนไขของโบรกเกอร์";
    MINIMUM_DAYS: "Minimum days", "จำนวนวันขั้นต่ำ";
    MINIMUM_INTEREST: "Min. interest per share", "ดอกเบี้ยขั้นต่ำต่อหุ้น";
    DIVIDEND: "Dividend per share", "เงินปันผลต่อหุ้น";
    DIVIDEND_SHARE: "Dividend passed on", "สัดส่วนปันผลที่ส่งผ่าน";
    MARGIN_EACH: "Margin per contract", "หลักประกันต่อสัญญา";
    STOCK_BREAK_EVEN: "Stock break-even", "ราคาหุ้นคุ้มทุน";
    SENTENCE: "Interest comes to {0}, so the future closes at {1}.", "ดอกเบี้ยรวม {0} ฟิวเจอร์สจึงปิดสถานะที่ {1}";
    EVEN_LONG: "You break even with the stock at {0} or higher.", "ไม่ขาดทุนหากราคาหุ้นอยู่ที่ {0} ขึ้นไป";
    EVEN_SHORT: "You break even with the stock at {0} or lower.", "ไม่ขาดทุนหากราคาหุ้นอยู่ที่ {0} หรือต่ำกว่า";
    DETAILS: "The trade", "รายละเอียด";
    POSITION_VALUE: "Position value", "มูลค่าสถานะ";
    LEVERAGE: "Leverage", "อัตราทด";
    RETURN_ON_MARGIN: "Return on margin", "ผลตอบแทนต่อหลักประกัน";
    INTEREST_A_SHARE: "Interest per share", "ดอกเบี้ยต่อหุ้น";
    FUTURES_CLOSE: "Futures closing price", "ราคาปิดสถานะของฟิวเจอร์ส";
    INTEREST: "Interest in all", "ดอกเบี้ยรวม";
    NOT_COUNTED: "A loss on the way can bring a margin call. Rolling over past the series' expiry costs more.",
        "หากขาดทุนระหว่างถือ อาจถูกเรียกหลักประกันเพิ่ม และการถือเลยวันหมดอายุมีค่า Rollover เพิ่ม";
}
