//! The margin of a portfolio of futures.

use super::equity::{EQUITY_FIELD, doubt_equity, is_equity_current};
use crate::account::{Margin, MarginStatus};
use crate::basics::{Cause, Decimal, or_zero};
use crate::import::sample::TableKind;
use crate::import::{Portfolio, PortfolioRow, TextRequest, read_portfolio};
use crate::market::{Levels, SET50, Series};
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Key, ListSpec, Meaning, PORTFOLIO, Page, Spec, Wanted};
use crate::ui::i18n::phrases::{common, lists, margin as words, portfolio};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, percent, price, text, texts};
use crate::ui::pages::parts::asking::{Inquiry, add_questions, remembered, unused_columns};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, COLUMNS, add_column_fields, column_choice, forget_choices, refuse_table,
};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::levels::{Standing, line_formula, rate_date, show_levels};
use crate::ui::pages::parts::names::holding_name;
use crate::ui::pages::parts::sheet::{add_sheet_choice, add_todays_rates, margin_notes, row_name};
use crate::ui::report::{Action, Fit, Offer, Table, Tone};
use crate::wire::{calculations, from_value, parse_json, to_value};

const PASTED: Spec = Spec::new("text", words::PASTE_PORTFOLIO, Control::Table)
    .meaning(Meaning::OfAccount)
    .hint(words::PORTFOLIO_HINT)
    .on_edit(|inputs, edit| {
        doubt_equity(inputs, edit);
        forget_choices(inputs, edit);
    });

const POSITIONS: ListSpec = ListSpec {
    key: "positions",
    row_name: common::POSITION_NAME,
    least: 1,
    most: 200,
    fields: &[
        field::QUANTITY,
        field::symbol(Wanted::Futures),
        field::ROW_PRICE
            .labelled(words::MARKED_AT)
            .on_edit(doubt_equity),
        field::PRICE_NOW,
    ],
    more: Some((words::MULTIPLIER_DETAIL, &[field::MULTIPLIER])),
    adders: &[(common::ADD_POSITION, "symbol", "")],
};

/// A large portfolio's other lines are in the table and its CSV.
const LINES_WORKED: usize = 40;

pub fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::of(&[("equity", &"45,000")]);
    let mut text = String::from("Symbol\tSide\tQuantity\tPrice\n");
    for (underlying, later, quantity, price) in [
        ("S50", 0, 3_i64, "981.2"),
        ("S50", 1, -1, "982.0"),
        ("PTT", 0, -5, "32.10"),
    ] {
        let symbol = example_future(env, underlying, later);
        inputs.push_row(
            "positions",
            &[
                ("symbol", &symbol),
                ("quantity", &quantity),
                ("price", &price),
            ],
        );
        text += &format!(
            "{symbol}\t{}\t{}\t{price}\n",
            if quantity > 0 { "Long" } else { "Short" },
            quantity.abs()
        );
    }
    inputs.set("text", &text);
    inputs
}

/// In a link, the JSON of the answers that the pasted list was read with.
const ANSWERS: Key = Key::new("answers");

fn read_asking(page: &mut Page) -> Option<Portfolio> {
    let columns = column_choice(page, TableKind::Positions);
    let text = page.value(PASTED).to_owned();
    let linked = parse_json(page.typed(ANSWERS))
        .and_then(|json| from_value(&json))
        .unwrap_or_default();
    let inquiry = Inquiry::of(&text, &remembered(page.inputs), linked, |answers| {
        let request = TextRequest::builder().text(&text).columns(columns.given());
        read_portfolio(&request.answers(answers.clone()).build())
    });
    let question = add_questions(page, &inquiry.asked);
    if !inquiry.asked.is_empty() {
        page.pin(ANSWERS, to_value(&inquiry.answers).to_string());
    }
    let unused = inquiry
        .read
        .as_ref()
        .ok()
        .and_then(|portfolio| unused_columns(&portfolio.reading));
    if let Some(unused) = unused {
        page.form_hint(unused);
    }
    add_column_fields(page, COLUMNS, COLUMN_FIELD, &columns);
    match (inquiry.read, question) {
        (Ok(portfolio), _) => return Some(portfolio),
        (Err(_), _) if text.is_empty() => page.refuse(&Cause::Required.at(PASTED.key)),
        (Err(_), Some(path)) => page.wait_for(&path, lists::NEEDS_ANSWER),
        (Err(error), None) => refuse_table(page, &error),
    }
    None
}

fn read_pasted(page: &mut Page) -> Option<()> {
    let portfolio = read_asking(page)?;
    let understood = |row: &PortfolioRow| {
        text!(
            "{0} {1} · {2} · {3}",
            holding_name(row.quantity > 0),
            row.quantity.abs(),
            row.symbol,
            row.price.map(price)
        )
    };
    page.first_rows(PASTED, portfolio.positions.iter().map(understood));
    let count = portfolio.positions.len();
    let mut table = Table::new(
        text!(words::POSITIONS_TABLE, count),
        &[
            common::SYMBOL,
            common::SIDE,
            common::CONTRACTS,
            common::PRICE,
        ],
    )
    .folded();
    for row in &portfolio.positions {
        table.row(texts![
            row.symbol,
            holding_name(row.quantity > 0),
            row.quantity.abs(),
            row.price.map(price)
        ]);
    }
    page.reading(
        PASTED,
        &portfolio.reading,
        text!(words::POSITIONS_READ, count),
        vec![table],
    );
    page.derive(Key::new(POSITIONS.key), PASTED, &portfolio.positions);
    Some(())
}

/// Returns nothing when the pasted portfolio cannot be read.
fn form(page: &mut Page) -> Option<()> {
    const SOURCE_FIELD: Spec = Spec::toggle(
        "source",
        words::SOURCE,
        &[("typed", words::TYPED), ("pasted", words::PASTED)],
    )
    .wide(true);
    page.section(words::PORTFOLIO, &[]);
    let mut source = page.prepare(SOURCE_FIELD, "");
    if page.rows(POSITIONS) == 0 && page.was_typed(PASTED) {
        source.default = "pasted".into();
    }
    page.put(source);
    for key in [Key::new(POSITIONS.key), PASTED.into(), COLUMNS] {
        page.alternative(key);
    }
    let is_pasted = page.value(SOURCE_FIELD) == "pasted";
    let mut read = Some(());
    if is_pasted {
        page.add(&[PASTED]);
        read = read_pasted(page);
    } else {
        page.list(POSITIONS);
        for index in 0..page.rows(POSITIONS) {
            page.imply(POSITIONS.cell(index, field::PRICE_NOW), words::UNMOVED);
        }
    }
    page.section(
        words::ACCOUNT,
        &[if is_pasted {
            EQUITY_FIELD
        } else {
            EQUITY_FIELD.hint(words::EQUITY_HINT)
        }],
    );
    let own_sheet = add_sheet_choice(page, true);
    add_todays_rates(page, own_sheet);
    page.fold(common::MORE_INPUTS, &[field::DATE]);
    add_holidays(page);
    read
}

fn lines(page: &mut Page, result: &Margin, total: Levels) -> Table {
    let mut table = Table::new(
        words::LINES,
        &[
            words::CONTRACT,
            words::COUNT,
            words::RATE_DATE,
            words::IM,
            words::MM,
            words::FM,
        ],
    );
    table.fit = Fit::Wrap;
    let mut add = |name: &Text, count: Text, levels: Levels, date: Text| {
        table.row(texts![
            name,
            count,
            date,
            price(levels.initial),
            price(levels.maintenance),
            levels.force_close.map(price)
        ]);
    };
    for (index, line) in result.lines.iter().enumerate() {
        let name = row_name(&line.rate.underlying, line.rate.series.as_ref());
        let date = rate_date(&line.rate);

        for (kind, count, levels) in [
            (words::SPREAD_LINE, line.spreads, line.spread_margin),
            (words::OUTRIGHT_LINE, line.outrights, line.outright_margin),
        ] {
            if count > 0 {
                add(&text!(kind, name), count.to_text(), levels, date.clone());
            }
        }
        if index < LINES_WORKED {
            page.step(&name, line_formula(line));
        }
    }
    for line in &result.credits {
        let name = text!(words::CREDIT_LINE, line.rule.first, line.rule.second);
        add(
            &name,
            line.sets.to_text(),
            line.credit * Decimal::NEGATIVE_ONE,
            "".to_text(),
        );
        page.step(
            &name,
            text!(
                "{0} × {1} = {2}",
                percent(line.rule.credit),
                baht(line.legs_margin.initial),
                baht(line.credit.initial)
            ),
        );
    }
    add(&common::TOTAL.to_text(), "".to_text(), total, "".to_text());
    table.tone_row(Tone::Marked);
    table
}

fn room(page: &mut Page, result: &Margin) -> Table {
    let mut table = Table::new(
        words::ROOM,
        &[
            common::SERIES,
            common::PRICE_NOW,
            words::CALL_AT,
            words::FORCE_AT,
            words::MORE_CONTRACTS,
        ],
    )
    .captioned(words::ROOM_CAPTION);
    let maintenance = baht(result.maintenance);
    let equity = result.equity.map(baht);
    for (index, one) in result.room.iter().enumerate() {
        let level = |status, at: Option<Decimal>, change: Option<Decimal>| match one.price {
            _ if result.status >= Some(status) => Some(words::PASSED.to_text()),
            Some(_) => at.map(price),
            None => change.map(|change| text!(words::MOVE_OF, Style::PRICE.signed().of(change))),
        };
        let call = level(
            MarginStatus::MarginCall,
            one.margin_call_price,
            one.move_to_call,
        );
        let forced = level(
            MarginStatus::ForceClose,
            one.force_close_price,
            one.move_to_force_close,
        );
        table.row(texts![
            one.symbol,
            one.price.map(price),
            call,
            forced,
            one.more_contracts
        ]);
        let is_first =
            index == 0 || result.room[index - 1].symbol.underlying != one.symbol.underlying;
        if let Some(change) = one
            .move_to_call
            .filter(|_| is_first && index < LINES_WORKED)
        {
            page.step(
                text!(words::MOVE_STEP, one.symbol.underlying),
                text!(
                    "({0} − {1}) ÷ {2} = {3}",
                    maintenance,
                    equity,
                    one.exposure,
                    price(change)
                ),
            );
        }
    }
    table
}

/// The rows of a list of positions as the lines of a table.
fn typed_as_text(page: &Page) -> String {
    let line = |row| {
        [field::SYMBOL, field::QUANTITY, field::ROW_PRICE]
            .map(|spec| page.value(POSITIONS.cell(row, spec)))
            .join("\t")
    };
    let lines: Vec<String> = (0..page.rows(POSITIONS)).map(line).collect();
    format!("Symbol\tQuantity\tPrice\n{}", lines.join("\n"))
}

fn to_options_tab(page: &Page) -> Action {
    let mut inputs = page
        .inputs
        .filtered(|path| !Inputs::is_under(path, "options"));
    inputs.set("mode", "options");
    inputs.merge(
        "options.",
        &page.inputs_of(&[EQUITY_FIELD.key, field::DATE.key]),
    );
    for row in 0..page.rows(POSITIONS) {
        let value = |spec| page.value(POSITIONS.cell(row, spec));
        let price = [field::PRICE_NOW, field::ROW_PRICE]
            .map(value)
            .into_iter()
            .find(|price| !price.is_empty())
            .unwrap_or_default();
        inputs.push_row(
            "options.legs",
            &[
                ("symbol", &value(field::SYMBOL)),
                ("quantity", &value(field::QUANTITY)),
                ("price", &price),
            ],
        );
    }
    Action::Carry("margin", inputs)
}

/// Leads on to where options are margined, when the positions have one.
fn offer_a_way_on(page: &mut Page) {
    let is_pasted = page.field(PASTED).is_some();
    let text = if is_pasted {
        page.value(PASTED).to_owned()
    } else {
        typed_as_text(page)
    };
    let series: Vec<Series> = text
        .split(['\t', ',', ';', '|', '"', ' ', '\n', '\r'])
        .filter_map(|word| word.parse().ok())
        .collect();
    if series.iter().all(|series| series.option.is_none()) {
        return;
    }
    let mut offers = Vec::new();
    if !is_pasted
        && series
            .iter()
            .all(|series| series.underlying.code() == SET50)
    {
        offers.push(Offer::new(portfolio::OPEN_IN_OPTIONS, to_options_tab(page)));
    }
    if page.env.offers(PORTFOLIO) {
        offers.push(Offer::new(
            portfolio::OPEN_IN_PORTFOLIO,
            Action::Fill(PORTFOLIO, Inputs::of(&[("text", &text)])),
        ));
    }
    page.warn_with(portfolio::HAS_OPTIONS, offers);
}

pub fn describe(page: &mut Page) {
    let is_read = form(page).is_some();
    offer_a_way_on(page);
    if !is_read {
        return;
    }
    let Some((request, result)) = page.run(&calculations::MARGIN) else {
        return;
    };
    let total = result.levels();
    let lines = lines(page, &result, total);
    let standing = Standing::of(result.equity, result.status, result.top_up)
        .filter(|_| is_equity_current(page, request.equity));
    let is_judged = standing.is_some();
    if let Some(equity) = result
        .equity
        .filter(|_| is_judged && !result.mark_to_market.is_zero())
    {
        let moved = gain(result.mark_to_market);
        page.sentence(text!(words::EQUITY_MOVED, baht(equity), moved));
        page.step(
            words::EQUITY_NOW,
            text!(
                "{0} + ({1}) = {2}",
                baht(or_zero(request.equity)),
                moved,
                baht(equity)
            ),
        );
    }
    show_levels(page, total, standing, false);
    if is_judged {
        if let Some(excess) = result
            .excess
            .filter(|_| result.status == Some(MarginStatus::Ok))
        {
            page.sentence(text!(
                if excess < Decimal::ZERO {
                    words::NO_EXCESS_SENTENCE
                } else {
                    words::EXCESS_SENTENCE
                },
                baht(excess.abs())
            ));
        }
        let room = room(page, &result);
        page.table(room);
    }
    page.table(lines);
    margin_notes(page, &result.notes, None);
}
