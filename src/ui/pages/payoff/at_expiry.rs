//! The table and the working of an exact payoff.

use crate::options::Payoff;
use crate::ui::i18n::phrases::{common, payoff as words};
use crate::ui::i18n::{Phrase, Text, ToText, baht, gain, price, text, texts};
use crate::ui::pages::parts::fees::fee_step;
use crate::ui::report::{Report, Table, Tone};

/// The table folds away when the one by price and date is on show.
pub fn show(report: &mut Report, exact: &Payoff, is_folded: bool, is_charged: bool) {
    let head: &[Phrase] = if is_charged {
        &[common::PRICE, common::GROSS, words::FEES, common::PROFIT]
    } else {
        &[common::PRICE, common::PROFIT]
    };
    let mut table = Table::new(words::EXPIRY_TABLE, head);
    for point in &exact.table {
        table.row(texts![price(point.price)]);
        if is_charged {
            table
                .cell(gain(point.gross), Tone::Plain)
                .cell(baht(point.fees), Tone::Plain);
        }
        table.gain_cell(point.profit);
    }
    report.table(if is_folded { table.folded() } else { table });

    for fee in exact.closing_fee.iter().filter(|_| is_charged) {
        fee_step(report, common::CLOSING_FEE, fee);
    }
    if !exact.exercise_fee.is_zero() {
        report.step(
            common::EXERCISE_FEE,
            text!(words::EXERCISE_STEP, baht(exact.exercise_fee)),
        );
    }
    for kink in &exact.kinks {
        let formula = if is_charged {
            "{0} − {1} = {2}"
        } else {
            "{2}"
        };
        report.step(
            text!(words::PROFIT_AT, price(kink.price)),
            text!(
                formula,
                baht(kink.gross),
                baht(kink.fees),
                gain(kink.profit)
            ),
        );
    }
    report.step(words::BEYOND, text!(words::SLOPE, gain(exact.last_slope)));
    if !exact.break_evens.is_empty() {
        report.step(
            common::BREAK_EVEN,
            text!(
                words::STRAIGHT_LINES,
                Text::join(exact.break_evens.iter().map(ToText::to_text), " · ")
            ),
        );
    }
}
