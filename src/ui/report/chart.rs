//! A chart of lines, described.

use super::builder::Handle;
use crate::basics::Date;
use crate::ui::i18n::{Phrase, Style, Text, ToText};

#[derive(Clone, Copy, PartialEq)]
pub enum Stroke {
    Main,
    Second,
    Warning,
    Danger,
    Pinned,
}

#[derive(PartialEq)]
pub struct Line {
    pub name: Text,
    pub stroke: Stroke,
    /// In rising order of x.
    pub points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Spot,
    Strike,
    BreakEven,
}

#[derive(PartialEq)]
pub struct Chart {
    pub title: Text,
    pub x_name: Phrase,
    pub x_style: Style,
    /// Where x is in days, the day that they are counted from.
    pub first_day: Option<Date>,
    pub y_style: Style,
    pub lines: Vec<Line>,
    /// In order of importance: a label that does not fit is left out.
    pub marks: Vec<(Mark, f64, Text)>,
    /// Whether the first line is a profit, shaded above and below zero.
    pub is_shaded: bool,
    pub has_dots: bool,
    pub band: Option<Band>,
    pub handles: Vec<Handle>,
}

/// A shaded stretch of x.
#[derive(Clone, PartialEq)]
pub struct Band {
    pub from: f64,
    pub to: f64,
    pub name: Text,
}

impl Chart {
    pub fn new(title: impl ToText, (x_name, x_style): (Phrase, Style), y_style: Style) -> Self {
        Self {
            title: title.to_text(),
            x_name,
            x_style,
            first_day: None,
            y_style,
            lines: Vec::new(),
            marks: Vec::new(),
            is_shaded: false,
            has_dots: false,
            band: None,
            handles: Vec::new(),
        }
    }

    pub fn day_at(&self, x: f64) -> Option<Date> {
        Some(self.first_day?.plus_days(x as i64))
    }

    pub fn line(&mut self, name: impl ToText, stroke: Stroke, points: Vec<(f64, f64)>) {
        if !points.is_empty() {
            self.lines.push(Line {
                name: name.to_text(),
                stroke,
                points,
            });
        }
    }

    pub fn mark(&mut self, mark: Mark, x: f64, label: impl ToText) {
        if !self
            .marks
            .iter()
            .any(|(other, at, _)| (*other, *at) == (mark, x))
        {
            self.marks.push((mark, x, label.to_text()));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }
}
