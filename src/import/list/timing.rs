//! When each trade was made, and the order of a list's trades.

use std::collections::HashSet;

use super::asking::Asker;
use super::cells::number_in;
use super::entries::Entry;
use super::grid::{Column, Content, Grid};
use super::names::{FigureName, WhenName, names_trading_day};
use super::section::Line;
use crate::basics::{
    Cause, Choice, ColumnRole, Date, Decimal, NoteCode, Notes, QuestionKind, Result, SECONDS_A_DAY,
    Time,
};
use crate::import::cell::is_blank;
use crate::import::clock::{seconds_behind, time_alone, time_beside_date};
use crate::import::dates::{DateOrder, DateReadings, could_have_year_first, reads_as_date, span};
use crate::import::table::{Reading, UnusedReason};
use crate::market::Calendar;

/// In days. A series is listed about a year before it ends.
const LONGEST_LIFE: i64 = 400;

impl Column<'_> {
    fn holds_dates(&self) -> bool {
        match self.content {
            Content::Dates => true,
            Content::Numbers => {
                self.cells.iter().all(|cell| reads_as_date(cell))
                    && (self.figure_name() == FigureName::When || self.is_stamp())
            }
            // Each row is then refused for its date, which is better than losing them all.
            Content::Words | Content::Empty => self.heading.has("DATE|DATETIME|วันที่"),
            _ => false,
        }
    }

    /// 20261218, or a count of seconds since 1970, under a heading that says nothing.
    fn is_stamp(&self) -> bool {
        self.figure_name() == FigureName::Unknown
            && self
                .cells
                .iter()
                .all(|cell| [8, 10, 13].contains(&cell.len()))
    }

    fn holds_times(&self) -> bool {
        let is_named = self.heading.has("TIME|เวลา")
            && self.cells.iter().all(|cell| time_alone(cell).is_some());
        self.content == Content::Times || (self.content == Content::Numbers && is_named)
    }

    fn has_times(&self) -> bool {
        self.cells
            .iter()
            .any(|cell| time_beside_date(cell).is_some())
    }
}

/// What a column's heading says, beside the others of its list.
fn when_name(grid: &Grid, column: usize) -> WhenName {
    let own = &grid.columns[column];
    let is_placing =
        |other: &Column| other.holds_dates() && WhenName::of(&other.heading) == WhenName::Ordered;
    match (WhenName::of(&own.heading), has_second_trade(grid)) {
        (WhenName::Plain, true) if own.name.ends_with("#2") => WhenName::Exit,
        // An order opens when it is placed, and closes when it is matched.
        (WhenName::Plain, false) if grid.is_of_orders() && own.heading.has("OPEN") => {
            WhenName::Ordered
        }
        (WhenName::Exit, false)
            if own.heading.has("CLOSING|CLOSE") && grid.columns.iter().any(is_placing) =>
        {
            WhenName::Dealt
        }
        (name, _) => name,
    }
}

fn has_second_trade(grid: &Grid) -> bool {
    grid.has_any(&[ColumnRole::ExitPrice, ColumnRole::ShortPrice])
}

/// Gives `exit_role` to any that is of a row's second trade, and returns the others that hold anything.
fn without_exit(grid: &mut Grid, mut found: Vec<usize>, exit_role: ColumnRole) -> Vec<usize> {
    let is_exit =
        |column: &usize| has_second_trade(grid) && when_name(grid, *column) == WhenName::Exit;
    if let Some(exit) = found.iter().copied().find(is_exit) {
        grid.assign(exit, exit_role);
    }
    found
        .retain(|&column| grid.columns[column].is_open() && !grid.columns[column].cells.is_empty());
    found
}

fn best_named(grid: &Grid, found: &[usize]) -> Vec<usize> {
    let names: Vec<WhenName> = found
        .iter()
        .map(|&column| when_name(grid, column))
        .collect();
    let best = names
        .iter()
        .min()
        .filter(|best| **best != WhenName::Another);
    let named = found
        .iter()
        .zip(&names)
        .filter(|(_, name)| Some(*name) == best);
    named.map(|(&column, _)| column).collect()
}

fn pass_over_rest(grid: &mut Grid, found: &[usize]) {
    for &column in found {
        if grid.columns[column].is_open() {
            grid.pass_over(column, UnusedReason::NotNeeded);
        }
    }
}

/// Of a "Trade Date" beside a "Time" that has the date too, the second says more.
fn likely_dates(grid: &Grid, found: &[usize]) -> Vec<usize> {
    let best = best_named(grid, found);
    if best
        .iter()
        .any(|&column| names_trading_day(&grid.columns[column].heading))
    {
        return best;
    }
    let is_timed = |column: &usize| {
        when_name(grid, *column) <= WhenName::Plain && grid.columns[*column].has_times()
    };
    let timed = |among: &[usize]| among.iter().copied().filter(is_timed).collect::<Vec<_>>();
    [timed(&best), timed(found), best]
        .into_iter()
        .find(|rivals| !rivals.is_empty())
        .unwrap_or_default()
}

pub(super) fn find_dates(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    let times = without_exit(
        grid,
        grid.open(|column| column.holds_times()),
        ColumnRole::ExitTime,
    );
    if let Some(&time) = best_named(grid, &times).first() {
        grid.assign(time, ColumnRole::Time);
    }
    pass_over_rest(grid, &times);

    let dates = without_exit(
        grid,
        grid.open(|column| column.holds_dates()),
        ColumnRole::ExitDate,
    );
    let mut rivals = likely_dates(grid, &dates);
    if let [only] = rivals[..]
        && when_name(grid, only) == WhenName::Unknown
        && grid.columns[only].content == Content::Numbers
    {
        let choices = [Choice::Date, Choice::Unused];
        if asker.ask(grid.columns[only].question(QuestionKind::Column, None, &choices))?
            == Choice::Unused
        {
            rivals.clear();
        }
    }
    grid.choose(&rivals, (ColumnRole::Date, Choice::Date), asker)?;
    pass_over_rest(grid, &dates);
    Ok(())
}

/// The cell that has a row's date, or that of its second trade.
pub(super) fn date_cell<'a>(grid: &Grid, line: &'a Line, is_second: bool) -> Option<&'a str> {
    let cell = |role| {
        grid.at(role)
            .map(|column| line.row.cell(column))
            .filter(|cell| !is_blank(cell))
    };
    cell(ColumnRole::ExitDate)
        .filter(|_| is_second)
        .or_else(|| cell(ColumnRole::Date))
}

/// An entry's time as it is written, and the seconds that a zone in its heading is behind Bangkok.
fn time_of(grid: &Grid, entry: &Entry) -> Option<(Time, i64)> {
    let has_own = grid.has_any(&[ColumnRole::ExitDate, ColumnRole::ExitTime]);
    let (date, time) = match entry.is_second {
        true if has_own => (ColumnRole::ExitDate, ColumnRole::ExitTime),
        true if entry.entered_at.is_some() => return None,
        _ => (ColumnRole::Date, ColumnRole::Time),
    };
    let time_in = |role, read: fn(&str) -> Option<Time>| {
        let column = grid.all(role).next()?;
        let cell = entry.line.row.cell(column.index);
        let time = read(cell).filter(|time| time.seconds() > 0)?;
        Some((time, seconds_behind(&column.name, cell)))
    };
    time_in(time, time_alone)
        .or_else(|| time_in(time, time_beside_date))
        .or_else(|| time_in(date, time_beside_date))
}

/// 26/12/17 may have its year first, which shows in a day on which the series did not exist.
fn check_short_year(date: Date, entry: &Entry) -> Result<Date> {
    let days_left = date.days_until(entry.symbol.month().last_day());
    if (0..LONGEST_LIFE).contains(&days_left) {
        Ok(date)
    } else {
        Err(Cause::AmbiguousYear.into())
    }
}

/// What a list's dates are read by.
pub(super) struct Dating<'a> {
    pub(super) order: Option<DateOrder>,
    pub(super) calendar: Calendar<'a>,
}

impl Dating<'_> {
    /// The order under which every trade falls on a trading day of its series, if the other's do not and lie no closer together.
    fn likely_order(&self, readings: &DateReadings, entries: &[&Entry]) -> Option<DateOrder> {
        let is_possible = |(date, entry): (&Result<Date>, &&Entry)| {
            let last_day = self
                .calendar
                .last_trading_day(&entry.symbol, &mut Vec::new());
            date.as_ref()
                .is_ok_and(|&date| self.calendar.is_business_day(date) && date <= last_day)
        };
        let fits = |order| readings.under(order).iter().zip(entries).all(is_possible);
        [
            (DateOrder::DayFirst, DateOrder::MonthFirst),
            (DateOrder::MonthFirst, DateOrder::DayFirst),
        ]
        .into_iter()
        .find(|&(one, other)| {
            fits(one) && !fits(other) && span(readings.under(one)) <= span(readings.under(other))
        })
        .map(|(order, _)| order)
    }

    /// `None` when the order makes no difference.
    fn order_of(
        &self,
        readings: &DateReadings,
        cells: &[&str],
        entries: &[&Entry],
        grid: &Grid,
        asker: &mut Asker,
        reading: &mut Reading,
    ) -> Result<Option<DateOrder>> {
        if !readings.differ() {
            return Ok(None);
        }
        let buddhist = readings.has_buddhist_year.then_some(DateOrder::DayFirst);
        if let Some(order) = self.order.or(readings.proved_order()).or(buddhist) {
            return Ok(Some(order));
        }
        let column = grid
            .at(ColumnRole::Date)
            .or(grid.at(ColumnRole::ExitDate))
            .unwrap_or_default();
        let mut question = grid.columns[column].question(
            QuestionKind::DateOrder,
            None,
            &[Choice::DayFirst, Choice::MonthFirst],
        );
        if grid.columns[column].role != ColumnRole::Date || question.examples.is_empty() {
            question.examples = vec![cells[0].to_owned()];
        }
        if let Some(order) = self
            .likely_order(readings, entries)
            .filter(|_| asker.answer_to(&question).is_none())
        {
            readings.note_ambiguous(order, &mut reading.notes);
            return Ok(Some(order));
        }
        Ok(Some(if asker.ask(question)? == Choice::DayFirst {
            DateOrder::DayFirst
        } else {
            DateOrder::MonthFirst
        }))
    }

    /// Dates and times the entries, which are in the list's order, and drops the rows whose dates cannot be read.
    pub(super) fn date(
        &self,
        entries: &mut Vec<Entry>,
        grid: &Grid,
        asker: &mut Asker,
        reading: &mut Reading,
    ) -> Result<Option<DateOrder>> {
        let has_own_dates = grid
            .all(ColumnRole::Date)
            .any(|column| !column.cells.is_empty());
        let mut above = None;
        let mut cells = Vec::new();
        for entry in entries.iter() {
            let own = date_cell(grid, entry.line, entry.is_second);
            above = date_cell(grid, entry.line, false).or(above);
            // Merged cells are pasted as blanks under the first.
            reading.notes.note_if(
                own.is_none() && above.is_some() && !super::typed_lines::is_usual(grid.section),
                NoteCode::DateFromAbove,
            );
            let carried =
                above.filter(|_| has_own_dates && !super::typed_lines::is_usual(grid.section));
            cells.push(own.or(carried).or(entry.line.titled_date.as_deref()));
        }
        let dated: Vec<&Entry> = entries
            .iter()
            .zip(&cells)
            .filter_map(|(entry, cell)| cell.map(|_| entry))
            .collect();
        let written: Vec<&str> = cells.iter().flatten().copied().collect();
        let readings = DateReadings::of(&written, &mut reading.notes);
        let order = self.order_of(&readings, &written, &dated, grid, asker, reading)?;

        let is_trading_day = grid
            .all(ColumnRole::Date)
            .any(|column| names_trading_day(&column.heading));
        let mut dates = readings.under(order.unwrap_or(DateOrder::DayFirst)).iter();
        let mut unread = HashSet::new();
        for (entry, cell) in entries.iter_mut().zip(&cells) {
            let seconds = time_of(grid, entry).map(|(time, behind)| time.seconds() + behind);
            entry.time = seconds.map(Time::after_midnight);
            let days_later = seconds.map_or(0, |seconds| seconds.div_euclid(SECONDS_A_DAY));
            let mut date = cell.and_then(|_| dates.next()).cloned();
            if cell.is_some_and(could_have_year_first) {
                date = date.map(|date| check_short_year(date?, entry));
            }
            match date.transpose() {
                Ok(date) => entry.date = date.map(|date| date.plus_days(days_later)),
                Err(reason) if unread.insert(entry.line.row.line) => {
                    reading.skip(&entry.line.row, reason.within("date"))
                }
                Err(_) => {}
            }
            let at_night = entry
                .time
                .filter(|&time| !is_trading_day && entry.symbol.is_at_night(time));
            if let Some((date, time)) = entry.date.zip(at_night) {
                entry.date = Some(self.calendar.day_after_night(date, time));
                reading.notes.note(NoteCode::NightSession);
            }
        }
        entries.retain(|entry| !unread.contains(&entry.line.row.line));
        keep_exits_after_entries(entries);
        Ok(order)
    }
}

/// An exit with no time of its own is not before its entry, which a night may have moved.
fn keep_exits_after_entries(entries: &mut [Entry]) {
    for at in 1..entries.len() {
        let (entry, exit) = (&entries[at - 1], &entries[at]);
        let was_moved = entry
            .time
            .is_some_and(|time| entry.symbol.is_at_night(time));
        if was_moved && exit.entered_at.is_some() && exit.time.is_none() {
            entries[at].date = exit.date.max(entry.date);
        }
    }
}

fn moment(entry: &Entry) -> (Option<Date>, Option<i64>) {
    (
        entry.date,
        entry.time.map(|time| entry.symbol.place_in_day(time)),
    )
}

fn falls<T: Ord>(values: &[T]) -> bool {
    values.first() > values.last() && values.is_sorted_by(|one, next| one >= next)
}

/// By the dates and times, or where those are all the same, by the numbers of the deals.
pub(super) fn is_newest_first(entries: &[Entry], grid: &Grid) -> bool {
    let firsts = || entries.iter().filter(|entry| entry.entered_at.is_none());
    let days: Vec<Date> = firsts().filter_map(|entry| entry.date).collect();
    let timed = firsts().filter(|entry| entry.time.is_some());
    let moments: Vec<_> = timed.map(moment).collect();
    if days.first() != days.last() || moments.first() != moments.last() {
        return falls(&days) || falls(&moments);
    }
    let is_numbered = |column: &&Column| {
        column.figure_name() == FigureName::Reference && column.content == Content::Numbers
    };
    let numbers_fall = |column: &Column| {
        let numbers: Option<Vec<Decimal>> = firsts()
            .map(|entry| number_in(entry.line.row.cell(column.index)))
            .collect();
        numbers.is_some_and(|numbers| falls(&numbers))
    };
    grid.columns.iter().filter(is_numbered).any(numbers_fall)
}

/// Turns the rows round, and keeps each row's entry before its exit.
pub(super) fn reverse_rows(entries: &mut [Entry]) {
    entries.reverse();
    for row in entries.chunk_by_mut(|one, next| std::ptr::eq(one.line, next.line)) {
        row.reverse();
    }
}

/// Times order a day only where all its trades have one. Otherwise the list's own order stands.
pub(super) fn sort_oldest_first(entries: &mut [Entry]) {
    if entries.iter().any(|entry| entry.date.is_none())
        && entries.iter().any(|entry| entry.date.is_some())
    {
        return;
    }
    entries.sort_by_key(|entry| entry.date);
    for day in entries.chunk_by_mut(|one, next| one.date == next.date) {
        if day.iter().all(|entry| entry.time.is_some()) {
            day.sort_by_key(moment);
        }
    }
}
