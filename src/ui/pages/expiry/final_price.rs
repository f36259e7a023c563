//! The final settlement price, from the last values.

use crate::basics::Decimal;
use crate::market::Averaging;
use crate::options::{FinalSettlementPrice, FinalSettlementPriceRequest, ValueUse};
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Form, Meaning, Onward, Spec, Steps};
use crate::ui::i18n::phrases::{common, expiry as words};
use crate::ui::i18n::{Text, ToText, price, text, texts};
use crate::ui::pages::parts::columns::forget_choices;
use crate::ui::pages::parts::prices::read_pasted_prices;
use crate::ui::report::{Handover, Key, Offer, Report, Table, Tone};
use crate::wire::calculations;

const METHOD: Spec = Spec::select(
    "method",
    words::METHOD,
    &[
        ("trimmed", words::TRIMMED),
        ("volume-weighted", words::WEIGHTED),
        ("mean", words::MEAN),
    ],
);
const VALUES: Spec = Spec::new("text", words::PASTE_VALUES, Control::Table)
    .meaning(Meaning::OfUnderlying)
    .hint(words::VALUES_HINT)
    .on_edit(forget_choices);

pub const STEPS: Steps<(FinalSettlementPriceRequest, Onward), FinalSettlementPrice> = Steps::new(
    form,
    |(request, _), core| core.run(&calculations::FINAL_SETTLEMENT_PRICE, request),
    report,
);

pub fn example(_: &Env) -> Inputs {
    let values = "1011.82 1012.04 1012.31 1011.67 1012.55 1012.90 1013.42 1012.76 1012.38 1013.05 1012.21 1012.61";
    Inputs::of(&[("text", &values.replace(' ', "\n"))])
}

fn form(form: &mut Form) -> Option<(FinalSettlementPriceRequest, Onward)> {
    form.section(words::VALUES, &[METHOD, VALUES]);
    let is_weighted = form.read(METHOD) == Some(Averaging::VolumeWeighted);
    let list = read_pasted_prices(form, is_weighted)?;
    form.derive(
        Key::new("volumes"),
        VALUES,
        list.volumes
            .iter()
            .map(Decimal::normalize)
            .collect::<Vec<_>>(),
    );
    Some((form.request()?, form.onward()))
}

fn report(
    report: &mut Report,
    (request, onward): &(FinalSettlementPriceRequest, Onward),
    result: &FinalSettlementPrice,
) {
    let dropped: Vec<Text> = result
        .values
        .iter()
        .filter(|value| value.status != ValueUse::Used)
        .map(|value| price(value.price))
        .collect();
    report.figure(words::FINAL_PRICE, price(result.price));
    report.figure(words::VALUES_GIVEN, result.values.len());
    report.figure(words::DROPPED, dropped.len());
    report.sentence(text!(words::PRICE_SENTENCE, price(result.price)));
    report.buttons(vec![Offer::new(
        words::USE_PRICE,
        Handover::FinalPrice(onward.sourced(VALUES, result.price)).into(),
    )]);
    let mut table = Table::new(
        words::VALUES_GIVEN,
        &[
            words::NUMBER,
            common::PRICE,
            if request.method == Averaging::VolumeWeighted {
                words::VOLUME
            } else {
                common::STATUS
            },
        ],
    );
    for (index, value) in result.values.iter().enumerate() {
        let (status, tone) = match value.status {
            ValueUse::Used => (words::USED, Tone::Plain),
            ValueUse::DroppedHigh => (words::DROPPED_HIGH, Tone::Warning),
            ValueUse::DroppedLow => (words::DROPPED_LOW, Tone::Warning),
        };
        table
            .row(texts![
                index + 1,
                price(value.price),
                value
                    .volume
                    .map_or(status.to_text(), |volume| volume.to_text())
            ])
            .tone_row(tone);
    }
    report.table(table);
    if !dropped.is_empty() {
        report.step(words::DROPPED, text!("{0}", Text::join(dropped, " · ")));
    }
    report.step(
        words::FINAL_PRICE,
        text!(
            "{0} ÷ {1} = {2}",
            result.sum,
            result.divisor,
            price(result.price)
        ),
    );
}
