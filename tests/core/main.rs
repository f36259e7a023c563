//! Tests of the calculations through the public API. They are one binary, so that they link once.

mod account;
mod agreement;
mod boards;
mod case_sources;
mod cases;
mod contracts;
mod declared;
mod documentation;
mod extremes;
mod fees;
mod figures;
mod finder;
mod histories;
mod layouts;
mod lists;
mod planning;
mod portfolio;
mod properties;
mod rust_api;
mod series_notes;
mod sheets;
mod shipped_margins;
mod support;
mod tables;
mod thai_terms;
mod typed;
