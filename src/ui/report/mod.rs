//! An answer as plain data, which pages write and components draw.

mod action;
mod blocks;
mod chart;
mod scale;
mod table;
mod tone;

pub use action::{Action, Offer};
pub use blocks::{Block, Caution, Fact, Headline, Report, Step};
pub use chart::{Chart, Mark, Stroke};
pub use scale::Scale;
pub use table::{Cell, Table};
pub use tone::Tone;
