//! From net contracts to margin: calendar pairs first, then outrights, less inter-commodity credits.

use serde::{Deserialize, Serialize};

use super::AppliedRate;
use crate::basics::Decimal;
use crate::market::{Credit, Levels, Underlying};

/// The margin of the series that share one row of the sheet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MarginLine {
    /// The rate charged, and where it is from.
    pub rate: AppliedRate,
    /// Contracts, after each series is netted.
    pub long: i64,
    /// Contracts held short.
    pub short: i64,
    /// Pairs of a long and a short month.
    pub spreads: i64,
    /// Contracts left over.
    pub outrights: i64,
    /// For the pairs of a long and a short month.
    pub spread_margin: Levels,
    /// For the contracts that are left over.
    pub outright_margin: Levels,
}

/// An inter-commodity credit that applies.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CreditLine {
    /// The sheet's rule for the pair.
    pub rule: Credit,
    /// Whole sets in the rule's ratio.
    pub sets: i64,
    /// The outright margin of both legs of those sets.
    pub legs_margin: Levels,
    /// What is taken off each level.
    pub credit: Levels,
}

impl MarginLine {
    pub(super) fn new(rate: AppliedRate, long: i64, short: i64) -> Self {
        let outright = rate.rates.outright;
        // A pair is never charged more than its two contracts would be apart.
        let capped = |spread: Levels| Levels {
            initial: spread.initial.min(outright.initial * Decimal::TWO),
            maintenance: spread.maintenance.min(outright.maintenance * Decimal::TWO),
            force_close: spread
                .force_close
                .zip(outright.force_close)
                .map(|(pair, one)| pair.min(one * Decimal::TWO)),
        };
        let spread = rate.rates.spread.map(capped);
        let spreads = spread.map_or(0, |_| long.min(short));
        let outrights = long + short - 2 * spreads;
        let spread_margin = spread
            .filter(|_| spreads > 0)
            .map_or(Levels::ZERO, |spread| spread * spreads.into());
        Self {
            rate,
            long,
            short,
            spreads,
            outrights,
            spread_margin,
            outright_margin: outright * outrights.into(),
        }
    }
}

/// Applies the credits in order to what is left after calendar pairs. `lines` are in order of underlying.
pub(super) fn apply_credits(lines: &[MarginLine], rules: &[Credit]) -> Vec<CreditLine> {
    let mut left: Vec<i64> = lines.iter().map(|line| line.long - line.short).collect();
    let lines_of = |underlying: &Underlying| {
        lines.partition_point(|line| line.rate.underlying < *underlying)
            ..lines.partition_point(|line| line.rate.underlying <= *underlying)
    };
    let mut credits = Vec::new();
    for rule in rules.iter().filter(|rule| rule.first != rule.second) {
        for (first, second) in lines_of(&rule.first)
            .flat_map(|first| lines_of(&rule.second).map(move |second| (first, second)))
        {
            let sets = (left[first].abs() / rule.first_contracts)
                .min(left[second].abs() / rule.second_contracts);
            if sets == 0 || left[first].signum() == left[second].signum() {
                continue;
            }
            let mut take = |line: usize, contracts: i64| {
                left[line] -= left[line].signum() * sets * contracts;
                lines[line].rate.rates.outright * (sets * contracts).into()
            };
            let legs_margin =
                take(first, rule.first_contracts) + take(second, rule.second_contracts);
            credits.push(CreditLine {
                rule: rule.clone(),
                sets,
                legs_margin,
                credit: legs_margin * rule.credit,
            });
        }
    }
    credits
}
