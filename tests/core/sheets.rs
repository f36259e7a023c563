//! Brokers' margin sheets: the printed ones in `tests/fixtures/`, and small made-up ones. All are exact.

use serde_json::{Value, json};

use crate::support::*;
use crate::tables::{faults, reordered, resaved};

fn read(text: &str) -> Value {
    result("readMarginSheet", &json!({"text": text}))
}

#[test]
fn the_printed_sheets_read_the_same_however_they_are_saved() {
    for (file, dates, rows) in [
        ("2023", json!(["2023-07-12"]), 151),
        ("2012", json!(["2012-04-30", "2012-03-12"]), 38),
    ] {
        let text = project_file(&format!("tests/fixtures/margin-{file}.tsv"));
        let sheets = &read(&text)["sheets"];
        assert_eq!(column(sheets, "effective"), dates);
        assert!(
            items(sheets)
                .iter()
                .all(|sheet| items(&sheet["rows"]).len() == rows),
            "{file}"
        );
        for saved in resaved(&text) {
            let again = read(&saved);
            assert_eq!(faults(&again), json!([]), "{saved:.600}");
            assert!(again["sheets"] == *sheets, "{saved:.600}");
        }
    }
}

#[test]
fn text_copied_from_a_pdf_gives_the_same_rates_and_credits() {
    let text = project_file("tests/fixtures/margin-2023.tsv");
    let tabbed = read(&text);
    let spaced = read(&text.replace('\t', " "));
    for part in ["effective", "rows", "credits"] {
        assert!(
            spaced["sheets"][0][part] == tabbed["sheets"][0][part],
            "{part}: {}",
            faults(&spaced)
        );
    }
}

#[test]
fn odd_cells_are_read_as_they_are_meant() {
    for (text, want) in [
        (
            "PTT,30,20,10,0,0,0",
            json!({"rows": [{"individual": {"spread": null}}]}),
        ),
        (
            "PTT,30,20,10\nPTT,1,A,TOP,2,B,0.7",
            json!({"credits": [{"credit": "0.7"}]}),
        ),
        (
            "PTT,30,20,10\nRSS3 Spot Month,60,40,20",
            json!({"rows": [{}, {"underlying": "RSS3", "series": "spot month"}]}),
        ),
    ] {
        check(
            "readMarginSheet",
            json!({"text": text}),
            json!({"sheets": [want]}),
        );
    }
}

#[test]
fn a_date_chooses_among_the_sheets_of_a_file() {
    let text = project_file("tests/fixtures/margin-2012.tsv");
    let on = |date: &str| json!({"sheet": {"text": text, "effective": date}, "positions": [{"symbol": "S50M12", "quantity": 1}]});
    check("margin", on(""), json!({"initial": "47500"}));
    check("margin", on("12 มี.ค. 2555"), json!({"initial": "57000"}));
    check(
        "margin",
        on("2012-01-01"),
        refusal("unknown-choice", "sheet.effective"),
    );
}

#[test]
fn sheets_are_read_in_each_layout() {
    let outright = "7,595\t5,338.2\t2,300.2";
    let spread = "1,898.75\t1,334.55\t575.05";
    let positions =
        json!([{"symbol": "S50U23", "quantity": 3}, {"symbol": "S50Z23", "quantity": -2}]);
    let by_series =
        |series| format!("{series}\tOutright\t{outright}\n{series}\tSpread\t{spread}\n");
    for layout in [
        format!("S50\t{outright}\t{spread}"),
        format!(
            "Rates, with spread\nUnderlying\tIM\tMM\tFM\tIM\tMM\tFM\nS50\t{outright}\t{spread}"
        ),
        format!(
            "Series\tเดิม\t\t\tใหม่\n\tIM\tMM\tFM\tIM\tMM\tFM\tIM\tMM\tFM\nS50\t3\t2\t1\t{outright}\t{spread}"
        ),
        format!(
            "No.\tUnderlying\tSpread IM\tSpread MM\tSpread FM\tIM\tMM\tFM\n1\tS50\t{spread}\t{outright}"
        ),
        format!(
            "Series\tOutright or Spread\tIM\tMM\tFM\n{}{}",
            by_series("S50U23"),
            by_series("S50Z23")
        ),
        format!(
            "Series\tPosition\tIM\tMM\tFM\nSET50 Futures\tOutright\t{outright}\n\tSpread\t{spread}"
        ),
        format!(
            "สินค้า\tขั้นต้น\tรักษาสภาพ\tปิดสถานะ\tขั้นต้น\tรักษาสภาพ\tปิดสถานะ\nดัชนี SET50\t{outright}\t{spread}"
        ),
        format!(
            "Underlying\tIM\tMM\tFM\tIM\tMM\tFM\tRemark\nS50\t{outright}\t{spread}\teffective 12 July 2023"
        ),
    ] {
        for text in resaved(&layout) {
            let want =
                json!({"initial": "11392.5", "maintenance": "8007.3", "forceClose": "3450.3"});
            check(
                "margin",
                json!({"sheet": {"text": text}, "positions": positions}),
                want,
            );
        }
    }
}

#[test]
fn the_effective_date_is_found_in_thai() {
    let text = "มีผลตั้งแต่วันที่ 12 กรกฎาคม พ.ศ. 2566 เป็นต้นไป\nPTT\t2100\t1476\t636";
    assert_eq!(read(text)["sheets"][0]["effective"], "2023-07-12");
}

#[test]
fn a_sheets_wrong_rows_are_listed() {
    let rows = [
        "AOT,30,20,10",
        "BBL,20,30,10",
        "BEM,30,10,20",
        "AOT,31,20,10",
        "CK,2,100,20,10",
        "EA,30,,10",
        "Big Oil,3,2,1",
    ];
    let sheet = read(&format!(
        "Underlying,IM,MM,FM\n{}\nAOT,30,20,10\nTotal,90,60,30",
        rows.join("\n")
    ));
    assert_eq!(
        column(&sheet["sheets"][0]["rows"], "underlying"),
        json!(["AOT"])
    );
    let want = json!([
        [3, "levels-out-of-order"],
        [4, "levels-out-of-order"],
        [5, "duplicate"],
        [6, "ambiguous-number"],
        [7, "required"],
        [8, "unknown-name"],
    ]);
    assert_eq!(faults(&sheet), want);
    assert_eq!(
        faults(&read("AOT,30,20,10,3,2,1\nAOT,30,20,10,6,4,2")),
        json!([[2, "duplicate"]])
    );
    check(
        "readMarginSheet",
        json!({"text": "PTT,1,2,3"}),
        refusal("levels-out-of-order", "text"),
    );
    check(
        "readMarginSheet",
        json!({"text": "Dear client"}),
        refusal("nothing-read", "text"),
    );
}

#[test]
fn a_row_without_a_name_never_passes_to_another_contract() {
    for broken in ["RSS3,Outright,1,2,3", "Smoked Rubber,Outright,3,2,1"] {
        for nameless in [",Spread,9,8,7", "Spot Month,Outright,9,8,7"] {
            let sheet = read(&format!(
                "Series,Position,IM,MM,FM\nUSD,Outright,30,20,10\n{broken}\n{nameless}"
            ));
            let of_usd: Vec<_> = items(&sheet["sheets"][0]["rows"])
                .iter()
                .filter(|row| row["underlying"] == "USD")
                .collect();
            assert!(
                of_usd.len() == 1 && of_usd[0]["individual"]["spread"].is_null(),
                "{broken} {nameless}: {sheet}"
            );
        }
    }
}

#[test]
fn a_point_that_could_mark_thousands_needs_proof_in_a_table_of_semicolons() {
    check(
        "readMarginSheet",
        json!({"text": "PTT;2.100;1.476;636"}),
        refusal("ambiguous-number", "text"),
    );
    let initial =
        |text| read(text)["sheets"][0]["rows"][0]["individual"]["outright"]["initial"].clone();
    assert_eq!(
        (
            initial("PTT;2.100;1.476,5;636"),
            initial("PTT;2.100;1.5;0.6")
        ),
        (json!("2100"), json!("2.1"))
    );
}

#[test]
fn the_exchanges_table_is_read_however_it_is_copied() {
    let positions =
        json!([{"symbol": "GFG27", "quantity": 2}, {"symbol": "GFJ27", "quantity": -1}]);
    let names = "Series\tPosition\tInitial Margin\tMaintenance Margin\tIntraday Force Close Margin";
    let rows = [
        "GF50\tSpread\t3,000.50\t2,100\t900",
        "GFG27\tOutright\t12,000\t8,400\t3,600",
        "GFJ27\tOutright\t12,000\t8,400\t3,600",
    ];
    let table = format!("{names}\n{}", rows.join("\n"));
    let with_rows = |names: &str, row: &dyn Fn(&str) -> String| {
        format!(
            "Margin Rate\nLast Update 18 Dec 2026 18:15:00\n{names}\n{}",
            rows.map(row).join("\n")
        )
    };
    let upright = names.replace('\t', "\n");
    let mut copies = vec![
        format!("{names}\n{}\n{}\n{}", rows[1], rows[2], rows[0]),
        with_rows(&upright, &|row| {
            row.replacen('\t', "\n", 1).replace('\t', " ")
        }),
        with_rows(&upright, &|row| row.replacen('\t', "\n", 1)),
        with_rows(&upright, &|row| {
            row.replacen('\t', "\n", 2).replace('\t', " ")
        }),
        with_rows(&upright, &|row| row.replace('\t', "\n")),
        with_rows(names, &|row| row.replacen('\t', "\n", 1)),
        with_rows(&names.replace('\t', " "), &|row| row.replace('\t', " ")),
        with_rows(
            "ชื่อย่อสัญญา\nสถานะ\nหลักประกันขั้นต้น\nหลักประกันรักษาสภาพ\nหลักประกันปิดฐานะ",
            &|row| row.replacen('\t', "\n", 1),
        ),
    ];
    assert_eq!(read(&copies[1])["sheets"][0]["effective"], "2026-12-18");
    copies.extend(reordered(&table).iter().flat_map(|table| resaved(table)));
    for text in copies {
        let want = json!({"initial": "15000.5", "maintenance": "10500", "forceClose": "4500"});
        check(
            "margin",
            json!({"sheet": {"text": text}, "positions": positions}),
            want,
        );
        assert_eq!(faults(&read(&text)), json!([]), "{text}");
    }
}

#[test]
fn spread_columns_may_come_first() {
    for text in reordered("Underlying\tIM\tMM\tSpread IM\tSpread MM\nS50\t400\t300\t100\t75") {
        let rates = json!({"outright": {"initial": "400"}, "spread": {"maintenance": "75"}});
        check(
            "readMarginSheet",
            json!({"text": text}),
            json!({"sheets": [{"rows": [{"individual": rates}]}]}),
        );
    }
}

#[test]
fn a_margin_says_when_its_sheet_lost_a_row() {
    let text = "Series,Position,IM,MM\nS50H27,Outright,400,300\nGF,Spread,100,75";
    assert_eq!(faults(&read(text)), json!([[3, "required"]]));
    let margin = result(
        "margin",
        &json!({"sheet": {"text": text}, "positions": [{"symbol": "S50H27", "quantity": 1}]}),
    );
    assert!(has_note(&margin, "sheet-rows-skipped"));
}
