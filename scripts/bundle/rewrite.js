// Edits to built text that fail loudly when the source no longer has what they look for.

import { contentHash } from "./content-hash.js";

/**
 * @param {string} text
 * @param {Array<[string | RegExp, string]>} replacements A RegExp must be global.
 */
export function rewrite(text, replacements) {
  return replacements.reduce((before, [pattern, replacement]) => {
    const after = before.replaceAll(pattern, () => replacement);
    if (after === before) throw new Error(`The build expected to find ${pattern}`);
    return after;
  }, text);
}

/**
 * An address that changes with the file, so that no cache pairs one version's script with another's wasm.
 * @param {string} path
 * @param {string | Buffer} content
 */
export function versioned(path, content) {
  return `${path}?v=${contentHash([content])}`;
}
