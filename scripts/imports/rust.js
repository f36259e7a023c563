import { readCrate } from "./rust-modules.js";

/** @typedef {import("./rust-modules.js").Module} Module */

/**
 * Follows a path through every re-export, to the module that defines the item. Another crate's item has none.
 * @param {Module} module
 * @param {string[]} path
 * @param {boolean} isInside Whether earlier segments led to this module.
 * @returns {Module | undefined}
 */
function definer(module, path, isInside = false) {
  const [name, ...rest] = path;
  if (name === "crate") return module.parent ? definer(module.parent, path) : definer(module, rest, true);
  if (name === "super") return module.parent && definer(module.parent, rest, true);
  if (name === "self") return definer(module, rest, true);
  // A function may have its module's name, as in `pub use margin::margin`.
  const child = module.children.get(name);
  if (child && rest.length > 0) return definer(child, rest, true);
  const imported = module.imported.get(name);
  // `use bon::bon` leads to another crate, and `use my_macro` to this file.
  if (imported && (child || imported[0] !== name)) return definer(module, [...imported, ...rest]);
  // A module's name alone takes nothing from it.
  return isInside && !child && name ? module : undefined;
}

/**
 * @param {Module} module
 * @returns {import("./circles.js").Import[]}
 */
function importsOf(module) {
  const own = module.paths.flatMap((path) => {
    const to = definer(module, path)?.file;
    return to
      ? [{ from: module.file, to, name: path.find((segment) => /^[A-Z]/.test(segment)) ?? path[path.length - 1] }]
      : [];
  });
  return [...own, ...[...module.children.values()].flatMap(importsOf)];
}

/**
 * What each file of a crate takes from the others. Tests, `mod` lines and re-exports take nothing.
 * @param {string} file The crate's `lib.rs`.
 */
export const rustImports = (file) => importsOf(readCrate(file));
