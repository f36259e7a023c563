//! What a pasted list would do to the account, and the buttons that add it.

use std::collections::BTreeMap;

use super::TRANSFERS;
use super::pasted_trades::{Pasted, TRADES_TEXT};
use crate::account::{AccountSummary, AccountSummaryRequest, Fill, account_summary, open_series};
use crate::basics::{Date, Decimal, Money, NoteCode, Result};
use crate::import::{TradeList, TransferRow};
use crate::market::{Calendar, Series};
use crate::store::{Inputs, Merge, TradeChange, fill_of, price_path, trade_text};
use crate::ui::form::{Page, Part, why_skipped};
use crate::ui::i18n::phrases::{lists, portfolio as words};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, text, texts, typed_date};
use crate::ui::pages::parts::asking::unused_columns;
use crate::ui::pages::parts::columns::COLUMNS;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::prices::DATE_ORDER;
use crate::ui::report::{Action, Offer, Table};
use crate::wire::{from_value, to_value};

const MOST_POSITIONS_SHOWN: usize = 12;
const MOST_LINES_NAMED: usize = 8;

fn text_of(fill: &Fill) -> String {
    trade_text(&to_value(fill))
}

/// The reader's own trades, each with its path and text. The example's go when anything is added.
fn own_trades(inputs: &Inputs) -> (Vec<(&str, &str)>, Vec<Fill>) {
    let own = inputs
        .trades()
        .into_iter()
        .filter(|(path, _)| !inputs.origin(path).is_made_up());
    own.filter_map(|trade| Some((trade, from_value::<Fill>(&fill_of(trade.1)).ok()?)))
        .unzip()
}

/// The prices that came with the list, and the emptying of its box. A text with lines that could not be read stays, to be mended.
fn other_changes(page: &Page, list: &TradeList) -> Inputs {
    let mut set = Inputs::default();
    for quote in &list.prices {
        set.set_price(&price_path(&quote.symbol), quote.price, page.env.today);
    }
    if !list.reading.skipped.iter().any(|row| row.is_lost()) {
        for key in [TRADES_TEXT.key, COLUMNS.as_str(), DATE_ORDER.key] {
            set.set(key, "");
        }
    }
    set
}

fn change_of(merge: &Merge, kept: &[(&str, &str)], set: Inputs) -> TradeChange {
    let mut change = TradeChange {
        add: merge.new.iter().map(text_of).collect(),
        set,
        ..TradeChange::default()
    };
    for &index in merge
        .updated
        .iter()
        .map(|(index, _)| index)
        .chain(&merge.replaced)
    {
        change.remove.set(kept[index].0, kept[index].1);
    }
    for (index, fill) in &merge.updated {
        change.restore.set(kept[*index].0, &text_of(fill));
    }
    change
}

/// Those of the list that the account does not have.
fn new_transfers<'a>(page: &Page, list: &'a TradeList) -> Vec<&'a TransferRow> {
    let [date, amount] = [0, 1].map(|field| TRANSFERS.fields[field]);
    let typed = |row| {
        (
            page.read::<Date>(TRANSFERS.cell(row, date)),
            page.read::<Money>(TRANSFERS.cell(row, amount))
                .map(Decimal::from),
        )
    };
    let mut kept: Vec<_> = (0..page.rows(TRANSFERS)).map(typed).collect();
    let mut is_new = |transfer: &&TransferRow| {
        let place = kept
            .iter()
            .position(|own| *own == (Some(transfer.date), Some(transfer.amount)));
        place.map(|place| kept.swap_remove(place)).is_none()
    };
    list.transfers
        .iter()
        .filter(|transfer| is_new(transfer))
        .collect()
}

fn with_transfers(page: &Page, change: &TradeChange, transfers: &[&TransferRow]) -> TradeChange {
    let mut change = change.clone();
    for (row, transfer) in (page.rows(TRANSFERS)..).zip(transfers) {
        let cells = Inputs::of(&[
            ("date", &typed_date(transfer.date, page.env.lang)),
            ("amount", &transfer.amount.normalize()),
        ]);
        change.set.set_row(TRANSFERS.key, row, &cells);
    }
    change
}

fn summary_of(request: &AccountSummaryRequest, fills: &[Fill]) -> Result<AccountSummary> {
    account_summary(&AccountSummaryRequest {
        fills: fills.to_vec().try_into()?,
        ..request.clone()
    })
}

/// The positions that would change, the realised profit and the fees, before and after.
fn comparison(
    before: &[Fill],
    after: &[Fill],
    request: Option<&AccountSummaryRequest>,
) -> Vec<Part> {
    let mut table =
        Table::new(lists::IF_ADDED, &[words::FIGURE, words::NOW, words::AFTER]).without_download();
    let mut held: BTreeMap<&Series, [i64; 2]> = BTreeMap::new();
    for (at, fills) in [before, after].into_iter().enumerate() {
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
    match request.map(|request| [before, after].map(|fills| summary_of(request, fills))) {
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
    let table = (!table.rows.is_empty()).then(|| Part::Table(table.into()));
    table
        .into_iter()
        .chain(remarks.into_iter().map(Part::Hint))
        .collect()
}

/// Each column and row that was not used, with the reason.
fn left_out(list: &TradeList) -> Vec<Part> {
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
        .map(Part::Hint)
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

/// `request` is the account as it stands, if that has an answer.
pub fn show(
    page: &mut Page,
    Pasted { list, section }: &Pasted,
    request: Option<&AccountSummaryRequest>,
) {
    let listed: Vec<Fill> = list
        .fills
        .iter()
        .filter_map(|trade| from_value(&to_value(trade)).ok())
        .collect();
    let (kept, before) = own_trades(page.inputs);
    let merge = Merge::of(&before, &listed, Calendar(&holidays(page)));
    let change = change_of(&merge, &kept, other_changes(page, list));
    let transfers = new_transfers(page, list);
    let changes_trades = merge.known < listed.len();

    let mut parts = vec![Part::Summary(counts(&merge))];
    let mut offers = Vec::new();
    let mut after = page.inputs.clone();
    match change.apply(&mut after, page.env.today) {
        Err(error) => parts.push(Part::Warning(text!(words::NOT_ADDED, error))),
        Ok(_) if changes_trades => {
            parts.extend(comparison(&before, &own_trades(&after).1, request));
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
    if !transfers.is_empty() && page.rows(TRANSFERS) + transfers.len() <= TRANSFERS.most {
        let amounts = transfers
            .iter()
            .take(MOST_LINES_NAMED)
            .map(|transfer| text!("{0} ({1})", gain(transfer.amount), transfer.date));
        parts.push(Part::Hint(text!(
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
            Action::Record(with_transfers(page, &change, &transfers)),
        ));
    } else if !transfers.is_empty() {
        parts.push(Part::Warning(text!(
            lists::TOO_MANY_TRANSFERS,
            transfers.len(),
            TRANSFERS.most
        )));
    }
    if let Some(first) = offers.first_mut() {
        first.is_primary = true;
        page.warn_with(
            words::NOT_ADDED_YET,
            vec![Offer::new(
                words::SHOW_THEM,
                Action::Focus(page.path(TRADES_TEXT)),
            )],
        );
    }
    if merge.new.len() < listed.len() {
        let all = TradeChange {
            add: listed.iter().map(text_of).collect(),
            set: change.set,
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
            Part::Warning(note.to_text())
        } else {
            Part::Hint(note.to_text())
        });
    }
    let lost = list
        .reading
        .skipped
        .iter()
        .filter(|row| row.is_lost())
        .count();
    parts.extend((lost > 0).then(|| Part::Warning(text!(words::LINES_UNREAD, lost))));
    parts.extend(left_out(list));
    parts.push(Part::Buttons(offers));
    page.layout.sections[*section].parts.append(&mut parts);
}
