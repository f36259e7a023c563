#![no_main]

use tfex_calc::{Date, Month};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    if let Ok(date) = typed.parse::<Date>() {
        assert_eq!(date.to_string().parse(), Ok(date));
    }
    if let Ok(month) = typed.parse::<Month>() {
        assert_eq!(month.to_string().parse(), Ok(month));
    }
});
