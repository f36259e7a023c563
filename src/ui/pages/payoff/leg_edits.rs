//! What the buttons and handles that build a position do to its legs.

use super::following::{cell, follow_series, follows_market, price_row};
use super::presets::example;
use super::rows::{COMPARED, month_after, movable_legs, strike_step};
use crate::basics::{Decimal, Month, ceil_to, floor_to};
use crate::market::Series;
use crate::store::{Inputs, Origin};
use crate::ui::form::{Env, Spec};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{LEGS, TYPED_FOR};
use crate::ui::report::LegEdit;

fn clear(inputs: &mut Inputs, row: usize, field: Spec) {
    inputs.remove(LEGS.cell(row, field).as_str());
}

/// A typed price stays, and remembers the series that it was typed for.
fn replace_series(inputs: &mut Inputs, env: &Env, row: usize, from: &Series, to: &Series) {
    let is_typed = |field: Spec| {
        let key = LEGS.cell(row, field);
        !inputs.get(key.as_str()).is_empty() && inputs.origin(key.as_str()) == Origin::Typed
    };
    if (is_typed(field::ROW_PRICE) || is_typed(field::PRICE_NOW))
        && cell(inputs, row, TYPED_FOR).is_empty()
    {
        inputs.set(LEGS.cell(row, TYPED_FOR).as_str(), &from.to_string());
    }
    inputs.set(LEGS.cell(row, field::SYMBOL).as_str(), &to.to_string());
    if cell(inputs, row, TYPED_FOR) == to.to_string() {
        clear(inputs, row, TYPED_FOR);
    }
    if from != to {
        follow_series(inputs, env, row);
    }
}

/// Moves the strike of `only` one row, or of all. Nothing moves if a strike would reach zero.
fn move_strikes(
    inputs: &mut Inputs,
    env: &Env,
    only: Option<usize>,
    moved: impl Fn(Decimal) -> Decimal,
) {
    let mut moves = Vec::new();
    for (row, series) in movable_legs(inputs) {
        if let Some((kind, strike)) = series
            .option
            .filter(|_| only.is_none_or(|only| only == row))
        {
            if moved(strike) <= Decimal::ZERO {
                return;
            }
            moves.push((
                row,
                Series::set50_option(series.month(), kind, moved(strike)),
                series,
            ));
        }
    }
    for (row, to, from) in moves {
        replace_series(inputs, env, row, &from, &to);
    }
}

/// The nearest legs go to `month`. Later ones, as in a calendar spread, go to the listed month after it.
fn move_months(inputs: &mut Inputs, env: &Env, month: Month) {
    let legs = movable_legs(inputs);
    let nearest = legs.iter().map(|(_, series)| series.month()).min();
    let later = month_after(month, inputs, env);
    for (row, series) in legs {
        let own = if Some(series.month()) == nearest {
            month
        } else {
            later
        };
        replace_series(inputs, env, row, &series, &series.in_month(own));
    }
}

/// Makes room for a leg from a board, which takes the place of the example's legs.
pub fn next_row(inputs: &mut Inputs, env: &Env) -> usize {
    let legs = movable_legs(inputs);
    let follows = |(row, _): &(usize, Series)| follows_market(inputs, *row);
    let is_preset = !inputs.get("strategy").is_empty() && legs.len() == inputs.rows(LEGS.key);
    if is_preset && legs == movable_legs(&example(env)) && legs.iter().all(follows) {
        inputs.remove(LEGS.key);
    }
    inputs.remove("strategy");
    inputs.rows(LEGS.key)
}

pub fn edit_legs(inputs: &mut Inputs, env: &Env, edit: &LegEdit) {
    let step = strike_step(inputs, env);
    match *edit {
        // From a strike between two listed ones, a step is to the next of them.
        LegEdit::Step(Some(row), steps) => move_strikes(inputs, env, Some(row), |strike| {
            let listed = if steps > 0 {
                floor_to(strike, step)
            } else {
                ceil_to(strike, step)
            };
            listed + step * Decimal::from(steps)
        }),
        LegEdit::Step(None, steps) => move_strikes(inputs, env, None, |strike| {
            strike + step * Decimal::from(steps)
        }),
        LegEdit::MoveTo(row, strike) => move_strikes(inputs, env, Some(row), |_| strike),
        LegEdit::Month(month) => move_months(inputs, env, month),
        LegEdit::Add(ref series, quantity) => {
            let row = next_row(inputs, env);
            inputs.push_row(LEGS.key, &[("quantity", &quantity), ("symbol", series)]);
            price_row(inputs, env, row);
        }
        LegEdit::Reprice(row) => {
            clear(inputs, row, TYPED_FOR);
            clear(inputs, row, field::PRICE_NOW);
            price_row(inputs, env, row);
        }
        LegEdit::Pin => {
            inputs.remove(COMPARED);
            inputs.merge(COMPARED, &inputs.within(LEGS.key));
        }
        LegEdit::Unpin => inputs.remove(COMPARED),
    }
}
