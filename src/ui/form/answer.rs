//! How a page writes its answer: figures, sentences, pictures and tables, and the working.

use std::rc::Rc;

use super::page::Page;
use crate::basics::Decimal;
use crate::ui::i18n::{Phrase, ToText, gain};
use crate::ui::report::{
    Block, Builder, Card, Chart, Fact, Headline, Offer, PriceLine, Scale, Step, Table, Tone,
};

impl Page<'_> {
    pub fn headline(&mut self, label: impl ToText, value: impl ToText, tone: Tone) {
        self.layout.report.headlines.push(Headline {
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
        self.layout.report.sentences.push(text.to_text());
    }

    pub fn remark(&mut self, text: impl ToText) {
        let text = text.to_text();
        if !self.layout.report.notes.contains(&text) {
            self.layout.report.notes.push(text);
        }
    }

    pub fn chart(&mut self, chart: Chart) {
        self.layout.report.blocks.push(Block::Chart(Rc::new(chart)));
    }

    pub fn scale(&mut self, scale: Scale) {
        self.layout.report.blocks.push(Block::Scale(scale));
    }

    pub fn price_line(&mut self, line: PriceLine) {
        self.layout.report.blocks.push(Block::PriceLine(line));
    }

    pub fn builder(&mut self, builder: Builder) {
        self.layout.report.blocks.push(Block::Builder(builder));
    }

    pub fn cards(&mut self, title: Option<Phrase>, cards: Vec<Card>) {
        if !cards.is_empty() {
            self.layout.report.blocks.push(Block::Cards(title, cards));
        }
    }

    pub fn table(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.layout.report.blocks.push(Block::Table(Rc::new(table)));
        }
    }

    pub fn facts(&mut self, title: impl ToText) {
        self.layout
            .report
            .blocks
            .push(Block::Facts(title.to_text(), Vec::new()));
    }

    fn push_fact(&mut self, fact: Fact) {
        if let Some(Block::Facts(_, facts)) = self.layout.report.blocks.last_mut() {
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

    pub fn buttons(&mut self, buttons: Vec<Offer>) {
        self.layout.report.blocks.push(Block::Buttons(buttons));
    }

    /// A line of the working: what is found, and its formula with the reader's own numbers in it.
    pub fn step(&mut self, label: impl ToText, formula: impl ToText) {
        let step = Step {
            label: label.to_text(),
            formula: formula.to_text(),
        };
        if !self.layout.report.working.contains(&step) {
            self.layout.report.working.push(step);
        }
    }
}
