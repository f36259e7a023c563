//! Every calculation answers extreme values with a result of its declared type or a named error.
//!
//! A request made of random values is nearly always refused at its first field. So each walk starts from a worked
//! example, changes one field at a time, and keeps the changes that are accepted, which piles extremes on extremes.

use std::fs::File;
use std::io::Write;
use std::panic::catch_unwind;
use std::sync::{LazyLock, Mutex};

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};
use tfex_calc::{BatchRequest, CalcError, Cause, calculate, implied_volatilities, option_values};

use crate::cases::all_cases;
use crate::declared::*;
use crate::support::*;

const STEPS: usize = 40;
const LONGEST_LIST: usize = 50_000;

const NUMBERS: [f64; 24] = [
    0.0,
    1e-10,
    1e-10,
    1e-6,
    0.1,
    0.9999999999,
    1.0,
    -1.0,
    -0.5,
    3.0,
    10.0,
    100.0,
    3660.0,
    36500.0,
    1e7,
    1e7,
    -1e7,
    9_999_999.0,
    1e9,
    1e9,
    -1e9,
    1e15,
    -1e15,
    5e-324,
];
const DATES: [&str; 7] = [
    "2000-01-01",
    "2000-01-31",
    "2009-12-29",
    "2026-12-29",
    "2036-12-30",
    "2090-01-01",
    "2099-12-31",
];
const SYMBOLS: [&str; 14] = [
    "S50F00",
    "S50Z99",
    "S50F00P0.0000000001",
    "S50Z99C1000000000",
    "S50Z26P1000000000",
    "S50Z26C0.0000000001",
    "PTTF00",
    "PTTZ99Z",
    "PTTF00Z99",
    "JRFF00",
    "BB3Z99",
    "RSS3F00",
    "EURUSDZ26",
    "GFG27",
];

fn odd_values() -> [Value; 14] {
    let texts = [
        "",
        "NaN",
        "79228162514264337593543950335",
        "999999999.9999999999",
        "\0",
    ]
    .map(Value::from);
    let others = [
        json!(null),
        json!(true),
        json!([]),
        json!({}),
        json!([[null]]),
        json!(1e308),
        json!(-1e308),
        json!(u64::MAX),
        json!(i64::MIN),
    ];
    [&texts[..], &others].concat().try_into().unwrap()
}

/// The random choices of one walk.
struct Dice<'a>(std::iter::Cycle<std::slice::Iter<'a, Index>>);

impl Dice<'_> {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        self.0.next().unwrap().get(choices).clone()
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.0.next().unwrap().index(count) == 0
    }

    fn text(&mut self, field: &str) -> &'static str {
        match field {
            "symbol" => self.pick(&SYMBOLS),
            "underlying" => self.pick(&["S50", "PTT", "JRF", "USDJPY"]),
            "sheet" => self.pick(&["newest", "2012-03-12"]),
            "text" => self.pick(&[
                "S50;1000000000;1000000000;0;1000000000;0;0\nPTT;0.0000000001;0;0;1000000000;1000000000;1000000000",
                "S50;0;0;0\nPTT;0;0;0",
                "1000000000;0.0000000001;0.0000000001\n0.0000000001;1000000000;1000000000",
            ]),
            _ if field.ends_with("chedule") => self.pick(&["s50-futures-2021-online", "stock-futures-2025"]),
            _ => self.pick(&DATES),
        }
    }

    fn value(&mut self, field: &str, of_type: &str) -> Value {
        let of_type = of_type.trim_end_matches(" | null");
        if let Some(item) = item_type(of_type) {
            return json!([self.value(field, item)]);
        }
        match (
            self.pick(&of_type.split(" | ").collect::<Vec<_>>()),
            of_type,
        ) {
            (_, "number | string") => self.pick(&NUMBERS).into(),
            ("string", _) => self.text(field).into(),
            ("boolean", _) => self.one_in(2).into(),
            ("FeeRates", _) => {
                json!({"tiers": [{"from": 1, "perContract": 1e9}], "valueRate": 0.1, "vatRate": 1})
            }
            (name, _) if DECLARED.unions.contains_key(name) => {
                self.pick(&DECLARED.unions[name]).into()
            }
            (name, _) => {
                // Small positive numbers suit nearly every field, and later steps change them.
                let mut start = |field, of_type: &str| match of_type {
                    "number | string" => json!(1),
                    _ if of_type.ends_with("null") => Value::Null,
                    _ => self.value(field, of_type),
                };
                DECLARED.interfaces[name]
                    .iter()
                    .map(|&(field, of_type)| (field, start(field, of_type)))
                    .collect()
            }
        }
    }

    fn change(&mut self, value: &mut Value, field: &str, of_type: &str) {
        let fields = of_type
            .split(" | ")
            .find_map(|name| DECLARED.interfaces.get(name));
        match (value, fields, item_type(of_type)) {
            (Value::Object(object), Some(fields), _) => {
                // A list holds many values, so it is chosen more often.
                let lists = fields
                    .iter()
                    .filter(|(name, _)| object.get(*name).is_some_and(|one| one[0].is_object()));
                let weighted: Vec<_> = fields
                    .iter()
                    .chain(lists.flat_map(|list| [list; 8]))
                    .collect();
                let &(field, of_type) = self.pick(&weighted);
                self.change(object.entry(field).or_insert(Value::Null), field, of_type);
            }
            (Value::Array(list), _, Some(item)) if !list.is_empty() => {
                let at = self.0.next().unwrap().index(list.len());
                if self.one_in(8) {
                    list.push(list[at].clone())
                } else {
                    self.change(&mut list[at], field, item)
                }
            }
            (value, ..) if self.one_in(8) => *value = self.pick(&odd_values()),
            (value, ..) => *value = self.value(field, of_type),
        }
    }
}

/// `scripts/compare` names a file here, to replay the walks on another commit.
static RECORD: LazyLock<Option<Mutex<File>>> = LazyLock::new(|| {
    Some(Mutex::new(
        File::create(std::env::var_os("WALKS_FILE")?).unwrap(),
    ))
});

fn record(call: &str, input: &Value) {
    if let Some(file) = &*RECORD {
        let line = json!({"call": call, "input": input}).to_string();
        writeln!(file.lock().unwrap(), "{line}").unwrap();
    }
}

/// Makes the call, and fails the test on a panic or a result of the wrong type.
fn survive(function: &Function, request: &Value) -> Result<(), CalcError> {
    record(function.name, request);
    let shown = || format!("{} {:.3000}", function.name, request.to_string());
    let result = catch_unwind(|| calculate(function.name, request))
        .unwrap_or_else(|_| panic!("{} panicked", shown()))?;
    assert_eq!(misfit(&result, function.result), None, "{}", shown());
    Ok(())
}

fn walk(function: &Function, starts: &[Value], choices: &[Index]) -> Value {
    let mut dice = Dice(choices.iter().cycle());
    let mut request = dice.pick(starts);
    for _ in 0..STEPS {
        let mut changed = request.clone();
        dice.change(&mut changed, "", function.request);
        if survive(function, &changed).is_ok() {
            request = changed;
        }
    }
    push_to_bounds(function, request, &mut dice)
}

/// The JSON pointer of each object in a request with the name of each number that it may hold.
fn number_fields(value: &Value, of_type: &str, pointer: &str) -> Vec<(String, &'static str)> {
    if let (Some(list), Some(item)) = (value.as_array(), item_type(of_type)) {
        return (0..list.len())
            .flat_map(|at| number_fields(&list[at], item, &format!("{pointer}/{at}")))
            .collect();
    }
    let fields = of_type
        .split(" | ")
        .find_map(|name| DECLARED.interfaces.get(name))
        .filter(|_| value.is_object());
    let within =
        |&(field, of_type): &(&'static str, &str)| match of_type.trim_end_matches(" | null") {
            "number | string" => vec![(pointer.to_owned(), field)],
            _ => number_fields(&value[field], of_type, &format!("{pointer}/{field}")),
        };
    fields.into_iter().flatten().flat_map(within).collect()
}

/// Products overflow only when every factor is at its bound, which single steps seldom reach.
fn push_to_bounds(function: &Function, mut request: Value, dice: &mut Dice) -> Value {
    for (pointer, field) in number_fields(&request, function.request, "") {
        let bounds = if dice.one_in(3) {
            [-1e7, -0.5, 1e-10, 1e-6, 1.0]
        } else {
            [1e15, 1e9, 1e7, 3660.0, 1.0]
        };
        let changed = bounds.into_iter().map(|bound| {
            let mut changed = request.clone();
            changed.pointer_mut(&pointer).unwrap()[field] = bound.into();
            changed
        });
        request = changed
            .into_iter()
            .find(|changed| survive(function, changed).is_ok())
            .unwrap_or(request);
    }
    request
}

/// Takes `walks` walks for each calculation, and hands on where each one ended.
fn walk_all(walks: u32, at_end: fn(&Function, Value)) {
    let cases = all_cases();
    assert!(
        DECLARED.functions.len() > 30,
        "the declarations were not understood"
    );
    for function in &DECLARED.functions {
        let is_start = |case: &&Value| {
            case["call"] == function.name && case["error"].is_null() && case["mayRefuse"].is_null()
        };
        let starts: Vec<Value> = cases
            .iter()
            .filter(is_start)
            .map(|case| case["input"].clone())
            .collect();
        assert!(
            !starts.is_empty(),
            "{} needs a worked example in tests/cases",
            function.name
        );
        let choices = prop::collection::vec(any::<Index>(), 8 * STEPS).no_shrink();
        let config = proptest::test_runner::contextualize_config(seeded(walks));
        let outcome = TestRunner::new(config).run(&choices, |choices| {
            at_end(function, walk(function, &starts, &choices));
            Ok(())
        });
        if let Err(proptest::test_runner::TestError::Fail(reason, _)) = outcome {
            panic!("{reason}");
        }
    }
}

#[test]
fn extreme_values_give_a_result_or_a_named_error() {
    walk_all(16, |function, request| {
        assert_eq!(
            survive(function, &request),
            Ok(()),
            "the same call failed later"
        )
    });
}

#[test]
fn every_list_has_a_limit_and_works_at_it() {
    walk_all(2, |function, request| {
        for (field, list) in request.as_object().unwrap() {
            let Some(list) = list.as_array().filter(|list| !list.is_empty()) else {
                continue;
            };
            let of_length = |length| {
                with(
                    &request,
                    json!({field: list.iter().cycle().take(length).collect::<Vec<_>>()}),
                )
            };
            let error = survive(function, &of_length(LONGEST_LIST + 1)).unwrap_err();
            assert_eq!(
                (error.cause(), error.field()),
                (Cause::TooMany, field.as_str())
            );
            let limit = error
                .to_string()
                .trim_end_matches('.')
                .rsplit(' ')
                .next()
                .unwrap()
                .parse()
                .unwrap();
            assert_ne!(
                survive(function, &of_length(limit)).map_err(|error| error.cause()),
                Err(Cause::TooMany)
            );
        }
    });
}

#[test]
fn anything_but_an_object_is_refused() {
    for function in &DECLARED.functions {
        for request in odd_values() {
            assert!(
                survive(function, &request).is_err(),
                "{} {request}",
                function.name
            );
        }
    }
}

#[test]
fn a_batch_refuses_unequal_lengths_and_over_a_million() {
    let request =
        BatchRequest::try_from(json!({"kind": "call", "spot": 900, "days": 30, "rate": 0}))
            .unwrap();
    let too_many = vec![1.0; 1_000_001];
    for batch in [option_values, implied_volatilities] {
        assert_eq!(
            batch(&request, &[900.0], &[]).unwrap_err().cause(),
            Cause::LengthMismatch
        );
        assert_eq!(
            batch(&request, &too_many, &too_many).unwrap_err().cause(),
            Cause::TooMany
        );
    }
}

proptest! {
    #![proptest_config(seeded(64))]

    /// A batch has no error for one entry, so it gives NaN exactly where the single calculation refuses.
    #[test]
    fn a_batch_agrees_with_single_calls_at_the_extremes(
        kind in select(&["call", "put"][..]),
        spot in select(&[1e-6, 1.0, 900.0, 1e9][..]),
        years in select(&[0.0, 5e-324, 1e-100, 1e-10, 0.25, 100.0][..]),
        rates in [select(&[-0.5, 0.0, 1.0][..]), select(&[-0.5, 0.0, 1.0][..])],
    ) {
        let shared = json!({"kind": kind, "spot": spot, "years": years, "rate": rates[0], "dividendYield": rates[1]});
        let request = BatchRequest::try_from(shared.clone()).unwrap();
        let values = [f64::NAN, f64::INFINITY, -1.0, 0.0, 5e-324, 1e-10, 1e-6, 0.2, 1.0, 10.0, 900.0, 1e9, 1e308];
        let (strikes, figures): (Vec<f64>, Vec<f64>) = values.iter().flat_map(|&a| values.map(|b| (a, b))).unzip();
        for (name, given, found, batch) in [
            ("optionValue", "volatility", "value", option_values(&request, &strikes, &figures)?),
            ("impliedVolatility", "price", "volatility", implied_volatilities(&request, &strikes, &figures)?),
        ] {
            for (at, got) in batch.into_iter().enumerate() {
                let single = with(&shared, json!({"strike": strikes[at], given: figures[at]}));
                let want = calculate(name, &single).ok();
                prop_assert_eq!(want.as_ref().and_then(|result| misfit(result, "OptionValue")), None, "{}", single);
                prop_assert_eq!(want.map(|result| float(&result[found])), (!got.is_nan()).then_some(got), "{}", single);
            }
        }
    }
}
