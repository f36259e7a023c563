//! The futures, or the puts, that protect a portfolio of shares.

use crate::basics::{Decimal, NoteCode, to_float};
use crate::market::{Product, SET50, Traded};
use crate::planning::{Hedge, HedgePoint, HedgeRequest};
use crate::store::Inputs;
use crate::ui::form::{Env, Meaning, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{common, payoff, plan as words};
use crate::ui::i18n::{Style, Text, ToText, baht, fixed, gain, price, text, texts};
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::fees::{
    Charging, add_schedule, add_schedule_for_symbol, add_vat_rate, fee_step,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice, margin_notes};
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Action, Chart, Mark, Offer, Stroke, Table, Tone};
use crate::wire::calculations;

const PUT_STRIKE: Spec = field::STRIKE.named("putStrike", common::STRIKE);
const PUT_PRICE: Spec = field::PRICE.named("putPrice", common::PREMIUM);

pub fn example(env: &Env) -> Inputs {
    Inputs::of(&[
        ("value", &"1,000,000"),
        ("beta", &"1.1"),
        ("symbol", &example_future(env, "S50", 0)),
        ("price", &EXAMPLE_SPOT),
    ])
}

fn form(page: &mut Page) {
    page.section(
        words::PORTFOLIO,
        &[
            Spec::number("value", words::PORTFOLIO_VALUE, common::BAHT).meaning(Meaning::OfAccount),
            Spec::bare_number("beta", words::BETA).meaning(Meaning::OfAccount),
        ],
    );
    page.form_hint(words::BETA_HINT);
    page.section(
        words::WITH_FUTURES,
        &[
            field::symbol(Wanted::Futures),
            field::PRICE.labelled(words::FUTURES_PRICE),
            field::SPOT,
            field::MULTIPLIER,
        ],
    );
    quote_in_symbol(page, field::SYMBOL);
    add_schedule_for_symbol(page, "", Product::Futures);

    let series = page.series(field::SYMBOL);
    if series
        .as_ref()
        .is_none_or(|series| series.underlying.code() == SET50)
    {
        page.fold(
            words::PUTS_TO_COMPARE,
            &[
                PUT_STRIKE,
                PUT_PRICE,
                field::USUAL_VOLATILITY,
                field::USUAL_RATE,
            ],
        );
        let schedule = field::SCHEDULE.named("optionsSchedule", words::OPTIONS_COMMISSION);
        add_schedule(
            page,
            "",
            schedule,
            &Traded::options(series.as_ref()),
            Charging::Example,
        );
    }
    page.fold(common::MORE_INPUTS, &[field::DATE]);
    add_vat_rate(page);
    add_sheet_choice(page, true);
    add_linked_overrides(page);
    add_holidays(page);
}

fn puts_name(hedge: &Hedge) -> Option<Text> {
    let puts = hedge.puts.as_ref()?;
    Some(if puts.from_model {
        text!(words::BY_MODEL, words::WITH_PUTS)
    } else {
        words::WITH_PUTS.to_text()
    })
}

fn chart(hedge: &Hedge, spot: Decimal) -> Chart {
    let mut chart = Chart::new(payoff::CHART, (words::LEVEL, Style::PRICE), Style::GAIN);
    let line = |pick: fn(&HedgePoint) -> Option<Decimal>| {
        let point = |point: &HedgePoint| Some((to_float(point.price), to_float(pick(point)?)));
        hedge.curve.iter().filter_map(point).collect()
    };
    chart.line(
        words::WITH_FUTURES,
        Stroke::Main,
        line(|point| Some(point.with_futures)),
    );
    chart.line(
        puts_name(hedge),
        Stroke::Second,
        line(|point| point.with_puts),
    );
    chart.line(
        words::NO_HEDGE,
        Stroke::Danger,
        line(|point| Some(point.unhedged)),
    );
    chart.mark(Mark::Spot, to_float(spot), text!(payoff::SPOT_MARK, spot));
    chart
}

fn table(hedge: &Hedge) -> Table {
    let mut table = Table::new(
        words::RESULT_BY_LEVEL,
        &[
            words::LEVEL,
            words::CHANGE,
            words::NO_HEDGE,
            words::WITH_FUTURES,
        ],
    )
    .captioned(words::IN_BAHT);
    if let Some(name) = puts_name(hedge) {
        table.column(name);
    }
    for point in hedge.table.iter().rev() {
        table.row(texts![
            Style::decimals(0, 2).of(point.price),
            Style::PERCENT.signed().of(point.change)
        ]);
        for result in [point.unhedged, point.with_futures]
            .into_iter()
            .chain(point.with_puts)
        {
            table.cell(Style::decimals(0, 0).signed().of(result), Tone::of(result));
        }
    }
    table
}

fn show_puts(page: &mut Page, hedge: &Hedge) {
    let Some(puts) = &hedge.puts else { return };
    page.imply(PUT_STRIKE, puts.symbol.strike());
    page.imply(PUT_PRICE, text!(words::BY_MODEL, puts.price));
    let premium = if puts.from_model {
        let remedy = Offer::new(words::TYPE_PUT_PRICE, Action::Focus(page.path(PUT_PRICE)));
        page.warn_with(words::PUT_IS_MODELLED, vec![remedy]);
        text!(words::BY_MODEL, price(puts.price))
    } else {
        price(puts.price)
    };
    page.facts(words::OTHER_WAY);
    page.explained_fact(
        words::PUTS_INSTEAD,
        baht(puts.cost),
        text!(words::PUT_LINE, puts.contracts, puts.symbol, premium),
    );
    page.step(
        words::WITH_PUTS,
        text!(
            "{0} × {1} × {2} + {3} = {4}",
            puts.contracts,
            price(puts.price),
            puts.multiplier,
            baht(puts.opening_fee.total),
            baht(puts.cost)
        ),
    );
}

fn explain(page: &mut Page, request: &HedgeRequest, hedge: &Hedge) {
    let sold = hedge.contracts.abs();
    page.figure(words::TO_SELL, sold);
    page.figure(common::INITIAL_MARGIN, baht(hedge.initial_margin));
    page.figure(common::COMMISSION, baht(hedge.fees));
    if sold == 0 {
        page.sentence(text!(words::TOO_SMALL, fixed(hedge.exact_contracts, 2)));
    } else {
        let covered = hedge.covered.map(|share| Style::percent_to(0).of(share));
        page.sentence(text!(words::HEDGE_SENTENCE, sold, request.symbol, covered));
    }
    page.facts(words::WHAT_IT_TAKES);
    page.fact(common::INITIAL_MARGIN, baht(hedge.initial_margin));
    page.fact(words::BOTH_FEES, baht(hedge.fees));
    if !hedge.basis.is_zero() {
        page.explained_fact(words::BASIS, gain(hedge.basis), words::BASIS_LINE);
    }
    page.explained_fact(
        words::CASH_PER_PERCENT,
        baht(hedge.loss_per_percent),
        words::CASH_LINE,
    );
    page.step(
        words::TO_SELL,
        text!(
            "{0} × {1} ÷ ({2} × {3}) = {4} → {5}",
            baht(*request.value),
            *request.beta,
            price(*request.price),
            hedge.multiplier,
            hedge.exact_contracts,
            sold
        ),
    );
    fee_step(page, common::OPENING_FEE, &hedge.opening_fee);
}

pub fn describe(page: &mut Page) {
    form(page);
    let Some((request, mut hedge)) = page.run(&calculations::HEDGE) else {
        return;
    };
    let spot = *request.spot.unwrap_or(request.price);
    page.imply(field::MULTIPLIER, hedge.multiplier);
    page.imply(field::SPOT, spot);
    explain(page, &request, &hedge);
    show_puts(page, &hedge);
    page.chart(chart(&hedge, spot));
    page.table(table(&hedge));
    // The caution on the put has said so, with its remedy.
    hedge
        .notes
        .retain(|note| note.code() != NoteCode::ModelPrices);
    margin_notes(page, &hedge.notes, None);
}
