import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { kilobytes } from "./statistics.js";

/** @param {string} html */
const assetsIn = (html) => [...new Set(html.match(/assets\/[^"]+/g))];

/** @param {string[]} names In dist/. */
function compressed(names) {
  /** @param {(path: string) => Buffer} read */
  const total = (read) => kilobytes(names.reduce((sum, name) => sum + read(`dist/${name}`).length, 0));
  const brotli = total((path) => readFileSync(`${path}.br`));
  const gzip = total((path) => gzipSync(readFileSync(path), { level: 9 }));
  return `${brotli} with Brotli, ${gzip} with gzip`;
}

/** @returns {Promise<import("./main.js").Row[]>} */
export async function sizes() {
  const index = readFileSync("dist/index.html", "utf8");
  const [head] = index.split("</head>");
  const file = readFileSync("dist/tfex-calc.html").length;
  return [
    ["The site's HTML, CSS, JavaScript and first wasm module", "", compressed(["index.html", ...assetsIn(head)])],
    ["The same with every group of pages", "", compressed(["index.html", ...assetsIn(index)])],
    ["`tfex-calc.html`", "1,000 KB", kilobytes(file), file <= 1_000_000],
  ];
}
