//! How far each underlying can move, and what the index's worst days would do.

use crate::account::{
    AccountSummary, AccountSummaryRequest, ExtremeDay, MarginStatus, OpenPosition, RiskPoint,
    UnderlyingRisk,
};
use crate::basics::{Decimal, to_float};
use crate::market::{SET50, Underlying};
use crate::store::Inputs;
use crate::ui::form::Page;
use crate::ui::i18n::phrases::{common, margin, portfolio as words, tables};
use crate::ui::i18n::{Style, Text, ToText, baht, fixed, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::levels::status_name;
use crate::ui::report::{Action, Chart, Mark, Offer, Stroke, Table};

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
        &[common::SERIES, words::NOW, words::CALLED, margin::FORCED],
    );
    for risk in &summary.risks {
        let threshold = |level, below: Option<Decimal>, above| {
            let sides = [(words::BELOW, below), (words::ABOVE, above)];
            let prices: Vec<Text> = sides
                .into_iter()
                .filter_map(|(side, at)| Some(text!(side, fixed(at?, 2))))
                .collect();
            match prices[..] {
                _ if summary.status >= Some(level) => margin::PASSED.to_text(),
                [] if risk.symbol.is_none() => words::NOT_WITHIN_SEARCH.to_text(),
                [] => words::NEVER.to_text(),
                _ => Text::join(prices, " · "),
            }
        };
        table.row(texts![
            name_of(risk),
            price(risk.price),
            threshold(MarginStatus::MarginCall, risk.call_below, risk.call_above),
            threshold(
                MarginStatus::ForceClose,
                risk.force_close_below,
                risk.force_close_above
            )
        ]);
    }
    table
}

/// The button that opens one underlying's positions on the payoff page.
fn to_payoff(
    page: &Page,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
    underlying: &Underlying,
) -> Offer {
    let mut inputs = Inputs::of(&[(field::DATE.key, &page.value(field::DATE))]);
    for position in summary
        .positions
        .iter()
        .filter(|position| position.symbol.underlying == *underlying)
    {
        let OpenPosition {
            symbol,
            quantity,
            average_price,
            price,
            multiplier,
            ..
        } = position;
        let mut leg = Inputs::of(&[
            ("symbol", symbol),
            ("quantity", quantity),
            ("price", average_price),
            ("marketPrice", price),
        ]);
        if symbol.multiplier(None) != Some(*multiplier) {
            leg.set(field::MULTIPLIER.key, &multiplier.to_string());
        }
        inputs.set_row(LEGS.key, inputs.rows(LEGS.key), &leg);
    }
    if let Some(spot) = request.spot.filter(|_| underlying.code() == SET50) {
        inputs.set(field::SPOT.key, &spot.to_string());
    }
    let inputs = if page.inputs.has_made_up_trades() {
        inputs.made_up()
    } else {
        inputs
    };
    Offer::new(
        text!(words::TO_PAYOFF, underlying),
        Action::Carry("payoff", inputs),
    )
}

fn extreme_days(days: &[ExtremeDay]) -> Table {
    let mut table = Table::new(
        words::EXTREME_DAYS,
        &[tables::DATE, words::MOVE, common::PROFIT, common::STATUS],
    )
    .captioned(words::EXTREME_CAPTION);
    for day in days {
        let (status, tone) = status_name(day.status);
        table
            .row(texts![
                day.date,
                Style::percent_to(2).signed().of(day.change)
            ])
            .gain_cell(day.profit);
        let standing = if day.top_up.is_zero() {
            status.to_text()
        } else {
            text!("{0} · {1} {2}", status, margin::TOP_UP, baht(day.top_up))
        };
        table.cell(standing, tone);
    }
    table
}

pub fn show(page: &mut Page, request: &AccountSummaryRequest, summary: &AccountSummary) {
    for risk in summary.risks.iter().take(MOST_DRAWN) {
        page.chart(chart(risk));
    }
    if let [risk] = &summary.risks[..] {
        for (sentence, call) in [
            (words::CALL_IF_FALLS, risk.call_below),
            (words::CALL_IF_RISES, risk.call_above),
        ] {
            if let Some(call) = call {
                page.sentence(text!(sentence, name_of(risk), fixed(call, 2)));
            }
        }
    } else if !summary.risks.is_empty() {
        page.remark(words::ONE_AT_A_TIME);
    }
    if summary.option_margin.is_some() {
        page.remark(words::SAME_VOLATILITY);
    }
    page.table(extreme_days(&summary.extreme_days));
    let mut underlyings: Vec<&Underlying> = summary
        .positions
        .iter()
        .map(|position| &position.symbol.underlying)
        .collect();
    underlyings.sort();
    underlyings.dedup();
    if page.env.offers("payoff") && !underlyings.is_empty() {
        let offers = underlyings
            .into_iter()
            .map(|underlying| to_payoff(page, request, summary, underlying))
            .collect();
        page.buttons(offers);
    }
}
