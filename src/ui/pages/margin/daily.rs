//! A future marked to market, day by day.

use super::*;

/// The later days are worked out in the same way, and are all in the table.
const DAYS_WORKED: usize = 10;

pub(super) fn example(env: &Env) -> Inputs {
    let prices = "984.5 976.2 968.9 961.0 964.3 955.8 971.4 986.0".replace(' ', "\n");
    Inputs::of(&[("symbol", &env.future("S50", 0)), ("quantity", &2), ("price", &"981.0"), ("text", &prices)])
}

fn chart(result: &Ledger) -> Chart {
    let mut chart = Chart::new(BALANCE_CHART, (DAY, Style::NUMBER), Style::BAHT);
    chart.has_dots = true;
    let days = result.days.iter().map(|day| (day.day as f64, to_float(day.balance)));
    chart.line(BALANCE, Stroke::Main, [(0.0, to_float(result.deposit))].into_iter().chain(days).collect());
    let margins = || [result.margin].into_iter().chain(result.days.iter().map(|day| day.margin)).enumerate();
    let maintenance = margins().map(|(day, margin)| (day as f64, to_float(margin.maintenance)));
    chart.line(MM, Stroke::Warning, maintenance.collect());
    let force_close = margins().filter_map(|(day, margin)| Some((day as f64, to_float(margin.force_close?))));
    chart.line(FM, Stroke::Danger, force_close.collect());
    chart
}

pub(super) fn describe(page: &mut Page) {
    page.section(
        POSITION,
        specs![
            field::symbol(Wanted::Futures),
            field::QUANTITY,
            field::PRICE.named("price", OPENING_PRICE),
            Spec::number("deposit", DEPOSIT, BAHT),
            Spec::new("text", SETTLEMENT_PRICES, Control::Table).hint(PRICES_HINT).then(forget_choices),
        ],
    );
    page.quote_in_symbol("symbol");
    let list = page.pasted_prices(false);
    page.section(TITLE, &[]);
    let own_sheet = page.sheet_choice(true);
    page.todays_rates(own_sheet);
    page.fold(MORE_INPUTS, specs![field::MULTIPLIER, field::DATE]);
    page.holidays();
    let Some(list) = list else { return };
    page.derive("dates", "text", &list.dates);
    let Some(result) = page.run(&api::LEDGER) else { return };
    page.imply("deposit", result.deposit);
    page.imply("multiplier", result.multiplier);

    page.gain_figure(PROFIT, result.profit);
    page.headline(CALLS, result.calls, if result.calls > 0 { Tone::Warning } else { Tone::Plain });
    page.figure(TOP_UPS, baht(result.top_ups));
    page.sentence(say!(LEDGER_SENTENCE, baht(result.deposit), baht(result.top_ups), baht(result.balance)));
    if let Some(day) = result.days.iter().find(|day| day.margin != result.margin) {
        page.sentence(say!(MARGIN_RISES, &day.date, baht(day.margin.initial), baht(day.margin.maintenance)));
    }
    page.chart(chart(&result));
    let quantity = page.number("quantity");
    let each = result.rate.rates.outright;
    for (name, each, level) in
        [(INITIAL, each.initial, result.margin.initial), (MAINTENANCE, each.maintenance, result.margin.maintenance)]
    {
        page.step(
            say!("{0} · {1}", &name, rate_date(&result.rate)),
            say!("{0} × {1} = {2}", quantity.abs(), baht(each), baht(level)),
        );
    }
    let mut table =
        Table::new(LEDGER, &[DAY, PRICE, MARK_TO_MARKET, BALANCE, TOP_UP, STATUS]).captioned(LEDGER_CAPTION);
    for day in &result.days {
        let (status, tone) = status_name(day.status);
        table
            .row(texts![day.date.map_or(day.day.text(), |date| date.text()), price(day.price)])
            .gain_cell(day.mark_to_market);
        table
            .cell(baht(day.balance), Tone::Plain)
            .cell((!day.top_up.is_zero()).then(|| baht(day.top_up)), tone)
            .cell(status, tone);
        if day.day <= DAYS_WORKED {
            page.step(
                say!(DAY_NAME, &day.day),
                say!(
                    "{0} × {1} × {2} = {3}",
                    price(day.change),
                    &result.multiplier,
                    &quantity,
                    gain(day.mark_to_market)
                ),
            );
        }
    }
    page.table(table);
    page.margin_notes(&result.notes, "sheetDraft");
}
