//! The reader's account: what they hold, what it has made, and how far it is from a call.

mod account;
mod adjusted;
mod answer;
mod calculation;
mod fields;
mod form;
mod holdings;
mod later;
mod new_trade;
mod pasted_quotes;
mod pasted_trades;
mod preview;
mod prices;
mod rates;
mod results;
mod risk;
mod trades;
mod what_if;

pub use new_trade::correcting;
pub use trades::trade_in_words;

use crate::ui::form::{Calculator, Mode, PORTFOLIO, Steps};
use crate::ui::i18n::phrases::{portfolio as words, questions, shell};

pub const CALCULATOR: Calculator = Calculator {
    name: PORTFOLIO,
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::PORTFOLIO,
    lead: words::LEAD,
    modes: &[Mode::only(
        form::example,
        &Steps::new(form::read, calculation::calculate, answer::report),
    )],
};
