//! "My broker": the reader's fees and margin rates, which every page starts from. It opens over a page, and has no route.

use super::parts::my_fees::{
    EVERY_PRODUCT, FEE_EACH, FEE_ON_VALUE, FEE_TIER_MODE, FEE_TO_EXERCISE, LATER_TIERS, MyFee,
    PRODUCTS, UNDERLYING_FEES,
};
use super::parts::my_rates::{INITIAL, MY_RATES, MyRate, age};
use super::parts::sheet::{add_sheet_paste, add_sheet_select};
use crate::account::{ImpliedFee, RateOverride};
use crate::basics::text::item_path;
use crate::basics::{Cause, Within, as_percent, or_zero};
use crate::import::{TradeRow, TradesRequest, read_trades};
use crate::market::{FeeRates, Product, SET50, Underlying};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Control, Form, ListSpec, Mode, Spec, Steps};
use crate::ui::i18n::phrases::{broker as words, cautions, margin, questions, shell};
use crate::ui::i18n::{ToText, bare_percent, text};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer};
use crate::wire::from_value;

pub static BROKER: Calculator = Calculator {
    name: "broker",
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::BROKER,
    lead: words::LEAD,
    modes: &[Mode::only(|_| Inputs::default(), &STEPS)],
};

/// It is all form, and has no answer.
const STEPS: Steps<(), ()> = Steps::new(form, |(), _| Ok(()), |_, (), ()| {});

const STATEMENT_LINE: Spec =
    Spec::new("statementLine", words::STATEMENT_LINE, Control::Lines).hint(words::STATEMENT_HINT);

/// A host's fee holds until the reader types one.
fn show_hosts_fee(form: &mut Form, product: Product, prefix: &str) {
    let hosted = form
        .env
        .config
        .schedules
        .iter()
        .find(|host| host.product == Some(product) && host.underlying.is_none());
    if let Some(FeeRates {
        tiers, value_rate, ..
    }) = hosted.map(|host| &host.rates.rates)
    {
        form.placeholder(
            FEE_EACH.under(prefix),
            tiers.first().map(|tier| *tier.per_contract),
        );
        form.placeholder(
            FEE_ON_VALUE.under(prefix),
            bare_percent(or_zero(*value_rate)),
        );
    }
}

/// The inputs that make the fee of a trade's kind what that trade paid, and their meaning.
fn fee_from(form: &Form, trade: &TradeRow) -> Option<Offer> {
    let implied = ImpliedFee::of(&trade.symbol, trade.quantity.abs(), trade.price, trade.fee?);
    let product = Product::of(&trade.symbol);
    let underlying = &trade.symbol.underlying;
    let mut inputs = Inputs::default();
    let (prefix, name) = match PRODUCTS.into_iter().find(|(own, ..)| *own == product) {
        Some((_, prefix, name)) if underlying.code() == SET50 || underlying.is_stock() => {
            (prefix.to_owned(), name.to_text())
        }
        _ => {
            let rows = form.rows(UNDERLYING_FEES);
            let is_its_row = |&row: &usize| {
                form.read(UNDERLYING_FEES.cell(row, field::UNDERLYING))
                    .as_ref()
                    == Some(underlying)
            };
            let row = (0..rows).find(is_its_row).unwrap_or(rows);
            inputs.set(
                UNDERLYING_FEES.cell(row, field::UNDERLYING).as_str(),
                underlying.code(),
            );
            (
                item_path(UNDERLYING_FEES.key, row) + ".",
                underlying.to_text(),
            )
        }
    };
    // A stock future's fee is nearly all a share of its value.
    let (each, on_value, rate) = match implied
        .value_rate
        .filter(|_| product == Product::StockFutures)
    {
        Some(share) => (
            String::new(),
            as_percent(share),
            text!(words::OF_VALUE, as_percent(share)),
        ),
        None => (
            implied.per_contract.to_string(),
            String::new(),
            text!(words::BAHT_EACH, implied.per_contract),
        ),
    };
    inputs.set(FEE_EACH.under(&prefix).as_str(), &each);
    inputs.set(FEE_ON_VALUE.under(&prefix).as_str(), &on_value);
    inputs.set(STATEMENT_LINE.key, "");
    Some(Offer::new(text!(words::USE_FEE, rate, name), Action::Set(inputs)).primary())
}

fn add_statement_line(form: &mut Form) {
    form.fold(words::FROM_STATEMENT, &[STATEMENT_LINE]);
    if form.value(STATEMENT_LINE).is_empty() {
        return;
    }
    let read = read_trades(
        &TradesRequest::builder()
            .text(form.value(STATEMENT_LINE))
            .build(),
    );
    match read.map(|list| fee_from(form, &list.fills[0])) {
        Ok(Some(offer)) => form.buttons(vec![offer]),
        Ok(None) => form.mark_saying(STATEMENT_LINE, words::LINE_HAS_NO_FEE),
        Err(_) => form.mark_saying(STATEMENT_LINE, words::LINE_UNREAD),
    }
}

fn add_fees(form: &mut Form) {
    form.section(words::FEES, &[]);
    form.add_under(
        EVERY_PRODUCT,
        &[FEE_EACH.labelled(words::EVERY_CONTRACT).wide(true)],
    );
    form.hint(words::FEES_HINT);
    form.fold(words::SET_APART, &[]);
    form.hint(words::SET_APART_HINT);
    for (product, prefix, name) in PRODUCTS {
        match product {
            Product::Shares => {}
            Product::StockFutures => form.add_under(
                prefix,
                &[
                    FEE_EACH.labelled(name),
                    FEE_ON_VALUE.labelled(words::PLUS_VALUE),
                ],
            ),
            _ => form.add_under(prefix, &[FEE_EACH.labelled(name)]),
        }
    }
    form.list(UNDERLYING_FEES);
    if form.rows(UNDERLYING_FEES) > 0 {
        form.hint(words::GOLD_CODES);
    }
    add_statement_line(form);
    for ((product, prefix, _), title) in PRODUCTS.into_iter().zip(words::MORE_OF_PRODUCT) {
        form.fold(title, &[]);
        match product {
            Product::Futures | Product::Shares => {
                form.add_under(prefix, &[FEE_ON_VALUE.wide(true)])
            }
            Product::Options => form.add_under(prefix, &[FEE_ON_VALUE, FEE_TO_EXERCISE]),
            Product::StockFutures => {}
        }
        if product != Product::Shares {
            for tier in &LATER_TIERS {
                form.add_under(prefix, &[tier.from, tier.each]);
            }
            form.add_under(prefix, &[FEE_TIER_MODE]);
        }
        match form.value(FEE_EACH.under(EVERY_PRODUCT)).to_owned() {
            general if general.is_empty() || product == Product::Shares => {
                show_hosts_fee(form, product, prefix)
            }
            general if form.value(FEE_ON_VALUE.under(prefix)).is_empty() => {
                form.placeholder(FEE_EACH.under(prefix), general)
            }
            _ => {}
        }
    }
    for fault in MyFee::all(form.inputs).iter().filter_map(MyFee::fault) {
        form.mark(&fault);
    }
}

fn add_rates(form: &mut Form) {
    form.section(words::MARGIN, &[]);
    form.hint(words::MARGIN_HINT);
    form.list(MY_RATES);
    let today = form.env.today;
    for mine in MyRate::all(form.inputs) {
        let checked =
            from_value::<RateOverride>(&mine.rate.clone().into()).and_then(|rate| rate.rates(None));
        if let Err(error) = checked.within_item(MY_RATES.key, mine.row) {
            form.mark(&error);
        }
        if let Some(field) = form.field(MY_RATES.cell(mine.row, INITIAL)) {
            field.hint = mine.set_on.map(|date| age(date, today));
        }
    }
    let own_sheet = add_sheet_select(form, false);
    form.fold(margin::PASTE_SHEET, &[]);
    add_sheet_paste(form, own_sheet);
}

/// A row that lacks its underlying would be passed over in silence.
fn ask_for_underlyings(form: &mut Form, list: ListSpec) {
    for row in 0..form.rows(list) {
        let underlying = list.cell(row, field::UNDERLYING);
        match form.read::<Underlying>(&underlying) {
            None if !form.value(list.cell(row, list.fields[1])).is_empty()
                && form.value(&underlying).is_empty() =>
            {
                form.mark(&Cause::Required.at(underlying.as_str()));
            }
            Some(unknown) if !unknown.is_known() => {
                form.warn(text!(cautions::UNKNOWN_SYMBOL, unknown))
            }
            _ => {}
        }
    }
}

fn form(form: &mut Form) -> Option<()> {
    add_fees(form);
    add_rates(form);
    ask_for_underlyings(form, UNDERLYING_FEES);
    ask_for_underlyings(form, MY_RATES);
    None
}
