// Optimises a wasm module with Binaryen.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { targetFolder } from "./cargo.js";
import { contentHash } from "./content-hash.js";

import { run } from "./run.js";

// With --all-features it writes a module that Chromium rejects.
const FEATURES = ["bulk-memory", "reference-types", "nontrapping-float-to-int", "sign-ext", "multivalue"];

const LEVELS = { size: ["-Oz"], speed: ["-O3", "--enable-simd"] };

/**
 * @param {string} input
 * @param {string[]} level
 * @param {string} output
 */
function wasmOpt(input, level, output) {
  const options = [...level, "--strip-debug", "--strip-producers", ...FEATURES.map((name) => `--enable-${name}`)];
  // It warns of the splitter's names, which it then strips.
  run(["node_modules/.bin/wasm-opt", ...options, input, "--output", output], { isQuiet: true });
}

/**
 * The last result for each module is kept, so that a change to CSS or JavaScript alone builds in seconds.
 * @param {string} path
 * @param {keyof typeof LEVELS} aim
 */
export function optimise(path, aim) {
  const folder = join(targetFolder, "bundle");
  const name = `${basename(dirname(path))}-${basename(path, ".wasm")}-optimised`;
  const [output, stamp] = ["wasm", "hash"].map((extension) => join(folder, `${name}.${extension}`));
  const recipe = ["package-lock.json", ...readdirSync("scripts/bundle").map((file) => `scripts/bundle/${file}`)];
  const hash = () => contentHash([path, ...recipe, output].map((file) => readFileSync(file)));
  if (!existsSync(stamp) || !existsSync(output) || readFileSync(stamp, "utf8") !== hash()) {
    mkdirSync(folder, { recursive: true });
    wasmOpt(path, LEVELS[aim], output);
    writeFileSync(stamp, hash());
  }
  return readFileSync(output);
}
