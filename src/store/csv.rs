//! CSV that Excel opens with Thai intact and never runs as a formula.

/// Excel takes a file as UTF-8 only when it starts with this.
const BYTE_ORDER_MARK: char = '\u{FEFF}';

pub(crate) enum CsvCell {
    /// Written as it is, so that a negative stays a number.
    Number(String),
    Text(String),
}

fn quoted(text: &str) -> String {
    let could_run = text.starts_with(['\t', '\r'])
        || text
            .trim_start()
            .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    format!(
        "\"{}{}\"",
        if could_run { "'" } else { "" },
        text.replace('"', "\"\"")
    )
}

pub(crate) fn to_csv(rows: &[Vec<CsvCell>]) -> String {
    let mut csv = String::from(BYTE_ORDER_MARK);
    for row in rows {
        let cell = |cell: &CsvCell| match cell {
            CsvCell::Number(number) => number.clone(),
            CsvCell::Text(text) => quoted(text),
        };
        csv += &row.iter().map(cell).collect::<Vec<_>>().join(",");
        csv += "\r\n";
    }
    csv
}

#[cfg(test)]
#[test]
fn text_stays_text_and_numbers_stay_numbers() {
    let texts =
        ["ราคา, \"ปิด\"", "=1+1", " @SUM(A1)", "-2+3", "\tx"].map(|text| CsvCell::Text(text.into()));
    let rows = [texts.into(), vec![CsvCell::Number("-1560.5".into())]];
    let expected =
        "\u{FEFF}\"ราคา, \"\"ปิด\"\"\",\"'=1+1\",\"' @SUM(A1)\",\"'-2+3\",\"'\tx\"\r\n-1560.5\r\n";
    assert_eq!(to_csv(&rows), expected);
}
