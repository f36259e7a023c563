import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { before, describe, test } from "node:test";

import * as esbuild from "esbuild";
import * as vite from "vite";
import * as vite7 from "vite-7";

import { launchChromium } from "../../scripts/browsers.js";
import { run } from "../../scripts/bundle/run.js";
import { serve } from "../../scripts/static-server.js";
import { assertComputesIn, BREAK_EVEN, emptyFolder, projectWith } from "./support.js";

async function assertPageRuns(context, url) {
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const logged = (text) => page.waitForEvent("console", (message) => message.text() === text);
  await Promise.all([logged(BREAK_EVEN), logged("the element ran payoff"), page.goto(url)]);
  assert.match(await page.getByRole("status").first().innerText(), /\d/);
}

async function developmentServer(context, { createServer }, root) {
  const options = { configFile: false, logLevel: "warn", optimizeDeps: { force: true }, server: { host: "127.0.0.1" } };
  const server = await createServer({ root, ...options });
  context.after(() => server.close());
  await server.listen();
  return server.resolvedUrls.local[0];
}

describe("the tarball from npm pack", () => {
  let project;

  before(() => {
    const folder = emptyFolder();
    run(["npm", "pack", "--loglevel=warn", `--pack-destination=${folder}`]);
    project = projectWith(join(folder, readdirSync(folder)[0]));
  });

  test("computes a payoff in Node, with no other package", () => {
    assertComputesIn(project);
    assert.deepEqual(readdirSync(join(project, "node_modules")), [".package-lock.json", "tfex-calc"]);
  });

  test("has an element that a server can import", () => {
    run(["node", "--input-type=module", "--eval", 'import "tfex-calc/element"'], { cwd: project });
  });

  test("has the script for embedding, and the single file with its notices", () => {
    const read = (name) =>
      readFileSync(createRequire(join(project, "payoff.mjs")).resolve(`tfex-calc/${name}`), "utf8");
    assert.match(read("embed.js"), /customElements\.define/);
    for (const credit of ["Peter Jäckel", "The Rust Project", "holidays", "yew"])
      assert.ok(read("tfex-calc.html").includes(credit), credit);
  });

  for (const [module, resolution] of [
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ]) {
    test(`has types that a strict consumer compiles, with ${resolution} resolution`, () => {
      const options = [
        "--strict",
        "--noEmit",
        "--target",
        "es2022",
        "--module",
        module,
        "--moduleResolution",
        resolution,
      ];
      run([resolve("node_modules/.bin/tsc"), ...options, "strict.mts"], { cwd: project });
    });
  }

  test("runs in a page that Vite builds without a warning", async (context) => {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    const customLogger = { ...vite.createLogger("error"), warn, warnOnce: warn };
    await vite.build({ root: project, base: "./", configFile: false, logLevel: "warn", customLogger });
    assert.deepEqual(warnings, []);
    const server = await serve(join(project, "dist"));
    context.after(server.close);
    await assertPageRuns(context, server.url);
  });

  test("runs in Vite's development server", async (context) => {
    await assertPageRuns(context, await developmentServer(context, vite, project));
  });

  test("runs in Vite 7's development server, when told where its wasm is", async (context) => {
    await assertPageRuns(context, `${await developmentServer(context, vite7, project)}told.html`);
  });

  for (const format of ["esm", "iife"]) {
    test(`runs in an ${format} bundle from esbuild, when told where its wasm is`, async (context) => {
      const outdir = emptyFolder();
      const options = { bundle: true, format, loader: { ".wasm": "file" }, logLevel: "error" };
      await esbuild.build({ ...options, entryPoints: [join(project, "told.mjs")], outdir });
      const html = readFileSync(join(project, "told.html"), "utf8").replace("told.mjs", "told.js");
      const server = await serve(outdir, { routes: { "/": html } });
      context.after(server.close);
      await assertPageRuns(context, server.url);
    });
  }
});
