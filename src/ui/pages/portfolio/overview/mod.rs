//! The first tab: what the account holds, what it has made, and where trades and prices are entered.

mod answer;
mod onward;

pub use answer::{positions, show_standing};

use std::rc::Rc;

use super::account::Account;
use super::calculation::Standing;
use super::{broker_rate, form, new_trade, pasted_quotes, pasted_trades, prices, trades};
use crate::basics::Result;
use crate::ui::form::{Core, Form, Steps};
use crate::ui::report::{Report, Table};
use crate::wire::calculations;

pub const STEPS: Steps<Account, Overview> = Steps::new(read, calculate, report);

pub struct Overview {
    standing: Standing,
    /// Its rows can be thousands, so it is kept while the trades and their fees are the same.
    trades: Rc<Table>,
}

fn read(form: &mut Form) -> Option<Account> {
    let mut entries = form::begin(form);
    broker_rate::ask(form, &entries.holdings);
    form::add_prices(form, &entries);
    prices::warn_of_old_prices(form);
    entries.draft = new_trade::add_form(form, &entries.journal, None);
    entries.pasted = pasted_trades::add_box(form);
    pasted_quotes::add_box(form, &entries.holdings.open);
    form::add_settings(form, &entries);
    let wanted = trades::add_filter(form, entries.journal.trades().len());
    Some(Account {
        wanted,
        ..form::finish(form, entries)
    })
}

fn calculate(account: &Account, core: &mut Core) -> Result<Overview> {
    let standing = Standing::of(account, core);
    let summary = standing.answered(account).map(|(_, summary)| summary);
    if let Some(summary) = summary {
        core.announce(&calculations::ACCOUNT_SUMMARY, summary);
    }
    let fees = summary.map(|summary| summary.fill_fees.clone());
    let listed = (
        account.entries.journal.clone(),
        fees,
        account.wanted.clone(),
    );
    let trades = core.memo.get(listed, |(journal, fees, wanted)| {
        trades::table(journal, fees.as_deref(), wanted.as_ref())
    });
    Ok(Overview { standing, trades })
}

fn report(report: &mut Report, account: &Account, Overview { standing, trades }: &Overview) {
    if let Some((request, summary)) = standing.show_judged(report, account) {
        answer::show_verdict(report, account, request, summary);
    }
    if let Some((request, summary)) = standing.answered(account) {
        answer::show_holdings(report, account, request, summary);
        report.buttons(onward::offers(account, summary));
    }
    trades::show(report, &account.entries.journal, trades.clone());
}
