// JavaScript values that JSON has no place for are read rightly or refused, never dropped.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

import { assertRefused, BULL_SPREAD, payoff, readPrices } from "./support.js";

const withSpot = (spot) => payoff({ ...BULL_SPREAD, spot });

const REFUSED = [
  ["NaN", NaN, "not-a-number"],
  ["Infinity", Infinity, "not-a-number"],
  ["-Infinity", -Infinity, "not-a-number"],
  ["a function", () => 980, "wrong-type"],
  ["a symbol", Symbol("980"), "wrong-type"],
  ["a Map", new Map(), "wrong-type"],
  ["a promise", Promise.resolve(980), "wrong-type"],
  ["a lone surrogate", "980\uD800", "damaged"],
  ["a toJSON that gives NaN", { toJSON: () => NaN }, "not-a-number"],
];

for (const [name, value, code] of REFUSED) {
  test(`${name} is refused, even in a field that may be left out`, () => {
    assertRefused(() => withSpot(value), code, "spot");
    assertRefused(() => payoff({ ...BULL_SPREAD, at: [990, value] }), code, "at[1]");
    assertRefused(() => payoff({ legs: [{ ...BULL_SPREAD.legs[0], price: value }] }), code, "legs[0].price");
  });
}

test("a Date is refused, since its day depends on the time zone", () => {
  for (const date of [new Date(), new Date(NaN)])
    assertRefused(() => payoff({ ...BULL_SPREAD, date }), "wrong-type", "date");
});

test("a BigInt, and an object that writes itself as text, are read exactly", () => {
  assert.deepEqual(withSpot(990n), withSpot("990"));
  assert.deepEqual(withSpot({ toJSON: () => "990.25" }), withSpot("990.25"));
});

test("undefined and null mean left out", () => {
  assert.deepEqual(payoff({ ...BULL_SPREAD, spot: undefined, schedule: null, other: undefined }), payoff(BULL_SPREAD));
  assertRefused(() => payoff({ ...BULL_SPREAD, at: [990, undefined] }), "required", "at[1]");
  assertRefused(() => payoff({ ...BULL_SPREAD, at: new Array(1) }), "required", "at[0]");
});

test("typed arrays are arrays", () => {
  const expected = payoff({ ...BULL_SPREAD, at: [970, 990] });
  for (const at of [Float64Array.of(970, 990), Int16Array.of(970, 990), BigInt64Array.of(970n, 990n)]) {
    assert.deepEqual(payoff({ ...BULL_SPREAD, at }), expected);
  }
});

test("inherited fields, getters and another realm's objects are read", () => {
  class Position {
    legs = BULL_SPREAD.legs;
    get spot() {
      return 990;
    }
  }
  const foreign = runInNewContext(`(${JSON.stringify({ ...BULL_SPREAD, spot: 990 })})`);
  assert.notDeepEqual(withSpot(990), payoff(BULL_SPREAD));
  for (const request of [new Position(), { __proto__: { spot: 990 }, ...BULL_SPREAD }, foreign]) {
    assert.deepEqual(payoff(request), withSpot(990));
  }
});

test("a field named __proto__ is unknown like any other", () => {
  assertRefused(() => payoff(JSON.parse('{"__proto__": {}}')), "unknown-field", "__proto__");
});

test("a cycle is refused where it closes, and a repeated object is no cycle", () => {
  const [leg] = BULL_SPREAD.legs;
  const request = { legs: [leg, leg] };
  assert.equal(payoff(request).maxLoss, "11200");
  request.legs.push(request);
  assertRefused(() => payoff(request), "wrong-type", "legs[2]");
});

test("runaway values are refused", () => {
  assertRefused(() => payoff({ legs: new Array(2 ** 32 - 1) }), "too-many", "legs");
  assertRefused(() => readPrices({ text: "1".repeat(40_000_000) }), "file-too-large", "text");
  const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);
  assert.throws(() => payoff({ legs: nest(100_000, (inner) => [inner]) }), { code: "wrong-type" });
  assert.throws(() => payoff({ legs: nest(30, (inner) => [inner, inner]) }), { code: "too-many" });
});
