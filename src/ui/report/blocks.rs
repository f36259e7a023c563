//! The parts of an answer.

use std::rc::Rc;

use super::action::Offer;
use super::builder::Builder;
use super::card::Card;
use super::chart::Chart;
use super::day_result::DayResult;
use super::key::Key;
use super::price_line::PriceLine;
use super::scale::Scale;
use super::table::Table;
use super::weight::Weight;
use crate::ui::i18n::{Phrase, Text, ToText};

/// Something that could make the answer wrong for this reader.
#[derive(Clone, PartialEq)]
pub struct Caution {
    pub text: Text,
    pub remedies: Vec<Offer>,
    pub weight: Weight,
}

impl Caution {
    pub fn new(weight: Weight, text: impl ToText, remedies: Vec<Offer>) -> Self {
        Self {
            text: text.to_text(),
            remedies,
            weight,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Fact {
    pub label: Text,
    pub value: Text,
    /// Explains it.
    pub line: Option<Text>,
}

/// A line of the working.
#[derive(Clone, PartialEq)]
pub struct Step {
    pub label: Text,
    pub formula: Text,
}

#[derive(Clone, PartialEq)]
pub enum Block {
    Chart(Rc<Chart>),
    Scale(Scale),
    PriceLine(PriceLine),
    Builder(Builder),
    /// Any line that says what they have in common, and the cards.
    Cards(Option<Phrase>, Vec<Card>),
    Table(Rc<Table>),
    /// In order of date, and never empty.
    Calendar(Rc<[DayResult]>),
    /// A title, and the facts under it.
    Facts(Text, Vec<Fact>),
    /// Fields that belong beside the picture, such as sliders.
    Controls(Vec<Key>),
    Buttons(Vec<Offer>),
}
