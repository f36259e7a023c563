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
  /** @param {(path: string) => Buffer} read */
  const site = (read) => kilobytes(siteFiles().reduce((sum, name) => sum + read(`dist/${name}`).length, 0));
  const brotli = site((path) => readFileSync(`${path}.br`));
  const gzip = site((path) => gzipSync(readFileSync(path), { level: 9 }));
  const file = readFileSync("dist/tfex-calc.html").length;
  return [
    ["The site's HTML, CSS, JavaScript and wasm", "", `${brotli} with Brotli, ${gzip} with gzip`],
    ["`tfex-calc.html`", "1,000 KB", kilobytes(file), file <= 1_000_000],
  ];
}
