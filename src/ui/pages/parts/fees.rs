//! The choice of a fee schedule, with an editor for one's own.

use serde_json::{Value, json};

use super::field;
use super::my_fees::{MyFee, open_broker, warn_of_unread_fees};
use super::own_rates::OWN_SCHEDULE;
use crate::basics::{Decimal, NoteCode, Notes, value_of};
use crate::market::{
    Channel, EXAMPLE_SCHEDULES, ExampleSchedule, Fee, Product, SET50, STANDARD_VAT, Traded,
};
use crate::ui::form::{Form, ListSpec, Spec};
use crate::ui::i18n::phrases::{broker, commission as words, common};
use crate::ui::i18n::{Phrase, Style, Text, ToText, baht, bare_percent, dated, gain, text};
use crate::ui::report::{Key, Report};

pub const VALUE_RATE: Spec = Spec::percent("valueRate", words::VALUE_RATE);

pub const ABOVE_PRICE: Spec = Spec::bare_number("abovePrice", words::ABOVE_PRICE);
const EXERCISE_FEE: Spec =
    Spec::number("exerciseFee", common::EXERCISE_FEE, common::BAHT).with_default("10");

const MY_SCHEDULE: &str = "mine";
const NO_SCHEDULE: &str = "none";

/// What is charged until the reader chooses. Their own fee comes first, and then a host's.
#[derive(Clone, Copy, PartialEq)]
pub enum Charging {
    Nothing,
    /// The newest shipped example for what is traded, or else nothing.
    Example,
    /// Likewise, but only the exercise fee is taken from it, and without one the standard fee is paid.
    ExerciseFee,
    /// Likewise, but every schedule is offered and there must be one.
    Required,
}

const TIERS: ListSpec = ListSpec {
    key: "tiers",
    row_name: words::TIER_NAME,
    least: 0,
    most: 20,
    fields: &[
        Spec::bare_number("from", words::FROM_CONTRACT),
        Spec::number("perContract", words::PER_CONTRACT, common::BAHT),
    ],
    more: None,
    adders: &[(words::ADD_TIER, "from", "")],
};

fn example_name(example: &ExampleSchedule) -> Text {
    let product = match (example.product, &example.underlying) {
        (_, Some(underlying)) if underlying.code() != SET50 => underlying.to_text(),
        (Product::Options, _) => words::FOR_OPTIONS.to_text(),
        (Product::Futures, _) => words::FOR_FUTURES.to_text(),
        (Product::StockFutures, _) => words::FOR_STOCK_FUTURES.to_text(),
        (Product::Shares, _) => words::FOR_SHARES.to_text(),
    };
    match example.channel {
        Some(channel) => text!(
            "{0} {1}, {2}",
            product,
            if channel == Channel::Online {
                words::ONLINE
            } else {
                words::BY_OFFICER
            },
            dated(example.date())
        ),
        None => text!("{0}, {1}", product, dated(example.date())),
    }
}

fn add_own_rates(form: &mut Form, key: &Key, product: Product) {
    let prefix = &format!("{}.", key.as_str());
    form.set(key, Value::Object(Default::default()));
    form.add_under(
        prefix,
        &[Spec::toggle(
            "mode",
            words::TIER_MODE,
            &[("marginal", words::MARGINAL), ("whole", words::WHOLE)],
        )
        .wide(true)],
    );
    form.list_under(prefix, TIERS);
    form.add_under(prefix, &[VALUE_RATE]);
    if product == Product::Options || form.was_typed(EXERCISE_FEE.under(prefix)) {
        form.add_under(prefix, &[EXERCISE_FEE]);
    }
    form.add_under(
        prefix,
        &[
            ABOVE_PRICE,
            Spec::number("perContractAbove", words::PER_CONTRACT_ABOVE, common::BAHT),
        ],
    );
    if form.was_typed(field::VAT_RATE.under(prefix)) {
        form.add_under(prefix, &[field::VAT_RATE]);
    }
}

/// The reader's fees that are on offer, each with its id.
fn my_choices(form: &Form, traded: &Traded, charging: Charging) -> Vec<(String, MyFee)> {
    let mut mine = MyFee::all(form.inputs);
    if charging == Charging::Required {
        return mine
            .into_iter()
            .map(|fee| (format!("{MY_SCHEDULE}:{}", fee.prefix), fee))
            .collect();
    }
    let best = MyFee::best_for(&mine, traded).map(|fee| fee.prefix.clone());
    mine.retain(|fee| Some(&fee.prefix) == best.as_ref());
    mine.into_iter()
        .map(|fee| (MY_SCHEDULE.into(), fee))
        .collect()
}

/// The reader's own fee that the commission page's choice names.
pub fn my_fee_named(form: &Form, id: &str) -> Option<MyFee> {
    let prefix = id.strip_prefix(MY_SCHEDULE)?.strip_prefix(':')?;
    MyFee::all(form.inputs)
        .into_iter()
        .find(|fee| fee.prefix == prefix)
}

/// Adds the choice of a schedule for what is `traded`, and returns whether anything is charged.
pub fn add_schedule(
    form: &mut Form,
    prefix: &str,
    spec: Spec,
    traded: &Traded,
    charging: Charging,
) -> bool {
    let mut field = form.prepare(spec, prefix);
    warn_of_unread_fees(form);
    let mine = my_choices(form, traded, charging);
    if field.typed.starts_with(MY_SCHEDULE) && mine.iter().all(|(id, _)| **id != *field.typed) {
        field.typed = "".into();
    }
    for (id, fee) in &mine {
        let name = if charging == Charging::Required {
            text!(broker::MY_FEE_FOR, fee.name, fee.summary)
        } else {
            text!(broker::MY_FEE, fee.summary)
        };
        field.choices.push((id.clone(), name));
    }
    field.offers.push(open_broker(if mine.is_empty() {
        broker::SET_FEES
    } else {
        broker::TITLE
    }));
    let hosted = &form.env.config.schedules;
    let key = spec.under(prefix);
    let typed = field.typed.clone();
    let is_offered =
        |id: &str, covers: bool| charging == Charging::Required || covers || *typed == *id;
    match charging {
        Charging::Required => {}
        Charging::ExerciseFee => field
            .choices
            .push((NO_SCHEDULE.into(), words::STANDARD_FEE.to_text())),
        Charging::Nothing | Charging::Example => field
            .choices
            .push((NO_SCHEDULE.into(), words::NO_FEES.to_text())),
    }
    for host in hosted
        .iter()
        .filter(|host| is_offered(&host.id, host.covers(traded)))
    {
        field.choices.push((
            host.id.clone(),
            host.from.map_or(host.name.to_text(), |from| {
                text!("{0}, {1}", host.name, from)
            }),
        ));
    }
    let shipped = || {
        EXAMPLE_SCHEDULES
            .iter()
            .filter(|example| hosted.iter().all(|host| host.id != example.id))
    };
    field
        .choices
        .push((OWN_SCHEDULE.into(), words::OWN_RATES.to_text()));
    for example in shipped().filter(|example| is_offered(&example.id, example.covers(traded))) {
        field
            .choices
            .push((example.id.clone(), example_name(example)));
        field.old_choices += 1;
    }

    let host_default = form
        .env
        .config
        .schedule_for(traded)
        .or(hosted.first().filter(|_| charging == Charging::Required));
    let newest =
        || shipped().rfind(|example| example.covers(traded) && charging != Charging::Nothing);
    let default = mine
        .first()
        .map(|(id, _)| id)
        .or(host_default.map(|host| &host.id))
        .or_else(|| newest().map(|example| &example.id));
    let is_own = typed.is_empty() && form.has_inputs_under(&key);
    field.default = if is_own {
        OWN_SCHEDULE
    } else {
        default.map_or(NO_SCHEDULE, String::as_str)
    }
    .into();
    let chosen = field.value().to_owned();
    field.pinned = Some(chosen.clone());
    form.put(field);
    form.alternative(&key);
    if let Some((_, fee)) = mine.iter().find(|(id, _)| *id == chosen) {
        // A link carries the rates themselves, since the next reader's are others.
        form.pin(&key, OWN_SCHEDULE);
        form.pin(&key, &fee.rates);
        form.set(&key, &fee.rates);
        return true;
    }
    if typed.is_empty() && !is_own {
        form.pin(&key, &chosen);
    }
    match (
        chosen.as_str(),
        hosted.iter().find(|host| host.id == chosen),
    ) {
        (NO_SCHEDULE, _) => form.set(&key, Value::Null),
        (OWN_SCHEDULE, _) => add_own_rates(form, &key, traded.product),
        (_, Some(host)) => {
            form.set(&key, host.rates.json.clone());
            if charging != Charging::Required && !host.covers(traded) {
                let mut notes = Vec::new();
                notes.note_at(key.as_str(), NoteCode::ScheduleMismatch, "");
                form.notes(&notes);
            }
        }
        (_, None) => {}
    }
    chosen != NO_SCHEDULE
}

/// The schedule for the symbol under `prefix`. Most contracts have no shipped example.
pub fn add_schedule_for_symbol(form: &mut Form, prefix: &str, otherwise: Product) {
    let series = form.series(field::SYMBOL.under(prefix));
    let traded = series.as_ref().map_or(otherwise.into(), Traded::of);
    if !add_schedule(form, prefix, field::SCHEDULE, &traded, Charging::Example) {
        form.warn(common::NO_FEES_NOTE);
    }
}

/// Where the futures of a position with options pay another schedule, or nothing.
pub fn add_futures_schedule(form: &mut Form, traded: &Traded) {
    if !add_schedule(form, "", field::FUTURES_SCHEDULE, traded, Charging::Example) {
        form.warn(words::NO_FUTURES_FEES);
        charge_nothing(form, field::FUTURES_SCHEDULE);
    }
}

/// For a schedule that the core would miss, or fill in from another, if it were left out.
pub fn charge_nothing(form: &mut Form, schedule: Spec) {
    form.set(schedule, json!({"valueRate": "0"}));
}

pub fn add_vat_rate(form: &mut Form) {
    form.add(&[field::VAT_RATE]);
    let hosted = form
        .env
        .config
        .schedules
        .iter()
        .find(|host| host.id == form.value(field::SCHEDULE));
    let usual = value_of(hosted.and_then(|host| host.rates.rates.vat_rate)).unwrap_or(STANDARD_VAT);
    form.placeholder(field::VAT_RATE, bare_percent(usual));
}

pub fn fee_step(report: &mut Report, label: Phrase, fee: &Fee) {
    let tiers = fee.tiers.iter().map(|tier| {
        text!(
            "{0} × {1}",
            tier.contracts,
            Style::FINE_BAHT.of(tier.per_contract)
        )
    });
    let on_value = (!fee.value_charge.is_zero())
        .then(|| text!(words::ON_VALUE, Style::FINE_BAHT.of(fee.value_charge)));
    let formula = if fee.commission.is_zero() {
        "{3}"
    } else {
        "{0} = {1}; {1} + VAT {2} = {3}"
    };
    report.step(
        label,
        text!(
            formula,
            Text::join(tiers.chain(on_value), " + "),
            baht(fee.commission),
            baht(fee.vat),
            baht(fee.total)
        ),
    );
}

pub fn net_step(report: &mut Report, gross: Decimal, costs: Decimal, net: Decimal) {
    report.step(
        common::NET_RESULT,
        text!("{0} − {1} = {2}", baht(gross), baht(costs), gain(net)),
    );
}
