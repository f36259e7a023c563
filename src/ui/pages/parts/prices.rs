//! A pasted list of prices, with the choices that reading it may need.

use std::cell::RefCell;
use std::rc::Rc;
use strum::VariantArray;

use crate::import::sample::TableKind;
use crate::ui::pages::prelude::*;
use crate::ui::text::words::tables::*;

const SERIES_FIELD: Spec = Spec::new("series", WHICH_SERIES, Control::Select(&[]));
const ORDER_FIELD: Spec =
    Spec::toggle("dateOrder", DATE_ORDER, &[("day-first", DAY_FIRST), ("month-first", MONTH_FIRST)]).wide(true);

type Read = Rc<Result<PriceList>>;

thread_local! {
    /// A long history would otherwise be read again at each keystroke in any field.
    static LAST_READ: RefCell<Option<(PriceListRequest, Read)>> = const { RefCell::new(None) };
}

fn read_once(request: PriceListRequest) -> Read {
    LAST_READ.with_borrow_mut(|last| {
        last.take_if(|(earlier, _)| *earlier != request);
        let (_, read) = last.get_or_insert_with(|| (request.clone(), Rc::new(read_prices(&request))));
        read.clone()
    })
}

impl Page<'_> {
    /// Asks which series to read, unless the page's own symbol has settled it.
    fn series_choice(&mut self, read: &Result<PriceList>) {
        let names: Vec<&str> = match read {
            Ok(list) if self.was_typed("series") => list.series.iter().map(String::as_str).collect(),
            Err(error) if error.cause() == Cause::SeveralSeries => error.detail().split(", ").collect(),
            _ => return,
        };
        let mut field = self.prepare(&SERIES_FIELD, "");
        field.choices.push((String::new(), CHOOSE.text()));
        field.choices.extend(names.into_iter().map(|name| (name.to_owned(), name.text())));
        self.put(field);
    }

    fn date_order_choice(&mut self, list: &PriceList) {
        let is_ambiguous = list.reading.notes.iter().any(|note| note.code() == NoteCode::DatesAmbiguous);
        if let Some(order) = list.date_order.filter(|_| is_ambiguous || self.was_typed("dateOrder")) {
            let mut field = self.prepare(&ORDER_FIELD, "");
            field.default = order.code().into();
            self.put(field);
        }
    }

    /// Reads the field `text`, which has just been added, into the request's `prices`.
    pub(in crate::ui::pages) fn pasted_prices(&mut self, with_volumes: bool) -> Option<PriceList> {
        if self.value("text").is_empty() {
            self.refuse(&Cause::Required.at("text"));
            return None;
        }
        let columns = self.column_choice(TableKind::Prices);
        let symbol = [self.typed("series"), self.value("symbol")].into_iter().find(|symbol| !symbol.is_empty());
        let read = read_once(PriceListRequest {
            text: self.value("text").to_owned(),
            with_volumes,
            symbol: symbol.map(str::to_owned),
            date_order: DateOrder::VARIANTS.iter().copied().find(|order| order.code() == self.typed("dateOrder")),
            columns: columns.given(),
        });
        self.series_choice(&read);
        if let Ok(list) = &*read {
            self.date_order_choice(list);
        }
        self.column_fields("columns", &COLUMN_FIELD, &columns);
        let list = match &*read {
            Ok(list) => list,
            Err(error) if error.cause() == Cause::SeveralSeries => {
                self.refuse_saying(&error.clone().moved_to("series"), SEVERAL_SERIES.text());
                return None;
            }
            Err(error) => {
                self.refuse_table(error);
                return None;
            }
        };
        if let Some((own, read)) = self.series("symbol").zip(list.symbol.as_ref())
            && self.was_typed("series")
            && own.to_string() != *read
        {
            self.warn(say!(PRICES_OF_ANOTHER, read, &own));
        }
        let row = |index: usize| {
            let cells = [
                list.symbol.as_ref().map(Say::text),
                list.dates.get(index).map(Say::text),
                Some(price(list.prices[index])),
                list.volumes.get(index).map(Say::text),
            ];
            joined(cells.into_iter().flatten(), " · ")
        };
        self.reading("text", &list.reading, say!(PRICES_READ, list.prices.len()), Vec::new());
        self.first_rows("text", (0..list.prices.len()).map(row));
        self.derive("prices", "text", &list.prices.iter().map(Decimal::normalize).collect::<Vec<_>>());
        Some(list.clone())
    }
}
