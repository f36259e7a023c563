//! The buttons that take a position to the portfolio or to the margin page.

use serde_json::json;

use crate::market::{SET50, Series};
use crate::options::HeldLeg;
use crate::store::{Inputs, TradeChange, price_path, trade_text};
use crate::ui::form::{PORTFOLIO, Page};
use crate::ui::i18n::phrases::portfolio;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::report::{Action, Offer};

fn to_portfolio(page: &Page, legs: &[HeldLeg]) -> Option<Offer> {
    let mut change = TradeChange::default();
    let day = page.read(field::DATE).unwrap_or(page.env.today);
    for (row, leg) in legs.iter().enumerate() {
        // A made-up price must not become a trade, and neither must a leg that is not the series that it names.
        let is_made_up = page
            .inputs
            .origin(&page.path(LEGS.cell(row, field::ROW_PRICE)))
            .is_made_up();
        let symbol = leg
            .symbol
            .as_ref()
            .filter(|series| series.option == leg.option() && !is_made_up)?;
        let multiplier = Some(leg.multiplier).filter(|size| symbol.multiplier(None) != Some(*size));

        change.add.push(trade_text(&json!({"date": day, "symbol": symbol, "quantity": leg.quantity, "price": leg.price, "multiplier": multiplier})));
        if leg.market_price != leg.price {
            change
                .set
                .set_price(&price_path(symbol), leg.market_price, day);
        }
    }
    if legs
        .iter()
        .filter_map(|leg| leg.symbol.as_ref())
        .any(|series| series.underlying.code() == SET50)
        && !page.value(field::SPOT).is_empty()
        && !page.inputs.origin(field::SPOT.key).is_made_up()
    {
        change
            .set
            .set_price(field::SPOT.key, page.value(field::SPOT), day);
    }
    Some(Offer::new(portfolio::TO_PORTFOLIO, Action::Record(change)))
}

fn to_margin(page: &Page, legs: &[HeldLeg]) -> Offer {
    let has_options = legs.iter().any(|leg| leg.strike.is_some());
    let mut inputs = Inputs::default();
    if has_options {
        let market = [
            field::SPOT,
            field::DATE,
            field::VOLATILITY,
            field::RATE,
            field::DIVIDEND_YIELD,
            field::CLEARING_RATE,
        ];
        inputs.set("mode", "options");
        inputs.merge("options.", &page.inputs_of(&market.map(|spec| spec.key)));
        inputs.merge("options.", &page.inputs_of(&[LEGS.key]));
    }
    for (row, leg) in legs.iter().enumerate() {
        if has_options {
            // That page has one price for a leg, which is its price now.
            inputs.remove(LEGS.cell(row, field::PRICE_NOW).under("options.").as_str());
            if leg.market_price != leg.price {
                inputs.set(
                    LEGS.cell(row, field::ROW_PRICE).under("options.").as_str(),
                    &leg.market_price.to_string(),
                );
            }
        } else {
            let symbol = leg
                .symbol
                .as_ref()
                .map(Series::to_string)
                .unwrap_or_default();
            inputs.push_row(
                "positions",
                &[
                    ("symbol", &symbol),
                    ("quantity", &leg.quantity),
                    ("price", &leg.market_price),
                ],
            );
        }
    }
    Offer::new(portfolio::TO_MARGIN, Action::Carry("margin", inputs))
}

pub fn show(page: &mut Page, legs: &[HeldLeg]) {
    let portfolio = to_portfolio(page, legs).filter(|_| page.env.offers(PORTFOLIO));
    let margin = page.env.offers("margin").then(|| to_margin(page, legs));
    let offers: Vec<Offer> = portfolio.into_iter().chain(margin).collect();
    if !offers.is_empty() {
        page.buttons(offers);
    }
}
