import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import { serve } from "../../scripts/static-server.js";
import { BULL_SPREAD } from "./support.js";

const FOLDER = fileURLToPath(new URL("../../dist/lib", import.meta.url));
const WASM = join(FOLDER, "tfex-calc_bg.wasm");

let copies = 0;
const unloaded = (folder = FOLDER) => import(`${pathToFileURL(join(folder, "index.js"))}?copy=${++copies}`);
const assertWorks = (library) => assert.deepEqual(library.payoff(BULL_SPREAD).breakEvens, ["987.8"]);

test("a call before init says what to do", async () => {
  const { payoff, optionValues, decodeText } = await unloaded();
  for (const call of [() => payoff(BULL_SPREAD), () => optionValues({}), () => decodeText(new Uint8Array())]) {
    assert.throws(call, /await init\(\)/);
  }
});

test("init loads once, however often it is called", async () => {
  const library = await unloaded();
  await Promise.all([library.default(), library.default("missing.wasm")]);
  await library.default("missing.wasm");
  assertWorks(library);
});

test("init takes bytes, a path, a file URL or an address", async (context) => {
  const server = await serve(FOLDER);
  context.after(server.close);
  const bytes = readFileSync(WASM);
  const url = pathToFileURL(WASM);
  for (const source of [bytes, Uint8Array.from(bytes).buffer, WASM, url, url.href, `${server.url}tfex-calc_bg.wasm`]) {
    const library = await unloaded();
    await library.default(source);
    assertWorks(library);
  }
});

test("init can be tried again after it fails", async () => {
  const library = await unloaded();
  await assert.rejects(library.default("missing.wasm"), { code: "ENOENT" });
  await assert.rejects(library.default(Uint8Array.of(1, 2, 3)), WebAssembly.CompileError);
  await library.default();
  assertWorks(library);
});

test("the folder works when copied elsewhere", async (context) => {
  const copy = mkdtempSync(join(tmpdir(), "tfex-calc ไทย #"));
  context.after(() => rmSync(copy, { recursive: true }));
  cpSync(FOLDER, copy, { recursive: true });
  const library = await unloaded(copy);
  await library.default();
  assertWorks(library);
});

test("the types declare exactly what is exported", async () => {
  const types = ["index.d.ts", "calculations.d.ts"].map((name) => readFileSync(join(FOLDER, name), "utf8")).join("");
  const declared = [...types.matchAll(/^export (?:(default)|(?:function|class) (\w+))/gm)].map(
    ([, isDefault, name]) => isDefault ?? name,
  );
  assert.deepEqual(Object.keys(await unloaded()), declared.sort());
});
