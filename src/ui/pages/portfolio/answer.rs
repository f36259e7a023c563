//! The account's standing, and its open positions.

use super::account::Account;
use super::calculation::Standing;
use super::fields::{DEPOSIT, FILLS};
use super::holdings::Holdings;
use super::prices::price_key;
use super::risk::thresholds;
use super::trades::trade_in_words;
use super::{adjusted, later, preview, results, risk, trades, what_if};
use crate::account::{AccountSummary, MarginStatus};
use crate::basics::{CalcError, Cause, Decimal, Note, NoteCode};
use crate::market::Series;
use crate::store::{Journal, Trade, price_path, row_in};
use crate::ui::form::FieldNames;
use crate::ui::i18n::phrases::{broker, common, margin, payoff, portfolio as words, tables};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::levels::status_name;
use crate::ui::pages::parts::my_fees::open_broker;
use crate::ui::pages::parts::my_rates::ask_for_rate;
use crate::ui::report::{Action, Block, Message, Offer, Report, Table, Tone};
use std::rc::Rc;

fn ask_for_margin(report: &mut Report, names: &FieldNames, problem: &CalcError) {
    let unrated = problem
        .detail()
        .parse::<Series>()
        .ok()
        .filter(|_| problem.cause() == Cause::NotOnSheet);
    match unrated {
        Some(series) => report.warn_with(
            text!(words::NO_RATE, series.underlying),
            vec![ask_for_rate(&series.underlying)],
        ),
        None if problem.cause() == Cause::NeedsSet50 => report.warn(words::OTHER_SHORT_OPTIONS),
        None => {
            let field = names
                .named_by(problem)
                .map(|field| Offer::new(field.label.clone(), Action::Focus(field.path.clone())));
            report.warn_with(
                text!(words::NO_MARGIN_YET, names.explain(problem)),
                field.into_iter().collect(),
            );
        }
    }
}

fn show_standing(report: &mut Report, summary: &AccountSummary) {
    report.figure(margin::EQUITY_MARK, baht(summary.equity));
    let (Some(levels), Some(status), Some(excess)) =
        (summary.margin, summary.status, summary.excess)
    else {
        report.figure(margin::IM, common::UNKNOWN);
        report.gain_figure(words::OPEN_PROFIT, summary.open_profit);
        return report.sentence(words::NO_VERDICT);
    };
    let is_estimate = summary
        .option_margin
        .as_ref()
        .is_some_and(|margin| !margin.initial.is_zero());
    let label = if is_estimate {
        text!(margin::ESTIMATED, margin::IM)
    } else {
        margin::IM.to_text()
    };
    report.headline(label, baht(levels.initial), Tone::Plain);
    let (name, tone) = status_name(status);
    let top_up = summary.top_up.map(baht);
    match status {
        MarginStatus::Ok => report.headline(
            words::EXCESS,
            baht(excess),
            if excess < Decimal::ZERO {
                Tone::Warning
            } else {
                Tone::Plain
            },
        ),
        _ => report.headline(text!("{0} · {1}", name, margin::TOP_UP), &top_up, tone),
    }
    match status {
        MarginStatus::Ok if summary.positions.is_empty() => report.sentence(words::NOTHING_OPEN),
        MarginStatus::Ok => {
            report.sentence(text!(margin::OK_SENTENCE, top_up, baht(summary.equity)))
        }
        MarginStatus::MarginCall => {
            report.sentence(text!(margin::CALL_SENTENCE, top_up, baht(summary.equity)))
        }
        MarginStatus::ForceClose => {
            report.sentence(text!(margin::FORCE_SENTENCE, top_up, baht(summary.equity)))
        }
    }
    if status == MarginStatus::Ok && excess < Decimal::ZERO {
        report.sentence(text!(margin::NO_EXCESS_SENTENCE, baht(excess.abs())));
    }
}

fn show_positions(report: &mut Report, holdings: &Holdings, summary: &AccountSummary) {
    let mut table = Table::new(
        words::POSITIONS,
        &[
            common::SERIES,
            words::HELD,
            words::AVERAGE_COST,
            words::OPEN_PROFIT,
        ],
    );
    let mut unpriced = Vec::new();
    for position in &summary.positions {
        let held = Style::NUMBER.signed().of(Decimal::from(position.quantity));
        table
            .row(texts![position.symbol, held, price(position.average_price)])
            .gain_cell(position.open_profit);
        if position.is_price_assumed {
            if let Some(row) = holdings
                .open
                .iter()
                .position(|(series, _)| *series == position.symbol)
            {
                report.placeholder(price_key(row), price(position.price));
            }
            unpriced.push(&position.symbol);
        }
    }
    report.table(table);
    if let Some(first) = unpriced.first() {
        let names = Text::join(
            unpriced
                .iter()
                .take(MOST_NAMED)
                .map(ToText::to_text)
                .chain((unpriced.len() > MOST_NAMED).then(|| "…".to_text())),
            ", ",
        );
        report.warn_with(
            text!(words::UNPRICED, names),
            vec![Offer::new(
                words::GIVE_PRICES,
                Action::Focus(price_path(first)),
            )],
        );
    }
}

const MOST_NAMED: usize = 4;

fn show_totals(report: &mut Report, summary: &AccountSummary) {
    report.facts(margin::ACCOUNT);
    report.fact(words::DEPOSITS, baht(summary.deposits));
    report.fact(words::REALISED, gain(summary.realised_profit));
    report.fact(words::OPEN_PROFIT, gain(summary.open_profit));
    report.fact(tables::FEE_WITH_VAT, baht(summary.fees));
    report.explained_fact(
        words::LIQUIDATION_VALUE,
        baht(summary.liquidation_value),
        words::LIQUIDATION_LINE,
    );
    if let Some(levels) = summary.margin.filter(|levels| !levels.initial.is_zero()) {
        report.fact(margin::MAINTENANCE, baht(levels.maintenance));
        report.fact(margin::FORCE_CLOSE, levels.force_close.map(baht));
    }
}

fn show_account(report: &mut Report, account: &Account, summary: &AccountSummary) {
    show_standing(report, summary);
    if let Some(problem) = &summary.margin_problem {
        ask_for_margin(report, &account.names, problem);
    }
    if summary.deposits.is_zero() && !account.journal.trades().is_empty() {
        report.warn_with(
            words::NO_DEPOSIT,
            vec![Offer::new(
                words::DEPOSIT,
                Action::FocusField(DEPOSIT.into()),
            )],
        );
    }
    show_positions(report, &account.holdings, summary);
    report.table(thresholds(summary));
    show_totals(report, summary);
    report.placeholder(field::VOLATILITY, payoff::FROM_PRICES);
    if summary
        .notes
        .iter()
        .any(|note| note.code() == NoteCode::FeesLeftOut)
    {
        report.warn_with(words::FEES_LEFT_OUT, vec![open_broker(broker::SET_FEES)]);
    }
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
    let notes: Vec<Note> = summary
        .notes
        .iter()
        .filter(|note| !is_said(note))
        .cloned()
        .collect();
    for note in &notes {
        let fill =
            trade_at(&account.journal, note.field()).and_then(|trade| trade.fill.as_ref().ok());
        report
            .series_at
            .extend(fill.map(|fill| (note.field().to_owned(), fill.symbol.clone())));
    }
    report.notes(&notes);
}

/// The trade that an error or a note is about.
fn trade_at<'a>(journal: &'a Journal, field: &str) -> Option<&'a Rc<Trade>> {
    journal.trades().get(row_in(FILLS.as_str(), field)?)
}

pub fn report(report: &mut Report, account: &Account, standing: &Standing) {
    let journal = &account.journal;
    if let Err(error) = &*standing.summary {
        // A trade has no field for its error to stand beside, so the error names it.
        let trade = trade_at(journal, error.field());
        let wording = trade.map(|trade| text!(words::TRADE_REFUSED, trade_in_words(trade), error));
        report.say(Message::Refusal(error.clone(), wording));
    }
    if !journal.trades().is_empty() {
        let delete_all = trades::remove_all(journal, words::DELETE_ALL);
        report.sources = vec![
            Block::Table(standing.trades.clone()),
            Block::Buttons(vec![delete_all]),
        ];
    }
    let summary = (*standing.summary).as_ref().ok();
    if let Some(draft) = &account.draft {
        what_if::show(
            report,
            account,
            draft,
            summary.zip(standing.with_draft.as_ref()),
        );
    }
    if let Some((pasted, preview)) = account.pasted.as_ref().zip(standing.preview.as_ref()) {
        preview::show(report, pasted, preview);
    }
    if let (Ok(request), Some(summary)) = (&account.request, summary) {
        adjusted::warn(report, &account.onward, request, summary);
        later::warn(report, request, summary, journal);
        show_account(report, account, summary);
        risk::show(report, account, summary);
        results::show(report, summary);
        results::show_working(report, summary);
    }
}
