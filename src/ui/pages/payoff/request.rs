//! What the payoff page's form asks for.

use super::builder::Movable;
use super::comparison::Pinned;
use super::onward::Handing;
use crate::account::{MarginRequest, OptionMarginRequest};
use crate::basics::Result;
use crate::options::{OutlookRequest, PayoffRequest};
use crate::ui::form::FieldNames;

#[derive(PartialEq)]
pub enum MarginAsked {
    /// Options that are only bought need none.
    Nothing,
    Futures(Result<MarginRequest>),
    Options(Result<OptionMarginRequest>),
}

/// The answer at expiry stands when the other requests cannot be read.
#[derive(PartialEq)]
pub struct Request {
    pub payoff: PayoffRequest,
    pub outlook: Result<OutlookRequest>,
    pub margin: MarginAsked,
    pub pinned: Option<Pinned>,
    pub is_charged: bool,
    pub movable: Movable,
    pub handing: Handing,
    pub names: FieldNames,
}
