//! The box for a list of trades. Nothing is added until its questions are answered and the reader has seen what it would do.

use super::fields::{STARTED_ON, TRANSFER_AMOUNT, TRANSFER_DATE, TRANSFERS};
use crate::basics::{Date, Money, value_of};
use crate::import::sample::TableKind;
use crate::import::{TradeList, TradeRow, TradesRequest, TransferRow, read_trades};
use crate::store::Inputs;
use crate::ui::form::{COLUMNS, Control, Form, Spec, table_error};
use crate::ui::i18n::phrases::{lists, portfolio as words};
use crate::ui::i18n::{Lang, Text, ToText, baht, text};
use crate::ui::pages::parts::asking::{Inquiry, add_questions, remembered};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, add_column_fields, column_choice, forget_choices,
};
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::parts::prices::{DATE_ORDER, add_date_order_choice};
use crate::ui::report::{Action, Offer};

pub const TRADES_TEXT: Spec = Spec::new("text", words::PASTE_TRADES, Control::Table)
    .hint(words::PASTE_TRADES_HINT)
    .on_edit(forget_choices);

/// A list that has been read, and what adding it depends on beside the trades.
#[derive(PartialEq)]
pub struct Pasted {
    pub list: TradeList,
    /// Those of the list that the account does not have.
    pub transfers: Vec<TransferRow>,
    pub transfer_rows: usize,
    pub started_on: Option<Date>,
    pub holidays: Vec<Date>,
    pub today: Date,
    pub lang: Lang,
}

fn read_asking((request, remembered): &(TradesRequest, Inputs)) -> Inquiry<TradeList> {
    Inquiry::of(&request.text, remembered, Default::default(), |answers| {
        read_trades(&TradesRequest {
            answers: answers.clone(),
            ..request.clone()
        })
    })
}

fn new_transfers(form: &Form, list: &TradeList) -> Vec<TransferRow> {
    let typed = |row| {
        let amount = form.read::<Money>(TRANSFERS.cell(row, TRANSFER_AMOUNT));
        (
            form.read::<Date>(TRANSFERS.cell(row, TRANSFER_DATE)),
            value_of(amount),
        )
    };
    let mut kept: Vec<_> = (0..form.rows(TRANSFERS)).map(typed).collect();
    let mut transfers = list.transfers.clone();
    transfers.retain(|transfer| {
        let place = kept
            .iter()
            .position(|own| *own == (Some(transfer.date), Some(transfer.amount)));
        place.map(|place| kept.swap_remove(place)).is_none()
    });
    transfers
}

fn describe_trade(trade: &TradeRow) -> Text {
    let order = order_in_words(trade.quantity, &trade.symbol, trade.price);
    Text::join(
        [trade.date.map(Text::Date), Some(order), trade.fee.map(baht)]
            .into_iter()
            .flatten(),
        " · ",
    )
}

pub fn add_box(form: &mut Form) -> Option<Pasted> {
    form.fold(words::PASTE_TRADES_FOLD, &[TRADES_TEXT]);
    if form.value(TRADES_TEXT).is_empty() {
        return None;
    }

    let columns = column_choice(form, TableKind::TRADES);
    let request = TradesRequest::builder()
        .text(form.value(TRADES_TEXT))
        .columns(columns.given())
        .maybe_date_order(form.read(DATE_ORDER))
        .holidays(holidays(form).try_into().unwrap_or_default());
    let inquiry = form
        .memo
        .get((request.build(), remembered(form.inputs)), read_asking);
    match (add_questions(form, &inquiry.asked), &inquiry.read) {
        (_, Ok(list)) => {
            add_date_order_choice(form, list.date_order, &list.reading);
            form.first_rows(TRADES_TEXT, list.fills.iter().map(describe_trade));
            form.reading(
                TRADES_TEXT,
                &list.reading,
                text!(words::TRADES_READ, list.fills.len()),
                Vec::new(),
            );
        }
        (Some(question), _) => form.alert(
            lists::NEEDS_ANSWER,
            vec![Offer::new(lists::ANSWER_IT, Action::Focus(question))],
        ),
        (None, Err(error)) => form.mark_saying(TRADES_TEXT, table_error(error).to_text()),
    }
    add_column_fields(form, COLUMNS, COLUMN_FIELD, &columns);
    let list = inquiry.read.clone().ok()?;
    Some(Pasted {
        transfers: new_transfers(form, &list),
        transfer_rows: form.rows(TRANSFERS),
        started_on: form.read(STARTED_ON),
        holidays: holidays(form),
        today: form.env.today,
        lang: form.env.lang,
        list,
    })
}
