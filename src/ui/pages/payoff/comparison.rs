//! A pinned position, beside the one that is being built.

use serde_json::Value;

use super::rows::COMPARED;
use super::summary::Summary;
use crate::basics::{Cause, Decimal, Price, Result, from_float, limit_decimals};
use crate::options::{Legs, OutlookRequest, PayoffRequest, outlook, payoff};
use crate::store::{Inputs, set_at};
use crate::ui::i18n::phrases::{builder as words, trade};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{TYPED_FOR, leg_kind_name};
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::report::{Chart, Report, Stroke, Table};
use crate::wire::from_value;

#[derive(PartialEq)]
pub struct Pinned {
    legs: Result<Legs>,
    is_made_up: bool,
}

pub struct Compared {
    /// `None` where it has no answer, or is on another underlying.
    summary: Option<Summary>,
    is_made_up: bool,
}

impl Pinned {
    pub fn read(inputs: &Inputs) -> Option<Self> {
        let pinned = inputs
            .filtered(|path| Inputs::is_under(path, COMPARED) && !path.ends_with(TYPED_FOR.key));
        let mut json = Value::Null;
        for (path, text) in pinned.iter() {
            set_at(&mut json, path, text.into());
        }
        let is_made_up =
            |path: &str| path.ends_with(field::ROW_PRICE.key) && pinned.origin(path).is_made_up();
        (!pinned.is_empty()).then(|| Self {
            legs: from_value(&json[COMPARED]),
            is_made_up: pinned.iter().any(|(path, _)| is_made_up(path)),
        })
    }

    fn summary(
        &self,
        exact: &PayoffRequest,
        modelled: &Result<OutlookRequest>,
        prices: Vec<Decimal>,
    ) -> Result<Summary> {
        let prices: Vec<Price> = prices.into_iter().map(Price::new).collect::<Result<_>>()?;
        let exact = PayoffRequest {
            legs: self.legs.clone()?,
            at: prices.try_into()?,
            ..exact.clone()
        };
        match payoff(&exact) {
            Err(error) if error.cause() == Cause::MixedExpiries => {
                let modelled = OutlookRequest {
                    legs: exact.legs,
                    at: exact.at,
                    ..modelled.clone()?
                };
                Ok(Summary::modelled(&modelled, &outlook(&modelled)?))
            }
            result => Ok(Summary::exact(&exact, &result?)),
        }
    }

    /// In the same market and with the same fees as the page's `own` legs. Its curve has a point wherever `line` has.
    pub fn compare(
        &self,
        exact: &PayoffRequest,
        modelled: &Result<OutlookRequest>,
        own: &Summary,
        line: &[(f64, f64)],
    ) -> Compared {
        let prices = line
            .iter()
            .filter_map(|point| from_float(point.0).ok())
            .map(limit_decimals);
        let summary = self.summary(exact, modelled, prices.collect()).ok();
        Compared {
            summary: summary.filter(|pinned| pinned.underlying() == own.underlying()),
            is_made_up: self.is_made_up,
        }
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
pub fn show(
    report: &mut Report,
    own: &Summary,
    compared: &Compared,
    chart: &mut Chart,
) -> Option<Table> {
    let Some(pinned) = &compared.summary else {
        report.warn(words::CANNOT_COMPARE);
        return None;
    };
    let shown = &chart.lines.first()?.points;
    let range = shown.first()?.0..=shown.last()?.0;
    let mut points = pinned.curve.clone();
    points.retain(|point| range.contains(&point.0));
    chart.line(words::PINNED, Stroke::Pinned, points);
    Some(table(own, pinned, compared.is_made_up))
}
