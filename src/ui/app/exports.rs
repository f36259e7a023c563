//! The class that `www/js/` starts and talks to.

use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::host::Host;
use super::loading::page_of_address;
use super::root::{Message, Root};
use super::route::Arrival;
use super::update::HostEvent;
use crate::basics::Cause;
use crate::import::{MAX_BYTES, decode_text};
use crate::ui::form::Workbook;
use crate::ui::pages::{code_group_of, load, load_all, page_named};

#[wasm_bindgen]
pub struct App(AppHandle<Root>);

#[wasm_bindgen]
impl App {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element) -> Self {
        Self(Renderer::with_root(root).render())
    }

    /// Fetches the code of the page at an address, which `start` needs. Returns whether it came.
    #[wasm_bindgen(js_name = loadPageAt)]
    pub async fn load_page_at(hash: String) -> bool {
        match page_of_address(&hash) {
            Some(page) => load(page).await,
            None => true,
        }
    }

    #[wasm_bindgen(js_name = loadAllPages)]
    pub async fn load_all_pages() -> bool {
        load_all().await
    }

    #[wasm_bindgen(js_name = codeGroupOf)]
    pub fn code_group_of(&self, name: &str) -> Option<String> {
        let group: &str = code_group_of(page_named(name)?).into();
        Some(group.into())
    }

    pub fn start(&self, host: Host, settings: JsValue) -> Result<(), JsValue> {
        self.0.send_message(Message::Start(
            host,
            serde_wasm_bindgen::from_value(settings)?,
        ));
        Ok(())
    }

    pub fn configure(&self, settings: JsValue) -> Result<(), JsValue> {
        self.0
            .send_message(HostEvent::Configure(serde_wasm_bindgen::from_value(
                settings,
            )?));
        Ok(())
    }

    pub fn open(&self, hash: String, kept: String, is_own_entry: bool) {
        let arrival = if is_own_entry {
            Arrival::History
        } else {
            Arrival::Link
        };
        self.0.send_message(HostEvent::OpenAddress {
            hash,
            kept,
            arrival,
        });
    }

    pub fn reset(&self) {
        self.0.send_message(HostEvent::Restart);
    }

    pub fn wake(&self) {
        self.0.send_message(HostEvent::Wake);
    }

    pub fn pause(&self) {
        self.0.send_message(HostEvent::Pause);
    }

    pub fn refit(&self, width: u32) {
        self.0.send_message(HostEvent::Refit(width));
    }

    pub fn announce(&self, news: JsValue) -> Result<(), JsValue> {
        self.0
            .send_message(HostEvent::Announce(serde_wasm_bindgen::from_value(news)?));
        Ok(())
    }

    #[wasm_bindgen(js_name = showLink)]
    pub fn show_link(&self, url: String) {
        self.0.send_message(HostEvent::LinkNotCopied(url));
    }

    /// One byte more than is accepted, so that a huge file need not be read to be refused.
    #[wasm_bindgen(js_name = bytesToRead)]
    pub fn bytes_to_read() -> usize {
        MAX_BYTES + 1
    }

    /// `path` is the field that the file is for, or empty for the saved calculations. No bytes is a failed read.
    #[wasm_bindgen(js_name = openFile)]
    pub fn open_file(&self, path: String, bytes: Option<Vec<u8>>) {
        let text = bytes.map_or(Err(Cause::Damaged.into()), |bytes| decode_text(&bytes));
        self.0.send_message(HostEvent::FileRead(path, text));
    }

    #[wasm_bindgen(js_name = openWorkbook)]
    pub fn open_workbook(&self, path: String, sheets: JsValue) {
        let sheets = serde_wasm_bindgen::from_value(sheets).unwrap_or_default();
        let workbook = Workbook::new(path.clone(), sheets);
        self.0.send_message(workbook.map_or_else(
            |error| HostEvent::FileRead(path, Err(error)),
            HostEvent::WorkbookRead,
        ));
    }

    #[wasm_bindgen(js_name = refuseWorkbook)]
    pub fn refuse_workbook(&self, path: String, is_too_large: bool) {
        let cause = if is_too_large {
            Cause::WorkbookTooLarge
        } else {
            Cause::WorkbookUnreadable
        };
        self.0
            .send_message(HostEvent::FileRead(path, Err(cause.into())));
    }

    #[wasm_bindgen(js_name = reportMissingReader)]
    pub fn report_missing_reader(&self, path: String) {
        self.0.send_message(HostEvent::ReaderNotDownloaded(path));
    }

    pub fn stop(&self) {
        self.0.send_message(Message::Stop);
    }
}
