//! The winner of a search, worked out in full.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::search::{Best, Candidate, Search};
use crate::account::{OptionMargin, OptionMarginRequest, option_margin};
use crate::basics::{
    Count, Decimal, Note, NoteCode, Notes, Price, Quantity, Result, Volatility, Within, ascending,
    dec, from_float, normalized, round, satang, to_float, to_whole,
};
use crate::market::{Fee, Series};
use crate::options::{
    Extent, Leg, ModelLeg, PayoffPoint, Position, ProfitCurve, Shape, Strategy, net_premium,
};
use crate::planning::ratio;

/// One leg, at the price that the board or the model gives for it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FoundLeg {
    /// The series.
    pub symbol: Series,
    /// Negative when short.
    pub quantity: i64,
    /// The offer when long, and the bid when short.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// What an option is valued at, for a target before expiry. Its value today then lies within its quotes.
    pub volatility: Option<f64>,
}

/// One set of legs. The amounts are in baht, after fees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FoundStrategy {
    /// Its name.
    pub strategy: Strategy,
    /// A strategy that is ranked higher, and whose profit at expiry bends at the same strikes in the same way.
    pub same_shape_as: Option<Strategy>,
    /// They can be given to `payoff` and `outlook` as they are.
    pub legs: Vec<FoundLeg>,
    /// Exact at expiry. Before it, the model's, after the commission to close.
    #[serde(serialize_with = "normalized")]
    pub profit_at_target: Decimal,
    /// The result on the target date if the index has not moved.
    #[serde(serialize_with = "normalized")]
    pub profit_at_spot: Decimal,
    /// Where it starts to lose on the target date, if the index goes on past the target. `None` when it never does, and
    /// when the target is the spot.
    #[serde(default, serialize_with = "normalized")]
    pub loses_beyond: Option<Decimal>,
    /// At expiry: positive for a loss, or "unlimited".
    pub max_loss: Extent,
    /// At expiry, or "unlimited".
    pub max_profit: Extent,
    /// Whether it is short with nothing bought to limit the loss.
    pub uncovered: bool,
    /// The profit at the target over the most that can be lost, or over the initial margin when uncovered.
    #[serde(serialize_with = "normalized")]
    pub return_on_risk: Decimal,
    /// How many times that loss, or that margin, goes into the request's limit.
    pub sets_within_limit: i64,
    /// At expiry, as `outlook` gives it with the result's `volatility` as its `chance_volatility`. `None` when there is no volatility to go by.
    pub probability_of_profit: Option<f64>,
    /// Baht received; negative when paid.
    #[serde(serialize_with = "normalized")]
    pub net_premium: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// An estimate, and 0 when every leg is a long option. `None` when it cannot be worked out, like the next.
    #[serde(serialize_with = "normalized")]
    pub initial_margin: Option<Decimal>,
    /// The margin, the opening fee and any net premium paid. A premium received is not counted on.
    #[serde(serialize_with = "normalized")]
    pub money_needed: Option<Decimal>,
    /// At expiry, in rising order.
    #[serde(serialize_with = "normalized")]
    pub break_evens: Vec<Decimal>,
    /// The profit at expiry round the strikes, the spot and the target. It is straight between these points.
    pub curve: Vec<PayoffPoint>,
}

impl Search<'_> {
    fn volatility_of(&self, leg: &Candidate) -> Option<f64> {
        let is_modelled = self.forecast.is_before_expiry && leg.held.strike.is_some();
        is_modelled.then_some(leg.modelled.volatility)
    }

    /// As the legs alone would give it, or by the board's volatility where their prices imply none.
    pub(super) fn margin(&self, legs: &[Candidate]) -> Result<OptionMargin> {
        let request = self.request;
        let typed = |leg: &Candidate| {
            Ok(Leg::builder()
                .maybe_symbol(leg.held.symbol.clone())
                .quantity(Quantity::new(leg.held.quantity)?)
                .price(Price::new(leg.held.price).within("spot")?)
                .expiry(request.expiry)
                .maybe_volatility(self.volatility_of(leg).and_then(|own| own.try_into().ok()))
                .build())
        };
        let legs: Vec<Leg> = legs.iter().map(typed).collect::<Result<_>>()?;
        let policy = request.margin_policy();
        let mut margin =
            OptionMarginRequest::under(policy, legs.try_into()?, request.spot, request.rate)?;
        margin.dividend_yield = request.dividend_yield;
        option_margin(&margin).or_else(|_| {
            margin.volatility = self
                .market
                .volatility
                .and_then(|own| Volatility::new(own).ok());
            option_margin(&margin)
        })
    }

    fn initial_margin(&self, legs: &[Candidate], notes: &mut Vec<Note>) -> Option<Decimal> {
        if legs
            .iter()
            .all(|leg| leg.held.quantity > 0 && leg.held.strike.is_some())
        {
            return Some(Decimal::ZERO);
        }
        let mut margin = self.margin(legs).ok()?;
        margin
            .notes
            .retain(|note| !note.field().starts_with("legs"));
        notes.merge(&margin.notes);
        Some(margin.initial)
    }

    fn profit_on_target_date(
        &self,
        position: &Position,
        legs: &[Candidate],
        index: Decimal,
    ) -> Result<Decimal> {
        if !self.forecast.is_before_expiry {
            return Ok(position.point(index).profit);
        }
        let profit = self
            .model_on_target_date(position, legs)
            .profit(to_float(index));
        from_float(profit).map(satang).within("target")
    }

    fn model_on_target_date(&self, position: &Position, legs: &[Candidate]) -> ProfitCurve {
        let modelled: Vec<ModelLeg> = legs.iter().map(|leg| leg.modelled).collect();
        ProfitCurve::new(
            &self.market.valuation,
            position,
            &modelled,
            self.forecast.days,
        )
    }

    /// The first break-even of the target date that lies past the target, going away from the spot.
    fn loses_beyond(
        &self,
        position: &Position,
        legs: &[Candidate],
        at_expiry: &Shape,
    ) -> Option<Decimal> {
        let (spot, target) = (*self.request.spot, self.forecast.target);
        let break_evens = if self.forecast.is_before_expiry {
            let anchors: Vec<f64> = position
                .anchors(Some(spot))
                .into_iter()
                .map(to_float)
                .collect();
            let shape = self
                .model_on_target_date(position, legs)
                .scan(&anchors, &[to_float(target)]);
            let levels = shape
                .break_evens
                .into_iter()
                .filter_map(|level| from_float(level).ok());
            levels.map(|level| round(level, 2)).collect()
        } else {
            at_expiry.break_evens.clone()
        };
        let mut levels = break_evens.into_iter();
        match target.cmp(&spot) {
            Ordering::Greater => levels.find(|level| *level >= target),
            Ordering::Less => levels.rfind(|level| *level <= target),
            Ordering::Equal => None,
        }
    }

    fn curve(&self, position: &Position, break_evens: &[Decimal]) -> Vec<PayoffPoint> {
        let mut anchors = position.anchors(Some(*self.request.spot));
        anchors.push(self.forecast.target);
        let anchors = ascending(&anchors);
        let (lowest, highest) = (anchors[0], anchors[anchors.len() - 1]);
        let margin = ((highest - lowest) * dec!(0.25)).max(highest * dec!(0.02));
        let shown = (lowest - margin).max(Decimal::ZERO)..=highest + margin;
        let mut prices = [&position.kinks(), break_evens].concat();
        prices.retain(|price| shown.contains(price));
        prices.extend([*shown.start(), *shown.end()]);
        let point = |price| position.point(price);
        ascending(&prices).into_iter().map(point).collect()
    }
}

impl FoundStrategy {
    /// `None` where the exact figures fail a test that the search's passed. That takes prices in fractions of a
    /// satang, or a fee on the value of a future.
    pub(super) fn of(
        strategy: Strategy,
        Best { legs, chance }: &Best,
        search: &Search,
        notes: &mut Vec<Note>,
    ) -> Result<Option<Self>> {
        let request = search.request;
        let position = search.position(legs.iter().map(|leg| leg.held.clone()).collect(), notes);
        let shape = Shape::of(&position).map_err(|error| error.moved_to("board"))?;
        let profit_at = |index| search.profit_on_target_date(&position, legs, index);
        let profit_at_target = profit_at(search.forecast.target)?;
        let initial_margin = search.initial_margin(legs, notes);
        let at_risk = if strategy.is_uncovered() {
            initial_margin
        } else {
            shape.max_loss.limit()
        };
        let return_on_risk = at_risk
            .filter(|&amount| amount > Decimal::ZERO && amount <= *request.max_loss)
            .and_then(|amount| ratio(profit_at_target, amount));
        let Some(return_on_risk) = return_on_risk.filter(|_| profit_at_target > Decimal::ZERO)
        else {
            return Ok(None);
        };

        let pays_to_exercise = position.exercise_fees.iter().any(|fee| !fee.is_zero());
        notes.note_if(pays_to_exercise, NoteCode::ExerciseFeeCapped);
        let net_premium = net_premium(&position);
        let to_pay = position.opening.total - net_premium.min(Decimal::ZERO);
        let found_leg = |leg: &Candidate| {
            Some(FoundLeg {
                symbol: leg.held.symbol.clone()?,
                quantity: leg.held.quantity,
                price: leg.held.price,
                volatility: search.volatility_of(leg),
            })
        };
        Ok(Some(Self {
            strategy,
            same_shape_as: None,
            legs: legs.iter().filter_map(found_leg).collect(),
            profit_at_target,
            profit_at_spot: profit_at(*request.spot)?,
            loses_beyond: search.loses_beyond(&position, legs, &shape),
            max_loss: shape.max_loss,
            max_profit: shape.max_profit,
            uncovered: strategy.is_uncovered(),
            return_on_risk,
            sets_within_limit: at_risk
                .and_then(|amount| request.max_loss.checked_div(amount))
                .map_or(0, to_whole)
                .min(Count::most()),
            probability_of_profit: *chance,
            net_premium,
            initial_margin,
            money_needed: initial_margin.map(|margin| margin + to_pay),
            curve: search.curve(&position, &shape.break_evens),
            break_evens: shape.break_evens,
            opening_fee: position.opening,
        }))
    }
}
