//! How far each underlying can move by itself.

use crate::account::{
    AccountSummary, AccountSummaryRequest, MarginStatus, RiskPoint, UnderlyingRisk,
};
use crate::basics::{Date, Decimal, to_float};
use crate::ui::i18n::phrases::{common, margin, portfolio as words};
use crate::ui::i18n::{Phrase, Style, Text, ToText, price, text, texts};
use crate::ui::pages::parts::ticks::{level_of, with_distance};
use crate::ui::report::{Chart, Mark, Report, Stroke, Table};

/// Each has a chart.
const MOST_DRAWN: usize = 6;

fn name_of(risk: &UnderlyingRisk) -> Text {
    risk.symbol
        .as_ref()
        .map_or("SET50".to_text(), ToText::to_text)
}

fn chart(risk: &UnderlyingRisk, today: Date) -> Chart {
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
            text!(words::CALL_MARK, price(level_of(risk, call, today).price)),
        );
    }
    chart
}

/// Where each underlying brings the call and the force close.
fn thresholds(summary: &AccountSummary, today: Date) -> Table {
    let mut table = Table::new(
        words::THRESHOLDS,
        &[words::IF, words::CALLED, margin::FORCED],
    )
    .folded();
    for risk in &summary.risks {
        let shown = |status, at: Option<Decimal>| {
            if summary.status >= Some(status) {
                margin::PASSED.to_text()
            } else {
                at.map(|at| with_distance(level_of(risk, at, today)))
                    .to_text()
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

pub fn show(report: &mut Report, request: &AccountSummaryRequest, summary: &AccountSummary) {
    for risk in summary.risks.iter().take(MOST_DRAWN) {
        report.chart(chart(risk, request.date));
    }
    report.table(thresholds(summary, request.date));
    if summary.positions.len() > 1 {
        report.remark(words::ONE_AT_A_TIME);
    }
    if summary.option_margin.is_some() {
        report.remark(words::SAME_VOLATILITY);
    }
}
