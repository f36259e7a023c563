//! The whole account under its scenario, and the nearest way to a call.

use super::groups::{self, WayToCall, chance, say_way, ways_to_call};
use super::scenario::{group_name, show_sliders};
use crate::account::{AccountStress, GroupRisk, MarginStatus, StressAccountRequest};
use crate::basics::{Decimal, value_of};
use crate::ui::i18n::phrases::{common, margin, portfolio, safety as words};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, text};
use crate::ui::pages::parts::levels::gauge;
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::pages::portfolio::verdict;
use crate::ui::report::{Report, Tone};

/// Rounded down, so that it never promises room that is not there.
fn times(factor: Decimal) -> Text {
    Style::decimals(2, 2).of(factor.trunc_with_scale(2))
}

/// The group that most often went far enough, and its shortest way. One without a history goes by its distance.
pub fn nearest(stress: &AccountStress) -> Option<(&GroupRisk, WayToCall)> {
    let shortest = |risk| Some((risk, ways_to_call(risk).min_by_key(|way| way.size)?));
    let ways = stress.groups.iter().filter_map(shortest);
    ways.min_by(|(one, its), (other, others)| {
        let by_chance = match one.chance_of_call.zip(other.chance_of_call) {
            Some((one, other)) => other.total_cmp(&one),
            None => std::cmp::Ordering::Equal,
        };
        by_chance.then(its.size.cmp(&others.size))
    })
}

fn show_today(report: &mut Report, stress: &AccountStress) {
    let Some((risk, way)) = nearest(stress) else {
        report.figure(margin::CALL_AT, common::NONE);
        return report.sentence(if stress.groups.is_empty() {
            portfolio::NOTHING_OPEN
        } else {
            words::NO_MOVE_CALLS
        });
    };
    report.headline(
        text!(words::CALL_AT, way.name),
        with_distance(way.level),
        Tone::Plain,
    );
    let label = match stress.groups.len() {
        1 => text!(words::CHANCE_IN, stress.days),
        _ => text!(
            "{0} ({1})",
            text!(words::CHANCE_IN, stress.days),
            group_name(&risk.group)
        ),
    };
    report.headline(label, chance(risk), Tone::Plain);
    say_way(report, &way);
    if stress.groups.len() > 1 {
        report.sentence(words::GROUPS_ADD_UP);
    }
}

fn show_scenario(report: &mut Report, stress: &AccountStress, factor: Decimal) {
    report.facts(words::IF_SO);
    let profit = stress.profit.map_or(common::UNKNOWN.to_text(), gain);
    report.fact(common::PROFIT, profit);
    let from_to = |now, after| text!("{0} → {1}", baht(now), baht(after));
    let equity = from_to(stress.equity_now, stress.equity);
    report.fact(margin::EQUITY_MARK, &equity);
    report.fact(
        margin::INITIAL,
        from_to(stress.margin_now.initial, stress.margin.initial),
    );
    for risk in stress.groups.iter().filter(|risk| !risk.change.is_zero()) {
        report.step(
            group_name(&risk.group),
            text!(
                words::GROUP_STEP,
                baht(risk.futures_value),
                Style::PERCENT.signed().of(risk.change)
            ),
        );
    }
    report.step(
        words::IF_SO,
        text!(
            words::SCENARIO_STEP,
            equity,
            factor,
            baht(stress.margin.maintenance)
        ),
    );
}

fn show_room_for_rates(report: &mut Report, stress: &AccountStress) {
    let bearable = stress.margin_factor_at_call;
    let Some(factor) = bearable.filter(|_| stress.status_now == MarginStatus::Ok) else {
        return;
    };
    report.facts(words::IF_RATES_RISE);
    report.explained_fact(
        words::BEARABLE,
        text!(words::TIMES_TODAYS, times(factor)),
        words::GOLD_TRIPLED,
    );
    report.step(
        words::IF_RATES_RISE,
        text!(
            "{0} ÷ {1} = {2}",
            baht(stress.equity_now),
            baht(stress.margin_now.maintenance),
            factor
        ),
    );
}

pub fn show(report: &mut Report, scenario: &StressAccountRequest, stress: &AccountStress) {
    let factor = value_of(scenario.margin_factor).unwrap_or(Decimal::ONE);
    let is_set = factor != Decimal::ONE || stress.groups.iter().any(|risk| !risk.change.is_zero());
    let equity_name = if is_set {
        words::EQUITY_IF_SO
    } else {
        margin::EQUITY_MARK
    };
    report.figure(equity_name, baht(stress.equity));
    match stress.status {
        MarginStatus::Ok if stress.equity < stress.margin.initial => {
            report.headline(portfolio::STANDING, words::UNDER_INITIAL, Tone::Warning)
        }
        MarginStatus::Ok => report.figure(portfolio::STANDING, margin::OK),
        status => verdict::show_top_up(report, status, stress.top_up),
    }
    if !is_set {
        verdict::say_status(report, stress.status, stress.top_up, stress.equity);
    } else {
        report.sentence(text!(words::TODAY_IS, baht(stress.equity_now)));
    }
    match stress.status_now {
        MarginStatus::Ok => show_today(report, stress),
        _ if is_set => verdict::say_called(report, portfolio::CALLED_NOW),
        _ => {}
    }
    if stress.groups.is_empty() {
        return;
    }
    let mut gauge = gauge(stress.margin, stress.equity);
    gauge.marker.0 = equity_name;
    report.scale(gauge);
    show_sliders(report, stress, factor, is_set);
    if is_set {
        show_scenario(report, stress, factor);
    }
    let days = (stress.status_now == MarginStatus::Ok).then_some(stress.days);
    for risk in &stress.groups {
        groups::show(report, risk, days);
    }
    show_room_for_rates(report, stress);
}
