import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { brotliCompressSync } from "node:zlib";

import { serve } from "../../scripts/static-server.js";
import { emptyFolder } from "./support.js";

const parent = emptyFolder();
mkdirSync(join(parent, "site/lessons"), { recursive: true });
for (const path of ["site-private.txt", "site/app.wasm", "site/lessons/index.html"])
  writeFileSync(join(parent, path), path);
writeFileSync(join(parent, "site/app.wasm.br"), brotliCompressSync("from the copy"));

const routes = { "/extra.js": "extra", "/broken": (_, response) => response.writeHead(503).end() };
const server = await serve(join(parent, "site"), { base: "/deep/", headers: { "X-Test": "yes" }, routes });
after(server.close);

const get = (path, headers) => fetch(new URL(path, server.url), { headers });

test("files come with their media type and the extra headers", async () => {
  const { headers } = await get("app.wasm?v=1");
  assert.deepEqual([headers.get("Content-Type"), headers.get("X-Test")], ["application/wasm", "yes"]);
});

test("a Brotli copy goes only to a client that takes it, as the original's type", async () => {
  const response = await get("app.wasm", { "Accept-Encoding": "gzip, br" });
  assert.deepEqual(
    [response.headers.get("Content-Type"), await response.text()],
    ["application/wasm", "from the copy"],
  );
  assert.equal(await (await get("app.wasm", { "Accept-Encoding": "gzip" })).text(), "site/app.wasm");
  assert.equal(await (await get("lessons/", { "Accept-Encoding": "br" })).text(), "site/lessons/index.html");
});

test("a folder gives its index", async () => {
  const response = await get("lessons");
  assert.deepEqual([response.url, await response.text()], [`${server.url}lessons/`, "site/lessons/index.html"]);
});

test("routes stand over the folder", async () => {
  assert.equal(await (await get("/extra.js")).text(), "extra");
  assert.equal((await get("/broken")).status, 503);
});

test("nothing outside the folder is served", async () => {
  for (const path of ["..%2Fsite-private.txt", "lessons/..%2F..%2Fsite-private.txt", "/else/app.wasm", "app.wasm%00"]) {
    assert.equal((await get(path)).status, 404, path);
  }
  assert.equal((await get("%E0")).status, 400);
});
