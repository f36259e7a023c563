//! The prices that the reader has not typed. They follow the legs and the market, from the board or the model.

use crate::basics::text::item_path;
use crate::basics::{
    Decimal, ModelRate, PositivePrice, Side, Volatility, or_zero, to_float, value_of, years,
};
use crate::market::{SET50, Series};
use crate::options::black_scholes::Model;
use crate::store::{Inputs, Origin};
use crate::ui::form::{Edit, Env, Spec, split_side};
use crate::ui::pages::parts::example_market::{EXAMPLE_RATE, ExampleMarket};
use crate::ui::pages::parts::examples::example_market;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::{LEGS, TYPED_FOR, price_origin, set_price};

pub fn cell(inputs: &Inputs, row: usize, field: Spec) -> &str {
    inputs.get(LEGS.cell(row, field).as_str())
}

/// The series of a row, if it is one of SET50 and nothing overrules it.
pub fn set50_series(inputs: &Inputs, row: usize) -> Option<Series> {
    let is_overruled = [field::KIND, field::STRIKE, field::EXPIRY]
        .into_iter()
        .any(|field| !cell(inputs, row, field).is_empty());
    let series: Series = cell(inputs, row, field::SYMBOL).parse().ok()?;
    (series.underlying.code() == SET50 && !is_overruled).then_some(series)
}

/// The reader's spot and date where they make sense for SET50, or else the example's.
pub fn market(inputs: &Inputs, env: &Env) -> ExampleMarket {
    let usual = example_market(env);
    let spot = value_of(inputs.get(field::SPOT.key).parse::<PositivePrice>().ok());
    let is_plausible =
        |spot: &Decimal| (usual.spot / Decimal::TEN..usual.spot * Decimal::TEN).contains(spot);
    ExampleMarket {
        date: inputs.get(field::DATE.key).parse().unwrap_or(usual.date),
        spot: spot.filter(is_plausible).unwrap_or(usual.spot),
    }
}

/// At the reader's volatility and rates, or else as the examples are priced.
fn model_price(inputs: &Inputs, env: &Env, series: &Series) -> Decimal {
    let market = market(inputs, env);
    let rate = |field: Spec| inputs.get(field.key).parse::<ModelRate>().ok();
    let at_volatility = |volatility: Volatility| {
        let days = market
            .date
            .days_until(ExampleMarket::last_trading_day(series));
        let interest = value_of(rate(field::RATE)).unwrap_or(to_float(EXAMPLE_RATE));
        let model = Model::new(
            to_float(market.spot),
            years(days),
            interest,
            or_zero(rate(field::DIVIDEND_YIELD)),
        );
        model
            .quote(series, *volatility)
            .unwrap_or(*series.terms(None).tick)
    };
    let volatility = inputs.get(field::VOLATILITY.key).parse();
    volatility.map_or_else(|_| market.price(series), at_volatility)
}

fn is_short(quantity: &str) -> bool {
    split_side(quantity).0 == Some(Side::Short)
}

fn board_price(inputs: &Inputs, env: &Env, row: usize) -> Option<Decimal> {
    let is_buying = !is_short(cell(inputs, row, field::QUANTITY));
    env.board
        .as_ref()?
        .price_to_trade(&set50_series(inputs, row)?, is_buying)
}

/// Gives a row the board's price for its side, or else the model's.
pub fn price_row(inputs: &mut Inputs, env: &Env, row: usize) {
    let Some(series) = set50_series(inputs, row) else {
        return;
    };
    match board_price(inputs, env, row) {
        Some(price) => set_price(inputs, row, price, Origin::Board),
        None => {
            let price = model_price(inputs, env, &series);
            set_price(inputs, row, price, Origin::Model);
        }
    }
}

/// Whether the row's price is the board's or the model's, and so follows the market.
pub fn follows_market(inputs: &Inputs, row: usize) -> bool {
    matches!(price_origin(inputs, row), Origin::Board | Origin::Model)
}

/// Gives a row that has been moved to another series a new price, unless the reader typed the one that it has.
pub fn follow_series(inputs: &mut Inputs, env: &Env, row: usize) {
    for field in [field::VOLATILITY, field::PRICE_NOW] {
        drop_untyped(inputs, LEGS.cell(row, field).as_str());
    }
    if price_origin(inputs, row) != Origin::Typed {
        price_row(inputs, env, row);
    }
}

pub fn drop_untyped(inputs: &mut Inputs, path: &str) {
    if inputs.origin(path) != Origin::Typed {
        inputs.remove(path);
    }
}

/// The effect of editing the market. A quote stands until a board has another.
pub fn follow_market(inputs: &mut Inputs, edit: &Edit) {
    for row in 0..inputs.rows(LEGS.key) {
        let is_quoted = board_price(inputs, edit.env, row).is_some();
        if price_origin(inputs, row) == Origin::Model || (is_quoted && follows_market(inputs, row))
        {
            price_row(inputs, edit.env, row);
        }
    }
}

fn edited_row(inputs: &Inputs, edit: &Edit) -> Option<usize> {
    (0..inputs.rows(LEGS.key)).find(|&row| Inputs::is_under(edit.path, &item_path(LEGS.key, row)))
}

/// The effect of editing a row's side or size.
pub fn follow_side(inputs: &mut Inputs, edit: &Edit) {
    if let Some(row) = edited_row(inputs, edit)
        && is_short(edit.previous) != is_short(inputs.get(edit.path))
        && follows_market(inputs, row)
    {
        follow_series(inputs, edit.env, row);
    }
}

/// The model's prices were worked out at the volatility that an edit has dropped.
fn follow_volatility(inputs: &mut Inputs, edit: &Edit) {
    if edit.dropped.find(field::VOLATILITY.key).is_some() {
        follow_market(inputs, edit);
    }
}

/// The effect of editing a row's symbol: a price that went with the old series is replaced.
pub fn follow_leg(inputs: &mut Inputs, edit: &Edit) {
    if let Some(row) = edited_row(inputs, edit)
        && edit
            .dropped
            .find(LEGS.cell(row, field::ROW_PRICE).as_str())
            .is_some()
    {
        price_row(inputs, edit.env, row);
    }
    follow_volatility(inputs, edit);
}

/// The effect of typing a price: it is for the series that the row has now.
pub fn take_over_price(inputs: &mut Inputs, edit: &Edit) {
    if let Some(row) = edited_row(inputs, edit) {
        inputs.remove(LEGS.cell(row, TYPED_FOR).as_str());
    }
    follow_volatility(inputs, edit);
}
