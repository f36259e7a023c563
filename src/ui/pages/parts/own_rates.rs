//! How one's own fee rates begin.

use crate::basics::value_of;
use crate::market::{EXAMPLE_SCHEDULES, TierMode};
use crate::store::Inputs;
use crate::ui::form::Edit;

pub const OWN_SCHEDULE: &str = "own";

/// One's own rates start as a copy of the schedule that was chosen.
pub fn start_own_rates(inputs: &mut Inputs, edit: &Edit) {
    let is_started = inputs
        .iter()
        .any(|(path, _)| path != edit.path && Inputs::is_under(path, edit.path));
    if inputs.get(edit.path) != OWN_SCHEDULE || is_started {
        return;
    }
    let hosted = edit
        .env
        .config
        .schedules
        .iter()
        .find(|host| host.id == edit.previous)
        .map(|host| &host.rates.rates);
    let shipped = || {
        EXAMPLE_SCHEDULES
            .iter()
            .find(|example| example.id == edit.previous)
            .map(|example| &example.rates)
    };
    let mut own = Inputs::of(&[("tiers[0].from", &1)]);
    if let Some(rates) = hosted.or_else(shipped) {
        own = Inputs::of(&[("mode", &rates.mode.unwrap_or(TierMode::Marginal).code())]);
        for tier in &rates.tiers {
            own.push_row(
                "tiers",
                &[("from", &*tier.from), ("perContract", &*tier.per_contract)],
            );
        }
        let figures = [
            ("valueRate", value_of(rates.value_rate)),
            ("abovePrice", value_of(rates.above_price)),
            ("perContractAbove", value_of(rates.per_contract_above)),
            ("exerciseFee", value_of(rates.exercise_fee)),
        ];
        for (key, figure) in figures {
            if let Some(figure) = figure {
                own.set(key, &figure.to_string());
            }
        }
    }
    inputs.merge(&[edit.path, "."].concat(), &own);
}
