use tfex_calc::{CalcError, PayoffRequest, json, payoff};

fn main() -> Result<(), CalcError> {
    let request = PayoffRequest::try_from(json!({
        "legs": [
            {"symbol": "S50H27C980", "quantity": 1, "price": "28.0"},
            {"symbol": "S50H27C1000", "quantity": -1, "price": "20.2"},
        ],
    }))?;
    println!("{}", payoff(&request)?.break_evens[0]);
    Ok(())
}
