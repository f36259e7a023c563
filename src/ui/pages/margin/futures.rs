//! The margin of a portfolio of futures.

use super::equity::{EQUITY_FIELD, EquityDoubt};
use super::positions::{PASTED, POSITIONS, read_pasted};
use super::way_on::offer_a_way_on;
use crate::account::{Margin, MarginRequest, MarginStatus};
use crate::basics::Date;
use crate::basics::{Decimal, or_zero};
use crate::market::Levels;
use crate::market::Quoted;
use crate::store::Inputs;
use crate::ui::form::{COLUMNS, Env, Form, Spec, Steps};
use crate::ui::i18n::phrases::{common, margin as words};
use crate::ui::i18n::{Style, Text, ToText, baht, gain, percent, price, text, texts};
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::levels::{Standing, line_formula, rate_date, show_levels};
use crate::ui::pages::parts::sheet::{add_sheet_choice, add_todays_rates, row_name};
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::report::{Fit, Key, Report, Table, Tone};
use crate::wire::calculations;

/// A large portfolio's other lines are in the table and its CSV.
const LINES_WORKED: usize = 40;

pub const STEPS: Steps<(MarginRequest, EquityDoubt), Margin> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::MARGIN, request),
    report,
);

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

fn lines(report: &mut Report, result: &Margin, total: Levels) -> Table {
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
            report.step(&name, line_formula(line));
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
        report.step(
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

fn room(report: &mut Report, result: &Margin, date: Option<Date>) -> Table {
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
        let quoted = Quoted::at(one.price.unwrap_or_default(), Some(&one.symbol), date);
        let level = |status, at: Option<Decimal>, change: Option<Decimal>| match one.price {
            _ if result.status >= Some(status) => Some(words::PASSED.to_text()),
            Some(_) => at.map(|at| with_distance(quoted.short_of(at))),
            None => change.map(|change| {
                text!(
                    words::MOVE_OF,
                    Style::PRICE.signed().of(quoted.short_of(change).points)
                )
            }),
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
            report.step(
                text!(words::MOVE_STEP, one.symbol.underlying),
                text!(
                    "({0} − {1}) ÷ {2} = {3}",
                    maintenance,
                    equity,
                    one.exposure,
                    price(change)
                ),
            );
            if let Some((now, call)) = one.price.zip(one.margin_call_price) {
                report.step(
                    text!("{0} · {1}", one.symbol, words::CALL_AT),
                    text!("{0} + ({1}) = {2}", price(now), price(change), price(call)),
                );
            }
        }
    }
    table
}

fn form(form: &mut Form) -> Option<(MarginRequest, EquityDoubt)> {
    const SOURCE_FIELD: Spec = Spec::toggle(
        "source",
        words::SOURCE,
        &[("typed", words::TYPED), ("pasted", words::PASTED)],
    )
    .wide(true);
    form.section(words::PORTFOLIO, &[]);
    let mut source = form.prepare(SOURCE_FIELD, "");
    if form.rows(POSITIONS) == 0 && form.was_typed(PASTED) {
        source.default = "pasted".into();
    }
    form.put(source);
    for key in [Key::new(POSITIONS.key), PASTED.into(), COLUMNS] {
        form.alternative(key);
    }
    let is_pasted = form.value(SOURCE_FIELD) == "pasted";
    let mut read = Some(());
    if is_pasted {
        form.add(&[PASTED]);
        read = read_pasted(form);
    } else {
        form.list(POSITIONS);
        for index in 0..form.rows(POSITIONS) {
            form.placeholder(POSITIONS.cell(index, field::PRICE_NOW), words::UNMOVED);
        }
    }
    form.section(
        words::ACCOUNT,
        &[if is_pasted {
            EQUITY_FIELD
        } else {
            EQUITY_FIELD.hint(words::EQUITY_HINT)
        }],
    );
    let own_sheet = add_sheet_choice(form, true);
    add_todays_rates(form, own_sheet);
    form.fold(common::MORE_INPUTS, &[field::DATE]);
    add_holidays(form);
    offer_a_way_on(form);
    read?;
    Some((
        form.request_with_sheet(|request: &mut MarginRequest| &mut request.sheet)?,
        EquityDoubt::of(form),
    ))
}

fn report(report: &mut Report, (request, doubt): &(MarginRequest, EquityDoubt), result: &Margin) {
    let total = result.levels();
    let lines = lines(report, result, total);
    let standing = Standing::of(result.equity, result.status, result.top_up)
        .filter(|_| doubt.allows_verdict(report, request.equity));
    let is_judged = standing.is_some();
    if let Some(equity) = result
        .equity
        .filter(|_| is_judged && !result.mark_to_market.is_zero())
    {
        let moved = gain(result.mark_to_market);
        report.sentence(text!(words::EQUITY_MOVED, baht(equity), moved));
        report.step(
            words::EQUITY_NOW,
            text!(
                "{0} + ({1}) = {2}",
                baht(or_zero(request.equity)),
                moved,
                baht(equity)
            ),
        );
    }
    show_levels(report, total, standing, false);
    if is_judged {
        if let Some(excess) = result
            .excess
            .filter(|_| result.status == Some(MarginStatus::Ok))
        {
            report.sentence(text!(
                if excess < Decimal::ZERO {
                    words::NO_EXCESS_SENTENCE
                } else {
                    words::EXCESS_SENTENCE
                },
                baht(excess.abs())
            ));
        }
        let room = room(report, result, request.date);
        report.table(room);
    }
    report.table(lines);
    report.notes(&result.notes);
}
