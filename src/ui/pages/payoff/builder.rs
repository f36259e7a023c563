//! The controls that build a position by touch: handles on the chart, steppers under it, and the board.

use super::comparison;
use super::following::{cell, follow_market, market};
use super::leg_edits::{movable_legs, strike_step};
use crate::basics::{Decimal, Month, OptionKind, ascending};
use crate::market::Series;
use crate::options::HeldLeg;
use crate::store::Origin;
use crate::ui::form::{Control, Page, PastedBoard, Spec};
use crate::ui::i18n::phrases::{builder as words, common, option_value, portfolio, tables};
use crate::ui::i18n::{Style, Text, ToText, price, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::legs::{LEGS, TYPED_FOR, price_origin};
use crate::ui::pages::parts::names::side_name;
use crate::ui::pages::parts::option_months::option_months;
use crate::ui::report::{Action, Builder, Handle, LegEdit, Offer, Stepper, Table, Tone};

const BOARD: Spec = Spec::new("board", option_value::PASTE_BOARD, Control::Table)
    .hint(words::BOARD_HINT)
    .on_edit(follow_market);
/// More would bury the chart.
const MOST_HANDLES: usize = 8;

/// The board only supplies prices to the legs, so it is in no request and no link.
pub fn add_board(page: &mut Page) {
    page.fold(option_value::BOARD, &[]);
    let mut field = page.prepare(BOARD, "");
    let is_read = page
        .env
        .board
        .as_ref()
        .is_some_and(|board| board.text == field.typed);
    if !is_read && !field.typed.trim().is_empty() {
        field.error = PastedBoard::read(&field.typed)
            .err()
            .map(|error| error.to_text());
    }
    field.is_aside = true;
    page.put(field);
    page.layout.unlinked.push(page.path(BOARD));
}

/// For a row whose price was typed for another series.
fn repricing(page: &Page, row: usize) -> Option<Offer> {
    let label = || text!(words::LET_FOLLOW, cell(page.inputs, row, field::SYMBOL));
    let is_stale = !cell(page.inputs, row, TYPED_FOR).is_empty();
    is_stale.then(|| Offer::new(label(), Action::EditLegs(LegEdit::Reprice(row))).primary())
}

/// Warns of any price that was typed for another series.
pub fn warn_of_old_prices(page: &mut Page) {
    for row in 0..page.rows(LEGS) {
        if let Some(remedy) = repricing(page, row) {
            let typed_for = cell(page.inputs, row, TYPED_FOR);
            let leg = cell(page.inputs, row, field::SYMBOL);
            page.warn_with(text!(words::TYPED_FOR, leg, typed_for), vec![remedy]);
        }
    }
}

/// "+C980", or "−2C1000".
fn short_name(leg: &HeldLeg, (kind, strike): (OptionKind, Decimal)) -> Text {
    let sign = if leg.quantity > 0 { "+" } else { "−" };
    let count = Some(leg.quantity.abs())
        .filter(|count| *count > 1)
        .map(|count| count.to_string());
    let letter = if kind == OptionKind::Call { 'C' } else { 'P' };
    format!("{sign}{}{letter}{strike}", count.unwrap_or_default()).to_text()
}

fn options(page: &Page) -> impl Iterator<Item = (usize, (OptionKind, Decimal))> {
    movable_legs(page.inputs)
        .into_iter()
        .filter_map(|(row, series)| Some((row, series.option?)))
}

pub fn handles(page: &Page, legs: &[HeldLeg]) -> Vec<Handle> {
    let step = strike_step(page.inputs, page.env);
    let handle = |(row, option): (usize, (OptionKind, Decimal))| Handle {
        row,
        strike: option.1,
        step,
        label: short_name(&legs[row], option),
        is_short: legs[row].quantity < 0,
    };
    options(page).take(MOST_HANDLES).map(handle).collect()
}

fn steppers(page: &Page, legs: &[HeldLeg]) -> Vec<Stepper> {
    let stepper = |(row, option)| {
        let leg: &HeldLeg = &legs[row];
        let is_stale = repricing(page, row).is_some();
        let origin = match price_origin(page.inputs, row) {
            Origin::Model | Origin::Example => Some(words::FROM_MODEL),
            Origin::Board => Some(words::FROM_BOARD),
            Origin::Typed | Origin::Handed => None,
        };
        Stepper {
            row: Some(row),
            name: short_name(leg, option),
            price: Some((leg.price, origin.or(is_stale.then_some(words::OLD_PRICE)))),
            is_stale,
        }
    };
    let mut steppers: Vec<Stepper> = options(page).take(MOST_HANDLES).map(stepper).collect();
    if steppers.len() > 1 {
        steppers.push(Stepper {
            row: None,
            name: words::ALL_STRIKES.to_text(),
            price: None,
            is_stale: false,
        });
    }
    steppers
}

fn nearest_month(page: &Page) -> Option<Month> {
    movable_legs(page.inputs)
        .iter()
        .map(|(_, series)| series.month())
        .min()
}

fn chain(board: &PastedBoard, month: Month, is_full: bool) -> Table {
    let mut table = Table::new(text!(words::CHAIN, month), &[])
        .captioned(words::CHAIN_CAPTION)
        .without_download();
    let sides = [(tables::BID, -1), (tables::OFFER, 1)];
    let head = |kind| sides.map(|(side, _)| text!("{0} {1}", kind, side));
    table.head.extend(head(common::CALL));
    table.column(common::STRIKE);
    table.head.extend(head(common::PUT));

    let quotes = board.quotes_in(month);
    let strikes: Vec<Decimal> = quotes
        .iter()
        .filter_map(|quote| quote.series.strike())
        .collect();
    for strike in ascending(&strikes) {
        let add_sides = |table: &mut Table, kind| {
            let series = Series::set50_option(month, kind, strike);
            let quote = quotes.iter().find(|quote| quote.series == series);
            for (_, quantity) in sides {
                let quoted = quote.and_then(|quote| quote.side(quantity > 0));
                table.cell(quoted.map(price), Tone::Plain);
                if let Some(quoted) = quoted.filter(|_| !is_full) {
                    let name = text!(
                        words::AT_PRICE,
                        side_name(quantity > 0),
                        series,
                        price(quoted)
                    );
                    let label = Style::decimals(1, 4).of(quoted);
                    table.button(
                        label,
                        name,
                        Action::EditLegs(LegEdit::Add(series.clone(), quantity)),
                    );
                }
            }
        };
        add_sides(table.row(Vec::new()), OptionKind::Call);
        add_sides(table.cell(strike, Tone::Marked), OptionKind::Put);
    }
    table
}

pub fn show(page: &mut Page, legs: &[HeldLeg]) {
    let chosen = nearest_month(page);
    let listed = option_months(market(page.inputs, page.env).date, &holidays(page));
    let months = listed.into_iter().filter(|_| chosen.is_some());
    let pins = if comparison::is_pinned(page) {
        vec![
            Offer::new(words::PIN_AGAIN, Action::EditLegs(LegEdit::Pin)),
            Offer::new(words::UNPIN, Action::EditLegs(LegEdit::Unpin)),
        ]
    } else {
        vec![Offer::new(words::PIN, Action::EditLegs(LegEdit::Pin))]
    };
    page.builder(Builder {
        steppers: steppers(page, legs),
        months: months
            .map(|(month, _)| (month, Some(month) == chosen))
            .collect(),
        offers: (0..legs.len())
            .filter_map(|row| repricing(page, row))
            .chain(pins)
            .collect(),
    });
}

pub fn show_board(page: &mut Page) {
    if let Some((board, month)) = page.env.board.as_ref().zip(nearest_month(page)) {
        page.table(chain(board, month, page.rows(LEGS) >= LEGS.most));
        if board.names_no_month() {
            page.warn(text!(portfolio::BOARD_MONTH_ASSUMED, month));
        }
    }
}

/// On a phone the chart is below the form.
pub fn offer_chart(page: &mut Page) {
    if options(page).next().is_some() {
        page.form_buttons(vec![Offer::new(words::MOVE_ON_CHART, Action::ShowChart)]);
    }
}
