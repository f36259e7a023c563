//! The roll of a position to another month: its spread, its fees and the margin after it, before anything is written.

use crate::account::{AccountSummary, AccountSummaryRequest, Fill, Rolled};
use crate::basics::{Count, Decimal, Price, Result};
use crate::market::{Calendar, Series};
use crate::store::{Inputs, TradeChange};
use crate::ui::form::{Control, Field, Form, Spec};
use crate::ui::i18n::phrases::{common, margin, portfolio, remedies as words};
use crate::ui::i18n::{Style, Text, ToText, baht, price, text, texts};
use crate::ui::pages::parts::holidays::holidays;
use crate::ui::pages::parts::names::order_in_words;
use crate::ui::pages::portfolio::account::Account;
use crate::ui::pages::portfolio::holdings::Holdings;
use crate::ui::pages::portfolio::prices::{
    ROLL, ROLLED, day, other_months, price_field, price_now, rolling, usual_roll,
};
use crate::ui::pages::portfolio::verdict::{self, Answered};
use crate::ui::report::{Action, Inset, Message, Offer, Report, Table, Tone};

const INTO: Spec = Spec::new("roll.to", portfolio::ROLL, Control::Select(&[]));
const CONTRACTS: Spec = Spec::bare_number("roll.contracts", common::CONTRACTS);

#[derive(PartialEq)]
pub struct Roll {
    from: Series,
    into: Series,
    contracts: Count,
    price: Price,
}

fn cancel() -> Inputs {
    Inputs::of(&[(ROLL, &"")])
}

fn add_month(form: &mut Form, from: &Series, months: &[Series]) -> Option<Series> {
    let next = usual_roll(from, months);
    let choice = |one: &Series| (one.to_string(), text!("{0} · {1}", one, one.month()));
    form.put(Field {
        label: text!(words::ROLL_INTO, from),
        choices: months.iter().map(choice).collect(),
        default: next.or(months.last())?.to_string(),
        is_aside: true,
        ..form.prepare(INTO, "")
    });
    form.read(INTO).filter(|chosen| months.contains(chosen))
}

fn add_contracts(form: &mut Form, held: i64) -> Option<Count> {
    form.put(Field {
        default: held.to_string(),
        is_aside: true,
        ..form.prepare(CONTRACTS, "")
    });
    match form.value(CONTRACTS).parse::<Count>() {
        Ok(contracts) if *contracts <= held => return Some(contracts),
        Ok(_) => form.mark_saying(CONTRACTS, text!(words::ONLY_HELD, held)),
        Err(error) => form.mark(&error.moved_to(CONTRACTS.key)),
    }
    None
}

fn offer_positions(form: &mut Form, holdings: &Holdings) {
    let (today, holidays) = (day(form), holidays(form));
    let can_roll = |series: &&Series| !other_months(series, today, Calendar(&holidays)).is_empty();
    let named = |series: &Series| Offer {
        label: text!("{0} {1}", portfolio::ROLL, series),
        spoken: None,
        ..rolling(series)
    };
    let open = holdings.open.iter().map(|(series, _)| series);
    let offers: Vec<Offer> = open.filter(can_roll).map(named).collect();
    if !offers.is_empty() {
        form.section(words::ROLL_TITLE, &[]);
        form.buttons(offers);
    }
}

/// Adds a button for each position, or the form of the one that has been chosen. Returns the roll once it is whole.
pub fn add_form(form: &mut Form, holdings: &Holdings) -> Option<Roll> {
    let chosen: Option<Series> = form.read(ROLLED);
    let mut open = holdings.open.iter();
    let Some((from, held)) = open
        .find(|(series, _)| Some(series) == chosen.as_ref())
        .cloned()
    else {
        offer_positions(form, holdings);
        return None;
    };
    let months = other_months(&from, day(form), Calendar(&holidays(form)));
    if months.is_empty() {
        return None;
    }
    form.section(words::ROLL_TITLE, &[]);
    let into = add_month(form, &from, &months);
    let contracts = add_contracts(form, held.abs());
    let into = into?;
    // A month that is held has its field among the prices now.
    if holdings.open.iter().all(|(series, _)| *series != into) {
        let field = price_field(form, &into, holdings.open.len());
        form.put(Field {
            label: text!(words::PRICE_OF, into),
            ..field
        });
    }
    let unpriced = [&from, &into]
        .into_iter()
        .find(|one| price_now(form, one).is_none());
    let price = price_now(form, &into).filter(|_| unpriced.is_none());
    if let Some(unpriced) = unpriced {
        form.hint(text!(words::ROLL_NEEDS_PRICES, unpriced));
        form.buttons(vec![Offer::new(portfolio::CANCEL, Action::Set(cancel()))]);
    }
    Some(Roll {
        from,
        into,
        contracts: contracts?,
        price: price?,
    })
}

impl Roll {
    pub fn applied_to(&self, (request, summary): Answered) -> Option<Result<Rolled>> {
        let held = summary
            .positions
            .iter()
            .find(|one| one.symbol == self.from)?;
        Some(Rolled::of(
            request,
            held,
            self.contracts,
            (&self.into, self.price),
        ))
    }
}

fn spread_in_points(rolled: &Rolled) -> Text {
    text!(
        "{0} {1}",
        Style::NUMBER.signed().of(rolled.spread),
        common::POINTS
    )
}

fn margin_of(summary: &AccountSummary) -> Text {
    summary
        .margin
        .map_or(common::UNKNOWN.to_text(), |margin| baht(margin.initial))
}

pub fn show_answer(report: &mut Report, rolled: &Rolled) {
    let label = if rolled.cost < Decimal::ZERO {
        words::ROLL_GAINS
    } else {
        words::ROLL_COSTS
    };
    report.figure(label, baht(rolled.cost.abs()));
    report.figure(words::SPREAD, spread_in_points(rolled));
    report.figure(words::MARGIN_AFTER, margin_of(&rolled.after));
    let [close, open] = rolled.fills.each_ref();
    let order = |fill: &Fill| order_in_words(*fill.quantity, &fill.symbol, *fill.price);
    report.sentence(text!(words::ROLL_SENTENCE, order(close), order(open)));
}

fn costs(rolled: &Rolled) -> Table {
    let head = [portfolio::FIGURE, common::COSTS];
    let mut table = Table::new(words::ROLL_COSTS, &head).without_download();
    let [close, open] = rolled.fills.each_ref().map(|fill| &fill.symbol);
    let spread = text!("{0} ({1})", words::SPREAD, spread_in_points(rolled));
    table.row(texts![spread, baht(rolled.spread_cost)]);
    table.row(texts![
        text!(words::FEE_TO_CLOSE, close),
        baht(rolled.fees[0])
    ]);
    table.row(texts![
        text!(words::FEE_TO_OPEN, open),
        baht(rolled.fees[1])
    ]);
    table
        .row(texts![common::TOTAL, baht(rolled.cost)])
        .tone_row(Tone::Marked);
    table.captioned(words::SPREAD_CAPTION)
}

fn comparison((request, before): Answered, after: &AccountSummary) -> Table {
    let head = [portfolio::FIGURE, portfolio::NOW, portfolio::AFTER];
    let mut table = Table::new(words::AFTER_ROLL, &head).without_download();
    table.row(texts![margin::IM, margin_of(before), margin_of(after)]);
    if verdict::missing(request, before).is_none() {
        table.row(texts![
            margin::EQUITY_MARK,
            baht(before.equity),
            baht(after.equity)
        ]);
        table.row(texts![
            portfolio::EXCESS,
            before.excess.map(baht),
            after.excess.map(baht)
        ]);
    }
    table
}

fn show_working(report: &mut Report, summary: &AccountSummary, rolled: &Rolled) {
    let [close, open] = &rolled.fills;
    let held = summary
        .positions
        .iter()
        .find(|one| one.symbol == close.symbol);
    report.step(
        words::ROLL_COSTS,
        text!(
            "({0} − {1}) × {2} × {3} + {4} + {5} = {6}",
            price(*open.price),
            price(*close.price),
            held.map(|held| held.multiplier),
            *open.quantity,
            baht(rolled.fees[0]),
            baht(rolled.fees[1]),
            baht(rolled.cost)
        ),
    );
}

pub fn show(report: &mut Report, account: &Account, answered: Answered, rolled: &Result<Rolled>) {
    let mut offers = vec![Offer::new(portfolio::CANCEL, Action::Set(cancel()))];
    let mut insets = Vec::new();
    match rolled {
        Ok(rolled) => {
            insets.push(Inset::Table(costs(rolled).into()));
            insets.push(Inset::Table(comparison(answered, &rolled.after).into()));
            let is_short_of_margin = rolled
                .after
                .excess
                .is_some_and(|excess| excess < Decimal::ZERO);
            if is_short_of_margin && verdict::has_money(answered.0) {
                insets.push(Inset::Warning(portfolio::WOULD_BE_REFUSED.to_text()));
            }
            if !account.entries.journal.is_example() {
                let mut change = TradeChange::setting(cancel());
                change.add = rolled.fills.to_vec();
                offers.insert(
                    0,
                    Offer::new(words::ROLL_NOW, Action::Record(change)).primary(),
                );
            }
            show_working(report, answered.1, rolled);
        }
        Err(error) => insets.push(Inset::Warning(error.to_text())),
    }
    insets.push(Inset::Buttons(offers));
    report.say(Message::Insets(words::ROLL_TITLE, insets));
}

/// Each position with its last day.
pub fn show_positions(
    report: &mut Report,
    request: &AccountSummaryRequest,
    summary: &AccountSummary,
) {
    let head = [common::SERIES, portfolio::HELD, common::LAST_TRADING_DAY];
    let mut table = Table::new(words::LAST_DAYS, &head).without_download();
    let calendar = Calendar(&request.holidays);
    for one in &summary.positions {
        let held = Style::NUMBER.signed().of(Decimal::from(one.quantity));
        let last_day = calendar.last_trading_day(&one.symbol, &mut Vec::new());
        table.row(texts![one.symbol, held, last_day]);
    }
    report.table(table);
}
