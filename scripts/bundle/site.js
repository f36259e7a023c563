// The static site.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";

import { bundle, bundleWithGlue } from "./assets.js";
import { contentHash } from "./content-hash.js";
import { previews } from "./previews.js";
import { rewrite } from "./rewrite.js";
import { withServiceWorker } from "./service-worker.js";
import { WASM_NAME } from "./wasm.js";

/** @import { Files } from "./main.js" */
/** @import { Module, SplitModule } from "./wasm.js" */

const COPIED = ["manifest.webmanifest", "icon.svg", "icon-192.png", "icon-512.png"];

/**
 * Leaves the workbook reader out of the site's script.
 * @type {import("esbuild").Plugin}
 */
const READER_APART = {
  name: "reader-apart",
  setup({ onResolve }) {
    onResolve({ filter: /\/workbook-loader\.js$/ }, () => ({ path: resolve("www/js/workbook-downloader.js") }));
  },
};

/** @returns {Files} */
function examples() {
  if (!existsSync("www/examples")) return {};
  const paths = readdirSync("www/examples", { recursive: true, encoding: "utf8" }).map((name) => `examples/${name}`);
  const files = paths.filter((path) => statSync(join("www", path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join("www", path))]));
}

/**
 * A file whose name changes with its content, so that no cache pairs one version's script with another's wasm.
 * @param {string} plainName
 * @param {string | Buffer} content
 */
function asset(plainName, content) {
  const { name, ext } = parse(plainName);
  return { path: `assets/${name}-${contentHash([content])}${ext}`, content };
}

/** @param {string} path */
const preloadLink = (path) => `<link rel="preload" href="${path}" as="fetch" crossorigin />`;

/**
 * For each group, the links that www/js/groups.js uses to fetch its files early.
 * @param {Array<{path: string, groups: string[]}>} pieces
 * @param {Array<{name: string, group?: string}>} pages
 */
function preloadTemplates(pieces, pages) {
  return [...new Set(pieces.flatMap(({ groups }) => groups))].map((group) => {
    const names = pages.filter((page) => page.group === group).map(({ name }) => name);
    if (names.length === 0) throw new Error(`The build expected a page in the group "${group}"`);
    const links = pieces.filter(({ groups }) => groups.includes(group)).map(({ path }) => preloadLink(path));
    return `<template data-pages="${names.join(" ")}">${links.join("")}</template>`;
  });
}

/**
 * @param {Module & {html: string}} page
 * @param {SplitModule} split
 * @param {Files} downloads What the site links to, which also works offline.
 * @returns {Promise<Files>}
 */
export async function siteFiles(page, split, downloads) {
  const wasm = asset("tfex-calc.wasm", split.wasm);
  const pieces = split.pieces.map(({ name, groups, wasm }) => ({ name, groups, ...asset(name, wasm) }));
  const workbook = asset("workbook.js", await bundle("www/js/workbook.js", { format: "esm" }));
  const bundled = await bundleWithGlue("www/js/site.js", split.gluePath, {
    plugins: [READER_APART],
    // wasm-bindgen lists the splitter's loader once for each group.
    logOverride: { "duplicate-object-key": "silent" },
  });
  const code = rewrite(bundled, [
    [`../${WASM_NAME}`, `./${basename(wasm.path)}`],
    ["./workbook.js", `./${basename(workbook.path)}`],
    ...pieces.map(({ name, path }) => /** @type {[string, string]} */ ([`./${name}`, `./${basename(path)}`])),
  ]);
  const script = asset("site.js", code);
  const styles = asset("site.css", await bundle("www/css/site.css"));
  const additions = [
    preloadLink(wasm.path),
    '<link rel="manifest" href="manifest.webmanifest" />',
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    '<meta name="service-worker" content="sw.js" />',
    '<script async src="start-check.js"></script>',
  ];
  const { templates, pages } = await previews(page);
  const index = rewrite(page.html, [
    ["js/site.js", script.path],
    ["css/site.css", styles.path],
    [/\s*<\/head>/g, `${additions.map((tag) => `\n    ${tag}`).join("")}\n  </head>`],
    ["</body>", [...templates, ...preloadTemplates(pieces, pages), "</body>"].join("\n")],
  ]);

  const files = {
    "index.html": index,
    "start-check.js": await bundle("www/js/start-check.js", { format: "iife" }),
    ...Object.fromEntries([script, workbook, styles, wasm, ...pieces].map(({ path, content }) => [path, content])),
    ...Object.fromEntries(COPIED.map((name) => [name, readFileSync(`www/${name}`)])),
    ...downloads,
  };
  return { ...(await withServiceWorker(files)), ...examples() };
}
