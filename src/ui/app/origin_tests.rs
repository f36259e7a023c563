//! What the reader did not type goes when what it was for goes, and what they typed stays.

use super::account_tests::results;
use super::session::Session;
use super::tests::{cards_of, open_card, opened, pages, problems, typed};
use crate::store::{Link, Origin};
use crate::ui::form::{Layout, Meaning};
use crate::ui::i18n::Lang;
use crate::ui::pages::{calculator_named, edit_legs};
use crate::ui::report::LegEdit;

const BOARD: &str =
    "Symbol,Bid,Offer\nS50F27C980,20,21\nS50F27P980,18,19\nS50F27C1000,7,8\nS50F27C1020,5.5,6";

fn example(name: &str) -> Session {
    opened(
        calculator_named(name).unwrap(),
        "",
        "2026-12-21",
        Lang::English,
    )
}

fn typed_key_by_key(session: &mut Session, path: &str, text: &str) -> Layout {
    for end in 0..text.len() {
        typed(session, path, &text[..end]);
    }
    typed(session, path, text)
}

fn first_card(board: &str) -> Session {
    let mut session = example("finder");
    typed(&mut session, "board", board);
    let layout = typed(&mut session, "volatility", "31");
    open_card(&mut session, cards_of(&layout)[0]);
    session.layout();
    session
}

fn volatilities(session: &Session) -> Vec<String> {
    let inputs = session
        .inputs()
        .filtered(|path| path.ends_with("olatility"));
    inputs.iter().map(|(path, _)| path.to_owned()).collect()
}

#[test]
fn an_options_premium_does_not_become_a_futures_price() {
    for type_in in [typed, typed_key_by_key] {
        let mut session = example("expiry");
        let layout = type_in(&mut session, "symbol", "S50Z26");
        assert_eq!(problems(&layout), ["This is required."]);
        assert_eq!(
            results(&typed(&mut session, "price", "1010"))[0]["value"],
            "984"
        );
    }
}

#[test]
fn no_made_up_figure_outlasts_its_underlying_on_any_page() {
    let mut checked = 0;
    for (calculator, mode) in pages() {
        let example = || opened(calculator, mode, "2026-12-21", Lang::English);
        let mut fields = example().layout().fields.into_iter();
        let Some(contract) = fields.find(|field| field.spec.meaning == Meaning::Contract) else {
            continue;
        };
        let other = if contract.spec.takes_symbol() {
            "KBANKH27"
        } else {
            "KBANK"
        };
        let group = contract.path.trim_end_matches(char::is_alphabetic);
        for field in typed_key_by_key(&mut example(), &contract.path, other).fields {
            let is_of_market = matches!(
                field.spec.meaning,
                Meaning::OfSeries | Meaning::OfUnderlying
            );
            if is_of_market && field.path.starts_with(group) {
                assert!(!field.is_made_up(), "{} {}", calculator.name, field.path);
                checked += 1;
            }
        }
    }
    assert!(checked > 25, "{checked}");
}

#[test]
fn retyping_a_symbol_keeps_the_spot_and_what_was_typed() {
    let mut session = example("moneyness");
    typed(&mut session, "premium", "31");
    typed_key_by_key(&mut session, "symbol", "S50H27P1000");
    let inputs = session.inputs();
    assert_eq!([inputs.get("spot"), inputs.get("premium")], ["980", "31"]);
}

#[test]
fn a_cards_volatility_does_not_value_another_position() {
    let other_positions: [&[(&str, &str)]; 3] = [
        &[("strategy", "short-strangle")],
        &[("legs[0].symbol", "S50H27P900"), ("legs[0].price", "7")],
        &[("legs[0].price", "44")],
    ];
    for board in ["", BOARD] {
        for edits in other_positions {
            let mut session = first_card(board);
            assert_ne!(volatilities(&session), [""; 0]);
            for (path, text) in edits {
                typed(&mut session, path, text);
            }
            let mut left = volatilities(&session);
            // A leg that was not touched still has its own quote.
            left.retain(|path| !path.starts_with("legs") || path.starts_with("legs[0]"));
            assert_eq!(left, [""; 0], "{edits:?}");
        }
    }
}

#[test]
fn a_cards_volatility_stays_while_its_strikes_are_moved() {
    let mut session = first_card("");
    session.change(|inputs, env| edit_legs(inputs, env, &LegEdit::Step(None, 1)));
    assert_eq!(session.inputs().get("volatility"), "31%");
}

#[test]
fn a_typed_volatility_stays() {
    let mut session = first_card("");
    typed(&mut session, "volatility", "20");
    typed(&mut session, "legs[0].symbol", "S50H27P900");
    assert_eq!(session.inputs().get("volatility"), "20%");
}

#[test]
fn origins_travel_in_a_link() {
    let mut sender = first_card("");
    let layout = sender.layout();
    let link = Link {
        inputs: sender.linked_and_kept(&layout).0,
        ..Link::default()
    };
    let mut reader = example("payoff");
    reader.open_portable(
        reader.calculator,
        &Link::read(&link.write().unwrap()).0.inputs,
    );
    assert_eq!(
        ["spot", "legs[0].price", "volatility"].map(|path| reader.inputs().origin(path)),
        [Origin::Example, Origin::Model, Origin::Handed]
    );
}
