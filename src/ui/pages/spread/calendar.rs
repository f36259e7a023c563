//! Two months of one underlying.

use super::legs::show_legs;
use crate::basics::Side;
use crate::futures::{CalendarSpread, CalendarSpreadRequest};
use crate::market::{OrderVerdict, Product};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{common, fair_price, spread as words};
use crate::ui::i18n::{baht, fixed, price, text};
use crate::ui::pages::parts::dividends::{add_dividends, fair_price_steps};
use crate::ui::pages::parts::examples::{STOCK_PRICE, example_at, example_future};
use crate::ui::pages::parts::fees::{add_schedule_for_symbol, add_vat_rate, fee_step, net_step};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::Report;
use crate::wire::calculations;

const NEAR_CLOSE: Spec = field::PRICE.named("nearClose", words::NEAR_CLOSE);
const FAR_CLOSE: Spec = field::PRICE.named("farClose", words::FAR_CLOSE);

pub const STEPS: Steps<CalendarSpreadRequest, CalendarSpread> = Steps::new(
    form,
    |request, core| core.run(&calculations::CALENDAR_SPREAD, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let near = example_future(env, "PTT", 0);
    let mut inputs = example_at(
        env,
        STOCK_PRICE,
        &[
            (
                "symbol",
                &format!("{near}{}", example_future(env, "PTT", 1).maturity),
            ),
            ("contracts", &10),
        ],
    );
    let prices = [
        ("nearPrice", "32.10"),
        ("farPrice", "32.05"),
        ("nearClose", "32.60"),
        ("farClose", "32.75"),
    ];
    let previous = [
        ("previousSettlement", "32.00"),
        ("previousFarSettlement", "32.08"),
    ];
    for (key, price) in prices.iter().chain(&previous) {
        inputs.set(key, price);
    }
    inputs
}

fn form(form: &mut Form) -> Option<CalendarSpreadRequest> {
    form.section(
        words::COMBINATION,
        &[
            field::symbol(Wanted::Combinations).wide(true),
            field::ORDER_SIDE,
            field::CONTRACTS.with_default("1"),
            field::PRICE.named("nearPrice", words::NEAR_PRICE),
            field::PRICE.named("farPrice", words::FAR_PRICE),
            NEAR_CLOSE,
            FAR_CLOSE,
        ],
    );
    add_schedule_for_symbol(form, "", Product::StockFutures);
    form.fold(
        words::LIMITS,
        &[field::PREVIOUS_NEAR, field::PREVIOUS_FAR, field::BAND],
    );
    form.fold(
        words::FAIR_VALUE,
        &[
            field::SPOT,
            field::DATE,
            field::RATE,
            field::RATE.named("farRate", words::FAR_RATE),
        ],
    );
    add_dividends(form);
    form.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    add_vat_rate(form);
    add_holidays(form);
    quote_in_symbol(form, field::SYMBOL);
    form.request()
}

fn report(report: &mut Report, request: &CalendarSpreadRequest, result: &CalendarSpread) {
    let near = &result.near;
    let far = &result.far;
    let spread = price(result.price);
    report.placeholder(field::MULTIPLIER, near.multiplier);
    report.placeholder(NEAR_CLOSE, price(near.close));
    report.placeholder(FAR_CLOSE, price(far.close));

    report.figure(words::SPREAD_PRICE, &spread);
    report.figure(
        words::FAIR_VALUE,
        result.fair.as_ref().map(|fair| fixed(fair.value, 2)),
    );
    report.gain_figure(common::NET_RESULT, result.net);
    report.sentence(text!(
        if far.side == Side::Long {
            words::BUYS
        } else {
            words::SELLS
        },
        far.symbol,
        near.symbol,
        far.contracts,
        spread
    ));
    report.step(
        words::SPREAD_PRICE,
        text!("{0} − {1} = {2}", price(far.open), price(near.open), spread),
    );
    show_legs(report, [near, far]);
    fee_step(report, common::OPENING_FEE, &result.opening_fee);
    fee_step(report, common::CLOSING_FEE, &result.closing_fee);
    net_step(report, result.gross, result.costs, result.net);
    report.facts(words::COMBINATION);
    report.fact(common::COSTS, baht(result.costs));
    report.fact(common::CLOSING_PRICE, price(result.closing_price));
    if let Some(limits) = &result.limits {
        let floor = price(limits.floor);
        let ceiling = price(limits.ceiling);
        report.placeholder(field::BAND, limits.range);
        report.fact(common::CEILING, &ceiling);
        report.fact(common::FLOOR, &floor);
        report.step(
            words::LIMITS,
            text!(
                "{0} ± {1} = {2} … {3}",
                price(limits.reference),
                limits.range,
                floor,
                ceiling
            ),
        );
        if limits
            .order
            .as_ref()
            .is_some_and(|order| order.verdict != OrderVerdict::Ok)
        {
            report.warn(words::OUTSIDE_LIMITS);
        }
    }
    if let (Some(fair), Some(spot)) = (&result.fair, request.spot) {
        fair_price_steps(
            report,
            text!(fair_price::FAIR_PRICE_OF, near.symbol),
            &fair.near,
            spot,
            request.dividend_yield,
        );
        fair_price_steps(
            report,
            text!(fair_price::FAIR_PRICE_OF, far.symbol),
            &fair.far,
            spot,
            request.dividend_yield,
        );
        report.step(
            words::FAIR_VALUE,
            text!(
                "{0} − {1} = {2}",
                fixed(fair.far.fair_price, 4),
                fixed(fair.near.fair_price, 4),
                fixed(fair.value, 4)
            ),
        );
    }
    report.notes(&result.notes);
}
