//! The results day by day: their running total, their calendar and their trades.

use std::rc::Rc;

use crate::account::{AccountSummaryRequest, ClosedTrade, DayFigures, TradingResults};
use crate::basics::{Date, Side, to_float};
use crate::ui::i18n::phrases::{common, portfolio, results as words, tables};
use crate::ui::i18n::{Style, Text, baht, gain, price, text, texts};
use crate::ui::pages::parts::names::holding_name;
use crate::ui::report::{Chart, DayResult, Mark, Report, Stroke, Table, Tone};

/// Deposits are marks on it, and no part of its line.
fn running_chart(request: &AccountSummaryRequest, days: &[DayFigures]) -> Option<Chart> {
    let first = days.iter().position(|day| day.count > 0)?;
    let days = &days[first..];
    let eve = days[0].date.plus_days(-1);
    let x = |date: Date| eve.days_until(date) as f64;
    let before = (0.0, to_float(days[0].running_net - days[0].net));
    let points = days
        .iter()
        .map(|day| (x(day.date), to_float(day.running_net)));

    let mut chart = Chart::new(
        words::RUNNING_CHART,
        (tables::DATE, Style::NUMBER),
        Style::GAIN,
    );
    chart.first_day = Some(eve);
    chart.is_shaded = true;
    chart.line(
        words::RUNNING,
        Stroke::Main,
        [before].into_iter().chain(points).collect(),
    );
    for transfer in request.transfers.iter().filter(|one| !one.is_adjustment) {
        if let Some(date) = transfer
            .date
            .filter(|date| (eve..=request.date).contains(date))
        {
            let name = if transfer.amount.is_sign_negative() {
                words::WITHDREW
            } else {
                words::DEPOSITED
            };
            chart.mark(Mark::Strike, x(date), text!(name, transfer.amount.abs()));
        }
    }
    Some(chart)
}

fn position_of(trade: &ClosedTrade) -> Text {
    let side = holding_name(trade.side == Side::Long);
    text!("{0} {1} {2}", side, trade.contracts, trade.symbol)
}

fn day_result(day: &DayFigures, trades: &[&ClosedTrade]) -> DayResult {
    let title = text!("{0}: {1}", day.date, gain(day.net));
    let head = [common::POSITION, words::FROM_TO, common::NET_RESULT];
    let mut table = Table::new(title, &head).without_download();
    for trade in trades {
        let prices = text!(
            "{0} → {1}",
            price(trade.entry_price),
            price(trade.exit_price)
        );
        table
            .row(texts![position_of(trade), prices])
            .gain_cell(trade.net);
    }
    DayResult {
        date: day.date,
        net: day.net,
        trades: Rc::new(table),
    }
}

fn calendar(results: &TradingResults) -> Vec<DayResult> {
    let mut trades: Vec<&ClosedTrade> = results.trades.iter().collect();
    trades.sort_by_key(|trade| trade.closed);
    let of_day = |day: &DayFigures| {
        let first = trades.partition_point(|trade| trade.closed < Some(day.date));
        day_result(day, &trades[first..first + day.count])
    };
    results
        .by_day
        .iter()
        .filter(|day| day.count > 0)
        .map(of_day)
        .collect()
}

fn trades_table(trades: &[ClosedTrade]) -> Table {
    let head = [
        words::CLOSED_ON,
        common::SERIES,
        common::SIDE,
        common::CONTRACTS,
        words::OPENED_ON,
        common::OPENING_PRICE,
        common::CLOSING_PRICE,
        common::GROSS,
        portfolio::FEES,
        common::NET_RESULT,
        words::RUNNING,
    ];
    let mut table = Table::new(text!(words::CLOSED_TRADES, trades.len()), &head).folded();
    for trade in trades.iter().rev() {
        table
            .row(texts![
                trade.closed,
                trade.symbol,
                holding_name(trade.side == Side::Long),
                trade.contracts,
                trade.opened,
                price(trade.entry_price),
                price(trade.exit_price),
                gain(trade.profit),
                baht(trade.fees)
            ])
            .gain_cell(trade.net)
            .gain_cell(trade.running_net);
    }
    table
}

fn days_table(days: &[DayFigures]) -> Table {
    let head = [
        tables::DATE,
        common::NET_RESULT,
        words::RUNNING,
        portfolio::DEPOSITS,
    ];
    let mut table = Table::new(words::BY_DAY, &head).folded();
    for day in days.iter().rev() {
        table
            .row(texts![day.date])
            .gain_cell(day.net)
            .gain_cell(day.running_net)
            .cell(baht(day.deposits), Tone::Plain);
    }
    table
}

pub fn show(report: &mut Report, request: &AccountSummaryRequest, results: &TradingResults) {
    if let Some(chart) = running_chart(request, &results.by_day) {
        report.chart(chart);
    }
    report.calendar(calendar(results));
    report.table(trades_table(&results.trades));
    report.table(days_table(&results.by_day));
}
