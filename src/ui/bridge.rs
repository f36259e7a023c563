//! The boundary with JavaScript: the class that `www/js/` starts, and the host object that it passes in.

use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, Renderer};

use super::action::Action;

use super::slot::{Message, Slot};
use super::workbook::Workbook;
use crate::basics::Cause;
use crate::import::{MAX_BYTES, decode_text};

#[wasm_bindgen]
extern "C" {
    /// Described in `www/tfex-calc.d.ts`.
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method)]
    pub fn today(host: &Host) -> String;
    #[wasm_bindgen(method)]
    pub fn download(host: &Host, name: &str, media_type: &str, text: &str);
    #[wasm_bindgen(method, js_name = saveChart)]
    pub fn save_chart(host: &Host, svg: &Element, name: &str);
    #[wasm_bindgen(method, js_name = setAddress)]
    pub fn set_address(host: &Host, hash: &str, is_new_page: bool);
    #[wasm_bindgen(method)]
    pub fn describe(host: &Host, lang: &str, title: &str, theme: &str);
    #[wasm_bindgen(method)]
    fn emit(host: &Host, detail: &JsValue);
    #[wasm_bindgen(method)]
    pub fn read(host: &Host, key: &str) -> Option<String>;
    #[wasm_bindgen(method)]
    pub fn write(host: &Host, key: &str, text: &str) -> bool;
    #[wasm_bindgen(method, js_name = copyLink)]
    pub fn copy_link(host: &Host, hash: &str);
    #[wasm_bindgen(method)]
    pub fn print(host: &Host);
    #[wasm_bindgen(method)]
    pub fn reload(host: &Host);
    #[wasm_bindgen(method, js_name = prefersDark)]
    pub fn prefers_dark(host: &Host) -> bool;
    #[wasm_bindgen(method, js_name = afterRender)]
    pub fn after_render(host: &Host, is_new_form: bool, focus: Option<String>);
}

impl Host {
    pub fn emit_result(&self, detail: &serde_json::Value) {
        if let Ok(detail) = serde::Serialize::serialize(detail, &serde_wasm_bindgen::Serializer::json_compatible()) {
            self.emit(&detail);
        }
    }
}

#[wasm_bindgen]
pub struct App(AppHandle<Slot>);

#[wasm_bindgen]
impl App {
    #[wasm_bindgen(constructor)]
    pub fn new(root: Element) -> Self {
        Self(Renderer::with_root(root).render())
    }

    pub fn start(&self, host: Host, settings: JsValue) -> Result<(), JsValue> {
        self.0.send_message(Message::Start(host, serde_wasm_bindgen::from_value(settings)?));
        Ok(())
    }

    pub fn configure(&self, settings: JsValue) -> Result<(), JsValue> {
        self.0.send_message(Action::Configure(serde_wasm_bindgen::from_value(settings)?));
        Ok(())
    }

    pub fn open(&self, hash: String, is_own_entry: bool) {
        self.0.send_message(if is_own_entry { Action::Revisit(hash) } else { Action::OpenAddress(hash) });
    }

    pub fn reset(&self) {
        self.0.send_message(Action::Restart);
    }

    pub fn wake(&self) {
        self.0.send_message(Action::Wake);
    }

    pub fn refit(&self, width: u32) {
        self.0.send_message(Action::Refit(width));
    }

    pub fn announce(&self, notice: String) {
        self.0.send_message(Action::Announce(notice));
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
        self.0.send_message(Action::FileRead(path, text));
    }

    #[wasm_bindgen(js_name = openWorkbook)]
    pub fn open_workbook(&self, path: String, sheets: JsValue) {
        let sheets = serde_wasm_bindgen::from_value(sheets).unwrap_or_default();
        let workbook = Workbook::new(path.clone(), sheets);
        self.0.send_message(workbook.map_or_else(|error| Action::FileRead(path, Err(error)), Action::WorkbookRead));
    }

    #[wasm_bindgen(js_name = refuseWorkbook)]
    pub fn refuse_workbook(&self, path: String, is_too_large: bool) {
        let cause = if is_too_large { Cause::WorkbookTooLarge } else { Cause::WorkbookUnreadable };
        self.0.send_message(Action::FileRead(path, Err(cause.into())));
    }

    pub fn stop(&self) {
        self.0.send_message(Message::Stop);
    }
}
