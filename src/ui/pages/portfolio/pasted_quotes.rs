//! Prices from a pasted table. Nothing changes until the reader has seen what was read.

use super::prices::next_series;
use crate::import::Quotes;
use crate::market::Series;
use crate::store::{Inputs, price_path};
use crate::ui::form::{Control, Form, Spec};
use crate::ui::i18n::phrases::{option_value, portfolio as words};
use crate::ui::i18n::{Text, ToText, price, text};
use crate::ui::pages::parts::board::month_of_options;

use crate::ui::form::table_error;
use crate::ui::report::{Action, Offer};

const QUOTES_TEXT: Spec =
    Spec::new("quotes", words::PASTE_QUOTES, Control::Table).hint(words::PASTE_QUOTES_HINT);

pub fn add_box(form: &mut Form, open: &[(Series, i64)]) {
    form.fold(words::PASTE_QUOTES_FOLD, &[QUOTES_TEXT]);
    if form.value(QUOTES_TEXT).is_empty() {
        return;
    }
    let read = form.memo.get(form.value(QUOTES_TEXT).to_owned(), |text| {
        Quotes::read(text)
    });
    let quotes = match &*read {
        Ok(quotes) => quotes,
        Err(error) => return form.mark_saying(QUOTES_TEXT, table_error(error)),
    };
    let held: Vec<Series> = open.iter().map(|(series, _)| series.clone()).collect();
    let month = month_of_options(&held);
    let later: Vec<Series> = held
        .iter()
        .filter_map(|series| next_series(form, series))
        .collect();
    let mut prices = Inputs::default();
    let mut found = Vec::new();
    let mut missing = Vec::new();
    for series in held.iter().chain(&later) {
        let Some(quote) = quotes.price_of(series, month) else {
            missing.extend(held.contains(series).then(|| series.to_text()));
            continue;
        };
        prices.set_price(&price_path(series), quote, form.env.today);
        found.push(text!("{0} {1}", series, price(quote)));
    }
    if let Some(month) = month.filter(|_| quotes.names_no_month()) {
        form.hint(text!(words::BOARD_MONTH_ASSUMED, month));
    }
    if !missing.is_empty() {
        form.hint(text!(words::NOT_QUOTED, Text::join(missing, ", ")));
    }
    if !found.is_empty() {
        prices.set(QUOTES_TEXT.key, "");
        form.hint(Text::join(found.clone(), " · "));
        form.buttons(vec![
            Offer::new(text!(words::USE_PRICES, found.len()), Action::Set(prices)).primary(),
        ]);
    }
    form.reading(
        QUOTES_TEXT,
        &quotes.reading,
        text!(option_value::QUOTES_READ, quotes.len()),
        Vec::new(),
    );
}
