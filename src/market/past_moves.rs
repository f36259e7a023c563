//! How far each group's price has moved in the past.

use std::sync::LazyLock;

use serde::Deserialize;

use super::price_group::PriceGroup;
use crate::basics::data::shipped;
use crate::basics::{Cause, Date, Decimal, Rate, Result, Share};

/// One of a group's worst or best days.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PastDay {
    group: PriceGroup,
    pub(crate) date: Date,
    pub(crate) change: Rate,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Way {
    Fall,
    Rise,
}

/// How often a group moved one way within some trading days.
pub(crate) struct PastMoves {
    group: PriceGroup,
    pub(crate) from: Date,
    pub(crate) to: Date,
    days: i64,
    way: Way,
    pub(crate) spans: i64,
    /// Each step, in rising order from zero, and the spans that went further.
    counts: Vec<(Decimal, i64)>,
}

static DAYS: LazyLock<Vec<PastDay>> =
    LazyLock::new(|| shipped(include_str!("data/extreme-days.csv")));

static MOVES: LazyLock<Vec<PastMoves>> = LazyLock::new(|| {
    let csv = include_str!("data/moves.csv");
    let header = csv
        .lines()
        .find(|line| !line.starts_with('#'))
        .unwrap_or_default();
    let steps: Vec<Share> = header
        .split(',')
        .filter_map(|name| name.parse().ok())
        .collect();
    let moves =
        |(group, from, to, days, way, spans, counts): (_, _, _, _, _, _, Vec<i64>)| PastMoves {
            group,
            from,
            to,
            days,
            way,
            spans,
            counts: steps.iter().map(|step| **step).zip(counts).collect(),
        };
    shipped(csv).into_iter().map(moves).collect()
});

/// The spans of trading days that were counted, shortest first.
pub(crate) fn counted_spans() -> Vec<i64> {
    let mut spans: Vec<i64> = MOVES.iter().map(|moves| moves.days).collect();
    spans.sort_unstable();
    spans.dedup();
    spans
}

/// Fails unless spans of so many days were counted.
pub(crate) fn check_span(days: i64) -> Result<i64> {
    let spans = counted_spans();
    if spans.contains(&days) {
        return Ok(days);
    }
    let choices: Vec<String> = spans.iter().map(i64::to_string).collect();
    Err(Cause::UnknownChoice.with(choices.join(", ")))
}

impl PriceGroup {
    pub(crate) fn extreme_days(&self) -> impl Iterator<Item = &'static PastDay> {
        DAYS.iter().filter(|day| day.group == *self)
    }

    pub(crate) fn past_moves(&self, days: i64, way: Way) -> Option<&'static PastMoves> {
        MOVES
            .iter()
            .find(|moves| (&moves.group, moves.days, moves.way) == (self, days, way))
    }
}

impl PastMoves {
    /// The step at or under a move, and the spans that went further than that step.
    pub(crate) fn step_under(&self, size: Decimal) -> (Decimal, i64) {
        let within = self.counts.iter().rfind(|(step, _)| *step <= size);
        within.copied().unwrap_or((Decimal::ZERO, self.spans))
    }
}
