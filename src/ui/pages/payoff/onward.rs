//! The buttons that take a position to the portfolio or to the margin page.

use crate::account::Fill;
use crate::basics::{Decimal, Multiplier, value_of};
use crate::market::SET50;
use crate::options::{HeldLeg, Leg, PayoffRequest};
use crate::store::{TradeChange, price_path};
use crate::ui::form::{Form, Onward, PORTFOLIO};
use crate::ui::i18n::phrases::portfolio;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::pages::parts::handing::{handed_market, handed_rates};
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::report::{Action, HandedLeg, HandedMarket, HandedRates, Handover, Offer, Position};

#[derive(PartialEq)]
pub struct Handing {
    onward: Onward,
    market: HandedMarket,
    rates: HandedRates,
}

impl Handing {
    pub fn read(form: &Form) -> Self {
        Self {
            onward: form.onward(),
            market: handed_market(form),
            rates: handed_rates(form),
        }
    }

    /// A made-up price must not become a trade, and neither must a leg that is not the series that it names.
    fn trade(&self, row: usize, leg: &HeldLeg) -> Option<Fill> {
        let is_made_up = self
            .onward
            .origin(LEGS.cell(row, field::ROW_PRICE))
            .is_made_up();
        let symbol = leg
            .symbol
            .clone()
            .filter(|series| series.option == leg.option() && !is_made_up)?;
        let multiplier = Some(leg.multiplier).filter(|size| symbol.multiplier(None) != Some(*size));
        Some(Fill {
            multiplier: multiplier.map(Multiplier::new).transpose().ok()?,
            ..fill_of(&symbol, leg.quantity, leg.price, Some(self.market.date))?
        })
    }

    fn trades(&self, legs: &[HeldLeg]) -> Option<TradeChange> {
        let day = self.market.date;
        let mut change = TradeChange::default();
        for (row, leg) in legs.iter().enumerate() {
            let fill = self.trade(row, leg)?;
            if leg.market_price != leg.price {
                change
                    .set
                    .set_price(&price_path(&fill.symbol), leg.market_price, day);
            }
            change.add.push(fill);
        }
        let is_on_set50 = change
            .add
            .iter()
            .any(|fill| fill.symbol.underlying.code() == SET50);
        if let Some(spot) = self
            .market
            .spot
            .filter(|spot| is_on_set50 && !spot.origin.is_made_up())
        {
            change.set.set_price(field::SPOT.key, spot.value, day);
        }
        Some(change)
    }

    /// What the page sets for all legs goes with each.
    fn leg(&self, row: usize, request: &PayoffRequest, held: &HeldLeg) -> HandedLeg {
        let Leg {
            symbol,
            kind,
            strike,
            quantity,
            price,
            market_price,
            multiplier,
            expiry,
            volatility,
        } = &request.legs[row];
        let sourced = |field, price: Decimal| self.onward.sourced(LEGS.cell(row, field), price);
        HandedLeg {
            symbol: symbol.clone(),
            kind: *kind,
            strike: value_of(*strike),
            expiry: expiry.or(request.expiry).and(held.expiry),
            multiplier: multiplier.or(request.multiplier).map(|_| held.multiplier),
            quantity: **quantity,
            cost: Some(sourced(field::ROW_PRICE, **price)),
            price_now: market_price.map(|price| sourced(field::PRICE_NOW, *price)),
            volatility: value_of(*volatility),
        }
    }

    pub fn offers(&self, request: &PayoffRequest, legs: &[HeldLeg]) -> Vec<Offer> {
        let trades = self.trades(legs).filter(|_| self.onward.offers(PORTFOLIO));
        let to_portfolio =
            trades.map(|trades| Offer::new(portfolio::TO_PORTFOLIO, Action::Record(trades)));
        let position = Position {
            legs: legs
                .iter()
                .enumerate()
                .map(|(row, held)| self.leg(row, request, held))
                .collect(),
            market: self.market,
            rates: self.rates.clone(),
        };
        let to_margin = self.onward.offer(
            portfolio::TO_MARGIN,
            Handover::Margin {
                position,
                equity: None,
            },
        );
        to_portfolio.into_iter().chain(to_margin).collect()
    }
}
