// Compiles the crate into its two wasm modules.

import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

import { targetFolder, WASM_TARGET } from "./cargo.js";
import { run } from "./run.js";
import { optimise } from "./wasm-opt.js";

/** @typedef {{wasm: Buffer, gluePath: string}} Module */

export const WASM_NAME = "tfex-calc_bg.wasm";

// Vector moves copy a decimal in one instruction. The page goes without, as early iOS 16 ran them wrongly.
const SIMD = "-Ctarget-feature=+simd128";

const CARGO_HOME = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const RUST_SOURCE = join(run(["scripts/with-wasm", "rustc", "--print", "sysroot"]).trim(), "lib/rustlib/src/rust");

/**
 * Panic messages name source files, so the folders of this machine are renamed. The crate's own are relative.
 * @param {string[]} command
 * @param {string[]} moreFlags For rustc.
 */
function compile(command, moreFlags = []) {
  const flags = [`--remap-path-prefix=${CARGO_HOME}=cargo`, `--remap-path-prefix=${RUST_SOURCE}=rust`];
  const env = { CARGO_ENCODED_RUSTFLAGS: [...flags, ...moreFlags].join("\x1f") };
  process.stderr.write(run(["scripts/with-wasm", ...command], { env }));
}

/**
 * @param {string} folder Where wasm-bindgen's output is.
 * @param {"size" | "speed"} aim
 * @returns {Module}
 */
function finish(folder, aim) {
  const wasm = optimise(join(folder, WASM_NAME), aim);
  const leak = [CARGO_HOME, RUST_SOURCE, join(process.cwd(), "src"), targetFolder].find((path) => wasm.includes(path));
  if (leak) throw new Error(`The wasm module holds a path of this machine: ${leak}`);
  return { wasm, gluePath: join(folder, "tfex-calc.js") };
}

/**
 * @param {string} compiled Its path in the target's folder.
 * @param {string} name Of the folder to write to.
 */
function bind(compiled, name) {
  const folder = join(targetFolder, "bundle", name);
  const options = ["--target=web", "--no-typescript", "--omit-default-module-path", "--out-name=tfex-calc"];
  run(["wasm-bindgen", ...options, `--out-dir=${folder}`, join(targetFolder, WASM_TARGET, compiled)]);
  return folder;
}

/** The Yew front end, tuned for size, and index.html without the links that only `trunk serve` reads. */
export function compilePage() {
  compile(["cargo", "build", "--features=ui", "--release", "--bin=tfex-calc", `--target=${WASM_TARGET}`]);
  const html = readFileSync("index.html", "utf8").replace(/\s*<link\s+data-trunk[^>]*>/g, "");
  return { ...finish(bind("release/tfex-calc.wasm", "page"), "size"), html };
}

/** The calculations alone, tuned for speed. */
export function compileLibrary() {
  compile(["cargo", "build", "--features=js", "--profile=library", `--target=${WASM_TARGET}`], [SIMD]);
  return finish(bind("library/tfex-calc.wasm", "library"), "speed");
}

/**
 * An example, built as the page is.
 * @param {string} name
 */
export function compileExample(name) {
  compile(["cargo", "build", "--features=ui", "--release", `--example=${name}`, `--target=${WASM_TARGET}`]);
  return finish(bind(`release/examples/${name}.wasm`, name), "size");
}
