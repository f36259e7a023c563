//! Numbers and dates as people type them, and the errors and notes that name a field.

#[macro_use]
pub(crate) mod json;

mod bounded;
pub(crate) mod data;
mod date;
mod date_text;
mod error;
mod heading;
mod note;
pub(crate) mod number;
mod rounding;

pub(crate) mod text;

pub use bounded::*;
pub use date::{Date, Month};
#[cfg(feature = "ui")]
pub(crate) use date_text::{ENGLISH_MONTHS, THAI_MONTHS};
pub use error::{CalcError, Cause};
pub(crate) use error::{Result, Within};
pub(crate) use heading::Heading;
pub use json::List;
pub(crate) use macro_rules_attribute::apply;
pub(crate) use note::Notes;
pub use note::{Note, NoteCode};
pub(crate) use rounding::*;
pub use rust_decimal::Decimal;
pub(crate) use rust_decimal::dec;

choice! {
    /// Whether a position was bought or sold.
    pub enum Side { Long = "long", Short = "short" }
}

impl Side {
    pub(crate) fn sign(self) -> Decimal {
        if self == Self::Long { Decimal::ONE } else { Decimal::NEGATIVE_ONE }
    }
}

choice! {
    /// The right to buy or the right to sell.
    pub enum OptionKind { Call = "call", Put = "put" }
}

impl OptionKind {
    /// How far the option is in the money; negative when it is out.
    pub(crate) fn depth(self, strike: Decimal, spot: Decimal) -> Decimal {
        if self == Self::Call { spot - strike } else { strike - spot }
    }

    pub(crate) fn intrinsic(self, strike: Decimal, spot: Decimal) -> Decimal {
        self.depth(strike, spot).max(Decimal::ZERO)
    }
}
