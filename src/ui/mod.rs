//! The Yew front end. Each folder uses only those before it: `i18n`, `report`, `form`, `components`, `pages`, `app`.

mod app;
mod components;
mod form;
mod i18n;
mod pages;
mod report;
