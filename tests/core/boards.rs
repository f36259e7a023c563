//! Option boards. The tables are made up, and the prices read are exact.

use serde_json::{Value, json};

use crate::support::*;
use crate::tables::{faults, resaved};

fn board(text: &str) -> Value {
    json!({"text": text, "spot": 1000, "date": "2026-11-27", "expiry": "2026-12-29", "rate": "1%"})
}

#[test]
fn boards_are_read_in_each_layout() {
    let want = json!({"quotes": [
        {"symbol": "S50Z26C990", "price": "22.3"},
        {"symbol": "S50Z26C1000", "price": "16.5"},
        {"symbol": "S50Z26P1000", "price": "15"},
    ]});
    for layout in [
        "22.3\t990\t-\n16.5\t1,000\t15",
        "SET50\t1,000.00\nCall\tStrike\tPut\n22.3\t990\t-\n\nCall\tStrike\tPut\n16.5\t1,000\t15",
        "Calls\t\t\tStrike\tPuts\nBid\tAsk\tLast\t\tBid\tAsk\tLast\n22\t23\t22.3\t990\t-\t-\t0\n16\t17\t-\t1,000\t15\t-\t-",
        "Puts\t\tCalls\nLast\tStrike\tLast\n-\t990\t22.3\n15\t1,000\t16.5",
        "ปริมาณ\tล่าสุด\tราคาใช้สิทธิ\tล่าสุด\tปริมาณ\n7\t22.3\t990\t-\t-\n8\t16.5\t1,000\t15\t9",
        "strike\tcall_iv\tcall_last\tput_last\n990\t12\t22.3\t\n1,000\t13\t16.5\t15",
        "S50Z26P1000\t15\nS50Z26C990\t22.3\nS50Z26C1000\t16.5",
        "Series\tLast trading day\tLast\nS50Z26C990\t29/12/2026\t22.3\nS50Z26C1000\t\t16.5\nS50Z26P1000\t\t15",
        "Calls\nStrike\tLast\n990\t22.3\n1,000\t16.5\nPuts\nLast\tStrike\n15\t1,000",
        "Series\tPrior close\tHigh price\tClose\nS50Z26C990\t9\t9\t22.3\nS50Z26C1000\t9\t9\t16.5\nS50Z26P1000\t9\t9\t15",
        "Type\tStrike\tPrice\nCall\t990\t22.3\nC\t1,000\t16.5\nput\t1,000\t15",
    ] {
        for text in resaved(layout) {
            check("optionBoard", board(&text), want.clone());
        }
    }
    for typed in [
        "22.3 990 -\n16.5 1,000 15",
        "S50Z26C990 22.3\nS50Z26C1000 16.5\nS50Z26P1000 15",
    ] {
        check("optionBoard", board(typed), want.clone());
    }
}

#[test]
fn a_two_sided_board_takes_each_rows_expiry_from_its_symbols() {
    let text = "Series,Last,Strike,Last,Series\nS50Z26C990,20,990,-,S50Z26P990\nS50F27C990,-,990,29,S50F27P990";
    check(
        "optionBoard",
        board(text),
        json!({"quotes": [{"expiry": "2026-12-29"}, {"expiry": "2027-01-28"}]}),
    );
}

#[test]
fn a_boards_wrong_rows_are_listed() {
    let text = "Call,Strike,Put\n22.3,990,-\n-,995,-\n16.5,1,000,15\nx,1010,1\n22.3,990,-\nJanuary\n31,990,20";
    let read = result("optionBoard", &board(text));
    assert_eq!(column(&read["quotes"], "price"), json!(["22.3"]));
    assert_eq!(
        faults(&read),
        json!([
            [3, "no-quote"],
            [4, "ambiguous-number"],
            [5, "not-a-number"],
            [8, "duplicate"]
        ])
    );
}

#[test]
fn a_quote_outside_its_bounds_says_which() {
    let problem =
        |code| json!({"impliedVolatility": null, "greeks": null, "problem": {"code": code}});
    let want = json!({"quotes": [problem("below-lower-bound"), problem("above-upper-bound")]});
    check("optionBoard", board("50;900;900"), want);
}

/// The delta at 18% is N(0.0577), from Python's `math.erf`.
#[test]
fn greeks_come_from_a_common_volatility_when_one_is_given() {
    let request = json!({"text": "S50F27C900,40", "spot": 900, "days": 30, "rate": "2%", "volatility": "18%"});
    check(
        "optionBoard",
        request,
        json!({"quotes": [{"greeks": {"value": "~19.2597", "delta": "~0.5230"}}]}),
    );
}

#[test]
fn a_board_without_a_time_or_past_its_limit_is_refused() {
    check(
        "optionBoard",
        json!({"text": "22.3,990,-", "spot": 1000, "rate": 0}),
        refusal("required", "days"),
    );
    let rows: String = (1..=1001).map(|strike| format!("1;{strike};1\n")).collect();
    check("optionBoard", board(&rows), refusal("too-many", "text"));
}

const CALL_NAMES: &str =
    "Series\tOI (Contract)\tVol (Contract)\tTheta\tVega\tGamma\tDelta\tIV\tBid\tOffer\tLast";
const PUT_NAMES: &str =
    "Last\tBid\tOffer\tIV\tDelta\tGamma\tVega\tTheta\tVol (Contract)\tOI (Contract)\tSeries";

fn exchange_row(month: &str, call: &str, put: &str) -> String {
    let greeks = "-0.1\t0.9\t0.01\t0.5\t15.2";
    format!(
        "S50{month}C1000\t1,200\t35\t{greeks}\t{call}\t1,000\t{put}\t{greeks}\t12\t2,400\tS50{month}P1000\n"
    )
}

#[test]
fn the_exchanges_board_is_read_however_its_header_is_copied() {
    let want = json!({"quotes": [
        {"symbol": "S50F27C1000", "price": "14.5"},
        {"symbol": "S50F27P1000", "price": "31"},
        {"symbol": "S50H27C1000", "price": "26"},
        {"symbol": "S50H27P1000", "price": "44"},
    ]});
    let january = exchange_row("F27", "13\t15\t14.5", "-\t30\t32");
    let march = exchange_row("H27", "25\t27\t-", "44\t1\t99");
    let merged = "\t".repeat(11);
    for header in [
        format!("Call\tStrike Price\tPut\n{CALL_NAMES}\t\t{PUT_NAMES}\n"),
        format!("Call\tStrike Price\tPut\n{CALL_NAMES}\t{PUT_NAMES}\n"),
        format!("Call{merged}Strike Price\tPut\n{CALL_NAMES}\t\t{PUT_NAMES}\n"),
        format!("Call\tStrike Price\tPut\n{CALL_NAMES}\tStrike Price\t{PUT_NAMES}\n"),
        format!("{CALL_NAMES}\t{PUT_NAMES}\n"),
        String::new(),
    ] {
        let table = format!("{header}Jan 27\n{january}Mar 27\n{march}");

        for text in resaved(&table) {
            check("optionBoard", board(&text), want.clone());
            assert_eq!(
                faults(&result("optionBoard", &board(&text))),
                json!([]),
                "{text}"
            );
        }
    }
}

#[test]
fn a_row_of_one_cell_gives_the_month_of_the_rows_under_it() {
    let want = json!({"quotes": [{"symbol": "S50F27C990"}, {"symbol": "S50H27C990"}]});
    for [first, second] in [
        ["Jan 27", "Mar-27"],
        ["ม.ค. 70", "มีนาคม 2570"],
        ["S50F27", "March 2027 (99 days)"],
        ["Jan 70", "Mar 70"],
    ] {
        check(
            "optionBoard",
            board(&format!(
                "Call,Strike,Put\n{first}\n20,990,-\n{second}\n30,990,-"
            )),
            want.clone(),
        );
        check(
            "optionBoard",
            board(&format!(
                "{first}\nCall,Strike,Put\n20,990,-\n{second}\n30,990,-"
            )),
            want.clone(),
        );
    }
    check(
        "optionBoard",
        board("Nov 27\nCall,Strike,Put\n20,990,-"),
        json!({"quotes": [{"symbol": "S50Z26C990"}]}),
    );
}

#[test]
fn a_side_is_never_dropped_in_silence() {
    let text = "Series,Last,Strike,Other,Name\nS50Z26C990,20,990,9,S50Z26P990";
    check(
        "optionBoard",
        board(text),
        refusal("columns-unclear", "text"),
    );
    let columns = json!({"columns": ["unused", "call-last", "strike", "put-last"]});
    check(
        "optionBoard",
        with(&board(text), columns),
        json!({"quotes": [{"price": "20"}, {"price": "9"}]}),
    );
}
