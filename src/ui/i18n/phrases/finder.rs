//! The finder page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Find a strategy", "ค้นหากลยุทธ์");
pub const LEAD: Phrase = Phrase::new(
    "Say where you expect SET50 to be, and compare the option strategies that would profit.",
    "ระบุเป้าหมาย SET50 ที่คาดไว้ แล้วเปรียบเทียบกลยุทธ์ออปชันที่จะได้กำไร",
);

pub const YOUR_VIEW: Phrase = Phrase::new("Your view", "มุมมองของคุณ");
pub const VIEW: Phrase = Phrase::new("SET50 will", "คาดว่า SET50 จะ");
pub const SHARP_FALL: Phrase = Phrase::new("Fall hard", "ลงแรง");
pub const FALL: Phrase = Phrase::new("Fall", "ลง");
pub const FLAT: Phrase = Phrase::new("Stay", "ทรงตัว");
pub const RISE: Phrase = Phrase::new("Rise", "ขึ้น");
pub const SHARP_RISE: Phrase = Phrase::new("Rise hard", "ขึ้นแรง");
pub const CHANGE: Phrase = Phrase::new("Or move by", "หรือเปลี่ยนแปลง");
pub const TARGET_FIELD: Phrase = Phrase::new("Or reach", "หรือไปที่");
pub const SPOT: Phrase = Phrase::new("SET50 now", "SET50 ล่าสุด");
pub const MONTH: Phrase = Phrase::new("Options of", "เดือนที่หมดอายุ");
pub const BY_DATE: Phrase = Phrase::new("On this date", "วันที่คาดว่าจะถึงเป้า");
pub const PRICES: Phrase = Phrase::new("Prices from your board", "ใช้ราคาจากกระดานของคุณ");
pub const BOARD_HINT: Phrase = Phrase::new(
    "Copy it from your broker's screen, with the Bid and Offer columns.",
    "คัดลอกจากหน้าจอของโบรกเกอร์ โดยให้มีคอลัมน์ Bid และ Offer",
);
pub const STRIKES_READ: Phrase = Phrase::new(
    "Strikes with a price in this month: {0}.",
    "เดือนที่เลือกมีราคาใช้สิทธิ {0} ระดับ",
);
pub const UNCOVERED: Phrase = Phrase::new(
    "Also try uncovered short options, which can lose far more than the limit",
    "รวมกลยุทธ์ Naked Short (อาจขาดทุนเกินวงเงินได้มาก)",
);
pub const RANK_BY: Phrase = Phrase::new("Rank by", "เรียงตาม");
pub const RETURN: Phrase = Phrase::new("Return", "ผลตอบแทน");
pub const CHANCE: Phrase = Phrase::new("Chance", "โอกาสได้กำไร");
pub const LEAST_CHANCE: Phrase =
    Phrase::new("Least chance of profit", "แสดงเฉพาะที่มีโอกาสได้กำไรตั้งแต่");
pub const ANY_CHANCE: Phrase = Phrase::new("Any", "ทั้งหมด");
pub const USE_MODEL: Phrase = Phrase::new("Use the model's prices", "ใช้ราคาจากแบบจำลอง");
pub const BOARD_UNUSABLE: Phrase = Phrase::new(
    "Nothing can be searched on this board.",
    "ค้นหาจากกระดานราคานี้ไม่ได้",
);
pub const PASTE_BOARD: Phrase = Phrase::new(
    "Paste prices from your broker's app",
    "วางราคาที่คัดลอกจากแอปโบรกเกอร์",
);
pub const MODEL_CAUTION: Phrase = Phrase::new(
    "These prices are the model's, at {0} volatility, with no gap between bid and offer. Real ones will differ.",
    "ราคาทั้งหมดมาจากแบบจำลองที่ความผันผวน {0} และไม่มีส่วนต่าง Bid-Offer ราคาจริงจะต่างจากนี้",
);

pub const SEARCHING: Phrase = Phrase::new("Searching…", "กำลังค้นหา…");
pub const TARGET: Phrase = Phrase::new("Target", "เป้าหมาย");
pub const EXPECTED_MOVE: Phrase = Phrase::new("Expected move", "กรอบ ±1 SD");
pub const FOUND: Phrase = Phrase::new("Strategies", "กลยุทธ์ที่พบ");
pub const FOUND_SENTENCE: Phrase = Phrase::new(
    "If SET50 is at {0} on {1}, each of these makes a profit. It is the best of its kind among {2} combinations, for one set of legs. This compares; it does not recommend.",
    "หาก SET50 อยู่ที่ {0} ณ {1} กลยุทธ์ต่อไปนี้จะได้กำไร โดยแสดงชุดที่ดีที่สุดของแต่ละกลยุทธ์ จากทั้งหมด {2} ชุด ตัวเลขเป็นของการเปิด 1 ชุด ใช้เพื่อเปรียบเทียบเท่านั้น ไม่ใช่คำแนะนำ",
);
pub const NOTHING_FOUND: Phrase = Phrase::new(
    "No combination makes a profit at {0} and loses no more than {1}. Try a higher limit, a lower least chance or return, or another month.",
    "ไม่มีชุดใดได้กำไรที่ {0} โดยขาดทุนไม่เกิน {1} ลองเพิ่มวงเงิน ลดโอกาสได้กำไรหรือผลตอบแทนขั้นต่ำ หรือเปลี่ยนเดือน",
);
pub const AT_TARGET: Phrase = Phrase::new("Profit at the target", "กำไรที่เป้าหมาย");
pub const RETURN_ON_MARGIN: Phrase = Phrase::new("Return on margin", "ผลตอบแทนต่อหลักประกัน");
pub const IF_FLAT: Phrase = Phrase::new("If nothing moves", "หากดัชนีไม่ขยับ");
pub const UNCOVERED_WARNING: Phrase = Phrase::new(
    "Uncovered: the limit holds its margin, not its loss.",
    "Naked Short: วงเงินที่ตั้งไว้จำกัดเพียงหลักประกัน ไม่ได้จำกัดผลขาดทุน",
);
pub const OPEN: Phrase = Phrase::new("Open in payoff", "ดูกราฟกำไรขาดทุน");
pub const OPEN_NAMED: Phrase = Phrase::new("Open in payoff: {0}", "ดูกราฟกำไรขาดทุน: {0}");
pub const CHANCE_NOTE: Phrase = Phrase::new(
    "The chance is a model's estimate of any profit at expiry, at {0} volatility.",
    "โอกาสได้กำไรเป็นค่าประมาณจากแบบจำลอง กรณีถือจนหมดอายุ ที่ความผันผวน {0}",
);
pub const EARLY_NOTE: Phrase = Phrase::new(
    "Before expiry, the profit is a model's value at today's volatility, less the commission to close. Closing also costs the gap between bid and offer.",
    "กำไรก่อนวันหมดอายุเป็นค่าจากแบบจำลองที่ความผันผวนวันนี้ หักค่าคอมมิชชันตอนปิดสถานะแล้ว แต่ยังไม่หักส่วนต่าง Bid-Offer ตอนปิด",
);
pub const MONEY_NOTE: Phrase = Phrase::new(
    "The money needed is that to open: the premium paid, the commission and, with a short leg or a future, an estimate of the initial margin. The loss can be more.",
    "เงินที่ต้องใช้คือเงินตอนเปิดสถานะ ได้แก่ พรีเมียมที่จ่าย ค่าคอมมิชชัน และหลักประกันขั้นต้นโดยประมาณ (หากมีสถานะ Short หรือฟิวเจอร์ส) ทั้งนี้ผลขาดทุนอาจสูงกว่าเงินจำนวนนี้",
);
pub const RETURN_OF: Phrase = Phrase::new("{0}: return", "{0}: ผลตอบแทน");
pub const NOW: Phrase = Phrase::new("Now", "ล่าสุด");
pub const RETURN_ON_LOSS: Phrase = Phrase::new("Return on max loss", "กำไรต่อขาดทุนสูงสุด");
pub const CHANCE_AT_EXPIRY: Phrase =
    Phrase::new("Chance of profit at expiry", "โอกาสกำไรเมื่อหมดอายุ");
pub const SETS: Phrase = Phrase::new("Sets within your limit", "จำนวนชุดในวงเงิน");
pub const LEAST_RETURN: Phrase = Phrase::new("Least return", "แสดงเฉพาะที่ได้ผลตอบแทนตั้งแต่");
pub const LOSES_ABOVE: Phrase = Phrase::new(
    "It loses if SET50 rises past {0}.",
    "จะขาดทุนถ้า SET50 ขึ้นเกิน {0}",
);
pub const LOSES_BELOW: Phrase = Phrase::new(
    "It loses if SET50 falls past {0}.",
    "จะขาดทุนถ้า SET50 ลงต่ำกว่า {0}",
);
pub const LOSING_IN_RISE: Phrase = Phrase::new(
    "These profit at the target, but lose if SET50 rises much further",
    "กลุ่มนี้ได้กำไรที่เป้าหมาย แต่จะขาดทุนถ้า SET50 ขึ้นเลยเป้าไปมาก",
);
pub const LOSING_IN_FALL: Phrase = Phrase::new(
    "These profit at the target, but lose if SET50 falls much further",
    "กลุ่มนี้ได้กำไรที่เป้าหมาย แต่จะขาดทุนถ้า SET50 ลงเลยเป้าไปมาก",
);
pub const NONE_KEEPS_IN_RISE: Phrase = Phrase::new(
    "Everything that was found loses if SET50 rises too far. Try a higher limit, or a lower least chance or return.",
    "ทุกกลยุทธ์ที่พบจะขาดทุนถ้า SET50 ขึ้นเลยเป้าไปมาก ลองเพิ่มวงเงิน หรือลดโอกาสได้กำไรหรือผลตอบแทนขั้นต่ำ",
);
pub const NONE_KEEPS_IN_FALL: Phrase = Phrase::new(
    "Everything that was found loses if SET50 falls too far. Try a higher limit, or a lower least chance or return.",
    "ทุกกลยุทธ์ที่พบจะขาดทุนถ้า SET50 ลงเลยเป้าไปมาก ลองเพิ่มวงเงิน หรือลดโอกาสได้กำไรหรือผลตอบแทนขั้นต่ำ",
);
pub const SAME_SHAPE: Phrase = Phrase::new("The same shape: {0}", "กราฟแบบเดียวกัน: {0}");
pub const FOUND_BY_MODEL: Phrase = Phrase::new("Found, at model prices", "พบ (ราคาจำลอง)");
pub const RANKING: Phrase = Phrase::new("Rank and filter", "เรียงและคัดกรอง");
pub const OTHERS: Phrase = Phrase::new("Other strategies", "กลยุทธ์อื่น");
pub const MORE_FIGURES: Phrase = Phrase::new("More figures", "ตัวเลขอื่น");
