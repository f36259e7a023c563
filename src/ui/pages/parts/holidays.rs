//! Holidays that are added to the shipped ones.

use crate::basics::Date;
use crate::ui::form::{Control, Page, Spec};
use crate::ui::i18n::phrases::common;

const HOLIDAYS: Spec =
    Spec::new("holidays", common::HOLIDAYS, Control::Lines).hint(common::HOLIDAYS_HINT);

/// The holidays that can be read, for shaping a form.
pub fn holidays(page: &Page) -> Vec<Date> {
    let typed = page
        .typed(HOLIDAYS)
        .split(['\n', ';'])
        .filter_map(|line| line.parse().ok());
    typed
        .chain(page.env.config.holidays.iter().copied())
        .collect()
}

/// The reader's and the host's holidays.
pub fn add_holidays(page: &mut Page) {
    page.add(&[HOLIDAYS]);
    let typed = page
        .typed(HOLIDAYS)
        .split(['\n', ';'])
        .filter(|line| !line.trim().is_empty());
    let all: Vec<String> = typed
        .map(str::to_owned)
        .chain(page.env.config.holidays.iter().map(Date::to_string))
        .collect();
    page.set(HOLIDAYS, (!all.is_empty()).then_some(all));
}
