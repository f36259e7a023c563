//! Answers each line of standard input, `{"call": "payoff", "input": {…}}`, with its result or its error as a line of JSON.

use std::error::Error;
use std::io::{BufWriter, Write, stdin, stdout};

use tfex_calc::{Value, calculate, json};

fn main() -> Result<(), Box<dyn Error>> {
    let mut out = BufWriter::new(stdout());
    for line in stdin().lines() {
        let case: Value = line?.parse()?;
        let answer = match calculate(case["call"].as_str().unwrap_or_default(), &case["input"]) {
            Ok(result) => json!({"result": result}),
            Err(error) => {
                json!({"error": {"code": error.cause().code(), "field": error.field(), "message": error.to_string()}})
            }
        };
        writeln!(out, "{answer}")?;
    }
    Ok(())
}
