//! Holidays that are added to the shipped ones.

use crate::basics::Date;
use crate::ui::form::{Control, Form, Spec};
use crate::ui::i18n::phrases::common;

const HOLIDAYS: Spec =
    Spec::new("holidays", common::HOLIDAYS, Control::Lines).hint(common::HOLIDAYS_HINT);

/// The holidays that can be read, for shaping a form.
pub fn holidays(form: &Form) -> Vec<Date> {
    let typed = form
        .typed(HOLIDAYS)
        .split(['\n', ';'])
        .filter_map(|line| line.parse().ok());
    typed
        .chain(form.env.config.holidays.iter().copied())
        .collect()
}

/// The reader's and the host's holidays.
pub fn add_holidays(form: &mut Form) {
    form.add(&[HOLIDAYS]);
    let typed = form
        .typed(HOLIDAYS)
        .split(['\n', ';'])
        .filter(|line| !line.trim().is_empty());
    let all: Vec<String> = typed
        .map(str::to_owned)
        .chain(form.env.config.holidays.iter().map(Date::to_string))
        .collect();
    form.set(HOLIDAYS, (!all.is_empty()).then_some(all));
}
