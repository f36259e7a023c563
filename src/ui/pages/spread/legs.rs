//! The table and the working of a spread's two legs.

use crate::basics::Side;
use crate::futures::SpreadLeg;
use crate::ui::i18n::phrases::{common, spread as words};
use crate::ui::i18n::{gain, price, text, texts};
use crate::ui::pages::parts::names::side_name;
use crate::ui::report::{Report, Table};

pub fn show_legs(report: &mut Report, legs: [&SpreadLeg; 2]) {
    let mut table = Table::new(
        words::LEGS_TITLE,
        &[
            common::SERIES,
            common::CONTRACTS,
            words::OPEN,
            words::CLOSE,
            common::GROSS,
        ],
    );
    for leg in legs {
        let open = price(leg.open);
        let close = price(leg.close);
        let is_long = leg.side == Side::Long;
        let name = text!("{0} {1}", side_name(is_long), leg.symbol);
        table
            .row(texts![name, leg.contracts, open, close])
            .gain_cell(leg.gross);
        let formula = if is_long {
            "({1} − {0}) × {2} × {3} = {4}"
        } else {
            "({0} − {1}) × {2} × {3} = {4}"
        };
        report.step(
            &name,
            text!(
                formula,
                open,
                close,
                leg.multiplier,
                leg.contracts,
                gain(leg.gross)
            ),
        );
    }
    report.table(table);
}
