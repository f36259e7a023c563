//! What stands beside the answer, because it could make the answer wrong.

words! {
    in cautions;
    TO_CHECK: "Check before you rely on this ({0})", "โปรดตรวจสอบก่อนใช้ ({0} ข้อ)";
    MORE_ALIKE: "And {0} more like this: {1}", "และอีก {0} รายการในลักษณะเดียวกัน: {1}";
    UNKNOWN_SYMBOL: "{0} is not a known contract or stock.", "ไม่พบสินค้าอ้างอิงของ {0}";
    USE_INSTEAD: "Use {0}", "ใช้ {0}";
    FOLLOW_SYMBOL: "Follow the symbol", "ใช้ตามชื่อย่อ";
    ANOTHER_DAY: "This is worked out for {0}. Today is {1}.", "คำนวณ ณ {0} แต่วันนี้คือ {1}";
    USE_TODAY: "Use today", "ใช้วันนี้";
    MADE_UP: "Fields with a dashed edge still hold made-up figures ({0}). Type the real ones.",
        "ช่องที่มีขอบเส้นประยังเป็นตัวเลขสมมติ ({0}) โปรดแก้เป็นตัวเลขจริง";
    KEEP_FIGURES: "They are right", "ถูกต้องแล้ว";
}
