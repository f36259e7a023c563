//! The gold coin exercise page.

words! {
    in coin_exercise;
    TITLE: "Gold coin exercise", "ใช้สิทธิเหรียญทอง";
    LEAD: "How the Iran Mercantile Exchange allocates your coins and cash among gold coin options, by its notice of March 2017.",
        "วิธีที่ Iran Mercantile Exchange จัดสรรเหรียญและเงินให้ออปชันเหรียญทองของคุณ ตามประกาศเดือนมีนาคม 2560";
    RIALS: "rials", "เรียล";
    IN_RIALS: "{0} rials", "{0} เรียล";
    IN_COINS: "{0} coins", "{0} เหรียญ";
    ONE_COIN: "{0} coin", "{0} เหรียญ";
    HANDED_IN: "Price, and what you deliver", "ราคาและสิ่งที่ส่งมอบ";
    COIN_PRICE: "Coin price at 15:15", "ราคาเหรียญ ณ 15:15 น.";
    COINS: "Coins", "เหรียญ";
    CASH: "Cash", "เงิน";
    CASH_HINT: "Excludes blocked margin.", "ไม่รวมหลักประกันที่ถูกกันไว้";
    YOUR_SERIES: "Your series", "ซีรีส์ที่ถือ";
    COINS_SHORT: "Coins short", "เหรียญที่ขาด";
    CASH_SHORT: "Rials short", "เงินที่ขาด (เรียล)";
    ALL_SETTLED: "What you deliver settles every series in the money.", "สิ่งที่ส่งมอบเพียงพอสำหรับทุกซีรีส์ที่ ITM";
    SOME_SHORT: "Settling every series in the money takes {0} and {1}. What one series brings in cannot pay for another.",
        "การชำระครบทุกซีรีส์ที่ ITM ต้องใช้ {0} และ {1} โดยนำสิ่งที่ได้จากซีรีส์หนึ่งไปชำระอีกซีรีส์ไม่ได้";
    ALLOCATION: "Series by series, in order", "การจัดสรรตามลำดับ";
    SETTLED: "Settled", "ชำระได้";
    USES: "Uses", "ใช้ไป";
    SHORT_BY: "Short by", "ขาด";
    BRINGS: "Receives", "ได้รับ";
    OF: "{0}\u{a0}of\u{a0}{1}", "{0}\u{a0}จาก\u{a0}{1}";
    LEFT_OUT: "Left out", "ไม่ใช้สิทธิ";
    BALANCE: "At the end", "สรุป";
    RECEIVED: "Received", "ได้รับ";
    LEFT: "Unused", "คงเหลือ";
    NEEDED: "To settle everything", "ต้องใช้เพื่อชำระทั้งหมด";
    AND: "{0} and {1}", "{0} และ {1}";
    ORDER: "Order", "ลำดับ";
    ORDER_STEP: "Coins go to long puts, highest strike first, then to short calls, lowest first. Cash goes to long calls, lowest first, then to short puts, highest first.",
        "เหรียญจัดสรรให้ Long Put จากราคาใช้สิทธิสูงสุดก่อน แล้วจึง Short Call จากต่ำสุด ส่วนเงินจัดสรรให้ Long Call จากต่ำสุดก่อน แล้วจึง Short Put จากสูงสุด";
    TURN_STEP: "{0} left: enough for {1} of {2}", "เหลือ {0} พอสำหรับ {1} จาก {2} สัญญา";
}
