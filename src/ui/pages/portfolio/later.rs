//! The trades and transfers that are left out, because their dates have not come.

use super::new_trade::{FILLS, correcting};
use super::{TRANSFERS, trade_in_words};
use crate::account::{AccountSummary, AccountSummaryRequest};
use crate::basics::{Note, NoteCode};
use crate::store::TradeChange;
use crate::ui::form::Page;
use crate::ui::i18n::phrases::{cautions, portfolio as words};
use crate::ui::i18n::{ToText, baht, text};
use crate::ui::report::{Action, Offer};

const MOST_NAMED: usize = 3;

/// The row of `list` that a note is about.
fn row_in(list: &str, note: &Note) -> Option<usize> {
    let (row, _) = note
        .field()
        .strip_prefix(list)?
        .strip_prefix('[')?
        .split_once(']')?;
    row.parse().ok()
}

pub fn warn(
    page: &mut Page,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
    kept: &[(&str, &str)],
) {
    let later: Vec<&Note> = summary
        .notes
        .iter()
        .filter(|note| note.code() == NoteCode::DatedLater)
        .collect();
    for note in later.iter().take(MOST_NAMED) {
        let (name, remedy) = if let Some(row) = row_in(FILLS.as_str(), note) {
            let (path, trade) = kept[row];
            let correction = TradeChange {
                set: correcting(path, trade),
                ..TradeChange::default()
            };
            (trade_in_words(trade), Action::Record(correction))
        } else if let Some(row) = row_in(TRANSFERS.key, note) {
            let name = text!(
                "{0} {1}",
                words::TRANSFERS,
                baht(*request.transfers[row].amount)
            );
            (name, Action::Focus(note.field().to_owned()))
        } else {
            continue;
        };
        page.warn_with(
            text!("{0} – {1}", name, note),
            vec![Offer::new(words::CHANGE_DATE, remedy)],
        );
    }
    if let Some(next) = later.get(MOST_NAMED) {
        page.warn(text!(
            cautions::MORE_ALIKE,
            later.len() - MOST_NAMED,
            next.to_text()
        ));
    }
}
