//! The price now of each position, with the buttons that close it or roll it.

use crate::basics::{Date, Decimal, Price};
use crate::market::{Calendar, ListedSeriesRequest, SET50, Series, listed_series};
use crate::store::{Inputs, TradeChange, final_price_path, price_path, priced_on_path};
use crate::ui::form::{Edit, Field, Form, Spec};
use crate::ui::i18n::phrases::{expiry, portfolio as words};
use crate::ui::i18n::{Phrase, Style, ToText, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::report::{Action, Key, Offer};

const PRICES: Key = Key::new("prices");
const PRICE_NOW: Spec = field::ROW_PRICE.on_edit(date_the_price);
const FINAL_PRICE: Spec = Spec::bare_number("finalPrice", expiry::FINAL_PRICE).wide(true);
pub const INDEX: Spec = field::SPOT
    .labelled(words::INDEX_NOW)
    .on_edit(date_the_price);

fn date_the_price(inputs: &mut Inputs, edit: &Edit) {
    inputs.set(&priced_on_path(edit.path), &edit.env.today.to_string());
}

pub fn needs_index(series: &Series) -> bool {
    series.option.is_some() && series.underlying.code() == SET50
}

fn price_now(form: &Form, series: &Series) -> Option<Price> {
    form.inputs.get(&price_path(series)).parse().ok()
}

pub fn day(form: &Form) -> Date {
    form.read(field::DATE).unwrap_or(form.env.today)
}

fn has_expired(form: &Form, series: &Series) -> bool {
    Calendar(&holidays(form)).last_trading_day(series, &mut Vec::new()) < day(form)
}

/// The same contract in the next month that is listed.
pub fn next_series(form: &Form, series: &Series) -> Option<Series> {
    let listed = listed_series(
        &ListedSeriesRequest::builder()
            .underlying(series.underlying.clone())
            .date(day(form))
            .build(),
    )
    .ok()?;
    let mut later = listed
        .months
        .into_iter()
        .filter(|one| one.month > series.month());
    let next = later.find(|one| one.has_options || series.option.is_none())?;
    // An adjusted series has another size than the next month's.
    (series.adjustments() == 0 && !has_expired(form, series)).then_some(Series {
        option: series.option,
        ..next.symbol
    })
}

/// Writes these trades at their prices now, or else leads to the first price that is missing.
fn trading(form: &Form, orders: &[(&Series, i64)]) -> Action {
    let mut add = Vec::new();
    for &(series, quantity) in orders {
        let Some(price) = price_now(form, series) else {
            return Action::Focus(price_path(series));
        };
        add.extend(fill_of(series, quantity, *price, Some(day(form))));
    }
    Action::Record(TradeChange::adding(add))
}

fn buttons(form: &Form, series: &Series, quantity: i64) -> Vec<Offer> {
    if form.inputs.has_made_up_trades() || price_now(form, series).is_none() {
        return Vec::new();
    }
    let close = Offer::new(words::CLOSE, trading(form, &[(series, -quantity)]))
        .spoken(text!(words::CLOSE_SERIES, series));
    let roll =
        next_series(form, series).map(|next| roll(form, series, quantity, &next, words::ROLL));
    [close].into_iter().chain(roll).collect()
}

fn roll(form: &Form, series: &Series, quantity: i64, next: &Series, label: Phrase) -> Offer {
    let action = trading(form, &[(series, -quantity), (next, quantity)]);
    Offer::new(label, action).spoken(text!("{0}: {1} → {2}", label, series, next))
}

/// Says when the prices at these paths were given, if that was not today.
fn warn_of_old_prices(form: &mut Form, paths: &[String]) {
    let given = |path: &String| {
        Some((
            form.inputs
                .get(&priced_on_path(path))
                .parse::<Date>()
                .ok()?,
            path.clone(),
        ))
    };
    let old: Vec<_> = paths
        .iter()
        .filter(|path| !form.inputs.get(path).is_empty())
        .filter_map(given)
        .filter(|(date, _)| *date < day(form))
        .collect();
    let Some((oldest, first)) = old.iter().min() else {
        return;
    };
    let mut confirmed = Inputs::default();
    for (_, path) in &old {
        confirmed.set(&priced_on_path(path), &form.env.today.to_string());
    }
    let remedies = vec![
        Offer::new(words::UPDATE_PRICES, Action::Focus(first.clone())),
        Offer::new(words::STILL_RIGHT, Action::Set(confirmed)),
    ];
    form.warn_with(text!(words::OLD_PRICES, old.len(), oldest), remedies);
}

fn has_field(form: &Form, path: &str) -> bool {
    form.fields().iter().any(|field| field.path == path)
}

/// The field for the price of the position in this row.
pub fn price_key(row: usize) -> Key {
    PRICE_NOW.under(&format!("{}.", PRICES.item(row).as_str()))
}

pub fn add_fields(form: &mut Form, open: &[(Series, i64)], has_options: bool) {
    if open.is_empty() && !has_options {
        return;
    }
    form.section(words::PRICES_NOW, &[]);
    let mut paths = Vec::new();
    for (row, &(ref series, quantity)) in open.iter().enumerate() {
        let prefix = format!("{}.", PRICES.item(row).as_str());
        form.set(field::SYMBOL.under(&prefix), series);
        if !has_expired(form, series) {
            let mut field = form.prepare_at(PRICE_NOW, &prefix, price_path(series));
            field.label = text!(
                "{0} · {1}",
                series,
                Style::NUMBER.signed().of(Decimal::from(quantity))
            );
            field.offers = buttons(form, series, quantity);
            field.hint = field
                .typed
                .is_empty()
                .then(|| words::PRICE_TO_CLOSE.to_text());
            paths.push(field.path.clone());
            form.put(field);
        } else if !has_field(form, &final_price_path(series)) {
            let mut field = form.prepare_at(FINAL_PRICE, &prefix, final_price_path(series));
            field.label = text!(words::FINAL_PRICE_OF, series.underlying, series.month());
            form.put(field);
        }
    }
    if has_options {
        form.add(&[INDEX]);
        paths.push(form.path(INDEX));
    }
    warn_of_old_prices(form, &paths);
}

/// The prices of the months that positions would be rolled into.
pub fn add_roll_fields(form: &mut Form, open: &[(Series, i64)]) {
    let mut later: Vec<_> = open
        .iter()
        .filter_map(|(series, quantity)| Some((next_series(form, series)?, series, *quantity)))
        .collect();
    later.retain(|(next, ..)| !has_field(form, &price_path(next)));
    if later.is_empty() {
        return;
    }
    form.fold(words::ROLL_PRICES, &[]);
    form.hint(words::ROLL_HINT);
    for (row, (series, held, quantity)) in (open.len()..).zip(&later) {
        let prefix = format!("{}.", PRICES.item(row).as_str());
        form.set(field::SYMBOL.under(&prefix), series);
        let field = form.prepare_at(PRICE_NOW, &prefix, price_path(series));
        let is_ready = price_now(form, series).is_some() && !form.inputs.has_made_up_trades();
        let offers = is_ready
            .then(|| roll(form, held, *quantity, series, words::ROLL_NOW))
            .into_iter()
            .collect();
        form.put(Field {
            label: series.to_text(),
            offers,
            ..field
        });
    }
}
