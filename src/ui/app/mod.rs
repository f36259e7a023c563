//! The running calculator: its state, how each input changes it, and the host that it runs in.

#[cfg(test)]
mod account_tests;
mod actions;
mod attributes;
mod backup;
#[cfg(test)]
mod building_tests;
#[cfg(test)]
mod daily_tests;
mod downloads;
mod editing;
mod exports;
mod frame_guard;
#[cfg(test)]
mod handover_tests;
mod host;
mod keeping;
#[cfg(test)]
mod link_tests;
mod loading;
mod new_rows;
mod news;
#[cfg(test)]
mod origin_tests;
mod root;
mod route;
mod session;
mod settings;
mod sharing;
mod state;
mod storage;
#[cfg(test)]
mod storage_tests;
mod stored;
#[cfg(test)]
mod tests;
mod update;
mod view;
