//! The jobs that have a tab of a page, and that a reader would not find by that page's name.

use super::calculator::PORTFOLIO;
use crate::ui::i18n::Phrase;
use crate::ui::i18n::phrases::home as words;

#[derive(Clone, Copy, PartialEq)]
pub struct Job {
    pub page: &'static str,
    /// Without one, the page opens on the tab that it was left on.
    pub mode: Option<&'static str>,
    pub title: Phrase,
    pub question: Phrase,
}

const fn job(page: &'static str, mode: &'static str, title: Phrase, question: Phrase) -> Job {
    Job {
        page,
        mode: Some(mode),
        title,
        question,
    }
}

pub const JOBS: [Job; 8] = [
    job(
        "option-value",
        "implied",
        words::IMPLIED,
        words::IMPLIED_QUESTION,
    ),
    job("plan", "hedge", words::HEDGE, words::HEDGE_QUESTION),
    job(PORTFOLIO, "safety", words::SAFETY, words::SAFETY_QUESTION),
    job(
        PORTFOLIO,
        "call",
        words::MEET_CALL,
        words::MEET_CALL_QUESTION,
    ),
    job(PORTFOLIO, "call", words::ROLL, words::ROLL_QUESTION),
    job(
        PORTFOLIO,
        "results",
        words::RESULTS,
        words::RESULTS_QUESTION,
    ),
    job(
        "margin",
        "options",
        words::OPTION_MARGIN,
        words::OPTION_MARGIN_QUESTION,
    ),
    job("contract", "limits", words::LIMITS, words::LIMITS_QUESTION),
];
