// Edits to built text that fail loudly when the source no longer has what they look for.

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
