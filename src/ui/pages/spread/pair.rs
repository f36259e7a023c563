//! A pair of futures on two underlyings.

use super::legs::show_legs;
use crate::futures::{PairKind, PairSpread, PairSpreadRequest};
use crate::market::Product;
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{common, spread as words};
use crate::ui::i18n::{Style, baht, price, text};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::fees::{add_schedule_for_symbol, add_vat_rate, net_step};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::units::quote_in;
use crate::ui::report::{Report, Tone};
use crate::wire::calculations;

const CLOSE: Spec = field::PRICE.named("close", common::CLOSING_PRICE);

pub const STEPS: Steps<PairSpreadRequest, PairSpread> = Steps::new(
    form,
    |request, core| core.run(&calculations::PAIR_SPREAD, request),
    report,
);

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

fn form(form: &mut Form) -> Option<PairSpreadRequest> {
    for (prefix, title) in [("buy.", words::BUY_LEG), ("sell.", words::SELL_LEG)] {
        form.section(title, &[]);
        form.add_under(
            prefix,
            &[
                field::symbol(Wanted::Futures),
                field::CONTRACTS,
                field::PRICE.labelled(common::OPENING_PRICE),
                CLOSE,
            ],
        );
        quote_in(
            form,
            prefix,
            form.series(field::SYMBOL.under(prefix))
                .map(|series| series.underlying),
        );
        add_schedule_for_symbol(form, prefix, Product::StockFutures);
        form.name_fields(prefix, title);
    }
    form.fold(
        common::MORE_INPUTS,
        &[
            field::MULTIPLIER.named("buy.multiplier", words::BUY_MULTIPLIER),
            field::MULTIPLIER.named("sell.multiplier", words::SELL_MULTIPLIER),
            Spec::percent("tolerance", words::TOLERANCE).with_default("1%"),
            field::DATE,
        ],
    );
    add_vat_rate(form);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, _: &PairSpreadRequest, result: &PairSpread) {
    let buy = &result.buy;
    let sell = &result.sell;
    for (prefix, leg) in [("buy.", buy), ("sell.", sell)] {
        report.placeholder(field::CONTRACTS.under(prefix), leg.contracts);
        report.placeholder(field::MULTIPLIER.under(prefix), leg.multiplier);
        report.placeholder(CLOSE.under(prefix), price(leg.close));
        report.step(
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
    report.headline(
        name,
        text!("{0} : {1}", buy.contracts, sell.contracts),
        Tone::Plain,
    );
    report.figure(common::COSTS, baht(result.costs));
    report.gain_figure(common::NET_RESULT, result.net);
    let mismatch = Style::MODEL_PERCENT.of(result.mismatch);
    report.sentence(text!(
        words::PAIR_SENTENCE,
        buy.contracts,
        buy.symbol,
        baht(buy.value),
        sell.contracts,
        sell.symbol,
        baht(sell.value),
        mismatch
    ));
    report.sentence(sentence);
    show_legs(report, [buy, sell]);
    report.step(
        common::COSTS,
        text!(
            "{0} + {1} = {2}",
            baht(result.buy_costs),
            baht(result.sell_costs),
            baht(result.costs)
        ),
    );
    net_step(report, result.gross, result.costs, result.net);
    report.notes(&result.notes);
}
