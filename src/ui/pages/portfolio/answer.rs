//! The account's standing, and its open positions.

use super::risk::thresholds;
use crate::account::{AccountSummary, AccountSummaryRequest, MarginStatus};
use crate::basics::{CalcError, Cause, Decimal, Note, NoteCode};
use crate::market::Series;
use crate::store::price_path;
use crate::ui::form::Page;
use crate::ui::i18n::phrases::{broker, common, margin, payoff, portfolio as words, tables};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, price, text, texts};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::levels::status_name;
use crate::ui::pages::parts::my_fees::open_broker;
use crate::ui::pages::parts::my_rates::ask_for_rate;
use crate::ui::pages::parts::sheet::margin_notes;
use crate::ui::report::{Action, Offer, Table, Tone};

fn ask_for_margin(page: &mut Page, problem: &CalcError) {
    let unrated = problem
        .detail()
        .parse::<Series>()
        .ok()
        .filter(|_| problem.cause() == Cause::NotOnSheet);
    match unrated {
        Some(series) => page.warn_with(
            text!(words::NO_RATE, series.underlying),
            vec![ask_for_rate(page, &series.underlying)],
        ),
        None if problem.cause() == Cause::NeedsSet50 => page.warn(words::OTHER_SHORT_OPTIONS),
        None => {
            let field = page
                .field_at(problem.field())
                .map(|field| Offer::new(field.label.clone(), Action::Focus(field.path.clone())));
            page.warn_with(
                text!(words::NO_MARGIN_YET, page.explain(problem)),
                field.into_iter().collect(),
            );
        }
    }
}

fn show_standing(page: &mut Page, summary: &AccountSummary) {
    page.figure(margin::EQUITY_MARK, baht(summary.equity));
    let (Some(levels), Some(status), Some(excess)) =
        (summary.margin, summary.status, summary.excess)
    else {
        page.figure(margin::IM, common::UNKNOWN);
        page.gain_figure(words::OPEN_PROFIT, summary.open_profit);
        return page.sentence(words::NO_VERDICT);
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
    page.headline(label, baht(levels.initial), Tone::Plain);
    let (name, tone) = status_name(status);
    let top_up = summary.top_up.map(baht);
    match status {
        MarginStatus::Ok => page.headline(
            words::EXCESS,
            baht(excess),
            if excess < Decimal::ZERO {
                Tone::Warning
            } else {
                Tone::Plain
            },
        ),
        _ => page.headline(text!("{0} · {1}", name, margin::TOP_UP), &top_up, tone),
    }
    match status {
        MarginStatus::Ok if summary.positions.is_empty() => page.sentence(words::NOTHING_OPEN),
        MarginStatus::Ok => page.sentence(text!(margin::OK_SENTENCE, top_up, baht(summary.equity))),
        MarginStatus::MarginCall => {
            page.sentence(text!(margin::CALL_SENTENCE, top_up, baht(summary.equity)))
        }
        MarginStatus::ForceClose => {
            page.sentence(text!(margin::FORCE_SENTENCE, top_up, baht(summary.equity)))
        }
    }
    if status == MarginStatus::Ok && excess < Decimal::ZERO {
        page.sentence(text!(margin::NO_EXCESS_SENTENCE, baht(excess.abs())));
    }
}

fn show_positions(page: &mut Page, summary: &AccountSummary) {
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
            let path = price_path(&position.symbol);
            if let Some(field) = page
                .layout
                .fields
                .iter_mut()
                .find(|field| field.path == path)
            {
                field.implied = Some(price(position.price));
            }
            unpriced.push(&position.symbol);
        }
    }
    page.table(table);
    if let Some(first) = unpriced.first() {
        let names = Text::join(
            unpriced
                .iter()
                .take(MOST_NAMED)
                .map(ToText::to_text)
                .chain((unpriced.len() > MOST_NAMED).then(|| "…".to_text())),
            ", ",
        );
        page.warn_with(
            text!(words::UNPRICED, names),
            vec![Offer::new(
                words::GIVE_PRICES,
                Action::Focus(price_path(first)),
            )],
        );
    }
}

const MOST_NAMED: usize = 4;

fn show_totals(page: &mut Page, summary: &AccountSummary) {
    page.facts(margin::ACCOUNT);
    page.fact(words::DEPOSITS, baht(summary.deposits));
    page.fact(words::REALISED, gain(summary.realised_profit));
    page.fact(words::OPEN_PROFIT, gain(summary.open_profit));
    page.fact(tables::FEE_WITH_VAT, baht(summary.fees));
    page.explained_fact(
        words::LIQUIDATION_VALUE,
        baht(summary.liquidation_value),
        words::LIQUIDATION_LINE,
    );
    if let Some(levels) = summary.margin.filter(|levels| !levels.initial.is_zero()) {
        page.fact(margin::MAINTENANCE, baht(levels.maintenance));
        page.fact(margin::FORCE_CLOSE, levels.force_close.map(baht));
    }
}

pub fn show(page: &mut Page, request: &AccountSummaryRequest, summary: &AccountSummary) {
    show_standing(page, summary);
    if let Some(problem) = &summary.margin_problem {
        ask_for_margin(page, problem);
    }
    if summary.deposits.is_zero() && !request.fills.is_empty() {
        page.warn_with(
            words::NO_DEPOSIT,
            vec![Offer::new(words::DEPOSIT, Action::Focus("deposit".into()))],
        );
    }
    show_positions(page, summary);
    page.table(thresholds(summary));
    show_totals(page, summary);
    page.imply(field::VOLATILITY, payoff::FROM_PRICES);
    if summary
        .notes
        .iter()
        .any(|note| note.code() == NoteCode::FeesLeftOut)
    {
        page.warn_with(words::FEES_LEFT_OUT, vec![open_broker(broker::SET_FEES)]);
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
    margin_notes(page, &notes, None);
}
