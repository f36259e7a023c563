//! The reader's account: what they hold, what it has made, and how far it is from a call.

mod adjusted;
mod answer;
mod later;
mod new_trade;
mod pasted_quotes;
mod pasted_trades;
mod preview;
mod prices;
mod rates;
mod results;
mod risk;
mod trades;

pub use trades::trade_in_words;

use serde_json::{Value, json};

use super::parts::example_market::EXAMPLE_SPOT;
use super::parts::examples::{example_call, example_future, example_market};
use super::parts::holidays::{add_holidays, holidays};
use crate::account::{CostMethod, Fill, made_by, open_series};
use crate::basics::text::item_path;
use crate::basics::{CalcError, Decimal, dec};
use crate::market::{Calendar, SET50, Series};
use crate::store::{Inputs, fill_of, price_path, trade_text};
use crate::ui::form::{Calculator, Env, ListSpec, Meaning, Mode, PORTFOLIO, Page, Spec};
use crate::ui::i18n::phrases::{common, margin, portfolio as words, questions, shell, tables};
use crate::ui::i18n::text;
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer};
use crate::wire::{calculations, from_value};
use new_trade::FILLS;

pub const CALCULATOR: Calculator = Calculator {
    name: PORTFOLIO,
    group: shell::ACCOUNT_GROUP,
    title: words::TITLE,
    question: questions::PORTFOLIO,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

const DEPOSIT: Spec = Spec::number("deposit", words::DEPOSIT, common::BAHT)
    .meaning(Meaning::OfAccount)
    .wide(true);
const METHOD: Spec = Spec::toggle(
    "method",
    words::METHOD,
    &[("fifo", words::FIFO), ("average", words::AVERAGE)],
)
.hint(words::METHOD_HINT)
.wide(true);
const TRANSFERS: ListSpec = ListSpec {
    key: "transfers",
    row_name: words::TRANSFER_NAME,
    least: 0,
    most: 200,
    fields: &[
        Spec::date("date", tables::DATE),
        Spec::number("amount", words::TRANSFER_AMOUNT, common::BAHT)
            .signed()
            .wide(true),
    ],
    more: None,
    adders: &[(words::ADD_TRANSFER, "amount", "")],
};

fn example(env: &Env) -> Inputs {
    let future = example_future(env, SET50, 0);
    let (call, premium) = example_call(env, 2);
    let trade = |days: i64, symbol: &Series, quantity: i64, price: Decimal, fee: &str| {
        let date = env.today.plus_days(days);
        trade_text(
            &json!({"date": date, "symbol": symbol, "quantity": quantity, "price": price, "fee": fee}),
        )
    };
    let mut inputs = Inputs::of(&[
        (DEPOSIT.key, &"80,000"),
        (METHOD.key, &CostMethod::Average.code()),
        (field::SPOT.key, &EXAMPLE_SPOT),
        (&price_path(&future), &example_market(env).price(&future)),
        (&price_path(&call), &premium),
    ]);
    inputs.push_trades(&[
        trade(-7, &future, 3, dec!(972), "192.6"),
        trade(-7, &call, -2, premium + dec!(2), "128.4"),
        trade(0, &future, -1, dec!(985), "64.2"),
    ]);
    inputs
}

fn say_whose_it_is(page: &mut Page) {
    if page.env.is_visiting {
        page.warn_with(
            words::NOT_YOURS,
            vec![Offer::new(
                words::BACK_TO_MINE,
                Action::Carry(PORTFOLIO, Inputs::default()),
            )],
        );
    } else if page.inputs.has_made_up_trades() {
        page.warn_with(
            words::MADE_UP_TRADES,
            vec![trades::remove_all(page, words::START_MINE)],
        );
    }
}

/// An error of a trade has no field to stand beside, so it names the trade.
fn refuse(page: &mut Page, error: &CalcError, kept: &[(&str, &str)]) {
    let is_its =
        |index: &usize| Inputs::is_under(error.field(), &item_path(FILLS.as_str(), *index));
    match (0..kept.len()).find(is_its) {
        Some(index) => page.refuse_saying(
            error,
            text!(words::TRADE_REFUSED, trade_in_words(kept[index].1), error),
        ),
        None => page.refuse(error),
    }
}

fn describe(page: &mut Page) {
    let kept = page.inputs.trades();
    let fills: Vec<Value> = kept.iter().map(|(_, text)| fill_of(text)).collect();
    let readable: Vec<Fill> = fills
        .iter()
        .filter_map(|fill| from_value(fill).ok())
        .collect();
    page.set(FILLS, &fills);
    say_whose_it_is(page);

    let draft = new_trade::add_form(page);
    let draft_section = page.last_section();
    let pasted = pasted_trades::add_box(page);
    let is_made = made_by(prices::day(page), Calendar(&holidays(page)));
    let made: Vec<Fill> = readable
        .iter()
        .filter(|fill| is_made(fill))
        .cloned()
        .collect();
    let open = open_series(&made);
    let mut traded: Vec<&Series> = readable
        .iter()
        .chain(&draft)
        .map(|fill| &fill.symbol)
        .chain(
            pasted
                .iter()
                .flat_map(|pasted| &pasted.list.fills)
                .map(|trade| &trade.symbol),
        )
        .collect();
    traded.sort();
    traded.dedup();
    let has_options = open
        .iter()
        .map(|(series, _)| *series)
        .chain(draft.iter().map(|fill| &fill.symbol))
        .any(prices::needs_index);
    prices::add_fields(page, &open, has_options);
    page.section(margin::ACCOUNT, &[DEPOSIT]);
    rates::add_fees(page, &traded);
    rates::add_margin(page);
    pasted_quotes::add_box(page, &open);
    prices::add_roll_fields(page, &open);
    page.fold(words::TRANSFERS, &[]);
    page.list(TRANSFERS);
    page.fold(common::MORE_INPUTS, &[METHOD, field::DATE]);
    if has_options {
        page.add(&[
            field::VOLATILITY,
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ]);
    }
    add_holidays(page);
    trades::add_filter(page, kept.len());

    let outcome = page
        .attempt(&calculations::ACCOUNT_SUMMARY)
        .inspect_err(|error| refuse(page, error, &kept))
        .ok();
    let summary = outcome.as_ref().map(|(_, summary)| summary);
    trades::show(page, &kept, summary);
    new_trade::show_what_if(page, draft_section, draft.as_ref(), outcome.as_ref());
    if let Some(pasted) = &pasted {
        preview::show(page, pasted, outcome.as_ref().map(|(request, _)| request));
    }
    if let Some((request, summary)) = &outcome {
        adjusted::warn(page, request, summary);
        later::warn(page, request, summary, &kept);
        answer::show(page, request, summary);
        risk::show(page, request, summary);
        results::show(page, summary);
        results::show_working(page, summary);
    }
}
