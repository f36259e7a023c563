//! The most that a trade may lose.

use std::fmt::{self, Display};
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::number::Number;
use super::refusal::refusal;
use super::text::plain;
use super::{Amount, CalcError, Decimal, Result, Share, as_percent, dec, floor_to};

/// Baht, or a share of the equity when it is text that ends in `%`.
///
/// ```
/// use tfex_calc::LossLimit;
///
/// assert_eq!("2%".parse::<LossLimit>()?, LossLimit::OfEquity("0.02".parse()?));
/// assert_eq!("7,000".parse::<LossLimit>()?, LossLimit::Baht("7000".parse()?));
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LossLimit {
    /// This much.
    Baht(Amount),
    /// This share of the equity.
    OfEquity(Share),
}

impl LossLimit {
    pub(crate) fn in_baht(self, equity: Decimal) -> Decimal {
        match self {
            Self::Baht(amount) => *amount,
            Self::OfEquity(share) => floor_to(equity * *share, dec!(0.01)),
        }
    }
}

impl Display for LossLimit {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Baht(amount) => amount.fmt(out),
            Self::OfEquity(share) => out.pad(&as_percent(**share)),
        }
    }
}

impl FromStr for LossLimit {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        if plain(typed).trim_end().ends_with('%') {
            typed.parse().map(Self::OfEquity)
        } else {
            typed.parse().map(Self::Baht)
        }
    }
}

impl Serialize for LossLimit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for LossLimit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let limit = match Number::deserialize(deserializer)? {
            Number::Text(typed) => typed.parse(),
            number => number
                .to_decimal(false)
                .and_then(Amount::new)
                .map(Self::Baht),
        };
        limit.map_err(refusal)
    }
}
