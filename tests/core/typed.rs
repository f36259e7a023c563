//! Numbers, dates and symbols as people type them. The tables are made up, and exact.

use serde_json::json;
use tfex_calc::*;

use crate::support::*;

fn read<T: std::str::FromStr<Err = CalcError>>(typed: &str) -> Result<T, Cause> {
    typed.parse().map_err(|error: CalcError| error.cause())
}

#[test]
fn numbers_are_read_as_typed() {
    let table: &[(&str, &[&str])] = &[
        (
            "1250.5",
            &[
                "1,250.50",
                " 1250.5 ",
                "1 250.5",
                "1\u{A0}250.5",
                "+1250.5",
                "\u{200E}1250.5",
                "１２５０．５",
            ],
        ),
        (
            "1250.5",
            &[
                "๑,๒๕๐.๕๐",
                "۱٬۲۵۰٫۵",
                "฿1,250.50",
                "1,250.50 บาท",
                "thb 1250.5",
                "1250.5 จุด",
            ],
        ),
        (
            "-12",
            &[
                "-12",
                "−12",
                "–12",
                "(12)",
                "-฿12",
                "฿-12",
                "(฿12.00)",
                "- 12",
            ],
        ),
        ("0.5", &[".5", "0.50", "00.5"]),
        ("0", &["0", "-0", "0.", "(0.00)"]),
        ("1000000", &["1,000,000", "1 000 000"]),
    ];
    for (want, forms) in table {
        for typed in *forms {
            assert_eq!(
                read::<Money>(typed).map(|money| money.to_string()),
                Ok(want.to_string()),
                "{typed:?}"
            );
        }
    }
}

#[test]
fn a_number_that_could_mean_two_things_is_refused() {
    let table: &[(Cause, &[&str])] = &[
        (
            Cause::AmbiguousNumber,
            &[
                "0,500", "1,5", "1,50", "1,2345", "1.250,50", "1.2.3", "1,23,456", "12 34", ",5",
                "1,",
            ],
        ),
        (
            Cause::NotANumber,
            &[
                "", ".", "-", "abc", "1e3", "NaN", "inf", "--1", "1-2", "1/2", "5k", "(-1)", "½",
            ],
        ),
        (Cause::UnexpectedPercent, &["5%"]),
        (Cause::TooManyDecimals, &["0.00000000001"]),
        (Cause::TooLarge, &["1,000,000,000,000,001"]),
        (Cause::TooLong, &[&"1".repeat(101)]),
    ];
    for (cause, forms) in table {
        for typed in *forms {
            assert_eq!(read::<Money>(typed), Err(*cause), "{typed:?}");
        }
    }
}

#[test]
fn rates_are_fractions_or_percentages_and_counts_are_whole() {
    for typed in ["0.0397", "3.97%", "3.97 %", "๓.๙๗％"] {
        assert_eq!(
            read::<Rate>(typed).map(|rate| rate.to_string()),
            Ok("0.0397".into()),
            "{typed:?}"
        );
    }
    assert_eq!(read::<Rate>("3.97"), Err(Cause::TooLarge));
    assert_eq!(read::<Count>("1,000.0").map(|count| *count), Ok(1000));
    assert_eq!(read::<Count>("1.5"), Err(Cause::NotWhole));
    assert_eq!(read::<Count>("0"), Err(Cause::NotPositive));
    assert_eq!(read::<Quantity>("0"), Err(Cause::Zero));
    assert_eq!(read::<Price>("-1"), Err(Cause::Negative));
}

#[test]
fn a_request_names_the_field_that_is_wrong() {
    let leg = json!({"symbol": "S50H27C980", "quantity": 1, "price": 0.1 + 0.2});
    let payoff_with = |change| json!({"legs": [leg, with(&leg, change)]});
    check(
        "payoff",
        payoff_with(json!({})),
        json!({"netPremium": "-120"}),
    );
    check(
        "payoff",
        payoff_with(json!({"prise": 1})),
        refusal("unknown-field", "legs[1].prise"),
    );
    check(
        "payoff",
        payoff_with(json!({"price": " "})),
        refusal("required", "legs[1].price"),
    );
    check(
        "payoff",
        payoff_with(json!({"price": [1]})),
        refusal("wrong-type", "legs[1].price"),
    );
    check(
        "payoff",
        json!({"legs": vec![&leg; 51]}),
        refusal("too-many", "legs"),
    );
}

#[test]
fn dates_are_iso_or_day_first_in_either_era() {
    let forms = [
        [
            "2026-12-09",
            "2569-12-09",
            "2026/12/9",
            "20261209",
            "2026-12-09T00:00:00",
            "9/12/2026 0:00",
        ],
        [
            "9/12/2026",
            "09-12-2569",
            "9.12.2026",
            "๙/๑๒/๒๕๖๙",
            " 9 12 2026 ",
            "09-Dec-26",
        ],
        [
            "9 Dec 2026",
            "9DEC2026",
            "December 9, 2026",
            "9th of December 2569",
            "Dec. 9, 2026",
            "9 dec. 2026",
        ],
        [
            "9 ธ.ค. 2569",
            "9 ธ.ค. 69",
            "9ธค69",
            "9 ธันวาคม พ.ศ. 2569",
            "วันที่ 9 ธันวา 2569",
            "9 ธันวาคม ค.ศ. 2026",
        ],
    ];
    for typed in forms.concat() {
        assert_eq!(
            read::<Date>(typed).map(|date| date.to_string()),
            Ok("2026-12-09".into()),
            "{typed:?}"
        );
    }
    assert_eq!(read::<Date>("29/2/2567").ok(), Date::new(2024, 2, 29).ok());
}

#[test]
fn every_month_is_known_by_its_names() {
    let names = [
        "Jan Feb Mar Apr May Jun Jul Aug Sept Oct Nov Dec",
        "ม.ค. ก.พ. มี.ค. เม.ย. พ.ค. มิ.ย. ก.ค. ส.ค. ก.ย. ต.ค. พ.ย. ธ.ค.",
        "มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรกฎาคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม",
    ];
    for (month, name) in names.iter().flat_map(|names| (1..).zip(names.split(' '))) {
        assert_eq!(
            read::<Date>(&format!("1 {name} 2570")).ok(),
            Date::new(2027, month, 1).ok(),
            "{name}"
        );
    }
}

#[test]
fn a_doubtful_date_is_refused() {
    let table: &[(Cause, &[&str])] = &[
        (
            Cause::AmbiguousYear,
            &["9/12/26", "9/12/69", "9 Dec 69", "9 ธ.ค. 26"],
        ),
        (
            Cause::NotADate,
            &[
                "12/29/2026",
                "29/2/2026",
                "2026-13-01",
                "9/12",
                "46000",
                "09122026",
                "9 Ju 2026",
            ],
        ),
        (
            Cause::NotADate,
            &[
                "2026-12-09T17:00:00Z",
                "2026-12-09T00:00:00Z",
                "tomorrow",
                "",
            ],
        ),
        (
            Cause::DateOutOfRange,
            &["1999-12-31", "2100-01-01", "1/1/2643"],
        ),
    ];
    for (cause, forms) in table {
        for typed in *forms {
            assert_eq!(read::<Date>(typed), Err(*cause), "{typed:?}");
        }
    }
}

#[test]
fn symbols_are_taken_apart() {
    for (typed, kind, underlying, month, adjustments) in [
        ("s50 h27", "future", "S50", "2027-03", 0),
        ("SET50H27", "future", "S50", "2027-03", 0),
        ("S50Z26P1,012.5", "option", "S50", "2026-12", 0),
        ("MM27", "future", "M", "2027-06", 0),
        ("SZ26Z", "future", "S", "2026-12", 3),
        ("COM7U27Y", "future", "COM7", "2027-09", 2),
        ("GF10G27", "future", "GF10", "2027-02", 0),
        ("GFZ10", "future", "GF", "2010-12", 0),
        ("GF10G27J27", "spread", "GF10", "2027-02", 0),
        ("PTTU09XZ09X", "spread", "PTT", "2009-09", 1),
        ("USDJPYX26", "future", "USDJPY", "2026-11", 0),
    ] {
        let want = json!({"type": kind, "underlying": underlying, "month": month, "adjustments": adjustments});
        check("contract", json!({"symbol": typed}), want);
    }
}

#[test]
fn a_wrong_symbol_says_why() {
    let table: &[(Cause, &[&str])] = &[
        (
            Cause::NotASymbol,
            &[
                "PTT",
                "H27",
                "GF10",
                "S50A27",
                "S50H1927",
                "S50H27C",
                "S50H27C0",
                "TOOLONGH27",
                "ปตทH27",
            ],
        ),
        (Cause::NotASymbol, &["S50H27M27C980", "PTTH27W"]),
        (Cause::NoOptions, &["PTTH27C35"]),
        (Cause::NotAStockFuture, &["S50H27X"]),
        (Cause::ReversedCombination, &["PTTZ09U09", "PTTZ09Z09"]),
    ];
    for (cause, forms) in table {
        for typed in *forms {
            assert_eq!(read::<Symbol>(typed), Err(*cause), "{typed:?}");
        }
    }
    assert_eq!(read::<Series>("PTTU09Z09"), Err(Cause::NeedsSeries));
}
