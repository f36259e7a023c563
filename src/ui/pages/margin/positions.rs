//! The positions in futures, typed as rows or pasted as a list.

use super::equity::{EQUITY_FIELD, doubt_equity};
use crate::basics::{Cause, ColumnRole};
use crate::import::sample::TableKind;
use crate::import::{Portfolio, PortfolioRow, TextRequest, read_portfolio};
use crate::ui::form::{COLUMNS, Control, Form, ListSpec, Meaning, Spec, Wanted};
use crate::ui::i18n::phrases::{common, lists, margin as words};
use crate::ui::i18n::{price, text, texts};
use crate::ui::pages::parts::asking::{Inquiry, add_questions, remembered, unused_columns};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, add_column_fields, column_choice, forget_choices,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::names::holding_name;
use crate::ui::report::{Key, Table};
use crate::wire::{from_value, parse_json, to_value};

pub const PASTED: Spec = Spec::new("text", words::PASTE_PORTFOLIO, Control::Table)
    .meaning(Meaning::OfAccount)
    .hint(words::PORTFOLIO_HINT)
    .on_edit(|inputs, edit| {
        doubt_equity(inputs, edit);
        forget_choices(inputs, edit);
    });

pub const POSITIONS: ListSpec = ListSpec {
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

/// In a link, the JSON of the answers that the pasted list was read with.
const ANSWERS: Key = Key::new("answers");

fn read_asking(form: &mut Form) -> Option<Portfolio> {
    let columns = column_choice(form, TableKind::POSITIONS);
    let text = form.value(PASTED).to_owned();
    let linked = parse_json(form.typed(ANSWERS))
        .and_then(|json| from_value(&json))
        .unwrap_or_default();
    let request = TextRequest::builder()
        .text(&text)
        .columns(columns.given())
        .answers(linked)
        .build();
    let inquiry = form.memo.get(
        (request, remembered(form.inputs)),
        |(request, remembered)| {
            Inquiry::of(
                &request.text,
                remembered,
                request.answers.clone(),
                |answers| {
                    read_portfolio(&TextRequest {
                        answers: answers.clone(),
                        ..request.clone()
                    })
                },
            )
        },
    );
    let question = add_questions(form, &inquiry.asked);
    if !inquiry.asked.is_empty() {
        form.pin(ANSWERS, to_value(&inquiry.answers).to_string());
    }
    let unused = inquiry
        .read
        .as_ref()
        .ok()
        .and_then(|portfolio| unused_columns(&portfolio.reading));
    if let Some(unused) = unused {
        form.hint(unused);
    }
    add_column_fields(form, COLUMNS, COLUMN_FIELD, &columns);
    match (&inquiry.read, question) {
        (Ok(portfolio), _) => return Some(portfolio.clone()),
        (Err(_), _) if text.is_empty() => form.refuse(&Cause::Required.at(PASTED.key)),
        (Err(_), Some(path)) => form.wait_for(&path, lists::NEEDS_ANSWER),
        (Err(error), None) => form.refuse(error),
    }
    None
}

pub fn read_pasted(form: &mut Form) -> Option<()> {
    let portfolio = read_asking(form)?;
    let understood = |row: &PortfolioRow| {
        text!(
            "{0} {1} · {2} · {3}",
            holding_name(row.quantity > 0),
            row.quantity.abs(),
            row.symbol,
            row.price.map(price)
        )
    };
    form.first_rows(PASTED, portfolio.positions.iter().map(understood));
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
    form.reading(
        PASTED,
        &portfolio.reading,
        text!(words::POSITIONS_READ, count),
        vec![table],
    );
    let has_prices = portfolio.positions.iter().any(|row| row.price.is_some());
    if has_prices
        && !portfolio.reading.roles.contains(&ColumnRole::Last)
        && !form.typed(EQUITY_FIELD).is_empty()
    {
        form.alert(words::PRICES_MAY_BE_COSTS, Vec::new());
    }
    form.derive(Key::new(POSITIONS.key), PASTED, &portfolio.positions);
    Some(())
}
