// The built service worker among its neighbours on a host.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";

import { launchChromium } from "../../scripts/browsers.js";
import { serve } from "../../scripts/static-server.js";
import { eventually } from "../browser/support/eventually.js";

const browser = await launchChromium();
after(() => browser.close());

/** The home page has no answer, and the preview of it lacks the saved list. */
const answered = (page) => page.locator("[role=status], .kept").first().waitFor();
const cacheNames = (page) => page.evaluate(() => caches.keys());
const fetchText = (page, address) => page.evaluate(async (address) => (await fetch(address)).text(), address);

async function visit(context, routes = {}) {
  const server = await serve("dist", { base: "/learn/tools/", routes });
  context.after(server.close);
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return { server, page };
}

test("the site opens with its host gone, even one that redirects index.html", async (context) => {
  const redirect = (_, response) => response.writeHead(308, { Location: "./" }).end();
  const { server, page } = await visit(context, { "/learn/tools/index.html": redirect });
  await server.close();
  for (const address of ["index.html", "?fbclid=1#/payoff", "", "tfex-calc.html"]) {
    await page.goto(server.url + address);
    await answered(page);
  }
});

test("a newer element in the site's folder is not handed the older wasm", async (context) => {
  const routes = {};
  const { page } = await visit(context, routes);
  routes["/learn/tools/tfex-calc_bg.wasm"] = routes["/learn/tools/embed.js"] = "newer";
  for (const address of ["embed.js", "tfex-calc_bg.wasm?v=newer", "tfex-calc_bg.wasm"]) {
    assert.equal(await fetchText(page, address), "newer", address);
  }
  assert.match(readFileSync("dist/embed.js", "utf8"), /tfex-calc_bg\.wasm\?v=\w{12}/);
});

test("a new version removes its own older cache and no other", async (context) => {
  const routes = {};
  const { server, page } = await visit(context, routes);
  const [older] = await cacheNames(page);
  const version = older.split(" ").at(-1);
  const others = ["the host's own", older.replace(server.url, `${server.url}copy/`)];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))), others);

  for (const name of ["sw.js", "index.html", "tfex-calc.html"]) {
    routes[`/learn/tools/${name}`] = readFileSync(`dist/${name}`, "utf8").replaceAll(version, "newer");
  }
  // An untouched page reloads itself when the new version takes over.
  const reloaded = page.waitForEvent("load");
  await page.evaluate(() => void navigator.serviceWorker.ready.then((registration) => registration.update()));
  await reloaded;
  const expected = [...others, older.replace(version, "newer")].sort();
  await eventually(async () => assert.deepEqual((await cacheNames(page)).sort(), expected));
});
