//! The table of the account's trades, from which one is corrected or removed.

use super::new_trade::correcting;
use crate::account::{AccountSummary, Fill};
use crate::basics::value_of;
use crate::store::{Inputs, TradeChange, fill_of};
use crate::ui::form::{Control, Field, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{common, portfolio as words, shell, tables};
use crate::ui::i18n::{Phrase, Style, Text, ToText, price, text, texts};
use crate::ui::pages::parts::names::{order_in_words, side_name};
use crate::ui::report::{Action, Block, Fit, Offer, Table, Tone};
use crate::wire::from_value;

/// Past so many, a table shows only its first rows.
const MOST_WITHOUT_FILTER: usize = 300;
const FILTER: Spec = Spec::new("find", words::FIND, Control::Symbol(Wanted::Series));

pub fn add_filter(page: &mut Page, count: usize) {
    if count > MOST_WITHOUT_FILTER || page.was_typed(FILTER) {
        let field = page.prepare(FILTER, "");
        page.put(Field {
            is_aside: true,
            ..field
        });
    }
}

/// "Sell 2 S50H27 @ 980.00"
pub fn trade_in_words(text: &str) -> Text {
    match from_value::<Fill>(&fill_of(text)) {
        Ok(fill) => order_in_words(*fill.quantity, fill.symbol, *fill.price),
        Err(_) => text.to_text(),
    }
}

pub fn remove_all(page: &Page, label: Phrase) -> Offer {
    let mut remove = Inputs::default();
    for (path, text) in page.inputs.trades() {
        remove.set(path, text);
    }
    Offer::new(
        label,
        Action::Record(TradeChange {
            remove,
            ..TradeChange::default()
        }),
    )
}

/// It stays on show without an answer, since a trade may be what stands in the way.
pub fn show(page: &mut Page, kept: &[(&str, &str)], summary: Option<&AccountSummary>) {
    let has_times = kept.iter().any(|(_, text)| text.contains(':'));
    // Under that heading, the CSV's nights are not moved to the next day again when it is read.
    let when: &[Phrase] = if has_times {
        &[tables::TRADING_DAY, tables::TIME]
    } else {
        &[tables::DATE]
    };
    let head = [
        common::SYMBOL,
        common::SIDE,
        common::CONTRACTS,
        common::PRICE,
        tables::FEE_WITH_VAT,
    ];
    let mut table = Table::new(text!(words::TRADES, kept.len()), &[when, &head].concat());
    table.fit = Fit::Wrap;
    table.column(words::CHANGE);
    let wanted = page.series(FILTER);
    // Newest first, unless that would make the CSV read back in another order.
    let spans_days = kept.first().zip(kept.last()).is_some_and(|(first, last)| {
        let date = |text: &str| fill_of(text)["date"].as_str().map(str::to_owned);
        date(first.1).is_some() && date(first.1) != date(last.1)
    });
    let mut rows: Vec<_> = kept.iter().enumerate().collect();
    if spans_days {
        rows.reverse();
    }
    for (index, &(path, text)) in rows {
        let json = fill_of(text);
        match from_value::<Fill>(&json) {
            Ok(fill) if wanted.as_ref().is_some_and(|wanted| *wanted != fill.symbol) => continue,
            Ok(fill) => {
                let fee = value_of(fill.fee).or(summary.map(|summary| summary.fill_fees[index]));
                let exact = Style::decimals(2, 10).of(*fill.price);
                let time = has_times.then(|| {
                    fill.time
                        .map_or(String::new(), |time| time.to_string())
                        .to_text()
                });
                let trade = texts![
                    fill.symbol,
                    side_name(*fill.quantity > 0),
                    fill.quantity.abs(),
                    exact,
                    fee.map(price)
                ];
                table.row(
                    [fill.date.to_text()]
                        .into_iter()
                        .chain(time)
                        .chain(trade)
                        .collect(),
                )
            }
            Err(_) => table.row(
                when.iter()
                    .map(|_| "".to_text())
                    .chain(texts![text, "", "", "", ""])
                    .collect(),
            ),
        };
        let name = trade_in_words(text);
        let removal = TradeChange {
            remove: Inputs::of(&[(path, &text)]),
            ..TradeChange::default()
        };
        let correction = TradeChange {
            set: correcting(path, text),
            ..TradeChange::default()
        };
        table.cell("", Tone::Plain);
        if !page.inputs.origin(path).is_made_up() {
            table.button(
                words::EDIT,
                text!(words::EDIT_TRADE, name),
                Action::Record(correction),
            );
        }
        table.button(
            words::DELETE,
            text!(shell::REMOVE, name),
            Action::Record(removal),
        );
    }
    if !kept.is_empty() {
        let all = remove_all(page, words::DELETE_ALL);
        page.layout.report.readings.splice(
            0..0,
            [Block::Table(table.into()), Block::Buttons(vec![all])],
        );
    }
}
