//! The margin rates that the reader has set once, under "My broker".

use serde_json::{Map, Value};

use super::field;
use crate::basics::Date;
use crate::basics::text::member_path;
use crate::market::Underlying;
use crate::store::Inputs;
use crate::ui::form::{Form, ListSpec, MY_RATES_KEY, Spec};
use crate::ui::i18n::phrases::{broker as words, common, margin};
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Action, BrokerSetting, Key, Offer};

/// Brokers change their rates about monthly.
const OLD_AFTER_DAYS: i64 = 30;

pub const INITIAL: Spec = Spec::number("initial", common::INITIAL_MARGIN, common::BAHT);
pub const OTHER_LEVELS: [Spec; 3] = [
    Spec::number("maintenance", margin::MAINTENANCE, common::BAHT),
    Spec::number("forceClose", margin::FORCE_CLOSE, common::BAHT),
    Spec::number("spreadInitial", margin::SPREAD_INITIAL, common::BAHT),
];
const SET_ON: &str = "setOn";

pub const MY_RATES: ListSpec = ListSpec {
    key: "broker.rates",
    least: 1,
    adders: &[(words::ADD_RATE, "underlying", "")],
    fields: &[
        field::UNDERLYING,
        INITIAL.on_edit(|inputs, edit| {
            let row = edit.path.trim_end_matches(INITIAL.key);
            inputs.set(&[row, SET_ON].concat(), &edit.env.today.to_string());
        }),
    ],
    ..OVERRIDES
};

/// Rates for one calculation alone.
pub const OVERRIDES: ListSpec = ListSpec {
    key: "overrides",
    row_name: margin::OVERRIDE_NAME,
    least: 0,
    most: 200,
    fields: &[field::UNDERLYING, INITIAL],
    more: Some((margin::OTHER_LEVELS, &OTHER_LEVELS)),
    adders: &[(margin::ADD_OVERRIDE, "underlying", "")],
};

pub const USE_MY_RATES: Spec = Spec::toggle(
    MY_RATES_KEY,
    words::MY_RATES,
    &[("yes", words::USE), ("no", words::DO_NOT_USE)],
)
.wide(true);

pub struct MyRate {
    pub row: usize,
    pub underlying: Underlying,
    /// As typed, in the shape of a request's override.
    pub rate: Map<String, Value>,
    pub set_on: Option<Date>,
}

/// When a rate was set, and how long ago that is.
pub fn age(set_on: Date, today: Date) -> Text {
    match set_on.days_until(today) {
        0 => words::SET_TODAY.to_text(),
        days => text!(words::SET_DAYS_AGO, set_on, days),
    }
}

pub fn is_old(set_on: Date, today: Date) -> bool {
    set_on.days_until(today) > OLD_AFTER_DAYS
}

/// The row that has this underlying, or else the next.
fn row_of(underlying: &Underlying, settings: &Inputs) -> usize {
    let rows = settings.rows(MY_RATES.key);
    let named = |row| {
        settings
            .get(MY_RATES.cell(row, field::UNDERLYING).as_str())
            .parse()
    };
    (0..rows)
        .find(|&row| named(row).as_ref() == Ok(underlying))
        .unwrap_or(rows)
}

impl MyRate {
    /// The rows that have an underlying and a rate.
    pub fn all(inputs: &Inputs) -> Vec<Self> {
        let read = |row| {
            let typed = |key: &str| inputs.get(&member_path(MY_RATES.key, row, key)).trim();
            let specs = OVERRIDES
                .fields
                .iter()
                .chain(&OTHER_LEVELS)
                .filter(|spec| !typed(spec.key).is_empty());
            let rate: Map<_, _> = specs
                .map(|spec| (spec.key.to_owned(), typed(spec.key).into()))
                .collect();
            let underlying = typed(field::UNDERLYING.key)
                .parse()
                .ok()
                .filter(|_| rate.contains_key(INITIAL.key))?;
            Some(Self {
                row,
                underlying,
                rate,
                set_on: typed(SET_ON).parse().ok(),
            })
        };
        (0..inputs.rows(MY_RATES.key)).filter_map(read).collect()
    }

    /// The inputs that set an underlying's initial margin today.
    pub fn setting(
        settings: &Inputs,
        underlying: &Underlying,
        initial: &str,
        today: Date,
    ) -> Inputs {
        let row = row_of(underlying, settings);
        let path = |key| member_path(MY_RATES.key, row, key);
        Inputs::of(&[
            (&path(field::UNDERLYING.key), underlying),
            (&path(INITIAL.key), &initial),
            (&path(SET_ON), &today),
        ])
    }

    pub fn initial(&self) -> &str {
        self.rate[INITIAL.key].as_str().unwrap_or_default()
    }

    fn summary(&self, today: Date) -> Text {
        text!(
            "{0} ฿{1} ({2})",
            self.underlying,
            self.initial(),
            self.set_on.map(|date| age(date, today))
        )
    }
}

/// Adds the switch for the reader's rates of these underlyings, and returns the rates while it is on.
pub fn add_my_rates(form: &mut Form, held: &[Underlying]) -> Vec<MyRate> {
    let mut rates = MyRate::all(form.inputs);
    rates.retain(|rate| held.contains(&rate.underlying));
    if rates.is_empty() {
        return rates;
    }
    let today = form.env.today;
    let mut switch = form.prepare(USE_MY_RATES, "");
    switch.hint = Some(Text::join(
        rates.iter().map(|rate| rate.summary(today)),
        " · ",
    ));
    let is_on = switch.value() == USE_MY_RATES.default;
    let turn_on = Action::Set(Inputs::of(&[(&switch.path, &"")]));
    form.put(switch);
    if !is_on {
        form.warn_with(
            words::MY_RATES_UNUSED,
            vec![Offer::new(words::USE_MINE, turn_on)],
        );
        return Vec::new();
    }
    // A link carries the rates themselves, and must not take the next reader's.
    form.pin(USE_MY_RATES, "no");
    for rate in rates
        .iter()
        .filter(|rate| rate.set_on.is_some_and(|date| is_old(date, today)))
    {
        form.warn_with(
            text!(words::RATE_IS_OLD, rate.summary(today)),
            vec![open_my_rates(words::UPDATE_RATES)],
        );
    }
    rates
}

/// Puts the reader's rates after the page's own `overrides`, which come first for the same underlying.
pub fn use_my_rates(form: &mut Form, held: &[Underlying]) {
    let typed = form.rows(OVERRIDES);
    let overruled: Vec<Underlying> = (0..typed)
        .filter_map(|row| form.read(OVERRIDES.cell(row, field::UNDERLYING)))
        .collect();
    let held: Vec<Underlying> = held
        .iter()
        .filter(|underlying| !overruled.contains(underlying))
        .cloned()
        .collect();
    for (row, mine) in (typed..).zip(add_my_rates(form, &held)) {
        let key = Key::new(OVERRIDES.key).item(row);
        form.pin(&key, &mine.rate);
        form.derive(key, USE_MY_RATES, &mine.rate);
    }
}

/// Opens "My broker" on the row for this underlying.
pub fn ask_for_rate(underlying: &Underlying) -> Offer {
    let setting = BrokerSetting::RateOf(underlying.clone());
    Offer::new(
        text!(words::SET_RATE_OF, underlying),
        Action::OpenBroker(setting),
    )
}

pub fn open_my_rates(label: Phrase) -> Offer {
    Offer::new(label, Action::OpenBroker(BrokerSetting::Rates))
}

/// The inputs that "My broker" opens with, and the path of the field that takes the keyboard.
pub fn broker_at(setting: &BrokerSetting, settings: &Inputs) -> (Inputs, Option<String>) {
    let path = |row, key| member_path(MY_RATES.key, row, key);
    match setting {
        BrokerSetting::Fees => (Inputs::default(), None),
        BrokerSetting::Rates => (Inputs::default(), Some(path(0, field::UNDERLYING.key))),
        BrokerSetting::RateOf(underlying) => {
            let row = row_of(underlying, settings);
            let inputs = Inputs::of(&[(&path(row, field::UNDERLYING.key), underlying)]);
            (inputs, Some(path(row, INITIAL.key)))
        }
    }
}
