//! Whatever could make the answer wrong for this reader. It stands beside the answer, with its remedy.

use super::field::Field;
use super::known_keys::DATE;
use super::typed::Form;
use super::workbook::Workbook;
use crate::basics::Date;
use crate::store::Origin;
use crate::ui::i18n::phrases::cautions::{ANOTHER_DAY, KEEP_FIGURES, MADE_UP, USE_TODAY};
use crate::ui::i18n::phrases::shell::HIDDEN_SHEET_USED;
use crate::ui::i18n::phrases::tables::{CHOOSE_SHEET, ONE_SHEET_USED};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::{Action, Caution, Offer, Weight};

impl Form<'_> {
    pub fn warn(&mut self, text: impl ToText) {
        self.warn_with(text, Vec::new());
    }

    /// Says a doubt.
    pub fn warn_with(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        self.add_caution(Caution::new(Weight::Doubt, text, remedies));
    }

    /// Says a danger.
    pub fn alert(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        self.add_caution(Caution::new(Weight::Danger, text, remedies));
    }

    /// Says the doubt that outweighs those so far.
    pub fn warn_first(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        let said = self.layout.cautions.len();
        self.warn_with(text, remedies);
        if self.layout.cautions.len() > said {
            self.layout.cautions.rotate_right(1);
        }
    }

    pub(super) fn add_caution(&mut self, caution: Caution) {
        if self
            .layout
            .cautions
            .iter()
            .all(|said| said.text != caution.text)
        {
            self.layout.cautions.push(caution);
        }
    }

    pub(super) fn warn_of_other_sheets(&mut self) {
        if let Some(sheet) = self.env.workbook.as_ref().map(Workbook::chosen_sheet)
            && sheet.is_hidden
        {
            self.alert(text!(HIDDEN_SHEET_USED, sheet.name), Vec::new());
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
            self.alert(text, vec![Offer::new(CHOOSE_SHEET, choose)]);
        }
    }

    /// A link, a saved calculation and a tab left open all keep the date that they had.
    pub(super) fn warn_of_another_day(&mut self) {
        let today = self.env.today;
        let Some(field) = self.field(DATE) else {
            return;
        };
        if let Some(date) = field
            .value()
            .parse::<Date>()
            .ok()
            .filter(|&date| date != today)
        {
            let remedy = Offer::new(USE_TODAY, field.clearing());
            self.warn_with(text!(ANOTHER_DAY, date, today), vec![remedy]);
        }
    }

    pub(super) fn warn_of_made_up_figures(&mut self) {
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
        self.warn_first(
            text!(MADE_UP, Text::join(labels, ", ")),
            vec![Offer::new(KEEP_FIGURES, keep)],
        );
    }
}
