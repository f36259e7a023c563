// Gives each file that a browser fetches from dist/ a Brotli copy, at a setting too slow for a host to apply itself.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";

import { contentHash } from "./bundle/content-hash.js";

const COMPRESSIBLE = /\.(css|html|js|txt|wasm)$/;

/** By content, since the site and the element have the same wasm. @type {Map<string, Promise<Buffer>>} */
const started = new Map();

/** @param {string} path */
async function writeCopy(path) {
  const content = readFileSync(path);
  const hash = contentHash([content]);
  const copy = started.get(hash) ?? promisify(brotliCompress)(content);
  started.set(hash, copy);
  writeFileSync(`${path}.br`, await copy);
}

const paths = readdirSync("dist", { recursive: true, encoding: "utf8" });
// The library goes to bundlers and Node.
const fetched = paths.filter((path) => COMPRESSIBLE.test(path) && !path.startsWith("lib/"));
await Promise.all(fetched.filter((path) => !paths.includes(`${path}.br`)).map((path) => writeCopy(`dist/${path}`)));
