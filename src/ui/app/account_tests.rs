//! "My broker", the portfolio and what pages hand each other, without a browser.

use std::rc::Rc;

use serde_json::{Value, json};

use super::session::Session;
use super::tests::{cards_of, cautions, open_card, opened, opened_with, problems, remedied, typed};
use crate::basics::Decimal;
use crate::store::{Inputs, Journal, TradeChange, adding};
use crate::ui::form::{Layout, Part};
use crate::ui::i18n::{Lang, baht};
use crate::ui::pages::{BROKER, calculator_named, correcting};
use crate::ui::report::{Action, Block, Inset, Table};

pub fn reader(settings: &[(&str, &str)]) -> Session {
    let mut session = opened(&BROKER, "", "2026-12-21", Lang::English);
    for (path, text) in settings {
        session.set(&Inputs::of(&[(path, text)]));
    }
    session
}

pub fn show(session: &mut Session, name: &str, inputs: Value) -> Layout {
    session.open(
        calculator_named(name).unwrap(),
        Inputs::from_json(&inputs).unwrap(),
    );
    session.layout()
}

pub fn results(layout: &Layout) -> Vec<&Value> {
    layout
        .outcomes
        .iter()
        .map(|outcome| &outcome.result)
        .collect()
}

/// The action of the first button whose label starts so.
pub fn action(layout: &Layout, label: &str) -> Action {
    let parts = layout.sections.iter().flat_map(|section| &section.parts);
    let of_form = parts.filter_map(|part| {
        if let Part::Inset(Inset::Buttons(offers)) = part {
            Some(offers)
        } else {
            None
        }
    });
    let of_answer = layout.report.blocks.iter().filter_map(|block| {
        if let Block::Buttons(offers) = block {
            Some(offers)
        } else {
            None
        }
    });
    let cards = cards_of(layout);
    let of_cards = cards.iter().flat_map(|card| &card.offer);
    let of_fields = layout.fields.iter().map(|field| &field.offers);
    let of_cautions = layout.cautions.iter().map(|caution| &caution.remedies);
    let mut offers = of_form
        .chain(of_answer)
        .chain(of_fields)
        .chain(of_cautions)
        .flatten()
        .chain(of_cards);
    offers
        .find(|offer| offer.label.translate(Lang::English).starts_with(label))
        .expect(label)
        .action
        .clone()
}

/// What the form says between its fields.
fn form_text(layout: &Layout) -> String {
    let parts = layout.sections.iter().flat_map(|section| &section.parts);
    let texts = parts.filter_map(|part| match part {
        Part::Inset(Inset::Hint(text) | Inset::Summary(text) | Inset::Warning(text)) => {
            Some(text.translate(Lang::English))
        }
        _ => None,
    });
    texts.collect::<Vec<_>>().join("\n")
}

pub fn press(session: &mut Session, label: &str) -> Layout {
    match action(&session.layout(), label) {
        Action::Set(inputs) | Action::Adjust(inputs) => session.set(&inputs),
        Action::OpenTab(tab, inputs) => {
            session.choose_mode(tab);
            session.set(&inputs);
        }
        Action::HandOver(handover) => session.hand_over(&handover),
        Action::Record(change) => record(session, &change),
        _ => panic!("{label} only moves the reader"),
    }
    session.layout()
}

fn record(session: &mut Session, change: &TradeChange) {
    session.go_to_own(calculator_named("portfolio").unwrap());
    session.change(|inputs, env| drop(change.apply(inputs, env.today).unwrap()));
}

pub fn trades(session: &Session) -> Vec<String> {
    let journal = Journal::read(&session.inputs());
    journal
        .trades()
        .iter()
        .map(|trade| trade.text.clone())
        .collect()
}

pub fn holding(trades: &[&str]) -> Session {
    let mut session = reader(&[("broker.futures.perContract", "60")]);
    record(&mut session, &adding(trades));
    session
}

pub const MINE: [(&str, &str); 7] = [
    ("broker.futures.perContract", "60"),
    ("broker.options.perContract", "55"),
    ("broker.stockFutures.valueRate", "0.08%"),
    ("broker.rates[0].underlying", "S50"),
    ("broker.rates[0].initial", "12345"),
    ("broker.rates[1].underlying", "PTT"),
    ("broker.rates[1].initial", "2222"),
];
const THEIRS: [(&str, &str); 3] = [
    ("broker.futures.perContract", "7"),
    ("broker.rates[0].underlying", "S50"),
    ("broker.rates[0].initial", "9000"),
];

#[test]
fn a_link_gives_one_answer_whatever_either_reader_has_set() {
    for (sender, receiver) in [
        (&MINE[..], &THEIRS[..]),
        (&MINE, &[]),
        (&[], &MINE),
        (&MINE, &MINE),
    ] {
        for (calculator, mode) in super::tests::pages() {
            let mut one = reader(sender);
            one.go(calculator);
            one.choose_mode(mode);
            let sent = one.layout();
            let link = one.portable_inputs(&sent);
            assert!(link.iter().all(|(path, _)| !path.starts_with("broker")));
            let mut other = reader(receiver);
            let own = other.shared.clone();
            other.open_portable(calculator, &link);
            assert_eq!(
                results(&other.layout()),
                results(&sent),
                "{} {mode}",
                calculator.name
            );
            assert_eq!(other.shared, own);
        }
    }
}

#[test]
fn after_a_reload_a_page_still_follows_my_fee() {
    let mut session = reader(&MINE);
    let layout = show(
        &mut session,
        "trade",
        json!({"symbol": "S50H27", "contracts": 1, "open": 980, "close": 980}),
    );
    assert_eq!(results(&layout)[0]["costs"], "128.4");
    session.open_portable(session.calculator, &session.portable_inputs(&layout));
    session.set(&Inputs::of(&[("broker.futures.perContract", &10)]));
    assert_eq!(results(&session.layout())[0]["costs"], "21.4");
}

#[test]
fn my_margin_rate_is_used_on_every_page_and_grows_old() {
    let mut session = reader(&MINE);
    typed(&mut session, "broker.rates[0].initial", "12000");
    let layout = show(
        &mut session,
        "margin",
        json!({"positions": [{"symbol": "S50H27", "quantity": 2}]}),
    );
    assert_eq!(
        (&results(&layout)[0]["initial"], cautions(&layout)),
        (&json!("24000"), String::new())
    );
    session.env.today = "2027-02-01".parse().unwrap();
    assert!(cautions(&session.layout()).contains("set on 21 Dec 2026; days since: 42"));
    session.go(calculator_named("block-trade").unwrap());
    assert_eq!(results(&session.layout())[0]["marginPerContract"], "2222");
}

#[test]
fn a_wrong_fee_is_refused_where_it_is_used_and_where_it_is_set() {
    let mut session = reader(&[
        ("broker.futures.perContract", "60"),
        ("broker.futures.from2", "26"),
    ]);
    assert!(
        session
            .layout()
            .field("broker.futures.perContract2")
            .unwrap()
            .error
            .is_some()
    );
    let layout = show(
        &mut session,
        "trade",
        json!({"symbol": "S50H27", "contracts": 1, "open": 980, "close": 980}),
    );
    assert_eq!(problems(&layout), ["This is required."]);
}

#[test]
fn a_statements_line_gives_the_fee() {
    for (line, path, fee) in [
        ("S50H27 B 2 980 128.40", "broker.futures.perContract", "60"),
        (
            "MGOH27 70001 S 2 4,310.500000 0.00 36.00 2.52 0.00 38.52",
            "broker.fees[0].perContract",
            "18",
        ),
        (
            "PTTH27 1 B 10 32.00 0.00 320.00 22.40 0.00 342.40",
            "broker.stockFutures.valueRate",
            "0.1%",
        ),
    ] {
        let mut session = reader(&[("statementLine", line)]);
        press(&mut session, "Use");
        assert_eq!(session.shared.get(path), fee);
    }
}

#[test]
fn a_trade_is_tried_and_then_takes_the_place_of_the_example() {
    let mut session = reader(&[]);
    session.go(calculator_named("portfolio").unwrap());
    typed(&mut session, "deposit", "50000");
    assert_eq!(
        problems(&typed(&mut session, "trade.symbol", "S5")),
        [""; 0]
    );
    typed(&mut session, "trade.symbol", "S50H27");
    typed(&mut session, "trade.price", "980");
    let layout = press(&mut session, "Add this trade");
    assert_eq!(results(&layout)[0]["equity"], "50000");
    assert_eq!(results(&layout)[0]["positions"][0]["isPriceAssumed"], true);
}

#[test]
fn closing_writes_the_trade() {
    let mut session = holding(&["2026-12-18,S50Z26,2,980"]);
    typed(&mut session, "now.S50Z26", "990");
    let layout = press(&mut session, "Close");
    assert_eq!(trades(&session)[1], "2026-12-21,S50Z26,-2,990");
    assert_eq!(results(&layout)[0]["equity"], "3743.2");
}

#[test]
fn an_expired_position_asks_for_its_final_price() {
    let mut session = holding(&["2026-09-01,S50U26,1,980,0", "2026-09-01,S50U26C970,-1,15,0"]);
    assert!(
        session
            .layout()
            .field("final.S50U26")
            .unwrap()
            .error
            .is_some()
    );
    assert_eq!(
        results(&typed(&mut session, "final.S50U26", "990"))[0]["realisedProfit"],
        "1000"
    );
}

#[test]
fn yesterdays_prices_are_said_to_be_old() {
    let mut session = holding(&[",S50H27,1,980"]);
    typed(&mut session, "now.S50H27", "990");
    session.env.today = "2026-12-22".parse().unwrap();
    assert!(cautions(&session.layout()).contains("The oldest is from 21 Dec 2026"));
    assert!(!cautions(&remedied(&mut session, "They are still right")).contains("The oldest"));
}

#[test]
fn a_statement_pasted_twice_is_added_once() {
    let mut session = holding(&["2026-12-18,S50H27,1,980"]);
    typed(
        &mut session,
        "text",
        "18/12/2026 S50H27 B 1 980.00\n18/12/2026 S50H27 B 1 980.00",
    );
    press(&mut session, "Add new trades (1)");
    assert_eq!(trades(&session).len(), 2);
}

#[test]
fn the_csv_of_the_trades_reads_back_in_both_languages() {
    let mut session = holding(&[
        "2026-12-17,S50H27,3,980.1,5",
        "2026-12-18,S50H27C1020,-2,9.5,6",
        "2026-12-18,S50H27,-1,990,7",
    ]);
    let Block::Table(table) = session.layout().report.sources.remove(0) else {
        panic!("the trades come first")
    };
    for lang in Lang::ALL {
        let mut empty = holding(&[",PTTH27,1,32"]);
        typed(&mut empty, "text", &table.csv(lang));
        press(&mut empty, "Add new trades");
        assert_eq!(trades(&empty)[1..], trades(&session));
    }
}

#[test]
fn a_board_is_pasted_once() {
    let mut session = holding(&[",S50H27C1000,-1,20"]);
    show(&mut session, "option-value", json!({"mode": "board"}));
    typed(
        &mut session,
        "board.text",
        "Call last,Strike,Put last\n17.5,1000,38",
    );
    show(
        &mut session,
        "payoff",
        json!({"legs": [{"symbol": "S50H27P1000", "quantity": 1, "price": 30}]}),
    );
    assert_eq!(
        results(&press(&mut session, "Take prices"))[0]["legs"][0]["marketPrice"],
        "38"
    );
    session.go(calculator_named("portfolio").unwrap());
    assert_eq!(
        results(&press(&mut session, "Use these prices"))[0]["openProfit"],
        "500"
    );
}

#[test]
fn a_position_goes_from_payoff_to_the_portfolio_and_back_and_on_to_margin() {
    let legs = json!([{"symbol": "S50H27", "quantity": 2, "price": 990, "marketPrice": 978}, {"symbol": "S50H27C1020", "quantity": -3, "price": 9.5, "marketPrice": 16}]);
    let mut session = opened_with("payoff", json!({"legs": legs, "spot": 980}));
    let payoff = results(&session.layout())[0].clone();
    let account = results(&press(&mut session, "Add to my portfolio"))[0].clone();
    assert_eq!(
        *results(&press(&mut session, "Payoff of my S50"))[0],
        payoff
    );
    assert_eq!(
        results(&press(&mut session, "See its margin"))[0]["initial"],
        account["margin"]["initial"]
    );
}

#[test]
fn fair_price_hands_its_dividends_to_arbitrage() {
    let dividends = json!([{"exDate": "2027-02-20", "amount": 1.5}]);
    let mut session = opened_with(
        "fair-price",
        json!({"mode": "one", "one": {"symbol": "PTTH27", "spot": 35, "rate": "2%", "dividends": dividends}}),
    );
    let fair = results(&session.layout())[0]["fairPrice"].clone();
    session.navigate(calculator_named("arbitrage").unwrap());
    assert_eq!(
        results(&typed(&mut session, "marketPrice", "36"))[0]["fair"]["fairPrice"],
        fair
    );
}

#[test]
fn an_option_on_the_futures_tab_has_two_ways_on() {
    let positions = json!({"positions": [{"symbol": "S50H27C1000", "quantity": -1, "price": 20}]});
    let mut session = opened_with("margin", positions.clone());
    press(&mut session, "Take it to the options tab");
    assert_eq!(
        results(&typed(&mut session, "options.spot", "980"))[0]["buyBackCost"],
        "4000"
    );
    let mut session = opened_with("margin", positions);
    press(&mut session, "Take it to my portfolio");
    assert_eq!(
        results(&press(&mut session, "Add new trades"))[0]["premiums"],
        "4000"
    );
}

#[test]
fn a_trade_keeps_its_place_while_it_is_corrected() {
    let mut session = holding(&[",S50H27,1,890", ",S50H27,-1,990"]);
    let Block::Table(table) = session.layout().report.sources.remove(0) else {
        panic!("the trades come first")
    };
    let Action::Correct(trade) = &table.rows[0][6].buttons[0].action else {
        panic!("the first button edits")
    };
    session.set(&correcting(Some(trade)));
    assert_eq!(
        results(&typed(&mut session, "trade.price", "980"))[0]["realisedProfit"],
        "20000"
    );
    assert_eq!(
        results(&press(&mut session, "Save this trade"))[0]["realisedProfit"],
        "2000"
    );
    assert_eq!(trades(&session)[0], ",S50H27,1,980");
}

#[test]
fn a_list_of_positions_brings_its_prices_now() {
    let mut session = holding(&[",PTTH27,1,32"]);
    typed(
        &mut session,
        "text",
        "Series,Side,Actual,Avg Price,Last\nS50H27,Short,2,981,975",
    );
    assert_eq!(
        results(&press(&mut session, "Add new trades"))[0]["openProfit"],
        "2400"
    );
}

#[test]
fn lines_that_cannot_be_read_are_named_and_stay() {
    let mut session = holding(&[",PTTH27,1,32"]);
    let text = "S50H27 B 2 985\nS50H27 S 992.5 1";
    let layout = typed(&mut session, "text", text);
    assert!(form_text(&layout).contains("Lines not used, 2: It is not clear which column"));
    press(&mut session, "Add new trades (1)");
    assert_eq!(session.inputs().get("text"), text);
}

#[test]
fn a_price_ten_times_the_usual_is_questioned() {
    let mut session = holding(&[",S50H27,1,985"]);
    typed(&mut session, "trade.symbol", "S50M27");
    for (price, notes) in [("9850", 1), ("990", 0)] {
        assert_eq!(
            typed(&mut session, "trade.price", price)
                .field("trade.price")
                .unwrap()
                .notes
                .len(),
            notes
        );
    }
}

#[test]
fn a_card_and_the_payoff_page_give_one_chance() {
    let board =
        "Symbol,Bid,Offer\nS50F27C980,20,21\nS50F27P980,18,19\nS50F27C1000,7,8\nS50F27C1020,5.5,6";
    for own_volatility in ["", "25"] {
        let mut session = opened_with(
            "finder",
            json!({"spot": 980, "target": 1030, "maxLoss": 9000, "expiry": "2027-01-28"}),
        );
        typed(&mut session, "board", board);
        let finder = typed(&mut session, "volatility", own_volatility);
        let found = results(&finder)[0]["strategies"]
            .as_array()
            .unwrap()
            .clone();
        let mut opened = 0;
        for card in cards_of(&finder) {
            open_card(&mut session, card);
            let strategy = session.inputs().get("strategy").to_owned();
            let one = found
                .iter()
                .find(|one| one["strategy"] == strategy)
                .unwrap();
            let payoff = session.layout();
            let chances = [one, results(&payoff)[1]]
                .map(|result| result["probabilityOfProfit"].as_f64().unwrap());
            assert!((chances[0] - chances[1]).abs() < 1e-5, "{one}: {chances:?}");
            opened += 1;
        }
        assert!(opened > 1);
    }
}

#[test]
fn the_trades_are_read_and_listed_again_only_when_they_change() {
    let listed = |layout: Layout| match layout.report.sources.into_iter().next() {
        Some(Block::Table(table)) => table,
        _ => panic!("the trades come first"),
    };
    let first_trade = |table: &Table| match &table.rows[0][6].buttons[0].action {
        Action::Correct(trade) => trade.clone(),
        _ => panic!("the first button edits"),
    };
    let mut session = holding(&[",S50H27,1,980"]);
    let at_first = listed(session.layout());
    assert!(Rc::ptr_eq(
        &at_first,
        &listed(typed(&mut session, "deposit", "5"))
    ));

    session.set(&Inputs::of(&[("broker.futures.perContract", &70)]));
    let at_other_fees = listed(session.layout());
    assert!(at_other_fees != at_first);
    assert!(Rc::ptr_eq(
        &first_trade(&at_first),
        &first_trade(&at_other_fees)
    ));
}

#[test]
fn one_fee_serves_every_product_until_one_is_set_apart() {
    let mut session = reader(&[("broker.all.perContract", "60")]);
    let costs = |session: &mut Session, symbol: &str| {
        let trade = json!({"symbol": symbol, "contracts": 1, "open": 30, "close": 30});
        results(&show(session, "trade", trade))[0]["costs"].clone()
    };
    for symbol in ["S50H27", "S50H27C1000", "GF10G27", "PTTH27"] {
        assert_eq!(costs(&mut session, symbol), "128.4", "{symbol}");
    }
    session.set(&Inputs::of(&[("broker.options.perContract", &50)]));
    assert_eq!(costs(&mut session, "S50H27C1000"), "107");
    assert_eq!(costs(&mut session, "S50H27"), "128.4");
}

#[test]
fn the_margin_follows_the_what_if_as_the_margin_page_would_give_it() {
    let legs = |future: i64, call: f64| json!([{"symbol": "S50H27", "quantity": 2, "price": future}, {"symbol": "S50H27C1000", "quantity": -3, "price": call}]);
    let mut session = opened_with(
        "payoff",
        json!({"legs": legs(985, 20.0), "spot": 980, "volatility": "18%", "date": "2026-12-21"}),
    );
    typed(&mut session, "spotShift", "-20");
    let layout = press(&mut session, "Tomorrow");
    let facts = layout.report.blocks.iter().find_map(|block| match block {
        Block::Facts(_, facts) => Some(facts),
        _ => None,
    });
    let shown = facts.unwrap()[1].value.translate(Lang::English);
    let call = results(&layout)[1]["legs"][1]["greeks"]["value"]
        .as_f64()
        .unwrap();
    let then = json!({"legs": legs(965, (call * 1e6).round() / 1e6), "spot": 960, "volatility": "18%", "date": "2026-12-22"});
    let tomorrow = show(&mut session, "payoff", then);
    let [today, tomorrow] = [&layout, &tomorrow].map(|layout| {
        let initial: Decimal = results(layout)[2]["initial"]
            .as_str()
            .unwrap()
            .parse()
            .unwrap();
        baht(initial).translate(Lang::English)
    });
    assert_ne!(today, tomorrow);
    assert_eq!(shown, format!("{today} → {tomorrow}"));
}
