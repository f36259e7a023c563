//! The cash from an option or a future that is held to expiry.

use crate::basics::{Decimal, OptionKind, or_zero};
use crate::market::{Product, Traded};
use crate::options::{ExpiryOutcome, ExpirySettlement, ExpirySettlementRequest};
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Form, Meaning, Spec, Steps};
use crate::ui::i18n::phrases::{common, expiry as words};
use crate::ui::i18n::{baht, gain, price, text};
use crate::ui::pages::parts::examples::example_call;
use crate::ui::pages::parts::fees::{
    Charging, add_schedule, add_schedule_for_symbol, add_vat_rate, fee_step,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Report, Tone};
use crate::wire::calculations;

pub const STEPS: Steps<ExpirySettlementRequest, ExpirySettlement> = Steps::new(
    form,
    |request, core| core.run(&calculations::EXPIRY_SETTLEMENT, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let (symbol, premium) = example_call(env, 0);
    Inputs::of(&[
        ("symbol", &symbol),
        ("quantity", &2),
        ("finalPrice", &"1,012.46"),
        ("price", &premium),
    ])
}

fn form(form: &mut Form) -> Option<ExpirySettlementRequest> {
    let is_future = form
        .series(field::SYMBOL)
        .is_some_and(|series| series.option.is_none());
    form.section(
        common::POSITION,
        &[
            field::SYMBOL,
            field::QUANTITY,
            field::PRICE
                .named("finalPrice", words::FINAL_PRICE)
                .meaning(Meaning::OfUnderlying),
        ],
    );
    if is_future {
        form.add(&[field::PRICE.labelled(common::OPENING_PRICE)]);
        add_schedule_for_symbol(form, "", Product::Futures);
    } else {
        form.add(&[field::PRICE.labelled(common::PREMIUM)]);
        if !form.is_short(field::QUANTITY) {
            form.add(&[Spec::new("decline", words::DECLINE, Control::Check)]);
        }
    }
    quote_in_symbol(form, field::SYMBOL);
    form.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    if !is_future {
        add_schedule(
            form,
            "",
            field::SCHEDULE.labelled(common::EXERCISE_FEE),
            &Traded::options(form.series(field::SYMBOL).as_ref()),
            Charging::ExerciseFee,
        );
    }
    add_vat_rate(form);
    form.request()
}

fn report(report: &mut Report, request: &ExpirySettlementRequest, result: &ExpirySettlement) {
    report.placeholder(field::MULTIPLIER, result.multiplier);

    let worth = baht(result.value.abs());
    let fee = baht(result.fee);
    if result.outcome == ExpiryOutcome::Closed {
        report.gain_figure(common::NET_RESULT, result.cash);
        report.remark(words::MARKED_DAILY);
    } else {
        report.headline(
            if result.cash < Decimal::ZERO {
                words::YOU_PAY
            } else {
                words::YOU_RECEIVE
            },
            baht(result.cash.abs()),
            Tone::of(result.cash),
        );
    }
    report.figure(words::FEE, &fee);
    if let Some(profit) = result.profit {
        report.gain_figure(words::AFTER_PREMIUM, profit);
    }
    match result.outcome {
        ExpiryOutcome::Exercised => report.sentence(text!(words::EXERCISED, worth, fee)),
        ExpiryOutcome::Assigned => report.sentence(text!(
            words::ASSIGNED,
            worth,
            result.counterparty_cash.map(baht)
        )),
        ExpiryOutcome::Declined => report.sentence(text!(words::DECLINED, fee)),
        ExpiryOutcome::Worthless => report.sentence(words::WORTHLESS),
        ExpiryOutcome::Closed => report.sentence(text!(words::CLOSED, gain(result.value), fee)),
    }
    report.remark(words::OPENING_NOT_COUNTED);
    report.notes(&result.notes);

    let final_price = price(*request.final_price);
    let points = price(result.points);
    match request.symbol.option {
        Some((OptionKind::Call, strike)) => report.step(
            common::INTRINSIC,
            text!("max({0} − {1}, 0) = {2}", final_price, strike, points),
        ),
        Some((OptionKind::Put, strike)) => report.step(
            common::INTRINSIC,
            text!("max({0} − {1}, 0) = {2}", strike, final_price, points),
        ),
        None => report.step(
            common::PRICE,
            text!(
                "{0} − {1} = {2}",
                final_price,
                price(or_zero(request.price)),
                points
            ),
        ),
    }
    if result.outcome != ExpiryOutcome::Declined {
        report.step(
            common::VALUE,
            text!(
                "{0} × {1} × {2} = {3}",
                points,
                result.multiplier,
                *request.quantity,
                gain(result.value)
            ),
        );
    }
    if result.fee == result.listed_fee.total {
        fee_step(report, words::FEE, &result.listed_fee);
    } else if result.outcome == ExpiryOutcome::Exercised {
        report.step(
            words::FEE,
            text!(words::CAPPED, baht(result.listed_fee.total), fee),
        );
    }
    report.step(
        words::CASH,
        text!(
            "{0} − {1} = {2}",
            baht(result.value),
            fee,
            gain(result.cash)
        ),
    );
    if let Some((premium, profit)) = result.premium.zip(result.profit) {
        report.step(
            words::AFTER_PREMIUM,
            text!(
                "{0} + ({1}) = {2}",
                baht(result.cash),
                baht(premium),
                gain(profit)
            ),
        );
    }
}
