//! Calendar spreads, and pairs of two underlyings.

mod calendar;
mod legs;
mod pair;

use crate::ui::form::{Calculator, Mode};
use crate::ui::i18n::phrases::{questions, shell, spread as words};

pub const CALCULATOR: Calculator = Calculator {
    name: "spread",
    group: shell::FUTURES_GROUP,
    title: words::TITLE,
    question: questions::SPREAD,
    lead: words::LEAD,
    modes: &[
        Mode::new(
            "calendar",
            words::CALENDAR,
            calendar::example,
            &calendar::STEPS,
        ),
        Mode::new("pair", words::PAIR, pair::example, &pair::STEPS),
    ],
};
