//! A first lesson, which builds a call's payoff step by step, and the list of terms.

use super::parts::example_market::EXAMPLE_SPOT;
use super::parts::field;
use crate::basics::{Price, Quantity, Result, to_float};
use crate::options::{Leg, Payoff, PayoffRequest, payoff};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Core, Env, Form, Mode, Spec, Steps};
use crate::ui::i18n::glossary::{TERMS, Term};
use crate::ui::i18n::phrases::{common, payoff::UNLIMITED, shell};
use crate::ui::i18n::{Style, ToText, baht, price, text};
use crate::ui::report::{Action, Chart, Key, Mark, Offer, Report, Stroke, Tone};
use crate::wire::calculations;

pub const CALCULATOR: Calculator = Calculator {
    name: "learn",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: words::QUESTION,
    lead: words::LEAD,
    modes: &[Mode::only(example, &Steps::new(form, calculate, report))],
};

const LEG: &str = "legs[0].";
const PREMIUM: Spec = Spec::number("price", common::PREMIUM, common::POINTS);
const STEP: Key = Key::new("step");
const LAST_STEP: usize = 4;

fn example(_: &Env) -> Inputs {
    Inputs::of(&[
        (field::STRIKE.under(LEG).as_str(), &EXAMPLE_SPOT),
        (PREMIUM.under(LEG).as_str(), &20),
    ])
}

fn form(form: &mut Form) -> Option<(PayoffRequest, usize)> {
    form.section(words::YOUR_CALL, &[]);
    form.add_under(LEG, &[field::STRIKE, PREMIUM]);
    form.set(field::KIND.under(LEG), "call");
    form.set(field::QUANTITY.under(LEG), 1);
    let step = form.typed(STEP).parse().unwrap_or(1).clamp(1, LAST_STEP);
    Some((form.request()?, step))
}

/// The same call three ways.
struct Calls {
    free: Payoff,
    bought: Payoff,
    sold: Payoff,
}

fn calculate((request, _): &(PayoffRequest, usize), core: &mut Core) -> Result<Calls> {
    let leg = &request.legs[0];
    let with = |leg: Leg| {
        payoff(&PayoffRequest {
            legs: [leg].try_into()?,
            ..request.clone()
        })
    };
    Ok(Calls {
        bought: core.run(&calculations::PAYOFF, request)?,
        free: with(Leg {
            price: Price::new(0.into())?,
            ..leg.clone()
        })?,
        sold: with(Leg {
            quantity: Quantity::new(-1)?,
            ..leg.clone()
        })?,
    })
}

fn chart(Calls { free, bought, sold }: &Calls, step: usize) -> Chart {
    let title = text!(words::STEP_OF, step, LAST_STEP, words::STEPS[step - 1].0);
    let mut chart = Chart::new(title, (words::INDEX_AT_EXPIRY, Style::PRICE), Style::GAIN);
    chart.is_shaded = true;
    let lines = match step {
        1 => vec![(words::PAYS, free)],
        2 => vec![(words::BUYER, bought), (words::PAYS, free)],
        3 => vec![(words::BUYER, bought)],
        _ => vec![(words::SELLER, sold), (words::BUYER, bought)],
    };
    for ((name, call), stroke) in lines.into_iter().zip([Stroke::Main, Stroke::Second]) {
        let points = call
            .curve
            .iter()
            .map(|point| (to_float(point.price), to_float(point.profit)));
        chart.line(name, stroke, points.collect());
    }
    for strike in bought.legs.iter().filter_map(|leg| leg.strike) {
        chart.mark(
            Mark::Strike,
            to_float(strike),
            text!("{0} {1}", common::STRIKE, strike),
        );
    }
    for &level in bought.break_evens.iter().filter(|_| step >= 3) {
        chart.mark(Mark::BreakEven, to_float(level), price(level));
    }
    chart
}

fn turning(step: usize) -> Vec<Offer> {
    let to = |step: usize| Action::Adjust(Inputs::of(&[(STEP.as_str(), &step)]));
    let next = match step {
        LAST_STEP => Offer::new(words::AGAIN, to(1)),
        _ => Offer::new(words::NEXT, to(step + 1)).primary(),
    };
    let back = (step > 1).then(|| Offer::new(words::BACK, to(step - 1)));
    [next].into_iter().chain(back).collect()
}

fn report(report: &mut Report, &(_, step): &(PayoffRequest, usize), calls: &Calls) {
    let leg = &calls.bought.legs[0];
    let cost = baht(calls.bought.net_premium.abs());
    let break_even = calls
        .bought
        .break_evens
        .first()
        .copied()
        .or(leg.strike)
        .map(price);
    let sellers_loss = calls
        .sold
        .max_loss
        .limit()
        .map_or(UNLIMITED.to_text(), baht);
    report.headline(words::BUYER_CAN_LOSE, &cost, Tone::Loss);
    report.headline(words::SELLER_CAN_LOSE, sellers_loss, Tone::Loss);
    report.figure(common::BREAK_EVEN, &break_even);
    report.sentence(words::SENTENCE);

    report.chart(chart(calls, step));
    let lesson = words::STEPS[step - 1].1;
    report.paragraph(text!(
        lesson,
        leg.strike,
        baht(leg.multiplier),
        price(leg.price),
        cost,
        break_even
    ));
    report.buttons(turning(step));
    report.facts(words::TERMS);
    let explain = |term: &'static Term| Offer::new(term.name, Action::Explain(term, None));
    report.buttons(TERMS.iter().map(explain).collect());

    report.step(
        words::BUYER_CAN_LOSE,
        text!("{0} × {1} = {2}", price(leg.price), leg.multiplier, cost),
    );
    report.step(
        common::BREAK_EVEN,
        text!("{0} + {1} = {2}", leg.strike, price(leg.price), break_even),
    );
    report.remark(common::NO_FEES_NOTE);
}

mod words {
    use crate::ui::i18n::Phrase;

    pub const TITLE: Phrase = Phrase::new("First lesson and terms", "บทเรียนแรกและคำศัพท์");
    pub const QUESTION: Phrase = Phrase::new(
        "What is a call option, and what do these terms mean?",
        "ออปชัน Call คืออะไร และศัพท์แต่ละคำแปลว่าอะไร",
    );
    pub const LEAD: Phrase = Phrase::new(
        "A call option in four steps, and every term in plain words.",
        "รู้จักออปชัน Call ใน 4 ขั้น พร้อมคำอธิบายศัพท์แบบเข้าใจง่าย",
    );
    pub const YOUR_CALL: Phrase =
        Phrase::new("Try your own SET50 call", "ลองกรอก Call ของ SET50 ที่คุณสนใจ");
    pub const BUYER_CAN_LOSE: Phrase = Phrase::new("Buyer can lose", "ผู้ซื้อเสียได้สูงสุด");
    pub const SELLER_CAN_LOSE: Phrase = Phrase::new("Seller can lose", "ผู้ขายเสียได้สูงสุด");
    pub const SENTENCE: Phrase = Phrase::new(
        "The buyer of a call pays a premium for the rise above its strike. The seller takes that premium, and owes the rise.",
        "ผู้ซื้อ Call จ่ายพรีเมียมเพื่อรับเงินเมื่อราคาขึ้นเกินราคาใช้สิทธิ ส่วนผู้ขายได้พรีเมียม แต่ต้องจ่ายเงินส่วนนั้น",
    );
    pub const STEP_OF: Phrase = Phrase::new("Step {0} of {1}: {2}", "ขั้นที่ {0} จาก {1}: {2}");
    pub const INDEX_AT_EXPIRY: Phrase = Phrase::new("SET50 at expiry", "SET50 ตอนหมดอายุ");
    pub const PAYS: Phrase = Phrase::new("What it pays", "เงินที่ได้รับ");
    pub const BUYER: Phrase = Phrase::new("Buyer", "ผู้ซื้อ");
    pub const SELLER: Phrase = Phrase::new("Seller", "ผู้ขาย");
    pub const NEXT: Phrase = Phrase::new("Next", "ถัดไป");
    pub const BACK: Phrase = Phrase::new("Back", "ย้อนกลับ");
    pub const AGAIN: Phrase = Phrase::new("From the start", "ดูอีกครั้ง");
    pub const TERMS: Phrase = Phrase::new("Terms", "คำศัพท์");

    /// Each step's title and text. A text can take the strike, a point's worth, the premium, its cost and the break-even.
    pub const STEPS: [(Phrase, Phrase); 4] = [
        (
            Phrase::new("what it pays", "ได้เงินเมื่อใด"),
            Phrase::new(
                "A call is the right to the rise above its strike, {0}. If SET50 ends above that, each point pays you {1}. If it ends below, you get nothing and owe nothing.",
                "Call คือสิทธิรับเงินเมื่อราคาขึ้นเกินราคาใช้สิทธิ ถ้า SET50 จบสูงกว่า {0} คุณได้จุดละ {1} ถ้าจบต่ำกว่านั้น คุณไม่ได้เงินและไม่ต้องจ่ายเพิ่ม",
            ),
        ),
        (
            Phrase::new("what it costs", "ต้องจ่ายเท่าใด"),
            Phrase::new(
                "That right has a price, the premium. It is {2} points, or {3}, and you pay it at the start. So the whole line moves down by that much.",
                "สิทธินี้มีราคา เรียกว่าพรีเมียม คุณต้องจ่าย {2} จุด หรือ {3} ตั้งแต่วันที่ซื้อ เส้นทั้งเส้นจึงเลื่อนลงมาเท่ากับเงินก้อนนี้",
            ),
        ),
        (
            Phrase::new("the buyer", "ฝั่งผู้ซื้อ"),
            Phrase::new(
                "The buyer is in profit only above {4}, the break-even. However far SET50 falls, the most that the buyer can lose is the {3} paid.",
                "ผู้ซื้อจะเริ่มกำไรเมื่อ SET50 สูงกว่า {4} ซึ่งเป็นจุดคุ้มทุน และไม่ว่าดัชนีจะลงแค่ไหน ผู้ซื้อก็เสียไม่เกิน {3} ที่จ่ายไป",
            ),
        ),
        (
            Phrase::new("the seller", "ฝั่งผู้ขาย"),
            Phrase::new(
                "The seller's line is the buyer's upside down. The seller makes at most {3}, and above {4} loses {1} a point, without limit. That is why a seller must put down margin.",
                "เส้นของผู้ขายคือเส้นของผู้ซื้อกลับหัว ผู้ขายได้มากที่สุด {3} แต่เมื่อดัชนีเกิน {4} จะขาดทุนจุดละ {1} ไปเรื่อย ๆ โดยไม่จำกัด ผู้ขายจึงต้องวางหลักประกัน",
            ),
        ),
    ];
}
