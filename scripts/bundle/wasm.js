// Compiles the crate into its wasm modules.

import { readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

import { targetFolder, WASM_TARGET } from "./cargo.js";
import { adaptLoader, piecesIn } from "./groups.js";
import { run } from "./run.js";
import { optimise } from "./wasm-opt.js";

/** @typedef {{wasm: Buffer, gluePath: string}} Module */
/** @typedef {Module & {pieces: Array<{name: string, groups: string[], wasm: Buffer}>}} SplitModule */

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

/** @param {string} path In the target's folder. */
const compiled = (path) => join(targetFolder, WASM_TARGET, path);

/** @param {string} name */
const workFolder = (name) => join(targetFolder, "bundle", name);

/**
 * @param {string} path
 * @param {"size" | "speed"} aim
 */
function shippable(path, aim) {
  const wasm = optimise(path, aim);
  const leak = [CARGO_HOME, RUST_SOURCE, join(process.cwd(), "src"), targetFolder].find((path) => wasm.includes(path));
  if (leak) throw new Error(`The wasm module holds a path of this machine: ${leak}`);
  return wasm;
}

/**
 * Runs wasm-bindgen, and then wasm-opt.
 * @param {string} path
 * @param {string} folder To write to.
 * @param {"size" | "speed"} aim
 * @param {string[]} moreOptions For wasm-bindgen.
 * @returns {Module}
 */
function finish(path, folder, aim, moreOptions = []) {
  const options = ["--target=web", "--no-typescript", "--omit-default-module-path", "--out-name=tfex-calc"];
  run(["wasm-bindgen", ...options, ...moreOptions, `--out-dir=${folder}`, path]);
  return { wasm: shippable(join(folder, WASM_NAME), aim), gluePath: join(folder, "tfex-calc.js") };
}

const PAGE = ["--release", "--bin=tfex-calc", `--target=${WASM_TARGET}`];

/** index.html without the links that only Trunk reads. */
export const pageHtml = () => readFileSync("index.html", "utf8").replace(/\s*<link\s+data-trunk[^>]*>/g, "");

/** The Yew front end in one module, tuned for size, and its HTML. */
export function compilePage() {
  compile(["cargo", "build", "--features=ui", ...PAGE]);
  return { ...finish(compiled("release/tfex-calc.wasm"), workFolder("page"), "size"), html: pageHtml() };
}

/**
 * The same as a first module, and the pieces that it fetches.
 * @returns {SplitModule}
 */
export function compileSplitPage() {
  // The splitter follows the relocations to find what each group can reach.
  compile(["cargo", "rustc", "--features=split", ...PAGE, "--", "-Clink-arg=--emit-relocs"]);
  const folder = workFolder("split");
  rmSync(folder, { recursive: true, force: true });
  run(["wasm-split-cli", "--out-name=tfex-calc", compiled("release/tfex-calc.wasm"), folder]);
  adaptLoader(folder);
  const first = finish(join(folder, "tfex-calc.wasm"), folder, "size", ["--keep-lld-exports", "--no-demangle"]);
  const pieces = piecesIn(folder).map((piece) => ({ ...piece, wasm: shippable(join(folder, piece.name), "size") }));
  return { ...first, pieces };
}

/** The calculations alone, tuned for speed. */
export function compileLibrary() {
  compile(["cargo", "build", "--features=js", "--profile=library", `--target=${WASM_TARGET}`], [SIMD]);
  return finish(compiled("library/tfex-calc.wasm"), workFolder("library"), "speed");
}

/**
 * An example, built as the page is.
 * @param {string} name
 */
export function compileExample(name) {
  compile(["cargo", "build", "--features=ui", "--release", `--example=${name}`, `--target=${WASM_TARGET}`]);
  return finish(compiled(`release/examples/${name}.wasm`), workFolder(name), "size");
}
