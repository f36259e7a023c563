//! Which of a list's trades a portfolio has already. A second source can add a trade's fee or time, but never the trade again.

use std::collections::HashMap;

use crate::account::Fill;
use crate::basics::{Date, Decimal, Time};
use crate::market::{Calendar, Series};

/// What adding a list would do. Kept trades are named by their index.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Merge {
    pub(crate) new: Vec<Fill>,
    pub(crate) updated: Vec<(usize, Fill)>,
    /// Kept trades that the list gives as several fills, which are among `new`.
    pub(crate) replaced: Vec<usize>,
    /// How many of the list's trades change nothing.
    pub(crate) known: usize,
}

/// A source may leave out the seconds.
fn is_same_time(one: Time, other: Time) -> bool {
    let is_rounded = |time: Time| time.seconds() % 60 == 0;
    one == other
        || (one.seconds() / 60 == other.seconds() / 60 && (is_rounded(one) || is_rounded(other)))
}

/// Whether `typed` has no time, and is dated by the calendar where `timed` is dated by its night's trading day.
fn is_same_night(typed: &Fill, timed: &Fill, calendar: Calendar) -> bool {
    let night = timed
        .time
        .filter(|&time| typed.time.is_none() && timed.symbol.is_at_night(time));
    typed
        .date
        .zip(night)
        .is_some_and(|(date, time)| Some(calendar.day_after_night(date, time)) == timed.date)
}

/// How surely two trades of one series, size and price are the same: the least is surest.
fn likeness(kept: &Fill, listed: &Fill, calendar: Calendar) -> Option<u8> {
    let is_same_day = kept.date == listed.date;
    match kept.time.zip(listed.time) {
        Some((one, other)) => (is_same_time(one, other)
            && (is_same_day || kept.date.and(listed.date).is_none()))
        .then_some(0),
        None if is_same_day => Some(1),
        None if is_same_night(kept, listed, calendar) => Some(2),
        None => kept.date.and(listed.date).is_none().then_some(3),
    }
}

fn with_news(kept: &Fill, listed: &Fill) -> Fill {
    let is_rounded = listed.time.is_some_and(|time| time.seconds() % 60 == 0);
    Fill {
        date: listed.date.or(kept.date),
        time: if is_rounded {
            kept.time.or(listed.time)
        } else {
            listed.time.or(kept.time)
        },
        fee: listed.fee.or(kept.fee),
        ..kept.clone()
    }
}

/// For each listed trade, the kept one that it is. Each kept trade stands for one, so two equal fills stay two.
fn pair_off(kept: &[Fill], listed: &[Fill], calendar: Calendar) -> Vec<Option<usize>> {
    let key = |fill: &Fill| (fill.symbol.clone(), *fill.quantity, *fill.price);
    let mut alike: HashMap<_, Vec<usize>> = HashMap::new();
    for (index, fill) in kept.iter().enumerate() {
        alike.entry(key(fill)).or_default().push(index);
    }
    let mut pairs = vec![None; listed.len()];
    for sureness in 0..=3 {
        for (fill, pair) in listed
            .iter()
            .zip(&mut pairs)
            .filter(|(_, pair)| pair.is_none())
        {
            let Some(free) = alike.get_mut(&key(fill)) else {
                continue;
            };
            let found = free
                .iter()
                .position(|&index| likeness(&kept[index], fill, calendar) == Some(sureness));
            *pair = found.map(|at| free.remove(at));
        }
    }
    pairs
}

/// One day's purchases, or sales, of a series at one price.
type Batch<'a> = (&'a Series, Option<Date>, bool, Decimal);

fn batch_of(fill: &Fill) -> Batch<'_> {
    (&fill.symbol, fill.date, *fill.quantity > 0, *fill.price)
}

fn contracts<'a>(fills: impl IntoIterator<Item = &'a Fill>) -> i64 {
    fills.into_iter().map(|fill| *fill.quantity).sum()
}

impl Merge {
    pub(crate) fn of(kept: &[Fill], listed: &[Fill], calendar: Calendar) -> Self {
        let mut merge = Self::default();
        let mut is_paired = vec![false; kept.len()];
        let mut unpaired = Vec::new();
        for (fill, pair) in listed.iter().zip(pair_off(kept, listed, calendar)) {
            let Some(index) = pair else {
                unpaired.push(fill);
                continue;
            };
            is_paired[index] = true;
            match with_news(&kept[index], fill) {
                same if same == kept[index] => merge.known += 1,
                updated => merge.updated.push((index, updated)),
            }
        }

        // An order can be one trade in one source and several fills in another.
        let mut batches: HashMap<Batch, (Vec<usize>, Vec<&Fill>)> = HashMap::new();
        for index in (0..kept.len()).filter(|&index| !is_paired[index]) {
            batches
                .entry(batch_of(&kept[index]))
                .or_default()
                .0
                .push(index);
        }
        for &fill in &unpaired {
            batches.entry(batch_of(fill)).or_default().1.push(fill);
        }
        batches.retain(|_, (own, theirs)| {
            let are_timed = own.iter().all(|&index| kept[index].time.is_some())
                && theirs.iter().all(|fill| fill.time.is_some());
            !are_timed
                && contracts(own.iter().map(|&index| &kept[index]))
                    == contracts(theirs.iter().copied())
        });
        for (own, _) in batches
            .values()
            .filter(|(own, theirs)| theirs.len() > own.len())
        {
            merge.replaced.extend(own);
        }
        merge.replaced.sort_unstable();
        let is_in_batch = |fill: &Fill| {
            batches
                .get(&batch_of(fill))
                .is_some_and(|(own, theirs)| theirs.len() <= own.len())
        };

        // A list of positions has no dates, and its costs are averages of trades that may be here.
        let mut held: HashMap<&Series, i64> = HashMap::new();
        for fill in kept {
            *held.entry(&fill.symbol).or_default() += *fill.quantity;
        }
        let mut rows: HashMap<&Series, usize> = HashMap::new();
        for fill in listed {
            *rows.entry(&fill.symbol).or_default() += 1;
        }
        let are_positions = listed
            .iter()
            .all(|fill| fill.date.is_none() && fill.time.is_none() && fill.fee.is_none());
        let is_held = |fill: &Fill| {
            are_positions
                && rows[&fill.symbol] == 1
                && held.get(&fill.symbol) == Some(&*fill.quantity)
        };

        let (known, new): (Vec<&Fill>, _) = unpaired
            .into_iter()
            .partition(|fill| is_in_batch(fill) || is_held(fill));
        merge.known += known.len();
        merge.new = new.into_iter().cloned().collect();
        merge
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::adding;

    fn fills(texts: &[&str]) -> Vec<Fill> {
        adding(texts).add
    }

    #[test]
    fn a_trade_is_recognised_from_a_second_source() {
        const TYPED: &str = "2026-12-18,S50H27,2,980";
        const TIMED: &str = "2026-12-18,S50H27,2,980,128.4,,10:00:05";
        const HALF: &str = "2026-12-18,S50H27,1,980,64.2,,10:00:05";
        // What is kept and what is listed; then how many are new, updated, replaced and known.
        let table: &[(&[&str], &[&str], [usize; 4])] = &[
            (&[TYPED], &[TIMED], [0, 1, 0, 0]),
            (&[TIMED], &[TYPED], [0, 0, 0, 1]),
            (
                &[TIMED],
                &["2026-12-18,S50H27,2,980.00,,,10:00"],
                [0, 0, 0, 1],
            ),
            (&[TIMED], &["2026-12-18,S50H27,2,980,,,14:30"], [1, 0, 0, 0]),
            (&[TYPED], &["2026-12-17,S50H27,2,980"], [1, 0, 0, 0]),
            (&[TYPED], &["2026-12-18,S50H27,-2,980"], [1, 0, 0, 0]),
            (&[], &[TIMED, TIMED], [2, 0, 0, 0]),
            (&[TIMED], &[TIMED, TIMED], [1, 0, 0, 1]),
            (&[",S50H27,2,980"], &[TIMED], [0, 1, 0, 0]),
            (
                &["2026-12-18,GOH27,1,4200"],
                &["2026-12-21,GOH27,1,4200,,,22:00"],
                [0, 1, 0, 0],
            ),
            (&[TYPED], &[HALF, HALF], [2, 0, 1, 0]),
            (&[HALF, HALF], &[TYPED], [0, 0, 0, 1]),
            (
                &[TYPED, "2026-12-18,S50H27,2,990"],
                &[",S50H27,4,985"],
                [0, 0, 0, 1],
            ),
        ];
        for (kept, listed, counts) in table {
            let merge = Merge::of(&fills(kept), &fills(listed), Calendar(&[]));
            assert_eq!(
                [
                    merge.new.len(),
                    merge.updated.len(),
                    merge.replaced.len(),
                    merge.known
                ],
                *counts,
                "{kept:?} {listed:?}"
            );
        }
        let merge = Merge::of(&fills(&[TYPED]), &fills(&[TIMED]), Calendar(&[]));
        assert_eq!(merge.updated, [(0, fills(&[TIMED]).remove(0))]);
    }
}
