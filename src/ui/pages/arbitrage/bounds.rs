//! An option's price against its own bounds.

use super::band::band;
use crate::basics::{OptionKind, or_zero};
use crate::market::Quoted;
use crate::options::{BoundsVerdict, OptionBounds, OptionBoundsRequest};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Steps};
use crate::ui::i18n::phrases::{arbitrage as words, common};
use crate::ui::i18n::{baht, fixed, percent, price, text};
use crate::ui::pages::parts::examples::{example_call, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::option::{option_form, show_term};
use crate::ui::report::Report;
use crate::wire::calculations;

pub const STEPS: Steps<OptionBoundsRequest, OptionBounds> = Steps::new(
    form,
    |request, core| core.run(&calculations::OPTION_BOUNDS, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    index_example(
        env,
        &[("symbol", &example_call(env, -2).0), ("price", &"38.5")],
    )
}

fn form(form: &mut Form) -> Option<OptionBoundsRequest> {
    option_form(form, &[field::PRICE.labelled(common::MARKET_PRICE)]);
    form.request()
}

fn report(report: &mut Report, request: &OptionBoundsRequest, result: &OptionBounds) {
    show_term(report, result.years, result.multiplier);
    // Rounded inward, so that a price at a bound on show is never past the true one.
    // The cheapest and the dearest premium that can be quoted within them.
    let quoted = Quoted::at(*request.price, request.symbol.as_ref(), request.date);
    let bounds = (
        quoted.at_or_above(result.lower_bound).price,
        quoted.at_or_below(result.upper_bound).price,
    );
    let (lower, upper) = (price(bounds.0), price(bounds.1));
    let is_call = result.kind == OptionKind::Call;
    let (verdict, sentence) = match result.verdict {
        BoundsVerdict::Within => (words::WITHIN_BOUNDS, None),
        BoundsVerdict::Below => (
            words::TOO_CHEAP,
            Some(if is_call {
                words::CHEAP_CALL
            } else {
                words::CHEAP_PUT
            }),
        ),
        BoundsVerdict::Above => (words::TOO_DEAR, Some(words::DEAR_OPTION)),
    };
    report.figure(common::MARKET_PRICE, verdict);
    report.figure(common::LOWER_BOUND, &lower);
    report.figure(common::UPPER_BOUND, &upper);
    match sentence {
        Some(sentence) => report.sentence(text!(sentence, baht(result.gap_baht))),
        None => report.sentence(text!(words::WITHIN_SENTENCE, lower, upper)),
    }
    report.scale(band(
        [words::TOO_CHEAP, words::WITHIN_BOUNDS, words::TOO_DEAR],
        bounds,
        (common::MARKET_PRICE, *request.price),
    ));
    report.notes(&result.notes);

    let spot = price(result.discounted_spot);
    let strike = price(result.discounted_strike);
    let years = fixed(result.years, 6);
    let discounting = "{0} × e^(−{1} × {2}) = {3}";
    report.step(
        words::DISCOUNTED_SPOT,
        text!(
            discounting,
            *request.spot,
            percent(or_zero(request.dividend_yield)),
            years,
            spot
        ),
    );
    report.step(
        words::DISCOUNTED_STRIKE,
        text!(
            discounting,
            result.strike,
            percent(*request.rate),
            years,
            strike
        ),
    );
    let (most, other) = if is_call {
        (&spot, &strike)
    } else {
        (&strike, &spot)
    };
    report.step(
        common::LOWER_BOUND,
        text!(
            "max({0} − {1}, 0) = {2}",
            most,
            other,
            price(result.lower_bound)
        ),
    );
    report.step(common::UPPER_BOUND, text!("{0}", most));
}
