//! A symbol taken apart.

use crate::basics::Date;
use crate::market::{
    Averaging, Contract, ContractRequest, ContractType, LastDayRule, Market, Session, Settlement,
};
use crate::store::Inputs;
use crate::ui::form::{Env, Form, Steps, Wanted};
use crate::ui::i18n::phrases::{common, contract as words};
use crate::ui::i18n::{Phrase, Text, ToText, baht, percent, text};
use crate::ui::pages::parts::examples::example_call;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::names::kind_name;
use crate::ui::report::{Handover, Offer, Report};
use crate::wire::calculations;

pub const STEPS: Steps<(ContractRequest, Date), Contract> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::CONTRACT, request),
    report,
);

pub fn example(env: &Env) -> Inputs {
    Inputs::of(&[("symbol", &example_call(env, 0).0), ("date", &env.day(0))])
}

fn market_name(market: Market) -> Phrase {
    match market {
        Market::Index => words::INDEX,
        Market::Stock => words::STOCK,
        Market::Metal => words::METAL,
        Market::Currency => words::CURRENCY,
        Market::Agriculture => words::AGRICULTURE,
        Market::InterestRate => words::INTEREST,
        Market::Energy => words::ENERGY,
    }
}

fn identity(report: &mut Report, contract: &Contract) {
    report.facts(words::TERMS);
    report.fact(
        common::UNDERLYING,
        text!(
            "{0} ({1})",
            contract.underlying,
            market_name(contract.market)
        ),
    );
    report.fact(common::MONTH, contract.month);
    if let Some(strike) = &contract.strike {
        report.fact(common::STRIKE, strike);
    }
    if contract.adjustments > 0 {
        report.fact(words::ADJUSTMENTS, i64::from(contract.adjustments));
    }
    match contract.multiplier {
        Some(multiplier) => {
            report.explained_fact(common::MULTIPLIER, multiplier, words::MULTIPLIER_LINE)
        }
        None => report.explained_fact(common::MULTIPLIER, common::UNKNOWN, words::TYPE_SIZE),
    }
    report.fact(common::TICK, contract.tick);
    report.fact(
        words::TICK_VALUE,
        contract.tick_value.map_or(common::UNKNOWN.to_text(), baht),
    );
    let limit = match (
        contract.daily_limit.map(percent),
        contract.widened_limit.map(percent),
    ) {
        (Some(first), Some(second)) => text!(words::THEN, first, second),
        (first, _) => first.map_or(common::UNKNOWN.to_text(), |first| text!("±{0}", first)),
    };
    match contract.r#type {
        ContractType::Option if contract.market == Market::Currency => {
            report.explained_fact(words::DAILY_LIMIT, &limit, words::OF_RATE)
        }
        ContractType::Option => report.explained_fact(words::DAILY_LIMIT, &limit, words::OF_INDEX),
        ContractType::Spread => {
            report.explained_fact(words::DAILY_LIMIT, &limit, words::OF_EACH_SERIES)
        }
        ContractType::Future => report.fact(words::DAILY_LIMIT, &limit),
    }
}

fn sessions(report: &mut Report, sessions: &[Session]) {
    if sessions.is_empty() {
        report.fact(words::HOURS, common::UNKNOWN);
    }
    for (index, session) in sessions.iter().enumerate() {
        let hours = text!("{0}–{1}", session.open, session.close);
        if session.close < session.open {
            report.explained_fact(words::NIGHT, hours, words::NIGHT_LINE);
        } else if session.pre_open.is_empty() {
            report.fact(words::DAYTIME, hours);
        } else {
            report.explained_fact(
                if index == 0 {
                    words::MORNING
                } else {
                    words::AFTERNOON
                },
                hours,
                text!(words::PRE_OPEN, session.pre_open),
            );
        }
    }
}

fn timetable(report: &mut Report, contract: &Contract) {
    match &contract.last_trading_time {
        Some(time) => report.explained_fact(
            common::LAST_TRADING_DAY,
            contract.last_trading_day,
            text!(words::STOPS_AT, time),
        ),
        None => report.fact(common::LAST_TRADING_DAY, contract.last_trading_day),
    }
    if let Some(far) = &contract.far {
        report.fact(words::FAR_LAST_DAY, far.last_trading_day);
    }
    report.fact(words::BUSINESS_DAYS_LEFT, contract.business_days_left);
    sessions(report, &contract.sessions);
    if contract.halt_levels.is_empty() {
        report.fact(words::HALTS, common::UNKNOWN);
    } else {
        let levels = text!(
            words::HALT_LEVELS,
            Text::join(contract.halt_levels.iter().copied().map(percent), ", ")
        );
        report.explained_fact(
            words::HALTS,
            if contract.market == Market::Stock {
                words::WITH_STOCK
            } else {
                words::WITH_MARKET
            },
            &levels,
        );
    }
    let method = match contract.final_price_method {
        Some(Averaging::Trimmed) => words::BY_TRIMMED,
        Some(Averaging::Mean) => words::BY_MEAN,
        Some(Averaging::VolumeWeighted) => words::BY_VOLUME,
        None => words::BY_UNKNOWN,
    };
    let settlement = match contract.settlement {
        Settlement::Cash => words::IN_CASH,
        Settlement::DeliveryOrCash => words::DELIVERY_OR_CASH,
        Settlement::Delivery => words::DELIVERY,
    };
    report.explained_fact(words::SETTLEMENT, settlement, method);
}

fn form(form: &mut Form) -> Option<(ContractRequest, Date)> {
    form.section(
        words::CONTRACT,
        &[
            field::symbol(Wanted::Anything)
                .hint(words::SYMBOL_HINT)
                .wide(true),
            field::RULES_DATE.wide(true),
        ],
    );
    form.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    add_holidays(form);
    Some((form.request()?, form.env.today))
}

fn report(report: &mut Report, (request, today): &(ContractRequest, Date), contract: &Contract) {
    report.placeholder(field::MULTIPLIER, contract.multiplier);

    let Contract {
        symbol,
        underlying,
        month,
        last_trading_day,
        ..
    } = contract;
    report.figure(common::LAST_TRADING_DAY, last_trading_day);
    report.figure(
        common::DAYS_LEFT,
        contract
            .days_left
            .filter(|&days| days >= 0)
            .map_or(words::ENDED.to_text(), |days| days.to_text()),
    );
    report.figure(
        common::MULTIPLIER,
        contract
            .multiplier
            .map_or(common::UNKNOWN.to_text(), |multiplier| multiplier.to_text()),
    );
    match (contract.kind, &contract.far) {
        (_, Some(far)) => report.sentence(text!(
            words::COMBINATION_SENTENCE,
            symbol,
            far.symbol,
            symbol.near
        )),
        (Some(kind), _) => report.sentence(text!(
            words::OPTION_SENTENCE,
            symbol,
            underlying,
            month,
            kind_name(kind),
            contract.strike
        )),
        (None, None) => report.sentence(text!(words::FUTURE_SENTENCE, symbol, underlying, month)),
    }
    let date = request.date.unwrap_or(*today);
    let listed = Handover::ListedSeries(underlying.clone(), date);
    let limits = Handover::PriceLimits(symbol.clone(), date);
    report.buttons(vec![
        Offer::new(words::PICK, listed.into()),
        Offer::new(words::SEE_LIMITS, limits.into()),
    ]);
    identity(report, contract);
    timetable(report, contract);
    report.notes(&contract.notes);

    report.step(
        common::MONTH,
        text!(
            words::MONTH_LETTERS,
            text!("{0} → {1}", symbol.near.maturity.to_string(), month)
        ),
    );
    let rule = match symbol.near.terms(None).last_day {
        LastDayRule::SecondLast => words::SECOND_LAST_RULE,
        LastDayRule::ThirdWednesday => words::WEDNESDAY_RULE,
        LastDayRule::Osaka => words::OSAKA_RULE,
    };
    report.step(common::LAST_TRADING_DAY, text!(rule, last_trading_day));
    if let Some(tick_value) = contract.tick_value {
        report.step(
            words::TICK_VALUE,
            text!(
                "{0} × {1} = {2}",
                contract.tick,
                contract.multiplier,
                baht(tick_value)
            ),
        );
    }
}
