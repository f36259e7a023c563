//! The most contracts that a stop and an account allow.

use crate::basics::{CalcError, Cause, Decimal, Side, dec};
use crate::market::{OnTick, Product, Quoted};
use crate::planning::{PositionSize, PositionSizeRequest, SharePurchase, SizeLimit};
use crate::store::{Inputs, Origin};
use crate::ui::form::{Edit, Env, Form, Meaning, Spec, Steps, Wanted};
use crate::ui::i18n::phrases::{block_trade, common, margin, plan as words, trade};
use crate::ui::i18n::{Phrase, Style, baht, fixed, gain, percent, price, text, texts};
use crate::ui::pages::parts::example_market::EXAMPLE_SPOT;
use crate::ui::pages::parts::examples::example_future;
use crate::ui::pages::parts::fees::{
    Charging, add_schedule, add_schedule_for_symbol, add_vat_rate, fee_step,
};
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::sheet::{add_linked_overrides, add_sheet_choice};
use crate::ui::pages::parts::ticks::with_distance;
use crate::ui::pages::parts::units::quote_in_symbol;
use crate::ui::report::{Action, AtField, Key, Level, Offer, PriceLine, Report, Table, Tone};
use crate::wire::calculations;

const EQUITY: Spec = Spec::number("equity", words::EQUITY, common::BAHT)
    .meaning(Meaning::OfAccount)
    .hint(words::EQUITY_HINT)
    .wide(true);
const MAX_LOSS: Spec =
    Spec::number("maxLoss", words::MOST_TO_LOSE, common::BAHT).meaning(Meaning::OfAccount);
/// The percent is kept apart from the baht, so that changing the unit loses neither.
const MAX_LOSS_SHARE: Key = Key::new("maxLossShare");
const LOSS_UNIT: Spec = Spec::toggle(
    "lossUnit",
    words::COUNTED_IN,
    &[("baht", words::BAHT), ("percent", words::OF_EQUITY)],
);
const SIDE: Spec = field::SIDE.on_edit(drop_example_target);
const ENTRY: Spec = field::PRICE
    .named("entry", words::ENTRY)
    .on_edit(drop_example_target);
const STOP: Spec = field::PRICE.named("stop", words::STOP);
const TARGET: Spec = field::PRICE.named("target", words::TARGET);
const SHARE_PRICE: Spec = Spec::number("sharePrice", words::SHARE_PRICE, common::BAHT);

pub const STEPS: Steps<(PositionSizeRequest, Origin), PositionSize> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::POSITION_SIZE, request),
    report,
)
.refusing(refuse);

/// The target is optional, so the example's must not stand in the way of the reader's own trade.
fn drop_example_target(inputs: &mut Inputs, _: &Edit) {
    if inputs.origin(TARGET.key).is_made_up() {
        inputs.remove(TARGET.key);
    }
}

pub fn example(env: &Env) -> Inputs {
    Inputs::of(&[
        ("symbol", &example_future(env, "S50", 0)),
        ("equity", &"100,000"),
        ("maxLoss", &"7,000"),
        ("maxLossShare", &"7%"),
        ("entry", &EXAMPLE_SPOT),
        ("stop", &(EXAMPLE_SPOT - dec!(10))),
        ("target", &(EXAMPLE_SPOT + dec!(25))),
    ])
}

/// A stop on the wrong side may be right for the other.
fn refuse(report: &mut Report, (_, target): &(PositionSizeRequest, Origin), error: &CalcError) {
    report.refuse(error);
    let (side, name) = match (error.field(), error.cause()) {
        ("stop", Cause::NotBelowEntry) => (Side::Short, common::SHORT),
        ("stop", Cause::NotAboveEntry) => (Side::Long, common::LONG),
        _ => return,
    };
    let mut changes = Inputs::of(&[(SIDE.key, &side)]);
    if target.is_made_up() {
        changes.set(TARGET.key, "");
    }
    let switch = Offer::new(text!(words::SWITCH_SIDE, name), Action::Set(changes));
    report.at_field(STOP, AtField::Offer(switch));
}

fn on_tick(request: &PositionSizeRequest, level: Decimal) -> OnTick {
    Quoted::at(*request.entry, Some(&request.symbol), request.date).short_of(level)
}

fn explain_none(report: &mut Report, request: &PositionSizeRequest, size: &PositionSize) {
    if size.loss_with_one_more > size.loss_limit {
        report.sentence(text!(
            words::NONE_BY_RISK,
            baht(size.loss_with_one_more),
            baht(size.loss_limit)
        ));
    }
    if size.money_with_one_more > *request.equity {
        report.sentence(text!(
            words::NONE_BY_MARGIN,
            baht(size.money_with_one_more),
            baht(*request.equity)
        ));
    }
}

fn explain(report: &mut Report, request: &PositionSizeRequest, size: &PositionSize) {
    let (sentence, with_one_more, limit) = match size.limited_by {
        SizeLimit::Risk => (words::BY_RISK, size.loss_with_one_more, size.loss_limit),
        SizeLimit::Margin => (words::BY_MARGIN, size.money_with_one_more, *request.equity),
    };
    report.sentence(text!(
        sentence,
        size.contracts,
        baht(with_one_more),
        baht(limit)
    ));
    if let Some(gap) = size.gaps.get(1) {
        report.sentence(text!(
            words::GAP_SENTENCE,
            percent(gap.share),
            price(gap.price),
            baht(gap.loss)
        ));
    }
    if let Some(call) = size.margin_call_price.filter(|_| size.call_before_stop) {
        report.alert(
            text!(
                words::CALL_FIRST,
                price(on_tick(request, call).price),
                price(*request.stop)
            ),
            Vec::new(),
        );
    }
}

fn price_line(request: &PositionSizeRequest, size: &PositionSize) -> PriceLine {
    let level = |name: Phrase, at: Option<Decimal>, result: Option<Decimal>, tone| {
        at.map(|at| Level {
            name,
            price: at,
            result,
            tone,
        })
    };
    let shown = |at: Option<Decimal>| at.map(|at| on_tick(request, at).price);
    let levels = [
        level(
            words::TARGET,
            request.target.map(Decimal::from),
            size.profit_at_target,
            Tone::Gain,
        ),
        level(common::BREAK_EVEN, size.break_even, None, Tone::Muted),
        level(words::ENTRY, Some(*request.entry), None, Tone::Plain),
        level(
            words::STOP,
            Some(*request.stop),
            Some(-size.loss_at_stop),
            Tone::Loss,
        ),
        level(
            margin::MARGIN_CALL,
            shown(size.margin_call_price),
            None,
            Tone::Warning,
        ),
        level(
            margin::FORCED,
            shown(size.force_close_price),
            None,
            Tone::Loss,
        ),
    ];
    PriceLine::new(words::PRICE_LINE, levels.into_iter().flatten().collect())
}

fn facts(report: &mut Report, request: &PositionSizeRequest, size: &PositionSize) {
    let times = |ratio: Option<Decimal>| text!(words::TIMES, ratio.map(|ratio| fixed(ratio, 2)));
    report.facts(words::FIGURES);
    if let Some(profit) = size.profit_at_target {
        report.fact(words::PROFIT_AT_TARGET, gain(profit));
        report.fact(words::REWARD_TO_RISK, times(size.reward_to_risk));
    }
    report.explained_fact(
        block_trade::LEVERAGE,
        times(size.leverage),
        text!(
            words::LEVERAGE_LINE,
            baht(size.value),
            baht(*request.equity)
        ),
    );
    report.explained_fact(
        words::MONEY_NEEDED,
        baht(size.money_needed),
        words::MONEY_NEEDED_LINE,
    );
    report.fact(words::BOTH_FEES, baht(size.fees));
}

fn gaps(size: &PositionSize) -> Table {
    let mut table = Table::new(
        words::GAPS,
        &[words::GAP, common::PRICE, common::PROFIT, words::MONEY_LEFT],
    );
    for gap in &size.gaps {
        table
            .row(texts![percent(gap.share), price(gap.price)])
            .gain_cell(-gap.loss)
            .cell(baht(gap.equity_left), Tone::Plain);
    }
    table
}

fn against_shares(size: &PositionSize, shares: &SharePurchase) -> Table {
    let mut table = Table::new(words::AGAINST_SHARES, &[trade::ITEM, common::FUTURE])
        .captioned(words::AGAINST_SHARES_CAPTION);
    table.column(text!(words::SHARES, shares.shares));
    let signed = Style::percent_to(1).signed();
    for (name, style, future, stock) in [
        (
            words::MONEY_NEEDED,
            Style::BAHT,
            Some(size.money_needed),
            Some(shares.money_needed),
        ),
        (
            words::BOTH_FEES,
            Style::BAHT,
            Some(size.fees),
            Some(shares.fees),
        ),
        (
            words::LOSS_AT_STOP,
            Style::BAHT,
            Some(size.loss_at_stop),
            Some(shares.loss_at_stop),
        ),
        (
            words::RETURN_AT_STOP,
            signed,
            size.return_at_stop,
            shares.return_at_stop,
        ),
        (
            words::PROFIT_AT_TARGET,
            Style::GAIN,
            size.profit_at_target,
            shares.profit_at_target,
        ),
        (
            words::RETURN_AT_TARGET,
            signed,
            size.return_at_target,
            shares.return_at_target,
        ),
    ] {
        if let Some((future, stock)) = future.zip(stock) {
            table.row(texts![name, style.of(future), style.of(stock)]);
        }
    }
    table
}

fn working(report: &mut Report, request: &PositionSizeRequest, size: &PositionSize) {
    let (entry, stop) = (price(*request.entry), price(*request.stop));
    let is_long = request.side == Side::Long;
    fee_step(report, common::OPENING_FEE, &size.opening_fee);
    fee_step(report, common::CLOSING_FEE, &size.closing_fee);
    let formula = if is_long {
        "({0} − {1}) × {2} × {3} + {4} = {5}"
    } else {
        "({1} − {0}) × {2} × {3} + {4} = {5}"
    };
    report.step(
        words::LOSS_AT_STOP,
        text!(
            formula,
            entry,
            stop,
            size.multiplier,
            size.contracts,
            baht(size.fees),
            baht(size.loss_at_stop)
        ),
    );
    report.step(
        common::INITIAL_MARGIN,
        text!(
            "{0} × {1} = {2}",
            size.contracts,
            baht(size.margin_per_contract.initial),
            baht(size.initial_margin)
        ),
    );
    if let Some(call) = size.margin_call_price {
        report.step(
            margin::CALL_AT,
            text!(
                "{0} {1} ({2} − {3} − {4}) ÷ ({5} × {6}) = {7}",
                entry,
                if is_long { "−" } else { "+" },
                baht(*request.equity),
                baht(size.opening_fee.total),
                baht(size.maintenance_margin),
                size.multiplier,
                size.contracts,
                price(call)
            ),
        );
    }
}

fn form(form: &mut Form) -> Option<(PositionSizeRequest, Origin)> {
    form.section(words::MONEY, &[EQUITY]);
    if form.typed(LOSS_UNIT) == "percent" {
        let share = Spec::percent(MAX_LOSS.key, words::MOST_TO_LOSE).meaning(Meaning::OfAccount);
        form.put(form.prepare_at(share, "", form.path(MAX_LOSS_SHARE)));
    } else {
        form.add(&[MAX_LOSS]);
    }
    form.add(&[LOSS_UNIT]);
    form.alternative(MAX_LOSS);
    form.alternative(MAX_LOSS_SHARE);
    form.section(
        words::TRADE,
        &[field::symbol(Wanted::Futures), SIDE, ENTRY, STOP, TARGET],
    );
    form.placeholder(TARGET, words::OPTIONAL);
    form.add(&[field::MULTIPLIER]);
    quote_in_symbol(form, field::SYMBOL);
    add_schedule_for_symbol(form, "", Product::Futures);

    let is_stock = form
        .series(field::SYMBOL)
        .is_some_and(|series| series.underlying.is_stock());
    if is_stock && form.read(SIDE) == Some(Side::Long) {
        form.fold(words::SHARES_INSTEAD, &[SHARE_PRICE]);
        let schedule = field::SCHEDULE.named("sharesSchedule", words::SHARES_COMMISSION);
        add_schedule(
            form,
            "",
            schedule,
            &Product::Shares.into(),
            Charging::Example,
        );
    }
    form.fold(common::MORE_INPUTS, &[field::DATE]);
    add_vat_rate(form);
    add_sheet_choice(form, true);
    add_linked_overrides(form);
    add_holidays(form);
    Some((
        form.request_with_sheet(|request: &mut PositionSizeRequest| &mut request.sheet)?,
        form.origin(TARGET),
    ))
}

fn report(report: &mut Report, (request, _): &(PositionSizeRequest, Origin), size: &PositionSize) {
    report.placeholder(field::MULTIPLIER, size.multiplier);

    report.placeholder(SHARE_PRICE, *request.entry);
    report.figure(common::CONTRACTS, size.contracts);
    if size.contracts == 0 {
        report.figure(words::LOSS_OF_ONE, baht(size.loss_with_one_more));
        report.figure(words::MONEY_FOR_ONE, baht(size.money_with_one_more));
        explain_none(report, request, size);
    } else {
        report.headline(words::LOSS_AT_STOP, baht(size.loss_at_stop), Tone::Loss);
        report.figure(common::INITIAL_MARGIN, baht(size.initial_margin));
        if let Some(call) = size.margin_call_price {
            report.figure(margin::CALL_AT, with_distance(on_tick(request, call)));
        }
        explain(report, request, size);
        report.price_line(price_line(request, size));
        facts(report, request, size);
        report.table(gaps(size));
        if let Some(shares) = &size.share_purchase {
            report.table(against_shares(size, shares));
        }
        working(report, request, size);
    }
    report.step(
        words::WITH_ONE_MORE,
        text!(
            words::ONE_MORE_STEP,
            baht(size.loss_with_one_more),
            baht(size.loss_limit),
            baht(size.money_with_one_more),
            baht(*request.equity)
        ),
    );
    report.notes(&size.notes);
}
