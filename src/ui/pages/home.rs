//! The home page. It is a list of questions, under the reader's account at a glance if they have one.

use crate::store::Inputs;
use crate::ui::form::{Calculator, Mode, Steps};
use crate::ui::i18n::phrases::home as words;

/// Its name is empty, as its route is `#/`. Its own steps do nothing, so that it needs no other group's code.
pub const HOME: Calculator = Calculator {
    name: "",
    group: words::TITLE,
    title: words::TITLE,
    question: words::TITLE,
    lead: words::LEAD,
    modes: &[Mode::only(|_| Inputs::default(), &STEPS)],
};

const STEPS: Steps<(), ()> = Steps::new(|_| None, |(), _| Ok(()), |_, (), ()| {});
