//! A margin request, moved to the day and the prices of an outlook's what-if.

use super::request::OptionMarginRequest;
use crate::basics::{PositivePrice, Price, Result, Volatility, from_float, or_zero, round};
use crate::options::{Leg, Outlook, OutlookLeg, OutlookRequest};

impl OptionMarginRequest {
    /// `outlook` answers `asked`, which has the same legs. Each option is priced at the model's value then.
    pub(crate) fn at_what_if(&self, asked: &OutlookRequest, outlook: &Outlook) -> Result<Self> {
        let points = or_zero(asked.spot_shift);
        let shifted =
            |volatility: f64| Volatility::new(volatility + or_zero(asked.volatility_shift));
        let moved = |(leg, valued): (&Leg, &OutlookLeg)| {
            let price = match valued.leg.strike {
                Some(_) => round(from_float(valued.greeks.value)?, 6),
                None => *leg.market_price.unwrap_or(leg.price) + points,
            };
            Ok(Leg {
                market_price: Some(Price::new(price)?),
                volatility: valued.volatility.map(shifted).transpose()?,
                ..leg.clone()
            })
        };
        let legs: Result<Vec<Leg>> = self.legs.iter().zip(&outlook.legs).map(moved).collect();
        Ok(Self {
            legs: legs?.try_into()?,
            date: outlook.valuation_date,
            spot: PositivePrice::new(*self.spot + points)?,
            volatility: self.volatility.map(|given| shifted(*given)).transpose()?,
            ..self.clone()
        })
    }
}
