//! Prices from a pasted table. Nothing changes until the reader has seen what was read.

use super::prices::next_series;
use crate::import::Quotes;
use crate::market::Series;
use crate::store::{Inputs, price_path};
use crate::ui::form::{Control, Page, Spec};
use crate::ui::i18n::phrases::{option_value, portfolio as words};
use crate::ui::i18n::{Text, ToText, price, text};
use crate::ui::pages::parts::board::month_of_options;
use crate::ui::pages::parts::columns::table_error;
use crate::ui::report::{Action, Offer};

const QUOTES_TEXT: Spec =
    Spec::new("quotes", words::PASTE_QUOTES, Control::Table).hint(words::PASTE_QUOTES_HINT);

pub fn add_box(page: &mut Page, open: &[(&Series, i64)]) {
    page.fold(words::PASTE_QUOTES_FOLD, &[QUOTES_TEXT]);
    if page.value(QUOTES_TEXT).is_empty() {
        return;
    }
    let quotes = match Quotes::read(page.value(QUOTES_TEXT)) {
        Ok(quotes) => quotes,
        Err(error) => return page.mark_saying(QUOTES_TEXT, table_error(&error)),
    };
    let held: Vec<Series> = open.iter().map(|(series, _)| (*series).clone()).collect();
    let month = month_of_options(&held);
    let later: Vec<Series> = held
        .iter()
        .filter_map(|series| next_series(page, series))
        .collect();
    let mut prices = Inputs::default();
    let mut found = Vec::new();
    let mut missing = Vec::new();
    for series in held.iter().chain(&later) {
        let Some(quote) = quotes.price_of(series, month) else {
            missing.extend(held.contains(series).then(|| series.to_text()));
            continue;
        };
        prices.set_price(&price_path(series), quote, page.env.today);
        found.push(text!("{0} {1}", series, price(quote)));
    }
    if let Some(month) = month.filter(|_| quotes.names_no_month()) {
        page.form_hint(text!(words::BOARD_MONTH_ASSUMED, month));
    }
    if !missing.is_empty() {
        page.form_hint(text!(words::NOT_QUOTED, Text::join(missing, ", ")));
    }
    if !found.is_empty() {
        prices.set(QUOTES_TEXT.key, "");
        page.form_hint(Text::join(found.clone(), " · "));
        page.form_buttons(vec![
            Offer::new(text!(words::USE_PRICES, found.len()), Action::Set(prices)).primary(),
        ]);
    }
    page.reading(
        QUOTES_TEXT,
        &quotes.reading,
        text!(option_value::QUOTES_READ, quotes.len()),
        Vec::new(),
    );
}
