// The site after one visit, and when its server has a new version.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import { TRADE } from "./support/cases.js";
import {
  built,
  cacheNames,
  GOING_OFFLINE,
  notFound,
  publishVersion,
  stopServer,
  visitOnce,
  WITH_WORKER,
} from "./support/deploys.js";
import { eventually } from "./support/eventually.js";
import { assetPath, browserTest, DIST } from "./support/harness.js";
import { workbook } from "./support/workbook.js";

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
  assert.ok(bytes.toString() === built("tfex-calc.html"));
});

browserTest("the next visit moves to a new version by itself, and keeps it offline", GOING_OFFLINE, async (visit) => {
  const calculator = await visitOnce(visit);
  await publishVersion(visit, "new");
  await visit.open("#/trade?lang=en");
  await visit.page.locator("body.new [role=status]").waitFor();
  await eventually(async () => assert.equal((await cacheNames(visit.page)).length, 1));
  await stopServer(visit);
  await visit.open("#/trade?lang=en");
  await calculator.answers();
  assert.equal(await visit.page.locator("body.new").count(), 1);
});

browserTest("a page in use offers the new version, and keeps what was typed", WITH_WORKER, async (visit) => {
  const calculator = await visitOnce(visit);
  await calculator.enter(TRADE);
  await publishVersion(visit, "new");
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
    visit.routes[assetPath("tfex-calc.wasm")] = notFound;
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

for (const [fault, ending, content] of [
  ["half-uploaded wasm", ".wasm", HALF_OF_WASM],
  ["page of another version", "/index.html", built("index.html")],
]) {
  browserTest(`an update with a ${fault} is refused, and is taken once that is mended`, NEVER_CACHED, async (visit) => {
    const calculator = await visitOnce(visit);
    await calculator.type({ contracts: "2" });
    await publishVersion(visit, "new");
    const path = Object.keys(visit.routes).findLast((path) => path.endsWith(ending));
    const sound = visit.routes[path];
    visit.routes[path] = content;
    assert.equal(await installNewWorker(visit.page), "redundant");
    visit.routes[path] = sound;
    assert.equal(await installNewWorker(visit.page), "installed");
  });
}

const isKept = (page, path) => page.evaluate(async (path) => Boolean(await caches.match(path)), path);
const emptyCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
const HALF_OF_SINGLE_FILE = built("tfex-calc.html").slice(0, built("tfex-calc.html").length / 2);
const FILES_MISSING = { ...WITH_WORKER, expectedErrors: /404|integrity|ERR_|fetching the script/ };

for (const [path, route] of [
  ["/NOTICES.txt", notFound],
  ["/icon-512.png", "recompressed by the host"],
  ["/tfex-calc.html", HALF_OF_SINGLE_FILE],
]) {
  browserTest(
    `the site installs without a sound ${path}, and keeps it once there is one`,
    FILES_MISSING,
    async (visit) => {
      visit.routes[path] = route;
      await visitOnce(visit);
      assert.equal(await isKept(visit.page, "index.html"), true);
      assert.equal(await isKept(visit.page, path), false);
      delete visit.routes[path];
      await visitOnce(visit);
      await eventually(async () => assert.ok(await isKept(visit.page, path)));
    },
  );
}

browserTest("a cache that the browser has emptied fills again at the next visit", GOING_OFFLINE, async (visit) => {
  await visitOnce(visit);
  const countKept = () =>
    visit.page.evaluate(async () => {
      const [name] = await caches.keys();
      return name && (await (await caches.open(name)).keys()).length;
    });
  const whole = await countKept();
  await emptyCaches(visit.page);
  await visitOnce(visit);
  await eventually(async () => assert.equal(await countKept(), whole));
  await stopServer(visit);
  await (await visit.open("#/trade?lang=en")).answers();
});

for (const [fault, route] of [
  ["an error", notFound],
  ["another page", built("index.html")],
  ["half of the file", HALF_OF_SINGLE_FILE],
  ["no answer", (_, response) => response.destroy()],
]) {
  browserTest(`${fault} is not saved as the single file, and the reader is told`, FILES_MISSING, async (visit) => {
    const calculator = await visitOnce(visit);
    await emptyCaches(visit.page);
    const saved = [];
    visit.page.on("download", (file) => saved.push(file));
    visit.routes["/tfex-calc.html"] = route;
    const link = calculator.root.locator("a[download]");
    await link.click();
    await calculator.root.getByText("The file could not be downloaded").first().waitFor();
    delete visit.routes["/tfex-calc.html"];
    assert.ok((await visit.download(link)).bytes.toString() === built("tfex-calc.html"));
    assert.equal(saved.length, 1);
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
