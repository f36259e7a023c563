//! What must be deposited, and when the call comes.

mod daily;
mod equity;
mod futures;
mod positions;
mod short_options;
mod way_on;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{margin as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "margin",
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::MARGIN,
    lead: words::LEAD,
    modes: &[
        Mode::new(
            "futures",
            words::FUTURES_MODE,
            futures::example,
            &futures::STEPS,
        ),
        Mode::new(
            "options",
            words::OPTIONS_MODE,
            short_options::example,
            &short_options::STEPS,
        ),
        Mode::new("ledger", words::LEDGER_MODE, daily::example, &daily::STEPS),
    ],
};
