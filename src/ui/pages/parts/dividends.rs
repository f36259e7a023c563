//! Dividends as inputs, and the working of a fair price.

use crate::ui::pages::prelude::*;
use crate::ui::text::words::fair_price::*;

const DIVIDEND_LIST: ListSpec = ListSpec {
    key: "dividends",
    row_name: DIVIDEND_NAME,
    least: 0,
    most: 1000,
    fields: specs![
        Spec::date("exDate", EX_DATE),
        Spec::number("amount", A_SHARE, BAHT),
        Spec::percent("rate", OWN_RATE)
    ],
    more: None,
    adders: &[(ADD_DIVIDEND, "exDate", "")],
};

impl Page<'_> {
    pub(in crate::ui::pages) fn dividends(&mut self) {
        self.list(&DIVIDEND_LIST);
        self.add(specs![field::DIVIDEND_YIELD.named("dividendYield", YIELD_INSTEAD).wide(true)]);
    }
}

/// Each dividend, with `verdict` on whether it counts.
pub(in crate::ui::pages) fn dividend_table(
    dividends: &[DividendValue],
    heading: Word,
    verdict: &dyn Fn(usize) -> Text,
) -> Table {
    let mut table = Table::new(DIVIDENDS, &[EX_DATE, A_SHARE, PV, heading]);
    for (index, dividend) in dividends.iter().enumerate() {
        let verdict = match dividend.status {
            DividendStatus::Counted => verdict(index),
            DividendStatus::AlreadyEx => ALREADY_EX.into_text(),
            DividendStatus::AfterExpiry => AFTER_EXPIRY.into_text(),
        };
        table.row(texts![&dividend.ex_date, price(dividend.amount), dividend.pv.map(|pv| fixed(pv, 4)), &verdict]);
        table.tone_row(if dividend.counts { Tone::Plain } else { Tone::Muted });
    }
    table
}

pub(in crate::ui::pages) fn fair_price_steps(page: &mut Page, label: Text, fair: &FairPrice) {
    let spot = price(page.number("spot"));
    for one in fair.dividends.iter().filter(|dividend| dividend.counts) {
        let pv = say!("{0} ÷ (1 + {1})^({2}/365) = {3}", price(one.amount), percent(one.rate), &one.days, &one.pv);
        page.step(say!(PV_OF, &one.ex_date), pv);
    }
    if !page.value("dividendYield").is_empty() {
        let dividend_yield = percent(page.number("dividendYield"));
        let formula = "{0} − {0} ÷ (1 + {1})^({2}/365) = {3}";
        page.step(DIVIDEND_PV, say!(formula, &spot, dividend_yield, &fair.days, &fair.dividend_pv));
    }
    let rate = percent(fair.rate);
    let formula = "({0} − {1}) × (1 + {2})^({3}/365) = {4}";
    page.step(label, say!(formula, spot, &fair.dividend_pv, rate, &fair.days, fixed(fair.fair_price, 4)));
}
