//! The running calculator: its state, how each input changes it, and the host that it runs in.

mod attributes;
mod exports;
mod frame_guard;
mod host;
mod root;
mod route;
mod session;
mod settings;
mod state;
mod storage;
#[cfg(test)]
mod tests;
mod update;
mod view;
