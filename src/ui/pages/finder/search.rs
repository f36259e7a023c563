//! A search, and what its cards take to the payoff page.

use crate::planning::{FindStrategiesRequest, FoundLeg, FoundStrategies, FoundStrategy};
use crate::store::Origin;
use crate::ui::form::{Form, Onward};
use crate::ui::i18n::phrases::finder as words;
use crate::ui::i18n::text;
use crate::ui::pages::parts::handing::{handed_fees, handed_market, handed_rates};
use crate::ui::pages::parts::strategies::name_and_use;
use crate::ui::report::{
    Forecast, HandedFees, HandedLeg, HandedMarket, HandedRates, Handover, Offer, Position, Sourced,
};

#[derive(PartialEq)]
pub struct Search {
    pub request: FindStrategiesRequest,
    onward: Onward,
    market: HandedMarket,
    rates: HandedRates,
    fees: HandedFees,
    /// Whether the payoff page will come to the same volatility from the board that it is given.
    is_on_shared_board: bool,
}

impl Search {
    pub fn of(form: &Form, request: FindStrategiesRequest) -> Self {
        let shared = form.env.board.as_ref().map(|board| board.text.trim());
        Self {
            onward: form.onward(),
            market: handed_market(form),
            rates: handed_rates(form),
            fees: handed_fees(form),
            is_on_shared_board: request.volatility.is_none()
                && request.columns.is_empty()
                && shared == request.board.as_deref(),
            request,
        }
    }

    fn position(&self, found: &FoundStrategies, one: &FoundStrategy) -> Position {
        let origin = if found.from_model {
            Origin::Model
        } else {
            Origin::Board
        };
        let leg = |leg: &FoundLeg| HandedLeg {
            symbol: Some(leg.symbol.clone()),
            kind: None,
            strike: None,
            expiry: None,
            multiplier: None,
            quantity: leg.quantity,
            cost: Some(Sourced::new(leg.price, origin)),
            price_now: None,
            volatility: leg.volatility,
        };
        Position {
            legs: one.legs.iter().map(leg).collect(),
            // A board's legs have a volatility each.
            market: HandedMarket {
                volatility: self.market.volatility.filter(|_| found.from_model),
                ..self.market
            },
            rates: self.rates.clone(),
        }
    }

    /// The button that opens a strategy with the market and the fees that it was worked out on.
    pub fn opening(&self, found: &FoundStrategies, one: &FoundStrategy) -> Option<Offer> {
        let forecast = Forecast {
            strategy: one.strategy,
            spot_shift: found.target - *self.request.spot,
            // At expiry, the date's slider would hide the line of today.
            days_ahead: (found.target_date < self.request.expiry).then_some(found.days_to_target),
            chance_volatility: found
                .volatility
                .filter(|_| !found.from_model && !self.is_on_shared_board),
            fees: self.fees.clone(),
        };
        let handover = Handover::Payoff(self.position(found, one), Some(forecast.into()));
        let offer = self.onward.offer(words::OPEN, handover)?;
        Some(offer.spoken(text!(words::OPEN_NAMED, name_and_use(one.strategy).0)))
    }
}
