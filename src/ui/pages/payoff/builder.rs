//! The controls that build a position by touch: handles on the chart, steppers under it, and the board.

use std::rc::Rc;

use super::chain::chain;
use super::following::{cell, follow_market, market};
use super::rows::{movable_legs, strike_step};
use crate::basics::{Decimal, Month, OptionKind};
use crate::market::Series;
use crate::options::HeldLeg;
use crate::store::Origin;
use crate::ui::form::{Control, Form, PastedBoard, Spec};
use crate::ui::i18n::phrases::{builder as words, option_value, portfolio};
use crate::ui::i18n::{Text, ToText, text};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::legs::{LEGS, TYPED_FOR, price_origin};
use crate::ui::pages::parts::option_months::option_months;
use crate::ui::report::{Action, Builder, Handle, LegEdit, Offer, Report, Stepper};

const BOARD: Spec = Spec::new("board", option_value::PASTE_BOARD, Control::Table)
    .hint(words::BOARD_HINT)
    .on_edit(follow_market);
/// More would bury the chart.
const MOST_HANDLES: usize = 8;

/// The board only supplies prices to the legs, so it is in no request and no link.
pub fn add_board(form: &mut Form) {
    form.fold(option_value::BOARD, &[]);
    let mut field = form.prepare(BOARD, "");
    let is_read = form
        .env
        .board
        .as_ref()
        .is_some_and(|board| board.text == field.typed);
    if !is_read && !field.typed.trim().is_empty() {
        let fault = form
            .memo
            .get(field.typed.clone(), |text| PastedBoard::read(text).err());
        field.error = (*fault).as_ref().map(ToText::to_text);
    }
    field.is_aside = true;
    form.put(field);
    form.unlink(BOARD);
}

/// For a row whose price was typed for another series.
fn repricing(form: &Form, row: usize) -> Option<Offer> {
    let label = || text!(words::LET_FOLLOW, cell(form.inputs, row, field::SYMBOL));
    let is_stale = !cell(form.inputs, row, TYPED_FOR).is_empty();
    is_stale.then(|| Offer::new(label(), Action::EditLegs(LegEdit::Reprice(row))).primary())
}

/// Warns of any price that was typed for another series.
pub fn warn_of_old_prices(form: &mut Form) {
    for row in 0..form.rows(LEGS) {
        if let Some(remedy) = repricing(form, row) {
            let typed_for = cell(form.inputs, row, TYPED_FOR);
            let leg = cell(form.inputs, row, field::SYMBOL);
            form.warn_with(text!(words::TYPED_FOR, leg, typed_for), vec![remedy]);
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

#[derive(PartialEq)]
struct MovableOption {
    row: usize,
    option: (OptionKind, Decimal),
    origin: Origin,
    /// Whether its price was typed for another series.
    is_stale: bool,
}

/// What can be changed by touch.
#[derive(PartialEq)]
pub struct Movable {
    options: Vec<MovableOption>,
    strike_step: Decimal,
    /// That of the nearest leg.
    month: Option<Month>,
    listed_months: Vec<Month>,
    repricings: Vec<Offer>,
    board: Option<Rc<PastedBoard>>,
}

impl Movable {
    pub fn read(form: &Form) -> Self {
        let legs = movable_legs(form.inputs);
        let option = |(row, series): &(usize, Series)| {
            Some(MovableOption {
                row: *row,
                option: series.option?,
                origin: price_origin(form.inputs, *row),
                is_stale: repricing(form, *row).is_some(),
            })
        };
        let listed = option_months(market(form.inputs, form.env).date, &holidays(form));
        Self {
            options: legs.iter().filter_map(option).take(MOST_HANDLES).collect(),
            strike_step: strike_step(form.inputs, form.env),
            month: legs.iter().map(|(_, series)| series.month()).min(),
            listed_months: listed.into_iter().map(|(month, _)| month).collect(),
            repricings: (0..form.rows(LEGS))
                .filter_map(|row| repricing(form, row))
                .collect(),
            board: form.env.board.clone(),
        }
    }

    pub fn handles(&self, legs: &[HeldLeg]) -> Vec<Handle> {
        let handle = |&MovableOption { row, option, .. }| Handle {
            row,
            strike: option.1,
            step: self.strike_step,
            label: short_name(&legs[row], option),
            is_short: legs[row].quantity < 0,
        };
        self.options.iter().map(handle).collect()
    }

    fn steppers(&self, legs: &[HeldLeg]) -> Vec<Stepper> {
        let stepper = |&MovableOption {
                           row,
                           option,
                           origin,
                           is_stale,
                       }| {
            let source = match origin {
                Origin::Model | Origin::Example => Some(words::FROM_MODEL),
                Origin::Board => Some(words::FROM_BOARD),
                Origin::Typed | Origin::Handed => is_stale.then_some(words::OLD_PRICE),
            };
            let leg: &HeldLeg = &legs[row];
            Stepper {
                row: Some(row),
                name: short_name(leg, option),
                price: Some((leg.price, source)),
                is_stale,
            }
        };
        let all = Stepper {
            row: None,
            name: words::ALL_STRIKES.to_text(),
            price: None,
            is_stale: false,
        };
        self.options
            .iter()
            .map(stepper)
            .chain((self.options.len() > 1).then_some(all))
            .collect()
    }

    pub fn builder(&self, legs: &[HeldLeg], has_pinned: bool) -> Builder {
        let pin = Offer::new(
            if has_pinned {
                words::PIN_AGAIN
            } else {
                words::PIN
            },
            Action::EditLegs(LegEdit::Pin),
        );
        let unpin = has_pinned.then(|| Offer::new(words::UNPIN, Action::EditLegs(LegEdit::Unpin)));
        let months = self.listed_months.iter().filter(|_| self.month.is_some());
        Builder {
            steppers: self.steppers(legs),
            months: months
                .map(|&month| (month, Some(month) == self.month))
                .collect(),
            offers: self
                .repricings
                .iter()
                .cloned()
                .chain([pin])
                .chain(unpin)
                .collect(),
        }
    }

    pub fn show_board(&self, report: &mut Report, legs: &[HeldLeg]) {
        if let Some((board, month)) = self.board.as_ref().zip(self.month) {
            report.table(chain(board, month, legs.len() >= LEGS.most));
            if board.names_no_month() {
                report.warn(text!(portfolio::BOARD_MONTH_ASSUMED, month));
            }
        }
    }
}
