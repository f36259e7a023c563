//! The parts of an answer.

use std::ops::Range;
use std::rc::Rc;

use super::action::Offer;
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
    Paragraph(Text),
}

impl Block {
    fn is_picture(&self) -> bool {
        matches!(
            self,
            Self::Chart(_) | Self::Scale(_) | Self::PriceLine(_) | Self::Cards(..)
        )
    }

    /// What it is called when a phone folds it away. One without a title is not folded for being on a phone.
    pub fn fold_title(&self) -> Option<Text> {
        match self {
            Self::Chart(chart) => Some(chart.title.clone()),
            Self::Scale(scale) => Some(scale.title.to_text()),
            Self::PriceLine(line) => Some(line.title.to_text()),
            Self::Table(table) => (!table.is_folded).then(|| table.title.clone()),
            Self::Facts(title, _) => Some(title.clone()),
            _ => None,
        }
    }

    /// The places of the first picture and of what belongs to it, which a phone shows above the form.
    pub fn leading(blocks: &[Self]) -> Range<usize> {
        let Some(first) = blocks.iter().position(Self::is_picture) else {
            return 0..0;
        };
        let belongs = |block: &&Self| {
            matches!(
                block,
                Self::Controls(_) | Self::Buttons(_) | Self::Paragraph(_)
            )
        };
        first..first + 1 + blocks[first + 1..].iter().take_while(belongs).count()
    }
}
