//! The series and strikes listed on a date, to pick from.

use super::*;
use strum::VariantArray;

pub(super) fn describe(page: &mut Page) {
    page.section(UNDERLYING, specs![field::UNDERLYING, RULES_DATE_FIELD]);
    if page.value("underlying").parse() == Ok(Underlying::set50()) {
        page.add(specs![field::SPOT.named("spot", INDEX_FOR_STRIKES).wide(true)]);
    }
    page.fold(MORE_INPUTS, &[]);
    page.holidays();
    let Some(listed) = page.run(&api::LISTED_SERIES) else { return };
    let nearest = listed.months.first();
    page.figure(NEAREST, nearest.map_or(UNKNOWN.into_text(), |month| month.symbol.text()));
    page.figure(LAST_TRADING_DAY, nearest.map(|month| month.last_trading_day));
    page.figure(LISTED_COUNT, nearest.map(|_| listed.months.len()));
    page.sentence(if nearest.is_some() { LISTED_SENTENCE } else { MONTHS_UNKNOWN });

    let date = page.value("date").to_owned();
    let pick = |table: &mut Table, series: &Series| {
        let action = Action::Switch("terms", Inputs::of(&[("symbol", series), ("date", &date), ("multiplier", &"")]));
        table.cell(series, Tone::Plain).button(series, series, action);
    };
    let mut futures = Table::new(FUTURES, &[SYMBOL, LAST_TRADING_DAY, DAYS]);
    for month in &listed.months {
        pick(futures.row(texts![]), &month.symbol);
        futures.cell(month.last_trading_day, Tone::Plain).cell(month.days_left, Tone::Plain);
    }
    page.table(futures);
    if listed.strikes.is_empty()
        && listed.months.iter().any(|month| month.has_options)
        && page.value("underlying").parse() != Ok(Underlying::set50())
    {
        page.remark(STRIKES_UNKNOWN);
    }
    for (index, month) in listed.months.iter().filter(|month| month.has_options).enumerate() {
        let mut options = Table::new(say!(OPTIONS_OF, &month.month), &[STRIKE, CALL, PUT]);
        for &strike in &listed.strikes {
            options.row(texts![&strike]);
            OptionKind::VARIANTS
                .iter()
                .for_each(|&kind| pick(&mut options, &Series::set50_option(month.month, kind, strike)));
        }
        page.table(if index == 0 { options } else { options.folded() });
    }
    page.notes(&listed.notes);
    page.step(LISTED_COUNT, say!(LISTED_STEP, joined(listed.months.iter().map(|month| month.month.text()), ", ")));
    if let [first, .., last] = listed.strikes[..] {
        page.step(STRIKE, say!(STRIKES_STEP, page.number("spot"), &first, &last));
    }
}
