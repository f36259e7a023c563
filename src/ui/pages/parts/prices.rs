//! A pasted list of prices, with the choices that reading it may need.

use std::cell::RefCell;
use std::rc::Rc;

use super::columns::{
    COLUMN_FIELD, COLUMNS, TABLE_TEXT, add_column_fields, column_choice, refuse_table,
};
use super::field;
use crate::basics::{Cause, Decimal, NoteCode, Result};
use crate::import::sample::TableKind;
use crate::import::{DateOrder, PriceList, PriceListRequest, Reading, read_prices};
use crate::ui::form::{Control, Key, Page, Spec};
use crate::ui::i18n::phrases::{common, tables as words};
use crate::ui::i18n::{Text, ToText, price, text};

const SERIES_FIELD: Spec = Spec::new("series", words::WHICH_SERIES, Control::Select(&[]));
pub const DATE_ORDER: Spec = Spec::toggle(
    "dateOrder",
    words::DATE_ORDER,
    &[
        ("day-first", words::DAY_FIRST),
        ("month-first", words::MONTH_FIRST),
    ],
)
.wide(true);

type Read = Rc<Result<PriceList>>;

thread_local! {
    /// A long history would otherwise be read again at each keystroke in any field.
    static LAST_READ: RefCell<Option<(PriceListRequest, Read)>> = const { RefCell::new(None) };
}

fn read_once(request: PriceListRequest) -> Read {
    LAST_READ.with_borrow_mut(|last| {
        last.take_if(|(earlier, _)| *earlier != request);
        let (_, read) =
            last.get_or_insert_with(|| (request.clone(), Rc::new(read_prices(&request))));
        read.clone()
    })
}

/// Asks which series to read, unless the page's own symbol has settled it.
fn add_series_choice(page: &mut Page, read: &Result<PriceList>) {
    let names: Vec<&str> = match read {
        Ok(list) if page.was_typed(SERIES_FIELD) => {
            list.series.iter().map(String::as_str).collect()
        }
        Err(error) if error.cause() == Cause::SeveralSeries => error.detail().split(", ").collect(),
        _ => return,
    };
    let mut field = page.prepare(SERIES_FIELD, "");
    field.choices.push((String::new(), words::CHOOSE.to_text()));
    field.choices.extend(
        names
            .into_iter()
            .map(|name| (name.to_owned(), name.to_text())),
    );
    page.put(field);
}

pub fn add_date_order_choice(page: &mut Page, order: Option<DateOrder>, reading: &Reading) {
    let is_ambiguous = reading
        .notes
        .iter()
        .any(|note| note.code() == NoteCode::DatesAmbiguous);
    if let Some(order) = order.filter(|_| is_ambiguous || page.was_typed(DATE_ORDER)) {
        let mut field = page.prepare(DATE_ORDER, "");
        field.default = order.code().into();
        page.put(field);
    }
}

/// Reads the field `text`, which has just been added, into the request's `prices`.
pub fn read_pasted_prices(page: &mut Page, with_volumes: bool) -> Option<PriceList> {
    if page.value(TABLE_TEXT).is_empty() {
        page.refuse(&Cause::Required.at("text"));
        return None;
    }
    let columns = column_choice(page, TableKind::Prices);
    let symbol = [page.typed(SERIES_FIELD), page.value(field::SYMBOL)]
        .into_iter()
        .find(|symbol| !symbol.is_empty());
    let read = read_once(PriceListRequest {
        text: page.value(TABLE_TEXT).to_owned(),
        with_volumes,
        symbol: symbol.map(str::to_owned),
        date_order: page.read(DATE_ORDER),
        columns: columns.given(),
    });
    add_series_choice(page, &read);
    if let Ok(list) = &*read {
        add_date_order_choice(page, list.date_order, &list.reading);
    }
    add_column_fields(page, COLUMNS, COLUMN_FIELD, &columns);
    let list = match &*read {
        Ok(list) => list,
        Err(error) if error.cause() == Cause::SeveralSeries => {
            page.refuse_saying(
                &error.clone().moved_to(SERIES_FIELD.key),
                words::SEVERAL_SERIES.to_text(),
            );
            return None;
        }
        Err(error) => {
            refuse_table(page, error);
            return None;
        }
    };
    if let Some((own, read)) = page.series(field::SYMBOL).zip(list.symbol.as_ref())
        && page.was_typed(SERIES_FIELD)
        && own.to_string() != *read
    {
        page.warn(text!(words::PRICES_OF_ANOTHER, read, own));
    }
    let row = |index: usize| {
        let cells = [
            list.symbol.as_ref().map(ToText::to_text),
            list.dates.get(index).map(ToText::to_text),
            Some(price(list.prices[index])),
            list.volumes.get(index).map(ToText::to_text),
        ];
        Text::join(cells.into_iter().flatten(), " · ")
    };
    page.reading(
        TABLE_TEXT,
        &list.reading,
        text!(common::PRICES_READ, list.prices.len()),
        Vec::new(),
    );
    page.first_rows(TABLE_TEXT, (0..list.prices.len()).map(row));
    page.derive(
        Key::new("prices"),
        TABLE_TEXT,
        list.prices
            .iter()
            .map(Decimal::normalize)
            .collect::<Vec<_>>(),
    );
    Some(list.clone())
}
