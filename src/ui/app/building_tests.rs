//! Building a position by touch, and opening one from the finder, without a browser.

use super::session::Session;
use super::tests::{cards_of, open_card, opened, problems, typed};
use crate::basics::{Decimal, Month};
use crate::store::Origin;
use crate::ui::form::Layout;
use crate::ui::i18n::Lang;
use crate::ui::pages::{calculator_named, edit_legs};
use crate::ui::report::{Block, LegEdit};

const BOARD: &str = "Symbol,Bid,Offer
S50F27C980,20.1,20.6
S50F27C990,15.2,15.7
S50F27C1000,11.3,11.8
S50F27C1010,8,-
S50F27P980,19,19.5";

fn page(name: &str) -> Session {
    opened(
        calculator_named(name).unwrap(),
        "",
        "2026-12-21",
        Lang::English,
    )
}

fn edited(session: &mut Session, edit: LegEdit) -> Layout {
    session.change(|inputs, env| edit_legs(inputs, env, &edit));
    session.layout()
}

fn column(session: &Session, name: &str) -> Vec<String> {
    let inputs = session.inputs();
    let cell = |row| inputs.get(&format!("legs[{row}].{name}")).to_owned();
    (0..inputs.rows("legs")).map(cell).collect()
}

fn cautions(layout: &Layout) -> String {
    let texts = layout
        .cautions
        .iter()
        .map(|caution| caution.text.translate(Lang::English));
    texts.collect::<Vec<_>>().join("\n")
}

fn headlines(layout: &Layout) -> Vec<String> {
    let figures = layout.report.headlines.iter();
    figures
        .map(|figure| figure.value.translate(Lang::English))
        .collect()
}

#[test]
fn moving_a_strategy_gives_the_prices_of_choosing_it_there() {
    let mut moved = page("payoff");
    typed(&mut moved, "strategy", "iron-condor");
    let at_first = column(&moved, "price");
    edited(&mut moved, LegEdit::Step(None, 1));
    assert_eq!(
        column(&moved, "symbol"),
        ["S50F27P950", "S50F27P970", "S50F27C1010", "S50F27C1030"]
    );
    assert!(
        column(&moved, "price")
            .iter()
            .zip(&at_first)
            .all(|(now, then)| now != then)
    );
    edited(&mut moved, LegEdit::Step(None, -1));
    assert_eq!(column(&moved, "price"), at_first);
}

#[test]
fn another_strategy_keeps_the_month_and_the_spot() {
    let mut session = page("payoff");
    typed(&mut session, "spot", "903");
    edited(&mut session, LegEdit::Month(Month::new(2027, 2)));
    typed(&mut session, "strategy", "calendar-spread");
    assert_eq!(column(&session, "symbol"), ["S50G27C900", "S50H27C900"]);
    edited(&mut session, LegEdit::Month(Month::new(2027, 1)));
    assert_eq!(column(&session, "symbol"), ["S50F27C900", "S50G27C900"]);
    assert_eq!(session.inputs().get("spot"), "903");
}

#[test]
fn a_typed_price_stays_and_is_said_to_be_another_series() {
    let mut session = page("payoff");
    typed(&mut session, "legs[0].price", "21.5");
    let layout = edited(&mut session, LegEdit::MoveTo(0, Decimal::from(950)));
    assert_eq!(column(&session, "price")[0], "21.5");
    assert!(
        cautions(&layout).contains("S50F27C950 still has the price that you typed for S50F27C980")
    );

    let back = edited(&mut session, LegEdit::MoveTo(0, Decimal::from(980)));
    assert!(!cautions(&back).contains("you typed for"));
    edited(&mut session, LegEdit::Step(Some(0), -1));
    let repriced = edited(&mut session, LegEdit::Reprice(0));
    assert!(!cautions(&repriced).contains("you typed for"));
    assert!(repriced.field("legs[0].price").unwrap().is_made_up());
}

#[test]
fn untyped_prices_take_the_boards_side_or_else_the_models() {
    let mut session = page("payoff");
    typed(&mut session, "board", BOARD);
    assert_eq!(column(&session, "price"), ["20.6", "11.3"]);
    edited(&mut session, LegEdit::Step(Some(1), 1));
    assert_eq!(column(&session, "price"), ["20.6", "8"]);

    // Nobody offers the 1010 call.
    let layout = typed(&mut session, "legs[1].quantity", "+1");
    let origin = |path| {
        layout
            .field(path)
            .map(|price| (price.origin == Origin::Board, price.is_made_up()))
    };
    assert_eq!(origin("legs[0].price"), Some((true, false)));
    assert_eq!(origin("legs[1].price"), Some((false, true)));
}

#[test]
fn a_link_has_the_boards_prices_but_not_the_board() {
    let mut session = page("payoff");
    let layout = typed(&mut session, "board", BOARD);
    let (linked, kept) = session.linked_and_kept(&layout);
    assert_eq!((linked.find("board"), kept.get("board")), (None, BOARD));

    let mut visitor = page("payoff");
    visitor.open_portable(visitor.calculator, &linked);
    typed(&mut visitor, "spot", "981");
    assert_eq!(column(&visitor, "price"), ["20.6", "11.3"]);
}

#[test]
fn legs_from_the_board_take_the_place_of_the_example() {
    let mut session = page("payoff");
    typed(&mut session, "board", BOARD);
    edited(&mut session, LegEdit::Add("S50F27P980".parse().unwrap(), 1));
    edited(
        &mut session,
        LegEdit::Add("S50F27C990".parse().unwrap(), -1),
    );
    assert_eq!(column(&session, "price"), ["19.5", "15.2"]);
}

#[test]
fn a_pinned_position_stays_as_it_was_and_travels_in_a_link() {
    let mut session = page("payoff");
    let pinned = headlines(&edited(&mut session, LegEdit::Pin));
    let layout = typed(&mut session, "strategy", "long-put");
    let link = session.portable_inputs(&layout);

    let mut visitor = page("payoff");
    visitor.open_portable(visitor.calculator, &link);
    let blocks = visitor.layout().report.blocks;
    let comparison = blocks.iter().find_map(|block| match block {
        Block::Table(table) => Some(table),
        _ => None,
    });
    let rows = comparison.unwrap().rows.iter();
    assert_eq!(
        rows.map(|row| row[2].text.translate(Lang::English))
            .collect::<Vec<_>>(),
        pinned
    );
}

#[test]
fn every_card_opens_in_payoff_with_its_own_worst_loss() {
    for board in ["", BOARD] {
        let mut finder = page("finder");
        typed(&mut finder, "board", board);
        let layout = typed(&mut finder, "change", "2.5");
        let cards = cards_of(&layout);
        assert!(!cards.is_empty(), "{:?}", problems(&layout));
        for card in cards {
            open_card(&mut finder, card);
            let payoff = finder.layout();
            assert_eq!(
                headlines(&payoff)[1],
                card.figures[1].value.translate(Lang::English)
            );
            assert_ne!(payoff.field("strategy").unwrap().value(), "");
            assert_eq!(
                payoff.field("legs[0].price").unwrap().is_made_up(),
                board.is_empty()
            );
        }
    }
}

#[test]
fn a_percent_after_a_fall_is_a_fall() {
    let mut finder = page("finder");
    typed(&mut finder, "view", "fall");
    assert_eq!(
        headlines(&typed(&mut finder, "change", "4"))[0],
        "940.80 (−4.0%)"
    );
    assert_eq!(
        headlines(&typed(&mut finder, "change", "4"))[0],
        "1,019.20 (+4.0%)"
    );
}

#[test]
fn the_finder_does_not_search_while_the_reader_types() {
    let mut finder = page("finder");
    finder.env.is_typing = true;
    let waiting = typed(&mut finder, "target", "1010");
    assert!(waiting.is_waiting && waiting.outcomes.is_empty());
    finder.env.is_typing = false;
    assert_eq!(finder.layout().outcomes[0].result["target"], "1010");
}
