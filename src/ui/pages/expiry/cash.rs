//! The cash from an option or a future that is held to expiry.

use crate::basics::{Decimal, OptionKind, or_zero};
use crate::market::{Product, Traded};
use crate::options::ExpiryOutcome;
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Meaning, Page, Spec};
use crate::ui::i18n::phrases::{common, expiry as words};
use crate::ui::i18n::{baht, gain, price, text};
use crate::ui::pages::parts::examples::example_call;
use crate::ui::pages::parts::fees::{
    Charging, add_schedule, add_schedule_for_symbol, add_vat_rate, fee_step,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::Tone;
use crate::wire::calculations;

pub fn example(env: &Env) -> Inputs {
    let (symbol, premium) = example_call(env, 0);
    Inputs::of(&[
        ("symbol", &symbol),
        ("quantity", &2),
        ("finalPrice", &"1,012.46"),
        ("price", &premium),
    ])
}

fn form(page: &mut Page, is_future: bool) {
    page.section(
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
        page.add(&[field::PRICE.labelled(common::OPENING_PRICE)]);
        add_schedule_for_symbol(page, "", Product::Futures);
    } else {
        page.add(&[field::PRICE.labelled(common::PREMIUM)]);
        if !page.is_short(field::QUANTITY) {
            page.add(&[Spec::new("decline", words::DECLINE, Control::Check)]);
        }
    }
    quote_in_symbol(page, field::SYMBOL);
    page.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    if !is_future {
        add_schedule(
            page,
            "",
            field::SCHEDULE.labelled(common::EXERCISE_FEE),
            &Traded::options(page.series(field::SYMBOL).as_ref()),
            Charging::ExerciseFee,
        );
    }
    add_vat_rate(page);
}

pub fn describe(page: &mut Page) {
    let option = page.series(field::SYMBOL).map(|series| series.option);
    form(page, option == Some(None));
    let Some((request, result)) = page.run(&calculations::EXPIRY_SETTLEMENT) else {
        return;
    };
    page.imply(field::MULTIPLIER, result.multiplier);

    let worth = baht(result.value.abs());
    let fee = baht(result.fee);
    if result.outcome == ExpiryOutcome::Closed {
        page.gain_figure(common::NET_RESULT, result.cash);
        page.remark(words::MARKED_DAILY);
    } else {
        page.headline(
            if result.cash < Decimal::ZERO {
                words::YOU_PAY
            } else {
                words::YOU_RECEIVE
            },
            baht(result.cash.abs()),
            Tone::of(result.cash),
        );
    }
    page.figure(words::FEE, &fee);
    if let Some(profit) = result.profit {
        page.gain_figure(words::AFTER_PREMIUM, profit);
    }
    match result.outcome {
        ExpiryOutcome::Exercised => page.sentence(text!(words::EXERCISED, worth, fee)),
        ExpiryOutcome::Assigned => page.sentence(text!(
            words::ASSIGNED,
            worth,
            result.counterparty_cash.map(baht)
        )),
        ExpiryOutcome::Declined => page.sentence(text!(words::DECLINED, fee)),
        ExpiryOutcome::Worthless => page.sentence(words::WORTHLESS),
        ExpiryOutcome::Closed => page.sentence(text!(words::CLOSED, gain(result.value), fee)),
    }
    page.remark(words::OPENING_NOT_COUNTED);
    page.notes(&result.notes);

    let final_price = price(*request.final_price);
    let points = price(result.points);
    match option.flatten() {
        Some((OptionKind::Call, strike)) => page.step(
            common::INTRINSIC,
            text!("max({0} − {1}, 0) = {2}", final_price, strike, points),
        ),
        Some((OptionKind::Put, strike)) => page.step(
            common::INTRINSIC,
            text!("max({0} − {1}, 0) = {2}", strike, final_price, points),
        ),
        None => page.step(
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
        page.step(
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
        fee_step(page, words::FEE, &result.listed_fee);
    } else if result.outcome == ExpiryOutcome::Exercised {
        page.step(
            words::FEE,
            text!(words::CAPPED, baht(result.listed_fee.total), fee),
        );
    }
    page.step(
        words::CASH,
        text!(
            "{0} − {1} = {2}",
            baht(result.value),
            fee,
            gain(result.cash)
        ),
    );
    if let Some((premium, profit)) = result.premium.zip(result.profit) {
        page.step(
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
