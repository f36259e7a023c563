// Turns the JSON Schema of the Rust requests and results into the library's functions, their types and their list,
// and the list of calculators into the element's type and the pages that the browser tests visit.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { compile } from "json-schema-to-typescript";
import { format } from "prettier";

import { targetFolder } from "./bundle/cargo.js";
import { run } from "./bundle/run.js";

/**
 * @typedef {import("json-schema-to-typescript").JSONSchema} Schema
 * @typedef {{name: string, summary: string, request: string, result: string}} Calculation
 * @typedef {{name: string, modes: string[]}} Page
 */

const BANNER = "// Generated from the Rust types by `scripts/types`.\n";
const FUNCTIONS_PAGE = `# Functions

<!-- Generated from src/wire/calculations.rs by scripts/types. -->

Each takes one request and gives one result, as the [API](api.md) describes. In Rust the names are in snake case.

| Function | Gives |
|---|---|
`;
const OPTIONS = { bannerComment: "", additionalProperties: false, style: { printWidth: 120 } };

/** @returns {{functions: Calculation[], types: Record<string, Schema>, pages: Page[]}} */
function fromRust() {
  mkdirSync(targetFolder, { recursive: true });
  const env = { SCHEMA_FILE: join(targetFolder, "schema.json"), PAGES_FILE: join(targetFolder, "pages.json") };
  run(["cargo", "test", "--quiet", "--all-features", "--lib", "--", "wire::schema", "ui::page_list"], { env });
  const [schema, pages] = Object.values(env).map((path) => JSON.parse(readFileSync(path, "utf8")));
  return { ...schema, pages };
}

/**
 * The rest of that file is written by hand.
 * @param {Page[]} pages
 */
function elementTypes(pages) {
  const union = pages.map(({ name }) => `\n  | "${name}"`).join("");
  return readFileSync("www/element.d.ts", "utf8").replace(/(?<=type CalculatorName =)[^;]*/, union);
}

/** @param {Page[]} pages */
function modesByPage(pages) {
  const modes = Object.fromEntries(pages.map(({ name, modes }) => [name, modes.filter(Boolean)]));
  return format(JSON.stringify(modes), { parser: "json", ...OPTIONS.style });
}

/** @param {string} doc */
function inJavaScriptTerms(doc) {
  /** @param {string} name */
  const camelCase = (name) => name.replace(/_([a-z0-9])/g, (_, letter) => letter.toUpperCase());
  const withoutExamples = doc.split("\n\n```")[0];
  return withoutExamples
    .replaceAll("`None`", "null")
    .replace(/\[(`[^`]+`)\](\([^)]*\))?/g, "$1")
    .replace(/`[a-z0-9_]+`/g, camelCase);
}

/**
 * Refers to other types by name, so that each is declared once, and lets a request take a frozen list.
 * @param {string} key
 * @param {any} value
 */
function adapt(key, value) {
  if (key === "description" && typeof value === "string") return inJavaScriptTerms(value);
  if (value?.$ref) return { description: value.description, tsType: value.$ref.split("/").pop() };
  if (value?.anyOf) return { ...value, anyOf: value.anyOf.flatMap((/** @type {Schema} */ one) => one.anyOf ?? one) };
  if (value?.prefixItems) return { ...value, items: value.prefixItems, prefixItems: undefined };
  if (value?.readOnly) {
    const item = value.items.tsType ?? [value.items.type].flat().join(" | ");
    return { description: value.description, tsType: `ReadonlyArray<${item}>` };
  }
  return value;
}

const { functions, types, pages } = fromRust();
const declarations = functions.map(
  ({ name, summary, request, result }) =>
    `/** ${summary} */\nexport function ${name}(request: ${request}): ${result};\n`,
);
for (const [name, schema] of Object.entries(types)) {
  declarations.push(await compile(JSON.parse(JSON.stringify(schema), adapt), name, OPTIONS));
}
const exported = functions.map(({ name }) => `export const ${name} = calculation("${name}");\n`);
const rows = functions.map(({ name, summary }) => `| \`${name}\` | ${summary} |\n`).sort();
const files = {
  "docs/functions.md": FUNCTIONS_PAGE + rows.join(""),
  "www/lib/calculations.d.ts": [BANNER, ...declarations].join("\n"),
  "www/lib/calculations.js": [BANNER, 'import { calculation } from "./call.js";\n', exported.join("")].join("\n"),
  "www/element.d.ts": elementTypes(pages),
  "tests/browser/support/modes.json": await modesByPage(pages),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) throw new Error(`${path} is out of date. Run scripts/types.`);
}
