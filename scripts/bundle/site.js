// The static site and its service worker.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

import { bundle, bundleWithGlue } from "./assets.js";
import { contentHash } from "./content-hash.js";
import { rewrite, versioned } from "./rewrite.js";
import { WASM_NAME } from "./wasm.js";

/** @import { Files } from "./main.js" */
/** @import { Module } from "./wasm.js" */

/** @returns {Files} */
function examples() {
  if (!existsSync("www/examples")) return {};
  const paths = readdirSync("www/examples", { recursive: true, encoding: "utf8" }).map((name) => `examples/${name}`);
  const files = paths.filter((path) => statSync(join("www", path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join("www", path))]));
}

/**
 * @param {Module & {html: string}} page
 * @param {Files} downloads What the site links to, which also works offline.
 * @returns {Promise<Files>}
 */
export async function siteFiles({ html, wasm, gluePath }, downloads) {
  const wasmAddress = versioned(WASM_NAME, wasm);
  const workbook = await bundle("www/js/workbook.js", { format: "esm" });
  const workbookAddress = versioned("js/workbook.js", workbook);
  const script = rewrite(await bundleWithGlue("www/js/site.js", gluePath, { external: ["./workbook.js"] }), [
    [WASM_NAME, wasmAddress],
    ["./workbook.js", `../${workbookAddress}`],
  ]);
  const styles = await bundle("www/css/site.css");
  const scriptAddress = versioned("js/site.js", script);
  const stylesAddress = versioned("css/site.css", styles);
  const additions = [
    `<link rel="preload" href="${wasmAddress}" as="fetch" crossorigin />`,
    '<meta name="service-worker" content="sw.js" />',
  ];
  const index = rewrite(html, [
    ["js/site.js", scriptAddress],
    ["css/site.css", stylesAddress],
    [/\s*<\/head>/g, `${additions.map((tag) => `\n    ${tag}`).join("")}\n  </head>`],
  ]);

  const byAddress = {
    "index.html": index,
    [scriptAddress]: script,
    [workbookAddress]: workbook,
    [stylesAddress]: styles,
    [wasmAddress]: wasm,
    "icon.svg": readFileSync("www/icon.svg"),
    ...downloads,
  };
  const site = { version: contentHash(Object.values(byAddress)), addresses: Object.keys(byAddress) };
  return {
    ...Object.fromEntries(Object.entries(byAddress).map(([address, content]) => [address.split("?")[0], content])),
    "sw.js": await bundle("www/js/service-worker.js", { define: { SITE: JSON.stringify(site) } }),
    ...examples(),
  };
}
