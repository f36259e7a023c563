//! The payoff page's report.

use super::calculation::{Answer, MarginNeeded};
use super::request::Request;
use super::{at_expiry, before_expiry, comparison};
use crate::basics::{CalcError, Cause, Note, NoteCode, Result};
use crate::ui::form::FieldNames;
use crate::ui::i18n::phrases::{common, payoff as words};
use crate::ui::i18n::{Phrase, Text, baht, text};
use crate::ui::pages::parts::field;
use crate::ui::report::{Inset, Message, Report};

/// The answer at expiry does not depend on the curve before it.
fn say_why_no_outlook(report: &mut Report, names: &FieldNames, error: &CalcError) {
    let reason = names.explain(error);
    match (error.cause(), names.named_by(error)) {
        (Cause::BelowLowerBound | Cause::AboveUpperBound, _) => report.remark(text!(
            words::NO_OUTLOOK,
            text!(words::GIVE_VOLATILITY, reason)
        )),
        (Cause::Required, Some(missing)) => {
            report.remark(text!(words::OUTLOOK_NEEDS, missing.label))
        }
        (Cause::Required | Cause::Expired, _) => report.remark(text!(words::NO_OUTLOOK, reason)),
        _ => {
            report.say(Message::Fault(error.clone()));
            report.remark(text!(words::NO_OUTLOOK, reason));
        }
    }
}

fn show_margin(report: &mut Report, names: &FieldNames, margin: &Result<MarginNeeded>) {
    let name = common::INITIAL_MARGIN;
    let (label, initial, notes) = match margin {
        Ok(MarginNeeded::Nothing) => {
            return report.explained_fact(name, common::NONE, words::NO_MARGIN);
        }
        Ok(MarginNeeded::Futures(margin)) => (name, margin.initial, &margin.notes),
        Ok(MarginNeeded::Options(margin)) => {
            report.placeholder(field::CLEARING_RATE, margin.clearing_rate);
            (words::MARGIN_ESTIMATE, margin.initial, &margin.notes)
        }
        Err(error) if error.cause() == Cause::Required => {
            return report.fact(name, common::UNKNOWN);
        }
        Err(error) => return report.explained_fact(name, common::UNKNOWN, names.explain(error)),
    };
    report.explained_fact(label, baht(initial), words::MARGIN_LINE);
    // The margin is not this page's answer, and the payoff has noted the legs already.
    let is_of_rates = |note: &&Note| {
        note.field().is_empty()
            || matches!(
                note.code(),
                NoteCode::RatePerContract | NoteCode::SheetRowsSkipped
            )
    };
    let notes: Vec<Note> = notes.iter().filter(is_of_rates).cloned().collect();
    report.notes(&notes);
}

/// Today's initial margin, and then that of the what-if where it differs.
fn margin_at_what_if(answer: &Answer) -> Option<(Phrase, Text)> {
    let (name, today) = match answer.margin.as_ref().ok()? {
        MarginNeeded::Nothing => return None,
        MarginNeeded::Futures(margin) => (common::INITIAL_MARGIN, margin.initial),
        MarginNeeded::Options(margin) => (words::MARGIN_ESTIMATE, margin.initial),
    };
    let value = match &answer.margin_then {
        None => baht(today),
        Some(Ok(then)) => text!("{0} → {1}", baht(today), baht(*then)),
        Some(Err(_)) => text!("{0} → {1}", baht(today), common::UNKNOWN),
    };
    Some((name, value))
}

pub fn report(report: &mut Report, request: &Request, answer: &Answer) {
    let Request {
        is_charged,
        movable,
        names,
        ..
    } = request;
    let summary = &answer.summary;
    let outlook = answer
        .outlook
        .as_ref()
        .inspect_err(|error| say_why_no_outlook(report, names, error))
        .ok();

    summary.headlines(report, *is_charged);
    let mut chart = summary.chart(outlook);
    chart.handles = movable.handles(&summary.legs);
    let compared = answer.compared.as_ref();
    let comparison =
        compared.and_then(|compared| comparison::show(report, summary, compared, &mut chart));
    report.chart(chart);
    let builder = movable.builder(&summary.legs, compared.is_some());
    report.say(Message::Insets(
        common::POSITION,
        vec![Inset::Builder(builder)],
    ));
    if let Some(table) = comparison {
        report.table(table);
    }
    movable.show_board(report, &summary.legs);
    if let (Ok(asked), Some(outlook)) = (&request.outlook, outlook) {
        before_expiry::show_sliders(report, asked, outlook, margin_at_what_if(answer));
    }
    summary.facts(report, *is_charged);
    if let Some(outlook) = outlook {
        before_expiry::show_chance(report, outlook);
    }
    show_margin(report, names, &answer.margin);
    report.buttons(request.handing.offers(&request.payoff, &summary.legs));
    summary.leg_steps(report, *is_charged);
    if let Some(outlook) = outlook {
        before_expiry::show(report, outlook);
    }
    if let Some(exact) = &answer.exact {
        at_expiry::show(report, exact, outlook.is_some(), *is_charged);
    }
}
