//! Which columns of a table of figures fit whole. One that is cut in mid-number would read as another number.

use crate::ui::i18n::Lang;
use crate::ui::report::Table;

/// Pixels for a character and for a cell's padding, in a phone's close setting and in the usual one.
const CLOSE: (f64, f64) = (7.0, 6.0);
const USUAL: (f64, f64) = (8.2, 16.0);
/// A phone's table is narrower than any that stands beside the form.
const NARROWEST_USUAL: f64 = 360.0;

/// The first of `count` columns, and as many of the others as there is `room` for, evenly spread up to the last.
fn spread(count: usize, room: usize) -> Vec<usize> {
    if room + 1 >= count || count < 3 {
        return (0..count).collect();
    }
    let gaps = room.max(2) - 1;
    let steps = (0..=gaps).map(|step| 1 + (step * (count - 2) + gaps / 2) / gaps);
    [0].into_iter().chain(steps).collect()
}

pub fn columns_that_fit(table: &Table, width: f64, lang: Lang) -> Vec<usize> {
    let (character, padding) = if width < NARROWEST_USUAL {
        CLOSE
    } else {
        USUAL
    };
    let width_of = |column: usize| {
        let cells = table.rows.iter().filter_map(|row| row.get(column));
        let lengths = cells.map(|cell| cell.text.translate(lang).chars().count());
        lengths.max().unwrap_or(0) as f64 * character + padding
    };
    let count = table.head.len();
    let widest = (1..count).map(width_of).fold(1.0, f64::max);
    spread(count, ((width - width_of(0)) / widest) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_two_columns_and_the_last_always_stay() {
        assert_eq!(spread(7, 6), [0, 1, 2, 3, 4, 5, 6]);
        assert_eq!(spread(7, 5), [0, 1, 2, 4, 5, 6]);
        assert_eq!(spread(7, 3), [0, 1, 4, 6]);
        assert_eq!(spread(7, 0), [0, 1, 6]);
        assert_eq!(spread(2, 0), [0, 1]);
    }
}
