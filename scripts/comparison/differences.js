// Compares two files of answers to the same requests, and prints one example of each kind of difference.
// A field that was added breaks no program, so it is shown and does not fail.

import { readFileSync } from "node:fs";

const LONGEST_REQUEST = 400;
const ADDED = "was added";

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
const hasFields = (value) => typeof value === "object" && value !== null;

/**
 * The paths at which two answers differ, without the indexes of lists.
 * @param {unknown} before
 * @param {unknown} after
 * @param {string} path
 * @returns {string[]}
 */
function differences(before, after, path) {
  if (before === undefined) return [path.endsWith("[]") ? `${path} has more items` : `${path} ${ADDED}`];
  if (after === undefined) return [`${path} was removed`];
  if (!hasFields(before) || !hasFields(after)) return Object.is(before, after) ? [] : [`${path} changed`];
  const keys = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  return keys.flatMap((key) =>
    differences(before[key], after[key], Array.isArray(before) ? `${path}[]` : `${path}.${key}`),
  );
}

const [requests, before, after] = ["requests", "before", "after"].map((name) =>
  readFileSync(`${process.argv[2]}/${name}.jsonl`, "utf8").trimEnd().split("\n"),
);
/** @type {Map<string, {count: number, example: string}>} */
const kinds = new Map();
requests.forEach((request, index) => {
  if (before[index] === after[index]) return;
  const paths = differences(JSON.parse(before[index]), JSON.parse(after[index]), JSON.parse(request).call);
  for (const path of new Set(paths)) {
    const { count, example } = kinds.get(path) ?? { count: 0, example: request };
    kinds.set(path, { count: count + 1, example });
  }
});
for (const [path, { count, example }] of kinds) {
  console.log(`${path}, in ${count} answers, such as to\n  ${example.slice(0, LONGEST_REQUEST)}`);
}
const changes = [...kinds.keys()].filter((kind) => !kind.endsWith(ADDED)).length;
console.log(`${requests.length} requests, ${changes} kinds of change, ${kinds.size - changes} added fields`);
process.exitCode = changes > 0 ? 1 : 0;
