//! The choice of a ready-made strategy.

use super::strategies::{STRATEGIES, strategy_legs};
use crate::basics::{Decimal, PositivePrice, value_of};
use crate::market::Series;
use crate::store::Inputs;
use crate::ui::form::{Env, Page, Spec};
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::{payoff, strategy as words};
use crate::ui::pages::parts::example_market::ExampleMarket;
use crate::ui::pages::parts::examples::example_market;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::LEGS;

const STRATEGY_FIELD: Spec =
    Spec::select("strategy", payoff::STRATEGY, &[("", words::OWN_POSITION)])
        .on_edit(|inputs, edit| fill_legs(inputs, edit.env));

/// The reader's spot and date where they make sense for SET50, or else the example's.
fn market(spot: &str, date: &str, env: &Env) -> ExampleMarket {
    let usual = example_market(env);
    let spot = value_of(spot.parse::<PositivePrice>().ok());
    let is_plausible =
        |spot: &Decimal| (usual.spot / Decimal::TEN..usual.spot * Decimal::TEN).contains(spot);
    ExampleMarket {
        date: date.parse().unwrap_or(usual.date),
        spot: spot.filter(is_plausible).unwrap_or(usual.spot),
    }
}

pub fn fill_legs(inputs: &mut Inputs, env: &Env) {
    let market = market(
        inputs.get(field::SPOT.key),
        inputs.get(field::DATE.key),
        env,
    );
    let legs = strategy_legs(inputs.get(STRATEGY_FIELD.key), &market);
    if legs.is_empty() {
        return;
    }
    inputs.remove(LEGS.key);
    inputs.remove(field::MULTIPLIER.key);
    let mut preset = Inputs::default();
    if value_of(inputs.get(field::SPOT.key).parse::<PositivePrice>().ok()) != Some(market.spot) {
        preset.set("spot", &market.spot.to_string());
    }
    for (quantity, series) in legs {
        preset.push_row(
            "legs",
            &[
                ("quantity", &quantity),
                ("symbol", &series),
                ("price", &market.price(&series)),
            ],
        );
    }
    inputs.merge("", &preset.made_up());
}

/// A strategy keeps its name only while the legs still have its sides and kinds.
pub fn choice(page: &mut Page) {
    let mut field = page.prepare(STRATEGY_FIELD, "");
    let market = market(page.typed(field::SPOT), page.typed(field::DATE), page.env);
    let legs = strategy_legs(&field.typed, &market);
    let typed = |index, field| page.typed(LEGS.cell(index, field));
    let kind = |series: &Series| series.option.map(|(kind, _)| kind);
    let has_shape = |(index, (quantity, series)): (usize, &(i64, Series))| {
        let is_same_kind = typed(index, field::SYMBOL)
            .parse()
            .is_ok_and(|own| kind(&own) == kind(series));
        is_same_kind
            && typed(index, field::KIND).is_empty()
            && page.is_short(LEGS.cell(index, field::QUANTITY)) == (*quantity < 0)
    };
    if legs.len() != page.rows(LEGS) || !legs.iter().enumerate().all(has_shape) {
        field.typed = "".into();
    }
    field.choices.extend(
        STRATEGIES
            .iter()
            .map(|strategy| (strategy.id.into(), strategy.name.to_text())),
    );
    let chosen = STRATEGIES
        .iter()
        .find(|strategy| strategy.id == &*field.typed);
    field.hint = chosen.map(|strategy| strategy.usage.to_text());
    page.put(field);
}
