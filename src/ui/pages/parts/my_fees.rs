//! The fees that the reader has set once, under "My broker".

use serde_json::{Value, json};

use super::field;
use crate::basics::CalcError;
use crate::basics::text::{item_path, member_path};
use crate::market::{Product, Schedule, Traded, Underlying};
use crate::store::Inputs;
use crate::ui::form::{Form, ListSpec, Spec};
use crate::ui::i18n::phrases::{broker as words, commission, common};
use crate::ui::i18n::{Phrase, Text, ToText, text};
use crate::ui::report::{Action, BrokerSetting, Offer};
use crate::wire::from_value;

/// Each product, the prefix of its inputs, and its name.
pub const PRODUCTS: [(Product, &str, Phrase); 4] = [
    (Product::Futures, "broker.futures.", words::FUTURES),
    (Product::Options, OPTIONS, words::OPTIONS),
    (
        Product::StockFutures,
        "broker.stockFutures.",
        words::STOCK_FUTURES,
    ),
    (Product::Shares, "broker.shares.", words::SHARES),
];

/// The prefix of the fee that serves every contract until its product has one of its own.
pub const EVERY_PRODUCT: &str = "broker.all.";
const OPTIONS: &str = "broker.options.";

pub const FEE_EACH: Spec = Spec::number("perContract", words::A_CONTRACT, common::BAHT);
pub const FEE_ON_VALUE: Spec = Spec::percent("valueRate", commission::VALUE_RATE);
pub const FEE_TO_EXERCISE: Spec =
    Spec::number("exerciseFee", common::EXERCISE_FEE, common::BAHT).with_default("10");
pub const FEE_TIER_MODE: Spec = Spec::select(
    "mode",
    commission::TIER_MODE,
    &[
        ("marginal", commission::MARGINAL),
        ("whole", commission::WHOLE),
    ],
);

/// The fields of a tier after the first.
pub struct TierRow {
    pub from: Spec,
    pub each: Spec,
}

impl TierRow {
    const fn new(from: &'static str, label: Phrase, each: &'static str) -> Self {
        Self {
            from: Spec::bare_number(from, label),
            each: FEE_EACH.named(each, words::THEN_EACH),
        }
    }
}

const SECOND_TIER: TierRow = TierRow::new("from2", words::SECOND_TIER_FROM, "perContract2");
const THIRD_TIER: TierRow = TierRow::new("from3", words::THIRD_TIER_FROM, "perContract3");
const FOURTH_TIER: TierRow = TierRow::new("from4", words::FOURTH_TIER_FROM, "perContract4");
pub const LATER_TIERS: [TierRow; 3] = [SECOND_TIER, THIRD_TIER, FOURTH_TIER];

const FEE_PRODUCT: Spec = Spec::select(
    "product",
    common::KIND,
    &[
        ("", words::ANY_PRODUCT),
        ("futures", commission::FOR_FUTURES),
        ("options", commission::FOR_OPTIONS),
    ],
);

pub const UNDERLYING_FEES: ListSpec = ListSpec {
    key: "broker.fees",
    row_name: words::FEE_NAME,
    least: 0,
    most: 100,
    fields: &[field::UNDERLYING, FEE_EACH],
    more: Some((
        words::TIERS_AND_VALUE,
        &[
            FEE_PRODUCT,
            FEE_ON_VALUE,
            FEE_TO_EXERCISE,
            SECOND_TIER.from,
            SECOND_TIER.each,
            THIRD_TIER.from,
            THIRD_TIER.each,
            FOURTH_TIER.from,
            FOURTH_TIER.each,
            FEE_TIER_MODE,
        ],
    )),
    adders: &[(words::ADD_FEE, "underlying", "")],
};

pub struct MyFee {
    /// Of its inputs.
    pub prefix: String,
    pub name: Text,
    pub product: Option<Product>,
    pub underlying: Option<Underlying>,
    /// As typed, so that a wrong figure is refused wherever it is used.
    pub rates: Value,
    /// Its first rate, in a few words.
    pub summary: Text,
}

impl MyFee {
    fn read(
        inputs: &Inputs,
        prefix: String,
        name: Text,
        product: Option<Product>,
        underlying: Option<Underlying>,
    ) -> Option<Self> {
        let typed = |spec: Spec| {
            Some(inputs.get(spec.under(&prefix).as_str()).trim()).filter(|text| !text.is_empty())
        };
        let each = typed(FEE_EACH);
        let on_value = typed(FEE_ON_VALUE);
        let mut later: Vec<_> = LATER_TIERS
            .iter()
            .map(|tier| (typed(tier.from), typed(tier.each)))
            .collect();
        while later.last() == Some(&(None, None)) {
            later.pop();
        }
        if each.is_none() && on_value.is_none() && later.is_empty() {
            return None;
        }
        let first = (each.is_some() || !later.is_empty()).then_some((Some("1"), each));
        let tiers = first
            .iter()
            .chain(&later)
            .map(|(from, each)| json!({"from": from, "perContract": each}));
        let rates = json!({
            "mode": typed(FEE_TIER_MODE),
            "tiers": tiers.collect::<Vec<_>>(),
            "valueRate": on_value,
            "exerciseFee": typed(FEE_TO_EXERCISE),
        });
        let parts = [
            each.map(|each| text!(words::BAHT_EACH, each)),
            on_value.map(ToText::to_text),
            (!later.is_empty()).then(|| words::TIERED.to_text()),
        ];
        Some(Self {
            summary: Text::join(parts.into_iter().flatten(), " + "),
            prefix,
            name,
            product,
            underlying,
            rates,
        })
    }

    fn of_every_product(inputs: &Inputs) -> Option<Self> {
        let name = words::EVERY_CONTRACT.to_text();
        let mut fee = Self::read(inputs, EVERY_PRODUCT.into(), name, None, None)?;
        let to_exercise = inputs.get(FEE_TO_EXERCISE.under(OPTIONS).as_str()).trim();
        if !to_exercise.is_empty() {
            fee.rates[FEE_TO_EXERCISE.key] = to_exercise.into();
        }
        Some(fee)
    }

    /// Those for a product, the one for every product, and then those for an underlying.
    pub fn all(inputs: &Inputs) -> Vec<Self> {
        let of_product = |(product, prefix, name): (Product, &str, Phrase)| {
            Self::read(inputs, prefix.into(), name.to_text(), Some(product), None)
        };
        let of_underlying = |row| {
            let typed = |spec| inputs.get(UNDERLYING_FEES.cell(row, spec).as_str());
            let underlying: Underlying = typed(field::UNDERLYING).parse().ok()?;
            let product = match from_value(&typed(FEE_PRODUCT).into()).ok() {
                Some(Product::Futures) if underlying.is_stock() => Some(Product::StockFutures),
                product => product,
            };
            Self::read(
                inputs,
                item_path(UNDERLYING_FEES.key, row) + ".",
                underlying.to_text(),
                product,
                Some(underlying),
            )
        };
        let rows = (0..inputs.rows(UNDERLYING_FEES.key)).filter_map(of_underlying);
        PRODUCTS
            .into_iter()
            .filter_map(of_product)
            .chain(Self::of_every_product(inputs))
            .chain(rows)
            .collect()
    }

    pub fn best_for<'a>(fees: &'a [Self], traded: &Traded) -> Option<&'a Self> {
        let scopes = fees
            .iter()
            .map(|fee| (fee.product, fee.underlying.as_ref()));
        // Shares have no contracts to count.
        fees.get(traded.applicable_fee(scopes)?)
            .filter(|fee| traded.product != Product::Shares || fee.prefix != EVERY_PRODUCT)
    }

    /// What is wrong with it, at the field that it was typed in.
    pub fn fault(&self) -> Option<CalcError> {
        let error = from_value::<Schedule>(&self.rates).err()?;
        let later = (1..).zip(&LATER_TIERS).flat_map(|(index, tier)| {
            [
                (index, "from", tier.from),
                (index, "perContract", tier.each),
            ]
        });
        let mut cells = [(0, "perContract", FEE_EACH)].into_iter().chain(later);
        let cell =
            cells.find(|(index, name, _)| error.field() == member_path("tiers", *index, name));
        let field = [
            self.prefix.as_str(),
            cell.map_or(error.field(), |(.., spec)| spec.key),
        ]
        .concat();
        Some(error.moved_to(&field))
    }
}

/// A fee whose underlying cannot be read would otherwise be passed over in silence.
pub fn warn_of_unread_fees(form: &mut Form) {
    let is_unread = |row| {
        !form.typed(UNDERLYING_FEES.cell(row, FEE_EACH)).is_empty()
            && form
                .read::<Underlying>(UNDERLYING_FEES.cell(row, field::UNDERLYING))
                .is_none()
    };
    if (0..form.rows(UNDERLYING_FEES)).any(is_unread) {
        form.warn_with(words::FEE_UNREAD, vec![open_broker(words::TITLE)]);
    }
}

/// The link from a fee or a margin field to where they are set once.
pub fn open_broker(label: Phrase) -> Offer {
    Offer::new(label, Action::OpenBroker(BrokerSetting::Fees))
}
