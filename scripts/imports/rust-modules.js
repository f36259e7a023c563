// Reads a crate's modules, without their tests, and the paths that each one writes.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

import { Language, Parser } from "web-tree-sitter";

/**
 * @typedef {import("web-tree-sitter").Node} Node
 * @typedef {object} Module
 * @property {string} file
 * @property {string} folder Where its children's files are.
 * @property {Module} [parent]
 * @property {Map<string, Module>} children
 * @property {Map<string, string[]>} imported The path behind each name that a `use` brings in.
 * @property {string[][]} paths Those in its code and its private `use` lines.
 */

await Parser.init();
const grammar = createRequire(import.meta.url).resolve("tree-sitter-rust/tree-sitter-rust.wasm");
const parser = new Parser().setLanguage(await Language.load(grammar));

const TEST_ATTRIBUTE = /^#\[(test\]|cfg\((all\()?test\b)/;
const SEGMENT = /^(identifier|type_identifier|crate|super|self)$/;
const WITHOUT_PATHS = /comment|string_literal|visibility_modifier|lifetime/;

/** @param {string} file */
const parse = (file) => /** @type {Node} */ (parser.parse(readFileSync(file, "utf8"))?.rootNode);

/**
 * Each path in a `use`, with the name that it is given.
 * @param {Node} node
 * @param {string[]} prefix
 * @returns {{name: string, path: string[]}[]}
 */
function usedPaths(node, prefix = []) {
  if (node.type === "use_list") return node.namedChildren.flatMap((child) => usedPaths(child, prefix));
  const written = node.type === "scoped_identifier" ? node : (node.childForFieldName("path") ?? node);
  const segments = written.text.split("::");
  const list = node.childForFieldName("list");
  if (list) return usedPaths(list, [...prefix, ...segments]);
  const path = [...prefix, ...segments].filter((segment, index) => index === 0 || segment !== "self");
  return [{ name: node.childForFieldName("alias")?.text ?? path[path.length - 1], path }];
}

/**
 * @param {Node} node
 * @param {Module} module
 */
function readUse(node, module) {
  const isReExport = node.firstChild?.type === "visibility_modifier";
  for (const { name, path } of usedPaths(/** @type {Node} */ (node.childForFieldName("argument")))) {
    if (name !== "*") module.imported.set(name, path);
    // A glob cannot be followed name by name, so it counts as an import.
    if (!isReExport || name === "*") module.paths.push(path);
  }
}

/**
 * @param {Node} node
 * @param {Module} parent
 */
function readMod(node, parent) {
  const name = node.childForFieldName("name")?.text ?? "";
  const body = node.childForFieldName("body");
  const folder = join(parent.folder, name);
  const file = body ? parent.file : existsSync(`${folder}.rs`) ? `${folder}.rs` : join(folder, "mod.rs");
  parent.children.set(name, readModule(body ?? parse(file), { file, folder, parent }));
}

/**
 * Notes a node's `use` and `mod` items in the module, and yields the rest as tokens: a macro's input has no other form.
 * @param {Node} node
 * @param {Module} module
 * @returns {Generator<Node>}
 */
function* codeTokens(node, module) {
  let isTest = false;
  for (const child of node.children) {
    const { type } = child;
    if (WITHOUT_PATHS.test(type)) continue;
    if (type === "attribute_item" && TEST_ATTRIBUTE.test(child.text)) isTest = true;
    else if (isTest) isTest = type === "attribute_item";
    else if (type === "use_declaration") readUse(child, module);
    else if (type === "mod_item") readMod(child, module);
    else if (child.childCount > 0) yield* codeTokens(child, module);
    else yield child;
  }
}

/**
 * @param {Node} body
 * @param {Pick<Module, "file" | "folder" | "parent">} place
 */
function readModule(body, place) {
  /** @type {Module} */
  const module = { ...place, children: new Map(), imported: new Map(), paths: [] };
  /** @type {string[]} */
  let path = [];
  let previous = "";
  for (const { type, text } of codeTokens(body, module)) {
    if (SEGMENT.test(type) || text === "$crate") {
      if (previous !== "::") path = [];
      if (previous !== "::" && previous !== ".") module.paths.push(path);
      path.push(text.replace("$", ""));
    } else if (type !== "::") path = [];
    previous = type;
  }
  return module;
}

/** @param {string} file The crate's `lib.rs`. */
export const readCrate = (file) => readModule(parse(file), { file, folder: dirname(file) });
