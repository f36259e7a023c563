//! Prices that leave a profit without risk.

mod band;
mod bounds;
mod futures;
mod parity;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{arbitrage as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "arbitrage",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::ARBITRAGE,
    lead: words::LEAD,
    modes: &[
        Mode::new(
            "futures",
            words::FUTURES_MODE,
            futures::example,
            &futures::STEPS,
        ),
        Mode::new(
            "parity",
            words::PARITY_MODE,
            parity::example,
            &parity::STEPS,
        ),
        Mode::new(
            "bounds",
            words::BOUNDS_MODE,
            bounds::example,
            &bounds::STEPS,
        ),
    ],
};
