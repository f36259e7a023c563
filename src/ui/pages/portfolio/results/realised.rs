//! The profit that has been taken, trade by trade, whether or not its position is wholly closed.

use crate::account::AccountSummary;
use crate::ui::i18n::phrases::{common, portfolio as words, tables};
use crate::ui::i18n::{Text, ToText, baht, gain, price, texts};
use crate::ui::report::{Report, Table};

pub fn show(report: &mut Report, summary: &AccountSummary) {
    let head = |first| [first, words::REALISED, words::FEES, common::NET_RESULT];
    let mut months = Table::new(words::BY_MONTH, &head(common::MONTH)).folded();
    for one in &summary.by_month {
        let month = one.month.map_or(words::UNDATED.to_text(), Text::Month);
        months
            .row(texts![month, gain(one.realised_profit), baht(one.fees)])
            .gain_cell(one.net);
    }
    report.table(months);
    let mut series = Table::new(words::BY_SERIES, &head(common::SERIES)).folded();
    for one in &summary.by_series {
        series
            .row(texts![
                one.symbol,
                gain(one.realised_profit),
                baht(one.fees)
            ])
            .gain_cell(one.net);
    }
    report.table(series);
    let mut settled = Table::new(
        words::SETTLED,
        &[
            common::SERIES,
            tables::DATE,
            words::HELD,
            common::CLOSING_PRICE,
            words::FEES,
        ],
    );
    for one in &summary.settled {
        settled.row(texts![
            one.symbol,
            one.date,
            one.quantity,
            price(one.price),
            baht(one.fee)
        ]);
    }
    report.table(settled.folded());
}
