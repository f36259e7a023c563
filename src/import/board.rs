//! Reads the quotes of an option board, which may hold several months, each under a row of one cell.

use std::collections::HashMap;

use super::board_header::{
    CALL, CALL_PRICES, EITHER_PRICES, PUT, PUT_PRICES, PriceRoles, guess_columns, names_columns,
    read_header,
};
use super::cell::{is_blank, is_number};
use super::columns::Columns;
use super::row::Row;
use super::table::Table;
use crate::basics::{
    CalcError, Cause, ColumnRole, Date, Decimal, Heading, Month, NoteCode, Notes, OptionKind,
    PositivePrice, Price, Result, Within, required, value_of,
};
use crate::market::{SET50, Series};

pub(super) const ROLES: &[ColumnRole] = {
    use ColumnRole::*;
    &[
        Strike, CallLast, CallBid, CallAsk, PutLast, PutBid, PutAsk, Symbol, Kind, Last, Bid, Ask,
    ]
};
const MOST_QUOTES: usize = 2000;

#[derive(Clone, PartialEq)]
pub(super) struct RawQuote {
    pub(super) series: Option<Series>,
    pub(super) kind: OptionKind,
    pub(super) strike: Decimal,
    pub(super) last: Option<Decimal>,
    pub(super) bid: Option<Decimal>,
    pub(super) ask: Option<Decimal>,
}

/// The month that a row of one cell names: `Jan 27`, `ม.ค. 2570` or `S50F27`.
fn month_named(row: &Row) -> Option<Month> {
    let cell = row.lone_cell()?;
    if let Some(series) = cell
        .parse::<Series>()
        .ok()
        .filter(|series| series.underlying.code() == SET50)
    {
        return series.option.is_none().then(|| series.month());
    }
    let label = cell.split('(').next()?;
    let short_buddhist = || {
        format!(
            "1 {}",
            label
                .trim_end()
                .rsplit_once([' ', '-'])
                .map(|(month, year)| format!("{month} 25{year}"))?
        )
        .parse()
        .ok()
    };
    format!("1 {label}")
        .parse()
        .ok()
        .or_else(short_buddhist)
        .map(Date::month)
        .filter(|_| !label.starts_with(char::is_numeric))
}

/// One option's quote. Boards print 0 as well as a dash where there is none.
fn quote(
    row: &Row,
    columns: &Columns,
    roles: PriceRoles,
    series: Option<Series>,
    (kind, strike): (OptionKind, Decimal),
) -> Result<Option<RawQuote>> {
    let price = |role, name| {
        Ok::<_, CalcError>(
            value_of(row.value::<Price>(columns.at(role), name)?).filter(|price| !price.is_zero()),
        )
    };
    let last = price(roles[0], "last")?;
    let bid = price(roles[1], "bid")?;
    let ask = price(roles[2], "ask")?;
    Ok(last.or(bid).or(ask).map(|_| RawQuote {
        series,
        kind,
        strike,
        last,
        bid,
        ask,
    }))
}

fn kind_in(cell: &str) -> Result<OptionKind> {
    match Heading::of(cell) {
        named if named.has(CALL) => Ok(OptionKind::Call),
        named if named.has(PUT) => Ok(OptionKind::Put),
        _ => Err(Cause::UnknownChoice.with("call, put").within("kind")),
    }
}

fn quotes(row: &Row, columns: &Columns, month: Option<Month>) -> Result<Vec<RawQuote>> {
    row.check_width(columns.width)?;
    let could_be_symbol = |cell: &&str| cell.starts_with(|first: char| first.is_ascii_alphabetic());
    let named: Vec<Series> = row
        .filled()
        .filter(could_be_symbol)
        .filter_map(|cell| cell.parse().ok())
        .filter(|series: &Series| series.option.is_some())
        .collect();
    let strike = || {
        required(
            value_of(row.value::<PositivePrice>(columns.at(ColumnRole::Strike), "strike")?),
            "strike",
        )
    };
    let series_of = |(kind, strike): (OptionKind, Decimal)| {
        let own = named
            .iter()
            .find(|series| series.option == Some((kind, strike)))
            .cloned();
        own.or(month.map(|month| Series::set50_option(month, kind, strike)))
    };
    let mut quotes = Vec::new();
    if !columns.has_any(&EITHER_PRICES) {
        let strike = strike()?;
        // Symbols of another strike show that the columns have slipped.
        if named
            .iter()
            .any(|series| series.option.is_some_and(|(_, own)| own != strike))
        {
            return Err(Cause::ColumnsUnclear.with("Call last, Strike, Put last"));
        }
        for (kind, roles) in [
            (OptionKind::Call, CALL_PRICES),
            (OptionKind::Put, PUT_PRICES),
        ] {
            quotes.extend(quote(
                row,
                columns,
                roles,
                series_of((kind, strike)),
                (kind, strike),
            )?);
        }
    } else if let Some(symbol) = columns.at(ColumnRole::Symbol) {
        let series: Series = required(row.value(Some(symbol), "symbol")?, "symbol")?;
        let option = series.as_option()?;
        // The other side of the strike would be dropped.
        if named
            .iter()
            .any(|other| other.option.map(|(kind, _)| kind) != Some(option.0))
        {
            return Err(Cause::ColumnsUnclear.with("Call last, Strike, Put last"));
        }
        quotes.extend(quote(row, columns, EITHER_PRICES, Some(series), option)?);
    } else {
        let option = (
            kind_in(
                columns
                    .at(ColumnRole::Kind)
                    .map_or("", |column| row.cell(column)),
            )?,
            strike()?,
        );
        quotes.extend(quote(
            row,
            columns,
            EITHER_PRICES,
            series_of(option),
            option,
        )?);
    }
    if quotes.is_empty() {
        Err(Cause::NoQuote.into())
    } else {
        Ok(quotes)
    }
}

/// The quotes so far, by option.
#[derive(Default)]
struct Seen(HashMap<(OptionKind, Decimal, Option<Series>), RawQuote>);

impl Seen {
    /// A strike that comes again with other prices is another month's, and must not be valued as this one's.
    fn without_repeats(&mut self, mut quotes: Vec<RawQuote>) -> Result<Vec<RawQuote>> {
        let key = |quote: &RawQuote| (quote.kind, quote.strike, quote.series.clone());
        quotes.retain(|quote| self.0.get(&key(quote)) != Some(quote));
        if quotes.iter().any(|quote| self.0.contains_key(&key(quote))) {
            return Err(Cause::Duplicate.into());
        }
        self.0
            .extend(quotes.iter().map(|quote| (key(quote), quote.clone())));
        Ok(quotes)
    }
}

fn check_given(columns: &Columns) -> Result<()> {
    if !columns.has_any(&EITHER_PRICES) {
        columns.require(&[CALL_PRICES, PUT_PRICES].concat())?;
        return columns.require(&[ColumnRole::Strike]);
    }
    if let Some(one_side) = [CALL_PRICES, PUT_PRICES]
        .concat()
        .into_iter()
        .find_map(|role| columns.at(role))
    {
        return Err(Cause::NotApplicable.into()).within_item("columns", one_side);
    }
    columns.require(&[ColumnRole::Symbol, ColumnRole::Kind])?;
    columns.require(&[ColumnRole::Strike, ColumnRole::Symbol])
}

/// Reads each row's quotes, and keeps those that `accept` turns into a result.
pub(super) fn read<T>(
    table: &mut Table,
    roles: &[ColumnRole],
    mut accept: impl FnMut(RawQuote) -> Result<T>,
) -> Result<Vec<T>> {
    for row in table
        .rows
        .iter_mut()
        .filter(|row| month_named(row).is_none())
    {
        row.split_at_spaces(|word| {
            is_blank(word) || is_number(word) || word.parse::<Series>().is_ok()
        });
    }
    let mut layout = table.given_columns(roles, ROLES)?;
    layout.as_ref().map_or(Ok(()), check_given)?;
    let Table { rows, reading } = table;
    let has_header = rows
        .iter()
        .any(|row| names_columns(row) && read_header(row, &[]).is_some());
    // Above the header, one such row alone may be a title's "Nov 27".
    let has_several_months = rows.iter().filter_map(month_named).nth(1).is_some();
    let mut month = None;
    let mut above = Vec::new();
    let mut seen = Seen::default();
    let mut accepted = Vec::new();
    for row in rows.iter() {
        let headings = row.headings();
        let is_words =
            !headings.is_empty() && !row.filled().any(|cell| cell.parse::<Series>().is_ok());
        if let Some(named) = month_named(row) {
            month = Some(named).filter(|_| layout.is_some() || has_several_months);
            reading.skip(row, Cause::NotData.into());
            continue;
        } else if !is_words {
            // A title such as "SET50, 980.92" over a real header must not be taken for a quote.
            let guessed = guess_columns(row)
                .filter(|_| layout.is_none() && !has_header)
                .map(|(columns, names)| {
                    reading.notes.note_with(NoteCode::NoHeader, names);
                    reading.use_columns(&columns, None);
                    columns
                });
            let columns = layout
                .as_ref()
                .or(guessed.as_ref())
                .ok_or_else(|| Cause::ColumnsUnclear.with("Call last, Strike, Put last"));
            let read =
                columns.and_then(|columns| seen.without_repeats(quotes(row, columns, month)?));
            match read.and_then(|raw| raw.into_iter().map(&mut accept).collect::<Result<Vec<T>>>())
            {
                Ok(quotes) => accepted.extend(quotes),
                Err(reason) => reading.skip(row, reason),
            }
        } else if let Some((columns, header)) =
            read_header(row, &above).filter(|_| roles.is_empty())
        {
            reading.use_columns(&columns, Some(&header));
            layout = Some(columns);
        } else {
            reading.skip(row, Cause::NotData.into());
        }
        if seen.0.len() > MOST_QUOTES {
            return Err(Cause::TooMany.with(MOST_QUOTES).within("text"));
        }
        above = headings;
    }
    if accepted.is_empty() {
        Err(reading.failure())
    } else {
        Ok(accepted)
    }
}
