//! The shipped margin data against the printed tables in `tests/fixtures/`, to the satang.
//! The tables are split here at their tabs, so that a fault in the library's reader cannot hide one in the data.

use serde_json::{Value, json};

use crate::support::*;

/// Printed names that are not the underlying's code.
const CODES: [(&str, &str); 17] = [
    ("SET50", "S50"),
    ("50 Baht Gold", "GF"),
    ("10 Baht Gold", "GF10"),
    ("Gold Online", "GO"),
    ("GOLD-D", "GD"),
    ("GOLD", "GF"),
    ("Silver Online", "SVF"),
    ("Silver", "SV"),
    ("EUR/USD", "EURUSD"),
    ("USD/JPY", "USDJPY"),
    ("Japanese Rubber", "JRF"),
    ("Brent", "BR"),
    ("5Y", "TGB5"),
    ("3M", "BB3"),
    ("6M", "TBF6"),
    ("CENDEL", "CENTEL"),
    ("Spot Month", "RSS3"),
];

fn code_of(label: &str) -> &str {
    let name = label.trim_start_matches(['↑', '↓', '-', ' ']);
    CODES
        .iter()
        .find(|(printed, _)| name.starts_with(printed))
        .map_or(name.split(' ').next().unwrap(), |(_, code)| code)
}

/// Each maturity that a label names, or else one that any plain row covers.
fn maturities_of(label: &str) -> Vec<&str> {
    let is_maturity = |word: &&str| {
        matches!(
            word.as_bytes(),
            [b'F'..=b'Z', b'1' | b'2', b'0'..=b'9'] | [.., b'0'..=b'9', b'X']
        )
    };
    let named: Vec<&str> = label.split([' ', '(']).filter(is_maturity).collect();
    if named.is_empty() { vec!["Z24"] } else { named }
}

fn rows_of(text: &str, is_wanted: fn(&[&str]) -> bool) -> Vec<Vec<&str>> {
    text.lines()
        .map(|line| line.split('\t').collect::<Vec<_>>())
        .filter(|cells| is_wanted(cells))
        .collect()
}

fn starts_with_digit(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit())
}

fn levels(cells: &[&str]) -> Value {
    let figure = |at: usize| cells.get(at).map(|cell| cell.replace(',', ""));
    let printed = json!({"initial": figure(0), "maintenance": figure(1), "forceClose": figure(2)});
    if starts_with_digit(cells[0]) {
        printed
    } else {
        Value::Null
    }
}

/// Checks the shipped sheet's figures for a row, and that the reader finds the same in the table cut to that row.
fn check_row(request: &Value, header: &str, cells: &[&str], figures: &[&str]) {
    let label = cells[0];
    let (outright, spread) = figures.split_at(figures.len() / 2);
    let want = json!({"lines": [{"rate": {"rates": {"outright": levels(outright), "spread": levels(spread)}}}]});
    for maturity in maturities_of(label) {
        let position = json!({"symbol": format!("{}{maturity}", code_of(label)), "quantity": 1});
        let request = with(request, json!({"positions": [position]}));
        if label.starts_with("Spot Month") {
            return check(
                "margin",
                with(&request, json!({"date": "2024-12-26"})),
                want,
            );
        }
        check(
            "margin",
            with(
                &request,
                json!({"sheet": {"text": format!("{header}\n{}", cells.join("\t"))}}),
            ),
            want.clone(),
        );
        check("margin", request, want.clone());
    }
}

fn shipped_count(file: &str, sheet: &str) -> usize {
    project_file(&format!("src/market/data/{file}"))
        .lines()
        .filter(|line| line.starts_with(sheet))
        .count()
}

#[test]
fn each_rate_of_2023_is_as_printed() {
    let text = project_file("tests/fixtures/margin-2023.tsv");
    let rows = rows_of(&text, |cells| {
        cells.len() == 7 && starts_with_digit(cells[1])
    });
    assert_eq!(
        (rows.len(), shipped_count("margin-rates.csv", "2023-07-12")),
        (151, 151)
    );
    for cells in rows {
        check_row(
            &json!({"sheet": "2023-07-12"}),
            "\tIM\tMM\tFM\tIM\tMM\tFM",
            &cells,
            &cells[1..],
        );
    }
}

#[test]
fn each_rate_of_2012_is_as_printed_for_both_clients() {
    let text = project_file("tests/fixtures/margin-2012.tsv");
    let header = text
        .lines()
        .skip_while(|line| !line.starts_with("Contract\t"))
        .take(3)
        .collect::<Vec<_>>()
        .join("\n");
    let (april, march) = text.split_once("March 12").unwrap();
    for (sheet, printed) in [("2012-04-30", april), ("2012-03-12", march)] {
        let rows = rows_of(printed, |cells| {
            cells.len() >= 11 && starts_with_digit(cells[1])
        });
        assert_eq!(
            (rows.len(), shipped_count("margin-rates.csv", sheet)),
            (38, 38)
        );
        for cells in rows {
            check_row(&json!({"sheet": sheet}), &header, &cells, &cells[3..7]);
            check_row(
                &json!({"sheet": sheet, "client": "institution"}),
                &header,
                &cells,
                &cells[7..11],
            );
        }
    }
}

#[test]
fn each_adjusted_size_is_as_printed() {
    let text = project_file("tests/fixtures/margin-2023.tsv");
    let rows = rows_of(&text, |cells| cells.len() == 3 && cells[1].ends_with('X'));
    assert_eq!(rows.len(), 7);
    for cells in rows {
        for maturity in cells[1].split(' ') {
            let symbol = format!("{}{maturity}", cells[0]);
            check(
                "contract",
                json!({"symbol": symbol}),
                json!({"multiplier": cells[2].replace(',', "")}),
            );
        }
    }
}

#[test]
fn all_108_credits_are_as_printed_and_in_order() {
    let text = project_file("tests/fixtures/margin-2023.tsv");
    let rows = rows_of(&text, |cells| cells.len() == 9 && cells[4] == "A");
    let shipped = project_file("src/market/data/margin-credits.csv");
    let shipped: Vec<&str> = shipped
        .lines()
        .filter(|line| line.starts_with("2023-07-12"))
        .collect();
    let read = result("readMarginSheet", &json!({"text": text}));
    let read = items(&read["sheets"][0]["credits"]);
    assert_eq!([rows.len(), shipped.len(), read.len()], [108; 3]);
    for ((cells, shipped), read) in rows.iter().zip(shipped).zip(read) {
        let first = code_of(cells[2]);
        let second = code_of(cells[5]);
        assert_eq!(
            shipped,
            format!(
                "2023-07-12,{first},{},{second},{},{}%",
                cells[3], cells[6], cells[8]
            )
        );
        let count = |at: usize| cells[at].parse::<i64>().unwrap();
        let want = json!({
            "first": first, "firstContracts": count(3), "second": second, "secondContracts": count(6),
            "credit": format!("0.{}", cells[8]),
        });
        assert!(agrees(&want, read), "{cells:?}: {read}");
    }
}
