//! A symbol taken apart.

use crate::market::{Averaging, Contract, ContractType, LastDayRule, Market, Session, Settlement};
use crate::store::Inputs;
use crate::ui::form::{Env, Page, Wanted};
use crate::ui::i18n::phrases::{common, contract as words};
use crate::ui::i18n::{Phrase, Text, ToText, baht, percent, text};
use crate::ui::pages::parts::examples::example_call;
use crate::ui::pages::parts::field;
use crate::ui::pages::parts::holidays::add_holidays;
use crate::ui::pages::parts::names::kind_name;
use crate::ui::report::{Action, Offer};
use crate::wire::calculations;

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

fn identity(page: &mut Page, contract: &Contract) {
    page.facts(words::TERMS);
    page.fact(
        common::UNDERLYING,
        text!(
            "{0} ({1})",
            contract.underlying,
            market_name(contract.market)
        ),
    );
    page.fact(common::MONTH, contract.month);
    if let Some(strike) = &contract.strike {
        page.fact(common::STRIKE, strike);
    }
    if contract.adjustments > 0 {
        page.fact(words::ADJUSTMENTS, i64::from(contract.adjustments));
    }
    match contract.multiplier {
        Some(multiplier) => {
            page.explained_fact(common::MULTIPLIER, multiplier, words::MULTIPLIER_LINE)
        }
        None => page.explained_fact(common::MULTIPLIER, common::UNKNOWN, words::TYPE_SIZE),
    }
    page.fact(common::TICK, contract.tick);
    page.fact(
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
            page.explained_fact(words::DAILY_LIMIT, &limit, words::OF_RATE)
        }
        ContractType::Option => page.explained_fact(words::DAILY_LIMIT, &limit, words::OF_INDEX),
        ContractType::Spread => {
            page.explained_fact(words::DAILY_LIMIT, &limit, words::OF_EACH_SERIES)
        }
        ContractType::Future => page.fact(words::DAILY_LIMIT, &limit),
    }
}

fn sessions(page: &mut Page, sessions: &[Session]) {
    if sessions.is_empty() {
        page.fact(words::HOURS, common::UNKNOWN);
    }
    for (index, session) in sessions.iter().enumerate() {
        let hours = text!("{0}–{1}", session.open, session.close);
        if session.close < session.open {
            page.explained_fact(words::NIGHT, hours, words::NIGHT_LINE);
        } else if session.pre_open.is_empty() {
            page.fact(words::DAYTIME, hours);
        } else {
            page.explained_fact(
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

fn timetable(page: &mut Page, contract: &Contract) {
    match &contract.last_trading_time {
        Some(time) => page.explained_fact(
            common::LAST_TRADING_DAY,
            contract.last_trading_day,
            text!(words::STOPS_AT, time),
        ),
        None => page.fact(common::LAST_TRADING_DAY, contract.last_trading_day),
    }
    if let Some(far) = &contract.far {
        page.fact(words::FAR_LAST_DAY, far.last_trading_day);
    }
    page.fact(words::BUSINESS_DAYS_LEFT, contract.business_days_left);
    sessions(page, &contract.sessions);
    if contract.halt_levels.is_empty() {
        page.fact(words::HALTS, common::UNKNOWN);
    } else {
        let levels = text!(
            words::HALT_LEVELS,
            Text::join(contract.halt_levels.iter().copied().map(percent), ", ")
        );
        page.explained_fact(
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
    page.explained_fact(words::SETTLEMENT, settlement, method);
}

pub fn describe(page: &mut Page) {
    page.section(
        words::CONTRACT,
        &[
            field::symbol(Wanted::Anything)
                .hint(words::SYMBOL_HINT)
                .wide(true),
            field::RULES_DATE.wide(true),
        ],
    );
    page.fold(common::MORE_INPUTS, &[field::MULTIPLIER]);
    add_holidays(page);
    let Some((_, contract)) = page.run(&calculations::CONTRACT) else {
        return;
    };
    page.imply(field::MULTIPLIER, contract.multiplier);

    let Contract {
        symbol,
        underlying,
        month,
        last_trading_day,
        ..
    } = &contract;
    page.figure(common::LAST_TRADING_DAY, last_trading_day);
    page.figure(
        common::DAYS_LEFT,
        contract
            .days_left
            .filter(|&days| days >= 0)
            .map_or(words::ENDED.to_text(), |days| days.to_text()),
    );
    page.figure(
        common::MULTIPLIER,
        contract
            .multiplier
            .map_or(common::UNKNOWN.to_text(), |multiplier| multiplier.to_text()),
    );
    match (contract.kind, &contract.far) {
        (_, Some(far)) => page.sentence(text!(
            words::COMBINATION_SENTENCE,
            symbol,
            far.symbol,
            symbol.near
        )),
        (Some(kind), _) => page.sentence(text!(
            words::OPTION_SENTENCE,
            symbol,
            underlying,
            month,
            kind_name(kind),
            contract.strike
        )),
        (None, None) => page.sentence(text!(words::FUTURE_SENTENCE, symbol, underlying, month)),
    }
    let date = page.value(field::DATE).to_owned();
    let listed = Inputs::of(&[("underlying", underlying), ("date", &date)]);
    let mut limits = Inputs::of(&[("symbol", symbol), ("date", &date)]);
    for key in &["previousSettlement", "previousFarSettlement", "order"] {
        limits.set(key, "");
    }
    page.buttons(vec![
        Offer::new(words::PICK, Action::Switch("listed", listed)),
        Offer::new(words::SEE_LIMITS, Action::Switch("limits", limits)),
    ]);
    identity(page, &contract);
    timetable(page, &contract);
    page.notes(&contract.notes);

    page.step(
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
    page.step(common::LAST_TRADING_DAY, text!(rule, last_trading_day));
    if let Some(tick_value) = contract.tick_value {
        page.step(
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
