// The built site, as files.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { brotliDecompressSync } from "node:zlib";

import { contentHash } from "../../scripts/bundle/content-hash.js";

const built = (path) => readFileSync(`dist/${path}`);
const ASSETS = readdirSync("dist/assets")
  .filter((name) => !name.endsWith(".br"))
  .map((name) => `assets/${name}`);

test("each script, style sheet and wasm of the site has its hash in its name", () => {
  for (const path of ASSETS) assert.ok(path.includes(contentHash([built(path)])), path);
  const named = String(built("index.html")).match(/[\w/-]+\.(js|css|wasm)\b[^"]*(?=")/g);
  assert.deepEqual(
    named.filter((path) => !ASSETS.includes(path)),
    ["sw.js", "start-check.js"],
  );
});

test("what a browser fetches has a Brotli copy", () => {
  for (const path of [...ASSETS, "index.html", "embed.js", "tfex-calc_bg.wasm"]) {
    assert.ok(brotliDecompressSync(built(`${path}.br`)).equals(built(path)), path);
  }
});

/** What the linker and wasm-opt were allowed to use. */
function featuresOf(path) {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(built(path)), "target_features");
  return new TextDecoder().decode(section);
}

test("the page's wasm has no SIMD, unlike the library's", () => {
  assert.doesNotMatch(featuresOf("tfex-calc_bg.wasm"), /simd/);
  assert.match(featuresOf("lib/tfex-calc_bg.wasm"), /simd/);
});
