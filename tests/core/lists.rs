//! Lists of trades in particular layouts. They are made up, and their readings are model-labelled.

use serde_json::{Value, json};
use tfex_calc::{CalcError, calculate};

use crate::support::*;

/// The lines of a list, with `/` between them.
fn read(lines: &str, more: Value) -> Result<Value, CalcError> {
    calculate(
        "readTrades",
        &with(&json!({"text": lines.replace(" / ", "\n")}), more),
    )
}

/// "2@980 -2@990", with some more of each trade's fields.
fn in_short(list: &Value, fields: &[&str]) -> String {
    let trade = |fill: &Value| {
        let more = fields
            .iter()
            .map(|field| format!(":{}", fill[field].as_str().unwrap_or("")));
        format!(
            "{}@{}{}",
            fill["quantity"],
            fill["price"].as_str().unwrap(),
            more.collect::<String>()
        )
    };
    items(&list["fills"])
        .iter()
        .map(trade)
        .collect::<Vec<_>>()
        .join(" ")
}

#[track_caller]
fn assert_reads(table: &[(&str, &str)], fields: &[&str]) {
    let fault = |&(lines, want): &(&str, &str)| {
        let got = read(lines, json!({}))
            .map_or_else(|error| error.to_string(), |list| in_short(&list, fields));
        (got != want).then(|| format!("{lines}\n  want {want}\n  got  {got}"))
    };
    let faults: Vec<String> = table.iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_side_is_found_from_what_the_cells_say() {
    assert_reads(
        &[
            (
                "Symbol,Zzz,Qty,Price / S50H27,STO,2,980 / S50H27,BTC,2,970",
                "-2@980 2@970",
            ),
            (
                "Symbol,Action,Qty,Price / S50H27,Sell Short,2,980 / S50H27,Cover,2,970",
                "-2@980 2@970",
            ),
            ("Symbol,Action,Qty,Price / S50H27,Exit Long,2,980", "-2@980"),
            (
                "Symbol,รายการ,Qty,Price / S50H27,เปิด Short,2,980 / S50H27,ปิด Short,1,970",
                "-2@980 1@970",
            ),
            (
                "Symbol,รายการ,Qty,Price / S50H27,ซื้อ,2,980 / S50H27,ปิดสถานะซื้อ,2,990",
                "2@980 -2@990",
            ),
            (
                "Symbol,Type,Direction,Qty,Price / S50H27,sell,in,1,980 / S50H27,buy,in/out,3,970",
                "-1@980 3@970",
            ),
            ("Symbol,Side,Qty,Price / S50H27C980,Sell Call,2,28", "-2@28"),
            ("Symbol,Position,Qty,Price / S50H27,-2,2,980", "-2@980"),
            (
                "Symbol,Buy Qty,Sell Qty,Price / S50H27,2,,980 / S50H27,-,1,990",
                "2@980 -1@990",
            ),
            (
                "Symbol,Qty,Buy Price,Sell Price / S50H27,2,980,990 / S50M27,1,,975",
                "2@980 -2@990 -1@975",
            ),
            (
                ",Long,,Short, / Symbol,Qty,Price,Qty,Price / S50H27,2,980,0,0 / S50M27,0,0,3,975",
                "2@980 -3@975",
            ),
            (
                "Symbol,Side,Qty,Price,Note / S50H27,Buy,2,980,sell at 1000 / S50H27,Buy,1,975,",
                "2@980 1@975",
            ),
            ("S50H27,Sell to Close,2,990", "-2@990"),
            (
                "Symbol  Trade Side  Matched Qty  Price / S50H27  Sell to Open  2  990",
                "-2@990",
            ),
        ],
        &[],
    );
    assert_reads(
        &[(
            "Symbol,C/P,Strike,Side,Qty,Price / S50H27,C,980,Long,1,28",
            "1@28:S50H27C980",
        )],
        &["symbol"],
    );
}

#[test]
fn a_side_can_be_in_a_title_or_follow_from_what_is_held() {
    assert_reads(
        &[
            (
                "Buy / Symbol,Qty,Price / S50H27,2,980 / Sell / Symbol,Qty,Price / S50H27,2,990",
                "2@980 -2@990",
            ),
            (
                "Symbol,Qty,Price / รายการขาย / S50H27,2,990 / รายการซื้อ / S50H27,1,980",
                "-2@990 1@980",
            ),
            ("Short positions / S50H27 2 990", "-2@990"),
            (
                "Symbol,Action,Qty,Price / S50H27,Long,2,980 / S50H27,Close,2,990",
                "2@980 -2@990",
            ),
            (
                "Symbol,Action,Qty,Price / S50H27,Short,2,980 / S50H27,ปิด,1,990 / S50M27,ปิด,1,990",
                "-2@980 1@990",
            ),
            ("Symbol,Side,Amount,Price / S50H27,Sell,2,980", "-2@980"),
            (
                "Symbol,Side,Qty,จุดเข้า,จุดออก / S50H27,Short,2,980,970",
                "-2@980 2@970",
            ),
        ],
        &[],
    );
}

#[test]
fn signed_money_is_asked_about_when_nothing_else_gives_the_sides() {
    for (lines, column, cell) in [
        (
            "Symbol,Qty,Price,Amount / S50H27,2,980,-392000 / S50H27,2,990,396000",
            "Amount",
            "-392000",
        ),
        (
            "Symbol,Qty,Price,Debit,Credit / S50H27,2,980,392000, / S50H27,2,990,,396000",
            "Debit",
            "392000",
        ),
    ] {
        assert_eq!(read(lines, json!({})).unwrap_err().code(), "needs-answer");
        let answers = json!({"answers": [{"column": column, "cell": cell, "choice": "buy"}]});
        assert_eq!(
            in_short(&read(lines, answers).unwrap(), &[]),
            "2@980 -2@990"
        );
    }
    let text = "Symbol,Qty,Avg Price,Last,Unrealized P/L\nS50H27,2,980,985,-2000";
    check(
        "readPortfolio",
        json!({"text": text}),
        refusal("column-not-found", "text"),
    );
}

#[test]
fn a_heading_with_vat_in_it_is_read_by_its_figures() {
    for (headings, cells, fee) in [
        ("Commission,Commission VAT", "60,4.2", "64.2"),
        ("Commission,Commission VAT", "60,64.2", "64.2"),
        (
            "Commission,Commission VAT,Trading Fee,Trading Fee VAT",
            "60,4.2,14,0.98",
            "79.18",
        ),
        (
            "Commission incl. VAT,Trading Fee incl. VAT",
            "64.2,14.98",
            "79.18",
        ),
        ("ค่าธรรมเนียม (ไม่รวม VAT)", "60", "64.2"),
        ("Total Fee (excl. VAT)", "60", "64.2"),
        ("Commission,Total Fee (excl. VAT)", "60,74", "79.18"),
    ] {
        let lines = format!("Symbol,Side,Qty,Price,{headings} / S50H27,Buy,2,980,{cells}");
        assert_reads(&[(&lines, &format!("2@980:{fee}"))], &["fee"]);
    }
}

#[test]
fn a_date_is_found_under_its_other_headings() {
    assert_reads(
        &[
            (
                "วัน/เดือน/ปี,Symbol,Side,Qty,Price / 17/12/2569,S50H27,Buy,2,980",
                "2@980:2026-12-17",
            ),
            (
                "ว/ด/ป,Symbol,Side,Qty,Price / 20261217,S50H27,Buy,2,980",
                "2@980:2026-12-17",
            ),
            (
                "Date,Symbol,Side,Qty,Price / Thu 17 Dec 2026,S50H27,Buy,2,980",
                "2@980:2026-12-17",
            ),
            (
                "Time (UTC),Symbol,Side,Qty,Price / 2026-12-17 14:00:00,GOH27,Buy,1,4200",
                "1@4200:2026-12-18",
            ),
            (
                "Time (GMT+7),Symbol,Side,Qty,Price / 2026-12-17 14:00:00,GOH27,Buy,1,4200",
                "1@4200:2026-12-17",
            ),
            (
                "Symbol,Side,Qty,Price,Placing Time,Closing Time / S50H27,Buy,2,980,2026-12-17 10:00,2026-12-18 11:00",
                "2@980:2026-12-18",
            ),
            (
                "วันที่ซื้อ,วันที่ขาย,สัญญา,จำนวน,ราคาซื้อ,ราคาขาย / 2026-12-18,2026-12-17,S50H27,2,980,990",
                "-2@990:2026-12-17 2@980:2026-12-18",
            ),
        ],
        &["date"],
    );
}

#[test]
fn a_row_that_cannot_be_what_it_seems_is_left_out_and_named() {
    for (last, row, code) in [
        (
            "Cancel Time",
            "2026-12-17,S50H27,Buy,2,970,10:30:00",
            "matched-unknown",
        ),
        ("Fee", "2026-12-17,S50H27,Buy,2,1,005.5", "columns-unclear"),
        ("Fee", "26/12/17,S50H27,Buy,2,970,", "ambiguous-year"),
    ] {
        let lines =
            format!("Date,Symbol,Side,Qty,Price,{last} / 2026-12-17,S50H27,Buy,2,980, / {row}");
        let list = read(&lines, json!({})).unwrap();
        assert_eq!(in_short(&list, &[]), "2@980");
        assert_eq!(list["reading"]["skipped"][0]["reason"]["code"], code);
    }
}

#[test]
fn only_matched_contracts_count() {
    assert_reads(
        &[
            (
                "Order,Symbol,Side,Qty,Cancelled,Balance,Price / 1,S50H27,B,5,2,1,980 / 2,S50H27,B,5,5,0,970",
                "2@980",
            ),
            (
                "Symbol,Side,Qty,Price,Matched,Matched Price / S50H27,S,5,985,3,986 / S50H27,S,5,999,0,0",
                "-3@986",
            ),
            (
                "Symbol,Side,Qty,Price,Status / S50H27,Buy,2,980,Filled / S50H27,Buy,9,970,Open",
                "2@980",
            ),
            (
                "Symbol,Side,Qty,Price,Zzz / S50H27,Buy,2,980,Filled / S50H27,Buy,9,970,Rejected",
                "2@980",
            ),
            (
                "Symbol,Side,Qty,Entry,Exit,Status / S50H27,Short,2,980,970,Closed / S50H27,Long,1,975,999,Open",
                "-2@980 2@970 1@975",
            ),
        ],
        &[],
    );
}

#[test]
fn every_charge_counts_once() {
    let table = [
        ("Commission,VAT", "60,4.2", "64.2"),
        ("Commission,Exchange Fee,VAT", "-60,-7,-4.69", "71.69"),
        ("Commission,Exchange Fee,VAT", "60,7,4.2", "71.2"),
        ("Commission,VAT", "64.2,4.2", "64.2"),
        ("Commission,VAT", "60,7", "64.2"),
        ("Commission,VAT,Fee", "60,4.2,64.2", "64.2"),
        (
            "Commission,Trading Fee,Total Fee,VAT",
            "60,7,67,4.69",
            "71.69",
        ),
        ("Commission,Total Fee,VAT", "60,67,4.69", "71.69"),
        ("Commission,Total Fee", "60,71.69", "71.69"),
        ("Comm %,Commission,VAT %", "0.1,60,7", "64.2"),
        ("Fee per contract,Fee", "32.1,64.2", "64.2"),
        ("Fee,VAT", "60,4.2", "64.2"),
        ("Commission,Fee,Swap", "-42.8,0,0", "42.8"),
        ("Commission,VAT", "60,9.99", ""),
    ];
    for (names, cells, fee) in table {
        let lines = format!("Symbol,Side,Qty,Price,{names} / S50H27,Buy,2,980,{cells}");
        assert_reads(&[(&lines, &format!("2@980:{fee}"))], &["fee"]);
    }
    assert_reads(
        &[
            (
                "Symbol,Side,Qty,Entry,Exit,Fee / S50H27,Long,1,980,990,128.41",
                "1@980:64.2 -1@990:64.21",
            ),
            (
                "Symbol,Side,Qty,Entry,Exit,Entry Fee,Exit Fee / S50H27,Long,1,980,990,50,70",
                "1@980:50 -1@990:70",
            ),
            // The balance shows that no VAT came on top.
            (
                "Symbol,Side,Qty,Price,Commission,Balance / S50H27,Buy,1,980,50,9950 / S50H27,Sell,1,990,50,11900",
                "1@980:50 -1@990:50",
            ),
        ],
        &["fee"],
    );
}

#[test]
fn dates_and_times_are_bangkoks_trading_days() {
    let table = [
        ("Time", "2026-12-18T08:05:30Z", "2026-12-18:15:05:30"),
        ("Time", "2026-12-18T16:00:00Z", "2026-12-21:23:00:00"),
        ("Time", "2026-12-19 02:30", "2026-12-21:02:30:00"),
        ("Time", "2026-12-17 02:30", "2026-12-17:02:30:00"),
        ("Time", "2026-12-30 21:00", "2027-01-04:21:00:00"),
        ("Time", "12/18/2026 2:05 PM", "2026-12-18:14:05:00"),
        ("Date", "46374.625", "2026-12-18:15:00:00"),
        ("Date", "2026-12-17T17:00:00.000Z", "2026-12-18:"),
        ("timestamp", "1797581130000", "2026-12-18:15:05:30"),
        ("Date,Time", "18/12/2569,14.05 น.", "2026-12-18:14:05:00"),
        ("Date,Time", "20261218,140530", "2026-12-18:14:05:30"),
        (
            "Trading day,Time",
            "2026-12-21,22:00:00",
            "2026-12-21:22:00:00",
        ),
        (
            "Settlement Date,Date",
            "2026-12-21,2026-12-18",
            "2026-12-18:",
        ),
        // The other reading, 12 April, is a Sunday.
        ("Date", "04/12/2026", "2026-12-04:"),
    ];
    for (names, cells, moment) in table {
        let lines = format!("{names},Symbol,Side,Qty,Price / {cells},GOH27,Buy,1,4200");
        assert_reads(&[(&lines, &format!("1@4200:{moment}"))], &["date", "time"]);
    }
    assert_reads(
        &[
            (
                "Time,Symbol,Side,Qty,Price / 2026-12-21 10:00,GOH27,Sell,1,2 / 2026-12-18 22:00,GOH27,Buy,1,1",
                "1@1 -1@2",
            ),
            (
                "Deal No,Symbol,Side,Qty,Price / 12,GOH27,Sell,1,2 / 11,GOH27,Buy,1,1",
                "1@1 -1@2",
            ),
        ],
        &[],
    );
}

#[test]
fn what_a_list_does_not_settle_is_asked() {
    // A list, its question's kind, column and cell, an answer, and what is then read.
    let table = [
        (
            "Symbol,Flag,Qty,Price / S50H27,2nd-S,2,980",
            ["side", "Flag", "2nd-S"],
            "sell",
            "-2@980",
        ),
        (
            "Symbol,Side,Qty,Price / S50H27,2,3,980",
            ["side", "Side", "2"],
            "sell",
            "-3@980",
        ),
        (
            "Symbol,Side,Qty,Price / S50H27,Buy,1,980 / S50H27,Flip,2,990",
            ["side", "Side", "Flip"],
            "sell",
            "1@980 -2@990",
        ),
        (
            "S50H27 vente 2 980",
            ["side", "#6", "vente"],
            "sell",
            "-2@980",
        ),
        (
            "Symbol,Side,Position,Qty,Price / S50H27,Long,Close,2,980",
            ["closing", "Side", "Long Close"],
            "sell",
            "-2@980",
        ),
        (
            "Symbol,Side,Position,Qty,Price / S50H27,Long,Close,2,980",
            ["closing", "Side", "Long Close"],
            "buy",
            "2@980",
        ),
        (
            "Symbol,Type,Action,Qty,Price / S50H27,Buy,Open,2,980 / S50H27,Buy,Close,2,990",
            ["closing", "Type", "Buy Close"],
            "sell",
            "2@980 -2@990",
        ),
        (
            "Symbol,Side,Qty,Price,Action / S50H27,Long,2,980,Sell",
            ["conflict", "Action", ""],
            "unused",
            "2@980",
        ),
        (
            "Symbol,Side,Qty,Price / S50H27,Long,2,980 / S50H27,Long,-2,990",
            ["conflict", "Side", ""],
            "unused",
            "2@980 -2@990",
        ),
        (
            "Symbol,Side,Qty,Price,Status / S50H27,B,2,980,M / S50H27,B,5,970,C",
            ["status", "Status", "C"],
            "not-matched",
            "2@980",
        ),
        (
            "Symbol,Side,Qty,Price,Status / S50H27,B,5,980,Partially filled",
            ["status", "Status", "Partially filled"],
            "matched",
            "5@980",
        ),
        (
            "Symbol,Side,Qty,Price,Zzz / S50H27,B,2,980,North / S50H27,B,1,970,South",
            ["status", "Zzz", "North"],
            "unused",
            "2@980 1@970",
        ),
        (
            "Symbol,Side,Qty,Price,Note / S50H27,B,2,980,hedge / S50H27,B,1,970,cancelled",
            ["status", "Note", "cancelled"],
            "not-matched",
            "2@980",
        ),
        (
            "Symbol,Side,Qty,Got,Price / S50H27,B,5,2,980",
            ["column", "Got", ""],
            "quantity",
            "2@980",
        ),
        (
            "Symbol,Side,Qty,Price,Zzz / S50H27,B,2,980,981.5",
            ["column", "Zzz", ""],
            "price",
            "2@981.5",
        ),
        (
            "Symbol,Side,Amount,Price / S50H27,B,200,980",
            ["column", "Amount", ""],
            "quantity",
            "200@980",
        ),
        (
            "Date,Symbol,Side,Qty,Price / 02/11/2026,S50H27,B,1,1 / 01/12/2026,S50H27,S,1,2",
            ["date-order", "Date", ""],
            "month-first",
            "-1@2 1@1",
        ),
        (
            "Symbol,Qty,Cost,Last / S50H27,-1,970,985 / Symbol,Side,Qty,Price / S50H27,Buy,1,980",
            ["section", "Symbol, Qty, Cost, Last", ""],
            "used",
            "-1@970 1@980",
        ),
    ];
    for (lines, [kind, column, cell], choice, want) in table {
        let error = read(lines, json!({})).expect_err(lines);
        let question = error
            .question()
            .unwrap_or_else(|| panic!("{lines}: {error}"));
        let asked = [
            question.kind.code(),
            &question.column,
            question.cell.as_deref().unwrap_or(""),
        ];
        assert_eq!(asked, [kind, column, cell], "{lines}");
        assert!(
            error.message().contains(column) && error.message().contains(choice),
            "{error}"
        );
        let list = read(
            lines,
            json!({"answers": [{"column": column, "cell": cell, "choice": choice}]}),
        )
        .expect(lines);
        assert_eq!(in_short(&list, &[]), want, "{lines}");
        assert_eq!(list["reading"]["answered"][0]["choice"], choice);
    }
}

#[test]
fn a_refusal_names_what_is_missing_and_what_was_seen() {
    for (lines, missing, seen) in [
        (
            "Date,Symbol,Side,Qty / 2026-12-18,S50H27,Buy,2",
            "price",
            "Date, Symbol, Side, Qty",
        ),
        (
            "Symbol,Side,Price / S50H27,Buy,980.5",
            "quantity",
            "Symbol, Side, Price",
        ),
        (
            "Date,Side,Qty,Price / 2026-12-18,Buy,2,980",
            "symbol",
            "Date, Side, Qty, Price",
        ),
    ] {
        let want = format!(
            "text: No column holds this: {missing}. The columns that were seen are: {seen}."
        );
        assert_eq!(read(lines, json!({})).unwrap_err().to_string(), want);
    }
}

#[test]
fn every_column_and_row_is_accounted_for() {
    let lines = "December / Account,Symbol,Side,Qty,Price,Comm Rate,Commission,VAT,Total Fee,Zzz / \
        7,S50H27,Buy,2,980,0.1,60,4.2,64.2,392000 / 7,S50,Buy,2,980,0.1,60,4.2,64.2,392000 / Total,,,4";
    let reading = &read(lines, json!({})).unwrap()["reading"];
    assert_eq!(
        reading["columns"],
        json!(["Symbol", "Side", "Qty", "Price", "Total Fee"])
    );
    assert_eq!(
        column(&reading["unusedColumns"], "reason"),
        json!(["not-needed", "rate", "in-total", "in-total", "unknown"])
    );
    assert_eq!(
        column(&column(&reading["skipped"], "reason"), "code"),
        json!(["not-data", "not-a-symbol", "not-data"])
    );
}

#[test]
fn a_lists_own_figures_are_checked() {
    let deals = "Date,Symbol,Side,Qty,Price,Fee,Profit / 2026-12-17,S50H27,Buy,2,980,100,0 / 2026-12-18,S50H27,Sell,2,990,100";
    let balances =
        "Symbol,Side,Qty,Price,Fee,Balance / S50H27,Buy,2,980,100,9900 / S50H27,Sell,2,990,100";
    let held = "Symbol,Qty,Avg Cost,Last,Unrealized P/L / S50H27,2,980,985";
    for (lines, figure, differs) in [
        (deals, "4000", false),
        (deals, "3800", false),
        (deals, "-4000", true),
        (balances, "13800", false),
        (balances, "5800", true),
        (held, "2000", false),
        (held, "-2000", true),
    ] {
        let list = read(&format!("{lines},{figure}"), json!({})).unwrap();
        assert_eq!(
            has_note(&list, "profit-differs"),
            differs,
            "{lines},{figure}"
        );
    }
}

#[test]
fn json_is_read_in_each_shape() {
    let record = r#"{"symbol": "S50H27", "side": "Sell", "qty": 2, "px": 980.5, "fee": {"cost": 64.2, "currency": "THB"}}"#;
    for text in [
        format!("[{record}]"),
        record.to_owned(),
        format!(r#"{{"ok": true, "result": {{"trades": [{record}]}}}}"#),
        r#"{"columns": ["symbol", "qty", "price", "fee"], "data": [["S50H27", -2, 980.5, 64.2]]}"#
            .to_owned(),
    ] {
        assert_reads(&[(&text, "-2@980.5:64.2")], &["fee"]);
    }
    assert_reads(
        &[(&format!("{record}\n{record}"), "-2@980.5 -2@980.5")],
        &[],
    );
    let nested = r#"[{"symbol": "S50H27", "side": "buy", "qty": 2, "price": 981, "tags": ["a"]}]"#;
    let list = read(nested, json!({})).unwrap();
    assert_eq!(list["reading"]["unusedColumns"][0]["column"], "tags");
    check(
        "readTrades",
        json!({"text": format!("[{record}")}),
        refusal("not-json", "text"),
    );
}

#[test]
fn a_report_counts_each_trade_once_and_offers_its_deposits() {
    for (name, fees, transfers) in [
        ("mt4-statement.htm", ["0", "0", "0"], json!([])),
        ("mt5-report.html", ["42.8"; 3], json!(["90000", "-5000"])),
    ] {
        let list = result(
            "readTrades",
            &json!({"text": project_file(&format!("tests/fixtures/lists/{name}"))}),
        );
        let want = format!(
            "2@980:2026-12-14:{} -2@1000:2026-12-17:{} 2@995:2026-12-17:{}",
            fees[0], fees[1], fees[2]
        );
        assert_eq!(in_short(&list, &["date", "fee"]), want);
        assert_eq!(column(&list["transfers"], "amount"), transfers);
        assert_eq!(list["reading"]["notes"], json!([]), "{name}");
        let reasons = column(&column(&list["reading"]["skipped"], "reason"), "code");
        let is_harmless = |code: &Value| {
            ["not-data", "not-matched", "listed-elsewhere"].contains(&code.as_str().unwrap())
        };
        assert!(
            items(&reasons).iter().all(is_harmless),
            "{}",
            list["reading"]["skipped"]
        );
    }
}

#[test]
fn a_report_of_a_period_has_the_entries_from_before_it() {
    let whole = project_file("tests/fixtures/lists/mt5-report.html");
    let text: String = whole
        .lines()
        .filter(|line| !line.contains("<td>701</td>"))
        .collect();
    assert_eq!(
        in_short(&result("readTrades", &json!({"text": text})), &[]),
        "2@980 -2@1000 2@995"
    );
}

#[test]
fn html_is_read_as_its_reader_would_see_it() {
    let text = "<script>document.write('<tr><td>PTTH27<td>Buy<td>9<td>9')</script><table><tr><th>Date<th>Symbol<th>Side<th>Qty<th>Price\
        <tr><td rowspan=2>2026-12-18<td><b>S50</b>H27<td>Buy<td>2<td>1&nbsp;000.5<!-- <td>7 --><tr><td>S50H27<td>Sell<td hidden>8<td>1<td>990</table>";
    assert_reads(
        &[(text, "2@1000.5:2026-12-18 -1@990:2026-12-18")],
        &["date"],
    );
    let wide = format!("<table>{}", "<tr><td colspan=1000>x".repeat(6000));
    check(
        "readTrades",
        json!({"text": wide}),
        refusal("too-many", "text"),
    );
}

#[test]
fn the_columns_reported_of_positions_are_taken_back() {
    for text in ["2026-12-14,S50H27,2,960", "2026-12-14,S50H27,B,2,960"] {
        let read = calculate("readPortfolio", &json!({"text": text})).unwrap();
        let told = json!({"text": text, "columns": read["reading"]["roles"]});
        let again = calculate("readPortfolio", &told).unwrap();
        assert_eq!(again["positions"], read["positions"], "{text}");
    }
}
