//! The table of the account's trades, from which one is corrected or removed.

use std::rc::Rc;

use crate::account::Fill;
use crate::basics::{Decimal, value_of};
use crate::market::Series;
use crate::store::{Journal, Trade, TradeChange};
use crate::ui::form::{Control, Field, Form, Spec, Wanted};
use crate::ui::i18n::phrases::{common, portfolio as words, shell, tables};
use crate::ui::i18n::{Phrase, Style, Text, ToText, price, text, texts};
use crate::ui::pages::parts::names::{order_in_words, side_name};
use crate::ui::report::{Action, Block, Fit, Offer, Report, Table, Tone};

/// Past so many, a table shows only its first rows.
const MOST_WITHOUT_FILTER: usize = 300;
const FILTER: Spec = Spec::new("find", words::FIND, Control::Symbol(Wanted::Series));

/// Returns the series whose trades are wanted.
pub fn add_filter(form: &mut Form, count: usize) -> Option<Series> {
    if count > MOST_WITHOUT_FILTER || form.was_typed(FILTER) {
        let field = form.prepare(FILTER, "");
        form.put(Field {
            is_aside: true,
            ..field
        });
    }
    form.series(FILTER)
}

/// "Sell 2 S50H27 @ 980.00"
pub fn trade_in_words(trade: &Trade) -> Text {
    match &trade.fill {
        Ok(fill) => order_in_words(*fill.quantity, &fill.symbol, *fill.price),
        Err(_) => trade.text.to_text(),
    }
}

pub fn remove_all(journal: &Journal, label: Phrase) -> Offer {
    Offer::new(
        label,
        Action::Record(TradeChange::removing(journal.trades().to_vec())),
    )
}

fn cells(fill: &Fill, fee: Option<Decimal>, has_times: bool) -> Vec<Text> {
    let time = has_times.then(|| {
        fill.time
            .map_or(String::new(), |time| time.to_string())
            .to_text()
    });
    let trade = texts![
        fill.symbol,
        side_name(*fill.quantity > 0),
        fill.quantity.abs(),
        Style::decimals(2, 10).of(*fill.price),
        value_of(fill.fee).or(fee).map(price)
    ];
    [fill.date.to_text()]
        .into_iter()
        .chain(time)
        .chain(trade)
        .collect()
}

/// `fees` are what each trade is charged, where the account has an answer.
pub fn table(journal: &Journal, fees: Option<&[Decimal]>, wanted: Option<&Series>) -> Table {
    let has_times = journal.fills().any(|fill| fill.time.is_some());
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
    let mut table = Table::new(
        text!(words::TRADES, journal.trades().len()),
        &[when, &head].concat(),
    );
    table.fit = Fit::Wrap;
    table.column(words::CHANGE);
    // Newest first, unless that would make the CSV read back in another order.
    let [first, last] = [journal.fills().next(), journal.fills().last()].map(|fill| fill?.date);
    let mut rows: Vec<_> = journal.trades().iter().enumerate().collect();
    if first.is_some() && first != last {
        rows.reverse();
    }
    for (index, trade) in rows {
        match &trade.fill {
            Ok(fill) if wanted.is_some_and(|wanted| *wanted != fill.symbol) => continue,
            Ok(fill) => table.row(cells(fill, fees.map(|fees| fees[index]), has_times)),
            Err(_) => table.row(
                when.iter()
                    .map(|_| "".to_text())
                    .chain(texts![trade.text, "", "", "", ""])
                    .collect(),
            ),
        };
        let name = trade_in_words(trade);
        table.cell("", Tone::Plain);
        if !trade.is_example {
            table.button(
                words::EDIT,
                text!(words::EDIT_TRADE, name),
                Action::Correct(trade.clone()),
            );
        }
        let removal = TradeChange::removing(vec![trade.clone()]);
        table.button(
            words::DELETE,
            text!(shell::REMOVE, name),
            Action::Record(removal),
        );
    }
    table
}

/// Puts the table under the answer, where it stays when there is none.
pub fn show(report: &mut Report, journal: &Journal, table: Rc<Table>) {
    if !journal.trades().is_empty() {
        let delete_all = remove_all(journal, words::DELETE_ALL);
        report.sources = vec![Block::Table(table), Block::Buttons(vec![delete_all])];
    }
}
