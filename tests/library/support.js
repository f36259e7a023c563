import assert from "node:assert/strict";

import init, { CalcError } from "../../dist/lib/index.js";

await init();

export * from "../../dist/lib/index.js";

export const BULL_SPREAD = {
  legs: [
    { symbol: "S50H27C980", quantity: 1, price: "28.0" },
    { symbol: "S50H27C1000", quantity: -1, price: "20.2" },
  ],
};

export function assertRefused(call, code, field) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof CalcError, `not a CalcError: ${error}`);
    assert.deepEqual({ code: error.code, field: error.field }, { code, field });
    return true;
  });
}
