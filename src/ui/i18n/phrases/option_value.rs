//! The option value page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Option value", "มูลค่าออปชัน");
pub const LEAD: Phrase = Phrase::new(
    "Black-Scholes value, Greeks and implied volatility, for one option or a whole board.",
    "มูลค่าตามแบบจำลอง Black-Scholes ค่า Greeks และความผันผวนแฝง ทั้งรายตัวและทั้งกระดาน",
);
pub const VALUE_MODE: Phrase = Phrase::new("Value", "หามูลค่า");
pub const IMPLIED_MODE: Phrase = Phrase::new("Implied volatility", "หาความผันผวนแฝง");
pub const BOARD_MODE: Phrase = Phrase::new("Whole board", "ทั้งกระดาน");
pub const MODEL_VALUE: Phrase = Phrase::new("Model value", "ราคาทฤษฎี");
pub const A_CONTRACT: Phrase = Phrase::new("Per contract", "ต่อสัญญา");
pub const VALUE_SENTENCE: Phrase = Phrase::new(
    "At {0} volatility, this {1} at {2} is worth {3} points, or {4} per contract.",
    "{1} ราคาใช้สิทธิ {2} มีราคาทฤษฎี {3} จุด หรือ {4} ต่อสัญญา ที่ความผันผวน {0}",
);
pub const IMPLIED_SENTENCE: Phrase = Phrase::new(
    "A price of {0} implies a volatility of {1} a year.",
    "ราคา {0} สะท้อนว่าตลาดคาดความผันผวน {1} ต่อปี",
);
pub const GREEKS: Phrase = Phrase::new(
    "Greeks: points · baht per contract",
    "ค่า Greeks (จุด · บาทต่อสัญญา)",
);
pub const DELTA_LINE: Phrase = Phrase::new(
    "Change in value if the spot rises 1 point.",
    "มูลค่าที่เปลี่ยนไปเมื่อราคาสินค้าอ้างอิงขึ้น 1 จุด",
);
pub const GAMMA_LINE: Phrase = Phrase::new(
    "Change in delta if the spot rises 1 point.",
    "Delta ที่เปลี่ยนไปเมื่อราคาสินค้าอ้างอิงขึ้น 1 จุด",
);
pub const THETA_LINE: Phrase = Phrase::new(
    "Change in value as one day passes.",
    "มูลค่าที่เปลี่ยนไปเมื่อเวลาผ่านไป 1 วัน",
);
pub const VEGA_LINE: Phrase = Phrase::new(
    "Change in value if volatility rises 1 percentage point.",
    "มูลค่าที่เปลี่ยนไปเมื่อความผันผวนเพิ่มขึ้น 1%",
);
pub const RHO_LINE: Phrase = Phrase::new(
    "Change in value if interest rises 1 percentage point.",
    "มูลค่าที่เปลี่ยนไปเมื่อดอกเบี้ยเพิ่มขึ้น 1%",
);
pub const MODEL_NOTE: Phrase = Phrase::new(
    "The model assumes a European option, constant volatility, and continuous interest and dividends.",
    "แบบจำลองสมมติว่าออปชันเป็นแบบยุโรป ความผันผวนคงที่ และคิดดอกเบี้ยกับเงินปันผลแบบต่อเนื่อง",
);
pub const YEARS: Phrase = Phrase::new("Time in years", "อายุคงเหลือเป็นปี");
pub const FORWARD: Phrase = Phrase::new("Forward price", "ราคา Forward");
pub const SOLVED: Phrase = Phrase::new(
    "The volatility at which the formula below gives the market price: {0}",
    "ความผันผวนที่ทำให้สูตรด้านล่างได้ราคาตลาดพอดี: {0}",
);

pub const BOARD: Phrase = Phrase::new("Option board", "กระดานราคาออปชัน");
pub const PASTE_BOARD: Phrase = Phrase::new("Paste the board", "วางราคาที่คัดลอกจากแอปโบรกเกอร์");
pub const BOARD_HINT: Phrase = Phrase::new(
    "Calls left, strike in the middle, puts right, or one series a row.",
    "Call อยู่ซ้าย ราคาใช้สิทธิอยู่กลาง Put อยู่ขวา หรือแถวละหนึ่งซีรีส์",
);
pub const COMMON_VOLATILITY: Phrase = Phrase::new(
    "One volatility for the Greeks",
    "ความผันผวนค่าเดียวสำหรับ Greeks",
);
pub const COMMON_HINT: Phrase = Phrase::new(
    "As on the exchange's board. Leave empty to use each strike's own.",
    "กระดานของ TFEX ใช้ค่าเดียวเช่นนี้ หากเว้นว่างจะใช้ค่าของแต่ละซีรีส์",
);
pub const QUOTES_READ: Phrase = Phrase::new("Quotes read: {0}.", "อ่านราคาได้ {0} รายการ");
pub const QUOTES: Phrase = Phrase::new("Quotes", "จำนวนข้อมูลราคา");
pub const NEAREST_IV: Phrase = Phrase::new("{0} {1} volatility", "IV {0} {1}");
pub const SEND_SENTENCE: Phrase = Phrase::new(
    "Choose Buy or Sell to add a quote to the payoff page.",
    "กด “ซื้อ” หรือ “ขาย” เพื่อเพิ่มรายการในหน้ากราฟกำไรขาดทุน",
);
pub const SMILE: Phrase = Phrase::new("Volatility smile", "Volatility Smile");
pub const IV: Phrase = Phrase::new("IV", "IV");
pub const ADD_TO_PAYOFF: Phrase = Phrase::new("To payoff", "เพิ่มในกราฟ");
pub const SEND_LEG: Phrase = Phrase::new(
    "{0} {1} {2} on the payoff page",
    "{0} {1} {2} ในหน้ากราฟกำไรขาดทุน",
);
pub const NOT_LAST: Phrase = Phrase::new(
    "* No last price: the bid-offer midpoint, or the only side quoted.",
    "* ไม่มีราคาล่าสุด จึงใช้ราคากึ่งกลางระหว่าง Bid กับ Offer หรือราคาฝั่งเดียวที่มี",
);
pub const DEARER: Phrase = Phrase::new(
    "The higher the volatility, the pricier the option.",
    "ความผันผวนแฝงยิ่งสูง ออปชันยิ่งแพง",
);
pub const BOARD_STEP: Phrase = Phrase::new(
    "For each quote, the volatility at which Black-Scholes gives its price, with a spot of {0}, a rate of {1} and a yield of {2}.",
    "สำหรับแต่ละราคา หาความผันผวนที่ทำให้ Black-Scholes ได้ราคานั้นพอดี โดยใช้ราคาสินค้าอ้างอิง {0} ดอกเบี้ย {1} และอัตราผลตอบแทนเงินปันผล {2}",
);
