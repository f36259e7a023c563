//! The option value page's board: implied volatility and Greeks for every pasted quote.

use super::prelude::*;
use crate::options::strategy::ExampleMarket;
use crate::ui::text::words::option_value::*;

/// Problems past this many are left to the table, where their volatility is a dash.
const PROBLEMS_NOTED: usize = 8;

pub(super) fn example(env: &Env) -> Inputs {
    let market = env.market();
    let mut text = String::from("Call last\tStrike\tPut last\n");
    for steps in -3..=3 {
        let [call, put] = [LegKind::Call, LegKind::Put].map(|kind| market.series(kind, steps, 0));
        let strike = call.option.map(|(_, strike)| strike).unwrap_or_default();
        text += &format!("{}\t{strike}\t{}\n", market.price(&call), market.price(&put));
    }
    let expiry = typed_date(ExampleMarket::last_trading_day(&env.call(0).0), env.lang);
    env.index_example(&[("text", &text), ("expiry", &expiry)])
}

fn is_too_wide(quote: &BoardQuote) -> bool {
    quote.problem.as_ref().is_some_and(|problem| problem.cause() == Cause::QuoteTooWide)
}

fn shown_price(quote: &BoardQuote) -> Text {
    match quote.price_source {
        _ if is_too_wide(quote) => say!("{0} – {1}", quote.bid.map(price), quote.ask.map(price)),
        PriceSource::Last => price(quote.price),
        _ => say!("*{0}", price(quote.price)),
    }
}

fn send_leg(page: &Page, quote: &BoardQuote, quantity: i64) -> Action {
    let side = if quantity > 0 { quote.ask } else { quote.bid };
    let price = side.filter(|_| is_too_wide(quote)).unwrap_or(quote.price);
    let mut leg = Inputs::of(&[("quantity", &quantity), ("price", &price)]);
    match &quote.symbol {
        Some(symbol) => leg.set("symbol", &symbol.to_string()),
        None => {
            let expiry = quote.expiry.map(|expiry| typed_date(expiry, page.env.lang)).unwrap_or_default();
            leg.merge("", &Inputs::of(&[("kind", &quote.kind.code()), ("strike", &quote.strike), ("expiry", &expiry)]));
        }
    }
    if page.fields.iter().any(|field| field.key == "text" && field.is_made_up) {
        leg = leg.made_up();
    }
    let mut market = Inputs::default();
    ["spot", "date", "rate", "dividendYield"].iter().for_each(|key| market.set(key, page.value(key)));
    Action::SendLeg { leg, market }
}

fn quote_table(page: &Page, title: Text, quotes: &[BoardQuote]) -> Table {
    let mut table = Table::new(&title, &[STRIKE, PRICE, IV]);
    let sends_legs = page.env.offers("payoff");
    sends_legs
        .then_some(ADD_TO_PAYOFF)
        .into_iter()
        .chain([DELTA, GAMMA, THETA, VEGA])
        .for_each(|name| table.column(name));
    for quote in quotes {
        let shown = shown_price(quote);
        let greek = |pick: fn(&Greeks) -> f64| quote.greeks.as_ref().map(|greeks| fixed(pick(greeks), 4));
        table.row(texts![&quote.strike, &shown, quote.implied_volatility.map(model_percent)]);
        if sends_legs {
            table.cell("", Tone::Plain);
            for (side, quantity) in [(BUY, 1), (SELL, -1)] {
                table.button(
                    side,
                    say!(SEND_LEG, &side, kind_name(quote.kind), &quote.strike),
                    send_leg(page, quote, quantity),
                );
            }
        }
        for figure in [greek(|all| all.delta), greek(|all| all.gamma), greek(|all| all.theta), greek(|all| all.vega)] {
            table.cell(&figure, Tone::Plain);
        }
    }
    if quotes.iter().any(|quote| quote.price_source != PriceSource::Last) { table.captioned(NOT_LAST) } else { table }
}

pub(super) fn describe(page: &mut Page) {
    page.section(BOARD, specs![Spec::new("text", PASTE_BOARD, Control::Table).hint(BOARD_HINT).then(forget_choices)]);
    page.column_fields("columns", &COLUMN_FIELD, &page.column_choice(TableKind::Board));
    page.section(MARKET, specs![field::SPOT, field::EXPIRY, field::RATE, field::DIVIDEND_YIELD.or("0%")]);
    page.add(specs![field::VOLATILITY.named("volatility", COMMON_VOLATILITY).hint(COMMON_HINT).wide(true)]);
    page.fold(MORE_INPUTS, specs![field::DATE, field::DAYS]);
    page.holidays();
    let Ok(board) = page.attempt(&api::OPTION_BOARD).inspect_err(|error| page.refuse_table(error)) else { return };
    let understood = |quote: &BoardQuote| {
        let name =
            quote.symbol.as_ref().map_or_else(|| say!("{0} {1}", kind_name(quote.kind), &quote.strike), Say::text);
        say!("{0} · {1} · Bid {2} · Offer {3}", name, shown_price(quote), quote.bid.map(price), quote.ask.map(price))
    };
    // The first call and the first put show at once whether a side was missed.
    let first_of = |kind| board.quotes.iter().find(|quote| quote.kind == kind);
    page.first_rows("text", [OptionKind::Call, OptionKind::Put].into_iter().filter_map(first_of).map(understood));
    page.reading("text", &board.reading, say!(QUOTES_READ, board.quotes.len()), Vec::new());

    let spot = page.number("spot");
    let first_expiry = board.quotes[0].expiry;
    let mut smile = Chart::new(SMILE, (STRIKE, Style::PRICE), Style::MODEL_PERCENT);
    smile.has_dots = true;
    smile.mark(Mark::Spot, to_float(spot), price(spot));
    let mut tables = Vec::new();
    for quotes in board.quotes.chunk_by(|one, next| (one.expiry, one.kind) == (next.expiry, next.kind)) {
        let kind = quotes[0].kind;
        let solved = || quotes.iter().filter_map(|quote| Some((quote.strike, quote.implied_volatility?)));
        let name =
            quotes[0].expiry.map_or(kind_name(kind).text(), |expiry| say!("{0} · {1}", kind_name(kind), &expiry));
        if quotes[0].expiry == first_expiry {
            let stroke = if kind == OptionKind::Call { Stroke::Main } else { Stroke::Second };
            smile.line(&name, stroke, solved().map(|(strike, volatility)| (to_float(strike), volatility)).collect());
            if let Some((strike, volatility)) = solved().min_by_key(|(strike, _)| (strike - spot).abs()) {
                page.headline(say!(NEAREST_IV, kind_name(kind), &strike), model_percent(volatility), Tone::Plain);
            }
        }
        tables.push(quote_table(page, name, quotes));
    }
    page.figure(QUOTES, board.quotes.len());
    page.sentence(DEARER);
    if page.env.offers("payoff") {
        page.sentence(SEND_SENTENCE);
    }
    if !smile.is_empty() {
        page.chart(smile);
    }
    tables.into_iter().for_each(|table| page.table(table));
    for (quote, problem) in
        board.quotes.iter().filter_map(|quote| Some((quote, quote.problem.as_ref()?))).take(PROBLEMS_NOTED)
    {
        page.remark(say!("{0} {1}: {2}", kind_name(quote.kind), &quote.strike, &problem));
    }
    page.remark(MODEL_NOTE);
    page.notes(&board.notes);
    let [rate, dividend_yield] = ["rate", "dividendYield"].map(|key| percent(page.number(key)));
    page.step(IMPLIED_VOLATILITY, say!(BOARD_STEP, price(spot), &rate, &dividend_yield));
}
