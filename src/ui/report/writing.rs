//! A report, and how a page writes one: figures, sentences, pictures, tables and the working.

use std::rc::Rc;

use super::action::Offer;
use super::blocks::{Block, Fact, Step};
use super::card::Card;
use super::chart::Chart;
use super::day_result::DayResult;
use super::handover::Handover;
use super::headline::Headline;
use super::key::Key;
use super::message::Message;
use super::price_line::PriceLine;
use super::scale::Scale;
use super::table::Table;
use super::tone::Tone;
use crate::basics::Decimal;
use crate::market::Series;
use crate::ui::i18n::{Phrase, Text, ToText, gain};

#[derive(Clone, Default, PartialEq)]
pub struct Report {
    pub headlines: Vec<Headline>,
    pub sentences: Vec<Text>,
    pub blocks: Vec<Block>,
    pub working: Vec<Step>,
    /// What the answer rests on, such as a table of trades. It stays on show without an answer, since it may be why.
    pub sources: Vec<Block>,
    pub messages: Vec<Message>,
    /// The series at places in the request that no field shows, for the notes about them.
    pub series_at: Vec<(String, Series)>,
    /// What another calculator starts from, in place of its example.
    pub handed_on: Option<Handover>,
}

impl Report {
    pub fn headline(&mut self, label: impl ToText, value: impl ToText, tone: Tone) {
        self.headlines.push(Headline {
            label: label.to_text(),
            value: value.to_text(),
            tone,
        });
    }

    pub fn figure(&mut self, label: Phrase, value: impl ToText) {
        self.headline(label, value, Tone::Plain);
    }

    pub fn gain_figure(&mut self, label: Phrase, amount: Decimal) {
        self.headline(label, gain(amount), Tone::of(amount));
    }

    pub fn sentence(&mut self, text: impl ToText) {
        self.sentences.push(text.to_text());
    }

    pub fn chart(&mut self, chart: Chart) {
        self.blocks.push(Block::Chart(Rc::new(chart)));
    }

    pub fn scale(&mut self, scale: Scale) {
        self.blocks.push(Block::Scale(scale));
    }

    pub fn price_line(&mut self, line: PriceLine) {
        self.blocks.push(Block::PriceLine(line));
    }

    pub fn paragraph(&mut self, text: impl ToText) {
        self.blocks.push(Block::Paragraph(text.to_text()));
    }

    pub fn cards(&mut self, title: Option<Phrase>, cards: Vec<Card>) {
        if !cards.is_empty() {
            self.blocks.push(Block::Cards(title, cards));
        }
    }

    pub fn calendar(&mut self, days: Vec<DayResult>) {
        if !days.is_empty() {
            self.blocks.push(Block::Calendar(days.into()));
        }
    }

    pub fn table(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.blocks.push(Block::Table(Rc::new(table)));
        }
    }

    pub fn facts(&mut self, title: impl ToText) {
        self.blocks.push(Block::Facts(title.to_text(), Vec::new()));
    }

    fn push_fact(&mut self, fact: Fact) {
        if let Some(Block::Facts(_, facts)) = self.blocks.last_mut() {
            facts.push(fact);
        }
    }

    pub fn fact(&mut self, label: impl ToText, value: impl ToText) {
        self.push_fact(Fact {
            label: label.to_text(),
            value: value.to_text(),
            line: None,
        });
    }

    pub fn explained_fact(&mut self, label: impl ToText, value: impl ToText, line: impl ToText) {
        self.push_fact(Fact {
            label: label.to_text(),
            value: value.to_text(),
            line: Some(line.to_text()),
        });
    }

    pub fn controls(&mut self, fields: &[impl Into<Key> + Clone]) {
        let keys = fields.iter().cloned().map(Into::into).collect();
        self.blocks.push(Block::Controls(keys));
    }

    pub fn buttons(&mut self, buttons: Vec<Offer>) {
        if !buttons.is_empty() {
            self.blocks.push(Block::Buttons(buttons));
        }
    }

    /// A line of the working: what is found, and its formula with the reader's own numbers in it.
    pub fn step(&mut self, label: impl ToText, formula: impl ToText) {
        let step = Step {
            label: label.to_text(),
            formula: formula.to_text(),
        };
        if !self.working.contains(&step) {
            self.working.push(step);
        }
    }
}
