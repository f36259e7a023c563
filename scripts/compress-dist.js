// Gives each file that a browser fetches from dist/ a Brotli copy, at a setting too slow for a host to apply itself.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";

const COMPRESSIBLE = /\.(css|html|js|txt|wasm)$/;

/** @param {string} path */
async function writeCopy(path) {
  writeFileSync(`${path}.br`, await promisify(brotliCompress)(readFileSync(path)));
}

const paths = readdirSync("dist", { recursive: true, encoding: "utf8" });
// The library goes to bundlers and Node.
const fetched = paths.filter((path) => COMPRESSIBLE.test(path) && !path.startsWith("lib/"));
await Promise.all(fetched.filter((path) => !paths.includes(`${path}.br`)).map((path) => writeCopy(`dist/${path}`)));
