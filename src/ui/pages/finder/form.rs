//! The finder's fields.

use crate::basics::Date;
use crate::import::sample::TableKind;
use crate::market::{Traded, Underlying};
use crate::store::Inputs;
use crate::ui::form::{COLUMNS, Control, Edit, Form, Meaning, Spec};
use crate::ui::i18n::phrases::{common, finder as words, option_value, payoff, plan};
use crate::ui::i18n::{Phrase, ToText};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, ColumnChoice, add_column_fields, forget_choices,
};
use crate::ui::pages::parts::fees::{Charging, add_futures_schedule, add_schedule, add_vat_rate};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::{add_holidays, holidays};
use crate::ui::pages::parts::option_months::option_months;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice_for};

const VIEWS: Control = Control::Toggle(&[
    ("sharp-fall", words::SHARP_FALL),
    ("fall", words::FALL),
    ("flat", words::FLAT),
    ("rise", words::RISE),
    ("sharp-rise", words::SHARP_RISE),
]);
const VIEW: Spec = Spec::new("view", words::VIEW, VIEWS)
    .wide(true)
    .on_edit(keep_one_forecast);
pub const CHANGE: Spec = Spec::percent("change", words::CHANGE)
    .signed()
    .on_edit(|inputs, edit| {
        size_the_fall(inputs, edit);
        keep_one_forecast(inputs, edit);
    });
pub const TARGET: Spec = field::PRICE
    .named("target", words::TARGET_FIELD)
    .on_edit(keep_one_forecast);
const MONTH: Spec = Spec::new("expiry", words::MONTH, Control::Select(&[])).wide(false);
pub const TARGET_DATE: Spec = Spec::date("targetDate", words::BY_DATE);
pub const BOARD: Spec = Spec::new("board", option_value::PASTE_BOARD, Control::Table)
    .hint(words::BOARD_HINT)
    .on_edit(forget_choices);
const FUTURES_PRICE: Spec = field::PRICE.named("futuresPrice", plan::FUTURES_PRICE);

const fn at_least(code: &'static str) -> (&'static str, Phrase) {
    (code, Phrase::new(code, code))
}

pub const RANKING: [Spec; 3] = [
    Spec::toggle(
        "rankBy",
        words::RANK_BY,
        &[("return", words::RETURN), ("chance", words::CHANCE)],
    ),
    Spec::toggle(
        "leastChance",
        words::LEAST_CHANCE,
        &[
            ("", words::ANY_CHANCE),
            at_least("20%"),
            at_least("35%"),
            at_least("50%"),
            at_least("65%"),
        ],
    ),
    Spec::toggle(
        "leastReturn",
        words::LEAST_RETURN,
        &[
            ("", words::ANY_CHANCE),
            at_least("25%"),
            at_least("50%"),
            at_least("100%"),
            at_least("200%"),
        ],
    ),
];

/// A view, a percent and a price each say the same thing, so the one that was set last stands.
fn keep_one_forecast(inputs: &mut Inputs, edit: &Edit) {
    for key in ["view", "change", "target"]
        .into_iter()
        .filter(|key| *key != edit.path)
    {
        inputs.remove(key);
    }
}

/// A percent that is typed after choosing a fall is the size of that fall.
fn size_the_fall(inputs: &mut Inputs, edit: &Edit) {
    let typed = inputs.get(edit.path);
    if inputs.get(VIEW.key).ends_with("fall") && typed.starts_with(char::is_numeric) {
        inputs.set(edit.path, &format!("-{typed}"));
    }
}

fn add_month(form: &mut Form) {
    let today = form.read(field::DATE).unwrap_or(form.env.today);
    let mut field = form.prepare(MONTH, "");
    let listed = option_months(today, &holidays(form));
    field.choices = listed
        .iter()
        .map(|(month, last_day)| (last_day.to_string(), month.to_text()))
        .collect();
    field.default = field
        .choices
        .first()
        .map(|(code, _)| code.clone())
        .unwrap_or_default();
    // An old link, or a host, can name a day that is not on offer.
    let is_offered = field.choices.iter().any(|(code, _)| code == field.value());
    if let Some(day) = field.value().parse::<Date>().ok().filter(|_| !is_offered) {
        field
            .choices
            .push((field.value().to_owned(), day.to_text()));
    }
    field.pinned = Some(field.value().to_owned());
    form.put(field);
}

pub fn add(form: &mut Form) {
    let board = form.typed(BOARD);
    let has_board = !board.trim().is_empty();
    form.section(words::YOUR_VIEW, &[VIEW, CHANGE, TARGET]);
    add_month(form);
    form.add(&[
        TARGET_DATE,
        field::SPOT.labelled(words::SPOT),
        Spec::number("maxLoss", plan::MOST_TO_LOSE, common::BAHT).meaning(Meaning::OfAccount),
    ]);

    form.fold(words::PRICES, &[BOARD]);
    form.add(&[
        if has_board {
            field::VOLATILITY
        } else {
            field::USUAL_VOLATILITY
        },
        FUTURES_PRICE,
    ]);
    form.placeholder(FUTURES_PRICE, plan::OPTIONAL);
    let columns = ColumnChoice::new(form.memo, TableKind::BOARD, board, &[], |index| {
        form.read(COLUMNS.item(index))
    });
    add_column_fields(form, COLUMNS, COLUMN_FIELD, &columns);

    form.fold(payoff::FEES, &[]);
    if add_schedule(
        form,
        "",
        field::SCHEDULE,
        &Traded::options(None),
        Charging::Example,
    ) {
        add_futures_schedule(form, &Traded::futures(None));
    } else {
        form.warn(common::NO_FEES_NOTE);
    }
    form.fold(
        common::MORE_INPUTS,
        &[
            Spec::new("uncovered", words::UNCOVERED, Control::Check),
            field::DATE,
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ],
    );
    add_vat_rate(form);
    add_sheet_choice_for(form, false, &[Underlying::set50()]);
    add_linked_overrides(form);
    add_holidays(form);
    form.add_unplaced(&RANKING);
}
