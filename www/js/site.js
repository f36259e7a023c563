// Entry point of the static site.

import { startPage } from "./page.js";

/** @import { App } from "../tfex-calc.js" */

/**
 * Installs the service worker that a full build names. When a new version takes over, an untouched page reloads
 * itself; one in use offers to, so that nothing typed is lost.
 * @param {App} app
 */
function keepOffline(app) {
  const worker = document.querySelector('meta[name="service-worker"]')?.getAttribute("content");
  if (!worker || !("serviceWorker" in navigator)) return;
  let isUpdate = navigator.serviceWorker.controller !== null;
  let isInUse = false;
  for (const type of ["input", "click"]) addEventListener(type, () => (isInUse = true), { once: true });
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (isUpdate && isInUse) app.announce("updated");
    else if (isUpdate) location.reload();
    isUpdate = true;
  });
  // Offline, or where workers are blocked, the page carries on as it is.
  navigator.serviceWorker
    .register(worker)
    .then((registration) => registration.update())
    .catch(() => {});
}

startPage("site", () => new URL("../tfex-calc_bg.wasm", import.meta.url)).then((app) => app && keepOffline(app));
