//! A pinned position, beside the one that is being built.

use serde_aux::serde_introspection::serde_introspect;
use serde_json::{Value, json};

use super::summary::Summary;
use crate::basics::{Cause, Decimal, Result, from_float, limit_decimals};
use crate::options::Leg;
use crate::store::{Inputs, set_at};
use crate::ui::form::Page;
use crate::ui::i18n::phrases::{builder as words, trade};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{LEGS, leg_kind_name};
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::report::{Chart, Stroke, Table};
use crate::wire::calculations;

/// The list that holds a copy of the legs.
pub const COMPARED: &str = "compared";

pub fn is_pinned(page: &Page) -> bool {
    page.inputs.rows(COMPARED) > 0
}

fn pinned_inputs(page: &Page) -> Inputs {
    page.inputs
        .filtered(|path| Inputs::is_under(path, COMPARED))
}

/// As a request takes them, without the marks of where their prices are from.
fn pinned_legs(pinned: &Inputs) -> Value {
    let mut json = Value::Null;
    for (path, text) in pinned.iter() {
        let name = path.rsplit('.').next().unwrap_or_default();
        if serde_introspect::<Leg>().contains(&name) && !text.trim().is_empty() {
            set_at(&mut json, path, text.into());
        }
    }
    json[COMPARED].take()
}

/// In the same market and with the same fees as the page's own legs. Its curve has a point at each of `prices`.
fn summary(page: &Page, legs: Value, prices: &[Decimal]) -> Result<Summary> {
    let changes = json!({LEGS.key: legs, "at": prices});
    match page.consult_with(&calculations::PAYOFF, &changes) {
        Err(error) if error.cause() == Cause::MixedExpiries => {
            let (request, outlook) = page.consult_with(&calculations::OUTLOOK, &changes)?;
            Ok(Summary::modelled(&request, &outlook))
        }
        exact => exact.map(|(request, payoff)| Summary::exact(&request, &payoff)),
    }
}

fn table(own: &Summary, pinned: &Summary, is_made_up: bool) -> Table {
    let legs = pinned.legs.iter().map(|leg| {
        let name = leg
            .symbol
            .as_ref()
            .map_or_else(|| leg_kind_name(leg), ToText::to_text);
        order_in_words(leg.quantity, name, leg.price)
    });
    let caption = [text!(words::PINNED_LEGS, Text::join(legs, " · "))]
        .into_iter()
        .chain(is_made_up.then(|| words::PINNED_MADE_UP.to_text()));
    let mut table = Table::new(
        words::COMPARISON,
        &[trade::ITEM, words::THIS_ONE, words::PINNED],
    )
    .captioned(Text::join(caption, " "));
    for (own, pinned) in own.figures().into_iter().zip(pinned.figures()) {
        table
            .row(vec![own.label])
            .cell(own.value, own.tone)
            .cell(pinned.value, pinned.tone);
    }
    table
}

/// Draws the pinned position on the chart, and gives the table that compares the two.
pub fn compare(page: &mut Page, own: &Summary, chart: &mut Chart) -> Option<Table> {
    let inputs = Some(pinned_inputs(page)).filter(|inputs| !inputs.is_empty())?;

    let shown = &chart.lines.first()?.points;
    let prices: Vec<Decimal> = shown
        .iter()
        .filter_map(|point| from_float(point.0).ok())
        .map(limit_decimals)
        .collect();
    let range = shown.first()?.0..=shown.last()?.0;
    let pinned = summary(page, pinned_legs(&inputs), &prices).ok();
    let Some(pinned) = pinned.filter(|pinned| pinned.underlying() == own.underlying()) else {
        page.warn(words::CANNOT_COMPARE);
        return None;
    };
    let mut points = pinned.curve.clone();
    points.retain(|point| range.contains(&point.0));
    chart.line(words::PINNED, Stroke::Pinned, points);
    let is_made_up = inputs
        .iter()
        .any(|(path, _)| path.ends_with(field::ROW_PRICE.key) && inputs.origin(path).is_made_up());
    Some(table(own, &pinned, is_made_up))
}
