//! The cash at expiry, and the final settlement price.

use super::prelude::*;
use crate::ui::text::words::expiry::*;

pub(super) const CALCULATOR: Calculator = Calculator {
    name: "expiry",
    group: OPTIONS_GROUP,
    title: TITLE,
    lead: LEAD,
    modes: &[("cash", CASH_MODE), ("price", PRICE_MODE)],
    example,
    describe: |page, mode| if mode == "cash" { cash(page) } else { final_price(page) },
};

fn example(env: &Env, mode: &str) -> Inputs {
    let (symbol, premium) = env.call(0);
    if mode == "cash" {
        return Inputs::of(&[("symbol", &symbol), ("quantity", &2), ("finalPrice", &"1,012.46"), ("price", &premium)]);
    }
    let values = "1011.82 1012.04 1012.31 1011.67 1012.55 1012.90 1013.42 1012.76 1012.38 1013.05 1012.21 1012.61";
    Inputs::of(&[("text", &values.replace(' ', "\n"))])
}

fn cash_form(page: &mut Page, is_future: bool) {
    page.section(
        POSITION,
        specs![field::symbol(Wanted::Series), field::QUANTITY, field::PRICE.named("finalPrice", FINAL_PRICE)],
    );
    if is_future {
        page.add(specs![field::PRICE.named("price", OPENING_PRICE)]);
        page.schedule_for_symbol("", Product::Futures);
    } else {
        page.add(specs![field::PRICE.named("price", PREMIUM)]);
        if !page.is_short("quantity") {
            page.add(specs![Spec::new("decline", DECLINE, Control::Check)]);
        }
    }
    page.quote_in_symbol("symbol");
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER]);
    if !is_future {
        page.schedule(
            "",
            const { &field::SCHEDULE.named("schedule", EXERCISE_FEE) },
            &Traded::options(page.series("symbol").as_ref()),
            Charging::ExerciseFee,
        );
    }
    page.vat_rate();
}

fn cash(page: &mut Page) {
    let option = page.series("symbol").map(|series| series.option);
    cash_form(page, option == Some(None));
    let Some(result) = page.run(&api::EXPIRY_SETTLEMENT) else { return };
    page.imply("multiplier", result.multiplier);

    let worth = baht(result.value.abs());
    let fee = baht(result.fee);
    if result.outcome == ExpiryOutcome::Closed {
        page.gain_figure(NET_RESULT, result.cash);
        page.remark(MARKED_DAILY);
    } else {
        page.headline(
            if result.cash < Decimal::ZERO { YOU_PAY } else { YOU_RECEIVE },
            baht(result.cash.abs()),
            Tone::of(result.cash),
        );
    }
    page.figure(FEE, &fee);
    result.profit.into_iter().for_each(|profit| page.gain_figure(AFTER_PREMIUM, profit));
    match result.outcome {
        ExpiryOutcome::Exercised => page.sentence(say!(EXERCISED, &worth, &fee)),
        ExpiryOutcome::Assigned => page.sentence(say!(ASSIGNED, &worth, result.counterparty_cash.map(baht))),
        ExpiryOutcome::Declined => page.sentence(say!(DECLINED, &fee)),
        ExpiryOutcome::Worthless => page.sentence(WORTHLESS),
        ExpiryOutcome::Closed => page.sentence(say!(CLOSED, gain(result.value), &fee)),
    }
    page.remark(OPENING_NOT_COUNTED);
    page.notes(&result.notes);

    let final_price = price(page.number("finalPrice"));
    let points = price(result.points);
    match option.flatten() {
        Some((OptionKind::Call, strike)) => {
            page.step(INTRINSIC, say!("max({0} − {1}, 0) = {2}", &final_price, &strike, &points))
        }
        Some((OptionKind::Put, strike)) => {
            page.step(INTRINSIC, say!("max({0} − {1}, 0) = {2}", &strike, &final_price, &points))
        }
        None => page.step(PRICE, say!("{0} − {1} = {2}", &final_price, price(page.number("price")), &points)),
    }
    if result.outcome != ExpiryOutcome::Declined {
        page.step(
            VALUE,
            say!("{0} × {1} × {2} = {3}", &points, &result.multiplier, page.number("quantity"), gain(result.value)),
        );
    }
    if result.fee == result.listed_fee.total {
        page.fee_step(FEE, &result.listed_fee);
    } else if result.outcome == ExpiryOutcome::Exercised {
        page.step(FEE, say!(CAPPED, baht(result.listed_fee.total), &fee));
    }
    page.step(CASH, say!("{0} − {1} = {2}", baht(result.value), &fee, gain(result.cash)));
    if let Some((premium, profit)) = result.premium.zip(result.profit) {
        page.step(AFTER_PREMIUM, say!("{0} + ({1}) = {2}", baht(result.cash), baht(premium), gain(profit)));
    }
}

fn final_price(page: &mut Page) {
    page.section(
        VALUES,
        specs![
            Spec::select("method", METHOD, &[("trimmed", TRIMMED), ("volume-weighted", WEIGHTED), ("mean", MEAN)]),
            Spec::new("text", PASTE_VALUES, Control::Table).hint(VALUES_HINT).then(forget_choices),
        ],
    );
    let is_weighted = page.value("method") == Averaging::VolumeWeighted.code();
    let Some(list) = page.pasted_prices(is_weighted) else { return };
    page.derive("volumes", "text", &list.volumes.iter().map(Decimal::normalize).collect::<Vec<_>>());
    let Some(result) = page.run(&api::FINAL_SETTLEMENT_PRICE) else { return };

    let dropped: Vec<Text> =
        result.values.iter().filter(|value| value.status != ValueUse::Used).map(|value| price(value.price)).collect();
    page.figure(FINAL_PRICE, price(result.price));
    page.figure(VALUES_GIVEN, result.values.len());
    page.figure(DROPPED, dropped.len());
    page.sentence(say!(PRICE_SENTENCE, price(result.price)));
    page.buttons(vec![(USE_PRICE.into_text(), Action::Switch("cash", Inputs::of(&[("finalPrice", &result.price)])))]);
    let mut table = Table::new(VALUES_GIVEN, &[NUMBER, PRICE, if is_weighted { VOLUME } else { STATUS }]);
    for (index, value) in result.values.iter().enumerate() {
        let (status, tone) = match value.status {
            ValueUse::Used => (USED, Tone::Plain),
            ValueUse::DroppedHigh => (DROPPED_HIGH, Tone::Warning),
            ValueUse::DroppedLow => (DROPPED_LOW, Tone::Warning),
        };
        table
            .row(texts![index + 1, price(value.price), value.volume.map_or(status.text(), |volume| volume.text())])
            .tone_row(tone);
    }
    page.table(table);
    if !dropped.is_empty() {
        page.step(DROPPED, say!("{0}", Text::joined(dropped, " · ")));
    }
    page.step(FINAL_PRICE, say!("{0} ÷ {1} = {2}", &result.sum, &result.divisor, price(result.price)));
}
