//! The day's ceiling and floor, and the position limit.

use super::*;

const HOLDINGS_LIST: ListSpec = ListSpec {
    key: "positions",
    row_name: POSITION_NAME,
    least: 1,
    most: 200,
    fields: specs![field::QUANTITY, field::symbol(Wanted::Series)],
    more: Some((DELTA_DETAIL, specs![Spec::bare_number("delta", DELTA)])),
    adders: &[(ADD_POSITION, "symbol", "")],
};

/// Returns whether the symbol is a combination order.
fn price_form(page: &mut Page) -> bool {
    const ORDER_FIELD: Spec = field::PRICE.named("order", ORDER_PRICE);
    const PREVIOUS_FIELD: Spec = field::PRICE.named("previousSettlement", PREVIOUS);
    page.section(CONTRACT, specs![field::symbol(Wanted::Anything), RULES_DATE_FIELD]);
    let symbol = page.value("symbol").parse::<Symbol>().ok();
    let is_combination = symbol.as_ref().is_some_and(|symbol| symbol.far.is_some());
    const PREVIOUS_INDEX_FIELD: Spec = field::PRICE.named("previousIndexClose", PREVIOUS_INDEX);
    let is_on_index = symbol.as_ref().is_some_and(|symbol| symbol.near.underlying.code() == SET50);
    page.add(match symbol.and_then(|symbol| symbol.near.option) {
        _ if is_combination => specs![field::PREVIOUS_NEAR, field::PREVIOUS_FAR, ORDER_FIELD.signed()],
        Some(_) if is_on_index => specs![PREVIOUS_FIELD, PREVIOUS_INDEX_FIELD, ORDER_FIELD],
        Some(_) => specs![PREVIOUS_FIELD, PREVIOUS_INDEX_FIELD.named("previousIndexClose", PREVIOUS_RATE), ORDER_FIELD],
        None => specs![PREVIOUS_FIELD, ORDER_FIELD],
    });
    page.fold(
        MORE_INPUTS,
        if is_combination {
            specs![field::BAND, field::TICK]
        } else {
            specs![Spec::percent("dailyLimit", DAILY_LIMIT), field::TICK]
        },
    );
    page.holidays();
    page.quote_in_symbol("symbol");
    is_combination
}

fn show_order(page: &mut Page, order: &OrderCheck, limits: &PriceLimits) {
    let (verdict, tone) = match order.verdict {
        OrderVerdict::Ok => (ALLOWED, Tone::Gain),
        OrderVerdict::AboveCeiling => (TOO_HIGH, Tone::Loss),
        OrderVerdict::BelowFloor => (TOO_LOW, Tone::Loss),
        OrderVerdict::OffTick => (OFF_TICK, Tone::Loss),
    };
    page.headline(ORDER, verdict, tone);
    if order.verdict != OrderVerdict::Ok {
        let nearest = ascending(&[order.nearest_below, order.nearest_above]);
        page.sentence(say!(NEAREST_ALLOWED, joined(nearest.into_iter().map(price), " · ")));
    }
    page.scale(Scale {
        title: LIMITS_SCALE,
        style: Style::PRICE,
        zones: vec![(TOO_LOW, Tone::Loss), (ALLOWED, Tone::Gain), (TOO_HIGH, Tone::Loss)],
        edges: vec![(FLOOR_MARK, limits.floor), (CEILING_MARK, limits.ceiling)],
        marker: (ORDER, order.price),
    });
}

pub(super) fn on_price(page: &mut Page) {
    let is_combination = price_form(page);
    let Some(limits) = page.run(&api::PRICE_LIMITS) else { return };
    let ceiling = price(limits.ceiling);
    let floor = price(limits.floor);
    let reference = price(limits.reference);
    let range = limits.range;
    page.imply("tick", limits.tick);
    page.imply("band", range);
    page.figure(FLOOR, &floor);
    page.figure(CEILING, &ceiling);
    page.sentence(say!(LIMITS_SENTENCE, price(limits.lowest_order), price(limits.highest_order), &limits.tick));
    if let Some((low, high)) = limits.widened_floor.zip(limits.widened_ceiling) {
        page.sentence(say!(WIDENED_SENTENCE, price(low), price(high)));
    }
    limits.order.iter().for_each(|order| show_order(page, order, &limits));
    page.notes(&limits.notes);

    let base = page.number(if page.value("previousIndexClose").is_empty() {
        "previousSettlement"
    } else {
        "previousIndexClose"
    });
    if let Some(limit) = limits.daily_limit {
        page.imply_percent("dailyLimit", limit);
        page.step(RANGE, say!("{0} × {1} = {2}", price(base), percent(limit), &range));
    }
    if is_combination {
        page.step(
            PREVIOUS,
            say!("{0} − {1} = {2}", price(page.number("previousFarSettlement")), price(base), &reference),
        );
        page.step(FLOOR, say!("{0} − {1} = {2}", &reference, &range, &floor));
    } else {
        page.step(FLOOR, say!(NEVER_UNDER_TICK, &reference, &range, &floor));
    }
    page.step(CEILING, say!("{0} + {1} = {2}", &reference, &range, &ceiling));
}

pub(super) fn on_position(page: &mut Page) {
    page.section(HOLDINGS, &[]);
    page.list(&HOLDINGS_LIST);
    page.add(specs![
        Spec::bare_number("limit", POSITION_LIMIT),
        Spec::bare_number("reportableLevel", REPORTABLE_LEVEL),
        RULES_DATE_FIELD
    ]);
    page.fold(MORE_INPUTS, &[]);
    page.holidays();
    let Some(result) = page.run(&api::POSITION_LIMIT) else { return };
    page.imply("limit", result.limit);
    page.imply("reportableLevel", result.reportable_level);

    let (standing, sentence, tone) =
        if result.within_limit { (WITHIN, WITHIN_SENTENCE, Tone::Gain) } else { (OVER, OVER_SENTENCE, Tone::Loss) };
    page.figure(LARGEST_NET, result.largest);
    page.headline(POSITION_LIMIT, standing, tone);
    page.figure(REPORTABLE, result.reportable.map_or(UNKNOWN, |is_reportable| if is_reportable { YES } else { NO }));
    let binding = result.nearest_month.as_ref().filter(|nearest| nearest.room == result.room);
    page.sentence(say!(sentence, result.room.abs(), binding.map_or(result.limit, |nearest| nearest.limit)));
    if let Some(nearest) = &result.nearest_month {
        page.sentence(say!(NEAREST_MONTH_SENTENCE, &nearest.month, &nearest.limit));
    }
    result.reportable_level.iter().for_each(|level| page.sentence(say!(REPORT_SENTENCE, level)));
    let mut table = Table::new(NET_BY_MONTH, &[MONTH, NET]);
    let signed = Style::NUMBER.signed();
    for month in &result.months {
        table.row(texts![&month.month, signed.of(month.net)]);
    }
    table.row(texts![ALL_MONTHS, signed.of(result.net)]).tone_row(Tone::Marked);
    page.table(table);
    page.notes(&result.notes);
    page.step(LARGEST_NET, say!(NET_STEP, &result.largest));
    match binding {
        Some(nearest) => {
            page.step(POSITION_LIMIT, say!(NEAREST_MONTH_STEP, &nearest.month, &nearest.limit, &nearest.room))
        }
        None => page.step(POSITION_LIMIT, say!("{0} − {1} = {2}", &result.limit, &result.largest, &result.room)),
    }
}
