//! The gold coin exercise page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Gold coins (Iran)", "ออปชันเหรียญทอง (อิหร่าน)");
pub const LEAD: Phrase = Phrase::new(
    "How the Iran Mercantile Exchange allocates your coins and cash among gold coin options, by its notice of March 2017.",
    "วิธีที่ Iran Mercantile Exchange จัดสรรเหรียญและเงินให้ออปชันเหรียญทองของคุณ ตามประกาศเดือนมีนาคม 2560",
);
pub const RIALS: Phrase = Phrase::new("rials", "เรียล");
pub const IN_RIALS: Phrase = Phrase::new("{0} rials", "{0} เรียล");
pub const IN_COINS: Phrase = Phrase::new("{0} coins", "{0} เหรียญ");
pub const ONE_COIN: Phrase = Phrase::new("{0} coin", "{0} เหรียญ");
pub const HANDED_IN: Phrase = Phrase::new("Price, and what you deliver", "ราคาและสิ่งที่ส่งมอบ");
pub const COIN_PRICE: Phrase = Phrase::new("Coin price at 15:15", "ราคาเหรียญ ณ 15:15 น.");
pub const COINS: Phrase = Phrase::new("Coins", "เหรียญ");
pub const CASH: Phrase = Phrase::new("Cash", "เงินสด");
pub const CASH_HINT: Phrase = Phrase::new("Excludes blocked margin.", "ไม่รวมหลักประกันที่ถูกกันไว้");
pub const YOUR_SERIES: Phrase = Phrase::new("Your series", "ซีรีส์ที่ถือ");
pub const COINS_SHORT: Phrase = Phrase::new("Coins short", "เหรียญที่ขาด");
pub const CASH_SHORT: Phrase = Phrase::new("Rials short", "เงินที่ขาด (เรียล)");
pub const ALL_SETTLED: Phrase = Phrase::new(
    "What you deliver settles every series in the money.",
    "สิ่งที่ส่งมอบเพียงพอสำหรับทุกซีรีส์ที่เป็น ITM",
);
pub const SOME_SHORT: Phrase = Phrase::new(
    "Settling every series in the money takes {0} and {1}. What one series brings in cannot pay for another.",
    "การชำระครบทุกซีรีส์ที่เป็น ITM ต้องใช้ {0} และ {1} โดยนำสิ่งที่ได้จากซีรีส์หนึ่งไปชำระอีกซีรีส์ไม่ได้",
);
pub const ALLOCATION: Phrase = Phrase::new("Series by series, in order", "การจัดสรรตามลำดับ");
pub const SETTLED: Phrase = Phrase::new("Settled", "ชำระได้");
pub const USES: Phrase = Phrase::new("Uses", "ใช้ไป");
pub const SHORT_BY: Phrase = Phrase::new("Short by", "ขาด");
pub const BRINGS: Phrase = Phrase::new("Receives", "ได้รับ");
pub const OF: Phrase = Phrase::new("{0}\u{a0}of\u{a0}{1}", "{0}\u{a0}จาก\u{a0}{1}");
pub const LEFT_OUT: Phrase = Phrase::new("Left out", "ไม่นำมาจัดสรร");
pub const BALANCE: Phrase = Phrase::new("At the end", "สรุป");
pub const RECEIVED: Phrase = Phrase::new("Received", "ได้รับ");
pub const LEFT: Phrase = Phrase::new("Unused", "คงเหลือ");
pub const NEEDED: Phrase = Phrase::new("To settle everything", "ต้องใช้เพื่อชำระทั้งหมด");
pub const AND: Phrase = Phrase::new("{0} and {1}", "{0} และ {1}");
pub const ORDER: Phrase = Phrase::new("Order", "ลำดับ");
pub const ORDER_STEP: Phrase = Phrase::new(
    "Coins go to long puts, highest strike first, then to short calls, lowest first. Cash goes to long calls, lowest first, then to short puts, highest first.",
    "จัดสรรเหรียญให้ Long Put ก่อน (เริ่มจากราคาใช้สิทธิสูงสุด) ตามด้วย Short Call (เริ่มจากต่ำสุด) และจัดสรรเงินสดให้ Long Call ก่อน (เริ่มจากต่ำสุด) ตามด้วย Short Put (เริ่มจากสูงสุด)",
);
pub const TURN_STEP: Phrase = Phrase::new(
    "{0} left: enough for {1} of {2}",
    "เหลือ {0} พอสำหรับ {1} จาก {2} สัญญา",
);
