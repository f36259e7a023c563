//! What a position can make or lose.

mod at_expiry;
mod before_expiry;
mod onward;
mod presets;
mod strategies;
mod summary;

use serde_json::json;

use super::parts::board::offer_board_prices;
use super::parts::examples::index_example;
use super::parts::fees::{Charging, add_futures_schedule, add_schedule, add_vat_rate};
use super::parts::holidays::add_holidays;
use super::parts::legs::LEGS;
use super::parts::sheet::{add_linked_overrides, add_sheet_choice};
use super::parts::units::quote_in_symbol;
use crate::basics::{CalcError, Cause, NoteCode};
use crate::market::{Series, Traded};
use crate::options::{HeldLeg, LegKind};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Key, Mode, Page, Spec};
use crate::ui::i18n::phrases::{common, payoff as words, questions, shell};
use crate::ui::i18n::{baht, text};
use crate::ui::pages::parts::field;
use crate::wire::calculations;
use before_expiry::{SLIDERS, SPOT_SHIFT};
use summary::Summary;

#[cfg(test)]
pub use strategies::STRATEGIES;

pub const CALCULATOR: Calculator = Calculator {
    name: "payoff",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::PAYOFF,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

const SPOT_NOW: Spec = field::SPOT
    .labelled(words::SPOT_NOW)
    .hint(words::SPOT_HINT)
    .wide(true)
    .on_edit(|inputs, _| inputs.remove(SPOT_SHIFT.key));

fn example(env: &Env) -> Inputs {
    let mut inputs = index_example(env, &[("strategy", &"bull-call-spread")]);
    presets::fill_legs(&mut inputs, env);
    inputs
}

/// Which kinds of leg have been typed, which decides the schedules and the margin method on offer.
struct Holds {
    options: bool,
    futures: bool,
    /// The first symbol, which names the underlying of all legs.
    series: Option<Series>,
}

impl Holds {
    fn typed_on(page: &Page) -> Self {
        let mut holds = Self {
            options: false,
            futures: false,
            series: None,
        };
        for index in 0..page.rows(LEGS) {
            let series = page.series(LEGS.cell(index, field::SYMBOL));
            let is_future = match page.read::<LegKind>(LEGS.cell(index, field::KIND)) {
                Some(kind) => kind == LegKind::Future,
                None => series
                    .as_ref()
                    .is_some_and(|series| series.option.is_none()),
            };
            holds.options |= !is_future;
            holds.futures |= is_future;
            holds.series = holds.series.or(series);
        }
        holds
    }
}

/// Returns whether fees are charged.
fn form(page: &mut Page, holds: &Holds) -> bool {
    page.section(common::POSITION, &[]);
    presets::choice(page);
    page.list(LEGS);
    for index in 0..page.rows(LEGS) {
        page.imply(LEGS.cell(index, field::PRICE_NOW), common::SAME_AS_COST);
    }
    offer_board_prices(page);
    page.add(&[SPOT_NOW]);
    let futures = Traded::futures(holds.series.as_ref());
    let traded = if holds.futures && !holds.options {
        futures.clone()
    } else {
        Traded::options(holds.series.as_ref())
    };
    let is_charged = add_schedule(page, "", field::SCHEDULE, &traded, Charging::Nothing);
    if is_charged && holds.options && holds.futures {
        add_futures_schedule(page, &futures);
    }
    page.fold(
        words::BEFORE_EXPIRY,
        &[
            field::DATE,
            field::VOLATILITY.labelled(words::ALL_VOLATILITY),
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
            field::EXPIRY.labelled(words::HAND_EXPIRY).wide(true),
        ],
    );
    page.imply(field::VOLATILITY, words::FROM_PRICES);
    page.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    add_vat_rate(page);
    if holds.options {
        page.add(&[field::CLEARING_RATE]);
    }
    add_sheet_choice(page, false);
    add_linked_overrides(page);
    add_holidays(page);
    quote_in_symbol(page, LEGS.cell(0, field::SYMBOL));
    is_charged
}

/// Says why there is no curve before expiry. The answer at expiry does not depend on it.
fn excuse_outlook(page: &mut Page, error: &CalcError) {
    let reason = page.explain(error);
    let is_missing = error.cause() == Cause::Required;
    if matches!(
        error.cause(),
        Cause::BelowLowerBound | Cause::AboveUpperBound
    ) {
        return page.remark(text!(
            words::NO_OUTLOOK,
            text!(words::GIVE_VOLATILITY, reason)
        ));
    }
    if let Some(label) = page
        .field_at(error.field())
        .filter(|_| is_missing)
        .map(|field| field.label.clone())
    {
        return page.remark(text!(words::OUTLOOK_NEEDS, label));
    }
    if !is_missing && error.cause() != Cause::Expired {
        page.mark(error);
    }
    page.remark(text!(words::NO_OUTLOOK, reason));
}

fn show_margin(page: &mut Page, legs: &[HeldLeg], holds: &Holds) {
    if !holds.futures && legs.iter().all(|leg| leg.quantity > 0) {
        return page.explained_fact(common::INITIAL_MARGIN, common::NONE, words::NO_MARGIN);
    }
    let margin = if holds.options {
        page.attempt(&calculations::OPTION_MARGIN)
            .map(|(_, margin)| {
                page.imply(field::CLEARING_RATE, margin.clearing_rate);
                (words::MARGIN_ESTIMATE, margin.initial, margin.notes)
            })
    } else {
        let position = |leg: &HeldLeg| {
            let multiplier = leg.multiplier.normalize();
            json!({"symbol": leg.symbol, "quantity": leg.quantity, "multiplier": multiplier})
        };
        page.derive(
            Key::new("positions"),
            Key::new(LEGS.key),
            legs.iter().map(position).collect::<Vec<_>>(),
        );
        page.attempt(&calculations::MARGIN)
            .map(|(_, margin)| (common::INITIAL_MARGIN, margin.initial, margin.notes))
    };
    match margin {
        Ok((label, initial, notes)) => {
            page.explained_fact(label, baht(initial), words::MARGIN_LINE);
            // The margin is not this page's answer, and the payoff has noted the legs already.
            for note in notes.iter().filter(|note| {
                note.field().is_empty()
                    || matches!(
                        note.code(),
                        NoteCode::RatePerContract | NoteCode::SheetRowsSkipped
                    )
            }) {
                page.remark(note);
            }
        }
        Err(error) if error.cause() == Cause::Required => {
            page.fact(common::INITIAL_MARGIN, common::UNKNOWN)
        }
        Err(error) => page.explained_fact(
            common::INITIAL_MARGIN,
            common::UNKNOWN,
            page.explain(&error),
        ),
    }
}

fn describe(page: &mut Page) {
    let holds = Holds::typed_on(page);
    let is_charged = form(page, &holds);
    page.add_unplaced(&SLIDERS);
    let exact = match page.attempt(&calculations::PAYOFF) {
        Err(error) if error.cause() != Cause::MixedExpiries => return page.refuse(&error),
        result => result.ok(),
    };
    let modelled = page.attempt(&calculations::OUTLOOK);
    let summary = match (&exact, &modelled) {
        (Some((request, exact)), _) => Summary::exact(request, exact),
        (None, Ok((request, outlook))) => Summary::modelled(request, outlook),
        (None, Err(error)) => return page.refuse(error),
    };
    let modelled = modelled
        .inspect_err(|error| excuse_outlook(page, error))
        .ok();
    let outlook = modelled.as_ref().map(|(_, outlook)| outlook);

    summary.headlines(page, is_charged);
    page.chart(summary.chart(outlook));
    if let Some((request, outlook)) = &modelled {
        before_expiry::show_sliders(page, request, outlook);
    }
    summary.facts(page, is_charged);
    if let Some(outlook) = outlook {
        before_expiry::show_chance(page, outlook);
    }
    show_margin(page, &summary.legs, &holds);
    onward::show(page, &summary.legs);
    summary.leg_steps(page, is_charged);
    if let Some(outlook) = outlook {
        before_expiry::show(page, outlook);
    }
    if let Some((_, exact)) = &exact {
        at_expiry::show(page, exact, outlook.is_some(), is_charged);
    }
}
