//! The rows of legs that can be moved to another strike or month.

use super::following::{market, set50_series};
use crate::basics::{Decimal, Month};
use crate::market::{Series, StrikeRule};
use crate::store::Inputs;
use crate::ui::form::Env;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::option_months::option_months;

/// The list that holds a copy of the legs, once they are pinned.
pub const COMPARED: &str = "compared";

pub fn strike_step(inputs: &Inputs, env: &Env) -> Decimal {
    *StrikeRule::on(Some(market(inputs, env).date)).step
}

/// The rows that can be moved, each with its series.
pub fn movable_legs(inputs: &Inputs) -> Vec<(usize, Series)> {
    (0..inputs.rows(LEGS.key))
        .filter_map(|row| Some((row, set50_series(inputs, row)?)))
        .collect()
}

pub fn month_after(month: Month, inputs: &Inputs, env: &Env) -> Month {
    let listed = option_months(market(inputs, env).date, &[]).into_iter();
    listed
        .map(|(own, _)| own)
        .find(|own| *own > month)
        .unwrap_or(month.next())
}
