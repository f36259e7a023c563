// Optimises a wasm module with Binaryen.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { targetFolder } from "./cargo.js";
import { contentHash } from "./content-hash.js";
import { namedByRank } from "./function-order.js";
import { run } from "./run.js";
import { withSilentPanics } from "./silent-panics.js";

// With --all-features it writes a module that Chromium rejects.
const FEATURES = ["bulk-memory", "reference-types", "nontrapping-float-to-int", "sign-ext", "multivalue", "simd"];

// These passes save bytes by making code less alike, which costs more once it is gzipped.
const BAD_FOR_GZIP = ["memory-packing", "merge-similar-functions", "local-cse"];

const PASSES = {
  size: [
    ...["--flatten", "--rereloop", "-Oz", "-Oz", "--one-caller-inline-max-function-size=20"],
    // Rust's stack ends at address 0, far from any access.
    "--low-memory-unused",
    ...BAD_FOR_GZIP.map((pass) => `--skip-pass=${pass}`),
  ],
  speed: ["-O3"],
};

/**
 * @param {string} input
 * @param {string[]} passes
 * @param {string} output
 */
function wasmOpt(input, passes, output) {
  const options = [...passes, "--strip-debug", "--strip-producers", ...FEATURES.map((name) => `--enable-${name}`)];
  run(["node_modules/.bin/wasm-opt", ...options, input, "--output", output]);
}

/**
 * The last result for each module is kept, so that a change to CSS or JavaScript alone builds in seconds.
 * @param {string} path
 * @param {keyof typeof PASSES} aim
 */
export function optimise(path, aim) {
  const folder = join(targetFolder, "bundle");
  const name = `${basename(dirname(path))}-optimised`;
  const [output, stamp] = ["wasm", "hash"].map((extension) => join(folder, `${name}.${extension}`));
  const recipe = ["package-lock.json", ...readdirSync("scripts/bundle").map((file) => `scripts/bundle/${file}`)];
  const hash = () => contentHash([path, ...recipe, output].map((file) => readFileSync(file)));
  if (!existsSync(stamp) || !existsSync(output) || readFileSync(stamp, "utf8") !== hash()) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(output, aim === "size" ? withSilentPanics(readFileSync(path)) : readFileSync(path));
    wasmOpt(output, PASSES[aim], output);
    if (aim === "size") {
      writeFileSync(output, namedByRank(readFileSync(output)));
      wasmOpt(output, ["--reorder-functions-by-name"], output);
    }
    writeFileSync(stamp, hash());
  }
  return readFileSync(output);
}
