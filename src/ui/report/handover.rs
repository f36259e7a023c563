//! What one page hands to another.
//!
//! These types have no defaults, and the page that takes one destructures it in full. So a new field does not compile
//! until every page that gives or takes it has dealt with it.

use crate::account::RateOverride;
use crate::basics::{Date, Decimal, Side};
use crate::futures::Dividend;
use crate::market::{Client, FeeRates, Series, Symbol, Underlying};
use crate::options::{LegKind, Strategy};
use crate::store::Origin;

/// A figure, and where it is from. One that was made up stays so on the next page.
#[derive(Clone, Copy, PartialEq)]
pub struct Sourced<T> {
    pub value: T,
    pub origin: Origin,
}

impl<T> Sourced<T> {
    pub fn new(value: T, origin: Origin) -> Self {
        Self {
            value,
            origin: origin.handed_on(),
        }
    }
}

/// The kind, strike, expiry and multiplier are given only where the symbol does not imply them.
#[derive(Clone, PartialEq)]
pub struct HandedLeg {
    pub symbol: Option<Series>,
    pub kind: Option<LegKind>,
    pub strike: Option<Decimal>,
    pub expiry: Option<Date>,
    pub multiplier: Option<Decimal>,
    pub quantity: i64,
    pub cost: Option<Sourced<Decimal>>,
    pub price_now: Option<Sourced<Decimal>>,
    pub volatility: Option<f64>,
}

impl HandedLeg {
    pub fn is_option(&self) -> bool {
        let kind = self.kind.or(self.symbol.as_ref().map(LegKind::of));
        kind != Some(LegKind::Future)
    }
}

/// What options are valued in.
#[derive(Clone, Copy, PartialEq)]
pub struct HandedMarket {
    pub date: Date,
    pub spot: Option<Sourced<Decimal>>,
    pub rate: Option<f64>,
    pub dividend_yield: Option<f64>,
    pub volatility: Option<f64>,
}

/// What a page has set about margin for itself. The sheet and "My broker" are the same on every page.
#[derive(Clone, PartialEq)]
pub struct HandedRates {
    pub overrides: Vec<RateOverride>,
    pub uses_my_rates: bool,
    pub client: Option<Client>,
    pub clearing_rate: Option<Decimal>,
}

#[derive(Clone, PartialEq)]
pub struct Position {
    pub legs: Vec<HandedLeg>,
    pub market: HandedMarket,
    pub rates: HandedRates,
}

#[derive(Clone, PartialEq)]
pub enum FeeChoice {
    /// One of those that the page offers, by its id.
    Listed(String),
    Own(FeeRates),
}

#[derive(Clone, PartialEq)]
pub struct HandedFees {
    pub options: Option<FeeChoice>,
    pub futures: Option<FeeChoice>,
    pub vat_rate: Option<Decimal>,
}

/// Why the finder chose a position, and the fees that it counted.
#[derive(Clone, PartialEq)]
pub struct Forecast {
    pub strategy: Strategy,
    pub spot_shift: Decimal,
    pub days_ahead: Option<i64>,
    pub chance_volatility: Option<f64>,
    pub fees: HandedFees,
}

/// A future, and as much as is known of what carrying its shares costs.
#[derive(Clone, PartialEq)]
pub struct CarriedFuture {
    pub symbol: Series,
    pub price: Option<Sourced<Decimal>>,
    pub contracts: Option<i64>,
    pub multiplier: Option<Decimal>,
    pub date: Date,
    pub expiry: Option<Date>,
    pub spot: Option<Sourced<Decimal>>,
    pub rate: Option<Decimal>,
    pub dividends: Vec<Sourced<Dividend>>,
    pub dividend_yield: Option<Decimal>,
}

#[derive(Clone, PartialEq)]
pub struct OpenTrade {
    pub symbol: Series,
    pub multiplier: Decimal,
    pub side: Side,
    pub contracts: i64,
    pub price: Sourced<Decimal>,
}

#[derive(Clone, PartialEq)]
pub enum Handover {
    Payoff(Position, Option<Box<Forecast>>),
    /// One more leg for the payoff page.
    Leg(HandedLeg, HandedMarket),
    Margin {
        position: Position,
        equity: Option<Sourced<Decimal>>,
    },
    Arbitrage(CarriedFuture),
    Trade(OpenTrade),
    Adjustment {
        symbol: Series,
        quantity: i64,
        price: Decimal,
    },
    FinalPrice(Sourced<Decimal>),
    Terms(Series, Date),
    ListedSeries(Underlying, Date),
    PriceLimits(Symbol, Date),
    /// A table for the portfolio to read, which shows what it would add before it does.
    List(String),
    /// From someone else's portfolio back to the reader's.
    OwnPortfolio,
}

impl Handover {
    /// The name of the calculator that takes it.
    pub fn calculator(&self) -> &'static str {
        match self {
            Self::Payoff(..) | Self::Leg(..) => "payoff",
            Self::Margin { .. } => "margin",
            Self::Arbitrage(_) => "arbitrage",
            Self::Trade(_) => "trade",
            Self::Adjustment { .. } => "adjustment",
            Self::FinalPrice(_) => "expiry",
            Self::Terms(..) | Self::ListedSeries(..) | Self::PriceLimits(..) => "contract",
            Self::List(_) | Self::OwnPortfolio => "portfolio",
        }
    }
}
