//! Reads a list of prices, with their dates or volumes where it has them.

use std::collections::BTreeSet;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::cell::{as_typed, is_number};
use super::columns::Columns;
use super::dates::{DateColumn, DateOrder, looks_like_date};
use super::price_header::{PriceHeader, continues_header};
use super::row::Row;
use super::table::{Reading, Table};
use crate::basics::number::read_typed;
use crate::basics::text;
use crate::basics::{
    Amount, Cause, ColumnRole, ColumnRoles, Date, Decimal, Note, NoteCode, Notes, PositivePrice,
    Price, Result, dec, normalized, required, value_of,
};
use crate::market::Series;

pub(super) const ROLES: &[ColumnRole] = &[
    ColumnRole::Date,
    ColumnRole::Price,
    ColumnRole::Volume,
    ColumnRole::Symbol,
];
const MOST_PRICES: usize = 10_000;
const MOST_SERIES_NAMED: usize = 500;

/// Prices as text: in a row, in a column, or in a table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[builder(on(String, into))]
#[non_exhaustive]
pub struct PriceListRequest {
    /// The table, as pasted or decoded from a file.
    pub text: String,
    /// Whether each price has a volume after it.
    #[serde(default)]
    #[builder(default)]
    pub with_volumes: bool,
    /// Which series to read from a history of several.
    pub symbol: Option<String>,
    /// Settled from the dates themselves unless given.
    pub date_order: Option<DateOrder>,
    /// What each column holds, in place of any header.
    #[serde(default)]
    #[builder(default)]
    pub columns: ColumnRoles,
}

/// The prices in a text, oldest first where they have dates.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PriceList {
    /// Oldest first where there are dates, or else in the table's order.
    #[serde(serialize_with = "normalized")]
    pub prices: Vec<Decimal>,
    /// Empty unless asked for.
    #[serde(serialize_with = "normalized")]
    pub volumes: Vec<Decimal>,
    /// Empty unless every price has one.
    pub dates: Vec<Date>,
    /// How the dates were read. `None` when it makes no difference.
    pub date_order: Option<DateOrder>,
    /// The series that was read, where the table names it.
    pub symbol: Option<String>,
    /// Every series that the table names.
    pub series: Vec<String>,
    /// How the table was understood, and what was skipped.
    pub reading: Reading,
}

/// A row of data, and the series that it is of.
struct Line<'a> {
    row: &'a Row,
    /// An index among the table's headers.
    header: Option<usize>,
    series: Option<String>,
}

struct Entry<'a> {
    row: &'a Row,
    price: Decimal,
    volume: Option<Decimal>,
    date: Option<&'a str>,
}

/// Splits `980 981` and `164,100`, which as one number would be far above any price.
fn split_false_thousands(row: &mut Row) {
    if row.width == 1 && read_typed(row.cell(0)).is_ok_and(|number| number.value >= dec!(100_000)) {
        *row = Row::new(
            row.line,
            row.cell(0).split([',', ' ']).map(str::to_owned).collect(),
        );
    }
}

/// Whether two neighbours in a row of prices are more likely the halves of one: `1,101.5` or `980,5`.
fn is_one_price_in_two(pair: &[&str]) -> bool {
    let [Ok(left), Ok(right)] = [pair[0], pair[1]].map(str::parse::<Price>) else {
        return false;
    };
    let has_short_half = pair[0].len() <= 2 || pair[1].len() <= 2;
    text::is_digits(pair[0])
        && has_short_half
        && Decimal::max(*left, *right) >= Decimal::min(*left, *right) * dec!(5)
}

/// Without a header, a row is one price with its date, time and volume, unless it is the only row.
fn bare_entries(row: &Row, with_volumes: bool, is_only_row: bool) -> Result<Vec<Entry<'_>>> {
    let date = row.filled().find(|cell| looks_like_date(cell));
    let is_figure = |cell: &&str| {
        !cell.contains(':') && !looks_like_date(cell) && cell.parse::<Series>().is_err()
    };
    let figures: Vec<&str> = row.filled().filter(is_figure).collect();
    let entry = |price: &str, volume, date| {
        Ok(Entry {
            row,
            price: *as_typed(price).parse::<PositivePrice>()?,
            volume,
            date,
        })
    };
    match (figures.as_slice(), with_volumes) {
        (&[price, volume], true) => Ok(vec![entry(
            price,
            Some(*as_typed(volume).parse::<Amount>()?),
            date,
        )?]),
        (&[price], false) => Ok(vec![entry(price, None, date)?]),
        (_, true) => Err(Cause::ColumnsUnclear.with("Price, Volume")),
        (all, false)
            if is_only_row && date.is_none() && all.windows(2).any(is_one_price_in_two) =>
        {
            Err(Cause::AmbiguousNumber.into())
        }
        (all, false) if is_only_row && date.is_none() => {
            all.iter().map(|price| entry(price, None, None)).collect()
        }
        (_, false) => Err(Cause::ColumnsUnclear.with("Date, Price")),
    }
}

fn entry<'a>(
    row: &'a Row,
    columns: &Columns,
    price: Option<usize>,
    with_volumes: bool,
) -> Result<Entry<'a>> {
    row.check_width(columns.width)?;
    let price = *required(row.value::<PositivePrice>(price, "price")?, "price")?;
    let volume = with_volumes.then(|| {
        required(
            value_of(row.value::<Amount>(columns.at(ColumnRole::Volume), "volume")?),
            "volume",
        )
    });
    Ok(Entry {
        row,
        price,
        volume: volume.transpose()?,
        date: columns.at(ColumnRole::Date).map(|column| row.cell(column)),
    })
}

/// One spelling for each series, so that `TFEX:S50H2027` finds `S50H27`.
fn series_name(cell: &str) -> String {
    cell.parse::<Series>()
        .map_or_else(|_| text::plain(cell), |series| series.to_string())
}

/// Sorts the rows into headers and data.
fn lines<'a>(
    rows: &'a [Row],
    given: Option<Columns>,
    with_volumes: bool,
    reading: &mut Reading,
) -> (Vec<PriceHeader>, Vec<Line<'a>>) {
    let is_given = given.is_some();
    let mut headers: Vec<_> = given
        .map(|columns| PriceHeader {
            columns,
            tickers: Vec::new(),
        })
        .into_iter()
        .collect();
    let mut lines = Vec::new();
    let mut next = 0;
    while let Some(row) = rows.get(next) {
        next += 1;
        let has_number = row.has_number();
        if !has_number && !is_given {
            let more = rows[next..]
                .iter()
                .take(2)
                .take_while(|row| continues_header(row));
            let header_rows: Vec<&Row> = [row].into_iter().chain(more).collect();
            if let Some(header) = PriceHeader::read(
                &header_rows,
                rows.get(next + header_rows.len() - 1),
                with_volumes,
            ) {
                reading.use_columns(&header.columns, Some(row));
                headers.push(header);
                next += header_rows.len() - 1;
                continue;
            }
        }
        if row.is_summary()
            || !(has_number
                || row.text().starts_with(char::is_numeric)
                || row.filled().any(looks_like_date))
        {
            reading.skip(row, Cause::NotData.into());
            continue;
        }
        let symbol = match headers.last() {
            Some(header) => header
                .columns
                .at(ColumnRole::Symbol)
                .map(|column| row.cell(column)),
            None => row.filled().find(|cell| cell.parse::<Series>().is_ok()),
        };
        let series = symbol.filter(|cell| !cell.is_empty()).map(series_name);
        lines.push(Line {
            row,
            header: headers.len().checked_sub(1),
            series,
        });
    }
    (headers, lines)
}

/// The series that was asked for, or its underlying (`PTT.BK` for `PTTH27`), or else the only one.
fn pick_series(
    named: &[String],
    asked: Option<&str>,
    notes: &mut Vec<Note>,
) -> Result<Option<String>> {
    let wanted = asked.map(series_name);
    let underlying = asked
        .and_then(|asked| asked.parse::<Series>().ok())
        .map(|series| series.underlying);
    let is_underlying = |name: &&String| {
        underlying.is_some() && name.trim_end_matches(".BK").parse().ok() == underlying
    };
    let exact = named.iter().find(|name| Some(*name) == wanted.as_ref());
    let picked = match (exact.or_else(|| named.iter().find(is_underlying)), named) {
        (Some(picked), _) | (None, [picked]) => picked,
        (None, []) => return Ok(None),
        (None, _) => {
            return Err(Cause::SeveralSeries
                .with(named[..named.len().min(MOST_SERIES_NAMED)].join(", "))
                .within("symbol"));
        }
    };
    if asked.is_some() && exact.is_none() {
        notes.note_at("symbol", NoteCode::OtherSeries, picked);
    }
    Ok(Some(picked.clone()))
}

/// Puts the entries in order of date. A few rows whose dates cannot be read are skipped; with many, no date is used.
fn date_entries(
    entries: &mut Vec<Entry>,
    asked: Option<DateOrder>,
    reading: &mut Reading,
) -> (Vec<Date>, Option<DateOrder>) {
    let cells: Vec<&str> = entries
        .iter()
        .map(|entry| entry.date.unwrap_or(""))
        .collect();
    if cells.iter().all(|cell| cell.is_empty()) {
        return (Vec::new(), None);
    }
    let column = DateColumn::read(&cells, asked, &mut reading.notes);
    if column.dates.iter().flatten().count() * 2 <= entries.len() {
        reading.notes.note(NoteCode::DatesUnread);
        return (Vec::new(), column.order);
    }
    let mut dated = Vec::new();
    for (date, entry) in column.dates.into_iter().zip(entries.drain(..)) {
        match date {
            Ok(date) => dated.push((date, entry)),
            Err(reason) => reading.skip(entry.row, reason.within("date")),
        }
    }
    // In a history that is newest first, so are the prices within one day.
    if dated.first().map(|(date, _)| date) > dated.last().map(|(date, _)| date) {
        dated.reverse();
    }
    dated.sort_by_key(|(date, _)| *date);
    let dates;
    (dates, *entries) = dated.into_iter().unzip();
    (dates, column.order)
}

pub(super) fn read(table: &mut Table, request: &PriceListRequest) -> Result<PriceList> {
    for row in table
        .rows
        .iter_mut()
        .filter(|row| row.width == 1 && !looks_like_date(row.cell(0)))
        .collect::<Vec<_>>()
    {
        row.split_at_spaces(|word| word.contains(['.', ':', '/', '-']) || is_number(word));
    }
    let is_only_row = table
        .rows
        .iter()
        .filter(|row| row.has_number())
        .take(2)
        .count()
        == 1;
    if is_only_row || request.with_volumes {
        table.rows.iter_mut().for_each(split_false_thousands);
    }
    let given = table.given_columns(&request.columns, ROLES)?;
    if let Some(columns) = &given {
        columns.require(&[ColumnRole::Price])?;
    }
    let Table { rows, reading } = table;
    let (headers, lines) = lines(rows, given, request.with_volumes, reading);

    let tickers = headers
        .iter()
        .flat_map(|header| &header.tickers)
        .map(|(ticker, _)| ticker);
    let named: BTreeSet<&String> = lines
        .iter()
        .filter_map(|line| line.series.as_ref())
        .chain(tickers)
        .collect();
    let series: Vec<String> = named.into_iter().cloned().collect();
    let symbol = pick_series(&series, request.symbol.as_deref(), &mut reading.notes)?;
    let ticker_column = |header: &PriceHeader| {
        header
            .tickers
            .iter()
            .find(|(ticker, _)| Some(ticker) == symbol.as_ref())
            .map(|(_, column)| *column)
    };
    let price_columns: Vec<_> = headers
        .iter()
        .map(|header| ticker_column(header).or(header.columns.at(ColumnRole::Price)))
        .collect();

    let mut entries = Vec::new();
    for line in &lines {
        let read = match (&line.series, line.header) {
            (Some(_), _) if line.series != symbol => continue,
            (None, Some(at)) if series.len() > 1 && headers[at].tickers.is_empty() => {
                Err(Cause::Required.at("symbol"))
            }
            (_, Some(at)) => entry(
                line.row,
                &headers[at].columns,
                price_columns[at],
                request.with_volumes,
            )
            .map(|entry| vec![entry]),
            (_, None) => bare_entries(line.row, request.with_volumes, is_only_row),
        };
        match read {
            Ok(read) => entries.extend(read),
            Err(reason) => reading.skip(line.row, reason),
        }
    }
    match entries.len() {
        0 => return Err(reading.failure()),
        1..=MOST_PRICES => {}
        _ => return Err(Cause::TooMany.with(MOST_PRICES).within("text")),
    }
    let (dates, date_order) = date_entries(&mut entries, request.date_order, reading);
    reading.skipped.sort_by_key(|row| row.line);
    Ok(PriceList {
        prices: entries.iter().map(|entry| entry.price).collect(),
        volumes: entries.iter().filter_map(|entry| entry.volume).collect(),
        dates,
        date_order,
        symbol,
        series,
        reading: reading.clone(),
    })
}

/// Reads a pasted list of prices, and lists each row that it skipped.
///
/// Fails when the text is over 5 MB or 10,000 prices, or holds none, and on several series unless `symbol` picks one.
///
/// ```
/// use tfex_calc::{PriceListRequest, read_prices};
///
/// let request = PriceListRequest::builder()
///     .text("Date,Close\n2026-12-18,\"1,012.5\"")
///     .build();
/// assert_eq!(read_prices(&request)?.prices[0], "1012.5".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read_prices(request: &PriceListRequest) -> Result<PriceList> {
    read(&mut Table::read(&request.text)?, request)
}
