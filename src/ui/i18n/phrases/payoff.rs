//! The payoff page.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Payoff", "กราฟกำไรขาดทุน");
pub const LEAD: Phrase = Phrase::new(
    "What a position of options and futures can make or lose, at expiry and before it.",
    "ออปชันและฟิวเจอร์สที่ถือจะกำไรหรือขาดทุนเท่าใด ทั้งก่อนและเมื่อหมดอายุ",
);
pub const STRATEGY: Phrase = Phrase::new("Strategy", "กลยุทธ์");
pub const BEFORE_EXPIRY: Phrase = Phrase::new("Before expiry", "ก่อนหมดอายุ");
pub const ALL_VOLATILITY: Phrase = Phrase::new("Volatility of all legs", "ความผันผวนทุกรายการ");
pub const FROM_PRICES: Phrase = Phrase::new("from prices", "คิดจากพรีเมียม");
pub const HAND_EXPIRY: Phrase =
    Phrase::new("Expiry, without a symbol", "วันหมดอายุ (เฉพาะรายการที่ไม่มีชื่อย่อ)");
pub const SPOT_NOW: Phrase = Phrase::new("Spot price now", "ราคาสินค้าอ้างอิงล่าสุด");
pub const WHAT_IF: Phrase = Phrase::new("What if", "ลองปรับสถานการณ์");
pub const WHAT_IF_SPOT: Phrase = Phrase::new("Spot price", "ราคาสินค้าอ้างอิง");
pub const WHAT_IF_MARK: Phrase = Phrase::new("If {0}", "สมมติ {0}");
pub const IF_CLOSED: Phrase = Phrase::new(
    "Closed at a spot of {0} on {1}",
    "หากปิดสถานะเมื่อสินค้าอ้างอิงอยู่ที่ {0} ณ {1}",
);
pub const IF_CLOSED_LINE: Phrase = Phrase::new(
    "By the model, from your cost. Volatility is the one that each price now implies.",
    "คำนวณจากแบบจำลองเทียบกับราคาต้นทุน โดยใช้ความผันผวนแฝงจากราคาล่าสุดของแต่ละรายการ",
);
pub const COST_IS_PRICE_NOW: Phrase = Phrase::new(
    "By the model. A leg without a price now is taken to trade at its cost, so fill that in for a leg that you already hold.",
    "คำนวณจากแบบจำลอง โดยถือว่ารายการที่ไม่ได้กรอกราคาล่าสุดยังมีราคาเท่าต้นทุน จึงควรกรอกราคาล่าสุดหากถือสถานะอยู่แล้ว",
);
pub const WHAT_IF_DATE: Phrase = Phrase::new("Date", "วันที่");
pub const WHAT_IF_VOLATILITY: Phrase = Phrase::new("Volatility", "ความผันผวน");
pub const DAYS_TO_GO: Phrase = Phrase::new("{0}, days left: {1}", "{0} เหลือ {1} วัน");
pub const UNCHANGED: Phrase = Phrase::new("unchanged", "เท่าเดิม");

pub const MAX_PROFIT: Phrase = Phrase::new("Max profit", "กำไรสูงสุด");
pub const MAX_LOSS: Phrase = Phrase::new("Max loss", "ขาดทุนสูงสุด");
pub const UNLIMITED: Phrase = Phrase::new("Unlimited", "ไม่จำกัด");
pub const BY_MODEL: Phrase = Phrase::new("{0} (model)", "{0} (แบบจำลอง)");
pub const THE_UNDERLYING: Phrase = Phrase::new("the underlying", "ราคาสินค้าอ้างอิง");
pub const PROFIT_IF: Phrase = Phrase::new(
    "You profit if {0} ends {1}.",
    "จะมีกำไรหาก {0} {1} ณ วันหมดอายุ",
);
pub const ABOVE: Phrase = Phrase::new("above {0}", "สูงกว่า {0}");
pub const BELOW: Phrase = Phrase::new("below {0}", "ต่ำกว่า {0}");
pub const BETWEEN: Phrase = Phrase::new("between {0} and {1}", "อยู่ระหว่าง {0} กับ {1}");
pub const OR: Phrase = Phrase::new("{0}, or {1}", "{0} หรือ{1}");
pub const ALWAYS_PROFIT: Phrase = Phrase::new("You profit at any price.", "มีกำไรที่ทุกระดับราคา");
pub const NEVER_PROFIT: Phrase = Phrase::new("No price gives a profit.", "ไม่มีระดับราคาใดที่ได้กำไร");
pub const FLAT_IF: Phrase = Phrase::new(
    "You neither gain nor lose if it ends {0}.",
    "และจะเท่าทุนหากราคา{0}",
);
pub const LEAST_PROFIT: Phrase = Phrase::new("You make at least {0}.", "โดยมีกำไรอย่างน้อย {0}");
pub const LEAST_LOSS: Phrase = Phrase::new("You lose at least {0}.", "โดยจะขาดทุนอย่างน้อย {0}");
pub const BEFORE_FEES: Phrase = Phrase::new("Fees are not included.", "(ยังไม่รวมค่าธรรมเนียม)");
pub const AFTER_FEES: Phrase = Phrase::new(
    "Commission, VAT and any exercise fee are included.",
    "(หักค่าคอมมิชชัน ค่าธรรมเนียมใช้สิทธิ และ VAT แล้ว)",
);
pub const NO_OUTLOOK: Phrase = Phrase::new(
    "No figures before expiry. {0}",
    "ยังแสดงผลก่อนวันหมดอายุไม่ได้: {0}",
);
pub const OUTLOOK_NEEDS: Phrase = Phrase::new(
    "To see the days before expiry too, fill in: {0}.",
    "หากต้องการดูผลก่อนวันหมดอายุ โปรดกรอกช่อง “{0}”",
);
pub const GIVE_VOLATILITY: Phrase = Phrase::new(
    "{0} Check the spot price, or type a volatility under “Before expiry”.",
    "{0} โปรดตรวจสอบราคาสินค้าอ้างอิง หรือกรอกความผันผวนในหัวข้อ “ก่อนหมดอายุ”",
);

pub const CHART: Phrase = Phrase::new("Profit and loss", "กำไรขาดทุน");
pub const AT_EXPIRY: Phrase = Phrase::new("At expiry", "เมื่อหมดอายุ");
pub const AT_FIRST_EXPIRY: Phrase = Phrase::new("First expiry (model)", "วันหมดอายุแรก (แบบจำลอง)");
pub const ON_DATE: Phrase = Phrase::new("{0} (model)", "{0} (แบบจำลอง)");
pub const SPOT_MARK: Phrase = Phrase::new("Spot {0}", "ล่าสุด {0}");
pub const SUMMARY: Phrase = Phrase::new("The position", "สรุปสถานะ");
pub const PREMIUM_PAID: Phrase = Phrase::new("Net premium paid", "พรีเมียมสุทธิที่จ่าย");
pub const PREMIUM_RECEIVED: Phrase = Phrase::new("Net premium received", "พรีเมียมสุทธิที่ได้รับ");
pub const IF_SPOT_HOLDS: Phrase = Phrase::new("At expiry, spot unchanged", "หากหมดอายุที่ราคาล่าสุด");
pub const CHANCE: Phrase = Phrase::new("Chance of profit", "โอกาสได้กำไร");
pub const CHANCE_LINE: Phrase = Phrase::new(
    "Model estimate if held to expiry: a lognormal price with {0} volatility, growing at interest less dividends.",
    "ประมาณจากแบบจำลองกรณีถือจนหมดอายุ โดยสมมติว่าราคาแจกแจงแบบล็อกนอร์มัล เติบโตตามดอกเบี้ยหักเงินปันผล และมีความผันผวน {0}",
);
pub const MARGIN_ESTIMATE: Phrase =
    Phrase::new("Initial margin (estimate)", "หลักประกันขั้นต้น (ประมาณ)");
pub const MARGIN_LINE: Phrase = Phrase::new(
    "On top of any premium paid. Your broker may ask for more.",
    "ยังไม่รวมค่าพรีเมียม ทั้งนี้โบรกเกอร์อาจเรียกหลักประกันสูงกว่านี้",
);
pub const NO_MARGIN: Phrase = Phrase::new(
    "Long options need no margin.",
    "การซื้อออปชันอย่างเดียวไม่ต้องวางหลักประกัน",
);
pub const GREEKS_ON: Phrase = Phrase::new("Net Greeks at {1} on {0}", "ค่า Greeks สุทธิที่ {1} ณ {0}");
pub const DELTA_LINE: Phrase = Phrase::new("If the spot rises 1 point.", "เมื่อราคาขึ้น 1 จุด");
pub const GAMMA_LINE: Phrase = Phrase::new(
    "The change in delta for that point.",
    "Delta ที่เปลี่ยนไปเมื่อราคาขึ้น 1 จุด",
);
pub const THETA_LINE: Phrase = Phrase::new("As one day passes.", "เมื่อเวลาผ่านไป 1 วัน");
pub const VEGA_LINE: Phrase = Phrase::new(
    "If volatility rises 1 percentage point.",
    "เมื่อความผันผวนเพิ่มขึ้น 1%",
);
pub const RHO_LINE: Phrase =
    Phrase::new("If interest rises 1 percentage point.", "เมื่อดอกเบี้ยเพิ่มขึ้น 1%");
pub const DELTA_CONTRACTS: Phrase =
    Phrase::new("Delta-equivalent contracts", "เทียบเท่าฟิวเจอร์ส (สัญญา)");
pub const DELTA_CONTRACTS_LINE: Phrase =
    Phrase::new("Used for position limits.", "ใช้เทียบกับ Position Limit");
pub const BY_DATE: Phrase = Phrase::new("Profit by price and date", "กำไรขาดทุนตามราคาและวันที่");
pub const BY_DATE_CAPTION: Phrase = Phrase::new(
    "In baht. Before expiry, these are the model's figures for closing on that day.",
    "หน่วยเป็นบาท ตัวเลขก่อนวันหมดอายุเป็นค่าประมาณจากแบบจำลองกรณีปิดสถานะในวันนั้น",
);
pub const EXPIRY_TABLE: Phrase = Phrase::new("Table at expiry", "ตาราง ณ วันหมดอายุ");
pub const FEES: Phrase = Phrase::new("Fees", "ค่าธรรมเนียม");

pub const SPOT_LETTER: Phrase = Phrase::new("S is the price at expiry", "S คือราคา ณ วันหมดอายุ");
pub const PROFIT_AT: Phrase = Phrase::new("Profit at {0}", "กำไรขาดทุนที่ {0}");
pub const BEYOND: Phrase = Phrase::new("Beyond that", "เมื่อราคาสูงกว่านั้น");
pub const SLOPE: Phrase = Phrase::new("{0} per point", "{0} ต่อจุด");
pub const STRAIGHT_LINES: Phrase = Phrase::new(
    "The profit runs straight between those prices, so it is zero exactly at: {0}",
    "กำไรขาดทุนเป็นเส้นตรงระหว่างราคาเหล่านี้ จึงเท่ากับศูนย์พอดีที่: {0}",
);
pub const EXERCISE_STEP: Phrase = Phrase::new(
    "Up to {0} with VAT, on long options that end in the money",
    "ไม่เกิน {0} (รวม VAT) สำหรับสถานะ Long ในออปชันที่หมดอายุแบบ ITM",
);
pub const LEG_MODEL: Phrase = Phrase::new("{0} on {1}", "{0} ณ {1}");
pub const LEG_VALUE: Phrase = Phrase::new(
    "Black-Scholes gives {0} at a volatility of {1}",
    "Black-Scholes ให้มูลค่า {0} ที่ความผันผวน {1}",
);
pub const CHANCE_VOLATILITY: Phrase = Phrase::new(
    "Volatility for the chance of profit",
    "ความผันผวนที่ใช้คิดโอกาสได้กำไร",
);
pub const FROM_THE_BOARD: Phrase = Phrase::new(
    "From your board, as in the finder.",
    "คิดจากราคาที่คุณวางไว้ เช่นเดียวกับหน้าค้นหากลยุทธ์",
);
pub const NO_LIMIT_TO_LOSS: Phrase = Phrase::new(
    "This position can lose without limit if the price rises.",
    "สถานะนี้ขาดทุนได้ไม่จำกัดหากราคาขึ้น",
);
pub const TODAY: Phrase = Phrase::new("Today", "วันนี้");
pub const TOMORROW: Phrase = Phrase::new("Tomorrow", "พรุ่งนี้");
pub const SPOT_HINT: Phrase = Phrase::new(
    "At the same moment as the legs' prices. To try a move, use “What if”.",
    "ใช้ราคา ณ เวลาเดียวกับแต่ละรายการ หากจะลองให้ราคาขึ้นลง ให้ใช้ “ลองปรับสถานการณ์”",
);
pub const STRATEGY_AND_SPOT: Phrase = Phrase::new(
    "Ready-made strategy, and the spot",
    "กลยุทธ์สำเร็จรูปและราคาตลาด",
);
pub const PREMIUM_APART: Phrase =
    Phrase::new("Any premium is paid on top of it.", "ยังไม่รวมพรีเมียมที่ต้องจ่าย");
