//! A future marked to market, day by day.

use crate::account::{Ledger, LedgerRequest};
use crate::basics::to_float;
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Form, Meaning, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{common, margin as words};
use crate::ui::i18n::{Style, ToText, baht, gain, price, text, texts};
use crate::ui::pages::parts::columns::forget_choices;
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::levels::{rate_date, status_name};
use crate::ui::pages::parts::prices::read_pasted_prices;
use crate::ui::pages::parts::sheet::{add_sheet_choice, add_todays_rates};
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Chart, Fit, Key, Report, Stroke, Table, Tone};
use crate::wire::calculations;

const PRICES: Spec = Spec::new("text", words::SETTLEMENT_PRICES, Control::Table)
    .meaning(Meaning::OfSeries)
    .hint(words::PRICES_HINT)
    .on_edit(forget_choices);
const DEPOSIT: Spec =
    Spec::number("deposit", words::DEPOSIT, common::BAHT).meaning(Meaning::OfAccount);

/// The later days are worked out in the same way, and are all in the table.
const DAYS_WORKED: usize = 10;

pub const STEPS: Steps<LedgerRequest, Ledger> = Steps::new(
    form,
    |request, core| core.run(&calculations::LEDGER, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let prices = "984.5 976.2 968.9 961.0 964.3 955.8 971.4 986.0".replace(' ', "\n");
    Inputs::of(&[
        ("symbol", &example_future(env, "S50", 0)),
        ("quantity", &2),
        ("price", &"981.0"),
        ("text", &prices),
    ])
}

fn chart(result: &Ledger) -> Chart {
    let mut chart = Chart::new(
        words::BALANCE_CHART,
        (words::DAY, Style::NUMBER),
        Style::BAHT,
    );
    chart.has_dots = true;
    let days = result
        .days
        .iter()
        .map(|day| (day.day as f64, to_float(day.balance)));
    chart.line(
        words::BALANCE,
        Stroke::Main,
        [(0.0, to_float(result.deposit))]
            .into_iter()
            .chain(days)
            .collect(),
    );
    let margins = || {
        [result.margin]
            .into_iter()
            .chain(result.days.iter().map(|day| day.margin))
            .enumerate()
    };
    let maintenance = margins().map(|(day, margin)| (day as f64, to_float(margin.maintenance)));
    chart.line(words::MM, Stroke::Warning, maintenance.collect());
    let force_close =
        margins().filter_map(|(day, margin)| Some((day as f64, to_float(margin.force_close?))));
    chart.line(words::FM, Stroke::Danger, force_close.collect());
    chart
}

fn form(form: &mut Form) -> Option<LedgerRequest> {
    form.section(
        common::POSITION,
        &[
            field::symbol(Wanted::Futures),
            field::QUANTITY,
            field::PRICE.labelled(common::OPENING_PRICE),
            DEPOSIT,
            PRICES,
        ],
    );
    quote_in_symbol(form, field::SYMBOL);
    let list = read_pasted_prices(form, false);
    form.section(words::TITLE, &[]);
    let own_sheet = add_sheet_choice(form, true);
    add_todays_rates(form, own_sheet);
    form.fold(common::MORE_INPUTS, &[field::MULTIPLIER, field::DATE]);
    add_holidays(form);
    let list = list?;
    form.derive(Key::new("dates"), PRICES, &list.dates);
    form.request_with_sheet(|request: &mut LedgerRequest| &mut request.sheet)
}

fn report(report: &mut Report, request: &LedgerRequest, result: &Ledger) {
    report.placeholder(DEPOSIT, result.deposit);
    report.placeholder(field::MULTIPLIER, result.multiplier);

    report.gain_figure(common::PROFIT, result.profit);
    report.headline(
        words::CALLS,
        result.calls,
        if result.calls > 0 {
            Tone::Warning
        } else {
            Tone::Plain
        },
    );
    report.figure(words::TOP_UPS, baht(result.top_ups));
    report.sentence(text!(
        words::LEDGER_SENTENCE,
        baht(result.deposit),
        baht(result.top_ups),
        baht(result.balance)
    ));
    if let Some(day) = result.days.iter().find(|day| day.margin != result.margin) {
        report.sentence(text!(
            words::MARGIN_RISES,
            day.date,
            baht(day.margin.initial),
            baht(day.margin.maintenance)
        ));
    }
    report.chart(chart(result));
    let quantity = *request.quantity;
    let each = result.rate.rates.outright;
    for (name, each, level) in [
        (words::INITIAL, each.initial, result.margin.initial),
        (
            words::MAINTENANCE,
            each.maintenance,
            result.margin.maintenance,
        ),
    ] {
        report.step(
            text!("{0} · {1}", name, rate_date(&result.rate)),
            text!("{0} × {1} = {2}", quantity.abs(), baht(each), baht(level)),
        );
    }
    let mut table = Table::new(
        words::LEDGER,
        &[
            words::DAY,
            common::PRICE,
            words::MARK_TO_MARKET,
            words::BALANCE,
            words::TOP_UP,
            common::STATUS,
        ],
    )
    .captioned(words::LEDGER_CAPTION);
    table.fit = Fit::Wrap;
    for day in &result.days {
        let (status, tone) = status_name(day.status);
        table
            .row(texts![
                day.date.map_or(day.day.to_text(), |date| date.to_text()),
                price(day.price)
            ])
            .gain_cell(day.mark_to_market);
        table
            .cell(baht(day.balance), Tone::Plain)
            .cell((!day.top_up.is_zero()).then(|| baht(day.top_up)), tone)
            .cell(status, tone);
        if day.day <= DAYS_WORKED {
            report.step(
                text!(words::DAY_NAME, day.day),
                text!(
                    "{0} × {1} × {2} = {3}",
                    price(day.change),
                    result.multiplier,
                    quantity,
                    gain(day.mark_to_market)
                ),
            );
        }
    }
    report.table(table);
    report.notes(&result.notes);
}
