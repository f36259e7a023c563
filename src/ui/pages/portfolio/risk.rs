//! How far each underlying can move, and what the index's worst days would do.

use super::account::Account;
use crate::account::{
    AccountSummary, ExtremeDay, MarginStatus, OpenPosition, RiskPoint, UnderlyingRisk,
};
use crate::basics::{Decimal, to_float};
use crate::market::{SET50, Underlying};
use crate::store::Origin;
use crate::ui::i18n::phrases::{common, margin, portfolio as words};
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, fixed, gain, price, text, texts};
use crate::ui::pages::parts::levels::status_name;
use crate::ui::report::{
    Chart, HandedLeg, HandedMarket, Handover, Mark, Offer, Position, Report, Sourced, Stroke, Table,
};

/// Each has a chart.
const MOST_DRAWN: usize = 6;

fn name_of(risk: &UnderlyingRisk) -> Text {
    risk.symbol
        .as_ref()
        .map_or("SET50".to_text(), ToText::to_text)
}

fn chart(risk: &UnderlyingRisk) -> Chart {
    let mut chart = Chart::new(
        text!(words::RISK_CHART, name_of(risk)),
        (common::PRICE, Style::PRICE),
        Style::BAHT,
    );
    let line = |pick: fn(&RiskPoint) -> Option<Decimal>| {
        risk.curve
            .iter()
            .filter_map(|point| Some((to_float(point.price), to_float(pick(point)?))))
            .collect()
    };
    chart.line(
        margin::EQUITY_MARK,
        Stroke::Main,
        line(|point| Some(point.equity)),
    );
    chart.line(
        margin::MM,
        Stroke::Warning,
        line(|point| Some(point.margin.maintenance)),
    );
    chart.line(
        margin::FM,
        Stroke::Danger,
        line(|point| point.margin.force_close),
    );
    chart.mark(
        Mark::Spot,
        to_float(risk.price),
        text!(words::NOW_AT, risk.price),
    );
    for call in [risk.call_below, risk.call_above].into_iter().flatten() {
        chart.mark(
            Mark::Strike,
            to_float(call),
            text!(words::CALL_MARK, fixed(call, 2)),
        );
    }
    chart
}

/// Where each underlying brings the call and the force close.
pub fn thresholds(summary: &AccountSummary) -> Table {
    let mut table = Table::new(
        words::THRESHOLDS,
        &[words::IF, words::CALLED, margin::FORCED],
    );
    for risk in &summary.risks {
        let shown = |level, at: Option<Decimal>| {
            if summary.status >= Some(level) {
                margin::PASSED.to_text()
            } else {
                at.map(|at| fixed(at, 2)).to_text()
            }
        };
        let mut row = |way: Phrase, call, forced| {
            table.row(texts![
                text!(way, name_of(risk), price(risk.price)),
                shown(MarginStatus::MarginCall, call),
                shown(MarginStatus::ForceClose, forced)
            ]);
        };
        let falls = risk.call_below.or(risk.force_close_below).is_some();
        let rises = risk.call_above.or(risk.force_close_above).is_some();
        if falls {
            row(words::FALLS_FROM, risk.call_below, risk.force_close_below);
        }
        if rises {
            row(words::RISES_FROM, risk.call_above, risk.force_close_above);
        }
        if !falls && !rises {
            row(words::MOVES_FROM, None, None);
        }
    }
    if summary.option_margin.is_some() {
        table.captioned(words::SEARCH_CAPTION)
    } else {
        table
    }
}

/// The button that opens one underlying's positions on the payoff page.
fn to_payoff(
    account: &Account,
    summary: &AccountSummary,
    underlying: &Underlying,
) -> Option<Offer> {
    let origin = if account.journal.is_example() {
        Origin::Example
    } else {
        Origin::Typed
    };
    let leg = |held: &OpenPosition| HandedLeg {
        symbol: Some(held.symbol.clone()),
        kind: None,
        strike: None,
        expiry: None,
        multiplier: Some(held.multiplier)
            .filter(|size| held.symbol.multiplier(None) != Some(*size)),
        quantity: held.quantity,
        cost: Some(Sourced::new(held.average_price, origin)),
        price_now: Some(Sourced::new(held.price, origin)),
        volatility: None,
    };
    let held = summary
        .positions
        .iter()
        .filter(|held| held.symbol.underlying == *underlying);
    // The account's index and volatility are SET50's.
    let market = match underlying.code() {
        SET50 => account.market,
        _ => HandedMarket {
            spot: None,
            volatility: None,
            dividend_yield: None,
            ..account.market
        },
    };
    let position = Position {
        legs: held.map(leg).collect(),
        market,
        rates: account.rates.clone(),
    };
    account.onward.offer(
        text!(words::TO_PAYOFF, underlying),
        Handover::Payoff(position, None),
    )
}

fn show_extreme_days(report: &mut Report, days: &[ExtremeDay]) {
    if days.is_empty() {
        return;
    }
    report.facts(words::EXTREME_DAYS);
    for day in days {
        let (status, _) = status_name(day.status);
        let standing = if day.top_up.is_zero() {
            status.to_text()
        } else {
            text!("{0} · {1} {2}", status, margin::TOP_UP, baht(day.top_up))
        };
        let name = text!(
            "{0} ({1})",
            Style::percent_to(2).signed().of(day.change),
            day.date
        );
        report.explained_fact(name, gain(day.profit), standing);
    }
    report.remark(words::EXTREME_CAPTION);
}

pub fn show(report: &mut Report, account: &Account, summary: &AccountSummary) {
    for risk in summary.risks.iter().take(MOST_DRAWN) {
        report.chart(chart(risk));
    }
    if let [risk] = &summary.risks[..] {
        for (sentence, call) in [
            (words::CALL_IF_FALLS, risk.call_below),
            (words::CALL_IF_RISES, risk.call_above),
        ] {
            if let Some(call) = call {
                report.sentence(text!(sentence, name_of(risk), fixed(call, 2)));
            }
        }
    } else if !summary.risks.is_empty() {
        report.remark(words::ONE_AT_A_TIME);
    }
    if summary.option_margin.is_some() {
        report.remark(words::SAME_VOLATILITY);
    }
    show_extreme_days(report, &summary.extreme_days);
    let mut underlyings: Vec<&Underlying> = summary
        .positions
        .iter()
        .map(|position| &position.symbol.underlying)
        .collect();
    underlyings.sort();
    underlyings.dedup();
    let offer = |underlying| to_payoff(account, summary, underlying);
    report.buttons(underlyings.into_iter().filter_map(offer).collect());
}
