// Bundles JavaScript and CSS with esbuild.

import { readFileSync } from "node:fs";
import { dirname } from "node:path";

import { build } from "esbuild";

/** @import { BuildOptions, Plugin } from "esbuild" */

/**
 * @param {string} entry
 * @param {BuildOptions} [options]
 */
export async function bundle(entry, options) {
  const defaults = { bundle: true, minify: true, target: "es2022", charset: /** @type {const} */ ("utf8") };
  const { outputFiles } = await build({ entryPoints: [entry], ...defaults, ...options, write: false });
  return outputFiles[0].text;
}

/**
 * Bundles a script that imports wasm-bindgen's glue as tfex-calc.js. CSS is imported as text.
 * @param {string} entry
 * @param {string} gluePath
 * @param {BuildOptions} [options]
 */
export function bundleWithGlue(entry, gluePath, options) {
  /** @type {Plugin} */
  const imports = {
    name: "imports",
    setup({ onResolve, onLoad }) {
      // In a namespace of its own, so that no comment in the bundle names the build folder.
      onResolve({ filter: /^\.\.?\/tfex-calc\.js$/ }, () => ({ namespace: "wasm-bindgen", path: "tfex-calc.js" }));
      onLoad({ namespace: "wasm-bindgen", filter: /./ }, () => ({
        contents: readFileSync(gluePath),
        resolveDir: dirname(gluePath),
      }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundle(path), loader: "text" }));
    },
  };
  return bundle(entry, { format: "esm", ...options, plugins: [imports, ...(options?.plugins ?? [])] });
}

/**
 * Options for a script that is not a module. The glue reads `import.meta.url` only when it is given no wasm.
 * @type {BuildOptions}
 */
export const CLASSIC_SCRIPT = { format: "iife", define: { "import.meta.url": "document.baseURI" } };
