//! The night session, whose trades count to the next trading day.

use super::{Calendar, Series};
use crate::basics::{Date, SECONDS_A_DAY, Time};

/// Wider than any contract's session, 18:50 to 3:00, and clear of every day session.
const NIGHT_FROM: Time = Time::at(18, 0);
const NIGHT_UNTIL: Time = Time::at(4, 0);

impl Series {
    /// Index and stock contracts have no night session.
    pub(crate) fn is_at_night(&self, time: Time) -> bool {
        !(NIGHT_UNTIL..NIGHT_FROM).contains(&time) && !self.terms(None).is_equity()
    }

    /// Orders the times of one trading day, which starts with the evening before it.
    pub(crate) fn place_in_day(&self, time: Time) -> i64 {
        if time >= NIGHT_FROM && self.is_at_night(time) {
            time.seconds() - SECONDS_A_DAY
        } else {
            time.seconds()
        }
    }
}

impl Calendar<'_> {
    /// The trading day of a trade that was made at night, on this date by the calendar.
    pub(crate) fn day_after_night(self, date: Date, time: Time) -> Date {
        let evening = if time >= NIGHT_FROM {
            date
        } else {
            date.plus_days(-1)
        };
        self.next_business_day(evening)
    }
}
