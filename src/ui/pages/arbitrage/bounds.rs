//! An option's price against its own bounds.

use super::band::band;
use crate::basics::{OptionKind, ceil_to, dec, floor_to, or_zero};
use crate::options::BoundsVerdict;
use crate::store::Inputs;
use crate::ui::form::{Env, Page};
use crate::ui::i18n::phrases::{arbitrage as words, common};
use crate::ui::i18n::{baht, fixed, percent, price, text};
use crate::ui::pages::parts::examples::{example_call, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::option::{imply_term, option_form};
use crate::wire::calculations;

pub fn example(env: &Env) -> Inputs {
    index_example(
        env,
        &[("symbol", &example_call(env, -2).0), ("price", &"38.5")],
    )
}

pub fn describe(page: &mut Page) {
    option_form(page, &[field::PRICE.labelled(common::MARKET_PRICE)]);
    let Some((request, result)) = page.run(&calculations::OPTION_BOUNDS) else {
        return;
    };
    imply_term(page, result.years, result.multiplier);
    // Rounded inward, so that a price at a bound on show is never past the true one.
    let lower = price(ceil_to(result.lower_bound, dec!(0.01)));
    let upper = price(floor_to(result.upper_bound, dec!(0.01)));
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
    page.figure(common::MARKET_PRICE, verdict);
    page.figure(common::LOWER_BOUND, &lower);
    page.figure(common::UPPER_BOUND, &upper);
    match sentence {
        Some(sentence) => page.sentence(text!(sentence, baht(result.gap_baht))),
        None => page.sentence(text!(words::WITHIN_SENTENCE, lower, upper)),
    }
    page.scale(band(
        [words::TOO_CHEAP, words::WITHIN_BOUNDS, words::TOO_DEAR],
        (result.lower_bound, result.upper_bound),
        (common::MARKET_PRICE, *request.price),
    ));
    page.notes(&result.notes);

    let spot = price(result.discounted_spot);
    let strike = price(result.discounted_strike);
    let years = fixed(result.years, 6);
    let discounting = "{0} × e^(−{1} × {2}) = {3}";
    page.step(
        words::DISCOUNTED_SPOT,
        text!(
            discounting,
            *request.spot,
            percent(or_zero(request.dividend_yield)),
            years,
            spot
        ),
    );
    page.step(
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
    page.step(
        common::LOWER_BOUND,
        text!(
            "max({0} − {1}, 0) = {2}",
            most,
            other,
            price(result.lower_bound)
        ),
    );
    page.step(common::UPPER_BOUND, text!("{0}", most));
}
