// Works out again each table of tests/cases that names this script, without the product, and fails where one differs.

import { readdirSync, readFileSync } from "node:fs";

import * as calculations from "./reference/calculations.js";

const FOLDER = new URL("../tests/cases/", import.meta.url);

/**
 * The expected figures that `got` does not have. docs/cases.md says how they are written.
 * @param {any} want
 * @param {any} got
 * @param {string} path
 * @returns {string[]}
 */
function faults(want, got, path) {
  /** @param {boolean} holds */
  const unless = (holds) => (holds ? [] : [`${path} is ${JSON.stringify(got)}, not ${JSON.stringify(want)}`]);
  if (typeof want === "string" && want.startsWith("~")) {
    const [, decimals = ""] = want.split(".");
    return unless(Math.abs(got - Number(want.slice(1))) <= 0.5 / 10 ** decimals.length);
  }
  if (typeof want !== "object") return unless(`${want}` === `${got}`);
  if ("within" in want) return unless(Math.abs(got - want.near) <= want.within);
  if (Array.isArray(want) && want.length !== got?.length) return unless(false);
  return Object.entries(want).flatMap(([key, value]) => faults(value, got?.[key], `${path}.${key}`));
}

/** @type {Array<{name: string, call: keyof typeof calculations, input: object, expect: object}>} */
const cases = readdirSync(FOLDER)
  .flatMap((file) => JSON.parse(readFileSync(new URL(file, FOLDER), "utf8")))
  .filter((table) => table.script === "scripts/check-cases.js")
  .flatMap((table) => table.cases);
const found = cases.flatMap(({ name, call, input, expect }) =>
  faults(expect, calculations[call](input), `${name}: ${call}`),
);

for (const fault of found) console.log(fault);
console.log(`${cases.length} cases were worked out again, and ${found.length} figures differ`);
if (found.length > 0 || cases.length === 0) process.exit(1);
