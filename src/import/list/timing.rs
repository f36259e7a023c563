//! When each trade was made, and the order of a list's trades.

use std::collections::HashSet;

use super::asking::Asker;
use super::entries::Entry;
use super::grid::{Column, Content, Grid, number_in};
use super::names::{FigureName, WhenName, names_trading_day};
use super::section::Line;
use crate::basics::{
    Choice, ColumnRole, Date, Decimal, NoteCode, Notes, QuestionKind, Result, Time,
};
use crate::import::cell::is_blank;
use crate::import::clock::{time_alone, time_beside_date};
use crate::import::dates::{DateOrder, DateReadings, reads_as_date, span};
use crate::import::table::{Reading, UnusedReason};
use crate::market::Calendar;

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

pub(super) fn find_dates(grid: &mut Grid, asker: &mut Asker) -> Result<()> {
    let has_second_trade = grid.has_any(&[ColumnRole::ExitPrice, ColumnRole::ShortPrice]);
    let kinds: [(&dyn Fn(&Column) -> bool, _, _); 2] = [
        (
            &|column| column.holds_times(),
            ColumnRole::Time,
            ColumnRole::ExitTime,
        ),
        (
            &|column| column.holds_dates(),
            ColumnRole::Date,
            ColumnRole::ExitDate,
        ),
    ];
    for (holds, role, exit_role) in kinds {
        let name = |grid: &Grid, column: usize| match WhenName::of(&grid.columns[column].heading) {
            WhenName::Plain if has_second_trade && grid.columns[column].name.ends_with("#2") => {
                WhenName::Exit
            }
            name => name,
        };
        let mut found = grid.open(holds);
        if let Some(&exit) = found
            .iter()
            .find(|&&column| has_second_trade && name(grid, column) == WhenName::Exit)
        {
            grid.assign(exit, exit_role);
        }
        found.retain(|&column| {
            grid.columns[column].is_open() && !grid.columns[column].cells.is_empty()
        });
        let best = found
            .iter()
            .map(|&column| name(grid, column))
            .min()
            .filter(|best| *best != WhenName::Another);
        let mut rivals: Vec<usize> = found
            .iter()
            .copied()
            .filter(|&column| Some(name(grid, column)) == best)
            .collect();
        // A "Trade Date" beside a "Time" that has the date too.
        let is_timed = |column: &usize| {
            name(grid, *column) <= WhenName::Plain && grid.columns[*column].has_times()
        };
        if role == ColumnRole::Date
            && found.iter().any(is_timed)
            && !rivals
                .iter()
                .any(|&column| names_trading_day(&grid.columns[column].heading))
        {
            let timed = if rivals.iter().any(is_timed) {
                &rivals
            } else {
                &found
            };
            rivals = timed.iter().copied().filter(is_timed).collect();
        }
        if role == ColumnRole::Time {
            rivals.truncate(1);
        } else if let (Some(WhenName::Unknown), &[only]) = (best, &rivals[..])
            && grid.columns[only].content == Content::Numbers
            && asker.ask(grid.columns[only].question(
                QuestionKind::Column,
                None,
                &[Choice::Date, Choice::Unused],
            ))? == Choice::Unused
        {
            rivals.clear();
        }
        grid.choose(&rivals, (role, Choice::Date), asker)?;
        for other in found
            .into_iter()
            .filter(|&column| grid.columns[column].is_open())
            .collect::<Vec<_>>()
        {
            grid.pass_over(other, UnusedReason::NotNeeded);
        }
    }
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

fn time_of(grid: &Grid, entry: &Entry) -> Option<Time> {
    let cell = |role| grid.at(role).map(|column| entry.line.row.cell(column));
    let has_own = grid.has_any(&[ColumnRole::ExitDate, ColumnRole::ExitTime]);
    let (date, time) = match entry.is_second {
        true if has_own => (ColumnRole::ExitDate, ColumnRole::ExitTime),
        true if entry.entered_at.is_some() => return None,
        _ => (ColumnRole::Date, ColumnRole::Time),
    };
    let alone = cell(time).and_then(|cell| time_alone(cell).or_else(|| time_beside_date(cell)));
    alone
        .filter(|time| time.seconds() > 0)
        .or_else(|| time_beside_date(cell(date)?))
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
            entry.time = time_of(grid, entry);
            match cell.and_then(|_| dates.next()).cloned().transpose() {
                Ok(date) => entry.date = date,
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

/// An exit with no date of its own has its entry's, even where a night has moved that.
fn keep_exits_after_entries(entries: &mut [Entry]) {
    for at in 1..entries.len() {
        if entries[at].entered_at.is_some() && entries[at].time.is_none() {
            entries[at].date = entries[at].date.max(entries[at - 1].date);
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
