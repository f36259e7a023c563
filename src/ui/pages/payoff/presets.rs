//! The choice of a ready-made strategy.

use strum::VariantArray;

use super::following::{drop_untyped, market, price_row};
use super::rows::{month_after, movable_legs};
use crate::basics::{PositivePrice, value_of};
use crate::options::{LegKind, Strategy};
use crate::store::{Inputs, Origin};
use crate::ui::form::{Env, Form, Spec};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::{payoff, strategy as words};
use crate::ui::pages::parts::example_market::ExampleMarket;
use crate::ui::pages::parts::examples::index_example;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::strategies::name_and_use;

const STRATEGY_FIELD: Spec =
    Spec::select("strategy", payoff::STRATEGY, &[("", words::OWN_POSITION)])
        .on_edit(|inputs, edit| fill_legs(inputs, edit.env));

fn chosen(inputs: &Inputs) -> Option<Strategy> {
    let mut all = Strategy::VARIANTS.iter().copied();
    all.find(|strategy| strategy.code() == inputs.get(STRATEGY_FIELD.key))
}

/// Replaces the legs with the chosen strategy's, in the same month and round the same spot.
pub fn fill_legs(inputs: &mut Inputs, env: &Env) {
    let Some(strategy) = chosen(inputs) else {
        return;
    };
    let market = market(inputs, env);
    let month = movable_legs(inputs)
        .into_iter()
        .filter(|(_, series)| ExampleMarket::last_trading_day(series) >= market.date)
        .map(|(_, series)| series.month())
        .min();
    inputs.remove(LEGS.key);
    inputs.remove(field::MULTIPLIER.key);
    for field in [field::VOLATILITY, field::CHANCE_VOLATILITY] {
        drop_untyped(inputs, field.key);
    }
    if value_of(inputs.get(field::SPOT.key).parse::<PositivePrice>().ok()) != Some(market.spot) {
        inputs.set_from(field::SPOT.key, &market.spot.to_string(), Origin::Example);
    }
    for (row, &(quantity, kind, steps, later)) in strategy.legs().iter().enumerate() {
        let usual = market.series(kind, steps, later);
        let series = match month {
            Some(month) if later > 0 => usual.in_month(month_after(month, inputs, env)),
            Some(month) => usual.in_month(month),
            None => usual,
        };
        inputs.push_row(LEGS.key, &[("quantity", &quantity), ("symbol", &series)]);
        price_row(inputs, env, row);
    }
}

/// Whether the legs still have the strategy's sides and kinds, with their strikes in its order.
fn has_shape(form: &Form, strategy: Strategy) -> bool {
    let (patterns, legs) = (strategy.legs(), movable_legs(form.inputs));
    let pairs = || patterns.iter().zip(&legs);
    let is_alike = pairs().all(|(&(quantity, kind, ..), (row, series))| {
        LegKind::of(series) == kind
            && form.is_short(LEGS.cell(*row, field::QUANTITY)) == (quantity < 0)
    });
    let strikes =
        || pairs().filter_map(|(&(_, _, steps, _), (_, series))| Some((steps, series.strike()?)));
    let is_in_order =
        strikes().all(|one| strikes().all(|other| one.0.cmp(&other.0) == one.1.cmp(&other.1)));
    patterns.len() == form.rows(LEGS) && patterns.len() == legs.len() && is_alike && is_in_order
}

pub fn choice(form: &mut Form) {
    let mut field = form.prepare(STRATEGY_FIELD, "");
    match chosen(form.inputs).filter(|&strategy| has_shape(form, strategy)) {
        Some(strategy) => field.hint = Some(name_and_use(strategy).1.to_text()),
        None => field.typed = "".into(),
    }
    let named = |&strategy: &Strategy| (strategy.code().into(), name_and_use(strategy).0.to_text());
    field.choices.extend(Strategy::VARIANTS.iter().map(named));
    form.put(field);
}

pub fn example(env: &Env) -> Inputs {
    let mut inputs = index_example(
        env,
        &[(STRATEGY_FIELD.key, &Strategy::BullCallSpread.code())],
    );
    fill_legs(&mut inputs, env);
    inputs
}
