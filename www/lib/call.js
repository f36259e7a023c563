// Calls into the wasm module.

import { CalcError } from "./error.js";
import { assertLoaded } from "./load.js";
import { requestJson } from "./request.js";
import { calculate } from "./tfex-calc.js";

/**
 * Runs `call`, turning the JSON that the module throws into a CalcError.
 * @template T
 * @param {() => T} call
 */
export function callWasm(call) {
  assertLoaded();
  try {
    return call();
  } catch (thrown) {
    throw typeof thrown === "string" ? new CalcError(JSON.parse(thrown)) : thrown;
  }
}

/**
 * @param {string} name
 * @returns {(request: unknown) => unknown}
 */
export function calculation(name) {
  return (request) => JSON.parse(callWasm(() => calculate(name, requestJson(request))));
}
