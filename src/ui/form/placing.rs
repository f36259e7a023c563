//! Puts a report's messages in their places in and round the form.

use super::field::Field;
use super::layout::{Layout, Part};
use super::typed::Form;
use crate::ui::report::{AtField, Message, Report};

impl Field {
    fn show(&mut self, message: AtField) {
        match message {
            AtField::Placeholder(text) => self.placeholder = Some(text),
            AtField::Note(text) => self.notes.push(text),
            AtField::Offer(offer) => self.offers.push(offer),
            AtField::Range(range) => self.range = range,
            AtField::FirstRows(rows) => self.first_rows = rows,
        }
    }
}

impl Form<'_> {
    fn place_message(&mut self, message: &Message) {
        match message {
            Message::Caution(caution) => self.add_caution(caution.clone()),
            Message::Remark(text) => self.remark(text),
            Message::Notes(notes) => self.notes(notes),
            Message::AtField(key, message) => {
                if let Some(field) = self.field(key) {
                    field.show(message.clone());
                }
            }
            Message::Reading(key, reading, summary) => {
                self.reading(key, reading, summary.clone(), Vec::new())
            }
            Message::Insets(title, insets) => {
                let mut sections = self.layout.sections.iter_mut();
                if let Some(section) = sections.find(|section| section.title == *title) {
                    section
                        .parts
                        .extend(insets.iter().cloned().map(Part::Inset));
                }
            }
            Message::Fault(error) => self.mark(error),
            Message::Refusal(error, wording) => self.refuse_saying(error, wording.clone()),
        }
    }

    pub(super) fn show(&mut self, report: &Report) {
        self.layout.report = report.clone();
        for message in &report.messages {
            self.place_message(message);
        }
    }

    /// `is_example` is true of an untouched example, which is marked as one as a whole.
    pub fn finish(mut self, is_example: bool) -> Layout {
        if !is_example {
            self.warn_of_made_up_figures();
        }
        self.warn_of_another_day();
        self.warn_of_other_sheets();
        self.mark_misspellings();
        self.layout.cautions.sort_by_key(|caution| caution.weight);
        if !self.layout.problems.is_empty() {
            self.layout.outcomes.clear();
        }
        self.layout
    }
}
