//! A holding against the position limit and the reportable level.

use std::sync::LazyLock;

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::calendar::{Calendar, Holidays};
use super::listing::listed_months;
use super::series_notes::note_series;
use super::symbol::{Series, Underlying};
use super::terms::{data_key, in_force};
use crate::basics::data::shipped;
use crate::basics::text;
use crate::basics::{
    Cause, Count, Date, Decimal, Delta, List, Month, Note, NoteCode, Notes, OptionKind, Price,
    Quantity, Result, Within, ascending, normalized, required, value_of,
};

/// Contracts held in one series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Holding {
    /// The series.
    pub symbol: Series,
    /// Contracts held; negative when short.
    pub quantity: Quantity,
    /// Required for an option. A put's counts as negative, with or without its sign.
    pub delta: Option<Delta>,
}

/// Holdings in one underlying.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct PositionLimitRequest {
    /// The day to calculate for, which chooses the rules in force.
    pub date: Date,
    /// The futures and options held, all on one underlying.
    pub positions: List<Holding, 1, 200>,
    /// Overrules the limit, or gives one that is unknown.
    pub limit: Option<Count>,
    /// Contracts from which a holding is reported. The exchange's unless given.
    pub reportable_level: Option<Count>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

/// The net position in one month.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MonthNet {
    /// The contract month.
    pub month: Month,
    /// In futures, with options at their delta; negative when short.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
}

/// The limit on the nearest listed month.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NearestMonthLimit {
    /// The contract month.
    pub month: Month,
    /// The most contracts that may be held in it.
    pub limit: i64,
    /// Contracts to spare in that month; negative when over the limit.
    #[serde(serialize_with = "normalized")]
    pub room: Decimal,
}

/// How a holding stands. Options are counted by delta.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PositionLimit {
    /// The net holding in each month.
    pub months: Vec<MonthNet>,
    /// All months together.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
    /// The largest net, long or short, of any month or of all together.
    #[serde(serialize_with = "normalized")]
    pub largest: Decimal,
    /// The most contracts that may be held.
    pub limit: i64,
    /// A lower limit on the nearest listed month, where the contract has one and `limit` is not overruled.
    pub nearest_month: Option<NearestMonthLimit>,
    /// Whether the holding is allowed.
    pub within_limit: bool,
    /// Contracts to spare; negative when over the limit.
    #[serde(serialize_with = "normalized")]
    pub room: Decimal,
    /// Contracts from which a holding is reported, where that is known.
    pub reportable_level: Option<i64>,
    /// Whether this holding reaches that level.
    pub reportable: Option<bool>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct LimitRule {
    underlying: String,
    from: Option<Date>,
    limit: Count,
    reportable: Option<Count>,
    nearest_month_limit: Option<Count>,
    limit_note: Option<NoteCode>,
    reportable_note: Option<NoteCode>,
}

static RULES: LazyLock<Vec<LimitRule>> =
    LazyLock::new(|| shipped(include_str!("data/position-limits.csv")));

fn counted(holding: &Holding, underlying: &Underlying) -> Result<Decimal> {
    let weight = match holding.symbol.of_underlying(underlying)?.option {
        None => Decimal::ONE,
        Some((OptionKind::Call, _)) => {
            *Price::new(*required(holding.delta, "delta")?).within("delta")?
        }
        Some((OptionKind::Put, _)) => -required(holding.delta, "delta")?.abs(),
    };
    Ok(weight * Decimal::from(*holding.quantity))
}

impl PositionLimitRequest {
    fn nearest_month(&self, limit: i64, held: &[MonthNet]) -> Option<NearestMonthLimit> {
        let terms = self.positions[0].symbol.terms(Some(self.date));
        let month = *listed_months(terms, self.date, Calendar(&self.holidays)).first()?;
        let net = held
            .iter()
            .find(|line| line.month == month)
            .map_or(Decimal::ZERO, |line| line.net);
        Some(NearestMonthLimit {
            month,
            limit,
            room: Decimal::from(limit) - net.abs(),
        })
    }
}

/// Checks the net position in each month, and in all together, against the limit and the reportable level.
///
/// Fails on a second underlying, and when the limit is unknown and the request does not give it.
///
/// ```
/// use tfex_calc::{Holding, PositionLimitRequest, position_limit};
///
/// let holding = Holding::builder().symbol("S50H27".parse()?).quantity("400".parse()?).build();
/// let request = PositionLimitRequest::builder()
///     .date("2026-12-21".parse()?)
///     .positions([holding].try_into()?)
///     .build();
/// assert!(position_limit(&request)?.within_limit);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn position_limit(request: &PositionLimitRequest) -> Result<PositionLimit> {
    let underlying = &request.positions[0].symbol.underlying;
    let held: Vec<Month> = request
        .positions
        .iter()
        .map(|holding| holding.symbol.month())
        .collect();
    let mut months: Vec<_> = ascending(&held)
        .iter()
        .map(|&month| MonthNet {
            month,
            net: Decimal::ZERO,
        })
        .collect();
    for (index, holding) in request.positions.iter().enumerate() {
        let at = months.partition_point(|line| line.month < holding.symbol.month());
        months[at].net += counted(holding, underlying).within_item("positions", index)?;
    }
    let net: Decimal = months.iter().map(|line| line.net).sum();
    let largest = months
        .iter()
        .map(|line| line.net.abs())
        .fold(net.abs(), Decimal::max);

    let rules = RULES
        .iter()
        .filter(|rule| rule.underlying == data_key(underlying));
    let rule = in_force(rules, |rule| rule.from, request.date);
    let mut notes = Vec::new();
    for (index, holding) in request.positions.iter().enumerate() {
        let field = text::member_path("positions", index, "symbol");
        note_series(
            &holding.symbol,
            &field,
            Some(request.date),
            Calendar(&request.holidays),
            &mut notes,
        );
    }
    let mut typed_or = |typed: Option<Count>, shipped: Option<(Count, Option<NoteCode>)>| {
        if let (None, Some((_, Some(code)))) = (typed, shipped) {
            notes.note(code);
        }
        value_of(typed.or(shipped.map(|(count, _)| count)))
    };
    let limit = typed_or(
        request.limit,
        rule.map(|rule| (rule.limit, rule.limit_note)),
    );
    let limit = limit.ok_or_else(|| Cause::RuleUnknown.at("limit"))?;
    let reportable_level = typed_or(
        request.reportable_level,
        rule.and_then(|rule| Some((rule.reportable?, rule.reportable_note))),
    );
    let nearest_limit = rule
        .and_then(|rule| rule.nearest_month_limit)
        .filter(|_| request.limit.is_none());
    let nearest_month = nearest_limit.and_then(|limit| request.nearest_month(*limit, &months));
    let mut room = Decimal::from(limit) - largest;
    if let Some(nearest) = nearest_month
        .as_ref()
        .filter(|nearest| held.contains(&nearest.month))
    {
        room = room.min(nearest.room);
    }
    Ok(PositionLimit {
        months,
        net,
        largest,
        limit,
        nearest_month,
        within_limit: room >= Decimal::ZERO,
        room,
        reportable_level,
        reportable: reportable_level.map(|level| largest >= level.into()),
        notes,
    })
}
