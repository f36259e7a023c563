//! The made-up account that the portfolio opens on.

use super::fields::{DEPOSIT, METHOD};
use crate::account::{CostMethod, Fill};
use crate::basics::{Amount, Decimal, dec};
use crate::market::{Calendar, SET50};
use crate::store::{Inputs, price_path};
use crate::ui::form::Env;
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::examples::{example_call, example_future, example_market};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::fills::fill_of;

const FEE_EACH: Decimal = dec!(64.2);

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
    // Each was made so many business days ago.
    let trades = [
        (26, &future, 2, dec!(958)),
        (22, &future, -2, dec!(966.5)),
        (12, &future, -1, dec!(961)),
        (10, &future, 1, dec!(969)),
        (5, &future, 1, dec!(968)),
        (4, &call, -2, premium + dec!(2)),
        (3, &future, -1, dec!(977)),
        (2, &future, 2, dec!(972)),
    ];
    let fill = |(days, series, quantity, price): (_, _, i64, _)| {
        let date = Calendar(&[]).business_days_back(env.today, days);
        Some(Fill {
            fee: Amount::new(FEE_EACH * Decimal::from(quantity.abs())).ok(),
            ..fill_of(series, quantity, price, Some(date))?
        })
    };
    inputs.push_trades(&trades.into_iter().filter_map(fill).collect::<Vec<_>>());
    inputs
}
