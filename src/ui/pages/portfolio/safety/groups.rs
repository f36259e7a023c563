//! One group's way to a call: the prices, how often such a move came, and its worst days.

use super::scenario::group_name;
use crate::account::{CallCount, GroupRisk};
use crate::basics::Decimal;
use crate::market::{OnTick, Quoted};
use crate::ui::i18n::phrases::{common, margin, safety as words};
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, percent, price, text};
use crate::ui::pages::parts::levels::status_name;
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::report::{Report, Table};

const SHARE: Style = Style::percent_to(2);

/// What its prices are of.
fn priced_name(risk: &GroupRisk) -> Text {
    risk.symbol
        .as_ref()
        .map_or("SET50".to_text(), ToText::to_text)
}

/// The core has put its levels on their ticks already.
fn on_tick(risk: &GroupRisk, level: Decimal) -> Option<OnTick> {
    Some(Quoted::at(risk.price?, risk.symbol.as_ref(), None).short_of(level))
}

/// A move that brings a call.
pub struct WayToCall {
    pub is_fall: bool,
    /// As a positive share.
    pub size: Decimal,
    /// What the price is of.
    pub name: Text,
    pub level: OnTick,
}

pub fn ways_to_call(risk: &GroupRisk) -> impl Iterator<Item = WayToCall> {
    let way = |is_fall, size: Option<Decimal>, price: Option<Decimal>| {
        Some(WayToCall {
            is_fall,
            size: size?,
            name: priced_name(risk),
            level: on_tick(risk, price?)?,
        })
    };
    let fall = way(true, risk.call_fall, risk.call_below);
    fall.into_iter()
        .chain(way(false, risk.call_rise, risk.call_above))
}

fn years(count: &CallCount) -> Text {
    text!(
        "{0}–{1}",
        Text::Year(count.from.year()),
        Text::Year(count.to.year())
    )
}

/// A count of nothing is no promise, so it is never written as 0%.
pub fn chance(risk: &GroupRisk) -> Text {
    match risk.count.as_ref().zip(risk.chance_of_call) {
        Some((count, _)) if count.falls + count.rises == 0 => text!(words::NOT_IN, years(count)),
        Some((_, chance)) => SHARE.of(chance),
        None => common::UNKNOWN.to_text(),
    }
}

pub fn say_way(report: &mut Report, way: &WayToCall) {
    let sentence = if way.is_fall {
        words::CAN_FALL
    } else {
        words::CAN_RISE
    };
    let OnTick {
        price: level,
        points,
    } = way.level;
    report.sentence(text!(
        sentence,
        way.name,
        points.abs(),
        SHARE.of(way.size),
        price(level)
    ));
}

fn show_levels(report: &mut Report, risk: &GroupRisk) {
    let levels: [(Phrase, Option<Decimal>); 4] = [
        (words::CALL_ON_FALL, risk.call_below),
        (words::FORCED_ON_FALL, risk.force_close_below),
        (words::CALL_ON_RISE, risk.call_above),
        (words::FORCED_ON_RISE, risk.force_close_above),
    ];
    for (name, level) in levels {
        if let Some(level) = level.and_then(|level| on_tick(risk, level)) {
            report.fact(name, with_distance(level));
        }
    }
}

fn show_chance(report: &mut Report, risk: &GroupRisk, days: i64) {
    let label = text!(words::CHANCE_IN, days);
    let Some(count) = &risk.count else {
        return report.explained_fact(label, chance(risk), words::NO_HISTORY);
    };
    let ways = [
        (words::FALLS_PAST, count.falls, count.fall_step),
        (words::RISES_PAST, count.rises, count.rise_step),
    ];
    let counted = |(way, spans, step): (Phrase, i64, Option<Decimal>)| {
        Some(text!(way, spans, percent(step?)))
    };
    let counted: Vec<Text> = ways.into_iter().filter_map(counted).collect();
    if !counted.is_empty() {
        let line = text!(
            words::COUNTED,
            Text::join(counted.clone(), " + "),
            count.spans,
            days,
            years(count)
        );
        report.explained_fact(&label, chance(risk), line);
        report.step(
            text!("{0} · {1}", group_name(&risk.group), label),
            text!(
                "({0}) ÷ {1}: {2}",
                Text::join(counted, " + "),
                count.spans,
                chance(risk)
            ),
        );
    }
}

fn worst_days(risk: &GroupRisk) -> Table {
    let title = text!(words::WORST_DAYS, group_name(&risk.group));
    let head = [words::MOVE, common::PROFIT, common::STATUS];
    let mut table = Table::new(title, &head)
        .folded()
        .without_download()
        .captioned(words::WORST_CAPTION);
    for day in &risk.extreme_days {
        let (status, tone) = status_name(day.status);
        let standing = if day.top_up.is_zero() {
            status.to_text()
        } else {
            text!(
                words::LEFT_AFTER,
                status,
                baht(day.equity),
                baht(day.top_up)
            )
        };
        table
            .row(vec![text!(
                "{0} ({1})",
                SHARE.signed().of(day.change),
                day.date
            )])
            .gain_cell(day.profit)
            .cell(standing, tone);
    }
    table
}

/// `days` are those of the chance, which an account that has been called does not have.
pub fn show(report: &mut Report, risk: &GroupRisk, days: Option<i64>) {
    report.facts(group_name(&risk.group));
    match risk.price {
        Some(now) => report.fact(text!(words::PRICE_OF, priced_name(risk)), price(now)),
        None => report.fact(common::PRICE_NOW, common::UNKNOWN),
    }
    show_levels(report, risk);
    if let Some(days) = days {
        if ways_to_call(risk).next().is_none() {
            report.explained_fact(margin::CALL_AT, common::NONE, words::NO_MOVE_CALLS);
        }
        show_chance(report, risk, days);
    }
    report.table(worst_days(risk));
    for way in ways_to_call(risk) {
        let sign = if way.is_fall { "−" } else { "+" };
        report.step(
            text!(margin::MOVE_STEP, priced_name(risk)),
            text!(
                words::WAY_STEP,
                risk.price.map(price),
                sign,
                percent(way.size),
                price(way.level.price)
            ),
        );
    }
}
