// Whole boards at once. Their arrays cross into the wasm as they are, not as JSON.

import { callWasm } from "./call.js";
import { refusal } from "./error.js";
import { MOST_VALUES, requestJson } from "./request.js";
import * as wasm from "./tfex-calc.js";
import { fieldsOf, isList, kindOf } from "./values.js";

/**
 * @param {unknown} list
 * @param {string} field
 */
function asFloats(list, field) {
  if (list === undefined || list === null) throw refusal("required", field, "This is required.");
  if (!isList(list)) throw refusal("wrong-type", field, "Expected a Float64Array or an array of numbers.");
  if (list.length > MOST_VALUES)
    throw refusal("too-many", field, `Too many: the limit is ${MOST_VALUES}.`, MOST_VALUES);
  if (list instanceof Float64Array) return list;
  const floats = new Float64Array(list.length);
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    // Left to itself, a Float64Array reads null and "" as zero.
    if (typeof item !== "number")
      throw refusal("wrong-type", `${field}[${index}]`, "Expected a number, or NaN for none.");
    floats[index] = item;
  }
  return floats;
}

/**
 * @param {typeof wasm.optionValues} solve
 * @param {string} field The array that goes with the strikes.
 * @returns {(request: object) => Float64Array}
 */
function batch(solve, field) {
  return (request) =>
    callWasm(() => {
      if (kindOf(request) !== "Object")
        throw refusal(request == null ? "required" : "wrong-type", "", "A request object is required.");
      const { strikes, [field]: figures, ...shared } = Object.fromEntries(fieldsOf(request));
      return solve(requestJson(shared), asFloats(strikes, "strikes"), asFloats(figures, field));
    });
}

/** @type {typeof import("./api.js").optionValues} */
export const optionValues = batch(wasm.optionValues, "volatilities");

/** @type {typeof import("./api.js").impliedVolatilities} */
export const impliedVolatilities = batch(wasm.impliedVolatilities, "prices");
