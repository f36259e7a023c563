//! The sliders: a move for each group that is held, and a rise in margin.

use crate::account::{AccountStress, GroupRisk};
use crate::basics::{CalcError, Decimal, dec};
use crate::market::{PriceGroup, counted_spans};
use crate::store::Inputs;
use crate::ui::form::{Control, Field, Form, Spec};
use crate::ui::i18n::phrases::safety as words;
use crate::ui::i18n::{Style, Text, ToText, price, text};
use crate::ui::pages::portfolio::holdings::Holdings;
use crate::ui::report::{Action, AtField, Key, Offer, Report, SliderRange};

const CHANGES: Key = Key::new("changes");
/// The parent of the moves among the inputs. Each is kept by its group, so that it stays when the positions change.
const MOVES: &str = "move";
const CHANGE: Spec = Spec::new("change", words::MOVE, Control::Slider).with_default("0%");
const FACTOR: Spec = Spec::new("marginFactor", words::FACTOR, Control::Slider).with_default("1");
const DAYS: Spec = Spec::new("days", words::DAYS, Control::Select(&[])).with_default("5");

const FACTOR_RANGE: SliderRange = SliderRange {
    min: Decimal::ONE,
    max: dec!(4),
    step: dec!(0.05),
    whole: None,
};

pub fn group_name(group: &PriceGroup) -> Text {
    match group {
        PriceGroup::Equity => words::EQUITIES.to_text(),
        PriceGroup::Gold => words::GOLD.to_text(),
        PriceGroup::Silver => words::SILVER.to_text(),
        PriceGroup::Dollar => words::DOLLAR.to_text(),
        PriceGroup::Other(underlying) => underlying.to_text(),
    }
}

/// In the order that the sliders have in the request.
fn held_groups<'a>(groups: impl Iterator<Item = &'a PriceGroup>) -> Vec<&'a PriceGroup> {
    let mut groups: Vec<_> = groups.collect();
    groups.sort();
    groups.dedup();
    groups
}

fn prefix_of(row: usize) -> String {
    format!("{}.", CHANGES.item(row).as_str())
}

pub fn add_fields(form: &mut Form, holdings: &Holdings) {
    let groups: Vec<_> = holdings
        .open
        .iter()
        .map(|(series, _)| PriceGroup::of(series))
        .collect();
    for (row, group) in held_groups(groups.iter()).into_iter().enumerate() {
        let prefix = prefix_of(row);
        form.set(Key::new("group").under(&prefix), group);
        form.put_unplaced(Field {
            label: group_name(group),
            ..form.prepare_at(CHANGE, &prefix, format!("{MOVES}.{group}"))
        });
    }
    form.add_unplaced(&[FACTOR]);
    let choice = |days: i64| (days.to_string(), text!(words::TRADING_DAYS, days));
    form.put_unplaced(Field {
        choices: counted_spans().into_iter().map(choice).collect(),
        ..form.prepare(DAYS, "")
    });
}

/// In percent. It reaches past each group's worst day.
fn range_of(group: &PriceGroup) -> SliderRange {
    let (reach, step) = match group {
        PriceGroup::Dollar => (dec!(10), dec!(0.1)),
        PriceGroup::Silver => (dec!(40), dec!(0.5)),
        _ => (dec!(25), dec!(0.25)),
    };
    SliderRange {
        min: -reach,
        max: reach,
        step,
        whole: None,
    }
}

fn reading(risk: &GroupRisk) -> Text {
    let change = Style::PERCENT.signed().of(risk.change);
    match risk.price_after {
        Some(after) => text!("{0} ({1})", change, price(after)),
        None => change,
    }
}

fn reset() -> Offer {
    let cleared = Inputs::of(&[(MOVES, &""), (FACTOR.key, &""), (DAYS.key, &"")]);
    Offer::new(words::RESET, Action::Set(cleared))
}

pub fn show_sliders(report: &mut Report, stress: &AccountStress, factor: Decimal, is_set: bool) {
    let groups = held_groups(stress.groups.iter().map(|risk| &risk.group));
    let mut keys = Vec::new();
    for risk in &stress.groups {
        let row = groups.partition_point(|group| **group < risk.group);
        let key = CHANGE.under(&prefix_of(row));
        report.placeholder(&key, reading(risk));
        report.at_field(&key, AtField::Range(range_of(&risk.group)));
        keys.push(key);
    }
    report.placeholder(FACTOR, text!("× {0}", factor));
    report.at_field(FACTOR, AtField::Range(FACTOR_RANGE));
    keys.extend([FACTOR.into(), DAYS.into()]);
    report.controls(&keys);
    report.buttons(is_set.then(reset).into_iter().collect());
}

/// The sliders go with the answer, so a link's wrong value needs a button to mend it.
pub fn refuse(report: &mut Report, error: &CalcError) {
    report.refuse(error);
    report.alert(words::SCENARIO_REFUSED, vec![reset()]);
}
