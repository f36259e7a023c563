//! What an account is told: its money, its trades and the prices now.

use bon::Builder;
use serde::{Deserialize, Serialize};

use crate::account::{RateOverrides, has_margin_policy};
use crate::basics::{
    Amount, Count, Date, List, MarginFactor, ModelRate, Money, Multiplier, PositivePrice, Price,
    PriceChange, Quantity, Time, Volatility, with_code,
};
use crate::market::{Client, Holidays, PriceGroup, Product, Schedule, Series, Sheet, Underlying};

/// The most trades in one account.
pub(crate) const MOST_FILLS: usize = 50_000;

/// Which open contracts a closing trade meets. The two agree on the total profit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CostMethod {
    /// The oldest.
    Fifo,
    /// All of them, at their average cost.
    Average,
}

with_code!(CostMethod::Fifo, "fifo");

/// One trade.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Fill {
    /// The future or option traded.
    pub symbol: Series,
    /// Contracts bought; negative when sold.
    pub quantity: Quantity,
    /// The price or premium.
    pub price: Price,
    /// Trades without a date count as one day. One that is dated after the next trading day does not count.
    pub date: Option<Date>,
    /// When in the day it was made. It is kept with the trade, and the list's order decides.
    pub time: Option<Time>,
    /// What the broker charged, with VAT. Its schedule's fee unless given.
    pub fee: Option<Amount>,
    /// Baht for each point of price. One trade may give it for its whole series.
    pub multiplier: Option<Multiplier>,
}

/// Money paid into the account, or taken out.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Transfer {
    /// In baht; negative for a withdrawal.
    pub amount: Money,
    /// One that is dated after today does not count.
    pub date: Option<Date>,
    /// Whether it only brings the equity into line with the broker's, and no money moved.
    #[serde(default)]
    #[builder(default)]
    pub is_adjustment: bool,
}

/// What a series is worth now.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SeriesPrice {
    /// The future or option.
    pub symbol: Series,
    /// Its price now.
    pub price: Option<Price>,
    /// The underlying's final settlement price, from the last trading day on. It settles every series of that month.
    pub final_price: Option<PositivePrice>,
    /// Its price at the end of the account's `previous_date`, for the day's profit.
    pub previous_price: Option<Price>,
}

/// The fees for a product, an underlying, or both. With neither it is for everything else.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct AccountSchedule {
    /// The product that it is for.
    pub product: Option<Product>,
    /// The underlying that it is for, which comes before a schedule for a whole product.
    pub underlying: Option<Underlying>,
    /// The commission to charge.
    pub rates: Schedule,
}

/// A move of one group's prices.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct GroupChange {
    /// `equity`, `gold`, `silver`, `dollar`, or the code of an underlying that is in none of them.
    pub group: PriceGroup,
    /// As a share of each price; negative for a fall.
    pub change: PriceChange,
}

/// Writes the account's request, and the stress's, which has the same fields and some of its own.
macro_rules! account_requests {
    ($($(#[$($attribute:tt)*])* pub $field:ident: $type:ty,)*) => {
        /// An account's deposits and trades, in order, and the market now.
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        #[non_exhaustive]
        pub struct AccountSummaryRequest {
            $($(#[$($attribute)*])* pub $field: $type,)*
        }

        /// An account, and what might happen to it. `From` makes one of an [`AccountSummaryRequest`].
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Builder)]
        #[cfg_attr(test, derive(schemars::JsonSchema))]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        #[non_exhaustive]
        pub struct StressAccountRequest {
            $($(#[$($attribute)*])* pub $field: $type,)*
            /// A group that is left out stays where it is.
            #[serde(default)]
            #[builder(default)]
            pub changes: List<GroupChange, 0, 100>,
            /// What the margin is multiplied by. 1 unless given.
            pub margin_factor: Option<MarginFactor>,
            /// The trading days that the chance of a call is for: 1, 2, 3, 5, 10 or 20. 5 unless given.
            pub days: Option<Count>,
        }

        impl From<AccountSummaryRequest> for StressAccountRequest {
            fn from(account: AccountSummaryRequest) -> Self {
                Self { $($field: account.$field,)* changes: List::default(), margin_factor: None, days: None }
            }
        }

        impl From<StressAccountRequest> for AccountSummaryRequest {
            fn from(stress: StressAccountRequest) -> Self {
                Self { $($field: stress.$field,)* }
            }
        }
    };
}

account_requests! {
    /// The day to calculate for.
    pub date: Date,
    /// The money that the account started with.
    pub deposit: Option<Money>,
    /// Later deposits and withdrawals.
    #[serde(default)]
    #[builder(default)]
    pub transfers: List<Transfer, 0, 1000>,
    /// `fifo` unless given.
    pub method: Option<CostMethod>,
    /// The trades, oldest first.
    #[serde(default)]
    #[builder(default)]
    pub fills: List<Fill, 0, MOST_FILLS>,
    /// A position without a price is valued at its last trade's, with a note.
    #[serde(default)]
    #[builder(default)]
    pub prices: List<SeriesPrice, 0, MOST_FILLS>,
    /// A trade that has no fee and no schedule is free, with a note.
    #[serde(default)]
    #[builder(default)]
    pub schedules: List<AccountSchedule, 0, 1000>,
    /// The SET50 index now, for the margin of its options.
    pub spot: Option<PositivePrice>,
    /// For that margin, and for every option. Each one's price implies its own unless this is given.
    pub volatility: Option<Volatility>,
    /// The interest rate, as a fraction a year. Zero unless given, with a note.
    pub rate: Option<ModelRate>,
    /// The index's dividends, as a fraction of its price a year.
    pub dividend_yield: Option<ModelRate>,
    /// The margin rates to use.
    #[serde(default)]
    #[builder(default)]
    pub sheet: Sheet,
    /// Whose column of the sheet applies. An individual's unless given.
    pub client: Option<Client>,
    /// Today's rates for some underlyings, in place of the sheet's.
    #[serde(default)]
    #[builder(default)]
    pub overrides: RateOverrides,
    /// Days on which the exchange is closed, besides the shipped ones.
    #[serde(default)]
    #[builder(default)]
    pub holidays: Holidays,
    /// The equity that the broker shows, to hold against the one that is worked out.
    pub stated_equity: Option<Money>,
    /// The day of each `previous_price`. The business day before `date` unless given.
    pub previous_date: Option<Date>,
}

has_margin_policy!(AccountSummaryRequest);
