#![no_main]

use tfex_calc::{calculate, decode_text, json};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let Ok(text) = decode_text(file) else { return };
    drop(calculate("optionBoard", &json!({"text": text, "spot": 980, "date": "2026-11-27", "days": 32, "rate": 0})));
    drop(calculate("readPortfolio", &json!({"text": text})));
    for with_volumes in [false, true] {
        if let Ok(list) = calculate("readPrices", &json!({"text": text, "withVolumes": with_volumes})) {
            let length = |field: &str| list[field].as_array().unwrap().len();
            assert_eq!(length("volumes"), if with_volumes { length("prices") } else { 0 });
            assert!([0, length("prices")].contains(&length("dates")));
        }
    }
});
