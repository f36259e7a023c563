//! The price now of each position, with the buttons that close it or roll it.

use super::fields::REMEDIES_TAB;
use crate::basics::{Date, Decimal, Price};
use crate::market::{Calendar, ListedSeriesRequest, PriceGroup, SET50, Series, listed_series};
use crate::store::{Inputs, TradeChange, final_price_path, price_path, priced_on_path};
use crate::ui::form::{Edit, Field, Form, Spec};
use crate::ui::i18n::phrases::{expiry, portfolio as words};
use crate::ui::i18n::{Style, ToText, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::report::{Action, Key, Offer};

pub const PRICES: Key = Key::new("prices");
/// The parent of a roll's inputs, and the series that it is of.
pub const ROLL: &str = "roll";
pub const ROLLED: Key = Key::new("roll.from");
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

pub fn price_now(form: &Form, series: &Series) -> Option<Price> {
    form.inputs.get(&price_path(series)).parse().ok()
}

pub fn day(form: &Form) -> Date {
    form.read(field::DATE).unwrap_or(form.env.today)
}

fn has_expired(form: &Form, series: &Series) -> bool {
    Calendar(&holidays(form)).last_trading_day(series, &mut Vec::new()) < day(form)
}

/// The same contract in each other month that is listed. There are none for one that has expired.
pub fn other_months(series: &Series, day: Date, calendar: Calendar) -> Vec<Series> {
    // An adjusted series has another size than the other months'.
    if series.adjustments() > 0 || calendar.last_trading_day(series, &mut Vec::new()) < day {
        return Vec::new();
    }
    let request = ListedSeriesRequest::builder()
        .underlying(series.underlying.clone())
        .date(day);
    let months = listed_series(&request.build()).map_or(Vec::new(), |listed| listed.months);
    months
        .into_iter()
        .filter(|one| one.month != series.month() && (one.has_options || series.option.is_none()))
        .map(|one| Series {
            option: series.option,
            ..one.symbol
        })
        .collect()
}

/// The next of `months`. From a quarter's equity future that is the next quarter, where most of the trading is.
pub fn usual_roll<'a>(series: &Series, months: &'a [Series]) -> Option<&'a Series> {
    let is_quarterly =
        |one: &Series| one.option.is_none() && one.month().number().is_multiple_of(3);
    let mut later = months.iter().filter(|one| one.month() > series.month());
    let quarter = later
        .clone()
        .find(|one| is_quarterly(series) && is_quarterly(one));
    quarter
        .filter(|_| PriceGroup::of(series) == PriceGroup::Equity)
        .or(later.next())
}

pub fn next_series(form: &Form, series: &Series) -> Option<Series> {
    let months = other_months(series, day(form), Calendar(&holidays(form)));
    usual_roll(series, &months).cloned()
}

/// Opens the roll of a position, which writes nothing yet.
pub fn rolling(series: &Series) -> Offer {
    let inputs = Inputs::of(&[(ROLL, &""), (ROLLED.as_str(), series)]);
    Offer::new(words::ROLL, Action::OpenTab(REMEDIES_TAB, inputs)).spoken(text!(
        "{0} {1}",
        words::ROLL,
        series
    ))
}

fn buttons(form: &Form, series: &Series, quantity: i64) -> Vec<Offer> {
    let Some(price) = price_now(form, series).filter(|_| !form.inputs.has_made_up_trades()) else {
        return Vec::new();
    };
    let closing = fill_of(series, -quantity, *price, Some(day(form)));
    let close = Action::Record(TradeChange::adding(closing.into_iter().collect()));
    let close = Offer::new(words::CLOSE, close).spoken(text!(words::CLOSE_SERIES, series));
    let roll = next_series(form, series).map(|_| rolling(series));
    [close].into_iter().chain(roll).collect()
}

/// Says when the form's prices were given, if that was not today.
pub fn warn_of_old_prices(form: &mut Form) {
    let prices = form.fields().iter().filter(|field| !field.typed.is_empty());
    let old: Vec<(Date, String)> = prices
        .filter_map(|field| Some((form.inputs.priced_on(&field.path)?, field.path.clone())))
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
    for (row, &(ref series, quantity)) in open.iter().enumerate() {
        let mut field = price_field(form, series, row);
        if !has_expired(form, series) {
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
            form.put(field);
        } else if !has_field(form, &final_price_path(series)) {
            let prefix = format!("{}.", PRICES.item(row).as_str());
            let mut field = form.prepare_at(FINAL_PRICE, &prefix, final_price_path(series));
            field.label = text!(words::FINAL_PRICE_OF, series.underlying, series.month());
            form.put(field);
        }
    }
    if has_options && !has_field(form, INDEX.key) {
        form.add(&[INDEX]);
    }
}

/// The field for the price now of a series, as the request's `row` of prices.
pub fn price_field(form: &mut Form, series: &Series, row: usize) -> Field {
    let prefix = format!("{}.", PRICES.item(row).as_str());
    form.set(field::SYMBOL.under(&prefix), series);
    form.prepare_at(PRICE_NOW, &prefix, price_path(series))
}
