// Keeps the site for offline use. Any other request, such as a host page's, is left to the browser.

/* global SITE */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// Copies of the site in other folders share this origin's caches.
const CACHE_PREFIX = `tfex-calc ${scope} `;
const CACHE_NAME = CACHE_PREFIX + SITE.version;
const INDEX = `${scope}index.html`;
const ADDRESSES = SITE.files.map(({ path }) => scope + path);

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

/** If it fails, any older version stays, and the next visit tries again. */
async function install() {
  // The page has just fetched most of these, so the browser's own cache is asked first.
  const downloads = SITE.files.map((file) => download(file, "default").catch(() => download(file, "reload")));
  const responses = await Promise.all(downloads);
  const cache = await caches.open(CACHE_NAME);
  await Promise.all(responses.map((response, index) => cache.put(ADDRESSES[index], response)));
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
function addressOf(request) {
  const url = new URL(request.url);
  url.hash = "";
  // A shared link may have gained a query, such as a social network's tracking tag.
  if (request.mode === "navigate") url.search = "";
  return url.href === scope ? INDEX : url.href;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = addressOf(event.request);
  if (event.request.method !== "GET" || !ADDRESSES.includes(address)) return;
  const cached = caches.match(address, { cacheName: CACHE_NAME, ignoreVary: true });
  event.respondWith(cached.then((response) => response ?? fetch(event.request)));
});
