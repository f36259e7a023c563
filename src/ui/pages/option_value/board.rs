//! The option value page's board: implied volatility and Greeks for every pasted quote.

use crate::basics::{Cause, Decimal, OptionKind, Result, or_zero, to_float};
use crate::import::sample::TableKind;
use crate::import::{BoardQuote, Cells, OptionBoard, OptionBoardRequest, PriceSource, value_board};
use crate::options::{Greeks, LegKind};
use crate::store::{Inputs, Origin};
use crate::ui::form::{COLUMNS, Control, Core, Env, Form, Meaning, Onward, Spec, Steps};
use crate::ui::i18n::phrases::{common, option_value as words};
use crate::ui::i18n::{
    Figure, Style, Text, ToText, fixed, model_percent, percent, price, text, texts, typed_date,
};
use crate::ui::pages::parts::columns::{
    COLUMN_FIELD, add_column_fields, column_choice, forget_choices,
};
use crate::ui::pages::parts::example_market::ExampleMarket;
use crate::ui::pages::parts::examples::{example_call, example_market, index_example};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::handing::handed_market;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::names::kind_name;
use crate::ui::report::{
    Action, AtField, Chart, Fit, HandedLeg, HandedMarket, Handover, Mark, Report, Sourced, Stroke,
    Table, Tone,
};
use crate::wire::calculations;

const BOARD: Spec = Spec::new("text", words::PASTE_BOARD, Control::Table)
    .meaning(Meaning::OfUnderlying)
    .hint(words::BOARD_HINT)
    .on_edit(forget_choices);

/// Problems past this many are left to the table, where their volatility is a dash.
const PROBLEMS_NOTED: usize = 8;

pub const STEPS: Steps<(OptionBoardRequest, ToPayoff), OptionBoard> =
    Steps::new(form, calculate, report);

pub fn example(env: &Env) -> Inputs {
    let market = example_market(env);
    let mut text = String::from("Call last\tStrike\tPut last\n");
    for steps in -3..=3 {
        let [call, put] = [LegKind::Call, LegKind::Put].map(|kind| market.series(kind, steps, 0));
        let strike = call.option.map(|(_, strike)| strike).unwrap_or_default();
        text += &format!(
            "{}\t{strike}\t{}\n",
            market.price(&call),
            market.price(&put)
        );
    }
    let expiry = typed_date(
        ExampleMarket::last_trading_day(&example_call(env, 0).0),
        env.lang,
    );
    index_example(env, &[("text", &text), ("expiry", &expiry)])
}

fn is_too_wide(quote: &BoardQuote) -> bool {
    quote
        .problem
        .as_ref()
        .is_some_and(|problem| problem.cause() == Cause::QuoteTooWide)
}

fn shown_price(quote: &BoardQuote) -> Text {
    match quote.price_source {
        _ if is_too_wide(quote) => text!("{0} – {1}", quote.bid.map(price), quote.ask.map(price)),
        PriceSource::Last => price(quote.price),
        _ => text!("*{0}", price(quote.price)),
    }
}

/// The offer for a buyer, and the bid for a seller.
fn side_of(quote: &BoardQuote, quantity: i64) -> Option<Decimal> {
    if quantity > 0 { quote.ask } else { quote.bid }
}

/// Where a quote's buttons lead.
#[derive(PartialEq)]
pub struct ToPayoff {
    onward: Onward,
    market: HandedMarket,
}

impl ToPayoff {
    fn of(form: &Form) -> Self {
        // The board's common volatility is for its own table.
        let market = HandedMarket {
            volatility: None,
            ..handed_market(form)
        };
        Self {
            onward: form.onward(),
            market,
        }
    }

    fn is_offered(&self) -> bool {
        self.onward.offers("payoff")
    }

    fn leg(&self, quote: &BoardQuote, quantity: i64) -> Action {
        let is_made_up = self.onward.origin(BOARD).is_made_up();
        let origin = if is_made_up {
            Origin::Model
        } else {
            Origin::Board
        };
        let is_unnamed = quote.symbol.is_none();
        let kind = if quote.kind == OptionKind::Call {
            LegKind::Call
        } else {
            LegKind::Put
        };
        let leg = HandedLeg {
            symbol: quote.symbol.clone(),
            kind: is_unnamed.then_some(kind),
            strike: is_unnamed.then_some(quote.strike),
            expiry: quote.expiry.filter(|_| is_unnamed),
            multiplier: None,
            quantity,
            cost: Some(Sourced::new(
                side_of(quote, quantity).unwrap_or(quote.price),
                origin,
            )),
            price_now: None,
            volatility: None,
        };
        Handover::Leg(leg, self.market).into()
    }
}

fn quote_table(to_payoff: &ToPayoff, title: Text, quotes: &[BoardQuote]) -> Table {
    let mut table = Table::new(&title, &[common::STRIKE, common::PRICE, words::IV]);
    table.fit = Fit::Wrap;
    let sends_legs = to_payoff.is_offered();
    for name in sends_legs
        .then_some(words::ADD_TO_PAYOFF)
        .into_iter()
        .chain([common::DELTA, common::GAMMA, common::THETA, common::VEGA])
    {
        table.column(name);
    }
    for quote in quotes {
        let shown = shown_price(quote);
        let greek =
            |pick: fn(&Greeks) -> f64| quote.greeks.as_ref().map(|greeks| fixed(pick(greeks), 4));
        table.row(texts![
            quote.strike,
            shown,
            quote.implied_volatility.map(model_percent)
        ]);
        if sends_legs {
            table.cell("", Tone::Plain);
            for (side, quantity) in [(common::BUY, 1), (common::SELL, -1)] {
                let quoted =
                    side_of(quote, quantity).map(|quoted| Style::decimals(1, 4).of(quoted));
                table.button(
                    Text::join([side.to_text()].into_iter().chain(quoted), " "),
                    text!(words::SEND_LEG, side, kind_name(quote.kind), quote.strike),
                    to_payoff.leg(quote, quantity),
                );
            }
        }
        for figure in [
            greek(|all| all.delta),
            greek(|all| all.gamma),
            greek(|all| all.theta),
            greek(|all| all.vega),
        ] {
            table.cell(&figure, Tone::Plain);
        }
    }
    if quotes
        .iter()
        .any(|quote| quote.price_source != PriceSource::Last)
    {
        table.captioned(words::NOT_LAST)
    } else {
        table
    }
}

fn form(form: &mut Form) -> Option<(OptionBoardRequest, ToPayoff)> {
    form.section(words::BOARD, &[BOARD]);
    add_column_fields(
        form,
        COLUMNS,
        COLUMN_FIELD,
        &column_choice(form, TableKind::BOARD),
    );
    form.section(
        common::MARKET,
        &[
            field::SPOT,
            field::EXPIRY,
            field::RATE,
            field::DIVIDEND_YIELD.with_default("0%"),
        ],
    );
    form.add(&[field::VOLATILITY
        .labelled(words::COMMON_VOLATILITY)
        .hint(words::COMMON_HINT)
        .wide(true)]);
    form.fold(common::MORE_INPUTS, &[field::DATE, field::DAYS]);
    add_holidays(form);
    Some((form.request()?, ToPayoff::of(form)))
}

fn calculate(
    (request, _): &(OptionBoardRequest, ToPayoff),
    core: &mut Core,
) -> Result<OptionBoard> {
    let cells = core
        .memo
        .get(request.text.clone(), |text| Cells::read(text));
    value_board(request, (*cells).clone())
        .inspect(|board| core.announce(&calculations::OPTION_BOARD, board))
}

fn report(
    report: &mut Report,
    (request, to_payoff): &(OptionBoardRequest, ToPayoff),
    board: &OptionBoard,
) {
    let understood = |quote: &BoardQuote| {
        let name = quote.symbol.as_ref().map_or_else(
            || text!("{0} {1}", kind_name(quote.kind), quote.strike),
            ToText::to_text,
        );
        text!(
            "{0} · {1} · Bid {2} · Offer {3}",
            name,
            shown_price(quote),
            quote.bid.map(price),
            quote.ask.map(price)
        )
    };
    // The first call and the first put show at once whether a side was missed.
    let first_of = |kind| board.quotes.iter().find(|quote| quote.kind == kind);
    let first_rows = [OptionKind::Call, OptionKind::Put]
        .into_iter()
        .filter_map(first_of)
        .map(understood);
    report.at_field(BOARD, AtField::FirstRows(first_rows.collect()));
    report.reading(
        BOARD,
        &board.reading,
        text!(words::QUOTES_READ, board.quotes.len()),
    );

    let spot = request.spot.decimal();
    let first_expiry = board.quotes[0].expiry;
    let mut smile = Chart::new(
        words::SMILE,
        (common::STRIKE, Style::PRICE),
        Style::MODEL_PERCENT,
    );
    smile.has_dots = true;
    smile.mark(Mark::Spot, to_float(spot), price(spot));
    let mut tables = Vec::new();
    for quotes in board
        .quotes
        .chunk_by(|one, next| (one.expiry, one.kind) == (next.expiry, next.kind))
    {
        let kind = quotes[0].kind;
        let solved = || {
            quotes
                .iter()
                .filter_map(|quote| Some((quote.strike, quote.implied_volatility?)))
        };
        let name = quotes[0]
            .expiry
            .map_or(kind_name(kind).to_text(), |expiry| {
                text!("{0} · {1}", kind_name(kind), expiry)
            });
        if quotes[0].expiry == first_expiry {
            let stroke = if kind == OptionKind::Call {
                Stroke::Main
            } else {
                Stroke::Second
            };
            smile.line(
                &name,
                stroke,
                solved()
                    .map(|(strike, volatility)| (to_float(strike), volatility))
                    .collect(),
            );
            if let Some((strike, volatility)) =
                solved().min_by_key(|(strike, _)| (strike - spot).abs())
            {
                report.headline(
                    text!(words::NEAREST_IV, kind_name(kind), strike),
                    model_percent(volatility),
                    Tone::Plain,
                );
            }
        }
        tables.push(quote_table(to_payoff, name, quotes));
    }
    report.figure(words::QUOTES, board.quotes.len());
    report.sentence(words::DEARER);
    if to_payoff.is_offered() {
        report.sentence(words::SEND_SENTENCE);
    }
    if !smile.is_empty() {
        report.chart(smile);
    }
    for table in tables {
        report.table(table);
    }
    for (quote, problem) in board
        .quotes
        .iter()
        .filter_map(|quote| Some((quote, quote.problem.as_ref()?)))
        .take(PROBLEMS_NOTED)
    {
        report.remark(text!(
            "{0} {1}: {2}",
            kind_name(quote.kind),
            quote.strike,
            problem
        ));
    }
    report.remark(words::MODEL_NOTE);
    report.notes(&board.notes);
    let [rate, dividend_yield] = [*request.rate, or_zero(request.dividend_yield)].map(percent);
    report.step(
        common::IMPLIED_VOLATILITY,
        text!(words::BOARD_STEP, price(spot), rate, dividend_yield),
    );
}
