//! The day's ceiling and floor.

use crate::basics::{ascending, or_zero, value_of};
use crate::market::{OrderCheck, OrderVerdict, PriceLimits, PriceLimitsRequest, SET50, Symbol};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Meaning, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{common, contract as words};
use crate::ui::i18n::{Style, Text, percent, price, text};
use crate::ui::pages::parts::examples::example_call;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Report, Scale, Tone};
use crate::wire::calculations;

const DAILY_LIMIT: Spec = Spec::percent("dailyLimit", words::DAILY_LIMIT);

pub const STEPS: Steps<PriceLimitsRequest, PriceLimits> = Steps::new(
    form,
    |request, core| core.run(&calculations::PRICE_LIMITS, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let (call, price) = example_call(env, 0);
    Inputs::of(&[
        ("symbol", &call),
        ("previousSettlement", &price),
        ("previousIndexClose", &"978.43"),
        ("order", &"25"),
        ("date", &env.day(0)),
    ])
}

fn show_order(report: &mut Report, order: &OrderCheck, limits: &PriceLimits) {
    let (verdict, tone) = match order.verdict {
        OrderVerdict::Ok => (words::ALLOWED, Tone::Gain),
        OrderVerdict::AboveCeiling => (words::TOO_HIGH, Tone::Loss),
        OrderVerdict::BelowFloor => (words::TOO_LOW, Tone::Loss),
        OrderVerdict::OffTick => (words::OFF_TICK, Tone::Loss),
    };
    report.headline(words::ORDER, verdict, tone);
    if order.verdict != OrderVerdict::Ok {
        let nearest = ascending(&[order.nearest_below, order.nearest_above]);
        report.sentence(text!(
            words::NEAREST_ALLOWED,
            Text::join(nearest.into_iter().map(price), " · ")
        ));
    }
    report.scale(Scale {
        title: words::LIMITS_SCALE,
        style: Style::PRICE,
        zones: vec![
            (words::TOO_LOW, Tone::Loss),
            (words::ALLOWED, Tone::Gain),
            (words::TOO_HIGH, Tone::Loss),
        ],
        edges: vec![
            (words::FLOOR_MARK, limits.floor),
            (words::CEILING_MARK, limits.ceiling),
        ],
        marker: (words::ORDER, order.price),
    });
}

fn form(form: &mut Form) -> Option<PriceLimitsRequest> {
    const ORDER_FIELD: Spec = field::PRICE.named("order", words::ORDER_PRICE);
    const PREVIOUS_FIELD: Spec = field::PRICE.named("previousSettlement", words::PREVIOUS);
    form.section(
        words::CONTRACT,
        &[field::symbol(Wanted::Anything), field::RULES_DATE],
    );
    let symbol = form.read::<Symbol>(field::SYMBOL);
    let is_combination = symbol.as_ref().is_some_and(|symbol| symbol.far.is_some());
    const PREVIOUS_INDEX_FIELD: Spec = field::PRICE
        .named("previousIndexClose", words::PREVIOUS_INDEX)
        .meaning(Meaning::OfUnderlying);
    let is_on_index = symbol
        .as_ref()
        .is_some_and(|symbol| symbol.near.underlying.code() == SET50);
    match symbol.and_then(|symbol| symbol.near.option) {
        _ if is_combination => form.add(&[
            field::PREVIOUS_NEAR,
            field::PREVIOUS_FAR,
            ORDER_FIELD.signed(),
        ]),
        Some(_) if is_on_index => form.add(&[PREVIOUS_FIELD, PREVIOUS_INDEX_FIELD, ORDER_FIELD]),
        Some(_) => form.add(&[
            PREVIOUS_FIELD,
            PREVIOUS_INDEX_FIELD.labelled(words::PREVIOUS_RATE),
            ORDER_FIELD,
        ]),
        None => form.add(&[PREVIOUS_FIELD, ORDER_FIELD]),
    }
    form.fold(
        common::MORE_INPUTS,
        if is_combination {
            &[field::BAND, field::TICK]
        } else {
            &[DAILY_LIMIT, field::TICK]
        },
    );
    add_holidays(form);
    quote_in_symbol(form, field::SYMBOL);
    form.request()
}

fn report(report: &mut Report, request: &PriceLimitsRequest, limits: &PriceLimits) {
    let ceiling = price(limits.ceiling);
    let floor = price(limits.floor);
    let reference = price(limits.reference);
    let range = limits.range;
    report.placeholder(field::TICK, limits.tick);
    report.placeholder(field::BAND, range);
    report.figure(common::FLOOR, &floor);
    report.figure(common::CEILING, &ceiling);
    report.sentence(text!(
        words::LIMITS_SENTENCE,
        price(limits.lowest_order),
        price(limits.highest_order),
        limits.tick
    ));
    if let Some((low, high)) = limits.widened_floor.zip(limits.widened_ceiling) {
        report.sentence(text!(words::WIDENED_SENTENCE, price(low), price(high)));
    }
    if let Some(order) = &limits.order {
        show_order(report, order, limits);
    }
    report.notes(&limits.notes);

    let base = value_of(request.previous_index_close).unwrap_or(*request.previous_settlement);
    if let Some(limit) = limits.daily_limit {
        report.percent_placeholder(DAILY_LIMIT, limit);
        report.step(
            words::RANGE,
            text!("{0} × {1} = {2}", price(base), percent(limit), range),
        );
    }
    if request.symbol.far.is_some() {
        report.step(
            words::PREVIOUS,
            text!(
                "{0} − {1} = {2}",
                price(or_zero(request.previous_far_settlement)),
                price(base),
                reference
            ),
        );
        report.step(
            common::FLOOR,
            text!("{0} − {1} = {2}", reference, range, floor),
        );
    } else {
        report.step(
            common::FLOOR,
            text!(words::NEVER_UNDER_TICK, reference, range, floor),
        );
    }
    report.step(
        common::CEILING,
        text!("{0} + {1} = {2}", reference, range, ceiling),
    );
}
