//! Trades and prices from pasted tables. Nothing changes until the reader has seen what was read.

use std::collections::HashMap;

use super::prices::next_series;
use crate::basics::ColumnRole;
use crate::import::sample::TableKind;
use crate::import::{Quotes, Reading, TradeList, TradeRow, TradesRequest, read_trades};
use crate::market::Series;
use crate::store::{Inputs, TradeChange, price_path, trade_text};
use crate::ui::form::{Control, Page, Spec};
use crate::ui::i18n::phrases::{option_value, portfolio as words};
use crate::ui::i18n::{Phrase, Text, ToText, baht, price, text};
use crate::ui::pages::parts::board::month_of_options;
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, COLUMNS, add_column_fields, column_choice, forget_choices, table_error,
};
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::parts::prices::{DATE_ORDER, add_date_order_choice};
use crate::ui::report::{Action, Offer};
use crate::wire::to_value;

pub const TRADES_TEXT: Spec = Spec::new("text", words::PASTE_TRADES, Control::Table)
    .hint(words::PASTE_TRADES_HINT)
    .on_edit(forget_choices);
const QUOTES_TEXT: Spec =
    Spec::new("quotes", words::PASTE_QUOTES, Control::Table).hint(words::PASTE_QUOTES_HINT);

const MOST_LINES_NAMED: usize = 10;

fn describe_trade(trade: &TradeRow) -> Text {
    let order = order_in_words(trade.quantity, &trade.symbol, trade.price);
    Text::join(
        [trade.date.map(Text::Date), Some(order), trade.fee.map(baht)]
            .into_iter()
            .flatten(),
        " · ",
    )
}

/// The trades that the account does not have yet. Two alike in the table are two trades.
fn new_among(texts: &[String], kept: &[(&str, &str)]) -> Vec<String> {
    let mut unmatched: HashMap<&str, usize> = HashMap::new();
    for (_, text) in kept {
        *unmatched.entry(text).or_default() += 1;
    }
    let mut is_kept = |text: &str| {
        unmatched
            .get_mut(text)
            .filter(|count| **count > 0)
            .map(|count| *count -= 1)
            .is_some()
    };
    texts
        .iter()
        .filter(|text| !is_kept(text))
        .cloned()
        .collect()
}

/// The prices now, where a list of positions has them beside its costs.
fn prices_beside(page: &Page, list: &TradeList) -> Inputs {
    let mut prices = Inputs::default();
    let column = |reading: &Reading| {
        reading
            .roles
            .iter()
            .position(|role| *role == ColumnRole::Price)
    };
    let is_other_column = |quotes: &Quotes| {
        column(&list.reading)
            .zip(column(&quotes.reading))
            .is_some_and(|(cost, now)| cost != now)
    };
    let is_undated = list.fills.iter().all(|trade| trade.date.is_none());
    let Some(quotes) = is_undated
        .then(|| Quotes::read(page.value(TRADES_TEXT)).ok())
        .flatten()
        .filter(is_other_column)
    else {
        return prices;
    };
    for TradeRow { symbol, .. } in &list.fills {
        if let Some(quote) = quotes.price_of(symbol, None) {
            prices.set_price(&price_path(symbol), quote, page.env.today);
        }
    }
    prices
}

fn offer_trades(page: &mut Page, list: &TradeList, kept: &[(&str, &str)]) {
    let all: Vec<String> = list
        .fills
        .iter()
        .map(|trade| trade_text(&to_value(trade)))
        .collect();
    let new = new_among(&all, kept);
    let mut set = prices_beside(page, list);
    let lost: Vec<Text> = list
        .reading
        .skipped
        .iter()
        .filter(|row| row.is_lost())
        .map(|row| row.line.to_text())
        .collect();
    // A text with lines that could not be read stays, to be mended.
    if lost.is_empty() {
        for key in [TRADES_TEXT.key, COLUMNS.as_str(), DATE_ORDER.key] {
            set.set(key, "");
        }
    } else if let Some(field) = page.field(TRADES_TEXT) {
        field.notes.push(text!(
            words::LINES_UNREAD,
            lost.len(),
            Text::join(lost.into_iter().take(MOST_LINES_NAMED), ", ")
        ));
    }
    let adding = |label: Phrase, add: Vec<String>| {
        let set = set.clone();
        Offer::new(
            text!(label, add.len()),
            Action::Record(TradeChange {
                add,
                set,
                ..TradeChange::default()
            }),
        )
    };
    let mut offers = Vec::new();
    if new.len() < all.len() {
        page.form_hint(text!(words::ALREADY_ENTERED, all.len() - new.len()));
        offers.push(adding(words::ADD_ALL_ANYWAY, all));
    }
    if !new.is_empty() {
        offers.insert(0, adding(words::ADD_TRADES, new).primary());
    }
    page.form_buttons(offers);
}

pub fn add_trades_box(page: &mut Page, kept: &[(&str, &str)]) {
    page.fold(words::PASTE_TRADES_FOLD, &[TRADES_TEXT]);
    if page.value(TRADES_TEXT).is_empty() {
        return;
    }
    let columns = column_choice(page, TableKind::Trades);
    let request = TradesRequest::builder()
        .text(page.value(TRADES_TEXT))
        .columns(columns.given())
        .maybe_date_order(page.read(DATE_ORDER));
    match read_trades(&request.build()) {
        Ok(list) => {
            add_date_order_choice(page, list.date_order, &list.reading);
            offer_trades(page, &list, kept);
            page.first_rows(TRADES_TEXT, list.fills.iter().map(describe_trade));
            page.reading(
                TRADES_TEXT,
                &list.reading,
                text!(words::TRADES_READ, list.fills.len()),
                Vec::new(),
            );
            page.warn_with(
                words::NOT_ADDED_YET,
                vec![Offer::new(
                    words::SHOW_THEM,
                    Action::Focus(page.path(TRADES_TEXT)),
                )],
            );
        }
        Err(error) => page.mark_saying(TRADES_TEXT, table_error(&error)),
    }
    add_column_fields(page, COLUMNS, COLUMN_FIELD, &columns);
}

pub fn add_quotes_box(page: &mut Page, open: &[(&Series, i64)]) {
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
