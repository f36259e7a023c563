//! A list with no column of sides may still show them, in the signs of its money.

use super::asking::Asker;
use super::cells::number_in;
use super::grid::{Column, Content, Grid};
use super::names::{FigureName, PriceName};
use super::section::Line;
use crate::basics::{Choice, ColumnRole, Decimal, QuestionKind, Result, Side};

fn sign_in(cell: &str) -> std::cmp::Ordering {
    number_in(cell).unwrap_or_default().cmp(&Decimal::ZERO)
}

/// Amounts with a minus among them, or the Debit of a Debit and a Credit.
pub(super) fn signed_money(grid: &Grid) -> Option<usize> {
    let is_signed = |column: &Column| {
        let has_minus = column.cells.iter().any(|cell| sign_in(cell).is_lt());
        let has_figure = column.cells.iter().any(|cell| sign_in(cell).is_ne());
        column.content == Content::Numbers
            && ((has_minus && column.figure_name() == FigureName::Money)
                || (has_figure && column.heading.is("DEBIT|CREDIT|DR|CR|เดบิต|เครดิต")))
    };
    grid.open(is_signed).first().copied()
}

/// The side that each of a column's cells stands for. A minus is money paid in one list and a short in another, so it asks.
pub(super) fn sides_by_sign<'a>(
    grid: &Grid<'a>,
    column: usize,
    asker: &mut Asker,
) -> Result<Option<Vec<(&'a str, Side)>>> {
    let own = &grid.columns[column];
    let figures = own
        .cells
        .iter()
        .copied()
        .filter(|cell| sign_in(cell).is_ne());
    let asked = figures.min_by_key(|cell| sign_in(cell)).unwrap_or_default();
    let choices = [Choice::Buy, Choice::Sell, Choice::Unused];
    let side = match asker.ask(own.question(QuestionKind::Side, Some(asked), &choices))? {
        Choice::Buy => Side::Long,
        Choice::Sell => Side::Short,
        _ => return Ok(None),
    };
    let with_side = |cell| {
        (
            cell,
            if sign_in(cell) == sign_in(asked) {
                side
            } else {
                side.opposite()
            },
        )
    };
    let cells = grid.section.data().map(|line| line.row.cell(column));
    Ok(Some(cells.map(with_side).collect()))
}

/// Whether some position has lost as its price rose, or gained as it fell.
pub(super) fn profit_shows_a_short(grid: &Grid) -> bool {
    let named = |names: &[FigureName]| {
        grid.columns.iter().position(|column| {
            column.role != ColumnRole::Last && names.iter().any(|&name| column.is_named(name))
        })
    };
    let cost = named(&[PriceName::Cost, PriceName::Entry, PriceName::Plain].map(FigureName::Price));
    let (Some(cost), Some(last), Some(profit)) = (
        cost,
        grid.at(ColumnRole::Last),
        named(&[FigureName::Profit]),
    ) else {
        return false;
    };
    let is_short = |line: &Line| {
        let number = |column| number_in(line.row.cell(column));
        let (moved, made) = (
            number(last)?.cmp(&number(cost)?),
            sign_in(line.row.cell(profit)),
        );
        Some(moved.is_ne() && made == moved.reverse())
    };
    grid.section
        .data()
        .filter_map(is_short)
        .any(|is_short| is_short)
}
