//! What a trade was charged. Every charge counts once: a total is not added to its parts, and a rate is not a charge.

use super::asking::Asker;
use super::grid::Grid;
use super::names::{
    ChargeName, FigureName, is_of_first_trade, is_of_second_trade, says_before_vat,
};
use crate::basics::{
    Cause, Choice, ColumnRole, Decimal, Money, Note, NoteCode, Notes, QuestionKind, Result, dec,
    satang,
};
use crate::import::row::Row;
use crate::import::table::UnusedReason;
use crate::market::STANDARD_VAT;

const MOST_CHARGES: usize = 16;

/// To a satang or two of rounding.
fn is_near(one: Decimal, other: Decimal) -> bool {
    (one - other).abs() <= dec!(0.02)
}

pub(super) fn is_vat_on(vat: Decimal, amount: Decimal) -> bool {
    is_near(amount * STANDARD_VAT, vat)
}

/// A column of charges, without their signs.
struct Charges {
    column: usize,
    name: ChargeName,
    amounts: Vec<Decimal>,
}

/// Each row's sum of some columns.
fn sums<'a>(columns: impl Iterator<Item = &'a Charges>, rows: usize) -> Vec<Decimal> {
    columns.fold(vec![Decimal::ZERO; rows], |sums, column| {
        sums.iter()
            .zip(&column.amounts)
            .map(|(sum, amount)| sum + amount)
            .collect()
    })
}

impl Charges {
    fn is_always(&self, others: &[Decimal], test: impl Fn(Decimal, Decimal) -> bool) -> bool {
        self.amounts
            .iter()
            .zip(others)
            .all(|(&own, &other)| test(own, other))
    }

    fn is_called_total(&self) -> bool {
        matches!(self.name, ChargeName::Total | ChargeName::WithVat)
    }
}

/// How a column stands to the charges beside it.
enum Standing {
    Part,
    /// Their sum before VAT, which adds nothing.
    Sum,
    /// Everything, with VAT.
    Whole,
    /// Everything but the VAT, with parts that have no column of their own.
    WholeBeforeVat,
    Unclear,
}

fn standing(own: &Charges, parts: &[&Charges], vat: &[Decimal]) -> Standing {
    let sum = sums(parts.iter().copied(), vat.len());
    let with_vat: Vec<Decimal> = sum.iter().zip(vat).map(|(sum, vat)| sum + vat).collect();
    let has_vat = vat.iter().any(|vat| !vat.is_zero());
    let could_be_total = own.is_called_total() || own.name == ChargeName::Fee || parts.len() > 1;
    match own.name {
        _ if parts.is_empty() || !could_be_total => Standing::Part,
        _ if has_vat && own.is_always(&with_vat, is_near) => Standing::Whole,
        _ if own.is_always(&sum, |own, sum| is_vat_on(own - sum, sum)) => Standing::Whole,
        ChargeName::Fee if parts.len() == 1 && own.is_always(&sum, is_near) => Standing::Unclear,
        ChargeName::WithVat if own.is_always(&sum, is_near) => Standing::Whole,
        _ if own.is_always(&sum, is_near) => Standing::Sum,
        ChargeName::Commission | ChargeName::Levy => Standing::Part,
        _ if !own.is_always(&sum, |own, sum| own >= sum) => Standing::Part,
        _ if has_vat && own.is_always(vat, |own, vat| is_vat_on(vat, own)) => {
            Standing::WholeBeforeVat
        }
        _ if own.is_called_total()
            && parts.iter().any(|part| part.name == ChargeName::Commission) =>
        {
            Standing::Whole
        }
        _ => Standing::Unclear,
    }
}

fn charges_in(grid: &Grid) -> Vec<Charges> {
    let of_column = |column: usize| {
        let own = &grid.columns[column];
        let FigureName::Charge(name) = own.figure_name() else {
            return None;
        };
        let amounts: Vec<Decimal> = grid
            .numbers(column)
            .into_iter()
            .map(|amount| amount.unwrap_or_default().abs())
            .collect();
        let is_rate = own.cells.iter().all(|cell| cell.ends_with('%'));
        (own.is_named(FigureName::Charge(name)) && !is_rate).then_some(Charges {
            column,
            name,
            amounts,
        })
    };
    let found = grid.open(|_| true).into_iter().filter_map(of_column);
    found.collect()
}

/// "Commission VAT" is the commission with its VAT, or only the VAT. The figures tell which.
fn find_taxes(charges: &mut [Charges], rows: usize) {
    let before_vat = || {
        charges
            .iter()
            .filter(|one| !matches!(one.name, ChargeName::WithVat | ChargeName::Vat))
    };
    let mut taxed: Vec<_> = before_vat().map(|one| one.amounts.clone()).collect();
    taxed.push(sums(before_vat(), rows));
    for own in charges {
        if own.name == ChargeName::WithVat && taxed.iter().any(|on| own.is_always(on, is_vat_on)) {
            own.name = ChargeName::Vat;
        }
    }
}

/// Whether they are several charges, each with its own VAT, and none the sum of the others.
fn are_each_with_vat(charges: &[Charges], rows: usize) -> bool {
    let all = sums(charges.iter(), rows);
    let is_sum = |own: &Charges| own.is_always(&all, |own, all| is_near(own, all - own));
    charges.len() > 1
        && charges
            .iter()
            .all(|own| own.name == ChargeName::WithVat && !is_sum(own))
}

pub(super) fn find_charges(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    let rows = grid.section.data().count();
    let mut charges = charges_in(grid);
    if charges.len() > MOST_CHARGES {
        return Err(Cause::TooMany.with(MOST_CHARGES).within("text"));
    }
    find_taxes(&mut charges, rows);
    let mut taxes: Vec<_> = charges
        .extract_if(.., |one| one.name == ChargeName::Vat)
        .collect();
    let all = sums(charges.iter(), rows);
    let is_rate = |vat: &mut Charges| {
        let is_seven = |amount: &Decimal| [STANDARD_VAT, dec!(7)].contains(amount);
        vat.amounts.iter().all(is_seven)
            && !charges
                .iter()
                .map(|one| &one.amounts)
                .chain([&all])
                .any(|on| vat.is_always(on, is_vat_on))
    };
    for rate in taxes.extract_if(.., is_rate) {
        grid.pass_over(rate.column, UnusedReason::Rate);
    }
    let vat = sums(taxes.iter(), rows);

    // The likeliest totals are tried first, each against the columns that are not called totals.
    charges.sort_by_key(|one| {
        (
            one.name != ChargeName::WithVat,
            !one.is_called_total(),
            one.name != ChargeName::Fee,
        )
    });
    let is_half = |one: &Charges| {
        [is_of_first_trade, is_of_second_trade]
            .iter()
            .any(|test| test(&grid.columns[one.column].heading))
    };
    let is_plain_fee =
        |one: &Charges| one.name == ChargeName::Fee && (charges.len() == 1 || is_half(one));
    let mut are_whole = taxes.is_empty() && charges.iter().all(is_plain_fee);
    let are_apart = are_each_with_vat(&charges, rows);
    let sure_parts: Vec<usize> = charges
        .iter()
        .filter(|one| are_apart || is_half(one))
        .map(|one| one.column)
        .collect();
    let mut at = 0;
    while let Some(own) = charges.get(at) {
        let is_part = |other: &&Charges| {
            other.column != own.column
                && !other.is_called_total()
                && other.amounts.iter().any(|amount| !amount.is_zero())
        };
        let parts: Vec<&Charges> = charges.iter().filter(is_part).collect();
        let is_before_vat =
            own.is_called_total() && says_before_vat(&grid.columns[own.column].heading);
        let found = match standing(own, &parts, &vat) {
            _ if sure_parts.contains(&own.column) => Standing::Part,
            Standing::Part if parts.is_empty() && is_before_vat => Standing::WholeBeforeVat,
            Standing::Whole if is_before_vat => Standing::WholeBeforeVat,
            Standing::Part
                if parts.is_empty()
                    && own.is_called_total()
                    && !own.is_always(&vat, |own, vat| is_vat_on(vat, own)) =>
            {
                Standing::Whole
            }
            Standing::Unclear => {
                let choices = [Choice::Charge, Choice::Fee, Choice::Unused];
                match asker.ask(grid.columns[own.column].question(
                    QuestionKind::Column,
                    None,
                    &choices,
                ))? {
                    Choice::Charge => Standing::Part,
                    Choice::Fee => Standing::Whole,
                    _ => Standing::Sum,
                }
            }
            found => found,
        };
        match found {
            Standing::Sum => grid.pass_over(charges.remove(at).column, UnusedReason::Total),
            Standing::Whole | Standing::WholeBeforeVat => {
                are_whole = matches!(found, Standing::Whole);
                let own = charges.remove(at);
                let included = if are_whole {
                    std::mem::take(&mut taxes)
                } else {
                    Vec::new()
                };
                for part in std::mem::replace(&mut charges, vec![own])
                    .into_iter()
                    .chain(included)
                {
                    grid.pass_over(part.column, UnusedReason::InTotal);
                }
                break;
            }
            _ => at += 1,
        }
    }
    // Beside a part that has its VAT in it, the others count as they are listed.
    are_whole |= charges.iter().any(|one| one.name == ChargeName::WithVat);
    for one in charges.into_iter().chain(taxes) {
        let role = match one.name {
            _ if are_whole => ColumnRole::Fee,
            ChargeName::Vat => ColumnRole::Vat,
            ChargeName::Commission => ColumnRole::Commission,
            _ => ColumnRole::Charge,
        };
        grid.assign(one.column, role);
    }
    Ok(())
}

/// What one trade was charged.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Charged {
    pub(super) listed: Decimal,
    /// What the list has no column for.
    pub(super) assumed_vat: Decimal,
}

impl Charged {
    pub(super) fn total(self) -> Decimal {
        self.listed + self.assumed_vat
    }

    /// For the first trade of a row and for its second, which pays `share`.
    pub(super) fn split(self, share: Decimal) -> [Self; 2] {
        let second = Self {
            listed: satang(self.listed * share),
            assumed_vat: satang(self.assumed_vat * share),
        };
        let first = Self {
            listed: self.listed - second.listed,
            assumed_vat: self.assumed_vat - second.assumed_vat,
        };
        [first, second]
    }
}

/// The columns that a row's charges are in.
pub(super) struct ChargeColumns {
    whole: Vec<usize>,
    parts: Vec<usize>,
    vat: Vec<usize>,
    of_first: Vec<usize>,
    of_second: Vec<usize>,
    /// MetaTrader shows all that it takes from the balance, so no VAT is missing.
    is_ledger: bool,
}

fn amounts(row: &Row, columns: &[usize]) -> Result<Vec<Decimal>> {
    let amount = |&column: &usize| row.value::<Money>(Some(column), "fee").transpose();
    columns
        .iter()
        .filter_map(amount)
        .map(|amount| Ok(amount?.abs()))
        .collect()
}

impl ChargeColumns {
    pub(super) fn of(grid: &Grid) -> Self {
        use ColumnRole::*;
        let with = |roles: &[ColumnRole], test: fn(&crate::basics::Heading) -> bool| {
            let found = grid
                .columns
                .iter()
                .filter(|column| roles.contains(&column.role) && test(&column.heading));
            found.map(|column| column.index).collect()
        };
        Self {
            whole: with(&[Fee], |_| true),
            parts: with(&[Commission, Charge], |_| true),
            vat: with(&[Vat], |_| true),
            of_first: with(&[Fee, Commission, Charge], is_of_first_trade),
            of_second: with(&[Fee, Commission, Charge], is_of_second_trade),
            is_ledger: grid.has_heading("SWAP"),
        }
    }

    /// Charges that do not add up are left to the account's schedule.
    pub(super) fn charged(&self, row: &Row, notes: &mut Vec<Note>) -> Result<Option<Charged>> {
        let (whole, parts, taxes) = (
            amounts(row, &self.whole)?,
            amounts(row, &self.parts)?,
            amounts(row, &self.vat)?,
        );
        let (sum, vat): (Decimal, Decimal) = (parts.iter().sum(), taxes.iter().sum());
        let listed = |listed| {
            Some(Charged {
                listed,
                assumed_vat: Decimal::ZERO,
            })
        };
        let running_sums = parts.iter().scan(Decimal::ZERO, |sum, part| {
            *sum += part;
            Some(*sum)
        });
        let is_on_some = running_sums
            .chain(parts.iter().copied())
            .any(|amount| is_vat_on(vat, amount));
        Ok(match () {
            () if !whole.is_empty() => listed(whole.iter().sum()),
            () if parts.is_empty() && taxes.is_empty() => None,
            () if taxes.is_empty() && !self.is_ledger => Some(Charged {
                listed: sum,
                assumed_vat: satang(sum * STANDARD_VAT),
            }),
            () if vat.is_zero() || is_on_some => listed(sum + vat),
            () if is_vat_on(vat, sum - vat) => listed(sum),
            () => {
                notes.note(NoteCode::FeesUnread);
                None
            }
        })
    }

    /// The second trade's share of a row's charges, where its headings tell the two apart.
    pub(super) fn second_share(&self, row: &Row) -> Option<Decimal> {
        let [first, second] = [&self.of_first, &self.of_second].map(|columns| {
            amounts(row, columns)
                .unwrap_or_default()
                .iter()
                .sum::<Decimal>()
        });
        second
            .checked_div(first + second)
            .filter(|_| !self.of_first.is_empty() && !self.of_second.is_empty())
    }
}
