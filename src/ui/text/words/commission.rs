//! The commission page, and the choice of schedule on every page.

words! {
    in commission;
    TITLE: "Commission", "ค่าคอมมิชชัน";
    LEAD: "What one order costs, tier by tier, with VAT.", "ค่าคอมมิชชันต่อคำสั่ง แยกตามขั้นบันได พร้อม VAT";
    ORDER: "Order", "คำสั่งซื้อขาย";
    SCHEDULE: "Commission schedule", "อัตราค่าคอมมิชชัน";
    NO_FEES: "No commission", "ไม่คิดค่าคอมมิชชัน";
    STANDARD_FEE: "The standard fee", "อัตรามาตรฐาน";
    NO_FUTURES_FEES: "Commission on the futures is not included.", "ยังไม่รวมค่าคอมมิชชันของฟิวเจอร์ส";
    OWN_RATES: "My own rates…", "กำหนดอัตราเอง…";
    FOR_OPTIONS: "SET50 options", "SET50 Options";
    FOR_FUTURES: "SET50 futures", "SET50 Futures";
    FOR_STOCK_FUTURES: "Stock futures", "Stock Futures";
    FOR_SHARES: "Shares", "หุ้น";
    ONLINE: "online", "ออนไลน์";
    BY_OFFICER: "via broker", "ผ่านเจ้าหน้าที่";
    TIER_MODE: "How tiers apply", "วิธีคิดขั้นบันได";
    MARGINAL: "Each at its own tier", "แยกตามขั้น";
    WHOLE: "All at the tier reached", "อัตราเดียวทั้งหมด";
    TIER_NAME: "Tier {0}", "ขั้นที่ {0}";
    ADD_TIER: "Add a tier", "เพิ่มขั้น";
    FROM_CONTRACT: "From contract", "ตั้งแต่สัญญาที่";
    PER_CONTRACT: "Per contract", "ต่อสัญญา";
    VALUE_RATE: "Percent of value", "ร้อยละของมูลค่า";
    ABOVE_PRICE: "Above a price of", "เมื่อราคาสูงกว่า";
    PER_CONTRACT_ABOVE: "…per contract", "…คิดสัญญาละ";
    ALREADY_TRADED: "Already traded today", "ซื้อขายไปแล้ววันนี้";
    SHARE_COUNT: "Shares", "จำนวนหุ้น";

    WITH_VAT: "Total with VAT", "ยอดรวม VAT";
    AVERAGE: "Per contract", "เฉลี่ยต่อสัญญา";
    AVERAGE_A_SHARE: "Per share", "เฉลี่ยต่อหุ้น";
    SENTENCE: "This order costs {0} in commission and {1} in VAT, or {2} each with VAT. You pay again to close.",
        "คำสั่งนี้มีค่าคอมมิชชัน {0} และ VAT {1} เฉลี่ยหน่วยละ {2} รวม VAT และจะคิดอีกครั้งเมื่อปิดสถานะ";
    EARLIER_SAVING: "Reaching this tier also takes {0} off today's earlier contracts, before VAT.",
        "เมื่อถึงขั้นนี้ สัญญาที่ซื้อขายไปก่อนหน้าในวันนี้จะถูกลงอีก {0} ก่อน VAT";
    BREAKDOWN: "Breakdown", "รายละเอียด";
    TIER: "Tier", "ขั้น";
    TIER_RATE: "Rate", "อัตรา";
    AMOUNT: "Amount", "จำนวนเงิน";
    TIER_RANGE: "Contracts {0} to {1}", "สัญญาที่ {0} ถึง {1}";
    TIER_FROM: "Contracts from {0}", "ตั้งแต่สัญญาที่ {0}";
    OF_VALUE: "On a value of {0}", "จากมูลค่า {0}";
    ON_VALUE: "{0} on the value", "{0} ตามมูลค่า";
}
