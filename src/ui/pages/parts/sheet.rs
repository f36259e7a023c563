//! The choice of margin rates: shipped, the host's, overruled, or a pasted sheet.

use std::rc::Rc;

use serde_json::Value;

use super::columns::{COLUMN_FIELD, ColumnChoice, add_column_fields, is_same_table};
use super::my_rates::{OVERRIDES, age, is_old, open_my_rates, use_my_rates};
use crate::basics::{ColumnRole, ColumnRoles, List, Result};
use crate::import::sample::TableKind;
use crate::import::{SheetReading, TextRequest, read_margin_sheet};
use crate::market::margin_sheet::{NEWEST as NEWEST_ID, Provenance, SHEETS, UP_TO};
use crate::market::{MarginRates, MarginSheet, Scope, SheetRow, Symbol, Underlying};
use crate::store::Inputs;
use crate::ui::form::{
    Control, Edit, Form, Memo, OWN_SHEET_TEXT, SHEET_DRAFT_KEY, Spec, role_coded, table_error,
};
use crate::ui::i18n::phrases::{broker, margin as words};
use crate::ui::i18n::{Text, ToText, dated, percent, price, text, texts};
use crate::ui::report::{Key, Table};

pub const CLIENT: Spec = Spec::toggle(
    "client",
    words::CLIENT,
    &[
        ("individual", words::INDIVIDUAL),
        ("institution", words::INSTITUTION),
    ],
)
.wide(true);

const OWN: &str = "own";
const HOST: &str = "host";
/// Holds a text that could not be read, while `sheet.text` keeps the last one that could.
const DRAFT: &str = SHEET_DRAFT.key;
const OWN_COLUMNS: Key = Key::new("sheet.columns");

/// The selects of the sheet's columns. Once they give a readable sheet, their choice is kept in `sheet.columns`.
const DRAFT_COLUMNS: Key = Key::new("sheetDraft.columns");

const DRAFT_COLUMN_FIELD: Spec = COLUMN_FIELD.on_edit(adopt_sheet);
const SHEET_FIELD: Spec = Spec::new("sheet", words::SHEET, Control::Select(&[]));
const EFFECTIVE_FIELD: Spec =
    Spec::new("sheet.effective", words::WHICH_SHEET, Control::Select(&[]));
pub const SHEET_DRAFT: Spec = Spec::new(SHEET_DRAFT_KEY, words::PASTE_SHEET, Control::Table)
    .hint(words::SHEET_HINT)
    .on_edit(adopt_sheet);

/// The day on which the reader last pasted a sheet.
const PASTED_ON: &str = "broker.sheetPastedOn";

fn read_sheet(text: &str, columns: ColumnRoles) -> Result<SheetReading> {
    read_margin_sheet(&TextRequest::builder().text(text).columns(columns).build())
}

fn read_own_sheet(memo: &Memo, text: &str, columns: ColumnRoles) -> Rc<Result<SheetReading>> {
    memo.get((text.to_owned(), columns), |(text, columns)| {
        read_sheet(text, columns.clone())
    })
}

fn own_columns(inputs: &Inputs) -> ColumnRoles {
    let roles: Vec<ColumnRole> = inputs
        .get(OWN_COLUMNS.as_str())
        .split(' ')
        .filter_map(role_coded)
        .collect();
    roles.try_into().unwrap_or_default()
}

/// The text in the box, and its columns.
fn draft<'a>(inputs: &'a Inputs, memo: &Memo) -> (&'a str, ColumnChoice) {
    let own = inputs.get(OWN_SHEET_TEXT.as_str());
    let text = inputs.find(DRAFT).map_or(own, |draft| draft);
    let earlier = if is_same_table(text, own) {
        own_columns(inputs)
    } else {
        List::default()
    };
    let chosen = |index| role_coded(inputs.get(DRAFT_COLUMNS.item(index).as_str()));
    (
        text,
        ColumnChoice::new(memo, TableKind::SHEET, text, &earlier, chosen),
    )
}

/// A readable draft becomes the reader's sheet. An empty one forgets that sheet, and leaves any other choice.
fn adopt_sheet(inputs: &mut Inputs, edit: &Edit) {
    if edit.path == DRAFT && !is_same_table(edit.previous, inputs.get(DRAFT)) {
        inputs.remove(DRAFT_COLUMNS.as_str());
    }
    let (text, columns) = draft(inputs, edit.memo);
    let mut adopted = Inputs::default();
    if text.trim().is_empty() {
        if !["", OWN].contains(&inputs.get(SHEET_FIELD.key)) {
            adopted.set("sheet", inputs.get(SHEET_FIELD.key));
        }
    } else if read_own_sheet(edit.memo, text, columns.given()).is_ok() {
        adopted = Inputs::of(&[("sheet", &OWN), ("sheet.text", &text)]);
        adopted.set(PASTED_ON, &edit.env.today.to_string());
        let codes: Vec<&str> = columns.given().iter().map(|role| role.code()).collect();
        if !codes.is_empty() {
            adopted.set("sheet.columns", &codes.join(" "));
        }
    } else {
        return;
    }
    inputs.remove(DRAFT);
    inputs.remove(PASTED_ON);
    inputs.remove("sheet");
    inputs.merge("", &adopted);
}

pub fn row_name(underlying: &Underlying, series: Option<&Scope>) -> Text {
    let scope = series.map(Scope::to_string).unwrap_or_default();
    match scope.strip_suffix(" onwards") {
        _ if scope.is_empty() => underlying.to_text(),
        _ if series.is_some_and(Scope::is_spot_month) => {
            text!("{0} ({1})", underlying, words::SPOT_MONTH)
        }
        Some(first) => text!("{0} ({1})", underlying, text!(words::ONWARDS, first)),
        None => text!("{0} ({1})", underlying, scope),
    }
}

fn tables_read(sheet: &MarginSheet) -> Vec<Table> {
    let mut rates = Table::new(
        text!(words::RATES_READ, sheet.rows.len()),
        &[
            words::CONTRACT,
            words::IM,
            words::MM,
            words::FM,
            words::SPREAD_IM,
        ],
    )
    .folded();
    for row in &sheet.rows {
        let name = row_name(&row.underlying, Some(&row.series));
        let MarginRates { outright, spread } = row.individual;
        let spread = spread.map(|spread| price(spread.initial));
        rates.row(texts![
            name,
            price(outright.initial),
            price(outright.maintenance),
            outright.force_close.map(price),
            spread
        ]);
    }
    let mut credits = Table::new(
        text!(words::CREDITS_READ, sheet.credits.len()),
        &[words::CONTRACT, words::RATIO, words::CREDIT],
    )
    .folded();
    for rule in &sheet.credits {
        let ratio = text!("{0} : {1}", rule.first_contracts, rule.second_contracts);
        credits.row(texts![
            text!("{0} / {1}", rule.first, rule.second),
            ratio,
            percent(rule.credit)
        ]);
    }
    vec![rates, credits]
}

/// The reader's own sheet as read, where it is the one chosen.
pub struct OwnSheet(Option<Rc<Result<SheetReading>>>);

/// Lets the reader choose among the sheets of a text that has several. Returns whether it has institutions' rates.
fn use_pasted_sheet(form: &mut Form, text: &str, read: &SheetReading) -> bool {
    form.set(OWN_SHEET_TEXT, text);
    let dates: Vec<&String> = read
        .sheets
        .iter()
        .filter_map(|sheet| sheet.effective.as_ref())
        .collect();
    if dates.len() > 1 {
        let mut field = form.prepare(EFFECTIVE_FIELD, "");
        field.choices = dates
            .iter()
            .map(|&date| (date.clone(), dated(date)))
            .collect();
        field.default = dates[0].clone();
        form.put(field);
    }
    read.sheets
        .iter()
        .flat_map(|sheet| &sheet.rows)
        .any(|row| row.institution.is_some())
}

/// The underlyings of the symbols in a request. A leg without one is on SET50.
fn underlyings_in(json: &Value, found: &mut Vec<Underlying>) {
    let underlying = match json["symbol"].as_str() {
        Some(symbol) => symbol
            .parse::<Symbol>()
            .ok()
            .map(|symbol| symbol.near.underlying),
        None => json.get("kind").map(|_| Underlying::set50()),
    };
    found.extend(underlying.filter(|underlying| !found.contains(underlying)));
    let fields = json
        .as_object()
        .into_iter()
        .flat_map(|object| object.values());
    for part in fields.chain(json.as_array().into_iter().flatten()) {
        underlyings_in(part, found);
    }
}

/// The choice of a sheet, and the reader's own rates for the symbols that the form has so far.
pub fn add_sheet_choice(form: &mut Form, offers_client: bool) -> OwnSheet {
    let mut held = Vec::new();
    underlyings_in(form.json(), &mut held);
    add_sheet_choice_for(form, offers_client, &held)
}

pub fn add_sheet_choice_for(form: &mut Form, offers_client: bool, held: &[Underlying]) -> OwnSheet {
    let own_sheet = add_sheet_select(form, offers_client);
    link_to_broker(form);
    use_my_rates(form, held);
    own_sheet
}

pub fn link_to_broker(form: &mut Form) {
    form.rate_remedy = Some(open_my_rates(broker::SET_RATES));
    if let Some(field) = form.field(SHEET_FIELD) {
        field.offers.push(open_my_rates(broker::SET_RATES));
    }
}

/// On a page that has no rates of its own, those that a link brings.
pub fn add_linked_overrides(form: &mut Form) {
    if form.rows(OVERRIDES) > 0 {
        form.list(OVERRIDES);
    }
}

pub fn add_sheet_select(form: &mut Form, offers_client: bool) -> OwnSheet {
    let own_text = form.typed(OWN_SHEET_TEXT);
    let host_text = form.env.config.margin_sheet.as_deref();
    let own = Some(own_text)
        .filter(|text| !text.is_empty())
        .map(|text| read_own_sheet(form.memo, text, own_columns(form.inputs)));
    let mut field = form.prepare(SHEET_FIELD, "");
    field.choices.extend(
        own.as_ref()
            .map(|_| (OWN.into(), words::OWN_SHEET.to_text())),
    );
    field
        .choices
        .extend(host_text.map(|_| (HOST.into(), words::HOST_SHEET.to_text())));
    field
        .choices
        .push((NEWEST_ID.into(), words::NEWEST.to_text()));
    field.choices.extend(SHEETS.iter().filter_map(|source| {
        let id = source.sheet.effective.as_ref()?;
        let name = match source.provenance {
            Provenance::Reported => words::REPORTED_ON,
            _ => words::SHEET_OF,
        };
        Some((id.clone(), text!(name, dated(id))))
    }));
    field.default = field.choices[0].0.clone();
    let newest_today = [
        UP_TO,
        SHEETS[0].sheet.effective.as_deref().unwrap_or_default(),
    ]
    .concat();
    if *field.typed == *newest_today {
        field.typed = NEWEST_ID.into();
    } else if let Some(last) = field.typed.strip_prefix(UP_TO) {
        field.choices.push((
            field.typed.to_string(),
            text!(words::NEWEST_UP_TO, dated(last)),
        ));
    }
    let chosen = field.value().to_owned();
    field.pinned = Some(if chosen == NEWEST_ID {
        newest_today
    } else {
        chosen.clone()
    });
    let pasted_on = form
        .inputs
        .get(PASTED_ON)
        .parse()
        .ok()
        .filter(|_| chosen == OWN && !form.env.has_linked_sheet);
    field.hint = pasted_on.map(|date| age(date, form.env.today));
    if let Some(date) = pasted_on.filter(|&date| is_old(date, form.env.today)) {
        form.warn(text!(broker::RATE_IS_OLD, age(date, form.env.today)));
    }
    form.put(field);
    if chosen == OWN {
        form.rest_on_own_sheet();
    }
    let has_institutions = match (chosen.as_str(), own.as_deref(), host_text) {
        (OWN, Some(Ok(read)), _) => {
            if form.was_typed(OWN_COLUMNS) {
                form.set(OWN_COLUMNS, own_columns(form.inputs));
            }
            use_pasted_sheet(form, own_text, read)
        }
        (OWN, Some(Err(error)), _) => {
            form.refuse(&error.clone().moved_to("sheet"));
            false
        }
        (HOST, _, Some(text)) => {
            let read = form
                .memo
                .get(text.to_owned(), |text| read_sheet(text, List::default()));
            (*read)
                .as_ref()
                .is_ok_and(|read| use_pasted_sheet(form, text, read))
        }
        _ => SHEETS.iter().any(|source| {
            source.sheet.effective.as_ref() == Some(&chosen)
                && source
                    .sheet
                    .rows
                    .iter()
                    .any(|row| row.institution.is_some())
        }),
    };
    if offers_client && (has_institutions || !form.typed(CLIENT).is_empty()) {
        form.add(&[CLIENT]);
    }
    OwnSheet(own.filter(|_| chosen == OWN))
}

/// The fold in which the reader overrules a rate or pastes a sheet.
pub fn add_todays_rates(form: &mut Form, own_sheet: OwnSheet) {
    form.fold(words::TODAYS_RATES, &[]);
    form.list(OVERRIDES);
    add_sheet_paste(form, own_sheet);
}

pub fn add_sheet_paste(form: &mut Form, OwnSheet(own): OwnSheet) {
    let mut field = form.prepare(SHEET_DRAFT, "");
    let (text, columns) = draft(form.inputs, form.memo);
    field.typed = text.into();
    let fault = form
        .inputs
        .iter()
        .any(|(path, _)| Inputs::is_under(path, DRAFT))
        .then(|| {
            let given = (text.to_owned(), columns.given());
            form.memo.get(given, |(text, columns)| {
                read_sheet(text, columns.clone()).err()
            })
        })
        .and_then(|fault| (*fault).clone());
    field.error = fault
        .as_ref()
        .map(|error| text!(words::SHEET_KEPT, table_error(error)));
    form.put(field);
    add_column_fields(form, DRAFT_COLUMNS, DRAFT_COLUMN_FIELD, &columns);
    if fault.is_some() {
        form.offer_columns(&DRAFT_COLUMNS);
    }
    if let Some(Ok(read)) = own.as_deref() {
        let chosen = read
            .sheets
            .iter()
            .find(|sheet| sheet.effective.as_deref() == Some(form.value(EFFECTIVE_FIELD)));
        let sheet = chosen.unwrap_or(&read.sheets[0]);
        let summary = text!(
            words::SHEET_READ,
            sheet.rows.len(),
            sheet.credits.len(),
            sheet.sizes.len()
        );
        form.reading(SHEET_DRAFT, &read.reading, summary, tables_read(sheet));
        let understood = |row: &SheetRow| {
            let MarginRates { outright, spread } = row.individual;
            text!(
                "{0} · IM {1} · MM {2} · Spread IM {3}",
                row_name(&row.underlying, Some(&row.series)),
                price(outright.initial),
                price(outright.maintenance),
                spread.map(|spread| price(spread.initial))
            )
        };
        form.first_rows(
            SHEET_DRAFT,
            sheet
                .rows
                .iter()
                .filter(|_| fault.is_none())
                .map(understood),
        );
    }
}
