// Calls into the wasm module.

import { CalcError } from "./error.js";
import { assertLoaded } from "./load.js";
import { requestJson } from "./request.js";
import { calculate } from "./tfex-calc.js";

/**
 * Runs `call`, turning the fields that the module throws into a CalcError.
 * @template T
 * @param {() => T} call
 */
export function callWasm(call) {
  assertLoaded();
  try {
    return call();
  } catch (thrown) {
    throw thrown instanceof Error ? thrown : new CalcError(/** @type {CalcError} */ (thrown));
  }
}

/**
 * @param {string} name
 * @returns {(request: unknown) => unknown}
 */
export function calculation(name) {
  return (request) => callWasm(() => calculate(name, requestJson(request)));
}
