//! Columns of figures that no heading has explained. Each is shown to be harmless, or is asked about.

use super::Purpose;
use super::asking::Asker;
use super::cells::number_in;
use super::grid::{Column, Content, Grid};
use super::names::FigureName;
use super::section::Line;
use crate::basics::{Cause, Choice, ColumnRole, Decimal, QuestionKind, Result, dec};
use crate::import::table::UnusedReason;
use crate::market::Series;

const QUANTITIES: [ColumnRole; 4] = [
    ColumnRole::Quantity,
    ColumnRole::Matched,
    ColumnRole::Long,
    ColumnRole::Short,
];
const PRICES: [ColumnRole; 3] = [
    ColumnRole::Price,
    ColumnRole::LongPrice,
    ColumnRole::ShortPrice,
];
/// A whole number from here on that is not near the price is a reference, and no quantity or charge.
const LEAST_REFERENCE: i64 = 10_000;
const MOST_COLUMNS_NAMED: usize = 20;

fn paired(grid: &Grid, column: usize, role: ColumnRole) -> Vec<(Decimal, Decimal)> {
    let others = grid
        .at(role)
        .map(|other| grid.numbers(other))
        .unwrap_or_default();
    let pairs = grid.numbers(column).into_iter().zip(others);
    pairs.filter_map(|(own, other)| own.zip(other)).collect()
}

fn is_near_price(grid: &Grid, column: usize) -> bool {
    let pairs = paired(grid, column, ColumnRole::Price);
    !pairs.is_empty()
        && pairs
            .iter()
            .all(|&(own, price)| (own - price).abs() <= price.abs() * dec!(0.5))
}

fn is_reference(grid: &Grid, column: &Column) -> bool {
    let numbers: Vec<Decimal> = grid.numbers(column.index).into_iter().flatten().collect();
    let steps_by = |step: Decimal| numbers.windows(2).all(|pair| pair[1] - pair[0] == step);
    let is_run = numbers.len() > 1 && (steps_by(Decimal::ONE) || steps_by(Decimal::NEGATIVE_ONE));
    let counts_rows = is_run
        && (column.index == 0 || numbers.len() > 3 || !grid.is_within_quantity(column.index));
    let is_large = numbers
        .iter()
        .all(|number| *number >= LEAST_REFERENCE.into());
    column.has_only_digits() && !is_near_price(grid, column.index) && (counts_rows || is_large)
}

/// Quantity × price, with or without the multiplier and the charges.
fn is_value(grid: &Grid, column: usize) -> bool {
    let [Some(symbol), Some(quantity), Some(price)] =
        [ColumnRole::Symbol, ColumnRole::Quantity, ColumnRole::Price].map(|role| grid.at(role))
    else {
        return false;
    };
    let is_worth = |line: &Line| {
        let number = |column| number_in(line.row.cell(column));
        let series: Series = line.row.cell(symbol).parse().ok()?;
        let own = number(column)?.abs();
        let points = number(quantity)?.checked_mul(number(price)?)?.abs();
        let baht = points.checked_mul(series.multiplier(None)?)?;
        Some(own == points || (own - baht).abs() <= baht * dec!(0.01))
    };
    let mut verdicts = grid.section.data().filter_map(is_worth).peekable();
    verdicts.peek().is_some() && verdicts.all(|is_worth| is_worth)
}

fn harmless(grid: &Grid, column: &Column) -> Option<UnusedReason> {
    let repeats = |role| {
        grid.at(role)
            .is_some_and(|other| grid.agree(column.index, other))
    };
    let is_zero = grid
        .numbers(column.index)
        .into_iter()
        .flatten()
        .all(|number| number.is_zero());
    match column.figure_name() {
        FigureName::Rate => Some(UnusedReason::Rate),
        _ if column.cells.iter().all(|cell| cell.ends_with('%')) => Some(UnusedReason::Rate),
        FigureName::Reference
        | FigureName::Money
        | FigureName::Beside
        | FigureName::When
        | FigureName::Profit => Some(UnusedReason::NotNeeded),
        _ if repeats(ColumnRole::Quantity) || repeats(ColumnRole::Price) => {
            Some(UnusedReason::Repeats)
        }
        _ if is_zero || is_reference(grid, column) || is_value(grid, column.index) => {
            Some(UnusedReason::Unknown)
        }
        _ => None,
    }
}

/// Asks which column holds what the list cannot do without. Fails when none does.
fn require(grid: &mut Grid, roles: &[ColumnRole], choice: Choice, asker: &mut Asker) -> Result<()> {
    let could_be = |column: &Column| {
        let is_free = column.is_open() || column.role == ColumnRole::Last;
        let has_no_name = matches!(
            column.figure_name(),
            FigureName::Unknown
                | FigureName::Money
                | FigureName::Rate
                | FigureName::Price(_)
                | FigureName::Quantity(_)
                | FigureName::Balance
        );
        is_free
            && has_no_name
            && column.content == Content::Numbers
            && (choice == Choice::Price || column.has_only_whole_numbers())
    };
    let mut candidates: Vec<usize> = grid
        .columns
        .iter()
        .filter(|column| could_be(column))
        .map(|column| column.index)
        .collect();
    candidates
        .retain(|&column| choice == Choice::Price || !is_reference(grid, &grid.columns[column]));
    for column in candidates {
        if grid.has_any(roles) {
            break;
        }
        ask_about(grid, column, asker)?;
    }
    if grid.has_any(roles) {
        Ok(())
    } else {
        Err(missing(grid, roles[0]))
    }
}

pub(super) fn missing(grid: &Grid, role: ColumnRole) -> crate::basics::CalcError {
    let seen = grid
        .columns
        .iter()
        .filter(|column| !column.cells.is_empty() || !column.heading.is_empty());
    let seen: Vec<&str> = seen
        .take(MOST_COLUMNS_NAMED)
        .map(|column| column.name.as_str())
        .collect();
    Cause::ColumnNotFound
        .with_all([role.code().to_owned(), seen.join(", ")])
        .within("text")
}

fn ask_about(grid: &mut Grid, column: usize, asker: &mut Asker) -> Result<()> {
    let is_whole = grid.columns[column].has_only_whole_numbers();
    let is_part = grid.has(ColumnRole::Quantity) && grid.is_within_quantity(column);
    let has_price = grid.has_any(&PRICES);
    let choices = [
        (Choice::Quantity, is_whole),
        (Choice::Unmatched, is_part),
        (Choice::Price, true),
        (Choice::ExitPrice, has_price),
        (Choice::Charge, true),
        (Choice::Fee, true),
        (Choice::Unused, true),
    ];
    let choices: Vec<Choice> = choices
        .into_iter()
        .filter_map(|(choice, fits)| fits.then_some(choice))
        .collect();
    match asker.ask(grid.columns[column].question(QuestionKind::Column, None, &choices))? {
        Choice::Quantity if is_part => grid.reassign(column, ColumnRole::Matched),
        Choice::Quantity => grid.reassign(column, ColumnRole::Quantity),
        Choice::Unmatched => grid.assign(column, ColumnRole::Unmatched),
        Choice::Price => grid.reassign(column, ColumnRole::Price),
        Choice::ExitPrice => grid.reassign(column, ColumnRole::ExitPrice),
        Choice::Charge => grid.assign(column, ColumnRole::Charge),
        Choice::Fee => grid.reassign(column, ColumnRole::Fee),
        _ => grid.pass_over(column, UnusedReason::Answered),
    }
    Ok(())
}

pub(super) fn require_figures(grid: &mut Grid, purpose: Purpose, asker: &mut Asker) -> Result<()> {
    require(grid, &QUANTITIES, Choice::Quantity, asker)?;
    if purpose == Purpose::Trades {
        require(grid, &PRICES, Choice::Price, asker)?;
    }
    Ok(())
}

pub(super) fn settle_strangers(grid: &mut Grid, purpose: Purpose, asker: &mut Asker) -> Result<()> {
    for column in grid.open(|column| column.content == Content::Numbers) {
        // Of a position, only the contracts matter.
        let is_beside_the_point = purpose == Purpose::Positions && !grid.is_within_quantity(column);
        match harmless(grid, &grid.columns[column]) {
            Some(reason) => grid.pass_over(column, reason),
            None if is_beside_the_point => grid.pass_over(column, UnusedReason::NotNeeded),
            None => ask_about(grid, column, asker)?,
        }
    }
    Ok(())
}
