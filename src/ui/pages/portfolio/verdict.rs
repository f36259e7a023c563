//! Whether enough is known to judge the account, and what is shown until it is.

use super::fields::REMEDIES_TAB;
use crate::account::{AccountSummary, AccountSummaryRequest, MarginStatus, OpenPosition};
use crate::basics::Decimal;
use crate::store::Inputs;
use crate::ui::i18n::phrases::{common, margin, portfolio as words};
use crate::ui::i18n::{Phrase, ToText, baht, text};
use crate::ui::pages::parts::levels::{status_name, status_sentence};
use crate::ui::report::{Action, Offer, Report, Tone};

/// An account's request, and its answer.
pub type Answered<'a> = (&'a AccountSummaryRequest, &'a AccountSummary);

/// Whether a deposit or a transfer has been given, even one of nothing.
pub fn has_money(request: &AccountSummaryRequest) -> bool {
    request.deposit.is_some() || !request.transfers.is_empty()
}

pub fn unpriced(summary: &AccountSummary) -> impl Iterator<Item = &OpenPosition> {
    summary.positions.iter().filter(|one| one.is_price_assumed)
}

/// Why there is no verdict, if there is none.
pub fn missing(request: &AccountSummaryRequest, summary: &AccountSummary) -> Option<Phrase> {
    if !has_money(request) {
        Some(words::NEEDS_EQUITY)
    } else if unpriced(summary).next().is_some() {
        Some(words::NEEDS_PRICES)
    } else {
        summary.margin.is_none().then_some(words::NO_VERDICT)
    }
}

pub fn show_margin(report: &mut Report, summary: &AccountSummary) {
    let options = summary.option_margin.as_ref();
    let label = if options.is_some_and(|options| !options.initial.is_zero()) {
        text!(margin::ESTIMATED, margin::IM)
    } else {
        margin::IM.to_text()
    };
    let initial = summary.margin.map(|levels| baht(levels.initial));
    report.headline(
        label,
        initial.unwrap_or(common::UNKNOWN.to_text()),
        Tone::Plain,
    );
}

/// The figures that are known, where [`missing`] gave `why`.
pub fn show_none(
    report: &mut Report,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
    why: Phrase,
) {
    if !has_money(request) {
        report.gain_figure(words::PROFIT_SO_FAR, summary.equity);
    } else if unpriced(summary).next().is_some() {
        let label = text!(margin::ESTIMATED, margin::EQUITY_MARK);
        report.headline(label, baht(summary.equity), Tone::Plain);
    } else {
        report.figure(margin::EQUITY_MARK, baht(summary.equity));
    }
    show_margin(report, summary);
    report.figure(words::STANDING, common::UNKNOWN);
    report.sentence(why);
}

/// The headline of a call, with the deposit that it asks for.
pub fn show_top_up(report: &mut Report, status: MarginStatus, top_up: Decimal) {
    let (name, tone) = status_name(status);
    report.headline(text!("{0} · {1}", name, margin::TOP_UP), baht(top_up), tone);
}

/// A call is a danger, and leads to the ways of meeting it.
pub fn say_status(report: &mut Report, status: MarginStatus, top_up: Decimal, equity: Decimal) {
    let verdict = text!(status_sentence(status), baht(top_up), baht(equity));
    match status {
        MarginStatus::Ok => report.sentence(verdict),
        _ => say_called(report, verdict),
    }
}

pub fn say_called(report: &mut Report, said: impl ToText) {
    let open = Action::OpenTab(REMEDIES_TAB, Inputs::default());
    report.alert(said, vec![Offer::new(words::WHAT_TO_DO, open)]);
}
