//! The stress, the ways to meet a call and the results, each held against the account's summary.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use serde_json::{Value, json};
use tfex_calc::{AccountSummaryRequest, Decimal, Fill, MarginStatus, account_summary, meet_call};

use crate::support::{decimal, has_note, items, quantity, result, seeded, with};

const DATE: &str = "2026-12-21";
/// Spreads, options, and underlyings with credits between them.
const SERIES: [(&str, &str); 10] = [
    ("S50H27", "980"),
    ("S50M27", "978"),
    ("S50H27C1020", "14"),
    ("S50H27P900", "12"),
    ("S50F27C980", "20"),
    ("BANKH27", "400"),
    ("PTTH27", "32"),
    ("GOH27", "4200"),
    ("SVFH27", "60"),
    ("USDH27", "33"),
];

/// An account with no money, of so many series at their cost.
fn account(most_series: usize, most_contracts: i64) -> impl Strategy<Value = Value> {
    let held = subsequence(&SERIES[..], 1..=most_series);
    let quantities = prop::collection::vec(quantity(most_contracts), most_series);
    let schedule = select(vec![
        json!("s50-options-2010"),
        json!({"mode": "marginal", "tiers": [{"from": 1, "perContract": 900}, {"from": 3, "perContract": 40}]}),
    ]);
    (held, quantities, schedule).prop_map(|(held, quantities, schedule)| {
        let fill = |((symbol, price), quantity)| {
            json!({"symbol": symbol, "quantity": quantity, "price": price, "date": "2026-12-18"})
        };
        let prices: Value = held.iter().map(|(symbol, price)| json!({"symbol": symbol, "price": price})).collect();
        let fills: Value = held.into_iter().zip(quantities).map(fill).collect();
        json!({"date": DATE, "fills": fills, "prices": prices, "spot": 980, "rate": "1.25%", "schedules": [{"rates": schedule}]})
    })
}

/// With the deposit that makes its equity so many percent of its maintenance margin.
fn funded(account: &Value, percent: i64) -> Value {
    let bare = result("accountSummary", account);
    let equity = decimal(&bare["margin"]["maintenance"]) * Decimal::new(percent, 2);
    with(
        account,
        json!({"deposit": (equity - decimal(&bare["equity"])).round_dp(2)}),
    )
}

/// The excess over the initial margin once these trades are made today.
fn excess_after(
    request: &AccountSummaryRequest,
    trades: &[(&tfex_calc::Series, i64, Decimal)],
) -> Decimal {
    let mut request = request.clone();
    for &(symbol, quantity, price) in trades.iter().filter(|(_, quantity, _)| *quantity != 0) {
        let fill = json!({"symbol": symbol, "quantity": quantity, "price": price, "date": DATE});
        request.fills.push(Fill::try_from(fill).unwrap()).unwrap();
    }
    // Under every level of margin the summary seeks no call prices, which would only slow the test.
    let withdrawn = Decimal::from(1_000_000_000);
    request.deposit = Some((*request.deposit.unwrap() - withdrawn).try_into().unwrap());
    account_summary(&request).unwrap().excess.unwrap() + withdrawn
}

/// Tries every choice through `account_summary`.
fn fewest_by_trial(request: &AccountSummaryRequest) -> Option<i64> {
    let mut choices = vec![Vec::new()];
    for fill in &request.fills {
        let longer = |choice: Vec<_>| {
            let closing = move |count| (&fill.symbol, -fill.quantity.signum() * count, *fill.price);
            (0..=fill.quantity.abs())
                .map(move |count| [choice.clone(), vec![closing(count)]].concat())
        };
        choices = choices.into_iter().flat_map(longer).collect();
    }
    let size =
        |choice: &Vec<(_, i64, _)>| choice.iter().map(|(_, quantity, _)| quantity.abs()).sum();
    choices.sort_by_key(size);
    let is_enough = |choice: &&Vec<_>| excess_after(request, choice) >= Decimal::ZERO;
    choices.last().filter(is_enough)?;
    choices.iter().find(is_enough).map(size)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_stress_with_no_change_is_the_summary(account in account(6, 9), percent in 10..300_i64) {
        let account = funded(&account, percent);
        let [summary, stress] = ["accountSummary", "stressAccount"].map(|name| result(name, &account));
        for name in ["equity", "margin", "status", "topUp"] {
            prop_assert_eq!(&stress[name], &summary[name]);
        }
        prop_assert_eq!(&stress["profit"], "0");
    }

    #[test]
    fn moves_either_side_of_a_call_give_the_two_statuses(account in account(5, 9), percent in 105..400_i64) {
        let account = funded(&account, percent);
        let stress = result("stressAccount", &account);
        let is_ok = |more| result("stressAccount", &with(&account, more))["status"] == "ok";
        for group in items(&stress["groups"]) {
            for (name, sign) in [("callFall", -1), ("callRise", 1)] {
                if !group[name].is_null() {
                    let statuses = [-1, 1].map(|side| {
                        let change = (decimal(&group[name]) + Decimal::new(side, 4)) * Decimal::from(sign);
                        is_ok(json!({"changes": [{"group": group["group"], "change": change}]}))
                    });
                    prop_assert_eq!(statuses, [true, false], "{}", group);
                }
            }
        }
        if !stress["marginFactorAtCall"].is_null() {
            let factor = |side| decimal(&stress["marginFactorAtCall"]) + Decimal::new(side, 3);
            prop_assert_eq!([-1, 1].map(|side| is_ok(json!({"marginFactor": factor(side)}))), [true, false]);
        }
    }

    #[test]
    fn a_stress_of_futures_is_the_summary_at_the_moved_prices(
        quantities in prop::array::uniform3(quantity(9)),
        change in -300..300_i64,
    ) {
        let held = [SERIES[0], SERIES[5], SERIES[6]];
        let change = Decimal::new(change, 3);
        let priced = |factor: Decimal| {
            let price = |(symbol, price): &(&str, &str)| {
                json!({"symbol": symbol, "price": price.parse::<Decimal>().unwrap() * factor})
            };
            let fill = |((symbol, price), quantity)| json!({"symbol": symbol, "quantity": quantity, "price": price});
            let fills: Value = held.into_iter().zip(quantities).map(fill).collect();
            json!({"date": DATE, "deposit": 200_000, "fills": fills, "prices": held.iter().map(price).collect::<Value>()})
        };
        let changes = json!({"changes": [{"group": "equity", "change": change}]});
        let stress = result("stressAccount", &with(&priced(Decimal::ONE), changes));
        let summary = result("accountSummary", &priced(Decimal::ONE + change));
        prop_assert_eq!([&stress["equity"], &stress["status"]], [&summary["equity"], &summary["status"]]);
    }

    #[test]
    fn meeting_a_call_equals_a_trial_of_every_choice(account in account(4, 3), percent in 1..99_i64) {
        let request = AccountSummaryRequest::try_from(funded(&account, percent)).unwrap();
        let remedies = meet_call(&request).unwrap();
        prop_assume!(remedies.status != MarginStatus::Ok);
        prop_assert_eq!(remedies.contracts, fewest_by_trial(&request));
    }

    #[test]
    fn what_a_large_account_is_told_to_close_is_enough(account in account(10, 60), percent in 30..99_i64) {
        let request = AccountSummaryRequest::try_from(funded(&account, percent)).unwrap();
        let remedies = meet_call(&request).unwrap();
        if let Some(after) = &remedies.after_closing {
            let trades: Vec<_> = remedies.close.iter().map(|one| (&one.symbol, one.quantity, one.price)).collect();
            prop_assert_eq!(excess_after(&request, &trades), after.excess);
            prop_assert!(after.excess >= Decimal::ZERO);
        }
    }

    #[test]
    fn closed_trades_add_up_to_the_realised_profit_less_fees_when_flat(
        trades in prop::collection::vec((select(&SERIES[..4]), quantity(9), 1..99_999_i64), 1..40),
        method in select(&["fifo", "average"][..]),
    ) {
        let fill = |symbol: &str, quantity: i64, price: i64| {
            json!({"symbol": symbol, "quantity": quantity, "price": Decimal::new(price, 5)})
        };
        let mut fills: Vec<Value> = trades.iter().map(|((symbol, _), quantity, price)| fill(symbol, *quantity, *price)).collect();
        for series in &SERIES {
            let held: i64 = trades.iter().filter(|trade| trade.0 == *series).map(|trade| trade.1).sum();
            fills.extend((held != 0).then(|| fill(series.0, -held, 50_001)));
        }
        let account = json!({"date": DATE, "fills": fills, "method": method, "schedules": [{"rates": "s50-options-2010"}]});
        let [summary, results] = ["accountSummary", "tradingResults"].map(|name| result(name, &account));
        let net = decimal(&summary["realisedProfit"]) - decimal(&summary["fees"]);
        for list in ["trades", "byMonth", "byUnderlying", "bySide"] {
            prop_assert_eq!(items(&results[list]).iter().map(|one| decimal(&one["net"])).sum::<Decimal>(), net);
        }
        prop_assert_eq!(decimal(&results["net"]), net);
        prop_assert!(!has_note(&results, "partly-closed"));
    }
}
