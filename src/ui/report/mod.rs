//! An answer as plain data, which pages write and components draw.

mod action;
mod blocks;
mod builder;
mod card;
mod chart;
mod price_line;
mod scale;
mod table;
mod tone;

pub use action::{Action, Offer};
pub use blocks::{Block, Caution, Fact, Headline, Report, Step};
pub use builder::{Builder, Handle, LegEdit, Stepper};
pub use card::{Card, Sketch};
pub use chart::{Band, Chart, Line, Mark, Stroke};
pub use price_line::{Level, PriceLine};
pub use scale::Scale;
pub use table::{Cell, Fit, Table};
pub use tone::Tone;
