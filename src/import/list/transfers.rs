//! The rows of a list that name no series: deposits, withdrawals, totals, and trades whose symbol is wrong.

use super::cells::{number_in, words_in};
use super::grid::Grid;
use super::names::FigureName;
use super::section::Line;
use super::timing::date_cell;
use crate::basics::{CalcError, Cause, ColumnRole, Date, Decimal};
use crate::import::cell::is_blank;
use crate::import::dates::{DateOrder, DateReadings, looks_like_date};
use crate::market::Series;

pub(super) struct Transfer<'a> {
    pub(super) line: &'a Line<'a>,
    /// Negative for a withdrawal.
    pub(super) amount: Decimal,
    pub(super) date: Date,
}

fn amount_in(grid: &Grid, line: &Line) -> Option<Decimal> {
    let figures = || {
        let is_other = |name| {
            !matches!(
                name,
                FigureName::Reference | FigureName::Balance | FigureName::When
            )
        };
        let columns = grid
            .columns
            .iter()
            .filter(move |column| is_other(column.figure_name()));
        columns
            .filter_map(|column| number_in(line.row.cell(column.index)))
            .filter(|number| !number.is_zero())
    };
    figures().next().filter(|_| figures().count() == 1)
}

/// A row with a date, one amount, and a word such as "deposit". MetaTrader calls both ways "balance", and signs the amount.
pub(super) fn transfer<'a>(
    grid: &Grid,
    line: &'a Line<'a>,
    order: Option<DateOrder>,
) -> Option<Transfer<'a>> {
    let says = |names| line.row.filled().any(|cell| words_in(cell).has(names));
    let amount = amount_in(grid, line)?;
    let amount = match () {
        () if says("WITHDRAW|WITHDRAWAL|ถอน") => -amount.abs(),
        () if says("DEPOSIT|ฝาก")
            || line
                .row
                .filled()
                .any(|cell| cell.eq_ignore_ascii_case("balance")) =>
        {
            amount
        }
        () => return None,
    };
    let readings = DateReadings::of(&[date_cell(grid, line, false)?], &mut Vec::new());
    let order = order
        .or(readings.proved_order())
        .or((!readings.differ() || readings.has_buddhist_year).then_some(DateOrder::DayFirst))?;
    let date = readings.under(order)[0].clone().ok()?;
    Some(Transfer { line, amount, date })
}

/// Why a row that names no series is not used. One with a date or a quantity may have mattered.
pub(super) fn why_unused(grid: &Grid, line: &Line) -> CalcError {
    let row = &*line.row;
    let cell = |role| grid.at(role).map_or("", |column| row.cell(column));
    let is_label = row.is_labelled_figure();
    let has_trade_figures = [
        ColumnRole::Quantity,
        ColumnRole::Matched,
        ColumnRole::Long,
        ColumnRole::Short,
    ]
    .into_iter()
    .any(|role| number_in(cell(role)).is_some());
    let has_words = !is_blank(cell(ColumnRole::Symbol))
        || !is_blank(cell(ColumnRole::Side))
        || number_in(cell(ColumnRole::Price)).is_some();
    let is_dated = looks_like_date(cell(ColumnRole::Date)) && row.has_number();
    match cell(ColumnRole::Symbol).parse::<Series>() {
        Ok(_) => Cause::Required.at("quantity"),
        Err(_) if is_label || !(is_dated || (has_trade_figures && has_words)) => {
            Cause::NotData.into()
        }
        Err(_) if is_blank(cell(ColumnRole::Symbol)) => Cause::Required.at("symbol"),
        Err(error) => error.within("symbol"),
    }
}
