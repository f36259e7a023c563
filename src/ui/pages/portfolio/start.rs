//! Starts an account from the broker's screen: its equity, and each position with its cost and its price now.
//!
//! The positions become trades without a date or a fee, and the deposit is whatever makes the equity come out.

use serde::Deserialize;

use super::fields::{DEPOSIT, FILLS, STARTED_ON};
use super::prices::{INDEX, needs_index};
use crate::account::{AccountSummary, AccountSummaryRequest, Fill, SeriesPrice, account_summary};
use crate::basics::{
    Amount, CalcError, Cause, Decimal, Money, Multiplier, Price, Quantity, Result, Within,
};
use crate::market::Series;
use crate::store::{Inputs, TradeChange, get_at, price_path, row_in};
use crate::ui::form::{Form, ListSpec, Spec};
use crate::ui::i18n::phrases::{common, margin, portfolio, start as words};
use crate::ui::i18n::{baht, gain, text};
use crate::ui::pages::parts::field;
use crate::ui::report::{Action, Inset, Key, Message, Offer, Report};
use crate::wire::from_value;

const START: &str = "start";
const EQUITY: Spec = Spec::number("start.equity", words::EQUITY, common::BAHT)
    .hint(words::EQUITY_HINT)
    .signed()
    .wide(true);
const POSITIONS: ListSpec = ListSpec {
    key: "start.positions",
    row_name: common::POSITION_NAME,
    least: 1,
    most: 200,
    fields: &[
        field::QUANTITY,
        field::SYMBOL,
        field::ROW_PRICE.named("cost", words::COST),
        field::ROW_PRICE.labelled(words::MARKET_PRICE),
    ],
    more: Some((margin::MULTIPLIER_DETAIL, &[field::MULTIPLIER])),
    adders: &[(common::ADD_POSITION, "symbol", "")],
};

#[derive(PartialEq, Deserialize)]
struct Held {
    symbol: Series,
    quantity: Quantity,
    /// Its price now, unless given.
    cost: Option<Price>,
    price: Price,
    multiplier: Option<Multiplier>,
}

#[derive(PartialEq)]
pub struct Start {
    equity: Money,
    /// Each with its row of the form.
    positions: Vec<(usize, Held)>,
}

fn is_blank(form: &Form, key: &Key) -> bool {
    let mut fields = form.fields().iter();
    !fields.any(|field| Inputs::is_under(&field.key, key.as_str()) && !field.value().is_empty())
}

fn read(form: &Form) -> Result<Start> {
    let equity = match form.value(EQUITY) {
        "" => Err(Cause::Required.into()),
        typed => typed.parse(),
    };
    let equity = equity.within(EQUITY.key)?;
    let mut positions = Vec::new();
    for row in 0..form.rows(POSITIONS) {
        let key = Key::new(POSITIONS.key).item(row);
        if !is_blank(form, &key) {
            let held: Held = from_value(get_at(form.json(), key.as_str())).within(key.as_str())?;
            positions.push((row, held));
        }
    }
    if positions.iter().any(|(_, held)| needs_index(&held.symbol)) && form.value(INDEX).is_empty() {
        return Err(Cause::Required.at(INDEX.key));
    }
    Ok(Start { equity, positions })
}

/// Returns the start once it is whole. Until then an account with no money has no answer.
pub fn add_form(form: &mut Form) -> Option<Start> {
    let has_money = form.inputs.has_money();
    if has_money {
        form.fold(words::TITLE, &[EQUITY]);
    } else {
        form.section(words::TITLE, &[EQUITY]);
    }
    form.list(POSITIONS);
    let has_options = (0..form.rows(POSITIONS))
        .filter_map(|row| form.series(POSITIONS.cell(row, field::SYMBOL)))
        .any(|series| needs_index(&series));
    if has_options {
        form.add(&[INDEX]);
    }
    form.hint(words::HINT);
    if has_money && is_blank(form, &Key::new(START)) {
        return None;
    }
    let start = read(form);
    match &start {
        Ok(_) => {}
        Err(error) if error.field() == EQUITY.key && error.cause() == Cause::Required => {
            form.wait_for(EQUITY.key, words::ASK_EQUITY)
        }
        Err(error) if error.cause() == Cause::Required => {
            form.wait_for(error.field(), words::ASK_FIGURE)
        }
        Err(error) => form.refuse(error),
    }
    start.ok()
}

/// The account that a start would give, without its deposit.
pub struct Started {
    fills: Vec<Fill>,
    summary: AccountSummary,
}

impl Start {
    pub fn applied_to(&self, request: &AccountSummaryRequest) -> Result<Started> {
        let (mut fills, mut prices) = (Vec::new(), Vec::new());
        for (_, held) in &self.positions {
            let fill = Fill::builder()
                .symbol(held.symbol.clone())
                .quantity(held.quantity)
                .price(held.cost.unwrap_or(held.price))
                .fee(Amount::new(Decimal::ZERO)?)
                .maybe_multiplier(held.multiplier);
            fills.push(fill.build());
            let price = SeriesPrice::builder().symbol(held.symbol.clone());
            prices.push(price.price(held.price).build());
        }
        let summary = account_summary(&AccountSummaryRequest {
            deposit: None,
            fills: fills.clone().try_into()?,
            prices: prices.try_into()?,
            stated_equity: Some(self.equity),
            ..request.clone()
        })?;
        Ok(Started { fills, summary })
    }

    /// The field of the form that an error in a trade or a price is from.
    fn field_of(&self, error: &CalcError) -> Option<String> {
        let field = error.field();
        let index = row_in(FILLS.as_str(), field).or(row_in("prices", field))?;
        let name = match field.rsplit_once('.')? {
            (_, "finalPrice") => field::SYMBOL.key,
            (list, "price") if list.starts_with(FILLS.as_str()) => "cost",
            (_, name) => name,
        };
        let row = Key::new(POSITIONS.key).item(self.positions.get(index)?.0);
        Some(format!("{}.{name}", row.as_str()))
    }

    fn change(&self, request: &AccountSummaryRequest, started: &Started) -> TradeChange {
        let deposit = started.summary.equity_gap.unwrap_or_default().normalize();
        let mut set = Inputs::of(&[
            (START, &""),
            (DEPOSIT.key, &deposit),
            (STARTED_ON.as_str(), &request.date),
        ]);
        for (_, held) in &self.positions {
            set.set_price(&price_path(&held.symbol), held.price, request.date);
        }
        TradeChange {
            add: started.fills.clone(),
            set,
            ..TradeChange::default()
        }
    }

    pub fn show(
        &self,
        report: &mut Report,
        request: &AccountSummaryRequest,
        started: &Result<Started>,
    ) {
        let started = match started {
            Ok(started) => started,
            Err(error) => {
                let field = self.field_of(error).unwrap_or(error.field().to_owned());
                return report.refuse(&error.clone().moved_to(&field));
            }
        };
        report.figure(margin::EQUITY_MARK, baht(*self.equity));
        report.gain_figure(portfolio::OPEN_PROFIT, started.summary.open_profit);
        report.sentence(words::READY);
        report.step(
            portfolio::DEPOSIT,
            text!(
                "{0} − ({1}) = {2}",
                baht(*self.equity),
                gain(started.summary.equity),
                started.summary.equity_gap.map(baht)
            ),
        );
        let keep = Offer::new(words::KEEP, Action::Record(self.change(request, started)));
        let insets = vec![Inset::Buttons(vec![keep.primary()])];
        report.say(Message::Insets(words::TITLE, insets));
    }
}
