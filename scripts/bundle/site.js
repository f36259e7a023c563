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
/** @import { Module } from "./wasm.js" */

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

/**
 * @param {Module & {html: string}} page
 * @param {Files} downloads What the site links to, which also works offline.
 * @returns {Promise<Files>}
 */
export async function siteFiles(page, downloads) {
  const wasm = asset("tfex-calc.wasm", page.wasm);
  const workbook = asset("workbook.js", await bundle("www/js/workbook.js", { format: "esm" }));
  const code = rewrite(await bundleWithGlue("www/js/site.js", page.gluePath, { plugins: [READER_APART] }), [
    [`../${WASM_NAME}`, `./${basename(wasm.path)}`],
    ["./workbook.js", `./${basename(workbook.path)}`],
  ]);
  const script = asset("site.js", code);
  const styles = asset("site.css", await bundle("www/css/site.css"));
  const additions = [
    `<link rel="preload" href="${wasm.path}" as="fetch" crossorigin />`,
    '<link rel="manifest" href="manifest.webmanifest" />',
    '<link rel="apple-touch-icon" href="icon-192.png" />',
    '<meta name="service-worker" content="sw.js" />',
    '<script async src="start-check.js"></script>',
  ];
  const index = rewrite(page.html, [
    ["js/site.js", script.path],
    ["css/site.css", styles.path],
    [/\s*<\/head>/g, `${additions.map((tag) => `\n    ${tag}`).join("")}\n  </head>`],
    ["</body>", `${await previews(page)}\n</body>`],
  ]);

  const files = {
    "index.html": index,
    "start-check.js": await bundle("www/js/start-check.js", { format: "iife" }),
    ...Object.fromEntries([script, workbook, styles, wasm].map(({ path, content }) => [path, content])),
    ...Object.fromEntries(COPIED.map((name) => [name, readFileSync(`www/${name}`)])),
    ...downloads,
  };
  return { ...(await withServiceWorker(files)), ...examples() };
}
