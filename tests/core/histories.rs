//! Price histories as the exchange, data sites and spreadsheets write them. The tables are made up, and exact.

use serde_json::{Value, json};

use crate::support::*;
use crate::tables::{faults, reordered, resaved};

fn read(text: &str) -> Value {
    result("readPrices", &json!({"text": text}))
}

#[test]
fn every_spelling_of_a_date_gives_the_same_history() {
    let want = json!({"prices": ["980.5", "1001.25"], "dates": ["2026-12-09", "2026-12-14"]});
    for [ninth, fourteenth] in [
        ["09/12/2026", "14/12/2026"],
        ["12/9/2026", "12/14/2026"],
        ["9/12/2569", "14/12/2569"],
        ["9/12/69", "14/12/69"],
        ["12/09/26", "12/14/26"],
        ["09.12.2026", "14.12.2026"],
        ["9 ธ.ค. 69", "14 ธ.ค. 69"],
        ["Dec 9, 2026", "Dec 14, 2026"],
        ["09-Dec-26", "14-Dec-26"],
        ["20261209", "20261214"],
        ["46365", "46370"],
        ["46365.7", "46370.7"],
        ["244692", "244697"],
        ["1796749200", "1797181200"],
        ["1796749200000", "1797181200000"],
        ["2026-12-09 00:00:00+07:00", "2026-12-14 00:00:00+09:00"],
        ["2026-12-08T17:00:00Z", "2026-12-13T17:00:00.000Z"],
        ["2026-12-08T21:45:00-0500", "2026-12-14 16:55 GMT+7"],
        ["12/9/2026 4:55:00 PM", "12/14/2026 16:55"],
    ] {
        let oldest_first =
            format!("Date\tOpen\tClose\n{ninth}\t1\t980.5\n{fourteenth}\t1\t1,001.25");
        let newest_first =
            format!("วัน/เดือน/ปี\tราคาเปิด\tราคาปิด\n{fourteenth}\t1\t1,001.25\n{ninth}\t1\t980.5");
        for text in [oldest_first, newest_first]
            .iter()
            .flat_map(|table| reordered(table))
        {
            check("readPrices", json!({"text": text}), want.clone());
            assert!(!has_note(&read(&text), "dates-ambiguous"), "{text}");
        }
    }
}

#[test]
fn dates_that_fit_both_orders_are_said_and_can_be_switched() {
    let text = "Date,Price\n12/04/2026,940\n12/03/2026,955";
    assert!(has_note(&read(text), "dates-ambiguous"));
    assert_eq!(read(text)["dates"], json!(["2026-12-03", "2026-12-04"]));
    assert_eq!(
        read("Date,Price\n04/12/2026,940\n03/12/2026,955")["dates"],
        json!(["2026-12-03", "2026-12-04"])
    );
    let switched = result(
        "readPrices",
        &json!({"text": text, "dateOrder": "day-first"}),
    );
    assert_eq!(switched["dates"], json!(["2026-03-12", "2026-04-12"]));
    assert!(!has_note(&switched, "dates-ambiguous"));
}

#[test]
fn dates_are_found_under_any_heading() {
    for heading in ["", "time", "Period", "Trading Day", "งวด"] {
        assert_eq!(
            read(&format!("{heading},Close\n2026-12-15,2\n2026-12-14,1"))["prices"],
            json!(["1", "2"]),
            "{heading}"
        );
    }
}

#[test]
fn one_wrong_date_costs_only_its_row() {
    let history = read("Date,Close\n2026-12-17,3\n2026-13-45,9\n2026-12-15,null\n2026-12-14,1");
    assert_eq!(history["prices"], json!(["1", "3"]));
    assert_eq!(
        faults(&history),
        json!([[3, "not-a-date"], [4, "required"]])
    );
}

#[test]
fn the_settlement_price_comes_first_wherever_it_stands() {
    for names in [
        "Close\tPrior SP\tSettlement Price",
        "ราคาปิด\tราคาที่ใช้ชำระราคาวันก่อนหน้า\tราคาที่ใช้ชำระราคาประจำวัน",
        "Adj Close\tOpen\tClose",
    ] {
        let table = format!("Date\t{names}\n2026-12-14\t1\t2\t977.5\n2026-12-15\t0\t2\t1,000.5");
        for text in reordered(&table).iter().flat_map(|table| resaved(table)) {
            check(
                "readPrices",
                json!({"text": text}),
                json!({"prices": ["977.5", "1000.5"]}),
            );
        }
    }
}

#[test]
fn numbers_are_read_as_programs_write_them() {
    for text in [
        "Day;Close\n1;1,0015E+03\n2;30,29999999999999",
        "Day,Close\n1,10015e-1\n2,\"=\"\"30.3\"\"\"",
        "sep=|\nDay|Close\n1|1001.5\n2|3.03E1",
    ] {
        check(
            "readPrices",
            json!({"text": text}),
            json!({"prices": ["1001.5", "30.3"]}),
        );
    }
}

#[test]
fn a_history_of_all_series_opens_at_the_one_asked_for() {
    let mut text = String::from("Date,Symbol,SP\n");
    for row in 0..17_000 {
        text += &format!(
            "{},S50{}{:02},{}\n",
            40_000 + row / 4,
            ["H", "M", "U", "Z"][row % 4],
            10 + row / 1000,
            row + 1
        );
    }
    check(
        "readPrices",
        json!({"text": text}),
        refusal("several-series", "symbol"),
    );
    check(
        "readPrices",
        json!({"text": text, "symbol": "PTTH27"}),
        refusal("several-series", "symbol"),
    );
    let picked = result(
        "readPrices",
        &json!({"text": text, "symbol": "tfex:S50M2011"}),
    );
    assert_eq!(
        (items(&picked["prices"]).len(), &picked["prices"][0]),
        (250, &json!("1002"))
    );
    assert_eq!(
        (items(&picked["series"]).len(), faults(&picked)),
        (68, json!([]))
    );
}

#[test]
fn series_are_told_apart_without_a_header_and_side_by_side() {
    let tickers =
        "Price,Close,Close,Volume\nTicker,AOT.BK,PTT.BK,AOT.BK\nDate,,,\n2026-12-14,40,32.5,9";
    for text in [tickers, "2026-12-14,AOTH27,40\n2026-12-14,PTTH27,32.5"] {
        check(
            "readPrices",
            json!({"text": text}),
            refusal("several-series", "symbol"),
        );
        check(
            "readPrices",
            json!({"text": text, "symbol": "PTTH27"}),
            json!({"prices": ["32.5"]}),
        );
    }
    let other = result(
        "readPrices",
        &json!({"text": "Symbol,SP\nS50Z26,980", "symbol": "S50H27"}),
    );
    assert!(has_note(&other, "other-series"));
}
