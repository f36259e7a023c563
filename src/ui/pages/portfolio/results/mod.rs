//! "How have I done?": the closed trades, and what they come to.

mod answer;
mod days;
mod realised;

use super::account::Account;
use super::calculation::Standing;
use super::{cautions, form, pasted_trades};
use crate::account::{TradingResults, trading_results};
use crate::basics::Result;
use crate::ui::form::{Core, Form, Steps};
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::report::Report;
use crate::wire::calculations;

pub const STEPS: Steps<Account, Record> = Steps::new(read, calculate, report);

pub struct Record {
    standing: Standing,
    results: Option<Result<TradingResults>>,
}

fn read(form: &mut Form) -> Option<Account> {
    let mut entries = form::begin(form);
    entries.pasted = pasted_trades::add_box(form);
    form.fold_together(words::SETTINGS, |form| {
        form::add_prices(form, &entries);
        form::add_settings(form, &entries);
    });
    Some(form::finish(form, entries))
}

fn calculate(account: &Account, core: &mut Core) -> Result<Record> {
    let standing = Standing::of(account, core);
    let results = standing
        .answered(account)
        .map(|(request, _)| trading_results(request));
    if let Some(Ok(results)) = &results {
        core.announce(&calculations::TRADING_RESULTS, results);
    }
    Ok(Record { standing, results })
}

fn report(report: &mut Report, account: &Account, Record { standing, results }: &Record) {
    match standing.show(report, account).zip(results.as_ref()) {
        Some(((request, summary), Ok(results))) => {
            answer::show_answer(report, results);
            answer::show_months(report, results);
            days::show(report, request, results);
            answer::show_figures(report, results);
            realised::show(report, summary);
            cautions::show_notes(report, &account.entries.journal, &results.notes);
        }
        Some((_, Err(error))) => report.refuse(error),
        None => {}
    }
}
