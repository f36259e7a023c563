//! What an order costs.

use super::prelude::*;
use crate::ui::text::words::commission::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "commission", group: ACCOUNT_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

fn example(_: &Env, _: &str) -> Inputs {
    Inputs::of(&[("contracts", &50), ("price", &STOCK_PRICE)])
}

/// Returns whether shares are being traded, not contracts.
fn form(page: &mut Page) -> bool {
    page.section(ORDER, &[]);
    page.schedule(
        "",
        const { &field::SCHEDULE.named("schedule", SCHEDULE) },
        &Product::Options.into(),
        Charging::Required,
    );
    let chosen = page.value("schedule").to_owned();
    let hosted = &page.env.config.schedules;
    let hosted = hosted.iter().find(|host| host.id == chosen).map(|host| (host.product, &host.rates.1));
    let named =
        hosted.or(EXAMPLE_SCHEDULES.iter().find(|one| one.id == chosen).map(|one| (Some(one.product), &one.rates)));
    let is_shares = named.is_some_and(|(product, _)| product == Some(Product::Shares));
    if is_shares {
        page.add(specs![field::CONTRACTS.named("contracts", SHARE_COUNT)]);
    } else {
        page.add(specs![field::CONTRACTS, field::CONTRACTS.named("alreadyTraded", ALREADY_TRADED).or("0")]);
    }
    let own_needs_price = ["schedule.valueRate", "schedule.abovePrice"].iter().any(|key| !page.value(key).is_empty());
    if named.map_or(chosen == OWN_SCHEDULE && own_needs_price, |(_, rates)| {
        rates.value_rate.is_some() || rates.above_price.is_some()
    }) {
        page.add(specs![Spec::number("price", PRICE, BAHT)]);
        if is_shares { page.set("multiplier", 1.into()) } else { page.add(specs![field::MULTIPLIER.or("1000")]) }
    }
    page.vat_rate();
    is_shares
}

fn describe(page: &mut Page, _: &str) {
    let is_shares = form(page);
    let Some(result) = page.run(&api::COMMISSION) else { return };
    let commission = baht(result.commission);
    let vat = baht(result.vat);
    let total = baht(result.total);
    let (average_name, each) = if is_shares { (AVERAGE_A_SHARE, Style::FINE_BAHT) } else { (AVERAGE, Style::BAHT) };
    page.figure(WITH_VAT, &total);
    page.figure(COMMISSION, &commission);
    page.figure(average_name, each.of(result.average));
    page.sentence(say!(SENTENCE, &commission, &vat, each.of(result.average_with_vat)));
    if result.earlier_saving > Decimal::ZERO {
        page.sentence(say!(EARLIER_SAVING, baht(result.earlier_saving)));
    }

    let mut table = Table::new(BREAKDOWN, &[TIER, CONTRACTS, TIER_RATE, AMOUNT]);
    for tier in &result.tiers {
        let name = tier.to.map_or(say!(TIER_FROM, &tier.from), |to| say!(TIER_RANGE, &tier.from, &to));
        let rate = Style::FINE_BAHT.of(tier.per_contract);
        let amount = Style::FINE_BAHT.of(tier.amount);
        table.row(texts![&name, &tier.contracts, &rate, &amount]);
        page.step(&name, say!("{0} × {1} = {2}", &tier.contracts, &rate, &amount));
    }
    if let Some(value) = result.value.filter(|_| !result.value_rate.is_zero()) {
        let rate = percent(result.value_rate);
        let charge = Style::FINE_BAHT.of(result.value_charge);
        table.row(texts![say!(OF_VALUE, baht(value)), "", &rate, &charge]);
        page.step(VALUE_RATE, say!("{0} × {1} = {2}", baht(value), &rate, &charge));
    }
    table
        .row(texts![VAT, "", percent(result.vat_rate), &vat])
        .row(texts![TOTAL, "", "", &total])
        .tone_row(Tone::Marked);
    page.table(table);
    page.notes(&result.notes);
    page.step(VAT, say!("{0} × {1} = {2}", &commission, percent(result.vat_rate), &vat));
    page.step(WITH_VAT, say!("{0} + {1} = {2}", &commission, &vat, &total));
    page.step(average_name, say!("{0} ÷ {1} = {2}", &commission, page.number("contracts"), each.of(result.average)));
}
