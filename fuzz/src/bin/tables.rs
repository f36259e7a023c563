#![no_main]

use tfex_calc::{Value, calculate, decode_text, json};

/// The columns that a reader reports must be ones that it takes back.
fn read_again(name: &str, mut request: Value, read: &Value) {
    request["columns"] = read["reading"]["roles"].clone();
    if let Err(error) = calculate(name, &request) {
        assert!(!error.field().starts_with("columns["), "{name}: {error}");
    }
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let Ok(text) = decode_text(file) else { return };
    let board = json!({"text": text, "spot": 980, "date": "2026-11-27", "days": 32, "rate": 0});
    let search = json!({"board": text, "spot": 980, "date": "2026-11-27", "expiry": "2026-12-29", "rate": 0, "target": 1000, "maxLoss": 9000});
    for (name, request) in [
        ("findStrategies", search),
        ("optionBoard", board),
        ("readPortfolio", json!({"text": text})),
        ("readTrades", json!({"text": text})),
    ] {
        if let Ok(read) = calculate(name, &request) {
            read_again(name, request, &read);
        }
    }
    for with_volumes in [false, true] {
        let request = json!({"text": text, "withVolumes": with_volumes, "symbol": "S50H27"});
        if let Ok(list) = calculate("readPrices", &request) {
            let length = |field: &str| list[field].as_array().unwrap().len();
            assert_eq!(
                length("volumes"),
                if with_volumes { length("prices") } else { 0 }
            );
            assert!(length("prices") > 0 && [0, length("prices")].contains(&length("dates")));
            assert!(
                list["dates"]
                    .as_array()
                    .unwrap()
                    .is_sorted_by_key(Value::as_str)
            );
            read_again("readPrices", request, &list);
        }
    }
});
