//! Exact calculators for the Thailand Futures Exchange.

#![allow(dead_code, unused_imports)]

#[macro_use]
mod basics;

pub use basics::*;
