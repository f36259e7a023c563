//! Fields, and pieces of answers, that several calculators share.

mod columns;
mod dividends;
mod examples;
mod fees;
pub(super) mod field;
mod legs;
mod prices;
mod sheet;

pub(super) use columns::*;
pub(super) use dividends::{dividend_table, fair_price_steps};
pub(super) use examples::*;
pub(super) use fees::{Charging, OWN_SCHEDULE};
pub(super) use legs::{LEGS, leg_kind_name, leg_name};
pub(super) use sheet::row_name;

use super::prelude::*;

pub(super) fn kind_name(kind: OptionKind) -> Word {
    if kind == OptionKind::Call { CALL } else { PUT }
}

pub(super) fn side_name(is_long: bool) -> Word {
    if is_long { BUY } else { SELL }
}

pub(super) fn joined(parts: impl Iterator<Item = Text>, separator: &'static str) -> Text {
    Text::joined(parts.collect(), separator)
}

impl Page<'_> {
    /// The number in a field, as the core read it, for the working.
    pub(super) fn number(&self, key: &str) -> Decimal {
        crate::basics::number::read_text(self.value(key), true).unwrap_or_default()
    }

    /// The series typed in a field, whether or not the field has been added yet.
    pub(super) fn series(&self, key: &str) -> Option<Series> {
        self.typed(key).parse::<Symbol>().ok().map(|symbol| symbol.near)
    }

    /// Prices are in points unless the underlying is quoted otherwise.
    pub(super) fn quote_in(&mut self, prefix: &str, underlying: Option<Underlying>) {
        let terms = underlying.and_then(|underlying| Terms::find(&underlying, false, self.env.today));
        let unit = match terms.map(|terms| terms.market) {
            None | Some(Market::Index) => return,
            Some(Market::Stock) => Some(BAHT),
            Some(_) => None,
        };
        let prices = self.fields.iter_mut().filter(|field| field.unit == Some(POINTS) && field.key.starts_with(prefix));
        prices.for_each(|field| field.unit = unit);
    }

    pub(super) fn quote_in_symbol(&mut self, key: &str) {
        self.quote_in("", self.series(key).map(|series| series.underlying));
    }

    /// The reader's and the host's holidays.
    pub(super) fn holidays(&mut self) {
        self.add(specs![Spec::new("holidays", HOLIDAYS, Control::Lines).hint(HOLIDAYS_HINT)]);
        let typed = self.typed("holidays").split(['\n', ';']).filter(|line| !line.trim().is_empty());
        let all: Vec<String> =
            typed.map(str::to_owned).chain(self.env.config.holidays.iter().map(Date::to_string)).collect();
        self.set("holidays", if all.is_empty() { serde_json::Value::Null } else { all.into() });
    }

    /// A call or put toggle and a strike, which follow the symbol until they are overruled.
    pub(super) fn kind_and_strike(&mut self) {
        const KIND_FIELD: Spec = Spec::toggle("kind", KIND, field::KINDS);
        let implied = self.series("symbol").and_then(|series| series.option);
        let mut kind = self.prepare(&KIND_FIELD, "");
        if let Some((implied, _)) = implied {
            kind.default = implied.code().into();
        }
        self.put(kind);
        self.add(specs![field::STRIKE]);
        implied.iter().for_each(|(_, strike)| self.imply("strike", strike));
    }
}
