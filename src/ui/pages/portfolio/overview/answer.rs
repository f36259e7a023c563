//! The account's standing, its open positions and its totals.

use crate::account::{AccountSummary, AccountSummaryRequest, MarginStatus};
use crate::basics::Decimal;
use crate::store::Inputs;
use crate::ui::i18n::phrases::{common, margin, portfolio as words, start, tables};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, price, text, texts};
use crate::ui::pages::parts::levels::gauge;
use crate::ui::pages::parts::ticks::{level_of, with_distance};
use crate::ui::pages::portfolio::account::Account;
use crate::ui::pages::portfolio::fields::SAFETY_TAB;
use crate::ui::pages::portfolio::{cautions, day_profit, expiring, verdict, working};
use crate::ui::report::{Action, Offer, Report, Table, Tone};

/// With one position there is one price to watch. The safety tab moves several together.
fn say_call_prices(report: &mut Report, request: &AccountSummaryRequest, summary: &AccountSummary) {
    let ([risk], [_]) = (&summary.risks[..], &summary.positions[..]) else {
        return;
    };
    let name = risk
        .symbol
        .as_ref()
        .map_or("SET50".to_text(), ToText::to_text);
    for (sentence, call) in [
        (words::CALL_IF_FALLS, risk.call_below),
        (words::CALL_IF_RISES, risk.call_above),
    ] {
        if let Some(call) = call {
            let call = with_distance(level_of(risk, call, request.date));
            report.sentence(text!(sentence, name, call));
        }
    }
}

/// What can be withdrawn or must be paid in, and today's profit.
pub fn show_standing(
    report: &mut Report,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let (Some(status), Some(top_up), Some(excess)) =
        (summary.status, summary.top_up, summary.excess)
    else {
        return;
    };
    if summary.positions.is_empty() && status == MarginStatus::Ok {
        report.sentence(words::NOTHING_OPEN);
    } else {
        verdict::say_status(report, status, top_up, summary.equity);
    }
    if status != MarginStatus::Ok {
        verdict::show_top_up(report, status, top_up);
    } else if excess < Decimal::ZERO {
        report.headline(words::EXCESS, baht(excess), Tone::Warning);
        report.sentence(text!(margin::NO_EXCESS_SENTENCE, baht(excess.abs())));
    } else {
        report.figure(words::WITHDRAWABLE, summary.withdrawable.map(baht));
        report.remark(words::WITHDRAWABLE_LINE);
    }
    if let Some((name, profit)) = day_profit::name(request, summary).zip(summary.day_profit) {
        report.headline(name, gain(profit), Tone::of(profit));
    }
}

pub fn show_verdict(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    report.figure(margin::EQUITY_MARK, baht(summary.equity));
    verdict::show_margin(report, summary);
    show_standing(report, request, summary);
    say_call_prices(report, request, summary);
    if let Some(levels) = summary.margin.filter(|_| !summary.positions.is_empty()) {
        report.scale(gauge(levels, summary.equity));
        let open = Action::OpenTab(SAFETY_TAB, Inputs::default());
        report.buttons(vec![Offer::new(words::HOW_SAFE, open)]);
    }
    cautions::show_notes(report, &account.entries.journal, &summary.notes);
    working::show(report, request, summary);
}

pub fn positions(summary: &AccountSummary, day: Option<&Text>) -> Table {
    let head = [
        common::SERIES,
        words::HELD,
        words::AVERAGE_COST,
        words::OPEN_PROFIT,
    ];
    let mut table = Table::new(words::POSITIONS, &head);
    table.head.extend(day.cloned());
    for position in &summary.positions {
        let held = Style::NUMBER.signed().of(Decimal::from(position.quantity));
        table
            .row(texts![position.symbol, held, price(position.average_price)])
            .gain_cell(position.open_profit);
        if let Some(profit) = day.and(position.day_profit) {
            table.gain_cell(profit);
        }
    }
    table
}

fn show_totals(report: &mut Report, summary: &AccountSummary, day: Option<Text>) {
    report.facts(words::TOTALS);
    if summary.adjustments.is_zero() {
        report.fact(words::DEPOSITS, baht(summary.deposits));
    } else {
        let adjusted = text!(start::OF_IT_ADJUSTMENTS, gain(summary.adjustments));
        report.explained_fact(words::DEPOSITS, baht(summary.deposits), adjusted);
    }
    report.fact(words::REALISED, gain(summary.realised_profit));
    report.fact(words::OPEN_PROFIT, gain(summary.open_profit));
    if let Some(name) = day {
        let line = text!(words::DAY_PROFIT_LINE, summary.previous_date);
        report.explained_fact(name, summary.day_profit.map(gain), line);
    }
    report.fact(tables::FEE_WITH_VAT, baht(summary.fees));
    report.explained_fact(
        words::LIQUIDATION_VALUE,
        baht(summary.liquidation_value),
        words::LIQUIDATION_LINE,
    );
    if let Some(levels) = summary.margin.filter(|levels| !levels.initial.is_zero()) {
        report.fact(margin::MAINTENANCE, baht(levels.maintenance));
        report.fact(margin::FORCE_CLOSE, levels.force_close.map(baht));
    }
}

/// What is known with a verdict or without.
pub fn show_holdings(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let day = day_profit::name(request, summary);
    expiring::warn(report, account, request, summary);
    report.table(positions(summary, day.as_ref()));
    show_totals(report, summary, day);
}
