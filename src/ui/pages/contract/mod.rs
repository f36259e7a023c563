//! The rule book: a symbol's terms, what is listed, and the limits on price and position.

mod listed;
mod position_limit;
mod price_limits;
mod terms;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{contract as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "contract",
    group: shell::REFERENCE_GROUP,
    title: words::TITLE,
    question: questions::CONTRACT,
    lead: words::LEAD,
    modes: &[
        Mode::new("terms", words::TERMS_MODE, terms::example, &terms::STEPS),
        Mode::new(
            "listed",
            words::LISTED_MODE,
            listed::example,
            &listed::STEPS,
        ),
        Mode::new(
            "limits",
            words::LIMITS_MODE,
            price_limits::example,
            &price_limits::STEPS,
        ),
        Mode::new(
            "holding",
            words::HOLDING_MODE,
            position_limit::example,
            &position_limit::STEPS,
        ),
    ],
};
