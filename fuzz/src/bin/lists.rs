#![no_main]

use tfex_calc::{Value, calculate, decode_text, json};

/// Answers each question with a choice that the file's length picks. None may be asked twice.
fn read(name: &str, text: &str) -> Option<Value> {
    let mut answers: Vec<Value> = Vec::new();
    while answers.len() < 20 {
        let error = match calculate(name, &json!({"text": text, "answers": answers})) {
            Ok(list) => return Some(list),
            Err(error) => error,
        };
        let question = error.question()?;
        let choice = question.choices[(text.len() + answers.len()) % question.choices.len()];
        let answer = json!({"column": question.column, "cell": question.cell, "choice": choice});
        assert!(!answers.contains(&answer), "{error}");
        answers.push(answer);
    }
    None
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let Ok(text) = decode_text(file) else { return };
    read("readPortfolio", &text);
    if let Some(list) = read("readTrades", &text) {
        let account = json!({"date": "2026-12-21", "fills": list["fills"], "transfers": list["transfers"]});
        // What was read must be of the types that an account takes, whatever the account makes of it.
        if let Err(error) = tfex_calc::AccountSummaryRequest::try_from(account) {
            panic!("{error}");
        }
    }
});
