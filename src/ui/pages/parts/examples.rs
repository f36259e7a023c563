//! The made-up market that each page opens on. Its series and dates follow from today.

use std::fmt::Display;

use super::example_market::{EXAMPLE_RATE, EXAMPLE_SPOT, ExampleMarket};
use crate::basics::{Decimal, dec};
use crate::market::{Series, Underlying};
use crate::options::LegKind;
use crate::store::Inputs;
use crate::ui::form::Env;
use crate::ui::i18n::percent;

pub const STOCK_PRICE: Decimal = dec!(32);

pub fn example_market(env: &Env) -> ExampleMarket {
    ExampleMarket {
        date: env.today,
        spot: EXAMPLE_SPOT,
    }
}

pub fn example_future(env: &Env, underlying: &str, later: usize) -> Series {
    example_market(env).future(
        &underlying.parse().unwrap_or_else(|_| Underlying::set50()),
        later,
    )
}

/// A SET50 call and its price, some strikes from the money.
pub fn example_call(env: &Env, steps: i64) -> (Series, Decimal) {
    let series = example_market(env).series(LegKind::Call, steps, 0);
    let price = example_market(env).price(&series);
    (series, price)
}

/// Today, the interest rate and a spot price, with the page's own inputs.
pub fn example_at(env: &Env, spot: Decimal, own: &[(&str, &dyn Display)]) -> Inputs {
    let rate = percent(EXAMPLE_RATE).translate(env.lang);
    let mut inputs = Inputs::of(&[("date", &env.day(0)), ("spot", &spot), ("rate", &rate)]);
    inputs.merge("", &Inputs::of(own));
    inputs
}

pub fn index_example(env: &Env, own: &[(&str, &dyn Display)]) -> Inputs {
    example_at(env, EXAMPLE_SPOT, own)
}

/// A stock with two dividends ahead.
pub fn stock_example(env: &Env, own: &[(&str, &dyn Display)]) -> Inputs {
    let mut inputs = example_at(env, STOCK_PRICE, own);
    for (days, amount) in [(15, "0.80"), (195, "0.90")] {
        inputs.push_row(
            "dividends",
            &[("exDate", &env.day(days)), ("amount", &amount)],
        );
    }
    inputs
}
