//! The table and the working of an exact payoff.

use crate::ui::pages::prelude::*;
use crate::ui::text::words::payoff::*;

/// The table folds away when the one by price and date is on show.
pub(super) fn show(page: &mut Page, exact: &Payoff, is_folded: bool, is_charged: bool) {
    let head: &[Word] = if is_charged { &[PRICE, GROSS, FEES, PROFIT] } else { &[PRICE, PROFIT] };
    let mut table = Table::new(EXPIRY_TABLE, head);
    for point in &exact.table {
        table.row(texts![price(point.price)]);
        if is_charged {
            table.cell(gain(point.gross), Tone::Plain).cell(baht(point.fees), Tone::Plain);
        }
        table.gain_cell(point.profit);
    }
    page.table(if is_folded { table.folded() } else { table });

    exact.closing_fee.iter().filter(|_| is_charged).for_each(|fee| page.fee_step(CLOSING_FEE, fee));
    if !exact.exercise_fee.is_zero() {
        page.step(EXERCISE_FEE, say!(EXERCISE_STEP, baht(exact.exercise_fee)));
    }
    for kink in &exact.kinks {
        let formula = if is_charged { "{0} − {1} = {2}" } else { "{2}" };
        page.step(
            say!(PROFIT_AT, price(kink.price)),
            say!(formula, baht(kink.gross), baht(kink.fees), gain(kink.profit)),
        );
    }
    page.step(BEYOND, say!(SLOPE, gain(exact.last_slope)));
    if !exact.break_evens.is_empty() {
        page.step(BREAK_EVEN, say!(STRAIGHT_LINES, joined(exact.break_evens.iter().map(Say::text), " · ")));
    }
}
