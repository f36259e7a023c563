//! Reads a list of prices, with their dates or volumes where it has them.

use super::{PAST_PRICE, Reading, Row, column_named, read_table};
use crate::basics::number::read_typed;
use crate::basics::*;

const CLOSING_PRICE: &str = "SETTLE|SETTLEMENT|SP|ชำระราคา|CLOSE|LAST|ปิด|ล่าสุด";
const PRICE: &str = "PRICE|INDEX|SET50|ราคา|ดัชนี";
const NOT_THE_PRICE: &str = "DATE|TIME|วัน|เวลา";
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
    /// Fails when there is one that cannot be read.
    date: Result<Option<Date>>,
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
        let named =
            |names| headings.iter().position(|one| one.has(names) && !one.has(NOT_THE_PRICE) && !one.has(PAST_PRICE));
        let price = [CLOSING_PRICE, PRICE, "VALUE"].into_iter().find_map(named).filter(|_| row.filled().count() > 1)?;
        Some(Self {
            price,
            volume: column_named(&headings, VOLUME),
            date: column_named(&headings, DATE),
            width: headings.len(),
        })
    }

    fn entry(self, row: &Row, with_volumes: bool) -> Result<Entry> {
        row.check_width(self.width)?;
        let price = *required(row.value::<PositivePrice>(Some(self.price), "price")?, "price")?;
        let volume = with_volumes.then(|| required(given(row.value::<Amount>(self.volume, "volume")?), "volume"));
        Ok(Entry { price, volume: volume.transpose()?, date: row.value(self.date, "date") })
    }
}

/// Splits `980 981` and `164,100`, which as one number would be far above any price.
fn split_false_thousands(row: &mut Row) {
    let [cell] = &row.cells[..] else { return };
    if read_typed(cell).is_ok_and(|number| number.value >= dec!(100_000)) {
        row.cells = cell.split([',', ' ']).map(str::to_owned).collect();
    }
}

/// Whether two neighbours in a row of prices are more likely the halves of one: `1,101.5` or `980,5`.
fn is_one_price_in_two(pair: &[&str]) -> bool {
    let [Ok(left), Ok(right)] = [pair[0], pair[1]].map(str::parse::<Price>) else { return false };
    let (least, most) = (Decimal::min(*left, *right), Decimal::max(*left, *right));
    let has_short_half = pair[0].len() <= 2 || pair[1].len() <= 2;
    text::is_digits(pair[0]) && has_short_half && most >= least * dec!(5)
}

/// Without a header, a row is one price with its date, time and volume, unless it is the only row.
fn bare_entries(row: &Row, with_volumes: bool, is_only_row: bool) -> Result<Vec<Entry>> {
    let is_date = |cell: &&str| {
        read_typed(cell).is_err() && !cell.parse::<Date>().is_err_and(|error| error.cause() == Cause::NotADate)
    };
    let date = row.filled().find(is_date).map(str::parse).transpose();
    let figures: Vec<&str> = row.filled().filter(|cell| !cell.contains(':') && !is_date(cell)).collect();
    let price = |cell: &str| cell.parse::<PositivePrice>().map(|price| *price);
    match (figures.as_slice(), with_volumes) {
        (&[one, volume], true) => {
            Ok(vec![Entry { price: price(one)?, volume: Some(*volume.parse::<Amount>()?), date }])
        }
        (&[one], false) => Ok(vec![Entry { price: price(one)?, volume: None, date }]),
        (all, false) if is_only_row && all.windows(2).any(is_one_price_in_two) => Err(Cause::AmbiguousNumber.into()),
        (all, false) if is_only_row => {
            all.iter().map(|one| Ok(Entry { price: price(one)?, volume: None, date: Ok(None) })).collect()
        }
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
    if is_only_row || request.with_volumes {
        rows.iter_mut().for_each(split_false_thousands);
    }
    let (mut header, mut entries) = (None, Vec::new());
    for row in &rows {
        let read = if let Some(columns) = Columns::from_header(row) {
            reading.use_columns(
                row,
                &[Some(columns.price), columns.volume.filter(|_| request.with_volumes), columns.date],
            );
            header = Some(columns);
            Ok(Vec::new())
        } else if row.is_summary() || (!row.has_number() && !row.text().starts_with(char::is_numeric)) {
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
    let dates: Option<Vec<Date>> = entries.iter().map(|entry| entry.date.clone().ok()?).collect();
    let mut dates = dates.unwrap_or_default();
    reading
        .notes
        .note_if(dates.is_empty() && entries.iter().any(|entry| entry.date != Ok(None)), NoteCode::DatesUnread);
    // Price histories are often published newest first.
    if dates.first() > dates.last() {
        entries.reverse();
        dates.reverse();
    }
    Ok(PriceList {
        prices: entries.iter().map(|entry| entry.price).collect(),
        volumes: entries.iter().filter_map(|entry| entry.volume).collect(),
        dates,
        reading,
    })
}
