//! One day of a calendar of results.

use std::rc::Rc;

use super::table::Table;
use crate::basics::{Date, Decimal};

#[derive(PartialEq)]
pub struct DayResult {
    pub date: Date,
    pub net: Decimal,
    /// What it opens.
    pub trades: Rc<Table>,
}
