//! An account: the result of a trade, the margin that positions need, and the balance day by day.

mod clearing;
mod equity;
mod ledger;
mod margin;
mod netting;
mod offsets;
mod option_margin;

mod rates;
mod trade;

pub use equity::*;
pub use ledger::*;
pub use margin::*;
pub use offsets::*;
pub use option_margin::*;

pub use rates::*;
pub use trade::*;
