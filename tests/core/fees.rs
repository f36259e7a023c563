//! Commission, and the prices that break even after it. Exact to the satang.

use serde_json::json;

use crate::support::*;

/// Worked out from the published rates, at a price of 100.
#[test]
fn every_schedule_charges_its_rates() {
    for (schedule, contracts, commission, vat) in [
        ("s50-options-2008", 25, "2125", "148.75"),
        ("s50-options-2008", 26, "2190", "153.3"),
        ("s50-options-2008", 125, "8125", "568.75"),
        ("s50-options-2010", 125, "8750", "612.5"),
        ("s50-futures-2021-online", 25, "1952.5", "136.68"),
        ("s50-futures-2021-online", 26, "1562.6", "109.38"),
        ("s50-futures-2021-online", 500, "21050", "1473.5"),
        ("s50-futures-2021-online", 501, "16583.1", "1160.82"),
        ("s50-futures-2021-officer", 1, "86.1", "6.03"),
        ("s50-futures-2021-officer", 100, "6610", "462.7"),
        ("s50-futures-2021-officer", 101, "4656.1", "325.93"),
        ("s50-futures-2021-officer", 1000, "36100", "2527"),
        ("stock-futures-2008", 1, "103.5", "7.25"),
        ("stock-futures-2009-03", 1, "105.25", "7.37"),
        ("stock-futures-2009-06", 1, "107", "7.49"),
        ("stock-futures-2010", 1, "110", "7.7"),
        ("stock-futures-2025", 1, "100.51", "7.04"),
        ("stock-2017-online", 1000, "157", "10.99"),
    ] {
        let request = json!({"schedule": schedule, "contracts": contracts, "price": "100"});
        check(
            "commission",
            request,
            json!({"commission": commission, "vat": vat}),
        );
    }
    let above_the_step =
        json!({"schedule": "stock-futures-2025", "contracts": 1, "price": "100.01"});
    check(
        "commission",
        above_the_step,
        json!({"commission": "105.11"}),
    );
}

/// Model-labelled.
#[test]
fn earlier_contracts_count_towards_the_tiers() {
    let order = |schedule| json!({"schedule": schedule, "contracts": 10, "alreadyTraded": 20});
    check(
        "commission",
        order("s50-options-2010"),
        json!({"commission": "800", "average": "80"}),
    );
    check(
        "commission",
        order("s50-futures-2021-online"),
        json!({"commission": "601", "earlierSaving": "360"}),
    );
}

#[test]
fn ones_own_tiers_must_rise_from_one() {
    let order = |starts: [i64; 2]| json!({"contracts": 3, "vatRate": 0, "schedule": {"tiers": starts.map(|from| json!({"from": from, "perContract": from}))}});
    check("commission", order([1, 3]), json!({"total": "5"}));
    check(
        "commission",
        order([2, 3]),
        refusal("first-tier", "schedule.tiers[0].from"),
    );
    check(
        "commission",
        order([1, 1]),
        refusal("out-of-order", "schedule.tiers[1].from"),
    );
}

/// Found by trying every tick with Python's `decimal`. The last two cross the step in the fee at 100.
#[test]
fn a_trade_breaks_even_on_a_tick() {
    for (symbol, schedule, side, contracts, open, break_even) in [
        (
            "S50H27C980",
            "s50-options-2010",
            "long",
            2,
            "10",
            Some(("11", "14.8")),
        ),
        (
            "S50H27C980",
            "s50-options-2010",
            "short",
            2,
            "10",
            Some(("9", "14.8")),
        ),
        ("S50H27C980", "s50-options-2010", "short", 1, "0.5", None),
        (
            "S50H27C980",
            "s50-options-2010",
            "long",
            50,
            "10",
            Some(("10.9", "440")),
        ),
        (
            "S50H27",
            "s50-futures-2021-online",
            "long",
            1,
            "980",
            Some(("980.9", "12.86")),
        ),
        (
            "S50H27",
            "s50-futures-2021-online",
            "short",
            30,
            "980",
            Some(("979.3", "341.58")),
        ),
        (
            "PTTH27",
            "stock-futures-2025",
            "long",
            10,
            "35.25",
            Some(("35.33", "33.88")),
        ),
        (
            "PTTH27",
            "stock-futures-2025",
            "long",
            10,
            "99.79",
            Some(("100.01", "2.11")),
        ),
        (
            "PTTH27",
            "stock-futures-2025",
            "short",
            10,
            "100.23",
            Some(("100", "97.51")),
        ),
    ] {
        let trade = json!({"symbol": symbol, "schedule": schedule, "side": side, "contracts": contracts, "open": open, "close": open});
        let (price, net) = break_even.unzip();
        check(
            "tradeResult",
            trade,
            json!({"breakEven": price, "netAtBreakEven": net}),
        );
    }
}

/// From Python's `decimal`, trying every satang for the break-even.
#[test]
fn block_trades_pay_interest_and_pass_on_dividends() {
    for (side, contracts, [open, close], terms, [closing_price, net, break_even]) in [
        (
            "long",
            100,
            ["12", "12.1"],
            json!({"days": 4, "rate": "5.56%"}),
            ["12.09269", "6581.94", "12.04"],
        ),
        (
            "short",
            100,
            ["12", "11.5"],
            json!({"days": 30, "rate": "5%"}),
            ["11.54932", "42439.08", "11.92"],
        ),
        (
            "long",
            20,
            ["35", "36"],
            json!({"days": 2, "minimumDays": 5, "rate": "6%", "dividend": "0.8", "dividendShare": "90%"}),
            ["36.69123", "32268.59", "34.39"],
        ),
        (
            "short",
            20,
            ["35", "33"],
            json!({"days": 10, "rate": "6%", "dividend": "0.8"}),
            ["33.85753", "21354.03", "34.06"],
        ),
        (
            "long",
            500,
            ["2", "2.1"],
            json!({"days": 1, "rate": "5%", "minimumInterest": "0.003"}),
            ["2.097", "45762.4", "2.01"],
        ),
    ] {
        let trade = json!({"side": side, "contracts": contracts, "open": open, "close": close, "schedule": "stock-futures-2025"});
        check(
            "blockTrade",
            with(&trade, terms),
            json!({"closingPrice": closing_price, "net": net, "breakEven": break_even}),
        );
    }
}
