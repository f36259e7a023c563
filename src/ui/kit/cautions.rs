//! Whatever could make the answer wrong for this reader. It stands beside the answer, with its remedy.

use super::{Control, Field, Page};
use crate::basics::*;
use crate::import::{TextRequest, read_margin_sheet};
use crate::market::suggest::likely_underlyings;
use crate::market::{Symbol, Underlying};
use crate::store::{Inputs, made_up_path};
use crate::ui::action::Action;
use crate::ui::text::words::cautions::*;
use crate::ui::text::words::tables::{CHOOSE_ORDER, CHOOSE_SHEET, ONE_SHEET_USED};
use crate::ui::text::{Say, Text};
use crate::ui::workbook::SHEET_SUFFIX;

/// A pasted portfolio can have thousands of notes.
const MOST_OF_A_KIND: usize = 4;

pub(in crate::ui) struct Caution {
    pub(in crate::ui) text: Text,
    /// Each button's label, and what it does.
    pub(in crate::ui) remedies: Vec<(Text, Action)>,
}

/// The other notes only qualify the answer, and go below it.
fn could_make_it_wrong(code: NoteCode) -> bool {
    use NoteCode::*;
    matches!(
        code,
        UnknownUnderlying
            | Expired
            | MonthNotListed
            | NotListedYet
            | NoLongerListed
            | TermsAssumed
            | SymbolOverruled
            | ScheduleMismatch
            | MarginEstimate
            | ModelFigures
            | LotsAveraged
            | HedgeRounded
            | SpotMonthUndated
            | RatePerContract
            | DatesUnread
            | DatesAmbiguous
            | OtherSeries
            | OrdersCounted
            | SheetRowsSkipped
            | NoHeader
    )
}

/// Empties the fields at these paths.
fn clearing(paths: impl IntoIterator<Item = String>) -> Action {
    let mut emptied = Inputs::default();
    for path in paths {
        emptied.set(&path, "");
    }
    Action::Set(emptied)
}

/// The field's text with `likely` for `unknown`, if it names that underlying.
fn corrected(field: &Field, unknown: &Underlying, likely: &Underlying) -> Option<String> {
    match field.spec.control {
        Control::Underlying => (field.value().parse().as_ref() == Ok(unknown)).then(|| likely.to_string()),
        Control::Symbol(_) => {
            let symbol = field.value().parse::<Symbol>().ok().filter(|symbol| symbol.near.underlying == *unknown)?;
            Some(symbol.on(likely).to_string())
        }
        _ => None,
    }
}

impl Page<'_> {
    pub(in crate::ui) fn warn(&mut self, text: impl Say) {
        self.warn_with(text, Vec::new());
    }

    pub(in crate::ui) fn warn_with(&mut self, text: impl Say, remedies: Vec<(Text, Action)>) {
        let text = text.into_text();
        if !self.cautions.iter().any(|caution| caution.text == text) {
            self.cautions.push(Caution { text, remedies });
        }
    }

    /// Puts each note beside the answer, beside its field or under the answer, as it deserves.
    pub(in crate::ui) fn notes(&mut self, notes: &[Note]) {
        let mut notes: Vec<&Note> = notes.iter().collect();
        if notes.iter().any(|note| note.code() == NoteCode::UnknownUnderlying) {
            let own = self.underlyings_on_own_sheets();
            notes.retain(|note| {
                note.code() != NoteCode::UnknownUnderlying || !own.iter().any(|own| own == note.detail())
            });
        }
        notes.sort_by_key(|note| note.code());
        for alike in notes.chunk_by(|one, next| one.code() == next.code()) {
            let mut unsaid = 0;
            for (index, note) in alike.iter().enumerate() {
                let is_beside_field = self.note_beside_field(note);
                match could_make_it_wrong(note.code()) {
                    true if index < MOST_OF_A_KIND => self.caution(note),
                    true => unsaid += 1,
                    false if is_beside_field => {}
                    false => self.remark(note),
                }
            }
            if unsaid > 0 {
                self.warn(say!(MORE_ALIKE, unsaid as usize, alike[MOST_OF_A_KIND]));
            }
        }
    }

    /// Returns whether the note's field is in plain sight.
    fn note_beside_field(&mut self, note: &Note) -> bool {
        let Some(field) = self.field(note.field()).filter(|field| !field.is_folded) else { return false };
        let text = note.text();
        if !field.notes.contains(&text) {
            field.notes.push(text);
        }
        true
    }

    fn underlyings_on_own_sheets(&self) -> Vec<String> {
        let texts = [self.typed("sheet.text")].into_iter().chain(self.env.config.margin_sheet.as_deref());
        let read = texts
            .filter_map(|text| read_margin_sheet(&TextRequest { text: text.into(), columns: List::default() }).ok());
        read.flat_map(|read| read.sheets).flat_map(|sheet| sheet.rows).map(|row| row.underlying.to_string()).collect()
    }

    fn caution(&mut self, note: &Note) {
        let field = self.field(note.field()).cloned();
        match (note.code(), field) {
            (NoteCode::UnknownUnderlying, _) => {
                let remedies = self.corrections(note.field());
                self.warn_with(note, remedies);
            }
            (NoteCode::SymbolOverruled, Some(field)) => {
                let text = say!("{0} = {1} – {2}", field.full_label(), field.reading(), note);
                self.warn_with(text, vec![(FOLLOW_SYMBOL.text(), clearing([field.path]))]);
            }
            (NoteCode::DatesAmbiguous, Some(field)) => {
                self.warn_with(note, vec![(CHOOSE_ORDER.text(), Action::Focus(field.path))])
            }
            (NoteCode::Expired | NoteCode::MonthNotListed | NoteCode::NotListedYet, _) => match self.sent(note.field())
            {
                Some(symbol) => self.warn(say!("{0}: {1}", symbol.trim().to_uppercase(), note)),
                None => self.warn(note),
            },
            _ => self.warn(note),
        }
    }

    /// A button for each underlying that the one in the field `key` may have been meant as.
    pub(in crate::ui) fn corrections(&self, key: &str) -> Vec<(Text, Action)> {
        let typed = self.sent(key).unwrap_or_default();
        let series = typed.parse::<Symbol>().ok().map(|symbol| symbol.near);
        let unknown = series.as_ref().map_or_else(|| typed.parse().ok(), |series| Some(series.underlying.clone()));
        let Some(unknown) = unknown.filter(|underlying| !underlying.is_known()) else { return Vec::new() };
        let correction = |likely: Underlying| {
            let mut changes = Inputs::default();
            for field in &self.fields {
                if let Some(text) = corrected(field, &unknown, &likely) {
                    changes.set(&field.path, &text);
                }
            }
            (!changes.is_empty()).then(|| (say!(USE_INSTEAD, &likely), Action::Set(changes)))
        };
        let likely = likely_underlyings(&unknown, series.map(|series| series.month()));
        likely.into_iter().filter_map(correction).collect()
    }

    pub(super) fn warn_of_other_sheets(&mut self) {
        if let Some(field) = self.fields.iter().find(|field| field.sheets.len() > 1) {
            let text = say!(ONE_SHEET_USED, field.sheets.len(), &field.sheets[field.chosen_sheet]);
            let choose = Action::Focus([&field.path, SHEET_SUFFIX].concat());
            self.warn_with(text, vec![(CHOOSE_SHEET.text(), choose)]);
        }
    }

    /// A link, a saved calculation and a tab left open all keep the date that they had.
    pub(super) fn warn_of_another_day(&mut self) {
        let today = self.env.today;
        let Some(field) = self.field("date") else { return };
        if let Some(date) = field.value().parse::<Date>().ok().filter(|&date| date != today) {
            let remedy = (USE_TODAY.text(), clearing([field.path.clone()]));
            self.warn_with(say!(ANOTHER_DAY, &date, &today), vec![remedy]);
        }
    }

    pub(in crate::ui) fn warn_of_made_up_figures(&mut self) {
        let made_up: Vec<&Field> = self.fields.iter().filter(|field| field.is_made_up).collect();
        if made_up.is_empty() {
            return;
        }
        let mut labels: Vec<Text> = Vec::new();
        for field in &made_up {
            if !labels.contains(&field.label) {
                labels.push(field.label.clone());
            }
        }
        let keep = clearing(made_up.iter().map(|field| made_up_path(&field.path)));
        self.warn_with(say!(MADE_UP, Text::joined(labels, ", ")), vec![(KEEP_FIGURES.text(), keep)]);
    }
}
