//! Tries every combination of one strategy.

use super::market::{Market, Quote};
use super::piece::{Outline, Piece, Satang, in_satang};
use super::request::{FindStrategiesRequest, Forecast, Ranking};
use crate::basics::{
    Decimal, Note, OptionKind, Result, Within, ascending, from_float, or_zero, to_float, years,
};
use crate::market::{Fees, set50_option_multiplier};
use crate::options::{HeldLeg, LegKind, ModelLeg, Position, Strategy};

/// A leg that is to be had.
#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) held: HeldLeg,
    pub(super) modelled: ModelLeg,
    piece: Piece,
    /// Before commission.
    profit_at_target: Satang,
}

/// One way to fill a strategy's place: a strike, and the legs that go on it.
struct Filling {
    strike: Satang,
    /// Each with its position among the strategy's legs.
    legs: Vec<(usize, Candidate)>,
}

pub(super) struct Search<'a> {
    pub(super) request: &'a FindStrategiesRequest,
    pub(super) market: &'a Market,
    pub(super) forecast: &'a Forecast,
    pub(super) combinations: usize,
    pub(super) unable_to_lose: usize,
    loss_limit: Satang,
    least_chance: f64,
    least_return: f64,
    /// What one point of the index is worth to an option contract.
    satang_a_point: f64,
}

/// The commission of a set of legs: if it is held to expiry, and if it is closed on the target date.
#[derive(Clone, Copy)]
struct Commissions {
    to_expiry: Satang,
    to_target: Satang,
}

/// Calls `visit` with each choice of one filling for every place, in rising order of strike.
fn each_rising<'a>(
    places: &'a [Vec<Filling>],
    chosen: &mut Vec<&'a Filling>,
    visit: &mut impl FnMut(&[&'a Filling]) -> Result<()>,
) -> Result<()> {
    let Some((place, later)) = places.split_first() else {
        return visit(chosen);
    };
    let below = chosen.last().map(|filling| filling.strike);
    let first = place.partition_point(|filling| Some(filling.strike) <= below);
    for filling in &place[first..] {
        chosen.push(filling);
        each_rising(later, chosen, visit)?;
        chosen.pop();
    }
    Ok(())
}

fn has_equal_wings(chosen: &[&Filling]) -> bool {
    let last = chosen.len() - 1;
    chosen[1].strike - chosen[0].strike == chosen[last].strike - chosen[last - 1].strike
}

/// In the strategy's own order.
fn legs_of(chosen: &[&Filling]) -> Vec<Candidate> {
    let mut legs: Vec<_> = chosen.iter().flat_map(|filling| &filling.legs).collect();
    legs.sort_by_key(|(order, _)| order);
    legs.into_iter().map(|(_, leg)| leg.clone()).collect()
}

impl<'a> Search<'a> {
    pub(super) fn new(
        request: &'a FindStrategiesRequest,
        market: &'a Market,
        forecast: &'a Forecast,
    ) -> Self {
        Self {
            request,
            market,
            forecast,
            combinations: 0,
            unable_to_lose: 0,
            loss_limit: in_satang(request.max_loss.trunc_with_scale(2)),
            least_chance: to_float(or_zero(request.least_chance)),
            least_return: to_float(or_zero(request.least_return)),
            satang_a_point: in_satang(set50_option_multiplier()) as f64,
        }
    }

    pub(super) fn position(&self, legs: Vec<HeldLeg>, notes: &mut Vec<Note>) -> Position<'a> {
        let request = self.request;
        let schedules = (&request.schedule, &request.futures_schedule);
        Position::new(legs, schedules, request.vat_rate, notes)
    }

    /// The chance of a profit at expiry.
    fn chance(&self, outline: &Outline) -> Option<f64> {
        let volatility = self.market.volatility?;
        let model = &self.market.model;
        Some(outline.chance(|level| model.chance_above(level / self.satang_a_point, volatility)))
    }

    fn candidate(&self, quote: &Quote, quantity: i64) -> Result<Option<Candidate>> {
        let Some(price) = quote.sides.side(quantity > 0) else {
            return Ok(None);
        };
        let (request, forecast) = (self.request, self.forecast);
        let expiry = Some(request.expiry);
        let held = HeldLeg::of_series(
            &quote.sides.series,
            quantity,
            price,
            quote.multiplier,
            expiry,
        );
        let valuation = &self.market.valuation;
        let usual = self.market.volatility.unwrap_or_default();
        let volatility = if forecast.is_before_expiry && held.strike.is_some() {
            quote.fitted_volatility(&self.market.model, usual)
        } else {
            Some(usual)
        };
        if volatility.is_none() {
            return Ok(None);
        }
        let modelled = valuation.leg(&held, request.date, volatility)?;
        let exercise_fee =
            held.exercise_fee(Fees::new(request.schedule.as_ref(), request.vat_rate));
        let piece = Piece::new(&held, exercise_fee, set50_option_multiplier());
        let profit_at_target = if forecast.is_before_expiry {
            let then = valuation.model(years(modelled.days - forecast.days));
            let value = modelled.value(&then.at(to_float(forecast.target)));
            in_satang(from_float(modelled.units * (value - modelled.price)).within("target")?)
        } else {
            piece.profit(in_satang(forecast.target * set50_option_multiplier()))
        };
        Ok(Some(Candidate {
            held,
            modelled,
            piece,
            profit_at_target,
        }))
    }

    /// The legs of the strategy that are `steps` from the money, all on one strike. Any future joins the lowest.
    fn filling(&self, strategy: Strategy, steps: i64, strike: Decimal) -> Result<Option<Filling>> {
        let mut legs = Vec::new();
        for (order, &(quantity, kind, own_steps, _)) in strategy.legs().iter().enumerate() {
            let quote = match kind {
                LegKind::Future if steps == places_of(strategy)[0] => self.market.future.as_ref(),
                LegKind::Call if steps == own_steps => self.option(OptionKind::Call, strike),
                LegKind::Put if steps == own_steps => self.option(OptionKind::Put, strike),
                _ => continue,
            };
            let candidate = quote.map(|quote| self.candidate(quote, quantity));
            match candidate.transpose()?.flatten() {
                Some(candidate) => legs.push((order, candidate)),
                None => return Ok(None),
            }
        }
        let strike = in_satang(strike * set50_option_multiplier());
        Ok(Some(Filling { strike, legs }))
    }

    fn option(&self, kind: OptionKind, strike: Decimal) -> Option<&'a Quote> {
        self.market.options.get(&(kind, strike))
    }

    /// A future's closing fee is taken at its opening price.
    fn commissions(&self, legs: Vec<Candidate>) -> Commissions {
        let held = legs.into_iter().map(|leg| leg.held).collect();
        let position = self.position(held, &mut Vec::new());
        let closing_futures = position.closing_fee(|order| order).map(|fee| fee.total);
        let to_expiry = position.opening.total + closing_futures.unwrap_or_default();
        let options = position.legs.iter().filter(|leg| leg.strike.is_some());
        let closing_options: Vec<_> = options
            .filter(|_| self.forecast.is_before_expiry)
            .map(HeldLeg::order)
            .collect();
        let closing = position.option_fees.charge_day(&closing_options).total;
        Commissions {
            to_expiry: in_satang(to_expiry),
            to_target: in_satang(to_expiry + closing),
        }
    }

    fn places(&self, strategy: Strategy) -> Result<Vec<Vec<Filling>>> {
        let fillings = |steps| {
            let strikes = self.market.strikes.iter();
            strikes
                .filter_map(|&strike| self.filling(strategy, steps, strike).transpose())
                .collect()
        };
        places_of(strategy).into_iter().map(fillings).collect()
    }

    /// The profit over what is at risk, unless there is no profit, nothing at risk, or too much.
    fn return_of(
        &mut self,
        profit: Satang,
        at_risk: impl FnOnce(&Self) -> Result<Satang>,
    ) -> Result<Option<f64>> {
        if profit <= 0 {
            return Ok(None);
        }
        let at_risk = at_risk(self)?;
        self.unable_to_lose += usize::from(at_risk <= 0);
        let is_allowed = (1..=self.loss_limit).contains(&at_risk);
        Ok(is_allowed.then(|| profit as f64 / at_risk as f64))
    }

    /// A combination's score and its chance, if it makes enough, is likely enough and scores more than `to_beat`.
    fn score(&self, gain: f64, outline: &Outline, to_beat: f64) -> Option<(f64, Option<f64>)> {
        let is_by_return = self.request.rank_by.unwrap_or_default() == Ranking::Return;
        // The chance is the slow part, so it is left alone where it cannot matter.
        if gain < self.least_return || (is_by_return && gain <= to_beat) {
            return None;
        }
        let chance = self.chance(outline);
        let known_chance = chance.unwrap_or_default();
        let score = if is_by_return { gain } else { known_chance };
        (score > to_beat && known_chance >= self.least_chance).then_some((score, chance))
    }

    /// The best combination that passes every test, if one does.
    pub(super) fn best_of(&mut self, strategy: Strategy) -> Result<Option<Best>> {
        let places = self.places(strategy)?;
        let is_uncovered = strategy.is_uncovered();
        let schedules = [&self.request.schedule, &self.request.futures_schedule];
        let fees_vary = schedules.into_iter().flatten().any(|own| own.needs_price());
        let mut commissions = None;
        let mut pieces = Vec::new();
        let mut best_score = -1.0;
        let mut best = None;

        each_rising(&places, &mut Vec::new(), &mut |chosen| {
            if strategy.has_equal_wings() && !has_equal_wings(chosen) {
                return Ok(());
            }
            self.combinations += 1;
            let fees = match commissions.filter(|_| !fees_vary) {
                Some(same) => same,
                None => *commissions.insert(self.commissions(legs_of(chosen))),
            };
            let mut profit = -fees.to_target;
            pieces.clear();
            for filling in chosen {
                for (_, leg) in &filling.legs {
                    profit += leg.profit_at_target;
                    pieces.push(leg.piece);
                }
            }
            let outline = Outline {
                pieces: &pieces,
                commission: fees.to_expiry,
            };
            let gain = self.return_of(profit, |search| {
                if is_uncovered {
                    Ok(in_satang(search.margin(&legs_of(chosen))?.initial))
                } else {
                    Ok(outline.worst_loss())
                }
            })?;
            if let Some((score, chance)) =
                gain.and_then(|gain| self.score(gain, &outline, best_score))
            {
                best_score = score;
                best = Some((chosen.to_vec(), chance));
            }
            Ok(())
        })?;
        Ok(best.map(|(chosen, chance)| Best {
            legs: legs_of(&chosen),
            chance,
        }))
    }
}

pub(super) struct Best {
    pub(super) legs: Vec<Candidate>,
    pub(super) chance: Option<f64>,
}

/// The steps from the money at which a strategy has options, from the lowest.
fn places_of(strategy: Strategy) -> Vec<i64> {
    let options = strategy
        .legs()
        .iter()
        .filter(|(_, kind, ..)| *kind != LegKind::Future);
    ascending(&options.map(|&(_, _, steps, _)| steps).collect::<Vec<_>>())
}
