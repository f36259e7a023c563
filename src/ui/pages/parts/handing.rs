//! Reads from a form what goes with a position to another page.

use super::field;
use super::my_rates::{OVERRIDES, USE_MY_RATES};
use super::own_rates::OWN_SCHEDULE;
use super::sheet::CLIENT;
use crate::basics::{ModelRate, PositivePrice, Share, Volatility, value_of};
use crate::ui::form::{Form, Spec};
use crate::ui::report::{FeeChoice, HandedFees, HandedMarket, HandedRates, Key, Sourced};

pub fn handed_market(form: &Form) -> HandedMarket {
    let spot = value_of(form.read::<PositivePrice>(field::SPOT));
    HandedMarket {
        date: form.read(field::DATE).unwrap_or(form.env.today),
        spot: spot.map(|spot| Sourced::new(spot, form.origin(field::SPOT))),
        rate: value_of(form.read::<ModelRate>(field::RATE)),
        dividend_yield: value_of(form.read::<ModelRate>(field::DIVIDEND_YIELD)),
        volatility: value_of(form.read::<Volatility>(field::VOLATILITY)),
    }
}

pub fn handed_rates(form: &Form) -> HandedRates {
    let rate = |row| form.read_group(Key::new(OVERRIDES.key).item(row));
    HandedRates {
        overrides: (0..form.rows(OVERRIDES)).filter_map(rate).collect(),
        uses_my_rates: form.typed(USE_MY_RATES) != "no",
        client: form.read(CLIENT),
        clearing_rate: value_of(form.read::<PositivePrice>(field::CLEARING_RATE)),
    }
}

pub fn handed_fees(form: &Form) -> HandedFees {
    let choice = |schedule: Spec| match form.value(schedule) {
        "" => None,
        OWN_SCHEDULE => form.read_group(schedule).map(FeeChoice::Own),
        id => Some(FeeChoice::Listed(id.to_owned())),
    };
    HandedFees {
        options: choice(field::SCHEDULE),
        futures: choice(field::FUTURES_SCHEDULE),
        vat_rate: value_of(form.read::<Share>(field::VAT_RATE)),
    }
}
