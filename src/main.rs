//! The WebAssembly module. Its exports are in the library's `js` and `ui` features; only a binary gets full LTO.

use tfex_calc as _;

fn main() {}
