//! How safe an account is: what moves of its groups and a rise in margin would do, and which moves bring a call.

use serde::{Deserialize, Serialize};

use super::chance::CallCount;
use super::extreme_days::{ExtremeDay, extreme_days};
use super::groups::GroupExposure;
use super::priced::PricedAccount;
use super::request::{AccountSummaryRequest, GroupChange, StressAccountRequest};
use super::risk::RiskPoint;
use crate::account::MarginStatus;
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, Note, NoteCode, Notes, Result, Within, limit_decimals, normalized,
    satang, value_of,
};
use crate::market::{Calendar, Levels, PriceGroup, Quoted, SET50, Series, check_span};

const USUAL_DAYS: i64 = 5;

/// What one group's prices can do to an account. The moves to a call are from today, with the other groups still.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GroupRisk {
    /// What moves together.
    pub group: PriceGroup,
    /// The future that the prices are of. `None` for the SET50 index itself, and when `price` is `None`.
    pub symbol: Option<Series>,
    /// Its price now. `None` when the group holds only options that cannot be valued.
    #[serde(serialize_with = "normalized")]
    pub price: Option<Decimal>,
    /// The value of the group's futures; negative when short.
    #[serde(serialize_with = "normalized")]
    pub futures_value: Decimal,
    /// The request's change for the group.
    #[serde(serialize_with = "normalized")]
    pub change: Decimal,
    /// The price after it.
    #[serde(serialize_with = "normalized")]
    pub price_after: Option<Decimal>,
    /// The fall that brings a call, as a positive share. `None` when none up to 99% does, or the call has come.
    #[serde(serialize_with = "normalized")]
    pub call_fall: Option<Decimal>,
    /// The rise that brings it, up to 100%.
    #[serde(serialize_with = "normalized")]
    pub call_rise: Option<Decimal>,
    /// The price after that fall, on its tick and rounded towards the price now.
    #[serde(serialize_with = "normalized")]
    pub call_below: Option<Decimal>,
    /// Likewise, after that rise.
    #[serde(serialize_with = "normalized")]
    pub call_above: Option<Decimal>,
    /// Likewise, where a fall brings the force close.
    #[serde(serialize_with = "normalized")]
    pub force_close_below: Option<Decimal>,
    /// Likewise, where a rise brings it.
    #[serde(serialize_with = "normalized")]
    pub force_close_above: Option<Decimal>,
    /// The share of past spans of `days` that went that far. 1 when the call has come, and `None` without a history.
    pub chance_of_call: Option<f64>,
    /// The count behind it.
    pub count: Option<CallCount>,
    /// What each of the group's worst and best days would do.
    pub extreme_days: Vec<ExtremeDay>,
}

/// An account after a scenario, and how far today's is from a call. Sums are in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AccountStress {
    /// After the changes.
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// After the changes, with the options valued again, and times the margin factor.
    pub margin: Levels,
    /// How that equity stands against that margin.
    pub status: MarginStatus,
    /// The deposit that would be called for.
    #[serde(serialize_with = "normalized")]
    pub top_up: Decimal,
    /// What the changes would make, with the options' value. `None` when an option that moves cannot be valued.
    #[serde(serialize_with = "normalized")]
    pub profit: Option<Decimal>,
    /// Before the changes.
    #[serde(serialize_with = "normalized")]
    pub equity_now: Decimal,
    /// Before the changes and the factor.
    pub margin_now: Levels,
    /// How the account stands today.
    pub status_now: MarginStatus,
    /// How many times today's margin today's equity can bear. `None` when no margin is needed.
    #[serde(serialize_with = "normalized")]
    pub margin_factor_at_call: Option<Decimal>,
    /// The trading days that each chance is for.
    pub days: i64,
    /// In the order of their first positions.
    pub groups: Vec<GroupRisk>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

fn check_changes(changes: &[GroupChange]) -> Result<()> {
    for (index, change) in changes.iter().enumerate() {
        if changes[..index]
            .iter()
            .any(|other| other.group == change.group && other != change)
        {
            return Err(Cause::Duplicate.at(&member_path("changes", index, "group")));
        }
    }
    Ok(())
}

/// The prices after a fall and after a rise, each on its tick and no further than the move.
fn prices_after(
    exposure: &GroupExposure,
    [fall, rise]: [Option<Decimal>; 2],
    today: Date,
) -> [Option<Decimal>; 2] {
    let Some(price) = exposure.price() else {
        return [None; 2];
    };
    let future = exposure.leading_future().map(|one| &one.symbol);
    let quoted = Quoted::at(price, future, Some(today));
    [fall.map(|fall| -fall), rise]
        .map(|change| Some(quoted.short_of(price + price * change?).price))
}

impl GroupRisk {
    fn of(
        exposure: &GroupExposure,
        now: &RiskPoint,
        change: Decimal,
        days: i64,
        today: Date,
    ) -> Result<Self> {
        let to_call = exposure.moves_to(now, |levels| Some(levels.maintenance))?;
        let to_force_close = exposure.moves_to(now, |levels| levels.force_close)?;
        let [call_below, call_above] = prices_after(exposure, to_call, today);
        let [force_close_below, force_close_above] = prices_after(exposure, to_force_close, today);
        let is_called = now.equity < now.margin.maintenance;
        let count = CallCount::of(&exposure.group, days, to_call).filter(|_| !is_called);
        let price = exposure.price();
        Ok(Self {
            group: exposure.group.clone(),
            symbol: exposure.leading_future().map(|one| one.symbol.clone()),
            price,
            futures_value: satang(exposure.futures_value),
            change,
            price_after: price.map(|price| limit_decimals(price + price * change)),
            call_fall: to_call[0],
            call_rise: to_call[1],
            call_below,
            call_above,
            force_close_below,
            force_close_above,
            chance_of_call: if is_called {
                Some(1.0)
            } else {
                count.as_ref().map(CallCount::chance)
            },
            count,
            extreme_days: extreme_days(exposure, now)?,
        })
    }
}

fn add_notes(
    account: &AccountSummaryRequest,
    exposures: &[GroupExposure],
    groups: &[GroupRisk],
    notes: &mut Vec<Note>,
) {
    let equities = exposures
        .iter()
        .filter(|one| one.group == PriceGroup::Equity);
    let mut equities = equities.flat_map(|one| &one.positions);
    notes.note_if(
        equities.any(|one| one.symbol.underlying.code() != SET50),
        NoteCode::GroupMovesAlike,
    );
    notes.note_if(
        groups.iter().any(|one| one.count.is_some()),
        NoteCode::ChanceFromHistory,
    );
    if let Some(reopening) = Calendar(&account.holidays).end_of_long_holiday(account.date)
        && !groups.is_empty()
    {
        notes.note_with(NoteCode::LongHoliday, reopening);
    }
}

/// Moves a whole account's prices and margin, and gives for each group the moves that bring a call and their chance.
///
/// Fails as [`account_summary`](crate::account_summary) does, and when a position's price or margin rate is unknown.
///
/// ```
/// use tfex_calc::{StressAccountRequest, json, stress_account};
///
/// let request = StressAccountRequest::try_from(json!({
///     "date": "2026-12-21",
///     "deposit": 42_000,
///     "fills": [{"symbol": "S50H27", "quantity": 3, "price": 980}],
///     "prices": [{"symbol": "S50H27", "price": 980}],
///     "overrides": [{"underlying": "S50", "initial": 14_000, "maintenance": 9_800}],
///     "changes": [{"group": "equity", "change": "-1%"}],
/// }))?;
/// let stress = stress_account(&request)?;
/// assert_eq!(stress.equity, 36_120.into());
/// assert_eq!(stress.groups[0].call_below, Some(959.into()));
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn stress_account(request: &StressAccountRequest) -> Result<AccountStress> {
    check_changes(&request.changes)?;
    let days = check_span(value_of(request.days).unwrap_or(USUAL_DAYS)).within("days")?;
    let account = AccountSummaryRequest::from(request.clone());
    let PricedAccount {
        summary, margins, ..
    } = PricedAccount::of(&account)?;
    let now = summary.point(margins.total());
    let exposures = GroupExposure::all(&summary.positions, &margins, value_of(account.spot));

    let mut after = now.clone();
    let mut is_all_valued = true;
    let mut groups = Vec::new();
    for exposure in &exposures {
        let asked = request
            .changes
            .iter()
            .find(|one| one.group == exposure.group);
        let change = asked.map_or(Decimal::ZERO, |one| *one.change);
        after = exposure
            .moved(&after, change)
            .map_err(|error| error.moved_to("changes"))?;
        is_all_valued &= change.is_zero() || !exposure.has_unvalued_options();
        let risk = GroupRisk::of(exposure, &now, change, days, account.date);
        groups.push(risk.map_err(|error| error.moved_to("fills"))?);
    }

    let mut notes = summary.notes.clone();
    add_notes(&account, &exposures, &groups, &mut notes);
    let margin = (after.margin * value_of(request.margin_factor).unwrap_or(Decimal::ONE)).rounded();
    let (status, top_up) = margin.judge(after.equity, &mut notes);
    let bearable = now
        .equity
        .max(Decimal::ZERO)
        .checked_div(now.margin.maintenance);
    Ok(AccountStress {
        equity: after.equity,
        margin,
        status,
        top_up,
        profit: is_all_valued.then(|| after.liquidation_value - now.liquidation_value),
        equity_now: now.equity,
        margin_now: now.margin,
        status_now: now.margin.judge(now.equity, &mut Vec::new()).0,
        margin_factor_at_call: bearable.map(limit_decimals),
        days,
        groups,
        notes,
    })
}
