//! The arbitrage page.

words! {
    in arbitrage;
    TITLE: "Arbitrage", "อาร์บิทราจ";
    LEAD: "Whether a price is far enough from fair to profit after costs.",
        "ราคาตลาดห่างจากราคาทฤษฎีมากพอจะทำกำไรหลังหักค่าใช้จ่ายหรือไม่";
    FUTURES_MODE: "Stock futures", "ฟิวเจอร์ส-หุ้น";
    PARITY_MODE: "Put-call parity", "Put-Call Parity";
    BOUNDS_MODE: "Option bounds", "ราคาออปชัน";
    FUTURES_PRICE: "Futures price", "ราคาฟิวเจอร์ส";
    COST_PER_SHARE: "Round-trip cost per share", "ค่าใช้จ่ายไป-กลับต่อหุ้น";
    COST_HINT: "Leave empty to use the commission rates.", "เว้นว่างเพื่อคำนวณจากอัตราค่าคอมมิชชัน";
    SHARE_COMMISSION: "Share commission", "ค่าคอมมิชชันหุ้น";
    OPTIONS_COMMISSION: "Options commission", "ค่าคอมมิชชันออปชัน";
    THE_TRADE: "Trade", "กลยุทธ์";
    ARBITRAGE_PROFIT: "Profit", "กำไร";
    NO_TRADE: "No trade", "ไม่มีโอกาส";
    SELL_FUTURES: "Sell futures", "ขายฟิวเจอร์ส";
    BUY_FUTURES: "Buy futures", "ซื้อฟิวเจอร์ส";
    BAND_TITLE: "The market price against the bounds", "ราคาตลาดเทียบกับขอบเขต";
    INSIDE: "The price is between {0} and {1}, so the costs would eat any gain.",
        "ราคาอยู่ระหว่าง {0} ถึง {1} ส่วนต่างจึงไม่คุ้มค่าใช้จ่าย";
    SELL_SENTENCE: "The future is overpriced. Selling futures ({0}) and buying {1} shares, held to expiry, makes {2} after costs.",
        "ฟิวเจอร์สแพงเกินไป หากขาย {0} สัญญา พร้อมซื้อหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย";
    BUY_SENTENCE: "The future is underpriced. Buying futures ({0}) and shorting {1} shares, held to expiry, makes {2} after costs.",
        "ฟิวเจอร์สถูกเกินไป หากซื้อ {0} สัญญา พร้อมขายชอร์ตหุ้น {1} หุ้น แล้วถือจนหมดอายุ จะได้กำไร {2} หลังหักค่าใช้จ่าย";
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
    PARITY_HOLDS: "Call minus put is {0} points from parity, worth {1}. That does not beat the costs of {2}.",
        "Call − Put ห่างจาก Parity {0} จุด คิดเป็น {1} ซึ่งไม่เกินค่าใช้จ่าย {2}";
    CONVERSION_SENTENCE: "The call is overpriced against the put. Selling {0} of the call, buying {0} of the put and buying {2} of the future, held to expiry, makes {1} after costs.",
        "Call แพงเมื่อเทียบกับ Put หากขาย Call และซื้อ Put อย่างละ {0} สัญญา กับซื้อฟิวเจอร์ส {2} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย";
    REVERSAL_SENTENCE: "The put is overpriced against the call. Buying {0} of the call, selling {0} of the put and selling {2} of the future, held to expiry, makes {1} after costs.",
        "Put แพงเมื่อเทียบกับ Call หากซื้อ Call และขาย Put อย่างละ {0} สัญญา กับขายฟิวเจอร์ส {2} สัญญา แล้วถือจนหมดอายุ จะได้กำไร {1} หลังหักค่าใช้จ่าย";
    NO_OPTIONS_FEES: "Commission on the options is not included.", "ยังไม่รวมค่าคอมมิชชันของออปชัน";
    PARITY_NOTE: "Use the bid for what you sell and the offer for what you buy. Margin is needed until expiry.",
        "ขาขายควรใช้ราคา Bid ขาซื้อควรใช้ราคา Offer และต้องวางหลักประกันจนหมดอายุ";
    PARITY_COSTS: "Options {0} + future, both ways {1} + exercise {2} = {3}", "ออปชัน {0} + ฟิวเจอร์สไป-กลับ {1} + ใช้สิทธิ {2} = {3}";

    WITHIN_BOUNDS: "Within bounds", "อยู่ในขอบเขต";
    TOO_CHEAP: "Underpriced", "ถูกเกินไป";
    TOO_DEAR: "Overpriced", "แพงเกินไป";
    WITHIN_SENTENCE: "At any volatility, this option is worth {0} to {1}. Its price is in that range.",
        "ไม่ว่าความผันผวนจะเป็นเท่าใด ออปชันนี้มีมูลค่าระหว่าง {0} ถึง {1} และราคาตลาดอยู่ในช่วงนี้";
    CHEAP_CALL: "Buying the call and selling the index, or its future, locks in at least {0} a contract before costs.",
        "ซื้อ Call พร้อมขายดัชนีหรือฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    CHEAP_PUT: "Buying the put and buying the index, or its future, locks in at least {0} a contract before costs.",
        "ซื้อ Put พร้อมซื้อดัชนีหรือฟิวเจอร์ส จะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    DEAR_OPTION: "The price is more than the option can ever pay. Selling it, covered, locks in at least {0} a contract before costs.",
        "ราคาสูงกว่าที่ออปชันจะจ่ายได้ การขายโดยมีสินทรัพย์รองรับจะได้กำไรอย่างน้อย {0} ต่อสัญญาก่อนหักค่าใช้จ่าย";
    DISCOUNTED_SPOT: "Spot less dividends", "ราคาสินค้าอ้างอิงหักเงินปันผล";
    DISCOUNTED_STRIKE: "Strike, discounted", "ราคาใช้สิทธิคิดลด";
}
