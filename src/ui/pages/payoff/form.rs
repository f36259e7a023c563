//! The payoff page's fields.

use super::before_expiry::{SLIDERS, SPOT_SHIFT};
use super::builder::Movable;
use super::comparison::Pinned;
use super::following::{follow_leg, follow_market, follow_side, take_over_price};
use super::onward::Handing;
use super::request::{MarginAsked, Request};
use super::{builder, chance, presets};
use crate::account::{MarginRequest, OptionMarginRequest};
use crate::market::{Series, Traded};
use crate::options::{Leg, LegKind, PayoffRequest};
use crate::ui::form::{Form, ListSpec, Meaning, Spec};
use crate::ui::i18n::phrases::{common, payoff as words};
use crate::ui::pages::parts::board::offer_board_prices;
use crate::ui::pages::parts::fees::{Charging, add_futures_schedule, add_schedule, add_vat_rate};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice};
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::Key;
use serde_json::json;

const SPOT_NOW: Spec = field::SPOT
    .labelled(words::SPOT_NOW)
    .hint(words::SPOT_HINT)
    .wide(true)
    .on_edit(|inputs, edit| {
        inputs.remove(SPOT_SHIFT.key);
        follow_market(inputs, edit);
    });

const FOLLOWING_LEGS: ListSpec = ListSpec {
    fields: &[
        field::QUANTITY.on_edit(follow_side),
        field::SYMBOL.on_edit(|inputs, edit| {
            field::follow_symbol(inputs, edit);
            follow_leg(inputs, edit);
        }),
        field::ROW_PRICE
            .labelled(common::COST_PRICE)
            .on_edit(take_over_price),
        field::PRICE_NOW.on_edit(take_over_price),
    ],
    ..LEGS
};

/// Which kinds of leg have been typed, which decides the schedules and the margin method on offer.
struct Holds {
    options: bool,
    futures: bool,
    /// The first symbol, which names the underlying of all legs.
    series: Option<Series>,
}

impl Holds {
    fn typed_on(form: &Form) -> Self {
        let mut holds = Self {
            options: false,
            futures: false,
            series: None,
        };
        for index in 0..form.rows(LEGS) {
            let series = form.series(LEGS.cell(index, field::SYMBOL));
            let is_future = match form.read::<LegKind>(LEGS.cell(index, field::KIND)) {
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
fn add_fields(form: &mut Form, holds: &Holds) -> bool {
    form.section(common::POSITION, &[]);
    form.list(FOLLOWING_LEGS);
    builder::warn_of_old_prices(form);
    for index in 0..form.rows(LEGS) {
        form.placeholder(LEGS.cell(index, field::PRICE_NOW), common::SAME_AS_COST);
    }
    offer_board_prices(form);
    form.section(words::STRATEGY_AND_SPOT, &[]);
    presets::choice(form);
    form.add(&[SPOT_NOW]);
    let futures = Traded::futures(holds.series.as_ref());
    let traded = if holds.futures && !holds.options {
        futures.clone()
    } else {
        Traded::options(holds.series.as_ref())
    };
    form.fold(words::FEES, &[]);
    let is_charged = add_schedule(form, "", field::SCHEDULE, &traded, Charging::Nothing);
    if is_charged && holds.options && holds.futures {
        add_futures_schedule(form, &futures);
    }
    builder::add_board(form);
    form.fold(
        words::BEFORE_EXPIRY,
        &[
            field::DATE.on_edit(follow_market),
            field::VOLATILITY
                .labelled(words::ALL_VOLATILITY)
                .meaning(Meaning::OfPosition)
                .on_edit(follow_market),
            field::USUAL_RATE.on_edit(follow_market),
            field::DIVIDEND_YIELD
                .with_default("0%")
                .on_edit(follow_market),
            field::EXPIRY.labelled(words::HAND_EXPIRY).wide(true),
        ],
    );
    chance::add_field(form);
    form.placeholder(field::VOLATILITY, words::FROM_PRICES);
    form.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    add_vat_rate(form);
    if holds.options {
        form.add(&[field::CLEARING_RATE]);
    }
    add_sheet_choice(form, false);
    add_linked_overrides(form);
    add_holidays(form);
    quote_in_symbol(form, LEGS.cell(0, field::SYMBOL));
    form.add_unplaced(&SLIDERS);
    is_charged
}

fn read_margin(form: &mut Form, holds: &Holds, payoff: &PayoffRequest) -> MarginAsked {
    if !holds.futures && payoff.legs.iter().all(|leg| *leg.quantity > 0) {
        return MarginAsked::Nothing;
    }
    if holds.options {
        return MarginAsked::Options(
            form.try_request_with_sheet(|request: &mut OptionMarginRequest| &mut request.sheet),
        );
    }
    let position = |leg: &Leg| json!({"symbol": leg.symbol, "quantity": leg.quantity, "multiplier": leg.multiplier.or(payoff.multiplier)});
    let positions: Vec<_> = payoff.legs.iter().map(position).collect();
    form.derive(Key::new("positions"), Key::new(LEGS.key), positions);
    MarginAsked::Futures(
        form.try_request_with_sheet(|request: &mut MarginRequest| &mut request.sheet),
    )
}

pub fn read(form: &mut Form) -> Option<Request> {
    let holds = Holds::typed_on(form);
    let is_charged = add_fields(form, &holds);
    let payoff: PayoffRequest = form.request()?;
    Some(Request {
        outlook: form.try_request(),
        margin: read_margin(form, &holds, &payoff),
        pinned: Pinned::read(form.inputs),
        is_charged,
        movable: Movable::read(form),
        handing: Handing::read(form),
        names: form.names(),
        payoff,
    })
}
