//! An answer as plain data, which pages write and components draw.

mod action;
mod blocks;
mod builder;
mod card;
mod chart;
mod day_result;
mod handover;
mod headline;
mod key;
mod leg_edit;
mod message;
mod price_line;
mod saying;
mod scale;
mod table;
mod tone;
mod weight;
mod writing;

pub use action::{Action, BrokerSetting, Offer};
pub use blocks::{Block, Caution, Fact, Step};
pub use builder::{Builder, Handle, Stepper};
pub use card::{Card, Sketch};
pub use chart::{Band, Chart, Line, Mark, Stroke};
pub use day_result::DayResult;
pub use handover::{
    CarriedFuture, FeeChoice, Forecast, HandedFees, HandedLeg, HandedMarket, HandedRates, Handover,
    OpenTrade, Position, Sourced,
};
pub use headline::Headline;
pub use key::Key;
pub use leg_edit::LegEdit;
pub use message::{AtField, Inset, Message, SliderRange};
pub use price_line::{Level, PriceLine};
pub use scale::Scale;
pub use table::{Cell, Fit, Table};
pub use tone::Tone;
pub use weight::Weight;
pub use writing::Report;
