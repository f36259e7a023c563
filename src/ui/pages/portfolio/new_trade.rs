//! The form for one more trade, or for the correction of one.

use serde_json::Map;

use super::fields::STARTED_ON;
use crate::account::Fill;
use crate::basics::{Cause, Date};
use crate::market::Series;
use crate::store::{Inputs, Journal, Trade, TradeChange};
use crate::ui::form::{Control, Form, Spec, Wanted};
use crate::ui::i18n::phrases::{cautions, common, portfolio as words, start, tables};
use crate::ui::i18n::{Phrase, text};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Key, Offer};
use crate::wire::from_value;
use std::rc::Rc;

pub const PREFIX: &str = "trade.";

const QUANTITY: Spec = field::ORDER_QUANTITY.with_default("1");
const SYMBOL: Spec = Spec::new("symbol", common::SYMBOL, Control::Symbol(Wanted::Series));
pub const DATE: Spec = Spec::date("date", words::TRADE_DATE);
pub const FEE: Spec = Spec::number("fee", tables::FEE_WITH_VAT, common::BAHT);
const FIELDS: [Spec; 6] = [
    QUANTITY,
    SYMBOL,
    field::ROW_PRICE,
    DATE,
    FEE,
    field::MULTIPLIER,
];

/// The path of the trade that the form would replace, and its text when the form was filled.
const CORRECTED: Key = Key::new("trade.corrects");
const CORRECTED_TEXT: Key = Key::new("trade.was");

/// A trade that is whole, and not yet entered.
#[derive(PartialEq)]
pub struct Draft {
    pub fill: Fill,
    /// The trade that it would replace, and that one's index in the journal.
    pub corrects: Option<(usize, Rc<Trade>)>,
    /// The title of its section of the form.
    pub title: Phrase,
}

/// The inputs that put a trade into the form, to be corrected. Without one they empty the form.
pub fn correcting(trade: Option<&Trade>) -> Inputs {
    let (path, text) = trade.map_or(("", ""), |trade| (&trade.path, &trade.text));
    let mut inputs = Inputs::of(&[
        (CORRECTED.as_str(), &path),
        (CORRECTED_TEXT.as_str(), &text),
    ]);
    let cells = trade.map(Trade::cells).unwrap_or_default();
    for spec in FIELDS {
        inputs.set(
            spec.under(PREFIX).as_str(),
            cells[spec.key].as_str().unwrap_or_default(),
        );
    }
    inputs
}

/// Unless another tab has changed it since.
fn corrected(form: &Form, journal: &Journal) -> Option<(usize, Rc<Trade>)> {
    let (path, text) = (form.typed(CORRECTED), form.typed(CORRECTED_TEXT));
    let index = journal
        .trades()
        .iter()
        .position(|trade| trade.path == path && trade.text == text)?;
    Some((index, journal.trades()[index].clone()))
}

fn warn_of_unknown_underlying(form: &mut Form, series: &Series) {
    if !series.underlying.is_known() {
        let corrections = form.corrections(SYMBOL.under(PREFIX).as_str());
        form.alert(
            text!(cautions::UNKNOWN_SYMBOL, series.underlying),
            corrections,
        );
    }
}

/// Returns the trade once it is whole. Until then the account's answer stands.
pub fn add_form(form: &mut Form, journal: &Journal, folded_as: Option<Phrase>) -> Option<Draft> {
    let corrects = corrected(form, journal);
    let is_correction = corrects.is_some();
    let title = if is_correction {
        words::CORRECT_TRADE
    } else {
        folded_as.unwrap_or(words::NEW_TRADE)
    };
    if folded_as == Some(title) {
        form.fold(title, &[]);
    } else {
        form.section(title, &[]);
    }
    let series = form.series(SYMBOL.under(PREFIX));
    let needs_size = series
        .as_ref()
        .is_some_and(|series| series.multiplier(None).is_none());
    let mut fill = Map::new();
    for spec in FIELDS {
        let mut field = form.prepare(spec, PREFIX);
        field.is_aside = true;
        field.hint = field.hint.filter(|_| spec.key != DATE.key);
        let is_rare =
            [FEE.key, field::MULTIPLIER.key].contains(&spec.key) && field.typed.is_empty();
        if is_rare && (series.is_none() || (spec.key != FEE.key && !needs_size)) {
            continue;
        }
        if spec.key == DATE.key && !is_correction {
            field.default = form.env.day(0);
        }
        let side = if field.typed.as_ref() == "-" {
            "-1"
        } else {
            field.value()
        };
        fill.insert(
            spec.key.into(),
            field.converted.as_deref().unwrap_or(side).into(),
        );
        form.put(field);
    }
    if is_correction {
        let cancel = TradeChange::setting(correcting(None));
        form.buttons(vec![Offer::new(words::CANCEL, Action::Record(cancel))]);
    }
    match from_value::<Fill>(&fill.into()) {
        Ok(fill) => {
            // The form has no time, so a corrected trade keeps its own while it stays on its day.
            let was = corrects
                .as_ref()
                .and_then(|(_, trade)| trade.fill.as_ref().ok());
            let time = was
                .filter(|was| was.date == fill.date)
                .and_then(|was| was.time);
            warn_of_unknown_underlying(form, &fill.symbol);
            let started_on = form.read::<Date>(STARTED_ON);
            if !is_correction && fill.date.is_some() && fill.date < started_on {
                form.hint(text!(start::TRADE_BEFORE_START, started_on));
            }
            return Some(Draft {
                fill: Fill { time, ..fill },
                corrects,
                title,
            });
        }
        Err(error) if error.cause() == Cause::Required => form.hint(words::NEW_TRADE_HINT),
        Err(error) => form.mark(&error.within(PREFIX.trim_end_matches('.'))),
    }
    None
}
