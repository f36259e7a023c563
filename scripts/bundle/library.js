// The calculations alone, in a folder that works wherever it is copied.

import { readFileSync } from "node:fs";

import { bundleWithGlue } from "./assets.js";
import { WASM_NAME } from "./wasm.js";

/**
 * @param {import("./wasm.js").Module} library
 * @param {string} notices
 * @returns {Promise<import("./main.js").Files>}
 */
export async function libraryFiles({ wasm, gluePath }, notices) {
  return {
    "lib/index.js": await bundleWithGlue("www/lib/index.js", gluePath, { minify: false }),
    "lib/index.d.ts": readFileSync("www/lib/api.d.ts"),
    "lib/calculations.d.ts": readFileSync("www/lib/calculations.d.ts"),
    [`lib/${WASM_NAME}`]: wasm,
    "lib/package.json": '{ "type": "module" }\n',
    "lib/NOTICES.txt": notices,
  };
}
