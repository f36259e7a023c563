//! The choice of a ready-made strategy.

use crate::options::strategy::{ExampleMarket, STRATEGIES};
use crate::ui::pages::prelude::*;
use crate::ui::text::words::payoff::STRATEGY;
use crate::ui::text::words::strategy::*;

/// The name of each of [`STRATEGIES`], and when it is used.
const DESCRIPTIONS: [(Word, Word); STRATEGIES.len()] = [
    (LONG_CALL, LONG_CALL_USE),
    (SHORT_CALL, SHORT_CALL_USE),
    (LONG_PUT, LONG_PUT_USE),
    (SHORT_PUT, SHORT_PUT_USE),
    (BULL_CALL, BULL_CALL_USE),
    (BEAR_PUT, BEAR_PUT_USE),
    (BULL_PUT, BULL_PUT_USE),
    (BEAR_CALL, BEAR_CALL_USE),
    (LONG_STRADDLE, LONG_STRADDLE_USE),
    (SHORT_STRADDLE, SHORT_STRADDLE_USE),
    (LONG_STRANGLE, LONG_STRANGLE_USE),
    (SHORT_STRANGLE, SHORT_STRANGLE_USE),
    (BUTTERFLY, BUTTERFLY_USE),
    (IRON_BUTTERFLY, IRON_BUTTERFLY_USE),
    (CONDOR, CONDOR_USE),
    (IRON_CONDOR, IRON_CONDOR_USE),
    (COVERED_CALL, COVERED_CALL_USE),
    (COVERED_PUT, COVERED_PUT_USE),
    (PROTECTIVE_PUT, PROTECTIVE_PUT_USE),
    (COLLAR, COLLAR_USE),
    (CALENDAR, CALENDAR_USE),
];

const STRATEGY_FIELD: Spec =
    Spec::select("strategy", STRATEGY, &[("", OWN_POSITION)]).then(|inputs, edit| fill_legs(inputs, edit.env));

/// The reader's spot and date where they make sense for SET50, or else the example's.
fn market(spot: &str, date: &str, env: &Env) -> ExampleMarket {
    let usual = env.market();
    let spot = value_of(spot.parse::<PositivePrice>().ok());
    let is_plausible = |spot: &Decimal| (usual.spot / Decimal::TEN..usual.spot * Decimal::TEN).contains(spot);
    ExampleMarket { date: date.parse().unwrap_or(usual.date), spot: spot.filter(is_plausible).unwrap_or(usual.spot) }
}

pub(super) fn fill_legs(inputs: &mut Inputs, env: &Env) {
    let market = market(inputs.get("spot"), inputs.get("date"), env);
    let legs = market.legs(inputs.get("strategy"));
    if legs.is_empty() {
        return;
    }
    inputs.remove("legs");
    inputs.remove("multiplier");
    let mut preset = Inputs::default();
    if value_of(inputs.get("spot").parse::<PositivePrice>().ok()) != Some(market.spot) {
        preset.set("spot", &market.spot.to_string());
    }
    for (quantity, series) in legs {
        preset.push_row("legs", &[("quantity", &quantity), ("symbol", &series), ("price", &market.price(&series))]);
    }
    inputs.merge("", &preset.made_up());
}

/// A strategy keeps its name only while the legs still have its sides and kinds.
pub(super) fn choice(page: &mut Page) {
    let mut field = page.prepare(&STRATEGY_FIELD, "");
    let market = market(page.typed("spot"), page.typed("date"), page.env);
    let legs = market.legs(&field.typed);
    let typed = |index, key| page.typed(&member_path("legs", index, key));
    let kind = |series: &Series| series.option.map(|(kind, _)| kind);
    let has_shape = |(index, (quantity, series)): (usize, &(i64, Series))| {
        let is_same_kind = typed(index, "symbol").parse().is_ok_and(|own| kind(&own) == kind(series));
        is_same_kind
            && typed(index, "kind").is_empty()
            && page.is_short(&member_path("legs", index, "quantity")) == (*quantity < 0)
    };
    if legs.len() != page.rows("legs") || !legs.iter().enumerate().all(has_shape) {
        field.typed = "".into();
    }
    for ((code, _), (name, usage)) in STRATEGIES.iter().zip(DESCRIPTIONS) {
        field.choices.push(((*code).into(), name.text()));
        field.hint = field.hint.or((*field.typed == **code).then(|| usage.text()));
    }

    page.put(field);
}
