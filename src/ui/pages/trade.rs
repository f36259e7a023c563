//! The net result of opening and closing.

use super::prelude::*;
use crate::ui::text::words::trade::*;

pub(super) const CALCULATOR: Calculator =
    Calculator { name: "trade", group: ACCOUNT_GROUP, title: TITLE, lead: LEAD, modes: &[], example, describe };

fn example(env: &Env, _: &str) -> Inputs {
    Inputs::of(&[("symbol", &env.call(0).0), ("contracts", &2), ("open", &"20.0"), ("close", &"26.5")])
}

fn statement(result: &TradeResult) -> Table {
    let mut table = Table::new(STATEMENT, &[ITEM, AMOUNT]);
    table.row(texts![GROSS, gain(result.gross)]);
    for (when, fee) in [(TO_OPEN, &result.opening_fee), (TO_CLOSE, &result.closing_fee)] {
        table.row(texts![say!(when, COMMISSION), gain(-fee.commission)]).row(texts![say!(when, VAT), gain(-fee.vat)]);
    }
    table.row(texts![NET_RESULT, gain(result.net)]).tone_row(Tone::Marked);
    table
}

fn describe(page: &mut Page, _: &str) {
    page.section(
        TRADE,
        specs![
            field::symbol(Wanted::Series),
            field::MULTIPLIER,
            field::SIDE,
            field::CONTRACTS,
            field::PRICE.named("open", OPENING_PRICE),
            field::PRICE.named("close", CLOSING_PRICE),
        ],
    );
    page.quote_in_symbol("symbol");
    page.schedule_for_symbol("", Product::Options);
    page.fold(MORE_INPUTS, specs![Spec::new("sameDay", SAME_DAY, Control::Check), field::TICK, field::DATE]);
    page.vat_rate();
    page.holidays();
    let Some(result) = page.run(&api::TRADE_RESULT) else { return };
    page.imply("multiplier", result.multiplier);
    page.imply("tick", result.tick);

    let is_long = page.value("side") == "long";
    let break_even = result.break_even.map(price);
    page.gain_figure(NET_RESULT, result.net);
    page.figure(COSTS, baht(result.costs));
    page.figure(BREAK_EVEN, &break_even);
    page.sentence(say!(
        if result.net < Decimal::ZERO { LOSES } else { MAKES },
        baht(result.net.abs()),
        baht(result.costs)
    ));
    let even = if is_long { EVEN_LONG } else { EVEN_SHORT };
    page.sentence(say!(if break_even.is_some() { even } else { NEVER_EVEN }, &break_even));
    page.table(statement(&result));
    page.notes(&result.notes);

    let open = price(page.number("open"));
    let close = price(page.number("close"));
    let formula = if is_long { "({1} − {0}) × {2} × {3} = {4}" } else { "({0} − {1}) × {2} × {3} = {4}" };
    page.step(GROSS, say!(formula, &open, &close, &result.multiplier, page.number("contracts"), gain(result.gross)));
    page.fee_step(OPENING_FEE, &result.opening_fee);
    page.fee_step(CLOSING_FEE, &result.closing_fee);
    page.net_step(result.gross, result.costs, result.net);
    if let Some(net) = result.net_at_break_even {
        page.step(BREAK_EVEN, say!(EVEN_STEP, &break_even, &result.tick, gain(net)));
    }
}
