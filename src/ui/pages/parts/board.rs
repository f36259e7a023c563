//! Prices from the board that the reader pasted on another page.

use super::field;
use super::legs::LEGS;
use crate::basics::{Month, Price, value_of};
use crate::ui::form::Form;

use crate::market::Series;
use crate::store::Inputs;
use crate::ui::i18n::phrases::portfolio;
use crate::ui::i18n::text;
use crate::ui::report::{Action, Offer};

/// The one month of these series' options, which a board that names none is taken to be of.
pub fn month_of_options(held: &[Series]) -> Option<Month> {
    let mut months = held
        .iter()
        .filter(|series| series.option.is_some())
        .map(Series::month);
    months
        .next()
        .filter(|first| months.all(|other| other == *first))
}

/// The button that gives each leg its price now from the board, while that would change any.
pub fn offer_board_prices(form: &mut Form) {
    let Some(quotes) = form.env.board.as_ref().map(|board| &board.prices) else {
        return;
    };
    let legs: Vec<(usize, Series)> = (0..form.rows(LEGS))
        .filter_map(|row| Some((row, form.series(LEGS.cell(row, field::SYMBOL))?)))
        .collect();
    let month = month_of_options(
        &legs
            .iter()
            .map(|(_, series)| series.clone())
            .collect::<Vec<_>>(),
    );
    let mut prices = Inputs::default();
    for (row, series) in &legs {
        let key = LEGS.cell(*row, field::PRICE_NOW);
        if let Some(quote) = quotes
            .price_of(series, month)
            .filter(|quote| value_of(form.read::<Price>(&key)) != Some(*quote))
        {
            prices.set(&form.path(key), &quote.to_string());
        }
    }
    if prices.is_empty() {
        return;
    }
    if let Some(month) = month.filter(|_| quotes.names_no_month()) {
        form.hint(text!(portfolio::BOARD_MONTH_ASSUMED, month));
    }
    form.buttons(vec![Offer::new(
        portfolio::FROM_MY_BOARD,
        Action::Set(prices),
    )]);
}
