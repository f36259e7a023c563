//! What a column of a pasted table can hold.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::list::List;
use crate::basics::with_code;

/// What a column holds. Each reader takes only its own kinds.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, VariantArray,
)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ColumnRole {
    /// Passed over.
    Unused,
    /// The day of a price.
    Date,
    /// A series or an underlying.
    Symbol,
    /// A price.
    Price,
    /// The volume traded at a price.
    Volume,
    /// Buy or sell, and open or close. A list can have several.
    Side,
    /// A number of contracts.
    Quantity,
    /// Contracts held long, where the short ones have their own column.
    Long,
    /// Contracts held short.
    Short,
    /// The contracts of an order that were matched.
    Matched,
    /// An order's status.
    Status,
    /// Call or put.
    Kind,
    /// An exercise price.
    Strike,
    /// The last price of the row's option.
    Last,
    /// The bid for the row's option.
    Bid,
    /// The offer for the row's option.
    Ask,
    /// The call's last price.
    CallLast,
    /// The call's bid.
    CallBid,
    /// The call's offer.
    CallAsk,
    /// The put's last price.
    PutLast,
    /// The put's bid.
    PutBid,
    /// The put's offer.
    PutAsk,
    /// Outright or Spread.
    Position,
    /// The initial margin of one contract.
    Initial,
    /// The maintenance margin of one contract.
    Maintenance,
    /// The force-close level of one contract.
    ForceClose,
    /// The initial margin of one spread.
    SpreadInitial,
    /// The maintenance margin of one spread.
    SpreadMaintenance,
    /// The force-close level of one spread.
    SpreadForceClose,
    /// The initial margin of one contract, for institutions.
    InstitutionInitial,
    /// The maintenance margin of one contract, for institutions.
    InstitutionMaintenance,
    /// The force-close level of one contract, for institutions.
    InstitutionForceClose,
    /// The initial margin of one spread, for institutions.
    InstitutionSpreadInitial,
    /// The maintenance margin of one spread, for institutions.
    InstitutionSpreadMaintenance,
    /// The force-close level of one spread, for institutions.
    InstitutionSpreadForceClose,
    /// All that a trade was charged, with VAT.
    Fee,
    /// A trade's commission, before VAT.
    Commission,
    /// The VAT on it.
    Vat,
    /// The time of a trade.
    Time,
    /// Another charge before VAT, such as the exchange's fee.
    Charge,
    /// The contracts of an order that were cancelled or are still waiting.
    Unmatched,
    /// The price of the row's purchase or long holding, where the other side has its own column.
    LongPrice,
    /// The price of the row's sale or short holding.
    ShortPrice,
    /// The day of the row's exit, or of its sale where the two sides have their own prices.
    ExitDate,
    /// The time of that.
    ExitTime,
    /// The contracts that were closed, where not all were.
    ExitQuantity,
    /// The price at which the row's position was closed.
    ExitPrice,
    /// The list's own profit, to check it by.
    Profit,
    /// The account's balance after the row, to check it by.
    Balance,
}

with_code!(ColumnRole::Unused, "unused");

/// What each column holds, from the left.
pub type ColumnRoles = List<ColumnRole, 0, 1000>;
