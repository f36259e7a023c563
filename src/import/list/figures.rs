//! Settles which columns hold the symbol, the quantity and the price.

use super::Purpose;
use super::asking::Asker;
use super::cells::number_in;
use super::grid::{Column, Content, Grid};
use super::names::{
    FigureName, Half, PriceName, QuantityName, SYMBOL, WhenName, is_of_second_trade,
};
use super::section::Part;
use crate::basics::{Choice, ColumnRole, Decimal, QuestionKind, Result};
use crate::import::table::UnusedReason;
use crate::market::Series;

/// Only gold is quoted higher, so any other contract's "cost" above this is that of the whole position.
const DEAREST_PRICE: i64 = 20_000;

/// Only stocks, options and currencies trade below 100.
pub(super) fn is_too_cheap(series: &Series, price: Decimal) -> bool {
    let is_dear = series.underlying.code() == "S50" || series.underlying.is_gold();
    is_dear && series.option.is_none() && price.abs() < Decimal::ONE_HUNDRED
}

impl Column<'_> {
    pub(super) fn figure_name(&self) -> FigureName {
        FigureName::of(&self.heading, &self.name)
    }

    /// An empty column can still be the one that a header names, as a list's Exit Price is while every trade is open.
    pub(super) fn is_named(&self, name: FigureName) -> bool {
        let could_be = match self.content {
            Content::Numbers | Content::Empty => true,
            Content::Words => {
                let is_needed = matches!(
                    name,
                    FigureName::Quantity(QuantityName::Plain) | FigureName::Price(PriceName::Plain)
                );
                is_needed || self.cells.iter().any(|cell| number_in(cell).is_some())
            }
            _ => false,
        };
        could_be && self.figure_name() == name
    }
}

impl Grid<'_> {
    /// The open columns of this name that hold anything.
    pub(super) fn named(&self, name: FigureName) -> Vec<usize> {
        self.open(|column| column.is_named(name) && !column.cells.is_empty())
    }

    /// Gives the role to one of some rivals. Where they disagree, it asks.
    pub(super) fn choose(
        &mut self,
        rivals: &[usize],
        (role, choice): (ColumnRole, Choice),
        asker: &mut Asker,
    ) -> Result<()> {
        let Some((&first, others)) = rivals.split_first() else {
            return Ok(());
        };
        if others.iter().all(|&other| self.agree(first, other)) {
            self.assign(first, role);
            others
                .iter()
                .for_each(|&other| self.pass_over(other, UnusedReason::Repeats));
            return Ok(());
        }
        if asker.ask(self.columns[first].question(
            QuestionKind::Column,
            None,
            &[choice, Choice::Unused],
        ))? == choice
        {
            self.assign(first, role);
            others
                .iter()
                .for_each(|&other| self.pass_over(other, UnusedReason::Answered));
            return Ok(());
        }
        self.pass_over(first, UnusedReason::Answered);
        self.choose(others, (role, choice), asker)
    }

    fn assign_first(&mut self, name: FigureName, role: ColumnRole) {
        if let Some(&column) = self.open(|column| column.is_named(name)).first() {
            self.assign(column, role);
        }
    }

    fn pass_over_all(&mut self, names: &[FigureName]) {
        for column in self.open(|column| names.iter().any(|&name| column.is_named(name))) {
            self.pass_over(column, UnusedReason::NotNeeded);
        }
    }

    /// Whether a column's numbers could each be a part of the row's quantity.
    pub(super) fn is_within_quantity(&self, column: usize) -> bool {
        let Some(quantity) = self.at(ColumnRole::Quantity) else {
            return self.columns[column].has_only_whole_numbers();
        };
        let is_part = |(part, whole): (Option<Decimal>, Option<Decimal>)| {
            part.zip(whole)
                .is_none_or(|(part, whole)| part.is_integer() && part.abs() <= whole.abs())
        };
        self.numbers(column)
            .into_iter()
            .zip(self.numbers(quantity))
            .all(is_part)
    }

    pub(super) fn is_of_orders(&self) -> bool {
        self.has_heading("ORDER|คำสั่ง") || self.section.title == Some(Part::Orders)
    }
}

pub(super) fn find_symbol(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    let is_known = |cell: &&str| {
        cell.parse::<Series>()
            .is_ok_and(|series| series.underlying.is_known())
    };
    let has_symbols = |column: &Column| {
        column
            .cells
            .iter()
            .any(|cell| cell.parse::<Series>().is_ok())
    };
    // An account's number can look like a symbol, and so can an option's underlying future.
    let tests: [&dyn Fn(&Column) -> bool; 3] = [
        &|column| {
            column.heading.has(SYMBOL)
                && !column.heading.has("UNDERLYING|อ้างอิง")
                && has_symbols(column)
        },
        &|column| column.content == Content::Symbols && column.cells.iter().any(is_known),
        &has_symbols,
    ];
    let rivals = tests
        .into_iter()
        .map(|test| grid.open(test))
        .find(|found| !found.is_empty());
    grid.choose(
        &rivals.unwrap_or_default(),
        (ColumnRole::Symbol, Choice::Symbol),
        asker,
    )?;
    grid.assign_first(FigureName::Strike, ColumnRole::Strike);
    Ok(())
}

pub(super) fn find_quantities(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    use QuantityName::*;
    let named = |grid: &Grid, name| grid.named(FigureName::Quantity(name));
    let has_prices = !grid
        .open(|column| matches!(column.figure_name(), FigureName::Price(_)))
        .is_empty();
    // Beside a Quantity and no Price, "Buy" and "Sell" are prices.
    let are_prices = !has_prices && !named(grid, Plain).is_empty();
    let sides = match are_prices {
        true => [
            (Half::Long, ColumnRole::LongPrice),
            (Half::Short, ColumnRole::ShortPrice),
        ],
        false => [
            (Half::Long, ColumnRole::Long),
            (Half::Short, ColumnRole::Short),
        ],
    };
    for (half, role) in sides {
        grid.choose(&named(grid, Of(half)), (role, Choice::Quantity), asker)?;
    }
    if grid.has_any(&[ColumnRole::Long, ColumnRole::Short]) {
        grid.pass_over_all(&[Plain, Holding].map(FigureName::Quantity));
        return Ok(());
    }

    let mut matched = [named(grid, Matched), named(grid, Dealt)].concat();
    let has_matched = !named(grid, Matched).is_empty();
    let ranks = [Plain, Ordered, Dealt, Holding, Remaining].map(|name| named(grid, name));
    let usable = if has_matched { &ranks[..2] } else { &ranks[..] };
    let rivals = usable
        .iter()
        .find(|found| !found.is_empty())
        .cloned()
        .unwrap_or_else(|| {
            if has_matched {
                Vec::new()
            } else {
                amounts_of_contracts(grid)
            }
        });
    grid.choose(&rivals, (ColumnRole::Quantity, Choice::Quantity), asker)?;
    matched.retain(|&column| grid.columns[column].is_open() && grid.is_within_quantity(column));
    grid.choose(&matched, (ColumnRole::Matched, Choice::Quantity), asker)?;
    grid.assign_first(FigureName::Quantity(Exit), ColumnRole::ExitQuantity);
    take_signed_twin(grid);

    if grid.has(ColumnRole::Matched) {
        grid.pass_over_all(&[Cancelled, Remaining].map(FigureName::Quantity));
    } else if grid.has(ColumnRole::Quantity) {
        let mut unmatched = named(grid, Cancelled);
        if grid.is_of_orders() || !unmatched.is_empty() {
            unmatched.extend([named(grid, Remaining), grid.named(FigureName::Balance)].concat());
        }
        unmatched.retain(|&column| grid.is_within_quantity(column));
        unmatched
            .into_iter()
            .for_each(|column| grid.assign(column, ColumnRole::Unmatched));
    }
    grid.pass_over_all(&[Ordered, Holding].map(FigureName::Quantity));
    Ok(())
}

/// An Amount is the quantity when nothing else could be, and it is too small to be money.
fn amounts_of_contracts(grid: &Grid) -> Vec<usize> {
    let is_count = |column: &Column| {
        let is_small = |cell: &&str| {
            number_in(cell)
                .is_some_and(|number| number.is_integer() && number.abs() < Decimal::ONE_HUNDRED)
        };
        column.content == Content::Numbers && column.cells.iter().all(is_small)
    };
    if !grid
        .open(|column| column.figure_name() == FigureName::Unknown && is_count(column))
        .is_empty()
    {
        return Vec::new();
    }
    grid.open(|column| column.heading.is("AMOUNT|AMT") && is_count(column))
}

/// A Position of -2 beside a Quantity of 2 is the same figure with its side.
fn take_signed_twin(grid: &mut Grid) {
    let Some(quantity) = grid.at(ColumnRole::Quantity) else {
        return;
    };
    let sizes = |column| {
        grid.numbers(column)
            .into_iter()
            .map(|number| number.map(|number| number.abs()))
    };
    let is_signed = |column| {
        grid.numbers(column)
            .into_iter()
            .flatten()
            .any(|number| number < Decimal::ZERO)
    };
    let twins = grid.named(FigureName::Quantity(QuantityName::Holding));
    let twin = twins
        .into_iter()
        .find(|&twin| is_signed(twin) && !is_signed(quantity) && sizes(twin).eq(sizes(quantity)));
    if let Some(twin) = twin {
        grid.reassign(twin, ColumnRole::Quantity);
    }
}

fn is_whole_cost(grid: &Grid, column: usize) -> bool {
    let symbols = grid
        .all(ColumnRole::Symbol)
        .flat_map(|symbols| &symbols.cells);
    let has_gold = symbols
        .filter_map(|cell| cell.parse::<Series>().ok())
        .any(|series| series.underlying.is_gold());
    !has_gold
        && grid
            .numbers(column)
            .into_iter()
            .flatten()
            .any(|cost| cost.abs() > DEAREST_PRICE.into())
}

/// MetaTrader calls both prices of a closed trade "Price", and has the time of the close between them.
fn find_exit_price(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    let named = |grid: &Grid, name| grid.open(|column| column.is_named(FigureName::Price(name)));
    grid.assign_first(FigureName::Price(PriceName::Exit), ColumnRole::ExitPrice);
    let plain = named(grid, PriceName::Plain);
    let twin = plain
        .get(1)
        .filter(|&&second| grid.columns[second].heading == grid.columns[plain[0]].heading);
    let close = named(grid, PriceName::Close);
    let Some(&second) = close
        .first()
        .or(twin)
        .filter(|_| !grid.has(ColumnRole::ExitPrice))
    else {
        return Ok(());
    };
    let has_exit_date = !grid
        .open(|column| {
            let is_twin =
                column.name.ends_with("#2") && WhenName::of(&column.heading) == WhenName::Plain;
            matches!(column.content, Content::Dates | Content::Times)
                && (is_twin || is_of_second_trade(&column.heading))
        })
        .is_empty();
    let own = &grid.columns[second];
    let choice = match grid.section.title {
        Some(Part::Holdings) => Choice::Last,
        _ if has_exit_date || !named(grid, PriceName::Entry).is_empty() || own.cells.is_empty() => {
            Choice::ExitPrice
        }
        _ => {
            let choices = [Choice::ExitPrice, Choice::Last, Choice::Unused];
            asker.ask(own.question(QuestionKind::Column, None, &choices))?
        }
    };
    match choice {
        Choice::ExitPrice => grid.assign(second, ColumnRole::ExitPrice),
        Choice::Last => grid.assign(second, ColumnRole::Last),
        _ => grid.pass_over(second, UnusedReason::Answered),
    }
    Ok(())
}

pub(super) fn find_prices(grid: &mut Grid, purpose: Purpose, asker: &mut Asker) -> Result<()> {
    use PriceName::*;
    let named = |grid: &Grid, name| grid.named(FigureName::Price(name));
    find_exit_price(grid, asker)?;
    let mut market = named(grid, Market);
    market.sort_by_key(|&column| {
        !grid.columns[column]
            .heading
            .has("LAST|MARKET PRICE|MKT|ล่าสุด|ราคาตลาด")
    });
    if let Some(&now) = market.first() {
        grid.reassign(now, ColumnRole::Last);
    }

    let (long, short) = (named(grid, Of(Half::Long)), named(grid, Of(Half::Short)));
    let has_both_headings = [Half::Long, Half::Short].iter().all(|&half| {
        !grid
            .open(|column| column.is_named(FigureName::Price(Of(half))))
            .is_empty()
    });
    if purpose == Purpose::Trades && has_both_headings {
        for (mut rivals, role) in [
            (long.clone(), ColumnRole::LongPrice),
            (short.clone(), ColumnRole::ShortPrice),
        ] {
            // "Long Avg Price" beside "Long Avg Cost", which has the fees or the multiplier in it.
            if rivals
                .iter()
                .any(|&column| grid.columns[column].heading.has("PRICE|ราคา"))
            {
                rivals.retain(|&column| grid.columns[column].heading.has("PRICE|ราคา"));
            }
            grid.choose(&rivals, (role, Choice::Price), asker)?;
        }
    }
    let mut costs = named(grid, Cost);
    for whole in costs
        .extract_if(.., |column| is_whole_cost(grid, *column))
        .collect::<Vec<_>>()
    {
        grid.pass_over(whole, UnusedReason::NotNeeded);
    }
    let plain = named(grid, Plain);
    let has_dates = !grid
        .open(|column| {
            column.content == Content::Dates && WhenName::of(&column.heading) != WhenName::Another
        })
        .is_empty();
    // In a list of trades, an average beside the price may be the position's running cost.
    let is_cost_doubtful = has_dates
        && !grid.is_of_orders()
        && !grid.has_any(&[ColumnRole::Matched, ColumnRole::Last]);
    let ranks = match purpose {
        Purpose::Positions => vec![
            named(grid, Dealt),
            plain,
            named(grid, Ordered),
            named(grid, Odd),
        ],
        Purpose::Trades if grid.has(ColumnRole::ExitPrice) => vec![
            named(grid, Entry),
            named(grid, Dealt),
            costs,
            plain,
            long,
            named(grid, Odd),
        ],
        Purpose::Trades => vec![
            named(grid, Dealt),
            if is_cost_doubtful {
                [plain.clone(), costs].concat()
            } else {
                costs
            },
            [plain, named(grid, Entry), named(grid, Odd)].concat(),
            [long, short].concat(),
            named(grid, Ordered),
        ],
    };
    let still_open = |found: Vec<usize>| {
        found
            .into_iter()
            .filter(|&column| grid.columns[column].is_open())
            .collect::<Vec<_>>()
    };
    let mut rivals = ranks
        .into_iter()
        .map(still_open)
        .find(|found| !found.is_empty())
        .unwrap_or_default();
    if rivals
        .iter()
        .any(|&column| grid.columns[column].heading.has("PRICE|ราคา"))
        && rivals.len() > 1
        && !is_cost_doubtful
    {
        rivals.retain(|&column| grid.columns[column].heading.has("PRICE|ราคา"));
    }
    if purpose == Purpose::Positions && grid.has(ColumnRole::Last) {
        rivals.clear();
    }
    grid.choose(&rivals, (ColumnRole::Price, Choice::Price), asker)?;
    let others = [
        Dealt,
        Cost,
        Plain,
        Entry,
        Ordered,
        Close,
        Market,
        Of(Half::Long),
        Of(Half::Short),
    ];
    grid.pass_over_all(&others.map(FigureName::Price));
    Ok(())
}

/// The figures that the list gives twice, to check it by.
pub(super) fn find_checks(grid: &mut Grid) {
    let is_of_holdings = grid.has(ColumnRole::Last) && !grid.has(ColumnRole::ExitPrice);
    let is_wanted = |column: &usize| {
        let heading = &grid.columns[*column].heading;
        let is_open_profit = heading.has("UNREALIZED|UNREALISED|UNREALIZE|FLOATING|OPEN|UPL|ยังไม่");
        let is_taken = heading.has("REALIZED|REALISED|REALIZE|CLOSED|ที่รับรู้") && !is_open_profit;
        !heading.has("DAY|DAILY|TODAY|วันนี้")
            && if is_of_holdings {
                !is_taken
            } else {
                !is_open_profit
            }
    };
    if let Some(profit) = grid.named(FigureName::Profit).into_iter().find(is_wanted) {
        grid.assign(profit, ColumnRole::Profit);
    }
    let balances = grid.named(FigureName::Balance);
    if let Some(balance) = balances
        .into_iter()
        .find(|&column| !grid.is_within_quantity(column))
    {
        grid.assign(balance, ColumnRole::Balance);
    }
}

/// For a section in which no row names a series, whose cells therefore say nothing.
pub(super) fn find_by_headings(grid: &mut Grid) {
    if let Some(&symbol) = grid.open(|column| column.heading.has(SYMBOL)).first() {
        grid.assign(symbol, ColumnRole::Symbol);
    }
    grid.assign_first(
        FigureName::Quantity(QuantityName::Plain),
        ColumnRole::Quantity,
    );
}
