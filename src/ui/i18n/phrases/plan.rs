//! The plan page: position size and hedge.

use crate::ui::i18n::phrase::Phrase;

pub const TITLE: Phrase = Phrase::new("Plan a trade", "วางแผนเทรด");
pub const LEAD: Phrase = Phrase::new(
    "How many futures your money and your stop allow, or how many protect your shares.",
    "คำนวณจำนวนสัญญาจากเงินทุนและจุดตัดขาดทุน หรือจำนวนที่ใช้ป้องกันความเสี่ยงของพอร์ตหุ้น",
);
pub const SIZE_MODE: Phrase = Phrase::new("How many contracts", "เปิดได้กี่สัญญา");
pub const HEDGE_MODE: Phrase = Phrase::new("Hedge shares", "ป้องกันความเสี่ยงหุ้น");

pub const MONEY: Phrase = Phrase::new("Your money", "เงินทุน");
pub const EQUITY: Phrase = Phrase::new("Money in the account", "เงินทุนในบัญชี");
pub const EQUITY_HINT: Phrase = Phrase::new(
    "Your equity, less the margin of positions that you already hold.",
    "หากถือสถานะอื่นอยู่ ให้กรอกหลักประกันส่วนเกิน (EE)",
);
pub const MOST_TO_LOSE: Phrase = Phrase::new("Most to lose", "ยอมขาดทุนไม่เกิน");
pub const COUNTED_IN: Phrase = Phrase::new("Counted in", "หน่วย");
pub const BAHT: Phrase = Phrase::new("Baht", "บาท");
pub const OF_EQUITY: Phrase = Phrase::new("%", "% ทุน");
pub const TRADE: Phrase = Phrase::new("The trade", "แผนการเทรด");
pub const ENTRY: Phrase = Phrase::new("Entry", "ราคาเข้า");
pub const STOP: Phrase = Phrase::new("Stop", "จุดตัดขาดทุน");
pub const TARGET: Phrase = Phrase::new("Target", "ราคาเป้าหมาย");
pub const OPTIONAL: Phrase = Phrase::new("optional", "ไม่บังคับ");
pub const SWITCH_SIDE: Phrase = Phrase::new("Change the side to {0}", "เปลี่ยนเป็นฝั่ง {0}");
pub const SHARES_INSTEAD: Phrase = Phrase::new("Buying the shares instead", "เทียบกับการซื้อหุ้น");
pub const SHARE_PRICE: Phrase = Phrase::new("Share price", "ราคาหุ้น");
pub const SHARES_COMMISSION: Phrase = Phrase::new("Commission on shares", "ค่าคอมมิชชันหุ้น");

pub const LOSS_AT_STOP: Phrase = Phrase::new("Loss at the stop", "ขาดทุนที่จุดตัดขาดทุน");
pub const LOSS_OF_ONE: Phrase = Phrase::new("One would lose", "ขาดทุนต่อสัญญา");
pub const MONEY_FOR_ONE: Phrase = Phrase::new("One would need", "เงินที่ใช้ต่อสัญญา");
pub const BY_RISK: Phrase = Phrase::new(
    "You can trade {0}, which your limit on the loss sets. With one more, the stop would cost {1} in all, which is over {2}.",
    "เปิดได้ {0} สัญญา ตามวงเงินที่ยอมขาดทุน หากเปิดเพิ่มอีก 1 สัญญา ผลขาดทุนรวมจะเป็น {1} ซึ่งเกิน {2}",
);
pub const BY_MARGIN: Phrase = Phrase::new(
    "You can trade {0}, which the margin sets. With one more you would need {1} in all, and you have {2}.",
    "เปิดได้ {0} สัญญา ตามหลักประกันที่มี หากเปิดเพิ่มอีก 1 สัญญา ต้องใช้เงินรวม {1} แต่มีเงินทุน {2}",
);
pub const NONE_BY_RISK: Phrase = Phrase::new(
    "Even one contract loses {0} at this stop, which is over your limit of {1}. A nearer stop or a smaller contract would lose less.",
    "เปิดเพียง 1 สัญญาก็ขาดทุนได้ {0} ซึ่งเกินวงเงิน {1} ลองเลื่อนจุดตัดขาดทุนให้ใกล้ขึ้น หรือใช้สัญญาที่มีขนาดเล็กกว่า",
);
pub const NONE_BY_MARGIN: Phrase = Phrase::new(
    "One contract needs {0} of margin and commission, and you have {1}.",
    "การเปิด 1 สัญญาต้องใช้หลักประกันและค่าคอมมิชชัน {0} แต่มีเงินทุน {1}",
);
pub const CALL_FIRST: Phrase = Phrase::new(
    "The margin call comes at {0}, before your stop at {1}. You would have to add money, or be closed out, while you are still waiting.",
    "จะถูกเรียกหลักประกันเพิ่มที่ราคา {0} ก่อนถึงจุดตัดขาดทุนที่ {1} จึงต้องเติมเงิน มิฉะนั้นอาจถูกบังคับปิดสถานะก่อน",
);
pub const GAP_SENTENCE: Phrase = Phrase::new(
    "A stop does not cap the loss: if the price gaps {0} past it, to {1}, you lose {2}.",
    "ทั้งนี้อาจขาดทุนมากกว่าแผนได้ เช่น หากราคาเปิด Gap ข้ามจุดตัดขาดทุนไป {0} มาอยู่ที่ {1} จะขาดทุน {2}",
);
pub const PRICE_LINE: Phrase = Phrase::new("The prices that matter", "ระดับราคาสำคัญ");
pub const FIGURES: Phrase = Phrase::new("Risk and reward", "ความเสี่ยงและผลตอบแทน");
pub const PROFIT_AT_TARGET: Phrase = Phrase::new("Profit at the target", "กำไรที่ราคาเป้าหมาย");
pub const REWARD_TO_RISK: Phrase = Phrase::new("Reward for the risk", "กำไรต่อความเสี่ยง");
pub const TIMES: Phrase = Phrase::new("{0} times", "{0} เท่า");
pub const LEVERAGE_LINE: Phrase = Phrase::new(
    "The contracts are worth {0}, against your {1}.",
    "มูลค่าสัญญา {0} เทียบกับเงินทุน {1}",
);
pub const MONEY_NEEDED: Phrase = Phrase::new("Money needed", "เงินที่ต้องใช้");
pub const MONEY_NEEDED_LINE: Phrase = Phrase::new(
    "The initial margin and the commission to open.",
    "หลักประกันขั้นต้นรวมค่าคอมมิชชันตอนเปิดสถานะ",
);
pub const BOTH_FEES: Phrase =
    Phrase::new("Commission and VAT, both ways", "ค่าคอมมิชชันและ VAT ไป-กลับ");
pub const GAPS: Phrase = Phrase::new(
    "If the price gaps through the stop",
    "หากราคา Gap ข้ามจุดตัดขาดทุน",
);
pub const GAP: Phrase = Phrase::new("Gap", "Gap");
pub const MONEY_LEFT: Phrase = Phrase::new("Money left", "เงินคงเหลือ");
pub const AGAINST_SHARES: Phrase = Phrase::new("Futures or shares", "ฟิวเจอร์สเทียบกับหุ้น");
pub const SHARES: Phrase = Phrase::new("{0} shares", "หุ้น {0} หุ้น");
pub const AGAINST_SHARES_CAPTION: Phrase = Phrase::new(
    "The return is on the money needed. The share is taken to move by as many baht as the future, and to pay no dividend.",
    "ผลตอบแทนคิดจากเงินที่ต้องใช้ โดยสมมติว่าราคาหุ้นเปลี่ยนเท่ากับฟิวเจอร์ส และไม่มีเงินปันผล",
);
pub const RETURN_AT_STOP: Phrase = Phrase::new("Return at the stop", "ผลตอบแทนที่จุดตัดขาดทุน");
pub const RETURN_AT_TARGET: Phrase = Phrase::new("Return at the target", "ผลตอบแทนที่ราคาเป้าหมาย");
pub const WITH_ONE_MORE: Phrase = Phrase::new("With one more contract", "หากเพิ่มอีก 1 สัญญา");
pub const ONE_MORE_STEP: Phrase = Phrase::new(
    "The loss is {0}, against a limit of {1}. The money needed is {2}, against {3}.",
    "ขาดทุน {0} (วงเงิน {1}) และต้องใช้เงิน {2} (เงินทุน {3})",
);

pub const PORTFOLIO: Phrase = Phrase::new("Your shares", "พอร์ตหุ้น");
pub const PORTFOLIO_VALUE: Phrase = Phrase::new("Their value", "มูลค่าพอร์ต");
pub const BETA: Phrase = Phrase::new("Beta", "ค่าเบต้า");
pub const BETA_HINT: Phrase = Phrase::new(
    "A beta of 1.2 means that they move 1.2% when the index moves 1%.",
    "เบต้า 1.2 คือพอร์ตขึ้นลง 1.2% เมื่อดัชนีขึ้นลง 1%",
);
pub const FUTURES_PRICE: Phrase = Phrase::new("Futures price", "ราคาฟิวเจอร์ส");
pub const WITH_PUTS: Phrase = Phrase::new("With puts", "Put");
pub const WITH_FUTURES: Phrase = Phrase::new("With futures", "ฟิวเจอร์ส");
pub const NO_HEDGE: Phrase = Phrase::new("No hedge", "ไม่ป้องกัน");
pub const PUTS_TO_COMPARE: Phrase = Phrase::new("Puts, to compare", "Put ที่ใช้เปรียบเทียบ");
pub const BY_MODEL: Phrase = Phrase::new("{0} (model)", "{0} (จำลอง)");
pub const OPTIONS_COMMISSION: Phrase = Phrase::new("Options commission", "ค่าคอมมิชชันออปชัน");
pub const TO_SELL: Phrase = Phrase::new("Futures to sell", "สัญญาที่ต้อง Short");
pub const HEDGE_SENTENCE: Phrase = Phrase::new(
    "Selling {0} {1} offsets {2} of what your shares gain or lose with the index.",
    "Short {1} จำนวน {0} สัญญา จะป้องกันความเสี่ยงจากดัชนีได้ {2}",
);
pub const WHAT_IT_TAKES: Phrase = Phrase::new("What the futures take", "เงินที่ต้องเตรียมสำหรับฟิวเจอร์ส");
pub const CASH_PER_PERCENT: Phrase = Phrase::new("Cash for each 1% rise", "เงินสำรองหากขึ้น 1%");
pub const CASH_LINE: Phrase = Phrase::new(
    "The futures pay their loss every day, while the shares' gain is on paper.",
    "ผลขาดทุนของฟิวเจอร์สถูกหักจากบัญชีทุกวัน ขณะที่กำไรจากหุ้นยังไม่เป็นเงินสด",
);
pub const TOO_SMALL: Phrase = Phrase::new(
    "Your shares come to {0} of a contract, so selling one would add more risk than it takes away.",
    "พอร์ตนี้เทียบเท่าเพียง {0} สัญญา การ Short 1 สัญญาจึงเพิ่มความเสี่ยงมากกว่าที่ลดได้",
);
pub const PUTS_INSTEAD: Phrase = Phrase::new("The cost of puts", "ต้นทุนการซื้อ Put");
pub const PUT_LINE: Phrase = Phrase::new(
    "{0} {1} at {2}, with commission. They need no margin, and leave you the gain if the index rises.",
    "{1} จำนวน {0} สัญญา ที่ราคา {2} รวมค่าคอมมิชชันแล้ว โดยไม่ต้องวางหลักประกัน และยังได้กำไรเมื่อหุ้นขึ้น",
);
pub const TYPE_PUT_PRICE: Phrase = Phrase::new("Type the put's price", "กรอกราคา Put");
pub const PUT_IS_MODELLED: Phrase = Phrase::new(
    "The put's price is the model's, from the futures price. It is not a quote.",
    "ราคา Put มาจากแบบจำลองโดยคิดจากราคาฟิวเจอร์ส ไม่ใช่ราคาตลาด",
);
pub const RESULT_BY_LEVEL: Phrase = Phrase::new("Result at expiry", "กำไรขาดทุน ณ วันหมดอายุ");
pub const LEVEL: Phrase = Phrase::new("Index", "ดัชนี");
pub const IN_BAHT: Phrase = Phrase::new("In whole baht, after fees.", "หน่วยเป็นบาท หักค่าธรรมเนียมแล้ว");
pub const CHANGE: Phrase = Phrase::new("Move", "เปลี่ยน");
pub const OTHER_WAY: Phrase = Phrase::new("The other way", "อีกทางเลือกหนึ่ง");
pub const BASIS: Phrase = Phrase::new("The future against the spot", "ส่วนต่างราคา (Basis)");
pub const BASIS_LINE: Phrase = Phrase::new(
    "They meet at expiry, so the hedge makes or loses this whatever the index does. The table counts it.",
    "ราคาฟิวเจอร์สจะเท่ากับดัชนีเมื่อหมดอายุ จึงเกิดกำไรขาดทุนส่วนนี้เสมอ โดยรวมอยู่ในตารางแล้ว",
);
