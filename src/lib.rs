//! Exact calculators for the Thailand Futures Exchange.

#![allow(dead_code, unused_imports)]

#[macro_use]
mod basics;
mod futures;
mod market;
mod options;

pub use basics::*;
pub use futures::*;
pub use market::*;
pub use options::*;
