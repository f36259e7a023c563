// Keeps the site for offline use. Any other request, such as a host page's, is left to the browser.

/* global SITE */

import { cacheName } from "./cache-name.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

const CACHE_PREFIX = cacheName(scope, "");
const CACHE_NAME = cacheName(scope, SITE.version);
const INDEX = `${scope}index.html`;
const ADDRESSES = SITE.files.map(({ path }) => scope + path);
const HASHED_PATH = /^assets\/[\w-]+-[\da-f]{12}\.\w+$/;

/**
 * Fails unless the host gives this version's file, whole.
 * @param {SiteFile} file
 * @param {RequestCache} cache
 */
async function download({ path, integrity, mark }, cache) {
  const response = await fetch(scope + path, { integrity, cache });
  if (!response.ok) throw new Error(`${path}: ${response.status}`);
  const body = await response.blob();
  if (mark && !(await body.text()).includes(mark)) throw new Error(`${path} is not of this version`);
  // Some hosts redirect index.html to its folder, and a page cannot be opened from a redirected response.
  return new Response(body, { headers: response.headers });
}

/**
 * Nothing if the cache has the file, or if the host lacks it and the calculator runs without it.
 * @param {SiteFile} file
 */
async function downloadIfMissing(file) {
  if (await cached(scope + file.path, CACHE_NAME)) return undefined;
  try {
    // The page has just fetched most files, so the browser's own cache is asked first.
    return await download(file, "default").catch(() => download(file, "reload"));
  } catch (error) {
    console.warn(`tfex-calc cannot keep ${file.path} for offline use: it is missing, changed or out of reach.`);
    if (file.isNeeded) throw error;
    return undefined;
  }
}

/** Stores nothing unless every needed file came, so that no page is kept without its script. */
async function fillCache() {
  const responses = await Promise.all(SITE.files.map(downloadIfMissing));
  const cache = await caches.open(CACHE_NAME);
  await Promise.all(responses.map((response, index) => response && cache.put(ADDRESSES[index], response)));
}

const cachesOfThisCopy = async () => (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));

/** Each tab holds a lock with the name of its version's cache. */
async function removeUnusedCaches() {
  const names = await cachesOfThisCopy();
  // One of them is then the next version's.
  if (worker.registration.installing || worker.registration.waiting) return;
  const windows = await worker.clients.matchAll({ includeUncontrolled: true });
  const tabs = windows.filter(({ url }) => [scope, INDEX].includes(withoutQuery(url)));
  const { held = [] } = await worker.navigator.locks.query();
  const inUse = held.map(({ name }) => name).filter((name) => name?.startsWith(CACHE_PREFIX));
  // A tab with no lock is still starting, or is of a version that took none. It may need any cache.
  if (tabs.length > inUse.length) return;
  const unused = names.filter((name) => name !== CACHE_NAME && !inUse.includes(name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/** @param {string} address */
const withoutQuery = (address) => address.split(/[?#]/)[0];

/** @param {string} address */
const isHashed = (address) => address.startsWith(scope) && HASHED_PATH.test(address.slice(scope.length));

/** @param {Request} request */
function addressOf({ url, mode }) {
  const plain = withoutQuery(url);
  // A shared link may have gained a tracking tag, and a failed import is tried again with a query.
  const address = mode === "navigate" || isHashed(plain) ? plain : url.split("#")[0];
  return address === scope ? INDEX : address;
}

/**
 * @param {string} address
 * @param {string} cacheName
 */
const cached = (address, cacheName) => caches.match(address, { cacheName, ignoreVary: true });

/**
 * A name with a hash means the same file in every version, so an older tab finds its own.
 * @param {string} address
 */
async function keptFile(address) {
  const names = isHashed(address) ? await cachesOfThisCopy() : [CACHE_NAME];
  return (await Promise.all(names.map((name) => cached(address, name)))).find(Boolean);
}

// If it fails, any older version stays, and the next visit tries again.
worker.addEventListener("install", (event) => event.waitUntil(fillCache().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(removeUnusedCaches)));
worker.addEventListener("message", (event) => {
  if (event.data !== "upkeep") return;
  // A hard reload leaves its tab without a worker until it is claimed.
  event.waitUntil(Promise.allSettled([worker.clients.claim(), fillCache(), removeUnusedCaches()]));
});
worker.addEventListener("fetch", (event) => {
  const address = addressOf(event.request);
  if (event.request.method !== "GET" || !(ADDRESSES.includes(address) || isHashed(address))) return;
  event.respondWith(keptFile(address).then((response) => response ?? fetch(event.request)));
});
