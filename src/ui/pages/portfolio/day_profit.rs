//! Today's profit, from the prices that the reader gave on an earlier day.

use serde_json::json;

use super::holdings::Holdings;
use super::prices::{PRICES, day};
use crate::account::{AccountSummary, AccountSummaryRequest};
use crate::basics::Date;
use crate::market::{Calendar, Series};
use crate::store::price_path;
use crate::ui::form::Form;
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::report::Key;

const PREVIOUS_DATE: Key = Key::new("previousDate");

/// Gives the request the prices of the latest earlier day that has any.
pub fn add_earlier_prices(form: &mut Form, holdings: &Holdings) {
    let (inputs, today) = (form.inputs, day(form));
    let is_old = |series: &Series| {
        let priced_on = inputs.priced_on(&price_path(series));
        priced_on.is_some_and(|priced_on| priced_on < today)
    };
    // A price that has not been renewed would make today look flat.
    if holdings.open.iter().any(|(series, _)| is_old(series)) {
        return;
    }
    let earlier = |series| Some((series, inputs.earlier_price(series)?));
    let mut earlier: Vec<_> = holdings.traded.iter().filter_map(earlier).collect();
    earlier.retain(|(_, (_, day))| *day < Some(today));
    let latest: Option<Date> = earlier.iter().filter_map(|(_, (_, day))| *day).max();
    earlier.retain(|(_, (_, day))| *day == latest);

    let rows = form.json()[PRICES.as_str()].as_array().map_or(0, Vec::len);
    for (row, (series, (price, _))) in (rows..).zip(earlier) {
        form.set(
            PRICES.item(row),
            json!({"symbol": series, "previousPrice": price}),
        );
    }
    if let Some(latest) = latest {
        form.set(PREVIOUS_DATE, latest);
    }
}

/// What the day's profit is called, where there is one to show.
pub fn name(request: &AccountSummaryRequest, summary: &AccountSummary) -> Option<Text> {
    let has_earlier_prices = request
        .prices
        .iter()
        .any(|one| one.previous_price.is_some());
    let since = summary.previous_date.filter(|_| has_earlier_prices)?;
    Some(
        if Calendar(&request.holidays).next_business_day(since) >= request.date {
            words::TODAY.to_text()
        } else {
            text!(words::SINCE, Text::Day(since))
        },
    )
}
