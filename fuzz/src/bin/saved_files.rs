#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| tfex_calc::fuzzing::saved_file(text));
