//! The portfolio's form.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::account::Account;
use super::fields::{DEPOSIT, FILLS, METHOD, TRANSFERS};
use super::holdings::Holdings;
use super::{new_trade, pasted_quotes, pasted_trades, prices, rates, trades};
use crate::account::{AccountSummaryRequest, CostMethod, Fill};
use crate::basics::{Amount, Result, Within, dec};
use crate::market::{SET50, Series};
use crate::store::{Inputs, Journal, Trade, is_trade, price_path};
use crate::ui::form::{Env, Form};
use crate::ui::i18n::phrases::{common, margin, portfolio as words};
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::examples::{example_call, example_future, example_market};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::fills::fill_of;
use crate::ui::pages::parts::handing::{handed_market, handed_rates};
use crate::ui::pages::parts::holidays::{add_holidays, holidays};
use crate::ui::report::{Handover, Offer};

pub fn example(env: &Env) -> Inputs {
    let future = example_future(env, SET50, 0);
    let (call, premium) = example_call(env, 2);
    let mut inputs = Inputs::of(&[
        (DEPOSIT.key, &"80,000"),
        (METHOD.key, &CostMethod::Average.code()),
        (field::SPOT.key, &EXAMPLE_SPOT),
        (&price_path(&future), &example_market(env).price(&future)),
        (&price_path(&call), &premium),
    ]);
    let trades = [
        (-7, &future, 3, dec!(972), dec!(192.6)),
        (-7, &call, -2, premium + dec!(2), dec!(128.4)),
        (0, &future, -1, dec!(985), dec!(64.2)),
    ];
    let fill = |(days, series, quantity, price, fee)| {
        let fill = fill_of(series, quantity, price, Some(env.today.plus_days(days)))?;
        Some(Fill {
            fee: Amount::new(fee).ok(),
            ..fill
        })
    };
    inputs.push_trades(&trades.into_iter().filter_map(fill).collect::<Vec<_>>());
    inputs
}

fn say_whose_it_is(form: &mut Form, journal: &Journal) {
    if form.env.is_visiting {
        let back = Offer::new(words::BACK_TO_MINE, Handover::OwnPortfolio.into());
        form.warn_with(words::NOT_YOURS, vec![back]);
    } else if journal.is_example() {
        form.warn_with(
            words::MADE_UP_TRADES,
            vec![trades::remove_all(journal, words::START_MINE)],
        );
    }
}

fn read_request(form: &mut Form, journal: &Journal) -> Result<AccountSummaryRequest> {
    let request =
        form.try_request_with_sheet(|request: &mut AccountSummaryRequest| &mut request.sheet)?;
    let fill =
        |(index, trade): (usize, &Rc<Trade>)| trade.fill.clone().within_item(FILLS.as_str(), index);
    let fills: Vec<Fill> = journal
        .trades()
        .iter()
        .enumerate()
        .map(fill)
        .collect::<Result<_>>()?;
    if form.env.reports_results {
        let cells = journal.trades().iter().map(|trade| trade.cells());
        form.set(FILLS, cells.collect::<Vec<_>>());
    }
    Ok(AccountSummaryRequest {
        fills: fills.try_into().within(FILLS.as_str())?,
        ..request
    })
}

pub fn read(form: &mut Form) -> Option<Account> {
    let journal = form.memo.get(form.inputs.filtered(is_trade), Journal::read);
    let on_day = (prices::day(form), journal.clone(), holidays(form));
    let holdings = form.memo.get(on_day, |(day, journal, holidays)| {
        Holdings::on(*day, journal, holidays)
    });
    say_whose_it_is(form, &journal);

    let draft = new_trade::add_form(form, &journal);
    let pasted = pasted_trades::add_box(form);
    let drafted = draft.iter().map(|draft| &draft.fill.symbol);
    let listed = pasted
        .iter()
        .flat_map(|pasted| &pasted.list.fills)
        .map(|trade| &trade.symbol);
    let traded: BTreeSet<&Series> = holdings
        .traded
        .iter()
        .chain(drafted.clone())
        .chain(listed)
        .collect();
    let open = &holdings.open;
    let has_options = open
        .iter()
        .map(|(series, _)| series)
        .chain(drafted)
        .any(prices::needs_index);
    prices::add_fields(form, open, has_options);
    form.section(margin::ACCOUNT, &[DEPOSIT]);
    rates::add_fees(form, &traded);
    rates::add_margin(form, &traded);
    pasted_quotes::add_box(form, open);
    prices::add_roll_fields(form, open);
    form.fold(words::TRANSFERS, &[]);
    form.list(TRANSFERS);
    form.fold(common::MORE_INPUTS, &[METHOD, field::DATE]);
    if has_options {
        form.add(&[
            field::VOLATILITY,
            field::USUAL_RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ]);
    }
    add_holidays(form);
    let wanted = trades::add_filter(form, journal.trades().len());

    Some(Account {
        request: read_request(form, &journal).map(Rc::new),
        journal,
        holdings,
        draft,
        pasted,
        wanted,
        names: form.names(),
        onward: form.onward(),
        market: handed_market(form),
        rates: handed_rates(form),
    })
}
