//! The choice of margin rates: shipped, the host's, overruled, or a pasted sheet.

use crate::basics::ColumnRole;
use crate::market::margin_sheet::{NEWEST as NEWEST_ID, SHEETS, UP_TO};
use crate::ui::pages::prelude::*;
use crate::ui::text::words::margin::*;

const OWN: &str = "own";
const HOST: &str = "host";
/// Holds a text that could not be read, while `sheet.text` keeps the last one that could.
const DRAFT: &str = "sheetDraft";

/// The selects of the sheet's columns. Once they give a readable sheet, their choice is kept in `sheet.columns`.
const DRAFT_COLUMNS: &str = "sheetDraft.columns";

const DRAFT_COLUMN_FIELD: Spec = COLUMN_FIELD.then(adopt_sheet);
const SHEET_FIELD: Spec = Spec::new("sheet", SHEET, Control::Select(&[]));
const EFFECTIVE_FIELD: Spec = Spec::new("sheet.effective", WHICH_SHEET, Control::Select(&[]));
const DRAFT_FIELD: Spec = Spec::new(DRAFT, PASTE_SHEET, Control::Table).hint(SHEET_HINT).then(adopt_sheet);

const OVERRIDES: ListSpec = ListSpec {
    key: "overrides",
    row_name: OVERRIDE_NAME,
    least: 0,
    most: 200,
    fields: specs![field::UNDERLYING, Spec::number("initial", INITIAL_MARGIN, BAHT)],
    more: Some((
        OTHER_LEVELS,
        specs![
            Spec::number("maintenance", MAINTENANCE, BAHT),
            Spec::number("forceClose", FORCE_CLOSE, BAHT),
            Spec::number("spreadInitial", SPREAD_INITIAL, BAHT),
        ],
    )),
    adders: &[(ADD_OVERRIDE, "underlying", "")],
};

fn read_sheet(text: &str, columns: ColumnRoles) -> Result<SheetReading> {
    read_margin_sheet(&TextRequest { text: text.into(), columns })
}

fn own_columns(inputs: &Inputs) -> ColumnRoles {
    let roles: Vec<ColumnRole> = inputs.get("sheet.columns").split(' ').filter_map(role_coded).collect();
    roles.try_into().unwrap_or_default()
}

/// The text in the box, and its columns.
fn draft(inputs: &Inputs) -> (&str, ColumnChoice) {
    let own = inputs.get("sheet.text");
    let text = inputs.find(DRAFT).map_or(own, |draft| draft);
    let earlier = if is_same_table(text, own) { own_columns(inputs) } else { List::default() };
    let chosen = |index| role_coded(inputs.get(&item_path(DRAFT_COLUMNS, index)));
    (text, ColumnChoice::new(TableKind::Sheet, text, &earlier, chosen))
}

/// A readable draft becomes the reader's sheet. An empty one forgets that sheet, and leaves any other choice.
fn adopt_sheet(inputs: &mut Inputs, edit: &Edit) {
    if edit.path == DRAFT && !is_same_table(edit.previous, inputs.get(DRAFT)) {
        inputs.remove(DRAFT_COLUMNS);
    }
    let (text, columns) = draft(inputs);
    let mut adopted = Inputs::default();
    if text.trim().is_empty() {
        if !["", OWN].contains(&inputs.get("sheet")) {
            adopted.set("sheet", inputs.get("sheet"));
        }
    } else if read_sheet(text, columns.given()).is_ok() {
        adopted = Inputs::of(&[("sheet", &OWN), ("sheet.text", &text)]);
        let codes: Vec<&str> = columns.given().iter().map(|role| role.code()).collect();
        if !codes.is_empty() {
            adopted.set("sheet.columns", &codes.join(" "));
        }
    } else {
        return;
    }
    inputs.remove(DRAFT);
    inputs.remove("sheet");
    inputs.merge("", &adopted);
}

pub(in crate::ui::pages) fn row_name(underlying: &Underlying, series: Option<&Scope>) -> Text {
    let scope = series.map(Scope::to_string).unwrap_or_default();
    match scope.strip_suffix(" onwards") {
        _ if scope.is_empty() => underlying.text(),
        _ if series.is_some_and(Scope::is_spot_month) => say!("{0} ({1})", &underlying, SPOT_MONTH),
        Some(first) => say!("{0} ({1})", &underlying, say!(ONWARDS, &first)),
        None => say!("{0} ({1})", &underlying, &scope),
    }
}

fn tables_read(sheet: &MarginSheet) -> Vec<Table> {
    let mut rates = Table::new(say!(RATES_READ, sheet.rows.len()), &[CONTRACT, IM, MM, FM, SPREAD_IM]).folded();
    for row in &sheet.rows {
        let name = row_name(&row.underlying, Some(&row.series));
        let MarginRates { outright, spread } = row.individual;
        let spread = spread.map(|spread| price(spread.initial));
        rates.row(texts![
            &name,
            price(outright.initial),
            price(outright.maintenance),
            outright.force_close.map(price),
            &spread
        ]);
    }
    let mut credits = Table::new(say!(CREDITS_READ, sheet.credits.len()), &[CONTRACT, RATIO, CREDIT]).folded();
    for rule in &sheet.credits {
        let ratio = say!("{0} : {1}", &rule.first_contracts, &rule.second_contracts);
        credits.row(texts![say!("{0} / {1}", &rule.first, &rule.second), &ratio, percent(rule.credit)]);
    }
    vec![rates, credits]
}

/// The reader's own sheet as read, and the date chosen from it.
pub(in crate::ui::pages) struct OwnSheet(Option<SheetReading>);

impl Page<'_> {
    /// Lets the reader choose among the sheets of a text that has several. Returns whether it has institutions' rates.
    fn pasted_sheet(&mut self, text: &str, read: &SheetReading) -> bool {
        self.set("sheet.text", text.into());
        let dates: Vec<&String> = read.sheets.iter().filter_map(|sheet| sheet.effective.as_ref()).collect();
        if dates.len() > 1 {
            let mut field = self.prepare(&EFFECTIVE_FIELD, "");
            field.choices = dates.iter().map(|&date| (date.clone(), dated(date))).collect();
            field.default = dates[0].clone();
            self.put(field);
        }
        read.sheets.iter().flat_map(|sheet| &sheet.rows).any(|row| row.institution.is_some())
    }

    pub(in crate::ui::pages) fn sheet_choice(&mut self, offers_client: bool) -> OwnSheet {
        let own_text = self.typed("sheet.text");
        let host_text = self.env.config.margin_sheet.as_deref();
        let own = Some(own_text).filter(|text| !text.is_empty()).map(|text| read_sheet(text, own_columns(self.inputs)));
        let mut field = self.prepare(&SHEET_FIELD, "");
        field.choices.extend(own.as_ref().map(|_| (OWN.into(), OWN_SHEET.into_text())));
        field.choices.extend(host_text.map(|_| (HOST.into(), HOST_SHEET.into_text())));
        field.choices.push((NEWEST_ID.into(), NEWEST.into_text()));
        let shipped = SHEETS.iter().filter_map(|source| source.sheet.effective.as_ref());
        field.choices.extend(shipped.map(|id| (id.clone(), say!(SHEET_OF, dated(id)))));
        field.default = field.choices[0].0.clone();
        let newest_today = [UP_TO, SHEETS[0].sheet.effective.as_deref().unwrap_or_default()].concat();
        if *field.typed == *newest_today {
            field.typed = NEWEST_ID.into();
        } else if let Some(last) = field.typed.strip_prefix(UP_TO) {
            field.choices.push((field.typed.to_string(), say!(NEWEST_UP_TO, dated(last))));
        }
        let chosen = field.value().to_owned();
        field.pinned = Some(if chosen == NEWEST_ID { newest_today } else { chosen.clone() });
        self.put(field);
        self.uses_own_sheet = chosen == OWN;
        let has_institutions = match (chosen.as_str(), &own, host_text) {
            (OWN, Some(Ok(read)), _) => {
                if self.was_typed("sheet.columns") {
                    self.set("sheet.columns", crate::wire::to_value(&own_columns(self.inputs)));
                }
                self.pasted_sheet(own_text, read)
            }
            (OWN, Some(Err(error)), _) => {
                self.refuse(&error.clone().moved_to("sheet"));
                false
            }
            (HOST, _, Some(text)) => read_sheet(text, List::default()).is_ok_and(|read| self.pasted_sheet(text, &read)),
            _ => SHEETS.iter().any(|source| {
                source.sheet.effective.as_ref() == Some(&chosen)
                    && source.sheet.rows.iter().any(|row| row.institution.is_some())
            }),
        };
        if offers_client && (has_institutions || !self.typed("client").is_empty()) {
            self.add(specs![
                Spec::toggle("client", CLIENT, &[("individual", INDIVIDUAL), ("institution", INSTITUTION)]).wide(true)
            ]);
        }
        OwnSheet(own.and_then(Result::ok))
    }

    /// The fold in which the reader overrules a rate or pastes a sheet.
    pub(in crate::ui::pages) fn todays_rates(&mut self, OwnSheet(own): OwnSheet) {
        self.fold(TODAYS_RATES, &[]);
        self.list(&OVERRIDES);
        let mut field = self.prepare(&DRAFT_FIELD, "");
        let (text, columns) = draft(self.inputs);
        field.typed = text.into();
        let fault = self
            .inputs
            .iter()
            .any(|(path, _)| Inputs::is_under(path, DRAFT))
            .then(|| read_sheet(text, columns.given()).err())
            .flatten();
        field.error = fault.as_ref().map(|error| say!(SHEET_KEPT, Self::table_error(error)));
        self.put(field);
        self.column_fields(DRAFT_COLUMNS, &DRAFT_COLUMN_FIELD, &columns);
        if let Some(error) = &fault {
            self.offer_columns(DRAFT_COLUMNS, error);
        }
        if let Some(read) = own.filter(|_| self.uses_own_sheet) {
            let chosen =
                read.sheets.iter().find(|sheet| sheet.effective.as_deref() == Some(self.value("sheet.effective")));
            let sheet = chosen.unwrap_or(&read.sheets[0]);
            let summary = say!(SHEET_READ, sheet.rows.len(), sheet.credits.len(), sheet.sizes.len());
            self.reading(DRAFT, &read.reading, summary, tables_read(sheet));
            let understood = |row: &SheetRow| {
                let MarginRates { outright, spread } = row.individual;
                say!(
                    "{0} · IM {1} · MM {2} · Spread IM {3}",
                    row_name(&row.underlying, Some(&row.series)),
                    price(outright.initial),
                    price(outright.maintenance),
                    spread.map(|spread| price(spread.initial))
                )
            };
            self.first_rows(DRAFT, sheet.rows.iter().filter(|_| fault.is_none()).map(understood));
        }
    }

    /// Puts the age of shipped rates right under the answer, and the other notes in their usual place.
    pub(in crate::ui::pages) fn margin_notes(&mut self, notes: &[Note], remedy: &str) {
        let (old, mut others): (Vec<Note>, Vec<Note>) =
            notes.iter().cloned().partition(|note| note.code() == NoteCode::OldMarginRate);
        // Where the reader's own sheet is on show, each row that it lost has been named.
        if self.uses_own_sheet && self.field(DRAFT).is_some() {
            others.retain(|note| note.code() != NoteCode::SheetRowsSkipped);
        }
        if !old.is_empty() {
            let warning = say!(OUT_OF_DATE, joined(old.iter().map(|note| dated(note.detail())), ", "));
            self.warn_with(warning, vec![(TODAYS_RATES.text(), Action::Focus(self.path(remedy)))]);
        }
        self.notes(&others);
    }
}
