//! Works out the profit and the balance that a list gives, and says where the two disagree.

use std::collections::{BTreeMap, HashMap};

use super::cells::number_in;
use super::charges::Charged;
use super::entries::Entry;
use super::grid::Grid;
use super::transfers::Transfer;
use crate::account::{CostMethod, Lots};
use crate::basics::{ColumnRole, Decimal, Note, NoteCode, Notes, dec, satang};
use crate::market::Series;

const METHODS: [CostMethod; 2] = [CostMethod::Fifo, CostMethod::Average];
/// Lists round to the baht, and an average price to two decimals.
const ROUNDING: Decimal = Decimal::ONE;
const PRICE_ROUNDING: Decimal = dec!(0.005);

/// Some trades that a figure of the list is about.
#[derive(Default)]
struct Sum {
    stated: Decimal,
    /// Before charges, by each cost method.
    made: [Decimal; 2],
    points: Decimal,
    charged: Charged,
    slack: Decimal,
}

impl Sum {
    fn add(&mut self, entry: &Entry, made: [Decimal; 2]) {
        let charged = entry.charged.unwrap_or_default();
        self.made = [self.made[0] + made[0], self.made[1] + made[1]];
        self.charged.listed += charged.listed;
        self.charged.assumed_vat += charged.assumed_vat;
    }

    fn is_after(&self, charges: Decimal) -> bool {
        self.made
            .iter()
            .any(|made| (made - charges - self.stated).abs() <= dec!(0.02))
    }

    /// A profit may be before or after any of the charges, or in points.
    fn could_be_profit(&self) -> bool {
        let slack = ROUNDING + self.slack;
        let is_near = |made: &Decimal| {
            (made - self.charged.total() - slack..=made + slack).contains(&self.stated)
        };
        self.made.iter().any(is_near) || (!self.points.is_zero() && self.points == self.stated)
    }

    /// Whether the list's figure shows that nothing was charged beyond what it lists.
    fn disproves_vat(&self) -> bool {
        self.is_after(self.charged.listed) && !self.is_after(self.charged.total())
    }
}

/// The baht that each entry realises, by each cost method. `None` where the contract's size is unknown.
fn realised(entries: &[Entry]) -> Vec<Option<[Decimal; 2]>> {
    let mut books: HashMap<&Series, [Lots; 2]> = HashMap::new();
    let mut all = Vec::new();
    for entry in entries {
        let (price, quantity) = (entry.price.unwrap_or_default(), entry.quantity());
        let lots = books.entry(&entry.symbol).or_default();
        let mut points = [Decimal::ZERO; 2];
        for (at, method) in METHODS.into_iter().enumerate() {
            let before = lots[at].realised();
            lots[at].trade(quantity, price, method);
            points[at] = entry
                .entered_at
                .map_or(lots[at].realised() - before, |cost| {
                    (cost - price) * Decimal::from(quantity)
                });
        }
        all.push(
            entry
                .symbol
                .multiplier(entry.date)
                .map(|size| points.map(|points| satang(points * size))),
        );
    }
    all
}

fn figure(grid: &Grid, entry: &Entry, role: ColumnRole) -> Option<Decimal> {
    number_in(entry.line.row.cell(grid.at(role)?))
}

/// A row that has its own exit or its price now is checked alone, and deals by their series.
fn profits<'a>(
    entries: &'a [Entry],
    made: &[Option<[Decimal; 2]>],
    grid: &Grid,
) -> BTreeMap<(&'a Series, usize), Sum> {
    let by_rows = grid.has_any(&[
        ColumnRole::ExitPrice,
        ColumnRole::ShortPrice,
        ColumnRole::Last,
    ]);
    let mut sums: BTreeMap<_, Sum> = BTreeMap::new();
    let mut known = Vec::new();
    for (entry, made) in entries.iter().zip(made) {
        let Some((made, size)) = made.zip(entry.symbol.multiplier(entry.date)) else {
            continue;
        };
        let key = (&entry.symbol, if by_rows { entry.line.row.line } else { 0 });
        let sum = sums.entry(key).or_default();
        let (price, contracts) = (
            entry.price.unwrap_or_default(),
            Decimal::from(entry.quantity()),
        );
        let stated = figure(grid, entry, ColumnRole::Profit);
        match (
            entry.entered_at,
            entry.last.filter(|_| !grid.has(ColumnRole::ExitPrice)),
        ) {
            _ if !by_rows => {
                sum.add(entry, made);
                sum.stated += stated.unwrap_or_default();
                // A list of positions has a profit, and no price to check it by.
                known.extend(
                    stated
                        .filter(|_| entry.date.is_some() || !made[0].is_zero())
                        .map(|_| key),
                );
                continue;
            }
            (Some(_), _) => sum.add(entry, made),
            (None, Some(last)) => {
                sum.add(entry, [satang((last - price) * contracts * size); 2]);
                sum.slack += PRICE_ROUNDING * contracts.abs() * size;
            }
            (None, None) => {
                sum.add(entry, [Decimal::ZERO; 2]);
                continue;
            }
        }
        let in_points = [size, size * contracts.abs()].map(|units| sum.made[0] / units);
        sum.stated = stated.unwrap_or_default();
        sum.points = in_points
            .into_iter()
            .find(|points| *points == sum.stated)
            .unwrap_or_default();
        known.extend(stated.map(|_| key));
    }
    known.sort();
    sums.retain(|key, _| known.binary_search(key).is_ok());
    sums
}

/// What the balance has moved by, from the list's first to its last, and what should have moved it.
fn balance(
    entries: &[Entry],
    made: &[Option<[Decimal; 2]>],
    transfers: &[Transfer],
    grid: &Grid,
    is_newest_first: bool,
) -> Option<Sum> {
    let column = grid.at(ColumnRole::Balance)?;
    // Brokers differ on when a premium reaches the balance.
    if entries.iter().any(|entry| entry.symbol.option.is_some()) {
        return None;
    }
    let rows = entries
        .iter()
        .map(|entry| entry.line)
        .chain(transfers.iter().map(|transfer| transfer.line));
    let balances: BTreeMap<usize, Decimal> = rows
        .filter_map(|line| Some((line.row.line, number_in(line.row.cell(column))?)))
        .collect();
    let ((&top, at_top), (&bottom, at_bottom)) =
        balances.first_key_value().zip(balances.last_key_value())?;
    let (later, moved) = if is_newest_first {
        (top..bottom, at_top - at_bottom)
    } else {
        (top + 1..bottom + 1, at_bottom - at_top)
    };
    let transferred = transfers
        .iter()
        .filter(|transfer| later.contains(&transfer.line.row.line));
    let mut sum = Sum {
        stated: moved - transferred.map(|transfer| transfer.amount).sum::<Decimal>(),
        ..Sum::default()
    };
    for (entry, made) in entries
        .iter()
        .zip(made)
        .filter(|(entry, _)| later.contains(&entry.line.row.line))
    {
        sum.add(entry, (*made)?);
    }
    Some(sum)
}

/// The entries are oldest first. Any VAT that was assumed goes, if the list's own figures show that there was none.
pub(super) fn check(
    entries: &mut [Entry],
    transfers: &[Transfer],
    grid: &Grid,
    is_newest_first: bool,
    notes: &mut Vec<Note>,
) {
    if !grid.has_any(&[ColumnRole::Profit, ColumnRole::Balance]) {
        return;
    }
    let made = realised(entries);
    let profits = profits(entries, &made, grid);
    let balance = balance(entries, &made, transfers, grid, is_newest_first);
    let differing = profits
        .iter()
        .map(|((series, _), sum)| (series.to_string(), sum));
    let of_balance = balance.iter().flat_map(|sum| {
        grid.all(ColumnRole::Balance)
            .map(move |column| (column.name.clone(), sum))
    });
    if let Some((name, sum)) = differing
        .chain(of_balance)
        .find(|(_, sum)| !sum.could_be_profit())
    {
        notes.note_with(
            NoteCode::ProfitDiffers,
            format!(
                "{name}: {} ≠ {}",
                sum.stated.normalize(),
                sum.made[0].normalize()
            ),
        );
    }
    if profits.values().chain(&balance).any(Sum::disproves_vat) {
        for charged in entries
            .iter_mut()
            .filter_map(|entry| entry.charged.as_mut())
        {
            charged.assumed_vat = Decimal::ZERO;
        }
    }
}
