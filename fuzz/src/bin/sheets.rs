#![no_main]

use tfex_calc::{calculate, decode_text, json};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let Ok(text) = decode_text(file) else { return };
    let Ok(read) = calculate("readMarginSheet", &json!({"text": text})) else {
        return;
    };
    let mut positions = Vec::new();
    for (row, sign) in read["sheets"][0]["rows"]
        .as_array()
        .unwrap()
        .iter()
        .zip([1, -1].into_iter().cycle())
    {
        let underlying = row["underlying"].as_str().unwrap();
        positions.push(json!({"symbol": format!("{underlying}U23"), "quantity": 10_000_000 * sign, "price": 1}));
        positions.push(json!({"symbol": format!("{underlying}Z23"), "quantity": -sign}));
    }
    drop(calculate(
        "margin",
        &json!({"sheet": {"text": text}, "positions": positions, "equity": 1, "date": "2023-09-25"}),
    ));
});
