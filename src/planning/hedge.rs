//! Protecting a portfolio of shares with futures, or with puts.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::ratio;
use crate::account::{RateOverrides, has_margin_policy};
use crate::basics::{
    Amount, Beta, Cause, Count, Date, Decimal, ModelRate, Multiplier, Note, NoteCode, Notes,
    OptionKind, PositivePrice, Result, Share, Side, Volatility, dec, nearest_to, normalized,
    or_zero, round, satang, to_float, to_whole, value_of, years,
};
use crate::market::{
    Calendar, Client, Fee, Fees, Holidays, Order, RoundTrip, SET50, Schedule, Series, Sheet,
    StrikeRule, Traded, note_series,
};
use crate::options::black_scholes::Model;
use crate::options::{HeldLeg, Position};

/// The index moves by up to this many steps either way.
const STEPS: i64 = 4;
const STEP: Decimal = dec!(0.05);

/// A portfolio of shares, and the future that follows it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct HedgeRequest {
    /// The future.
    pub symbol: Series,
    /// What the shares are worth, in baht.
    pub value: Amount,
    /// The percent that they move when the future's underlying moves 1%.
    pub beta: Beta,
    /// The future's price.
    pub price: PositivePrice,
    /// The underlying's price now: `price` unless given.
    pub spot: Option<PositivePrice>,
    /// Baht for each point of the future's price. The symbol's unless given.
    pub multiplier: Option<Multiplier>,
    /// The commission on the futures. Without it, they trade free.
    pub schedule: Option<Schedule>,
    /// VAT on commission. The schedule's rate, or 7%, unless given.
    pub vat_rate: Option<Share>,
    /// "newest" unless given: the newest shipped figure for each contract.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// `individual` unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// Of the SET50 put to compare, which ends with the future. The strike nearest the spot unless given.
    pub put_strike: Option<PositivePrice>,
    /// That put's premium.
    pub put_price: Option<PositivePrice>,
    /// With `date`, it gives the model's premium where there is no `put_price`. The forward is `price`.
    pub volatility: Option<Volatility>,
    /// The model's interest rate, as a fraction a year: 0 unless given.
    pub rate: Option<ModelRate>,
    /// The commission on the puts. Without it, they trade free.
    pub options_schedule: Option<Schedule>,
    /// The day to calculate for, which chooses the rules in force.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

has_margin_policy!(HedgeRequest);

/// The puts that cover as much of the index as the shares follow.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PutHedge {
    /// The series.
    pub symbol: Series,
    /// To buy: value × beta ÷ (spot × multiplier), to the nearest contract.
    pub contracts: i64,
    /// The premium of one, in points.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Baht for each point of it.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// Whether that premium is the model's.
    pub from_model: bool,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// The premiums and that fee, in baht.
    #[serde(serialize_with = "normalized")]
    pub cost: Decimal,
}

/// The portfolio's result at one level of the underlying at expiry, in baht after fees.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HedgePoint {
    /// The underlying's move, as a share of the spot.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// Its price then.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Value × beta × change, and never more of a loss than the value.
    #[serde(serialize_with = "normalized")]
    pub unhedged: Decimal,
    /// With the futures sold.
    #[serde(serialize_with = "normalized")]
    pub with_futures: Decimal,
    /// With the puts bought.
    #[serde(serialize_with = "normalized")]
    pub with_puts: Option<Decimal>,
}

/// The futures to sell, what they need, and what they do.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Hedge {
    /// Negative, since they are sold. 0 for shares worth under half a contract.
    pub contracts: i64,
    /// Value × beta ÷ (price × multiplier).
    #[serde(serialize_with = "normalized")]
    pub exact_contracts: Decimal,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The share of the risk that whole contracts cover.
    #[serde(serialize_with = "normalized")]
    pub covered: Option<Decimal>,
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial_margin: Decimal,
    /// Commission and VAT to open.
    pub opening_fee: Fee,
    /// Commission and VAT to open and to close at the same price.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// What the futures make as their price meets the spot at expiry: (price − spot) × multiplier × contracts sold.
    #[serde(serialize_with = "normalized")]
    pub basis: Decimal,
    /// The cash that the futures lose for each 1% that their price rises.
    #[serde(serialize_with = "normalized")]
    pub loss_per_percent: Decimal,
    /// `None` without a premium or a volatility, and for an underlying other than SET50.
    pub puts: Option<PutHedge>,
    /// For moves from -20% to 20%, in steps of 5%.
    pub table: Vec<HedgePoint>,
    /// The same and the put's strike, to draw.
    pub curve: Vec<HedgePoint>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl HedgeRequest {
    fn spot(&self) -> Decimal {
        *self.spot.unwrap_or(self.price)
    }

    /// The contracts that are worth as much as the shares follow: exactly, and to the nearest one.
    fn contracts_worth(&self, each: Decimal) -> Result<(Decimal, i64)> {
        let exact = (*self.value * *self.beta).checked_div(each);
        let exact = exact
            .filter(|exact| *exact <= Count::most().into())
            .ok_or_else(|| Cause::ResultOutOfRange.at("value"))?;
        Ok((exact, to_whole(round(exact, 0))))
    }

    fn model_premium(&self, put: &Series, notes: &mut Vec<Note>) -> Option<Decimal> {
        let volatility = *self.volatility?;
        let expiry = Calendar(&self.holidays).last_trading_day(put, notes);
        let days = self.date?.days_ahead(expiry).ok()?;
        // A yield equal to the rate makes the futures price the forward, so both hedges pay the same basis.
        let rate = or_zero(self.rate);
        let model = Model::new(to_float(*self.price), years(days), rate, rate);
        model.quote(put, volatility)
    }

    fn puts(&self, notes: &mut Vec<Note>) -> Result<Option<(PutHedge, Position<'_>)>> {
        if self.symbol.underlying.code() != SET50 {
            return Ok(None);
        }
        let step = *StrikeRule::on(self.date).step;
        let strike = value_of(self.put_strike).unwrap_or(nearest_to(self.spot(), step).max(step));
        let symbol = Series::set50_option(self.symbol.month(), OptionKind::Put, strike);
        let premium = value_of(self.put_price).or_else(|| self.model_premium(&symbol, notes));
        let multiplier = symbol.size(None, self.date)?;
        let (_, contracts) = self.contracts_worth(self.spot() * multiplier)?;
        let Some(price) = premium.filter(|_| contracts > 0) else {
            return Ok(None);
        };

        let from_model = self.put_price.is_none();
        notes.note_if(from_model, NoteCode::ModelPrices);
        notes.check_tick("putPrice", price, *symbol.terms(self.date).tick);
        note_series(
            &symbol,
            "symbol",
            self.date,
            Calendar(&self.holidays),
            notes,
        );
        if let Some(schedule) = &self.options_schedule {
            schedule.note("optionsSchedule", Some(Traded::of(&symbol)), notes);
        }
        let leg = HeldLeg::of_series(&symbol, contracts, price, multiplier, None);
        let paid = -leg.premium;
        let schedules = (&self.options_schedule, &None);
        let position = Position::new(vec![leg], schedules, self.vat_rate, &mut Vec::new());
        let puts = PutHedge {
            symbol,
            contracts,
            price,
            multiplier,
            from_model,
            cost: paid + position.opening.total,
            opening_fee: position.opening.clone(),
        };
        Ok(Some((puts, position)))
    }
}

/// Gives the futures that offset a portfolio of shares, and its result with no hedge, with them and with puts.
///
/// Fails on an option, and on a series without a margin rate.
///
/// ```
/// use tfex_calc::{HedgeRequest, hedge};
///
/// let request = HedgeRequest::builder()
///     .symbol("S50H27".parse()?)
///     .value("1000000".parse()?)
///     .beta("1".parse()?)
///     .price("980".parse()?)
///     .build();
/// assert_eq!(hedge(&request)?.contracts, -5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hedge(request: &HedgeRequest) -> Result<Hedge> {
    let (series, price, spot) = (&request.symbol, *request.price, request.spot());
    let mut notes = Vec::new();
    let policy = request.margin_policy();
    let (multiplier, margin_each) = policy.one_contract(series, request.multiplier, &mut notes)?;
    let tick = series.terms(request.date).tick_noted(&mut notes);
    notes.check_tick("price", price, tick);
    notes.note(NoteCode::BetaAssumed);

    let (exact, contracts) = request.contracts_worth(price * multiplier)?;
    let fees = Fees::noted(
        ("schedule", &request.schedule),
        Some(Traded::of(series)),
        request.vat_rate,
        &mut notes,
    );
    let order = Order::new(contracts, price, multiplier);
    let trip = RoundTrip::on_two_days(Side::Short, order, fees);
    let (opening_fee, closing_fee) = trip.fees_at(price);
    let (puts, put_position) = request.puts(&mut notes)?.unzip();

    let point = |change: Decimal| {
        let level = round(spot * (Decimal::ONE + change), 6);
        let unhedged = satang(*request.value * (*request.beta * change).max(Decimal::NEGATIVE_ONE));
        HedgePoint {
            change: round(change, 6),
            price: level,
            unhedged,
            with_futures: unhedged + trip.net(level),
            with_puts: put_position
                .as_ref()
                .map(|puts| unhedged + puts.point(level).profit),
        }
    };
    let table: Vec<HedgePoint> = (-STEPS..=STEPS)
        .map(|steps| point(STEP * Decimal::from(steps)))
        .collect();
    let to_strike = puts
        .as_ref()
        .and_then(|puts| (puts.symbol.strike()? - spot).checked_div(spot))
        .filter(|change| change.abs() < STEP * Decimal::from(STEPS));
    let mut curve = table.clone();
    curve.extend(to_strike.map(point));
    curve.sort_by_key(|point| point.price);

    Ok(Hedge {
        contracts: -contracts,
        exact_contracts: round(exact, 4),
        multiplier,
        covered: ratio(
            Order {
                price: spot,
                ..order
            }
            .value(),
            *request.value * *request.beta,
        ),
        basis: trip.gross(spot),
        initial_margin: satang(margin_each.initial * Decimal::from(contracts)),
        fees: opening_fee.total + closing_fee.total,
        opening_fee,
        loss_per_percent: satang(order.value() / Decimal::ONE_HUNDRED),
        puts,
        table,
        curve,
        notes,
    })
}
