//! The futures, or the puts, that protect a portfolio of shares.

use crate::basics::{Decimal, NoteCode, to_float};
use crate::market::{Product, SET50, Traded};
use crate::planning::{Hedge, HedgePoint, HedgeRequest};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Meaning, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{common, payoff, plan as words};
use crate::ui::i18n::{Style, Text, ToText, baht, fixed, gain, price, text, texts};
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::fees::{
    Charging, add_schedule, add_schedule_for_symbol, add_vat_rate, fee_step,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice};
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Action, Chart, Mark, Offer, Report, Stroke, Table, Tone};
use crate::wire::calculations;

const PUT_STRIKE: Spec = field::STRIKE.named("putStrike", common::STRIKE);
const PUT_PRICE: Spec = field::PRICE.named("putPrice", common::PREMIUM);

pub const STEPS: Steps<HedgeRequest, Hedge> = Steps::new(
    form,
    |request, core| core.run(&calculations::HEDGE, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    Inputs::of(&[
        ("value", &"1,000,000"),
        ("beta", &"1.1"),
        ("symbol", &example_future(env, "S50", 0)),
        ("price", &EXAMPLE_SPOT),
    ])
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

fn show_puts(report: &mut Report, hedge: &Hedge) {
    let Some(puts) = &hedge.puts else { return };
    report.placeholder(PUT_STRIKE, puts.symbol.strike());
    report.placeholder(PUT_PRICE, text!(words::BY_MODEL, puts.price));
    let premium = if puts.from_model {
        let remedy = Offer::new(words::TYPE_PUT_PRICE, Action::FocusField(PUT_PRICE.into()));
        report.warn_with(words::PUT_IS_MODELLED, vec![remedy]);
        text!(words::BY_MODEL, price(puts.price))
    } else {
        price(puts.price)
    };
    report.facts(words::OTHER_WAY);
    report.explained_fact(
        words::PUTS_INSTEAD,
        baht(puts.cost),
        text!(words::PUT_LINE, puts.contracts, puts.symbol, premium),
    );
    report.step(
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

fn explain(report: &mut Report, request: &HedgeRequest, hedge: &Hedge) {
    let sold = hedge.contracts.abs();
    report.figure(words::TO_SELL, sold);
    report.figure(common::INITIAL_MARGIN, baht(hedge.initial_margin));
    report.figure(common::COMMISSION, baht(hedge.fees));
    if sold == 0 {
        report.sentence(text!(words::TOO_SMALL, fixed(hedge.exact_contracts, 2)));
    } else {
        let covered = hedge.covered.map(|share| Style::percent_to(0).of(share));
        report.sentence(text!(words::HEDGE_SENTENCE, sold, request.symbol, covered));
    }
    report.facts(words::WHAT_IT_TAKES);
    report.fact(common::INITIAL_MARGIN, baht(hedge.initial_margin));
    report.fact(words::BOTH_FEES, baht(hedge.fees));
    if !hedge.basis.is_zero() {
        report.explained_fact(words::BASIS, gain(hedge.basis), words::BASIS_LINE);
    }
    report.explained_fact(
        words::CASH_PER_PERCENT,
        baht(hedge.loss_per_percent),
        words::CASH_LINE,
    );
    report.step(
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
    fee_step(report, common::OPENING_FEE, &hedge.opening_fee);
}

fn form(form: &mut Form) -> Option<HedgeRequest> {
    form.section(
        words::PORTFOLIO,
        &[
            Spec::number("value", words::PORTFOLIO_VALUE, common::BAHT).meaning(Meaning::OfAccount),
            Spec::bare_number("beta", words::BETA).meaning(Meaning::OfAccount),
        ],
    );
    form.hint(words::BETA_HINT);
    form.section(
        words::WITH_FUTURES,
        &[
            field::symbol(Wanted::Futures),
            field::PRICE.labelled(words::FUTURES_PRICE),
            field::SPOT,
            field::MULTIPLIER,
        ],
    );
    quote_in_symbol(form, field::SYMBOL);
    add_schedule_for_symbol(form, "", Product::Futures);

    let series = form.series(field::SYMBOL);
    if series
        .as_ref()
        .is_none_or(|series| series.underlying.code() == SET50)
    {
        form.fold(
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
            form,
            "",
            schedule,
            &Traded::options(series.as_ref()),
            Charging::Example,
        );
    }
    form.fold(common::MORE_INPUTS, &[field::DATE]);
    add_vat_rate(form);
    add_sheet_choice(form, true);
    add_linked_overrides(form);
    add_holidays(form);
    form.request_with_sheet(|request: &mut HedgeRequest| &mut request.sheet)
}

fn report(report: &mut Report, request: &HedgeRequest, hedge: &Hedge) {
    let spot = *request.spot.unwrap_or(request.price);
    report.placeholder(field::MULTIPLIER, hedge.multiplier);
    report.placeholder(field::SPOT, spot);
    explain(report, request, hedge);
    show_puts(report, hedge);
    report.chart(chart(hedge, spot));
    report.table(table(hedge));
    // The caution on the put has said so, with its remedy.
    let mut notes = hedge.notes.clone();
    notes.retain(|note| note.code() != NoteCode::ModelPrices);
    report.notes(&notes);
}
