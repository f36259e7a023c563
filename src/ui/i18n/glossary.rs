//! The market's terms, each in a few plain sentences.

use super::phrase::Phrase;
use super::phrases::{
    arbitrage, block_trade, common, contract, expiry, fair_price, finder, home, margin,
    option_value, payoff, plan, portfolio, remedies, results, safety, spread, start,
};
use super::text::Text;

#[derive(PartialEq)]
pub struct Term {
    /// Its name in a link, as in `#/learn?term=delta`.
    pub code: &'static str,
    pub name: Phrase,
    /// The labels of figures and fields that open it when tapped.
    labels: &'static [Phrase],
    pub meaning: Phrase,
    /// What the reader's own figure means.
    pub yours: Phrase,
}

impl Term {
    pub fn coded(code: &str) -> Option<&'static Self> {
        TERMS
            .iter()
            .find(|term| term.code.eq_ignore_ascii_case(code))
    }

    /// Of a label, or else of the label that it starts with, as "IM (est.)" does.
    pub fn labelled(label: &Text) -> Option<&'static Self> {
        let Text::Phrase(phrase, figures) = label else {
            return None;
        };
        let own = TERMS.iter().find(|term| term.labels.contains(phrase));
        own.or_else(|| Self::labelled(figures.first()?))
    }
}

pub const CALL: Term = Term {
    code: "call",
    name: Phrase::new("Call option", "ออปชัน Call"),
    labels: &[],
    meaning: Phrase::new(
        "A call pays its buyer whatever the price ends above the strike. The buyer can lose only the premium, and the seller keeps it but can lose without limit.",
        "ผู้ซื้อ Call จะได้เงินเมื่อราคาตอนหมดอายุสูงกว่าราคาใช้สิทธิ ผู้ซื้อเสียได้มากที่สุดเท่าพรีเมียม ส่วนผู้ขายได้พรีเมียมแต่ขาดทุนได้ไม่จำกัด",
    ),
    yours: Phrase::new(
        "Yours pays only above {0}.",
        "Call ของคุณจะมีมูลค่าตอนหมดอายุเมื่อราคาสูงกว่า {0}",
    ),
};

pub const PUT: Term = Term {
    code: "put",
    name: Phrase::new("Put option", "ออปชัน Put"),
    labels: &[],
    meaning: Phrase::new(
        "A put pays its buyer whatever the price ends below the strike. The buyer can lose only the premium, and the seller keeps it but bears the whole fall.",
        "ผู้ซื้อ Put จะได้เงินเมื่อราคาตอนหมดอายุต่ำกว่าราคาใช้สิทธิ ผู้ซื้อเสียได้มากที่สุดเท่าพรีเมียม ส่วนผู้ขายได้พรีเมียมแต่ต้องรับขาดทุนทั้งหมดเมื่อราคาลง",
    ),
    yours: Phrase::new(
        "Yours pays only below {0}.",
        "Put ของคุณจะมีมูลค่าตอนหมดอายุเมื่อราคาต่ำกว่า {0}",
    ),
};

pub const FUTURE: Term = Term {
    code: "future",
    name: Phrase::new("Future", "ฟิวเจอร์ส"),
    labels: &[],
    meaning: Phrase::new(
        "A future gains or loses with every point that its price moves, and this is settled each day. You put down only a margin, so you can lose more than you put in.",
        "ฟิวเจอร์สได้หรือเสียเงินตามราคาที่ขยับทุกจุด และคิดกำไรขาดทุนกันทุกวัน คุณวางเพียงหลักประกัน จึงขาดทุนได้มากกว่าเงินที่วางไว้",
    ),
    yours: Phrase::new("Yours ends in {0}.", "สัญญาของคุณหมดอายุเดือน {0}"),
};

pub static TERMS: &[Term] = &[
    CALL,
    PUT,
    FUTURE,
    Term {
        code: "long-short",
        name: Phrase::new("Long and short", "Long และ Short"),
        labels: &[common::SIDE],
        meaning: Phrase::new(
            "You are long when you have bought, and gain if that contract's price rises. You are short when you have sold first, and gain if it falls.",
            "Long คือซื้อก่อน จะกำไรเมื่อราคาของสัญญานั้นขึ้น ส่วน Short คือขายก่อน จะกำไรเมื่อราคาลง",
        ),
        yours: Phrase::new("You have chosen {0}.", "คุณเลือกฝั่ง {0}"),
    },
    Term {
        code: "premium",
        name: Phrase::new("Premium", "พรีเมียม"),
        labels: &[
            common::PREMIUM,
            payoff::PREMIUM_PAID,
            payoff::PREMIUM_RECEIVED,
        ],
        meaning: Phrase::new(
            "The premium is an option's price, which its buyer pays to its seller. It is quoted in points, and each point costs the multiplier in baht.",
            "พรีเมียมคือราคาของออปชันที่ผู้ซื้อจ่ายให้ผู้ขาย ราคานี้บอกเป็นจุด เมื่อคูณด้วยตัวคูณจึงเป็นเงินบาท",
        ),
        yours: Phrase::new("Here it is {0}.", "พรีเมียมของคุณคือ {0}"),
    },
    Term {
        code: "strike",
        name: Phrase::new("Strike", "ราคาใช้สิทธิ"),
        labels: &[common::STRIKE],
        meaning: Phrase::new(
            "The strike is the price from which an option starts to pay. It is the number at the end of its symbol.",
            "ราคาใช้สิทธิคือระดับราคาที่ออปชันเริ่มมีมูลค่า ดูได้จากตัวเลขท้ายชื่อย่อสัญญา",
        ),
        yours: Phrase::new(
            "Your option is measured from {0}.",
            "ออปชันของคุณวัดจากระดับ {0}",
        ),
    },
    Term {
        code: "spot",
        name: Phrase::new("Spot price", "ราคาสินค้าอ้างอิง"),
        labels: &[common::SPOT, payoff::SPOT_NOW],
        meaning: Phrase::new(
            "The spot is the price now of the thing that the contract is on, such as the SET50 index or a share. It is not the price of the future or the option.",
            "ราคาสินค้าอ้างอิงคือราคาตอนนี้ของสิ่งที่สัญญาอิงอยู่ เช่น ดัชนี SET50 หรือหุ้น ไม่ใช่ราคาของฟิวเจอร์สหรือออปชัน",
        ),
        yours: Phrase::new("These figures start from {0}.", "หน้านี้คำนวณจากราคา {0}"),
    },
    Term {
        code: "expiry",
        name: Phrase::new("Expiry", "วันหมดอายุ"),
        labels: &[common::EXPIRY_DATE, common::LAST_TRADING_DAY],
        meaning: Phrase::new(
            "A series can be traded until its last day. Whatever is still held then is settled at the final settlement price.",
            "แต่ละซีรีส์ซื้อขายได้ถึงวันซื้อขายวันสุดท้าย สถานะที่ยังถืออยู่จะถูกปิดที่ราคาที่ใช้ชำระราคาวันสุดท้าย",
        ),
        yours: Phrase::new("Yours ends on {0}.", "สัญญาของคุณหมดอายุวันที่ {0}"),
    },
    Term {
        code: "final-price",
        name: Phrase::new("Final settlement price", "ราคาที่ใช้ชำระราคาวันสุดท้าย"),
        labels: &[expiry::FINAL_PRICE],
        meaning: Phrase::new(
            "The exchange sets this price on the last day, from the underlying's own prices. Every contract that is still open is paid out at it.",
            "ตลาดกำหนดราคานี้ในวันสุดท้ายจากราคาของสินค้าอ้างอิง ทุกสัญญาที่ยังถืออยู่จะคิดกำไรขาดทุนที่ราคานี้",
        ),
        yours: Phrase::new("Here it is {0}.", "หน้านี้ใช้ราคา {0}"),
    },
    Term {
        code: "multiplier",
        name: Phrase::new("Multiplier", "ตัวคูณ"),
        labels: &[common::MULTIPLIER],
        meaning: Phrase::new(
            "The multiplier turns points into baht. It is 200 for SET50, so one point is ฿200 on each contract.",
            "ตัวคูณใช้เปลี่ยนจุดเป็นเงินบาท เช่น SET50 มีตัวคูณ 200 ราคาขยับ 1 จุดจึงเท่ากับสัญญาละ ฿200",
        ),
        yours: Phrase::new("Your contract's is {0}.", "ส่วนสัญญาของคุณมีตัวคูณ {0}"),
    },
    Term {
        code: "tick",
        name: Phrase::new("Tick", "Tick"),
        labels: &[common::TICK],
        meaning: Phrase::new(
            "The tick is the smallest step in which a price can move. An order's price must be a whole number of ticks.",
            "Tick คือช่วงราคาที่เล็กที่สุดที่ขยับได้ ราคาที่ส่งคำสั่งต้องลงตัวตามช่วงนี้",
        ),
        yours: Phrase::new("Your contract moves by {0}.", "สัญญาของคุณขยับครั้งละ {0}"),
    },
    Term {
        code: "moneyness",
        name: Phrase::new("In and out of the money", "ITM, ATM และ OTM"),
        labels: &[
            common::IN_THE_MONEY,
            common::AT_THE_MONEY,
            common::OUT_OF_THE_MONEY,
        ],
        meaning: Phrase::new(
            "An option is in the money (ITM) if it would pay something were it to expire now, and out of the money (OTM) if it would not. At the money (ATM) is at the strike.",
            "ถ้าหมดอายุตอนนี้แล้วได้เงิน เรียกว่า ITM ถ้าไม่ได้เงินเรียกว่า OTM ส่วน ATM คือราคาอยู่ที่ราคาใช้สิทธิ",
        ),
        yours: Phrase::new("Yours is {0}.", "ออปชันของคุณเป็น {0}"),
    },
    Term {
        code: "intrinsic-value",
        name: Phrase::new("Intrinsic value", "มูลค่าที่แท้จริง"),
        labels: &[common::INTRINSIC],
        meaning: Phrase::new(
            "This is what an option would pay if it expired now. It is never less than nothing.",
            "มูลค่าที่แท้จริงคือเงินที่ผู้ถือจะได้รับหากหมดอายุตอนนี้ และไม่มีทางต่ำกว่าศูนย์",
        ),
        yours: Phrase::new("Yours would pay {0}.", "ออปชันของคุณจะจ่าย {0}"),
    },
    Term {
        code: "time-value",
        name: Phrase::new("Time value", "มูลค่าทางเวลา"),
        labels: &[common::TIME_VALUE],
        meaning: Phrase::new(
            "This is the part of the premium above the intrinsic value. It pays for the chance of a further move, and melts to nothing by expiry.",
            "มูลค่าทางเวลาคือพรีเมียมส่วนที่เกินมูลค่าที่แท้จริง เป็นราคาของโอกาสที่ยังเหลือ และจะลดลงจนหมดเมื่อหมดอายุ",
        ),
        yours: Phrase::new("Your option has {0} of it.", "ออปชันของคุณมีส่วนนี้อยู่ {0}"),
    },
    Term {
        code: "break-even",
        name: Phrase::new("Break-even", "จุดคุ้มทุน"),
        labels: &[common::BREAK_EVEN, block_trade::STOCK_BREAK_EVEN],
        meaning: Phrase::new(
            "At the break-even you neither gain nor lose. You need the price to pass it to make a profit.",
            "จุดคุ้มทุนคือราคาที่คุณไม่กำไรและไม่ขาดทุน ราคาต้องผ่านจุดนี้ไปจึงจะเริ่มมีกำไร",
        ),
        yours: Phrase::new("Yours is at {0}.", "ของคุณอยู่ที่ {0}"),
    },
    Term {
        code: "max-loss",
        name: Phrase::new("Max loss", "ขาดทุนสูงสุด"),
        labels: &[payoff::MAX_LOSS],
        meaning: Phrase::new(
            "This is the worst result at expiry, at any price. A margin call can still close you out before then.",
            "ขาดทุนสูงสุดคือผลที่แย่ที่สุดตอนหมดอายุ ไม่ว่าราคาจะไปที่ใด แต่ระหว่างทางคุณยังอาจถูก Call จนต้องปิดสถานะก่อน",
        ),
        yours: Phrase::new("Yours is: {0}.", "ของคุณคือ {0}"),
    },
    Term {
        code: "chance-of-profit",
        name: Phrase::new("Chance of profit", "โอกาสได้กำไร"),
        labels: &[payoff::CHANCE, finder::CHANCE_AT_EXPIRY],
        meaning: Phrase::new(
            "A model estimates how likely the price is to end where you profit. It says nothing of how large the profit or the loss would be.",
            "แบบจำลองประมาณว่าราคามีโอกาสจบในช่วงที่คุณกำไรเท่าใด ตัวเลขนี้ไม่ได้บอกว่าจะกำไรหรือขาดทุนมากแค่ไหน",
        ),
        yours: Phrase::new("It gives your position {0}.", "สถานะของคุณมีโอกาส {0}"),
    },
    Term {
        code: "volatility",
        name: Phrase::new("Volatility", "ความผันผวน"),
        labels: &[common::VOLATILITY, payoff::ALL_VOLATILITY],
        meaning: Phrase::new(
            "Volatility is how far a price usually swings in a year, as a percentage. The higher it is, the dearer every option.",
            "ความผันผวนบอกว่าราคามักแกว่งกี่เปอร์เซ็นต์ในหนึ่งปี ยิ่งสูง ออปชันก็ยิ่งแพง",
        ),
        yours: Phrase::new("These figures use {0}.", "หน้านี้ใช้ {0}"),
    },
    Term {
        code: "implied-volatility",
        name: Phrase::new("Implied volatility", "ความผันผวนแฝง"),
        labels: &[common::IMPLIED_VOLATILITY],
        meaning: Phrase::new(
            "This is the volatility at which the model gives an option's market price. It shows how large a swing the market is paying for.",
            "ความผันผวนแฝงคือค่าที่ทำให้แบบจำลองได้ราคาเท่าตลาด จึงบอกได้ว่าตลาดคาดว่าราคาจะแกว่งแรงแค่ไหน",
        ),
        yours: Phrase::new(
            "Your option's price implies {0}.",
            "ราคาออปชันของคุณสะท้อนค่า {0}",
        ),
    },
    Term {
        code: "delta",
        name: Phrase::new("Delta", "Delta"),
        labels: &[common::DELTA],
        meaning: Phrase::new(
            "Delta is what you gain when the underlying rises by one point. It is negative if you gain from a fall.",
            "Delta บอกว่าคุณได้เท่าใดเมื่อสินค้าอ้างอิงขึ้น 1 จุด ถ้าติดลบแปลว่าคุณได้เมื่อราคาลง",
        ),
        yours: Phrase::new(
            "For you one point up is about {0}.",
            "สำหรับคุณ ราคาขึ้น 1 จุดให้ผลราว {0}",
        ),
    },
    Term {
        code: "gamma",
        name: Phrase::new("Gamma", "Gamma"),
        labels: &[common::GAMMA],
        meaning: Phrase::new(
            "Gamma is how much delta changes with each point. When it is negative, a loss speeds up as the price moves against you.",
            "Gamma บอกว่า Delta เปลี่ยนเท่าใดเมื่อราคาขยับ 1 จุด ถ้าติดลบ ยิ่งราคาผิดทางก็ยิ่งขาดทุนเร็วขึ้น",
        ),
        yours: Phrase::new(
            "One point up changes your delta by about {0}.",
            "ราคาขึ้น 1 จุดทำให้ Delta ของคุณเปลี่ยนราว {0}",
        ),
    },
    Term {
        code: "theta",
        name: Phrase::new("Theta", "Theta"),
        labels: &[common::THETA],
        meaning: Phrase::new(
            "Theta is what the passing of one day does, if nothing else moves. Buyers of options usually pay it, and sellers earn it.",
            "Theta บอกผลของเวลาที่ผ่านไป 1 วันเมื่ออย่างอื่นคงที่ โดยทั่วไปผู้ซื้อออปชันเป็นฝ่ายเสีย และผู้ขายเป็นฝ่ายได้",
        ),
        yours: Phrase::new("For you a day is about {0}.", "สำหรับคุณ 1 วันให้ผลราว {0}"),
    },
    Term {
        code: "vega",
        name: Phrase::new("Vega", "Vega"),
        labels: &[common::VEGA],
        meaning: Phrase::new(
            "Vega is what you gain when volatility rises by one percentage point. Volatility usually rises when the market falls.",
            "Vega บอกว่าคุณได้เท่าใดเมื่อความผันผวนเพิ่มขึ้น 1% ซึ่งความผันผวนมักเพิ่มเมื่อตลาดลง",
        ),
        yours: Phrase::new("For you that is about {0}.", "สำหรับคุณให้ผลราว {0}"),
    },
    Term {
        code: "rho",
        name: Phrase::new("Rho", "Rho"),
        labels: &[common::RHO],
        meaning: Phrase::new(
            "Rho is what you gain when interest rates rise by one percentage point. It matters little for an option that ends soon.",
            "Rho บอกว่าคุณได้เท่าใดเมื่อดอกเบี้ยขึ้น 1% ค่านี้มีผลน้อยกับออปชันที่ใกล้หมดอายุ",
        ),
        yours: Phrase::new("For you that is about {0}.", "สำหรับคุณให้ผลราว {0}"),
    },
    Term {
        code: "fair-price",
        name: Phrase::new("Fair price", "ราคาทฤษฎี"),
        labels: &[fair_price::FAIR_PRICE, option_value::MODEL_VALUE],
        meaning: Phrase::new(
            "This is what a contract should cost by calculation. For a future it is the spot, plus interest, less the dividends before expiry. An option's also counts its volatility.",
            "ราคาทฤษฎีคือราคาที่ควรเป็นตามการคำนวณ ฟิวเจอร์สคิดจากราคาสินค้าอ้างอิง บวกดอกเบี้ย หักเงินปันผลก่อนหมดอายุ ส่วนออปชันนับความผันผวนด้วย",
        ),
        yours: Phrase::new("Yours comes to {0}.", "ของคุณคำนวณได้ {0}"),
    },
    Term {
        code: "basis",
        name: Phrase::new("Basis", "Basis"),
        labels: &[fair_price::BASIS, plan::BASIS],
        meaning: Phrase::new(
            "The basis is the future's price less the spot. It shrinks to nothing by expiry, and is negative when dividends outweigh interest.",
            "Basis คือราคาฟิวเจอร์สลบด้วยราคาสินค้าอ้างอิง ส่วนต่างนี้จะหมดไปเมื่อหมดอายุ และติดลบได้เมื่อเงินปันผลมากกว่าดอกเบี้ย",
        ),
        yours: Phrase::new("Here it is {0}.", "ของคุณคือ {0}"),
    },
    Term {
        code: "arbitrage",
        name: Phrase::new("Arbitrage", "อาร์บิทราจ"),
        labels: &[arbitrage::THE_TRADE],
        meaning: Phrase::new(
            "An arbitrage buys the cheap one of two things that must end at the same price, and sells the dear one. It pays only if the gap is wider than all the costs.",
            "อาร์บิทราจคือซื้อตัวที่ถูกและขายตัวที่แพงพร้อมกัน เมื่อทั้งสองต้องจบที่ราคาเดียวกัน จะคุ้มก็ต่อเมื่อส่วนต่างมากกว่าค่าใช้จ่ายทั้งหมด",
        ),
        yours: Phrase::new("At your prices: {0}.", "ที่ราคาของคุณ: {0}"),
    },
    Term {
        code: "equity",
        name: Phrase::new("Equity", "Equity"),
        labels: &[
            margin::EQUITY_MARK,
            margin::EQUITY,
            start::EQUITY,
            start::STATED_EQUITY,
            safety::EQUITY_IF_SO,
        ],
        meaning: Phrase::new(
            "Equity is your deposits with all profit and loss so far, less fees. The broker holds it against your margin.",
            "Equity คือเงินที่ฝากไว้ รวมกำไรขาดทุนจนถึงตอนนี้ และหักค่าธรรมเนียมแล้ว โบรกเกอร์ใช้ยอดนี้เทียบกับหลักประกัน",
        ),
        yours: Phrase::new("Yours is {0}.", "ของคุณคือ {0}"),
    },
    Term {
        code: "initial-margin",
        name: Phrase::new("Initial margin (IM)", "หลักประกันขั้นต้น (IM)"),
        labels: &[
            margin::IM,
            margin::INITIAL,
            common::INITIAL_MARGIN,
            payoff::MARGIN_ESTIMATE,
            remedies::MARGIN_AFTER,
        ],
        meaning: Phrase::new(
            "This is the equity that you need to open a position. It is a deposit and no cost, and it is not the most that you can lose.",
            "หลักประกันขั้นต้นคือ Equity ที่ต้องมีจึงจะเปิดสถานะได้ เงินนี้เป็นเงินวางประกัน ไม่ใช่ค่าใช้จ่าย และคุณขาดทุนได้มากกว่านี้",
        ),
        yours: Phrase::new("You need {0}.", "คุณต้องมี {0}"),
    },
    Term {
        code: "maintenance-margin",
        name: Phrase::new("Maintenance margin (MM)", "หลักประกันรักษาสภาพ (MM)"),
        labels: &[margin::MAINTENANCE],
        meaning: Phrase::new(
            "This is the least equity that you may keep while you hold a position. Under it, the broker calls for more.",
            "หลักประกันรักษาสภาพคือ Equity ต่ำสุดที่ต้องมีระหว่างถือสถานะ ถ้าต่ำกว่านี้จะถูก Call",
        ),
        yours: Phrase::new(
            "Keep your equity above {0}.",
            "คุณจึงต้องรักษา Equity ไม่ให้ต่ำกว่า {0}",
        ),
    },
    Term {
        code: "force-close",
        name: Phrase::new("Force close (FM)", "บังคับปิด (FM)"),
        labels: &[
            margin::FORCE_CLOSE,
            margin::FORCED,
            safety::FORCED_ON_FALL,
            safety::FORCED_ON_RISE,
        ],
        meaning: Phrase::new(
            "Under this level the broker need not wait for the next day, and may close your positions. You still owe any loss beyond your equity.",
            "เมื่อ Equity ต่ำกว่าระดับนี้ โบรกเกอร์มีสิทธิบังคับปิดสถานะโดยไม่ต้องรอวันถัดไป และถ้าขาดทุนเกิน Equity คุณยังต้องจ่ายส่วนที่ขาด",
        ),
        yours: Phrase::new("Your figure is {0}.", "ตัวเลขของคุณคือ {0}"),
    },
    Term {
        code: "margin-call",
        name: Phrase::new("Margin call", "Call Margin"),
        labels: &[
            margin::MARGIN_CALL,
            home::NO_CALL_UNTIL,
            margin::CALL_AT,
            safety::CALL_AT,
            safety::CALL_ON_FALL,
            safety::CALL_ON_RISE,
        ],
        meaning: Phrase::new(
            "A call comes when your equity falls under the maintenance margin. You must then deposit, or close contracts, until it is back at the initial margin.",
            "คุณจะถูก Call เมื่อ Equity ต่ำกว่าหลักประกันรักษาสภาพ จากนั้นต้องเติมเงินหรือปิดสถานะ จน Equity กลับมาถึงหลักประกันขั้นต้น",
        ),
        yours: Phrase::new("Your figure is {0}.", "ตัวเลขของคุณคือ {0}"),
    },
    Term {
        code: "excess",
        name: Phrase::new("Excess equity", "หลักประกันส่วนเกิน (EE)"),
        labels: &[portfolio::EXCESS, portfolio::WITHDRAWABLE],
        meaning: Phrase::new(
            "This is the equity above your initial margin. You can withdraw it or open more with it, though either brings a call nearer.",
            "หลักประกันส่วนเกินคือ Equity ที่เกินหลักประกันขั้นต้น ใช้ถอนหรือเปิดสถานะเพิ่มได้ แต่ทั้งสองอย่างทำให้ใกล้ถูก Call มากขึ้น",
        ),
        yours: Phrase::new("You have {0}.", "คุณมีอยู่ {0}"),
    },
    Term {
        code: "open-profit",
        name: Phrase::new("Open and realised profit", "กำไรขาดทุนที่รับรู้แล้วและที่ยังไม่รับรู้"),
        labels: &[portfolio::OPEN_PROFIT, portfolio::REALISED],
        meaning: Phrase::new(
            "Open profit is on what you still hold, and changes with the price. It is realised when you close.",
            "กำไรขาดทุนที่ยังไม่รับรู้มาจากสถานะที่ยังถืออยู่ จึงเปลี่ยนตามราคา และจะรับรู้เมื่อคุณปิดสถานะ",
        ),
        yours: Phrase::new("This figure of yours is {0}.", "ยอดนี้ของคุณคือ {0}"),
    },
    Term {
        code: "leverage",
        name: Phrase::new("Leverage", "อัตราทด"),
        labels: &[block_trade::LEVERAGE],
        meaning: Phrase::new(
            "Leverage is the value of your contracts over the money behind them. A move of 1% changes your money by that many percent.",
            "อัตราทดคือมูลค่าสัญญาหารด้วยเงินที่คุณใช้ ราคาขยับ 1% เงินของคุณจะเปลี่ยนเป็นเปอร์เซ็นต์เท่ากับอัตราทด",
        ),
        yours: Phrase::new("Yours is {0}.", "ของคุณคือ {0}"),
    },
    Term {
        code: "stop",
        name: Phrase::new("Stop", "จุดตัดขาดทุน"),
        labels: &[plan::STOP, plan::LOSS_AT_STOP],
        meaning: Phrase::new(
            "A stop is the price at which you plan to take your loss. The market can jump past it, so the loss can be larger.",
            "จุดตัดขาดทุนคือราคาที่คุณตั้งใจจะยอมปิดสถานะ แต่ราคาอาจกระโดดข้ามจุดนี้ จึงขาดทุนได้มากกว่าที่วางแผนไว้",
        ),
        yours: Phrase::new("Your figure is {0}.", "ตัวเลขของคุณคือ {0}"),
    },
    Term {
        code: "roll",
        name: Phrase::new("Roll and spread", "Roll และส่วนต่างราคา"),
        labels: &[
            remedies::SPREAD,
            remedies::ROLL_COSTS,
            remedies::ROLL_GAINS,
            spread::SPREAD_PRICE,
        ],
        meaning: Phrase::new(
            "To roll is to close one month and open another, so as to stay in the market. The spread is the new month's price less the old one's.",
            "Roll คือปิดสถานะเดือนหนึ่งแล้วเปิดอีกเดือนหนึ่งเพื่อถือต่อ ส่วนต่างราคาคือราคาเดือนใหม่ลบด้วยราคาเดือนเดิม",
        ),
        yours: Phrase::new("Your figure is {0}.", "ตัวเลขของคุณคือ {0}"),
    },
    Term {
        code: "beta",
        name: Phrase::new("Beta", "ค่าเบต้า"),
        labels: &[plan::BETA],
        meaning: Phrase::new(
            "Beta is how far your shares move when the index moves by 1%. The higher it is, the more contracts a hedge needs.",
            "ค่าเบต้าบอกว่าพอร์ตหุ้นขยับกี่เปอร์เซ็นต์เมื่อดัชนีขยับ 1% ยิ่งสูงก็ยิ่งต้องใช้สัญญาป้องกันมากขึ้น",
        ),
        yours: Phrase::new("These figures use {0}.", "หน้านี้ใช้ค่า {0}"),
    },
    Term {
        code: "price-limit",
        name: Phrase::new("Ceiling and floor", "Ceiling และ Floor"),
        labels: &[common::CEILING, common::FLOOR, contract::DAILY_LIMIT],
        meaning: Phrase::new(
            "These are the highest and the lowest price at which an order is taken today. At the limit you may be unable to close.",
            "Ceiling และ Floor คือราคาสูงสุดและต่ำสุดที่ส่งคำสั่งได้ในวันนี้ เมื่อราคาชนกรอบ คุณอาจปิดสถานะไม่ได้",
        ),
        yours: Phrase::new("This one is {0}.", "ค่านี้ของคุณคือ {0}"),
    },
    Term {
        code: "drawdown",
        name: Phrase::new("Drawdown", "Drawdown"),
        labels: &[results::DRAWDOWN],
        meaning: Phrase::new(
            "Drawdown is the deepest fall of your running result from its best. It shows how bad a losing run has been.",
            "Drawdown คือผลสะสมที่ลดลงจากจุดสูงสุดมากที่สุด ช่วยให้เห็นว่าช่วงที่แพ้ติดกันเคยหนักแค่ไหน",
        ),
        yours: Phrase::new("Yours is {0}.", "ของคุณคือ {0}"),
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::i18n::{ToText, text};

    #[test]
    fn each_code_and_each_label_leads_to_its_own_term() {
        for term in TERMS {
            assert!(Term::coded(term.code) == Some(term), "{}", term.code);
            for label in term.labels {
                for label in [label.to_text(), text!(margin::ESTIMATED, label)] {
                    assert!(Term::labelled(&label) == Some(term), "{}", term.code);
                }
            }
        }
    }
}
