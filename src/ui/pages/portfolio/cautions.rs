//! What could make the account's figures wrong, on every tab, and how to mend it.

use std::rc::Rc;

use super::account::Account;
use super::fields::{FILLS, STATED_EQUITY};
use super::prices::price_key;
use super::verdict::{has_money, unpriced};
use super::{adjusted, gap, later};
use crate::account::{AccountSummary, AccountSummaryRequest};
use crate::basics::{CalcError, Cause, Note, NoteCode};
use crate::market::Series;
use crate::store::{Inputs, Journal, Trade, price_path, row_in};
use crate::ui::form::FieldNames;
use crate::ui::i18n::phrases::{broker, payoff, portfolio as words};
use crate::ui::i18n::{Text, ToText, price, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::my_fees::open_broker;
use crate::ui::pages::parts::my_rates::ask_for_rate;
use crate::ui::report::{Action, Offer, Report};

const MOST_NAMED: usize = 4;

fn ask_for_margin(report: &mut Report, names: &FieldNames, problem: &CalcError) {
    let unrated = problem
        .detail()
        .parse::<Series>()
        .ok()
        .filter(|_| problem.cause() == Cause::NotOnSheet);
    match unrated {
        Some(series) => report.alert(
            text!(words::NO_RATE, series.underlying),
            vec![ask_for_rate(&series.underlying)],
        ),
        None if problem.cause() == Cause::NeedsSet50 => {
            report.alert(words::OTHER_SHORT_OPTIONS, Vec::new())
        }
        None => {
            let field = names
                .named_by(problem)
                .map(|field| Offer::new(field.label.clone(), Action::Focus(field.path.clone())));
            report.alert(
                text!(words::NO_MARGIN_YET, names.explain(problem)),
                field.into_iter().collect(),
            );
        }
    }
}

fn ask_for_prices(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let mut last_prices = Inputs::default();
    let mut names = Vec::new();
    for position in unpriced(summary) {
        let mut open = account.entries.holdings.open.iter();
        if let Some(row) = open.position(|(series, _)| *series == position.symbol) {
            report.placeholder(price_key(row), price(position.price));
        }
        let path = price_path(&position.symbol);
        last_prices.set_price(&path, position.price.normalize(), request.date);
        names.push(position.symbol.to_text());
    }
    let Some(first) = unpriced(summary).next() else {
        return;
    };
    if names.len() > MOST_NAMED {
        names.splice(MOST_NAMED.., ["…".to_text()]);
    }
    report.alert(
        text!(words::UNPRICED, Text::join(names, ", ")),
        vec![
            Offer::new(words::GIVE_PRICES, Action::Focus(price_path(&first.symbol))),
            Offer::new(words::STILL_AT_LAST_TRADE, Action::Set(last_prices)),
        ],
    );
}

/// Asks for each figure that a verdict needs.
pub fn ask_for_figures(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    ask_for_prices(report, account, request, summary);
    if !has_money(request) && !request.fills.is_empty() {
        let give = Offer::new(words::GIVE_EQUITY, Action::FocusField(STATED_EQUITY.into()));
        report.alert(words::NO_DEPOSIT, vec![give]);
    }
    if let Some(problem) = &summary.margin_problem {
        ask_for_margin(report, &account.names, problem);
    }
    report.placeholder(field::VOLATILITY, payoff::FROM_PRICES);
}

/// Warns of what the account leaves out.
pub fn warn(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    gap::show(report, account, request, summary);
    adjusted::warn(report, &account.onward, request, summary);
    later::warn(report, request, summary, &account.entries.journal);
    if leaves_out_fees(&summary.notes) {
        report.warn_with(words::FEES_LEFT_OUT, vec![open_broker(broker::SET_FEES)]);
    }
}

pub fn leaves_out_fees(notes: &[Note]) -> bool {
    notes
        .iter()
        .any(|note| note.code() == NoteCode::FeesLeftOut)
}

/// The trade that an error or a note is about.
pub fn trade_at<'a>(journal: &'a Journal, field: &str) -> Option<&'a Rc<Trade>> {
    journal.trades().get(row_in(FILLS.as_str(), field)?)
}

/// Shows the notes that the page has no words of its own for.
pub fn show_notes(report: &mut Report, journal: &Journal, notes: &[Note]) {
    let is_said = |note: &Note| {
        matches!(
            note.code(),
            NoteCode::SeriesAdjusted
                | NoteCode::DatedLater
                | NoteCode::FeesLeftOut
                | NoteCode::PriceAssumed
                | NoteCode::MarginUnknown
        )
    };
    let notes: Vec<Note> = notes
        .iter()
        .filter(|note| !is_said(note))
        .cloned()
        .collect();
    for note in &notes {
        let fill = trade_at(journal, note.field()).and_then(|trade| trade.fill.as_ref().ok());
        report
            .series_at
            .extend(fill.map(|fill| (note.field().to_owned(), fill.symbol.clone())));
    }
    report.notes(&notes);
}
