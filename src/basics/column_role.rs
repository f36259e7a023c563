//! What a column of a pasted table can hold.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::list::List;
use crate::basics::with_code;

/// What a column holds. Each reader takes only its own kinds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, VariantArray)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ColumnRole {
    Unused,
    Date,
    Symbol,
    Price,
    Volume,
    Side,
    Quantity,
    /// Contracts held long, where the short ones have their own column.
    Long,
    Short,
    /// The contracts of an order that were matched.
    Matched,
    /// An order's status.
    Status,
    /// Call or put.
    Kind,
    Strike,
    Last,
    Bid,
    Ask,
    CallLast,
    CallBid,
    CallAsk,
    PutLast,
    PutBid,
    PutAsk,
    /// Outright or Spread.
    Position,
    Initial,
    Maintenance,
    ForceClose,
    SpreadInitial,
    SpreadMaintenance,
    SpreadForceClose,
    InstitutionInitial,
    InstitutionMaintenance,
    InstitutionForceClose,
    InstitutionSpreadInitial,
    InstitutionSpreadMaintenance,
    InstitutionSpreadForceClose,
}

with_code!(ColumnRole::Unused, "unused");

/// What each column holds, from the left.
pub type ColumnRoles = List<ColumnRole, 0, 1000>;
