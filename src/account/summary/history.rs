//! Enters an account's trades, and settles what has expired.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};

use super::fees::{fees_of, schedule_for};
use super::lots::Lots;
use super::request::{AccountSummaryRequest, CostMethod, Fill, SeriesPrice};
use super::so_far::Trade;
use crate::basics::text::member_path;
use crate::basics::{
    Cause, Date, Decimal, Month, Multiplier, Note, Notes, PositivePrice, Price, Quantity, Result,
    Within, normalized, satang,
};
use crate::market::{Calendar, Maturity, Series, Underlying};
use crate::options::{ExpirySettlementRequest, expiry_settlement};

/// Profit that has been taken, and the fees paid, in one series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SeriesResult {
    /// The series.
    pub symbol: Series,
    /// In baht, before fees.
    #[serde(serialize_with = "normalized")]
    pub realised_profit: Decimal,
    /// With VAT, on opening and closing trades alike.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// The profit less the fees.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
}

/// Profit that was taken, and the fees paid, in one calendar month.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MonthResult {
    /// `None` for trades without a date.
    pub month: Option<Month>,
    /// In baht, before fees.
    #[serde(serialize_with = "normalized")]
    pub realised_profit: Decimal,
    /// With VAT.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// The profit less the fees.
    #[serde(serialize_with = "normalized")]
    pub net: Decimal,
}

/// A position that was held to its last day.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SettledPosition {
    /// The series.
    pub symbol: Series,
    /// Its last trading day.
    pub date: Date,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// What it was closed at: the final price of a future, or an option's intrinsic value.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// The commission or exercise fee, with VAT.
    #[serde(serialize_with = "normalized")]
    pub fee: Decimal,
}

/// What the trades in one series have come to.
pub(super) struct SeriesHistory<'a> {
    pub(super) series: &'a Series,
    /// The index of its first trade.
    pub(super) first: usize,
    pub(super) multiplier: Decimal,
    pub(super) lots: Lots,
    pub(super) last_price: Decimal,
    pub(super) fees: Decimal,
    /// The index of the schedule that it pays.
    pub(super) schedule: Option<usize>,
}

impl SeriesHistory<'_> {
    /// Rounded as a whole, so that the months add up to it.
    pub(super) fn realised(&self) -> Decimal {
        satang(self.lots.realised() * self.multiplier)
    }
}

/// A trade or a settlement, as it was entered.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// The place of its series in the history.
    pub(super) place: usize,
    /// Its index among the request's trades. `None` for a settlement.
    pub(super) fill: Option<usize>,
    pub(super) quantity: i64,
    pub(super) price: Decimal,
    pub(super) date: Option<Date>,
    pub(super) fee: Decimal,
}

/// What all of an account's trades have come to.
pub(super) struct TradeHistory<'a> {
    method: CostMethod,
    /// In the order of their first trades.
    pub(super) series: Vec<SeriesHistory<'a>>,
    /// The profit and the fees of each month.
    months: BTreeMap<Option<Month>, (Decimal, Decimal)>,
    pub(super) fill_fees: Vec<Decimal>,
    pub(super) settled: Vec<SettledPosition>,
    /// The trades in order, and then the settlements.
    pub(super) entries: Vec<Entry>,
}

/// Each series that the trades leave open, with its contracts, in the order of first trades.
pub(crate) fn open_series(fills: &[Fill]) -> Vec<(&Series, i64)> {
    let mut places = HashMap::new();
    let mut held = Vec::new();
    for fill in fills {
        let place = *places.entry(&fill.symbol).or_insert_with(|| {
            held.push((&fill.symbol, 0));
            held.len() - 1
        });
        held[place].1 += *fill.quantity;
    }
    held.retain(|(_, quantity)| *quantity != 0);
    held
}

fn typed_multipliers<'a>(trades: &[Trade<'a>]) -> Result<HashMap<&'a Series, Multiplier>> {
    let mut typed = HashMap::new();
    for &(index, fill) in trades {
        if let Some(multiplier) = fill.multiplier
            && *typed.entry(&fill.symbol).or_insert(multiplier) != multiplier
        {
            return Err(Cause::Duplicate.at(&member_path("fills", index, "multiplier")));
        }
    }
    Ok(typed)
}

/// A month's futures and options end at one price.
type FinalPrices<'a> = HashMap<(&'a Underlying, Maturity), PositivePrice>;

fn final_prices(request: &AccountSummaryRequest) -> Result<FinalPrices<'_>> {
    let mut finals = FinalPrices::new();
    for (
        index,
        SeriesPrice {
            symbol,
            final_price,
            ..
        },
    ) in request.prices.iter().enumerate()
    {
        let Some(price) = *final_price else { continue };
        let field = member_path("prices", index, "finalPrice");
        if Calendar(&request.holidays).last_trading_day(symbol, &mut Vec::new()) > request.date {
            return Err(Cause::NotApplicable.at(&field));
        }
        if *finals
            .entry((&symbol.underlying, symbol.maturity))
            .or_insert(price)
            != price
        {
            return Err(Cause::Duplicate.at(&field));
        }
    }
    Ok(finals)
}

impl<'a> TradeHistory<'a> {
    pub(super) fn of(request: &'a AccountSummaryRequest, notes: &mut Vec<Note>) -> Result<Self> {
        let mut history = Self {
            method: request.method.unwrap_or(CostMethod::Fifo),
            series: Vec::new(),
            months: BTreeMap::new(),
            fill_fees: vec![Decimal::ZERO; request.fills.len()],
            settled: Vec::new(),
            entries: Vec::new(),
        };
        let trades = request.trades_so_far(notes);
        let places = history.list_series(request, &trades)?;
        let terms: Vec<_> = places
            .iter()
            .map(|&at| (history.series[at].schedule, history.series[at].multiplier))
            .collect();
        let fees = fees_of(&request.schedules, &trades, &terms, notes);
        for ((&(index, fill), &place), &fee) in trades.iter().zip(&places).zip(&fees) {
            history.enter(Entry {
                place,
                fill: Some(index),
                quantity: *fill.quantity,
                price: *fill.price,
                date: fill.date,
                fee,
            });
            history.fill_fees[index] = fee;
        }
        history.settle(request, notes)?;
        Ok(history)
    }

    /// Returns the place of each trade's series.
    fn list_series(
        &mut self,
        request: &'a AccountSummaryRequest,
        trades: &[Trade<'a>],
    ) -> Result<Vec<usize>> {
        let typed = typed_multipliers(trades)?;
        let mut known = HashMap::new();
        let mut places = Vec::with_capacity(trades.len());
        for &(first, fill) in trades {
            let series = &fill.symbol;
            if series.option.is_none() && fill.price.is_zero() {
                return Err(Cause::NotPositive.at(&member_path("fills", first, "price")));
            }
            let place = *known.entry(series).or_insert(self.series.len());
            if place == self.series.len() {
                self.series.push(SeriesHistory {
                    series,
                    first,
                    multiplier: request
                        .margin_policy()
                        .size_of(series, typed.get(series).copied())
                        .within_item("fills", first)?,
                    lots: Lots::default(),
                    last_price: Decimal::ZERO,
                    fees: Decimal::ZERO,
                    schedule: schedule_for(&request.schedules, series),
                });
            }
            places.push(place);
        }
        Ok(places)
    }

    fn enter(&mut self, entry: Entry) {
        let series = &mut self.series[entry.place];
        let (profit, fees) = self.months.entry(entry.date.map(Date::month)).or_default();
        *profit -= series.realised();
        series.lots.trade(entry.quantity, entry.price, self.method);
        *profit += series.realised();
        *fees += entry.fee;
        series.fees += entry.fee;
        series.last_price = entry.price;
        self.entries.push(entry);
    }

    fn settle(&mut self, request: &AccountSummaryRequest, notes: &mut Vec<Note>) -> Result<()> {
        let finals = final_prices(request)?;
        for place in 0..self.series.len() {
            let SeriesHistory {
                series,
                first,
                multiplier,
                schedule,
                lots: Lots { quantity, .. },
                ..
            } = self.series[place];
            if quantity == 0 {
                continue;
            }
            let held = Quantity::new(quantity).within(&member_path("fills", first, "quantity"))?;
            let date = Calendar(&request.holidays).last_trading_day(series, notes);
            let Some(&final_price) = finals.get(&(&series.underlying, series.maturity)) else {
                if date < request.date {
                    let row = request
                        .prices
                        .iter()
                        .position(|price| price.symbol == *series);
                    let field = row.map_or("prices".into(), |row| {
                        member_path("prices", row, "finalPrice")
                    });
                    return Err(Cause::NeedsFinalPrice.with(series).within(&field));
                }
                continue;
            };
            let expiry = ExpirySettlementRequest::builder()
                .symbol(series.clone())
                .quantity(held)
                .final_price(final_price)
                .price(Price::new(self.series[place].last_price)?)
                .multiplier(Multiplier::new(multiplier)?)
                .maybe_schedule(schedule.map(|index| request.schedules[index].rates.clone()))
                .build();
            let settlement = expiry_settlement(&expiry)?;
            for note in settlement
                .notes
                .iter()
                .filter(|note| note.field().is_empty())
            {
                notes.merge(std::slice::from_ref(note));
            }
            let price = series.option.map_or(*final_price, |_| settlement.points);
            self.enter(Entry {
                place,
                fill: None,
                quantity: -quantity,
                price,
                date: Some(date),
                fee: settlement.fee,
            });
            self.settled.push(SettledPosition {
                symbol: series.clone(),
                date,
                quantity,
                price,
                fee: settlement.fee,
            });
        }
        Ok(())
    }

    pub(super) fn by_series(&self) -> Vec<SeriesResult> {
        let result = |one: &SeriesHistory| SeriesResult {
            symbol: one.series.clone(),
            realised_profit: one.realised(),
            fees: one.fees,
            net: one.realised() - one.fees,
        };
        self.series.iter().map(result).collect()
    }

    pub(super) fn by_month(&self) -> Vec<MonthResult> {
        let result = |(&month, &(realised_profit, fees))| MonthResult {
            month,
            realised_profit,
            fees,
            net: realised_profit - fees,
        };
        self.months.iter().map(result).collect()
    }
}
