//! What a report needs to know of the form to hand its figures to another page.

use super::typed::Form;
use crate::basics::Date;
use crate::store::Origin;
use crate::ui::i18n::ToText;
use crate::ui::report::{Handover, Key, Offer, Sourced};

#[derive(PartialEq)]
pub struct Onward {
    pub today: Date,
    offered: Vec<&'static str>,
    /// Of the fields that were not typed.
    origins: Vec<(String, Origin)>,
}

impl Onward {
    pub fn offers(&self, calculator: &str) -> bool {
        self.offered.contains(&calculator)
    }

    /// A button, unless a host has left out the page that it leads to.
    pub fn offer(&self, label: impl ToText, handover: Handover) -> Option<Offer> {
        self.offers(handover.calculator())
            .then(|| Offer::new(label, handover.into()))
    }

    pub fn origin(&self, key: impl Into<Key>) -> Origin {
        let key = key.into();
        let found = self.origins.iter().find(|(own, _)| own == key.as_str());
        found.map_or(Origin::Typed, |(_, origin)| *origin)
    }

    /// A value that is, or was worked out from, that of the field `key`.
    pub fn sourced<T>(&self, key: impl Into<Key>, value: T) -> Sourced<T> {
        Sourced::new(value, self.origin(key))
    }
}

impl Form<'_> {
    pub fn onward(&self) -> Onward {
        let untyped = self
            .fields()
            .iter()
            .filter(|field| field.origin != Origin::Typed);
        Onward {
            today: self.env.today,
            offered: self.env.offered.clone(),
            origins: untyped
                .map(|field| (field.key.clone(), field.origin))
                .collect(),
        }
    }
}
