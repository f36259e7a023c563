// Other versions of the built site, for a test's server to publish.

import { readdirSync, readFileSync } from "node:fs";

import { contentHash } from "../../../scripts/bundle/content-hash.js";
import { withServiceWorker } from "../../../scripts/bundle/service-worker.js";
import { DIST } from "./harness.js";

export const WITH_WORKER = { serviceWorkers: "allow" };
export const GOING_OFFLINE = { ...WITH_WORKER, expectedErrors: /ERR_CONNECTION_REFUSED|fetching the script/ };

export const notFound = (_, response) => response.writeHead(404).end("Not found");
export const built = (path) => readFileSync(`${DIST}/${path}`, "utf8");
export const cacheNames = (page) => page.evaluate(() => caches.keys());

const ASSETS = readdirSync(`${DIST}/assets`).filter((name) => !name.endsWith(".br"));

/** The site with a new name for each asset, and `label` as the class of its body. */
function versionOfSite(label) {
  const newName = (name) => name.replace(/\w+(?=\.)/, contentHash([name, label]));
  const renamed = (text) => ASSETS.reduce((text, name) => text.replaceAll(name, newName(name)), text);
  const unmarked = (path) => built(path).replace(/<span id="version-\w+" hidden><\/span>/, "");
  const assets = ASSETS.map((name) => [
    `assets/${newName(name)}`,
    name.endsWith(".js") ? renamed(built(`assets/${name}`)) : readFileSync(`${DIST}/assets/${name}`),
  ]);
  return withServiceWorker({
    "index.html": renamed(unmarked("index.html")).replace("<body>", `<body class="${label}">`),
    "tfex-calc.html": unmarked("tfex-calc.html"),
    ...Object.fromEntries(assets),
  });
}

/** Serves another version, and no longer the assets of any before it. */
export async function publishVersion({ routes }, label) {
  const files = await versionOfSite(label);
  const older = [...ASSETS.map((name) => `/assets/${name}`), ...Object.keys(routes)];
  for (const path of older.filter((path) => path.startsWith("/assets/"))) routes[path] = notFound;
  for (const [path, content] of Object.entries(files)) routes[`/${path}`] = content;
  routes["/"] = files["index.html"];
}

export const controlled = (page) =>
  page.waitForFunction(() => {
    const { controller } = navigator.serviceWorker;
    return controller?.state === "activated" && controller.scriptURL === new URL("sw.js", location).href;
  });

export async function visitOnce(visit) {
  const calculator = await visit.open("#/trade?lang=en");
  await controlled(visit.page);
  return calculator;
}

/** Stops the server itself, since a browser's offline switch need not reach a service worker. */
export async function stopServer(visit) {
  await visit.server.close();
  visit.server = undefined;
}
