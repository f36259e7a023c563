//! The ways to meet a call, side by side, each with the account after it.

use crate::account::{
    AccountAfter, AccountSummary, AccountSummaryRequest, CallRemedies, MarginStatus,
};
use crate::basics::{Decimal, Result};
use crate::store::{TradeChange, price_path};
use crate::ui::i18n::phrases::{margin, portfolio, remedies as words};
use crate::ui::i18n::{Phrase, Text, ToText, baht, gain, text};
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::pages::parts::levels::status_name;
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::portfolio::account::Account;
use crate::ui::pages::portfolio::new_trade::{Draft, correcting};
use crate::ui::pages::portfolio::verdict;
use crate::ui::pages::portfolio::what_if::WithTrade;
use crate::ui::report::{Action, Card, Headline, Offer, Report, Tone};

fn deadline(ways: &CallRemedies) -> Text {
    // The deadline is in whole minutes.
    let time = ways
        .deadline_time
        .map(|time| format!("{:.5}", time.to_string()));
    text!("{0} {1}", ways.deadline.map(Text::Day), time)
}

pub fn show_answer(report: &mut Report, summary: &AccountSummary, ways: &CallRemedies) {
    if ways.status == MarginStatus::Ok {
        report.figure(margin::EQUITY_MARK, baht(ways.equity));
        report.figure(portfolio::STANDING, margin::OK);
        report.figure(portfolio::WITHDRAWABLE, summary.withdrawable.map(baht));
        return report.sentence(text!(words::NOTHING_TO_MEET, baht(ways.margin.maintenance)));
    }
    verdict::show_top_up(report, ways.status, ways.deposit);
    let or_close = match &ways.close[..] {
        [only] => text!(words::OR_CLOSE_OF, only.symbol),
        _ => words::OR_CLOSE.to_text(),
    };
    match ways.contracts {
        Some(contracts) => {
            report.headline(or_close, text!(words::CONTRACTS, contracts), Tone::Plain)
        }
        None => report.figure(words::OR_CLOSE, words::NOT_ENOUGH),
    }
    if ways.status == MarginStatus::ForceClose {
        report.headline(words::BY, words::AT_ONCE, Tone::Loss);
        report.sentence(text!(
            words::FORCED_SENTENCE,
            baht(ways.equity),
            deadline(ways)
        ));
    } else {
        report.figure(words::BY, deadline(ways));
        report.sentence(text!(
            words::CALL_SENTENCE,
            baht(ways.equity),
            deadline(ways)
        ));
    }
}

fn card(title: Phrase, lines: Vec<Text>, figures: Vec<Headline>, offer: Option<Offer>) -> Card {
    Card {
        title,
        lines,
        sketch: None,
        figures,
        warnings: Vec::new(),
        offer,
        alike: Vec::new(),
    }
}

/// A call is met only at the initial margin.
fn figures(equity: Decimal, initial: Decimal, excess: Decimal) -> Vec<Headline> {
    let figure = |label: Phrase, value, tone| Headline {
        label: label.to_text(),
        value,
        tone,
    };
    let (outcome, tone) = if excess < Decimal::ZERO {
        (words::NOT_MET, Tone::Warning)
    } else {
        (words::MET, Tone::Gain)
    };
    vec![
        figure(words::EQUITY_AFTER, baht(equity), Tone::Plain),
        figure(words::MARGIN_AFTER, baht(initial), Tone::Plain),
        figure(portfolio::EXCESS, baht(excess), Tone::Plain),
        figure(words::OUTCOME, outcome.to_text(), tone),
    ]
}

fn figures_of(after: &AccountAfter) -> Vec<Headline> {
    figures(after.equity, after.margin.initial, after.excess)
}

fn deposit_card(account: &Account, ways: &CallRemedies, after: &AccountAfter) -> Card {
    let record = |(_, set)| {
        Offer::new(
            words::RECORD_DEPOSIT,
            Action::Record(TradeChange::setting(set)),
        )
    };
    card(
        words::DEPOSIT,
        vec![text!(words::DEPOSIT_LINE, baht(ways.deposit))],
        figures_of(after),
        account.next_transfer(ways.deposit).map(record),
    )
}

fn closing_card(account: &Account, request: &AccountSummaryRequest, ways: &CallRemedies) -> Card {
    let Some(after) = &ways.after_closing else {
        return card(
            words::CLOSE,
            vec![words::CLOSING_NOT_ENOUGH.to_text()],
            Vec::new(),
            None,
        );
    };
    let orders = ways.close.iter();
    let lines = orders
        .clone()
        .map(|one| order_in_words(one.quantity, &one.symbol, one.price));
    let fills =
        orders.filter_map(|one| fill_of(&one.symbol, one.quantity, one.price, Some(request.date)));
    let record = Action::Record(TradeChange::adding(fills.collect()));
    card(
        words::CLOSE,
        lines
            .chain([text!("{0} {1}", portfolio::FEES, baht(ways.fees))])
            .collect(),
        figures_of(after),
        (!account.entries.journal.is_example()).then(|| Offer::new(words::RECORD_CLOSING, record)),
    )
}

fn tried_card(request: &AccountSummaryRequest, draft: &Draft, after: &AccountSummary) -> Card {
    let fill = &draft.fill;
    let mut change = TradeChange::setting(correcting(None));
    change.add.push(fill.clone());
    // Its figures are at the trade's price, which a new series must then keep.
    if verdict::unpriced(after).any(|one| one.symbol == fill.symbol) {
        change
            .set
            .set_price(&price_path(&fill.symbol), fill.price, request.date);
    }
    let figures = match after.margin.zip(after.excess) {
        Some((margin, excess)) => figures(after.equity, margin.initial, excess),
        None => Vec::new(),
    };
    let mut card = card(
        words::YOUR_TRADE,
        vec![order_in_words(*fill.quantity, &fill.symbol, *fill.price)],
        figures,
        Some(Offer::new(words::RECORD_TRADE, Action::Record(change))),
    );
    card.warnings.extend(
        after
            .margin
            .is_none()
            .then(|| portfolio::NO_VERDICT.to_text()),
    );
    card
}

fn show_working(report: &mut Report, ways: &CallRemedies) {
    report.step(
        text!("{0} · {1}", status_name(ways.status).0, margin::TOP_UP),
        text!(
            "{0} − {1} = {2}",
            baht(ways.margin.initial),
            baht(ways.equity),
            baht(ways.deposit)
        ),
    );
    if let Some(after) = &ways.after_closing {
        report.step(
            words::CLOSE,
            text!(
                words::CLOSING_STEP,
                baht(ways.equity),
                gain(ways.premiums),
                baht(ways.fees),
                baht(after.equity),
                baht(after.margin.initial)
            ),
        );
    }
}

pub fn show_ways(
    report: &mut Report,
    account: &Account,
    request: &AccountSummaryRequest,
    ways: &CallRemedies,
    with_draft: Option<&Result<WithTrade>>,
) {
    let Some(after_deposit) = &ways.after_deposit else {
        return;
    };
    let mut cards = vec![
        deposit_card(account, ways, after_deposit),
        closing_card(account, request, ways),
    ];
    let entries = &account.entries;
    match entries.draft.as_ref().zip(with_draft) {
        Some((draft, Ok(with))) if draft.corrects.is_none() && !entries.journal.is_example() => {
            cards.push(tried_card(request, draft, &with.summary))
        }
        _ => {
            let offer = Offer::new(words::TRY_ONE, Action::Focus("trade.symbol".into()));
            cards.push(card(
                words::YOUR_TRADE,
                vec![words::TRY_LINE.to_text()],
                Vec::new(),
                Some(offer),
            ));
        }
    }
    report.cards(Some(words::WAYS), cards);
    show_working(report, ways);
}
