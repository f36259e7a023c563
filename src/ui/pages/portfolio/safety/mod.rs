//! "How safe am I?": the moves that bring a call, how often they came, and what any others would do.

mod answer;
mod groups;
mod scenario;
mod underlyings;

pub use answer::nearest;

use super::account::Account;
use super::calculation::Standing;
use super::{broker_rate, cautions, form, prices, working};
use crate::account::{AccountStress, StressAccountRequest, stress_account};
use crate::basics::Result;
use crate::ui::form::{Core, Form, Steps};
use crate::ui::report::Report;
use crate::wire::calculations;

pub const STEPS: Steps<Asked, Safety> = Steps::new(read, calculate, report);

#[derive(PartialEq)]
pub struct Asked {
    account: Account,
    /// Its trades are the account's, which are read only once.
    scenario: Result<StressAccountRequest>,
}

pub struct Safety {
    standing: Standing,
    stress: Option<Result<AccountStress>>,
}

fn read(form: &mut Form) -> Option<Asked> {
    let entries = form::begin(form);
    broker_rate::ask(form, &entries.holdings);
    form::add_prices(form, &entries);
    prices::warn_of_old_prices(form);
    form::add_settings_folded(form, &entries);
    scenario::add_fields(form, &entries.holdings);
    let account = form::finish(form, entries);
    let scenario =
        form.try_request_with_sheet(|request: &mut StressAccountRequest| &mut request.sheet);
    Some(Asked { account, scenario })
}

fn calculate(Asked { account, scenario }: &Asked, core: &mut Core) -> Result<Safety> {
    let standing = Standing::of(account, core);
    let stress = standing.judged(account).map(|(request, _)| {
        stress_account(&StressAccountRequest {
            fills: request.fills.clone(),
            ..scenario.clone()?
        })
    });
    if let Some(Ok(stress)) = &stress {
        core.announce(&calculations::STRESS_ACCOUNT, stress);
    }
    Ok(Safety { standing, stress })
}

fn report(report: &mut Report, Asked { account, scenario }: &Asked, safety: &Safety) {
    let judged = safety.standing.show_judged(report, account);
    match (judged, &safety.stress, scenario) {
        (Some((request, summary)), Some(Ok(stress)), Ok(scenario)) => {
            answer::show(report, scenario, stress);
            underlyings::show(report, request, summary);
            cautions::show_notes(report, &account.entries.journal, &stress.notes);
            working::show(report, request, summary);
        }
        (_, Some(Err(error)), _) => scenario::refuse(report, error),
        _ => {}
    }
}
