//! The payoff page's presets, each with a line on when it is used.

words! {
    in strategy;
    OWN_POSITION: "My own position", "กำหนดเอง";
    LONG_CALL: "Long call", "Long Call";
    LONG_CALL_USE: "When you expect a strong rise. You can lose only the premium.", "ใช้เมื่อคาดว่าจะขึ้นแรง ขาดทุนไม่เกินพรีเมียม";
    SHORT_CALL: "Short call", "Short Call";
    SHORT_CALL_USE: "When you expect no rise. The loss has no limit.", "ใช้เมื่อคาดว่าจะไม่ขึ้น ขาดทุนได้ไม่จำกัด";
    LONG_PUT: "Long put", "Long Put";
    LONG_PUT_USE: "When you expect a sharp fall. You can lose only the premium.", "ใช้เมื่อคาดว่าจะลงแรง ขาดทุนไม่เกินพรีเมียม";
    SHORT_PUT: "Short put", "Short Put";
    SHORT_PUT_USE: "When you expect no fall. A crash costs far more than the premium.", "ใช้เมื่อคาดว่าจะไม่ลง หากลงแรงจะขาดทุนมากกว่าพรีเมียมหลายเท่า";
    BULL_CALL: "Bull call spread", "Bull Call Spread";
    BULL_CALL_USE: "When you expect a modest rise, and want to pay less than for a call.", "ใช้เมื่อคาดว่าจะขึ้นไม่มาก และอยากจ่ายน้อยกว่าซื้อ Call อย่างเดียว";
    BEAR_PUT: "Bear put spread", "Bear Put Spread";
    BEAR_PUT_USE: "When you expect a modest fall, and want to pay less than for a put.", "ใช้เมื่อคาดว่าจะลงไม่มาก และอยากจ่ายน้อยกว่าซื้อ Put อย่างเดียว";
    BULL_PUT: "Bull put spread", "Bull Put Spread";
    BULL_PUT_USE: "To collect a premium when you expect no fall, with a limit on the loss.", "ใช้รับพรีเมียมเมื่อคาดว่าจะไม่ลง โดยจำกัดผลขาดทุน";
    BEAR_CALL: "Bear call spread", "Bear Call Spread";
    BEAR_CALL_USE: "To collect a premium when you expect no rise, with a limit on the loss.", "ใช้รับพรีเมียมเมื่อคาดว่าจะไม่ขึ้น โดยจำกัดผลขาดทุน";
    LONG_STRADDLE: "Long straddle", "Long Straddle";
    LONG_STRADDLE_USE: "When you expect a large move, but not which way.", "ใช้เมื่อคาดว่าจะเคลื่อนไหวแรง แต่ไม่รู้ทิศทาง";
    SHORT_STRADDLE: "Short straddle", "Short Straddle";
    SHORT_STRADDLE_USE: "When you expect the index to stand still. The loss has no limit.", "ใช้เมื่อคาดว่าดัชนีจะนิ่ง ขาดทุนได้ไม่จำกัด";
    LONG_STRANGLE: "Long strangle", "Long Strangle";
    LONG_STRANGLE_USE: "Cheaper than a straddle, but it needs a larger move.", "ถูกกว่า Straddle แต่ดัชนีต้องเคลื่อนไหวแรงกว่า";
    SHORT_STRANGLE: "Short strangle", "Short Strangle";
    SHORT_STRANGLE_USE: "When you expect the index to stay in a range. The loss has no limit.", "ใช้เมื่อคาดว่าดัชนีจะอยู่ในกรอบ ขาดทุนได้ไม่จำกัด";
    BUTTERFLY: "Butterfly", "Butterfly";
    BUTTERFLY_USE: "A low-cost trade on the index ending near one level.", "ใช้เงินน้อย เมื่อคาดว่าดัชนีจะปิดใกล้ระดับใดระดับหนึ่ง";
    IRON_BUTTERFLY: "Iron butterfly", "Iron Butterfly";
    IRON_BUTTERFLY_USE: "A short straddle with a limit on the loss each way.", "คล้าย Short Straddle แต่จำกัดผลขาดทุนทั้งสองด้าน";
    CONDOR: "Condor", "Condor";
    CONDOR_USE: "Like a butterfly, with a wider range of best profit.", "คล้าย Butterfly แต่ช่วงกำไรสูงสุดกว้างกว่า";
    IRON_CONDOR: "Iron condor", "Iron Condor";
    IRON_CONDOR_USE: "To collect a premium from a range, with a limit on the loss each way.", "ใช้รับพรีเมียมเมื่อดัชนีอยู่ในกรอบ โดยจำกัดผลขาดทุนทั้งสองด้าน";
    COVERED_CALL: "Covered call", "Covered Call";
    COVERED_CALL_USE: "When you are long a future, and will give up a large rise for a premium.", "ใช้เมื่อถือ Long ฟิวเจอร์ส และยอมแลกกำไรขาขึ้นกับพรีเมียม";
    COVERED_PUT: "Covered put", "Covered Put";
    COVERED_PUT_USE: "When you are short a future, and will give up a large fall for a premium.", "ใช้เมื่อถือ Short ฟิวเจอร์ส และยอมแลกกำไรขาลงกับพรีเมียม";
    PROTECTIVE_PUT: "Protective put", "Protective Put";
    PROTECTIVE_PUT_USE: "To insure a long future against a fall.", "ใช้ป้องกันความเสี่ยงขาลงให้สถานะ Long ฟิวเจอร์ส";
    COLLAR: "Collar", "Collar";
    COLLAR_USE: "To insure a long future, and pay for it by giving up a large rise.", "ใช้ป้องกันสถานะ Long ฟิวเจอร์ส โดยขาย Call มาช่วยจ่ายค่า Put";
    CALENDAR: "Calendar spread", "Calendar Spread";
    CALENDAR_USE: "When you expect calm until the first expiry, as the near option decays faster.", "ใช้เมื่อคาดว่าดัชนีจะนิ่งจนถึงวันหมดอายุแรก เพราะออปชันเดือนใกล้เสื่อมค่าเร็วกว่า";
}
