//! Everything that the calculator asks of the browser. `www/js/` passes the object in.

use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use web_sys::js_sys::Math;

use super::stored::BrowserStorage;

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
    #[wasm_bindgen(method, js_name = canShareFile)]
    pub fn can_share_file(host: &Host) -> bool;
    #[wasm_bindgen(method, js_name = shareFile)]
    pub fn share_file(host: &Host);
    #[wasm_bindgen(method, js_name = copyFile)]
    pub fn copy_file(host: &Host);
    #[wasm_bindgen(method, js_name = setAddress)]
    pub fn set_address(host: &Host, hash: &str, is_new_page: bool, kept: &str);
    #[wasm_bindgen(method)]
    pub fn describe(host: &Host, lang: &str, title: &str, theme: &str);
    #[wasm_bindgen(method)]
    fn emit(host: &Host, detail: &JsValue);
    #[wasm_bindgen(method)]
    fn read(host: &Host, key: &str) -> Option<String>;
    #[wasm_bindgen(method)]
    fn write(host: &Host, key: &str, text: &str) -> bool;
    #[wasm_bindgen(method, js_name = askToKeepStorage)]
    pub fn ask_to_keep_storage(host: &Host);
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
        if let Ok(detail) = detail.serialize(&serde_wasm_bindgen::Serializer::json_compatible()) {
            self.emit(&detail);
        }
    }
}

impl BrowserStorage for Host {
    fn read(&self, key: &str) -> Option<String> {
        Host::read(self, key)
    }

    fn write(&self, key: &str, text: &str) -> bool {
        Host::write(self, key, text)
    }

    fn random_number(&self) -> u64 {
        (Math::random() * f64::from(u32::MAX)) as u64
    }
}
