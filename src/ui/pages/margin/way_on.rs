//! Where positions with options are margined, which this tab cannot do.

use super::equity::EQUITY_FIELD;
use crate::basics::{Money, Multiplier, Price, Quantity, value_of};
use crate::market::{SET50, Series};
use crate::ui::form::Form;
use crate::ui::i18n::phrases::portfolio;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::handing::{handed_market, handed_rates};
use crate::ui::report::{HandedLeg, Handover, Key, Offer, Position, Sourced};

use super::positions::{PASTED, POSITIONS};

/// The rows of a list of positions as the lines of a table.
fn typed_as_text(form: &Form) -> String {
    let line = |row| {
        [field::SYMBOL, field::QUANTITY, field::ROW_PRICE]
            .map(|spec| form.value(POSITIONS.cell(row, spec)))
            .join("\t")
    };
    let lines: Vec<String> = (0..form.rows(POSITIONS)).map(line).collect();
    format!("Symbol\tQuantity\tPrice\n{}", lines.join("\n"))
}

/// Unless a row cannot be read, which would then be lost.
fn to_options_tab(form: &Form) -> Option<Handover> {
    let price = |key: Key| Some(Sourced::new(*form.read::<Price>(&key)?, form.origin(key)));
    let leg = |row| {
        let cell = |spec| POSITIONS.cell(row, spec);
        Some(HandedLeg {
            symbol: Some(form.series(cell(field::SYMBOL))?),
            kind: None,
            strike: None,
            expiry: None,
            multiplier: value_of(form.read::<Multiplier>(cell(field::MULTIPLIER))),
            quantity: *form.read::<Quantity>(cell(field::QUANTITY))?,
            cost: price(cell(field::ROW_PRICE)),
            price_now: price(cell(field::PRICE_NOW)),
            volatility: None,
        })
    };
    let position = Position {
        legs: (0..form.rows(POSITIONS)).map(leg).collect::<Option<_>>()?,
        market: handed_market(form),
        rates: handed_rates(form),
    };
    let equity = form.read::<Money>(EQUITY_FIELD);
    let equity = equity.map(|equity| Sourced::new(*equity, form.origin(EQUITY_FIELD)));
    Some(Handover::Margin { position, equity })
}

/// Leads on to where options are margined, when the positions have one.
pub fn offer_a_way_on(form: &mut Form) {
    let is_pasted = form.field(PASTED).is_some();
    let text = if is_pasted {
        form.value(PASTED).to_owned()
    } else {
        typed_as_text(form)
    };
    let series: Vec<Series> = text
        .split(['\t', ',', ';', '|', '"', ' ', '\n', '\r'])
        .filter_map(|word| word.parse().ok())
        .collect();
    if series.iter().all(|series| series.option.is_none()) {
        return;
    }
    let mut offers = Vec::new();
    if !is_pasted
        && series
            .iter()
            .all(|series| series.underlying.code() == SET50)
    {
        offers.extend(
            to_options_tab(form).map(|tab| Offer::new(portfolio::OPEN_IN_OPTIONS, tab.into())),
        );
    }
    offers.extend(
        form.onward()
            .offer(portfolio::OPEN_IN_PORTFOLIO, Handover::List(text)),
    );
    form.alert(portfolio::HAS_OPTIONS, offers);
}
