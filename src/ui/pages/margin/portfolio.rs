//! The margin of a portfolio of futures.

use super::*;

const POSITIONS: ListSpec = ListSpec {
    key: "positions",
    row_name: POSITION_NAME,
    least: 1,
    most: 200,
    fields: specs![
        field::QUANTITY,
        field::symbol(Wanted::Futures),
        field::ROW_PRICE.named("price", MARKED_AT).then(doubt_equity),
        field::ROW_PRICE.named("marketPrice", PRICE_NOW)
    ],
    more: Some((MULTIPLIER_DETAIL, specs![field::MULTIPLIER])),
    adders: &[(ADD_POSITION, "symbol", "")],
};

/// A large portfolio's other lines are in the table and its CSV.
const LINES_WORKED: usize = 40;

pub(super) fn example(env: &Env) -> Inputs {
    let mut inputs = Inputs::of(&[("equity", &"45,000")]);
    let mut text = String::from("Symbol\tSide\tQuantity\tPrice\n");
    for (underlying, later, quantity, price) in
        [("S50", 0, 3_i64, "981.2"), ("S50", 1, -1, "982.0"), ("PTT", 0, -5, "32.10")]
    {
        let symbol = env.future(underlying, later);
        inputs.push_row("positions", &[("symbol", &symbol), ("quantity", &quantity), ("price", &price)]);
        text += &format!("{symbol}\t{}\t{}\t{price}\n", if quantity > 0 { "Long" } else { "Short" }, quantity.abs());
    }
    inputs.set("text", &text);
    inputs
}

fn read_pasted(page: &mut Page) -> Option<()> {
    page.column_fields("columns", &COLUMN_FIELD, &page.column_choice(TableKind::Positions));
    let portfolio = page.consult(&api::READ_PORTFOLIO).inspect_err(|error| page.refuse_table(error)).ok()?;
    let understood = |row: &PortfolioRow| {
        say!("{0} {1} · {2} · {3}", side_name(row.quantity > 0), row.quantity.abs(), &row.symbol, row.price.map(price))
    };
    page.first_rows("text", portfolio.positions.iter().map(understood));
    let count = portfolio.positions.len();
    let mut table = Table::new(say!(POSITIONS_TABLE, &count), &[SYMBOL, SIDE, CONTRACTS, PRICE]).folded();
    for row in &portfolio.positions {
        table.row(texts![&row.symbol, side_name(row.quantity > 0), row.quantity.abs(), row.price.map(price)]);
    }
    page.reading("text", &portfolio.reading, say!(POSITIONS_READ, &count), vec![table]);
    page.derive("positions", "text", &portfolio.positions);
    Some(())
}

/// Returns nothing when the pasted portfolio cannot be read.
fn form(page: &mut Page) -> Option<()> {
    const SOURCE_FIELD: Spec = Spec::toggle("source", SOURCE, &[("typed", TYPED), ("pasted", PASTED)]).wide(true);
    page.section(PORTFOLIO, &[]);
    let mut source = page.prepare(&SOURCE_FIELD, "");
    if page.rows("positions") == 0 && page.was_typed("text") {
        source.default = "pasted".into();
    }
    page.put(source);
    let is_pasted = page.value("source") == "pasted";
    let mut read = Some(());
    if is_pasted {
        page.add(specs![Spec::new("text", PASTE_PORTFOLIO, Control::Table).hint(PORTFOLIO_HINT).then(
            |inputs, edit| {
                doubt_equity(inputs, edit);
                forget_choices(inputs, edit);
            }
        )]);
        read = read_pasted(page);
    } else {
        page.list(&POSITIONS);
        for index in 0..page.rows("positions") {
            page.imply(&member_path("positions", index, "marketPrice"), UNMOVED);
        }
    }
    page.section(ACCOUNT, if is_pasted { specs![EQUITY_FIELD] } else { specs![EQUITY_FIELD.hint(EQUITY_HINT)] });
    let own_sheet = page.sheet_choice(true);
    page.todays_rates(own_sheet);
    page.fold(MORE_INPUTS, specs![field::DATE]);
    page.holidays();
    read
}

fn lines(page: &mut Page, result: &Margin, total: Levels) -> Table {
    let mut table = Table::new(LINES, &[CONTRACT, COUNT, IM, MM, FM, RATE_DATE]);
    let mut add = |name: &dyn Say, count: &dyn Say, levels: Levels, date: &dyn Say| {
        table.row(texts![
            name,
            count,
            price(levels.initial),
            price(levels.maintenance),
            levels.force_close.map(price),
            date
        ]);
    };
    for (index, line) in result.lines.iter().enumerate() {
        let name = row_name(&line.rate.underlying, line.rate.series.as_ref());
        let date = rate_date(&line.rate);
        let rates = line.rate.rates;
        for (kind, count, levels) in
            [(SPREAD_LINE, line.spreads, line.spread_margin), (OUTRIGHT_LINE, line.outrights, line.outright_margin)]
        {
            if count > 0 {
                add(&say!(kind, &name), &count, levels, &date);
            }
        }
        if index < LINES_WORKED {
            let pair = rates.spread.map(|spread| baht(spread.initial));
            let one = baht(rates.outright.initial);
            page.step(
                &name,
                say!(
                    LINE_STEP,
                    &line.long,
                    &line.short,
                    &line.spreads,
                    &pair,
                    &line.outrights,
                    &one,
                    baht((line.spread_margin + line.outright_margin).initial)
                ),
            );
        }
    }
    for line in &result.credits {
        let name = say!(CREDIT_LINE, &line.rule.first, &line.rule.second);
        add(&name, &line.sets, line.credit * Decimal::NEGATIVE_ONE, &"");
        page.step(
            &name,
            say!(
                "{0} × {1} = {2}",
                percent(line.rule.credit),
                baht(line.legs_margin.initial),
                baht(line.credit.initial)
            ),
        );
    }
    add(&TOTAL, &"", total, &"");
    table.tone_row(Tone::Marked);
    table
}

fn room(page: &mut Page, result: &Margin) -> Table {
    let mut table = Table::new(ROOM, &[SERIES, PRICE_NOW, CALL_AT, FORCE_AT, MORE_CONTRACTS]).captioned(ROOM_CAPTION);
    let maintenance = baht(result.maintenance);
    let equity = result.equity.map(baht);
    for (index, one) in result.room.iter().enumerate() {
        let level = |status, at: Option<Decimal>, change: Option<Decimal>| match one.price {
            _ if result.status >= Some(status) => Some(PASSED.into_text()),
            Some(_) => at.map(price),
            None => change.map(|change| say!(MOVE_OF, Style::PRICE.signed().of(change))),
        };
        let call = level(MarginStatus::MarginCall, one.margin_call_price, one.move_to_call);
        let forced = level(MarginStatus::ForceClose, one.force_close_price, one.move_to_force_close);
        table.row(texts![&one.symbol, one.price.map(price), &call, &forced, &one.more_contracts]);
        let is_first = index == 0 || result.room[index - 1].symbol.underlying != one.symbol.underlying;
        if let Some(change) = one.move_to_call.filter(|_| is_first && index < LINES_WORKED) {
            page.step(
                say!(MOVE_STEP, &one.symbol.underlying),
                say!("({0} − {1}) ÷ {2} = {3}", &maintenance, &equity, &one.exposure, price(change)),
            );
        }
    }
    table
}

fn refuse(page: &mut Page, error: &CalcError) {
    page.refuse(error);
    if error.cause() == Cause::NeedsFuture {
        page.problems.push((None, USE_OPTIONS_MODE.into_text()));
    }
}

pub(super) fn describe(page: &mut Page) {
    let Some(attempt) = form(page).map(|()| page.attempt(&api::MARGIN)) else { return };
    let Ok(result) = attempt.inspect_err(|error| refuse(page, error)) else { return };
    let total = Levels { initial: result.initial, maintenance: result.maintenance, force_close: result.force_close };
    let lines = lines(page, &result, total);
    let standing = Standing::of(result.equity, result.status, result.top_up).filter(|_| is_equity_current(page));
    let is_judged = standing.is_some();
    if let Some(equity) = result.equity.filter(|_| is_judged && !result.mark_to_market.is_zero()) {
        let moved = gain(result.mark_to_market);
        page.sentence(say!(EQUITY_MOVED, baht(equity), &moved));
        page.step(EQUITY_NOW, say!("{0} + ({1}) = {2}", baht(page.number("equity")), &moved, baht(equity)));
    }
    show_levels(page, total, standing, false);
    if is_judged {
        if let Some(excess) = result.excess.filter(|_| result.status == Some(MarginStatus::Ok)) {
            page.sentence(say!(
                if excess < Decimal::ZERO { NO_EXCESS_SENTENCE } else { EXCESS_SENTENCE },
                baht(excess.abs())
            ));
        }
        let room = room(page, &result);
        page.table(room);
    }
    page.table(lines);
    page.margin_notes(&result.notes, "sheetDraft");
}
