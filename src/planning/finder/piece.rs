//! A leg's profit in whole satang, which adds up fast enough to try 100,000 combinations between two keystrokes.
//!
//! An index level is also in satang: what it is worth to one option contract.

use crate::basics::{Decimal, round, to_whole};
use crate::options::{HeldLeg, LegKind};

pub(super) type Satang = i64;

pub(super) fn in_satang(baht: Decimal) -> Satang {
    to_whole(round(baht * Decimal::ONE_HUNDRED, 0))
}

/// A leg held to expiry, before commission.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    kind: LegKind,
    /// In option contracts, and negative when short.
    weight: i64,
    /// Where an option starts to pay: its strike, or for a long one, where it has also paid its exercise fee.
    bend: Satang,
    cost: Satang,
}

impl Piece {
    pub(super) fn new(leg: &HeldLeg, exercise_fee: Decimal, option_size: Decimal) -> Self {
        let weight = to_whole(leg.units() / option_size);
        let strike = in_satang(leg.strike.unwrap_or_default() * option_size);
        let fee = in_satang(exercise_fee) / weight;
        Self {
            kind: leg.kind,
            weight,
            bend: match leg.kind {
                LegKind::Put => (strike - fee).max(0),
                _ => strike + fee,
            },
            cost: in_satang(leg.units() * leg.price),
        }
    }

    pub(super) fn profit(self, level: Satang) -> Satang {
        let value = match self.kind {
            LegKind::Call => (level - self.bend).max(0),
            LegKind::Put => (self.bend - level).max(0),
            LegKind::Future => level,
        };
        self.weight * value - self.cost
    }
}

/// Pieces held together. Their profit is straight between their bends.
pub(super) struct Outline<'a> {
    pub(super) pieces: &'a [Piece],
    pub(super) commission: Satang,
}

impl Outline<'_> {
    fn profit(&self, level: Satang) -> Satang {
        let gross: Satang = self.pieces.iter().map(|piece| piece.profit(level)).sum();
        gross - self.commission
    }

    /// For pieces whose loss has a limit.
    pub(super) fn worst_loss(&self) -> Satang {
        let at_bends = self.pieces.iter().map(|piece| self.profit(piece.bend));
        -at_bends.fold(self.profit(0), Satang::min)
    }

    /// The chance of a profit, given the chance of ending above a level.
    pub(super) fn chance(&self, chance_above: impl Fn(f64) -> f64) -> f64 {
        let mut bends: Vec<Satang> = self.pieces.iter().map(|piece| piece.bend).collect();
        bends.sort_unstable();
        let mut from = 0;
        let mut start = self.profit(0);
        let mut chance = f64::from(start > 0);
        // Going up through zero adds all that is above, and going down through it takes that away.
        let mut cross = |from: Satang, start: Satang, slope: f64| {
            chance += slope.signum() * chance_above(from as f64 - start as f64 / slope);
        };
        for to in bends {
            let end = self.profit(to);
            if (start > 0) != (end > 0) {
                cross(from, start, (end - start) as f64 / (to - from) as f64);
            }
            (from, start) = (to, end);
        }
        let last_slope = self.profit(from + 1) - start;
        if last_slope != 0 && (start > 0) != (last_slope > 0) {
            cross(from, start, last_slope as f64);
        }
        chance.clamp(0.0, 1.0)
    }
}
