import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";

import { serve } from "../../scripts/static-server.js";
import { emptyFolder } from "./support.js";

const parent = emptyFolder();
mkdirSync(join(parent, "site/lessons"), { recursive: true });
for (const path of ["site-private.txt", "site/app.wasm", "site/lessons/index.html"])
  writeFileSync(join(parent, path), path);

const routes = { "/extra.js": "extra", "/broken": (_, response) => response.writeHead(503).end() };
const server = await serve(join(parent, "site"), { base: "/deep/", headers: { "X-Test": "yes" }, routes });
after(server.close);

const get = (path) => fetch(new URL(path, server.url));

test("files come with their media type and the extra headers", async () => {
  const { headers } = await get("app.wasm?v=1");
  assert.deepEqual([headers.get("Content-Type"), headers.get("X-Test")], ["application/wasm", "yes"]);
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
