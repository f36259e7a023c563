//! The expiry page.

words! {
    in expiry;
    TITLE: "Expiry", "วันหมดอายุ";
    LEAD: "What you receive or pay at expiry, and the final settlement price.",
        "เงินที่ได้รับหรือต้องจ่ายเมื่อถือจนหมดอายุ และราคาชำระวันสุดท้าย";
    CASH_MODE: "Cash at expiry", "เงินที่รับหรือจ่าย";
    PRICE_MODE: "Final settlement price", "ราคาชำระวันสุดท้าย";
    FINAL_PRICE: "Final settlement price", "ราคาชำระวันสุดท้าย";
    DECLINE: "Decline to exercise", "ไม่ใช้สิทธิ";
    YOU_RECEIVE: "You receive", "คุณได้รับ";
    YOU_PAY: "You pay", "คุณต้องจ่าย";
    FEE: "Fee with VAT", "ค่าธรรมเนียมรวม VAT";
    AFTER_PREMIUM: "After the premium", "สุทธิรวมพรีเมียม";
    EXERCISED: "The option ends in the money and is exercised: it is worth {0}, less a fee of {1}. The writer pays {0}.",
        "ออปชันหมดอายุแบบ ITM และถูกใช้สิทธิ มีมูลค่า {0} หักค่าธรรมเนียม {1} ส่วนผู้ขายจ่าย {0}";
    ASSIGNED: "The option ends in the money and is exercised against you. You pay {0} and no fee. The holder receives {1} after the fee.",
        "ออปชันหมดอายุแบบ ITM และผู้ซื้อใช้สิทธิ คุณจ่าย {0} โดยไม่มีค่าธรรมเนียม ผู้ซื้อได้รับ {1} หลังหักค่าธรรมเนียม";
    DECLINED: "Declining gives up the option's value and still costs {0}. Exercising never costs more than it brings.",
        "หากไม่ใช้สิทธิ จะเสียมูลค่าของออปชันและยังต้องจ่าย {0} ส่วนการใช้สิทธิเสียค่าธรรมเนียมไม่เกินเงินที่ได้";
    WORTHLESS: "The option is not in the money, so it expires worthless, with nothing more to pay.",
        "ออปชันไม่เป็น ITM จึงหมดอายุโดยไม่มีมูลค่า และไม่ต้องชำระเงินเพิ่ม";
    CLOSED: "The future closes at the final settlement price: {0} since opening, less {1} in commission and VAT.",
        "ฟิวเจอร์สถูกปิดสถานะที่ราคาชำระวันสุดท้าย กำไรขาดทุนตั้งแต่เปิดสถานะ {0} หักค่าคอมมิชชันและ VAT {1}";
    OPENING_NOT_COUNTED: "Opening commission is not included.", "ยังไม่รวมค่าคอมมิชชันขาเปิด";
    MARKED_DAILY: "Most of this has been settled already, by marking to market each day.", "ส่วนใหญ่รับหรือจ่ายไปแล้วจากการ Mark to Market รายวัน";
    CASH: "Cash", "เงินสุทธิ";
    CAPPED: "{0}, capped at the value: {1}", "{0} แต่ไม่เกินมูลค่า จึงเป็น {1}";

    VALUES: "The last 15 minutes and the close", "ราคาช่วง 15 นาทีสุดท้ายและราคาปิด";
    METHOD: "Method", "วิธีคำนวณ";
    TRIMMED: "SET50: without the 3 highest and 3 lowest", "SET50: ตัดค่าสูงสุดและต่ำสุดอย่างละ 3 ค่า";
    WEIGHTED: "Stock futures: weighted by volume", "Stock Futures: ถ่วงน้ำหนักด้วยปริมาณ";
    MEAN: "Stock futures in 2008: plain mean", "Stock Futures ปี 2551: ค่าเฉลี่ยธรรมดา";
    PASTE_VALUES: "Paste the values", "วางราคาที่นี่";
    VALUES_HINT: "One per line. For weighting, a price and its volume.", "บรรทัดละหนึ่งราคา หากถ่วงน้ำหนักให้ใส่ปริมาณด้วย";
    VALUES_GIVEN: "Values", "ราคาทั้งหมด";
    PRICE_SENTENCE: "Contracts expiring that day settle in cash at {0}.", "สัญญาที่หมดอายุในวันนั้นชำระราคาเป็นเงินสดที่ {0}";
    USE_PRICE: "Work out the cash at this price", "คำนวณเงินที่รับหรือจ่ายด้วยราคานี้";
    NUMBER: "No.", "ลำดับ";
    VOLUME: "Volume", "ปริมาณ";
    USED: "Used", "นำมาคำนวณ";
    DROPPED_HIGH: "Dropped: high", "ตัดออก: ค่าสูง";
    DROPPED_LOW: "Dropped: low", "ตัดออก: ค่าต่ำ";
    DROPPED: "Dropped", "ตัดออก";
}
