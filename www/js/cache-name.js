// The name of a version's cache, and of the lock by which a tab keeps it. Every version must agree on it.

/**
 * @param {string} scope Copies of the site in other folders share this origin's caches.
 * @param {string} version
 */
export const cacheName = (scope, version) => `tfex-calc ${scope} ${version}`;
