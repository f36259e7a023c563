// The worked examples of tests/cases, through the built library. docs/cases.md says how figures are compared.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

import * as library from "./support.js";

const FOLDER = new URL("../cases/", import.meta.url);
const DECIMAL = /^-?\d+(\.\d+)?$/;

const isDecimal = (value) => typeof value === "string" && DECIMAL.test(value);
const withoutTrailingZeros = (text) => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);

function agrees(want, got) {
  const isNear = (target, within) => (typeof got === "number" || isDecimal(got)) && Math.abs(got - target) <= within;
  if (typeof want === "string" && want.startsWith("~")) {
    const [, decimals = ""] = want.split(".");
    return isNear(Number(want.slice(1)), 0.5001 / 10 ** decimals.length);
  }
  if (isDecimal(want)) return withoutTrailingZeros(want) === got;
  if (typeof want !== "object" || want === null) return want === got;
  if ("atLeast" in want) return Number(got) >= want.atLeast;
  if ("within" in want) return isNear(want.near, want.within);
  if (Array.isArray(want) && want.length !== got?.length) return false;
  return Object.entries(want).every(([key, value]) => agrees(value, got?.[key]));
}

function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    assert.equal(error.name, "CalcError");
  }
}

const files = readdirSync(FOLDER);
assert.notEqual(files.length, 0, "the case files were not found");

for (const file of files) {
  test(`the worked examples in ${file} hold`, () => {
    const tables = JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"));
    for (const example of tables.flatMap((table) => table.cases)) {
      const run = () => library[example.call](example.input);
      if (example.error) {
        assert.throws(run, { name: "CalcError", ...example.error }, JSON.stringify(example));
      } else {
        const result = example.mayRefuse ? unlessRefused(run) : run();
        if (!result) continue;
        const shown = `${JSON.stringify(example)}\n  got ${JSON.stringify(result)}`;
        assert.ok(agrees(example.expect ?? {}, result), shown);
        const codes = [...(result.notes ?? []), ...(result.reading?.notes ?? [])].map(({ code }) => code);
        for (const code of example.notes ?? []) {
          assert.equal(codes.includes(code.replace("!", "")), !code.startsWith("!"), shown);
        }
      }
    }
  });
}
