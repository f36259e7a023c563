//! The arbitrage page.

words! {
    in arbitrage;
    TITLE: "Arbitrage", "อาร์บิทราจ";
    LEAD: "Whether a price is far enough from fair to pay for trading against it.",
        "ราคาตลาดห่างจากราคาทฤษฎีมากพอจะทำกำไรหลังหักค่าใช้จ่ายหรือไม่";
    FUTURES_MODE: "Future and shares", "ฟิวเจอร์สกับหุ้น";
    PARITY_MODE: "Put-call parity", "Put-Call Parity";
    BOUNDS_MODE: "Option bounds", "ขอบเขตราคาออปชัน";
    FUTURES_PRICE: "Futures price", "ราคาฟิวเจอร์ส";
    COST_PER_SHARE: "Round trip a share", "ต้นทุนไป-กลับต่อหุ้น";
    COST_HINT: "Leave it empty to work it out from the schedules.", "เว้นว่างเพื่อคำนวณจากอัตราค่าคอมมิชชัน";
    SHARE_COMMISSION: "Share commission", "ค่าคอมมิชชันหุ้น";
    OPTIONS_COMMISSION: "Options commission", "ค่าคอมมิชชันออปชัน";
    THE_TRADE: "Trade", "สิ่งที่ควรทำ";
    ARBITRAGE_PROFIT: "Profit", "กำไร";
    NO_TRADE: "No trade", "ไม่มีโอกาส";
    SELL_FUTURES: "Sell futures", "ขายฟิวเจอร์ส";
    BUY_FUTURES: "Buy futures", "ซื้อฟิวเจอร์ส";
    BAND_TITLE: "The market price against the bounds", "ราคาตลาดเทียบกับขอบเขต";
    INSIDE: "The price is between {0} and {1}, so the costs would eat any gain.",
        "ราคาอยู่ระหว่าง {0} ถึง {1} กำไรจึงไม่คุ้มค่าใช้จ่าย";
    SELL_SENTENCE: "The future is too dear. Sell {0} of it, buy {1} shares, and hold both to expiry, to make {2} after costs.",
        "ฟิวเจอร์สแพงเกินไป ให้ขายฟิวเจอร์ส {0} สัญญา พร้อมซื้อหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย";
    BUY_SENTENCE: "The future is too cheap. Buy {0} of it, sell {1} shares short, and hold both to expiry, to make {2} after costs.",
        "ฟิวเจอร์สถูกเกินไป ให้ซื้อฟิวเจอร์ส {0} สัญญา พร้อมขายชอร์ตหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย";
    BORROWING: "The shares must be borrowed, at a fee that is not counted here, and you owe any dividend on them.",
        "ต้องยืมหุ้นมาขาย (SBL) ซึ่งมีค่าธรรมเนียมที่ยังไม่ได้รวม และต้องชดเชยเงินปันผลให้ผู้ให้ยืม";

    EITHER_OPTION: "Call or put symbol", "ชื่อย่อ Call หรือ Put";
    CALL_PRICE: "Call price", "ราคา Call";
    PUT_PRICE: "Put price", "ราคา Put";
    CONVERSION: "Conversion", "Conversion";
    REVERSAL: "Reversal", "Reversal";
    GAP: "Gap", "ส่วนต่าง";
    CALL_LESS_PUT: "Call − put", "Call − Put";
    FAIR_DIFFERENCE: "Call − put at parity", "Call − Put ตาม Parity";
    PARITY_HOLDS: "Call minus put is {0} from parity, which is worth {1}: no more than the {2} that it costs to trade.",
        "Call − Put ห่างจาก Parity {0} จุด คิดเป็น {1} ซึ่งไม่เกินค่าใช้จ่าย {2}";
    CONVERSION_SENTENCE: "The call is dear against the put. Sell the call, buy the put and buy the future, {0} of each, and hold them to expiry, to make {1} after costs.",
        "Call แพงเมื่อเทียบกับ Put ให้ขาย Call ซื้อ Put และซื้อฟิวเจอร์ส อย่างละ {0} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย";
    REVERSAL_SENTENCE: "The put is dear against the call. Buy the call, sell the put and sell the future, {0} of each, and hold them to expiry, to make {1} after costs.",
        "Put แพงเมื่อเทียบกับ Call ให้ซื้อ Call ขาย Put และขายฟิวเจอร์ส อย่างละ {0} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย";
    PARITY_NOTE: "Use prices that you can trade at: the bid for what you sell, the offer for what you buy. Margin must be kept up until expiry.",
        "ควรใช้ราคาที่ซื้อขายได้จริง คือราคาเสนอซื้อสำหรับขาที่ขาย และราคาเสนอขายสำหรับขาที่ซื้อ และต้องวางหลักประกันจนหมดอายุ";
    PARITY_COSTS: "Options {0} + future, both ways {1} + exercise {2} = {3}", "ออปชัน {0} + ฟิวเจอร์สไป-กลับ {1} + ใช้สิทธิ {2} = {3}";

    WITHIN_BOUNDS: "Within bounds", "อยู่ในขอบเขต";
    TOO_CHEAP: "Too cheap", "ถูกเกินไป";
    TOO_DEAR: "Too dear", "แพงเกินไป";
    WITHIN_SENTENCE: "Whatever the volatility, this option is worth between {0} and {1}, and its price is.",
        "ไม่ว่าความผันผวนจะเป็นเท่าใด ออปชันนี้มีมูลค่าระหว่าง {0} ถึง {1} และราคาตลาดอยู่ในช่วงนี้";
    CHEAP_CALL: "Buying the call and selling the index, or its future, locks in at least {0} a contract before costs.",
        "ซื้อ Call พร้อมขายดัชนีหรือฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    CHEAP_PUT: "Buying the put and buying the index, or its future, locks in at least {0} a contract before costs.",
        "ซื้อ Put พร้อมซื้อดัชนีหรือฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    DEAR_OPTION: "The price is more than the option can ever pay. Selling it, covered, locks in at least {0} a contract before costs.",
        "ราคาสูงกว่าที่ออปชันจะจ่ายได้ การขายโดยมีสินทรัพย์รองรับจะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    DISCOUNTED_SPOT: "Spot less dividends", "ราคาอ้างอิงหักเงินปันผล";
    DISCOUNTED_STRIKE: "Strike, discounted", "ราคาใช้สิทธิคิดลด";
}
