//! The rule book: a symbol's terms, what is listed, and the limits on price and position.

mod limits;
mod listed;
mod terms;

use super::prelude::*;
use crate::options::strategy::EXAMPLE_SPOT;
use crate::ui::text::words::contract::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "contract",
    group: REFERENCE_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("terms", TERMS_MODE), ("listed", LISTED_MODE), ("limits", LIMITS_MODE), ("holding", HOLDING_MODE)],
    example,
    describe: |page, mode| match mode {
        "terms" => terms::describe(page),
        "listed" => listed::describe(page),
        "limits" => limits::on_price(page),
        _ => limits::on_position(page),
    },
};

const RULES_DATE_FIELD: Spec = field::DATE.named("date", RULES_DATE);

fn example(env: &Env, mode: &str) -> Inputs {
    let (call, price) = env.call(0);
    let mut inputs = match mode {
        "terms" => Inputs::of(&[("symbol", &call)]),
        "listed" => Inputs::of(&[("underlying", &SET50), ("spot", &EXAMPLE_SPOT)]),
        "limits" => Inputs::of(&[
            ("symbol", &call),
            ("previousSettlement", &price),
            ("previousIndexClose", &"978.43"),
            ("order", &"25"),
        ]),
        _ => {
            let mut inputs = Inputs::default();
            inputs.push_row("positions", &[("symbol", &env.future(SET50, 0)), ("quantity", &400)]);
            inputs.push_row("positions", &[("symbol", &call), ("quantity", &300), ("delta", &"0.52")]);
            inputs
        }
    };
    inputs.set("date", &env.day(0));
    inputs
}
