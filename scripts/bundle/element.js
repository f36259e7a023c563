// The <tfex-calc> element, as a classic script and as a module. Both use the wasm that has every page.

import { readFileSync } from "node:fs";

import { bundleWithGlue, CLASSIC_SCRIPT } from "./assets.js";
import { contentHash } from "./content-hash.js";
import { rewrite } from "./rewrite.js";
import { WASM_NAME } from "./wasm.js";

/**
 * @param {import("./wasm.js").Module} page
 * @returns {Promise<import("./main.js").Files>}
 */
export async function elementFiles({ wasm, gluePath }) {
  // In ASCII, because a classic script is read in the encoding of the host's page.
  const embed = await bundleWithGlue("www/js/embed.js", gluePath, { ...CLASSIC_SCRIPT, charset: "ascii" });
  return {
    // Hosts copy the wasm by name, so its version can only be in the query.
    "embed.js": rewrite(embed, [[WASM_NAME, `${WASM_NAME}?v=${contentHash([wasm])}`]]),
    [WASM_NAME]: wasm,
    // A bundler needs the wasm's plain name, and adds a hash of its own.
    "element.js": await bundleWithGlue("www/js/element-module.js", gluePath),
    "element.d.ts": readFileSync("www/element.d.ts"),
  };
}
