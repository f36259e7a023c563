//! A future marked to market, day by day.

use super::*;
use crate::basics::*;
use crate::market::*;

/// One future and its daily settlement prices.
#[apply(request!)]
pub struct LedgerRequest {
    pub symbol: Series,
    /// Negative when short.
    pub quantity: Quantity,
    /// The opening price.
    pub price: PositivePrice,
    /// Oldest first.
    pub prices: List<PositivePrice, 1, 2000>,
    /// One for each price, to label the days.
    pub dates: List<Date, 0, 2000>,
    /// The opening balance: the initial margin unless given.
    pub deposit: Option<Amount>,
    pub multiplier: Option<Multiplier>,
    pub sheet: Sheet,
    pub client: Option<Client>,
    pub overrides: RateOverrides,
}

/// One day's marking.
#[apply(output!)]
pub struct LedgerDay {
    /// From 1.
    pub day: usize,
    pub date: Option<Date>,
    pub price: Decimal,
    pub change: Decimal,
    pub mark_to_market: Decimal,
    /// Before any top-up.
    pub balance: Decimal,
    pub status: MarginStatus,
    pub top_up: Decimal,
    pub closing_balance: Decimal,
}

/// An account over several days. Each call is met in full before the next day.
#[apply(output!)]
pub struct Ledger {
    pub rate: AppliedRate,
    pub margin: Levels,
    pub multiplier: Decimal,
    pub deposit: Decimal,
    pub days: Vec<LedgerDay>,
    pub calls: usize,
    pub top_ups: Decimal,
    /// Before commission.
    pub profit: Decimal,
    pub balance: Decimal,
    pub notes: Vec<Note>,
}

impl LedgerRequest {
    fn check_dates(&self) -> Result<()> {
        if !self.dates.is_empty() && self.dates.len() != self.prices.len() {
            return Err(Cause::LengthMismatch.with(self.prices.len()).within("dates"));
        }
        match self.dates.windows(2).position(|pair| pair[1] <= pair[0]) {
            Some(at) => Err(Cause::OutOfOrder.with(self.dates[at])).within_item("dates", at + 1),
            None => Ok(()),
        }
    }
}

/// Marks a future to each settlement price, with the calls and top-ups on the way.
///
/// Fails when the series has no rate or no known size, or the dates do not rise.
pub fn ledger(request: &LedgerRequest) -> Result<Ledger> {
    request.check_dates()?;
    let (sheet, overrides, mut notes) = (&request.sheet, &request.overrides, Vec::new());
    let book = RateBook { sheet, overrides, client: request.client, date: None, calendar: Calendar(&[]) };
    let rate = book.rate_for(&request.symbol, &|| "symbol".into(), &mut notes)?;
    let multiplier = book.size_of(&request.symbol, request.multiplier)?;
    let margin = (rate.rates.outright * request.quantity.abs().into()).rounded();
    let deposit = given(request.deposit).unwrap_or(margin.initial);
    if deposit < margin.initial {
        notes.note_at("deposit", NoteCode::UnderInitialMargin, &margin.initial);
    }
    let (mut previous, mut closing_balance, mut days) = (*request.price, deposit, Vec::new());
    for (index, &price) in request.prices.iter().enumerate() {
        let change = *price - std::mem::replace(&mut previous, *price);
        let mark_to_market = satang(change * multiplier * whole(*request.quantity));
        let balance = closing_balance + mark_to_market;
        let (status, top_up) = margin.judge(balance, &mut notes);
        closing_balance = balance + top_up;
        let (day, date, price) = (index + 1, request.dates.get(index).copied(), *price);
        days.push(LedgerDay { day, date, price, change, mark_to_market, balance, status, top_up, closing_balance });
    }
    Ok(Ledger {
        rate,
        margin,
        multiplier,
        deposit,
        calls: days.iter().filter(|day| day.status != MarginStatus::Ok).count(),
        top_ups: days.iter().map(|day| day.top_up).sum(),
        profit: days.iter().map(|day| day.mark_to_market).sum(),
        balance: closing_balance,
        days,
        notes,
    })
}
