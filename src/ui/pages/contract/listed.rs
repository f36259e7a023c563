//! The series and strikes listed on a date, to pick from.

use strum::VariantArray;

use crate::basics::{OptionKind, value_of};
use crate::market::{ListedSeries, ListedSeriesRequest, SET50, Series, Underlying};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Steps};
use crate::ui::i18n::phrases::{common, contract as words};
use crate::ui::i18n::{Text, ToText, text, texts};
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::report::{Handover, Report, Table, Tone};
use crate::wire::calculations;

pub const STEPS: Steps<ListedSeriesRequest, ListedSeries> = Steps::new(
    form,
    |request, core| core.run(&calculations::LISTED_SERIES, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    Inputs::of(&[
        ("underlying", &SET50),
        ("spot", &EXAMPLE_SPOT),
        ("date", &env.day(0)),
    ])
}

fn form(form: &mut Form) -> Option<ListedSeriesRequest> {
    form.section(common::UNDERLYING, &[field::UNDERLYING, field::RULES_DATE]);
    if form.read(field::UNDERLYING) == Some(Underlying::set50()) {
        form.add(&[field::SPOT.labelled(words::INDEX_FOR_STRIKES).wide(true)]);
    }
    form.fold(common::MORE_INPUTS, &[]);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, request: &ListedSeriesRequest, listed: &ListedSeries) {
    let nearest = listed.months.first();
    report.figure(
        words::NEAREST,
        nearest.map_or(common::UNKNOWN.to_text(), |month| month.symbol.to_text()),
    );
    report.figure(
        common::LAST_TRADING_DAY,
        nearest.map(|month| month.last_trading_day),
    );
    report.figure(words::LISTED_COUNT, nearest.map(|_| listed.months.len()));
    report.sentence(if nearest.is_some() {
        words::LISTED_SENTENCE
    } else {
        words::MONTHS_UNKNOWN
    });

    let pick = |table: &mut Table, series: &Series| {
        let action = Handover::Terms(series.clone(), request.date).into();
        table
            .cell(series, Tone::Plain)
            .button(series, series, action);
    };
    let mut futures = Table::new(
        words::FUTURES,
        &[common::SYMBOL, common::LAST_TRADING_DAY, common::DAYS],
    );
    for month in &listed.months {
        pick(futures.row(texts![]), &month.symbol);
        futures
            .cell(month.last_trading_day, Tone::Plain)
            .cell(month.days_left, Tone::Plain);
    }
    report.table(futures);
    if listed.strikes.is_empty()
        && listed.months.iter().any(|month| month.has_options)
        && request.underlying != Underlying::set50()
    {
        report.remark(words::STRIKES_UNKNOWN);
    }
    for (index, month) in listed
        .months
        .iter()
        .filter(|month| month.has_options)
        .enumerate()
    {
        let mut options = Table::new(
            text!(words::OPTIONS_OF, month.month),
            &[common::STRIKE, common::CALL, common::PUT],
        );
        for &strike in &listed.strikes {
            options.row(texts![strike]);
            for &kind in OptionKind::VARIANTS {
                pick(
                    &mut options,
                    &Series::set50_option(month.month, kind, strike),
                );
            }
        }
        report.table(if index == 0 {
            options
        } else {
            options.folded()
        });
    }
    report.notes(&listed.notes);
    report.step(
        words::LISTED_COUNT,
        text!(
            words::LISTED_STEP,
            Text::join(
                listed.months.iter().map(|month| month.month.to_text()),
                ", "
            )
        ),
    );
    if let [first, .., last] = listed.strikes[..] {
        report.step(
            common::STRIKE,
            text!(words::STRIKES_STEP, value_of(request.spot), first, last),
        );
    }
}
