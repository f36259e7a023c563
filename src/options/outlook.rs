//! What a position is worth before expiry.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::axis::{Axis, round_step};
use super::black_scholes::Greeks;
use super::leg::{HeldLeg, LegDefaults, Legs, hold_legs};
use super::model_market::expected_move;
use super::payoff::net_premium;
use super::position::Position;
use super::shape::{Extent, Shape};
use super::valuation::{ModelLeg, ModelShape, ProfitCurve, Valuation};
use crate::basics::{
    Cause, Date, Days, Decimal, List, ModelRate, Multiplier, Note, NoteCode, Notes, PositivePrice,
    Price, Result, Share, SignedPrice, Volatility, VolatilityShift, Within, dec, from_float,
    normalized, or_zero, required, to_float, value_of, years,
};
use crate::market::{Calendar, Fee, Holidays, Schedule};

const TABLE_DATES: i64 = 6;

/// A position and today's market. The legs may expire on different days.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct OutlookRequest {
    /// The options and futures of the position.
    pub legs: Legs,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The underlying's price now.
    pub spot: PositivePrice,
    /// The interest rate, as a fraction a year.
    pub rate: ModelRate,
    /// The underlying's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// For every leg that gives none of its own. Without it, each leg's market price implies its volatility.
    pub volatility: Option<Volatility>,
    /// For the chance of profit and the expected range alone, such as a whole board's. It comes before `volatility`.
    pub chance_volatility: Option<Volatility>,
    /// What if: added to each leg's volatility.
    pub volatility_shift: Option<VolatilityShift>,
    /// What if: added to the spot. Each leg keeps the volatility or the carry that it has at `spot`.
    pub spot_shift: Option<SignedPrice>,
    /// What if: days after `date`, up to the first expiry.
    pub days_ahead: Option<Days>,
    /// Prices to give the profit at.
    #[serde(default)]
    #[builder(default)]
    pub at: List<Price, 0, 1000>,
    /// Baht for each point of price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// Of the legs that have no symbol.
    pub expiry: Option<Date>,
    /// The commission to charge.
    pub schedule: Option<Schedule>,
    /// The commission on the futures.
    pub futures_schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A leg on the valuation date.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OutlookLeg {
    /// The leg, with what its symbol implies.
    pub leg: HeldLeg,
    /// Before any shift. `None` for a future.
    pub volatility: Option<f64>,
    /// Whether the volatility came from the leg's price.
    pub implied: bool,
    /// In points, for one long contract.
    pub greeks: Greeks,
}

/// The profit at one price, in baht after any fees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OutlookPoint {
    /// The underlying's price.
    pub price: f64,
    /// If the position is closed on the valuation date.
    pub profit: f64,
    /// At the first expiry.
    pub profit_at_expiry: f64,
}

/// The profit at one price on each of the table's dates.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct OutlookRow {
    /// The underlying's price.
    pub price: f64,
    /// In baht, one for each of the table's dates.
    pub profits: Vec<f64>,
}

/// A position by the model. Break-evens, extremes and the chance of profit are those of the first expiry.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Outlook {
    /// The options and futures of the position.
    pub legs: Vec<OutlookLeg>,
    /// The request's date plus `days_ahead`.
    pub valuation_date: Date,
    /// When the first leg expires.
    pub first_expiry: Date,
    /// Calendar days from the request's date to then.
    pub days_to_expiry: i64,
    /// Whether a leg outlives the first expiry, which makes the figures at expiry a model's.
    pub mixed_expiries: bool,
    /// In baht; positive when it is received.
    #[serde(serialize_with = "normalized")]
    pub net_premium: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// At the first expiry, in rising order.
    pub break_evens: Vec<f64>,
    /// The end is `None` where there is none.
    pub profit_ranges: Vec<(f64, Option<f64>)>,
    /// `None` when unlimited.
    pub max_profit: Option<f64>,
    /// Positive for a loss. `None` when unlimited.
    pub max_loss: Option<f64>,
    /// Under a lognormal price that drifts at the rate less the yield. `None` when there is no volatility to go by.
    pub probability_of_profit: Option<f64>,
    /// The volatility behind that chance: the request's, or that of the option nearest the money.
    pub probability_volatility: Option<f64>,
    /// The spot, less and plus spot × that volatility × √(days to the first expiry ÷ 365).
    pub expected_range: Option<(f64, f64)>,
    /// In baht, on the valuation date and at the shifted spot. `value` is that of the options.
    pub greeks: Greeks,
    /// Futures, plus options counted by delta, as position limits count them.
    pub delta_contracts: f64,
    /// The profit if the underlying stays where it is.
    pub at_spot: OutlookPoint,
    /// At the spot plus `spot_shift`.
    pub what_if: OutlookPoint,
    /// A round step for `spot_shift`, of about a thousandth of the spot.
    #[serde(serialize_with = "normalized")]
    pub spot_step: Decimal,
    /// One for each price in the request's `at`.
    pub points: Vec<OutlookPoint>,
    /// Points to draw, in rising order of price.
    pub curve: Vec<OutlookPoint>,
    /// The columns of `table`.
    pub table_dates: Vec<Date>,
    /// The profit by price and date.
    pub table: Vec<OutlookRow>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

fn floats(values: &[Decimal]) -> Vec<f64> {
    values.iter().copied().map(to_float).collect()
}

impl From<&Shape> for ModelShape {
    fn from(exact: &Shape) -> Self {
        let limit = |extent: Extent| extent.limit().map(to_float);
        Self {
            break_evens: floats(&exact.break_evens),
            profit_ranges: exact
                .profit_ranges
                .iter()
                .map(|&(from, to)| (to_float(from), limit(to)))
                .collect(),
            max_profit: limit(exact.max_profit),
            max_loss: limit(exact.max_loss),
        }
    }
}

/// The position under the request's what-if.
struct Scenario<'a> {
    valuation: Valuation,
    position: Position<'a>,
    legs: Vec<ModelLeg>,
    days_to_expiry: i64,
    mixed_expiries: bool,
}

impl Scenario<'_> {
    fn curve(&self, days_ahead: i64) -> ProfitCurve {
        ProfitCurve::new(&self.valuation, &self.position, &self.legs, days_ahead)
    }

    /// Exact where every leg has ended, and otherwise the model's.
    fn profits(&self, days_ahead: i64, prices: &[Decimal]) -> Vec<f64> {
        if days_ahead == self.days_to_expiry && !self.mixed_expiries {
            return prices
                .iter()
                .map(|&price| to_float(self.position.point(price).profit))
                .collect();
        }
        let curve = self.curve(days_ahead);
        prices
            .iter()
            .map(|&price| curve.profit(to_float(price)))
            .collect()
    }

    fn points(&self, days_ahead: i64, prices: &[Decimal]) -> Vec<OutlookPoint> {
        let early = self.profits(days_ahead, prices);
        let late = self.profits(self.days_to_expiry, prices);
        let point = |at: usize| OutlookPoint {
            price: to_float(prices[at]),
            profit: early[at],
            profit_at_expiry: late[at],
        };
        (0..prices.len()).map(point).collect()
    }

    fn shape(&self, anchors: &[Decimal]) -> Result<ModelShape> {
        if !self.mixed_expiries {
            return Ok((&Shape::of(&self.position)?).into());
        }
        Ok(self
            .curve(self.days_to_expiry)
            .scan(&floats(anchors), &floats(&self.position.kinks())))
    }

    fn table(&self, prices: &[Decimal]) -> (Vec<i64>, Vec<OutlookRow>) {
        let mut days: Vec<i64> = (0..TABLE_DATES)
            .map(|step| self.days_to_expiry * step / (TABLE_DATES - 1))
            .collect();
        days.dedup();
        let columns: Vec<Vec<f64>> = days
            .iter()
            .map(|&ahead| self.profits(ahead, prices))
            .collect();
        let row = |at: usize| OutlookRow {
            price: to_float(prices[at]),
            profits: columns.iter().map(|column| column[at]).collect(),
        };
        (days, (0..prices.len()).map(row).collect())
    }

    fn chance(&self, ranges: &[(f64, Option<f64>)], volatility: f64) -> f64 {
        let model = self.valuation.model(years(self.days_to_expiry));
        let above = |level: f64| {
            if level > 0.0 {
                model.chance_above(level, volatility)
            } else {
                1.0
            }
        };
        ranges
            .iter()
            .map(|&(from, to)| above(from) - to.map_or(0.0, above))
            .sum::<f64>()
            .clamp(0.0, 1.0)
    }
}

/// Values a position on a day before expiry, and gives its Greeks and its chance of profit.
///
/// Fails when a leg has expired or has no expiry, and when a leg's price implies no volatility and none is given.
///
/// ```
/// use tfex_calc::{Leg, OutlookRequest, outlook};
///
/// let call = Leg::builder()
///     .symbol("S50H27C980".parse()?)
///     .quantity("1".parse()?)
///     .price("28".parse()?)
///     .build();
/// let request = OutlookRequest::builder()
///     .legs([call].try_into()?)
///     .date("2026-12-21".parse()?)
///     .spot("980".parse()?)
///     .rate("1.25%".parse()?)
///     .build();
/// assert!(outlook(&request)?.greeks.theta < 0.0);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn outlook(request: &OutlookRequest) -> Result<Outlook> {
    let date = request.date;
    let calendar = Calendar(&request.holidays);
    let mut notes = Vec::new();
    let defaults = LegDefaults {
        multiplier: request.multiplier,
        expiry: request.expiry,
        date: Some(date),
        calendar,
    };
    let held = hold_legs(&request.legs, &defaults, &mut notes)?;
    let position = Position::new(
        held,
        (&request.schedule, &request.futures_schedule),
        request.vat_rate,
        &mut notes,
    );
    let expiries = position.expiries();
    let first_expiry = *required(expiries.first(), "expiry")?;
    let valuation = Valuation {
        spot: to_float(*request.spot),
        rate: *request.rate,
        dividend_yield: or_zero(request.dividend_yield),
    };
    let mut legs = Vec::new();
    for (index, held) in position.legs.iter().enumerate() {
        let volatility = value_of(request.legs[index].volatility.or(request.volatility));
        legs.push(
            valuation
                .leg(held, date, volatility)
                .within_item("legs", index)?,
        );
    }
    let days_to_expiry = date.days_until(first_expiry);
    let probability_volatility = value_of(request.chance_volatility.or(request.volatility))
        .or(valuation.central_volatility(&legs));
    let shift = |leg: &ModelLeg| leg.shifted(or_zero(request.volatility_shift));
    let shifted_spot = *request.spot + or_zero(request.spot_shift);
    if shifted_spot < Decimal::ZERO {
        return Err(Cause::TooSmall.with(-*request.spot).within("spotShift"));
    }
    let mixed_expiries = expiries.len() > 1;
    let scenario = Scenario {
        valuation,
        position,
        legs: legs.iter().map(shift).collect(),
        days_to_expiry,
        mixed_expiries,
    };
    if mixed_expiries {
        notes.note_with(NoteCode::ModelFigures, first_expiry);
    }

    let days_ahead = or_zero(request.days_ahead).min(days_to_expiry);
    let mut greeks = Greeks::ZERO;
    let mut delta_contracts = 0.0;
    let mut leg_figures = Vec::new();
    for ((leg, held), each) in legs
        .iter()
        .zip(&scenario.position.legs)
        .zip(scenario.curve(days_ahead).greeks(to_float(shifted_spot)))
    {
        let (value, weight) = if leg.option.is_some() {
            (each.value, each.delta)
        } else {
            (0.0, 1.0)
        };
        greeks = greeks.plus(leg.units, Greeks { value, ..each });
        delta_contracts += held.quantity as f64 * weight;
        let volatility = leg.option.map(|_| leg.volatility);
        leg_figures.push(OutlookLeg {
            leg: held.clone(),
            volatility,
            implied: leg.is_implied,
            greeks: each,
        });
    }

    let anchors = scenario.position.anchors(Some(*request.spot));
    let shape = scenario.shape(&anchors)?;
    let break_evens: Vec<Decimal> = shape
        .break_evens
        .iter()
        .filter_map(|&price| from_float(price).ok())
        .collect();
    let anchors = [anchors, vec![shifted_spot]].concat();
    let axis = Axis::around(&anchors, &break_evens);
    let (table_days, table) = scenario.table(&axis.table());
    let expected_range = probability_volatility.map(|volatility| {
        let points = expected_move(valuation.spot, volatility, days_to_expiry);
        ((valuation.spot - points).max(0.0), valuation.spot + points)
    });
    let axis = match expected_range.map(|(from, to)| (from_float(from), from_float(to))) {
        Some((Ok(from), Ok(to))) => axis.showing((from, to)),
        _ => axis,
    };
    Ok(Outlook {
        legs: leg_figures,
        valuation_date: date.plus_days(days_ahead),
        first_expiry,
        days_to_expiry,
        mixed_expiries,
        net_premium: net_premium(&scenario.position),
        opening_fee: scenario.position.opening.clone(),
        probability_of_profit: probability_volatility
            .map(|volatility| scenario.chance(&shape.profit_ranges, volatility)),
        probability_volatility,
        expected_range,
        break_evens: shape.break_evens,
        profit_ranges: shape.profit_ranges,
        max_profit: shape.max_profit,
        max_loss: shape.max_loss,
        greeks,
        delta_contracts,
        at_spot: scenario.points(days_ahead, &[*request.spot]).remove(0),
        what_if: scenario.points(days_ahead, &[shifted_spot]).remove(0),
        spot_step: round_step(*request.spot / dec!(1500)).normalize(),
        points: scenario.points(
            days_ahead,
            &request.at.iter().map(|&price| *price).collect::<Vec<_>>(),
        ),
        curve: scenario.points(
            days_ahead,
            &axis.curve(&[&scenario.position.kinks(), &anchors, &break_evens]),
        ),
        table_dates: table_days
            .iter()
            .map(|&ahead| date.plus_days(ahead))
            .collect(),
        table,
        notes,
    })
}
