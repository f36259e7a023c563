//! The one warning that stands for all the notes of old margin rates.

use super::known_keys::{MY_RATES_KEY, SHEET_DRAFT_KEY};
use super::typed::Form;
use crate::basics::{Note, NoteCode};
use crate::ui::i18n::phrases::{broker, margin as words};
use crate::ui::i18n::{Text, dated, text};
use crate::ui::report::Key;

/// `reported` are those of the `dates` that are from no sheet.
fn rates_are_old(dates: Vec<Text>, reported: Vec<Text>, has_own_rates: bool) -> Text {
    if reported == dates && !has_own_rates {
        return text!(words::ONLY_REPORTED, Text::join(dates, ", "));
    }
    let age = if has_own_rates {
        broker::OTHERS_OUT_OF_DATE
    } else {
        words::OUT_OF_DATE
    };
    let hearsay =
        (!reported.is_empty()).then(|| text!(words::NOT_FROM_SHEET, Text::join(reported, ", ")));
    Text::join(
        [text!(age, Text::join(dates, ", "))]
            .into_iter()
            .chain(hearsay),
        " ",
    )
}

impl Form<'_> {
    /// Puts the age of shipped rates right under the answer, and leaves the other notes.
    pub(super) fn take_notes_of_rates(&mut self, notes: &mut Vec<&Note>) {
        let [old, reported] = [NoteCode::OldMarginRate, NoteCode::RateReported].map(|code| {
            let alike = notes.extract_if(.., |note| note.code() == code);
            alike.map(|note| dated(note.detail())).collect::<Vec<_>>()
        });
        // Where the reader's own sheet is on show, each row that it lost has been named.
        if self.layout.uses_own_sheet && self.field_at(SHEET_DRAFT_KEY).is_some() {
            notes.retain(|note| note.code() != NoteCode::SheetRowsSkipped);
        }
        if !old.is_empty() {
            let has_own_rates = self.value(Key::new(MY_RATES_KEY)) == "yes";
            let remedy = self.rate_remedy.iter().cloned().collect();
            self.warn_first(rates_are_old(old, reported, has_own_rates), remedy);
        }
    }
}
