//! The generated TypeScript declarations, which list every calculation and every field of its request and result.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde_json::Value;

use crate::support::*;

pub struct Function {
    pub name: &'static str,
    pub request: &'static str,
    pub result: &'static str,
}

#[derive(Default)]
pub struct Declared {
    pub functions: Vec<Function>,
    /// The name and type of each field.
    pub interfaces: BTreeMap<&'static str, Vec<(&'static str, &'static str)>>,
    pub unions: BTreeMap<&'static str, Vec<&'static str>>,
}

pub static DECLARED: LazyLock<Declared> = LazyLock::new(|| {
    let mut all = Declared::default();
    let mut current = "";
    for line in project_file("www/lib/calculations.d.ts")
        .leak()
        .lines()
        .filter(|line| !line.trim().starts_with(['/', '*']))
    {
        let words: Vec<&str> = line
            .split([' ', '(', ')', ':', ';'])
            .filter(|word| !word.is_empty())
            .collect();
        if let ["export", _, name, ..] = words[..] {
            current = name;
        }
        if let ["export", "function", name, _, request, result] = words[..] {
            all.functions.push(Function {
                name,
                request,
                result,
            });
        } else if line.contains('"') {
            all.unions
                .entry(current)
                .or_default()
                .extend(line.split('"').skip(1).step_by(2));
        } else if let Some((field, of_type)) = line.trim().trim_end_matches(';').split_once(": ") {
            all.interfaces
                .entry(current)
                .or_default()
                .push((field.trim_end_matches('?'), of_type));
        }
    }
    all
});

pub fn item_type(of_type: &str) -> Option<&str> {
    of_type
        .strip_suffix("[]")
        .map(|item| item.trim_matches(['(', ')']))
        .or_else(|| of_type.strip_prefix("ReadonlyArray<")?.strip_suffix('>'))
}

/// The path of a part of `value` that is not of its declared type. NaN and infinity show as a null for a number.
pub fn misfit(value: &Value, of_type: &str) -> Option<String> {
    let whole = || Some(format!(" is {value}, not {of_type}"));
    if let Some(inner) = of_type.strip_suffix(" | null") {
        return if value.is_null() {
            None
        } else {
            misfit(value, inner)
        };
    }
    match value {
        Value::Array(list) => match (
            item_type(of_type),
            of_type.trim_matches(['[', ']']).split_once(", "),
        ) {
            (Some(item), _) => list.iter().find_map(|one| misfit(one, item)),
            (None, Some((first, second))) => {
                misfit(&list[0], first).or_else(|| misfit(&list[1], second))
            }
            (None, None) => whole(),
        },
        Value::Object(_) => {
            // A union of objects declares a field once for each member, and any of them may fit.
            let fields = &DECLARED.interfaces[of_type];
            fields.iter().find_map(|(field, _)| {
                let alike = fields.iter().filter(|(other, _)| other == field);
                let misfits: Option<Vec<String>> = alike
                    .map(|(_, of_type)| misfit(&value[field], of_type))
                    .collect();
                Some(format!(".{field}{}", misfits?[0]))
            })
        }
        Value::String(text)
            if DECLARED
                .unions
                .get(of_type)
                .is_some_and(|all| all.contains(&text.as_str())) =>
        {
            None
        }
        Value::String(_) if of_type == "string" => None,
        Value::Number(_) if of_type == "number" => None,
        Value::Bool(_) if of_type == "boolean" => None,
        _ => whole(),
    }
}
