import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { kilobytes } from "./statistics.js";

/** What must arrive before the first answer. */
function siteFiles() {
  const assets = readFileSync("dist/index.html", "utf8").match(/assets\/[^"]+/g) ?? [];
  return ["index.html", ...assets];
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function sizes() {
  const site = siteFiles().reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length, 0);
  const file = readFileSync("dist/tfex-calc.html").length;
  return [
    ["The site's HTML, CSS, JavaScript and wasm, gzipped", "", kilobytes(site)],
    ["`tfex-calc.html`", "1,000 KB", kilobytes(file), file <= 1_000_000],
  ];
}
