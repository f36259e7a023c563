//! The Yew front end. Each folder uses only those before it: `i18n`, `report`, `form`, `components`, `pages`, `app`.

mod app;
mod components;
mod form;
mod i18n;
#[cfg(test)]
mod page_list;
mod pages;
mod report;
