//! Dividends as inputs, and the working of a fair price.

use super::field;
use crate::basics::{PositivePrice, Rate};
use crate::futures::{DividendStatus, DividendValue, FairPrice};
use crate::ui::form::{Form, ListSpec, Meaning, Spec};
use crate::ui::i18n::phrases::{arbitrage, common, fair_price as words};
use crate::ui::i18n::{Phrase, Text, ToText, fixed, percent, price, text, texts};
use crate::ui::report::{Report, Table, Tone};

pub const DIVIDEND_TAX: Spec = Spec::percent("dividendTax", arbitrage::DIVIDEND_TAX)
    .hint(arbitrage::TAX_HINT)
    .wide(true);
/// What a new calculation starts with. One from a link or a host has no tax unless it gives one.
pub const INDIVIDUALS_TAX: &str = "10%";

pub const DIVIDEND_AMOUNT: Spec =
    Spec::number("amount", words::A_SHARE, common::BAHT).meaning(Meaning::OfUnderlying);
pub const DIVIDEND_LIST: ListSpec = ListSpec {
    key: "dividends",
    row_name: words::DIVIDEND_NAME,
    least: 0,
    most: 1000,
    fields: &[
        Spec::date("exDate", words::EX_DATE).meaning(Meaning::OfUnderlying),
        DIVIDEND_AMOUNT,
    ],
    more: Some((
        words::OWN_RATE,
        &[Spec::percent("rate", words::OWN_RATE).signed()],
    )),
    adders: &[(words::ADD_DIVIDEND, "exDate", "")],
};

pub fn add_dividends(form: &mut Form) {
    form.list(DIVIDEND_LIST);
    form.add(&[field::DIVIDEND_YIELD
        .labelled(words::YIELD_INSTEAD)
        .wide(true)]);
}

/// Each dividend, with `verdict` on whether it counts.
pub fn dividend_table(
    dividends: &[DividendValue],
    heading: Phrase,
    verdict: impl Fn(usize) -> Text,
) -> Table {
    let mut table = Table::new(
        words::DIVIDENDS,
        &[words::EX_DATE, words::A_SHARE, words::PV, heading],
    );
    for (index, dividend) in dividends.iter().enumerate() {
        let verdict = match dividend.status {
            DividendStatus::Counted => verdict(index),
            DividendStatus::AlreadyEx => words::ALREADY_EX.to_text(),
            DividendStatus::AfterExpiry => words::AFTER_EXPIRY.to_text(),
        };
        table.row(texts![
            dividend.ex_date,
            price(dividend.amount),
            dividend.pv.map(|pv| fixed(pv, 4)),
            verdict
        ]);
        table.tone_row(if dividend.counts {
            Tone::Plain
        } else {
            Tone::Muted
        });
    }
    table
}

pub fn fair_price_steps(
    report: &mut Report,
    label: Text,
    fair: &FairPrice,
    spot: PositivePrice,
    dividend_yield: Option<Rate>,
) {
    let spot = price(*spot);
    for one in fair.dividends.iter().filter(|dividend| dividend.counts) {
        let pv = text!(
            "{0} ÷ (1 + {1})^({2}/365) = {3}",
            price(one.amount),
            percent(one.rate),
            one.days,
            one.pv
        );
        report.step(text!(words::PV_OF, one.ex_date), pv);
    }
    if let Some(dividend_yield) = dividend_yield {
        let dividend_yield = percent(*dividend_yield);
        let formula = "{0} − {0} ÷ (1 + {1})^({2}/365) = {3}";
        report.step(
            words::DIVIDEND_PV,
            text!(formula, spot, dividend_yield, fair.days, fair.dividend_pv),
        );
    }
    let rate = percent(fair.rate);
    let formula = "({0} − {1}) × (1 + {2})^({3}/365) = {4}";
    report.step(
        label,
        text!(
            formula,
            spot,
            fair.dividend_pv,
            rate,
            fair.days,
            fixed(fair.fair_price, 4)
        ),
    );
}
