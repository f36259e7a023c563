//! The account as it stands, and as it would with a new trade or a pasted list.

use std::rc::Rc;

use super::account::Account;
use super::preview::Preview;
use super::trades;
use super::what_if::WithTrade;
use crate::account::{AccountSummary, account_summary};
use crate::basics::Result;
use crate::ui::form::Core;
use crate::ui::report::Table;
use crate::wire::calculations;

pub struct Standing {
    pub summary: Rc<Result<AccountSummary>>,
    pub with_draft: Option<Result<WithTrade>>,
    pub preview: Option<Preview>,
    /// Its rows can be thousands, so it is made here, where it can be kept while the trades and their fees are the same.
    pub trades: Rc<Table>,
}

pub fn calculate(account: &Account, core: &mut Core) -> Result<Standing> {
    let summary = core.memo.get(account.request.clone(), |request| {
        account_summary(request.as_ref().map_err(Clone::clone)?)
    });
    let answered = account
        .request
        .as_deref()
        .ok()
        .zip((*summary).as_ref().ok());
    if let Some((_, summary)) = answered {
        core.announce(&calculations::ACCOUNT_SUMMARY, summary);
    }
    let request = answered.map(|(request, _)| request);
    let fees = answered.map(|(_, summary)| summary.fill_fees.clone());
    let listed = (account.journal.clone(), fees, account.wanted.clone());
    Ok(Standing {
        with_draft: account
            .draft
            .as_ref()
            .zip(request)
            .map(|(draft, request)| WithTrade::of(request, draft)),
        preview: account
            .pasted
            .as_ref()
            .map(|pasted| Preview::of(pasted, &account.journal, request)),
        trades: core.memo.get(listed, |(journal, fees, wanted)| {
            trades::table(journal, fees.as_deref(), wanted.as_ref())
        }),
        summary,
    })
}
