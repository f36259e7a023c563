//! How often, in the past, a group moved far enough to bring a call.

use serde::{Deserialize, Serialize};

use crate::basics::{Date, Decimal, normalized};
use crate::market::{PriceGroup, Way};

/// The count behind a chance of a call. A span is a run of trading days, and one starts on every day.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CallCount {
    /// The first day that was counted.
    pub from: Date,
    /// The last.
    pub to: Date,
    /// All the spans in those years.
    pub spans: i64,
    /// The counted step at or under the fall that brings the call.
    #[serde(serialize_with = "normalized")]
    pub fall_step: Option<Decimal>,
    /// The spans in which a close fell further than that.
    pub falls: i64,
    /// The counted step at or under the rise that brings the call.
    #[serde(serialize_with = "normalized")]
    pub rise_step: Option<Decimal>,
    /// The spans in which a close rose further than that.
    pub rises: i64,
}

impl CallCount {
    /// `None` for a group without a history.
    pub(super) fn of(
        group: &PriceGroup,
        days: i64,
        [fall, rise]: [Option<Decimal>; 2],
    ) -> Option<Self> {
        let falls = group.past_moves(days, Way::Fall)?;
        let rises = group.past_moves(days, Way::Rise)?;
        let (fall_step, fall_count) = fall.map(|size| falls.step_under(size)).unzip();
        let (rise_step, rise_count) = rise.map(|size| rises.step_under(size)).unzip();
        Some(Self {
            from: falls.from,
            to: falls.to,
            spans: falls.spans,
            fall_step,
            falls: fall_count.unwrap_or(0),
            rise_step,
            rises: rise_count.unwrap_or(0),
        })
    }

    /// A span that went both ways counts twice, so the sum can pass the number of spans.
    pub(super) fn chance(&self) -> f64 {
        (self.falls + self.rises).min(self.spans) as f64 / self.spans as f64
    }
}
