//! How far the broker's equity is from the one that is worked out, why, and the button that closes the gap.

use super::account::Account;
use super::fields::{DEPOSIT, IS_ADJUSTMENT, STATED_EQUITY, TRANSFERS};
use super::verdict::{has_money, unpriced};
use crate::account::{AccountSummary, AccountSummaryRequest, GapCause};
use crate::basics::Decimal;
use crate::store::{Inputs, TradeChange};
use crate::ui::i18n::phrases::start as words;
use crate::ui::i18n::{Phrase, Text, ToText, baht, gain, text};
use crate::ui::report::{Action, AtField, Offer, Report};

fn cause_name(cause: GapCause) -> Phrase {
    match cause {
        GapCause::Transfer => words::CAUSE_TRANSFER,
        GapCause::OptionsValue => words::CAUSE_OPTIONS,
        GapCause::Prices => words::CAUSE_PRICES,
        GapCause::Fees => words::CAUSE_FEES,
        GapCause::Trade => words::CAUSE_TRADE,
    }
}

/// An account that has had no money takes the gap as what it started with.
fn closing(account: &Account, request: &AccountSummaryRequest, gap: Decimal) -> Option<Offer> {
    let (row, mut set) = account.next_transfer(gap)?;
    let label = if has_money(request) {
        set.set(TRANSFERS.cell(row, IS_ADJUSTMENT).as_str(), "true");
        text!(words::RECORD_ADJUSTMENT, gain(gap))
    } else {
        set = Inputs::of(&[(DEPOSIT.key, &gap.normalize())]);
        words::USE_EQUITY.to_text()
    };
    // It would be out of date at the next price.
    set.set(STATED_EQUITY.key, "");
    Some(Offer::new(label, Action::Record(TradeChange::setting(set))))
}

pub fn show(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let Some((gap, stated)) = summary.equity_gap.zip(request.stated_equity) else {
        return;
    };
    report.step(
        words::GAP,
        text!(
            "{0} − {1} = {2}",
            baht(*stated),
            baht(summary.equity),
            gain(gap)
        ),
    );
    let mut note = |text: Text| report.at_field(STATED_EQUITY, AtField::Note(text));
    // The gap would hold the missing move, which then counts again when the price is typed.
    if unpriced(summary).next().is_some() {
        return note(words::PRICES_FIRST.to_text());
    }
    if has_money(request) {
        if gap.is_zero() {
            return note(words::AGREES.to_text());
        }
        let way = if gap > Decimal::ZERO {
            words::BROKER_HIGHER
        } else {
            words::BROKER_LOWER
        };
        let differs = text!(way, baht(gap.abs()));
        let causes = summary
            .gap_causes
            .iter()
            .map(|&cause| cause_name(cause).to_text());
        note(text!(words::LIKELY, differs, Text::join(causes, " · ")));
        let look = Offer::new(words::SEE_WHY, Action::FocusField(STATED_EQUITY.into()));
        report.warn_with(differs, vec![look]);
    }
    if let Some(offer) = closing(account, request, gap) {
        report.at_field(STATED_EQUITY, AtField::Offer(offer));
    }
}
