//! Options: at expiry exactly, and before it by the Black-Scholes model.

mod axis;
mod batch;
pub(crate) mod black_scholes;
mod coin_exercise;
mod final_price;
mod leg;
mod model_market;
mod moneyness;
mod option_arbitrage;
mod outlook;
mod payoff;
mod position;
mod pricing;
mod settlement;
mod shape;
mod strategy;
mod valuation;

pub use batch::{BatchRequest, implied_volatilities, option_values};
pub use black_scholes::Greeks;

pub use coin_exercise::{
    AllocateExerciseRequest, CoinAllocation, CoinPosition, ExerciseAllocation, Resource,
    allocate_exercise,
};
pub use final_price::{
    FinalSettlementPrice, FinalSettlementPriceRequest, SettlementValue, ValueUse,
    final_settlement_price,
};
pub use leg::{HeldLeg, Leg, LegKind, Legs};
pub(crate) use leg::{LegDefaults, hold_legs};
pub(crate) use model_market::expected_move;
pub use moneyness::{LadderRung, MoneyState, Moneyness, MoneynessRequest, moneyness};
pub use option_arbitrage::{
    BoundsVerdict, OptionBounds, OptionBoundsRequest, Parity, ParityAction, ParityRequest,
    option_bounds, parity,
};
pub use outlook::{Outlook, OutlookLeg, OutlookPoint, OutlookRequest, OutlookRow, outlook};
pub(crate) use payoff::net_premium;
pub use payoff::{Payoff, PayoffRequest, payoff};
pub use position::PayoffPoint;
pub(crate) use position::Position;
pub(crate) use pricing::Term;
pub use pricing::{
    OptionPriceRequest, OptionValue, OptionValueRequest, implied_volatility, option_value,
};
pub use settlement::{ExpiryOutcome, ExpirySettlement, ExpirySettlementRequest, expiry_settlement};
pub use shape::Extent;
pub(crate) use shape::Shape;
pub use strategy::Strategy;
pub(crate) use valuation::{ModelLeg, ProfitCurve, Valuation};
