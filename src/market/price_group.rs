//! The underlyings whose prices move together.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::symbol::{Series, Underlying};
use crate::basics::text::position_among;
use crate::basics::{CalcError, Result, serde_as_text};

/// Underlyings that move together, each by the same share of its price.
///
/// ```
/// use tfex_calc::PriceGroup;
///
/// assert_eq!("gold".parse(), Ok(PriceGroup::Gold));
/// assert_eq!("rss3".parse::<PriceGroup>()?.to_string(), "RSS3");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PriceGroup {
    /// SET50, its options, the sectors and the stocks.
    Equity,
    /// Every gold contract.
    Gold,
    /// Silver.
    Silver,
    /// The dollar against the baht.
    Dollar,
    /// Any other underlying, by itself. It is written as its code.
    Other(Underlying),
}

const NAMED: [PriceGroup; 4] = [
    PriceGroup::Equity,
    PriceGroup::Gold,
    PriceGroup::Silver,
    PriceGroup::Dollar,
];

impl PriceGroup {
    pub(crate) fn of(series: &Series) -> Self {
        let underlying = &series.underlying;
        Self::named_for(underlying).unwrap_or_else(|| Self::Other(underlying.clone()))
    }

    fn named_for(underlying: &Underlying) -> Option<Self> {
        match underlying.code() {
            "SVF" | "SV" => Some(Self::Silver),
            "USD" => Some(Self::Dollar),
            _ if underlying.is_gold() => Some(Self::Gold),
            _ if underlying.is_equity() => Some(Self::Equity),
            _ => None,
        }
    }

    fn name(&self) -> &str {
        match self {
            Self::Equity => "equity",
            Self::Gold => "gold",
            Self::Silver => "silver",
            Self::Dollar => "dollar",
            Self::Other(underlying) => underlying.code(),
        }
    }
}

impl FromStr for PriceGroup {
    type Err = CalcError;

    /// Fails on an underlying that belongs to one of the four named groups.
    fn from_str(typed: &str) -> Result<Self> {
        match (
            position_among(typed, &NAMED.each_ref().map(Self::name)),
            typed.parse(),
        ) {
            (Ok(place), _) => Ok(NAMED[place].clone()),
            (_, Ok(underlying)) if Self::named_for(&underlying).is_none() => {
                Ok(Self::Other(underlying))
            }
            (Err(error), _) => Err(error),
        }
    }
}

impl Display for PriceGroup {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(self.name())
    }
}

serde_as_text!(PriceGroup);
