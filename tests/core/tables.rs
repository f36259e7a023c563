//! Files, portfolios and price lists. The tables are made up, and exact.

use serde_json::{Value, json};
use tfex_calc::{Cause, decode_text};

use crate::support::*;

const FIVE_MB: usize = 5 * 1024 * 1024;

/// A table of tabs, and the same as a spreadsheet or an editor would save it again.
pub fn resaved(tabs: &str) -> Vec<String> {
    let width = tabs
        .lines()
        .map(|line| line.split('\t').count())
        .max()
        .unwrap()
        + 2;
    let save = |separator: &str, write: &dyn Fn(&str) -> String| {
        let row = |line: &str| {
            line.split('\t')
                .chain(std::iter::repeat(""))
                .take(width)
                .map(write)
                .collect::<Vec<_>>()
        };
        tabs.lines()
            .map(|line| row(line).join(separator) + "\r\n")
            .collect::<String>()
    };
    let number = |cell: &str| cell.replace(',', "").parse::<f64>().ok();
    let quoted = |cell: &str| {
        if cell.contains(',') {
            format!("\"{cell}\"")
        } else {
            cell.to_owned()
        }
    };
    vec![
        tabs.to_owned(),
        format!("\u{FEFF}{}", tabs.replace('\n', "\r\r")),
        save(",", &quoted),
        save(",", &|cell| format!("\"{cell}\"")),
        save(",", &|cell| {
            number(cell).map_or_else(|| quoted(cell), |number| number.to_string())
        }),
        save(";", &str::to_owned),
        save(";", &|cell| {
            number(cell).map_or(cell.to_owned(), |number| {
                number.to_string().replace('.', ",")
            })
        }),
        save("\t", &|cell| format!(" {cell} ")),
    ]
}

/// The line and the cause of each skipped row that looked like data.
pub fn faults(read: &Value) -> Value {
    let faulty = items(&read["reading"]["skipped"])
        .iter()
        .filter(|row| row["reason"]["code"] != "not-data");
    faulty
        .map(|row| json!([row["line"], row["reason"]["code"]]))
        .collect()
}

#[test]
fn files_are_decoded_from_each_encoding() {
    let text = "ราคา,1\r\n";
    let wide = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        mark.encode_utf16()
            .chain(text.encode_utf16())
            .flat_map(bytes)
            .collect()
    };
    let files: [Vec<u8>; 7] = [
        text.into(),
        format!("\u{FEFF}{text}").into(),
        b"\xC3\xD2\xA4\xD2,1\r\n".into(),
        wide("\u{FEFF}", u16::to_le_bytes),
        wide("\u{FEFF}", u16::to_be_bytes),
        wide("", u16::to_le_bytes),
        wide("", u16::to_be_bytes),
    ];
    for bytes in files {
        assert_eq!(decode_text(&bytes).as_deref(), Ok(text), "{bytes:x?}");
    }
    for bytes in [
        &b"PK\x03\x04sheet"[..],
        b"%PDF-1.7",
        b"\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\x01",
    ] {
        assert_eq!(
            decode_text(bytes).map_err(|error| error.cause()),
            Err(Cause::NotText),
            "{bytes:x?}"
        );
    }
}

#[test]
fn each_limit_of_size_and_count_is_refused() {
    assert!(decode_text(&vec![b'1'; FIVE_MB]).is_ok());
    assert_eq!(
        decode_text(&vec![b'1'; FIVE_MB + 1]).map_err(|error| error.cause()),
        Err(Cause::FileTooLarge)
    );
    for name in ["readPrices", "readPortfolio", "readMarginSheet"] {
        check(
            name,
            json!({"text": "1".repeat(FIVE_MB + 1)}),
            refusal("file-too-large", "text"),
        );
    }
    for (name, repeated, most) in [
        ("readPrices", "9\n", 10_000),
        ("readPrices", "9;", 1000),
        ("readPortfolio", "MH27,1\n", 10_000),
        ("readPortfolio", "x\n", 50_000),
        ("readMarginSheet", "x\n", 10_000),
    ] {
        check(
            name,
            json!({"text": repeated.repeat(most + 1)}),
            refusal("too-many", "text"),
        );
    }
}

#[test]
fn an_unclosed_quote_does_not_swallow_the_later_rows() {
    let text = "Symbol,Qty,Note\nS50H27,2,\"hedge\nPTTH27,-3,\n";
    let error = tfex_calc::calculate("readPortfolio", &json!({"text": text})).unwrap_err();
    assert_eq!(
        error.to_string(),
        "text: A quotation mark on line 2 is never closed. Remove it."
    );
    check(
        "readPortfolio",
        json!({"text": "Symbol,Qty,Note\nS50H27,2,\"two\nlines\""}),
        json!({"positions": [{"quantity": 2}]}),
    );
}

#[test]
fn portfolios_are_read_in_each_layout() {
    let want = json!({"positions": [
        {"symbol": "S50H27", "quantity": 2, "price": "1001.5"},
        {"symbol": "PTTH27", "quantity": -1200, "price": "35.25"},
    ]});
    let layouts = [
        "S50H27\t2\t1,001.5\nPTTH27\t-1,200\t35.25",
        "S50H27\tL\t2\t1,001.5\nPTTH27\tS\t1,200\t35.25",
        "Quantity by series\nSymbol\tQty\tPrice\nS50H27\t2\t1,001.5\n\nSymbol\tQty\tPrice\nPTTH27\t(1,200)\t35.25",
        "ชื่อย่อ\tสถานะ\tจำนวน\tราคาทุน\tราคาตลาด\nS50H27\tซื้อ\t๒\t990\t1,001.5\nPTTH27\tขาย\t1,200\t36\t35.25",
        "Series\tLong\tShort\tLast\nS50H27\t2\t-\t1,001.5\nPTTH27\t100\t1,300\t35.25",
        "Symbol\tMarket\tQty\tPrior price\tPrice\nS50H27\tTFEX\t2\t9\t1,001.5\nPTTH27\tTFEX\t-1,200\t9\t35.25",
        "Symbol\tP/L\tQty\tShort margin\tLast\nS50H27\t500\t2\t0\t1,001.5\nPTTH27\t500\t-1,200\t9\t35.25",
        "Series\tL/S\tStart Pos\tActual Pos\tLast\nS50H27\tL\t9\t2\t1,001.5\nPTTH27\tS\t9\t1,200\t35.25",
        "Series\tLast trading day\tQty\tLast\nS50H27\t30/3/2027\t2\t1,001.5\nPTTH27\t30/3/2027\t-1,200\t35.25",
    ];
    let typed = [
        "S50H27 2 1,001.5\nPTTH27 short 1,200 35.25",
        "symbol price qty\nS50H27 1001.5 2\nPTTH27 35.25 -1200",
    ];
    for text in layouts
        .into_iter()
        .flat_map(resaved)
        .chain(typed.map(String::from))
    {
        check("readPortfolio", json!({"text": text}), want.clone());
    }
}

#[test]
fn a_portfolios_wrong_rows_are_listed() {
    let text = "Symbol,Side,Qty\nS50H27,Long,2\nS50H27C980,Long,1\nPTTH27,Long,1,200\nPTT,Long,1\nPTTH27,,1\nPTTH27,Long,x";
    let read = result("readPortfolio", &json!({"text": text}));
    assert_eq!(column(&read["positions"], "quantity"), json!([2]));
    let want = json!([
        [3, "needs-future"],
        [4, "ambiguous-number"],
        [5, "not-a-symbol"],
        [6, "required"],
        [7, "not-a-number"]
    ]);
    assert_eq!(faults(&read), want);
}

#[test]
fn a_short_is_never_read_as_a_long_for_want_of_a_heading() {
    for text in [
        "Symbol,Type,Qty\nPTTH27,Sell,2",
        "PTTH27,2,35,short",
        "ชื่อย่อ,ประเภท,จำนวน\nPTTH27,ขาย,2",
    ] {
        check(
            "readPortfolio",
            json!({"text": text}),
            json!({"positions": [{"quantity": -2}]}),
        );
    }
}

#[test]
fn price_lists_are_read_in_each_layout() {
    let layouts = [
        "999.5\t1,001.25\t1,002",
        "SET50, daily\n999.5\n1,001.25\n1,002",
        "16:15:00\t999.5\n16:15:15\t1,001.25\n16:15:30\t1,002",
        "11 Dec 2026\t1,002\n9 Dec 2026\t1,001.25\n8 Dec 2026\t999.5",
        "วันที่\tราคาเปิด\tราคาที่ใช้ชำระราคา\n11/12/2569\t1\t1,002\n9/12/2569\t1\t1,001.25\n8/12/2569\t1\t999.5",
        "Value\tHigh price\tPrice\n9\t9\t999.5\n9\t9\t1,001.25\n9\t9\t1,002",
        "Date\tClose\n2026-12-11\t1,002\n2026-12-09\t1,001.25\n2026-12-08\t999.5\nAverage\t1,000.92",
    ];
    let typed = [
        "999.5 1,001.25 1,002",
        "999.5, 1,001.25, 1,002",
        "999.5,1001.25,1002",
        "8/12/2026 999.5\n9/12/2026 1,001.25\n11/12/2026 1,002",
    ];
    for text in layouts
        .into_iter()
        .flat_map(resaved)
        .chain(typed.map(String::from))
    {
        check(
            "readPrices",
            json!({"text": text}),
            json!({"prices": ["999.5", "1001.25", "1002"]}),
        );
    }
}

#[test]
fn whole_prices_side_by_side_are_not_read_as_thousands() {
    for text in [
        "980 981 982",
        "980,981,982",
        "Day,Price\n1,980\n2,981\n3,982",
    ] {
        check(
            "readPrices",
            json!({"text": text}),
            json!({"prices": ["980", "981", "982"]}),
        );
    }
    for text in [
        "164 100\n165 200",
        "164,100\n165,200",
        "Price,Volume\n164,100\n165,200",
    ] {
        let want = json!({"prices": ["164", "165"], "volumes": ["100", "200"]});
        check(
            "readPrices",
            json!({"text": text, "withVolumes": true}),
            want,
        );
    }
    for text in ["1,101.5,1,102.5", "65,010,65,020", "980,5", "1,5"] {
        check(
            "readPrices",
            json!({"text": text}),
            refusal("ambiguous-number", "text"),
        );
    }
}

#[test]
fn dates_that_cannot_be_read_get_a_note_since_the_order_is_then_unknown() {
    for text in [
        "Date,Close\nMonday,982\nFriday,981",
        "Date,Close\n4,982\n3,981",
    ] {
        let want = json!({"prices": ["982", "981"], "dates": [], "reading": {"notes": [{"code": "dates-unread"}]}});
        check("readPrices", json!({"text": text}), want);
    }
}

#[test]
fn windows_874_keeps_its_punctuation() {
    assert_eq!(
        decode_text(b"\x80\x85\x91\x92\x93\x94\x95\x96\x97\xDF").as_deref(),
        Ok("€…‘’“”•–—฿")
    );
}

#[test]
fn an_iso_date_is_read_like_any_other() {
    let read = |text: &str| {
        text.parse::<tfex_calc::Date>()
            .map(|date| date.to_string())
            .map_err(|error| error.cause())
    };
    assert_eq!(read("2026-12-1 "), Ok("2026-12-01".into()));
    for signed in ["2026-+1-+1", "+026-01-01", "+1/+1/2026"] {
        assert_eq!(read(signed), Err(Cause::NotADate), "{signed}");
    }
}

/// A table of tabs with its columns in every rotation, forwards and backwards.
pub fn reordered(tabs: &str) -> Vec<String> {
    let rows: Vec<Vec<&str>> = tabs
        .lines()
        .map(|line| line.split('\t').collect())
        .collect();
    let reorder = |turns: usize, is_reversed: bool| {
        let line = |row: &Vec<&str>| {
            let mut cells = row.clone();
            cells.rotate_left(turns);
            if is_reversed {
                cells.reverse();
            }
            cells.join("\t") + "\n"
        };
        rows.iter().map(line).collect()
    };
    (0..rows[0].len())
        .flat_map(|turns| [reorder(turns, false), reorder(turns, true)])
        .collect()
}

#[test]
fn an_order_list_counts_what_was_matched() {
    let want = json!({"positions": [{"quantity": 2}, {"quantity": -1}]});
    for names in [
        "Order No\tSymbol\tSide\tPosition\tPrice\tVolume\tMatched\tStatus",
        "No.\tSeries\tL/S\tO/C\tMatched Price\tOrder Qty\tFilled Qty\tState",
        "เลขที่คำสั่ง\tชื่อย่อ\tซื้อ/ขาย\tเปิด/ปิด\tราคา\tจำนวน\tจำนวนที่จับคู่\tสถานะ",
    ] {
        let orders = "1\tS50H27\tLong\tOpen\t980\t5\t2\tCancelled\n2\tS50H27\tLong\tOpen\t975\t10\t0\tPending";
        let table = format!("{names}\n{orders}\n3\tS50M27\tShort\tOpen\t979\t1\t1\tMatched");
        for text in reordered(&table) {
            let read = result("readPortfolio", &json!({"text": text}));
            let quantities: i64 = items(&read["positions"])
                .iter()
                .map(|row| row["quantity"].as_i64().unwrap())
                .sum();
            assert!(
                agrees(&want, &read) && quantities == 1 && has_note(&read, "orders-counted"),
                "{text}\n{read}"
            );
        }
    }
}

#[test]
fn without_a_matched_column_only_a_whole_match_is_counted() {
    let text = "Order,Symbol,Qty,Status\n1,S50H27,5,Matched\n2,S50H27,9,Cancelled\n3,S50H27,9,Expired\n4,S50H27,9,Open";
    let read = result("readPortfolio", &json!({"text": text}));
    assert_eq!(column(&read["positions"], "quantity"), json!([5]));
    assert_eq!(
        faults(&read),
        json!([
            [3, "matched-unknown"],
            [4, "matched-unknown"],
            [5, "matched-unknown"]
        ])
    );
    check(
        "readPortfolio",
        json!({"text": "Symbol,Qty,Status\nS50H27,5-,Open"}),
        json!({"positions": [{"quantity": -5}]}),
    );
}

#[test]
fn columns_can_be_named_in_place_of_a_header() {
    for (name, text, columns, want) in [
        (
            "readPrices",
            "a,b,c\n46370,7,980",
            "date unused price",
            json!({"prices": ["980"], "dates": ["2026-12-14"]}),
        ),
        (
            "readPrices",
            "Date,Open,Close\n46370,7,980",
            "date price",
            json!({"prices": ["7"]}),
        ),
        (
            "readPortfolio",
            "980,3,Sell,S50H27",
            "price quantity side symbol",
            json!({"positions": [{"quantity": -3}]}),
        ),
        (
            "readMarginSheet",
            "20,30,PTT",
            "maintenance initial symbol",
            json!({"sheets": [{"rows": [{"underlying": "PTT"}]}]}),
        ),
        (
            "readPrices",
            "1,2",
            "date volume",
            refusal("column-missing", "columns"),
        ),
        (
            "readPrices",
            "1,2",
            "price price",
            refusal("duplicate", "columns[1]"),
        ),
        (
            "readPrices",
            "1,2",
            "price strike",
            refusal("unknown-choice", "columns[1]"),
        ),
    ] {
        check(
            name,
            json!({"text": text, "columns": columns.split(' ').collect::<Vec<_>>()}),
            want,
        );
    }
}
