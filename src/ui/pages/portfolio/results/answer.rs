//! What the closed trades come to: in all, this month beside the last, and by month, underlying and side.

use crate::account::{ResultFigures, TradingResults};
use crate::basics::Side;
use crate::ui::i18n::phrases::{common, portfolio, results as words};
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, fixed, gain, text, texts};
use crate::ui::pages::parts::names::holding_name;
use crate::ui::report::{Report, Table};

const SHARE: Style = Style::percent_to(1);

/// A figure's name, and how it is written.
type Figure = (Phrase, fn(&ResultFigures) -> Text);

const FIGURES: [Figure; 12] = [
    (common::NET_RESULT, |one| gain(one.net)),
    (words::TRADES, |one| one.count.to_text()),
    (words::WINS, |one| one.wins.to_text()),
    (words::LOSSES, |one| one.losses.to_text()),
    (words::WIN_RATE, |one| {
        one.win_rate.map(|rate| SHARE.of(rate)).to_text()
    }),
    (words::AVERAGE_WIN, |one| {
        one.average_win.map(baht).to_text()
    }),
    (words::AVERAGE_LOSS, |one| {
        one.average_loss.map(baht).to_text()
    }),
    (words::PROFIT_FACTOR, |one| {
        one.profit_factor.map(|factor| fixed(factor, 2)).to_text()
    }),
    (words::LARGEST_LOSS, |one| baht(one.largest_loss)),
    (words::DRAWDOWN, |one| baht(one.max_drawdown)),
    (portfolio::FEES, |one| baht(one.fees)),
    (words::FEE_SHARE, |one| {
        one.fee_share.map(|share| SHARE.of(share)).to_text()
    }),
];

pub fn show_answer(report: &mut Report, results: &TradingResults) {
    let total = &results.total;
    report.gain_figure(words::THIS_MONTH, results.this_month.figures.net);
    report.gain_figure(words::LAST_MONTH, results.last_month.figures.net);
    report.gain_figure(words::ALL_TIME, total.net);
    report.sentence(match total.count {
        0 => words::NONE_CLOSED.to_text(),
        count => text!(
            words::SENTENCE,
            count,
            total.wins,
            total.losses,
            gain(total.net)
        ),
    });
    report.remark(words::WHAT_COUNTS);
    report.step(
        common::NET_RESULT,
        text!(
            "{0} − {1} = {2}",
            gain(total.profit),
            baht(total.fees),
            gain(total.net)
        ),
    );
    let mut quotient = |name, over: Text, under: Text, is_known: bool| {
        let (_, written) = FIGURES.into_iter().find(|(own, _)| *own == name)?;
        is_known.then(|| report.step(name, text!("{0} ÷ {1} = {2}", over, under, written(total))))
    };
    let (wins, losses) = (total.wins.to_text(), total.losses.to_text());
    quotient(
        words::WIN_RATE,
        wins.clone(),
        total.count.to_text(),
        total.count > 0,
    );
    quotient(words::AVERAGE_WIN, baht(total.won), wins, total.wins > 0);
    quotient(
        words::AVERAGE_LOSS,
        baht(total.lost),
        losses,
        total.losses > 0,
    );
    quotient(
        words::PROFIT_FACTOR,
        baht(total.won),
        baht(total.lost),
        total.losses > 0,
    );
    quotient(
        words::FEE_SHARE,
        baht(total.fees),
        baht(total.profit),
        total.fee_share.is_some(),
    );
}

pub fn show_months(report: &mut Report, results: &TradingResults) {
    if results.trades.is_empty() {
        return;
    }
    let months = [&results.this_month, &results.last_month];
    let mut table = Table::new(words::TWO_MONTHS, &[portfolio::FIGURE]);
    for one in months {
        table.column(one.month);
    }
    for (name, written) in FIGURES {
        let [this, last] = months.map(|one| written(&one.figures));
        table.row(texts![name, this, last]);
    }
    report.table(table);
}

fn table_by<'a>(
    title: Phrase,
    first: Phrase,
    rows: impl Iterator<Item = (Text, &'a ResultFigures)>,
) -> Table {
    let mut table = Table::new(title, &[first]).folded();
    table.head.extend(FIGURES.map(|(name, _)| name.to_text()));
    for (name, figures) in rows {
        let cells = FIGURES.map(|(_, written)| written(figures));
        table.row([name].into_iter().chain(cells).collect());
    }
    table
}

pub fn show_figures(report: &mut Report, results: &TradingResults) {
    if results.trades.is_empty() {
        return;
    }
    let months = results.by_month.iter().rev().map(|one| {
        let name = one.month.map_or(portfolio::UNDATED.to_text(), Text::Month);
        (name, &one.figures)
    });
    report.table(table_by(words::BY_MONTH, common::MONTH, months));
    let underlyings = results
        .by_underlying
        .iter()
        .map(|one| (one.underlying.to_text(), &one.figures));
    report.table(table_by(
        words::BY_UNDERLYING,
        common::UNDERLYING,
        underlyings,
    ));
    let sides = results
        .by_side
        .iter()
        .map(|one| (holding_name(one.side == Side::Long).to_text(), &one.figures));
    report.table(table_by(words::BY_SIDE, common::SIDE, sides));

    report.facts(words::ALL_TRADES);
    for (name, written) in FIGURES {
        let value = written(&results.total);
        match words::MEANINGS.into_iter().find(|(own, _)| *own == name) {
            Some((_, meaning)) => report.explained_fact(name, value, meaning),
            None => report.fact(name, value),
        }
    }
}
