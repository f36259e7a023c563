//! The arbitrage page's option modes: put-call parity, and an option's own bounds.

use super::arbitrage::band;
use super::option_value::{imply_term, option_form};
use super::prelude::*;
use crate::ui::text::words::arbitrage::*;

pub(super) fn example(env: &Env, mode: &str) -> Inputs {
    let (symbol, call) = env.call(0);
    let market = env.market();
    if mode == "bounds" {
        return env.index_example(&[("symbol", &env.call(-2).0), ("price", &"38.5")]);
    }
    let [put, future] = [LegKind::Put, LegKind::Future].map(|kind| market.price(&market.series(kind, 0, 0)));
    let prices = [("callPrice", call + dec!(3)), ("putPrice", put), ("futuresPrice", future)];
    let mut inputs = env.index_example(&[("symbol", &symbol), ("contracts", &5)]);
    prices.iter().for_each(|(key, price)| inputs.set(key, &price.to_string()));
    inputs.remove("spot");
    inputs
}

pub(super) fn parity(page: &mut Page) {
    page.section(
        MARKET,
        specs![
            field::symbol(Wanted::Options).named("symbol", EITHER_OPTION),
            field::STRIKE,
            field::PRICE.named("callPrice", CALL_PRICE),
            field::PRICE.named("putPrice", PUT_PRICE),
            field::PRICE.named("futuresPrice", FUTURES_PRICE),
            field::CONTRACTS.or("1"),
            field::RATE,
            field::DAYS,
        ],
    );
    page.section(COSTS, &[]);
    const OPTIONS_SCHEDULE: Spec = field::SCHEDULE.named("schedule", OPTIONS_COMMISSION);
    let series = page.series("symbol");
    if !page.schedule("", &OPTIONS_SCHEDULE, &Traded::options(series.as_ref()), Charging::Example) {
        page.warn(NO_OPTIONS_FEES);
    }
    page.futures_schedule(&Traded::futures(series.as_ref()));
    page.quote_in_symbol("symbol");
    page.fold(MORE_INPUTS, specs![field::DATE, field::EXPIRY, field::MULTIPLIER]);
    page.vat_rate();
    page.holidays();
    let Some(result) = page.run(&api::PARITY) else { return };
    page.imply("strike", result.strike);
    imply_term(page, result.years, result.multiplier);

    let gross = baht(result.gross);
    let costs = baht(result.costs);
    let profit = baht(result.profit);
    let gap = price(result.gap);
    let (trade, sentence) = match result.action {
        ParityAction::None => (NO_TRADE, None),
        ParityAction::Conversion => (CONVERSION, Some(CONVERSION_SENTENCE)),
        ParityAction::Reversal => (REVERSAL, Some(REVERSAL_SENTENCE)),
    };
    page.figure(THE_TRADE, trade);
    page.gain_figure(ARBITRAGE_PROFIT, result.profit);
    page.figure(GAP, fixed(result.gap, 2));
    match sentence {
        Some(sentence) => page.sentence(say!(sentence, &result.contracts, &profit, &result.futures_contracts)),
        None => page.sentence(say!(PARITY_HOLDS, fixed(result.gap.abs(), 2), &gross, &costs)),
    }
    page.scale(band(
        [REVERSAL, NO_TRADE, CONVERSION],
        (result.lower_bound, result.upper_bound),
        (CALL_LESS_PUT, result.market_difference),
    ));
    page.remark(PARITY_NOTE);
    page.notes(&result.notes);

    let [call, put, future] = ["callPrice", "putPrice", "futuresPrice"].map(|key| price(page.number(key)));
    let market = price(result.market_difference);
    let fair = price(result.fair_difference);
    let rate = percent(page.number("rate"));
    page.step(CALL_LESS_PUT, say!("{0} − {1} = {2}", &call, &put, &market));
    page.step(
        FAIR_DIFFERENCE,
        say!("({0} − {1}) × e^(−{2} × {3}) = {4}", &future, &result.strike, &rate, fixed(result.years, 6), &fair),
    );
    page.step(GAP, say!("{0} − {1} = {2}", &market, &fair, &gap));
    page.step(GROSS, say!("{0} × {1} × {2} = {3}", result.gap.abs(), &result.multiplier, &result.contracts, &gross));
    page.step(
        COSTS,
        say!(PARITY_COSTS, baht(result.option_fees), baht(result.futures_fees), baht(result.exercise_fee), &costs),
    );
    page.step(ARBITRAGE_PROFIT, say!("max({0} − {1}, 0) = {2}", &gross, &costs, &profit));
}

pub(super) fn bounds(page: &mut Page) {
    option_form(page, specs![field::PRICE.named("price", MARKET_PRICE)]);
    let Some(result) = page.run(&api::OPTION_BOUNDS) else { return };
    imply_term(page, result.years, result.multiplier);
    // Rounded inward, so that a price at a bound on show is never past the true one.
    let lower = price(ceil_to(result.lower_bound, dec!(0.01)));
    let upper = price(floor_to(result.upper_bound, dec!(0.01)));
    let is_call = result.kind == OptionKind::Call;
    let (verdict, sentence) = match result.verdict {
        BoundsVerdict::Within => (WITHIN_BOUNDS, None),
        BoundsVerdict::Below => (TOO_CHEAP, Some(if is_call { CHEAP_CALL } else { CHEAP_PUT })),
        BoundsVerdict::Above => (TOO_DEAR, Some(DEAR_OPTION)),
    };
    page.figure(MARKET_PRICE, verdict);
    page.figure(LOWER_BOUND, &lower);
    page.figure(UPPER_BOUND, &upper);
    match sentence {
        Some(sentence) => page.sentence(say!(sentence, baht(result.gap_baht))),
        None => page.sentence(say!(WITHIN_SENTENCE, &lower, &upper)),
    }
    page.scale(band(
        [TOO_CHEAP, WITHIN_BOUNDS, TOO_DEAR],
        (result.lower_bound, result.upper_bound),
        (MARKET_PRICE, page.number("price")),
    ));
    page.notes(&result.notes);

    let spot = price(result.discounted_spot);
    let strike = price(result.discounted_strike);
    let years = fixed(result.years, 6);
    let discounting = "{0} × e^(−{1} × {2}) = {3}";
    page.step(
        DISCOUNTED_SPOT,
        say!(discounting, page.number("spot"), percent(page.number("dividendYield")), &years, &spot),
    );
    page.step(DISCOUNTED_STRIKE, say!(discounting, &result.strike, percent(page.number("rate")), &years, &strike));
    let (most, other) = if is_call { (&spot, &strike) } else { (&strike, &spot) };
    page.step(LOWER_BOUND, say!("max({0} − {1}, 0) = {2}", most, other, price(result.lower_bound)));
    page.step(UPPER_BOUND, say!("{0}", most));
}
