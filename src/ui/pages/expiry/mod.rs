//! The cash at expiry, and the final settlement price.

mod cash;
mod final_price;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{expiry as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "expiry",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::EXPIRY,
    lead: words::LEAD,
    modes: &[
        Mode::new("cash", words::CASH_MODE, cash::example, &cash::STEPS),
        Mode::new(
            "price",
            words::PRICE_MODE,
            final_price::example,
            &final_price::STEPS,
        ),
    ],
};
