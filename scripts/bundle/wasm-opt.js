// Optimises a wasm module with Binaryen.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { targetFolder } from "./cargo.js";
import { contentHash } from "./content-hash.js";
import { run } from "./run.js";

// With --all-features it writes a module that Chromium rejects.
const FEATURES = ["bulk-memory", "reference-types", "nontrapping-float-to-int", "sign-ext", "multivalue", "simd"];

// Small functions, with like ones side by side, compress best. Rust's stack ends at address 0, far from any access.
const FOR_GZIP = ["--one-caller-inline-max-function-size=20", "--low-memory-unused", "--reorder-functions-by-name"];

/**
 * The last result of each level is kept, so that a change to CSS or JavaScript alone builds in seconds.
 * @param {string} path
 * @param {"-Oz" | "-O3"} level
 */
export function optimise(path, level) {
  const options = [level, ...(level === "-Oz" ? FOR_GZIP : []), "--strip-debug", "--strip-producers", ...FEATURES.map((feature) => `--enable-${feature}`)];
  const folder = join(targetFolder, "bundle");
  const [output, stamp] = ["wasm", "hash"].map((extension) => join(folder, `optimised${level}.${extension}`));
  const input = [readFileSync(path), readFileSync("node_modules/binaryen/package.json"), ...options];
  const hash = () => contentHash([...input, readFileSync(output)]);
  if (!existsSync(stamp) || !existsSync(output) || readFileSync(stamp, "utf8") !== hash()) {
    mkdirSync(folder, { recursive: true });
    run(["node_modules/.bin/wasm-opt", ...options, path, "--output", output]);
    writeFileSync(stamp, hash());
  }
  return readFileSync(output);
}
