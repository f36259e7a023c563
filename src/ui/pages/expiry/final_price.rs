//! The final settlement price, from the last values.

use crate::basics::Decimal;
use crate::market::Averaging;
use crate::options::ValueUse;
use crate::store::Inputs;
use crate::ui::form::{Control, Env, Key, Meaning, Page, Spec};
use crate::ui::i18n::phrases::{common, expiry as words};
use crate::ui::i18n::{Text, ToText, price, text, texts};
use crate::ui::pages::parts::columns::forget_choices;
use crate::ui::pages::parts::prices::read_pasted_prices;
use crate::ui::report::{Action, Offer, Table, Tone};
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

pub fn example(_: &Env) -> Inputs {
    let values = "1011.82 1012.04 1012.31 1011.67 1012.55 1012.90 1013.42 1012.76 1012.38 1013.05 1012.21 1012.61";
    Inputs::of(&[("text", &values.replace(' ', "\n"))])
}

pub fn describe(page: &mut Page) {
    page.section(words::VALUES, &[METHOD, VALUES]);
    let is_weighted = page.read(METHOD) == Some(Averaging::VolumeWeighted);
    let Some(list) = read_pasted_prices(page, is_weighted) else {
        return;
    };
    page.derive(
        Key::new("volumes"),
        VALUES,
        list.volumes
            .iter()
            .map(Decimal::normalize)
            .collect::<Vec<_>>(),
    );
    let Some((_, result)) = page.run(&calculations::FINAL_SETTLEMENT_PRICE) else {
        return;
    };

    let dropped: Vec<Text> = result
        .values
        .iter()
        .filter(|value| value.status != ValueUse::Used)
        .map(|value| price(value.price))
        .collect();
    page.figure(words::FINAL_PRICE, price(result.price));
    page.figure(words::VALUES_GIVEN, result.values.len());
    page.figure(words::DROPPED, dropped.len());
    page.sentence(text!(words::PRICE_SENTENCE, price(result.price)));
    page.buttons(vec![Offer::new(
        words::USE_PRICE,
        Action::Switch("cash", Inputs::of(&[("finalPrice", &result.price)])),
    )]);
    let mut table = Table::new(
        words::VALUES_GIVEN,
        &[
            words::NUMBER,
            common::PRICE,
            if is_weighted {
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
    page.table(table);
    if !dropped.is_empty() {
        page.step(words::DROPPED, text!("{0}", Text::join(dropped, " · ")));
    }
    page.step(
        words::FINAL_PRICE,
        text!(
            "{0} ÷ {1} = {2}",
            result.sum,
            result.divisor,
            price(result.price)
        ),
    );
}
