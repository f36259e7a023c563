//! Cuts an account's trades into closed ones, each from flat to flat in one series.

use serde::{Deserialize, Serialize};

use crate::account::summary::history::{Entry, SeriesHistory, TradeHistory};
use crate::basics::{Date, Decimal, Side, limit_decimals, normalized, satang};
use crate::market::Series;

/// A position in one series, from its opening until nothing was left. Sums are in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClosedTrade {
    /// The series.
    pub symbol: Series,
    /// Whether it began with a purchase or a sale.
    pub side: Side,
    /// All the contracts that were opened, and so closed.
    pub contracts: i64,
    /// The date of its first trade.
    pub opened: Option<Date>,
    /// The date of its last trade, or of its settlement.
    pub closed: Option<Date>,
    /// The average price of opening.
    #[serde(serialize_with = "normalized")]
    pub entry_price: Decimal,
    /// The average price of closing.
    #[serde(serialize_with = "normalized")]
    pub exit_price: Decimal,
    /// Before fees.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
    /// Of its own contracts, with VAT.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// The profit less the fees.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// The sum of `net` over this trade and those that closed before it.
    #[serde(serialize_with = "normalized")]
    pub running_net: Decimal,
}

/// A position that is still open. Values are in points × contracts.
#[derive(Clone, Default)]
struct OpenTrade {
    /// Negative when short.
    held: i64,
    opened: Option<Date>,
    contracts: i64,
    entry_value: Decimal,
    exit_value: Decimal,
    fees: Decimal,
}

/// One series, as its entries are replayed.
#[derive(Clone, Default)]
struct Replay {
    open: OpenTrade,
    /// What its closed trades have made, in points × contracts.
    points: Decimal,
}

impl Replay {
    /// Returns the trade that the entry closes. An entry past zero also opens the next, and their contracts share its fee.
    fn enter(&mut self, entry: &Entry, series: &SeriesHistory) -> Option<ClosedTrade> {
        let held = self.open.held;
        let contracts = entry.quantity.abs();
        let closing = if held.signum() == -entry.quantity.signum() {
            contracts.min(held.abs())
        } else {
            0
        };
        let closing_fee = satang(entry.fee * Decimal::from(closing) / Decimal::from(contracts));
        self.open.held -= held.signum() * closing;
        self.open.exit_value += entry.price * Decimal::from(closing);
        self.open.fees += closing_fee;
        let closed = (closing > 0 && self.open.held == 0).then(|| {
            let side = if held > 0 { Side::Long } else { Side::Short };
            self.close(side, entry.date, series)
        });

        let opening = contracts - closing;
        if self.open.held == 0 {
            self.open.opened = entry.date;
        }
        self.open.held += entry.quantity.signum() * opening;
        self.open.contracts += opening;
        self.open.entry_value += entry.price * Decimal::from(opening);
        self.open.fees += entry.fee - closing_fee;
        closed
    }

    fn close(&mut self, side: Side, date: Option<Date>, series: &SeriesHistory) -> ClosedTrade {
        let trade = std::mem::take(&mut self.open);
        // The series is rounded as a whole, so that its trades add up to its realised profit.
        let before = satang(self.points * series.multiplier);
        self.points += (trade.exit_value - trade.entry_value) * side.sign();
        let profit = satang(self.points * series.multiplier) - before;
        let average = |value: Decimal| limit_decimals(value / Decimal::from(trade.contracts));
        ClosedTrade {
            symbol: series.series.clone(),
            side,
            contracts: trade.contracts,
            opened: trade.opened,
            closed: date,
            entry_price: average(trade.entry_value),
            exit_price: average(trade.exit_value),
            profit,
            fees: trade.fees,
            net: profit - trade.fees,
            running_net: Decimal::ZERO,
        }
    }
}

/// In the order that they closed. One without a date keeps its place after the entry before it.
pub(super) fn closed_trades(history: &TradeHistory) -> Vec<ClosedTrade> {
    let mut replays = vec![Replay::default(); history.series.len()];
    let mut last_date = None;
    let mut dated = Vec::new();
    for entry in &history.entries {
        last_date = entry.date.or(last_date);
        if let Some(trade) = replays[entry.place].enter(entry, &history.series[entry.place]) {
            dated.push((last_date, trade));
        }
    }
    dated.sort_by_key(|(date, _)| *date);
    let mut running_net = Decimal::ZERO;
    let with_total = |(_, trade): (_, ClosedTrade)| {
        running_net += trade.net;
        ClosedTrade {
            running_net,
            ..trade
        }
    };
    dated.into_iter().map(with_total).collect()
}
