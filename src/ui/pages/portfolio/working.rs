//! The working of the whole account.

use super::verdict;
use crate::account::{AccountSummary, AccountSummaryRequest};
use crate::market::Levels;
use crate::ui::i18n::phrases::{margin, portfolio as words};
use crate::ui::i18n::{Style, baht, gain, percent, text};
use crate::ui::pages::parts::levels::{line_formula, rate_date};
use crate::ui::report::Report;

/// A large account's other positions are in the table and its CSV.
const POSITIONS_WORKED: usize = 40;

fn margin_steps(report: &mut Report, summary: &AccountSummary) {
    for line in summary
        .futures_margin
        .iter()
        .flat_map(|margin| &margin.lines)
        .take(POSITIONS_WORKED)
    {
        report.step(
            text!("{0} · {1}", line.rate.underlying, rate_date(&line.rate)),
            line_formula(line),
        );
    }
    for line in summary
        .futures_margin
        .iter()
        .flat_map(|margin| &margin.credits)
        .chain(&summary.shared_credits)
    {
        let name = text!(margin::CREDIT_LINE, line.rule.first, line.rule.second);
        report.step(
            name,
            text!(
                "{0} × {1} = {2}",
                percent(line.rule.credit),
                baht(line.legs_margin.initial),
                baht(line.credit.initial)
            ),
        );
    }
    if let Some(options) = summary
        .option_margin
        .as_ref()
        .filter(|options| !options.initial.is_zero())
    {
        let floor = options.futures_alone.unwrap_or(Levels::ZERO).initial;
        let formula = text!(
            words::OPTIONS_STEP,
            options.multiples.initial,
            baht(options.risk),
            baht(options.buy_back_cost),
            baht(floor),
            baht(options.initial)
        );
        report.step(words::SET50_MARGIN, formula);
    }
}

pub fn show(report: &mut Report, request: &AccountSummaryRequest, summary: &AccountSummary) {
    let exact = |figure| Style::decimals(2, 10).of(figure);
    for one in summary.positions.iter().take(POSITIONS_WORKED) {
        let formula = text!(
            "({0} − {1}) × {2} × {3} = {4}",
            exact(one.price),
            exact(one.average_price),
            one.multiplier,
            one.quantity,
            gain(one.open_profit)
        );
        report.step(text!("{0} · {1}", one.symbol, words::OPEN_PROFIT), formula);
    }
    let AccountSummary {
        deposits,
        realised_profit,
        futures_open_profit,
        premiums,
        fees,
        equity,
        ..
    } = *summary;
    report.step(
        margin::EQUITY_MARK,
        text!(
            words::EQUITY_STEP,
            baht(deposits),
            gain(realised_profit),
            gain(futures_open_profit),
            gain(premiums),
            baht(fees),
            baht(equity)
        ),
    );
    if !summary.options_value.is_zero() {
        report.step(
            words::LIQUIDATION_VALUE,
            text!(
                "{0} + ({1}) = {2}",
                baht(equity),
                gain(summary.options_value),
                baht(summary.liquidation_value)
            ),
        );
    }
    margin_steps(report, summary);
    if let Some((levels, excess)) = summary.margin.zip(summary.excess)
        && verdict::missing(request, summary).is_none()
    {
        report.step(
            words::EXCESS,
            text!(
                "{0} − {1} = {2}",
                baht(summary.equity),
                baht(levels.initial),
                baht(excess)
            ),
        );
    }
}
