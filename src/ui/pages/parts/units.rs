//! The unit that a price field shows.

use crate::market::{Market, Terms, Underlying};
use crate::ui::form::Form;
use crate::ui::i18n::phrases::common;
use crate::ui::report::Key;

/// Prices are in points unless the underlying is quoted otherwise.
pub fn quote_in(form: &mut Form, prefix: &str, underlying: Option<Underlying>) {
    let terms = underlying.and_then(|underlying| Terms::find(&underlying, false, form.env.today));
    let unit = match terms.map(|terms| terms.market) {
        None | Some(Market::Index) => return,
        Some(Market::Stock) => Some(common::BAHT),
        Some(_) => None,
    };
    let prices = form
        .fields_mut()
        .iter_mut()
        .filter(|field| field.unit == Some(common::POINTS) && field.key.starts_with(prefix));
    for field in prices {
        field.unit = unit;
    }
}

pub fn quote_in_symbol(form: &mut Form, key: impl Into<Key>) {
    quote_in(form, "", form.series(key).map(|series| series.underlying));
}
