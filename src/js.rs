//! The exports that `www/lib/` wraps. A failure is thrown as the fields of its `CalcError`.
//!
//! A request comes as JSON text, because `serde_wasm_bindgen::from_value` would pass over a misspelt field.

use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::wire::{from_value, parse_json};
use crate::{BatchRequest, CalcError};

/// Plain objects, and `null` for what is missing.
const AS_JSON_WOULD: Serializer = Serializer::json_compatible();

fn thrown(error: CalcError) -> JsValue {
    error
        .serialize(&AS_JSON_WOULD)
        .unwrap_or_else(JsValue::from)
}

fn batch(request: &str) -> Result<BatchRequest, CalcError> {
    from_value(&parse_json(request)?)
}

#[wasm_bindgen]
pub fn calculate(name: &str, request: &str) -> Result<JsValue, JsValue> {
    let result = parse_json(request)
        .and_then(|request| crate::calculate(name, &request))
        .map_err(thrown)?;
    Ok(result.serialize(&AS_JSON_WOULD)?)
}

#[wasm_bindgen(js_name = optionValues)]
pub fn option_values(
    request: &str,
    strikes: &[f64],
    volatilities: &[f64],
) -> Result<Vec<f64>, JsValue> {
    batch(request)
        .and_then(|request| crate::option_values(&request, strikes, volatilities))
        .map_err(thrown)
}

#[wasm_bindgen(js_name = impliedVolatilities)]
pub fn implied_volatilities(
    request: &str,
    strikes: &[f64],
    prices: &[f64],
) -> Result<Vec<f64>, JsValue> {
    batch(request)
        .and_then(|request| crate::implied_volatilities(&request, strikes, prices))
        .map_err(thrown)
}

#[wasm_bindgen(js_name = decodeFile)]
pub fn decode_text(bytes: &[u8]) -> Result<String, JsValue> {
    crate::decode_text(bytes).map_err(thrown)
}
