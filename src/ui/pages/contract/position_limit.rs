//! A holding against the position limit.

use crate::market::{PositionLimit, PositionLimitRequest, SET50};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, ListSpec, Meaning, Spec, Steps};
use crate::ui::i18n::phrases::{common, contract as words};
use crate::ui::i18n::{Style, text, texts};
use crate::ui::pages::parts::examples::{example_call, example_future};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::report::{Report, Table, Tone};
use crate::wire::calculations;

const LIMIT: Spec = Spec::bare_number("limit", words::POSITION_LIMIT);
const REPORTABLE_LEVEL: Spec = Spec::bare_number("reportableLevel", words::REPORTABLE_LEVEL);

const HOLDINGS_LIST: ListSpec = ListSpec {
    key: "positions",
    row_name: common::POSITION_NAME,
    least: 1,
    most: 200,
    fields: &[field::QUANTITY, field::SYMBOL],
    more: Some((
        words::DELTA_DETAIL,
        &[Spec::bare_number("delta", common::DELTA).meaning(Meaning::OfSeries)],
    )),
    adders: &[(common::ADD_POSITION, "symbol", "")],
};

pub const STEPS: Steps<PositionLimitRequest, PositionLimit> = Steps::new(
    form,
    |request, core| core.run(&calculations::POSITION_LIMIT, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::of(&[("date", &env.day(0))]);
    inputs.push_row(
        "positions",
        &[
            ("symbol", &example_future(env, SET50, 0)),
            ("quantity", &400),
        ],
    );
    inputs.push_row(
        "positions",
        &[
            ("symbol", &example_call(env, 0).0),
            ("quantity", &300),
            ("delta", &"0.52"),
        ],
    );
    inputs
}

fn form(form: &mut Form) -> Option<PositionLimitRequest> {
    form.section(words::HOLDINGS, &[]);
    form.list(HOLDINGS_LIST);
    form.add(&[LIMIT, REPORTABLE_LEVEL, field::RULES_DATE]);
    form.fold(common::MORE_INPUTS, &[]);
    add_holidays(form);
    form.request()
}

fn report(report: &mut Report, _: &PositionLimitRequest, result: &PositionLimit) {
    report.placeholder(LIMIT, result.limit);
    report.placeholder(REPORTABLE_LEVEL, result.reportable_level);

    let (standing, sentence, tone) = if result.within_limit {
        (words::WITHIN, words::WITHIN_SENTENCE, Tone::Gain)
    } else {
        (words::OVER, words::OVER_SENTENCE, Tone::Loss)
    };
    report.figure(words::LARGEST_NET, result.largest);
    report.headline(words::POSITION_LIMIT, standing, tone);
    report.figure(
        words::REPORTABLE,
        result.reportable.map_or(common::UNKNOWN, |is_reportable| {
            if is_reportable {
                common::YES
            } else {
                common::NO
            }
        }),
    );
    let binding = result
        .nearest_month
        .as_ref()
        .filter(|nearest| nearest.room == result.room);
    report.sentence(text!(
        sentence,
        result.room.abs(),
        binding.map_or(result.limit, |nearest| nearest.limit)
    ));
    if let Some(nearest) = &result.nearest_month {
        report.sentence(text!(
            words::NEAREST_MONTH_SENTENCE,
            nearest.month,
            nearest.limit
        ));
    }
    if let Some(level) = &result.reportable_level {
        report.sentence(text!(words::REPORT_SENTENCE, level));
    }
    let mut table = Table::new(words::NET_BY_MONTH, &[common::MONTH, words::NET]);
    let signed = Style::NUMBER.signed();
    for month in &result.months {
        table.row(texts![month.month, signed.of(month.net)]);
    }
    table
        .row(texts![words::ALL_MONTHS, signed.of(result.net)])
        .tone_row(Tone::Marked);
    report.table(table);
    report.notes(&result.notes);
    report.step(words::LARGEST_NET, text!(words::NET_STEP, result.largest));
    match binding {
        Some(nearest) => report.step(
            words::POSITION_LIMIT,
            text!(
                words::NEAREST_MONTH_STEP,
                nearest.month,
                nearest.limit,
                nearest.room
            ),
        ),
        None => report.step(
            words::POSITION_LIMIT,
            text!("{0} − {1} = {2}", result.limit, result.largest, result.room),
        ),
    }
}
