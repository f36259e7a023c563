//! A symbol taken apart.

use super::*;

fn market_name(market: Market) -> Word {
    match market {
        Market::Index => INDEX,
        Market::Stock => STOCK,
        Market::Metal => METAL,
        Market::Currency => CURRENCY,
        Market::Agriculture => AGRICULTURE,
        Market::InterestRate => INTEREST,
        Market::Energy => ENERGY,
    }
}

fn identity(page: &mut Page, contract: &Contract) {
    page.facts(TERMS);
    page.fact(UNDERLYING, say!("{0} ({1})", &contract.underlying, market_name(contract.market)));
    page.fact(MONTH, contract.month);
    contract.strike.iter().for_each(|strike| page.fact(STRIKE, strike));
    if contract.adjustments > 0 {
        page.fact(ADJUSTMENTS, i64::from(contract.adjustments));
    }
    match contract.multiplier {
        Some(multiplier) => page.explained_fact(MULTIPLIER, multiplier, MULTIPLIER_LINE),
        None => page.explained_fact(MULTIPLIER, UNKNOWN, TYPE_SIZE),
    }
    page.fact(TICK, contract.tick);
    page.fact(TICK_VALUE, contract.tick_value.map_or(UNKNOWN.into_text(), baht));
    let limit = match (contract.daily_limit.map(percent), contract.widened_limit.map(percent)) {
        (Some(first), Some(second)) => say!(THEN, &first, &second),
        (first, _) => first.map_or(UNKNOWN.into_text(), |first| say!("±{0}", &first)),
    };
    match contract.r#type {
        ContractType::Option if contract.market == Market::Currency => {
            page.explained_fact(DAILY_LIMIT, &limit, OF_RATE)
        }
        ContractType::Option => page.explained_fact(DAILY_LIMIT, &limit, OF_INDEX),
        ContractType::Spread => page.explained_fact(DAILY_LIMIT, &limit, OF_EACH_SERIES),
        ContractType::Future => page.fact(DAILY_LIMIT, &limit),
    }
}

fn sessions(page: &mut Page, sessions: &[Session]) {
    if sessions.is_empty() {
        page.fact(HOURS, UNKNOWN);
    }
    for (index, session) in sessions.iter().enumerate() {
        let hours = say!("{0}–{1}", &session.open, &session.close);
        if session.close < session.open {
            page.explained_fact(NIGHT, hours, NIGHT_LINE);
        } else if session.pre_open.is_empty() {
            page.fact(DAYTIME, hours);
        } else {
            page.explained_fact(if index == 0 { MORNING } else { AFTERNOON }, hours, say!(PRE_OPEN, &session.pre_open));
        }
    }
}

fn timetable(page: &mut Page, contract: &Contract) {
    match &contract.last_trading_time {
        Some(time) => page.explained_fact(LAST_TRADING_DAY, contract.last_trading_day, say!(STOPS_AT, &time)),
        None => page.fact(LAST_TRADING_DAY, contract.last_trading_day),
    }
    contract.far.iter().for_each(|far| page.fact(FAR_LAST_DAY, far.last_trading_day));
    page.fact(BUSINESS_DAYS_LEFT, contract.business_days_left);
    sessions(page, &contract.sessions);
    if contract.halt_levels.is_empty() {
        page.fact(HALTS, UNKNOWN);
    } else {
        let levels = say!(HALT_LEVELS, joined(contract.halt_levels.iter().copied().map(percent), ", "));
        page.explained_fact(HALTS, if contract.market == Market::Stock { WITH_STOCK } else { WITH_MARKET }, &levels);
    }
    let method = match contract.final_price_method {
        Some(Averaging::Trimmed) => BY_TRIMMED,
        Some(Averaging::Mean) => BY_MEAN,
        Some(Averaging::VolumeWeighted) => BY_VOLUME,
        None => BY_UNKNOWN,
    };
    let settlement = match contract.settlement {
        Settlement::Cash => IN_CASH,
        Settlement::DeliveryOrCash => DELIVERY_OR_CASH,
        Settlement::Delivery => DELIVERY,
    };
    page.explained_fact(SETTLEMENT, settlement, method);
}

pub(super) fn describe(page: &mut Page) {
    page.section(
        CONTRACT,
        specs![field::symbol(Wanted::Anything).hint(SYMBOL_HINT).wide(true), RULES_DATE_FIELD.wide(true)],
    );
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER]);
    page.holidays();
    let Some(contract) = page.run(&api::CONTRACT) else { return };
    page.imply("multiplier", contract.multiplier);

    let Contract { symbol, underlying, month, last_trading_day, .. } = &contract;
    page.figure(LAST_TRADING_DAY, last_trading_day);
    page.figure(DAYS_LEFT, contract.days_left.filter(|&days| days >= 0).map_or(ENDED.into_text(), |days| days.text()));
    page.figure(MULTIPLIER, contract.multiplier.map_or(UNKNOWN.into_text(), |multiplier| multiplier.text()));
    match (contract.kind, &contract.far) {
        (_, Some(far)) => page.sentence(say!(COMBINATION_SENTENCE, symbol, &far.symbol, &symbol.near)),
        (Some(kind), _) => {
            page.sentence(say!(OPTION_SENTENCE, symbol, underlying, month, kind_name(kind), &contract.strike))
        }
        (None, None) => page.sentence(say!(FUTURE_SENTENCE, symbol, underlying, month)),
    }
    let date = page.value("date").to_owned();
    let listed = Inputs::of(&[("underlying", underlying), ("date", &date)]);
    let mut limits = Inputs::of(&[("symbol", symbol), ("date", &date)]);
    ["previousSettlement", "previousFarSettlement", "order"].iter().for_each(|key| limits.set(key, ""));
    page.buttons(vec![
        (PICK.into_text(), Action::Switch("listed", listed)),
        (SEE_LIMITS.into_text(), Action::Switch("limits", limits)),
    ]);
    identity(page, &contract);
    timetable(page, &contract);
    page.notes(&contract.notes);

    page.step(MONTH, say!(MONTH_LETTERS, say!("{0} → {1}", symbol.near.maturity.to_string(), &month)));
    let rule = match symbol.near.terms(None).last_day {
        LastDayRule::SecondLast => SECOND_LAST_RULE,
        LastDayRule::ThirdWednesday => WEDNESDAY_RULE,
        LastDayRule::Osaka => OSAKA_RULE,
    };
    page.step(LAST_TRADING_DAY, say!(rule, last_trading_day));
    if let Some(tick_value) = contract.tick_value {
        page.step(TICK_VALUE, say!("{0} × {1} = {2}", &contract.tick, &contract.multiplier, baht(tick_value)));
    }
}
