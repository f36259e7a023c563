#![no_main]

use tfex_calc::{Symbol, calculate, json};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    if let Ok(symbol) = typed.parse::<Symbol>() {
        assert_eq!(symbol.to_string().parse(), Ok(symbol));
        calculate("contract", &json!({"symbol": typed})).unwrap();
    }
});
