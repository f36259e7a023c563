//! The named strategies, and the legs that make each.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::LegKind::{self, Call, Future, Put};
use crate::basics::with_code;

/// A named combination of SET50 options and futures.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, VariantArray)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Strategy {
    /// Buy a call.
    LongCall,
    /// Sell a call.
    ShortCall,
    /// Buy a put.
    LongPut,
    /// Sell a put.
    ShortPut,
    /// Buy a call, and sell a higher one.
    BullCallSpread,
    /// Buy a put, and sell a lower one.
    BearPutSpread,
    /// Sell a put, and buy a lower one.
    BullPutSpread,
    /// Sell a call, and buy a higher one.
    BearCallSpread,
    /// Buy a call and a put of one strike.
    LongStraddle,
    /// Sell a call and a put of one strike.
    ShortStraddle,
    /// Buy a put and a higher call.
    LongStrangle,
    /// Sell a put and a higher call.
    ShortStrangle,
    /// Sell two calls, and buy one at an equal distance on each side.
    Butterfly,
    /// A short straddle, with a put and a call bought at equal distances outside it.
    IronButterfly,
    /// Sell two calls of different strikes, and buy one at an equal distance outside each.
    Condor,
    /// A short strangle, with any lower put and any higher call bought.
    IronCondor,
    /// Buy the future, and sell a call.
    CoveredCall,
    /// Sell the future and a put.
    CoveredPut,
    /// Buy the future and a put.
    ProtectivePut,
    /// Buy the future and a put, and sell a higher call.
    Collar,
    /// Sell a call, and buy the next month's.
    CalendarSpread,
}

with_code!(Strategy::IronCondor, "iron-condor");

/// Contracts, kind, the usual steps from the money, and months after the first.
pub(crate) type LegPattern = (i64, LegKind, i64, usize);

impl Strategy {
    pub(crate) fn legs(self) -> &'static [LegPattern] {
        match self {
            Self::LongCall => &[(1, Call, 0, 0)],
            Self::ShortCall => &[(-1, Call, 1, 0)],
            Self::LongPut => &[(1, Put, 0, 0)],
            Self::ShortPut => &[(-1, Put, -1, 0)],
            Self::BullCallSpread => &[(1, Call, 0, 0), (-1, Call, 1, 0)],
            Self::BearPutSpread => &[(1, Put, 0, 0), (-1, Put, -1, 0)],
            Self::BullPutSpread => &[(-1, Put, 0, 0), (1, Put, -1, 0)],
            Self::BearCallSpread => &[(-1, Call, 0, 0), (1, Call, 1, 0)],
            Self::LongStraddle => &[(1, Call, 0, 0), (1, Put, 0, 0)],
            Self::ShortStraddle => &[(-1, Call, 0, 0), (-1, Put, 0, 0)],
            Self::LongStrangle => &[(1, Put, -1, 0), (1, Call, 1, 0)],
            Self::ShortStrangle => &[(-1, Put, -1, 0), (-1, Call, 1, 0)],
            Self::Butterfly => &[(1, Call, -1, 0), (-2, Call, 0, 0), (1, Call, 1, 0)],
            Self::IronButterfly => &[
                (1, Put, -2, 0),
                (-1, Put, 0, 0),
                (-1, Call, 0, 0),
                (1, Call, 2, 0),
            ],
            Self::Condor => &[
                (1, Call, -2, 0),
                (-1, Call, -1, 0),
                (-1, Call, 1, 0),
                (1, Call, 2, 0),
            ],
            Self::IronCondor => &[
                (1, Put, -2, 0),
                (-1, Put, -1, 0),
                (-1, Call, 1, 0),
                (1, Call, 2, 0),
            ],
            Self::CoveredCall => &[(1, Future, 0, 0), (-1, Call, 1, 0)],
            Self::CoveredPut => &[(-1, Future, 0, 0), (-1, Put, -1, 0)],
            Self::ProtectivePut => &[(1, Future, 0, 0), (1, Put, -1, 0)],
            Self::Collar => &[(1, Future, 0, 0), (1, Put, -1, 0), (-1, Call, 1, 0)],
            Self::CalendarSpread => &[(-1, Call, 0, 0), (1, Call, 0, 1)],
        }
    }

    pub(crate) fn has_equal_wings(self) -> bool {
        matches!(self, Self::Butterfly | Self::IronButterfly | Self::Condor)
    }

    /// Whether it is short with nothing bought to limit the loss.
    pub(crate) fn is_uncovered(self) -> bool {
        self.legs().iter().all(|&(quantity, ..)| quantity < 0)
    }

    pub(crate) fn is_in_one_month(self) -> bool {
        self.legs().iter().all(|&(.., later)| later == 0)
    }
}
