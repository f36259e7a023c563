//! The account as it stands, and as it would with what is being entered. Every tab starts from this.

use std::rc::Rc;

use super::account::Account;
use super::cautions::{self, trade_at};
use super::preview::{self, Preview};
use super::start::Started;
use super::trades::{self, trade_in_words};
use super::verdict::{self, Answered};
use super::what_if::{self, WithTrade};
use super::working;
use crate::account::{AccountSummary, account_summary};
use crate::basics::Result;
use crate::ui::form::Core;
use crate::ui::i18n::phrases::portfolio as words;
use crate::ui::i18n::text;
use crate::ui::report::{Message, Report};

pub struct Standing {
    pub summary: Rc<Result<AccountSummary>>,
    started: Option<Result<Started>>,
    pub with_draft: Option<Result<WithTrade>>,
    preview: Option<Preview>,
}

impl Standing {
    pub fn of(account: &Account, core: &Core) -> Self {
        let summary = core.memo.get(account.request.clone(), |request| {
            account_summary(request.as_ref().map_err(Clone::clone)?)
        });
        let request = account.request.as_deref().ok().filter(|_| summary.is_ok());
        let entries = &account.entries;
        let start = entries.start.as_ref().zip(request);
        let draft = entries.draft.as_ref().zip(request);
        let preview = |pasted| Preview::of(pasted, &entries.journal, request);
        Self {
            started: start.map(|(start, request)| start.applied_to(request)),
            with_draft: draft.map(|(draft, request)| WithTrade::of(request, draft)),
            preview: entries.pasted.as_ref().map(preview),
            summary,
        }
    }

    /// While the account is being started, the start is the answer.
    pub fn answered<'a>(&'a self, account: &'a Account) -> Option<Answered<'a>> {
        self.as_kept(account).filter(|_| self.started.is_none())
    }

    fn as_kept<'a>(&'a self, account: &'a Account) -> Option<Answered<'a>> {
        account
            .request
            .as_deref()
            .ok()
            .zip((*self.summary).as_ref().ok())
    }

    /// [`answered`](Self::answered), where enough is known for a verdict.
    pub fn judged<'a>(&'a self, account: &'a Account) -> Option<Answered<'a>> {
        self.answered(account)
            .filter(|(request, summary)| verdict::missing(request, summary).is_none())
    }

    /// Shows any error, what the entries would do, and what the account leaves out.
    pub fn show<'a>(&'a self, report: &mut Report, account: &'a Account) -> Option<Answered<'a>> {
        let entries = &account.entries;
        if let Err(error) = &*self.summary {
            // A trade has no field for its error to stand beside, so the error names it.
            let trade = trade_at(&entries.journal, error.field());
            let wording =
                trade.map(|trade| text!(words::TRADE_REFUSED, trade_in_words(trade), error));
            report.say(Message::Refusal(error.clone(), wording));
            if trade.is_some() {
                let table = trades::table(&entries.journal, None, None);
                trades::show(report, &entries.journal, table.into());
            }
        }
        let answered = self.as_kept(account);
        if let Some(draft) = &entries.draft {
            what_if::show(
                report,
                account,
                draft,
                answered.zip(self.with_draft.as_ref()),
            );
        }
        if let Some((pasted, preview)) = entries.pasted.as_ref().zip(self.preview.as_ref()) {
            preview::show(report, pasted, preview);
        }
        let (request, summary) = answered?;
        if let Some((start, started)) = entries.start.as_ref().zip(self.started.as_ref()) {
            start.show(report, request, started);
            return None;
        }
        cautions::warn(report, account, request, summary);
        answered
    }

    /// [`show`](Self::show), for a tab that needs a verdict. Without one, it asks for what is missing.
    pub fn show_judged<'a>(
        &'a self,
        report: &mut Report,
        account: &'a Account,
    ) -> Option<Answered<'a>> {
        if let Some((request, summary)) = self.answered(account) {
            cautions::ask_for_figures(report, account, request, summary);
        }
        let (request, summary) = self.show(report, account)?;
        let Some(why) = verdict::missing(request, summary) else {
            return Some((request, summary));
        };
        verdict::show_none(report, request, summary, why);
        cautions::show_notes(report, &account.entries.journal, &summary.notes);
        working::show(report, request, summary);
        None
    }
}
