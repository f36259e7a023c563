//! Which option strategies would profit from a view of SET50.

mod cards;
mod form;
mod search;

use crate::basics::{CalcError, Note, NoteCode, Result};
use crate::planning::{FindStrategiesRequest, FoundStrategies, find_on_board};
use crate::store::Inputs;
use crate::ui::form::{Calculator, Core, Env, Form, Mode, Steps};
use crate::ui::i18n::phrases::{finder as words, questions, shell};
use crate::ui::i18n::{Style, baht, fixed, model_percent, price, text};
use crate::ui::pages::parts::example_market::{EXAMPLE_SPOT, ExampleMarket};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Offer, Report};
use crate::wire::calculations;
use form::{BOARD, CHANGE, TARGET, TARGET_DATE};
use search::Search;

pub const CALCULATOR: Calculator = Calculator {
    name: "finder",
    group: shell::OPTIONS_GROUP,
    title: words::TITLE,
    question: questions::FINDER,
    lead: words::LEAD,
    modes: &[Mode::only(example, &STEPS)],
};

const STEPS: Steps<Search, FoundStrategies> = Steps::new(form, calculate, report).refusing(refuse);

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

fn refuse(report: &mut Report, _: &Search, error: &CalcError) {
    report.refuse(error);
    if error.field() == BOARD.key {
        let without_board = Action::Set(Inputs::of(&[(BOARD.key, &"")]));
        report.alert(
            words::BOARD_UNUSABLE,
            vec![Offer::new(words::USE_MODEL, without_board)],
        );
    }
}

fn show_forecast(report: &mut Report, request: &FindStrategiesRequest, found: &FoundStrategies) {
    let change = Style::percent_to(1).signed().of(found.change);
    report.placeholder(TARGET, found.target);
    report.percent_placeholder(CHANGE, found.change);
    report.placeholder(TARGET_DATE, found.target_date);
    report.figure(
        words::TARGET,
        text!("{0} ({1})", price(found.target), change),
    );
    if let Some((volatility, points)) = found.volatility.zip(found.expected_move) {
        report.percent_placeholder(field::VOLATILITY, volatility);
        report.figure(words::EXPECTED_MOVE, text!("±{0}", fixed(points, 1)));
        report.step(
            words::EXPECTED_MOVE,
            text!(
                "{0} × {1} × √({2} ÷ 365) = {3}",
                price(*request.spot),
                model_percent(volatility),
                found.days_to_target,
                fixed(points, 2)
            ),
        );
        report.remark(text!(words::CHANCE_NOTE, model_percent(volatility)));
    }
    report.step(
        words::TARGET,
        text!(
            "{0} {1} = {2}",
            price(*request.spot),
            change,
            price(found.target)
        ),
    );
}

fn show_notes(report: &mut Report, request: &FindStrategiesRequest, found: &FoundStrategies) {
    if let Some(reading) = &found.reading {
        report.reading(
            BOARD,
            reading,
            text!(words::STRIKES_READ, found.strikes.len()),
        );
    } else {
        let paste = Offer::new(words::PASTE_BOARD, Action::FocusField(BOARD.into()));
        report.warn_with(
            text!(words::MODEL_CAUTION, found.volatility.map(model_percent)),
            vec![paste],
        );
    }
    if found.target_date < request.expiry {
        report.warn(words::EARLY_NOTE);
    }
    report.remark(words::MONEY_NOTE);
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
    report.notes(&others);
}

fn form(form: &mut Form) -> Option<Search> {
    form::add(form);
    if form.env.is_typing {
        form.wait_for_pause(words::FOUND, words::SEARCHING);
        return None;
    }
    let request =
        form.request_with_sheet(|request: &mut FindStrategiesRequest| &mut request.sheet)?;
    Some(Search::of(form, request))
}

fn calculate(Search { request, .. }: &Search, core: &mut Core) -> Result<FoundStrategies> {
    let table = (request.board.clone(), request.columns.clone());
    let board = core.memo.get(table, |_| request.read_board());
    find_on_board(request, &board)
        .inspect(|found| core.announce(&calculations::FIND_STRATEGIES, found))
}

fn report(report: &mut Report, search: &Search, found: &FoundStrategies) {
    let request = &search.request;
    show_forecast(report, request, found);
    let label = if found.from_model {
        words::FOUND_BY_MODEL
    } else {
        words::FOUND
    };
    report.figure(label, found.strategies.len());
    report.sentence(if found.strategies.is_empty() {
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
    cards::show(report, search, found);
    show_notes(report, request, found);
}
