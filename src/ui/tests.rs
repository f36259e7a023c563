//! The calculators, run without a browser: their examples, their words, and extreme inputs.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::kit::{Control, Layout};
use super::pages::{CALCULATORS, Calculator};
use super::session::{Env, Session};
use super::settings::Config;
use super::text::Lang;
use crate::options::strategy::STRATEGIES;
use crate::store::{Inputs, Link};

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

fn pages() -> Vec<(&'static Calculator, &'static str)> {
    let modes = |calculator: &'static Calculator| match calculator.modes {
        [] => vec![(calculator, "")],
        modes => modes.iter().map(|(mode, _)| (calculator, *mode)).collect(),
    };
    CALCULATORS.iter().flat_map(modes).collect()
}

fn opened(calculator: &'static Calculator, mode: &str, today: &str, lang: Lang) -> Session {
    let (today, offered) = (today.parse().unwrap(), CALCULATORS.iter().collect());
    let mut session =
        Session::new(Env { today, lang, config: Config::none(), reports_results: true, offered }, Inputs::default());
    session.go(calculator);
    session.choose_mode(mode);
    session
}

fn typed(session: &mut Session, name: &str, shown: &str) -> Layout {
    let layout = session.layout();
    session.type_into(layout.fields.iter().find(|field| field.is_named(name)).expect(name), name, shown);
    session.layout()
}

fn problems(layout: &Layout) -> Vec<String> {
    layout.problems.iter().map(|(_, message)| message.say(Lang::English)).collect()
}

#[test]
fn every_example_has_an_answer_on_any_day() {
    // A Sunday, a last trading day, the day after one, and a year whose holidays are unknown.
    for today in ["2026-12-20", "2026-12-29", "2027-03-31", "2031-07-15"] {
        for ((calculator, mode), &lang) in pages().into_iter().zip(Lang::ALL.iter().cycle()) {
            let layout = opened(calculator, mode, today, lang).layout();
            assert_eq!(problems(&layout), [""; 0], "{} {mode} on {today}", calculator.name);
            assert!(!layout.outcomes.is_empty() && layout.has_answer_and_working(), "{} {mode}", calculator.name);
        }
    }
}

#[test]
fn every_preset_has_an_answer_and_keeps_its_name() {
    for (strategy, legs) in STRATEGIES {
        let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::Thai);
        let layout = typed(&mut session, "strategy", strategy);
        assert_eq!((problems(&layout), session.inputs().rows("legs")), (vec![], legs.len()), "{strategy}");
        assert_eq!(layout.fields[0].value(), *strategy);
    }
}

#[test]
fn a_link_gives_the_same_results_on_another_day() {
    let results = |layout: Layout| layout.outcomes.into_iter().map(|outcome| outcome.result).collect::<Vec<_>>();
    for (calculator, mode) in pages() {
        let mut session = opened(calculator, mode, "2026-12-20", Lang::Thai);
        let layout = session.layout();
        let link = Link { inputs: session.portable_inputs(&layout), ..Link::default() };
        let mut later = opened(calculator, mode, "2028-02-01", Lang::English);
        later.open(calculator, Link::read(&link.write().unwrap()).0.inputs);
        assert_eq!(results(later.layout()), results(layout), "{} {mode}", calculator.name);
    }
}

#[test]
fn the_example_market_is_not_applied_to_another_underlying() {
    let fair_price = &CALCULATORS[4];
    let mut session = opened(fair_price, "all", "2026-12-20", Lang::English);
    typed(&mut session, "spot", "150");
    typed(&mut session, "underlying", "KBANK");
    assert_eq!((session.inputs().get("spot"), session.inputs().rows("dividends")), ("150", 0));

    let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::English);
    typed(&mut session, "legs[0].symbol", "S50H27P900");
    assert_eq!(session.inputs().get("spot"), "980");
    typed(&mut session, "legs[0].symbol", "PTTH27");
    assert_eq!(session.inputs().get("spot"), "");
}

#[test]
fn a_sheet_in_a_link_does_not_replace_the_readers_own() {
    let margin = &CALCULATORS[11];
    let mut session = opened(margin, "futures", "2026-12-20", Lang::English);
    typed(&mut session, "sheetDraft", "S50,300,200,100");
    let mut linked = session.inputs();
    linked.set("sheet.text", "S50,900,800,700");
    session.open(margin, linked);
    typed(&mut session, "sheet", "newest");
    assert_eq!(session.shared, Inputs::of(&[("sheet", &"newest"), ("sheet.text", &"S50,300,200,100")]));
}

#[test]
fn the_first_outcome_is_the_answer_and_not_a_reading() {
    for (calculator, mode) in pages() {
        let layout = opened(calculator, mode, "2026-12-20", Lang::English).layout();
        assert!(!layout.outcomes[0].function.starts_with("read"), "{} {mode}", calculator.name);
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
            session.type_into(field, &field.path, shown);
            layout = session.layout();
            prop_assert!(layout.has_answer_and_working() || !layout.problems.is_empty());
        }
    }
}

#[test]
fn the_side_on_show_is_the_side_that_is_computed() {
    for (text, quantity) in [("(5)", -5), ("–5", -5), ("−๕", -5), (" -5", -5), ("－5", -5), ("฿-5", -5), ("+5", 5)]
    {
        for leg in [0, 1] {
            let mut session = opened(&CALCULATORS[0], "", "2026-12-20", Lang::English);
            let name = format!("legs[{leg}].quantity");
            let layout = typed(&mut session, &name, text);
            let field = layout.fields.iter().find(|field| field.path == name).unwrap();
            assert_eq!(layout.outcomes[0].result["legs"][leg]["quantity"], quantity, "{text}");
            assert_eq!((field.is_short(), field.typed.starts_with('-')), (quantity < 0, quantity < 0), "{text}");
        }
    }
}
