//! JSON, as a broker's API gives it, as rows of cells.

use std::collections::BTreeMap;

use serde_json::{Map, Value};

use super::row::Row;
use super::split::Rows;
use crate::basics::{Cause, Result};

pub(super) fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|letter| !letter.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('['), Some('{' | '[' | ']')) | (Some('{'), Some('"'))
    )
}

fn cell_of(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.trim().to_owned(),
        // A list inside a record is not read, but is named among the unused columns.
        Value::Array(_) => "[…]".to_owned(),
        other => other.to_string(),
    }
}

/// An object's values by name. One inside another is named by both: `fee cost`.
fn flatten<'a>(
    prefix: &str,
    object: &'a Map<String, Value>,
    cells: &mut BTreeMap<String, &'a Value>,
) {
    for (key, value) in object {
        let name = [prefix, key].join(" ").trim().to_owned();
        match value {
            Value::Object(inner) => flatten(&name, inner, cells),
            _ => drop(cells.insert(name, value)),
        }
    }
}

fn add_records(records: &[Value], rows: &mut Rows) -> Result<()> {
    let mut places = BTreeMap::new();
    let mut flattened = Vec::new();
    for record in records {
        match record {
            Value::Array(cells) => rows.push(cells.iter().map(cell_of).collect())?,
            Value::Object(object) => {
                let mut cells = BTreeMap::new();
                flatten("", object, &mut cells);
                for name in cells.keys() {
                    let next = places.len();
                    places.entry(name.clone()).or_insert(next);
                }
                flattened.push(cells);
            }
            _ => {}
        }
    }
    let mut header: Vec<String> = places.keys().cloned().collect();
    header.sort_by_key(|name| places[name]);
    rows.push(header.clone())?;
    for cells in flattened {
        let cell = |name| {
            cells
                .get(name)
                .map(|value| cell_of(value))
                .unwrap_or_default()
        };
        rows.push(header.iter().map(cell).collect())?;
    }
    Ok(())
}

fn is_list_of_records(value: &Value) -> bool {
    value
        .as_array()
        .is_some_and(|items| items.iter().any(|item| item.is_object() || item.is_array()))
}

fn holds_records(value: &Value) -> bool {
    is_list_of_records(value)
        || value
            .as_object()
            .is_some_and(|object| object.values().any(holds_records))
}

/// Each list of records in an envelope such as `{"data": {"trades": […]}}`, under its name as a title.
fn add_lists(envelope: &Map<String, Value>, rows: &mut Rows) -> Result<()> {
    for (name, value) in envelope {
        match value {
            Value::Array(records) if is_list_of_records(value) => {
                rows.push(vec![name.clone()])?;
                if let Some(Value::Array(header)) = envelope.get("columns") {
                    rows.push(header.iter().map(cell_of).collect())?;
                }
                add_records(records, rows)?;
            }
            Value::Object(inner) => add_lists(inner, rows)?,
            _ => {}
        }
    }
    Ok(())
}

/// Takes a list of records, an object round such lists, or one record a line.
pub(super) fn rows_of(text: &str) -> Result<Vec<Row>> {
    let values: Vec<Value> = serde_json::Deserializer::from_str(text)
        .into_iter()
        .collect::<std::result::Result<_, _>>()
        .map_err(|error| Cause::NotJson.with(format!("{}:{}", error.line(), error.column())))?;
    let mut rows = Rows::default();
    match &values[..] {
        [Value::Array(records)] => add_records(records, &mut rows)?,
        [whole @ Value::Object(envelope)] if holds_records(whole) => {
            add_lists(envelope, &mut rows)?
        }
        records => add_records(records, &mut rows)?,
    }
    Ok(rows.finish())
}
