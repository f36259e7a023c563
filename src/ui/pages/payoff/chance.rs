//! The volatility behind the chance of profit. With a board it is the board's, as on the finder's cards.

use super::rows::movable_legs;
use crate::basics::{Date, ModelRate, PositivePrice, to_float, years};
use crate::import::board_volatility;
use crate::market::Calendar;
use crate::options::black_scholes::Model;
use crate::ui::form::Form;
use crate::ui::i18n::ToText;
use crate::ui::i18n::phrases::payoff as words;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::legs::volatility_text;

fn of_board(form: &Form) -> Option<f64> {
    let board = form.env.board.as_ref()?;
    let first = movable_legs(form.inputs)
        .into_iter()
        .map(|(_, series)| series)
        .min_by_key(|series| series.month())?;
    let expiry = Calendar(&holidays(form)).last_trading_day(&first, &mut Vec::new());
    let days = form.read::<Date>(field::DATE)?.days_ahead(expiry).ok()?;
    let spot = to_float(*form.read::<PositivePrice>(field::SPOT)?);
    let [rate, dividend_yield] =
        [field::RATE, field::DIVIDEND_YIELD].map(|field| form.read::<ModelRate>(field));
    let model = Model::new(spot, years(days), *rate?, *dividend_yield?);
    board_volatility(&board.quotes_in(first.month()), &model)
}

pub fn add_field(form: &mut Form) {
    let mut field = form.prepare(field::CHANCE_VOLATILITY, "");
    let is_open = field.typed.is_empty() && form.value(field::VOLATILITY).is_empty();
    if let Some(volatility) = of_board(form).filter(|_| is_open) {
        field.default = volatility_text(volatility);
        field.hint = Some(words::FROM_THE_BOARD.to_text());
        // The board itself is in no link.
        form.pin(field::CHANCE_VOLATILITY, &field.default);
    }
    form.put(field);
}
