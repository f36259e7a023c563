//! Asks once for the initial margin of what is held, since the shipped rates cannot be today's.

use super::holdings::Holdings;
use super::prices::needs_index;
use crate::account::RateOverride;
use crate::basics::Result;
use crate::market::Underlying;
use crate::market::margin_sheet::NEWEST;
use crate::store::Inputs;
use crate::ui::form::{Field, Form, OWN_SHEET_TEXT, Spec};
use crate::ui::i18n::phrases::{common, start as words};
use crate::ui::i18n::text;
use crate::ui::pages::parts::my_rates::{MyRate, OVERRIDES};
use crate::ui::report::{Action, Offer};
use crate::wire::from_value;

const RATE: Spec = Spec::number("brokerRate", common::INITIAL_MARGIN, common::BAHT)
    .hint(words::RATE_HINT)
    .wide(true);
/// The underlyings that the reader chose to leave at the shipped rates, between spaces.
const DECLINED: &str = "broker.shippedRatesFor";

fn uses_shipped_rates(form: &Form) -> bool {
    let has_sheet =
        form.env.config.margin_sheet.is_some() || !form.typed(OWN_SHEET_TEXT).is_empty();
    let is_newest = match form.inputs.get("sheet") {
        "" => !has_sheet,
        chosen => chosen == NEWEST,
    };
    is_newest && form.rows(OVERRIDES) == 0
}

/// Those that need margin, and that the reader has not been asked about.
fn unasked<'a>(form: &Form, holdings: &'a Holdings) -> Vec<&'a Underlying> {
    let mine = MyRate::all(form.inputs);
    let declined: Vec<&str> = form.inputs.get(DECLINED).split(' ').collect();
    let mut unasked = Vec::new();
    for (series, quantity) in &holdings.open {
        let underlying = &series.underlying;
        let needs_margin = series.option.is_none() || (needs_index(series) && *quantity < 0);
        let was_asked = declined.contains(&underlying.code())
            || mine.iter().any(|rate| rate.underlying == *underlying);
        if needs_margin && !was_asked && !unasked.contains(&underlying) {
            unasked.push(underlying);
        }
    }
    unasked
}

fn check(underlying: &Underlying, initial: &str) -> Result<()> {
    let rate = serde_json::json!({"underlying": underlying, "initial": initial});
    from_value::<RateOverride>(&rate)?.rates(None).map(drop)
}

pub fn ask(form: &mut Form, holdings: &Holdings) {
    if form.env.is_visiting || form.inputs.has_made_up_trades() || !uses_shipped_rates(form) {
        return;
    }
    let unasked = unasked(form, holdings);
    let Some(&underlying) = unasked.first() else {
        return;
    };
    form.section(words::RATE_TITLE, &[]);
    form.put(Field {
        label: text!(words::RATE_OF, underlying),
        is_aside: true,
        ..form.prepare(RATE, "")
    });
    let mut offers = Vec::new();
    let typed = form.value(RATE).to_owned();
    match check(underlying, &typed) {
        _ if typed.is_empty() => {}
        Ok(()) => {
            let mut kept = MyRate::setting(form.inputs, underlying, &typed, form.env.today);
            kept.set(RATE.key, "");
            offers.push(Offer::new(words::KEEP_RATE, Action::Set(kept)).primary());
        }
        Err(error) => form.mark(&error.moved_to(RATE.key)),
    }
    let declined = form.inputs.get(DECLINED).split_whitespace();
    let declined: Vec<&str> = declined
        .chain(unasked.iter().map(|one| one.code()))
        .collect();
    let decline = Inputs::of(&[(DECLINED, &declined.join(" ")), (RATE.key, &"")]);
    offers.push(Offer::new(words::USE_SHIPPED, Action::Set(decline)));
    form.buttons(offers);
}
