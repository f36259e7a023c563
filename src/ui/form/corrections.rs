//! The buttons that mend a mistyped underlying.

use super::field::Field;
use super::spec::Control;
use super::typed::Form;
use super::underlyings::likely_underlyings;
use crate::market::{Symbol, Underlying};
use crate::store::{Inputs, get_at};
use crate::ui::i18n::phrases::cautions::USE_INSTEAD;
use crate::ui::i18n::text;
use crate::ui::report::{Action, Offer};

/// The field's text with `likely` for `unknown`, if it names that underlying.
fn corrected(field: &Field, unknown: &Underlying, likely: &Underlying) -> Option<String> {
    match field.spec.control {
        Control::Underlying => {
            (field.value().parse().as_ref() == Ok(unknown)).then(|| likely.to_string())
        }
        Control::Symbol(_) => {
            let symbol = field
                .value()
                .parse::<Symbol>()
                .ok()
                .filter(|symbol| symbol.near.underlying == *unknown)?;
            Some(symbol.on(likely).to_string())
        }
        _ => None,
    }
}

impl Form<'_> {
    /// The symbol or underlying that the request has at `key`, as typed.
    pub(super) fn symbol_at(&self, key: &str) -> Option<String> {
        let reported = self
            .layout
            .report
            .series_at
            .iter()
            .find(|(own, _)| own == key);
        let typed = get_at(&self.json, key).as_str().map(str::to_owned);
        typed.or(reported.map(|(_, series)| series.to_string()))
    }

    /// A button for each underlying that the one in the field `key` may have been meant as.
    pub fn corrections(&self, key: &str) -> Vec<Offer> {
        let typed = self.symbol_at(key).unwrap_or_default();
        let series = typed.parse::<Symbol>().ok().map(|symbol| symbol.near);
        let unknown = series.as_ref().map_or_else(
            || typed.parse().ok(),
            |series| Some(series.underlying.clone()),
        );
        let Some(unknown) = unknown.filter(|underlying| !underlying.is_known()) else {
            return Vec::new();
        };
        let correction = |likely: Underlying| {
            let mut changes = Inputs::default();
            for field in &self.layout.fields {
                if let Some(text) = corrected(field, &unknown, &likely) {
                    changes.set(&field.path, &text);
                }
            }
            (!changes.is_empty())
                .then(|| Offer::new(text!(USE_INSTEAD, likely), Action::Set(changes)))
        };
        let likely = likely_underlyings(&unknown, series.map(|series| series.month()));
        likely.into_iter().filter_map(correction).collect()
    }
}
