//! Where each of the core's notes goes.

use super::known_keys::OWN_SHEET_TEXT;
use super::typed::Form;
use crate::basics::{Note, NoteCode};
use crate::import::{TextRequest, read_margin_sheet};
use crate::ui::i18n::phrases::cautions::{FOLLOW_SYMBOL, MORE_ALIKE};
use crate::ui::i18n::phrases::tables::CHOOSE_ORDER;
use crate::ui::i18n::{ToText, text};
use crate::ui::report::{Action, Caution, Offer, Weight};

/// A pasted portfolio can have thousands of notes.
const MOST_OF_A_KIND: usize = 4;

fn underlyings_on(sheets: &[String]) -> Vec<String> {
    let read = |text| read_margin_sheet(&TextRequest::builder().text(text).build()).ok();
    let sheets = sheets.iter().filter_map(read).flat_map(|read| read.sheets);
    sheets
        .flat_map(|sheet| sheet.rows)
        .map(|row| row.underlying.to_string())
        .collect()
}

impl Form<'_> {
    pub(super) fn remark(&mut self, text: impl ToText) {
        let text = text.to_text();
        if !self.layout.remarks.contains(&text) {
            self.layout.remarks.push(text);
        }
    }

    /// Puts each note beside the answer, beside its field or under the answer, as it deserves.
    pub fn notes(&mut self, notes: &[Note]) {
        let mut notes: Vec<&Note> = notes.iter().collect();
        self.take_notes_of_rates(&mut notes);
        if notes
            .iter()
            .any(|note| note.code() == NoteCode::UnknownUnderlying)
        {
            let hosts = self.env.config.margin_sheet.clone().unwrap_or_default();
            let sheets = [self.typed(OWN_SHEET_TEXT).to_owned(), hosts];
            let own = self.memo.get(sheets, |sheets| underlyings_on(sheets));
            notes.retain(|note| {
                note.code() != NoteCode::UnknownUnderlying
                    || !own.iter().any(|own| own == note.detail())
            });
        }
        notes.sort_by_key(|note| note.code());
        for alike in notes.chunk_by(|one, next| one.code() == next.code()) {
            let mut unsaid = 0;
            for (index, note) in alike.iter().enumerate() {
                let is_beside_field = self.note_beside_field(note);
                match Weight::of(note.code()) {
                    Weight::Qualifies if is_beside_field => {}
                    Weight::Qualifies => self.remark(note),
                    _ if index < MOST_OF_A_KIND => self.caution(note),
                    _ => unsaid += 1,
                }
            }
            if unsaid > 0 {
                let next = alike[MOST_OF_A_KIND];
                let text = text!(MORE_ALIKE, unsaid as usize, next);
                self.add_caution(Caution::new(Weight::of(next.code()), text, Vec::new()));
            }
        }
    }

    /// Returns whether the note's field is in plain sight.
    fn note_beside_field(&mut self, note: &Note) -> bool {
        let Some(field) = self.field_at(note.field()).filter(|field| !field.is_folded) else {
            return false;
        };
        let text = note.to_text();
        if !field.notes.contains(&text) {
            field.notes.push(text);
        }
        true
    }

    fn caution(&mut self, note: &Note) {
        let field = self.field_at(note.field()).cloned();
        let (text, remedies) = match (note.code(), field) {
            (NoteCode::UnknownUnderlying, _) => (note.to_text(), self.corrections(note.field())),
            (NoteCode::SymbolOverruled, Some(field)) => (
                text!("{0} = {1} – {2}", field.full_label(), field.reading(), note),
                vec![Offer::new(FOLLOW_SYMBOL, field.clearing())],
            ),
            (NoteCode::DatesAmbiguous, Some(field)) => (
                note.to_text(),
                vec![Offer::new(CHOOSE_ORDER, Action::Focus(field.path))],
            ),
            (NoteCode::Expired | NoteCode::MonthNotListed | NoteCode::NotListedYet, _) => {
                let named = |symbol: String| text!("{0}: {1}", symbol.trim().to_uppercase(), note);
                let symbol = self
                    .symbol_at(note.field())
                    .map(|symbol| symbol.to_string());
                (symbol.map_or(note.to_text(), named), Vec::new())
            }
            _ => (note.to_text(), Vec::new()),
        };
        self.add_caution(Caution::new(Weight::of(note.code()), text, remedies));
    }
}
