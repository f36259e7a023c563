import assert from "node:assert/strict";
import { test } from "node:test";

import * as calculations from "../../dist/lib/index.js";
import { assertRefused, BULL_SPREAD, CalcError, payoff } from "./support.js";

const NOT_CALCULATIONS = ["default", "CalcError", "decodeText", "today"];

test("a refusal is an Error with a name, code, field and message", () => {
  const call = () => payoff({ legs: [{ ...BULL_SPREAD.legs[0], price: "1,5" }] });
  assert.throws(call, Error);
  assert.throws(call, CalcError);
  assert.throws(call, {
    name: "CalcError",
    code: "ambiguous-number",
    field: "legs[0].price",
    message: /^legs\[0]\.price: This could/,
  });
});

test("every calculation refuses a misspelt field, a missing request and one that is no object", () => {
  for (const [name, calculate] of Object.entries(calculations)) {
    if (NOT_CALCULATIONS.includes(name)) continue;
    const arrays = {
      optionValues: { strikes: [], volatilities: [] },
      impliedVolatilities: { strikes: [], prices: [] },
    }[name];
    assertRefused(() => calculate({ ...arrays, spto: 1 }), "unknown-field", "spto");
    for (const missing of [undefined, null]) assertRefused(() => calculate(missing), "required", "");
    for (const wrong of ["{}", 1, true, []]) assertRefused(() => calculate(wrong), "wrong-type", "");
  }
});

test("the library still works after thousands of refusals", () => {
  for (let count = 0; count < 20_000; count++) assert.throws(() => payoff({ legs: [] }), CalcError);
  assert.deepEqual(payoff(BULL_SPREAD).breakEvens, ["987.8"]);
});

test("an error of the caller's own passes through", () => {
  const own = new RangeError("from a getter");
  const request = Object.defineProperty({}, "legs", { enumerable: true, get: () => assert.fail(own) });
  assert.throws(
    () => payoff(request),
    (error) => error === own,
  );
});
