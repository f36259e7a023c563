#![no_main]

use tfex_calc::{Money, Quantity, Rate, Volatility};

libfuzzer_sys::fuzz_target!(|typed: &str| {
    if let Ok(money) = typed.parse::<Money>() {
        assert_eq!(money.to_string().parse(), Ok(money));
    }
    if let Ok(rate) = typed.parse::<Rate>() {
        assert_eq!(rate.to_string().parse(), Ok(rate));
    }
    if let Ok(quantity) = typed.parse::<Quantity>() {
        assert_eq!(quantity.to_string().parse(), Ok(quantity));
    }
    if let Ok(volatility) = typed.parse::<Volatility>() {
        assert!(volatility.is_finite());
    }
});
