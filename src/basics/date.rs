//! Calendar days and months, with no clock and no time zone.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::{CalcError, Cause, Result, date_text, serde_as_text};

const MOST_DAYS_AHEAD: i64 = 3660;

/// A day from 2000 to 2099.
///
/// ```
/// let date: tfex_calc::Date = "24 พ.ย. 2551".parse()?;
/// assert_eq!(date.to_string(), "2008-11-24");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(time::Date);

impl Date {
    /// Fails when there is no such day, or the year is outside 2000 to 2099.
    ///
    /// ```
    /// assert!(tfex_calc::Date::new(2027, 2, 29).is_err());
    /// ```
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self> {
        let month = time::Month::try_from(month).map_err(|_| Cause::NotADate)?;
        let date = time::Date::from_calendar_date(year, month, day).map_err(|_| Cause::NotADate)?;
        if (2000..2100).contains(&year) {
            Ok(Self(date))
        } else {
            Err(Cause::DateOutOfRange.into())
        }
    }

    /// The day that is `days` after 1 January 1970. A year of the Buddhist era is taken as one.
    pub(crate) fn from_unix_days(days: i64) -> Result<Self> {
        let seconds = days.checked_mul(86_400).ok_or(Cause::DateOutOfRange)?;
        let date = time::OffsetDateTime::from_unix_timestamp(seconds)
            .map_err(|_| Cause::DateOutOfRange)?
            .date();
        Self::new(
            date_text::common_era(date.year()),
            date.month().into(),
            date.day(),
        )
    }

    /// The common year.
    ///
    /// ```
    /// assert_eq!("29/12/2569".parse::<tfex_calc::Date>()?.year(), 2026);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn year(self) -> i32 {
        self.0.year()
    }

    /// The day of the month, from 1.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Date::new(2026, 12, 29)?.day(), 29);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn day(self) -> u8 {
        self.0.day()
    }

    /// The month that it falls in.
    ///
    /// ```
    /// assert_eq!(tfex_calc::Date::new(2026, 12, 29)?.month().number(), 12);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn month(self) -> Month {
        Month::new(self.0.year(), self.0.month().into())
    }

    /// 0 for Monday to 6 for Sunday.
    pub(crate) fn weekday(self) -> u8 {
        self.0.weekday().number_days_from_monday()
    }

    pub(crate) fn plus_days(self, days: i64) -> Self {
        Self(self.0.saturating_add(time::Duration::days(days)))
    }

    /// Calendar days until `later`, and negative if that is earlier.
    ///
    /// ```
    /// use tfex_calc::Date;
    ///
    /// assert_eq!(Date::new(2026, 12, 21)?.days_until(Date::new(2027, 1, 1)?), 11);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn days_until(self, later: Self) -> i64 {
        (later.0.to_julian_day() - self.0.to_julian_day()).into()
    }

    /// The days to an expiry, which must be from today to ten years ahead.
    pub(crate) fn days_ahead(self, expiry: Self) -> Result<i64> {
        match self.days_until(expiry) {
            ..0 => Err(Cause::BeforeDate.with(self)),
            days @ 0..=MOST_DAYS_AHEAD => Ok(days),
            _ => Err(Cause::TooFarAhead.into()),
        }
    }
}

impl FromStr for Date {
    type Err = CalcError;

    /// Reads ISO or day first, with Buddhist or common years and Thai or English month names.
    fn from_str(typed: &str) -> Result<Self> {
        let (year, month, day) = date_text::read(typed)?;
        Self::new(year, month, day)
    }
}

impl Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}-{:02}", self.month(), self.day())
    }
}

serde_as_text!(Date);

/// A contract month, written `2027-03`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Month(i32);

impl Month {
    pub(crate) fn new(year: i32, number: u8) -> Self {
        Self(year * 12 + i32::from(number) - 1)
    }

    /// The common year.
    ///
    /// ```
    /// assert_eq!("2027-03".parse::<tfex_calc::Month>()?.year(), 2027);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn year(self) -> i32 {
        self.0 / 12
    }

    /// 1 for January to 12 for December.
    ///
    /// ```
    /// assert_eq!("2027-03".parse::<tfex_calc::Month>()?.number(), 3);
    /// # Ok::<(), tfex_calc::CalcError>(())
    /// ```
    pub fn number(self) -> u8 {
        (self.0 % 12) as u8 + 1
    }

    pub(crate) fn next(self) -> Self {
        Self(self.0 + 1)
    }

    pub(crate) fn previous(self) -> Self {
        Self(self.0 - 1)
    }

    pub(crate) fn first_day(self) -> Date {
        let month = time::Month::December.nth_next(self.number());
        Date(time::Date::from_calendar_date(self.year(), month, 1).unwrap_or(time::Date::MAX))
    }

    pub(crate) fn last_day(self) -> Date {
        self.next().first_day().plus_days(-1)
    }
}

impl Display for Month {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}-{:02}", self.year(), self.number())
    }
}

impl FromStr for Month {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        format!("{typed}-01").parse().map(Date::month)
    }
}

serde_as_text!(Month);
