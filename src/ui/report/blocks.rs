//! The parts of an answer.

use std::rc::Rc;

use super::action::Offer;
use super::builder::Builder;
use super::card::Card;
use super::chart::Chart;
use super::price_line::PriceLine;
use super::scale::Scale;
use super::table::Table;
use super::tone::Tone;
use crate::ui::i18n::{Phrase, Text};

#[derive(Clone, PartialEq)]
pub struct Headline {
    pub label: Text,
    pub value: Text,
    pub tone: Tone,
}

/// Something that could make the answer wrong for this reader.
#[derive(Clone, PartialEq)]
pub struct Caution {
    pub text: Text,
    pub remedies: Vec<Offer>,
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
    /// A title, and the facts under it.
    Facts(Text, Vec<Fact>),
    /// Indexes of fields that belong beside the picture, such as sliders.
    Controls(Vec<usize>),
    Buttons(Vec<Offer>),
}

#[derive(Clone, Default, PartialEq)]
pub struct Report {
    pub headlines: Vec<Headline>,
    pub sentences: Vec<Text>,
    pub blocks: Vec<Block>,
    pub notes: Vec<Text>,
    pub working: Vec<Step>,
    /// What was read from pasted text. It stays on show when there is no answer, since it may be why.
    pub readings: Vec<Block>,
}
