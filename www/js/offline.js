// The page's side of the service worker.

import { cacheName } from "./cache-name.js";

/** @import { App } from "../tfex-calc.js" */

/**
 * The worker keeps this version's files while the lock is held, which is until the tab is closed or left.
 * @param {string} scope
 * @param {string} mark
 */
function holdVersion(scope, mark) {
  const name = cacheName(scope, mark.replace("version-", ""));
  navigator.locks?.request(name, { mode: "shared" }, () => new Promise(() => {})).catch(() => {});
}

/**
 * When another version takes over, an untouched page reloads itself; one in use offers to, so that nothing typed is
 * lost. A new worker need not mean another version, so the page that it serves is compared with this one.
 * @param {URL} script
 * @param {string} mark
 * @param {Promise<App | undefined>} starting
 */
function followNewVersions(script, mark, starting) {
  const { serviceWorker } = navigator;
  const workerAtStart = serviceWorker.getRegistration().then(
    (registration) => (registration?.active?.state === "activated" ? registration.active : undefined),
    () => undefined,
  );
  let isInUse = false;
  for (const type of ["input", "click"]) addEventListener(type, () => (isInUse = true), { once: true });
  serviceWorker.addEventListener("controllerchange", async () => {
    const { controller } = serviceWorker;
    // Neither a parent folder's worker nor the one that a hard reload went past is news.
    if (controller?.scriptURL !== script.href || controller === (await workerAtStart)) return;
    const app = await starting;
    if (!app) return location.reload();
    const served = await fetch("index.html").then((response) => response.text());
    if (served.includes(mark)) return;
    if (isInUse) app.announce("updated");
    else location.reload();
  });
}

/**
 * Has the worker fetch the files that it lacks, and remove the versions that no tab holds.
 * @param {ServiceWorkerRegistration} registration
 */
function askForUpkeep({ installing, waiting, active }) {
  // Waking a worker as it is being replaced leaves Chromium's new one waiting for minutes.
  if (!installing && !waiting) active?.postMessage("upkeep");
}

/** @param {URL} script */
async function register(script) {
  const registration = await navigator.serviceWorker.register(script);
  // A tool that blocks workers, as Playwright does, may answer with nothing.
  if (!registration) return;
  document.addEventListener("visibilitychange", () => document.hidden || askForUpkeep(registration));
  await registration.update().finally(() => askForUpkeep(registration));
}

/**
 * Installs the service worker that a full build names.
 * @param {Promise<App | undefined>} starting None if it could not start, which the worker's checked files may mend.
 * @param {Promise<unknown>} loading The page's own fetches. The worker waits for them, so that no file is fetched twice.
 */
export function keepOffline(starting, loading) {
  const path = document.querySelector('meta[name="service-worker"]')?.getAttribute("content");
  const mark = document.querySelector('span[hidden][id^="version-"]')?.id;
  if (!path || !mark || !("serviceWorker" in navigator)) return;
  const script = new URL(path, document.baseURI);
  holdVersion(new URL(".", script).href, mark);
  followNewVersions(script, mark, starting);
  // Offline, or where workers are blocked, the page carries on as it is.
  loading.then(() => register(script).catch(() => {}));
}
