//! Whatever could make the answer wrong for this reader. It stands beside the answer, with its remedy.

use super::field::Field;
use super::key::{DATE_KEY, OWN_SHEET_TEXT};
use super::page::Page;
use super::spec::Control;
use super::underlyings::likely_underlyings;
use super::workbook::Workbook;
use crate::basics::{Date, Note, NoteCode};
use crate::import::{TextRequest, read_margin_sheet};
use crate::market::{Symbol, Underlying};
use crate::store::{Inputs, Origin, get_at};
use crate::ui::i18n::phrases::cautions::{
    ANOTHER_DAY, FOLLOW_SYMBOL, KEEP_FIGURES, MADE_UP, MORE_ALIKE, USE_INSTEAD, USE_TODAY,
};
use crate::ui::i18n::phrases::shell::HIDDEN_SHEET_USED;
use crate::ui::i18n::phrases::tables::{CHOOSE_ORDER, CHOOSE_SHEET, ONE_SHEET_USED};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::{Action, Caution, Offer};

/// A pasted portfolio can have thousands of notes.
const MOST_OF_A_KIND: usize = 4;

/// The other notes only qualify the answer, and go below it.
fn could_make_it_wrong(code: NoteCode) -> bool {
    matches!(
        code,
        NoteCode::UnknownUnderlying
            | NoteCode::Expired
            | NoteCode::MonthNotListed
            | NoteCode::NotListedYet
            | NoteCode::NoLongerListed
            | NoteCode::TermsAssumed
            | NoteCode::SymbolOverruled
            | NoteCode::ScheduleMismatch
            | NoteCode::MarginEstimate
            | NoteCode::ModelFigures
            | NoteCode::LotsAveraged
            | NoteCode::HedgeRounded
            | NoteCode::SpotMonthUndated
            | NoteCode::RatePerContract
            | NoteCode::DatesUnread
            | NoteCode::DatesAmbiguous
            | NoteCode::OtherSeries
            | NoteCode::OrdersCounted
            | NoteCode::SheetRowsSkipped
            | NoteCode::NoHeader
            | NoteCode::VatAdded
            | NoteCode::SideAssumed
            | NoteCode::ProfitDiffers
            | NoteCode::DateFromAbove
            | NoteCode::FeesUnread
            | NoteCode::ModelPrices
            | NoteCode::StaleQuotes
            | NoteCode::QuotesUnfitted
            | NoteCode::QuoteCrossed
            | NoteCode::FarFromEntry
            | NoteCode::BoardMonthAssumed
            | NoteCode::GoldRateBehind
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
        Control::Underlying => {
            (field.value().parse().as_ref() == Ok(unknown)).then(|| likely.to_string())
        }
        Control::Symbol(_) => {
            let symbol = field
                .value()
                .parse::<Symbol>()
                .ok()
                .filter(|symbol| symbol.near.underlying == *unknown)?;
            Some(symbol.on(likely).to_string())
        }
        _ => None,
    }
}

impl Page<'_> {
    pub fn warn(&mut self, text: impl ToText) {
        self.warn_with(text, Vec::new());
    }

    pub fn warn_with(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        let text = text.to_text();
        if !self
            .layout
            .cautions
            .iter()
            .any(|caution| caution.text == text)
        {
            self.layout.cautions.push(Caution { text, remedies });
        }
    }

    /// Puts each note beside the answer, beside its field or under the answer, as it deserves.
    pub fn notes(&mut self, notes: &[Note]) {
        let mut notes: Vec<&Note> = notes.iter().collect();
        if notes
            .iter()
            .any(|note| note.code() == NoteCode::UnknownUnderlying)
        {
            let own = self.underlyings_on_own_sheets();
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
                match could_make_it_wrong(note.code()) {
                    true if index < MOST_OF_A_KIND => self.caution(note),
                    true => unsaid += 1,
                    false if is_beside_field => {}
                    false => self.remark(note),
                }
            }
            if unsaid > 0 {
                self.warn(text!(MORE_ALIKE, unsaid as usize, alike[MOST_OF_A_KIND]));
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

    /// The text that the request has at `key`.
    fn sent(&self, key: &str) -> Option<&str> {
        get_at(&self.request, key).as_str()
    }

    fn underlyings_on_own_sheets(&self) -> Vec<String> {
        let texts = [self.typed(OWN_SHEET_TEXT)]
            .into_iter()
            .chain(self.env.config.margin_sheet.as_deref());
        let read = texts
            .filter_map(|text| read_margin_sheet(&TextRequest::builder().text(text).build()).ok());
        read.flat_map(|read| read.sheets)
            .flat_map(|sheet| sheet.rows)
            .map(|row| row.underlying.to_string())
            .collect()
    }

    fn caution(&mut self, note: &Note) {
        let field = self.field_at(note.field()).cloned();
        match (note.code(), field) {
            (NoteCode::UnknownUnderlying, _) => {
                let remedies = self.corrections(note.field());
                self.warn_with(note, remedies);
            }
            (NoteCode::SymbolOverruled, Some(field)) => {
                let text = text!("{0} = {1} – {2}", field.full_label(), field.reading(), note);
                self.warn_with(
                    text,
                    vec![Offer::new(FOLLOW_SYMBOL, clearing([field.path]))],
                );
            }
            (NoteCode::DatesAmbiguous, Some(field)) => self.warn_with(
                note,
                vec![Offer::new(CHOOSE_ORDER, Action::Focus(field.path))],
            ),
            (NoteCode::Expired | NoteCode::MonthNotListed | NoteCode::NotListedYet, _) => {
                match self.sent(note.field()) {
                    Some(symbol) => {
                        self.warn(text!("{0}: {1}", symbol.trim().to_uppercase(), note))
                    }
                    None => self.warn(note),
                }
            }
            _ => self.warn(note),
        }
    }

    /// A button for each underlying that the one in the field `key` may have been meant as.
    pub fn corrections(&self, key: &str) -> Vec<Offer> {
        let typed = self.sent(key).unwrap_or_default();
        let series = typed.parse::<Symbol>().ok().map(|symbol| symbol.near);
        let unknown = series.as_ref().map_or_else(
            || typed.parse().ok(),
            |series| Some(series.underlying.clone()),
        );
        let Some(unknown) = unknown.filter(|underlying| !underlying.is_known()) else {
            return Vec::new();
        };
        let correction = |likely: Underlying| {
            let mut changes = Inputs::default();
            for field in &self.layout.fields {
                if let Some(text) = corrected(field, &unknown, &likely) {
                    changes.set(&field.path, &text);
                }
            }
            (!changes.is_empty())
                .then(|| Offer::new(text!(USE_INSTEAD, likely), Action::Set(changes)))
        };
        let likely = likely_underlyings(&unknown, series.map(|series| series.month()));
        likely.into_iter().filter_map(correction).collect()
    }

    pub(super) fn warn_of_other_sheets(&mut self) {
        if let Some(sheet) = self.env.workbook.as_ref().map(Workbook::chosen_sheet)
            && sheet.is_hidden
        {
            self.warn(text!(HIDDEN_SHEET_USED, sheet.name));
        }
        if let Some(field) = self
            .layout
            .fields
            .iter()
            .find(|field| field.sheets.len() > 1)
        {
            let text = text!(
                ONE_SHEET_USED,
                field.sheets.len(),
                field.sheets[field.chosen_sheet]
            );
            let choose = Action::Focus(field.sheet_choice_name());
            self.warn_with(text, vec![Offer::new(CHOOSE_SHEET, choose)]);
        }
    }

    /// A link, a saved calculation and a tab left open all keep the date that they had.
    pub(super) fn warn_of_another_day(&mut self) {
        let today = self.env.today;
        let Some(field) = self.field(DATE_KEY) else {
            return;
        };
        if let Some(date) = field
            .value()
            .parse::<Date>()
            .ok()
            .filter(|&date| date != today)
        {
            let remedy = Offer::new(USE_TODAY, clearing([field.path.clone()]));
            self.warn_with(text!(ANOTHER_DAY, date, today), vec![remedy]);
        }
    }

    pub fn warn_of_made_up_figures(&mut self) {
        let made_up: Vec<&Field> = self
            .layout
            .fields
            .iter()
            .filter(|field| field.is_made_up())
            .collect();
        if made_up.is_empty() {
            return;
        }
        let mut labels: Vec<Text> = Vec::new();
        for field in &made_up {
            if !labels.contains(&field.label) {
                labels.push(field.label.clone());
            }
        }
        let is_made_up = |path: &str| made_up.iter().any(|field| field.path == path);
        let keep = Action::Set(self.inputs.filtered(is_made_up).with_origin(Origin::Typed));
        self.warn_with(
            text!(MADE_UP, Text::join(labels, ", ")),
            vec![Offer::new(KEEP_FIGURES, keep)],
        );
    }
}
