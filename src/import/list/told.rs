//! What the caller says of a list: what it is read for, and any columns and answers.

use crate::basics::{Answer, ColumnRole, Date, Result};
use crate::import::columns::Columns;
use crate::import::dates::DateOrder;

pub(crate) const TRADE_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Date,
        Time,
        Symbol,
        Side,
        Quantity,
        Price,
        Fee,
        Commission,
        Charge,
        Vat,
        Matched,
        Unmatched,
        Status,
        Long,
        Short,
        LongPrice,
        ShortPrice,
        ExitDate,
        ExitTime,
        ExitQuantity,
        ExitPrice,
        Last,
        Profit,
        Balance,
        Kind,
        Strike,
    ]
};
pub(crate) const POSITION_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Symbol, Side, Quantity, Price, Long, Short, Matched, Unmatched, Status, ExitPrice, Kind,
        Strike,
    ]
};
/// A row can have several columns of each of these.
pub(crate) const REPEATABLE_ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[Side, Status, Fee, Commission, Charge, Vat, Unmatched]
};

/// What a list is read for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// Each row needs the price that it was traded at.
    Trades,
    /// Only futures count, and a price is the one that they stand at now.
    Positions,
}

impl Purpose {
    pub(super) fn usual_columns(self) -> &'static str {
        match self {
            Self::Trades => "Date, Symbol, Side, Quantity, Price, Fee",
            Self::Positions => "Symbol, Side, Quantity, Price",
        }
    }
}

/// What a reader has said about a list.
#[derive(Clone, Copy)]
pub(crate) struct Told<'a> {
    pub(crate) purpose: Purpose,
    pub(crate) columns: &'a [ColumnRole],
    pub(crate) answers: &'a [Answer],
    pub(crate) date_order: Option<DateOrder>,
    pub(crate) holidays: &'a [Date],
}

impl Told<'_> {
    pub(crate) fn nothing(purpose: Purpose) -> Self {
        Self {
            purpose,
            columns: &[],
            answers: &[],
            date_order: None,
            holidays: &[],
        }
    }
}

pub(super) fn check_given(told: &Told) -> Result<()> {
    use ColumnRole::*;
    let takes = if told.purpose == Purpose::Trades {
        TRADE_ROLES
    } else {
        POSITION_ROLES
    };
    let once = told.columns.iter().map(|role| {
        if REPEATABLE_ROLES.contains(role) && takes.contains(role) {
            Unused
        } else {
            *role
        }
    });
    let columns = Columns::given(&once.collect::<Vec<_>>(), takes, 0)?;
    columns.require(&[Symbol])?;
    columns.require(&[Quantity, Matched, Long, Short])?;
    if told.purpose == Purpose::Trades {
        columns.require(&[Price, LongPrice, ShortPrice])?;
    }
    Ok(())
}
