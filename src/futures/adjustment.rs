//! What a corporate action does to stock futures.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::basics::text;
use crate::basics::{
    CalcError, Cause, Date, Decimal, List, Multiplier, Note, NoteCode, Notes, PositivePrice, Price,
    Quantity, Result, Within, divide, limit_decimals, normalized, required, round, satang,
    value_of, with_code,
};
use crate::market::{Calendar, Holidays, Series, note_series};

/// A kind of corporate action. A reverse split is a `split` into fewer shares.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ActionType {
    /// Each `old` shares become `new` shares.
    Split,
    /// Each `old` shares bring `new` more, free.
    Bonus,
    /// A payment that the exchange adjusts for.
    SpecialDividend,
    /// Each `old` shares may buy `new` more.
    Rights,
    /// Changes no contract.
    OrdinaryDividend,
}

with_code!(ActionType::Split, "split");

/// A corporate action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CorporateAction {
    /// What the company does.
    pub r#type: ActionType,
    /// Shares held, for a split, bonus or rights.
    pub old: Option<PositivePrice>,
    /// What they become in a split, or the new shares that they bring in a bonus or rights.
    pub new: Option<PositivePrice>,
    /// A special dividend, in baht a share.
    pub dividend: Option<Price>,
    /// The price of a new share in a rights issue.
    pub subscription: Option<Price>,
    /// The stock's last close before the ex-date, for a special dividend or rights.
    pub close: Option<PositivePrice>,
}

/// A series before the action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SeriesToAdjust {
    /// The series.
    pub symbol: Series,
    /// The contract's price before the action.
    pub price: PositivePrice,
    /// Shares a contract. The symbol's unless given.
    pub size: Option<Multiplier>,
    /// Contracts held: 1 unless given.
    pub quantity: Option<Quantity>,
}

/// One series and an action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct AdjustContractRequest {
    /// The series, which gives its contract's terms.
    pub symbol: Series,
    /// The contract's price before the action.
    pub price: PositivePrice,
    /// Shares a contract before the action. The symbol's unless given.
    pub size: Option<Multiplier>,
    /// Contracts held; negative when short.
    pub quantity: Option<Quantity>,
    /// What the company does.
    pub action: CorporateAction,
    /// Today, for a note on an expired series.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// Several series of one stock and an action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct AdjustContractsRequest {
    /// The series to adjust, all of one stock.
    pub series: List<SeriesToAdjust, 1, 50>,
    /// What the company does.
    pub action: CorporateAction,
    /// Today, for a note on an expired series.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// A series after the action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AdjustedContract {
    /// What the price is multiplied by, and the size divided by.
    #[serde(serialize_with = "normalized")]
    pub factor: Decimal,
    /// False when the action adjusts nothing.
    pub changed: bool,
    /// The series before the action.
    pub old_symbol: Series,
    /// Its price before the action.
    #[serde(serialize_with = "normalized")]
    pub old_price: Decimal,
    /// Its shares a contract before the action.
    #[serde(serialize_with = "normalized")]
    pub old_size: Decimal,
    /// The series after the action.
    pub symbol: Series,
    /// Its price after the action.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// Its shares a contract after the action.
    #[serde(serialize_with = "normalized")]
    pub size: Decimal,
    /// The size before it is rounded to whole shares.
    #[serde(serialize_with = "normalized")]
    pub unrounded_size: Decimal,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// The position's value in baht before the action.
    #[serde(serialize_with = "normalized")]
    pub value_before: Decimal,
    /// The position's value in baht after it.
    #[serde(serialize_with = "normalized")]
    pub value_after: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// Several series after the action.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AdjustedContracts {
    /// What the price is multiplied by, and the size divided by.
    #[serde(serialize_with = "normalized")]
    pub factor: Decimal,
    /// Whether the action changes the contracts at all.
    pub changed: bool,
    /// In the request's order.
    pub series: Vec<AdjustedContract>,
    /// The position's value in baht before the action.
    #[serde(serialize_with = "normalized")]
    pub value_before: Decimal,
    /// The position's value in baht after it.
    #[serde(serialize_with = "normalized")]
    pub value_after: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

/// The factor as a fraction, so that a third is applied exactly.
#[derive(Clone, Copy)]
struct Factor {
    over: Decimal,
    under: Decimal,
}

impl CorporateAction {
    fn factor(&self, notes: &mut Vec<Note>) -> Result<Factor> {
        let ratio =
            || Ok::<_, CalcError>((*required(self.old, "old")?, *required(self.new, "new")?));
        let close = || required(value_of(self.close), "close");
        let (over, under) = match self.r#type {
            ActionType::OrdinaryDividend => (Decimal::ONE, Decimal::ONE),
            ActionType::Split => ratio()?,
            ActionType::Bonus => ratio().map(|(old, new)| (old, old + new))?,
            ActionType::SpecialDividend => {
                (close()? - *required(self.dividend, "dividend")?, close()?)
            }
            ActionType::Rights => {
                let (old, new) = ratio()?;
                let subscription = *required(self.subscription, "subscription")?;
                notes.note_if(subscription >= close()?, NoteCode::RightsAboveClose);
                (old * close()? + new * subscription, (old + new) * close()?)
            }
        };
        if over > Decimal::ZERO {
            Ok(Factor { over, under })
        } else {
            Err(Cause::DividendTooLarge.at("dividend"))
        }
    }
}

fn adjust(
    old: &SeriesToAdjust,
    Factor { over, under }: Factor,
    mut notes: Vec<Note>,
) -> Result<AdjustedContract> {
    let series = old.symbol.as_stock_future()?;
    let old_price = *old.price;
    let old_size = series
        .size(old.size, None)
        .map_err(|error| error.moved_to("size"))?;
    let changed = over != under;
    let symbol = if changed {
        series.adjusted()?
    } else {
        series.clone()
    };
    let unrounded_size = divide(old_size * under, over).within("size")?;
    let size = if changed {
        round(unrounded_size, 0)
    } else {
        old_size
    };
    let price = limit_decimals(divide(old_price * over, under).within("price")?);
    Multiplier::new(size).map_err(|_| Cause::ResultOutOfRange.at("size"))?;
    PositivePrice::new(price).map_err(|_| Cause::ResultOutOfRange.at("price"))?;
    notes.note_if(size != unrounded_size, NoteCode::SizeRounded);
    let quantity = value_of(old.quantity).unwrap_or(1);
    Ok(AdjustedContract {
        factor: limit_decimals(over / under),
        changed,
        old_symbol: series.clone(),
        old_price,
        old_size,
        symbol,
        price,
        size,
        unrounded_size: limit_decimals(unrounded_size),
        quantity,
        value_before: satang(old_price * old_size * Decimal::from(quantity)),
        value_after: satang(price * size * Decimal::from(quantity)),
        notes,
    })
}

/// Adjusts a stock future: price × factor, size ÷ factor, and the next letter.
///
/// Fails when the series is not a stock future or has had three adjustments, or the action lacks a figure.
///
/// ```
/// use tfex_calc::{ActionType, AdjustContractRequest, CorporateAction, adjust_contract};
///
/// let split = CorporateAction::builder()
///     .r#type(ActionType::Split)
///     .old("1".parse()?)
///     .new("2".parse()?)
///     .build();
/// let request = AdjustContractRequest::builder()
///     .symbol("PTTH27".parse()?)
///     .price("32".parse()?)
///     .action(split)
///     .build();
/// assert_eq!(adjust_contract(&request)?.size, "2000".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn adjust_contract(request: &AdjustContractRequest) -> Result<AdjustedContract> {
    let AdjustContractRequest {
        symbol,
        price,
        size,
        quantity,
        action,
        date,
        holidays,
    } = request.clone();
    let mut notes = Vec::new();
    let factor = action.factor(&mut notes).within("action")?;
    note_series(&symbol, "symbol", date, Calendar(&holidays), &mut notes);
    symbol.check_size("size", size, None, &mut notes);
    adjust(
        &SeriesToAdjust {
            symbol,
            price,
            size,
            quantity,
        },
        factor,
        notes,
    )
}

/// Adjusts several series of one stock. Fails as [`adjust_contract`] does, and on a second stock.
///
/// ```
/// use tfex_calc::{ActionType, AdjustContractsRequest, CorporateAction, SeriesToAdjust, adjust_contracts};
///
/// let split = CorporateAction::builder()
///     .r#type(ActionType::Split)
///     .old("1".parse()?)
///     .new("2".parse()?)
///     .build();
/// let series = SeriesToAdjust::builder()
///     .symbol("PTTH27".parse()?)
///     .price("32".parse()?)
///     .build();
/// let request = AdjustContractsRequest::builder()
///     .series([series].try_into()?)
///     .action(split)
///     .build();
/// assert_eq!(adjust_contracts(&request)?.series[0].price, "16".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn adjust_contracts(request: &AdjustContractsRequest) -> Result<AdjustedContracts> {
    let mut notes = Vec::new();
    let mut series = Vec::new();
    let factor = request.action.factor(&mut notes).within("action")?;
    let stock = &request.series[0].symbol.underlying;
    for (index, old) in request.series.iter().enumerate() {
        let adjusted = old
            .symbol
            .of_underlying(stock)
            .and_then(|_| adjust(old, factor, Vec::new()));
        let adjusted = adjusted.within_item("series", index)?;
        notes.merge(&adjusted.notes);
        let field = |name| text::member_path("series", index, name);
        note_series(
            &old.symbol,
            &field("symbol"),
            request.date,
            Calendar(&request.holidays),
            &mut notes,
        );
        old.symbol
            .check_size(&field("size"), old.size, None, &mut notes);
        series.push(adjusted);
    }
    Ok(AdjustedContracts {
        factor: series[0].factor,
        changed: series[0].changed,
        value_before: series.iter().map(|one| one.value_before).sum(),
        value_after: series.iter().map(|one| one.value_after).sum(),
        series,
        notes,
    })
}
