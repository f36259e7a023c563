//! Reads a list of prices, with their dates or volumes where it has them.

use super::{Reading, Row, column_named, read_table};
use crate::basics::number::read_typed;
use crate::basics::*;

const CLOSING_PRICE: &str = "SETTLE|SETTLEMENT|SP|ชำระราคา|CLOSE|LAST|ปิด|ล่าสุด";
const PRICE: &str = "PRICE|INDEX|SET50|VALUE|ราคา|ดัชนี";
const NOT_THE_PRICE: &str = "PRIOR|PREV|PREVIOUS|OPEN|DATE|TIME|เปิด|ก่อน|วัน|เวลา";
const VOLUME: &str = "VOLUME|VOL|QUANTITY|QTY|SHARES|ปริมาณ|จำนวน";
const DATE: &str = "DATE|วันที่";
const MOST_PRICES: usize = 10_000;

/// Prices as text: in a row, in a column, or in a table.
#[apply(request!)]
pub struct PriceListRequest {
    pub text: String,
    /// Whether each price has a volume after it.
    pub with_volumes: bool,
}

/// The prices in a text, oldest first where they have dates.
#[apply(output!)]
pub struct PriceList {
    pub prices: Vec<Decimal>,
    /// Empty unless asked for.
    pub volumes: Vec<Decimal>,
    /// Empty unless every price has one.
    pub dates: Vec<Date>,
    pub reading: Reading,
}

struct Entry {
    price: Decimal,
    volume: Option<Decimal>,
    date: Option<Date>,
}

#[derive(Clone, Copy)]
struct Columns {
    price: usize,
    volume: Option<usize>,
    date: Option<usize>,
    width: usize,
}

impl Columns {
    fn from_header(row: &Row) -> Option<Self> {
        let headings = row.headings();
        let named = |names| headings.iter().position(|heading| heading.has(names) && !heading.has(NOT_THE_PRICE));
        let price = named(CLOSING_PRICE).or_else(|| named(PRICE)).filter(|_| row.filled().count() > 1)?;
        Some(Self { price, volume: column_named(&headings, VOLUME), date: column_named(&headings, DATE), width: headings.len() })
    }

    fn entry(self, row: &Row, with_volumes: bool) -> Result<Entry> {
        row.check_width(self.width)?;
        let price = *required(row.value::<PositivePrice>(Some(self.price), "price")?, "price")?;
        let volume = with_volumes.then(|| required(given(row.value::<Amount>(self.volume, "volume")?), "volume"));
        Ok(Entry { price, volume: volume.transpose()?, date: row.value(self.date, "date").unwrap_or_default() })
    }
}

/// Without a header, a row is one price with its date, time and volume, unless it is the only row.
fn bare_entries(row: &Row, with_volumes: bool, is_only_row: bool) -> Result<Vec<Entry>> {
    let date = row.filled().find_map(|cell| cell.parse().ok().filter(|_| !text::is_digits(cell)));
    let is_label = |cell: &&str| {
        read_typed(cell).is_err() && (cell.contains(':') || !cell.parse::<Date>().is_err_and(|error| error.cause() == Cause::NotADate))
    };
    let figures: Vec<&str> = row.filled().filter(|cell| !is_label(cell)).collect();
    let price = |cell: &str| cell.parse::<PositivePrice>().map(|price| *price);
    match (figures.as_slice(), with_volumes) {
        (&[one, volume], true) => Ok(vec![Entry { price: price(one)?, volume: Some(*volume.parse::<Amount>()?), date }]),
        (&[one], false) => Ok(vec![Entry { price: price(one)?, volume: None, date }]),
        (all, false) if is_only_row => all.iter().map(|one| Ok(Entry { price: price(one)?, volume: None, date: None })).collect(),
        (_, true) => Err(Cause::ColumnsUnclear.with("Price, Volume")),
        (_, false) => Err(Cause::ColumnsUnclear.with("Date, Price")),
    }
}

/// Reads a pasted list of prices, and lists each row that it skipped.
///
/// Fails when the text is over 5 MB or 10,000 prices, or holds none.
pub fn read_prices(request: &PriceListRequest) -> Result<PriceList> {
    let (mut rows, mut reading) = read_table(&request.text)?;
    for row in &mut rows {
        row.split_lone_cell(&|word| word.contains(['.', ':', '/', '-']) || read_typed(word).is_ok());
    }
    let is_only_row = rows.iter().filter(|row| row.has_number()).count() == 1;
    let (mut header, mut entries) = (None, Vec::new());
    for row in &rows {
        let read = if let Some(columns) = Columns::from_header(row) {
            reading.use_columns(row, &[Some(columns.price), columns.volume.filter(|_| request.with_volumes), columns.date]);
            header = Some(columns);
            Ok(Vec::new())
        } else if !row.has_number() && !row.text().starts_with(char::is_numeric) {
            Err(Cause::NotData.into())
        } else if let Some(columns) = header {
            columns.entry(row, request.with_volumes).map(|entry| vec![entry])
        } else {
            bare_entries(row, request.with_volumes, is_only_row)
        };
        read.map_or_else(|reason| reading.skip(row, reason), |read| entries.extend(read));
    }
    match entries.len() {
        0 => return Err(reading.failure()),
        1..=MOST_PRICES => {}
        _ => return Err(Cause::TooMany.with(MOST_PRICES).within("text")),
    }
    // Price histories are often published newest first.
    if entries.first().and_then(|first| first.date) > entries.last().and_then(|last| last.date) && entries.iter().all(|entry| entry.date.is_some()) {
        entries.reverse();
    }
    Ok(PriceList {
        prices: entries.iter().map(|entry| entry.price).collect(),
        volumes: entries.iter().filter_map(|entry| entry.volume).collect(),
        dates: entries.iter().map(|entry| entry.date).collect::<Option<_>>().unwrap_or_default(),
        reading,
    })
}
