// Acts when the site's script did not run, as when a stale index.html names one that is gone. A strict content
// security policy forbids doing this inline. Pages of older versions load this file too, so its name has no hash.

import { showLoadFailure } from "./load-failure.js";

/** A browser that does not say counts as having reloaded, so that there can be no loop. */
function wasReloaded() {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return !arrival || arrival.type === "reload";
}

/** A reload asks the host for the page again, but would reuse a broken script from the browser's cache. */
async function refreshScript() {
  const script = /** @type {HTMLScriptElement} */ (document.querySelector('script[src*="assets/site-"]'));
  await (await fetch(script.src, { cache: "reload" })).blob();
}

addEventListener("load", async () => {
  if (document.documentElement.hasAttribute("data-script-ran")) return;
  showLoadFailure(/** @type {HTMLElement} */ (document.getElementById("app")), "site");
  await refreshScript().catch(() => {});
  if (!wasReloaded()) location.reload();
});
