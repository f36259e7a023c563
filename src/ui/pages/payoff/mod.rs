//! What a position can make or lose.

mod at_expiry;
mod before_expiry;
mod presets;
mod summary;

use summary::Summary;

use super::prelude::*;
use crate::ui::text::words::margin::CLEARING_RATE;
use crate::ui::text::words::payoff::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "payoff", group: OPTIONS_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

fn example(env: &Env, _: &str) -> Inputs {
    let mut inputs = env.index_example(&[("strategy", &"bull-call-spread")]);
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
        let mut holds = Self { options: false, futures: false, series: None };
        for index in 0..page.rows("legs") {
            let series = page.series(&member_path("legs", index, "symbol"));
            let is_future = match page.typed(&member_path("legs", index, "kind")) {
                "" => series.as_ref().is_some_and(|series| series.option.is_none()),
                kind => kind == LegKind::Future.code(),
            };
            (holds.options, holds.futures) = (holds.options || !is_future, holds.futures || is_future);
            holds.series = holds.series.or(series);
        }
        holds
    }
}

/// Returns whether fees are charged.
fn form(page: &mut Page, holds: &Holds) -> bool {
    page.section(POSITION, &[]);
    presets::choice(page);
    page.list(&LEGS);
    for index in 0..page.rows("legs") {
        page.imply(&member_path("legs", index, "marketPrice"), SAME_AS_COST);
    }
    page.add(specs![
        field::SPOT.named("spot", SPOT_NOW).hint(SPOT_HINT).wide(true).then(|inputs, _| inputs.remove("spotShift"))
    ]);
    let futures = Traded::futures(holds.series.as_ref());
    let traded = if holds.futures && !holds.options { futures.clone() } else { Traded::options(holds.series.as_ref()) };
    let is_charged = page.schedule("", const { &field::SCHEDULE.named("schedule", FEES) }, &traded, Charging::Nothing);
    if is_charged && holds.options && holds.futures {
        page.futures_schedule(&futures);
    }
    page.fold(
        BEFORE_EXPIRY,
        specs![
            field::DATE,
            field::VOLATILITY.named("volatility", ALL_VOLATILITY),
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.or("0%"),
            field::EXPIRY.named("expiry", HAND_EXPIRY).wide(true),
        ],
    );
    page.imply("volatility", FROM_PRICES);
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER]);
    page.vat_rate();
    if holds.options {
        page.add(specs![Spec::number("clearingRate", CLEARING_RATE, BAHT).wide(true)]);
    }
    page.sheet_choice(false);
    page.holidays();
    page.quote_in_symbol("legs[0].symbol");
    is_charged
}

/// Says why there is no curve before expiry. The answer at expiry does not depend on it.
fn excuse_outlook(page: &mut Page, error: &CalcError) {
    let reason = page.explain(error);
    let is_missing = error.cause() == Cause::Required;
    if matches!(error.cause(), Cause::BelowLowerBound | Cause::AboveUpperBound) {
        return page.remark(say!(NO_OUTLOOK, say!(GIVE_VOLATILITY, &reason)));
    }
    if let Some(label) = page.field(error.field()).filter(|_| is_missing).map(|field| field.label.clone()) {
        return page.remark(say!(OUTLOOK_NEEDS, label));
    }
    if !is_missing && error.cause() != Cause::Expired {
        page.mark(error);
    }
    page.remark(say!(NO_OUTLOOK, &reason));
}

fn show_margin(page: &mut Page, legs: &[HeldLeg], holds: &Holds) {
    if !holds.futures && legs.iter().all(|leg| leg.quantity > 0) {
        return page.explained_fact(INITIAL_MARGIN, NONE, NO_MARGIN);
    }
    let margin = if holds.options {
        page.attempt(&api::OPTION_MARGIN).map(|margin| {
            page.imply("clearingRate", margin.clearing_rate);
            (MARGIN_ESTIMATE, margin.initial, margin.notes)
        })
    } else {
        for (index, leg) in legs.iter().enumerate() {
            let position = serde_json::json!({"symbol": leg.symbol, "quantity": leg.quantity, "multiplier": leg.multiplier.normalize()});
            page.set(&item_path("positions", index), position);
        }
        page.stand_in("positions", "legs");
        page.attempt(&api::MARGIN).map(|margin| (INITIAL_MARGIN, margin.initial, margin.notes))
    };
    match margin {
        Ok((label, initial, notes)) => {
            page.explained_fact(label, baht(initial), MARGIN_LINE);
            // The margin is not this page's answer, and the payoff has noted the legs already.
            for note in notes.iter().filter(|note| {
                note.field().is_empty() || matches!(note.code(), NoteCode::RatePerContract | NoteCode::SheetRowsSkipped)
            }) {
                page.remark(note);
            }
        }
        Err(error) if error.cause() == Cause::Required => page.fact(INITIAL_MARGIN, UNKNOWN),
        Err(error) => page.explained_fact(INITIAL_MARGIN, UNKNOWN, page.explain(&error)),
    }
}

fn describe(page: &mut Page, _: &str) {
    let holds = Holds::typed_on(page);
    let is_charged = form(page, &holds);
    let sliders = before_expiry::sliders(page);
    let exact = match page.attempt(&api::PAYOFF) {
        Err(error) if error.cause() != Cause::MixedExpiries => return page.refuse(&error),
        result => result.ok(),
    };
    let outlook = page.attempt(&api::OUTLOOK);
    let summary = match (&exact, &outlook) {
        (Some(exact), _) => Summary::from(exact),
        (None, Ok(outlook)) => Summary::from(outlook),
        (None, Err(error)) => return page.refuse(error),
    };
    let outlook = outlook.map_err(|error| excuse_outlook(page, &error)).ok();

    summary.headlines(page, is_charged);
    page.chart(summary.chart(page, outlook.as_ref()));
    outlook.iter().for_each(|outlook| before_expiry::show_sliders(page, sliders.clone(), outlook));
    summary.facts(page, is_charged);
    outlook.iter().for_each(|outlook| before_expiry::chance(page, outlook));
    show_margin(page, &summary.legs, &holds);
    summary.leg_steps(page, is_charged);
    outlook.iter().for_each(|outlook| before_expiry::show(page, outlook));
    exact.iter().for_each(|exact| at_expiry::show(page, exact, outlook.is_some(), is_charged));
}
