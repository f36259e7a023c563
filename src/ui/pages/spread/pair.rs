//! A pair of futures on two underlyings.

use super::legs::show_legs;
use crate::futures::PairKind;
use crate::market::Product;
use crate::store::Inputs;
use crate::ui::form::{Env, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{common, spread as words};
use crate::ui::i18n::{Style, baht, price, text};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::fees::{add_schedule_for_symbol, add_vat_rate, net_step};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::units::quote_in;
use crate::ui::report::Tone;
use crate::wire::calculations;

const CLOSE: Spec = field::PRICE.named("close", common::CLOSING_PRICE);

pub fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::default();
    inputs.merge(
        "buy.",
        &Inputs::of(&[
            ("symbol", &example_future(env, "PTT", 0)),
            ("price", &"32.00"),
            ("close", &"33.25"),
        ]),
    );
    inputs.merge(
        "sell.",
        &Inputs::of(&[
            ("symbol", &example_future(env, "PTTEP", 0)),
            ("price", &"112.50"),
            ("close", &"114.00"),
        ]),
    );
    inputs
}

pub fn describe(page: &mut Page) {
    for (prefix, title) in [("buy.", words::BUY_LEG), ("sell.", words::SELL_LEG)] {
        page.section(title, &[]);
        page.add_under(
            prefix,
            &[
                field::symbol(Wanted::Futures),
                field::CONTRACTS,
                field::PRICE.labelled(common::OPENING_PRICE),
                CLOSE,
            ],
        );
        quote_in(
            page,
            prefix,
            page.series(field::SYMBOL.under(prefix))
                .map(|series| series.underlying),
        );
        add_schedule_for_symbol(page, prefix, Product::StockFutures);
        page.name_fields(prefix, title);
    }
    page.fold(
        common::MORE_INPUTS,
        &[
            field::MULTIPLIER.named("buy.multiplier", words::BUY_MULTIPLIER),
            field::MULTIPLIER.named("sell.multiplier", words::SELL_MULTIPLIER),
            Spec::percent("tolerance", words::TOLERANCE).with_default("1%"),
            field::DATE,
        ],
    );
    add_vat_rate(page);
    add_holidays(page);
    let Some((_, result)) = page.run(&calculations::PAIR_SPREAD) else {
        return;
    };

    let buy = &result.buy;
    let sell = &result.sell;
    for (prefix, leg) in [("buy.", buy), ("sell.", sell)] {
        page.imply(field::CONTRACTS.under(prefix), leg.contracts);
        page.imply(field::MULTIPLIER.under(prefix), leg.multiplier);
        page.imply(CLOSE.under(prefix), price(leg.close));
        page.step(
            text!(words::VALUE_OF, leg.symbol),
            text!(
                "{0} × {1} × {2} = {3}",
                price(leg.open),
                leg.multiplier,
                leg.contracts,
                baht(leg.value)
            ),
        );
    }
    let (name, sentence) = if result.kind == PairKind::InterCommodity {
        (words::INTER_COMMODITY, words::SAME_MARKET)
    } else {
        (words::INTER_MARKET, words::TWO_MARKETS)
    };
    page.headline(
        name,
        text!("{0} : {1}", buy.contracts, sell.contracts),
        Tone::Plain,
    );
    page.figure(common::COSTS, baht(result.costs));
    page.gain_figure(common::NET_RESULT, result.net);
    let mismatch = Style::MODEL_PERCENT.of(result.mismatch);
    page.sentence(text!(
        words::PAIR_SENTENCE,
        buy.contracts,
        buy.symbol,
        baht(buy.value),
        sell.contracts,
        sell.symbol,
        baht(sell.value),
        mismatch
    ));
    page.sentence(sentence);
    show_legs(page, [buy, sell]);
    page.step(
        common::COSTS,
        text!(
            "{0} + {1} = {2}",
            baht(result.buy_costs),
            baht(result.sell_costs),
            baht(result.costs)
        ),
    );
    net_step(page, result.gross, result.costs, result.net);
    page.notes(&result.notes);
}
