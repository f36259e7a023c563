//! Exact calculators for options and futures on the Thailand Futures Exchange (TFEX).
//!
//! Each calculation is a pure function from a request to a result or a [`CalcError`]. A request is read from the
//! JSON object that the JavaScript function takes, and its fields can be changed afterwards. A result carries its
//! intermediate values, and [`Note`]s on whatever is old, assumed or an estimate.
//!
//! ```
//! use tfex_calc::{PayoffRequest, json, payoff};
//!
//! let request = PayoffRequest::try_from(json!({
//!     "legs": [
//!         {"symbol": "S50H27C980", "quantity": 1, "price": "28.0"},
//!         {"symbol": "S50H27C1000", "quantity": -1, "price": "20.2"},
//!     ],
//! }))?;
//! assert_eq!(payoff(&request)?.break_evens[0].to_string(), "987.8");
//! # Ok::<(), tfex_calc::CalcError>(())
//! ```

// Some helpers serve the page alone. The build with every feature still reports code that is really dead.
#![cfg_attr(not(feature = "ui"), allow(dead_code))]

mod basics;

mod account;
mod futures;
#[cfg(fuzzing)]
pub mod fuzzing;
mod import;
#[cfg(feature = "js")]
mod js;
mod market;
mod options;
#[cfg(any(feature = "ui", fuzzing))]
mod store;
#[cfg(feature = "ui")]
mod ui;
mod wire;

pub use account::*;
pub use basics::*;
pub use futures::*;
pub use import::*;
pub use market::*;
pub use options::*;
pub use serde_json::{Value, json};
pub use wire::calculate;
