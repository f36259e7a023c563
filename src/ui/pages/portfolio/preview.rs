//! What a pasted list would do to the account, and the buttons that add it.

use std::collections::BTreeMap;

use super::fields::{TRANSFERS, transfer_in_row};
use super::history::as_history;
use super::pasted_trades::{Pasted, TRADES_TEXT};
use crate::account::{AccountSummary, AccountSummaryRequest, Fill, account_summary, open_series};
use crate::basics::{Amount, Decimal, NoteCode, Result};
use crate::import::{TradeList, TradeRow};
use crate::market::{Calendar, Series};
use crate::store::{Inputs, Journal, Merge, Trade, TradeChange, price_path};
use crate::ui::form::why_skipped;
use crate::ui::i18n::phrases::{lists, portfolio as words, start};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, text, texts};
use crate::ui::pages::parts::asking::unused_columns;
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::report::{Inset, Message, Report};
use std::rc::Rc;

use crate::ui::form::COLUMNS;
use crate::ui::pages::parts::prices::DATE_ORDER;
use crate::ui::report::{Action, Offer, Table};

const MOST_POSITIONS_SHOWN: usize = 12;
const MOST_LINES_NAMED: usize = 8;

/// The prices that came with the list, and the emptying of its box. A text with lines that could not be read stays, to be mended.
fn other_changes(Pasted { list, today, .. }: &Pasted) -> Inputs {
    let mut set = Inputs::default();
    for quote in &list.prices {
        set.set_price(&price_path(&quote.symbol), quote.price, *today);
    }
    if !list.reading.skipped.iter().any(|row| row.is_lost()) {
        for key in [TRADES_TEXT.key, COLUMNS.as_str(), DATE_ORDER.key] {
            set.set(key, "");
        }
    }
    set
}

fn change_of(merge: &Merge, own: &[Rc<Trade>], set: Inputs) -> TradeChange {
    let removed = merge
        .updated
        .iter()
        .map(|(index, _)| index)
        .chain(&merge.replaced);
    let updated = merge
        .updated
        .iter()
        .map(|(index, fill)| own[*index].corrected(fill));
    TradeChange {
        add: merge.new.clone(),
        remove: removed.map(|&index| own[index].clone()).collect(),
        restore: updated.collect(),
        set,
    }
}

fn with_transfers(change: &TradeChange, pasted: &Pasted) -> TradeChange {
    let mut change = change.clone();
    for (row, transfer) in (pasted.transfer_rows..).zip(&pasted.transfers) {
        let cells = transfer_in_row(row, transfer.date, transfer.amount, pasted.lang);
        change.set.merge("", &cells);
    }
    change
}

fn summary_of(request: &AccountSummaryRequest, fills: &[Fill]) -> Result<AccountSummary> {
    account_summary(&AccountSummaryRequest {
        fills: fills.to_vec().try_into()?,
        ..request.clone()
    })
}

/// The account before and after.
struct Effect {
    fills: [Vec<Fill>; 2],
    /// Where it has an answer as it stands.
    summaries: Option<[Result<AccountSummary>; 2]>,
}

pub struct Preview {
    listed: Vec<Fill>,
    merge: Merge,
    change: TradeChange,
    /// In its place, for a list that reaches back to before the account was started.
    as_history: Option<TradeChange>,
    effect: Result<Effect>,
}

impl Preview {
    /// `request` is the account as it stands, if that has an answer.
    pub fn of(pasted: &Pasted, journal: &Journal, request: Option<&AccountSummaryRequest>) -> Self {
        let fill = |row: &TradeRow| {
            let fee = row.fee.map(Amount::new).transpose().ok()?;
            Some(Fill {
                time: row.time,
                fee,
                ..fill_of(&row.symbol, row.quantity, row.price, row.date)?
            })
        };
        let listed: Vec<Fill> = pasted.list.fills.iter().filter_map(fill).collect();
        let (own, before) = journal.own();
        let merge = Merge::of(&before, &listed, Calendar(&pasted.holidays));
        let change = change_of(&merge, &own, other_changes(pasted));
        let as_history = request
            .zip(pasted.started_on)
            .and_then(|(request, day)| as_history(&change, journal, request, day));
        let expected = as_history.as_ref().unwrap_or(&change);
        let effect = expected.applied_to(journal).map(|(after, _)| {
            let fills = [before, after.own().1];
            let summaries =
                request.map(|request| fills.each_ref().map(|fills| summary_of(request, fills)));
            Effect { fills, summaries }
        });
        Self {
            listed,
            merge,
            change,
            as_history,
            effect,
        }
    }
}

/// The positions that would change, the realised profit and the fees.
fn comparison(effect: &Effect) -> Vec<Inset> {
    let mut table =
        Table::new(lists::IF_ADDED, &[words::FIGURE, words::NOW, words::AFTER]).without_download();
    let mut held: BTreeMap<&Series, [i64; 2]> = BTreeMap::new();
    for (at, fills) in effect.fills.iter().enumerate() {
        for (series, quantity) in open_series(fills) {
            held.entry(series).or_default()[at] = quantity;
        }
    }
    held.retain(|_, [before, after]| before != after);
    for (series, quantities) in held.iter().take(MOST_POSITIONS_SHOWN) {
        let [before, after] =
            quantities.map(|quantity| Style::NUMBER.signed().of(Decimal::from(quantity)));
        table.row(texts![series, before, after]);
    }
    let mut remarks = Vec::new();
    match held.len() {
        0 => remarks.push(lists::POSITIONS_SAME.to_text()),
        more if more > MOST_POSITIONS_SHOWN => {
            remarks.push(text!(lists::MORE_POSITIONS, more - MOST_POSITIONS_SHOWN))
        }
        _ => {}
    }
    match &effect.summaries {
        Some([Ok(before), Ok(after)]) => {
            table.row(texts![
                words::REALISED,
                gain(before.realised_profit),
                gain(after.realised_profit)
            ]);
            table.row(texts![words::FEES, baht(before.fees), baht(after.fees)]);
        }
        Some([Err(error), _] | [_, Err(error)]) => remarks.push(text!(lists::NO_PROFIT_YET, error)),
        None => {}
    }
    let table = (!table.rows.is_empty()).then(|| Inset::Table(table.into()));
    table
        .into_iter()
        .chain(remarks.into_iter().map(Inset::Hint))
        .collect()
}

/// Each column and row that was not used, with the reason.
fn left_out(list: &TradeList) -> Vec<Inset> {
    let mut by_reason: Vec<(Text, Vec<usize>)> = Vec::new();
    for row in &list.reading.skipped {
        let reason = why_skipped(&row.reason);
        match by_reason.iter().position(|(own, _)| *own == reason) {
            Some(at) => by_reason[at].1.push(row.line),
            None if by_reason.len() < MOST_LINES_NAMED => by_reason.push((reason, vec![row.line])),
            None => {}
        }
    }
    let rows = by_reason.into_iter().map(|(reason, lines)| {
        let named = lines
            .iter()
            .take(MOST_LINES_NAMED)
            .map(|line| line.to_string().to_text());
        let more = (lines.len() > MOST_LINES_NAMED).then(|| "…".to_text());
        text!(
            lists::LINES_UNUSED,
            Text::join(named.chain(more), ", "),
            reason
        )
    });
    unused_columns(&list.reading)
        .into_iter()
        .chain(rows)
        .map(Inset::Hint)
        .collect()
}

fn counts(merge: &Merge) -> Text {
    let purchases = merge.new.iter().filter(|fill| *fill.quantity > 0).count();
    let updated = merge.updated.len() + merge.replaced.len();
    let sentences = [
        (!merge.new.is_empty())
            .then(|| text!(lists::NEW_TRADES, purchases, merge.new.len() - purchases)),
        (updated > 0).then(|| text!(lists::TO_UPDATE, updated)),
        (merge.known > 0).then(|| text!(words::ALREADY_ENTERED, merge.known)),
    ];
    Text::join(sentences.into_iter().flatten(), " ")
}

pub fn show(report: &mut Report, pasted: &Pasted, preview: &Preview) {
    let Pasted {
        list, transfers, ..
    } = pasted;
    let Preview {
        listed,
        merge,
        change,
        as_history,
        effect,
    } = preview;
    let changes_trades = merge.known < listed.len();

    let mut parts = vec![Inset::Summary(counts(merge))];
    let mut offers = Vec::new();
    match effect {
        Err(error) => parts.push(Inset::Warning(text!(words::NOT_ADDED, error))),
        Ok(effect) if changes_trades => {
            parts.extend(comparison(effect));
            if let Some(history) = as_history {
                parts.push(Inset::Warning(text!(
                    start::LIST_BEFORE_START,
                    pasted.started_on
                )));
                offers.push(Offer::new(
                    start::ADD_AS_HISTORY,
                    Action::Record(history.clone()),
                ));
            }
            let label = match merge.new.len() {
                0 => text!(lists::UPDATE_TRADES, merge.updated.len()),
                new => text!(words::ADD_TRADES, new),
            };
            offers.push(Offer::new(label, Action::Record(change.clone())));
        }
        Ok(_) if !list.prices.is_empty() => offers.push(Offer::new(
            text!(words::USE_PRICES, list.prices.len()),
            Action::Record(change.clone()),
        )),
        Ok(_) => {}
    }
    if !transfers.is_empty() && pasted.transfer_rows + transfers.len() <= TRANSFERS.most {
        let amounts = transfers
            .iter()
            .take(MOST_LINES_NAMED)
            .map(|transfer| text!("{0} ({1})", gain(transfer.amount), transfer.date));
        parts.push(Inset::Hint(text!(
            lists::HAS_TRANSFERS,
            transfers.len(),
            Text::join(amounts, ", ")
        )));
        let label = if changes_trades {
            lists::ADD_WITH_TRANSFERS
        } else {
            lists::ADD_TRANSFERS
        };
        offers.push(Offer::new(
            label,
            Action::Record(with_transfers(change, pasted)),
        ));
    } else if !transfers.is_empty() {
        parts.push(Inset::Warning(text!(
            lists::TOO_MANY_TRANSFERS,
            transfers.len(),
            TRANSFERS.most
        )));
    }
    if let Some(first) = offers.first_mut() {
        first.is_primary = true;
        report.warn_with(
            words::NOT_ADDED_YET,
            vec![Offer::new(
                words::SHOW_THEM,
                Action::FocusField(TRADES_TEXT.into()),
            )],
        );
    }
    if merge.new.len() < listed.len() {
        let all = TradeChange {
            add: listed.clone(),
            set: change.set.clone(),
            ..TradeChange::default()
        };
        offers.push(Offer::new(
            text!(words::ADD_ALL_ANYWAY, listed.len()),
            Action::Record(all),
        ));
    }

    for note in &list.reading.notes {
        let is_grave = matches!(note.code(), NoteCode::SideAssumed | NoteCode::ProfitDiffers);
        parts.push(if is_grave {
            Inset::Warning(note.to_text())
        } else {
            Inset::Hint(note.to_text())
        });
    }
    let lost = list
        .reading
        .skipped
        .iter()
        .filter(|row| row.is_lost())
        .count();
    parts.extend((lost > 0).then(|| Inset::Warning(text!(words::LINES_UNREAD, lost))));
    parts.extend(left_out(list));
    parts.push(Inset::Buttons(offers));
    report.say(Message::Insets(words::PASTE_TRADES_FOLD, parts));
}
