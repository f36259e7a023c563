//! The margin of a portfolio of futures.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::equity::{MarginStatus, SeriesRoom, room};
use super::netting::{Lot, NetSeries};
use super::offsets::{CreditLine, MarginLine, apply_credits};
use super::policy::{MarginPolicy, has_margin_policy};
use super::position::FuturesPosition;
use super::rates::{AppliedRate, RateOverrides};
use crate::basics::text::member_path;
use crate::basics::{
    Date, Decimal, List, Money, Note, NoteCode, Notes, Result, normalized, satang,
};
use crate::market::{Client, Holidays, Levels, Sheet, Underlying};

pub(crate) const MOST_POSITIONS: usize = 10_000;

/// A portfolio of futures.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct MarginRequest {
    /// The futures held. Rows of one series are netted.
    pub positions: List<FuturesPosition, 1, MOST_POSITIONS>,
    /// "newest" unless given: the newest shipped figure for each contract.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// `individual` unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// The account's equity in baht, to judge against the margin.
    pub equity: Option<Money>,
    /// Today, for rates that rise in a series' last days.
    pub date: Option<Date>,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
}

has_margin_policy!(MarginRequest);

/// What a portfolio must have on deposit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Margin {
    /// The margin needed to open.
    #[serde(serialize_with = "normalized")]
    pub initial: Decimal,
    /// Equity under this brings a margin call.
    #[serde(serialize_with = "normalized")]
    pub maintenance: Decimal,
    /// `None` when a rate that is used has no such level.
    #[serde(serialize_with = "normalized")]
    pub force_close: Option<Decimal>,
    /// The margin for each rate of the sheet, before credits.
    pub lines: Vec<MarginLine>,
    /// What offsetting underlyings take off.
    pub credits: Vec<CreditLine>,
    /// What the positions have made from their `price` to their `market_price`.
    #[serde(serialize_with = "normalized")]
    pub mark_to_market: Decimal,
    /// The equity given, plus that. `None` without `equity`, like the next three.
    #[serde(serialize_with = "normalized")]
    pub equity: Option<Decimal>,
    /// How the equity stands against the margin.
    pub status: Option<MarginStatus>,
    /// The deposit that brings the equity back to the initial margin.
    #[serde(serialize_with = "normalized")]
    pub top_up: Option<Decimal>,
    /// Equity less the initial margin.
    #[serde(serialize_with = "normalized")]
    pub excess: Option<Decimal>,
    /// Empty without `equity`.
    pub room: Vec<SeriesRoom>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl Margin {
    pub(crate) fn levels(&self) -> Levels {
        Levels {
            initial: self.initial,
            maintenance: self.maintenance,
            force_close: self.force_close,
        }
    }

    /// Takes out an underlying that is margined elsewhere, and returns the credits that it shares with the rest.
    pub(super) fn take_out(&mut self, underlying: &Underlying) -> Vec<CreditLine> {
        let is_shared =
            |line: &mut CreditLine| [&line.rule.first, &line.rule.second].contains(&underlying);
        let shared: Vec<CreditLine> = self.credits.extract_if(.., is_shared).collect();
        self.lines
            .retain(|line| line.rate.underlying != *underlying);
        let rest = total(&self.lines, &self.credits);
        self.initial = rest.initial;
        self.maintenance = rest.maintenance;
        self.force_close = rest.force_close;
        shared
    }
}

fn total(lines: &[MarginLine], credits: &[CreditLine]) -> Levels {
    let charged: Levels = lines
        .iter()
        .map(|line| line.spread_margin + line.outright_margin)
        .sum();
    (charged - credits.iter().map(|line| line.credit).sum()).rounded()
}

/// The rate of some series, and their long and short contracts.
type Group = (AppliedRate, i64, i64);

/// A portfolio after each series is netted. Both lists are in order of underlying.
#[derive(Default)]
struct Netted<'a> {
    /// The series that are still held, each with the initial margin of one contract.
    held: Vec<(NetSeries<'a>, Decimal)>,
    /// The series that share a rate.
    groups: Vec<Group>,
    gain: Decimal,
}

impl<'a> Netted<'a> {
    fn add(&mut self, net: NetSeries<'a>, rate: AppliedRate) {
        self.gain += net.gain;
        if net.quantity == 0 {
            return;
        }
        let long = net.quantity.max(0);
        let short = -net.quantity.min(0);
        self.held.push((net, rate.rates.outright.initial));
        let mut family = self
            .groups
            .iter_mut()
            .rev()
            .take_while(|(other, ..)| other.underlying == rate.underlying);
        match family.find(|(other, ..)| *other == rate) {
            Some((_, all_long, all_short)) => {
                *all_long += long;
                *all_short += short;
            }
            None => self.groups.push((rate, long, short)),
        }
    }
}

impl MarginRequest {
    /// Asks for the margin of some futures under another request's policy.
    pub(super) fn under(policy: MarginPolicy, positions: Vec<FuturesPosition>) -> Result<Self> {
        Ok(Self {
            positions: positions.try_into()?,
            equity: None,
            sheet: policy.sheet.clone(),
            overrides: policy.overrides.to_vec().try_into()?,
            client: policy.client,
            date: policy.date,
            holidays: policy.holidays.clone(),
        })
    }

    fn net(&self, notes: &mut Vec<Note>) -> Result<Netted<'_>> {
        let policy = self.margin_policy();
        let mut lots: Vec<Lot> = self.positions.iter().enumerate().collect();
        lots.sort_by_key(|(_, lot)| &lot.symbol);
        let mut netted = Netted::default();
        // Kept apart, since adding a note searches the list, and each of 10,000 series may have one.
        let mut series_notes = Vec::new();
        for lots in lots.chunk_by(|(_, one), (_, next)| one.symbol == next.symbol) {
            let (first, FuturesPosition { symbol: series, .. }) = lots[0];
            let field = member_path("positions", first, "symbol");
            let rate = policy.rate_for(series, &field, notes)?;
            let mut own_notes = Vec::new();
            policy.note_series(series, &field, &mut own_notes);
            netted.add(NetSeries::of(lots, &policy, &mut own_notes)?, rate);
            series_notes.append(&mut own_notes);
        }
        notes.append(&mut series_notes);
        Ok(netted)
    }
}

/// Gives the initial, maintenance and force-close margin of up to 10,000 futures positions, line by line.
///
/// Fails on an option, and on a series that has no rate on the sheet or in `overrides`.
///
/// ```
/// use tfex_calc::{FuturesPosition, MarginRequest, Sheet, margin};
///
/// let position = FuturesPosition::builder()
///     .symbol("S50U23".parse()?)
///     .quantity("1".parse()?)
///     .build();
/// let request = MarginRequest::builder()
///     .positions([position].try_into()?)
///     .sheet(Sheet::shipped("2023-07-12")?)
///     .build();
/// assert_eq!(margin(&request)?.initial, "7595".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn margin(request: &MarginRequest) -> Result<Margin> {
    let mut notes = Vec::new();
    let Netted { held, groups, gain } = request.net(&mut notes)?;
    let lines: Vec<MarginLine> = groups
        .into_iter()
        .map(|(rate, long, short)| MarginLine::new(rate, long, short))
        .collect();
    let mut credits = apply_credits(&lines, request.sheet.credits());
    let total = total(&lines, &credits);
    for line in &mut credits {
        line.credit = line.credit.rounded();
    }

    notes.note_if(!credits.is_empty(), NoteCode::CreditOrderAssumed);
    notes.note_if(total.force_close.is_none(), NoteCode::NoForceCloseLevel);
    let mark_to_market = satang(gain);
    let equity = request.equity.map(|equity| *equity + mark_to_market);
    let (status, top_up) = equity.map(|equity| total.judge(equity, &mut notes)).unzip();
    Ok(Margin {
        initial: total.initial,
        maintenance: total.maintenance,
        force_close: total.force_close,
        lines,
        credits,
        mark_to_market,
        equity,
        status,
        top_up,
        excess: equity.map(|equity| satang(equity - total.initial)),
        room: equity.map_or(Vec::new(), |equity| room(&held, equity, total)),
        notes,
    })
}
