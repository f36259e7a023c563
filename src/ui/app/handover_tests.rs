//! Every hand-over gives the same figure on both sides.

use std::collections::HashSet;
use std::mem::discriminant;

use serde_json::{Value, json};

use super::account_tests::{MINE, holding, press, reader, results, show};
use super::session::Session;
use super::tests::{cards_of, open_card, opened, opened_with, pages, typed};
use crate::store::Inputs;
use crate::ui::form::Layout;
use crate::ui::i18n::Lang;
use crate::ui::pages::calculator_named;
use crate::ui::report::{Action, Block, Handover, Offer};

fn result_of(layout: &Layout, function: &str) -> Value {
    let outcome = layout
        .outcomes
        .iter()
        .find(|outcome| outcome.function == function);
    outcome.expect(function).result.clone()
}

fn handovers(layout: &Layout) -> Vec<Handover> {
    let mut offers: Vec<&Offer> = cards_of(layout)
        .into_iter()
        .flat_map(|card| &card.offer)
        .collect();
    offers.extend(layout.cautions.iter().flat_map(|caution| &caution.remedies));
    for block in &layout.report.blocks {
        match block {
            Block::Buttons(buttons) => offers.extend(buttons),
            Block::Table(table) => {
                offers.extend(table.rows.iter().flatten().flat_map(|cell| &cell.buttons))
            }
            _ => {}
        }
    }
    let handover = |offer: &Offer| match &offer.action {
        Action::HandOver(handover) => Some(Handover::clone(handover)),
        _ => None,
    };
    offers.into_iter().filter_map(handover).collect()
}

fn follow_first(session: &mut Session) -> Layout {
    let handover = handovers(&session.layout()).remove(0);
    session.hand_over(&handover);
    session.layout()
}

#[test]
fn whatever_an_example_hands_over_arrives_in_a_field() {
    let mut kinds = HashSet::new();
    for (calculator, mode) in pages() {
        let example = || opened(calculator, mode, "2026-12-21", Lang::Thai);
        let mut all = handovers(&example().layout());
        all.dedup_by_key(|handover| discriminant(handover));
        for handover in all {
            let mut session = example();
            session.hand_over(&handover);
            let layout = session.layout();
            assert_eq!(session.calculator.name, handover.calculator());
            // A card's fee for futures waits for a future to be added.
            let inputs = session.inputs().filtered(|path| path != "futuresSchedule");
            assert_eq!(
                session.unused_input(&inputs, &layout),
                None,
                "from {} {mode}",
                calculator.name
            );
            kinds.insert(discriminant(&handover));
        }
    }
    assert_eq!(kinds.len(), 9);
}

#[test]
fn a_position_needs_the_same_margin_on_both_pages() {
    let put = json!({"symbol": "S50H27P900", "quantity": -1, "price": 9});
    let by_hand =
        json!({"kind": "call", "strike": 1000, "quantity": -2, "price": 20, "marketPrice": 24});
    let future = json!({"symbol": "S50H27", "quantity": 2, "price": 990, "marketPrice": 978});
    let with_own = json!({"symbol": "S50H27P900", "quantity": -1, "price": 9, "volatility": "30%", "multiplier": 500});
    let rate = json!([{"underlying": "S50", "initial": 20_000, "maintenance": 15_000}]);
    let settings = [
        json!({}),
        json!({"multiplier": 1000}),
        json!({"volatility": "25%", "rate": "3%", "dividendYield": "2%", "date": "2027-01-15"}),
        json!({"clearingRate": 9000}),
        json!({"overrides": rate}),
        json!({"myRates": "no"}),
        json!({"sheet": "own", "sheet.text": "S50,15000,10500,4500"}),
    ];
    for legs in [
        json!([put]),
        json!([by_hand]),
        json!([future]),
        json!([future, with_own]),
    ] {
        for (setting, own) in settings
            .iter()
            .flat_map(|setting| [(setting, &MINE[..]), (setting, &[])])
        {
            let mut inputs = setting.clone();
            inputs["legs"] = legs.clone();
            inputs["spot"] = 980.into();
            inputs["expiry"] = legs[0].get("kind").map(|_| "2027-02-25").into();
            let mut session = reader(own);
            let there = show(&mut session, "payoff", inputs.clone());
            let margin = there
                .outcomes
                .iter()
                .find(|outcome| outcome.function.ends_with("argin"));
            let margin = margin.unwrap_or_else(|| panic!("no margin for {inputs}"));
            let here = press(&mut session, "See its margin");
            assert_eq!(
                result_of(&here, margin.function)["initial"],
                margin.result["initial"],
                "{inputs}"
            );
        }
    }
}

#[test]
fn a_card_keeps_its_fees_in_payoff() {
    let own = json!({"tiers": [{"from": 1, "perContract": 33}], "exerciseFee": 4});
    for schedule in [json!("none"), json!("s50-options-2010"), own] {
        let search = json!({"spot": 980, "target": 1030, "maxLoss": 9000, "expiry": "2027-01-28", "vatRate": "10%", "schedule": schedule});
        let mut session = opened_with("finder", search);
        let layout = session.layout();
        let found = result_of(&layout, "findStrategies");
        for card in cards_of(&layout) {
            open_card(&mut session, card);
            let strategy = session.inputs().get("strategy").to_owned();
            let mut strategies = found["strategies"].as_array().unwrap().iter();
            let one = strategies.find(|one| one["strategy"] == strategy).unwrap();
            assert_eq!(
                results(&session.layout())[0]["maxLoss"],
                one["maxLoss"],
                "{schedule} {strategy}"
            );
        }
    }
}

#[test]
fn an_accounts_position_has_the_same_margin_in_payoff() {
    let mut session = holding(&[",S50H27C1000,-2,20", ",S50H27,1,985"]);
    let market = [
        ("spot", "980"),
        ("volatility", "24%"),
        ("rate", "3%"),
        ("now.S50H27C1000", "22"),
    ];
    for (path, text) in market {
        session.set(&Inputs::of(&[(path, &text)]));
    }
    let account = result_of(&session.layout(), "accountSummary");
    let payoff = press(&mut session, "Payoff of my S50");
    assert_eq!(
        result_of(&payoff, "optionMargin")["initial"],
        account["margin"]["initial"]
    );
}

#[test]
fn futures_keep_their_size_client_and_equity_on_the_options_tab() {
    let positions = json!([
        {"symbol": "S50H27", "quantity": 1, "price": 990, "marketPrice": 985, "multiplier": 1000},
        {"symbol": "S50H27C1000", "quantity": -1, "price": 20, "multiplier": 1000},
    ]);
    let mut session = opened_with(
        "margin",
        json!({"positions": positions, "equity": 70_000, "client": "institution"}),
    );
    press(&mut session, "Take it to the options tab");
    let handed = result_of(&typed(&mut session, "options.spot", "980"), "optionMargin");
    let legs = json!([
        {"symbol": "S50H27", "quantity": 1, "price": 985, "multiplier": 1000},
        {"symbol": "S50H27C1000", "quantity": -1, "price": 20, "multiplier": 1000},
    ]);
    let options = json!({"legs": legs, "spot": 980, "equity": 70_000, "client": "institution"});
    let direct = opened_with("margin", json!({"mode": "options", "options": options})).layout();
    assert_eq!(handed, result_of(&direct, "optionMargin"));
    assert_eq!(
        session.inputs().rows("positions"),
        2,
        "the first tab stays as it was left"
    );
}

#[test]
fn each_series_has_the_same_fair_price_in_arbitrage() {
    let dividends = json!([{"exDate": "2027-02-20", "amount": 1.5, "rate": "4%"}]);
    let inputs = json!({"underlying": "PTT", "spot": 35, "rate": "2%", "rates[1].rate": "3%", "dividends": dividends});
    let mut session = opened_with("fair-price", inputs);
    let layout = session.layout();
    let all = result_of(&layout, "fairPrices");
    assert_eq!(handovers(&layout).len(), 4);
    for (index, handover) in handovers(&layout).iter().enumerate() {
        session.hand_over(handover);
        let arbitrage = result_of(&typed(&mut session, "marketPrice", "36"), "arbitrage");
        assert_eq!(
            arbitrage["fair"]["fairPrice"],
            all["series"][index]["fair"]["fairPrice"]
        );
    }
}

#[test]
fn an_adjusted_series_keeps_its_size() {
    let mut session = opened(
        calculator_named("adjustment").unwrap(),
        "",
        "2026-12-21",
        Lang::Thai,
    );
    let layout = session.layout();
    let size = &result_of(&layout, "adjustContracts")["series"][0]["size"];
    let onward = handovers(&layout);
    session.hand_over(&onward[0]);
    assert_eq!(
        result_of(&session.layout(), "tradeResult")["multiplier"],
        *size
    );
    session.hand_over(&onward[1]);
    assert_eq!(
        result_of(&typed(&mut session, "spot", "25"), "arbitrage")["multiplier"],
        *size
    );
}

#[test]
fn a_position_to_convert_by_hand_arrives_whole() {
    let mut session = reader(&[]);
    let position = Handover::Adjustment {
        symbol: "PTTH27".parse().unwrap(),
        quantity: 3,
        price: 32.into(),
    };
    session.hand_over(&position);
    typed(&mut session, "action.old", "1");
    let adjusted = result_of(&typed(&mut session, "action.new", "2"), "adjustContracts");
    assert_eq!(adjusted["valueBefore"], "96000");
}

#[test]
fn the_final_price_settles_the_position() {
    let mut session = opened(
        calculator_named("expiry").unwrap(),
        "price",
        "2026-12-21",
        Lang::Thai,
    );
    let price = result_of(&session.layout(), "finalSettlementPrice")["price"].clone();
    assert_eq!(
        follow_first(&mut session).outcomes[0].request["finalPrice"],
        price
    );
}

#[test]
fn a_quote_costs_the_same_in_payoff() {
    let board =
        json!({"text": "Symbol,Bid,Offer\nS50H27C1000,19.5,20.5", "spot": 985, "rate": "2%"});
    let mut session = opened_with("option-value", json!({"mode": "board", "board": board}));
    let layout = follow_first(&mut session);
    assert_eq!(result_of(&layout, "payoff")["netPremium"], "-4100");
    assert_eq!(
        [
            &layout.outcomes[1].request["spot"],
            &layout.outcomes[1].request["rate"]
        ],
        ["985", "2%"]
    );
}

#[test]
fn a_contract_keeps_its_day_from_tab_to_tab() {
    let mut session = opened_with("contract", json!({"symbol": "GOH27", "date": "2027-01-15"}));
    let last_day = result_of(&session.layout(), "contract")["lastTradingDay"].clone();
    let listed = result_of(&follow_first(&mut session), "listedSeries");
    assert_eq!(listed["months"][0]["lastTradingDay"], last_day);
    assert_eq!(
        result_of(&follow_first(&mut session), "contract")["lastTradingDay"],
        last_day
    );
}
