//! The fair price page, and dividends wherever they are asked for.

words! {
    in fair_price;
    TITLE: "Fair price", "ราคาทฤษฎี";
    LEAD: "What a future should cost, from its underlying, interest and dividends.",
        "ราคาที่ควรเป็นของฟิวเจอร์ส จากราคาสินค้าอ้างอิง ดอกเบี้ย และเงินปันผล";
    ALL_SERIES: "All listed series", "ทุกซีรีส์";
    ONE_SERIES: "One series", "ซีรีส์เดียว";
    FAIR_PRICE: "Fair price", "ราคาทฤษฎี";
    SERIES_RATES: "A rate for each series", "อัตราดอกเบี้ยแยกตามซีรีส์";
    DIVIDENDS: "Dividends", "เงินปันผล";
    DIVIDEND_NAME: "Dividend {0}", "เงินปันผลงวดที่ {0}";
    ADD_DIVIDEND: "Add a dividend", "เพิ่มเงินปันผล";
    EX_DATE: "Ex-date", "วัน XD";
    A_SHARE: "Per share", "ต่อหุ้น";
    OWN_RATE: "Interest", "ดอกเบี้ย";
    YIELD_INSTEAD: "Or a yield, for an index", "หรืออัตราปันผลของดัชนี";
    DIVIDEND_PV: "PV of dividends", "PV เงินปันผล";
    PV: "PV", "PV";
    BASIS: "Basis", "Basis";
    COUNTS: "Counted", "นำมาคำนวณ";
    COUNTS_FOR: "Counted in", "นับในซีรีส์";
    ALREADY_EX: "No: already ex", "ไม่นับ: XD ไปแล้ว";
    AFTER_EXPIRY: "No: after expiry", "ไม่นับ: หลังหมดอายุ";
    SENTENCE: "With the underlying at {0}, the future expiring on {1} has a fair price of {2}.",
        "เมื่อสินค้าอ้างอิงอยู่ที่ {0} ฟิวเจอร์สที่หมดอายุ {1} มีราคาทฤษฎี {2}";
    WHY: "Interest raises a fair price, and dividends before expiry lower it.",
        "ดอกเบี้ยทำให้ราคาทฤษฎีสูงขึ้น ส่วนเงินปันผลก่อนวันหมดอายุทำให้ต่ำลง";
    PV_CAPTION: "With no rate of its own, a dividend's PV uses the rate of the first series that counts it.",
        "เงินปันผลที่ไม่ได้ระบุดอกเบี้ย แสดง PV ตามอัตราของซีรีส์แรกที่นับเงินปันผลนั้น";
    PV_OF: "PV of the dividend of {0}", "PV ของเงินปันผล XD {0}";
    FAIR_PRICE_OF: "Fair price of {0}", "ราคาทฤษฎี {0}";
}
