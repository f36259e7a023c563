//! TypeScript declarations of the request and result types.

use std::collections::BTreeMap;

use super::{List, json_name};
use crate::basics::Decimal;

pub(crate) trait Typed {
    /// Declares whatever the type needs, and returns how to refer to it.
    fn typescript(all: &mut Declarations) -> String;
}

#[derive(Default)]
pub(crate) struct Declarations(BTreeMap<&'static str, String>);

pub(crate) fn comment(lines: &[&str], indent: &str) -> String {
    let summary: Vec<_> = lines.iter().map(|line| line.trim()).take_while(|line| !line.is_empty()).collect();
    if summary.is_empty() { String::new() } else { format!("{indent}/** {} */\n", summary.join(" ")) }
}

impl Declarations {
    pub(crate) fn member<T: Typed>(&mut self, rust_name: &str, doc: &[&str], optional: bool) -> String {
        let mark = if optional { "?" } else { "" };
        format!("{}  {}{mark}: {};\n", comment(doc, "  "), json_name(rust_name), T::typescript(self))
    }

    pub(crate) fn interface(&mut self, name: &'static str, doc: &[&str], members: &[String]) -> String {
        self.declare(name, doc, format!("export interface {name} {{\n{}}}\n", members.concat()))
    }

    pub(crate) fn union(&mut self, name: &'static str, doc: &[&str], codes: &[&str]) -> String {
        let separator = if codes.len() > 5 { "\n  | " } else { " | " };
        let quoted: Vec<_> = codes.iter().map(|code| format!("{code:?}")).collect();
        self.declare(name, doc, format!("export type {name} = {};\n", quoted.join(separator)))
    }

    fn declare(&mut self, name: &'static str, doc: &[&str], declaration: String) -> String {
        self.0.insert(name, comment(doc, "") + &declaration);
        name.to_owned()
    }

    pub(crate) fn text(&self) -> String {
        self.0.values().cloned().collect::<Vec<_>>().join("\n")
    }
}

typescript_as!(bool, "boolean");
typescript_as!(u8, "number");
typescript_as!(i64, "number");
typescript_as!(usize, "number");
typescript_as!(f64, "number");
typescript_as!(String, "string");
typescript_as!(Decimal, "string");

impl<T: Typed> Typed for Option<T> {
    fn typescript(all: &mut Declarations) -> String {
        format!("{} | null", T::typescript(all))
    }
}

impl<T: Typed> Typed for Vec<T> {
    fn typescript(all: &mut Declarations) -> String {
        format!("Array<{}>", T::typescript(all))
    }
}

impl<T: Typed, const MIN: usize, const MAX: usize> Typed for List<T, MIN, MAX> {
    fn typescript(all: &mut Declarations) -> String {
        format!("ReadonlyArray<{}>", T::typescript(all))
    }
}

impl<A: Typed, B: Typed> Typed for (A, B) {
    fn typescript(all: &mut Declarations) -> String {
        format!("[{}, {}]", A::typescript(all), B::typescript(all))
    }
}
