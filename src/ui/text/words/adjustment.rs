//! The adjustment page.

words! {
    in adjustment;
    TITLE: "Adjustment", "ปรับสัญญา";
    LEAD: "How a split, bonus, special dividend or rights issue changes your stock futures.",
        "Stock Futures ของคุณเปลี่ยนไปอย่างไร เมื่อหุ้นแตกพาร์ จ่ายหุ้นปันผล จ่ายปันผลพิเศษ หรือเพิ่มทุน";
    ACTION: "Corporate action", "Corporate Action";
    SPLIT: "Split or reverse split", "แตกพาร์หรือรวมพาร์";
    BONUS: "Bonus shares", "หุ้นปันผล";
    SPECIAL_DIVIDEND: "Special dividend", "เงินปันผลพิเศษ";
    RIGHTS: "Rights issue", "สิทธิจองซื้อหุ้นเพิ่มทุน";
    ORDINARY_DIVIDEND: "Ordinary dividend", "เงินปันผลปกติ";
    OLD_SHARES: "For every", "หุ้นเดิมทุก";
    BECOME: "You then have", "กลายเป็น";
    NEW_SHARES: "New shares", "ได้หุ้นใหม่";
    DIVIDEND: "Dividend per share", "เงินปันผลต่อหุ้น";
    SUBSCRIPTION: "Price of a new share", "ราคาจองซื้อ";
    LAST_CLOSE: "Close before the ex-date", "ราคาปิดก่อนวันขึ้น X";
    YOUR_SERIES: "Your series", "ซีรีส์ที่ถือ";
    SIZE_DETAIL: "contract size", "ขนาดสัญญา";
    FACTOR: "Factor", "ตัวปรับ (AF)";
    NEW_SYMBOL: "New symbol", "ชื่อย่อใหม่";
    NEW_SIZE: "New size", "ขนาดสัญญาใหม่";
    NEW_PRICE: "New price", "ราคาใหม่";
    NO_CHANGE: "No change", "ไม่เปลี่ยนแปลง";
    ORDINARY_SENTENCE: "An ordinary dividend adjusts nothing: symbol, price and size all stay. The futures price already allows for it.",
        "เงินปันผลปกติไม่ทำให้ต้องปรับสัญญา ชื่อย่อ ราคา และขนาดสัญญาคงเดิม เพราะราคาฟิวเจอร์สสะท้อนไว้แล้ว";
    SAME_SENTENCE: "The factor is 1, so nothing changes.", "ตัวปรับเท่ากับ 1 จึงไม่มีอะไรเปลี่ยนแปลง";
    SENTENCE: "You keep the same number of contracts. The position is worth {0} before and {1} after.",
        "จำนวนสัญญาคงเดิม สถานะมีมูลค่า {0} ก่อนปรับ และ {1} หลังปรับ";
    CHANGE_OF: "{0}, before and after", "{0} ก่อนและหลังปรับ";
    ITEM: "Item", "รายการ";
    BEFORE: "Before", "ก่อนปรับ";
    AFTER: "After", "หลังปรับ";
    TO_TRADE: "Use {0} in Trade result", "ใช้ {0} ในหน้ากำไรขาดทุน";
    TO_ARBITRAGE: "Use {0} in Arbitrage", "ใช้ {0} ในหน้าอาร์บิทราจ";
}
