//! The fees and margin rates that the account is charged.

use serde_json::{Value, json};

use crate::market::{Series, Traded};
use crate::ui::form::{Key, Page};
use crate::ui::i18n::phrases::{broker, portfolio as words};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::parts::my_fees::{MyFee, open_broker, warn_of_unread_fees};
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice};
use crate::wire::parse_json;

/// In a link, the JSON of the schedules that it was worked out with.
const SCHEDULES: Key = Key::new("schedules");

/// One schedule for each kind of contract traded: the reader's own, or else the host's.
fn own_schedules(page: &Page, traded: &[&Series]) -> (Vec<Value>, Vec<Text>) {
    let mine = MyFee::all(page.inputs);
    let mut schedules = Vec::new();
    let mut names = Vec::new();
    for series in traded {
        let traded = Traded::of(series);
        let hosted = page
            .env
            .config
            .schedules
            .iter()
            .filter(|host| host.covers(&traded));
        let (schedule, name) = match (
            MyFee::best_for(&mine, &traded),
            hosted.min_by_key(|host| host.underlying.is_none()),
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

pub fn add_fees(page: &mut Page, traded: &[&Series]) {
    let linked = page.typed(SCHEDULES);
    if linked.is_empty() {
        warn_of_unread_fees(page);
        let (schedules, names) = own_schedules(page, traded);
        page.form_hint(if names.is_empty() {
            words::NO_FEES_SET.to_text()
        } else {
            text!(words::FEES_ARE, Text::join(names, " · "))
        });
        page.pin(SCHEDULES, Value::from(schedules.clone()).to_string());
        page.set(SCHEDULES, schedules);
    } else {
        page.form_hint(words::FEES_OF_LINK);
        page.set(
            SCHEDULES,
            parse_json(linked).unwrap_or_else(|_| linked.into()),
        );
    }
    page.form_buttons(vec![open_broker(broker::OPEN)]);
}

pub fn add_margin(page: &mut Page) {
    page.fold(words::MARGIN_RATES, &[]);
    add_sheet_choice(page, true);
    add_linked_overrides(page);
}
