//! Reads a form's fields as the core's typed requests.

use std::any::TypeId;

use serde::de::DeserializeOwned;
use serde_aux::serde_introspection::serde_introspect;
use serde_json::{Map, Value};

use super::calling::Announced;
use super::known_keys::SHEET;
use super::layout::Outcome;
use super::typed::Form;
use crate::basics::{Result, Within};
use crate::market::Sheet;
use crate::ui::i18n::{Phrase, ToText};
use crate::ui::report::Report;
use crate::wire::from_value;

impl Form<'_> {
    /// A form can serve several calculations, and each takes the fields that it knows.
    fn json_of(&self, names: &[&str]) -> Map<String, Value> {
        let fields = self.json.as_object().into_iter().flatten();
        let taken = fields.filter(|(key, value)| names.contains(&key.as_str()) && !value.is_null());
        taken
            .map(|(key, value)| (key.clone(), value.clone()))
            .collect()
    }

    fn json_for<R: DeserializeOwned + 'static>(&mut self) -> Map<String, Value> {
        let names = serde_introspect::<R>();
        self.requests.push((TypeId::of::<R>(), names));
        self.json_of(names)
    }

    /// A request that the page can do without.
    pub fn try_request<R: DeserializeOwned + 'static>(&mut self) -> Result<R> {
        from_value(&self.json_for::<R>().into())
    }

    /// [`try_request`](Self::try_request), which reads a pasted margin sheet only when that has changed.
    pub fn try_request_with_sheet<R: DeserializeOwned + 'static>(
        &mut self,
        sheet_of: fn(&mut R) -> &mut Sheet,
    ) -> Result<R> {
        let mut json = self.json_for::<R>();
        let chosen = json.remove(SHEET.as_str());
        let mut request = from_value(&json.into())?;
        if let Some(chosen) = chosen {
            let sheet = self.memo.get(chosen, from_value::<Sheet>);
            *sheet_of(&mut request) = (*sheet).clone().within(SHEET.as_str())?;
        }
        Ok(request)
    }

    /// Shows any error in place of the answer.
    pub fn require<T>(&mut self, read: Result<T>) -> Option<T> {
        read.inspect_err(|error| self.refuse(error)).ok()
    }

    /// The request that the answer depends on.
    pub fn request<R: DeserializeOwned + 'static>(&mut self) -> Option<R> {
        let read = self.try_request();
        self.require(read)
    }

    pub fn request_with_sheet<R: DeserializeOwned + 'static>(
        &mut self,
        sheet_of: fn(&mut R) -> &mut Sheet,
    ) -> Option<R> {
        let read = self.try_request_with_sheet(sheet_of);
        self.require(read)
    }

    /// Puts a slow calculation off until the typing pauses, with one figure on show meanwhile.
    pub fn wait_for_pause(&mut self, label: Phrase, value: impl ToText) {
        let mut report = Report::default();
        report.figure(label, value);
        self.show(&report);
        self.layout.is_waiting = true;
    }

    #[cfg(test)]
    fn left_out_of(&self, names: &[&str]) -> Vec<String> {
        let fields = self.layout.fields.iter();
        let of_fields = fields.filter_map(|field| field.key.split(['.', '[']).next());
        let of_json = self.json.as_object().into_iter().flat_map(Map::keys);
        of_fields
            .chain(of_json.map(String::as_str))
            .filter(|key| !names.contains(key))
            .map(str::to_owned)
            .collect()
    }

    /// Pairs each result with its request as it was typed.
    pub(super) fn add_outcomes(&mut self, announced: &[Announced]) {
        for one in announced {
            let read = self
                .requests
                .iter()
                .find(|(own, _)| *own == one.request_type);
            let names = read.map_or(&[][..], |(_, names)| names);
            let outcome = Outcome {
                function: one.function,
                request: self.json_of(names).into(),
                result: one.result.clone(),
                #[cfg(test)]
                left_out: self.left_out_of(names),
            };
            self.layout.outcomes.push(outcome);
        }
    }
}
