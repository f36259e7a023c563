//! The trades and transfers that are left out, because their dates have not come.

use super::fields::{FILLS, TRANSFERS};
use super::trades::trade_in_words;
use crate::account::{AccountSummary, AccountSummaryRequest};
use crate::basics::{Note, NoteCode};
use crate::store::{Journal, row_in};
use crate::ui::i18n::phrases::{cautions, portfolio as words};
use crate::ui::i18n::{ToText, baht, text};
use crate::ui::report::{Action, Offer, Report};

const MOST_NAMED: usize = 3;

pub fn warn(
    report: &mut Report,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
    journal: &Journal,
) {
    let later: Vec<&Note> = summary
        .notes
        .iter()
        .filter(|note| note.code() == NoteCode::DatedLater)
        .collect();
    for note in later.iter().take(MOST_NAMED) {
        let (name, remedy) = if let Some(row) = row_in(FILLS.as_str(), note.field()) {
            let trade = &journal.trades()[row];
            (trade_in_words(trade), Action::Correct(trade.clone()))
        } else if let Some(row) = row_in(TRANSFERS.key, note.field()) {
            let name = text!(
                "{0} {1}",
                words::TRANSFERS,
                baht(*request.transfers[row].amount)
            );
            (name, Action::Focus(note.field().to_owned()))
        } else {
            continue;
        };
        report.warn_with(
            text!("{0} – {1}", name, note),
            vec![Offer::new(words::CHANGE_DATE, remedy)],
        );
    }
    if let Some(next) = later.get(MOST_NAMED) {
        report.warn(text!(
            cautions::MORE_ALIKE,
            later.len() - MOST_NAMED,
            next.to_text()
        ));
    }
}
