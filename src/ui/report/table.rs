//! A table of an answer.

use super::action::{Action, Offer};
use super::tone::Tone;
use crate::basics::Decimal;
use crate::store::to_csv;
use crate::ui::i18n::{Lang, Phrase, Text, ToText, gain};

#[derive(PartialEq)]
pub struct Cell {
    pub text: Text,
    pub tone: Tone,
    pub buttons: Vec<Offer>,
}

/// What a table does where it is too wide.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Scroll,
    /// On a phone each row takes two lines.
    Wrap,
    /// Its columns are steps of one measure, so some between the second and the last can be left out.
    Thin,
}

#[derive(PartialEq)]
pub struct Table {
    pub title: Text,
    pub caption: Option<Text>,
    pub head: Vec<Text>,
    pub rows: Vec<Vec<Cell>>,
    pub is_folded: bool,
    pub has_download: bool,
    pub fit: Fit,
}

impl Table {
    pub fn new(title: impl ToText, head: &[Phrase]) -> Self {
        let head = head.iter().map(|word| word.to_text()).collect();
        Self {
            title: title.to_text(),
            caption: None,
            head,
            rows: Vec::new(),
            is_folded: false,
            has_download: true,
            fit: Fit::Scroll,
        }
    }

    pub fn folded(self) -> Self {
        Self {
            is_folded: true,
            ..self
        }
    }

    pub fn without_download(self) -> Self {
        Self {
            has_download: false,
            ..self
        }
    }

    pub fn captioned(self, caption: impl ToText) -> Self {
        Self {
            caption: Some(caption.to_text()),
            ..self
        }
    }

    pub fn column(&mut self, name: impl ToText) {
        self.head.push(name.to_text());
    }

    pub fn row(&mut self, texts: Vec<Text>) -> &mut Self {
        self.rows.push(
            texts
                .into_iter()
                .map(|text| Cell {
                    text,
                    tone: Tone::Plain,
                    buttons: Vec::new(),
                })
                .collect(),
        );
        self
    }

    /// Adds a cell to the last row.
    pub fn cell(&mut self, text: impl ToText, tone: Tone) -> &mut Self {
        if let Some(row) = self.rows.last_mut() {
            row.push(Cell {
                text: text.to_text(),
                tone,
                buttons: Vec::new(),
            });
        }
        self
    }

    pub fn gain_cell(&mut self, amount: Decimal) -> &mut Self {
        self.cell(gain(amount), Tone::of(amount))
    }

    /// Adds a button to the last cell.
    pub fn button(&mut self, label: impl ToText, name: impl ToText, action: Action) -> &mut Self {
        if let Some(cell) = self.rows.last_mut().and_then(|row| row.last_mut()) {
            cell.buttons
                .push(Offer::new(label, action).spoken(name.to_text()));
        }
        self
    }

    pub fn tone_row(&mut self, tone: Tone) {
        for cell in self.rows.last_mut().into_iter().flatten() {
            cell.tone = tone;
        }
    }

    pub fn csv(&self, lang: Lang) -> String {
        let mut rows = vec![self.head.iter().map(|name| name.csv(lang)).collect()];
        rows.extend(
            self.rows
                .iter()
                .map(|row| row.iter().map(|cell| cell.text.csv(lang)).collect()),
        );
        to_csv(&rows)
    }
}

/// Lets an `Rc` of a long table be compared by its address.
impl Eq for Table {}
