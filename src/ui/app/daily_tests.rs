//! The portfolio's four jobs, without a browser: starting, judging, meeting a call, and looking back.

use serde_json::{Value, json};

use super::account_tests::{holding, press, reader, results, trades};
use super::session::Session;
use super::tests::{cards_of, cautions, problems, typed};
use crate::store::Inputs;
use crate::ui::form::Layout;
use crate::ui::i18n::Lang;
use crate::ui::pages::calculator_named;
use crate::ui::report::{Block, DayResult};

fn headlines(layout: &Layout) -> String {
    let shown = layout.report.headlines.iter().map(|one| {
        let [label, value] = [&one.label, &one.value].map(|text| text.translate(Lang::English));
        format!("{label} {value}")
    });
    shown.collect::<Vec<_>>().join("; ")
}

fn answer(layout: &Layout) -> Value {
    results(layout)[0].clone()
}

fn on_tab(session: &mut Session, tab: &str) -> Layout {
    session.choose_mode(tab);
    session.layout()
}

fn type_all(session: &mut Session, fields: &[(&str, &str)]) -> Layout {
    for (name, text) in fields {
        typed(session, name, text);
    }
    session.layout()
}

fn emptied() -> Session {
    let mut session = reader(&[("broker.all.perContract", "60")]);
    session.go(calculator_named("portfolio").unwrap());
    press(&mut session, "Start my own");
    session
}

const SCREEN: [(&str, &str); 5] = [
    ("start.equity", "61,300"),
    ("start.positions[0].quantity", "3"),
    ("start.positions[0].symbol", "S50H27"),
    ("start.positions[0].cost", "988.4"),
    ("start.positions[0].price", "975"),
];

/// At an initial margin of 14,000, whose maintenance level is 9,800.
fn started() -> Session {
    let mut session = emptied();
    type_all(&mut session, &SCREEN);
    press(&mut session, "Start with these");
    session.set(&Inputs::of(&[
        ("broker.rates[0].underlying", &"S50"),
        ("broker.rates[0].initial", &14_000),
        ("broker.rates[0].maintenance", &9_800),
    ]));
    session
}

#[test]
fn the_brokers_screen_gives_its_equity_with_the_loss_taken_off_once() {
    let mut session = started();
    let layout = session.layout();
    assert_eq!(
        headlines(&layout),
        "Equity ฿61,300.00; IM ฿42,000.00; Can withdraw ฿19,300.00"
    );
    assert_eq!(answer(&layout)["openProfit"], "-8040");
    // 975 − (61,300 − 29,400) ÷ 600 = 921.83
    let safety = on_tab(&mut session, "safety");
    assert_eq!(answer(&safety)["groups"][0]["callBelow"], "921.9");
}

#[test]
fn a_start_needs_the_price_now_and_can_do_without_the_cost() {
    let mut session = emptied();
    let layout = type_all(&mut session, &SCREEN[..4]);
    assert_eq!(
        layout.fields[layout.problems[0].field.unwrap()].path,
        SCREEN[4].0
    );
    type_all(&mut session, &[(SCREEN[3].0, ""), SCREEN[4]]);
    let account = answer(&press(&mut session, "Start with these"));
    assert_eq!([&account["equity"], &account["openProfit"]], ["61300", "0"]);
}

#[test]
fn a_start_with_an_option_keeps_the_stated_equity() {
    let mut session = emptied();
    type_all(&mut session, &SCREEN);
    type_all(
        &mut session,
        &[
            (SCREEN[2].0, "S50H27P950"),
            (SCREEN[3].0, "12"),
            (SCREEN[4].0, "9"),
            ("spot", "974"),
        ],
    );
    assert_eq!(
        answer(&press(&mut session, "Start with these"))["equity"],
        "61300"
    );
}

#[test]
fn a_start_in_an_expired_series_blames_its_symbol() {
    let mut session = emptied();
    type_all(&mut session, &SCREEN);
    let layout = typed(&mut session, SCREEN[2].0, "S50H26");
    assert!(layout.field(SCREEN[2].0).unwrap().error.is_some());
}

#[test]
fn no_tab_gives_a_verdict_until_the_equity_the_prices_and_the_rates_are_known() {
    for (trade, known, asked) in [
        (
            ",S50H27,1,980",
            ("now.S50H27", "900"),
            "No deposit has been given",
        ),
        (
            ",S50H27,1,980",
            ("deposit", "100"),
            "No price now for S50H27",
        ),
    ] {
        let mut session = holding(&[trade]);
        typed(&mut session, known.0, known.1);
        for tab in ["account", "safety", "call"] {
            let layout = on_tab(&mut session, tab);
            assert!(headlines(&layout).ends_with("Standing Unknown"), "{tab}");
            assert!(cautions(&layout).contains(asked), "{tab}");
        }
    }
    let mut session = holding(&[",NEWCOH27,1,10"]);
    type_all(&mut session, &[("deposit", "100"), ("now.NEWCOH27", "9")]);
    assert!(headlines(&on_tab(&mut session, "safety")).ends_with("IM Unknown; Standing Unknown"));
}

#[test]
fn the_margin_is_asked_for_once_whatever_the_reply() {
    let mut session = holding(&[",S50H27,2,980"]);
    assert!(
        typed(&mut session, "brokerRate", "-5")
            .field("brokerRate")
            .unwrap()
            .error
            .is_some()
    );
    typed(&mut session, "brokerRate", "15,000");
    let layout = press(&mut session, "Keep this rate");
    assert_eq!(answer(&layout)["margin"]["initial"], "30000");
    assert_eq!(session.shared.get("broker.rates[0].setOn"), "2026-12-21");
    assert!(layout.field("brokerRate").is_none());

    let mut session = holding(&[",S50H27,2,980", ",PTTH27,2,32"]);
    assert!(
        press(&mut session, "Use the built-in")
            .field("brokerRate")
            .is_none()
    );
}

#[test]
fn a_gap_is_explained_and_its_adjustment_is_no_result() {
    let mut session = holding(&["2026-12-17,S50H27,1,980,0", "2026-12-18,S50H27,-1,985,0"]);
    let layout = type_all(
        &mut session,
        &[("deposit", "50000"), ("statedEquity", "46000")],
    );
    let said = layout.field("statedEquity").unwrap().notes[0].translate(Lang::English);
    assert!(
        said.contains("฿5,000.00 lower") && said.contains("a withdrawal is missing"),
        "{said}"
    );
    let account = answer(&press(&mut session, "Record an adjustment"));
    assert_eq!(
        [&account["equity"], &account["adjustments"]],
        ["46000", "-5000"]
    );
    assert_eq!(account["equityGap"], Value::Null);
    let record = answer(&on_tab(&mut session, "results"));
    assert_eq!(record["net"], "1000");
    assert_eq!(record["byDay"][0]["deposits"], "50000");
}

#[test]
fn a_gap_cannot_be_recorded_while_a_price_is_missing() {
    let mut session = holding(&[",S50H27,3,988.4,0"]);
    let offers = |layout: Layout| layout.field("statedEquity").unwrap().offers.len();
    assert_eq!(offers(typed(&mut session, "statedEquity", "61300")), 0);
    typed(&mut session, "now.S50H27", "975");
    assert_eq!(
        answer(&press(&mut session, "Use this equity"))["deposits"],
        "69340"
    );
}

#[test]
fn todays_profit_waits_for_todays_price_and_outlasts_the_position() {
    let mut session = started();
    session.env.today = "2026-12-22".parse().unwrap();
    assert!(!headlines(&session.layout()).contains("Profit"));
    assert!(
        headlines(&typed(&mut session, "now.S50H27", "980")).ends_with("Profit today +฿3,000.00")
    );
    assert!(headlines(&press(&mut session, "Close")).ends_with("Profit today +฿3,000.00"));

    let mut session = started();
    session.env.today = "2026-12-24".parse().unwrap();
    let layout = typed(&mut session, "now.S50H27", "974");
    assert!(headlines(&layout).ends_with("Profit since 21 Dec −฿600.00"));
}

#[test]
fn history_from_before_the_start_leaves_the_equity_and_the_positions() {
    let closed = "2026-12-01 S50H27 B 1 960 64.20\n2026-12-02 S50H27 S 1 970 64.20\n";
    for opened in [
        "",
        "2026-12-15 S50H27 B 3 988.4 192.60",
        "2026-12-15 S50H27 B 2 988 128.40\n2026-12-16 S50H27 B 1 989.2 64.20",
        "2026-12-16 S50H27 B 1 989.2 64.20",
    ] {
        let mut session = started();
        typed(
            &mut session,
            "text",
            &format!("Date Symbol Side Quantity Price Fee\n{closed}{opened}").replace(' ', ","),
        );
        let account = answer(&press(&mut session, "Add as history"));
        assert_eq!(account["equity"], "61300", "{opened}");
        assert_eq!(account["positions"][0]["quantity"], 3, "{opened}");
        assert_eq!(
            answer(&on_tab(&mut session, "results"))["net"],
            "1871.6",
            "{opened}"
        );
    }
}

#[test]
fn each_slider_moves_its_own_group() {
    let mut session = holding(&[",GOH27,1,4200,0", ",S50H27,1,980,0"]);
    type_all(
        &mut session,
        &[
            ("deposit", "500000"),
            ("now.GOH27", "4200"),
            ("now.S50H27", "980"),
        ],
    );
    session.choose_mode("safety");
    assert_eq!(
        answer(&typed(&mut session, "move.gold", "-1"))["profit"],
        "-12600"
    );
    let layout = typed(&mut session, "move.equity", "5");
    assert_eq!(answer(&layout)["profit"], "-2800");
    let reading = layout.field("move.equity").unwrap().placeholder.clone();
    assert_eq!(reading.unwrap().translate(Lang::English), "+5% (1,029.00)");
    assert_eq!(answer(&on_tab(&mut session, "account"))["equity"], "500000");
}

#[test]
fn a_move_that_never_came_is_not_called_impossible() {
    let mut session = started();
    typed(&mut session, "deposit", "400000");
    let shown = headlines(&on_tab(&mut session, "safety"));
    assert!(shown.ends_with("Not in 2007–2023"), "{shown}");
}

#[test]
fn each_way_to_meet_a_call_gives_the_account_that_its_card_shows() {
    for (place, label) in [
        "Record the deposit",
        "Record the closing",
        "Record this trade",
    ]
    .into_iter()
    .enumerate()
    {
        let mut session = started();
        typed(&mut session, "now.S50H27", "915");
        assert_eq!(
            headlines(&on_tab(&mut session, "call")),
            "Margin call · Top-up ฿16,700.00; Or close S50H27 Contracts: 2; By 22 Dec 15:55"
        );
        let trade = [
            ("trade.quantity", "-3"),
            ("trade.symbol", "S50M27"),
            ("trade.price", "912"),
        ];
        let layout = type_all(&mut session, &trade);
        let shown = &cards_of(&layout)[place].figures;
        let [equity, margin] = [0, 1].map(|at| shown[at].value.translate(Lang::English));
        assert_eq!(
            answer(&press(&mut session, label))["status"],
            "ok",
            "{label}"
        );
        let after = headlines(&on_tab(&mut session, "account"));
        assert!(
            after.starts_with(&format!("Equity {equity}; IM {margin}")),
            "{label}: {after}"
        );
    }
}

#[test]
fn a_roll_is_shown_before_it_is_written() {
    let mut session = holding(&["2026-12-18,S50Z26,-2,980,0"]);
    let layout = type_all(&mut session, &[("deposit", "50000"), ("now.S50Z26", "990")]);
    assert!(
        cautions(&layout)
            .contains("The last day of S50Z26 is 29 Dec 2026 (days left: 8). If you hold on")
    );
    let layout = press(&mut session, "Roll");
    let months = layout
        .field("roll.to")
        .unwrap()
        .choices
        .iter()
        .map(|(code, _)| code);
    assert_eq!(
        json!(months.collect::<Vec<_>>()),
        json!(["S50F27", "S50G27", "S50H27", "S50M27", "S50U27"])
    );
    // A short that is sold again 3.5 points lower: 3.5 × 200 × 2, and four fees of 64.20.
    let layout = type_all(
        &mut session,
        &[("roll.to", "S50H27"), ("now.S50H27", "986.5")],
    );
    assert!(headlines(&layout).starts_with("The roll costs ฿1,656.80; Spread −3.5 pts"));
    assert_eq!(trades(&session).len(), 1);
    assert!(
        typed(&mut session, "roll.contracts", "3")
            .field("roll.contracts")
            .unwrap()
            .error
            .is_some()
    );
    typed(&mut session, "roll.contracts", "");
    let layout = press(&mut session, "Record the roll");
    assert_eq!(
        trades(&session)[1..],
        ["2026-12-21,S50Z26,2,990", "2026-12-21,S50H27,-2,986.5"]
    );
    assert_eq!(
        session.inputs().get("now.S50Z26"),
        "",
        "a closed series keeps no price"
    );
    assert!(layout.field("roll.to").is_none() && problems(&layout).is_empty());
}

#[test]
fn the_calendar_has_each_days_own_trades() {
    let mut session = holding(&[
        ",PTTH27,1,32,0",
        ",PTTH27,-1,33,0",
        "2026-11-27,S50H27,1,970,0",
        "2026-11-30,S50H27,-2,975,0",
        "2026-12-18,S50H27,1,977,0",
        "2026-12-18,GOH27,1,4200,0",
        "2026-12-18,GOH27,-1,4210,0",
    ]);
    let layout = on_tab(&mut session, "results");
    assert_eq!(
        headlines(&layout),
        "This month +฿2,600.00; Last month +฿1,000.00; All time +฿4,600.00"
    );
    let calendar = layout.report.blocks.iter().find_map(|block| match block {
        Block::Calendar(days) => Some(days),
        _ => None,
    });
    let day = |day: &DayResult| {
        format!(
            "{} {} {}",
            day.date,
            day.net.normalize(),
            day.trades.rows.len()
        )
    };
    let days: Vec<String> = calendar.unwrap().iter().map(day).collect();
    assert_eq!(days, ["2026-11-30 1000 1", "2026-12-18 2600 2"]);
}
