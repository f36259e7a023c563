//! What a position can make or lose.

mod answer;
mod at_expiry;
mod before_expiry;
mod builder;
mod calculation;
mod chain;
mod chance;
mod comparison;
mod following;
mod form;
mod leg_edits;
mod onward;
mod presets;
mod request;
mod rows;
mod summary;

use crate::ui::form::{Calculator, Mode, Steps};
use crate::ui::i18n::phrases::{payoff as words, questions, shell};
pub use leg_edits::{edit_legs, next_row};

pub const CALCULATOR: Calculator = Calculator {
    name: "payoff",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::PAYOFF,
    lead: words::LEAD,
    modes: &[Mode::only(
        presets::example,
        &Steps::new(form::read, calculation::calculate, answer::report),
    )],
};
