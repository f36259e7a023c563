//! What a position can make or lose.

mod at_expiry;
mod before_expiry;
mod builder;
mod chance;
mod comparison;
mod following;
mod form;
mod leg_edits;
mod onward;
mod presets;
mod summary;

use serde_json::json;

use super::parts::examples::index_example;
use super::parts::field;
use super::parts::legs::LEGS;
use crate::basics::{CalcError, Cause, NoteCode};
use crate::options::HeldLeg;
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Key, Mode, Page};
use crate::ui::i18n::phrases::{common, payoff as words, questions, shell};
use crate::ui::i18n::{baht, text};
use crate::wire::calculations;
use before_expiry::SLIDERS;
use form::Holds;
pub use leg_edits::{edit_legs, next_row};
use summary::Summary;

pub const CALCULATOR: Calculator = Calculator {
    name: "payoff",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::PAYOFF,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

fn example(env: &Env) -> Inputs {
    let mut inputs = index_example(env, &[("strategy", &"bull-call-spread")]);
    presets::fill_legs(&mut inputs, env);
    inputs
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
    let is_charged = form::add(page, &holds);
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
    let mut chart = summary.chart(outlook);
    chart.handles = builder::handles(page, &summary.legs);
    let comparison = comparison::compare(page, &summary, &mut chart);
    page.chart(chart);
    builder::show(page, &summary.legs);
    if let Some(table) = comparison {
        page.table(table);
    }
    builder::show_board(page);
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
