//! The payoff page's fields.

use super::before_expiry::SPOT_SHIFT;
use super::following::{follow_leg, follow_market, follow_side, take_over_price};
use super::{builder, chance, presets};
use crate::market::{Series, Traded};
use crate::options::LegKind;
use crate::ui::form::{ListSpec, Meaning, Page, Spec};
use crate::ui::i18n::phrases::{common, payoff as words};
use crate::ui::pages::parts::board::offer_board_prices;
use crate::ui::pages::parts::fees::{Charging, add_futures_schedule, add_schedule, add_vat_rate};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::legs::LEGS;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice};
use crate::ui::pages::parts::units::quote_in_symbol;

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
pub struct Holds {
    pub options: bool,
    pub futures: bool,
    /// The first symbol, which names the underlying of all legs.
    series: Option<Series>,
}

impl Holds {
    pub fn typed_on(page: &Page) -> Self {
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
pub fn add(page: &mut Page, holds: &Holds) -> bool {
    page.section(common::POSITION, &[]);
    presets::choice(page);
    page.list(FOLLOWING_LEGS);
    builder::warn_of_old_prices(page);
    for index in 0..page.rows(LEGS) {
        page.imply(LEGS.cell(index, field::PRICE_NOW), common::SAME_AS_COST);
    }
    offer_board_prices(page);
    builder::offer_chart(page);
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
    builder::add_board(page);
    page.fold(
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
    chance::add_field(page);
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
