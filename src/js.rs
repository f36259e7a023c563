//! The exports that `www/lib/` wraps. A failure is thrown as the JSON text of its `CalcError`.

use wasm_bindgen::prelude::*;

use crate::api::parse_json;
use crate::basics::json::{Read, Write};
use crate::{BatchRequest, CalcError};

fn thrown(error: CalcError) -> String {
    error.write().to_string()
}

fn batch(request: &str) -> Result<BatchRequest, CalcError> {
    BatchRequest::read(&parse_json(request)?)
}

#[wasm_bindgen]
pub fn calculate(name: &str, request: &str) -> Result<String, String> {
    parse_json(request)
        .and_then(|request| crate::calculate(name, &request))
        .map(|result| result.to_string())
        .map_err(thrown)
}

#[wasm_bindgen(js_name = optionValues)]
pub fn option_values(request: &str, strikes: &[f64], volatilities: &[f64]) -> Result<Vec<f64>, String> {
    batch(request).and_then(|request| crate::option_values(&request, strikes, volatilities)).map_err(thrown)
}

#[wasm_bindgen(js_name = impliedVolatilities)]
pub fn implied_volatilities(request: &str, strikes: &[f64], prices: &[f64]) -> Result<Vec<f64>, String> {
    batch(request).and_then(|request| crate::implied_volatilities(&request, strikes, prices)).map_err(thrown)
}

#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_text(bytes: &[u8]) -> Result<String, String> {
    crate::decode_text(bytes).map_err(thrown)
}
