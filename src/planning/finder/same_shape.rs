//! Strategies that differ only in what they are built from, such as a bull spread and a collar on the same strikes.

use std::collections::BTreeMap;

use super::FoundStrategy;
use crate::basics::{Decimal, OptionKind};

/// The slope of the profit under every strike, and what each strike adds to it, in contracts.
fn shape_of(found: &FoundStrategy) -> (i64, BTreeMap<Decimal, i64>) {
    let mut first_slope = 0;
    let mut bends = BTreeMap::new();
    for leg in &found.legs {
        match leg.symbol.kind() {
            None => first_slope += leg.quantity,
            Some(OptionKind::Put) => first_slope -= leg.quantity,
            Some(OptionKind::Call) => {}
        }
        if let Some(strike) = leg.symbol.strike() {
            *bends.entry(strike).or_default() += leg.quantity;
        }
    }
    (first_slope, bends)
}

/// Points each strategy to the first that has its shape.
pub(super) fn mark_same_shapes(ranked: &mut [FoundStrategy]) {
    let mut first_of_shape = BTreeMap::new();
    for found in ranked {
        let first = *first_of_shape
            .entry(shape_of(found))
            .or_insert(found.strategy);
        found.same_shape_as = Some(first).filter(|first| *first != found.strategy);
    }
}
