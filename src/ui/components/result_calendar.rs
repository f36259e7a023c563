//! A month of results, day by day. A tap on a day opens its trades.

use std::rc::Rc;

use yew::prelude::*;

use super::context::{Ui, use_ui};
use super::table::TableView;
use crate::basics::{Date, Decimal, Month, dec};
use crate::ui::i18n::phrases::results as words;
use crate::ui::i18n::{Phrase, Style, Text, ToText, gain, text};
use crate::ui::report::{DayResult, Tone};

/// Saturday's place in the week. The exchange is closed from it on, so those days are drawn only if they have a result.
const WEEKEND: u8 = 5;

#[derive(Properties, PartialEq)]
pub struct CalendarProps {
    pub days: Rc<[DayResult]>,
}

/// Short enough for a cell on a phone. The exact figure is in the day's trades.
fn brief(net: Decimal) -> Text {
    let style = |decimals| Style::decimals(0, decimals).signed();
    match net.abs() {
        size if size >= dec!(1_000_000) => text!("{0}M", style(1).of(net / dec!(1_000_000))),
        size if size >= dec!(10_000) => text!("{0}K", style(0).of(net / dec!(1_000))),
        size if size >= Decimal::ONE => style(0).of(net),
        _ => style(2).of(net),
    }
}

fn day_cell(ui: &Ui, day: &DayResult, opened: &UseStateHandle<Option<Date>>) -> Html {
    let is_open = **opened == Some(day.date);
    let (opened, date) = (opened.setter(), day.date);
    html! {
        <button
            type="button"
            class={Tone::of(day.net).class()}
            aria-pressed={is_open.to_string()}
            onclick={move |_| opened.set((!is_open).then_some(date))}
        >
            <span class="unseen">{ ui.text(&text!("{0}: {1}", date, gain(day.net))) }</span>
            <small aria-hidden="true">{ date.day() }</small>
            <b aria-hidden="true">{ ui.text(&brief(day.net)) }</b>
        </button>
    }
}

#[component]
pub fn ResultCalendar(CalendarProps { days }: &CalendarProps) -> Html {
    let ui = use_ui();
    let chosen = use_state_eq(|| None::<Month>);
    let opened = use_state_eq(|| None::<Date>);
    let mut months: Vec<Month> = days.iter().map(|day| day.date.month()).collect();
    months.dedup();
    let at = months.iter().position(|month| Some(*month) == *chosen);
    let at = at.unwrap_or(months.len() - 1);
    let month = months[at];
    let on_show: Vec<&DayResult> = days
        .iter()
        .filter(|day| day.date.month() == month)
        .collect();

    let has_weekend = on_show.iter().any(|day| day.date.weekday() >= WEEKEND);
    let columns = if has_weekend { 7 } else { WEEKEND };
    let dates = (0..month.last_day().day()).map(|day| month.first_day().plus_days(day.into()));
    let dates: Vec<Date> = dates.filter(|date| date.weekday() < columns).collect();
    let turn = |to: Option<&Month>, sign: &'static str, label: Phrase| {
        let (chosen, to) = (chosen.setter(), to.copied());
        html! {
            <button
                type="button"
                class="chip"
                aria-label={ui.phrase(label)}
                disabled={to.is_none()}
                onclick={move |_| chosen.set(to)}
            >
                { sign }
            </button>
        }
    };
    html! {
        <div class="block result-calendar">
            <div class="months">
                <h2>{ ui.text(&text!(words::CALENDAR, month.to_text())) }</h2>
                { turn(months[..at].last(), "‹", words::EARLIER_MONTH) }
                { turn(months.get(at + 1), "›", words::LATER_MONTH) }
            </div>
            <div class={classes!("days", has_weekend.then_some("with-weekend"))}>
                for name in &words::WEEKDAYS[..columns.into()] {
                    <span class="weekday">{ ui.phrase(*name) }</span>
                }
                for _ in 0..dates[0].weekday() {
                    <i />
                }
                for date in &dates {
                    if let Some(day) = on_show.iter().find(|day| day.date == *date) {
                        { day_cell(&ui, day, &opened) }
                    } else {
                        <small>{ date.day() }</small>
                    }
                }
            </div>
            if let Some(day) = on_show.iter().find(|day| Some(day.date) == *opened) {
                <TableView table={day.trades.clone()} />
            } else {
                <p class="hint">{ ui.phrase(words::TAP_A_DAY) }</p>
            }
        </div>
    }
}
