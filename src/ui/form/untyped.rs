//! Drops the inputs that the reader did not type, when what they were for goes.

use super::field::Field;
use super::spec::{Control, Meaning};
use crate::market::{Symbol, Underlying};
use crate::store::{Inputs, Origin};

#[derive(Clone, PartialEq)]
struct Contract {
    underlying: Underlying,
    symbol: Option<Symbol>,
}

impl Contract {
    fn read(text: &str) -> Option<Self> {
        let symbol = text.parse::<Symbol>().ok();
        let underlying = match &symbol {
            Some(symbol) => symbol.near.underlying.clone(),
            None => text.parse().ok()?,
        };
        Some(Self { underlying, symbol })
    }

    fn in_field(field: &Field, text: &str) -> Option<Self> {
        // Half a symbol, such as S50H, could be an underlying.
        let is_whole = |contract: &Self| contract.symbol.is_some() == field.spec.takes_symbol();
        Self::read(text)
            .filter(|contract| field.spec.meaning == Meaning::Contract && is_whole(contract))
    }

    fn is_future(&self) -> bool {
        self.symbol
            .as_ref()
            .is_some_and(|symbol| symbol.near.option.is_none())
    }
}

/// The last whole contract in each field of a form. While the next is being typed, the figures are still for that one.
#[derive(Default)]
pub struct Contracts(Vec<(String, Contract)>);

/// `legs[0].` of `legs[0].price`.
fn group_of(field: &Field) -> &str {
    field.key.rfind('.').map_or("", |dot| &field.key[..=dot])
}

impl Contracts {
    pub fn remember(&mut self, fields: &[Field]) {
        for field in fields {
            if let Some(contract) = Contract::in_field(field, field.value()) {
                self.0.retain(|(path, _)| *path != field.path);
                self.0.push((field.path.clone(), contract));
            }
        }
    }

    /// A new row takes after the others.
    fn before(&self, field: &Field) -> Option<&Contract> {
        let own = self.0.iter().find(|(path, _)| *path == field.path);
        own.or(self.0.last()).map(|(_, contract)| contract)
    }

    /// The inputs among `fields` that no longer hold once `edited` has the text `new`.
    pub fn outdated_by(
        &self,
        edited: &Field,
        new: &str,
        fields: &[Field],
        inputs: &Inputs,
    ) -> Inputs {
        let is_in_row = edited.key.contains('[');
        let change = self.before(edited).zip(Contract::in_field(edited, new));
        let is_outdated = |field: &&Field| {
            let is_beside = field.key.starts_with(group_of(edited));
            let Some((old, new)) = &change else {
                // A volatility that came with a price would overrule the one that is typed.
                let is_repriced = edited.spec.meaning == Meaning::OfSeries
                    && edited.spec.control == Control::Number;
                let is_for_price = match field.spec.meaning {
                    Meaning::OfSeries => is_beside,
                    meaning => meaning == Meaning::OfPosition,
                };
                return is_repriced && is_for_price && field.spec.control == Control::Percent;
            };
            let is_other_underlying = old.underlying != new.underlying;
            // An example's price for one month's future is as good for another's.
            let is_as_good = field.origin == Origin::Example && old.is_future() && new.is_future();
            match field.spec.meaning {
                Meaning::OfSeries => {
                    is_beside && (is_other_underlying || (*old != new && !is_as_good))
                }
                Meaning::OfUnderlying => is_other_underlying && (is_beside || is_in_row),
                Meaning::OfPosition => *old != new,
                Meaning::Choice | Meaning::Contract | Meaning::OfAccount => false,
            }
        };
        let untyped = fields
            .iter()
            .filter(|field| field.origin != Origin::Typed && field.path != edited.path);
        let outdated: Vec<&Field> = untyped.filter(is_outdated).collect();
        inputs.filtered(|path| outdated.iter().any(|field| field.path == path))
    }
}
