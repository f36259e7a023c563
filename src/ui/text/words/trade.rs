//! The trade page.

words! {
    in trade;
    TITLE: "Trade result", "กำไรขาดทุน";
    LEAD: "Your profit or loss after costs, and the break-even price.",
        "กำไรขาดทุนสุทธิหลังหักค่าใช้จ่าย และจุดคุ้มทุน";
    TRADE: "Trade", "การซื้อขาย";
    SAME_DAY: "Opened and closed on the same day", "เปิดและปิดสถานะในวันเดียวกัน";
    MAKES: "You make {0} after {1} of costs.", "คุณได้กำไร {0} หลังหักค่าใช้จ่าย {1}";
    LOSES: "You lose {0}, including {1} of costs.", "คุณขาดทุน {0} รวมค่าใช้จ่าย {1} แล้ว";
    EVEN_LONG: "To break even, close at {0} or higher.", "ต้องปิดสถานะที่ {0} ขึ้นไปจึงจะไม่ขาดทุน";
    EVEN_SHORT: "To break even, close at {0} or lower.", "ต้องปิดสถานะที่ {0} หรือต่ำกว่าจึงจะไม่ขาดทุน";
    NEVER_EVEN: "No closing price covers the costs.", "ไม่มีราคาปิดสถานะใดที่คุ้มค่าใช้จ่าย";
    STATEMENT: "Breakdown", "รายละเอียด";
    ITEM: "Item", "รายการ";
    AMOUNT: "Amount", "จำนวนเงิน";
    TO_OPEN: "{0} to open", "{0} ขาเปิด";
    TO_CLOSE: "{0} to close", "{0} ขาปิด";
    EVEN_STEP: "{0} is the first price on a tick of {1} with no loss: it leaves {2}.",
        "{0} เป็นราคาแรกตามช่วงราคา {1} ที่ไม่ขาดทุน โดยเหลือ {2}";
}
