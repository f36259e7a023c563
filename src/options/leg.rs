//! A leg as typed, and with everything that its symbol implies filled in.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, List, Multiplier, Note, Notes, OptionKind, PositivePrice, Price,
    Quantity, Result, Volatility, Within, normalized, or_zero, required, satang, value_of,
    with_code,
};
use crate::market::{Calendar, Fees, Order, SET50, Series, note_series, set50_option_multiplier};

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

    pub(super) fn value_at(&self, spot: Decimal) -> Decimal {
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
