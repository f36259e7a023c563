//! "What do I do?": the ways to meet a call, and the roll of a position to another month.

mod call;
mod roll;

use super::account::Account;
use super::calculation::Standing;
use super::cautions::{self, leaves_out_fees};
use super::{broker_rate, expiring, form, new_trade, prices, working};
use crate::account::{CallRemedies, MarginStatus, Rolled, meet_call};
use crate::basics::Result;
use crate::ui::form::{Core, Form, Steps};
use crate::ui::i18n::phrases::{broker, remedies as words};
use crate::ui::pages::parts::my_fees::open_broker;
use crate::ui::report::Report;
use crate::wire::calculations;
use roll::Roll;

pub const STEPS: Steps<Asked, Remedies> = Steps::new(read, calculate, report);

#[derive(PartialEq)]
pub struct Asked {
    account: Account,
    roll: Option<Roll>,
}

pub struct Remedies {
    standing: Standing,
    ways: Option<Result<CallRemedies>>,
    rolled: Option<Result<Rolled>>,
}

fn read(form: &mut Form) -> Option<Asked> {
    let mut entries = form::begin(form);
    let roll = roll::add_form(form, &entries.holdings);
    broker_rate::ask(form, &entries.holdings);
    entries.draft = new_trade::add_form(form, &entries.journal, Some(words::TRY_A_TRADE));
    form::add_prices(form, &entries);
    prices::warn_of_old_prices(form);
    form::add_settings_folded(form, &entries);
    let account = form::finish(form, entries);
    Some(Asked { account, roll })
}

fn calculate(Asked { account, roll }: &Asked, core: &mut Core) -> Result<Remedies> {
    let standing = Standing::of(account, core);
    let ways = standing
        .judged(account)
        .map(|(request, _)| meet_call(request));
    if let Some(Ok(ways)) = &ways {
        core.announce(&calculations::MEET_CALL, ways);
    }
    let rolled = roll.as_ref().zip(standing.answered(account));
    let rolled = rolled.and_then(|(roll, answered)| roll.applied_to(answered));
    Ok(Remedies {
        standing,
        ways,
        rolled,
    })
}

/// An account whose own trades all have their fees may still have none set for new ones.
fn warn_of_free_trades(report: &mut Report, remedies: &Remedies) {
    let ways = remedies.ways.iter().flatten().map(|ways| &ways.notes);
    let rolled = remedies
        .rolled
        .iter()
        .flatten()
        .map(|roll| &roll.after.notes);
    let tried = remedies.standing.with_draft.iter().flatten();
    let mut notes = ways
        .chain(rolled)
        .chain(tried.map(|with| &with.summary.notes));
    if notes.any(|notes| leaves_out_fees(notes)) {
        report.warn_with(words::NO_FEE_SET, vec![open_broker(broker::SET_FEES)]);
    }
}

fn report(report: &mut Report, Asked { account, .. }: &Asked, remedies: &Remedies) {
    let standing = &remedies.standing;
    let judged = standing.show_judged(report, account);
    let Some((request, summary)) = standing.answered(account) else {
        return;
    };
    match judged.and(remedies.ways.as_ref()) {
        Some(Ok(ways)) => {
            match &remedies.rolled {
                Some(Ok(rolled)) if ways.status == MarginStatus::Ok => {
                    roll::show_answer(report, rolled)
                }
                _ => call::show_answer(report, summary, ways),
            }
            call::show_ways(report, account, request, ways, standing.with_draft.as_ref());
            cautions::show_notes(report, &account.entries.journal, &ways.notes);
        }
        Some(Err(error)) => report.refuse(error),
        None => {}
    }
    if let Some(rolled) = &remedies.rolled {
        roll::show(report, account, (request, summary), rolled);
    }
    if !leaves_out_fees(&summary.notes) {
        warn_of_free_trades(report, remedies);
    }
    expiring::warn(report, account, request, summary);
    roll::show_positions(report, request, summary);
    working::show(report, request, summary);
}
