//! Margin beyond the worked examples. Worked out from the printed sheets, and exact.

use serde_json::{Value, json};

use crate::support::*;

fn holding(positions: &[(&str, i64)]) -> Value {
    let positions: Vec<_> = positions
        .iter()
        .map(|(symbol, quantity)| json!({"symbol": symbol, "quantity": quantity}))
        .collect();
    json!({"sheet": "2023-07-12", "positions": positions})
}

#[test]
fn pairs_come_first_and_credits_take_what_is_left() {
    let table: &[(&[(&str, i64)], &str)] = &[
        (&[("EURUSDU23", 1), ("EURUSDZ23", -1)], "1750"),
        (&[("RSS3U23", 1), ("RSS3Z23", -1)], "21350"),
        (&[("DELTAU23X", 1), ("DELTAZ23X", -1)], "58625"),
        (&[("DELTAU23X", 1), ("DELTAM24", -1)], "257950"),
        // A pair at 1,898.75, then 30% of 7,595 + 11,900.
        (
            &[("S50U23", 2), ("S50Z23", -1), ("ENERGU23", -1)],
            "7747.25",
        ),
        // ENERG is printed before COMM, and leaves too few S50 for it: 30% of 19,495, plus 7,595 and 16,905.
        (
            &[("S50U23", 2), ("ENERGU23", -1), ("COMMU23", -1)],
            "30348.5",
        ),
        // 30% of 42,700 + 3 × 23,450.
        (&[("GFQ23", 1), ("GOU23", -3)], "33915"),
    ];
    for (positions, initial) in table {
        check("margin", holding(positions), json!({"initial": initial}));
    }
}

#[test]
fn the_default_is_each_contracts_newest_rate() {
    for (symbol, effective, initial) in [
        ("S50H27", "2026-07-01", "13300"),
        ("GFG27", "2025-09", "109690"),
        ("GF10G27", "2025-09", "21938"),
        ("GOH27", "2026-03-21", "156975"),
        ("SVFH27", "2026-03-21", "58065"),
        ("USDH27", "2023-07-12", "945"),
    ] {
        let request = json!({"positions": [{"symbol": symbol, "quantity": 1}]});
        check(
            "margin",
            request,
            json!({"initial": initial, "lines": [{"rate": {"effective": effective}}]}),
        );
    }
}

#[test]
fn rubber_pays_more_in_its_last_days() {
    for (date, initial) in [("2023-09-01", "21350"), ("2023-09-25", "67550")] {
        check(
            "margin",
            with(&holding(&[("RSS3U23", 1)]), json!({"date": date})),
            json!({"initial": initial}),
        );
    }
}

#[test]
fn an_overruled_rate_keeps_the_sheets_proportions() {
    let spread_and_one = holding(&[("S50U23", 2), ("S50Z23", -1)]);
    let overruled = |rate| {
        with(
            &spread_and_one,
            json!({"overrides": [with(&json!({"underlying": "S50"}), rate)]}),
        )
    };
    let doubled = json!({"initial": "17500", "maintenance": "12300", "forceClose": "5300"});
    check("margin", overruled(json!({"initial": 14000})), doubled);
    let typed =
        json!({"initial": 10000, "maintenance": 7000, "forceClose": 3000, "spreadInitial": 1000});
    check(
        "margin",
        overruled(typed),
        json!({"initial": "11000", "maintenance": "7700", "forceClose": "3300"}),
    );
    let upside_down = overruled(json!({"initial": 100, "maintenance": 101}));
    check(
        "margin",
        upside_down,
        refusal("levels-out-of-order", "overrides[0].maintenance"),
    );
    let unlisted = with(
        &holding(&[("ABCU23", 2)]),
        json!({"overrides": [{"underlying": "abc", "initial": 175}]}),
    );
    check(
        "margin",
        unlisted,
        json!({"initial": "350", "maintenance": "246"}),
    );
}

#[test]
fn equity_gives_the_room_and_the_prices_of_the_calls() {
    for (quantity, call, force_close) in [(2, "851.691", "836.501"), (-2, "948.309", "963.499")] {
        let position = json!({"symbol": "S50U23", "quantity": quantity, "price": 900});
        let request = json!({"sheet": "2023-07-12", "positions": [position], "equity": 30000});
        let room =
            json!({"moreContracts": 1, "marginCallPrice": call, "forceClosePrice": force_close});
        check(
            "margin",
            request,
            json!({"status": "ok", "excess": "14810", "room": [room]}),
        );
    }
}

#[test]
fn ten_thousand_positions_are_the_limit() {
    check(
        "margin",
        holding(&[("S50U23", 1)].repeat(10_000)),
        json!({"initial": "75950000"}),
    );
    check(
        "margin",
        holding(&[("S50U23", 1)].repeat(10_001)),
        refusal("too-many", "positions"),
    );
}

#[test]
fn a_ledger_needs_one_rising_date_for_each_price() {
    let ledger = |dates| json!({"symbol": "S50H27", "quantity": 1, "price": 900, "prices": [901, 902], "dates": dates});
    check(
        "ledger",
        ledger(json!(["2027-01-04"])),
        refusal("length-mismatch", "dates"),
    );
    check(
        "ledger",
        ledger(json!(["2027-01-05", "2027-01-04"])),
        refusal("out-of-order", "dates[1]"),
    );
}

#[test]
fn a_pasted_sheets_sizes_reach_the_ledger_and_the_block_trade() {
    let common =
        json!({"symbol": "PTTH27X", "sheet": {"text": "PTT H27X,2100,1476,636\nPTT,H27X,1050"}});
    let ledger = json!({"quantity": 1, "price": 35, "prices": [36]});
    let block_trade =
        json!({"side": "long", "contracts": 1, "open": 35, "close": 36, "days": 0, "rate": 0});
    check("ledger", with(&common, ledger), json!({"profit": "1050"}));
    check(
        "blockTrade",
        with(&common, block_trade),
        json!({"net": "1050", "margin": "2100"}),
    );
}

#[test]
fn options_need_margin_only_when_short_and_never_under_the_least() {
    let position = |quantity| {
        let leg = json!({"symbol": "S50F27C1500", "quantity": quantity, "price": "0.1"});
        json!({"legs": [leg], "date": "2027-01-04", "spot": 900, "volatility": 0.15, "rate": 0})
    };
    check("optionMargin", position(2), json!({"initial": "0"}));
    check(
        "optionMargin",
        position(-2),
        json!({"risk": "240", "initial": "460", "maintenance": "335.2"}),
    );
}
