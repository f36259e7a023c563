// The site after one visit, and when its server has a new version.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { TRADE } from "./support/cases.js";
import { eventually } from "./support/eventually.js";
import { assetPath, browserTest, DIST } from "./support/harness.js";
import { workbook } from "./support/workbook.js";

const built = (name) => readFile(`${DIST}/${name}`, "utf8");

async function visitOnce(visit) {
  const calculator = await visit.open("#/trade?lang=en");
  await visit.page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
  return calculator;
}

/** Serves a marked page, and a worker that differs by its version. */
async function publishNewVersion(visit) {
  const worker = await built("sw.js");
  visit.routes["/"] = (await built("index.html")).replace("<body>", '<body class="new">');
  visit.routes["/index.html"] = visit.routes["/"];
  visit.routes["/sw.js"] = worker.replace(/(version"?:\s*")/, "$1new-");
  assert.notEqual(visit.routes["/sw.js"], worker);
}

/** Stops the server itself, since a browser's offline switch need not reach a service worker. */
async function stopServer(visit) {
  await visit.server.close();
  visit.server = undefined;
}

const WITH_WORKER = { serviceWorkers: "allow" };
const GOING_OFFLINE = { ...WITH_WORKER, expectedErrors: /ERR_CONNECTION_REFUSED|fetching the script/ };

browserTest("after one visit the site works with no server", { ...GOING_OFFLINE, base: "/tools/" }, async (visit) => {
  const calculator = await visitOnce(visit);
  await stopServer(visit);
  await visit.open("?utm_source=chat#/trade?lang=th");
  await calculator.enter(TRADE);
  await calculator.shows(TRADE.figures);
  await visit.page.reload();
  await calculator.shows(TRADE.figures);
});

browserTest("the site offers the single file, with no server too", GOING_OFFLINE, async (visit) => {
  const calculator = await visitOnce(visit);
  await stopServer(visit);
  const { name, bytes } = await visit.download(calculator.root.locator("a[download]"));
  assert.equal(name, "tfex-calc.html");
  assert.ok(bytes.toString() === (await built("tfex-calc.html")));
});

browserTest("the next visit moves to a new version by itself, and keeps it offline", GOING_OFFLINE, async (visit) => {
  const calculator = await visitOnce(visit);
  await publishNewVersion(visit);
  await visit.open("#/trade?lang=en");
  await visit.page.locator("body.new [role=status]").waitFor();
  await eventually(async () => assert.equal((await visit.page.evaluate(() => caches.keys())).length, 1));
  await stopServer(visit);
  await visit.open("#/trade?lang=en");
  await calculator.answers();
  assert.equal(await visit.page.locator("body.new").count(), 1);
});

browserTest("a page in use offers the new version, and keeps what was typed", WITH_WORKER, async (visit) => {
  const calculator = await visitOnce(visit);
  await calculator.enter(TRADE);
  await publishNewVersion(visit);
  await visit.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await calculator.button(/reload/i).waitFor();
  assert.equal(await visit.page.locator("body.new").count(), 0);
  await calculator.button(/reload/i).click();
  await visit.page.locator("body.new").waitFor();
  await calculator.shows(TRADE.figures);
});

browserTest(
  "if the site's wasm cannot load, the reader is told",
  { expectedErrors: /404|WebAssembly/ },
  async (visit) => {
    visit.routes[assetPath("tfex-calc.wasm")] = (_, response) => response.writeHead(404).end();
    await visit.page.goto(visit.url);
    assert.match(await visit.page.getByRole("alert").innerText(), /[ก-ฮ].*could not load/s);
  },
);

browserTest("a workbook opens offline, though none was opened before", GOING_OFFLINE, async (visit) => {
  await visitOnce(visit);
  await stopServer(visit);
  const calculator = await visit.open("#/expiry?lang=en&mode=price&price.method=mean&price.text=1");
  await calculator.openFile("price.text", workbook({ Values: [[980], [981]] }));
  await calculator.shows(["980.50"]);
});

/** Resolves with the state that a new worker ends in. */
function installNewWorker(page) {
  return page.evaluate(async () => {
    const { installing: worker } = await (await navigator.serviceWorker.ready).update();
    while (worker.state === "installing") await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker.state;
  });
}

const WASM = await readFile(DIST + assetPath("tfex-calc.wasm"));
const HALF_OF_WASM = WASM.subarray(0, WASM.length / 2);
const NEVER_CACHED = { ...WITH_WORKER, headers: { "Cache-Control": "no-store" }, expectedErrors: /integrity/ };

for (const [fault, path, content] of [
  ["half-uploaded wasm", assetPath("tfex-calc.wasm"), HALF_OF_WASM],
  ["half-uploaded single file", "/tfex-calc.html", (await built("tfex-calc.html")).slice(0, 100_000)],
  ["page of another version", "/index.html", (await built("index.html")).replace(/version-\w+/, "version-0")],
]) {
  browserTest(`an update with a ${fault} is refused, and is taken once that is mended`, NEVER_CACHED, async (visit) => {
    const calculator = await visitOnce(visit);
    await calculator.type({ contracts: "2" });
    await publishNewVersion(visit);
    const sound = visit.routes[path];
    visit.routes[path] = content;
    assert.equal(await installNewWorker(visit.page), "redundant");
    visit.routes[path] = sound;
    assert.equal(await installNewWorker(visit.page), "installed");
  });
}

const KEPT_FOR_A_YEAR = { ...WITH_WORKER, headers: { "Cache-Control": "max-age=31536000" } };

browserTest(
  "a half-uploaded wasm in the browser's own cache is replaced",
  { ...KEPT_FOR_A_YEAR, expectedErrors: /WebAssembly|integrity/ },
  async (visit) => {
    const path = assetPath("tfex-calc.wasm");
    visit.routes[path] = (_, response) => {
      delete visit.routes[path];
      response.setHeader("Content-Type", "application/wasm").end(HALF_OF_WASM);
    };
    await (await visit.open("#/trade")).answers();
    assert.match(visit.errors.join(), /WebAssembly/);
  },
);
