//! Numbers and dates as people type them, and the errors and notes that name a field.

mod answer;
mod bounded;
mod column_role;
pub(crate) mod data;
mod date;
mod date_text;
mod error;
mod error_data;
mod figure;
mod heading;
mod list;
mod loss_limit;
mod note;
pub(crate) mod number;
mod question;
pub(crate) mod refusal;
mod rounding;
pub(crate) mod serialization;
pub(crate) mod text;
mod time_of_day;
mod within;

pub use answer::{Answer, AnsweredQuestion, Answers};
pub use bounded::{
    Amount, Beta, Count, Days, Delta, FeeRate, MarginFactor, ModelDays, ModelLevel, ModelPrice,
    ModelRate, Money, Multiplier, PositivePrice, Price, PriceChange, Quantity, Rate, ReturnRate,
    Rials, Share, SignedPrice, Tally, Volatility, VolatilityShift, Years,
};
pub(crate) use bounded::{or_zero, required, value_of};
pub use column_role::{ColumnRole, ColumnRoles};
pub use date::{Date, Month};
#[cfg(feature = "ui")]
pub(crate) use date_text::{ENGLISH_MONTHS, THAI_MONTHS};
pub(crate) use error::Result;
pub use error::{CalcError, Cause};
pub use figure::Figure;
pub(crate) use heading::Heading;
pub use list::List;
pub use loss_limit::LossLimit;
pub(crate) use note::Notes;
pub use note::{Note, NoteCode};
pub use question::{Choice, Question, QuestionKind};
pub(crate) use refusal::serde_as_text;
pub(crate) use rounding::{
    DAYS_A_YEAR, MAX_DECIMALS, as_percent, ascending, ceil_to, divide, floor_to, from_float,
    limit_decimals, nearest_to, round, satang, to_float, to_whole, years,
};
pub use rust_decimal::Decimal;
pub(crate) use rust_decimal::dec;
use serde::{Deserialize, Serialize};
pub(crate) use serialization::{normalized, with_code};
use std::str::FromStr;
use strum::VariantArray;
use text::position_among;
pub(crate) use time_of_day::SECONDS_A_DAY;
pub use time_of_day::Time;
pub(crate) use within::Within;
#[cfg(test)]
pub(crate) use {error_data::SerializedError, note::SerializedNote};

/// Whether a position was bought or sold.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Side {
    /// Bought.
    Long,
    /// Sold.
    Short,
}

with_code!(Side::Long, "long");

impl FromStr for Side {
    type Err = CalcError;

    /// Reads `long` or `short`, in any case.
    fn from_str(typed: &str) -> Result<Self> {
        let all = [Self::Long, Self::Short];
        Ok(all[position_among(typed, &all.map(Self::code))?])
    }
}

impl Side {
    pub(crate) fn opposite(self) -> Self {
        if self == Self::Long {
            Self::Short
        } else {
            Self::Long
        }
    }

    pub(crate) fn sign(self) -> Decimal {
        if self == Self::Long {
            Decimal::ONE
        } else {
            Decimal::NEGATIVE_ONE
        }
    }
}

/// The right to buy or the right to sell.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, VariantArray,
)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OptionKind {
    /// The right to buy.
    Call,
    /// The right to sell.
    Put,
}

with_code!(OptionKind::Call, "call");

impl FromStr for OptionKind {
    type Err = CalcError;

    /// Reads `call` or `put`, in any case.
    fn from_str(typed: &str) -> Result<Self> {
        let all = [Self::Call, Self::Put];
        Ok(all[position_among(typed, &all.map(Self::code))?])
    }
}

impl OptionKind {
    /// How far the option is in the money; negative when it is out.
    pub(crate) fn depth(self, strike: Decimal, spot: Decimal) -> Decimal {
        if self == Self::Call {
            spot - strike
        } else {
            strike - spot
        }
    }

    pub(crate) fn intrinsic(self, strike: Decimal, spot: Decimal) -> Decimal {
        self.depth(strike, spot).max(Decimal::ZERO)
    }
}
