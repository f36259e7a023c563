//! What a report says that has no place of its own until it meets the form.

use std::rc::Rc;

use super::action::Offer;
use super::blocks::Caution;
use super::builder::Builder;
use super::key::Key;
use super::table::Table;
use crate::basics::{CalcError, Decimal, Note};
use crate::import::Reading;
use crate::ui::i18n::{Phrase, Text};

#[derive(Clone, Copy, Default, PartialEq)]
pub struct SliderRange {
    pub min: Decimal,
    pub max: Decimal,
    pub step: Decimal,
    /// What a move that is typed in percent is a share of, where one can be.
    pub whole: Option<Decimal>,
}

#[derive(Clone, PartialEq)]
pub enum AtField {
    /// What was used for it, shown while it is empty.
    Placeholder(Text),
    /// That its value is odd, though possible.
    Note(Text),
    Offer(Offer),
    Range(SliderRange),
    /// Of a pasted table, as they were understood.
    FirstRows(Vec<Text>),
}

/// What can stand between a form's fields.
#[derive(Clone, PartialEq)]
pub enum Inset {
    Hint(Text),
    /// What the fields above it come to.
    Summary(Text),
    Warning(Text),
    Buttons(Vec<Offer>),
    Table(Rc<Table>),
    Builder(Builder),
}

#[derive(Clone, PartialEq)]
pub enum Message {
    Caution(Caution),
    /// It only qualifies the answer, and goes below it.
    Remark(Text),
    /// The core's. Each goes beside its field, beside the answer or below it.
    Notes(Vec<Note>),
    AtField(Key, AtField),
    /// How the table in a field was understood, and a summary of that.
    Reading(Key, Reading, Text),
    /// For the end of the form's section with this title.
    Insets(Phrase, Vec<Inset>),
    /// An error beside its field, which leaves the answer standing.
    Fault(CalcError),
    /// An error that takes the answer's place, with any words of the page's own for it.
    Refusal(CalcError, Option<Text>),
}
