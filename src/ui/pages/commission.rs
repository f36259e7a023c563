//! What an order costs.

use super::parts::examples::STOCK_PRICE;
use super::parts::fees::{
    ABOVE_PRICE, Charging, VALUE_RATE, add_schedule, add_vat_rate, my_fee_named,
};
use super::parts::own_rates::OWN_SCHEDULE;
use crate::basics::Decimal;
use crate::market::{Commission, CommissionRequest, EXAMPLE_SCHEDULES, FeeRates, Product};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Form, Meaning, Mode, Spec, Steps};
use crate::ui::i18n::phrases::{commission as words, common, questions, shell};
use crate::ui::i18n::{Style, baht, percent, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::report::{Report, Table, Tone};
use crate::wire::{calculations, from_value};

pub const CALCULATOR: Calculator = Calculator {
    name: "commission",
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::COMMISSION,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

#[derive(PartialEq)]
enum Counted {
    Contracts,
    Shares,
}

const STEPS: Steps<(CommissionRequest, Counted), Commission> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::COMMISSION, request),
    report,
);

fn example(_: &Env) -> Inputs {
    Inputs::of(&[("contracts", &50), ("price", &STOCK_PRICE)])
}

fn form(form: &mut Form) -> Option<(CommissionRequest, Counted)> {
    form.section(words::ORDER, &[]);
    add_schedule(
        form,
        "",
        field::SCHEDULE.labelled(words::SCHEDULE),
        &Product::Options.into(),
        Charging::Required,
    );
    let chosen = form.value(field::SCHEDULE).to_owned();
    let hosted = &form.env.config.schedules;
    let hosted = hosted
        .iter()
        .find(|host| host.id == chosen)
        .map(|host| (host.product, &host.rates.rates));
    let mine = my_fee_named(form, &chosen)
        .and_then(|fee| Some((fee.product, from_value::<FeeRates>(&fee.rates).ok()?)));
    let named = mine
        .as_ref()
        .map(|(product, rates)| (*product, rates))
        .or(hosted)
        .or(EXAMPLE_SCHEDULES
            .iter()
            .find(|one| one.id == chosen)
            .map(|one| (Some(one.product), &one.rates)));
    let is_shares = named.is_some_and(|(product, _)| product == Some(Product::Shares));
    if is_shares {
        form.add(&[field::CONTRACTS.labelled(words::SHARE_COUNT)]);
    } else {
        form.add(&[
            field::CONTRACTS,
            field::CONTRACTS
                .named("alreadyTraded", words::ALREADY_TRADED)
                .with_default("0"),
        ]);
    }
    let own_needs_price = [VALUE_RATE, ABOVE_PRICE]
        .iter()
        .any(|field| !form.value(field.under("schedule.")).is_empty());
    if named.map_or(chosen == OWN_SCHEDULE && own_needs_price, |(_, rates)| {
        rates.value_rate.is_some() || rates.above_price.is_some()
    }) {
        form.add(&[Spec::number("price", common::PRICE, common::BAHT).meaning(Meaning::OfSeries)]);
        if is_shares {
            form.set(field::MULTIPLIER, 1)
        } else {
            form.add(&[field::MULTIPLIER.with_default("1000")])
        }
    }
    add_vat_rate(form);
    Some((
        form.request()?,
        if is_shares {
            Counted::Shares
        } else {
            Counted::Contracts
        },
    ))
}

fn report(
    report: &mut Report,
    (request, counted): &(CommissionRequest, Counted),
    result: &Commission,
) {
    let commission = baht(result.commission);
    let vat = baht(result.vat);
    let total = baht(result.total);
    let (average_name, sentence, each) = if *counted == Counted::Shares {
        (
            words::AVERAGE_A_SHARE,
            words::SHARES_SENTENCE,
            Style::FINE_BAHT,
        )
    } else {
        (words::AVERAGE, words::SENTENCE, Style::BAHT)
    };
    report.figure(words::WITH_VAT, &total);
    report.figure(common::COMMISSION, &commission);
    report.figure(average_name, each.of(result.average));
    report.sentence(text!(
        sentence,
        commission,
        vat,
        each.of(result.average_with_vat)
    ));
    if result.earlier_saving > Decimal::ZERO {
        report.sentence(text!(words::EARLIER_SAVING, baht(result.earlier_saving)));
    }

    let mut table = Table::new(
        words::BREAKDOWN,
        &[
            words::TIER,
            common::CONTRACTS,
            words::TIER_RATE,
            words::AMOUNT,
        ],
    );
    for tier in &result.tiers {
        let name = tier.to.map_or(text!(words::TIER_FROM, tier.from), |to| {
            text!(words::TIER_RANGE, tier.from, to)
        });
        let rate = Style::FINE_BAHT.of(tier.per_contract);
        let amount = Style::FINE_BAHT.of(tier.amount);
        table.row(texts![name, tier.contracts, rate, amount]);
        report.step(
            &name,
            text!("{0} × {1} = {2}", tier.contracts, rate, amount),
        );
    }
    if let Some(value) = result.value.filter(|_| !result.value_rate.is_zero()) {
        let rate = percent(result.value_rate);
        let charge = Style::FINE_BAHT.of(result.value_charge);
        table.row(texts![
            text!(words::OF_VALUE, baht(value)),
            "",
            rate,
            charge
        ]);
        report.step(
            words::VALUE_RATE,
            text!("{0} × {1} = {2}", baht(value), rate, charge),
        );
    }
    table
        .row(texts![common::VAT, "", percent(result.vat_rate), vat])
        .row(texts![common::TOTAL, "", "", total])
        .tone_row(Tone::Marked);
    report.table(table);
    report.notes(&result.notes);
    report.step(
        common::VAT,
        text!("{0} × {1} = {2}", commission, percent(result.vat_rate), vat),
    );
    report.step(
        words::WITH_VAT,
        text!("{0} + {1} = {2}", commission, vat, total),
    );
    report.step(
        average_name,
        text!(
            "{0} ÷ {1} = {2}",
            commission,
            *request.contracts,
            each.of(result.average)
        ),
    );
}
