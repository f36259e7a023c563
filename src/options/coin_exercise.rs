//! Exercise of gold coin options on the Iran Mercantile Exchange: which series the coins and the cash go to.

use bon::Builder;
use serde::{Deserialize, Serialize};

use super::MoneyState;
use crate::basics::{
    Amount, Decimal, List, Note, NoteCode, Notes, OptionKind, Quantity, Result, Rials, Tally,
    floor_to, normalized, or_zero, to_whole, with_code,
};

/// Contracts held in one series, each for one coin.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CoinPosition {
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    pub strike: Rials,
    /// Negative when short.
    pub quantity: Quantity,
}

/// A client's series, and what the client handed in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct AllocateExerciseRequest {
    /// The coin's price at 15:15.
    pub spot: Rials,
    /// The coins handed in.
    pub coins: Option<Tally>,
    /// Rials paid in, without blocked margin.
    pub cash: Option<Amount>,
    /// The series held at exercise.
    pub positions: List<CoinPosition, 1, 200>,
}

/// What a series needs to be handed in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Resource {
    /// Gold coins.
    Coins,
    /// Rials.
    Cash,
}

with_code!(Resource::Coins, "coins");

/// What becomes of one series.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CoinAllocation {
    /// Call or put.
    pub kind: OptionKind,
    /// The exercise price.
    #[serde(serialize_with = "normalized")]
    pub strike: Decimal,
    /// Contracts held; negative when short.
    pub quantity: i64,
    /// In, at or out of the money.
    pub state: MoneyState,
    /// `None` for a series that is left out.
    pub needs: Option<Resource>,
    /// Its turn for that resource, from 1.
    pub turn: Option<usize>,
    /// Coins or rials left when its turn came.
    #[serde(serialize_with = "normalized")]
    pub available: Decimal,
    /// Contracts exercised or met.
    pub settled: i64,
    /// Contracts that fall short.
    pub unsettled: i64,
    /// Coins or rials used.
    #[serde(serialize_with = "normalized")]
    pub used: Decimal,
    /// Coins or rials that the unsettled contracts would take.
    #[serde(serialize_with = "normalized")]
    pub shortfall: Decimal,
    /// Coins that the settled contracts bring.
    pub coins_received: i64,
    /// Rials that the settled contracts bring.
    #[serde(serialize_with = "normalized")]
    pub cash_received: Decimal,
}

/// The allocation, with the series in the order given.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ExerciseAllocation {
    /// In the request's order.
    pub positions: Vec<CoinAllocation>,
    /// Indexes into `positions`: those that take coins in their turns, then cash, then those left out.
    pub order: Vec<usize>,
    /// Coins handed in and not used.
    pub coins_left: i64,
    /// Rials handed in and not used.
    #[serde(serialize_with = "normalized")]
    pub cash_left: Decimal,
    /// Coins that the settled contracts bring.
    pub coins_received: i64,
    /// Rials that the settled contracts bring.
    #[serde(serialize_with = "normalized")]
    pub cash_received: Decimal,
    /// To settle every series in the money.
    pub coins_needed: i64,
    /// The rials that would settle every contract.
    #[serde(serialize_with = "normalized")]
    pub cash_needed: Decimal,
    /// How much more than was handed in that is.
    pub coins_short: i64,
    /// How many of those are missing.
    #[serde(serialize_with = "normalized")]
    pub cash_short: Decimal,
    /// What is old, assumed or an estimate.
    pub notes: Vec<Note>,
}

impl CoinAllocation {
    fn waiting(position: &CoinPosition, spot: Decimal) -> Self {
        let kind = position.kind;
        let strike = *position.strike;
        let quantity = *position.quantity;
        let state = MoneyState::of(kind, strike, spot);
        let resource = if (kind == OptionKind::Put) == (quantity > 0) {
            Resource::Coins
        } else {
            Resource::Cash
        };
        Self {
            kind,
            strike,
            quantity,
            state,
            needs: (state == MoneyState::In).then_some(resource),
            turn: None,
            available: Decimal::ZERO,
            settled: 0,
            unsettled: 0,
            used: Decimal::ZERO,
            shortfall: Decimal::ZERO,
            coins_received: 0,
            cash_received: Decimal::ZERO,
        }
    }

    /// Rights before obligations, and within each the deepest in the money first.
    fn priority(&self) -> (bool, Option<Resource>, bool, Decimal) {
        let depth_order = if self.kind == OptionKind::Call {
            self.strike
        } else {
            -self.strike
        };
        (
            self.needs.is_none(),
            self.needs,
            self.quantity < 0,
            depth_order,
        )
    }

    fn settle(&mut self, resource: Resource, available: Decimal) {
        let each = if resource == Resource::Coins {
            Decimal::ONE
        } else {
            self.strike
        };
        let contracts = self.quantity.abs();
        self.available = available;
        self.settled =
            to_whole(floor_to(available.min(each * Decimal::from(contracts)), each) / each);
        self.unsettled = contracts - self.settled;
        self.used = each * Decimal::from(self.settled);
        self.shortfall = each * Decimal::from(self.unsettled);
        match resource {
            Resource::Coins => self.cash_received = self.strike * self.used,
            Resource::Cash => self.coins_received = self.settled,
        }
    }
}

/// Allocates the coins and cash handed in, series by series. What one series brings in cannot pay for another.
///
/// ```
/// use tfex_calc::{AllocateExerciseRequest, CoinPosition, OptionKind, allocate_exercise};
///
/// let puts = CoinPosition::builder()
///     .kind(OptionKind::Put)
///     .strike("12,500,000".parse()?)
///     .quantity("2".parse()?)
///     .build();
/// let request = AllocateExerciseRequest::builder()
///     .spot("12,000,000".parse()?)
///     .coins("1".parse()?)
///     .positions([puts].try_into()?)
///     .build();
/// assert_eq!(allocate_exercise(&request)?.coins_short, 1);
/// # Ok::<(), tfex_calc::CalcError>(())
/// ```
pub fn allocate_exercise(request: &AllocateExerciseRequest) -> Result<ExerciseAllocation> {
    let mut positions: Vec<_> = request
        .positions
        .iter()
        .map(|one| CoinAllocation::waiting(one, *request.spot))
        .collect();
    let mut order: Vec<usize> = (0..positions.len()).collect();
    order.sort_by_key(|&at| positions[at].priority());
    let mut allocate = |resource: Resource, handed_in: Decimal| {
        let mut left = handed_in;
        let mut needed = Decimal::ZERO;
        let mut turn = 0;
        for &at in &order {
            let position = &mut positions[at];
            if position.needs == Some(resource) {
                turn += 1;
                position.turn = Some(turn);
                position.settle(resource, left);
                left -= position.used;
                needed += position.used + position.shortfall;
            }
        }
        (left, needed, (needed - handed_in).max(Decimal::ZERO))
    };
    let (coins_left, coins_needed, coins_short) =
        allocate(Resource::Coins, or_zero(request.coins).into());
    let (cash_left, cash_needed, cash_short) = allocate(Resource::Cash, or_zero(request.cash));
    let mut notes = Vec::new();
    notes.note(NoteCode::CoinRules);
    Ok(ExerciseAllocation {
        order,
        coins_left: to_whole(coins_left),
        cash_left,
        coins_received: positions
            .iter()
            .map(|position| position.coins_received)
            .sum(),
        cash_received: positions
            .iter()
            .map(|position| position.cash_received)
            .sum(),
        coins_needed: to_whole(coins_needed),
        cash_needed,
        coins_short: to_whole(coins_short),
        cash_short,
        positions,
        notes,
    })
}
