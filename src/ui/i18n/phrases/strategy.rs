//! The payoff page's presets, each with a line on when it is used.

use crate::ui::i18n::phrase::Phrase;

pub const OWN_POSITION: Phrase = Phrase::new("My own position", "กำหนดเอง");
pub const LONG_CALL: Phrase = Phrase::new("Long call", "Long Call");
pub const LONG_CALL_USE: Phrase = Phrase::new(
    "When you expect a strong rise. You can lose only the premium.",
    "ใช้เมื่อคาดว่าดัชนีจะขึ้นแรง โดยขาดทุนไม่เกินพรีเมียม",
);
pub const SHORT_CALL: Phrase = Phrase::new("Short call", "Short Call");
pub const SHORT_CALL_USE: Phrase = Phrase::new(
    "When you expect no rise. The loss has no limit.",
    "ใช้เมื่อคาดว่าดัชนีจะไม่ขึ้น แต่อาจขาดทุนได้ไม่จำกัด",
);
pub const LONG_PUT: Phrase = Phrase::new("Long put", "Long Put");
pub const LONG_PUT_USE: Phrase = Phrase::new(
    "When you expect a sharp fall. You can lose only the premium.",
    "ใช้เมื่อคาดว่าดัชนีจะลงแรง โดยขาดทุนไม่เกินพรีเมียม",
);
pub const SHORT_PUT: Phrase = Phrase::new("Short put", "Short Put");
pub const SHORT_PUT_USE: Phrase = Phrase::new(
    "When you expect no fall. A crash costs far more than the premium.",
    "ใช้เมื่อคาดว่าดัชนีจะไม่ลง แต่หากดัชนีลงแรงจะขาดทุนมากกว่าพรีเมียมหลายเท่า",
);
pub const BULL_CALL: Phrase = Phrase::new("Bull call spread", "Bull Call Spread");
pub const BULL_CALL_USE: Phrase = Phrase::new(
    "When you expect a modest rise, and want to pay less than for a call.",
    "ใช้เมื่อคาดว่าดัชนีจะขึ้นไม่มาก และต้องการจ่ายน้อยกว่าการซื้อ Call อย่างเดียว",
);
pub const BEAR_PUT: Phrase = Phrase::new("Bear put spread", "Bear Put Spread");
pub const BEAR_PUT_USE: Phrase = Phrase::new(
    "When you expect a modest fall, and want to pay less than for a put.",
    "ใช้เมื่อคาดว่าดัชนีจะลงไม่มาก และต้องการจ่ายน้อยกว่าการซื้อ Put อย่างเดียว",
);
pub const BULL_PUT: Phrase = Phrase::new("Bull put spread", "Bull Put Spread");
pub const BULL_PUT_USE: Phrase = Phrase::new(
    "To collect a premium when you expect no fall, with a limit on the loss.",
    "ใช้รับพรีเมียมเมื่อคาดว่าดัชนีจะไม่ลง โดยจำกัดผลขาดทุน",
);
pub const BEAR_CALL: Phrase = Phrase::new("Bear call spread", "Bear Call Spread");
pub const BEAR_CALL_USE: Phrase = Phrase::new(
    "To collect a premium when you expect no rise, with a limit on the loss.",
    "ใช้รับพรีเมียมเมื่อคาดว่าดัชนีจะไม่ขึ้น โดยจำกัดผลขาดทุน",
);
pub const LONG_STRADDLE: Phrase = Phrase::new("Long straddle", "Long Straddle");
pub const LONG_STRADDLE_USE: Phrase = Phrase::new(
    "When you expect a large move, but not which way.",
    "ใช้เมื่อคาดว่าดัชนีจะเคลื่อนไหวแรง แต่ไม่รู้ทิศทาง",
);
pub const SHORT_STRADDLE: Phrase = Phrase::new("Short straddle", "Short Straddle");
pub const SHORT_STRADDLE_USE: Phrase = Phrase::new(
    "When you expect the index to stand still. The loss has no limit.",
    "ใช้เมื่อคาดว่าดัชนีจะนิ่ง แต่อาจขาดทุนได้ไม่จำกัด",
);
pub const LONG_STRANGLE: Phrase = Phrase::new("Long strangle", "Long Strangle");
pub const LONG_STRANGLE_USE: Phrase = Phrase::new(
    "Cheaper than a straddle, but it needs a larger move.",
    "ถูกกว่า Straddle แต่ดัชนีต้องเคลื่อนไหวแรงกว่า",
);
pub const SHORT_STRANGLE: Phrase = Phrase::new("Short strangle", "Short Strangle");
pub const SHORT_STRANGLE_USE: Phrase = Phrase::new(
    "When you expect the index to stay in a range. The loss has no limit.",
    "ใช้เมื่อคาดว่าดัชนีจะอยู่ในกรอบ แต่อาจขาดทุนได้ไม่จำกัด",
);
pub const BUTTERFLY: Phrase = Phrase::new("Butterfly", "Butterfly");
pub const BUTTERFLY_USE: Phrase = Phrase::new(
    "A low-cost trade on the index ending near one level.",
    "ใช้เมื่อคาดว่าดัชนีจะปิดใกล้ระดับใดระดับหนึ่ง โดยมีต้นทุนต่ำ",
);
pub const IRON_BUTTERFLY: Phrase = Phrase::new("Iron butterfly", "Iron Butterfly");
pub const IRON_BUTTERFLY_USE: Phrase = Phrase::new(
    "A short straddle with a limit on the loss each way.",
    "คล้าย Short Straddle แต่จำกัดผลขาดทุนทั้งสองด้าน",
);
pub const CONDOR: Phrase = Phrase::new("Condor", "Condor");
pub const CONDOR_USE: Phrase = Phrase::new(
    "Like a butterfly, with a wider range of best profit.",
    "คล้าย Butterfly แต่ช่วงกำไรสูงสุดกว้างกว่า",
);
pub const IRON_CONDOR: Phrase = Phrase::new("Iron condor", "Iron Condor");
pub const IRON_CONDOR_USE: Phrase = Phrase::new(
    "To collect a premium from a range, with a limit on the loss each way.",
    "ใช้รับพรีเมียมเมื่อคาดว่าดัชนีจะอยู่ในกรอบ โดยจำกัดผลขาดทุนทั้งสองด้าน",
);
pub const COVERED_CALL: Phrase = Phrase::new("Covered call", "Covered Call");
pub const COVERED_CALL_USE: Phrase = Phrase::new(
    "When you are long a future, and will give up a large rise for a premium.",
    "ใช้เมื่อถือ Long ฟิวเจอร์ส และยอมสละกำไรช่วงที่ดัชนีขึ้นแรงเพื่อรับพรีเมียม",
);
pub const COVERED_PUT: Phrase = Phrase::new("Covered put", "Covered Put");
pub const COVERED_PUT_USE: Phrase = Phrase::new(
    "When you are short a future, and will give up a large fall for a premium.",
    "ใช้เมื่อถือ Short ฟิวเจอร์ส และยอมสละกำไรช่วงที่ดัชนีลงแรงเพื่อรับพรีเมียม",
);
pub const PROTECTIVE_PUT: Phrase = Phrase::new("Protective put", "Protective Put");
pub const PROTECTIVE_PUT_USE: Phrase = Phrase::new(
    "To insure a long future against a fall.",
    "ใช้ป้องกันความเสี่ยงขาลงให้สถานะ Long ฟิวเจอร์ส",
);
pub const COLLAR: Phrase = Phrase::new("Collar", "Collar");
pub const COLLAR_USE: Phrase = Phrase::new(
    "To insure a long future, and pay for it by giving up a large rise.",
    "ใช้ป้องกันความเสี่ยงให้สถานะ Long ฟิวเจอร์ส โดยยอมสละกำไรช่วงที่ดัชนีขึ้นแรงเพื่อช่วยจ่ายค่า Put",
);
pub const CALENDAR: Phrase = Phrase::new("Calendar spread", "Calendar Spread");
pub const CALENDAR_USE: Phrase = Phrase::new(
    "When you expect calm until the first expiry, as the near option decays faster.",
    "ใช้เมื่อคาดว่าดัชนีจะนิ่งจนถึงวันหมดอายุแรก เพราะออปชันเดือนใกล้เสื่อมค่าเร็วกว่า",
);
