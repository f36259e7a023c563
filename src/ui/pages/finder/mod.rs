//! Which option strategies would profit from a view of SET50.

mod cards;
mod form;

use crate::basics::{CalcError, Note, NoteCode};
use crate::planning::{FindStrategiesRequest, FoundStrategies};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Env, Mode, Page};
use crate::ui::i18n::phrases::{finder as words, questions, shell};
use crate::ui::i18n::{Style, baht, fixed, model_percent, price, text};
use crate::ui::pages::parts::columns::refuse_table;
use crate::ui::pages::parts::example_market::{EXAMPLE_SPOT, ExampleMarket};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::sheet::margin_notes;
use crate::ui::report::{Action, Offer};
use crate::wire::calculations;
use form::{BOARD, CHANGE, RANKING, TARGET, TARGET_DATE};

pub const CALCULATOR: Calculator = Calculator {
    name: "finder",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::FINDER,
    lead: words::LEAD,
    modes: &[Mode::only(example, describe)],
};

fn example(env: &Env) -> Inputs {
    let expiry = ExampleMarket::last_trading_day(&example_future(env, "S50", 0));
    Inputs::of(&[
        ("view", &"rise"),
        ("spot", &EXAMPLE_SPOT),
        ("expiry", &expiry),
        ("maxLoss", &"5,000"),
        ("leastChance", &"20%"),
        ("leastReturn", &"25%"),
    ])
}

fn refuse(page: &mut Page, error: &CalcError) {
    refuse_table(page, error);
    if error.field() == BOARD.key {
        let without_board = Action::Set(Inputs::of(&[(BOARD.key, &"")]));
        page.warn_with(
            words::BOARD_UNUSABLE,
            vec![Offer::new(words::USE_MODEL, without_board)],
        );
    }
}

fn show_forecast(page: &mut Page, request: &FindStrategiesRequest, found: &FoundStrategies) {
    let change = Style::percent_to(1).signed().of(found.change);
    page.imply(TARGET, found.target);
    page.imply_percent(CHANGE, found.change);
    page.imply(TARGET_DATE, found.target_date);
    page.figure(
        words::TARGET,
        text!("{0} ({1})", price(found.target), change),
    );
    if let Some((volatility, points)) = found.volatility.zip(found.expected_move) {
        page.imply_percent(field::VOLATILITY, volatility);
        page.figure(words::EXPECTED_MOVE, text!("±{0}", fixed(points, 1)));
        page.step(
            words::EXPECTED_MOVE,
            text!(
                "{0} × {1} × √({2} ÷ 365) = {3}",
                price(*request.spot),
                model_percent(volatility),
                found.days_to_target,
                fixed(points, 2)
            ),
        );
        page.remark(text!(words::CHANCE_NOTE, model_percent(volatility)));
    }
    page.step(
        words::TARGET,
        text!(
            "{0} {1} = {2}",
            price(*request.spot),
            change,
            price(found.target)
        ),
    );
}

fn show_notes(page: &mut Page, request: &FindStrategiesRequest, found: &FoundStrategies) {
    if let Some(reading) = &found.reading {
        page.reading(
            BOARD,
            reading,
            text!(words::STRIKES_READ, found.strikes.len()),
            Vec::new(),
        );
    } else {
        let paste = Offer::new(words::PASTE_BOARD, Action::Focus(page.path(BOARD)));
        page.warn_with(
            text!(words::MODEL_CAUTION, found.volatility.map(model_percent)),
            vec![paste],
        );
    }
    if found.target_date < request.expiry {
        page.warn(words::EARLY_NOTE);
    }
    page.remark(words::MONEY_NOTE);
    // The page has said these in its own words.
    let is_said = |note: &Note| {
        matches!(
            note.code(),
            NoteCode::ModelPrices | NoteCode::MarginEstimate
        )
    };
    let others: Vec<Note> = found
        .notes
        .iter()
        .filter(|note| !is_said(note))
        .cloned()
        .collect();
    margin_notes(page, &others, None);
}

fn describe(page: &mut Page) {
    form::add(page);
    if page.waits_for_pause() {
        page.figure(words::FOUND, words::SEARCHING);
        return;
    }
    let (request, found) = match page.attempt(&calculations::FIND_STRATEGIES) {
        Ok(answer) => answer,
        Err(error) => return refuse(page, &error),
    };
    show_forecast(page, &request, &found);
    page.figure(words::FOUND, found.strategies.len());
    page.sentence(if found.strategies.is_empty() {
        text!(
            words::NOTHING_FOUND,
            price(found.target),
            baht(*request.max_loss)
        )
    } else {
        text!(
            words::FOUND_SENTENCE,
            price(found.target),
            found.target_date,
            found.combinations
        )
    });
    page.controls(&RANKING);
    cards::show(page, &request, &found);
    show_notes(page, &request, &found);
}
