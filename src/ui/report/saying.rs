//! How a page writes the warnings and notes of its report, and what it shows in the form.

use super::action::Offer;
use super::blocks::Caution;
use super::key::Key;
use super::message::{AtField, Message};
use super::weight::Weight;
use super::writing::Report;
use crate::basics::{CalcError, Note};
use crate::import::Reading;
use crate::ui::i18n::{Figure, Text, ToText, bare_percent};

impl Report {
    pub fn say(&mut self, message: Message) {
        self.messages.push(message);
    }

    pub fn warn(&mut self, text: impl ToText) {
        self.warn_with(text, Vec::new());
    }

    /// Says a doubt.
    pub fn warn_with(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        self.say(Message::Caution(Caution::new(
            Weight::Doubt,
            text,
            remedies,
        )));
    }

    /// Says a danger.
    pub fn alert(&mut self, text: impl ToText, remedies: Vec<Offer>) {
        self.say(Message::Caution(Caution::new(
            Weight::Danger,
            text,
            remedies,
        )));
    }

    pub fn remark(&mut self, text: impl ToText) {
        self.say(Message::Remark(text.to_text()));
    }

    pub fn notes(&mut self, notes: &[Note]) {
        self.say(Message::Notes(notes.to_vec()));
    }

    /// Shows how the table in a field was understood.
    pub fn reading(&mut self, key: impl Into<Key>, reading: &Reading, summary: Text) {
        self.say(Message::Reading(key.into(), reading.clone(), summary));
    }

    pub fn refuse(&mut self, error: &CalcError) {
        self.say(Message::Refusal(error.clone(), None));
    }

    pub fn at_field(&mut self, key: impl Into<Key>, message: AtField) {
        self.say(Message::AtField(key.into(), message));
    }

    /// Shows in an empty field what was used for it.
    pub fn placeholder(&mut self, key: impl Into<Key>, value: impl ToText) {
        self.at_field(key, AtField::Placeholder(value.to_text()));
    }

    pub fn percent_placeholder(&mut self, key: impl Into<Key>, share: impl Figure) {
        self.placeholder(key, bare_percent(share));
    }
}
