//! Runs a calculation on a file as a user would open it, and prints the result as JSON.
//!
//!     cargo run --example read_file -- readMarginSheet tests/fixtures/margin-2023.tsv
//!     cargo run --example read_file -- optionBoard board.csv '{"spot": 980.92, "days": 32, "rate": "1%"}'

use std::error::Error;
use std::process::ExitCode;
use std::{env, fs};

use serde_json::{Map, Value};
use tfex_calc::{calculate, decode_text};

fn run(arguments: &[String]) -> Result<Value, Box<dyn Error>> {
    let [name, path, rest @ ..] = arguments else {
        return Err("usage: read_file CALCULATION FILE [JSON]".into());
    };
    let mut request: Map<String, Value> =
        serde_json::from_str(rest.first().map_or("{}", String::as_str))?;
    request.insert("text".into(), decode_text(&fs::read(path)?)?.into());
    Ok(calculate(name, &request.into())?)
}

fn main() -> ExitCode {
    match run(&env::args().skip(1).collect::<Vec<_>>()) {
        Ok(result) => {
            println!("{result:#}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
