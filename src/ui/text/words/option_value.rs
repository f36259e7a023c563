//! The option value page.

words! {
    in option_value;
    TITLE: "Option value", "มูลค่าออปชัน";
    LEAD: "Black-Scholes value, Greeks and implied volatility, for one option or a whole board.",
        "มูลค่าตามแบบจำลอง Black-Scholes ค่า Greeks และความผันผวนแฝง ทั้งรายตัวและทั้งกระดาน";
    VALUE_MODE: "Value", "หามูลค่า";
    IMPLIED_MODE: "Implied volatility", "หาความผันผวนแฝง";
    BOARD_MODE: "Whole board", "ทั้งกระดาน";
    MODEL_VALUE: "Model value", "ราคาทฤษฎี";
    A_CONTRACT: "Per contract", "ต่อสัญญา";
    VALUE_SENTENCE: "At {0} volatility, this {1} at {2} is worth {3} points, or {4} per contract.",
        "{1} ราคาใช้สิทธิ {2} มีราคาทฤษฎี {3} จุด หรือ {4} ต่อสัญญา ที่ความผันผวน {0}";
    IMPLIED_SENTENCE: "A price of {0} implies a volatility of {1} a year.",
        "ราคา {0} สะท้อนว่าตลาดคาดความผันผวน {1} ต่อปี";
    GREEKS: "Greeks: points · baht per contract", "ค่า Greeks (จุด · บาทต่อสัญญา)";
    DELTA_LINE: "Change in value if the spot rises 1 point.", "มูลค่าที่เปลี่ยนไปเมื่อราคาสินค้าอ้างอิงขึ้น 1 จุด";
    GAMMA_LINE: "Change in delta if the spot rises 1 point.", "Delta ที่เปลี่ยนไปเมื่อราคาสินค้าอ้างอิงขึ้น 1 จุด";
    THETA_LINE: "Change in value as one day passes.", "มูลค่าที่เปลี่ยนไปเมื่อเวลาผ่านไป 1 วัน";
    VEGA_LINE: "Change in value if volatility rises 1 percentage point.", "มูลค่าที่เปลี่ยนไปเมื่อความผันผวนเพิ่มขึ้น 1%";
    RHO_LINE: "Change in value if interest rises 1 percentage point.", "มูลค่าที่เปลี่ยนไปเมื่อดอกเบี้ยเพิ่มขึ้น 1%";
    MODEL_NOTE: "The model assumes a European option, constant volatility, and continuous interest and dividends.",
        "ตัวเลขจากแบบจำลอง: ออปชันแบบยุโรป ความผันผวนคงที่ ดอกเบี้ยและเงินปันผลคิดแบบต่อเนื่อง";
    YEARS: "Time in years", "อายุคงเหลือเป็นปี";
    FORWARD: "Forward price", "ราคาล่วงหน้า";
    SOLVED: "The volatility at which the formula below gives the market price: {0}", "ความผันผวนที่ทำให้สูตรด้านล่างได้ราคาตลาดพอดี: {0}";

    BOARD: "Option board", "กระดานราคาออปชัน";
    PASTE_BOARD: "Paste the board", "วางกระดานราคา";
    BOARD_HINT: "Calls left, strike in the middle, puts right, or one series a row.", "Call อยู่ซ้าย ราคาใช้สิทธิอยู่กลาง Put อยู่ขวา หรือแถวละหนึ่งซีรีส์";
    COMMON_VOLATILITY: "One volatility for the Greeks", "ความผันผวนค่าเดียวสำหรับ Greeks";
    COMMON_HINT: "As on the exchange's board. Leave empty to use each strike's own.", "แบบเดียวกับกระดานของ TFEX เว้นว่างเพื่อใช้ค่าของแต่ละซีรีส์";
    QUOTES_READ: "Quotes read: {0}.", "อ่านได้ {0} ราคา";
    QUOTES: "Quotes", "จำนวนราคา";
    NEAREST_IV: "{0} {1} volatility", "IV {0} {1}";
    SEND_SENTENCE: "Choose Buy or Sell to add a quote to the payoff page.",
        "กด ซื้อ หรือ ขาย เพื่อเพิ่มเป็นขาในหน้ากราฟกำไรขาดทุน";
    SMILE: "Volatility smile", "Volatility Smile";
    IV: "IV", "IV";
    ADD_TO_PAYOFF: "To payoff", "เพิ่มเป็นขา";
    SEND_LEG: "{0} {1} {2} on the payoff page", "{0} {1} {2} ในหน้ากราฟกำไรขาดทุน";
    NOT_LAST: "* No last price: the bid-offer midpoint, or the only side quoted.", "* ไม่มีราคาล่าสุด จึงใช้ราคากลางของ Bid กับ Offer หรือด้านที่มี";
    DEARER: "The higher the volatility, the pricier the option.", "ความผันผวนแฝงยิ่งสูง ออปชันยิ่งแพง";
    BOARD_STEP: "For each quote, the volatility at which Black-Scholes gives its price, with a spot of {0}, a rate of {1} and a yield of {2}.",
        "สำหรับแต่ละราคา หาความผันผวนที่ทำให้ Black-Scholes ได้ราคานั้นพอดี โดยใช้ราคาสินค้าอ้างอิง {0} ดอกเบี้ย {1} และอัตราเงินปันผล {2}";
}
