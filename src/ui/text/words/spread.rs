//! The spread page.

words! {
    in spread;
    TITLE: "Spread", "สเปรด";
    LEAD: "Buy one future and sell another: two months of one underlying, or two underlyings.",
        "ซื้อฟิวเจอร์สตัวหนึ่งพร้อมขายอีกตัว แบบต่างเดือนหรือต่างสินค้าอ้างอิง";
    CALENDAR: "Calendar", "ต่างเดือน";
    PAIR: "Two underlyings", "ต่างสินค้า";
    COMBINATION: "Combination order", "คำสั่ง Combination";
    NEAR_PRICE: "Near price", "ราคาเดือนใกล้";
    FAR_PRICE: "Far price", "ราคาเดือนไกล";
    NEAR_CLOSE: "Near: closing price", "ราคาปิดสถานะ (ใกล้)";
    FAR_CLOSE: "Far: closing price", "ราคาปิดสถานะ (ไกล)";
    FAIR_VALUE: "Fair spread", "สเปรดทฤษฎี";
    FAR_RATE: "Far series' rate", "ดอกเบี้ยเดือนไกล";
    LIMITS: "Price limits", "กรอบราคาต่อวัน";
    SPREAD_PRICE: "Spread price", "ราคาสเปรด";
    BUYS: "This order buys {0} and sells {1}, {2} of each. You gain if far minus near rises above {3} by more than the costs.",
        "คำสั่งนี้ซื้อ {0} และขาย {1} อย่างละ {2} สัญญา ได้กำไรเมื่อเดือนไกลลบเดือนใกล้สูงกว่า {3} มากพอจะคุ้มค่าใช้จ่าย";
    SELLS: "This order sells {0} and buys {1}, {2} of each. You gain if far minus near falls below {3} by more than the costs.",
        "คำสั่งนี้ขาย {0} และซื้อ {1} อย่างละ {2} สัญญา ได้กำไรเมื่อเดือนไกลลบเดือนใกล้ต่ำกว่า {3} มากพอจะคุ้มค่าใช้จ่าย";
    OUTSIDE_LIMITS: "This price is outside the day's limits, or off the tick.", "ราคานี้อยู่นอกกรอบราคา หรือไม่ตรงช่วงราคาขั้นต่ำ";
    LEGS_TITLE: "The two legs", "ทั้งสองขา";
    OPEN: "Open", "เปิด";
    CLOSE: "Close", "ปิด";

    BUY_LEG: "Buy", "ขาซื้อ";
    SELL_LEG: "Sell", "ขาขาย";
    TOLERANCE: "Values may differ by", "มูลค่าต่างกันได้ไม่เกิน";
    BUY_MULTIPLIER: "Multiplier: buy", "ตัวคูณขาซื้อ";
    SELL_MULTIPLIER: "Multiplier: sell", "ตัวคูณขาขาย";
    INTER_COMMODITY: "Inter-commodity", "Inter-Commodity";
    INTER_MARKET: "Inter-market", "Inter-Market";
    PAIR_SENTENCE: "Buy {0} {1} worth {2}, and sell {3} {4} worth {5}. The values differ by {6}.",
        "ซื้อ {1} {0} สัญญา มูลค่า {2} และขาย {4} {3} สัญญา มูลค่า {5} มูลค่าต่างกัน {6}";
    SAME_MARKET: "Both are in one market, so this is an inter-commodity spread. It takes two separate orders.",
        "ทั้งสองอยู่ในตลาดเดียวกัน จึงเป็น Inter-Commodity Spread ซึ่งต้องส่งแยกสองคำสั่ง";
    TWO_MARKETS: "They are in different markets, so this is an inter-market spread. It takes two separate orders.",
        "ทั้งสองอยู่ต่างตลาดกัน จึงเป็น Inter-Market Spread ซึ่งต้องส่งแยกสองคำสั่ง";
    VALUE_OF: "Value of {0}", "มูลค่า {0}";
}
