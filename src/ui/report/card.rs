//! One of several choices that an answer sets side by side.

use super::action::Offer;
use super::headline::Headline;
use crate::ui::i18n::{Phrase, Text};

/// A profit by price, without axes.
#[derive(Clone, PartialEq)]
pub struct Sketch {
    /// In rising order of price.
    pub points: Vec<(f64, f64)>,
    pub spot: f64,
    pub target: f64,
}

#[derive(Clone, PartialEq)]
pub struct Card {
    pub title: Phrase,
    pub lines: Vec<Text>,
    pub sketch: Option<Sketch>,
    pub figures: Vec<Headline>,
    pub warnings: Vec<Text>,
    pub offer: Option<Offer>,
    /// Other ways to the same picture, each folded away under its name.
    pub alike: Vec<Card>,
}
