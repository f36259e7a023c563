//! How one's own fee rates begin.

use crate::basics::value_of;
use crate::market::{EXAMPLE_SCHEDULES, FeeRates, TierMode};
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
    let own = hosted
        .or_else(shipped)
        .map_or_else(|| Inputs::of(&[("tiers[0].from", &1)]), rate_inputs);
    // The page has a field of its own for VAT.
    let own = own.filtered(|path| path != "vatRate");
    inputs.merge(&[edit.path, "."].concat(), &own);
}

/// The inputs of the editor of one's own rates.
pub fn rate_inputs(rates: &FeeRates) -> Inputs {
    let FeeRates {
        mode,
        tiers,
        value_rate,
        above_price,
        per_contract_above,
        vat_rate,
        exercise_fee,
    } = rates;
    let mut inputs = Inputs::of(&[("mode", &mode.unwrap_or(TierMode::Marginal).code())]);
    for tier in tiers {
        inputs.push_row(
            "tiers",
            &[("from", &tier.from), ("perContract", &tier.per_contract)],
        );
    }
    let figures = [
        ("valueRate", value_of(*value_rate)),
        ("abovePrice", value_of(*above_price)),
        ("perContractAbove", value_of(*per_contract_above)),
        ("vatRate", value_of(*vat_rate)),
        ("exerciseFee", value_of(*exercise_fee)),
    ];
    for (key, figure) in figures {
        if let Some(figure) = figure {
            inputs.set(key, &figure.to_string());
        }
    }
    inputs
}
