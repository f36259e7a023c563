//! What moving a position to another month costs.

use super::positions::OpenPosition;
use super::request::{AccountSummaryRequest, Fill};
use super::standing::{AccountSummary, account_summary};
use crate::basics::{Count, Decimal, Multiplier, Price, Quantity, Result, satang};
use crate::market::Series;

/// An account with two more trades, which close one month and open another.
pub(crate) struct Rolled {
    /// The one that closes, and the one that opens.
    pub(crate) fills: [Fill; 2],
    /// The new month's price less the old one's.
    pub(crate) spread: Decimal,
    /// What the spread costs in baht: negative when it is in the holder's favour.
    pub(crate) spread_cost: Decimal,
    /// Of each trade, with VAT.
    pub(crate) fees: [Decimal; 2],
    /// The spread's cost and both fees.
    pub(crate) cost: Decimal,
    pub(crate) after: AccountSummary,
}

impl Rolled {
    /// Closes `contracts` of `held` at its price now, and opens as many of `into` at `price`.
    pub(crate) fn of(
        request: &AccountSummaryRequest,
        held: &OpenPosition,
        contracts: Count,
        (into, price): (&Series, Price),
    ) -> Result<Self> {
        let quantity = *contracts * held.quantity.signum();
        let fill = |series: &Series, quantity, price| -> Result<Fill> {
            let has_size = series.multiplier(Some(request.date)).is_some();
            Ok(Fill::builder()
                .symbol(series.clone())
                .quantity(Quantity::new(quantity)?)
                .price(price)
                .date(request.date)
                .maybe_multiplier(Multiplier::new(held.multiplier).ok().filter(|_| !has_size))
                .build())
        };
        let fills = [
            fill(&held.symbol, -quantity, Price::new(held.price)?)?,
            fill(into, quantity, price)?,
        ];
        let mut all = request.fills.to_vec();
        let place = all.partition_point(|earlier| earlier.date <= Some(request.date));
        all.splice(place..place, fills.clone());
        let after = account_summary(&AccountSummaryRequest {
            fills: all.try_into()?,
            ..request.clone()
        })?;
        let spread = *price - held.price;
        let spread_cost = satang(spread * held.multiplier * Decimal::from(quantity));
        let fees = [after.fill_fees[place], after.fill_fees[place + 1]];
        Ok(Self {
            fills,
            spread,
            spread_cost,
            fees,
            cost: spread_cost + fees[0] + fees[1],
            after,
        })
    }
}
