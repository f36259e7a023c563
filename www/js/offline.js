// The page's side of the service worker.

import { download } from "./download.js";

/** @import { App } from "../tfex-calc.js" */

/**
 * Chromium sends a download link past the worker, so the file is fetched through it.
 * @param {MouseEvent} event
 */
async function downloadThroughWorker(event) {
  const link = event.target;
  if (!(link instanceof HTMLAnchorElement && link.download && navigator.serviceWorker.controller)) return;
  event.preventDefault();
  download(link.download, await (await fetch(link.href)).blob());
}

/**
 * Installs the service worker that a full build names. When a new version takes over, an untouched page reloads
 * itself; one in use offers to, so that nothing typed is lost.
 * @param {App | undefined} app None if it could not start, which the worker's checked files may mend.
 */
export function keepOffline(app) {
  const worker = document.querySelector('meta[name="service-worker"]')?.getAttribute("content");
  if (!worker || !("serviceWorker" in navigator)) return;
  let isUpdate = navigator.serviceWorker.controller !== null;
  let isInUse = false;
  for (const type of ["input", "click"]) addEventListener(type, () => (isInUse = true), { once: true });
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (!app || (isUpdate && !isInUse)) location.reload();
    else if (isUpdate) app.announce("updated");
    isUpdate = true;
  });
  addEventListener("click", downloadThroughWorker);
  // Offline, or where workers are blocked, the page carries on as it is.
  navigator.serviceWorker
    .register(worker)
    .then((registration) => registration.update())
    .catch(() => {});
}
