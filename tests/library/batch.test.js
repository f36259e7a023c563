import assert from "node:assert/strict";
import { test } from "node:test";

import { assertRefused, impliedVolatilities, optionValue, optionValues } from "./support.js";

const MARKET = { kind: "call", spot: 980, days: 60, rate: "2%", dividendYield: 0.03 };
const strikes = Float64Array.of(900, 950, 1000, 1050);
const volatilities = Float64Array.of(0.22, 0.2, 0.18, 0.19);

function assertClose(got, want, within) {
  assert.equal(got.length, want.length);
  got.forEach((value, index) =>
    assert.ok(Math.abs(value - want[index]) <= within, `[${index}]: ${value}, not ${want[index]}`),
  );
}

for (const kind of ["call", "put"]) {
  test(`a board of ${kind}s agrees with one option at a time, and gives its volatilities back`, () => {
    const market = { ...MARKET, kind };
    const prices = optionValues({ ...market, strikes, volatilities });
    assert.ok(prices instanceof Float64Array);
    const singly = strikes.map(
      (strike, index) => optionValue({ ...market, strike, volatility: volatilities[index] }).value,
    );
    assertClose(prices, singly, 1e-10);
    assertClose(impliedVolatilities({ ...market, strikes, prices }), volatilities, 1e-10);
  });
}

test("plain and other typed arrays give the same answer", () => {
  assert.deepEqual(
    optionValues({ ...MARKET, strikes: Int32Array.from(strikes), volatilities: [...volatilities] }),
    optionValues({ ...MARKET, strikes, volatilities }),
  );
});

test("a price with no volatility gives NaN, and leaves its neighbours alone", () => {
  const found = impliedVolatilities({ ...MARKET, strikes, prices: [1, NaN, 20, 5000] });
  assert.deepEqual([...found].map(Number.isNaN), [true, true, false, true]);
});

test("a result outlives later calls that grow the memory", () => {
  const first = optionValues({ ...MARKET, strikes, volatilities });
  const copy = first.slice();
  const many = (value) => new Float64Array(1_000_000).fill(value);
  assert.equal(optionValues({ ...MARKET, strikes: many(900), volatilities: many(0.22) }).at(-1), copy[0]);
  assert.deepEqual(first, copy);
});

test("wrong arrays and wrong shared figures are refused by name", () => {
  const refused = (change, code, field) =>
    assertRefused(() => optionValues({ ...MARKET, strikes, volatilities, ...change }), code, field);
  refused({ volatilities: [0.2] }, "length-mismatch", "volatilities");
  refused({ volatilities: undefined }, "required", "volatilities");
  refused({ volatilities: [0.2, null, 0.2, 0.2] }, "wrong-type", "volatilities[1]");
  refused({ strikes: "9000" }, "wrong-type", "strikes");
  refused({ strikes: new Float64Array(1_000_001) }, "too-many", "strikes");
  refused({ dividendYield: NaN }, "not-a-number", "dividendYield");
  refused({ prices: strikes }, "unknown-field", "prices");
});
