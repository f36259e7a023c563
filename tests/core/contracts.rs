//! Contract terms, listing and limits. The tables are the exchange's rules, with dates and limits worked out from them.
//! All are exact.

use serde_json::json;

use crate::support::*;

#[test]
fn every_contract_has_its_size_tick_and_limits() {
    for (symbol, multiplier, tick, limit, widened) in [
        ("S50H27", "200", "0.1", Some("0.3"), None),
        ("S50H27C980", "200", "0.1", Some("0.3"), None),
        ("PTTH27", "1000", "0.01", Some("0.3"), None),
        ("PTTH09", "1000", "0.1", Some("0.3"), None),
        ("DTACU23X", "6134", "0.01", Some("0.3"), None),
        ("BANKH27", "1000", "0.1", Some("0.3"), None),
        ("ICTH27", "1000", "0.1", Some("0.3"), None),
        ("ENERGH27", "10", "1", Some("0.3"), None),
        ("FOODH27", "10", "1", Some("0.3"), None),
        ("COMMH27", "10", "1", Some("0.3"), None),
        ("GFG27", "50", "10", Some("0.1"), Some("0.2")),
        ("GF10G27", "10", "10", Some("0.1"), Some("0.2")),
        ("GOH27", "300", "0.1", Some("0.1"), Some("0.2")),
        ("SVFH27", "3000", "0.01", Some("0.1"), Some("0.2")),
        ("MGOH27", "30", "0.1", Some("0.1"), Some("0.2")),
        ("RSS3DF27", "5000", "0.05", None, None),
        ("EURF27", "1000", "0.01", None, None),
        ("USDH27C34.25", "1000", "0.01", Some("0.04"), None),
        ("USDH27", "1000", "0.01", Some("0.02"), Some("0.04")),
        ("EURUSDH27", "30000", "0.0001", Some("0.025"), Some("0.05")),
        ("USDJPYH27", "300", "0.01", None, None),
        ("RSS3H27", "5000", "0.05", Some("0.1"), None),
        ("JRFH27", "300", "0.1", Some("0.1"), Some("0.2")),
        ("TGB5H27", "10000", "0.01", Some("0.025"), Some("0.05")),
        ("BB3H27", "25000", "0.005", Some("0.0125"), Some("0.025")),
    ] {
        let want = json!({"multiplier": multiplier, "tick": tick, "dailyLimit": limit, "widenedLimit": widened});
        check("contract", json!({"symbol": symbol}), want);
    }
    check(
        "contract",
        json!({"symbol": "PTTH27X"}),
        json!({"multiplier": null, "tickValue": null}),
    );
}

#[test]
fn the_date_selects_the_rules() {
    let on = |symbol, date| json!({"symbol": symbol, "date": date});
    check(
        "contract",
        on("S50M14", "2014-05-02"),
        json!({"multiplier": "1000"}),
    );
    check(
        "contract",
        on("S50M14", "2014-05-06"),
        json!({"multiplier": "200"}),
    );
    check(
        "contract",
        on("S50Z09", "2026-12-21"),
        json!({"multiplier": "1000"}),
    );
    check(
        "contract",
        on("S50M24", "2024-03-22"),
        json!({"sessions": [{"open": "09:45"}, {"open": "14:15"}]}),
    );
    check(
        "contract",
        on("S50M11", "2011-03-22"),
        json!({"sessions": [{"open": "09:45"}, {"open": "14:30"}]}),
    );
    check(
        "contract",
        on("S50M20", "2020-03-17"),
        json!({"haltLevels": ["0.1", "0.2", "0.3"]}),
    );
    check(
        "contract",
        on("S50M20", "2020-03-18"),
        json!({"haltLevels": ["0.08", "0.15", "0.2"]}),
    );
    check(
        "contract",
        on("S50M24", "2024-03-25"),
        json!({"sessions": [{"open": "09:45"}, {"open": "13:45"}]}),
    );
    check(
        "contract",
        on("PTTZ08", "2008-11-24"),
        json!({"finalPriceMethod": "mean"}),
    );
    check(
        "contract",
        on("PTTZ26", "2026-12-21"),
        json!({"finalPriceMethod": "volume-weighted", "businessDaysLeft": 6}),
    );
}

#[test]
fn last_trading_days_skip_weekends_and_holidays() {
    for (symbol, day) in [
        ("S50Z26", "2026-12-29"),
        ("S50N26", "2026-07-30"),
        ("S50K26", "2026-05-28"),
        ("S50G27", "2027-02-25"),
        ("TGB5H27", "2027-03-17"),
        ("BB3U27", "2027-09-15"),
        ("JRFN26", "2026-07-23"),
    ] {
        check(
            "contract",
            json!({"symbol": symbol}),
            json!({"lastTradingDay": day}),
        );
    }
    check(
        "contract",
        json!({"symbol": "S50Z26", "holidays": ["30/12/2569"]}),
        json!({"lastTradingDay": "2026-12-28"}),
    );
}

#[test]
fn what_is_doubtful_gets_a_note() {
    for (symbol, note) in [
        ("S50Z40", "holidays-unknown"),
        ("S50H27", "holidays-provisional"),
        ("JRFH27", "osaka-holidays"),
        ("PTTF27", "month-not-listed"),
        ("S50U26", "expired"),
        ("S50Z27", "not-listed-yet"),
    ] {
        let contract = result("contract", &json!({"symbol": symbol, "date": "2026-12-21"}));
        assert!(has_note(&contract, note), "{symbol}: {contract}");
    }
}

#[test]
fn each_contract_lists_its_months() {
    for (underlying, date, months) in [
        ("S50", "2012-10-26", "Z12 H13 M13 U13"),
        ("S50", "2012-11-01", "X12 Z12 F13 H13 M13 U13"),
        ("S50", "2026-12-28", "Z26 F27 G27 H27 M27 U27"),
        ("S50", "2026-12-29", "Z26 F27 G27 H27 M27 U27 Z27"),
        ("S50", "2026-12-30", "F27 G27 H27 M27 U27 Z27"),
        ("BANK", "2027-01-04", "H27 M27 U27 Z27"),
        ("GF", "2027-01-04", "G27 J27 M27"),
        ("GO", "2027-01-04", "H27 M27"),
        ("SVF", "2027-01-04", "H27 M27"),
        ("USD", "2027-01-04", "F27 G27 H27 M27"),
        ("EURUSD", "2027-01-04", "H27"),
        ("USDJPY", "2027-01-04", "H27"),
        ("MGO", "2026-05-22", ""),
        ("MGO", "2026-05-25", "M26 U26"),
        ("GD", "2027-01-04", "H27"),
        ("BR", "2027-01-04", ""),
        ("RSS3", "2027-01-04", "F27 G27 H27 J27 K27 M27 N27"),
        ("JRF", "2027-01-04", "F27 G27 H27 J27 K27 M27"),
        ("TGB5", "2027-03-18", "M27 U27"),
        ("BB3", "2027-03-16", "H27 M27"),
    ] {
        let futures: Vec<_> = months
            .split_whitespace()
            .map(|month| format!("{underlying}{month}"))
            .collect();
        check(
            "listedSeries",
            json!({"underlying": underlying, "date": date}),
            json!({"futures": futures}),
        );
    }
}

#[test]
fn four_months_of_strikes_are_listed_round_the_index() {
    for (date, lowest, step, count) in [
        ("2012-10-26", 930, 10, 11),
        ("2020-03-18", 925, 25, 5),
        ("2020-03-19", 875, 25, 9),
        ("2025-07-01", 930, 10, 11),
    ] {
        let listed = result(
            "listedSeries",
            &json!({"underlying": "S50", "date": date, "spot": "980.92"}),
        );
        let strikes: Vec<_> = (0..count)
            .map(|at| (lowest + at * step).to_string())
            .collect();
        assert_eq!(listed["strikes"], json!(strikes), "{date}");
        assert_eq!(items(&listed["options"]).len(), 4 * 2 * count, "{date}");
    }
}

#[test]
fn orders_are_checked_against_the_limits_and_the_tick() {
    let future = json!({"symbol": "S50H27", "previousSettlement": "980.9"});
    let limits = json!({"ceiling": "1275.17", "floor": "686.63", "highestOrder": "1275.1", "lowestOrder": "686.7"});
    check("priceLimits", future.clone(), limits);
    for (order, verdict) in [
        ("1275.1", "ok"),
        ("1275.2", "above-ceiling"),
        ("686.6", "below-floor"),
        ("980.95", "off-tick"),
    ] {
        check(
            "priceLimits",
            with(&future, json!({"order": order})),
            json!({"order": {"verdict": verdict}}),
        );
    }
    let gold = json!({"ceiling": "71511", "highestOrder": "71510", "lowestOrder": "58510", "widenedFloor": "52008"});
    check(
        "priceLimits",
        json!({"symbol": "GFG27", "previousSettlement": "65,010"}),
        gold,
    );
    let euro = json!({"ceiling": "1.1122", "lowestOrder": "1.058"});
    check(
        "priceLimits",
        json!({"symbol": "EURUSDH27", "previousSettlement": "1.0851"}),
        euro,
    );
    check(
        "priceLimits",
        json!({"symbol": "USDJPYH27", "previousSettlement": "50"}),
        refusal("rule-unknown", "dailyLimit"),
    );
}

#[test]
fn position_limits_follow_the_date() {
    for (symbol, date, limit) in [
        ("PTTM09", "2009-03-31", 5000),
        ("PTTM09", "2009-04-01", 20_000),
        ("PTTH27", "2026-12-21", 20_000),
        ("S50M09", "2009-04-01", 20_000),
        ("S50H27", "2026-12-21", 100_000),
    ] {
        for (quantity, is_within) in [(limit, true), (-limit - 1, false)] {
            let request =
                json!({"date": date, "positions": [{"symbol": symbol, "quantity": quantity}]});
            check(
                "positionLimit",
                request,
                json!({"limit": limit, "withinLimit": is_within}),
            );
        }
    }
}
