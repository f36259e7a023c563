// Loads the wasm module, once.

import instantiate from "./tfex-calc.js";

/** @import { WasmSource } from "./api.js" */

/** @type {Promise<void> | undefined} */
let loading;
let isLoaded = false;

/**
 * Node cannot fetch a file, so there it is read. An import of node:fs would trouble bundlers for the browser.
 * @param {WasmSource} source
 */
async function readIfFile(source) {
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (!files || !(typeof source === "string" || source instanceof URL)) return source;
  const address = String(source);
  if (/^(https?|data|blob):/i.test(address)) return source;
  return files.readFile(address.startsWith("file:") ? new URL(address) : address);
}

/** @param {WasmSource} [source] */
async function load(source) {
  // Most bundlers follow this form of URL and copy the wasm.
  await instantiate({ module_or_path: await readIfFile(source ?? new URL("./tfex-calc_bg.wasm", import.meta.url)) });
  isLoaded = true;
}

/** @type {typeof import("./api.js").default} */
export function init(source) {
  return (loading ??= load(source).catch((error) => {
    loading = undefined;
    throw error;
  }));
}

export function assertLoaded() {
  if (!isLoaded) throw new Error("tfex-calc is not loaded yet. Call `await init()` before any calculation.");
}
