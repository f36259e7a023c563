//! The box for a list of trades. Nothing is added until its questions are answered and the reader has seen what it would do.

use std::cell::RefCell;
use std::rc::Rc;

use crate::import::sample::TableKind;
use crate::import::{TradeList, TradeRow, TradesRequest, read_trades};
use crate::store::Inputs;
use crate::ui::form::{Control, Page, Spec};
use crate::ui::i18n::phrases::{lists, portfolio as words};
use crate::ui::i18n::{Text, ToText, baht, text};
use crate::ui::pages::parts::asking::{Inquiry, add_questions, remembered};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, COLUMNS, add_column_fields, column_choice, forget_choices, table_error,
};
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::parts::prices::{DATE_ORDER, add_date_order_choice};
use crate::ui::report::{Action, Offer};

pub const TRADES_TEXT: Spec = Spec::new("text", words::PASTE_TRADES, Control::Table)
    .hint(words::PASTE_TRADES_HINT)
    .on_edit(forget_choices);

/// A list that has been read, and the section of the form that its preview goes in.
pub struct Pasted {
    pub list: TradeList,
    pub section: usize,
}

type Read = Rc<Inquiry<TradeList>>;

thread_local! {
    /// A long list would otherwise be read again at each keystroke in any field.
    static LAST_READ: RefCell<Option<((TradesRequest, Inputs), Read)>> = const { RefCell::new(None) };
}

fn read_once(request: TradesRequest, remembered: Inputs) -> Read {
    let asked = (request, remembered);
    LAST_READ.with_borrow_mut(|last| {
        last.take_if(|(earlier, _)| *earlier != asked);
        let (_, read) = last.get_or_insert_with(|| {
            let (request, remembered) = &asked;
            let read = Inquiry::of(&request.text, remembered, Default::default(), |answers| {
                read_trades(&TradesRequest {
                    answers: answers.clone(),
                    ..request.clone()
                })
            });
            (asked.clone(), Rc::new(read))
        });
        read.clone()
    })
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

pub fn add_box(page: &mut Page) -> Option<Pasted> {
    page.fold(words::PASTE_TRADES_FOLD, &[TRADES_TEXT]);
    if page.value(TRADES_TEXT).is_empty() {
        return None;
    }
    let section = page.last_section();
    let columns = column_choice(page, TableKind::Trades);
    let request = TradesRequest::builder()
        .text(page.value(TRADES_TEXT))
        .columns(columns.given())
        .maybe_date_order(page.read(DATE_ORDER))
        .holidays(holidays(page).try_into().unwrap_or_default());
    let inquiry = read_once(request.build(), remembered(page.inputs));
    match (add_questions(page, &inquiry.asked), &inquiry.read) {
        (_, Ok(list)) => {
            add_date_order_choice(page, list.date_order, &list.reading);
            page.first_rows(TRADES_TEXT, list.fills.iter().map(describe_trade));
            page.reading(
                TRADES_TEXT,
                &list.reading,
                text!(words::TRADES_READ, list.fills.len()),
                Vec::new(),
            );
        }
        (Some(question), _) => page.warn_with(
            lists::NEEDS_ANSWER,
            vec![Offer::new(lists::ANSWER_IT, Action::Focus(question))],
        ),
        (None, Err(error)) => page.mark_saying(TRADES_TEXT, table_error(error).to_text()),
    }
    add_column_fields(page, COLUMNS, COLUMN_FIELD, &columns);
    let list = inquiry.read.clone().ok()?;
    Some(Pasted { list, section })
}
