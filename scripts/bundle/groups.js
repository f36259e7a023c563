// The files of a module that wasm-split-cli has cut up, and the loader that it writes for them.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { rewrite } from "./rewrite.js";

const LOADER = "__wasm_split.js";

/**
 * Each file but the first module, with the groups that need it. The loader lists those above each shared chunk.
 * @param {string} folder
 * @returns {Array<{name: string, groups: string[]}>}
 */
export function piecesIn(folder) {
  const loader = readFileSync(join(folder, LOADER), "utf8");
  const chunks = [...loader.matchAll(/\/\* (.+) \*\/\nconst __(chunk_\d+) /g)];
  return readdirSync(folder)
    .filter((name) => loader.includes(`"./${name}"`) && name.endsWith(".wasm"))
    .map((name) => {
      const groups = name.match(/^split_(\w+)/)?.[1] ?? chunks.find(([, , chunk]) => name === `${chunk}.wasm`)?.[1];
      if (!groups) throw new Error(`The build expected ${LOADER} to say which groups need ${name}`);
      return { name, groups: groups.split(", ") };
    });
}

/** @param {string} folder */
export function adaptLoader(folder) {
  const path = join(folder, LOADER);
  const adapted = rewrite(readFileSync(path, "utf8"), [
    // Streaming fails on a host that does not know wasm's media type.
    ["instantiateStreaming(src,", "instantiate(await (await src).arrayBuffer(),"],
    // Leaving a page ends its fetches, which is no error. The calculator reports a failure that matters.
    ["console.error(e)", "console.warn(e)"],
  ]);
  writeFileSync(path, adapted);
}
