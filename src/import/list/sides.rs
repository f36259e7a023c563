//! Finds the columns whose words give a row's side and status, under any heading, and what each word means.

use std::collections::HashMap;

use super::asking::Asker;
use super::cells::{number_in, words_in};
use super::grid::{Column, Content, Grid};
use super::names::{FigureName, WordsName};
use super::signs;
use super::typed_lines::is_usual;
use super::words::{Effect, Meaning, Progress, is_spelt_out};
use crate::basics::{Cause, Choice, ColumnRole, Decimal, OptionKind, QuestionKind, Result, Side};
use crate::import::cell::is_blank;
use crate::import::row::Row;
use crate::import::table::UnusedReason;

/// A column with more different words than this holds no sides or statuses, unless its heading or its words say so.
const MOST_CODES: usize = 8;

/// What one cell says.
#[derive(Clone, Copy, Default)]
struct Said {
    meaning: Meaning,
    progress: Option<Progress>,
}

/// A column of words, with what each of them says.
struct Glossary<'a> {
    column: usize,
    words: HashMap<&'a str, Said>,
}

impl Glossary<'_> {
    fn says(&self, row: &Row) -> Said {
        self.words
            .get(row.cell(self.column))
            .copied()
            .unwrap_or_default()
    }

    fn has(&self, test: impl Fn(&Said) -> bool) -> bool {
        self.words.values().any(test)
    }
}

pub(super) fn kind_in(cell: &str) -> Option<OptionKind> {
    match words_in(cell) {
        word if word.is("C") || word.has("CALL|คอล") => Some(OptionKind::Call),
        word if word.is("P") || word.has("PUT|พุท") => Some(OptionKind::Put),
        _ => None,
    }
}

impl Column<'_> {
    fn words_name(&self) -> WordsName {
        WordsName::of(&self.heading)
    }

    fn meaning_of(&self) -> impl Fn(&str) -> Option<Meaning> + use<> {
        let is_purchase = |cell: &str| {
            Meaning::of(cell, false).is_some_and(|meaning| meaning.order == Some(Side::Long))
        };
        let has_purchases = self.heading.has("B S|BS|BUY SELL")
            || self.distinct().take(MOST_CODES).any(is_purchase);
        move |cell| Meaning::of(cell, has_purchases)
    }

    fn has_few_words(&self) -> bool {
        self.distinct().nth(MOST_CODES).is_none()
    }

    /// Each differs and has a figure in it, like `TX-1001`.
    fn is_of_references(&self) -> bool {
        let has_figure = |cell: &&str| cell.chars().filter(char::is_ascii_digit).count() > 1;
        self.cells.iter().all(has_figure) && !self.cells.iter().any(|cell| is_spelt_out(cell))
    }

    fn has_only_side_words(&self) -> bool {
        self.distinct()
            .all(|cell| Meaning::of(cell, false).is_some())
    }

    fn holds_statuses(&self, is_of_orders: bool) -> bool {
        let has_status = || {
            self.distinct()
                .take(MOST_CODES)
                .any(|cell| Progress::spelt_in(cell).is_some())
        };
        // "Open" is a waiting order, and C a cancelled one, as often as they open and close a position.
        let is_doubtful = |cell: &str| match words_in(cell) {
            word if word.is("O|C") && self.heading.has("สถานะสัญญา|POSITION") => {
                false
            }
            word if word.is("O|C|S|L|B|MP") => {
                !self.heading.has("สถานะ|POSITION") || word.is("O|C|MP")
            }
            word => {
                is_of_orders
                    && word.is("OPEN|CLOSED")
                    && !self.cells.iter().any(|cell| words_in(cell).is("CLOSE"))
            }
        };
        match self.words_name() {
            WordsName::Status => !self.has_only_side_words() || self.distinct().any(is_doubtful),
            WordsName::Notes => false,
            _ => {
                has_status()
                    && !self.cells.iter().any(|cell| {
                        is_spelt_out(cell)
                            && Progress::spelt_in(cell).is_none()
                            && !words_in(cell).is("OPEN")
                    })
            }
        }
    }

    fn holds_sides(&self) -> bool {
        let is_spelt = self.distinct().take(MOST_CODES).any(is_spelt_out);
        let says_anything = || {
            self.distinct()
                .any(|cell| Meaning::of(cell, false).is_some_and(|meaning| !meaning.is_idle()))
        };
        match self.words_name() {
            WordsName::Side | WordsName::Status => {
                self.content == Content::Words && (says_anything() || is_spelt)
            }
            WordsName::Notes | WordsName::About => is_spelt && self.has_only_side_words(),
            // One letter that never changes could stand for anything.
            WordsName::Unknown => {
                (is_spelt && (self.has_few_words() || self.has_only_side_words()))
                    || (self.has_only_side_words()
                        && says_anything()
                        && self.distinct().nth(1).is_some())
            }
        }
    }
}

/// What the columns of words say of each row.
pub(super) struct Sides<'a> {
    glossaries: Vec<Glossary<'a>>,
    /// Whether a minus before a quantity counts. It does not once the reader has chosen a column over it.
    pub(super) trusts_sign: bool,
}

/// Asks about each word that `known` does not explain. `None` when the answer is to leave the column alone.
fn glossary<'a>(
    column: &Column<'a>,
    known: impl Fn(&str) -> Option<Said>,
    (kind, choices): (QuestionKind, &[Choice]),
    asker: &mut Asker,
) -> Result<Option<Glossary<'a>>> {
    let mut words = HashMap::new();
    for cell in column.distinct() {
        let mut said = Said::default();
        match known(cell) {
            Some(known) => said = known,
            None => match asker.ask(column.question(kind, Some(cell), choices))? {
                Choice::Buy => said.meaning.order = Some(Side::Long),
                Choice::Sell => said.meaning.order = Some(Side::Short),
                Choice::Open => said.meaning.effect = Some(Effect::Opens),
                Choice::Close => said.meaning.effect = Some(Effect::Closes),
                Choice::Matched => said.progress = Some(Progress::Whole),
                Choice::NotMatched => said.progress = Some(Progress::Nothing),
                _ => return Ok(None),
            },
        }
        words.insert(cell, said);
    }
    Ok(Some(Glossary {
        column: column.index,
        words,
    }))
}

const SIDE_QUESTION: (QuestionKind, &[Choice]) = (
    QuestionKind::Side,
    &[
        Choice::Buy,
        Choice::Sell,
        Choice::NotMatched,
        Choice::Unused,
    ],
);
const STATUS_QUESTION: (QuestionKind, &[Choice]) = (
    QuestionKind::Status,
    &[Choice::Matched, Choice::NotMatched, Choice::Unused],
);
/// For a list whose sides are Long and Short, where a close can turn the side round.
const EFFECT_QUESTION: (QuestionKind, &[Choice]) = (
    QuestionKind::Status,
    &[
        Choice::Open,
        Choice::Close,
        Choice::Matched,
        Choice::NotMatched,
        Choice::Unused,
    ],
);

fn of_progress(progress: Progress) -> Said {
    Said {
        progress: Some(progress),
        ..Said::default()
    }
}

fn of_meaning(meaning: Meaning) -> Said {
    Said {
        meaning,
        progress: None,
    }
}

fn status_in(cell: &str, has_spelt_statuses: bool) -> Option<Said> {
    match Progress::spelt_in(cell) {
        // Without a column of matched contracts, nothing says how large the part was.
        Some(Progress::Part) => None,
        Some(progress) => Some(of_progress(progress)),
        None if words_in(cell).is("M") => Some(of_progress(Progress::Whole)),
        None if words_in(cell).is("OPEN|NEW") && has_spelt_statuses => {
            Some(of_progress(Progress::Unfinished))
        }
        None => None,
    }
}

impl<'a> Sides<'a> {
    fn adopt(
        &mut self,
        grid: &mut Grid<'a>,
        column: usize,
        role: ColumnRole,
        found: Option<Glossary<'a>>,
    ) {
        match found {
            Some(glossary) => {
                grid.assign(column, role);
                self.glossaries.push(glossary);
            }
            None => grid.pass_over(column, UnusedReason::Answered),
        }
    }

    fn has(&self, test: impl Fn(&Meaning) -> bool) -> bool {
        self.glossaries
            .iter()
            .any(|glossary| glossary.has(|said| test(&said.meaning)))
    }

    fn question_for_strangers(&self) -> (QuestionKind, &'static [Choice]) {
        if self.has(|meaning| meaning.order.is_some())
            || !self.has(|meaning| meaning.position.is_some())
        {
            STATUS_QUESTION
        } else {
            EFFECT_QUESTION
        }
    }

    fn read_sides(&mut self, grid: &mut Grid<'a>, column: usize, asker: &mut Asker) -> Result<()> {
        let own = &grid.columns[column];
        let meaning_of = own.meaning_of();
        let has_sides = own
            .distinct()
            .any(|cell| meaning_of(cell).is_some_and(|meaning| meaning.side().is_some()));
        let is_beside_sides = !has_sides && self.has(|meaning| meaning.side().is_some());
        let question = if is_beside_sides {
            EFFECT_QUESTION
        } else {
            SIDE_QUESTION
        };
        let found = glossary(
            own,
            |cell| meaning_of(cell).map(of_meaning),
            question,
            asker,
        )?;
        self.adopt(grid, column, ColumnRole::Side, found);
        Ok(())
    }

    fn read_statuses(
        &mut self,
        grid: &mut Grid<'a>,
        column: usize,
        asker: &mut Asker,
    ) -> Result<()> {
        if grid.has(ColumnRole::Matched) {
            return Ok(());
        }
        let own = &grid.columns[column];
        let is_spelt = own
            .distinct()
            .any(|cell| Progress::spelt_in(cell).is_some());
        let counts_rest = grid.has(ColumnRole::Unmatched);
        let is_journal = grid.has(ColumnRole::ExitPrice);
        let known = |cell: &str| match Progress::spelt_in(cell) {
            Some(Progress::Part | Progress::Unfinished) if counts_rest => Some(Said::default()),
            // A journal's trade is open, closed or expired, and was made in each case.
            _ if is_journal && words_in(cell).is("EXPIRED|หมดอายุ") => {
                Some(Said::default())
            }
            None if is_journal => Meaning::of(cell, false).map(of_meaning),
            _ => status_in(cell, is_spelt),
        };
        let found = glossary(own, known, self.question_for_strangers(), asker)?;
        self.adopt(grid, column, ColumnRole::Status, found);
        Ok(())
    }

    /// With no side so far, any column of a few words or small numbers could have them.
    fn seek_sides(&mut self, grid: &mut Grid<'a>, asker: &mut Asker) -> Result<()> {
        let is_code = |cell: &&str| {
            number_in(cell)
                .is_some_and(|number| number.is_integer() && number.abs() <= Decimal::TWO)
        };
        let could_be = |column: &Column| match (column.content, column.words_name()) {
            (Content::Numbers, name) => {
                let is_unnamed =
                    name == WordsName::Side || column.figure_name() == FigureName::Unknown;
                is_unnamed && column.cells.iter().all(is_code)
            }
            (Content::Words, WordsName::Side) => true,
            (Content::Words, _) if column.cells.iter().any(|cell| is_spelt_out(cell)) => true,
            (Content::Words, WordsName::Unknown) => {
                !column.is_of_references()
                    && !column
                        .distinct()
                        .all(|cell| Meaning::of(cell, false).is_some_and(Meaning::is_idle))
            }
            _ => false,
        };
        let mut candidates = grid.open(could_be);
        candidates.sort_by_key(|&column| grid.columns[column].words_name() != WordsName::Side);
        for column in candidates {
            if !self.has(|meaning| meaning.side().is_some()) {
                let own = &grid.columns[column];
                let is_named = own.words_name() == WordsName::Side;
                let known = |cell: &str| {
                    Meaning::of(cell, false)
                        .filter(|meaning| is_named && meaning.side().is_some())
                        .map(of_meaning)
                };
                let found = glossary(own, known, SIDE_QUESTION, asker)?;
                self.adopt(grid, column, ColumnRole::Side, found);
            }
        }
        Ok(())
    }

    fn seek_signs(&mut self, grid: &mut Grid<'a>, asker: &mut Asker) -> Result<()> {
        let Some(column) = signs::signed_money(grid) else {
            return Ok(());
        };
        let said = |(cell, side)| {
            (
                cell,
                of_meaning(Meaning {
                    order: Some(side),
                    ..Meaning::default()
                }),
            )
        };
        let found = signs::sides_by_sign(grid, column, asker)?.map(|sides| Glossary {
            column,
            words: sides.into_iter().map(said).collect(),
        });
        self.adopt(grid, column, ColumnRole::Side, found);
        Ok(())
    }

    /// Whether words, figures or titles give the sides.
    pub(super) fn are_known(&self, grid: &Grid) -> bool {
        self.has(|meaning| meaning.side().is_some())
            || has_sides_in_figures(grid)
            || grid.section.data().any(|line| line.titled_side.is_some())
    }

    /// A column of unknown words that differ from row to row could tell which were matched, or which close.
    fn settle_strangers(&mut self, grid: &mut Grid<'a>, asker: &mut Asker) -> Result<()> {
        let rows = grid.section.data().count();
        for column in grid.open(|column| column.content == Content::Words) {
            let own = &grid.columns[column];
            let is_remark = matches!(own.words_name(), WordsName::Notes | WordsName::About);
            let says_unmatched = |cell: &str| {
                cell.split_whitespace().count() < 3
                    && Progress::spelt_in(cell).is_some_and(|progress| progress != Progress::Whole)
            };
            let is_idle = |cell: &str| Meaning::of(cell, false).is_some_and(Meaning::is_idle);
            let varies = own.distinct().nth(1).is_some() || own.cells.len() < rows;
            let question = self.question_for_strangers();
            let could_matter = question == EFFECT_QUESTION || !grid.has(ColumnRole::Matched);
            let is_doubtful = match is_remark {
                true => own.words_name() == WordsName::Notes && own.distinct().any(says_unmatched),
                false => {
                    varies
                        && own.has_few_words()
                        && !own.is_of_references()
                        && !own.distinct().all(is_idle)
                }
            };
            if could_matter && is_doubtful {
                let known = |cell: &str| {
                    (is_idle(cell) || (is_remark && !says_unmatched(cell))).then(Said::default)
                };
                let found = glossary(own, known, question, asker)?;
                self.adopt(grid, column, ColumnRole::Status, found);
            } else {
                grid.pass_over(
                    column,
                    if is_remark {
                        UnusedReason::NotNeeded
                    } else {
                        UnusedReason::Unknown
                    },
                );
            }
        }
        Ok(())
    }

    /// The first column that another, or the quantity's minus, contradicts in some row.
    fn contradicted(&self, grid: &Grid) -> Option<usize> {
        let quantity = grid
            .at(ColumnRole::Quantity)
            .or(grid.at(ColumnRole::Matched))
            .filter(|_| self.trusts_sign);
        let in_row = |row: &Row| {
            let all = || {
                self.glossaries
                    .iter()
                    .map(|glossary| (glossary.column, glossary.says(row).meaning))
            };
            let differing = |pick: fn(Meaning) -> Option<Side>| {
                let mut sides =
                    all().filter_map(|(column, meaning)| Some((column, pick(meaning)?)));
                let (column, first) = sides.next()?;
                sides.any(|(_, other)| other != first).then_some(column)
            };
            let whole = self.meaning_of(row);
            let is_negative = quantity
                .and_then(|column| number_in(row.cell(column)))
                .is_some_and(|number| number < Decimal::ZERO);
            let buys = whole.side() == Some(Side::Long)
                && (whole.order.is_some() || whole.effect != Some(Effect::Closes));
            let giving_side = all()
                .find(|(_, meaning)| meaning.side() == Some(Side::Long))
                .map(|(column, _)| column);
            differing(|meaning| meaning.order)
                .or(differing(|meaning| meaning.position).filter(|_| whole.order.is_none()))
                .or(giving_side.filter(|_| is_negative && buys))
        };
        grid.section
            .data()
            .find_map(|line| in_row(&line.row))
            .or_else(|| self.closing_buttons(grid))
    }

    /// A list of positions can have a Sell button beside each long, and a Buy button beside each short.
    fn closing_buttons(&self, grid: &Grid) -> Option<usize> {
        let is_button = |row: &Row| {
            let whole = self.meaning_of(row);
            whole.effect.is_none()
                && whole
                    .order
                    .zip(whole.position)
                    .is_some_and(|(order, held)| order != held)
        };
        let orders = self.glossaries.iter().find(|glossary| {
            glossary.has(|said| said.meaning.order.is_some() && said.meaning.position.is_none())
        })?;
        grid.section
            .data()
            .all(|line| is_button(&line.row))
            .then_some(orders.column)
    }

    fn settle_conflict(&mut self, grid: &mut Grid<'a>, asker: &mut Asker) -> Result<()> {
        let Some(column) = self.contradicted(grid) else {
            return Ok(());
        };
        let question = grid.columns[column].question(
            QuestionKind::Conflict,
            None,
            &[Choice::Used, Choice::Unused],
        );
        let is_used = asker.ask(question)? == Choice::Used;
        self.trusts_sign = !is_used;
        let is_dropped = |glossary: &mut Glossary| {
            (glossary.column == column) != is_used
                && glossary.has(|said| said.meaning.side().is_some())
        };
        for dropped in self.glossaries.extract_if(.., is_dropped) {
            grid.pass_over(dropped.column, UnusedReason::Answered);
        }
        if is_used {
            Ok(())
        } else {
            self.settle_conflict(grid, asker)
        }
    }

    /// With `are_given`, only the columns that have a side's or a status's role are read.
    pub(super) fn find(grid: &mut Grid<'a>, are_given: bool, asker: &mut Asker) -> Result<Self> {
        let mut sides = Self {
            glossaries: Vec::new(),
            trusts_sign: true,
        };
        let given = |role| {
            grid.all(role)
                .map(|column| column.index)
                .collect::<Vec<_>>()
        };
        let (mut side_columns, mut status_columns) =
            (given(ColumnRole::Side), given(ColumnRole::Status));
        if !are_given {
            find_kind(grid);
            let is_of_orders = grid.is_of_orders();
            let is_status = |column: &Column| match column.content {
                Content::Numbers => column.heading.has("STATUS|STATE") && column.has_few_words(),
                content => content == Content::Words && column.holds_statuses(is_of_orders),
            };
            status_columns = grid.open(is_status);
            for &column in &status_columns {
                grid.assign(column, ColumnRole::Status);
            }
            side_columns =
                grid.open(|column| column.content == Content::Words && column.holds_sides());
        }
        // Those with sides come first, since the questions about the others depend on them.
        let has_side =
            |cell: &str| Meaning::of(cell, false).is_some_and(|meaning| meaning.side().is_some());
        side_columns.sort_by_key(|&column| !grid.columns[column].distinct().any(has_side));
        for column in side_columns {
            sides.read_sides(grid, column, asker)?;
        }
        if !are_given && !sides.are_known(grid) {
            sides.seek_sides(grid, asker)?;
        }
        if !are_given && !sides.are_known(grid) {
            sides.seek_signs(grid, asker)?;
        }
        for column in status_columns {
            sides.read_statuses(grid, column, asker)?;
        }
        if !are_given {
            sides.settle_strangers(grid, asker)?;
        }
        sides.settle_conflict(grid, asker)?;
        Ok(sides)
    }

    pub(super) fn meaning_of(&self, row: &Row) -> Meaning {
        let all = self
            .glossaries
            .iter()
            .map(|glossary| glossary.says(row).meaning);
        all.fold(Meaning::default(), |whole, one| Meaning {
            order: whole.order.or(one.order),
            position: whole.position.or(one.position),
            effect: whole.effect.or(one.effect),
            is_whole: whole.is_whole || one.is_whole,
        })
    }

    /// The column that says a row closes, and the row's words, to ask what they mean.
    pub(super) fn words_of(&self, row: &Row) -> (Option<usize>, String) {
        let saying = || {
            self.glossaries
                .iter()
                .filter(|glossary| !glossary.says(row).meaning.is_idle())
        };
        let words: Vec<&str> = saying().map(|glossary| row.cell(glossary.column)).collect();
        (
            saying().next().map(|glossary| glossary.column),
            words.join(" "),
        )
    }

    /// Fails when a status says that the row is no trade, or may not be one.
    pub(super) fn check_matched(&self, row: &Row) -> Result<()> {
        match self
            .glossaries
            .iter()
            .filter_map(|glossary| glossary.says(row).progress)
            .find(|progress| *progress != Progress::Whole)
        {
            Some(Progress::Nothing) => Err(Cause::NotMatched.into()),
            Some(_) => Err(Cause::MatchedUnknown.into()),
            None => Ok(()),
        }
    }

    /// Whether a row leaves blank a side that the other rows give. A typed line need not have one.
    pub(super) fn lacks_side(&self, grid: &Grid, row: &Row) -> bool {
        let gives_sides = |glossary: &&Glossary| glossary.has(|said| said.meaning.side().is_some());
        let mut giving = self.glossaries.iter().filter(gives_sides);
        !is_usual(grid.section)
            && giving.any(|glossary| {
                is_blank(row.cell(glossary.column)) || glossary.says(row).meaning.side().is_none()
            })
    }
}

/// Whether the sides are in minus signs, or in columns of their own.
pub(super) fn has_sides_in_figures(grid: &Grid) -> bool {
    use ColumnRole::*;
    let quantities = grid
        .all(Quantity)
        .chain(grid.all(Matched))
        .flat_map(|column| &column.cells);
    grid.has_any(&[Long, Short, LongPrice, ShortPrice])
        || quantities
            .filter_map(|cell| number_in(cell))
            .any(|number| number < Decimal::ZERO)
}

/// A column of C and P is no column of closes.
fn find_kind(grid: &mut Grid) {
    let is_kind = |column: &Column| {
        let is_product =
            |cell: &str| kind_in(cell).is_some() || words_in(cell).has("F|FUT|FUTURE|FUTURES");
        let is_named = column.heading.has("CALL|C P|CP|KIND|RIGHT|OPTION");
        column.content == Content::Words
            && column
                .distinct()
                .all(|cell| is_product(cell) && !is_spelt_out(cell))
            && (is_named || column.distinct().any(|cell| !words_in(cell).is("C")))
    };
    if let Some(&column) = grid.open(is_kind).first() {
        grid.assign(column, ColumnRole::Kind);
    }
}
