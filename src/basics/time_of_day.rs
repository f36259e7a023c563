//! A time of day.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::text::{is_digits, plain_value};
use super::{CalcError, Cause, Result, serde_as_text};

pub(crate) const SECONDS_A_DAY: i64 = 24 * 60 * 60;

/// A time in Bangkok, to the second. As text it is `14:05:30`, and the seconds may be left out.
///
/// ```
/// assert_eq!("9:45".parse::<tfex_calc::Time>()?.to_string(), "09:45:00");
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time {
    seconds: i64,
}

impl Time {
    pub(crate) const fn at(hour: i64, minute: i64) -> Self {
        Self::after_midnight((hour * 60 + minute) * 60)
    }

    /// Whole days are dropped.
    pub(crate) const fn after_midnight(seconds: i64) -> Self {
        Self {
            seconds: seconds.rem_euclid(SECONDS_A_DAY),
        }
    }

    pub(crate) fn seconds(self) -> i64 {
        self.seconds
    }
}

impl FromStr for Time {
    type Err = CalcError;

    fn from_str(typed: &str) -> Result<Self> {
        let text = plain_value(typed)?;
        let number = |part: &str| {
            part.parse::<i64>()
                .ok()
                .filter(|_| is_digits(part) && part.len() <= 2)
        };
        let parts: Option<Vec<i64>> = text.split(':').map(number).collect();
        match parts.as_deref() {
            Some(&[hour @ 0..24, minute @ 0..60]) => Ok(Self::at(hour, minute)),
            Some(&[hour @ 0..24, minute @ 0..60, second @ 0..60]) => Ok(Self::after_midnight(
                Self::at(hour, minute).seconds + second,
            )),
            _ => Err(Cause::NotATime.into()),
        }
    }
}

impl Display for Time {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (minutes, second) = (self.seconds / 60, self.seconds % 60);
        write!(out, "{:02}:{:02}:{second:02}", minutes / 60, minutes % 60)
    }
}

serde_as_text!(Time);
