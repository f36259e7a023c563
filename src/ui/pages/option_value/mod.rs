//! An option's value, Greeks and implied volatility.

mod board;
mod single;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{option_value as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: "option-value",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::OPTION_VALUE,
    lead: words::LEAD,
    modes: &[
        Mode::new(
            "value",
            words::VALUE_MODE,
            single::value_example,
            &single::VALUE_STEPS,
        ),
        Mode::new(
            "implied",
            words::IMPLIED_MODE,
            single::implied_example,
            &single::IMPLIED_STEPS,
        ),
        Mode::new("board", words::BOARD_MODE, board::example, &board::STEPS),
    ],
};
