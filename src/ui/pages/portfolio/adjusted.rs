//! The offer to convert a position whose series has been adjusted.

use crate::account::{AccountSummary, AccountSummaryRequest, AdjustedPosition, Fill};
use crate::basics::{Amount, Decimal, NoteCode};
use crate::store::TradeChange;
use crate::ui::form::Onward;
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::i18n::{Style, text};
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::report::{Action, Handover, Offer, Report};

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
    let trade = |symbol, quantity: i64, price: Decimal| {
        Some(Fill {
            fee: Amount::new(Decimal::ZERO).ok(),
            ..fill_of(symbol, quantity, price.normalize(), date)?
        })
    };
    let change = TradeChange::adding(vec![
        trade(&held.symbol, -held.quantity, held.price)?,
        trade(becomes, held.quantity, new_price)?,
    ]);
    let label = text!(words::CONVERT, becomes, Style::decimals(2, 4).of(new_price));
    Some(Offer::new(label, Action::Record(change)))
}

pub fn warn(
    report: &mut Report,
    onward: &Onward,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let notes = summary
        .notes
        .iter()
        .filter(|note| note.code() == NoteCode::SeriesAdjusted);
    for (held, note) in summary.adjusted.iter().zip(notes) {
        match conversion(request, held) {
            Some(offer) => report.alert(note, vec![offer]),
            None => {
                let position = Handover::Adjustment {
                    symbol: held.symbol.clone(),
                    quantity: held.quantity,
                    price: held.price.normalize(),
                };
                let remedy = onward.offer(words::WORK_OUT_ADJUSTMENT, position);
                report.alert(
                    text!(words::CONVERT_BY_HAND, note),
                    remedy.into_iter().collect(),
                );
            }
        }
    }
}
