import assert from "node:assert/strict";
import { test } from "node:test";

import * as calculations from "../../dist/lib/index.js";
import { assertRefused, BULL_SPREAD, CalcError, optionValues, payoff } from "./support.js";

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

test("a refusal and a note give their figures as data", () => {
  const [leg] = BULL_SPREAD.legs;
  const number = (value) => [{ type: "number", value }];
  assert.throws(() => payoff({ legs: [{ ...leg, price: 2e9 }] }), { code: "too-large", figures: number("1000000000") });
  assert.throws(() => payoff({}), { code: "required", figures: [] });
  const { notes } = payoff({ legs: [{ ...leg, price: "28.05" }] });
  assert.deepEqual(notes.find(({ code }) => code === "off-tick").figures, number("0.1"));
});

test("a refusal from outside the wasm gives its figures too", () => {
  const hasItsLimit = ({ code, figures: [{ type, value }], message }) =>
    code === "too-many" && type === "number" && message.includes(` ${value}`);
  const endless = new Array(2 ** 32 - 1);
  assert.throws(() => payoff({ legs: endless }), hasItsLimit);
  assert.throws(() => optionValues({ strikes: endless, volatilities: [] }), hasItsLimit);
  assert.throws(() => payoff(), { code: "required", figures: [] });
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
