//! The rows of one sheet, as they are gathered.

use std::collections::{BTreeMap, HashMap};

use super::header::RatesRow;
use crate::basics::{Cause, Count, Date, Multiplier, Result, Share, required};
use crate::import::row::Row;
use crate::import::table::Reading;
use crate::market::margin_sheet::label::read_label;
use crate::market::margin_sheet::scope_of;
use crate::market::{
    Client, Credit, MarginRates, MarginSheet, Scope, SeriesSize, SheetRow, Underlying,
};

/// A row that gives only a spread rate. It waits for the end, since the outright rows that it serves may come later.
struct SpreadRow {
    source: Row,
    rates: SheetRow,
}

#[derive(Default)]
pub(super) struct Draft {
    pub(super) effective: Option<Date>,
    rows: Vec<SheetRow>,
    row_of: BTreeMap<(Underlying, Scope), usize>,
    spreads: BTreeMap<(Underlying, Scope), SpreadRow>,
    /// What the row above was for, even if its figures were skipped. A row without a name belongs to it.
    above: Option<(Underlying, Scope)>,
    credits: Vec<Credit>,
    sizes: Vec<SeriesSize>,
}

/// `ENERG 1 A SET50 2 B 70` at the end of a row.
fn read_credit(row: &Row) -> Option<Result<Credit>> {
    let cells: Vec<&str> = row.filled().collect();
    let [
        ..,
        first,
        first_contracts,
        "A",
        second,
        second_contracts,
        "B",
        credit,
    ] = cells[..]
    else {
        return None;
    };
    // A spreadsheet may hold 70% as 0.7.
    let percent_sign = if credit.starts_with("0.") || credit.ends_with('%') {
        ""
    } else {
        "%"
    };
    let read = || {
        Ok(Credit {
            first: read_label(first, None)?.0,
            first_contracts: *first_contracts.parse::<Count>()?,
            second: read_label(second, None)?.0,
            second_contracts: *second_contracts.parse::<Count>()?,
            credit: *[credit, percent_sign].concat().parse::<Share>()?,
        })
    };
    Some(read())
}

/// `DELTA`, `U23X Z23X`, `10,000`.
fn read_size(row: &Row) -> Option<Result<SeriesSize>> {
    let [name, series, size] = row.filled().collect::<Vec<_>>()[..] else {
        return None;
    };
    let series = Some(scope_of(series)).filter(Scope::names_its_series)?;
    let read = || {
        Ok(SeriesSize {
            underlying: read_label(name, None)?.0,
            series,
            size: *size.parse::<Multiplier>()?,
        })
    };
    Some(read())
}

fn is_repeat(earlier: MarginRates, later: MarginRates) -> bool {
    earlier
        == MarginRates {
            spread: later.spread.or(earlier.spread),
            ..later
        }
}

impl Draft {
    /// Takes the row if it is a credit or a size.
    pub(super) fn add_other(&mut self, row: &Row) -> Option<Result<()>> {
        if let Some(credit) = read_credit(row) {
            return Some(credit.map(|credit| self.credits.push(credit)));
        }
        Some(read_size(row)?.map(|size| self.sizes.push(size)))
    }

    pub(super) fn add_rates(&mut self, line: &RatesRow) -> Result<()> {
        let key = match (line.name(), self.above.take()) {
            ("", Some(above)) if line.is_spread() || self.spreads.contains_key(&above) => above,
            (name, above) => read_label(name, above.as_ref().map(|(underlying, _)| underlying))?,
        };
        self.above = Some(key.clone());
        let individual = line.rates(Client::Individual)?;
        let institution = line.rates(Client::Institution)?;
        let (underlying, series) = key.clone();
        let new = SheetRow {
            underlying,
            series,
            individual: required(individual.or(institution), "IM")?,
            institution,
        };
        let earlier = if line.is_spread() {
            self.spreads.get(&key).map(|spread| &spread.rates)
        } else {
            self.row_of.get(&key).map(|&at| &self.rows[at])
        };
        match earlier {
            Some(earlier) if is_repeat(earlier.individual, new.individual) => {}
            Some(_) => return Err(Cause::Duplicate.into()),
            None if line.is_spread() => drop(self.spreads.insert(
                key,
                SpreadRow {
                    source: line.row.clone(),
                    rates: new,
                },
            )),
            None => {
                self.row_of.insert(key, self.rows.len());
                self.rows.push(new);
            }
        }
        Ok(())
    }

    /// A spread row serves the outright row of the same series. One that names only the underlying, as on the exchange's
    /// page, serves each of its rows that has no spread rate, except that of the spot month.
    fn apply_spreads(&mut self, reading: &mut Reading) {
        for row in &mut self.rows {
            let own = self
                .spreads
                .get(&(row.underlying.clone(), row.series.clone()));
            let takes_general = row.individual.spread.is_none() && !row.series.is_spot_month();
            let general = self
                .spreads
                .get(&(row.underlying.clone(), Scope::ALL))
                .filter(|_| takes_general);
            // Some sheets print zeros where a contract has no spread rate.
            if let Some(spread) = own
                .or(general)
                .filter(|spread| !spread.rates.individual.outright.initial.is_zero())
            {
                row.individual.spread = Some(spread.rates.individual.outright);
                if let Some(rates) = &mut row.institution {
                    rates.spread = spread.rates.institution.map(|spread| spread.outright);
                }
            }
        }
        for (key, spread) in &self.spreads {
            // Of an underlying's rows, those for all its series sort last.
            let last_before = self.row_of.range(..=key).next_back().map(|(key, _)| key);
            let is_used = last_before.is_some_and(|(underlying, series)| {
                *underlying == key.0 && (key.1 == Scope::ALL || *series == key.1)
            });
            if !is_used {
                reading.skip(&spread.source, Cause::Required.at("Outright"));
            }
        }
    }

    /// Series listed one by one at the same rates become one row, so that their months pair as spreads.
    pub(super) fn finish(mut self, reading: &mut Reading) -> MarginSheet {
        self.apply_spreads(reading);
        let mut rows: Vec<SheetRow> = Vec::new();
        let mut row_of = HashMap::new();
        for row in self.rows {
            let key = format!(
                "{} {:?} {:?}",
                row.underlying, row.individual, row.institution
            );
            let at = if row.series.names_its_series() {
                *row_of.entry(key).or_insert(rows.len())
            } else {
                rows.len()
            };
            match rows.get_mut(at) {
                Some(earlier) => earlier.series.extend(&row.series),
                None => rows.push(row),
            }
        }
        let effective = self.effective.map(|date| date.to_string());
        MarginSheet {
            effective,
            rows,
            credits: self.credits,
            sizes: self.sizes,
        }
    }
}
