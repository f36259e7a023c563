//! The days on which the SET50 index moved most.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::basics::data::shipped;
use crate::basics::{Date, Rate};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct IndexDay {
    pub(crate) date: Date,
    pub(crate) change: Rate,
}

pub(crate) static INDEX_DAYS: LazyLock<Vec<IndexDay>> =
    LazyLock::new(|| shipped(include_str!("data/index-days.csv")));
