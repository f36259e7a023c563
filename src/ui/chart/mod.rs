//! Pictures, as SVG made only of paths and texts, which is all that the image download paints.

mod plot;
mod scale;
mod svg;
mod view;

pub(super) use scale::Scale;
pub(super) use view::ChartView;

use crate::ui::text::{Say, Style, Text, Word};

/// From this width on, the form and the answer stand side by side. It matches `www/css/layout.css`.
const TWO_COLUMNS: u32 = 860;
const WIDEST: u32 = 1200;
const FORM_AND_GUTTERS: u32 = 500;
const GUTTERS: u32 = 48;

/// About the room that a picture has, so that its text is drawn at its true size.
pub(super) fn picture_width(calculator_width: u32) -> f64 {
    let width = calculator_width.clamp(320, WIDEST);
    (width - if width >= TWO_COLUMNS { FORM_AND_GUTTERS } else { GUTTERS }).into()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stroke {
    Main,
    Second,
    Warning,
    Danger,
}

#[derive(PartialEq)]
pub(super) struct Line {
    name: Text,
    stroke: Stroke,
    /// In rising order of x.
    points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Spot,
    Strike,
    BreakEven,
}

#[derive(PartialEq)]
pub(super) struct Chart {
    title: Word,
    x_name: Word,
    x_style: Style,
    y_style: Style,
    lines: Vec<Line>,
    /// In order of importance: a label that does not fit is left out.
    marks: Vec<(Mark, f64, Text)>,
    /// Whether the first line is a profit, shaded above and below zero.
    pub(super) is_shaded: bool,
    pub(super) has_dots: bool,
}

impl Chart {
    pub(super) fn new(title: Word, (x_name, x_style): (Word, Style), y_style: Style) -> Self {
        Self {
            title,
            x_name,
            x_style,
            y_style,
            lines: Vec::new(),
            marks: Vec::new(),
            is_shaded: false,
            has_dots: false,
        }
    }

    pub(super) fn line(&mut self, name: impl Say, stroke: Stroke, points: Vec<(f64, f64)>) {
        if !points.is_empty() {
            self.lines.push(Line { name: name.into_text(), stroke, points });
        }
    }

    pub(super) fn mark(&mut self, mark: Mark, x: f64, label: impl Say) {
        if !self.marks.iter().any(|(other, at, _)| (*other, *at) == (mark, x)) {
            self.marks.push((mark, x, label.into_text()));
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }
}
