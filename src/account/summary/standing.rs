//! Where an account stands: its positions, equity, margin and risk.

use serde::{Deserialize, Serialize};

use super::adjusted::{AdjustedPosition, adjusted_positions};
use super::day_profit::add_day_profits;
use super::extreme_days::{ExtremeDay, extreme_days};
use super::gap::{GapCause, gap_causes};
use super::groups::GroupExposure;
use super::history::{MonthResult, SeriesResult, SettledPosition, TradeHistory};
use super::margins::Margins;
use super::positions::{OpenPosition, open_positions};
use super::request::AccountSummaryRequest;
use super::risk::{Exposure, RiskPoint, UnderlyingRisk};
use crate::account::equity::MarginStatus;
use crate::account::margin::Margin;
use crate::account::offsets::CreditLine;
use crate::account::option_margin::OptionMargin;
use crate::basics::{
    CalcError, Date, Decimal, Note, NoteCode, Notes, Result, normalized, or_zero, satang, value_of,
};
use crate::market::{Levels, PriceGroup};

/// An account's positions, profit, equity, margin and risk. Sums are in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AccountSummary {
    /// In the order of their first trades.
    pub positions: Vec<OpenPosition>,
    /// Those of them whose series has been adjusted since.
    #[serde(default)]
    pub adjusted: Vec<AdjustedPosition>,
    /// The positions that were held to their last day.
    pub settled: Vec<SettledPosition>,
    /// Every series traded, in the order of their first trades.
    pub by_series: Vec<SeriesResult>,
    /// In order of month.
    pub by_month: Vec<MonthResult>,
    /// What each of the request's trades paid, with VAT: 0 for one that is dated later.
    #[serde(serialize_with = "normalized")]
    pub fill_fees: Vec<Decimal>,
    /// Deposits less withdrawals, with the adjustments.
    #[serde(serialize_with = "normalized")]
    pub deposits: Decimal,
    /// The part of it that is adjustments.
    #[serde(default, serialize_with = "normalized")]
    pub adjustments: Decimal,
    /// On closed and settled contracts, before fees.
    #[serde(serialize_with = "normalized")]
    pub realised_profit: Decimal,
    /// On open futures and options.
    #[serde(serialize_with = "normalized")]
    pub open_profit: Decimal,
    /// The part of it that is on futures.
    #[serde(serialize_with = "normalized")]
    pub futures_open_profit: Decimal,
    /// Premiums received less paid, for the open options.
    #[serde(serialize_with = "normalized")]
    pub premiums: Decimal,
    /// With VAT.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// `deposits` + `realised_profit` + `futures_open_profit` + `premiums` − `fees`
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// The request's `stated_equity` less `equity`.
    #[serde(serialize_with = "normalized")]
    pub equity_gap: Option<Decimal>,
    /// What could explain that, the likeliest first.
    #[serde(default)]
    pub gap_causes: Vec<GapCause>,
    /// What every series has made since the end of `previous_date`, before fees. `None` when a price is unknown.
    #[serde(serialize_with = "normalized")]
    pub day_profit: Option<Decimal>,
    /// The day that it is measured from, when it is known.
    pub previous_date: Option<Date>,
    /// What closing the options would bring; negative when it costs.
    #[serde(serialize_with = "normalized")]
    pub options_value: Decimal,
    /// `equity` + `options_value`, before the fees of closing.
    #[serde(serialize_with = "normalized")]
    pub liquidation_value: Decimal,
    /// For everything together. It is `None`, and never too low, when a part of it is unknown.
    pub margin: Option<Levels>,
    /// Why the margin is unknown, such as a contract without a rate.
    pub margin_problem: Option<CalcError>,
    /// The working of the margin for the futures that stand alone.
    pub futures_margin: Option<Margin>,
    /// The working of the margin for SET50 options, with the SET50 futures.
    pub option_margin: Option<OptionMargin>,
    /// The credits between those SET50 futures and the other futures, which come off the sum of the two margins.
    #[serde(default)]
    pub shared_credits: Vec<CreditLine>,
    /// How the equity stands against the margin.
    pub status: Option<MarginStatus>,
    /// The deposit that a call asks for.
    #[serde(serialize_with = "normalized")]
    pub top_up: Option<Decimal>,
    /// The equity less the initial margin.
    #[serde(serialize_with = "normalized")]
    pub excess: Option<Decimal>,
    /// The same, and never under zero. A broker may also hold back open profit.
    #[serde(serialize_with = "normalized")]
    pub withdrawable: Option<Decimal>,
    /// For each underlying, when the margin is known.
    pub risks: Vec<UnderlyingRisk>,
    /// For the SET50, sector and stock positions together, when the margin is known.
    pub extreme_days: Vec<ExtremeDay>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl AccountSummary {
    /// Everything but the margin and what rests on it.
    pub(super) fn of_trades(
        request: &AccountSummaryRequest,
        history: &TradeHistory,
        mut notes: Vec<Note>,
    ) -> Result<Self> {
        let mut positions = open_positions(request, history, &mut notes)?;
        let previous_day = request.previous_day()?;
        let day_profit = add_day_profits(request, previous_day, history, &mut positions);
        let by_series = history.by_series();
        let transfers = request.transfers_so_far(&mut notes);
        let transferred: Decimal = transfers.iter().map(|one| *one.amount).sum();
        let deposits = satang(or_zero(request.deposit) + transferred);
        let adjustments = transfers.iter().filter(|one| one.is_adjustment);
        let realised_profit: Decimal = by_series.iter().map(|one| one.realised_profit).sum();
        let fees: Decimal = by_series.iter().map(|one| one.fees).sum();
        let open_profit: Decimal = positions.iter().map(|one| one.open_profit).sum();
        let futures = positions.iter().filter(|one| one.symbol.option.is_none());
        let futures_open_profit: Decimal = futures.map(|one| one.open_profit).sum();
        let options_value: Decimal = positions.iter().map(|one| one.market_value).sum();
        let premiums = open_profit - futures_open_profit - options_value;
        let equity = deposits + realised_profit + futures_open_profit + premiums - fees;
        notes.note_if(
            positions.iter().any(|one| one.symbol.option.is_some()),
            NoteCode::OptionsOutsideEquity,
        );
        notes.note_if(
            request.method.is_none() && !realised_profit.is_zero(),
            NoteCode::FifoAssumed,
        );
        let equity_gap = request.stated_equity.map(|stated| satang(*stated - equity));
        Ok(Self {
            gap_causes: gap_causes(equity_gap.unwrap_or_default(), deposits, &positions, &notes),
            adjusted: adjusted_positions(history, &request.prices, &positions, &mut notes),
            positions,
            by_series,
            by_month: history.by_month(),
            settled: history.settled.clone(),
            fill_fees: history.fill_fees.clone(),
            deposits,
            adjustments: satang(adjustments.map(|one| *one.amount).sum()),
            realised_profit,
            open_profit,
            futures_open_profit,
            premiums,
            fees,
            equity,
            equity_gap,
            day_profit,
            previous_date: day_profit.map(|_| previous_day),
            options_value,
            liquidation_value: equity + options_value,
            margin: None,
            margin_problem: None,
            futures_margin: None,
            option_margin: None,
            shared_credits: Vec::new(),
            status: None,
            top_up: None,
            excess: None,
            withdrawable: None,
            risks: Vec::new(),
            extreme_days: Vec::new(),
            notes,
        })
    }

    /// The account as it is, at no price in particular.
    pub(super) fn point(&self, margin: Levels) -> RiskPoint {
        RiskPoint {
            price: Decimal::ZERO,
            equity: self.equity,
            liquidation_value: self.liquidation_value,
            margin,
        }
    }

    fn add_margin(&mut self, request: &AccountSummaryRequest, margins: Margins) -> Result<()> {
        let margin = margins.total();
        margins.add_notes(request, &mut self.notes);
        let now = self.point(margin);
        let spot = value_of(request.spot);
        for exposure in Exposure::all(&self.positions, &margins, spot, &now) {
            self.risks.push(exposure.risk()?);
        }
        let groups = GroupExposure::all(&self.positions, &margins, spot);
        if let Some(equity) = groups.iter().find(|one| one.group == PriceGroup::Equity) {
            self.extreme_days = extreme_days(equity, &now)?;
        }
        let (status, top_up) = margin.judge(self.equity, &mut self.notes);
        self.margin = Some(margin);
        self.status = Some(status);
        self.top_up = Some(top_up);
        self.excess = Some(self.equity - margin.initial);
        self.withdrawable = self.excess.map(|excess| excess.max(Decimal::ZERO));
        self.futures_margin = margins.futures;
        self.shared_credits = margins.shared_credits;
        self.option_margin = margins.options.map(|(_, margin)| margin);
        Ok(())
    }
}

/// Sums up an account from its deposits, its trades and the prices now.
///
/// Fails when a contract's size is unknown, and when a position is past its last day and has no final price.
///
/// ```
/// use tfex_calc::{AccountSummaryRequest, Fill, SeriesPrice, account_summary};
///
/// let bought = Fill::builder()
///     .symbol("S50H27".parse()?)
///     .quantity("2".parse()?)
///     .price("980".parse()?)
///     .build();
/// let now = SeriesPrice::builder().symbol("S50H27".parse()?).price("985".parse()?).build();
/// let request = AccountSummaryRequest::builder()
///     .date("2026-12-21".parse()?)
///     .deposit("50,000".parse()?)
///     .fills([bought].try_into()?)
///     .prices([now].try_into()?)
///     .build();
/// assert_eq!(account_summary(&request)?.equity, 52_000.into());
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn account_summary(request: &AccountSummaryRequest) -> Result<AccountSummary> {
    let mut notes = Vec::new();
    let history = TradeHistory::of(request, &mut notes)?;
    let mut summary = AccountSummary::of_trades(request, &history, notes)?;
    match Margins::of(request, &summary.positions) {
        Ok(margins) => summary
            .add_margin(request, margins)
            .map_err(|error| error.moved_to("fills"))?,
        Err(problem) => {
            summary
                .notes
                .note_at(problem.field(), NoteCode::MarginUnknown, "");
            summary.margin_problem = Some(problem);
        }
    }
    Ok(summary)
}
