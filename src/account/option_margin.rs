//! Margin for short SET50 options, estimated from the worst of 16 scenarios.

use super::MarginStatus;
use crate::basics::text::member_path;
use crate::basics::*;
use crate::market::*;
use crate::options::*;

const LEAST_RISK_A_SHORT: i64 = 120;
/// On the day that the method was fitted to, 16.839% was raised to 18.150%.
const FITTED_RAISE: f64 = 18.150 / 16.839;
const LOOK_AHEAD_YEARS: f64 = 1.0 / 250.0;
const EXTREME_RANGES: f64 = 3.0;
const EXTREME_WEIGHT: f64 = 0.3;

/// SET50 options, alone or with futures, at today's prices.
#[apply(request!)]
pub struct OptionMarginRequest {
    /// Each `price` is the leg's market price now.
    pub legs: Legs,
    pub date: Date,
    pub spot: PositivePrice,
    /// Without it, that of the option nearest the money.
    pub volatility: Option<Volatility>,
    /// Without it, 18.150/16.839 of `volatility`. It is lowered by as much.
    pub raised_volatility: Option<Volatility>,
    pub rate: ModelRate,
    pub dividend_yield: Option<ModelRate>,
    /// The clearing house's rate for SET50 futures. The newest shipped one unless given.
    pub clearing_rate: Option<PositivePrice>,
    pub equity: Option<Money>,
    /// Of the legs that have no symbol.
    pub expiry: Option<Date>,
    pub holidays: Holidays,
}

/// One scenario.
#[apply(output!)]
pub struct MarginScenario {
    /// The move, in scan ranges.
    pub ranges: f64,
    pub index: f64,
    pub volatility: f64,
    pub weight: f64,
    /// Baht against the market prices, after the weight.
    pub loss: f64,
}

/// An estimate: each level is its multiple × `risk` + `buyBackCost`, and never under zero.
#[apply(output!)]
pub struct OptionMargin {
    pub initial: Decimal,
    pub maintenance: Decimal,
    pub force_close: Option<Decimal>,
    pub multiples: Levels,
    /// The worst loss in whole baht, and at least `leastRisk`.
    pub risk: Decimal,
    pub least_risk: Decimal,
    /// Negative when the long options are worth more.
    pub buy_back_cost: Decimal,
    pub clearing_rate: Decimal,
    /// In index points.
    pub scan_range: f64,
    pub volatility: f64,
    pub raised_volatility: f64,
    pub scenarios: Vec<MarginScenario>,
    /// Null without `equity`, like `topUp`.
    pub status: Option<MarginStatus>,
    pub top_up: Option<Decimal>,
    pub notes: Vec<Note>,
}

/// Short option contracts, after each series is netted.
fn short_options(legs: &[HeldLeg]) -> i64 {
    let series = |leg: &HeldLeg| (leg.option(), leg.expiry);
    let is_first =
        |at: usize| legs[at].strike.is_some() && !legs[..at].iter().any(|leg| series(leg) == series(&legs[at]));
    let net =
        |at: usize| legs.iter().filter(|leg| series(leg) == series(&legs[at])).map(|leg| leg.quantity).sum::<i64>();
    (0..legs.len()).filter(|&at| is_first(at)).map(|at| (-net(at)).max(0)).sum()
}

impl OptionMarginRequest {
    fn base_volatility(&self, valuation: &Valuation, held: &[HeldLeg]) -> Result<f64> {
        let implied = || {
            let own =
                |(at, leg): (usize, &HeldLeg)| valuation.leg(leg, self.date, given(self.legs[at].volatility)).ok();
            valuation.central_volatility(&held.iter().enumerate().filter_map(own).collect::<Vec<_>>())
        };
        let needs_none = held.iter().all(|leg| leg.strike.is_none() || leg.expiry <= Some(self.date));
        required(given(self.volatility).or_else(implied).or(needs_none.then_some(0.0)), "volatility")
    }

    fn scenarios(
        &self,
        valuation: &Valuation,
        held: &[HeldLeg],
        scan_range: f64,
        [base, raised]: [f64; 2],
    ) -> Result<Vec<MarginScenario>> {
        let mut legs = Vec::new();
        for (index, leg) in held.iter().enumerate() {
            let leg = valuation.leg(leg, self.date, Some(base)).within_item("legs", index)?;
            legs.push((leg, valuation.model((years(leg.days) - LOOK_AHEAD_YEARS).max(0.0))));
        }
        let scenario = |ranges: f64, volatility: f64, weight: f64| {
            let index = (valuation.spot + ranges * scan_range).max(0.0);
            let gains = legs.iter().map(|(leg, model)| match leg.option {
                Some((kind, strike)) => leg.units * (model.at(index).value(kind, strike, volatility) - leg.price),
                None => leg.units * (index - valuation.spot),
            });
            MarginScenario { ranges, index, volatility, weight, loss: -weight * gains.sum::<f64>() }
        };
        let lowered = (2.0 * base - raised).max(0.0);
        let usual = (-3..=3)
            .flat_map(|thirds| [raised, lowered].map(|volatility| scenario(f64::from(thirds) / 3.0, volatility, 1.0)));
        Ok(usual
            .chain([-EXTREME_RANGES, EXTREME_RANGES].map(|ranges| scenario(ranges, base, EXTREME_WEIGHT)))
            .collect())
    }
}

/// Estimates the margin of a position with short SET50 options. Long options alone need none.
///
/// Fails on another underlying, on an expired leg, and when no volatility is given or implied.
pub fn option_margin(request: &OptionMarginRequest) -> Result<OptionMargin> {
    let is_foreign = |leg: &Leg| leg.symbol.as_ref().is_some_and(|series| series.underlying.code() != SET50);
    if let Some(index) = request.legs.iter().position(is_foreign) {
        return Err(Cause::NeedsSet50.at(&member_path("legs", index, "symbol")));
    }
    let (calendar, mut notes) = (Calendar(&request.holidays), Vec::new());
    notes.note(NoteCode::MarginEstimate);
    notes.note_if(request.legs.len() > 1, NoteCode::SeveralLegsUnchecked);
    let defaults = LegDefaults { multiplier: None, expiry: request.expiry, date: Some(request.date), calendar };
    let held = hold_legs(&request.legs, &defaults, &mut notes)?;
    let (effective, shipped_rate, multiples) = margin_sheet::newest_set50_clearing();
    let clearing_rate = given(request.clearing_rate).unwrap_or_else(|| {
        notes.note_with(NoteCode::OldMarginRate, &effective);
        shipped_rate
    });
    let valuation = Valuation {
        spot: to_float(*request.spot),
        rate: *request.rate,
        dividend_yield: or_zero(request.dividend_yield),
    };
    let volatility = request.base_volatility(&valuation, &held)?;
    let raised_volatility = given(request.raised_volatility).unwrap_or(volatility * FITTED_RAISE);
    let scan_range = to_float(clearing_rate / set50_option_multiplier());
    let scenarios = request.scenarios(&valuation, &held, scan_range, [volatility, raised_volatility])?;

    let shorts = short_options(&held);
    let least_risk = whole(shorts * LEAST_RISK_A_SHORT);
    let worst = scenarios.iter().map(|scenario| scenario.loss).fold(0.0, f64::max);
    let risk =
        round(from_float(worst).ok().filter(|_| worst < 1e27).ok_or_else(|| Cause::ResultOutOfRange.at("legs"))?, 0)
            .max(least_risk);
    let buy_back_cost: Decimal = held.iter().map(|leg| leg.premium).sum();
    let needs_margin = shorts > 0 || held.iter().any(|leg| leg.strike.is_none());
    let level = |multiple: Decimal| satang(multiple * risk + buy_back_cost).max(Decimal::ZERO);
    let total = if needs_margin { multiples.map(&level) } else { Levels::ZERO };
    let (status, top_up) = request.equity.map(|equity| total.judge(*equity, &mut notes)).unzip();
    Ok(OptionMargin {
        initial: total.initial,
        maintenance: total.maintenance,
        force_close: total.force_close,
        multiples,
        risk,
        least_risk,
        buy_back_cost,
        clearing_rate,
        scan_range,
        volatility,
        raised_volatility,
        scenarios,
        status,
        top_up,
        notes,
    })
}
