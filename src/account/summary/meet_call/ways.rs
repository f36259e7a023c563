//! What a call asks for, and the account after each way of meeting it.

use serde::{Deserialize, Serialize};

use super::closing::Closing;
use super::fewest::Search;
use crate::account::MarginStatus;
use crate::account::summary::positions::OpenPosition;
use crate::account::summary::priced::PricedAccount;
use crate::account::summary::request::AccountSummaryRequest;
use crate::basics::{
    Cause, Date, Decimal, Note, NoteCode, Notes, OptionKind, Result, Time, normalized,
};
use crate::market::{Calendar, Levels, PriceGroup, Series, note_holidays};

/// The most open series in an account whose closing is searched.
const MOST_SERIES: usize = 50;
const DEADLINE: Time = Time::at(15, 55);

/// An order that closes some of a position.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ClosingTrade {
    /// The series.
    pub symbol: Series,
    /// Contracts to buy; negative to sell.
    pub quantity: i64,
    /// The price now.
    #[serde(serialize_with = "normalized")]
    pub price: Decimal,
    /// With VAT.
    #[serde(serialize_with = "normalized")]
    pub fee: Decimal,
}

/// An account once a call has been met.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AccountAfter {
    /// In baht.
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// Of what is still open.
    pub margin: Levels,
    /// The equity less the initial margin.
    #[serde(serialize_with = "normalized")]
    pub excess: Decimal,
}

/// The ways to meet a call. Without a call, the deposit and the contracts are 0. Sums are in baht.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CallRemedies {
    /// How the account stands now.
    pub status: MarginStatus,
    /// Its equity now.
    #[serde(serialize_with = "normalized")]
    pub equity: Decimal,
    /// Its margin now.
    pub margin: Levels,
    /// What brings the equity back to the initial margin.
    #[serde(serialize_with = "normalized")]
    pub deposit: Decimal,
    /// The account after that deposit. `None` without a call.
    pub after_deposit: Option<AccountAfter>,
    /// The fewest contracts to close instead. `None` when closing everything is not enough.
    pub contracts: Option<i64>,
    /// Which they are, in the order of the positions.
    pub close: Vec<ClosingTrade>,
    /// What closing them costs, with VAT.
    #[serde(serialize_with = "normalized")]
    pub fees: Decimal,
    /// What the options among them bring when sold, less what they cost to buy back.
    #[serde(serialize_with = "normalized")]
    pub premiums: Decimal,
    /// The account after closing them. `None` when there are none.
    pub after_closing: Option<AccountAfter>,
    /// The next business day. `None` without a call. Under the force-close level, the broker need not wait for it.
    pub deadline: Option<Date>,
    /// The time on that day.
    pub deadline_time: Option<Time>,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl AccountAfter {
    fn new(equity: Decimal, margin: Levels) -> Self {
        Self {
            equity,
            margin,
            excess: equity - margin.initial,
        }
    }
}

/// The pairs of one group in which one position gains from a rise and the other loses.
fn offsetting_pairs(positions: &[OpenPosition]) -> Vec<[usize; 2]> {
    let gains_from_rise =
        |one: &OpenPosition| (one.quantity > 0) != (one.symbol.kind() == Some(OptionKind::Put));
    let places = 0..positions.len();
    let pairs = places.flat_map(|second| (0..second).map(move |first| [first, second]));
    let offsets = |&[first, second]: &[usize; 2]| {
        let (first, second) = (&positions[first], &positions[second]);
        gains_from_rise(first) != gains_from_rise(second)
            && PriceGroup::of(&first.symbol) == PriceGroup::of(&second.symbol)
    };
    pairs.filter(offsets).collect()
}

impl CallRemedies {
    fn add_closing(&mut self, closing: &Closing) {
        let positions = closing.positions;
        let search = Search {
            held: positions.iter().map(|one| one.quantity.abs()).collect(),
            pairs: offsetting_pairs(positions),
            excess: &|choice| Some(closing.outcome(choice)?.excess()),
        };
        let found = search.fewest();
        self.contracts = found.as_ref().map(|(choice, _)| choice.iter().sum());
        let Some((choice, is_proven)) = found else {
            return;
        };
        let Some(outcome) = closing.outcome(&choice) else {
            return;
        };
        self.notes.note_if(!is_proven, NoteCode::FewestUnproven);
        closing.note_fees(&choice, &mut self.notes);
        for ((position, contracts), &fee) in positions.iter().zip(choice).zip(&outcome.fees) {
            if contracts > 0 {
                self.close.push(ClosingTrade {
                    symbol: position.symbol.clone(),
                    quantity: -position.quantity.signum() * contracts,
                    price: position.price,
                    fee,
                });
            }
        }
        self.fees = outcome.fees.iter().sum();
        self.premiums = outcome.premiums;
        self.after_closing = Some(AccountAfter::new(outcome.equity, outcome.margin));
    }
}

/// Gives the deposit that meets a margin call, the fewest contracts to close instead, and the deadline.
///
/// Fails as [`account_summary`](crate::account_summary) does, when a position's price or margin rate is unknown, and
/// on a call with more than 50 series open.
///
/// ```
/// use tfex_calc::{AccountSummaryRequest, json, meet_call};
///
/// let request = AccountSummaryRequest::try_from(json!({
///     "date": "2026-12-21",
///     "deposit": 30_000,
///     "fills": [{"symbol": "S50H27", "quantity": 5, "price": 980}],
///     "prices": [{"symbol": "S50H27", "price": 980}],
///     "overrides": [{"underlying": "S50", "initial": 14_000}],
/// }))?;
/// let remedies = meet_call(&request)?;
/// assert_eq!((remedies.deposit, remedies.contracts), (40_000.into(), Some(3)));
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn meet_call(request: &AccountSummaryRequest) -> Result<CallRemedies> {
    let account = PricedAccount::of(request)?;
    let (equity, margin) = (account.summary.equity, account.margins.total());
    let mut notes = account.summary.notes.clone();
    let (status, deposit) = margin.judge(equity, &mut notes);
    let is_called = status != MarginStatus::Ok;
    notes.note_if(is_called, NoteCode::DeadlineAssumed);
    let deadline = is_called.then(|| Calendar(&request.holidays).next_business_day(request.date));
    if let Some(deadline) = deadline {
        note_holidays(deadline.month(), &mut notes);
    }
    let mut remedies = CallRemedies {
        status,
        equity,
        margin,
        deposit,
        after_deposit: is_called.then(|| AccountAfter::new(equity + deposit, margin)),
        contracts: Some(0),
        close: Vec::new(),
        fees: Decimal::ZERO,
        premiums: Decimal::ZERO,
        after_closing: None,
        deadline,
        deadline_time: deadline.map(|_| DEADLINE),
        notes,
    };
    if is_called {
        if account.summary.positions.len() > MOST_SERIES {
            return Err(Cause::TooMany.with(MOST_SERIES).within("fills"));
        }
        remedies.add_closing(&Closing::of(request, &account));
    }
    Ok(remedies)
}
