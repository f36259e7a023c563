//! The front end. A calculator in `pages` describes a form and an answer, `kit` and `chart` draw them, and `app`
//! ties them to the reader and the host.

#[macro_use]
mod text;
#[macro_use]
mod kit;

mod action;
mod app;
mod bridge;
mod chart;
mod escort;
mod opening;
mod pages;
mod reaction;
mod session;
mod settings;
mod shelf;
mod shell;
mod slot;
#[cfg(test)]
mod tests;
mod workbook;
