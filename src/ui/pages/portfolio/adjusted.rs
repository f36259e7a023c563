//! The offer to convert a position whose series has been adjusted.

use serde_json::json;

use crate::account::{AccountSummary, AccountSummaryRequest, AdjustedPosition};
use crate::basics::NoteCode;
use crate::store::{Inputs, TradeChange, trade_text};
use crate::ui::form::Page;
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::i18n::{Style, text};
use crate::ui::report::{Action, Offer};

/// Two free trades, on the day of the last trade in the old series, so that they come before those in the new one.
fn conversion(request: &AccountSummaryRequest, held: &AdjustedPosition) -> Option<Offer> {
    let (becomes, new_price) = held.becomes.as_ref().zip(held.new_price)?;
    let own_trades = request
        .fills
        .iter()
        .filter(|fill| fill.symbol == held.symbol);
    let date = own_trades
        .filter_map(|fill| fill.date)
        .filter(|date| *date <= request.date)
        .max();
    let trade = |symbol, quantity: i64, price| {
        trade_text(
            &json!({"date": date, "symbol": symbol, "quantity": quantity, "price": price, "fee": 0}),
        )
    };
    let change = TradeChange {
        add: vec![
            trade(&held.symbol, -held.quantity, held.price.normalize()),
            trade(becomes, held.quantity, new_price.normalize()),
        ],
        ..TradeChange::default()
    };
    let label = text!(words::CONVERT, becomes, Style::decimals(2, 4).of(new_price));
    Some(Offer::new(label, Action::Record(change)))
}

pub fn warn(page: &mut Page, request: &AccountSummaryRequest, summary: &AccountSummary) {
    let notes = summary
        .notes
        .iter()
        .filter(|note| note.code() == NoteCode::SeriesAdjusted);
    for (held, note) in summary.adjusted.iter().zip(notes) {
        match conversion(request, held) {
            Some(offer) => page.warn_with(note, vec![offer]),
            None => {
                let inputs = Inputs::of(&[
                    ("series[0].symbol", &held.symbol),
                    ("series[0].price", &held.price.normalize()),
                ]);
                let work_it_out = Offer::new(
                    words::WORK_OUT_ADJUSTMENT,
                    Action::Carry("adjustment", inputs),
                );
                let remedy = page.env.offers("adjustment").then_some(work_it_out);
                page.warn_with(
                    text!(words::CONVERT_BY_HAND, note),
                    remedy.into_iter().collect(),
                );
            }
        }
    }
}
