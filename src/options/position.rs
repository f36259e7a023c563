//! Legs as typed, and the position that they make: its costs, and its profit at expiry.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, List, Multiplier, Note, Notes, OptionKind, PositivePrice, Price,
    Quantity, Result, Share, Volatility, Within, ascending, limit_decimals, normalized, or_zero,
    required, satang, value_of, with_code,
};
use crate::market::{
    Calendar, Fee, Fees, Order, SET50, Schedule, Series, Traded, note_series,
    set50_option_multiplier,
};

/// What a leg holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LegKind {
    /// A call option.
    Call,
    /// A put option.
    Put,
    /// A futures contract.
    Future,
}

with_code!(LegKind::Call, "call");

impl LegKind {
    pub(crate) fn of(series: &Series) -> Self {
        match series.option {
            Some((OptionKind::Call, _)) => Self::Call,
            Some((OptionKind::Put, _)) => Self::Put,
            None => Self::Future,
        }
    }
}

/// A leg, by symbol or by hand. A field that is given overrules what the symbol implies.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Leg {
    /// The series, which gives the kind, strike, multiplier and expiry unless they are given.
    pub symbol: Option<Series>,
    /// Call, put or future.
    pub kind: Option<LegKind>,
    /// The exercise price.
    pub strike: Option<PositivePrice>,
    /// Negative when short.
    pub quantity: Quantity,
    /// What it cost: the premium, or the future's price. Profit is measured from this.
    pub price: Price,
    /// What it trades at now: `price` unless given. It implies an option's volatility and a future's carry.
    pub market_price: Option<Price>,
    /// Baht for each point of price.
    pub multiplier: Option<Multiplier>,
    /// The last trading day.
    pub expiry: Option<Date>,
    /// For a model. Without it, the volatility that the market price implies.
    pub volatility: Option<Volatility>,
}

/// One to 50 legs on one underlying.
pub type Legs = List<Leg, 1, 50>;

/// A leg with everything filled in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HeldLeg {
    /// The series.
    pub symbol: Option<Series>,
    /// Call, put or future.
    pub kind: LegKind,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Option<Decimal>,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// What it was bought or sold at.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Its price now, if that was given.
    #[serde(serialize_with = "normalized")]
    pub market_price: Decimal,
    /// Baht for each point of price.
    #[serde(serialize_with = "normalized")]
    pub multiplier: Decimal,
    /// The last trading day.
    pub expiry: Option<Date>,
    /// Baht received; negative when paid, and 0 for a future.
    #[serde(serialize_with = "normalized")]
    pub premium: Decimal,
}

fn premium(price: Decimal, multiplier: Decimal, quantity: i64) -> Decimal {
    satang(-price * multiplier * Decimal::from(quantity))
}

impl HeldLeg {
    pub(crate) fn of_series(
        series: &Series,
        quantity: i64,
        price: Decimal,
        multiplier: Decimal,
        expiry: Option<Date>,
    ) -> Self {
        Self {
            symbol: Some(series.clone()),
            kind: LegKind::of(series),
            strike: series.strike(),
            quantity,
            price,
            market_price: price,
            multiplier,
            expiry,
            premium: series
                .option
                .map_or(Decimal::ZERO, |_| premium(price, multiplier, quantity)),
        }
    }

    /// Before any cap: zero unless it is a long option and fees are charged.
    pub(crate) fn exercise_fee(&self, fees: Fees) -> Decimal {
        if fees.are_charged() && self.strike.is_some() && self.quantity > 0 {
            fees.exercise(self.quantity).total
        } else {
            Decimal::ZERO
        }
    }

    pub(crate) fn option(&self) -> Option<(OptionKind, Decimal)> {
        let kind = if self.kind == LegKind::Call {
            OptionKind::Call
        } else {
            OptionKind::Put
        };
        self.strike.map(|strike| (kind, strike))
    }

    /// Baht gained when its price rises by one.
    pub(crate) fn units(&self) -> Decimal {
        self.multiplier * Decimal::from(self.quantity)
    }

    fn value_at(&self, spot: Decimal) -> Decimal {
        self.option()
            .map_or(spot, |(kind, strike)| kind.intrinsic(strike, spot))
    }

    pub(crate) fn order(&self) -> Order {
        Order::new(self.quantity.abs(), self.price, self.multiplier)
    }
}

/// What a request says about all its legs.
pub(crate) struct LegDefaults<'a> {
    pub(crate) multiplier: Option<Multiplier>,
    pub(crate) expiry: Option<Date>,
    pub(crate) date: Option<Date>,
    pub(crate) calendar: Calendar<'a>,
}

impl Leg {
    /// A leg typed by hand takes its size and expiry from `model`, the position's first symbol.
    fn held(
        &self,
        model: Option<&Series>,
        defaults: &LegDefaults,
        notes: &mut Vec<Note>,
    ) -> Result<HeldLeg> {
        let own = self.symbol.as_ref();
        if let Some((own, model)) = own.zip(model) {
            own.of_underlying(&model.underlying)?;
        }
        let implied_kind = own.map(LegKind::of);
        let kind = required(
            self.kind.or(implied_kind),
            if self.strike.is_some() {
                "kind"
            } else {
                "symbol"
            },
        )?;
        let strike = match kind {
            LegKind::Future if self.strike.is_some() => {
                return Err(Cause::NotApplicable.at("strike"));
            }
            LegKind::Future => None,
            _ => Some(required(
                value_of(self.strike).or(own.and_then(|own| Some(own.option?.1))),
                "strike",
            )?),
        };
        let market_price = *self.market_price.unwrap_or(self.price);
        if kind == LegKind::Future {
            PositivePrice::new(*self.price).within("price")?;
            PositivePrice::new(market_price).within("marketPrice")?;
        }
        let series = own.or(model);
        let typed_size = self.multiplier.or(defaults.multiplier);
        let multiplier = match series {
            // Until 2014 a SET50 future was five times the size of an option, so the leg's own kind decides.
            Some(series) if series.underlying.code() == SET50 => {
                let option = strike.map(|strike| (OptionKind::Call, strike));
                Series {
                    option,
                    ..series.clone()
                }
                .size(typed_size, defaults.date)?
            }
            Some(series) => series.size(typed_size, defaults.date)?,
            None => value_of(typed_size).unwrap_or_else(set50_option_multiplier),
        };
        let listed_expiry =
            || series.map(|series| defaults.calendar.last_trading_day(series, notes));
        let expiry = self
            .expiry
            .or(defaults.expiry.filter(|_| own.is_none()))
            .or_else(listed_expiry);
        let quantity = *self.quantity;
        let price = *self.price;
        let premium = strike.map_or(Decimal::ZERO, |_| premium(price, multiplier, quantity));
        Ok(HeldLeg {
            symbol: self.symbol.clone(),
            kind,
            strike,
            quantity,
            price,
            market_price,
            multiplier,
            expiry,
            premium,
        })
    }
}

impl Leg {
    /// Notes the symbol of the leg at `index`, and whatever was typed against it.
    fn check_symbol(&self, index: usize, defaults: &LegDefaults, notes: &mut Vec<Note>) {
        let Some(series) = &self.symbol else { return };
        let field = |name| member_path("legs", index, name);
        let tick = series.terms(defaults.date).tick_noted(notes);
        notes.check_tick(&field("price"), *self.price, tick);
        notes.check_tick(&field("marketPrice"), or_zero(self.market_price), tick);
        note_series(
            series,
            &field("symbol"),
            defaults.date,
            defaults.calendar,
            notes,
        );
        notes.check_overruled(
            &field("kind"),
            self.kind.map(LegKind::code),
            Some(LegKind::of(series).code()),
        );
        notes.check_overruled(
            &field("strike"),
            value_of(self.strike),
            series.option.map(|(_, strike)| strike),
        );
        let expiry = defaults.calendar.last_trading_day(series, &mut Vec::new());
        notes.check_overruled(&field("expiry"), self.expiry, Some(expiry));
        match self.multiplier {
            Some(_) => {
                series.check_size(&field("multiplier"), self.multiplier, defaults.date, notes)
            }
            None => series.check_size("multiplier", defaults.multiplier, defaults.date, notes),
        }
    }
}

pub(crate) fn hold_legs(
    legs: &[Leg],
    defaults: &LegDefaults,
    notes: &mut Vec<Note>,
) -> Result<Vec<HeldLeg>> {
    let model = legs.iter().find_map(|leg| leg.symbol.as_ref());
    let mut held = Vec::new();
    for (index, leg) in legs.iter().enumerate() {
        held.push(
            leg.held(model, defaults, notes)
                .within_item("legs", index)?,
        );
        leg.check_symbol(index, defaults, notes);
    }
    Ok(held)
}

/// The profit at one price at expiry.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PayoffPoint {
    /// The underlying's price at expiry.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The result in baht before costs.
    #[serde(serialize_with = "normalized")]
    pub gross: Decimal,
    /// Commission, exercise fees and VAT, in baht.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// In baht, after the fees.
    #[serde(serialize_with = "normalized")]
    pub profit: Decimal,
}

pub(crate) struct Position<'a> {
    pub(crate) legs: Vec<HeldLeg>,
    pub(crate) option_fees: Fees<'a>,
    future_fees: Fees<'a>,
    pub(crate) opening: Fee,
    /// The whole fee for exercising each leg.
    pub(crate) exercise_fees: Vec<Decimal>,
    futures: Vec<Order>,
}

impl<'a> Position<'a> {
    /// Futures pay `schedule` too, and share its tiers, unless they have their own.
    pub(crate) fn new(
        legs: Vec<HeldLeg>,
        (schedule, futures_schedule): (&'a Option<Schedule>, &'a Option<Schedule>),
        vat_rate: Option<Share>,
        notes: &mut Vec<Note>,
    ) -> Self {
        let orders = |of_options: bool| -> Vec<Order> {
            legs.iter()
                .filter(|leg| leg.strike.is_some() == of_options)
                .map(HeldLeg::order)
                .collect()
        };
        let options = orders(true);
        let futures = orders(false);
        let series = legs.iter().find_map(|leg| leg.symbol.as_ref());
        let mut fees_of =
            |orders: &[Order], named: (&str, &'a Option<Schedule>), product| match orders {
                [] => Fees::new(None, vat_rate),
                _ => Fees::noted(named, product, vat_rate, notes),
            };
        let option_fees = fees_of(
            &options,
            ("schedule", schedule),
            Some(Traded::options(series)),
        );
        let named = if futures_schedule.is_some() {
            ("futuresSchedule", futures_schedule)
        } else {
            ("schedule", schedule)
        };
        let future_fees = fees_of(
            &futures,
            named,
            series.map(|series| Traded::futures(Some(series))),
        );
        let opening = if futures_schedule.is_some() || options.is_empty() {
            option_fees
                .charge_day(&options)
                .plus(future_fees.charge_day(&futures))
        } else {
            option_fees.charge_day(&[options, futures.clone()].concat())
        };
        let exercise_fee = |leg: &HeldLeg| leg.exercise_fee(option_fees);
        Self {
            exercise_fees: legs.iter().map(exercise_fee).collect(),
            legs,
            option_fees,
            future_fees,
            opening,
            futures,
        }
    }

    pub(crate) fn expiries(&self) -> Vec<Date> {
        ascending(
            &self
                .legs
                .iter()
                .filter_map(|leg| leg.expiry)
                .collect::<Vec<_>>(),
        )
    }

    fn gross(&self, spot: Decimal) -> Decimal {
        self.legs
            .iter()
            .map(|leg| leg.units() * (leg.value_at(spot) - leg.price))
            .sum()
    }

    fn exercise_cost(&self, spot: Decimal) -> Decimal {
        let paying = self
            .legs
            .iter()
            .zip(&self.exercise_fees)
            .filter(|(_, fee)| !fee.is_zero());
        paying
            .map(|(leg, &fee)| fee.min(leg.units() * leg.value_at(spot)))
            .sum()
    }

    /// The fee for closing the futures, if there are any, with each order changed first.
    pub(crate) fn closing_fee(&self, change: impl Fn(Order) -> Order) -> Option<Fee> {
        let orders: Vec<Order> = self.futures.iter().map(|&order| change(order)).collect();
        (!orders.is_empty()).then(|| self.future_fees.charge_day(&orders))
    }

    fn closing_cost(&self, change: impl Fn(Order) -> Order) -> Decimal {
        self.closing_fee(change)
            .map_or(Decimal::ZERO, |fee| fee.total)
    }

    /// The fee for closing the futures, as a fixed part and a part for each point, at prices near `price`.
    pub(crate) fn closing_line(&self, price: Decimal) -> (Decimal, Decimal) {
        let units: Decimal = self
            .futures
            .iter()
            .map(|order| {
                Order {
                    price: Decimal::ONE,
                    ..*order
                }
                .value()
            })
            .sum();
        let fixed = self.closing_cost(|order| Order {
            price,
            multiplier: Decimal::ZERO,
            ..order
        });
        (
            fixed,
            units * self.future_fees.value_rate() * (Decimal::ONE + self.future_fees.vat_rate),
        )
    }

    /// The profit at `spot` on the straight stretch that holds `within`, with no rounding to bend it.
    pub(crate) fn on_line(&self, spot: Decimal, within: Decimal) -> Decimal {
        let (fixed, per_point) = self.closing_line(within);
        self.gross(spot) - self.opening.total - self.exercise_cost(spot) - fixed - per_point * spot
    }

    pub(crate) fn point(&self, price: Decimal) -> PayoffPoint {
        let gross = self.gross(price);
        let fees = self.opening.total
            + self.exercise_cost(price)
            + self.closing_cost(|order| Order { price, ..order });
        let profit = satang(gross - fees);
        let gross = satang(gross);
        PayoffPoint {
            price: limit_decimals(price),
            gross,
            fees: gross - profit,
            profit,
        }
    }

    /// Zero and every price where the profit bends: strikes, where the exercise fee stops growing, and a fee's step.
    pub(crate) fn kinks(&self) -> Vec<Decimal> {
        let mut kinks = vec![Decimal::ZERO];
        kinks.extend(self.future_fees.price_step());
        for (leg, fee) in self.legs.iter().zip(&self.exercise_fees) {
            if let Some((kind, strike)) = leg.option() {
                let fee_in_points = fee / leg.units();
                let fully_paid = if kind == OptionKind::Call {
                    strike + fee_in_points
                } else {
                    strike - fee_in_points
                };
                kinks.extend([strike, fully_paid.max(Decimal::ZERO)]);
            }
        }
        ascending(&kinks)
    }

    /// The prices that a chart must show.
    pub(crate) fn anchors(&self, spot: Option<Decimal>) -> Vec<Decimal> {
        self.legs
            .iter()
            .map(|leg| leg.strike.unwrap_or(leg.price))
            .chain(spot)
            .collect()
    }
}
