//! Before a trade in futures: how many contracts.

mod hedge;
mod size;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{plan as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "plan",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::PLAN,
    lead: words::LEAD,
    modes: &[
        Mode::new("size", words::SIZE_MODE, size::example, &size::STEPS),
        Mode::new("hedge", words::HEDGE_MODE, hedge::example, &hedge::STEPS),
    ],
};
