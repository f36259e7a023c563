//! Exact calculators for options and futures on the Thailand Futures Exchange (TFEX).
//!
//! Each calculation is a pure function from a request to a result or a [`CalcError`]. A request is made with its
//! builder, and its fields can be changed afterwards. A result carries its intermediate values, and [`Note`]s on
//! whatever is old, assumed or an estimate. Both have `Serialize` and `Deserialize`, and [`calculate`] runs any
//! calculation on JSON.
//!
//! ```
//! use tfex_calc::{Leg, PayoffRequest, payoff};
//!
//! let long = Leg::builder()
//!     .symbol("S50H27C980".parse()?)
//!     .quantity("1".parse()?)
//!     .price("28.0".parse()?)
//!     .build();
//! let short = Leg::builder()
//!     .symbol("S50H27C1000".parse()?)
//!     .quantity("-1".parse()?)
//!     .price("20.2".parse()?)
//!     .build();
//! let mut request = PayoffRequest::builder().legs([long, short].try_into()?).build();
//! assert_eq!(payoff(&request)?.break_evens[0], "987.8".parse()?);
//!
//! request.legs[0].price = "30".parse()?;
//! assert_eq!(payoff(&request)?.break_evens[0], "989.8".parse()?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]
// Some helpers serve the page alone. The build with every feature still reports code that is really dead.
#![cfg_attr(not(feature = "ui"), allow(dead_code, unused_imports))]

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
mod planning;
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
pub use planning::*;
pub use serde_json::{Value, json};
pub use wire::calculate;
