//! Finds the fewest contracts whose closing is enough.
//!
//! Closing one leg of a spread can raise the margin, so no order of closing is always right. A quick search finds a
//! choice that is enough. Then every choice that is no larger is tried, unless there are too many.

use crate::basics::{Decimal, dec};

/// An account with no more choices than this in all has each one tried.
const SMALL_ACCOUNT: i64 = 10_000;
/// A larger account's margin takes longer to work out, so fewer of its choices are tried.
const TRIES_IN_A_LARGE_ACCOUNT: usize = 300;

/// The quick search leaves a position when its next contract helps less than this share of what its first did.
const STILL_HELPING: Decimal = dec!(0.8);
const MOST_ROUNDS: usize = 100;

/// The contracts to close in each position.
pub(super) type Choice = Vec<i64>;

pub(super) struct Search<'a> {
    /// The contracts in each position.
    pub(super) held: Choice,
    /// The places of two positions that may offset each other, and so be worth closing together.
    pub(super) pairs: Vec<[usize; 2]>,
    /// The equity over the initial margin after a choice, where that is known.
    pub(super) excess: &'a dyn Fn(&[i64]) -> Option<Decimal>,
}

fn total(choice: &[i64]) -> i64 {
    choice.iter().sum()
}

/// The least number from `low` to `high` that passes, where `high` does, and so does each one above a number that does.
fn least_passing(mut low: i64, mut high: i64, passes: impl Fn(i64) -> bool) -> i64 {
    while low < high {
        let middle = low.midpoint(high);
        if passes(middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    high
}

/// `choice` with so many more contracts closed in each of some positions.
fn extended(choice: &[i64], places: &[usize], contracts: i64) -> Choice {
    let mut choice = choice.to_vec();
    for &place in places {
        choice[place] += contracts;
    }
    choice
}

impl Search<'_> {
    fn is_enough(&self, choice: &[i64]) -> bool {
        (self.excess)(choice) >= Some(Decimal::ZERO)
    }

    /// What closing one more contract in each of some positions adds to the excess, for each contract.
    fn relief(&self, choice: &[i64], excess: Decimal, places: &[usize]) -> Option<Decimal> {
        if places
            .iter()
            .any(|&place| choice[place] == self.held[place])
        {
            return None;
        }
        let after = (self.excess)(&extended(choice, places, 1))?;
        Some((after - excess) / Decimal::from(places.len()))
    }

    /// Closes the position or pair that helps most, for as long as it helps nearly as much. `None` when nothing helps.
    fn close_best(&self, choice: &[i64]) -> Option<Choice> {
        let excess = (self.excess)(choice)?;
        let singles = (0..self.held.len()).map(|place| vec![place]);
        let (relief, places) = singles
            .chain(self.pairs.iter().map(|pair| pair.to_vec()))
            .filter_map(|places| Some((self.relief(choice, excess, &places)?, places)))
            .max_by_key(|(relief, _)| *relief)
            .filter(|(relief, _)| *relief > Decimal::ZERO)?;
        let left = places
            .iter()
            .map(|&place| self.held[place] - choice[place])
            .min()?;
        let should_stop = |contracts| {
            let further = extended(choice, &places, contracts);
            (self.excess)(&further).is_none_or(|excess| {
                let still_helps =
                    self.relief(&further, excess, &places) > Some(relief * STILL_HELPING);
                excess >= Decimal::ZERO || !still_helps
            })
        };
        Some(extended(
            choice,
            &places,
            least_passing(1, left, should_stop),
        ))
    }

    /// A choice that is enough, given that closing everything is.
    fn quick_choice(&self) -> Choice {
        let mut choice = vec![0; self.held.len()];
        for _ in 0..MOST_ROUNDS {
            match self.close_best(&choice) {
                Some(further) if self.is_enough(&further) => return self.trimmed(further),
                Some(further) => choice = further,
                None => break,
            }
        }
        self.trimmed(self.held.clone())
    }

    /// Keeps open whatever need not be closed.
    fn trimmed(&self, mut choice: Choice) -> Choice {
        for place in 0..choice.len() {
            let closing = |contracts| extended(&choice, &[place], contracts - choice[place]);
            choice = closing(least_passing(0, choice[place], |contracts| {
                self.is_enough(&closing(contracts))
            }));
        }
        choice
    }

    /// Every choice of up to `most` contracts, the smallest first. `None` when there are too many to try.
    fn choices_up_to(&self, most: i64) -> Option<Vec<Choice>> {
        let all = self
            .held
            .iter()
            .fold(1, |all: i64, held| all.saturating_mul(held + 1));
        let limit = if all <= SMALL_ACCOUNT {
            all as usize
        } else {
            TRIES_IN_A_LARGE_ACCOUNT
        };
        let mut choices = vec![vec![0; self.held.len()]];
        for (place, &held) in self.held.iter().enumerate() {
            let longer = choices.iter().flat_map(|choice| {
                (0..=held.min(most - total(choice)))
                    .map(move |contracts| extended(choice, &[place], contracts))
            });
            choices = longer.take(limit + 1).collect();
            if choices.len() > limit {
                return None;
            }
        }
        choices.sort_by_key(|choice| total(choice));
        Some(choices)
    }

    /// The choice, and whether every smaller one was tried. `None` when closing everything is not enough.
    ///
    /// Of the equally small choices that were tried, it is the one that leaves most over the margin.
    pub(super) fn fewest(&self) -> Option<(Choice, bool)> {
        if !self.is_enough(&self.held) {
            return None;
        }
        let quick = self.quick_choice();
        let size = total(&quick);
        let Some(choices) = self
            .choices_up_to(size)
            .or_else(|| self.choices_up_to(size - 1))
        else {
            return Some((quick, false));
        };
        let best = choices
            .chunk_by(|one, next| total(one) == total(next))
            .find_map(|alike| {
                let tried = alike
                    .iter()
                    .filter_map(|choice| Some(((self.excess)(choice)?, choice)));
                tried.filter(|(excess, _)| *excess >= Decimal::ZERO).max()
            });
        Some((best.map_or(quick, |(_, choice)| choice.clone()), true))
    }
}
