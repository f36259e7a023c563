//! A board's bids and offers, each a button that adds a leg.

use crate::basics::{Decimal, Month, OptionKind, ascending};
use crate::market::Series;
use crate::ui::form::PastedBoard;
use crate::ui::i18n::phrases::{builder as words, common, tables};
use crate::ui::i18n::{Style, price, text};
use crate::ui::pages::parts::names::side_name;
use crate::ui::report::{Action, LegEdit, Table, Tone};

pub fn chain(board: &PastedBoard, month: Month, is_full: bool) -> Table {
    let mut table = Table::new(text!(words::CHAIN, month), &[])
        .captioned(words::CHAIN_CAPTION)
        .without_download();
    let sides = [(tables::BID, -1), (tables::OFFER, 1)];
    let head = |kind| sides.map(|(side, _)| text!("{0} {1}", kind, side));
    table.head.extend(head(common::CALL));
    table.column(common::STRIKE);
    table.head.extend(head(common::PUT));

    let quotes = board.quotes_in(month);
    let strikes: Vec<Decimal> = quotes
        .iter()
        .filter_map(|quote| quote.series.strike())
        .collect();
    for strike in ascending(&strikes) {
        let add_sides = |table: &mut Table, kind| {
            let series = Series::set50_option(month, kind, strike);
            let quote = quotes.iter().find(|quote| quote.series == series);
            for (_, quantity) in sides {
                let quoted = quote.and_then(|quote| quote.side(quantity > 0));
                table.cell(quoted.map(price), Tone::Plain);
                if let Some(quoted) = quoted.filter(|_| !is_full) {
                    let name = text!(
                        words::AT_PRICE,
                        side_name(quantity > 0),
                        series,
                        price(quoted)
                    );
                    let label = Style::decimals(1, 4).of(quoted);
                    table.button(
                        label,
                        name,
                        Action::EditLegs(LegEdit::Add(series.clone(), quantity)),
                    );
                }
            }
        };
        add_sides(table.row(Vec::new()), OptionKind::Call);
        add_sides(table.cell(strike, Tone::Marked), OptionKind::Put);
    }
    table
}
