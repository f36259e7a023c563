//! The calculators, run without a browser: their examples, their words, and extreme inputs.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::json;
use strum::VariantArray;

use super::session::Session;
use crate::options::Strategy;
use crate::store::{Inputs, Link};
use crate::ui::form::{Calculator, Control, Env, Layout};
use crate::ui::i18n::{Lang, Text};
use crate::ui::pages::{CALCULATORS, calculator_named};
use crate::ui::report::{Action, Block, Card, Offer, Report, Weight};

const EXTREMES: &[&str] = &[
    "",
    "0",
    "1",
    "-1",
    "0.0000000001",
    "0.000001",
    "100",
    "3660",
    "10000000",
    "-10000000",
    "1000000000",
    "1000000000000000",
    "79228162514264337593543950335",
    "1,5",
    "01/01/2000",
    "31/12/2099",
    "S50F00",
    "S50Z99P0.1",
    "S50H27C1000000000",
    "PTTH27Z",
    "GF10G27J27",
    "USDJPYH27",
    "USDJPY",
    "JRFH27",
    "1\n1000000000",
    "<b>",
];

pub fn pages() -> Vec<(&'static Calculator, &'static str)> {
    let modes = |calculator: &'static Calculator| {
        calculator
            .modes
            .iter()
            .map(move |mode| (calculator, mode.name))
    };
    CALCULATORS.iter().flat_map(modes).collect()
}

pub fn opened(calculator: &'static Calculator, mode: &str, today: &str, lang: Lang) -> Session {
    let today = today.parse().unwrap();
    let offered = CALCULATORS
        .iter()
        .map(|calculator| calculator.name)
        .collect();
    let mut session = Session::new(
        Env {
            reports_results: true,
            offered,
            ..Env::new(today, lang)
        },
        Inputs::default(),
    );
    session.go(calculator);
    session.choose_mode(mode);
    session
}

pub fn typed(session: &mut Session, name: &str, shown: &str) -> Layout {
    let layout = session.layout();
    let field = layout.field(name).expect(name);
    session.edit(field, &field.stored(shown));
    session.layout()
}

pub fn problems(layout: &Layout) -> Vec<String> {
    layout
        .problems
        .iter()
        .map(|problem| problem.message.translate(Lang::English))
        .collect()
}

/// With those that share another's card.
pub fn cards_of(layout: &Layout) -> Vec<&Card> {
    let groups = layout.report.blocks.iter().filter_map(|block| match block {
        Block::Cards(_, cards) => Some(cards),
        _ => None,
    });
    groups
        .flatten()
        .flat_map(|card| [card].into_iter().chain(&card.alike))
        .collect()
}

pub fn open_card(session: &mut Session, card: &Card) {
    let Some(Action::HandOver(handover)) = card.offer.as_ref().map(|offer| &offer.action) else {
        panic!("the card opens nothing");
    };
    session.hand_over(handover);
}

fn sentence(layout: &Layout) -> String {
    Text::join(layout.report.sentences.clone(), " ").translate(Lang::English)
}

/// Says every phrase of the answer in both languages, which fails on one that lacks a figure.
fn has_answer_and_working(layout: &Layout) -> bool {
    let Report {
        headlines,
        sentences,
        working,
        ..
    } = &layout.report;
    let steps = working.iter().flat_map(|step| [&step.label, &step.formula]);
    let mut texts = headlines
        .iter()
        .flat_map(|one| [&one.label, &one.value])
        .chain(sentences)
        .chain(&layout.remarks)
        .chain(steps);
    let is_said = |text: &Text| {
        Lang::ALL
            .iter()
            .all(|&lang| !text.translate(lang).is_empty())
    };
    let has_danger = layout
        .cautions
        .iter()
        .any(|one| one.weight == Weight::Danger);
    texts.all(is_said)
        && !headlines.is_empty()
        && (has_danger || !sentences.is_empty())
        && !working.is_empty()
}

#[test]
fn every_example_has_an_answer_on_any_day() {
    // A Sunday, a last trading day, the day after one, and a year whose holidays are unknown.
    for today in ["2026-12-20", "2026-12-29", "2027-03-31", "2031-07-15"] {
        for ((calculator, mode), &lang) in pages().into_iter().zip(Lang::ALL.iter().cycle()) {
            let layout = opened(calculator, mode, today, lang).layout();
            assert_eq!(
                problems(&layout),
                [""; 0],
                "{} {mode} on {today}",
                calculator.name
            );
            assert!(
                !layout.outcomes.is_empty() && has_answer_and_working(&layout),
                "{} {mode}",
                calculator.name
            );
        }
    }
}

#[test]
fn every_preset_has_an_answer_and_keeps_its_name() {
    for preset in Strategy::VARIANTS {
        let strategy = preset.code();
        let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::Thai);
        let layout = typed(&mut session, "strategy", strategy);
        assert_eq!(
            (problems(&layout), session.inputs().rows("legs")),
            (vec![], preset.legs().len()),
            "{strategy}"
        );
        assert_eq!(layout.field("strategy").unwrap().value(), strategy);
    }
}

#[test]
fn a_link_gives_the_same_results_on_another_day() {
    let results = |layout: Layout| {
        layout
            .outcomes
            .into_iter()
            .map(|outcome| outcome.result)
            .collect::<Vec<_>>()
    };
    for (calculator, mode) in pages() {
        let mut session = opened(calculator, mode, "2026-12-20", Lang::Thai);
        let layout = session.layout();
        let link = Link {
            inputs: session.linked_and_kept(&layout).0,
            ..Link::default()
        };
        let mut later = opened(calculator, mode, "2028-02-01", Lang::English);
        later.open_portable(calculator, &Link::read(&link.write().unwrap()).0.inputs);
        assert_eq!(
            results(later.layout()),
            results(layout),
            "{} {mode}",
            calculator.name
        );
    }
}

#[test]
fn the_example_market_is_not_applied_to_another_underlying() {
    let fair_price = calculator_named("fair-price").unwrap();
    let mut session = opened(fair_price, "all", "2026-12-20", Lang::English);
    typed(&mut session, "spot", "150");
    typed(&mut session, "underlying", "KBANK");
    assert_eq!(
        (
            session.inputs().get("spot"),
            session.inputs().rows("dividends")
        ),
        ("150", 0)
    );

    let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::English);
    typed(&mut session, "legs[0].symbol", "S50H27P900");
    assert_eq!(session.inputs().get("spot"), "980");
    typed(&mut session, "legs[0].symbol", "PTTH27");
    assert_eq!(session.inputs().get("spot"), "");
}

#[test]
fn a_sheet_in_a_link_does_not_replace_the_readers_own() {
    let margin = calculator_named("margin").unwrap();
    let mut session = opened(margin, "futures", "2026-12-20", Lang::English);
    typed(&mut session, "sheetDraft", "S50,300,200,100");
    let mut linked = session.inputs();
    linked.set("sheet.text", "S50,900,800,700");
    session.open(margin, linked);
    typed(&mut session, "sheet", "newest");
    assert_eq!(
        session
            .shared
            .filtered(|path| Inputs::is_under(path, "sheet")),
        Inputs::of(&[("sheet", &"newest"), ("sheet.text", &"S50,300,200,100")])
    );
}

#[test]
fn the_first_outcome_is_the_answer_and_not_a_reading() {
    for (calculator, mode) in pages() {
        let layout = opened(calculator, mode, "2026-12-20", Lang::English).layout();
        assert!(
            !layout.outcomes[0].function.starts_with("read"),
            "{} {mode}",
            calculator.name
        );
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_typing_gives_an_answer_or_a_problem(
        page in any::<Index>(),
        edits in prop::collection::vec((any::<Index>(), select(EXTREMES), any::<Index>()), 1..5),
    ) {
        let (calculator, mode) = *page.get(&pages());
        let mut session = opened(calculator, mode, "2026-12-20", Lang::Thai);
        let mut layout = session.layout();
        for (field, text, choice) in edits {
            let field = field.get(&layout.fields);
            let shown = match field.spec.control {
                Control::Select(_) | Control::Toggle(_) => &choice.get(&field.choices).0,
                Control::Check => "true",
                _ => text,
            };
            session.edit(field, &field.stored(shown));
            layout = session.layout();
            prop_assert!(has_answer_and_working(&layout) || !layout.problems.is_empty());
        }
    }
}

#[test]
fn the_side_on_show_is_the_side_that_is_computed() {
    for (text, quantity) in [
        ("(5)", -5),
        ("–5", -5),
        ("−๕", -5),
        (" -5", -5),
        ("－5", -5),
        ("฿-5", -5),
        ("+5", 5),
    ] {
        for leg in [0, 1] {
            let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::English);
            let name = format!("legs[{leg}].quantity");
            let layout = typed(&mut session, &name, text);
            let field = layout
                .fields
                .iter()
                .find(|field| field.path == name)
                .unwrap();
            assert_eq!(
                layout.outcomes[0].result["legs"][leg]["quantity"], quantity,
                "{text}"
            );
            assert_eq!(
                (field.is_short(), field.typed.starts_with('-')),
                (quantity < 0, quantity < 0),
                "{text}"
            );
        }
    }
}

pub fn opened_with(name: &str, inputs: serde_json::Value) -> Session {
    let calculator = calculator_named(name).unwrap();
    let mut session = opened(calculator, "", "2026-12-21", Lang::English);
    session.open(calculator, Inputs::from_json(&inputs).unwrap());
    session
}

pub fn cautions(layout: &Layout) -> String {
    layout
        .cautions
        .iter()
        .map(|caution| caution.text.translate(Lang::English) + "\n")
        .collect()
}

/// Presses the button of a caution.
pub fn remedied(session: &mut Session, label: &str) -> Layout {
    let layout = session.layout();
    let mut remedies = layout.cautions.iter().flat_map(|caution| &caution.remedies);
    let Some(Offer {
        action: Action::Set(changes),
        ..
    }) = remedies.find(|offer| offer.label.translate(Lang::English) == label)
    else {
        panic!("no remedy {label} for: {}", cautions(&layout));
    };
    session.set(changes);
    session.layout()
}

#[test]
fn an_unknown_underlying_offers_the_likely_one() {
    for (symbol, label, meant) in [
        ("PTTTH27", "Use PTT", "PTTH27"),
        ("S5OH27", "Use S50", "S50H27"),
        ("GOLDH27", "Use GO", "GOH27"),
    ] {
        let mut session = opened_with(
            "trade",
            json!({"symbol": symbol, "contracts": 1, "open": 10, "close": 11}),
        );
        assert!(
            cautions(&session.layout()).contains("is not a known contract"),
            "{symbol}"
        );
        assert!(
            !cautions(&remedied(&mut session, label)).contains("is not a known contract"),
            "{symbol}"
        );
        assert_eq!(session.inputs().get("symbol"), meant);
    }
}

#[test]
fn a_stock_on_the_readers_own_sheet_is_known_on_every_page() {
    let trade = json!({"symbol": "NEWCOH27", "contracts": 1, "open": 10, "close": 11, "sheet.text": "NEWCO,3,2,1"});
    assert_eq!(cautions(&opened_with("trade", trade).layout()), "");
}

#[test]
fn each_contract_starts_from_its_own_commission_or_none() {
    for (symbol, schedule) in [
        ("GF10G27", "gf10-online"),
        ("MGOH27", "mgo-2026"),
        ("GOH27", "none"),
        ("USDH27C34", "none"),
    ] {
        let mut session = opened_with(
            "trade",
            json!({"symbol": "S50H27", "schedule": "s50-futures-2021-online"}),
        );
        let layout = typed(&mut session, "symbol", symbol);
        assert_eq!(
            layout
                .fields
                .iter()
                .find(|field| field.key == "schedule")
                .unwrap()
                .value(),
            schedule
        );
    }
    let gold = json!({"symbol": "GOH27", "spot": 4000, "marketPrice": 4100, "rate": 0});
    let layout = opened_with("arbitrage", gold).layout();
    assert_eq!(layout.outcomes[0].result["futuresFees"], "0");
    assert!(cautions(&layout).contains("Commission on the futures is not included"));
}

#[test]
fn gold_d_asks_for_the_exchange_rate() {
    let mut session = opened_with(
        "trade",
        json!({"symbol": "GDH27", "contracts": 1, "open": 4000, "close": 4010}),
    );
    assert_eq!(
        typed(&mut session, "bahtPerDollar", "33.5").outcomes[0].result["gross"],
        "1076.96"
    );
}

#[test]
fn figures_are_called_made_up_until_each_is_typed() {
    let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::English);
    typed(&mut session, "strategy", "long-straddle");
    typed(&mut session, "spot", "1000");
    typed(&mut session, "legs[0].symbol", "S50H27C1000");
    let layout = typed(&mut session, "legs[0].price", "30");
    assert!(
        cautions(&layout).contains("made-up figures (Your cost)"),
        "{}",
        cautions(&layout)
    );
    assert!(!cautions(&typed(&mut session, "legs[1].price", "21")).contains("made-up"));
}

#[test]
fn a_strike_that_overrules_its_symbol_is_said_and_can_be_taken_back() {
    let leg = json!({"symbol": "S50H27P940", "quantity": 1, "price": 5, "strike": 900});
    let mut session = opened_with("payoff", json!({"legs": [leg]}));
    assert!(cautions(&session.layout()).contains("Leg 1: Strike = 900"));
    assert_eq!(
        remedied(&mut session, "Follow the symbol").outcomes[0].result["breakEvens"][0],
        "935"
    );
}

#[test]
fn another_day_is_said_and_today_is_offered() {
    let mut session = opened(
        calculator_named("option-value").unwrap(),
        "",
        "2026-12-20",
        Lang::English,
    );
    assert_eq!(cautions(&session.layout()), "");
    session.env.today = "2026-12-27".parse().unwrap();
    assert!(
        cautions(&session.layout()).contains("worked out for 20 Dec 2026. Today is 27 Dec 2026")
    );
    assert_eq!(
        remedied(&mut session, "Use today").outcomes[0].request["date"],
        "27/12/2026"
    );
}

#[test]
fn no_verdict_is_given_on_an_equity_from_other_prices() {
    let position = json!({"symbol": "S50H27", "quantity": 2, "price": 980});
    let mut session = opened_with("margin", json!({"positions": [position], "equity": 30_000}));
    assert!(sentence(&session.layout()).contains("no margin call"));
    assert!(
        cautions(&typed(&mut session, "positions[0].marketPrice", "930"))
            .contains("This is a margin call")
    );
    typed(&mut session, "positions[0].marketPrice", "");
    assert!(
        !sentence(&typed(&mut session, "positions[0].price", "930")).contains("no margin call")
    );
    assert!(sentence(&remedied(&mut session, "The equity is right")).contains("no margin call"));
}

/// A request takes only the keys that it knows, so each key that it leaves must be known not to matter to it.
#[test]
fn every_field_reaches_a_calculation() {
    let of_the_form = "strategy source sheetDraft text columns trade quotes board lossUnit";
    let what_if = "spotShift daysAhead volatilityShift chanceVolatility";
    let left_out = |function| match function {
        "payoff" => format!("{what_if} volatility rate dividendYield clearingRate sheet"),
        "outlook" => "clearingRate sheet".to_owned(),
        "optionMargin" => format!("{what_if} schedule futuresSchedule vatRate"),
        _ => String::new(),
    };
    let check = |layout: Layout| {
        for outcome in &layout.outcomes {
            let allowed = format!("{of_the_form} {}", left_out(outcome.function));
            for key in &outcome.left_out {
                assert!(
                    allowed.split(' ').any(|own| own == key),
                    "{} drops {key}",
                    outcome.function
                );
            }
        }
    };
    for (calculator, mode) in pages() {
        let example = || opened(calculator, mode, "2026-12-20", Lang::English);
        let layout = example().layout();
        // A choice can bring other fields.
        for field in &layout.fields {
            for (choice, _) in &field.choices {
                check(typed(&mut example(), &field.path, choice));
            }
        }
        check(layout);
    }
}

#[test]
fn a_link_pins_every_default_that_a_release_could_change() {
    for (calculator, mode) in pages() {
        let mut session = opened(calculator, mode, "2026-12-20", Lang::Thai);
        let layout = session.layout();
        let (carried, _) = session.linked_and_kept(&layout);
        for field in layout
            .fields
            .iter()
            .filter(|field| field.key.ends_with("chedule") || field.key == "sheet")
        {
            assert!(
                !["", "newest"].contains(&carried.get(&field.path)),
                "{} {}",
                calculator.name,
                field.path
            );
        }
    }
}

#[test]
fn version_1_keeps_the_defaults_that_it_had() {
    for (symbol, costs) in [
        ("GF10G27", "0"),
        ("S50H27", "167.14"),
        ("S50H27C980", "192.6"),
    ] {
        let inputs = json!({"symbol": symbol, "contracts": "1", "open": "10", "close": "20"});
        let saved = json!([{"name": "", "calculator": "trade", "inputs": inputs}]);
        let file = json!({"format": "tfex-calc", "version": 1, "calculations": saved});
        let inputs = crate::store::SavedList::read(&file.to_string())
            .unwrap()
            .0
            .remove(0)
            .inputs;
        assert!(!inputs.get("schedule").is_empty());
        assert_eq!(
            opened_with("trade", inputs.to_json()).layout().outcomes[0].result["costs"],
            costs,
            "{symbol}"
        );
    }
}

fn ledger(symbol: &str, text: &str) -> Session {
    opened_with(
        "margin",
        json!({"mode": "ledger", "ledger": {"symbol": symbol, "quantity": 1, "price": 980, "text": text}}),
    )
}

#[test]
fn a_ledger_takes_its_own_series_or_asks() {
    let text = "Date,Symbol,SP\n2026-12-14,S50Z26,990\n2026-12-14,S50H27,960";
    assert_eq!(
        ledger("S50H27", text).layout().outcomes[0].result["profit"],
        "-4000"
    );
    let mut session = ledger("S50M27", text);
    assert_eq!(
        problems(&session.layout()),
        ["The table has several series. Choose one."]
    );
    let layout = typed(&mut session, "ledger.series", "S50Z26");
    assert_eq!(layout.outcomes[0].result["profit"], "2000");
    assert!(cautions(&layout).contains("the prices of S50Z26, and the position is in S50M27"));
}

#[test]
fn dates_that_fit_both_orders_can_be_switched() {
    let mut session = ledger("S50H27", "Date,SP\n11/12/2026,990\n12/11/2026,960");
    assert!(cautions(&session.layout()).contains("day first or month first"));
    assert_eq!(session.layout().outcomes[0].result["profit"], "2000");
    assert_eq!(
        typed(&mut session, "ledger.dateOrder", "month-first").outcomes[0].result["profit"],
        "-4000"
    );
}

#[test]
fn a_chosen_column_takes_its_role_from_the_guessed_one_until_another_table_comes() {
    let mut session = ledger("S50H27", "Date,Open,Close\n2026-12-14,990,960");
    assert_eq!(
        typed(&mut session, "ledger.columns[1]", "price").outcomes[0].result["profit"],
        "2000"
    );
    assert_eq!(
        typed(&mut session, "ledger.text", "Day,High,SP\n1,990,970").outcomes[0].result["profit"],
        "-2000"
    );
}

#[test]
fn a_sheet_is_adopted_once_its_columns_are_named() {
    let mut session = opened_with(
        "margin",
        json!({"positions": [{"symbol": "S50H27", "quantity": 1}]}),
    );
    assert!(
        cautions(&typed(&mut session, "sheetDraft", "S50,8400,12000"))
            .contains("columns may have been")
    );
    typed(&mut session, "sheetDraft.columns[0]", "symbol");
    typed(&mut session, "sheetDraft.columns[1]", "maintenance");
    assert_eq!(
        typed(&mut session, "sheetDraft.columns[2]", "initial").outcomes[0].result["initial"],
        "12000"
    );
    assert_eq!(
        session.shared.get("sheet.columns"),
        "symbol maintenance initial"
    );
}

#[test]
fn a_skipped_row_is_quoted_beside_the_answer() {
    let layout = ledger("S50H27", "Date,SP\n2026-12-14,990\n2026-12-15,9x0").layout();
    assert!(
        cautions(&layout).contains("Line 3 is not in this answer: “2026-12-15 9x0”"),
        "{}",
        cautions(&layout)
    );
}

#[test]
fn a_skipped_rows_column_is_named_in_thai() {
    let layout = ledger("S50H27", "Date,SP\n2026-12-14,990\n2026-12-15,9x0").layout();
    let cautions = layout.cautions.iter();
    let said: String = cautions.map(|one| one.text.translate(Lang::Thai)).collect();
    assert!(said.contains("ราคา: ") && !said.contains("price"), "{said}");
}

#[test]
fn a_table_without_a_header_leads_to_its_columns() {
    let layout = ledger("S50H27", "46371;7;970\n46370;9;975").layout();
    assert!(
        cautions(&layout).contains("columns may have been"),
        "{:?}",
        problems(&layout)
    );
}
