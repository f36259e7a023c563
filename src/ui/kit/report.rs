//! An answer, described: its figures, a sentence, pictures and tables, and the working.

use std::rc::Rc;

use super::Page;
use crate::basics::{CalcError, Decimal};
use crate::import::Reading;
use crate::ui::action::Action;
use crate::ui::chart::{Chart, Scale};
use crate::ui::text::words::shell::*;
use crate::ui::text::words::tables::{MORE_ROWS_SKIPPED, ROW_SKIPPED};
use crate::ui::text::{Figure, Say, Text, Word, gain};

const FIRST_ROWS_SHOWN: usize = 3;
const SKIPPED_ROWS_SAID: usize = 3;
const LONGEST_ROW_SAID: usize = 48;

/// How a figure, cell or zone is coloured. Its text always says the same thing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::ui) enum Tone {
    Plain,
    Gain,
    Loss,
    Warning,
    Muted,
    Marked,
    /// A cell shaded from −4, the worst loss, to 4, the best profit.
    Heat(i8),
}

impl Tone {
    pub(in crate::ui) fn of(amount: impl Figure) -> Self {
        match crate::basics::satang(amount.decimal()).cmp(&Decimal::ZERO) {
            std::cmp::Ordering::Greater => Self::Gain,
            std::cmp::Ordering::Equal => Self::Plain,
            std::cmp::Ordering::Less => Self::Loss,
        }
    }

    pub(in crate::ui) fn class(self) -> &'static str {
        const HEATS: [&str; 9] = ["down-4", "down-3", "down-2", "down-1", "", "up-1", "up-2", "up-3", "up-4"];
        match self {
            Self::Plain => "",
            Self::Gain => "gain",
            Self::Loss => "loss",
            Self::Warning => "warning",
            Self::Muted => "muted",
            Self::Marked => "marked",
            Self::Heat(level) => HEATS[(level.clamp(-4, 4) + 4) as usize],
        }
    }
}

pub(in crate::ui) struct Headline {
    pub(super) label: Text,
    pub(super) value: Text,
    pub(super) tone: Tone,
}

#[derive(PartialEq)]
pub(in crate::ui) struct Cell {
    pub(super) text: Text,
    pub(super) tone: Tone,
    /// Each button's label, its longer name for screen readers, and what it does.
    pub(super) buttons: Vec<(Text, Text, Action)>,
}

#[derive(PartialEq)]
pub(in crate::ui) struct Table {
    pub(super) title: Text,
    pub(super) caption: Option<Text>,
    pub(super) head: Vec<Text>,
    pub(super) rows: Vec<Vec<Cell>>,
    pub(super) is_folded: bool,
}

impl Table {
    pub(in crate::ui) fn new(title: impl Say, head: &[Word]) -> Self {
        let head = head.iter().map(|word| word.text()).collect();
        Self { title: title.into_text(), caption: None, head, rows: Vec::new(), is_folded: false }
    }

    pub(in crate::ui) fn folded(self) -> Self {
        Self { is_folded: true, ..self }
    }

    pub(in crate::ui) fn captioned(self, caption: impl Say) -> Self {
        Self { caption: Some(caption.into_text()), ..self }
    }

    pub(in crate::ui) fn column(&mut self, name: impl Say) {
        self.head.push(name.into_text());
    }

    pub(in crate::ui) fn row<const N: usize>(&mut self, cells: [Text; N]) -> &mut Self {
        self.push_row(cells.into())
    }

    fn push_row(&mut self, cells: Vec<Text>) -> &mut Self {
        self.rows.push(Vec::new());
        cells.into_iter().fold(self, |table, cell| table.cell(cell, Tone::Plain))
    }

    /// Adds a cell to the last row.
    pub(in crate::ui) fn cell(&mut self, text: impl Say, tone: Tone) -> &mut Self {
        if let Some(row) = self.rows.last_mut() {
            row.push(Cell { text: text.into_text(), tone, buttons: Vec::new() });
        }
        self
    }

    pub(in crate::ui) fn gain_cell(&mut self, amount: Decimal) -> &mut Self {
        self.cell(gain(amount), Tone::of(amount))
    }

    /// Adds a button to the last cell.
    pub(in crate::ui) fn button(&mut self, label: impl Say, name: impl Say, action: Action) -> &mut Self {
        if let Some(cell) = self.rows.last_mut().and_then(|row| row.last_mut()) {
            cell.buttons.push((label.into_text(), name.into_text(), action));
        }
        self
    }

    pub(in crate::ui) fn tone_row(&mut self, tone: Tone) {
        self.rows.last_mut().into_iter().flatten().for_each(|cell| cell.tone = tone);
    }
}

/// A label, its value and, it may be, a line that explains it.
pub(in crate::ui) type Fact = (Text, Text, Option<Text>);

pub(in crate::ui) enum Block {
    Chart(Rc<Chart>),
    Scale(Scale),
    Table(Rc<Table>),
    Facts(Text, Vec<Fact>),
    /// Indexes of fields that belong beside the picture, such as sliders.
    Controls(Vec<usize>),
    Buttons(Vec<(Text, Action)>),
}

#[derive(Default)]
pub(in crate::ui) struct Report {
    pub(super) headlines: Vec<Headline>,
    pub(super) sentences: Vec<Text>,

    pub(super) blocks: Vec<Block>,
    pub(super) notes: Vec<Text>,
    pub(super) working: Vec<(Text, Text)>,
    /// What was read from pasted text. It stays on show when there is no answer, since it may be why.
    pub(super) readings: Vec<Block>,
}

fn why_skipped(reason: &CalcError) -> Text {
    if reason.field().is_empty() { reason.text() } else { say!("{0}: {1}", reason.field(), reason) }
}

impl Page<'_> {
    pub(in crate::ui) fn headline(&mut self, label: impl Say, value: impl Say, tone: Tone) {
        self.report.headlines.push(Headline { label: label.into_text(), value: value.into_text(), tone });
    }

    pub(in crate::ui) fn figure(&mut self, label: Word, value: impl Say) {
        self.headline(label, value, Tone::Plain);
    }

    pub(in crate::ui) fn gain_figure(&mut self, label: Word, amount: Decimal) {
        self.headline(label, gain(amount), Tone::of(amount));
    }

    pub(in crate::ui) fn sentence(&mut self, text: impl Say) {
        self.report.sentences.push(text.into_text());
    }

    pub(in crate::ui) fn remark(&mut self, text: impl Say) {
        let text = text.into_text();
        if !self.report.notes.contains(&text) {
            self.report.notes.push(text);
        }
    }

    pub(in crate::ui) fn chart(&mut self, chart: Chart) {
        self.report.blocks.push(Block::Chart(Rc::new(chart)));
    }

    pub(in crate::ui) fn scale(&mut self, scale: Scale) {
        self.report.blocks.push(Block::Scale(scale));
    }

    pub(in crate::ui) fn table(&mut self, table: Table) {
        if !table.rows.is_empty() {
            self.report.blocks.push(Block::Table(Rc::new(table)));
        }
    }

    pub(in crate::ui) fn facts(&mut self, title: impl Say) {
        self.report.blocks.push(Block::Facts(title.into_text(), Vec::new()));
    }

    fn push_fact(&mut self, fact: Fact) {
        if let Some(Block::Facts(_, facts)) = self.report.blocks.last_mut() {
            facts.push(fact);
        }
    }

    pub(in crate::ui) fn fact(&mut self, label: impl Say, value: impl Say) {
        self.push_fact((label.into_text(), value.into_text(), None));
    }

    pub(in crate::ui) fn explained_fact(&mut self, label: impl Say, value: impl Say, line: impl Say) {
        self.push_fact((label.into_text(), value.into_text(), Some(line.into_text())));
    }

    pub(in crate::ui) fn buttons(&mut self, buttons: Vec<(Text, Action)>) {
        self.report.blocks.push(Block::Buttons(buttons));
    }

    /// A line of the working: what is found, and its formula with the reader's own numbers in it.
    pub(in crate::ui) fn step(&mut self, label: impl Say, formula: impl Say) {
        self.push_step((label.into_text(), formula.into_text()));
    }

    fn push_step(&mut self, step: (Text, Text)) {
        if !self.report.working.contains(&step) {
            self.report.working.push(step);
        }
    }

    /// Shows under a pasted table what its first rows were read as.
    pub(in crate::ui) fn first_rows(&mut self, key: &str, rows: impl Iterator<Item = Text>) {
        if let Some(field) = self.field(key) {
            field.first_rows = rows.take(FIRST_ROWS_SHOWN).collect();
        }
    }

    /// Shows how a pasted table was understood: `read` is what was taken from it, and the rest was skipped.
    pub(in crate::ui) fn reading(&mut self, key: &str, reading: &Reading, summary: Text, read: Vec<Table>) {
        let columns = (!reading.columns.is_empty()).then(|| say!(COLUMNS_USED, reading.columns.join(", ")));
        let lost: Vec<_> = reading.skipped.iter().filter(|row| row.is_lost()).collect();
        if let Some(field) = self.field(key) {
            field.hint = Some(Text::joined([summary].into_iter().chain(columns).collect(), " "));
        }
        self.notes(&reading.notes);
        for row in lost.iter().take(SKIPPED_ROWS_SAID) {
            let start: String = row.text.chars().take(LONGEST_ROW_SAID).collect();
            self.warn(say!(ROW_SKIPPED, &row.line, start, why_skipped(&row.reason)));
        }
        if lost.len() > SKIPPED_ROWS_SAID {
            self.warn(say!(MORE_ROWS_SKIPPED, lost.len() - SKIPPED_ROWS_SAID));
        }
        let mut skipped = Table::new(say!(SKIPPED_ROWS, reading.skipped.len()), &[LINE, ROW_TEXT, REASON]);
        skipped.is_folded = lost.is_empty();
        for row in &reading.skipped {
            let tone = if row.is_lost() { Tone::Loss } else { Tone::Muted };
            skipped.row(texts![&row.line, &row.text]).cell(why_skipped(&row.reason), tone);
        }
        let tables = read.into_iter().chain([skipped]).filter(|table| !table.rows.is_empty());
        self.report.readings.extend(tables.map(|table| Block::Table(Rc::new(table))));
    }
}

#[cfg(test)]
impl super::Layout {
    pub(in crate::ui) fn sentence(&self) -> String {
        Text::joined(self.report.sentences.clone(), " ").say(crate::ui::text::Lang::English)
    }

    /// Says every phrase of the answer in both languages, which fails on one that lacks a figure.
    pub(in crate::ui) fn has_answer_and_working(&self) -> bool {
        let Report { headlines, sentences, working, notes, .. } = &self.report;
        let steps = working.iter().flat_map(|(label, formula)| [label, formula]);
        let mut texts =
            headlines.iter().flat_map(|one| [&one.label, &one.value]).chain(sentences).chain(notes).chain(steps);
        let is_said = |text: &Text| {
            [crate::ui::text::Lang::Thai, crate::ui::text::Lang::English].iter().all(|&lang| !text.say(lang).is_empty())
        };
        texts.all(is_said) && !headlines.is_empty() && !sentences.is_empty() && !working.is_empty()
    }
}
