//! The fees and margin rates that the account is charged.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::market::{Series, Traded};
use crate::ui::form::Form;
use crate::ui::i18n::phrases::{broker, portfolio as words};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::parts::my_fees::{MyFee, open_broker, warn_of_unread_fees};
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice_for};
use crate::ui::report::Key;
use crate::wire::parse_json;

/// In a link, the JSON of the schedules that it was worked out with.
const SCHEDULES: Key = Key::new("schedules");

/// One schedule for each kind of contract traded: the reader's own, or else the host's.
fn own_schedules(form: &Form, traded: &BTreeSet<&Series>) -> (Vec<Value>, Vec<Text>) {
    let mine = MyFee::all(form.inputs);
    let mut schedules = Vec::new();
    let mut names = Vec::new();
    for series in traded {
        let traded = Traded::of(series);
        let (schedule, name) = match (
            MyFee::best_for(&mine, &traded),
            form.env.config.schedule_for(&traded),
        ) {
            (Some(fee), _) => (
                json!({"product": fee.product, "underlying": fee.underlying, "rates": fee.rates}),
                text!("{0} {1}", fee.name, fee.summary),
            ),
            (_, Some(host)) => (
                json!({"product": host.product, "underlying": host.underlying, "rates": host.rates.json}),
                host.name.to_text(),
            ),
            _ => continue,
        };
        if !schedules.contains(&schedule) {
            schedules.push(schedule);
        }
        let name = text!("{0}: {1}", series.underlying, name);
        if !names.contains(&name) {
            names.push(name);
        }
    }
    (schedules, names)
}

pub fn add_fees(form: &mut Form, traded: &BTreeSet<&Series>) {
    let linked = form.typed(SCHEDULES);
    if linked.is_empty() {
        warn_of_unread_fees(form);
        let (schedules, names) = own_schedules(form, traded);
        form.hint(if names.is_empty() {
            words::NO_FEES_SET.to_text()
        } else {
            text!(words::FEES_ARE, Text::join(names, " · "))
        });
        form.pin(SCHEDULES, Value::from(schedules.clone()).to_string());
        form.set(SCHEDULES, schedules);
    } else {
        form.hint(words::FEES_OF_LINK);
        form.set(
            SCHEDULES,
            parse_json(linked).unwrap_or_else(|_| linked.into()),
        );
    }
    form.buttons(vec![open_broker(broker::OPEN)]);
}

pub fn add_margin(form: &mut Form, traded: &BTreeSet<&Series>) {
    let underlyings: Vec<_> = traded
        .iter()
        .map(|series| series.underlying.clone())
        .collect();
    form.fold(words::MARGIN_RATES, &[]);
    add_sheet_choice_for(form, true, &underlyings);
    add_linked_overrides(form);
}
