// Makes a panic trap at once, which lets wasm-opt drop the code that words its message. Every check stays.

import { readFunctions } from "./wasm-binary.js";

const PANICS = /^(core|alloc)\S*::(panicking::\w+|\w+_fail(ed)?|panic_\w+|handle_error|capacity_overflow)(::h\w{16})?$/;
/** No locals, `unreachable`, `end`. */
const TRAP = Buffer.from([0x00, 0x00, 0x0b]);

/** @param {Buffer} wasm A module with its names. */
export function withSilentPanics(wasm) {
  const { functions, write } = readFunctions(wasm);
  for (const panic of functions.filter(({ name }) => PANICS.test(name))) panic.body = TRAP;
  return write();
}
