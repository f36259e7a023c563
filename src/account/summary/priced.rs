//! An account whose prices and margin are all known, as a verdict needs.

use super::history::TradeHistory;
use super::margins::Margins;
use super::request::AccountSummaryRequest;
use super::standing::AccountSummary;
use crate::basics::{Cause, Result};

pub(super) struct PricedAccount<'a> {
    pub(super) history: TradeHistory<'a>,
    /// Without the margin and what rests on it, but with the margin's notes.
    pub(super) summary: AccountSummary,
    pub(super) margins: Margins,
}

impl<'a> PricedAccount<'a> {
    /// Fails on the first price or rate that is unknown.
    pub(super) fn of(request: &'a AccountSummaryRequest) -> Result<Self> {
        let mut notes = Vec::new();
        let history = TradeHistory::of(request, &mut notes)?;
        let mut summary = AccountSummary::of_trades(request, &history, notes)?;
        if let Some(unpriced) = summary.positions.iter().find(|one| one.is_price_assumed) {
            return Err(Cause::NeedsPrice.with(&unpriced.symbol).within("prices"));
        }
        let margins = Margins::of(request, &summary.positions)?;
        margins.add_notes(request, &mut summary.notes);
        Ok(Self {
            history,
            summary,
            margins,
        })
    }
}
