//! The three margin levels, and sums of them.

use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

use crate::basics::{Cause, Decimal, Result, normalized, satang};

/// The three margin levels, in baht.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Levels {
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance: Decimal,
    /// `None` where the sheet has none.
    #[serde(serialize_with = "normalized")]
    pub force_close: Option<Decimal>,
}

impl Levels {
    pub(crate) const ZERO: Self = Self {
        initial: Decimal::ZERO,
        maintenance: Decimal::ZERO,
        force_close: Some(Decimal::ZERO),
    };

    pub(crate) fn checked(
        initial: Decimal,
        maintenance: Decimal,
        force_close: Option<Decimal>,
    ) -> Result<Self> {
        if initial < maintenance || force_close > Some(maintenance) {
            return Err(Cause::LevelsOutOfOrder.into());
        }
        Ok(Self {
            initial,
            maintenance,
            force_close,
        })
    }

    pub(crate) fn map(self, change: impl Fn(Decimal) -> Decimal) -> Self {
        Self {
            initial: change(self.initial),
            maintenance: change(self.maintenance),
            force_close: self.force_close.map(change),
        }
    }

    /// Each level raised to that of `floor`.
    pub(crate) fn at_least(self, floor: Self) -> Self {
        Self {
            initial: self.initial.max(floor.initial),
            maintenance: self.maintenance.max(floor.maintenance),
            force_close: self.force_close.max(floor.force_close),
        }
    }

    pub(crate) fn rounded(self) -> Self {
        self.map(satang)
    }
}

impl Add for Levels {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            initial: self.initial + other.initial,
            maintenance: self.maintenance + other.maintenance,
            force_close: self
                .force_close
                .zip(other.force_close)
                .map(|(one, other)| one + other),
        }
    }
}

impl Sub for Levels {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.map(|level| -level))
    }
}

impl Sum for Levels {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::ZERO, Add::add)
    }
}

impl Mul<Decimal> for Levels {
    type Output = Self;

    fn mul(self, factor: Decimal) -> Self {
        self.map(|level| level * factor)
    }
}
