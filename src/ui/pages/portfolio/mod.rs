//! The reader's account: where it stands, how safe it is, what to do about it, and how it has done.
//!
//! Its four tabs are views of the same inputs. The files beside this one are what they share.

mod account;
mod adjusted;
mod broker_rate;
mod calculation;
mod cautions;
mod day_profit;
mod example;
mod expiring;
mod fields;
mod form;
mod gap;
mod glance;
mod history;
mod holdings;
mod later;
mod new_trade;
mod overview;
mod pasted_quotes;
mod pasted_trades;
mod preview;
mod prices;
mod rates;
mod remedies;
mod results;
mod safety;
mod start;
mod trades;
mod verdict;
mod what_if;
mod working;

pub use fields::ACCOUNT_TAB;
pub use glance::GLANCE;
pub use new_trade::correcting;
pub use trades::trade_in_words;

use crate::ui::form::{Calculator, Mode, PORTFOLIO};
use crate::ui::i18n::phrases::{portfolio as words, questions, shell};
use fields::{REMEDIES_TAB, RESULTS_TAB, SAFETY_TAB};

const OVERVIEW: Mode = Mode::new(
    ACCOUNT_TAB,
    words::ACCOUNT_TAB,
    example::example,
    &overview::STEPS,
);

pub const CALCULATOR: Calculator = Calculator {
    name: PORTFOLIO,
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::PORTFOLIO,
    lead: words::LEAD,
    modes: &[
        OVERVIEW,
        OVERVIEW.view(SAFETY_TAB, words::SAFETY_TAB, &safety::STEPS),
        OVERVIEW.view(REMEDIES_TAB, words::REMEDIES_TAB, &remedies::STEPS),
        OVERVIEW.view(RESULTS_TAB, words::RESULTS_TAB, &results::STEPS),
    ],
};
