//! A pasted list of prices, with the choices that reading it may need.

use super::columns::{COLUMN_FIELD, TABLE_TEXT, add_column_fields, column_choice};
use super::field;
use crate::basics::{Cause, Decimal, NoteCode, Result};
use crate::import::sample::TableKind;
use crate::import::{DateOrder, PriceList, PriceListRequest, Reading, read_prices};
use crate::ui::form::{COLUMNS, Control, Form, Spec};
use crate::ui::i18n::phrases::{common, tables as words};
use crate::ui::i18n::{Text, ToText, price, text};
use crate::ui::report::Key;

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

/// Asks which series to read, unless the page's own symbol has settled it.
fn add_series_choice(form: &mut Form, read: &Result<PriceList>) {
    let names: Vec<&str> = match read {
        Ok(list) if form.was_typed(SERIES_FIELD) => {
            list.series.iter().map(String::as_str).collect()
        }
        Err(error) if error.cause() == Cause::SeveralSeries => error.detail().split(", ").collect(),
        _ => return,
    };
    let mut field = form.prepare(SERIES_FIELD, "");
    field.choices.push((String::new(), words::CHOOSE.to_text()));
    field.choices.extend(
        names
            .into_iter()
            .map(|name| (name.to_owned(), name.to_text())),
    );
    form.put(field);
}

pub fn add_date_order_choice(form: &mut Form, order: Option<DateOrder>, reading: &Reading) {
    let is_ambiguous = reading
        .notes
        .iter()
        .any(|note| note.code() == NoteCode::DatesAmbiguous);
    if let Some(order) = order.filter(|_| is_ambiguous || form.was_typed(DATE_ORDER)) {
        let mut field = form.prepare(DATE_ORDER, "");
        field.default = order.code().into();
        form.put(field);
    }
}

/// Reads the field `text`, which has just been added, into the request's `prices`.
pub fn read_pasted_prices(form: &mut Form, with_volumes: bool) -> Option<PriceList> {
    if form.value(TABLE_TEXT).is_empty() {
        form.refuse(&Cause::Required.at("text"));
        return None;
    }
    let columns = column_choice(form, TableKind::PRICES);
    let symbol = [form.typed(SERIES_FIELD), form.value(field::SYMBOL)]
        .into_iter()
        .find(|symbol| !symbol.is_empty());
    let request = PriceListRequest {
        text: form.value(TABLE_TEXT).to_owned(),
        with_volumes,
        symbol: symbol.map(str::to_owned),
        date_order: form.read(DATE_ORDER),
        columns: columns.given(),
    };
    let read = form.memo.get(request, read_prices);
    add_series_choice(form, &read);
    if let Ok(list) = &*read {
        add_date_order_choice(form, list.date_order, &list.reading);
    }
    add_column_fields(form, COLUMNS, COLUMN_FIELD, &columns);
    let list = match &*read {
        Ok(list) => list,
        Err(error) if error.cause() == Cause::SeveralSeries => {
            form.refuse_saying(
                &error.clone().moved_to(SERIES_FIELD.key),
                Some(words::SEVERAL_SERIES.to_text()),
            );
            return None;
        }
        Err(error) => {
            form.refuse(error);
            return None;
        }
    };
    if let Some((own, read)) = form.series(field::SYMBOL).zip(list.symbol.as_ref())
        && form.was_typed(SERIES_FIELD)
        && own.to_string() != *read
    {
        form.alert(text!(words::PRICES_OF_ANOTHER, read, own), Vec::new());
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
    form.reading(
        TABLE_TEXT,
        &list.reading,
        text!(common::PRICES_READ, list.prices.len()),
        Vec::new(),
    );
    form.first_rows(TABLE_TEXT, (0..list.prices.len()).map(row));
    form.derive(
        Key::new("prices"),
        TABLE_TEXT,
        list.prices
            .iter()
            .map(Decimal::normalize)
            .collect::<Vec<_>>(),
    );
    Some(list.clone())
}
