// Open tabs and stale pages when the host has a new version.

import assert from "node:assert/strict";

import { Calculator } from "./support/calculator.js";
import { built, cacheNames, controlled, notFound, publishVersion, visitOnce, WITH_WORKER } from "./support/deploys.js";
import { eventually } from "./support/eventually.js";
import { assetPath, browserTest, fixture, STRICT_CSP } from "./support/harness.js";
import { workbook } from "./support/workbook.js";

const STRICT = { ...WITH_WORKER, headers: STRICT_CSP };

/** A tab that is in use, and has yet to load the workbook reader. */
async function openBusyTab(visit) {
  const calculator = await visit.open("#/expiry?lang=en&mode=price&price.method=mean&price.text=1");
  await controlled(visit.page);
  await calculator.type({ "price.text": "2" });
  return calculator;
}

async function readsWorkbook(calculator) {
  await calculator.openFile("price.text", workbook({ Values: [[980], [981]] }));
  await calculator.shows(["980.50"]);
}

async function deployAndOpenTab(visit, label) {
  await publishVersion(visit, label);
  const tab = await visit.context.newPage();
  await tab.goto(visit.url);
  await tab.locator(`body.${label} .kept`).waitFor();
  return tab;
}

/** Each return to a tab gives the worker a chance to tidy up. */
const keepsCaches = (tab, count) =>
  eventually(async () => {
    await tab.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
    assert.equal((await cacheNames(tab)).length, count);
  });

async function hardReload({ context, page }) {
  const devtools = await context.newCDPSession(page);
  await Promise.all([page.waitForEvent("load"), devtools.send("Page.reload", { ignoreCache: true })]);
  await page.getByRole("status").waitFor();
}

browserTest("an open tab keeps its version through two deploys, and only until it closes", STRICT, async (visit) => {
  const calculator = await openBusyTab(visit);
  await (await deployAndOpenTab(visit, "second")).close();
  const tab = await deployAndOpenTab(visit, "third");
  await keepsCaches(tab, 2);
  await readsWorkbook(calculator);
  await visit.page.close();
  await keepsCaches(tab, 1);
});

browserTest("a tab under the released worker keeps its version, and only until it closes", STRICT, async (visit) => {
  const [site] = built("sw.js").match(/\{ ?version: ?"\w+", ?files: ?\[.*?\] ?\}/s);
  visit.routes["/sw.js"] = `const SITE = ${site};\n${await fixture("released-service-worker.txt")}`;
  // The released page takes no lock.
  await visit.page.addInitScript(() => delete Navigator.prototype.locks);
  const calculator = await openBusyTab(visit);
  const tab = await deployAndOpenTab(visit, "second");
  await keepsCaches(tab, 2);
  await readsWorkbook(calculator);
  await visit.page.close();
  await keepsCaches(tab, 1);
});

browserTest("a hard-reloaded tab is told of a new version, and keeps its own", STRICT, async (visit) => {
  await openBusyTab(visit);
  await hardReload(visit);
  // A deploy during the tab's own upkeep can leave Chromium's new worker waiting.
  await controlled(visit.page);
  const calculator = new Calculator(visit.page.locator("#app"));
  await calculator.type({ "price.text": "3" });
  await deployAndOpenTab(visit, "second");
  await calculator.button(/reload/i).waitFor();
  await readsWorkbook(calculator);
});

browserTest("a hard-reloaded tab has its files when the host no longer does", STRICT, async (visit) => {
  await openBusyTab(visit);
  await hardReload(visit);
  await controlled(visit.page);
  visit.routes[assetPath("workbook.js")] = notFound;
  await readsWorkbook(new Calculator(visit.page.locator("#app")));
});

browserTest("a version that takes over while the wasm is on its way is noticed", STRICT, async (visit) => {
  await visitOnce(visit);
  await visit.page.addInitScript(() => {
    const { instantiateStreaming } = WebAssembly;
    const replaced = new Promise((resolve) => navigator.serviceWorker.addEventListener("controllerchange", resolve));
    WebAssembly.instantiateStreaming = async (...parts) => {
      if (document.body.className === "") await replaced;
      return instantiateStreaming(...parts);
    };
  });
  await visit.page.reload();
  await deployAndOpenTab(visit, "second");
  await visit.page.locator("body.second [role=status]").waitFor();
});

browserTest("a copy in a subfolder of another announces nothing on its first use", STRICT, async (visit) => {
  await visitOnce(visit);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const [site] = built("sw.js").match(/files: ?\[.*?\]/s);
  for (const path of ["", "sw.js", ...[...site.matchAll(/path: ?"(.*?)"/g)].map(([, path]) => path)]) {
    visit.routes[`/copy/${path}`] = async (_, response) => {
      if (path === "sw.js") await released;
      const original = await fetch(visit.url + path);
      response.setHeader("Content-Type", original.headers.get("Content-Type"));
      response.end(Buffer.from(await original.arrayBuffer()));
    };
  }
  const calculator = await visit.open("copy/#/expiry?lang=en&mode=price&price.method=mean&price.text=1");
  await calculator.type({ "price.text": "2" });
  release();
  await controlled(visit.page);
  // The page has had its say on the new worker by the time that the worker has served it this.
  await visit.page.evaluate(async () => void (await (await fetch("tfex-calc.html")).blob()));
  await calculator.type({ "price.text": "975" });
  await calculator.shows(["975.00"]);
  assert.equal(await calculator.button(/reload/i).count(), 0);
});

const SCRIPT_GONE = { headers: STRICT_CSP, expectedErrors: /404|MIME type|SyntaxError/ };

browserTest("a stale page whose script is gone gives way to the host's new one", SCRIPT_GONE, async (visit) => {
  await publishVersion(visit, "second");
  const fresh = visit.routes["/"];
  visit.routes["/"] = () => void (visit.routes["/"] = fresh);
  await (await visit.open("#/moneyness?lang=en")).field("strike").waitFor();
  assert.equal(await visit.page.locator("body.second").count(), 1);
});

for (const [fault, route] of [
  ["is gone", notFound],
  ["is answered with a page", (_, response) => response.setHeader("Content-Type", "text/html").end("<p>Home")],
]) {
  browserTest(`a page whose script ${fault} reloads once, and then says so`, SCRIPT_GONE, async (visit) => {
    visit.routes[assetPath("site.js")] = route;
    await visit.page.addInitScript(() => navigation.addEventListener("navigate", () => sessionStorage.reloads++));
    await visit.page.addInitScript(() => (sessionStorage.reloads ??= 0));
    await visit.page.goto(visit.url, { waitUntil: "commit" });
    await visit.page.waitForFunction(() => performance.getEntriesByType("navigation")[0].type === "reload");
    await visit.page.waitForLoadState("networkidle");
    assert.match(await visit.page.getByRole("alert").innerText(), /[ก-ฮ].*could not load/s);
    assert.equal(await visit.page.evaluate(() => sessionStorage.reloads), "1");
  });
}

browserTest("a half-uploaded script in the browser's own cache is replaced", SCRIPT_GONE, async (visit) => {
  const path = assetPath("site.js");
  visit.routes[path] = (_, response) => {
    delete visit.routes[path];
    response.writeHead(200, { "Content-Type": "text/javascript", "Cache-Control": "max-age=31536000" }).end("start(");
  };
  await (await visit.open("#/trade")).answers();
});
