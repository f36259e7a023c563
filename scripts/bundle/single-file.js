// The whole calculator as one HTML file. From file:// a page can neither fetch nor import, so all is inline.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { bundle, bundleWithGlue, CLASSIC_SCRIPT } from "./assets.js";
import { rewrite } from "./rewrite.js";

/**
 * @param {import("./wasm.js").Module & {html: string}} page
 * @param {string} notices
 */
export async function singleFile({ html, wasm, gluePath }, notices) {
  // esbuild escapes the closing tags of both.
  const styles = await bundle("www/css/site.css");
  const script = await bundleWithGlue("www/js/file.js", gluePath, CLASSIC_SCRIPT);
  const ending = [
    `<script id="wasm" type="application/octet-stream">${gzipSync(wasm, { level: 9 }).toString("base64")}</script>`,
    `<script>${script}</script>`,
    `<!--\n${notices.replace(/--(!?)>/g, "--$1 >")}-->`,
    "</body>",
  ];
  return rewrite(html, [
    ['href="icon.svg"', `href="data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}"`],
    [/\s*<script [^>]*src="js\/site\.js"[^>]*><\/script>/g, ""],
    [/<link [^>]*href="css\/site\.css"[^>]*>/g, `<style>${styles}</style>`],
    ["</body>", ending.join("\n")],
  ]);
}
