// What cargo knows about the project.

import { run } from "./run.js";

export const WASM_TARGET = "wasm32-unknown-unknown";

/**
 * @typedef {object} Crate
 * @property {string} name
 * @property {string} version
 * @property {string | null} source Null for this project's own.
 * @property {string | null} license
 * @property {string[]} authors
 * @property {string} manifest_path
 */

/** @type {{packages: Crate[], target_directory: string}} */
const metadata = JSON.parse(run(["cargo", "metadata", "--quiet", "--format-version=1", "--all-features"]));

export const targetFolder = metadata.target_directory;

/** The dependencies that go into either wasm module. The metadata alone would add those of macros and tests. */
export function linkedCrates() {
  const options = ["--all-features", `--target=${WASM_TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none"];
  const lines = run(["cargo", "tree", "--quiet", "--color=never", ...options]).split("\n");
  const linked = new Set(lines.map((line) => line.split(" ", 2).join(" ")));
  return metadata.packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}
