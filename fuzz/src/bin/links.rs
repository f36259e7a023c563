#![no_main]

libfuzzer_sys::fuzz_target!(|hash: &str| tfex_calc::fuzzing::link(hash));
